//! What the document leaves open.

use crate::question;

question! {
    /// What does an integer literal outside 32 bits mean?
    LargeInteger = "sympl.large-integer", section "21.3",
    reason "The document has no big integers, and a number that silently changes hides a mistake. \
            The authors' implementation wraps.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// Its low 32 bits.
        Wrap = "wrap",
    }
}

question! {
    /// How is `1.5` read?
    DoubleLiteral = "sympl.double-literal", section "21.2",
    reason "The document lists doubles among the literals and then says that they are still \
            missing. The authors' implementation reads two integers.",
    {
        /// As a double.
        Double = "double",
        /// As the integers 1 and 5.
        TwoIntegers = "two-integers",
    }
}

question! {
    /// What does a backslash mean before a character other than `n`, `t`, `r`, `"` and itself?
    UnknownEscape = "sympl.unknown-escape", section "21.2",
    reason "The document lists no escapes, and rejecting loses nothing. The authors' \
            implementation drops both characters.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// Both characters are dropped.
        Drop = "drop",
        /// The second character stands for itself.
        Keep = "keep",
    }
}

question! {
    /// May a string run over the end of its line?
    LineInString = "sympl.line-in-string", section "21.2",
    reason "The document is silent, and the authors' implementation rejects it.",
    {
        /// No.
        Reject = "reject",
        /// Yes, and the line break is part of it.
        Allow = "allow",
    }
}

question! {
    /// What does a dot mean when no member follows it?
    DanglingDot = "sympl.dangling-dot", section "21.4.1",
    reason "The grammar has a member after every dot. The authors' implementation skips the dot.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// Nothing.
        Ignore = "ignore",
    }
}

question! {
    /// What is `let` without a star?
    PlainLet = "sympl.plain-let", section "21.6.2",
    reason "One example uses it, but it is neither defined nor a keyword, and the authors' \
            implementation has no such form.",
    {
        /// An ordinary name.
        Name = "name",
        /// At the head of a list, the same as `let*`.
        LetStar = "let-star",
    }
}

question! {
    /// Are `for` and `foreach` part of the language?
    ExtraLoops = "sympl.extra-loops", section "21.4.3",
    reason "The document gives their grammar as a possible addition. The authors' implementation \
            lacks them.",
    {
        /// Yes, and they are keywords.
        Built = "built",
        /// No, they are ordinary names.
        Names = "names",
    }
}

question! {
    /// Do `return` and `continue` have forms?
    UnusedJumps = "sympl.unused-jumps", section "21.8",
    reason "The document reserves both and says what they are for. The authors' implementation \
            rejects them.",
    {
        /// Yes.
        Built = "built",
        /// No, a program that uses one is rejected.
        Reserved = "reserved",
    }
}

question! {
    /// Do `try` and `throw` have forms?
    Exceptions = "sympl.exceptions", section "21.4.4",
    reason "The document gives a grammar and points to expression trees for the meaning, though \
            it calls them unfinished.",
    {
        /// Yes.
        Built = "built",
        /// No, a program that uses one is rejected.
        Reserved = "reserved",
    }
}

question! {
    /// What does a function, block, let*, catch or finally without an expression mean?
    EmptyBody = "sympl.empty-body", section "21.1",
    reason "A body has the value of its last expression, so it needs one. The authors' \
            implementation makes an exception for let*.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// Its value is nil.
        Nil = "nil",
        /// A let* has the value of its last binding. Any other is rejected.
        LastBinding = "last-binding",
    }
}

question! {
    /// What if two parameters have the same name?
    DuplicateParameter = "sympl.duplicate-parameter", section "21.5",
    reason "The document is silent, and in the authors' implementation the last one counts, as in \
            let*.",
    {
        /// The last one counts.
        Last = "last",
        /// The program is rejected.
        Reject = "reject",
    }
}

question! {
    /// How many parameters may a function have?
    ManyParameters = "sympl.many-parameters", section "21.5",
    reason "The document sets no bound. The authors' implementation inherits one from the \
            delegate types of .NET.",
    {
        /// Any number.
        Unlimited = "unlimited",
        /// At most 16, or the program is rejected.
        Sixteen = "sixteen",
    }
}

question! {
    /// What does a defun or import mean inside a function, let*, loop or catch?
    NestedDefinition = "sympl.nested-definition", section "21.1",
    reason "The document has only top-level functions, and the authors' implementation rejects \
            the others.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// It sets a variable of the file when it runs.
        FileScope = "file-scope",
    }
}

question! {
    /// May the target of a set have more than one dot?
    ChainedSet = "sympl.chained-set", section "21.5",
    reason "The document shows one dot, but what stands before it is an object like any other. \
            The authors' implementation rejects more.",
    {
        /// Yes: the last member is set.
        Allow = "allow",
        /// No, the program is rejected.
        Reject = "reject",
    }
}

question! {
    /// What is a keyword in quoted data?
    QuotedKeyword = "sympl.quoted-keyword", section "21.2",
    reason "The document is silent. The authors' implementation makes a symbol, but spells it its \
            own way.",
    {
        /// A symbol like any other, so `'nil` is true.
        AsWritten = "as-written",
        /// A symbol with a capital, such as `Nil` or `LetStar`.
        Capitalised = "capitalised",
        /// `nil`, `true` and `false` keep their values, and the others are symbols.
        Constant = "constant",
    }
}

question! {
    /// Are symbols that differ in case the same?
    SymbolCase = "sympl.symbol-case", section "21.3",
    reason "Identifiers ignore case, and so do the symbols of the authors' implementation.",
    {
        /// Yes, and the first spelling is printed.
        Ignored = "ignored",
        /// No.
        Significant = "significant",
    }
}

question! {
    /// Does a quoted list give the same cells each time it is evaluated?
    QuotedList = "sympl.quoted-list", section "21.2",
    reason "The document calls it a literal, and the authors' implementation builds it once.",
    {
        /// Yes, so a change to it lasts.
        Shared = "shared",
        /// No, it is built anew.
        Fresh = "fresh",
    }
}

question! {
    /// What if the result of integer arithmetic does not fit in 32 bits?
    Overflow = "sympl.overflow", section "21.3",
    reason "The document says only that integers are those of .NET, and the authors' \
            implementation wraps.",
    {
        /// Addition, subtraction and multiplication keep the low 32 bits.
        Wrap = "wrap",
        /// An OverflowException is raised.
        Fail = "fail",
    }
}

question! {
    /// Which way does integer division round?
    Division = "sympl.division", section "21.5",
    reason "The document is silent, and .NET truncates.",
    {
        /// Towards zero.
        Truncate = "truncate",
        /// Downwards.
        Floor = "floor",
    }
}

question! {
    /// What do arithmetic and comparison do with an integer and a double?
    MixedNumbers = "sympl.mixed-numbers", section "21.5",
    reason "Comparisons are those of expression trees, which convert nothing, and the authors' \
            implementation fails.",
    {
        /// They treat them as any two unlike types.
        Fail = "fail",
        /// They convert the integer to a double.
        Promote = "promote",
    }
}

question! {
    /// What does `+` do with two strings?
    StringAddition = "sympl.string-addition", section "21.5",
    reason "The document calls it arithmetic, and the authors' implementation fails.",
    {
        /// An InvalidOperationException is raised.
        Fail = "fail",
        /// It joins them, as in C#.
        Concatenate = "concatenate",
    }
}

question! {
    /// What do `=` and `!=` do with values of unlike types?
    UnlikeEquality = "sympl.unlike-equality", section "21.5",
    reason "Expression trees have no such comparison, and the authors' implementation fails.",
    {
        /// An InvalidOperationException is raised.
        Fail = "fail",
        /// They find them unequal.
        Unequal = "unequal",
    }
}

question! {
    /// When are two strings `eq`?
    StringIdentity = "sympl.string-identity", section "21.5",
    reason "The document asks for the same reference, and .NET keeps one copy of each literal.",
    {
        /// When they are one object, as equal literals are.
        Reference = "reference",
        /// When they have the same characters.
        Content = "content",
    }
}

question! {
    /// Does a true test continue a `for` or end it?
    ForTest = "sympl.for-test", section "21.4.3",
    reason "The document likens a for without bindings to a while loop, though its shape is that \
            of Lisp's do.",
    {
        /// It continues it.
        While = "while",
        /// It ends it.
        Until = "until",
    }
}

question! {
    /// Do closures made in different rounds of a `for` share its variables?
    ForVariable = "sympl.for-variable", section "21.4.3",
    reason "The loop is entered once, and the document gives new variables only on entry to a \
            scope.",
    {
        /// Yes.
        Shared = "shared",
        /// No, the variables are copied before the steps.
        Fresh = "fresh",
    }
}

question! {
    /// Which parameters and elements of the library accept nil?
    NilArgument = "sympl.nil-argument", section "21.4.1",
    reason "The document is silent, and the authors' implementation gives nil the type Object.",
    {
        /// Only those of the type Object.
        Object = "object",
        /// Those of any reference type, as in C#.
        Reference = "reference",
    }
}

question! {
    /// How is nil printed as an element of a list?
    NilInList = "sympl.nil-in-list", section "21.3",
    reason "The document is silent. The authors' implementation fails, which makes such a list \
            hard to inspect.",
    {
        /// As `nil`.
        Word = "word",
        /// As nothing, like nil on its own.
        Empty = "empty",
        /// A NullReferenceException is raised.
        Fail = "fail",
    }
}

question! {
    /// How many digits of a double are printed?
    DoubleDigits = "sympl.double-digits", section "21.3",
    reason "The .NET of the document's time printed 15, as Mono does.",
    {
        /// At most 15 significant ones.
        Fifteen = "fifteen",
        /// The fewest that identify it, as .NET Core prints.
        Shortest = "shortest",
    }
}

question! {
    /// What if an import lists a member that its source does not have?
    AbsentMember = "sympl.absent-member", section "21.6.1",
    reason "The document requires a member. The authors' implementation binds an object of no \
            use.",
    {
        /// A MissingMemberException is raised.
        Fail = "fail",
        /// The name is bound to a new Object.
        Placeholder = "placeholder",
    }
}

question! {
    /// Does a file run again when it is imported again?
    RepeatedImport = "sympl.repeated-import", section "21.6.1",
    reason "The document can be read either way, and the authors' implementation runs it once.",
    {
        /// No, every importer gets the same scope.
        Once = "once",
        /// Yes, in a new scope.
        Again = "again",
    }
}

question! {
    /// What if a file is imported while it is still running?
    CyclicImport = "sympl.cyclic-import", section "21.6.1",
    reason "The document is silent, and the authors' implementation never ends.",
    {
        /// An ArgumentException is raised.
        Fail = "fail",
        /// The importer gets the scope as far as it is filled.
        Partial = "partial",
    }
}
