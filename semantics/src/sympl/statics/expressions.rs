//! Which form a term is, and the forms that bind nothing.

use std::ops::RangeInclusive;

use super::checker::{Checked, Checker, Position, expected};
use super::{Body, Expression, Form, Operation, Operator, Run};
use super::{declarations, exits, iteration, quotation};
use crate::kernel::{Limits, Stop};
use crate::rule;
use crate::sympl::library::Scalar;
use crate::sympl::questions::{ChainedSet, EmptyBody, PlainLet};
use crate::sympl::syntax::{Keyword, Shape, Term};

pub(super) fn expression(checker: &mut Checker, term: &Term, at: Position) -> Checked<Expression> {
    Limits::check_nesting(at.depth)?;
    let at = Position { depth: at.depth + 1, ..at };
    let form = match (&term.shape, checker.keyword(term)) {
        (_, Some(Keyword::Nil)) => Form::Literal(Scalar::Nil),
        (_, Some(Keyword::True)) => Form::Literal(Scalar::Boolean(true)),
        (_, Some(Keyword::False)) => Form::Literal(Scalar::Boolean(false)),
        (Shape::Word(_) | Shape::Escaped(_), _) => {
            let name = variable(checker, term)?;
            Form::Variable(checker.resolve(name, false)?)
        }
        (Shape::Integer(_) | Shape::Double(_) | Shape::String(_), _) => {
            quotation::constant(checker, term)?
        }
        (Shape::Quote(quoted), _) => quotation::constant(checker, quoted)?,
        (Shape::Dotted(parts), _) => dotted(checker, parts, at)?.form,
        (Shape::List(items), _) => list(checker, term, items, at)?,
    };
    Ok(Expression { span: term.span, form })
}

rule! {
    /// A variable is a name. A keyword is one only after a backslash.
    Static VARIABLE = "sympl/variable", section "21.8",
    "x ::= name that is no keyword | \\name"
}
pub(super) fn variable<'term>(checker: &mut Checker, term: &'term Term) -> Checked<&'term str> {
    let Some(name) = term.word() else { return Err(expected(&VARIABLE, term, "a name")) };
    if checker.keyword(term).is_some() {
        let message = format!("`{name}` is a keyword; a variable of that name is written \\{name}");
        return Err(VARIABLE.reject(term.span, message));
    }
    checker.meets(&VARIABLE, name)
}

rule! {
    /// A list in code is not empty. Unless a keyword starts it, it is a call.
    Static COMBINATION = "sympl/combination", section "21.4.1",
    "e ::= (keyword …) | (first e) | (rest e) | (e.name e*) | (e e*)"
}
fn list(checker: &mut Checker, term: &Term, items: &[Term], at: Position) -> Checked {
    let [head, operands @ ..] = items else {
        return Err(COMBINATION.reject(term.span, "`()` is no expression; the empty list is '()"));
    };
    let form = match checker.keyword(head) {
        Some(Keyword::Nil | Keyword::True | Keyword::False) => call(checker, head, operands, at),
        Some(keyword) => keyword_form(checker, keyword, term, operands, at),
        None if head.is_word("let") && checker.context.ask::<PlainLet>() == PlainLet::LetStar => {
            declarations::let_star(checker, term, operands, at)
        }
        None => call(checker, head, operands, at),
    }?;
    checker.meets(&COMBINATION, form)
}

fn call(checker: &mut Checker, head: &Term, arguments: &[Term], at: Position) -> Checked {
    if let (Some(name), [_]) = (["First", "Rest"].iter().find(|it| head.is_word(it)), arguments) {
        return Ok(Form::Strict(Operation::Get(checker.member(name)), checker.all(arguments, at)?));
    }
    let (operation, first) = match last_member(head) {
        Some((object, name)) => {
            (Operation::Invoke(checker.member(name)), dotted(checker, object, at)?)
        }
        None => (Operation::Call, expression(checker, head, at)?),
    };
    Ok(Form::Strict(operation, checker.after([first], arguments, at)?))
}

/// The parts before the last dot, and the name after it.
fn last_member(term: &Term) -> Option<(&[Term], &str)> {
    let Shape::Dotted(parts) = &term.shape else { return None };
    let (last, object) = parts.split_last()?;
    Some((object, last.word()?))
}

fn dotted(checker: &mut Checker, parts: &[Term], at: Position) -> Checked<Expression> {
    let [head, members @ ..] = parts else { return Err(Stop::stuck("a bare dot")) };
    let at = Position { depth: at.depth + members.len(), ..at };
    let object = expression(checker, head, at)?;
    members.iter().try_fold(object, |object, term| {
        Ok(Expression { span: head.span.to(term.span), form: member(checker, object, term, at)? })
    })
}

rule! {
    /// After a dot stands a member's name, or a list that starts with one. Keywords serve too.
    Static MEMBER = "sympl/member", section "21.4.1",
    "e ::= e.name | e.(name e*)"
}
fn member(checker: &mut Checker, object: Expression, term: &Term, at: Position) -> Checked {
    let called = term.items().and_then(<[Term]>::split_first);
    let (operation, arguments) = match (term.word(), called.map(|it| (it.0.word(), it.1))) {
        (Some(name), _) => (Operation::Get(checker.member(name)), &[][..]),
        (_, Some((Some(name), arguments))) => (Operation::Invoke(checker.member(name)), arguments),
        _ => return Err(expected(&MEMBER, term, "a member's name, or (name argument…)")),
    };
    let operands = checker.after([object], arguments, at)?;
    checker.meets(&MEMBER, Form::Strict(operation, operands))
}

const MANY: usize = usize::MAX;

fn keyword_form(
    checker: &mut Checker,
    keyword: Keyword,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    let (operation, counts) = match keyword {
        Keyword::Add => (Operation::Arithmetic(Operator::Add), 2..=2),
        Keyword::Subtract => (Operation::Arithmetic(Operator::Subtract), 2..=2),
        Keyword::Multiply => (Operation::Arithmetic(Operator::Multiply), 2..=2),
        Keyword::Divide => (Operation::Arithmetic(Operator::Divide), 2..=2),
        Keyword::Equal => (Operation::Equal, 2..=2),
        Keyword::NotEqual => (Operation::NotEqual, 2..=2),
        Keyword::Less => (Operation::Less, 2..=2),
        Keyword::Greater => (Operation::Greater, 2..=2),
        Keyword::Eq => (Operation::Eq, 2..=2),
        Keyword::Not => (Operation::Not, 1..=1),
        Keyword::Cons => (Operation::Cons, 2..=2),
        Keyword::List => (Operation::List, 0..=MANY),
        Keyword::Elt => (Operation::Index, 1..=MANY),
        Keyword::New => (Operation::New, 1..=MANY),
        _ => return special_form(checker, keyword, term, operands, at),
    };
    count(checker, term, operands, counts)?;
    Ok(Form::Strict(operation, checker.all(operands, at)?))
}

fn special_form(
    checker: &mut Checker,
    keyword: Keyword,
    term: &Term,
    operands: &[Term],
    at: Position,
) -> Checked {
    match keyword {
        Keyword::If => {
            count(checker, term, operands, 2..=3)?;
            let (test, then) = (checker.one(&operands[0], at)?, checker.one(&operands[1], at)?);
            Ok(Form::If(test, then, operands.get(2).map(|it| checker.one(it, at)).transpose()?))
        }
        Keyword::And | Keyword::Or => {
            count(checker, term, operands, 2..=2)?;
            let form = if keyword == Keyword::And { Form::And } else { Form::Or };
            Ok(form(checker.one(&operands[0], at)?, checker.one(&operands[1], at)?))
        }
        Keyword::Set => {
            count(checker, term, operands, 2..=2)?;
            set(checker, &operands[0], &operands[1], at)
        }
        Keyword::Block => Ok(Form::Block(body(checker, term, operands, at)?)),
        Keyword::LetStar => declarations::let_star(checker, term, operands, at),
        Keyword::Lambda => Ok(Form::Lambda(declarations::function(checker, term, operands, at)?)),
        Keyword::Defun => declarations::defun(checker, term, operands, at),
        Keyword::Import => declarations::import(checker, term, operands, at),
        Keyword::Loop => iteration::endless_loop(checker, term, operands, at),
        Keyword::For => iteration::for_loop(checker, term, operands, at),
        Keyword::Foreach => iteration::foreach_loop(checker, term, operands, at),
        Keyword::Break => exits::loop_exit(checker, Operation::Break, term, operands, at),
        Keyword::Continue => exits::loop_exit(checker, Operation::Continue, term, operands, at),
        Keyword::Return => exits::function_exit(checker, term, operands, at),
        Keyword::Throw => exits::throw(checker, term, operands, at),
        Keyword::Try => exits::try_form(checker, term, operands, at),
        _ => Err(exits::stray_clause(term)),
    }
}

rule! {
    /// Each keyword takes a set number of operands.
    Static OPERAND_COUNT = "sympl/operand-count", section "21.5",
    "2: + - * / = != < > eq and or cons set      1: not      2 or 3: if      \
     ≥ 1: elt new      ≤ 1: break return throw      0: continue"
}
pub(super) fn count(
    checker: &mut Checker,
    term: &Term,
    operands: &[Term],
    counts: RangeInclusive<usize>,
) -> Checked<()> {
    let wanted = match counts.clone().into_inner() {
        _ if counts.contains(&operands.len()) => return checker.meets(&OPERAND_COUNT, ()),
        (least, MANY) => format!("at least {least}"),
        (least, most) if least == most => least.to_string(),
        (least, most) => format!("{least} or {most}"),
    };
    let message = format!("the number of operands must be {wanted}, not {}", operands.len());
    Err(OPERAND_COUNT.reject(term.span, message))
}

rule! {
    /// The body of a function, block, let*, loop, catch or finally has at least one expression.
    Static BODY = "sympl/body", section "21.1",
    "body ::= e+"
}
pub(super) fn body(
    checker: &mut Checker,
    owner: &Term,
    terms: &[Term],
    at: Position,
) -> Checked<Body> {
    if terms.is_empty() && checker.context.ask::<EmptyBody>() != EmptyBody::Nil {
        return Err(empty_body(owner));
    }
    let body = checker.all(terms, at)?;
    checker.meets(&BODY, body)
}

pub(super) fn empty_body(owner: &Term) -> Stop {
    BODY.reject(owner.span, "this form needs at least one expression in its body")
}

rule! {
    /// A set changes a variable, a member or an element.
    Static PLACE = "sympl/place", section "21.5",
    "e ::= (set x e) | (set e.name e) | (set (elt e e*) e)"
}
fn set(checker: &mut Checker, place: &Term, value: &Term, at: Position) -> Checked {
    let form = if place.word().is_some() {
        let name = variable(checker, place)?;
        Form::Assign(checker.resolve(name, true)?, checker.one(value, at)?)
    } else if let Some((object, name)) = last_member(place).filter(|it| is_settable(checker, it.0))
    {
        let (object, name) = (dotted(checker, object, at)?, checker.member(name));
        Form::Strict(
            Operation::Set(name),
            checker.after([object], std::slice::from_ref(value), at)?,
        )
    } else if let Some(operands) = place.operands("elt") {
        Form::Strict(Operation::SetIndex, element_and_value(checker, place, operands, value, at)?)
    } else {
        return Err(expected(&PLACE, place, "a variable, object.member or (elt object index…)"));
    };
    checker.meets(&PLACE, form)
}

fn is_settable(checker: &mut Checker, object: &[Term]) -> bool {
    object.len() == 1 || checker.context.ask::<ChainedSet>() == ChainedSet::Allow
}

fn element_and_value(
    checker: &mut Checker,
    place: &Term,
    operands: &[Term],
    value: &Term,
    at: Position,
) -> Checked<Run<Expression>> {
    count(checker, place, operands, 1..=MANY)?;
    let element = operands.iter().map(|term| expression(checker, term, at));
    let element = element.collect::<Checked<Vec<_>>>()?;
    checker.after(element, std::slice::from_ref(value), at)
}
