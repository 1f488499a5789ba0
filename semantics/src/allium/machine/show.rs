//! Values as `print` writes them.

use super::Value;
use crate::allium::statics::{Kind, Program, TypeId};
use crate::allium::syntax::decimal;

enum Pending<'value> {
    Whole(&'value Value, TypeId),
    /// The parts of a value from a position on.
    Rest(&'value [Value], TypeId, usize),
}

/// The text of a value in short pieces, so that the whole need never be in memory.
pub fn pieces(value: &Value, of: TypeId, program: &Program) -> impl Iterator<Item = String> {
    let mut pending = vec![Pending::Whole(value, of)];
    let punctuation = |of: TypeId| match program[of].kind() {
        Kind::Tuple => ["(", ", ", ")"],
        _ if program.letter_of(of).is_some() => ["", "", ""],
        _ => ["[", ", ", "]"],
    };
    std::iter::from_fn(move || {
        Some(match pending.pop()? {
            Pending::Whole(Value::Int(value), _) => value.to_string(),
            Pending::Whole(Value::Dec(value), _) => decimal(*value),
            Pending::Whole(Value::Char(code), _) => char::from(*code).into(),
            Pending::Whole(Value::Bool(value), _) => value.to_string(),
            Pending::Whole(Value::Null, _) => "null".into(),
            Pending::Whole(Value::Reference(_), _) => "ref".into(),
            Pending::Whole(Value::Parts(parts), of) => {
                pending.push(Pending::Rest(&parts.items, of, 0));
                punctuation(of)[0].into()
            }
            Pending::Rest(items, of, position) if position == items.len() => {
                punctuation(of)[2].into()
            }
            Pending::Rest(items, of, position) => {
                pending.push(Pending::Rest(items, of, position + 1));
                pending.push(Pending::Whole(&items[position], program[of].part(position)?));
                if position == 0 { "" } else { punctuation(of)[1] }.into()
            }
        })
    })
}

/// The start of a value's text, for a trace or a message.
pub fn brief(value: &Value, of: TypeId, program: &Program) -> String {
    match value {
        Value::Char(code) => format!("{:?}", char::from(*code).to_string()),
        Value::Reference(address) => {
            let path: String = address.path.iter().take(4).map(|it| format!(".{it}")).collect();
            format!("@{}{path}", address.cell.index())
        }
        _ => {
            let text: String = pieces(value, of, program).take(100).collect();
            crate::kernel::abbreviate(&text, 32)
        }
    }
}
