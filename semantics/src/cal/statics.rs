//! What can be told of an expression without running it. CAL has no static errors.

use std::collections::BTreeMap;

use super::syntax::{Access, Code, Form, Id, Name};

/// The names in an expression, and the members that it defines as the body of an object.
#[derive(Debug, Default)]
pub struct Summary {
    /// Every name in it but `_`, sorted: inner objects, parameters and symbol objects count.
    pub mentions: Vec<Name>,
    /// Its items that substitute for a name or declare one.
    pub definitions: Vec<Id>,
    /// What those items say of each name.
    pub members: BTreeMap<Name, Definition>,
}

/// What a body says of one member.
#[derive(Clone, Copy, Debug, Default)]
pub struct Definition {
    /// How many of the body's definitions must run to give its value; 0 if it is only declared.
    pub needs: usize,
    /// The mark that it gets last.
    pub access: Access,
    /// Whether `:=` gives its value.
    pub constant: bool,
}

impl Summary {
    /// The summary of an expression.
    pub fn of(code: &Code, id: Id) -> Self {
        let mentioned = code.parts(id).filter_map(|part| match code[part] {
            Form::Name(it) | Form::Symbol(it) | Form::Bind(it, _) | Form::Free(it, _) => Some(it),
            _ => None,
        });
        let mut summary = Self::default();
        summary.mentions.extend(mentioned.filter(|name| *name != Name::NIL));
        summary.mentions.sort_unstable();
        summary.mentions.dedup();
        (0..).map_while(|position| code.item(id, position)).for_each(|it| summary.define(code, it));
        summary
    }

    fn define(&mut self, code: &Code, item: Id) {
        let (target, constant) = match code[item] {
            Form::Substitute { target, constant, .. } => (target, Some(constant)),
            Form::Mark(..) => (item, None),
            _ => return,
        };
        let Some((name, access)) = marked_name(code, target).filter(|it| it.0 != Name::NIL) else {
            return;
        };
        self.definitions.push(item);
        let member = self.members.entry(name).or_default();
        member.access = access.unwrap_or_default();
        if let Some(constant) = constant {
            (member.needs, member.constant) = (self.definitions.len(), constant);
        }
    }
}

/// The name of `x` or `@+x`, with its mark.
pub fn marked_name(code: &Code, id: Id) -> Option<(Name, Option<Access>)> {
    let (operand, access) = match code[id] {
        Form::Mark(access, operand) => (operand, Some(access)),
        _ => (id, None),
    };
    if let Form::Name(name) = code[operand] { Some((name, access)) } else { None }
}

/// The parameters of `x -> y -> body`, outermost first, and that body.
pub fn parameters(code: &Code, mut id: Id) -> (Vec<Name>, Id) {
    let mut names = Vec::new();
    while let Form::Bind(name, body) = code[id] {
        names.push(name);
        id = body;
    }
    (names, id)
}

/// The names that are operands of an arithmetic expression, at any depth of arithmetic.
pub fn operand_names(code: &Code, id: Id) -> Vec<Name> {
    let (mut names, mut waiting) = (Vec::new(), vec![(id, false)]);
    while let Some((id, is_operand)) = waiting.pop() {
        match code[code.ungrouped(id)] {
            Form::Operation(_, left, right) => waiting.extend([(left, true), (right, true)]),
            Form::Name(name) if is_operand && name != Name::NIL => names.push(name),
            _ => {}
        }
    }
    names
}
