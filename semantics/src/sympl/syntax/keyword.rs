//! The reserved words.

macro_rules! keywords {
    ($($keyword:ident $spelling:literal,)+) => {
        /// A word that names no variable unless it has a backslash.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Keyword {
            $(#[doc = concat!("`", $spelling, "`")] $keyword,)+
        }

        impl Keyword {
            /// Every keyword with its spelling.
            pub const ALL: &[(Self, &str)] = &[$((Self::$keyword, $spelling),)+];

            /// The keyword that `word` spells, in any case.
            pub fn of(word: &str) -> Option<Self> {
                $(if word.eq_ignore_ascii_case($spelling) {
                    return Some(Self::$keyword);
                })+
                None
            }
        }
    };
}

keywords! {
    Import "import", Defun "defun", Lambda "lambda", Return "return",
    LetStar "let*", Block "block", Set "set", New "new",
    Add "+", Subtract "-", Multiply "*", Divide "/",
    Equal "=", NotEqual "!=", Less "<", Greater ">", Eq "eq",
    Or "or", And "and", Not "not", If "if",
    Loop "loop", For "for", Foreach "foreach", Break "break", Continue "continue",
    Try "try", Catch "catch", Finally "finally", Throw "throw",
    Elt "elt", List "list", Cons "cons", Nil "nil", True "true", False "false",
}
