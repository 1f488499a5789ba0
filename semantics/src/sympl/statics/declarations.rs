//! The forms that bind names: let*, lambda, defun and import.

use foldhash::HashSet;

use super::checker::{Checked, Checker, Position, expected};
use super::expressions::{body, empty_body, variable};
use super::{Expression, Form, Function, Id, Import, Name, Slot};
use crate::rule;
use crate::sympl::questions::{DuplicateParameter, EmptyBody, ManyParameters, NestedDefinition};
use crate::sympl::syntax::{Shape, Term, fold_case};

rule! {
    /// Each binding of a let* has a name and a value, and is seen by later bindings and the body.
    Static LET_FORM = "sympl/let-form", section "21.6.2",
    "e ::= (let* ((x e)*) body)"
}
pub(super) fn let_star(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    let Some(bindings) = operands.first().and_then(Term::items) else {
        return Err(expected(&LET_FORM, term, "(let* ((name value)…) body…)"));
    };
    let form = checker.scoped(|checker| {
        let bound = bindings.iter().map(|binding| match binding.items() {
            Some([name, value]) => Ok(bind(checker, name, value, at.nested())?.1),
            _ => Err(expected(&LET_FORM, binding, "a binding (name value)")),
        });
        let bound = bound.collect::<Checked<_>>()?;
        let_body(checker, term, bound, &operands[1..], at.nested())
    })?;
    checker.meets(&LET_FORM, form)
}

fn let_body(
    checker: &mut Checker,
    term: &Term,
    mut bound: Vec<Expression>,
    terms: &[Term],
    at: Position,
) -> Checked {
    if terms.is_empty() {
        match checker.context.ask() {
            EmptyBody::LastBinding if !bound.is_empty() => {}
            EmptyBody::Nil => {
                bound
                    .push(Expression { span: term.span, form: Form::Block(checker.all(&[], at)?) });
            }
            _ => return Err(empty_body(term)),
        }
    }
    Ok(Form::Let(checker.after(bound, terms, at)?))
}

/// Checks a value, and only then brings its name into scope.
pub(super) fn bind(
    checker: &mut Checker,
    name: &Term,
    value: &Term,
    at: Position,
) -> Checked<(Slot, Expression)> {
    let (spelling, initial) = (variable(checker, name)?, checker.one(value, at)?);
    let slot = checker.declare(spelling);
    Ok((slot, Expression { span: name.span.to(value.span), form: Form::Bind(slot, initial) }))
}

rule! {
    /// A function has a list of parameters, of which the last with a name hides the others.
    Static FUNCTION_FORM = "sympl/function-form", section "21.5",
    "e ::= (lambda (x*) body) | (defun x (x*) body)"
}
pub(super) fn function(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked<Id<Function>> {
    let Some(parameters) = operands.first().and_then(Term::items) else {
        return Err(expected(&FUNCTION_FORM, term, "a list of parameters before the body"));
    };
    let names = parameters.iter().map(|it| variable(checker, it)).collect::<Checked<Vec<_>>>()?;
    if let Some(fault) = parameter_fault(checker, &names) {
        return Err(FUNCTION_FORM.reject(operands[0].span, fault));
    }
    let function =
        checker.function(&names, |it| body(it, term, &operands[1..], at.in_function()))?;
    checker.meets(&FUNCTION_FORM, function)
}

fn parameter_fault(checker: &mut Checker, names: &[&str]) -> Option<&'static str> {
    let distinct: HashSet<_> = names.iter().map(|name| fold_case(name)).collect();
    let context = &mut *checker.context;
    if distinct.len() < names.len() && matches!(context.ask(), DuplicateParameter::Reject) {
        return Some("two parameters have the same name");
    }
    let is_too_long = names.len() > 16 && matches!(context.ask(), ManyParameters::Sixteen);
    is_too_long.then_some("a function has at most 16 parameters")
}

pub(super) fn defun(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    top_level(checker, term, at)?;
    let [name, rest @ ..] = operands else {
        return Err(expected(&FUNCTION_FORM, term, "(defun name (parameter…) body…)"));
    };
    let name = variable(checker, name)?;
    let global = checker.program.global(checker.scope, name);
    Ok(Form::Defun(global, function(checker, term, rest, at)?))
}

rule! {
    /// A defun or import stands outside every function, let*, loop and catch.
    Static TOP_LEVEL = "sympl/top-level", section "21.1",
    "(defun …) and (import …) have no enclosing lambda, defun, let*, loop, for, foreach or catch"
}
fn top_level(checker: &mut Checker, term: &Term, at: Position) -> Checked<()> {
    if at.is_nested && checker.context.ask::<NestedDefinition>() == NestedDefinition::Reject {
        let message = "defun and import cannot stand inside a function, let*, loop or catch";
        return Err(TOP_LEVEL.reject(term.span, message));
    }
    checker.meets(&TOP_LEVEL, ())
}

rule! {
    /// An import has a source, may list members, and may give each a new name. Keywords serve too.
    Static IMPORT_FORM = "sympl/import-form", section "21.6.1",
    "e ::= (import name(.name)* [names [names]])      names ::= name | (name+), equally long"
}
pub(super) fn import(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    top_level(checker, term, at)?;
    let (source, lists @ ([] | [_] | [_, _])) = operands.split_first().unwrap_or((term, &[]))
    else {
        return Err(expected(&IMPORT_FORM, term, "(import source [members [new-names]])"));
    };
    let path =
        if let Shape::Dotted(parts) = &source.shape { names(parts) } else { names([source]) }?;
    let listed = |list: &'_ Term| -> Checked<Vec<Name>> {
        list.items().filter(|it| !it.is_empty()).map_or_else(|| names([list]), names)
    };
    let (members, renames) =
        (lists.first().map(listed).transpose()?, lists.last().map(listed).transpose()?);
    if members.as_ref().map(Vec::len) != renames.as_ref().map(Vec::len) {
        return Err(expected(&IMPORT_FORM, term, "as many new names as members"));
    }
    let import = resolve_import(checker, path, members.zip(renames));
    checker.meets(&IMPORT_FORM, import)
}

fn names<'term>(terms: impl IntoIterator<Item = &'term Term>) -> Checked<Vec<Name>> {
    let name = |term: &Term| {
        term.word().map(Name::new).ok_or_else(|| expected(&IMPORT_FORM, term, "a name to import"))
    };
    terms.into_iter().map(name).collect()
}

fn resolve_import(
    checker: &mut Checker,
    mut path: Vec<Name>,
    lists: Option<(Vec<Name>, Vec<Name>)>,
) -> Form {
    let (program, scope) = (&mut *checker.program, checker.scope);
    let bindings = match lists {
        None => vec![(program.global(scope, &path[path.len() - 1].spelling), None)],
        Some((members, renames)) => std::iter::zip(members, renames)
            .map(|(from, to)| (program.global(scope, &to.spelling), Some(program.names.add(from))))
            .collect(),
    };
    let root = program.names.add(path.remove(0));
    let path = program.names.add_all(path);
    Form::Import(program.imports.add(Import { root, path, bindings }))
}
