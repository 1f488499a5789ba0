//! Named rules, declared beside their code and available as data.

use super::{Diagnostic, Span, Step, Stop};

/// When a rule applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RuleKind {
    /// Grammar: it shows only when violated.
    Syntax,
    /// Well-formedness or typing: met or violated before anything runs.
    Static,
    /// One step of the machine.
    Transition,
}

impl RuleKind {
    /// The kind as a lower-case word.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Static => "static",
            Self::Transition => "transition",
        }
    }
}

/// One rule of a semantics. Declare it with [`rule!`](crate::rule).
#[derive(Debug)]
pub struct Rule {
    /// `language/name`: the key in traces, errors, coverage, cases and specifications.
    pub id: &'static str,
    /// When the rule applies.
    pub kind: RuleKind,
    /// The section of the language's document that it comes from.
    pub section: &'static str,
    /// The rule in formal notation.
    pub notation: &'static str,
    #[doc(hidden)]
    pub comment: &'static str,
    #[doc(hidden)]
    pub declared: (&'static str, u32),
}

#[doc(hidden)]
pub struct Registered(pub &'static Rule);
inventory::collect!(Registered);

impl Rule {
    /// The rules of one language, by kind and then in the order of their declarations.
    pub fn of(language: &str) -> Vec<&'static Rule> {
        let declared = inventory::iter::<Registered>().map(|registered| registered.0);
        let mut rules: Vec<_> = declared.filter(|rule| rule.language() == language).collect();
        rules.sort_by_key(|rule| (rule.kind, rule.declared));
        rules
    }

    /// The id of the rule's language.
    pub fn language(&self) -> &'static str {
        self.id.split_once('/').map_or(self.id, |(language, _)| language)
    }

    /// The rule in one sentence.
    pub fn sentence(&self) -> &'static str {
        self.comment.trim()
    }

    /// The name of the source file that declares the rule, which groups rules by topic.
    pub fn topic(&self) -> &'static str {
        let mut parts = self.declared.0.trim_end_matches(".rs").rsplit(['/', '\\']);
        parts.find(|part| *part != "mod").unwrap_or_default()
    }

    /// Ends a step in which this rule fired.
    #[inline]
    pub fn fired(&'static self) -> Step {
        Ok(self)
    }

    /// A run-time error of the program, raised by this rule.
    #[cold]
    pub fn fail(&'static self, span: Span, message: impl Into<String>) -> Stop {
        Stop::Failed(Box::new(Diagnostic::new(self, span, message)))
    }

    /// A violation of this rule, found before anything runs.
    #[cold]
    pub fn reject(&'static self, span: Span, message: impl Into<String>) -> Stop {
        Stop::Rejected(Box::new(Diagnostic::new(self, span, message)))
    }
}

impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Rule {}

impl std::hash::Hash for Rule {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

/// Declares a [`Rule`] and lists it in [`Rule::of`]. The doc comment is the rule's sentence.
///
/// ```
/// # use conform_semantics::{kernel::Rule, rule};
/// rule! {
///     /// A true test selects the first branch.
///     Transition IF_TRUE = "toy/if-true", section "2.1",
///     "true ▷ if □ then a else b · K  ⟶  a ▷ K"
/// }
/// assert_eq!(Rule::of("toy"), [&IF_TRUE]);
/// assert_eq!(IF_TRUE.sentence(), "A true test selects the first branch.");
/// ```
#[macro_export]
macro_rules! rule {
    (
        $(#[doc = $comment:literal])+
        $kind:ident $name:ident = $id:literal, section $section:literal, $notation:literal $(,)?
    ) => {
        $(#[doc = $comment])+
        pub static $name: $crate::kernel::Rule = $crate::kernel::Rule {
            id: $id,
            kind: $crate::kernel::RuleKind::$kind,
            section: $section,
            notation: $notation,
            comment: concat!($($comment),+),
            declared: (file!(), line!()),
        };
        $crate::kernel::inventory::submit!($crate::kernel::RegisteredRule(&$name));
    };
}
