//! Questions about the text of programs and input.

use crate::question;

question! {
    /// What is a line that has text but no `<`?
    OtherLines = "symlah.other-lines", section "Functions and program flow",
    reason "The document has no comments, and a mistyped statement should not vanish. The \
            author's VM skips such lines.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// It is skipped, so it can serve as a comment.
        Skip = "skip",
    }
}

question! {
    /// What is a statement whose first word is no keyword?
    UnknownKeyword = "symlah.unknown-keyword", section "Functions and program flow",
    reason "The document is silent, and a mistyped keyword should not vanish. The author's VM \
            skips the statement.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// The line is skipped.
        Skip = "skip",
    }
}

question! {
    /// Is a word that has a closing quote but no opening one a literal, as in Listing 36?
    StrayQuote = "symlah.stray-quote", section "Referring associated variables",
    reason "The document requires quotes on both sides of a literal, so Listing 36 is a \
            misprint.",
    {
        /// No: the program is rejected.
        Reject = "reject",
        /// Yes, and Listing 36 runs as printed.
        Literal = "literal",
    }
}

question! {
    /// Does the case of letters matter in a name?
    NameCase = "symlah.name-case", section "Variables (and arrays)",
    reason "The document says that it does not. In the author's VM it does.",
    {
        /// No.
        Ignored = "ignored",
        /// Yes.
        Significant = "significant",
    }
}

question! {
    /// May input hold a capital V, which the grammar's list of letters lacks?
    LetterV = "symlah.letter-v", section "The format of <input_data>",
    reason "The list has Y twice, once in the place of V, so it is a misprint.",
    {
        /// Yes.
        Letter = "letter",
        /// No: the input is rejected.
        Excluded = "excluded",
    }
}

question! {
    /// What if two statements have the same name?
    RepeatedLabel = "symlah.repeated-label", section "Functions and program flow",
    reason "The prose calls names unique, but Listing 50 repeats one, and the author's VM jumps \
            to the first.",
    {
        /// A jump goes to the first.
        First = "first",
        /// A jump goes to the last.
        Last = "last",
        /// The program is rejected.
        Reject = "reject",
    }
}

question! {
    /// What if a `callif` names a label that no statement has?
    UnknownLabel = "symlah.unknown-label",
    section "Conditional calls to functions and other programs",
    reason "The document is silent, and the fault is visible before the run. The author's VM \
            does not jump.",
    {
        /// The program is rejected.
        Reject = "reject",
        /// The jump is not made.
        Stay = "stay",
    }
}

question! {
    /// What is a target of `callif` that has no quotes?
    BareTarget = "symlah.bare-target", section "Conditional calls to functions and other programs",
    reason "Listings 8 and 45 write labels so. The author's VM takes it for a variable.",
    {
        /// A label.
        Label = "label",
        /// A variable whose first value is the label. If it is none, the jump is not made.
        Variable = "variable",
    }
}

question! {
    /// May `exit` have no argument?
    BareExit = "symlah.bare-exit", section "Conditional exit",
    reason "The document gives it one, but the author's own quickSort example has none.",
    {
        /// Yes, and it always exits.
        Exit = "exit",
        /// No: the program is rejected.
        Reject = "reject",
    }
}

question! {
    /// How many operands do `mod` and `modulus` take?
    ModulusOperands = "symlah.modulus-operands", section "Arithmetic functions",
    reason "The text after Listing 3 allows any number, and that after Listing 48 two. The \
            second is the one that defines the function.",
    {
        /// Exactly two.
        Two = "two",
        /// One or more, like `divide`.
        Any = "any",
    }
}

question! {
    /// May an `and` or an `or` have variables both with and without selectors?
    MixedLogic = "symlah.mixed-logic", section "Decision-making",
    reason "The text before Listing 39 advises against it but names no error, and the meaning is \
            clear.",
    {
        /// Yes.
        Allow = "allow",
        /// No: the program is rejected.
        Reject = "reject",
    }
}
