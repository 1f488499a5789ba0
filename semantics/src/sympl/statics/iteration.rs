//! The three loops.

use super::checker::{Checked, Checker, Position, expected};
use super::declarations::bind;
use super::expressions::{empty_body, variable};
use super::{Body, Expression, For, Foreach, Form};
use crate::rule;
use crate::sympl::syntax::Term;

pub(super) fn endless_loop(
    checker: &mut Checker,
    term: &Term,
    body: &[Term],
    at: Position,
) -> Checked {
    if body.is_empty() {
        return Err(empty_body(term));
    }
    Ok(Form::Loop(checker.all(body, at.in_loop())?))
}

rule! {
    /// A for binds as let* does. Its test, steps and body are inside the loop; the rest is not.
    Static FOR_FORM = "sympl/for-form", section "21.4.3",
    "e ::= (for bindings (e [e]) e*)      bindings ::= ((x e [e])*) | (x e [e])"
}
pub(super) fn for_loop(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    let list = |index: usize| operands.get(index).and_then(Term::items);
    let (Some(bindings), Some([test, result @ ..])) = (list(0), list(1).filter(|it| it.len() <= 2))
    else {
        return Err(expected(
            &FOR_FORM,
            term,
            "(for ((name value [step])…) (test [result]) body…)",
        ));
    };
    let is_single = bindings.first().is_some_and(|first| first.word().is_some());
    let form = checker.scoped(|checker| {
        let (bound, steps) =
            counters(checker, if is_single { &operands[..1] } else { bindings }, at)?;
        let (test, result) = (checker.one(test, at.in_loop())?, checker.all(result, at.nested())?);
        let body = checker.all(&operands[2..], at.in_loop())?;
        Ok(within_bindings(checker, term, bound, |bindings| For {
            bindings,
            test,
            result,
            body,
            steps,
        }))
    })?;
    checker.meets(&FOR_FORM, form)
}

/// The bindings of a for, and its steps, which see all of them.
fn counters(
    checker: &mut Checker,
    bindings: &[Term],
    at: Position,
) -> Checked<(Vec<Expression>, Body)> {
    let (mut bound, mut stepped) = (Vec::new(), Vec::new());
    for binding in bindings {
        let Some([name, value, step @ ..]) = binding.items().filter(|it| it.len() <= 3) else {
            return Err(expected(&FOR_FORM, binding, "a binding (name value [step])"));
        };
        let (slot, checked) = bind(checker, name, value, at.nested())?;
        bound.push(checked);
        stepped.extend(step.first().map(|step| (slot, step)));
    }
    let steps = stepped.into_iter().map(|(slot, step)| {
        let form = Form::Assign(checker.assigned(slot), checker.one(step, at.in_loop())?);
        Ok(Expression { span: step.span, form })
    });
    let steps = steps.collect::<Checked<Vec<_>>>()?;
    Ok((bound, checker.program.expressions.add_all(steps)))
}

/// The bindings followed by the loop, as one let*.
fn within_bindings(
    checker: &mut Checker,
    term: &Term,
    bound: Vec<Expression>,
    complete: impl FnOnce(Body) -> For,
) -> Form {
    let program = &mut *checker.program;
    let bindings = program.expressions.add_all(bound);
    let form = Form::For(program.for_loops.add(complete(bindings)));
    if bindings.is_empty() {
        return form;
    }
    let last = program.expressions.add_all([Expression { span: term.span, form }]);
    Form::Let(bindings.through(last))
}

rule! {
    /// Only the body of a foreach sees its variable and is inside the loop.
    Static FOREACH_FORM = "sympl/foreach-form", section "21.4.3",
    "e ::= (foreach (x e [e]) e*)"
}
pub(super) fn foreach_loop(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    let header = operands.first().and_then(Term::items).filter(|it| it.len() <= 3);
    let Some([name, sequence, result @ ..]) = header else {
        return Err(expected(&FOREACH_FORM, term, "(foreach (name sequence [result]) body…)"));
    };
    let name = variable(checker, name)?;
    let (sequence, result) =
        (checker.one(sequence, at.nested())?, checker.all(result, at.nested())?);
    let (variable, body) =
        checker.scoped(|it| Ok((it.declare(name), it.all(&operands[1..], at.in_loop())?)))?;
    let foreach = checker.program.foreach_loops.add(Foreach { variable, sequence, result, body });
    checker.meets(&FOREACH_FORM, Form::Foreach(foreach))
}
