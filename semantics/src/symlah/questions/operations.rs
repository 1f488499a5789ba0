//! Questions about logic, comparisons, arithmetic and patterns.

use crate::question;

question! {
    /// Is the value `0` true?
    ZeroTruth = "symlah.zero-truth", section "Decision-making",
    reason "The document makes only emptiness false, and the author's VM agrees.",
    {
        /// Yes.
        True = "true",
        /// No, as in Perl.
        False = "false",
    }
}

question! {
    /// What is `not` of a variable without slots?
    NotOfNothing = "symlah.not-of-nothing", section "Decision-making",
    reason "Listing 37 uses it to detect an unset variable. The author's VM gives nothing.",
    {
        /// One true value.
        True = "true",
        /// No values.
        Nothing = "nothing",
    }
}

question! {
    /// What is `and` of one variable without slots?
    AndOfNothing = "symlah.and-of-nothing", section "Decision-making",
    reason "The document makes a variable without a value false. The author's VM gives true.",
    {
        /// False.
        False = "false",
        /// True, since no value is false.
        True = "true",
    }
}

question! {
    /// Which way round do `greater`, `less` and their kin compare?
    Direction = "symlah.direction", section "Comparative operators",
    reason "The document is silent. The author's VM and the quickSort example have the first \
            argument on the left.",
    {
        /// `<less a b>` finds the values of b that a is less than.
        FirstSecond = "first-second",
        /// `<less a b>` finds the values of b that are less than a.
        SecondFirst = "second-first",
    }
}

question! {
    /// How do two numbers compare?
    NumberOrder = "symlah.number-order", section "Comparative operators",
    reason "The document promises automatic casts, and the author's VM compares numbers by size.",
    {
        /// By size.
        Size = "size",
        /// As any other texts, by code point.
        Text = "text",
    }
}

question! {
    /// How many values of its second argument does a comparison test?
    ComparedValues = "symlah.compared-values", section "Comparative operators",
    reason "The document says each. The author's VM tests the first.",
    {
        /// Each.
        Each = "each",
        /// The first.
        First = "first",
    }
}

question! {
    /// In arithmetic, what does a variable with one value give at the later positions of a longer
    /// operand?
    ShortOperand = "symlah.short-operand", section "Arithmetic functions",
    reason "The document pairs values by their indices and is silent on unequal lengths.",
    {
        /// Nothing.
        Missing = "missing",
        /// Its value again, as a literal does.
        Repeat = "repeat",
    }
}

question! {
    /// What is the result of dividing by zero?
    ZeroDivisor = "symlah.zero-divisor", section "Arithmetic functions",
    reason "The document is silent, and an empty slot would hide the fault.",
    {
        /// None: the run fails.
        Fail = "fail",
        /// An empty slot.
        Empty = "empty",
    }
}

question! {
    /// Which sign has a remainder?
    ModulusSign = "symlah.modulus-sign", section "Arithmetic functions",
    reason "The document is silent, and the author's VM is written with Perl's operator.",
    {
        /// The divisor's, as in Perl.
        Divisor = "divisor",
        /// The dividend's, as in C.
        Dividend = "dividend",
    }
}

question! {
    /// What is the result of `match`?
    MatchResult = "symlah.match-result", section "Regular expression matching",
    reason "The text after Listing 52 puts results at corresponding indices, and that after \
            Listing 55 lists references, as comparisons do.",
    {
        /// A reference for each hit, from slot 1 on.
        References = "references",
        /// A truth value for each slot that was tested, at that slot's index.
        Positions = "positions",
    }
}

question! {
    /// Does a selector limit the slots that `match` and `substitute` test?
    PatternSelector = "symlah.pattern-selector", section "Regular expression matching",
    reason "Listings 53 and 58 say that it does. Listing 55 selects slot 3 and claims hits in \
            slots 1 and 2, which is taken for a misprint.",
    {
        /// Yes.
        Limits = "limits",
        /// No, and Listing 55 holds as printed.
        Ignored = "ignored",
    }
}

question! {
    /// Where does `$` match in a pattern without the flag m?
    Dollar = "symlah.dollar", section "Regular expression matching",
    reason "The document describes it as the end of any line, but also makes Perl the standard.",
    {
        /// At the end of the value, or before a line break that ends it, as in Perl.
        End = "end",
        /// At the end of each line.
        Line = "line",
    }
}

question! {
    /// How many values does `split` split?
    SplitValues = "symlah.split-values", section "Splitting using regular expressions",
    reason "The document says the first. The author's VM is written to split them all.",
    {
        /// The first.
        First = "first",
        /// Each, with their fields in one list.
        Each = "each",
    }
}
