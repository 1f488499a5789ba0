//! Questions about variables and their storage.

use crate::question;

question! {
    /// Where does the result of arithmetic, logic, `count`, `now` or `whence` go if its variable
    /// has values already?
    NamedResult = "symlah.named-result", section "Functions and program flow",
    reason "Listing 4 appends and Listing 50 writes slot 1, so both cannot hold. No loop could \
            count if results were appended, and the author's VM overwrites.",
    {
        /// To the first slots, and later slots stay, as in Listing 50.
        Overwrite = "overwrite",
        /// After the last slot, as in Listing 4.
        Append = "append",
        /// It replaces all the values.
        Replace = "replace",
    }
}

question! {
    /// Where does the result of a comparison, `match`, `substitute`, `split`, `last` or `relations`
    /// go if its variable has values already?
    ListResult = "symlah.list-result", section "Comparative operators",
    reason "The text after Listing 41 speaks of appending, but then a comparison that once held \
            would stay true. The author's VM replaces.",
    {
        /// It replaces all the values.
        Replace = "replace",
        /// After the last slot.
        Append = "append",
    }
}

question! {
    /// What is read from a slot past the end of a variable?
    PastTheEnd = "symlah.past-the-end", section "Variables (and arrays)",
    reason "The document tests for absence by emptiness, and the author's VM reads an empty \
            value.",
    {
        /// An empty value.
        Empty = "empty",
        /// Nothing: the run fails.
        Fail = "fail",
    }
}

question! {
    /// What if an `assign` has more or fewer values than its target has indices?
    AssignCount = "symlah.assign-count", section "Data assignment",
    reason "The document makes it an error. The author's VM does not check.",
    {
        /// The run fails.
        Fail = "fail",
        /// Surplus values are dropped, and slots without a value become empty.
        Fit = "fit",
    }
}

question! {
    /// What becomes of a slot that is discarded?
    Discard = "symlah.discard", section "Data assignment",
    reason "The document is silent. The author's VM closes the gap, and the quickSort example \
            depends on that.",
    {
        /// It is removed, and later slots move down.
        CloseUp = "close-up",
        /// It becomes empty and keeps its place.
        Blank = "blank",
    }
}

question! {
    /// Does `count` count empty slots?
    Count = "symlah.count", section "Variables (and arrays)",
    reason "The document gives both the number of values and the last index. The author's VM \
            gives the last index.",
    {
        /// Yes.
        Slots = "slots",
        /// No.
        Values = "values",
    }
}

question! {
    /// For which variable does the result of `deref` stand?
    DerefTarget = "symlah.deref-target", section "Dereferencing a variable",
    reason "The text after Listing 22 says the one, and the section's last paragraph the other. \
            Only the first makes use of the value.",
    {
        /// The variable that the argument's value names.
        Named = "named",
        /// The argument itself, unless it is a literal.
        Holder = "holder",
    }
}

question! {
    /// What does a selector mean on an alias that stands for only some slots?
    AliasSelector = "symlah.alias-selector", section "Dereferencing a variable",
    reason "The document is silent, and the first value of any variable has the index 1.",
    {
        /// Positions among those slots, from 1.
        Position = "position",
        /// Those of the slots that have these indices in the target.
        Index = "index",
    }
}

question! {
    /// How does `relations` spell a link whose child was given as a path?
    PathChild = "symlah.path-child", section "Referring associated variables",
    reason "The text after Listing 36 names such a link by both parents.",
    {
        /// With the path, as `p[2].p[1].c`.
        Long = "long",
        /// With the slots to which the path led, as `p[2].c[3]`.
        Short = "short",
    }
}

question! {
    /// Are input and named results stored?
    Persistence = "symlah.persistence", section "Data modification points",
    reason "The introduction stores all data, but the chapter on storage lists the statements \
            that store. In the author's VM all variables outlive the run.",
    {
        /// No: only `assign`, `substitute`, `discard` and `persist` store.
        Listed = "listed",
        /// Yes, unless they are unique.
        Everything = "everything",
    }
}

question! {
    /// What if the input names a variable that is stored?
    InputOverStore = "symlah.input-over-store", section "Data storage",
    reason "The document is silent, but a call passes the flow as input, and appending would \
            double every variable. The author's VM appends.",
    {
        /// The input hides the stored values for this run.
        Hide = "hide",
        /// The input comes after the stored values.
        Append = "append",
    }
}

question! {
    /// Does a variable keep its values when it is made unique?
    UniqueValues = "symlah.unique-values", section "Unique variables",
    reason "The document is silent, and in the author's VM it does.",
    {
        /// Yes.
        Keep = "keep",
        /// No: it starts without slots.
        Clear = "clear",
    }
}
