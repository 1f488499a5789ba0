//! Questions about jumps, calls and output.

use crate::question;

question! {
    /// How many callers does `return` remember?
    ReturnDepth = "symlah.return-depth",
    section "Conditional calls to functions and other programs",
    reason "The document speaks of a stack, but says that each call overwrites it.",
    {
        /// The latest, until it is used.
        One = "one",
        /// All of them, as a stack.
        Stack = "stack",
    }
}

question! {
    /// What does `return` do when there is no caller?
    IdleReturn = "symlah.idle-return", section "Conditional calls to functions and other programs",
    reason "The document is silent. The author's VM goes to the second statement, although its \
            code means to do nothing.",
    {
        /// Nothing.
        Nothing = "nothing",
        /// The run goes on at the second statement.
        SecondStatement = "second-statement",
        /// The run fails.
        Fail = "fail",
    }
}

question! {
    /// What does `exit` do when its argument is false?
    FalseExit = "symlah.false-exit", section "Conditional exit",
    reason "The document makes it conditional. The author's VM always exits.",
    {
        /// Nothing.
        Stay = "stay",
        /// It ends the program.
        Exit = "exit",
    }
}

question! {
    /// Where is a program whose name does not start with `/`?
    ProgramFolder = "symlah.program-folder",
    section "Conditional calls to functions and other programs",
    reason "The text after Listing 43 puts it beside the caller. The author's VM looks in the \
            service folder.",
    {
        /// In the caller's folder.
        Caller = "caller",
        /// In the service folder.
        Service = "service",
    }
}

question! {
    /// What if a program that is called does not exist?
    MissingProgram = "symlah.missing-program",
    section "Conditional calls to functions and other programs",
    reason "The document is silent, and a mistyped name should not vanish. The author's VM skips \
            the call.",
    {
        /// The run fails.
        Fail = "fail",
        /// The call does nothing.
        Skip = "skip",
    }
}

question! {
    /// What flow does the body of `foreach` or `for` get?
    LoopFlow = "symlah.loop-flow", section "Loops",
    reason "The text after Listing 62 passes the loop variable alone. In the author's VM the \
            body sees everything.",
    {
        /// Only the loop variable.
        Variable = "variable",
        /// The whole flow, as from `linkif`.
        Whole = "whole",
    }
}

question! {
    /// What if more than one `output` is executed?
    SeveralOutputs = "symlah.several-outputs", section "Determining output scope",
    reason "The document is silent, and in the author's VM the last one counts.",
    {
        /// The last one counts.
        Last = "last",
        /// Each adds the names that are not in the scope yet.
        All = "all",
    }
}

question! {
    /// Does an `output` in a called program count?
    CalleeOutput = "symlah.callee-output", section "Determining output scope",
    reason "The document makes a call a run of its own, whose output does not reach the user. In \
            the author's VM it counts.",
    {
        /// No.
        Ignored = "ignored",
        /// Yes, as one in the top program does.
        Counts = "counts",
    }
}
