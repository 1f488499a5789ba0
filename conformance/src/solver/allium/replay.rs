//! Runs on the reference, which alone can show that an operation fails.

use std::collections::BTreeMap;

use conform_reference::host::{Clock, Folder, MemoryStore, StandardHost};
use conform_reference::{Observer, drive};
use conform_semantics::allium::rules::conversions::CONVERT_FORMULA;
use conform_semantics::allium::rules::places::ELEMENT_GONE;
use conform_semantics::allium::statics::{
    Argument, Constant, Expression, ExpressionId, Form, FunctionId, Method, Node, Place, PlaceForm,
    PlaceId, Program, Shape, Statement, StatementForm, TypeId, VariableId,
};
use conform_semantics::allium::syntax::{Literal, Mode};
use conform_semantics::kernel::{
    Context, FileId, Limits, Machine, Readings, Rule, Sources, Span, Stop, abbreviate,
};

/// The steps of the program's own run, and of one call.
const PROGRAM_STEPS: u64 = 2_000_000;
const CALL_STEPS: u64 = 100_000;

/// A value to start a variable with.
#[derive(Clone, PartialEq)]
pub enum Concrete {
    Default,
    Constant(Constant),
    /// A typed reference to a cell of its own, which holds a default.
    Reference,
    /// So many parts, which are defaults unless they are listed.
    Parts(usize, BTreeMap<usize, Concrete>),
}

/// How a run ended.
pub enum Ending {
    Finished,
    Failed(Failure),
    Other,
}

pub struct Failure {
    pub at: Node,
    pub rule: &'static Rule,
    pub message: String,
    /// The variables that the failing operation uses, as they were then.
    pub values: Vec<String>,
}

pub struct Replayer<'program> {
    program: &'program Program,
    /// The program with the number of each node in place of its span, and of each variable in
    /// place of its name. Several operations can share one piece of text.
    numbered: Program,
}

const EXPRESSION: usize = 0;
const PLACE: usize = 1;
const FORMULA: usize = 2;

fn label(sort: usize, number: usize) -> Span {
    Span::new(FileId::default(), sort, number)
}

impl<'program> Replayer<'program> {
    pub fn new(program: &'program Program) -> Self {
        let mut numbered = program.clone();
        numbered.expressions.iter_mut().zip(0..).for_each(|(it, n)| it.span = label(EXPRESSION, n));
        numbered.places.iter_mut().zip(0..).for_each(|(it, n)| it.span = label(PLACE, n));
        numbered
            .variables
            .iter_mut()
            .zip(0..)
            .for_each(|(it, n): (_, u32)| it.name = n.to_string());
        for conversion in &program.conversions {
            let Method::Formula(formula) = conversion.method else { continue };
            for node in program.walk(Node::Expression(formula)) {
                if let Node::Expression(it) = node {
                    numbered[it].span = label(FORMULA, 0);
                }
            }
        }
        Self { program, numbered }
    }

    /// Runs the whole program.
    pub fn program(&self) -> Ending {
        self.run(self.numbered.clone(), PROGRAM_STEPS)
    }

    /// Calls a function with values for its parameters and for outer variables.
    pub fn call(&self, function: FunctionId, inputs: &[(VariableId, Concrete)]) -> Ending {
        let (mut program, span) = (self.numbered.clone(), label(FORMULA, 0));
        let mut values: BTreeMap<_, _> = inputs
            .iter()
            .map(|(it, value)| (*it, written(&mut program, self.program[*it].of, value)))
            .collect();
        let argument = |&(_, it): &(Mode, VariableId)| Argument {
            copy_back: None,
            value: values.remove(&it).unwrap_or(program[program[it].of].default),
        };
        let call = StatementForm::Call(
            function,
            program[function].parameters.iter().map(argument).collect(),
        );
        let forms =
            values.into_iter().map(|(it, value)| StatementForm::Declare(it, value)).chain([call]);
        let mut add = |form| Statement { form, span, rule: None }.add_to(&mut program);
        let statements = forms.map(&mut add).collect();
        program.main = add(StatementForm::Block(statements, Vec::new()));
        self.run(program, CALL_STEPS)
    }

    fn run(&self, program: Program, steps: u64) -> Ending {
        let (output, store) = (&mut std::io::sink(), &mut MemoryStore::default());
        let host =
            &mut StandardHost { output, files: &Folder("".into()), clock: Clock::System, store };
        let context = &mut Context::new(host, Limits::bounded(steps), Readings::default());
        let (mut machine, mut watcher) =
            (conform_semantics::allium::start(program), Watcher::default());
        let error = match drive(machine.as_mut(), context, &mut watcher) {
            Ok(()) => return Ending::Finished,
            Err(Stop::Failed(error)) if error.rule != &ELEMENT_GONE => error,
            Err(_) => return Ending::Other,
        };
        let span =
            if error.span.start as usize == FORMULA { watcher.converting } else { error.span };
        let at = match span.start as usize {
            PLACE => Node::Place(PlaceId(span.end)),
            _ => Node::Expression(ExpressionId(span.end)),
        };
        let values = self.values_at(at, machine.as_ref());
        Ending::Failed(Failure { at, rule: error.rule, message: error.message, values })
    }

    fn values_at(&self, at: Node, machine: &dyn Machine) -> Vec<String> {
        let rows = machine.tables(&Sources::default()).into_iter().flat_map(|table| table.rows);
        let values: BTreeMap<_, _> = rows.map(|mut row| (row.remove(0), row.pop())).collect();
        let mut shown = Vec::new();
        for node in self.program.walk(at) {
            if let Node::Place(place) = node
                && let PlaceForm::Variable(it) = self.program.root_of(place)
                && let Some(Some(value)) = values.get(&it.0.to_string())
            {
                let binding = format!("{} = {value}", self.program[it].name);
                shown.extend((shown.len() < 8 && !shown.contains(&binding)).then_some(binding));
            }
        }
        shown
    }

    /// A value as a program would write it, cut short if it is long.
    pub fn show(&self, of: TypeId, value: &Concrete) -> String {
        let (program, mut text) = (self.program, String::new());
        let default;
        let value = match (value, &program[program[of].default].form) {
            (Concrete::Default, Form::Constant(constant)) => {
                default = Concrete::Constant(constant.clone());
                &default
            }
            _ => value,
        };
        let (length, listed) = match value {
            Concrete::Reference => return "a reference to a default value".into(),
            Concrete::Constant(constant) => return literal(constant).to_string(),
            Concrete::Default => (program[of].length().unwrap_or(0) as usize, &BTreeMap::new()),
            Concrete::Parts(length, listed) => (*length, listed),
        };
        for position in 0..length {
            if text.len() > 40 {
                return format!("({}, … {length} in all)", abbreviate(&text, 60));
            }
            let part = listed.get(&position).unwrap_or(&Concrete::Default);
            text += if position == 0 { "" } else { ", " };
            text += &self.show(program[of].part(position).unwrap_or_default(), part);
        }
        format!("({text})")
    }
}

fn literal(constant: &Constant) -> Literal {
    match constant {
        Constant::Int(value) => Literal::Integer(*value),
        Constant::Dec(value) => Literal::Decimal(*value),
        Constant::Char(code) => Literal::Text(char::from(*code).into()),
        Constant::Bool(value) => Literal::Boolean(*value),
        Constant::Null => Literal::Null,
        Constant::Text(text) => Literal::Text(text.to_string()),
    }
}

/// An expression with this value.
fn written(program: &mut Program, of: TypeId, value: &Concrete) -> ExpressionId {
    let span = label(FORMULA, 0);
    let form = match value {
        Concrete::Default => return program[of].default,
        Concrete::Reference => {
            let Shape::Ref(Some(target)) = program[of].shape else { return program[of].default };
            let form = PlaceForm::Temporary(program[target].default);
            Form::Address(Place { form, of: target, span, rule: None }.add_to(program))
        }
        Concrete::Constant(constant) => Form::Constant(constant.clone()),
        Concrete::Parts(length, listed) => {
            let part = |position| {
                let of = program[of].part(position).unwrap_or_default();
                written(program, of, listed.get(&position).unwrap_or(&Concrete::Default))
            };
            Form::List((0..*length).map(part).collect())
        }
    };
    Expression { form, of, span, rule: None }.add_to(program)
}

/// Keeps the expression whose formula ran last, since a failure inside one points at the `tycon`.
#[derive(Default)]
struct Watcher {
    position: Option<Span>,
    converting: Span,
}

impl Observer for Watcher {
    fn before(&mut self, machine: &dyn Machine, _: &Context) -> Result<(), Stop> {
        self.position = machine.position();
        Ok(())
    }

    fn after(&mut self, rule: &'static Rule, _: &Context) -> Result<(), Stop> {
        if rule == &CONVERT_FORMULA {
            self.converting = self.position.unwrap_or_default();
        }
        Ok(())
    }
}
