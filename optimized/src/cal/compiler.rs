//! Expressions to instructions. A chain of operators can be of any length, so nothing recurses.

use std::rc::Rc;

use conform_semantics::cal::statics::{Summary, marked_name, parameters};
use conform_semantics::cal::syntax::{self, Access, Form, Id, Items, Kind, Name};

use super::cell::Cell;
use super::code::{Address, Argument, Code, Instruction, Slot, Template, Use, Write};
use super::shapes::{Role, Shapes};
use super::values::constant;

/// The most parts of an argument that is computed as soon as it is passed.
pub const MOST_ARITHMETIC: usize = 8;

/// What is left to do.
#[derive(Clone, Copy)]
pub enum Task {
    Evaluate(Id, Use),
    Emit(Instruction),
    /// From here on, writes are temporary or not.
    Temporary(bool),
}

pub struct Compiler<'run> {
    pub source: &'run syntax::Code,
    pub code: &'run mut Code,
    pub shapes: &'run mut Shapes,
    /// The shape of the scope that the code runs in.
    pub scope: u32,
    pub is_temporary: bool,
}

/// The items of a body, the last of which gives its value.
pub fn items(source: &syntax::Code, body: Id) -> Vec<Task> {
    let items = (0..).map_while(|position| source.item(body, position));
    let tasks: Vec<_> = items.map(|item| Task::Evaluate(item, Use::Run)).collect();
    if tasks.is_empty() { vec![Task::Emit(Instruction::Constant(Cell::NIL))] } else { tasks }
}

impl Compiler<'_> {
    /// Compiles tasks and then `last`, and gives the first address.
    pub fn compile(mut self, mut tasks: Vec<Task>, last: Instruction) -> Address {
        let entry = self.code.instructions.len() as Address;
        tasks.reverse();
        while let Some(task) = tasks.pop() {
            match task {
                Task::Emit(instruction) => self.code.instructions.push(instruction),
                Task::Temporary(is_temporary) => self.is_temporary = is_temporary,
                Task::Evaluate(expression, usage) => {
                    tasks.extend(self.expand(expression, usage).into_iter().rev())
                }
            }
        }
        self.code.instructions.push(last);
        entry
    }

    /// The slot of a name, or 0 for `_`.
    fn slot(&self, name: Name) -> Slot {
        self.shapes.layout(self.scope).slot(name).unwrap_or(0)
    }

    fn leaf(&self, expression: Id, usage: Use) -> Option<Instruction> {
        match self.source[expression] {
            Form::Name(name) if name != Name::NIL => {
                Some(Instruction::Load(self.slot(name), usage))
            }
            ref form => constant(form).map(Instruction::Constant),
        }
    }

    fn literal(&mut self, expression: Id) -> Vec<Task> {
        self.code.literals += 1;
        vec![Task::Emit(Instruction::Literal(self.code.literals - 1, expression))]
    }

    fn expand(&mut self, expression: Id, usage: Use) -> Vec<Task> {
        use Task::{Emit, Evaluate};
        let run = |operand| Evaluate(operand, Use::Run);
        match self.source[expression] {
            Form::Integer(_) | Form::Float(_) | Form::Symbol(_) | Form::Name(_) => {
                self.leaf(expression, usage).map(Emit).into_iter().collect()
            }
            Form::Text(_) => self.literal(expression),
            Form::List(ref items)
                if items.all.iter().all(|it| constant(&self.source[*it]).is_some()) =>
            {
                self.literal(expression)
            }
            Form::List(ref items) => {
                let elements = items.all.iter().flat_map(|it| [run(*it), Emit(Instruction::Push)]);
                self.scoped(
                    items,
                    elements.chain([Emit(Instruction::List(items.all.len() as u32))]),
                )
            }
            Form::Bracket(Kind::Value, ref own) => self.scoped(own, items(self.source, expression)),
            Form::Bracket(..) => {
                vec![Emit(Instruction::Create(self.template(expression, Vec::new())))]
            }
            Form::Section(_, operator, operand) => {
                let shape = self.shapes.add(
                    Role::Section(operator),
                    Kind::Value,
                    Box::default(),
                    Rc::default(),
                    false,
                );
                vec![run(operand), Emit(Instruction::Section(shape))]
            }
            Form::Operation(operator, left, right) => match self.source[right] {
                Form::Integer(number) => {
                    vec![run(left), Emit(Instruction::OperateWith(operator, number))]
                }
                _ => vec![
                    run(left),
                    Emit(Instruction::Push),
                    run(right),
                    Emit(Instruction::Operate(operator)),
                ],
            },
            Form::Apply(function, argument) => vec![run(function), Emit(self.argument(argument))],
            Form::Force(operand) => vec![run(operand), Emit(Instruction::Force)],
            Form::Member(owner, name) => {
                vec![self.owner(owner), Emit(Instruction::Member(name, usage))]
            }
            Form::Mark(access, operand) => vec![match self.source[operand] {
                Form::Name(name) => Emit(Instruction::Mark(name, self.write(access, false))),
                _ => self.not_a_symbol(operand),
            }],
            Form::Substitute { target, value, constant } => {
                self.substitution(target, run(value), constant)
            }
            Form::Bind(..) => self.binding(expression),
            Form::Free(name, operand) => vec![run(operand), Emit(Instruction::Free(name))],
        }
    }

    fn scoped(&self, items: &Items, tasks: impl IntoIterator<Item = Task>) -> Vec<Task> {
        let open = [Task::Emit(Instruction::Open), Task::Temporary(true)];
        let close = [Task::Temporary(self.is_temporary), Task::Emit(Instruction::Close)];
        let count = if items.writes { 2 } else { 0 };
        open.into_iter().take(count).chain(tasks).chain(close.into_iter().take(count)).collect()
    }

    fn raise(&mut self, message: String) -> Task {
        self.code.messages.push(message);
        Task::Emit(Instruction::Raise(self.code.messages.len() as u32 - 1))
    }

    fn not_a_symbol(&mut self, operand: Id) -> Task {
        self.raise(format!("{} is not a symbol", self.source.print(operand)))
    }

    fn owner(&mut self, owner: Id) -> Task {
        match self.source[owner] {
            Form::Integer(_) | Form::Float(_) | Form::Text(_) | Form::List(_) => {
                self.raise(format!("{} is a literal value", self.source.print(owner)))
            }
            _ => Task::Evaluate(owner, Use::Hold),
        }
    }

    fn write(&self, access: Access, is_constant: bool) -> Write {
        Write { access, is_constant, is_temporary: self.is_temporary }
    }

    fn substitution(&mut self, target: Id, value: Task, is_constant: bool) -> Vec<Task> {
        use Instruction::{
            Constant, Guard, GuardMember, GuardSymbol, Store, StoreMember, StoreSymbol,
        };
        use Task::Emit;
        match (marked_name(self.source, target), &self.source[target]) {
            (Some((Name::NIL, _)), _) => vec![value, Emit(Constant(Cell::NIL))],
            (Some((name, mark)), _) => {
                let (slot, write) =
                    (self.slot(name), self.write(mark.unwrap_or_default(), is_constant));
                vec![Emit(Guard(name, slot)), value, Emit(Store(name, slot, write))]
            }
            (_, &Form::Member(owner, name)) => {
                vec![
                    self.owner(owner),
                    Emit(GuardMember(name)),
                    value,
                    Emit(StoreMember(name, is_constant)),
                ]
            }
            (_, &Form::Force(operand)) => {
                let store = StoreSymbol(self.write(Access::Public, is_constant));
                vec![Task::Evaluate(operand, Use::Run), Emit(GuardSymbol), value, Emit(store)]
            }
            (_, &Form::Mark(_, operand)) => vec![self.not_a_symbol(operand)],
            (_, Form::Symbol(_)) => {
                vec![self.raise("invalid substitution for a symbol object".into())]
            }
            _ => vec![self.raise("invalid substitution".into())],
        }
    }

    fn binding(&mut self, expression: Id) -> Vec<Task> {
        let (names, body) = parameters(self.source, expression);
        let guarded = names.iter().filter(|name| **name != Name::NIL);
        let mut tasks: Vec<_> =
            guarded.map(|it| Task::Emit(Instruction::Guard(*it, self.slot(*it)))).collect();
        let opens = matches!(self.source[body], Form::Name(name) if name != Name::NIL && !names.contains(&name));
        let template = self.template(body, names);
        match self.source[body] {
            Form::Name(name) if opens => {
                tasks.push(Task::Emit(Instruction::Widen(template, Some((name, self.slot(name))))));
            }
            Form::Free(..) => {
                tasks.extend([
                    Task::Evaluate(body, Use::Run),
                    Task::Emit(Instruction::Widen(template, None)),
                ]);
            }
            _ => tasks.push(Task::Emit(Instruction::Create(template))),
        }
        tasks
    }

    fn holds(&self, expression: Id, test: fn(&Form) -> bool) -> bool {
        self.source.parts(expression).any(|part| test(&self.source[part]))
    }

    fn template(&mut self, body: Id, parameters: Vec<Name>) -> u32 {
        let kind = if let Form::Bracket(kind, _) = self.source[body] { kind } else { Kind::Value };
        let writes =
            self.holds(body, |form| matches!(form, Form::Substitute { .. } | Form::Mark(..)));
        let template = self.capture(Role::Body(body), body, kind, parameters, writes);
        self.code.templates.push(template);
        self.code.templates.len() as u32 - 1
    }

    fn capture(
        &mut self,
        role: Role,
        body: Id,
        kind: Kind,
        parameters: Vec<Name>,
        writes: bool,
    ) -> Template {
        let summary = Summary::of(self.source, body);
        let mut names = [&summary.mentions[..], &parameters].concat();
        names.retain(|name| *name != Name::NIL);
        names.sort_unstable();
        names.dedup();
        let source =
            |name: &Name| summary.mentions.binary_search(name).map_or(0, |_| self.slot(*name));
        let sources = names.iter().map(source).collect();
        let bare = self.shapes.add(role, kind, names.into(), summary.into(), writes);
        Template { shape: self.shapes.with_parameters(bare, &parameters), sources, parameters }
    }

    fn argument(&mut self, expression: Id) -> Instruction {
        let bare = self.source.ungrouped(expression);
        // A mark outside any bracket stays in the snapshot for later uses; all else is undone.
        let writes = self.holds(
            bare,
            |it| matches!(it, Form::Bracket(_, items) | Form::List(items) if items.writes),
        );
        let name = match self.source[bare] {
            Form::Name(name) if name != Name::NIL => Some(self.slot(name)),
            _ => None,
        };
        let argument = Argument {
            expression,
            template: self.capture(Role::Argument(bare), bare, Kind::Value, Vec::new(), writes),
            name,
            arithmetic: self.arithmetic(bare),
            is_temporary: self.is_temporary,
            at_once: None,
        };
        self.code.arguments.push(argument);
        Instruction::Apply(self.code.arguments.len() as u32 - 1)
    }

    /// The parts of an expression lie in postfix order already.
    fn arithmetic(&self, expression: Id) -> Option<Box<[Instruction]>> {
        let parts =
            self.source.parts(expression).filter(|part| self.source.ungrouped(*part) == *part);
        let instruction = |part: Id| match self.source[part] {
            Form::Operation(operator, ..) => Some(Instruction::Operate(operator)),
            _ => self.leaf(part, Use::Run),
        };
        let all: Box<[_]> =
            parts.take(MOST_ARITHMETIC + 1).map(instruction).collect::<Option<_>>()?;
        (all.len() <= MOST_ARITHMETIC).then_some(all)
    }
}
