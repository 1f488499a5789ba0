//! The state as traces show it.

use super::{Binding, Control, State};
use crate::kernel::{Field, Machine, Sources, Table, abbreviate};
use crate::symlah::Text;

pub fn fields(state: &State, sources: &Sources) -> Vec<Field> {
    let source = state.position().map_or("", |span| sources.excerpt(span));
    let control = match &state.control {
        Control::Input(_) => format!("input {}", abbreviate(source, Field::WIDTH)),
        Control::Proceed if state.current.cycles.is_some() => format!("within {source}"),
        Control::Proceed if source.is_empty() => "the end of the program".to_owned(),
        Control::Proceed => source.to_owned(),
        Control::Done => "done".to_owned(),
    };
    let comeback = state.current.comeback.map(|it| format!(", return to statement {}", it + 1));
    let call = format!("depth {}{}", state.callers.len(), comeback.unwrap_or_default());
    let mut fields = vec![Field::new("control", control), Field::new("call", call)];
    for (name, is_unique) in [("flow", false), ("unique", true)] {
        let shown = variables(state, is_unique).into_iter().take(8);
        let shown: Vec<_> = shown.map(|(key, it)| format!("{key}={}", contents(it))).collect();
        fields.extend((!shown.is_empty()).then(|| Field::new(name, shown.join(" "))));
    }
    fields
}

pub fn flow(state: &State) -> Table {
    let rows = [("flow", false), ("unique", true)].into_iter().flat_map(|(kind, is_unique)| {
        let variables = variables(state, is_unique).into_iter();
        variables.map(move |(key, it)| vec![key.to_string(), kind.to_owned(), contents(it)])
    });
    let columns = &["name", "kind", "values"];
    Table { title: "variables that are not stored".into(), columns, rows: rows.collect() }
}

fn variables(state: &State, is_unique: bool) -> Vec<(&Text, &Binding)> {
    let mut variables: Vec<_> = match is_unique {
        true => state.current.private.iter().map(|(key, it)| (key, &**it)).collect(),
        false => state.current.flow.iter().map(|(key, it)| (key, &**it)).collect(),
    };
    variables.sort_by_key(|(key, _)| *key);
    variables
}

fn contents(binding: &Binding) -> String {
    const SHOWN: usize = 6;
    let values = match binding {
        Binding::Alias(target) => return abbreviate(&format!("→{target}"), Field::WIDTH),
        Binding::Slots(values) => values,
    };
    let shown = values.iter().take(SHOWN).map(|value| format!("'{}'", abbreviate(value, 24)));
    let more = (values.len() > SHOWN).then(|| format!("… {} in all", values.len()));
    format!("[{}]", shown.chain(more).collect::<Vec<_>>().join(" "))
}
