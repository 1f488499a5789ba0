//! The state as traces show it.

use super::{Control, Exit, Frame, Phase, State, Value};
use crate::kernel::{Field, Sources, Span, Table, abbreviate};
use crate::sympl::library::{Object, Runtime, Scalar, View, show_atom};
use crate::sympl::statics::{Body, Function, Lexical, Operation, Operator, Place};

/// The text of the control, or else of what the first frame will do next.
pub fn position(state: &State) -> Option<Span> {
    let program = &state.program;
    let first = |mut body: Body| body.next();
    let site = match (state.control, state.frames.last()) {
        (Control::Evaluate(site), _) => Some(site),
        (Control::Leave(Exit::Throw(thrown)), _) => Some(thrown.site),
        (_, Some(&(Frame::Operands { site, .. } | Frame::Import(site, _)))) => Some(site),
        (_, Some(&(Frame::Sequence(body) | Frame::Loop(body) | Frame::Finally(body)))) => {
            first(body)
        }
        (_, Some(&Frame::For(id, _))) => Some(program.for_loops[id].test),
        (_, Some(&(Frame::ForeachSequence(foreach) | Frame::Foreach { foreach, .. }))) => {
            Some(program.foreach_loops[foreach].sequence)
        }
        (_, Some(&Frame::CatchType { handler, .. })) => Some(program.handlers[handler].class),
        (_, Some(&(Frame::If(site, _) | Frame::And(site) | Frame::Or(site)))) => Some(site),
        (_, Some(&(Frame::Assign(site, _) | Frame::Bind(site, _)))) => Some(site),
        _ => function(state).and_then(|function| first(function.body)),
    };
    site.map(|site| state.span(site))
}

pub fn fields(state: &State, sources: &Sources) -> Vec<Field> {
    let control = match state.control {
        Control::Evaluate(site) => {
            format!("{} ▷", abbreviate(sources.excerpt(state.span(site)), 60))
        }
        Control::Return(value) => format!("{} ◁", preview(state, value, DEPTH)),
        Control::Leave(exit) => format!("{} ↑", describe_exit(state, exit)),
    };
    let (mut frames, mut end) = (Vec::new(), state.operands.len());
    for frame in state.frames.iter().rev().take(4) {
        frames.push(describe_frame(state, *frame, &mut end));
    }
    let bindings: Vec<_> = locals(state).take(8).map(|binding| binding.join("=")).collect();
    let others = [("frames", frames.join(" · ")), ("variables", bindings.join(" "))];
    let others = others.into_iter().filter(|(_, value)| !value.is_empty());
    [("control", control)].into_iter().chain(others).map(|it| Field::new(it.0, it.1)).collect()
}

pub fn tables(state: &State) -> Vec<Table> {
    let globals = function(state).into_iter().flat_map(|it| state.program.globals_of(it.scope));
    let bound = globals.filter_map(|global| {
        let value = (*state.globals.get(global.index())?)?;
        Some(vec![state.program.globals[global].name.to_string(), preview(state, value, DEPTH)])
    });
    let mut globals: Vec<_> = bound.collect();
    globals.sort();
    let table =
        |title: &str, rows| Table { title: title.into(), columns: &["name", "value"], rows };
    vec![table("variables", locals(state).map(Vec::from).collect()), table("file scope", globals)]
}

fn function(state: &State) -> Option<&Function> {
    state.activation.function.map(|function| &state.program.functions[function])
}

fn locals(state: &State) -> impl Iterator<Item = [String; 2]> {
    let variables = (0..).zip(function(state).into_iter().flat_map(|it| &it.variables));
    variables.filter(|(_, variable)| !variable.name.is_empty()).map(|(slot, variable)| {
        [variable.name.to_string(), preview(state, state.read(Lexical::Local(slot)), DEPTH)]
    })
}

const DEPTH: usize = 2;
const ITEMS: usize = 5;

/// The start of a value's text, however large the value is.
fn preview(state: &State, mut value: Value, depth: usize) -> String {
    let start = |text: &[u16]| String::from_utf16_lossy(&text[..text.len().min(Field::WIDTH)]);
    match state.store.view(value) {
        View::Scalar(Scalar::Nil) => "nil".to_owned(),
        View::Function(arity) => format!("λ/{arity}"),
        View::Object(Object::String(text) | Object::Builder(text)) => format!("{:?}", start(text)),
        View::Cons(..) => {
            let mut parts = Vec::new();
            while let View::Cons(first, rest) = state.store.view(value) {
                if depth == 0 || parts.len() == ITEMS {
                    return format!(
                        "({}…)",
                        parts.iter().map(|it| format!("{it} ")).collect::<String>()
                    );
                }
                parts.push(preview(state, first, depth - 1));
                value = rest;
            }
            parts.extend((value != super::NIL).then(|| format!(". {}", preview(state, value, 0))));
            format!("({})", parts.join(" "))
        }
        _ => start(&show_atom(&state.store, value)),
    }
}

fn describe_exit(state: &State, exit: Exit) -> String {
    match exit {
        Exit::Break(value) => format!("break {}", preview(state, value, DEPTH)),
        Exit::Continue => "continue".to_owned(),
        Exit::Return(value) => format!("return {}", preview(state, value, DEPTH)),
        Exit::Throw(thrown) => {
            format!("throw {}", preview(state, Value::Reference(thrown.exception), 0))
        }
    }
}

/// A frame whose operands, if it has any, lie before `end`, which then moves to their start.
fn describe_frame(state: &State, frame: Frame, end: &mut usize) -> String {
    let text = match frame {
        Frame::Operands { operation, base, rest, .. } => {
            let values = &state.operands[base as usize..std::mem::replace(end, base as usize)];
            let shown = values.iter().take(3).map(|it| preview(state, *it, 1) + " ");
            let before: String = shown.chain((values.len() > 3).then(|| "… ".into())).collect();
            let after = if rest.is_empty() { "" } else { " …" };
            return format!("({} {before}□{after})", operation_name(state, operation));
        }
        Frame::Assign(_, Place::Global(global)) => {
            return format!("(set {} □)", state.program.globals[global].name);
        }
        Frame::Assign(..) => "(set … □)",
        Frame::Bind(..) => "(let* (… □) …)",
        Frame::Sequence(_) => "□; …",
        Frame::If(..) => "(if □ …)",
        Frame::And(_) => "(and □ …)",
        Frame::Or(_) => "(or □ …)",
        Frame::OrLast => "(or false □)",
        Frame::Call(_) => "call □",
        Frame::Loop(_) => "(loop □)",
        Frame::For(_, Phase::Test) => "(for test □)",
        Frame::For(_, Phase::Body) => "(for body □)",
        Frame::For(_, Phase::Steps) => "(for steps □)",
        Frame::ForeachSequence(_) => "(foreach (… □) …)",
        Frame::Foreach { .. } => "(foreach … □)",
        Frame::Catch(_) => "(try □ (catch …))",
        Frame::CatchType { .. } => "(catch (… □) …)",
        Frame::Finally(_) => "(try □ (finally …))",
        Frame::ThenGive(_) | Frame::ThenLeave(_) => "(finally □)",
        Frame::Import(..) => "(import □)",
        Frame::File(..) => "file □",
    };
    text.to_owned()
}

fn operation_name(state: &State, operation: Operation) -> String {
    let name = |name| &state.program.names[name].spelling;
    let text = match operation {
        Operation::Invoke(member) => return format!("invoke .{}", name(member)),
        Operation::Get(member) => return format!("get .{}", name(member)),
        Operation::Set(member) => return format!("set .{}", name(member)),
        Operation::Index => "elt",
        Operation::SetIndex => "set elt",
        Operation::Equal => "=",
        Operation::NotEqual => "!=",
        Operation::Less => "<",
        Operation::Greater => ">",
        Operation::Arithmetic(Operator::Add) => "+",
        Operation::Arithmetic(Operator::Subtract) => "-",
        Operation::Arithmetic(Operator::Multiply) => "*",
        Operation::Arithmetic(Operator::Divide) => "/",
        keyword => return format!("{keyword:?}").to_lowercase(),
    };
    text.to_owned()
}
