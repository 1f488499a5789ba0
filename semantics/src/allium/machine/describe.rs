//! The state as traces show it.

use super::show::brief;
use super::{Control, Frame, Phase, State};
use crate::allium::statics::{Program, VariableId};
use crate::kernel::{Field, Sources, Span, Table, abbreviate};

pub fn position(state: &State) -> Option<Span> {
    let program = &state.program;
    match state.control {
        Control::Execute(statement) => Some(program[statement].span),
        Control::Evaluate(expression) => Some(program[expression].span),
        Control::Locate(place) => Some(program[place].span),
        _ => state.frames.last().map(|frame| summary(program, frame).1),
    }
}

pub fn fields(state: &State, sources: &Sources) -> Vec<Field> {
    let source = |span, width| abbreviate(sources.excerpt(span), width);
    let here = || position(state).map(|span| source(span, 60)).unwrap_or_default();
    let control = match &state.control {
        Control::Execute(_) | Control::Evaluate(_) => format!("{} ▷", here()),
        Control::Locate(_) => format!("&{} ▷", here()),
        Control::Return(value, of) => format!("{} ◁", brief(value, *of, &state.program)),
        Control::Done => "done ◁".to_owned(),
        Control::Break => "break ↑".to_owned(),
        Control::Continue => "continue ↑".to_owned(),
    };
    let mut fields = vec![Field::new("control", control)];
    let frames = state.frames.iter().rev().take(3).map(|frame| {
        let (role, span) = summary(&state.program, frame);
        format!("{role} {}", source(span, 16))
    });
    let frames = frames.collect::<Vec<_>>().join(" · ");
    fields.extend((!frames.is_empty()).then(|| Field::new("frames", frames)));
    let owned: Vec<_> = match state.running.last() {
        Some(&function) => {
            let (function, depth) = (&state.program[function], state.running.len());
            fields.push(Field::new("call", format!("{}, depth {depth}", function.name)));
            function.variables.iter().filter_map(|it| row(state, *it)).take(8).collect()
        }
        None => rows(state).take(8).collect(),
    };
    let bindings: Vec<_> = owned.iter().map(|[name, _, value]| format!("{name}={value}")).collect();
    fields.push(Field::new("variables", bindings.join(" ")));
    fields
}

pub fn variables(state: &State) -> Table {
    let rows = rows(state).map(Vec::from).collect();
    Table { title: "variables".into(), columns: &["name", "type", "value"], rows }
}

fn rows(state: &State) -> impl Iterator<Item = [String; 3]> {
    (0..state.cells.len() as u32).filter_map(|variable| row(state, VariableId(variable)))
}

fn row(state: &State, id: VariableId) -> Option<[String; 3]> {
    let (program, cell) = (&state.program, state.cells[id.0 as usize]?);
    let variable = &program[id];
    let value = brief(&state.heap[cell], variable.of, program);
    Some([variable.name.clone(), program[variable.of].name.clone(), value])
}

/// What the hole of a frame is to the text that the frame stands for.
fn summary(program: &Program, frame: &Frame) -> (&'static str, Span) {
    match frame {
        Frame::Rest(block, _) => ("rest of", program[*block].span),
        Frame::Statement(statement) => ("□ for", program[*statement].span),
        Frame::Body(statement) => ("body of", program[*statement].span),
        Frame::Update(statement) => ("update of", program[*statement].span),
        Frame::Call(Phase::Running, call) => ("body of", program[call.statement].span),
        Frame::Call(Phase::CopyingBack, call) => ("result of", program[call.statement].span),
        Frame::Call(_, call) => ("argument of", program[call.statement].span),
        Frame::First(expression) => ("□ starts", program[*expression].span),
        Frame::Second(expression, _) => ("□ ends", program[*expression].span),
        Frame::Items(expression, _) => ("item of", program[*expression].span),
        Frame::Place(place) => ("□ starts", program[*place].span),
        Frame::Index(place, _) => ("index of", program[*place].span),
        Frame::Default(_, place) => ("default of", program[*place].span),
        Frame::Convert(it) | Frame::Narrow(it) | Frame::Parts(it, _) => {
            ("convert", program[it.at].span)
        }
        Frame::Check(expression, _) => ("check", program[*expression].span),
    }
}
