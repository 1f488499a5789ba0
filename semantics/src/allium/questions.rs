//! What the document leaves open.

use crate::question;

question! {
    /// What is the type of `a <= b`?
    LessOrEqual = "allium.less-or-equal", section "3.1",
    reason "The rule gives the operands' type, but the other three orderings give a truth value.",
    {
        /// Bool.
        Boolean = "bool",
        /// The type of the operands, as written. The value is 1 for true and 0 for false.
        Operand = "operand",
    }
}

question! {
    /// Must the result of an operator on a bounded type lie within the bounds?
    Closure = "allium.closure", section "3.1",
    reason "The rules give the result the operands' type, which no range is closed under. \
            Checking only what is stored lets `(a + b) / 2` work.",
    {
        /// No: only a value that is stored is checked.
        Stores = "stores",
        /// Yes, as written: a result outside its type fails at once.
        Results = "results",
    }
}

question! {
    /// How many bits does a type with one option take?
    Width = "allium.width", section "3.2",
    reason "The formula gives 0, but the table gives 4, and the text counts 16 widths.",
    {
        /// Four, as in the table.
        Table = "table",
        /// None, as by the formula. That is not among the 16 widths, so the type is rejected.
        Formula = "formula",
    }
}

question! {
    /// Can an integer be added to a character?
    LetterShift = "allium.letter-shift", section "4.1",
    reason "The rules want operands of one type, but the cipher adds a shift to a letter.",
    {
        /// Yes: a Char kind plus or minus any Int kind has the left type.
        Allow = "allow",
        /// No, as the rules are written.
        Reject = "reject",
    }
}

question! {
    /// What is a character that is shifted past the end of its run of allowed codes?
    ShiftPastEnd = "allium.shift-past-end", section "4.1",
    reason "The cipher shifts v to z past the alphabet. Only rotation within the run lets it \
            decrypt to its input.",
    {
        /// It rotates within the run of consecutive codes that it started in.
        Run = "run",
        /// It rotates through all the options of its type.
        Options = "options",
        /// It is the character with the sum as its code, and the store decides what follows.
        Sum = "sum",
    }
}

question! {
    /// What does it do to store a value that is outside the bounds of its type?
    OutOfRange = "allium.out-of-range", section "3.4.2",
    reason "The document only says that the old value is replaced, but bounds that nothing keeps \
            would mean nothing.",
    {
        /// The run fails.
        Fail = "fail",
        /// An Int or Char wraps around between the least and the greatest option. If it lands in
        /// a gap, or is a Dec, the run fails.
        Wrap = "wrap",
        /// The nearest option is stored, the lower of two.
        Clamp = "clamp",
        /// The value is stored as it is.
        Keep = "keep",
    }
}

question! {
    /// When is a stored literal found to be outside its bounds?
    LiteralRange = "allium.literal-range", section "1.4",
    reason "The document has the compiler catch every type error.",
    {
        /// Before the run: the program is rejected.
        Static = "static",
        /// When it is stored, like any other value.
        Dynamic = "dynamic",
    }
}

question! {
    /// Can a number literal have a type that a program declares?
    LiteralType = "allium.literal-type", section "3.1",
    reason "The rules want equal types, but the examples mix literals with declared types.",
    {
        /// Yes: it takes the type that its context wants.
        Adapt = "adapt",
        /// No: it is an Int or a Dec.
        Base = "base",
    }
}

question! {
    /// What is an Int result that needs more than 64 bits?
    Overflow = "allium.overflow", section "3.2",
    reason "The document gives the width alone. Wrapping would slip past the bounds of types.",
    {
        /// An error: the run fails.
        Fail = "fail",
        /// Its low 64 bits.
        Wrap = "wrap",
    }
}

question! {
    /// Which way does the division of integers round?
    Division = "allium.division", section "3.1",
    reason "The document is silent, and Java and C++ truncate.",
    {
        /// Towards zero, so a remainder has the sign of the dividend.
        Truncate = "truncate",
        /// Downwards, so a remainder has the sign of the divisor.
        Floor = "floor",
    }
}

question! {
    /// Can an integer be the test of an `if`, a loop or `?:`?
    Conditions = "allium.conditions", section "1.5",
    reason "Java says no and C++ says yes. The document calls the language strongly typed.",
    {
        /// No: a test is of a Bool kind.
        Boolean = "bool",
        /// Yes: it holds unless it is zero.
        NonZero = "non-zero",
    }
}

question! {
    /// Is an alias a new type?
    Alias = "allium.alias", section "3.4.1",
    reason "Types are equal by name, and the conversion between two aliases of Dec in 1.5 would \
            otherwise never apply.",
    {
        /// Yes.
        Distinct = "distinct",
        /// No: it mixes freely with the type that it names.
        Synonym = "synonym",
    }
}

question! {
    /// Can a variable be declared without a value?
    Uninitialized = "allium.uninitialized", section "2.2.2",
    reason "The grammar has no such declaration, but the example in 1.3 uses one.",
    {
        /// Yes: it starts at the default of its type.
        Default = "default",
        /// No, as the grammar is written.
        Reject = "reject",
    }
}

question! {
    /// What does a conversion to an Int or Char kind do with a fraction?
    Rounding = "allium.rounding", section "1.5",
    reason "The document is silent, and a cast in Java or C++ truncates.",
    {
        /// It drops it.
        Truncate = "truncate",
        /// It rounds to the nearest integer, and a half away from zero.
        Nearest = "nearest",
        /// The run fails.
        Fail = "fail",
    }
}

question! {
    /// Does a conversion apply to the right operand of arithmetic or an ordering?
    OperandConversion = "allium.operand-conversion", section "3",
    reason "The prose lets a conversion combine any two types, but the rules name one only for \
            `=`, `==` and `!=`.",
    {
        /// No.
        Never = "never",
        /// Yes, to the type of the left operand.
        Right = "right",
    }
}

question! {
    /// Is the converted right operand of `==` or `!=` held to the bounds of the left type?
    ComparedConversion = "allium.compared-conversion", section "3.1",
    reason "The document is silent. A comparison stores nothing.",
    {
        /// No: outside them it is simply unequal.
        Unchecked = "unchecked",
        /// Yes, as if it were stored.
        Checked = "checked",
    }
}

question! {
    /// In which order are `out` and `inout` parameters copied back?
    CopyBack = "allium.copy-back", section "1.5",
    reason "The document is silent, and everything else goes from left to right.",
    {
        /// From left to right, so the last wins.
        LeftToRight = "left-to-right",
        /// From right to left, so the first wins.
        RightToLeft = "right-to-left",
    }
}

question! {
    /// What does `r = null` change?
    NullAssignment = "allium.null-assignment", section "1.5",
    reason "A comment says that the referent is emptied, but then `=` would do the work of `=>`.",
    {
        /// The reference alone.
        Reference = "reference",
        /// The referent too, which goes back to the default of its type.
        Referent = "referent",
    }
}

question! {
    /// Can `Ref` be used without a target type?
    BareReference = "allium.bare-reference", section "4.4",
    reason "The rule for `=>` needs a target type, but the tree and the list have none.",
    {
        /// Yes: it remembers the type of what it points to, which is checked at each use.
        Tagged = "tagged",
        /// No, as the rules are written.
        Reject = "reject",
    }
}

question! {
    /// What does an assignment past the end of a dynamic array do?
    Growth = "allium.growth", section "3.4.1",
    reason "The document gives no way to grow an array, and one that could not would be of little \
            use.",
    {
        /// At the index `size` it appends. Further on, it fails.
        Append = "append",
        /// It fails.
        Fail = "fail",
        /// It fills any gap with the default of the element type.
        Pad = "pad",
    }
}

question! {
    /// Can a type or function be used above its declaration in the same file?
    Hoisting = "allium.hoisting", section "2.1",
    reason "Types are compiled before all other code, and functions could otherwise not call each \
            other.",
    {
        /// Yes, in its whole block.
        Block = "block",
        /// No.
        Textual = "textual",
    }
}

question! {
    /// What is a variable whose declaration has not run, because a call or a `switch` went past it?
    EarlyUse = "allium.early-use", section "2.1",
    reason "The document is silent. A field in Java and a global in C++ start at zero.",
    {
        /// It holds the default of its type.
        Default = "default",
        /// An error: the run fails.
        Fail = "fail",
    }
}

question! {
    /// Can a variable, a function, a type and a namespace in one block have the same name?
    NameKinds = "allium.name-kinds", section "2.4",
    reason "The document is silent. The place of a name always tells its kind, as in Java.",
    {
        /// Yes.
        Separate = "separate",
        /// No.
        Shared = "shared",
    }
}

question! {
    /// What does it do to import a file again?
    RepeatedImport = "allium.repeated-import", section "1.3",
    reason "The document is silent. Two files could otherwise not share a third.",
    {
        /// Nothing.
        Once = "once",
        /// The file is spliced in again, unless it is importing itself.
        Again = "again",
    }
}
