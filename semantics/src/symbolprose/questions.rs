//! What the document leaves open.

use crate::question;

question! {
    /// What happens when every edge of a node has failed?
    ExhaustedNode = "symbolprose.exhausted-node", section "2.2",
    reason "The document calls it a run-time error. The author's version 0.7 goes back.",
    {
        /// The run fails.
        Fail = "fail",
        /// The run goes back to the latest node of this activation that has an untried edge, and
        /// keeps its assignments. It fails when there is none.
        Backtrack = "backtrack",
    }
}

question! {
    /// What does RESULT hold before it is assigned?
    InitialResult = "symbolprose.initial-result", section "2.2",
    reason "The document is silent. The author's version 0.5 has NIL, and 0.7 the empty list.",
    {
        /// The atom NIL.
        Nil = "nil",
        /// The empty list.
        EmptyList = "empty-list",
        /// Nothing: reading it, or reaching END, fails.
        Error = "error",
    }
}

question! {
    /// What is the value of an atom that has not been assigned?
    UnboundAtom = "symbolprose.unbound-atom", section "2.2",
    reason "The document has variables come into being on first use, but gives them no value. \
            The author's implementation leaves the atom as it is.",
    {
        /// The atom itself.
        Itself = "itself",
        /// The atom NIL, as for a variable that has just been made.
        Nil = "nil",
        /// None: the run fails.
        Error = "error",
    }
}

question! {
    /// Which graphs can a RUN call?
    Visibility = "symbolprose.visibility", section "2.2",
    reason "The prose admits only enclosing graphs and their siblings, but examples 7 and 8 call \
            a graph that the caller itself contains.",
    {
        /// Those that its own graph or an enclosing graph defines, innermost first.
        Lexical = "lexical",
        /// Only those that an enclosing graph defines, as the prose has it.
        Outer = "outer",
    }
}

question! {
    /// What if two COMPUTE sections of one graph have the same name?
    DuplicateGraph = "symbolprose.duplicate-graph", section "2.2",
    reason "The document is silent, and in the author's implementation the last one counts.",
    {
        /// The last one counts.
        Last = "last",
        /// The first one counts, as the first edge does.
        First = "first",
        /// The program is rejected.
        Reject = "reject",
    }
}

question! {
    /// What happens on arrival at a node, other than END, that has no edges?
    DeadEnd = "symbolprose.dead-end", section "2.2",
    reason "The document is silent. The author's implementation fails, and 0.7 does not go back.",
    {
        /// The run fails.
        Fail = "fail",
        /// The graph ends as it does at END.
        End = "end",
    }
}

question! {
    /// What happens to the caller when a called graph runs out of edges?
    FailedCall = "symbolprose.failed-call", section "2.2",
    reason "The document speaks of a run-time error and has no way to catch one.",
    {
        /// The whole run fails.
        Abort = "abort",
        /// The calling edge fails as after an unequal TEST.
        FailEdge = "fail-edge",
    }
}

question! {
    /// Is an atom equal to a string with the same text?
    AtomAndString = "symbolprose.atom-and-string", section "2.2",
    reason "The document sets strings apart as constants, and the author's implementation never \
            equates the two.",
    {
        /// No.
        Distinct = "distinct",
        /// Yes: only the text counts.
        Equal = "equal",
    }
}

question! {
    /// Does TEST equate two spellings of one number, such as "1" and "1.0"?
    NumberEquality = "symbolprose.number-equality", section "2.2",
    reason "The document compares structure and has no number type.",
    {
        /// No: it compares text.
        Textual = "textual",
        /// Yes.
        Numeric = "numeric",
    }
}

question! {
    /// Is the graph name in a RUN evaluated?
    RunName = "symbolprose.run-name", section "2.2",
    reason "The document only calls it a name. The author's implementation evaluates it, which \
            lets a graph be chosen at run time.",
    {
        /// Yes: a variable may hold the name, and hides a graph that is named like it.
        Evaluated = "evaluated",
        /// No: it is taken as written.
        Literal = "literal",
    }
}

question! {
    /// What makes a list of three items a call?
    RunHead = "symbolprose.run-head", section "2.1",
    reason "The grammar spells the word out. The author's implementation goes by the value, so \
            that data can turn into a call.",
    {
        /// Its first item is written as the atom RUN.
        Written = "written",
        /// Its first item evaluates to the atom RUN.
        Evaluated = "evaluated",
    }
}

question! {
    /// What is a list that starts with RUN and does not have two further items?
    MalformedRun = "symbolprose.malformed-run", section "2.1",
    reason "The grammar allows any S-expression as an operand, and never refers to its own rule \
            for calls.",
    {
        /// An ordinary list.
        List = "list",
        /// A syntax error.
        Reject = "reject",
    }
}

question! {
    /// May a graph assign to PARAMS?
    ParamsAssignment = "symbolprose.params-assignment", section "2.2",
    reason "The document calls it a variable, and the author's implementation allows it.",
    {
        /// Yes, for the rest of that activation.
        Allow = "allow",
        /// No: the program is rejected.
        Reject = "reject",
    }
}

question! {
    /// What does a graph named stdlib do to the library?
    LibraryName = "symbolprose.library-name", section "3",
    reason "The document never defines the library. In the author's implementation it is the \
            last place where a name is looked up.",
    {
        /// It hides the library wherever it is visible.
        Hidden = "hidden",
        /// Nothing: the name always means the library.
        Reserved = "reserved",
    }
}

question! {
    /// Are the leaves of the input atoms or strings?
    InputLeaves = "symbolprose.input-leaves", section "3",
    reason "Example 2 matches a bare word of the input against a string constant.",
    {
        /// All are strings, and double quotes in the input are part of the text.
        Strings = "strings",
        /// Each is what it would be in a program.
        AsWritten = "as-written",
    }
}

question! {
    /// What does a backslash mean between quote marks?
    Escapes = "symbolprose.escapes", section "2.1",
    reason "The document describes no escapes. The author's implementation decodes none, though \
            a backslash keeps the next quote mark from closing the literal.",
    {
        /// It stays in the text, together with the character after it.
        Kept = "kept",
        /// `\n`, `\r` and `\t` are control characters, and before any other character it is dropped.
        Decoded = "decoded",
    }
}

question! {
    /// Do block comments nest?
    NestedComments = "symbolprose.nested-comments", section "2.1",
    reason "The document is silent, and its comments look like those of C.",
    {
        /// No: the first closer ends the comment.
        Flat = "flat",
        /// Yes.
        Nested = "nested",
    }
}

question! {
    /// What does arithmetic make of text that is no number?
    NonNumber = "symbolprose.non-number", section "3",
    reason "The document does not define the library. The author's is written in JavaScript.",
    {
        /// It reads as NaN.
        NotANumber = "nan",
        /// The run fails.
        Error = "error",
    }
}

question! {
    /// What do div and mod give for a zero divisor?
    ZeroDivisor = "symbolprose.zero-divisor", section "3",
    reason "The document does not define the library. The author's follows IEEE 754.",
    {
        /// An infinity or NaN.
        Ieee = "ieee",
        /// The run fails.
        Error = "error",
    }
}

question! {
    /// What does nth give for a position that the list does not have?
    MissingItem = "symbolprose.missing-item", section "3",
    reason "Example 5 uses nth without defining it. The author's gives the empty list.",
    {
        /// The empty list.
        EmptyList = "empty-list",
        /// The run fails.
        Error = "error",
    }
}

question! {
    /// What do strlen, charat and substr count?
    TextUnit = "symbolprose.text-unit", section "3",
    reason "The document does not define the library. The author's counts as JavaScript does.",
    {
        /// UTF-16 units, so that a character beyond U+FFFF counts twice.
        Utf16 = "utf-16",
        /// Code points.
        CodePoint = "code-point",
    }
}
