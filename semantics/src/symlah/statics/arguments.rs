//! How many arguments each keyword takes, and of what form.

use crate::kernel::{Context, Stop, abbreviate};
use crate::rule;
use crate::symlah::questions::{BareExit, MixedLogic, ModulusOperands};
use crate::symlah::syntax::{Argument, Keyword, Statement};

/// What an argument must be.
#[derive(Clone, Copy)]
enum Form {
    Value,
    Reference,
    Name,
    Label,
    Range,
}

/// The forms that a keyword requires, and the form and greatest number of further arguments.
fn signature(keyword: Keyword) -> (&'static [Form], Form, usize) {
    use {Form::*, Keyword::*};
    const ANY: usize = usize::MAX;
    match keyword {
        Return | Last | Now | Whence => (&[], Value, 0),
        Exit => (&[], Value, 1),
        Count | Deref | Not | SquareRoot => (&[Value], Value, 0),
        And | Or | Add | Subtract | Multiply | Divide => (&[Value], Value, ANY),
        Equal | Greater | Less | GreaterOrEqual | LessOrEqual => (&[Value, Value], Value, 0),
        Mod | Modulus | Match | Split => (&[Value, Value], Value, 0),
        Output | Persist | Unique => (&[Name], Name, ANY),
        Relations => (&[Name], Name, 0),
        Assign => (&[Reference, Value], Value, ANY),
        Substitute => (&[Reference, Value], Value, 0),
        Discard => (&[Reference], Reference, ANY),
        Associate | Dissociate => (&[Reference, Reference], Reference, ANY),
        CallIf => (&[Value, Label], Label, 1),
        LinkIf => (&[Value, Value], Value, 1),
        ForEach => (&[Name, Value, Value], Value, 0),
        For => (&[Range, Value], Value, 0),
    }
}

rule! {
    /// A statement has as many arguments as its keyword takes, even if it is never reached.
    Static ARGUMENT_COUNT = "symlah/argument-count", section "Functions and program flow",
    "least(k) ≤ n ≤ most(k)  ⊢  <k a₁ … aₙ>"
}
pub(super) fn count(statement: &Statement, context: &mut Context) -> Result<(), Stop> {
    let (required, _, further) = signature(statement.keyword);
    let (least, given) = (required.len(), statement.arguments.len());
    let fits = match (statement.keyword, given) {
        (Keyword::Exit, 0) => context.ask::<BareExit>() == BareExit::Exit,
        (Keyword::Mod | Keyword::Modulus, 1 | 3..) => {
            context.ask::<ModulusOperands>() == ModulusOperands::Any
        }
        _ => given.checked_sub(least).is_some_and(|surplus| surplus <= further),
    };
    if !fits {
        return Err(ARGUMENT_COUNT.reject(statement.span, usage(statement)));
    }
    context.meet(&ARGUMENT_COUNT);
    Ok(())
}

fn usage(statement: &Statement) -> String {
    let (word, given) = (statement.keyword.word(), statement.arguments.len());
    let wanted = match signature(statement.keyword) {
        ([Form::Range, _], ..) => return "`for` takes a name, a range and a program".to_owned(),
        ([], _, 1) => "1".to_owned(),
        (required, _, 0) => required.len().to_string(),
        (required, _, 1) => format!("{} or {}", required.len(), required.len() + 1),
        (required, ..) => format!("{} or more", required.len()),
    };
    let plural = if wanted == "1" { "" } else { "s" };
    format!("`{word}` takes {wanted} argument{plural}, not {given}")
}

rule! {
    /// What a statement changes is no literal, and where it needs a name there is no selector
    /// or path.
    Static ARGUMENT_FORM = "symlah/argument-form", section "Functions and program flow",
    "each aᵢ has formᵢ(k)  ⊢  <k a₁ … aₙ>"
}
pub(super) fn forms(statement: &Statement, context: &mut Context) -> Result<(), Stop> {
    let (required, further, _) = signature(statement.keyword);
    let forms = required.iter().chain(std::iter::repeat(&further));
    for (argument, form) in statement.arguments.iter().zip(forms) {
        if let Some(wanted) = mismatch(argument, *form) {
            let (word, found) = (statement.keyword.word(), abbreviate(&argument.to_string(), 40));
            let message = format!("`{word}` needs {wanted} where it has {found}");
            return Err(ARGUMENT_FORM.reject(statement.span, message));
        }
    }
    context.meet(&ARGUMENT_FORM);
    Ok(())
}

fn mismatch(argument: &Argument, form: Form) -> Option<&'static str> {
    let (reference, is_plain) = (argument.reference(), argument.plain_name().is_some());
    match form {
        Form::Reference if reference.is_none() => Some("a variable"),
        Form::Name if !is_plain => Some("a plain name"),
        Form::Label if reference.is_some() && !is_plain => Some("a label"),
        Form::Range if is_plain || reference.is_none_or(|it| !it.path.is_empty()) => {
            Some("a name and a range")
        }
        _ => None,
    }
}

rule! {
    /// The variables of an `and` or an `or` may be some with a selector and some without.
    Static LOGIC_OPERANDS = "symlah/logic-operands", section "Decision-making",
    "⊢  <and x[i] y>"
}
pub(super) fn logic_operands(statement: &Statement, context: &mut Context) -> Result<(), Stop> {
    if !matches!(statement.keyword, Keyword::And | Keyword::Or) {
        return Ok(());
    }
    let variables = statement.arguments.iter().filter(|it| it.reference().is_some());
    let has = |plain: bool| variables.clone().any(|it| it.plain_name().is_some() == plain);
    if has(true) && has(false) && context.ask::<MixedLogic>() == MixedLogic::Reject {
        return Err(LOGIC_OPERANDS.reject(statement.span, "only some operands have a selector"));
    }
    context.meet(&LOGIC_OPERANDS);
    Ok(())
}
