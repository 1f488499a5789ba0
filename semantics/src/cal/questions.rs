//! What the document leaves open.

use crate::question;

question! {
    /// What does a line print when its result is a lazy object?
    LazyPrinting = "cal.lazy-printing", section "Lazy object",
    reason "The document shows both for the same two lines of input. It shows the expression \
            three times and the type once.",
    {
        /// Its expression, such as `{1 + 1}`.
        Expression = "expression",
        /// The type of what running it gives, such as `{int}`.
        Type = "type",
    }
}

question! {
    /// What does a substitution store when its right side is arithmetic on an unbound name?
    OpenSum = "cal.open-sum", section "Function application",
    reason "One example stores such a sum and binds the name later. Another makes it an error, as \
            the rule that round brackets are evaluated at once demands.",
    {
        /// Nothing special: the right side is evaluated, so the line errs.
        Evaluated = "evaluated",
        /// The sum itself, as an object that is evaluated when it is named.
        Kept = "kept",
    }
}

question! {
    /// What does arithmetic make of `_`?
    NilOperand = "cal.nil-operand", section "Forced evaluation",
    reason "One example gets a number from a sum with a name unset. The others make it an error.",
    {
        /// The line errs with `undefined`.
        Error = "error",
        /// The result is the other operand.
        Ignored = "ignored",
    }
}

question! {
    /// What is the message when an operand is an unbound name?
    UnboundMessage = "cal.unbound-message", section "Context application",
    reason "The document has two messages for this, and uses `undefined` far more often.",
    {
        /// `undefined`, as for any `_`.
        Undefined = "undefined",
        /// It says that the symbol does not exist in this context.
        Named = "named",
    }
}

question! {
    /// What is the value of a name that was never given one?
    UnboundName = "cal.unbound-name", section "Context application",
    reason "The first example has sums of unbound letters as results. Later ones make such a name \
            an error, so the letters are taken to stand for any values.",
    {
        /// `_`.
        Nil = "nil",
        /// The name itself, on which arithmetic gives a formula.
        Inert = "inert",
    }
}

question! {
    /// When does an object look up the names that its body mentions?
    Capture = "cal.capture", section "Object initialization",
    reason "The document copies their ids when the object is made. The author's later files look \
            them up on use.",
    {
        /// When it is made, so it cannot call itself by name or see later substitutions.
        Snapshot = "snapshot",
        /// On each use, in the scope where it was made.
        Live = "live",
    }
}

question! {
    /// Does `*` bind more tightly than `+`?
    Precedence = "cal.precedence", section "Evaluation strategy",
    reason "The document evaluates from the left and never mixes the two without brackets, but it \
            takes its application from Haskell.",
    {
        /// Yes.
        Conventional = "conventional",
        /// No: all five operators group from the left.
        Flat = "flat",
    }
}

question! {
    /// What does an empty line do?
    BlankLine = "cal.blank-line", section "Evaluation strategy",
    reason "The document makes an empty prompt an error. A file with blank lines would be \
            unusable so.",
    {
        /// Nothing.
        Skipped = "skipped",
        /// It is `_`, and errs with `undefined`.
        Undefined = "undefined",
    }
}

question! {
    /// What is the quotient of two integers?
    IntegerDivision = "cal.integer-division", section "Literal values",
    reason "The document has no division. Its comments and numbers are those of C.",
    {
        /// An integer, rounded towards zero; a remainder has the sign of the dividend.
        Truncate = "truncate",
        /// An integer, rounded down; a remainder has the sign of the divisor.
        Floor = "floor",
        /// A float, unless the division is exact.
        Real = "real",
    }
}

question! {
    /// What if an integer result does not fit in 64 bits?
    Overflow = "cal.overflow", section "Literal values",
    reason "The document gives no range. An error loses nothing silently.",
    {
        /// The line errs with `overflow`.
        Error = "error",
        /// It wraps around.
        Wrap = "wrap",
    }
}

question! {
    /// How does a list of characters print?
    StringPrinting = "cal.string-printing", section "Value object",
    reason "The document calls a string an alias of such a list, and prints no string.",
    {
        /// As any list does.
        List = "list",
        /// Between one pair of quote marks, unless it is empty.
        Quoted = "quoted",
    }
}

question! {
    /// What does an operator give for operands that it has no meaning for?
    BadOperand = "cal.bad-operand", section "Literal values",
    reason "The document is silent. The author's later files have an error.",
    {
        /// The line errs with `invalid operand`.
        Error = "error",
        /// `_`.
        Nil = "nil",
    }
}

question! {
    /// Is `(+ 1)` a function?
    RightSection = "cal.right-section", section "Function application",
    reason "The document shows only sections that have their left operand.",
    {
        /// No: it is a syntax error.
        Rejected = "rejected",
        /// Yes, as in Haskell.
        Allowed = "allowed",
    }
}

question! {
    /// What is the value of a substitution?
    SubstitutionValue = "cal.substitution-value", section "Substitution",
    reason "The document is silent, but a round bracket of substitutions leaves nothing to take a \
            member of.",
    {
        /// `_`.
        Nil = "nil",
        /// The value that it stores.
        Stored = "stored",
    }
}

question! {
    /// Do substitutions in round brackets reach the scope around them?
    RoundScope = "cal.round-scope", section "Value object",
    reason "The document makes such a bracket an object, and gives every object a table of its \
            own.",
    {
        /// No.
        Own = "own",
        /// Yes: the brackets only group.
        Shared = "shared",
    }
}

question! {
    /// Do the substitutions made by running an object stay in its table?
    RunTable = "cal.run-table", section "Object control",
    reason "The document is silent. A run that leaves no trace keeps an object's meaning fixed.",
    {
        /// No: each run works on a copy.
        Fresh = "fresh",
        /// Yes, so the next run sees them.
        Kept = "kept",
    }
}

question! {
    /// Does a substitution copy an object?
    Sharing = "cal.sharing", section "Object control",
    reason "The document lets several symbols hold one id.",
    {
        /// No: a member written through one name shows through the other.
        Shared = "shared",
        /// Yes.
        Copied = "copied",
    }
}

question! {
    /// What if running a named transient object gives another?
    TransientRuns = "cal.transient-runs", section "Transient object",
    reason "The prose evaluates until nothing is evaluable, but its example stops after one run.",
    {
        /// That is the result.
        Once = "once",
        /// That one is run too.
        Repeatedly = "repeatedly",
    }
}

question! {
    /// When is an argument evaluated?
    Arguments = "cal.arguments", section "Evaluation strategy",
    reason "The document names call by name.",
    {
        /// On each use.
        ByName = "by-name",
        /// Once, when it is supplied.
        ByValue = "by-value",
    }
}

question! {
    /// What is `x -> f` when f holds an object?
    BindOverName = "cal.bind-over-name", section "Order of function",
    reason "The document adds parameters to a named object in this way.",
    {
        /// A copy of that object with one more parameter.
        Opens = "opens",
        /// A function that gives f, whatever its argument.
        Constant = "constant",
    }
}

question! {
    /// Are the names that an object's body defines its members before it has run?
    BodyMembers = "cal.body-members", section "Tips",
    reason "The examples read such members. The account of initialization leaves them out of the \
            table.",
    {
        /// Yes: the definitions run when a member is first read.
        OnDemand = "on-demand",
        /// No.
        Absent = "absent",
    }
}

question! {
    /// What does an object hold for a private name that it mentions?
    PrivateCapture = "cal.private-capture", section "Access control",
    reason "The prose captures nothing, but the example then reports the member as denied, not as \
            undefined.",
    {
        /// A private entry that holds `_`.
        Stub = "stub",
        /// Nothing.
        Nothing = "nothing",
    }
}

question! {
    /// Can a protected or private member be written from outside?
    HiddenWrite = "cal.hidden-write", section "Access control",
    reason "The document forbids access and shows only reads.",
    {
        /// No.
        Denied = "denied",
        /// Yes, and it keeps its mark.
        Allowed = "allowed",
    }
}

question! {
    /// What does a substitution without a mark do to the access of a name that has one?
    UnmarkedAccess = "cal.unmarked-access", section "Access control",
    reason "The document makes an unmarked name public.",
    {
        /// It makes the name public.
        Public = "public",
        /// Nothing.
        Kept = "kept",
    }
}

question! {
    /// Is a constant also constant in the scopes inside its own?
    ConstantScope = "cal.constant-scope", section "Substitution",
    reason "The document builds keywords from constants, which no scope may use for anything \
            else.",
    {
        /// Yes: it cannot be substituted for, or be a parameter.
        Inherited = "inherited",
        /// No.
        Own = "own",
    }
}

question! {
    /// Does a printed body show what its names stand for?
    BodyPrinting = "cal.body-printing", section "Transient object",
    reason "The document prints an argument in place of its parameter, and one object's body \
            inside another.",
    {
        /// Yes: literals, symbol objects, arguments and the bodies of objects that would run.
        Substituted = "substituted",
        /// No: every name stays.
        Source = "source",
    }
}
