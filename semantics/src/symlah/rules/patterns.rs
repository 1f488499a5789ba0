//! `match`, `substitute`, `split` and `last`.

use std::rc::Rc;

use super::operands::{self, Operand, truth};
use super::{Outlet, places, results};
use crate::kernel::{Step, Stop, abbreviate};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::{Change, Run};
use crate::symlah::pattern::{Fault, Groups, Pattern, Purpose};
use crate::symlah::questions::{Dollar, MatchResult, PatternSelector, SplitValues};
use crate::symlah::syntax::Argument;

rule! {
    /// `match` lists the slots whose values the pattern matches.
    Transition MATCH = "symlah/match", section "Regular expression matching",
    "r<match a p>  ⟶  r ≔ (\"a[i]\" for each slot i of a that ⟦p⟧₁ matches)"
}
pub(super) fn find(run: &mut Run, result: Outlet, subject: &Argument, pattern: &Argument) -> Step {
    let subject = tested(run, subject)?;
    let pattern = compile(run, pattern, Purpose::Match, &subject.values)?;
    let mut hits = Vec::new();
    for (position, value) in subject.values.iter().enumerate() {
        run.context.reserve(0)?;
        if let Some(groups) = pattern.find(value).map_err(|fault| bad_pattern(run, fault))? {
            remember(run, groups)?;
            hits.push(position);
        }
    }
    let values = report(run, &subject, &hits)?;
    results::replace(run, result, values)?;
    MATCH.fired()
}

fn report(run: &mut Run, subject: &Operand, hits: &[usize]) -> Result<Vec<Text>, Stop> {
    if run.context.ask::<MatchResult>() == MatchResult::References {
        return Ok(hits.iter().map(|position| subject.hit(*position)).collect());
    }
    let last = (0..subject.values.len()).map(|position| subject.slot(position)).max().unwrap_or(0);
    run.handle(last)?;
    let mut truths = vec![truth(false); last];
    hits.iter().for_each(|position| truths[subject.slot(*position) - 1] = truth(true));
    Ok(truths)
}

rule! {
    /// `substitute` edits the slots whose values the pattern matches and lists them; if there are
    /// any, it stores the variable.
    Transition SUBSTITUTE = "symlah/substitute", section "Substitution using regular expressions",
    "r<substitute x p>  ⟶  σ[x[i] ↦ x[i] edited by ⟦p⟧₁], r ≔ (\"x[i]\" for each such i)"
}
pub(super) fn substitute(
    run: &mut Run,
    result: Outlet,
    subject: &Argument,
    pattern: &Argument,
) -> Step {
    let subject = tested(run, subject)?;
    let pattern = compile(run, pattern, Purpose::Substitute, &subject.values)?;
    let edits = edit_each(run, &pattern, &subject.values)?;
    let hits = edits.iter().map(|(position, _)| subject.hit(*position)).collect();
    if let Some((_, place)) = subject.origin.as_ref().filter(|_| !edits.is_empty()) {
        let changes = edits.into_iter().map(|(position, value)| (subject.slot(position), value));
        run.change_stored(&place.name, Change::Set(changes.collect()))?;
    }
    results::replace(run, result, hits)?;
    SUBSTITUTE.fired()
}

/// The position and the new value of each hit.
fn edit_each(
    run: &mut Run,
    pattern: &Pattern,
    values: &[Text],
) -> Result<Vec<(usize, Text)>, Stop> {
    let mut edits = Vec::new();
    for (position, value) in values.iter().enumerate() {
        run.context.reserve(0)?;
        let edited = pattern.substitute(value, &|bytes| run.context.reserve(bytes));
        if let Some((edited, groups)) = edited.map_err(|fault| bad_pattern(run, fault))? {
            remember(run, groups)?;
            edits.push((position, edited.into()));
        }
    }
    Ok(edits)
}

rule! {
    /// `split` cuts the first value at the matches as Perl does: groups are fields too, and empty
    /// fields at the end are dropped.
    Transition SPLIT = "symlah/split", section "Splitting using regular expressions",
    "r<split a p>  ⟶  r ≔ the fields of ⟦a⟧₁ between the matches of ⟦p⟧₁"
}
pub(super) fn split(run: &mut Run, result: Outlet, subject: &Argument, pattern: &Argument) -> Step {
    let values = values_to_split(run, subject)?;
    let pattern = compile(run, pattern, Purpose::Split, &values)?;
    let mut fields = Vec::new();
    for value in &values {
        let found = pattern.split(value, &|bytes| run.context.reserve(bytes));
        fields.extend(found.map_err(|fault| bad_pattern(run, fault))?.into_iter().map(Text::from));
    }
    run.handle(fields.len())?;
    results::replace(run, result, fields)?;
    SPLIT.fired()
}

fn values_to_split(run: &mut Run, subject: &Argument) -> Result<Vec<Text>, Stop> {
    if let Some(reference) = subject.reference() {
        let place = places::locate(run, reference)?;
        let count =
            place.slots.as_ref().map_or_else(|| run.length(&place.name), |it| Ok(it.len()))?;
        if count > 1 && run.context.ask::<SplitValues>() == SplitValues::Each {
            return places::read(run, &place);
        }
    }
    Ok(vec![operands::first(run, subject)?])
}

rule! {
    /// `last` gives the groups of the latest hit of a `match` or `substitute` in this call.
    Transition LAST = "symlah/last", section "Last matched literal groupings",
    "r<last>  ⟶  r ≔ groups"
}
pub(super) fn last(run: &mut Run, result: Outlet) -> Step {
    results::replace(run, result, run.state.current.groups.clone())?;
    LAST.fired()
}

fn remember(run: &mut Run, groups: Groups) -> Result<(), Stop> {
    run.context.reserve(groups.iter().map(|group| group.len()).sum())?;
    run.state.current.groups = groups.into_iter().map(Text::from).collect();
    Ok(())
}

/// The slots that a pattern is tried on.
fn tested(run: &mut Run, subject: &Argument) -> Result<Operand, Stop> {
    if let Some(reference) = subject.reference().filter(|it| it.first.selector.is_some())
        && reference.path.is_empty()
        && run.context.ask::<PatternSelector>() == PatternSelector::Ignored
    {
        let mut whole = reference.clone();
        whole.first.selector = None;
        return operands::read(run, &Argument::Reference(whole));
    }
    operands::read(run, subject)
}

fn compile(
    run: &mut Run,
    pattern: &Argument,
    purpose: Purpose,
    subjects: &[Text],
) -> Result<Rc<Pattern>, Stop> {
    const MOST_KEPT: usize = 64;
    let text = operands::first(run, pattern)?;
    let dollar_ends_lines = text.contains('$')
        && subjects.iter().any(|subject| subject.contains('\n'))
        && run.context.ask::<Dollar>() == Dollar::Line;
    let key = (text, purpose, dollar_ends_lines);
    if let Some(known) = run.state.patterns.get(&key) {
        return Ok(known.clone());
    }
    // Compiling takes some hundreds of bytes for each one of the pattern.
    run.handle(key.0.len().saturating_mul(16))?;
    let pattern = Pattern::new(&key.0, purpose, dollar_ends_lines);
    let pattern = Rc::new(pattern.map_err(|fault| bad_pattern(run, fault))?);
    if run.state.patterns.len() == MOST_KEPT {
        run.state.patterns.clear();
    }
    run.state.patterns.insert(key, pattern.clone());
    Ok(pattern)
}

rule! {
    /// A pattern that is malformed, or has a flag other than i, m, s, x and g, is an error.
    Transition BAD_PATTERN = "symlah/bad-pattern", section "Manipulating non-numeric data",
    "<match a p>  ⟶  failed      if ⟦p⟧₁ is no pattern"
}
fn bad_pattern(run: &Run, fault: Fault) -> Stop {
    match fault {
        Fault::Limit(limit) => limit.into(),
        Fault::Invalid(reason) => {
            BAD_PATTERN.fail(run.span, format!("bad pattern: {}", abbreviate(&reason, 200)))
        }
    }
}
