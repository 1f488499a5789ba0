//! The findings about a document as plain data, which is also the JSON report.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use conform_reference::conditions;
use conform_semantics::kernel::{Question, Readings, Stop};
use serde::Serialize;

use super::consistency::{Consistency, Side, sides, solve};
use super::example::{Body, Example, Output, visible};
use super::judge::{Judgement, Possibility, Verdict};
use super::{Checked, paste};
use crate::files::Format;
use crate::report::diff;
use crate::suite::{built_in, witness};
use crate::{Entry, Registry};

/// All that was found.
#[derive(Serialize)]
pub struct Report {
    format: Format,
    pub document: String,
    pub summary: BTreeMap<Verdict, usize>,
    pub examples: Vec<ExampleReport>,
    /// Absent in a build without z3.
    pub whole: Option<Whole>,
    pub notes: Vec<String>,
}

#[derive(Serialize)]
pub struct ExampleReport {
    pub line: usize,
    pub last_line: usize,
    pub name: Option<String>,
    pub language: &'static str,
    pub verdict: Verdict,
    /// The earlier prompt lines that were replayed first.
    pub after: Vec<String>,
    pub code: String,
    pub input: Option<String>,
    pub claim: Option<ClaimReport>,
    /// The first is what the defaults give.
    pub outcomes: Vec<OutcomeReport>,
    /// From the claim to the first outcome.
    pub diff: String,
    /// Whether all readings were tried.
    pub complete: bool,
}

#[derive(Serialize)]
pub struct ClaimReport {
    pub line: usize,
    pub status: &'static str,
    pub output: Option<String>,
    pub matches: Option<String>,
}

#[derive(Serialize)]
pub struct OutcomeReport {
    pub holds: Option<bool>,
    pub status: &'static str,
    pub stdout: String,
    /// Why the run stopped early, if it did.
    pub error: Option<String>,
    /// The line of the document at which it did.
    pub error_line: Option<usize>,
    /// Alternatives, each a list of `QUESTION=READING`.
    pub under: Vec<Vec<String>>,
}

/// What the examples say together. A number is a position in [`Report::examples`].
#[derive(Serialize)]
pub struct Whole {
    pub contradictions: Vec<Contradiction>,
    /// Whether there are no others.
    pub contradictions_complete: bool,
    /// The largest set of examples that can all hold.
    pub largest: Vec<usize>,
    /// The examples that hold under some readings, but not along with that set.
    pub left_out: Vec<usize>,
    /// The fewest departures from the defaults under which that set holds.
    pub readings: Vec<String>,
    /// The questions of which that set leaves one reading possible, as `QUESTION=READING`.
    pub forced: Vec<String>,
    pub open: Vec<OpenQuestion>,
}

/// One example from each side makes a minimal set that cannot all hold.
#[derive(Serialize)]
pub struct Contradiction {
    pub sides: Vec<Vec<usize>>,
    /// The questions of which no reading suits all sides, or else all that the sides depend on.
    pub questions: Vec<&'static str>,
}

/// A question that no example settles.
#[derive(Serialize)]
pub struct OpenQuestion {
    pub question: &'static str,
    pub text: &'static str,
    pub possible: Vec<&'static str>,
    /// Markdown that would settle it as the first of the possible readings.
    pub example: Option<String>,
}

impl Report {
    pub fn new(
        registry: &Registry,
        document: String,
        checked: &Checked,
        fixed: &Readings,
    ) -> Result<Self> {
        let judgements = &checked.judgements;
        let mut summary = BTreeMap::new();
        judgements.iter().for_each(|it| *summary.entry(it.verdict).or_default() += 1);
        let sides = sides(judgements);
        let whole = solve(&sides, fixed)?;
        let whole = whole.map(|it| Whole::new(registry, judgements, &sides, &it, fixed));
        let examples = judgements.iter().map(ExampleReport::new).collect();
        let notes = checked.notes.clone();
        Ok(Self { format: Format, document, summary, examples, whole: whole.transpose()?, notes })
    }

    /// Whether `conform doc` exits with 1.
    pub fn has_findings(&self) -> bool {
        self.examples.iter().any(ExampleReport::is_finding)
            || self.whole.as_ref().is_some_and(|whole| !whole.contradictions.is_empty())
    }
}

impl ExampleReport {
    /// An example that holds under all the readings tried is no finding, though some were not tried.
    fn is_finding(&self) -> bool {
        matches!(self.verdict, Verdict::Wrong | Verdict::IllFormed | Verdict::Inconclusive)
            && self.outcomes.iter().all(|outcome| outcome.holds != Some(true))
    }

    fn new(judgement: &Judgement) -> Self {
        let Judgement { example, verdict, possibilities, complete } = judgement;
        let claim = example.claim.as_ref().map(|claim| {
            let (output, matches) = match &claim.output {
                Output::Any => (None, None),
                Output::Text(text) => (Some(visible(text)), None),
                Output::Matching(pattern) => (None, Some(pattern.to_string())),
            };
            ClaimReport { line: claim.line, status: claim.status.name(), output, matches }
        });
        let claimed = claim.as_ref().and_then(|claim| claim.output.as_ref());
        let printed = possibilities.first().map(|it| visible(&it.run.stdout));
        let diff = claimed.zip(printed).map(|(one, other)| diff(one.as_bytes(), other.as_bytes()));
        let (after, input) = match &example.body {
            Body::Pieces(pieces) => (pieces[..pieces.len() - 1].to_vec(), None),
            Body::Programs(it) => (Vec::new(), it.runs.last().and_then(|run| run.input.clone())),
        };
        Self {
            line: *example.lines.start(),
            last_line: *example.lines.end(),
            name: example.name.clone(),
            language: example.entry.id(),
            verdict: *verdict,
            after,
            code: example.body.code().to_owned(),
            input,
            claim,
            outcomes: possibilities.iter().map(|it| OutcomeReport::new(example, it)).collect(),
            diff: diff.unwrap_or_default(),
            complete: *complete,
        }
    }
}

impl OutcomeReport {
    fn new(example: &Example, Possibility { run, holds, ways }: &Possibility) -> Self {
        let stop = run.outcome.stop.as_ref();
        let at = stop.and_then(Stop::diagnostic).and_then(|it| run.outcome.sources.locate(it.span));
        let is_in_code = |file: &str| match &example.body {
            Body::Programs(scenario) => scenario.runs.iter().any(|run| run.name == file),
            Body::Pieces(_) => true,
        };
        let origin =
            at.filter(|at| is_in_code(&at.file)).and_then(|at| example.origins.get(at.line - 1));
        let under = conditions(&ways.iter().collect::<Vec<_>>());
        Self {
            holds: *holds,
            status: run.outcome.status().map_or("crash", |status| status.name()),
            stdout: run.stdout.clone(),
            error: stop.map(Stop::to_string),
            error_line: origin.copied().filter(|line| *line > 0),
            under: under.iter().map(Readings::names).collect(),
        }
    }
}

impl Whole {
    fn new(
        registry: &Registry,
        judgements: &[Judgement],
        sides: &[Side],
        found: &Consistency,
        fixed: &Readings,
    ) -> Result<Self> {
        let left_out = found.left_out.iter().flat_map(|side| sides[*side].examples.clone());
        let left_out: BTreeSet<_> = left_out.collect();
        let can_hold = |position: &usize| {
            matches!(judgements[*position].verdict, Verdict::Holds | Verdict::Depends)
                && !left_out.contains(position)
        };
        let settled = found.possible.iter().filter(|(_, readings)| readings.len() == 1);
        let forced: Readings =
            settled.map(|(question, readings)| (*question, readings[0])).collect();
        let is_open = |it: &Question| forced.chosen(it).or(fixed.chosen(it)).is_none();
        let mut open = Vec::new();
        for entry in registry.entries() {
            if judgements.iter().any(|it| it.example.entry.id() == entry.id()) {
                open.extend(open_questions(registry, entry, found, is_open)?);
            }
        }
        Ok(Self {
            contradictions: found
                .contradictions
                .iter()
                .map(|it| contradiction(judgements, sides, it))
                .collect(),
            contradictions_complete: found.complete,
            largest: (0..judgements.len()).filter(can_hold).collect(),
            left_out: left_out.iter().copied().collect(),
            readings: found.readings.names(),
            forced: forced.names(),
            open,
        })
    }
}

fn contradiction(judgements: &[Judgement], sides: &[Side], members: &[usize]) -> Contradiction {
    let members: Vec<_> = members.iter().map(|side| &sides[*side]).collect();
    let conditions = members.iter().flat_map(|side| &side.failing);
    let involved: BTreeSet<_> = conditions.flat_map(Readings::iter).map(|it| it.0).collect();
    let is_disputed = |question: &&Question| {
        let allows = |side: &&Side, reading| judgements[side.examples[0]].allows(question, reading);
        !(0..question.readings.len()).any(|it| members.iter().all(|side| allows(side, it)))
    };
    let disputed: BTreeSet<_> = involved.iter().copied().filter(is_disputed).collect();
    let questions = if disputed.is_empty() { involved } else { disputed };
    Contradiction {
        sides: members.iter().map(|side| side.examples.clone()).collect(),
        questions: questions.iter().map(|question| question.id).collect(),
    }
}

fn open_questions(
    registry: &Registry,
    entry: &Entry,
    found: &Consistency,
    is_open: impl Fn(&Question) -> bool,
) -> Result<Vec<OpenQuestion>> {
    let cases = built_in(registry, entry)?;
    let describe = |question: &'static Question| {
        let all = || (0..question.readings.len()).collect();
        let possible: Vec<usize> = found.possible.get(question).cloned().unwrap_or_else(all);
        let example = witness(&cases, question).zip(possible.first());
        OpenQuestion {
            question: question.id,
            text: question.text(),
            example: example
                .map(|((case, outcomes), first)| paste::example(case, outcomes[*first])),
            possible: possible.iter().map(|it| question.readings[*it].name).collect(),
        }
    };
    Ok(entry.questions().into_iter().filter(|it| is_open(it)).map(describe).collect())
}
