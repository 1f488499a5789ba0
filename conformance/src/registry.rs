//! The languages that the tools know, and what each brings besides its semantics.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use conform_fuzz::Generator;
use conform_optimized::rewrite::Dialect;
use conform_semantics::kernel::{Engine, Language, Question, Readings, Rule};

use crate::solver::{Analysis, Claim};

/// One language with its optional parts.
pub struct Entry {
    pub(crate) language: &'static dyn Language,
    pub(crate) case_files: Vec<(&'static str, &'static [u8])>,
    optimized: Option<&'static dyn Engine>,
    generator: Option<&'static dyn Generator>,
    without_rewrites: Option<&'static dyn Engine>,
    dialect: Option<&'static dyn Dialect>,
    pub(crate) analysis: Option<&'static dyn Analysis>,
    claims: Vec<fn() -> Vec<Claim>>,
}

impl Entry {
    /// A language with nothing but its semantics.
    pub fn new(language: &'static dyn Language) -> Self {
        Self {
            language,
            case_files: Vec::new(),
            optimized: None,
            generator: None,
            without_rewrites: None,
            dialect: None,
            analysis: None,
            claims: Vec::new(),
        }
    }

    /// Adds a case file to the language's built-in suite. The stem of `path` is its topic.
    #[must_use]
    pub fn with_cases(mut self, path: &'static str, contents: &'static [u8]) -> Self {
        self.case_files.push((path, contents));
        self
    }

    /// Sets the engine that `--engine optimized` selects.
    #[must_use]
    pub fn with_optimized(mut self, engine: &'static dyn Engine) -> Self {
        self.optimized = Some(engine);
        self
    }

    /// Sets the optimized engine as it is with `--no-rewrites`.
    #[must_use]
    pub fn with_unrewritten(mut self, engine: &'static dyn Engine) -> Self {
        self.without_rewrites = Some(engine);
        self
    }

    /// Sets how expressions are rewritten, for `conform optimize` and `conform prove`.
    #[must_use]
    pub fn with_dialect(mut self, dialect: &'static dyn Dialect) -> Self {
        self.dialect = Some(dialect);
        self
    }

    /// Sets what writes programs for `conform fuzz`.
    #[must_use]
    pub fn with_generator(mut self, generator: &'static dyn Generator) -> Self {
        self.generator = Some(generator);
        self
    }

    /// Sets what `conform check` does beyond the static rules.
    #[must_use]
    pub fn with_analysis(mut self, analysis: &'static dyn Analysis) -> Self {
        self.analysis = Some(analysis);
        self
    }

    /// Adds claims for `conform prove`. They are made only when they are asked for.
    #[must_use]
    pub fn with_claims(mut self, claims: fn() -> Vec<Claim>) -> Self {
        self.claims.push(claims);
        self
    }

    /// Every claim about the language.
    pub fn claims(&self) -> Vec<Claim> {
        self.claims
            .iter()
            .flat_map(|claims| claims())
            .chain(crate::equivalence::claims(self))
            .collect()
    }

    /// The language's id.
    pub fn id(&self) -> &'static str {
        self.language.description().id
    }

    /// The language's semantics.
    pub fn language(&self) -> &'static dyn Language {
        self.language
    }

    /// The language's rules.
    pub fn rules(&self) -> Vec<&'static Rule> {
        Rule::of(self.id())
    }

    /// The language's questions.
    pub fn questions(&self) -> Vec<&'static Question> {
        Question::of(self.id())
    }

    /// The optimized engine, which serves the default readings only.
    pub fn optimized(&self, readings: &Readings) -> Result<&'static dyn Engine> {
        if let Some(choice) = readings.departures().names().first() {
            bail!(
                "the optimized engine implements the default readings only; \
                 use --engine reference for {choice}"
            );
        }
        self.optimized.with_context(|| format!("{} has no optimized engine", self.id()))
    }

    /// The optimized engine with its rewrites turned off, if it has any.
    pub fn optimized_without_rewrites(&self, readings: &Readings) -> Result<&'static dyn Engine> {
        self.optimized(readings).map(|engine| self.without_rewrites.unwrap_or(engine))
    }

    /// What writes the language's programs.
    pub fn generator(&self) -> Result<&'static dyn Generator> {
        self.generator.with_context(|| format!("{} has no program generator", self.id()))
    }

    /// How the language's expressions are rewritten, if they are.
    pub fn dialect(&self) -> Option<&'static dyn Dialect> {
        self.dialect
    }
}

/// The languages that the tools know.
#[derive(Default)]
pub struct Registry {
    entries: Vec<Entry>,
}

impl Registry {
    /// Adds a language, in place of any with the same id.
    pub fn add(&mut self, entry: Entry) {
        self.entries.retain(|other| other.id() != entry.id());
        self.entries.push(entry);
        self.entries.sort_by_key(Entry::id);
    }

    /// Every language, by id.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The language with this id.
    pub fn find(&self, id: &str) -> Result<&Entry> {
        let found = self.entries.iter().find(|entry| entry.id().eq_ignore_ascii_case(id));
        found.ok_or_else(|| anyhow!("unknown language `{id}`; the languages are {}", self.ids()))
    }

    /// The language with this id, or every language if no id is given.
    pub fn one_or_all(&self, id: Option<&str>) -> Result<Vec<&Entry>> {
        Ok(match id {
            Some(id) => vec![self.find(id)?],
            None => self.entries.iter().collect(),
        })
    }

    /// The language with this id if one is given, else the one that the file's extension names.
    pub fn for_file(&self, path: &Path, id: Option<&str>) -> Result<&Entry> {
        if let Some(id) = id {
            return self.find(id);
        }
        let extension = path.extension().unwrap_or_default();
        let claims = |entry: &&Entry| {
            let extensions = entry.language.description().extensions;
            extensions.iter().any(|known| extension.eq_ignore_ascii_case(known))
        };
        self.entries.iter().find(claims).ok_or_else(|| {
            let (path, ids) = (path.display(), self.ids());
            anyhow!("the name of {path} does not tell its language; give --lang with one of {ids}")
        })
    }

    /// The question and the position of the reading that `QUESTION=READING` names.
    pub fn choice(&self, text: &str) -> Result<(&'static Question, usize)> {
        let Some((id, reading)) = text.split_once('=') else {
            bail!("`{text}` is not of the form QUESTION=READING");
        };
        let questions: Vec<_> = self.entries.iter().flat_map(Entry::questions).collect();
        let Some(question) = questions.iter().find(|question| question.id == id) else {
            bail!("unknown question `{id}`{}", suggest(id, questions.iter().map(|it| it.id)));
        };
        let position = question.reading(reading).with_context(|| {
            let names: Vec<_> = question.readings.iter().map(|reading| reading.name).collect();
            format!("{id} has no reading `{reading}`; its readings are {}", names.join(", "))
        })?;
        Ok((question, position))
    }

    /// The readings that a list of `QUESTION=READING` names.
    pub fn readings(&self, texts: &[String]) -> Result<Readings> {
        texts.iter().try_fold(Readings::default(), |readings, text| {
            let (question, reading) = self.choice(text)?;
            if readings.chosen(question).is_some_and(|earlier| earlier != reading) {
                bail!("{} is given two readings", question.id);
            }
            Ok(readings.with(question, reading))
        })
    }

    pub(crate) fn ids(&self) -> String {
        self.entries.iter().map(Entry::id).collect::<Vec<_>>().join(", ")
    }
}

/// A clause that offers the known name nearest to a mistyped one, or nothing if none is near.
pub(crate) fn suggest<'name>(typed: &str, known: impl Iterator<Item = &'name str>) -> String {
    let nearness = |name: &str| {
        strsim::normalized_damerau_levenshtein(typed, name) + f64::from(name.ends_with(typed))
    };
    let nearest = known.max_by(|left, right| nearness(left).total_cmp(&nearness(right)));
    let near = nearest.filter(|name| nearness(name) > 0.6);
    near.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
}
