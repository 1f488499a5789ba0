//! break, continue, return, throw and try.

use super::checker::{Checked, Checker, Position, Way, expected};
use super::expressions::{body, count, expression, variable};
use super::{Expression, Form, Handler, Lexical, Operation, Place};
use crate::kernel::Stop;
use crate::rule;
use crate::sympl::library::Scalar;
use crate::sympl::questions::{Exceptions, UnusedJumps};
use crate::sympl::syntax::Term;

rule! {
    /// A break or continue stands in a loop of its own function.
    Static LOOP_EXIT = "sympl/loop-exit", section "21.4.3",
    "e ::= (break [e]) | (continue)      inside a loop, with no lambda between"
}
pub(super) fn loop_exit(
    checker: &mut Checker,
    operation: Operation,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    if at.to_loop == Way::Absent {
        return Err(LOOP_EXIT.reject(term.span, "this is not inside a loop of its own function"));
    }
    stay_in_finally(checker, term, at.to_loop)?;
    checker.context.meet(&LOOP_EXIT);
    if let Operation::Break = operation {
        return exit(checker, operation, term, operands, Form::Literal(Scalar::Nil), at);
    }
    built(term, checker.context.ask::<UnusedJumps>() == UnusedJumps::Built, checker)?;
    count(checker, term, operands, 0..=0)?;
    Ok(Form::Strict(operation, checker.all(operands, at)?))
}

rule! {
    /// A return stands in a function.
    Static FUNCTION_EXIT = "sympl/function-exit", section "21.5",
    "e ::= (return [e])      inside a defun or lambda"
}
pub(super) fn function_exit(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    if at.to_function == Way::Absent {
        return Err(FUNCTION_EXIT.reject(term.span, "this return is not inside a function"));
    }
    stay_in_finally(checker, term, at.to_function)?;
    built(term, checker.context.ask::<UnusedJumps>() == UnusedJumps::Built, checker)?;
    let form = exit(checker, Operation::Return, term, operands, Form::Literal(Scalar::Nil), at)?;
    checker.meets(&FUNCTION_EXIT, form)
}

/// An exit with one operand, which is `supplied` if the source has none.
fn exit(
    checker: &mut Checker,
    operation: Operation,
    term: &Term,
    operands: &[Term],
    supplied: Form,
    at: Position,
) -> Checked {
    count(checker, term, operands, 0..=1)?;
    let supplied = operands.is_empty().then_some(Expression { span: term.span, form: supplied });
    Ok(Form::Strict(operation, checker.after(supplied.as_slice(), operands, at)?))
}

rule! {
    /// No break, continue or return leaves a finally.
    Static FINALLY_EXIT = "sympl/finally-exit", section "21.4.4",
    "no (finally …) lies between a jump and its loop or function"
}
fn stay_in_finally(checker: &mut Checker, term: &Term, way: Way) -> Checked<()> {
    if way == Way::ThroughFinally {
        return Err(FINALLY_EXIT.reject(term.span, "this would jump out of a finally"));
    }
    checker.meets(&FINALLY_EXIT, ())
}

rule! {
    /// A form that the document announces but does not build needs a reading that builds it.
    Static BUILT = "sympl/built", section "21.8",
    "return, continue, try and throw are forms, unless a reading leaves them reserved"
}
fn built(term: &Term, is_built: bool, checker: &mut Checker) -> Checked<()> {
    if !is_built {
        return Err(BUILT.reject(term.span, "this keyword is reserved and has no form"));
    }
    checker.meets(&BUILT, ())
}

rule! {
    /// A throw without an operand stands in a catch of its own function, and throws what was caught.
    Static RETHROW = "sympl/rethrow", section "21.4.4",
    "e ::= (throw e) | (throw)      the second inside a catch, with no lambda between"
}
pub(super) fn throw(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    built(term, checker.context.ask::<Exceptions>() == Exceptions::Built, checker)?;
    let caught = match (operands, at.caught) {
        ([], None) => return Err(RETHROW.reject(term.span, "a bare (throw) is not inside a catch")),
        ([], Some(slot)) => {
            checker.meets(&RETHROW, Form::Variable(Place::Lexical(Lexical::Local(slot))))?
        }
        _ => Form::Literal(Scalar::Nil),
    };
    exit(checker, Operation::Throw, term, operands, caught, at)
}

rule! {
    /// A try protects one expression with at least one clause: catches, then at most one finally.
    Static TRY_FORM = "sympl/try-form", section "21.4.4",
    "e ::= (try e (catch (x e) body)* [(finally body)])"
}
pub(super) fn try_form(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    built(term, checker.context.ask::<Exceptions>() == Exceptions::Built, checker)?;
    let [protected, catches @ .., last] = operands else {
        return Err(expected(&TRY_FORM, term, "one expression, then a catch or a finally"));
    };
    let form = match last.operands("finally") {
        None => with_handlers(checker, term, protected, &operands[1..], at)?.form,
        Some(cleanup) => {
            let inner = with_handlers(checker, term, protected, catches, at)?;
            let inner = checker.program.expressions.add(inner);
            Form::Finally(inner, body(checker, last, cleanup, at.in_finally())?)
        }
    };
    checker.meets(&TRY_FORM, form)
}

fn with_handlers(
    checker: &mut Checker,
    term: &Term,
    protected: &Term,
    catches: &[Term],
    at: Position,
) -> Checked<Expression> {
    if catches.is_empty() {
        return expression(checker, protected, at);
    }
    let protected = checker.one(protected, at)?;
    let handlers =
        catches.iter().map(|it| handler(checker, it, at)).collect::<Checked<Vec<_>>>()?;
    let form = Form::Try(protected, checker.program.handlers.add_all(handlers));
    Ok(Expression { span: term.span, form })
}

fn handler(checker: &mut Checker, clause: &Term, at: Position) -> Checked<Handler> {
    let parts = clause.operands("catch").and_then(<[Term]>::split_first);
    let Some((Some([name, class]), terms)) = parts.map(|(header, terms)| (header.items(), terms))
    else {
        return Err(expected(
            &TRY_FORM,
            clause,
            "(catch (name type) body…), or a last (finally …)",
        ));
    };
    let (name, class) = (variable(checker, name)?, checker.one(class, at.nested())?);
    checker.scoped(|checker| {
        let (caught, variable) = (checker.declare(""), checker.declare(name));
        let body = body(checker, clause, terms, Position { caught: Some(caught), ..at.nested() })?;
        Ok(Handler { class, variable, caught, body })
    })
}

pub(super) fn stray_clause(term: &Term) -> Stop {
    TRY_FORM.reject(term.span, "catch and finally stand only as clauses of a try")
}
