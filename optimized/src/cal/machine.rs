//! The loop that runs instructions, and the ways into objects and arguments.

use std::rc::Rc;

use conform_semantics::cal::show::show;
use conform_semantics::cal::syntax::{self, Form, Id, Kind, Name};
use conform_semantics::kernel::{Context, Limit, Stop};

use super::cell::{Cell, Tag};
use super::code::{Address, Code, Instruction, Use};
use super::compiler::{Compiler, Task, items};
use super::heap::Heap;
use super::shapes::{Role, Shapes};
use super::values::Objects;

/// Why a line ends early.
pub enum Exit {
    /// The line prints this message, and the program goes on.
    Error(String),
    Limit(Limit),
}

impl From<Limit> for Box<Exit> {
    fn from(limit: Limit) -> Self {
        Box::new(Exit::Limit(limit))
    }
}

pub type Done<T = ()> = Result<T, Box<Exit>>;

#[cold]
pub fn raise<T>(message: impl Into<String>) -> Done<T> {
    Err(Box::new(Exit::Error(message.into())))
}

/// Where a body or an argument goes back to.
pub struct Frame {
    pub address: Address,
    pub scope: usize,
    /// What is done with a transient object that comes back.
    pub usage: Use,
}

pub struct Machine<'run, 'host> {
    pub source: &'run syntax::Code,
    pub context: &'run mut Context<'host>,
    pub code: Code,
    pub shapes: Shapes,
    pub heap: Heap,
    pub value: Cell,
    pub next: Address,
    pub scope: usize,
    program: usize,
    pub stack: Vec<Cell>,
    pub frames: Vec<Frame>,
    /// The texts and the lists of constants that have been made.
    pub literals: Vec<Cell>,
    /// The rows that round brackets have overwritten, each with its scope.
    pub trail: Vec<(usize, Name, Cell)>,
    /// Whether the program writes through a dot, so that an object can change while it runs.
    writes_members: bool,
}

impl<'run, 'host> Machine<'run, 'host> {
    pub fn new(
        source: &'run syntax::Code,
        lines: &[Id],
        context: &'run mut Context<'host>,
    ) -> Self {
        let (mut shapes, mut heap) = (Shapes::default(), Heap::default());
        let shape =
            shapes.add(Role::Program, Kind::Value, source.names().collect(), Rc::default(), true);
        let program = heap.start(shape, source.names().count());
        heap.cells.extend(source.names().map(|_| Cell::NIL));
        let writes_members = lines.iter().flat_map(|line| source.parts(*line)).any(|part| {
            matches!(source[part], Form::Substitute { target, .. } if matches!(source[target], Form::Member(..)))
        });
        Self {
            source,
            context,
            code: Code::default(),
            shapes,
            heap,
            value: Cell::NIL,
            next: 0,
            scope: program,
            program,
            stack: Vec::new(),
            frames: Vec::new(),
            literals: Vec::new(),
            trail: Vec::new(),
            writes_members,
        }
    }

    /// Runs a line, and prints its result or its error.
    pub fn line(&mut self, line: Id) -> Result<(), Stop> {
        self.next = self.compile(vec![Task::Evaluate(line, Use::Run)], Instruction::Return, false);
        let text = match self.step().and_then(|()| self.run()).map_err(|exit| *exit) {
            Ok(()) if matches!(self.source[line], Form::Substitute { .. } | Form::Mark(..)) => {
                return Ok(());
            }
            Ok(()) if self.value.tag() == Tag::NIL => "(E) undefined".to_owned(),
            Ok(()) => {
                let objects =
                    Objects { source: self.source, shapes: &self.shapes, heap: &self.heap };
                show(&objects, self.value, Some(self.context))?
            }
            Err(Exit::Limit(limit)) => return Err(limit.into()),
            Err(Exit::Error(message)) => {
                self.undo(0);
                self.stack.clear();
                self.frames.clear();
                self.scope = self.program;
                format!("(E) {message}")
            }
        };
        self.context.print(&(text + "\n"))
    }

    /// Compiles code for the scope in force.
    pub fn compile(&mut self, tasks: Vec<Task>, last: Instruction, is_temporary: bool) -> Address {
        let (code, shapes, scope) = (&mut self.code, &mut self.shapes, self.heap.shape(self.scope));
        Compiler { source: self.source, code, shapes, scope, is_temporary }.compile(tasks, last)
    }

    fn run(&mut self) -> Done {
        loop {
            self.next += 1;
            match self.code.instructions[self.next as usize - 1] {
                Instruction::Constant(value) => self.value = value,
                Instruction::Literal(position, list) => self.literal(position as usize, list),
                Instruction::Load(slot, usage) => {
                    self.read(self.heap.cells[self.scope + slot as usize], usage)?
                }
                Instruction::Push => self.stack.push(self.value),
                Instruction::Operate(operator) => {
                    let left = self.pop();
                    self.operate(operator, left, self.value)?;
                }
                Instruction::OperateWith(operator, right) => {
                    self.operate(operator, self.value, Cell::new(Tag::INTEGER, right as u64))?;
                }
                Instruction::OperateSection => {
                    let section = self.pop().position();
                    if let Role::Section(operator) =
                        self.shapes.layout(self.heap.shape(section)).role
                    {
                        self.operate(operator, self.heap.cells[section + 1], self.value)?;
                    }
                    self.leave();
                }
                Instruction::List(length) => self.list(length as usize),
                Instruction::Open => {
                    self.stack.push(Cell::new(Tag::INTEGER, self.trail.len() as u64))
                }
                Instruction::Close => {
                    let mark = self.pop().position();
                    self.undo(mark);
                }
                Instruction::Create(template) => self.create(template),
                Instruction::Section(shape) => {
                    let section = self.heap.start(shape, 1);
                    self.heap.cells.push(self.value);
                    self.value = Cell::new(Tag::OBJECT, section as u64);
                }
                Instruction::Apply(argument) => self.apply(argument as usize)?,
                Instruction::Force => self.force()?,
                Instruction::Member(name, usage) => self.member(name, usage)?,
                Instruction::Remember(name) => self.remember(name)?,
                Instruction::Mark(name, write) => self.mark(name, write),
                Instruction::Guard(name, slot) => {
                    self.guard(name, self.heap.cells[self.scope + slot as usize])?
                }
                Instruction::Store(name, slot, write) => self.store(name, slot, write)?,
                Instruction::GuardSymbol => self.guard_symbol()?,
                Instruction::StoreSymbol(write) => self.store_symbol(write)?,
                Instruction::GuardMember(name) => self.guard_member(name)?,
                Instruction::StoreMember(name, is_constant) => {
                    self.store_member(name, is_constant)?
                }
                Instruction::Widen(template, named) => self.widen(template, named)?,
                Instruction::Free(name) => self.free(name)?,
                Instruction::Raise(message) => {
                    return raise(&*self.code.messages[message as usize]);
                }
                Instruction::Return => match self.leave() {
                    None => return Ok(()),
                    Some(Use::Run) => self.settle()?,
                    Some(Use::Hold) => {}
                },
            }
        }
    }

    #[inline]
    pub fn pop(&mut self) -> Cell {
        self.stack.pop().unwrap_or(Cell::NIL)
    }

    /// Goes back to the caller, unless the line is at its end.
    #[inline]
    pub fn leave(&mut self) -> Option<Use> {
        let frame = self.frames.pop()?;
        (self.next, self.scope) = (frame.address, frame.scope);
        Some(frame.usage)
    }

    /// Gives what a row holds.
    #[inline(always)]
    pub fn read(&mut self, row: Cell, usage: Use) -> Done {
        self.value = row;
        if row.tag() == Tag::ARGUMENT {
            self.value = self.known(row);
            if self.value.tag() == Tag::ARGUMENT {
                let shape = self.heap.shape(row.position());
                let scope = match self.shapes.layout(shape).writes {
                    true => self.heap.copy(row.position(), shape),
                    false => row.position(),
                };
                return self.enter(scope, usage);
            }
        }
        if usage == Use::Run { self.settle() } else { Ok(()) }
    }

    /// The value of an argument, or the argument itself if it has to be evaluated.
    #[inline(always)]
    pub fn known(&self, row: Cell) -> Cell {
        match row.tag() {
            Tag::ARGUMENT => self.heap.cells[row.position() + self.heap.size(row.position())],
            _ => row,
        }
    }

    /// Runs the accumulator if it is a transient object.
    #[inline(always)]
    fn settle(&mut self) -> Done {
        let is_transient = self.value.tag() == Tag::OBJECT && {
            let shape = &self.shapes[self.heap.shape(self.value.position())];
            !shape.is_function && shape.kind != Kind::Lazy
        };
        if is_transient { self.start(self.value.position()) } else { Ok(()) }
    }

    /// Runs an object. It needs a copy of its table only if that could change meanwhile.
    pub fn start(&mut self, object: usize) -> Done {
        let shape = self.heap.shape(object);
        let may_change = self.writes_members || self.shapes.layout(shape).writes;
        let scope = if may_change { self.heap.copy(object, shape) } else { object };
        self.enter(scope, Use::Hold)
    }

    /// Runs the code of `scope` on its own table. Any position that is held elsewhere goes stale.
    #[inline(always)]
    pub fn enter(&mut self, scope: usize, usage: Use) -> Done {
        self.frames.push(Frame { address: self.next, scope: self.scope, usage });
        self.scope = scope;
        self.next = match self.shapes.layout(self.heap.shape(scope)).entry {
            Some(entry) => entry,
            None => self.compile_scope(),
        };
        self.step()
    }

    #[cold]
    fn compile_scope(&mut self) -> Address {
        let shape = self.heap.shape(self.scope);
        let tasks = match self.shapes.layout(shape).role {
            Role::Body(body) => items(self.source, body),
            Role::Argument(argument) => vec![Task::Evaluate(argument, Use::Hold)],
            Role::Program | Role::Section(_) => Vec::new(),
        };
        let entry = self.compile(tasks, Instruction::Return, false);
        *self.shapes.layout_mut(shape).entry.insert(entry)
    }

    #[inline(always)]
    pub fn step(&mut self) -> Done {
        self.context.steps += 1;
        if self.heap.is_full() || self.context.steps % 256 == 1 { self.pause() } else { Ok(()) }
    }

    #[cold]
    fn pause(&mut self) -> Done {
        if let Some(most) = self.context.limits.steps.filter(|most| self.context.steps > *most) {
            return Err(Limit::Steps(most).into());
        }
        if self.heap.is_full() {
            self.heap.collect(|mover| {
                let cells = self.stack.iter_mut().chain(&mut self.literals);
                cells.chain([&mut self.value]).for_each(|it| mover.cell(it));
                self.frames.iter_mut().for_each(|frame| mover.object(&mut frame.scope));
                for (scope, _, row) in &mut self.trail {
                    mover.object(scope);
                    mover.cell(row);
                }
                mover.object(&mut self.scope);
                mover.object(&mut self.program);
                self.stack.len() + self.literals.len() + self.frames.len() + self.trail.len()
            });
        }
        // The next collection needs room for a second copy.
        Ok(self.context.reserve(size_of_val(&*self.heap.cells))?)
    }
}
