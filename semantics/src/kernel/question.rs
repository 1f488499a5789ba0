//! Questions that a document leaves open, and the readings that answer them.

/// One answer to a question.
#[derive(Debug)]
pub struct Reading {
    /// The name used in `--reading QUESTION=READING`.
    pub name: &'static str,
    #[doc(hidden)]
    pub comment: &'static str,
}

impl Reading {
    /// What the language does under this reading.
    pub fn meaning(&self) -> &'static str {
        self.comment.trim()
    }
}

/// A place where a document is silent, vague or contradicts itself.
/// Declare it with [`question!`](crate::question).
#[derive(Debug)]
pub struct Question {
    /// `language.name`.
    pub id: &'static str,
    /// The section of the document where the question arises.
    pub section: &'static str,
    /// The answers. The first is the default.
    pub readings: &'static [Reading],
    /// Why the default is the default.
    pub reason: &'static str,
    #[doc(hidden)]
    pub comment: &'static str,
}

#[doc(hidden)]
pub struct Registered(pub &'static Question);
inventory::collect!(Registered);

impl Question {
    /// The questions of one language, by id.
    pub fn of(language: &str) -> Vec<&'static Question> {
        let declared = inventory::iter::<Registered>().map(|registered| registered.0);
        let mut questions: Vec<_> = declared.filter(|it| it.language() == language).collect();
        questions.sort();
        questions
    }

    /// The id of the question's language.
    pub fn language(&self) -> &'static str {
        self.id.split_once('.').map_or(self.id, |(language, _)| language)
    }

    /// The question in words.
    pub fn text(&self) -> &'static str {
        self.comment.trim()
    }

    /// The position of the reading with this name.
    pub fn reading(&self, name: &str) -> Option<usize> {
        self.readings.iter().position(|reading| reading.name == name)
    }
}

impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Question {}

impl Ord for Question {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.id.cmp(other.id)
    }
}

impl PartialOrd for Question {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// The readings of one question as an enum, so that a rule can `match` on the answer.
pub trait Choice: Copy + 'static {
    /// The variants, in the order of the question's readings.
    const ALL: &'static [Self];

    /// The question that this enum answers.
    fn question() -> &'static Question;
}

/// A reading chosen for some questions. The others take their defaults.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Readings(Vec<(&'static Question, usize)>);

impl Readings {
    /// The position of the reading chosen for `question`, if one was.
    #[inline]
    pub fn chosen(&self, question: &Question) -> Option<usize> {
        self.0.iter().find(|(chosen, _)| *chosen == question).map(|(_, reading)| *reading)
    }

    /// These readings, with `question` answered by its reading at position `reading`.
    /// A position that the question does not have leaves them unchanged.
    #[must_use]
    pub fn with(mut self, question: &'static Question, reading: usize) -> Self {
        if reading < question.readings.len() {
            self.0.retain(|(chosen, _)| *chosen != question);
            self.0.push((question, reading));
            self.0.sort();
        }
        self
    }

    /// Each choice, by question id.
    pub fn iter(&self) -> impl Iterator<Item = (&'static Question, usize)> + '_ {
        self.0.iter().copied()
    }

    /// Only the choices that differ from the default.
    #[must_use]
    pub fn departures(&self) -> Self {
        Self(self.iter().filter(|(_, reading)| *reading != 0).collect())
    }

    /// Whether these readings, with defaults for the rest, make every choice that `other` makes.
    pub fn agrees_with(&self, other: &Self) -> bool {
        other.iter().all(|(question, reading)| self.chosen(question).unwrap_or(0) == reading)
    }

    /// Whether no choice was made.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Each choice as `QUESTION=READING`.
    pub fn names(&self) -> Vec<String> {
        self.iter()
            .map(|(it, reading)| format!("{}={}", it.id, it.readings[reading].name))
            .collect()
    }
}

impl FromIterator<(&'static Question, usize)> for Readings {
    fn from_iter<I: IntoIterator<Item = (&'static Question, usize)>>(choices: I) -> Self {
        choices.into_iter().fold(Self::default(), |all, (it, reading)| all.with(it, reading))
    }
}

/// Declares a [`Question`] as an enum of its readings, the default first, and lists it in
/// [`Question::of`]. A rule gets the answer from [`Context::ask`](super::Context::ask).
///
/// ```
/// # use conform_semantics::{kernel::{Choice, Question}, question};
/// question! {
///     /// Which way does integer division round?
///     Division = "toy.division", section "2.3",
///     reason "The document's only example divides like C.",
///     {
///         /// Towards zero.
///         Truncate = "truncate",
///         /// Downwards.
///         Floor = "floor",
///     }
/// }
/// assert_eq!(Question::of("toy"), [Division::question()]);
/// assert_eq!(Division::question().reading("floor"), Some(1));
/// ```
#[macro_export]
macro_rules! question {
    (
        $(#[doc = $comment:literal])+
        $name:ident = $id:literal, section $section:literal, reason $reason:literal,
        { $($(#[doc = $meaning:literal])+ $variant:ident = $reading:literal),+ $(,)? }
    ) => {
        $(#[doc = $comment])+
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[doc = $meaning])+ $variant),+
        }

        const _: () = {
            static QUESTION: $crate::kernel::Question = $crate::kernel::Question {
                id: $id,
                section: $section,
                readings: &[$(
                    $crate::kernel::Reading { name: $reading, comment: concat!($($meaning),+) }
                ),+],
                reason: $reason,
                comment: concat!($($comment),+),
            };
            $crate::kernel::inventory::submit!($crate::kernel::RegisteredQuestion(&QUESTION));

            impl $crate::kernel::Choice for $name {
                const ALL: &'static [Self] = &[$(Self::$variant),+];

                fn question() -> &'static $crate::kernel::Question {
                    &QUESTION
                }
            }
        };
    };
}
