//! The functions of the language.

macro_rules! keywords {
    ($($variant:ident = $word:literal,)+) => {
        /// The word that says what a statement does. `mod` and `modulus` are one function.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Keyword {
            $(#[doc = concat!("`", $word, "`.")] $variant),+
        }

        impl Keyword {
            /// Every keyword.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The keyword as programs spell it.
            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word),+
                }
            }

            /// The keyword that is spelled so.
            pub fn from_word(word: &str) -> Option<Self> {
                match word {
                    $($word => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}

keywords! {
    Output = "output",
    Assign = "assign",
    Discard = "discard",
    Count = "count",
    Deref = "deref",
    Associate = "associate",
    Dissociate = "dissociate",
    Relations = "relations",
    Not = "not",
    And = "and",
    Or = "or",
    Equal = "equal",
    Greater = "greater",
    Less = "less",
    GreaterOrEqual = "greaterorequal",
    LessOrEqual = "lessorequal",
    CallIf = "callif",
    Return = "return",
    LinkIf = "linkif",
    Exit = "exit",
    ForEach = "foreach",
    For = "for",
    Add = "add",
    Subtract = "subtract",
    Multiply = "multiply",
    Divide = "divide",
    Mod = "mod",
    Modulus = "modulus",
    SquareRoot = "squareroot",
    Match = "match",
    Substitute = "substitute",
    Split = "split",
    Last = "last",
    Now = "now",
    Whence = "whence",
    Persist = "persist",
    Unique = "unique",
}
