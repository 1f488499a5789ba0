//! The state as traces show it: the phase, and the document's two tables.

use std::collections::HashMap;

use super::{Body, Control, Frame, Place, State, Use, Value, show, type_name};
use crate::cal::syntax::{Id, Name, Side};
use crate::kernel::{Field, Handle, Sources, Table, Trace, abbreviate};

/// The expression that the next step works on.
pub fn focus(state: &State) -> Option<Id> {
    match state.control {
        Control::Prepare => state.lines.last().copied(),
        Control::Evaluate(expression, _) => Some(expression),
        Control::Return(_) => Some(state.frames.last().map_or(state.line, |(origin, _)| *origin)),
        Control::Read(_) | Control::Row(..) | Control::Error(_) => Some(state.at),
    }
}

pub fn fields(state: &State, sources: &Sources) -> Vec<Field> {
    let source = |id| abbreviate(sources.excerpt(state.code.span(id)), 60);
    let (phase, control) = match &state.control {
        Control::Prepare => ("preparing", focus(state).map(source).unwrap_or_default()),
        Control::Evaluate(it, Use::Run) => ("executing", format!("{} ▷", source(*it))),
        Control::Evaluate(it, Use::Hold) => ("executing", format!("{} ▹", source(*it))),
        Control::Read(name) => ("executing", format!("{} ▷", state.code.spelling(*name))),
        Control::Row(..) => ("executing", format!("{} ▷", source(state.at))),
        Control::Return(value) if state.frames.is_empty() => ("settling", brief(state, *value)),
        Control::Return(value) => ("executing", format!("{} ◁", brief(state, *value))),
        Control::Error(message) => ("settling", format!("error {message}")),
    };
    let mut fields = vec![Field::new("phase", phase), Field::new("control", control)];
    let frames: Vec<_> = state.frames.iter().rev().take(4).map(|it| frame(state, &it.1)).collect();
    fields.extend((!frames.is_empty()).then(|| Field::new("frames", frames.join(" · "))));
    fields
}

/// The names in force, with the columns of the document's symbol-id table.
pub fn symbols(state: &State) -> Table {
    let scopes = std::iter::successors(Some(state.scope), |scope| state.heap[*scope].outer);
    let mut names: Vec<_> = scopes.flat_map(|it| state.heap[it].table.keys().copied()).collect();
    names.sort_unstable();
    names.dedup();
    let flag = |is_set| if is_set { "*" } else { "-" }.to_owned();
    let row = |name: Name| {
        let entry = state.find(state.scope, name)?;
        let is_settled = state.scope != state.program || !state.unsettled.contains(&name);
        let evaluable = is_settled && entry.id.is_some_and(|it| state.heap[it].is_evaluable());
        let (symbol, id) = (state.code.spelling(name).to_owned(), entry.id.map_or("0".into(), id));
        Some(vec![symbol, id, flag(evaluable), entry.access.sign().into(), flag(entry.constant)])
    };
    let rows = names.into_iter().filter_map(row).collect();
    Table { title: "symbols".into(), columns: &["symbol", "id", "eval", "access", "const"], rows }
}

/// The objects that can still be reached, each with the number of references to it.
pub fn objects(state: &State) -> Table {
    let mut references = state.roots();
    let reached = state.heap.reachable(references.clone());
    let live = || state.heap.iter().filter(|(handle, _)| reached[handle.index()]);
    live().for_each(|(_, object)| object.trace(&mut references));
    let mut counts: HashMap<Handle, usize> = HashMap::new();
    references.into_iter().for_each(|handle| *counts.entry(handle).or_default() += 1);
    let rows = live().filter_map(|(handle, object)| {
        let value = match object.body {
            Body::Scope => return None,
            Body::Plain(value) => value,
            Body::Elements(_) | Body::Joined(..) => Value::List(handle),
            Body::Formula(..) => Value::Formula(handle),
            Body::Code(_) | Body::Section(..) | Body::Argument(_) => Value::Object(handle),
        };
        let is_argument = matches!(object.body, Body::Argument(_));
        let kind = if is_argument { "argument" } else { type_name(state, value) };
        Some(vec![id(handle), kind.into(), counts[&handle].to_string(), brief(state, value)])
    });
    Table {
        title: "objects".into(),
        columns: &["id", "type", "refs", "content"],
        rows: rows.collect(),
    }
}

/// The program's own scope has the first address, which leaves the id 0 to `_`.
fn id(handle: Handle) -> String {
    handle.index().to_string()
}

fn brief(state: &State, value: Value) -> String {
    abbreviate(&show(state, value, None).unwrap_or_default(), 60)
}

fn frame(state: &State, frame: &Frame) -> String {
    let name = |name| state.code.spelling(name);
    match *frame {
        Frame::Sequence(..) => "□, …".into(),
        Frame::Leave(_) => "leave".into(),
        Frame::Elements(ref values) => {
            format!("`({}□ …)", if values.is_empty() { "" } else { "…, " })
        }
        Frame::Left(operator, _) => format!("□ {} …", operator.sign()),
        Frame::Operate(Side::Left, it, left) => format!("{} {} □", brief(state, left), it.sign()),
        Frame::Operate(Side::Right, it, right) => {
            format!("□ {} {}", it.sign(), brief(state, right))
        }
        Frame::Section(Side::Left, operator) => format!("(□ {})", operator.sign()),
        Frame::Section(Side::Right, operator) => format!("({} □)", operator.sign()),
        Frame::Call(_) => "□ …".into(),
        Frame::Supply(_) => "… □".into(),
        Frame::Force => "$□".into(),
        Frame::Parameter => "parameter".into(),
        Frame::Named => "named".into(),
        Frame::Member(it, _) => format!("□.{}", name(it)),
        Frame::Define { name: it, .. } => format!("define {}", name(it)),
        Frame::Owner(it, _) => format!("□.{} = …", name(it)),
        Frame::Target(_) => "$□ = …".into(),
        Frame::Store(place, constant) => {
            let sign = if constant { ":=" } else { "=" };
            match place {
                Place::Name(it, _) => format!("{} {sign} □", name(it)),
                Place::Member(_, it) => format!("….{} {sign} □", name(it)),
                Place::Nowhere => format!("_ {sign} □"),
            }
        }
        Frame::Bind => "… -> □".into(),
        Frame::Free(it) => format!("{} >- □", name(it)),
        Frame::Type => "type of □".into(),
    }
}
