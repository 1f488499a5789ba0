//! The loop that runs instructions.

use conform_semantics::kernel::{Context, Limit, Span, Stop};
use conform_semantics::symbolprose::rules::calls::UNKNOWN_GRAPH;
use conform_semantics::symbolprose::rules::graphs::{DEAD_END, EXHAUSTED};
use conform_semantics::symbolprose::statics::Program;

use super::code::{Code, Instruction, Operand, Register};
use super::library::{self, Call, Function};
use super::list::List;
use super::value::Value;

/// The most steps between two looks at the limits. Whatever can double a value looks by itself.
const BATCH: u64 = 256;

/// Where a call goes back to.
struct Caller {
    address: usize,
    base: usize,
    target: Register,
}

struct Machine<'run, 'host> {
    code: &'run Code,
    context: &'run mut Context<'host>,
    /// The registers of all calls. Those from `top` on hold no list or text.
    registers: Vec<Value>,
    base: usize,
    top: usize,
    callers: Vec<Caller>,
    /// The steps until the limits are next looked at.
    fuel: u64,
}

/// The result of a program.
pub fn run(
    code: &Code,
    program: &Program,
    input: Value,
    context: &mut Context,
) -> Result<Value, Stop> {
    let (registers, callers) = (Vec::new(), Vec::new());
    let mut machine = Machine { code, context, registers, base: 0, top: 0, callers, fuel: 0 };
    let mut next = machine.enter(Program::MAIN, input)?;
    loop {
        let at = next;
        next += 1;
        match code.instructions[at] {
            Instruction::Move(target, source) => {
                let value = machine.take(source);
                machine.set(target, value);
            }
            Instruction::Add(target, left, right) => {
                machine.compute(Function::Add, at, target, [left, right], |x, y| x + y)?;
            }
            Instruction::Subtract(target, left, right) => {
                machine.compute(Function::Subtract, at, target, [left, right], |x, y| x - y)?;
            }
            Instruction::Multiply(target, left, right) => {
                machine
                    .compute(Function::Multiply, at, target, [left, right], |x, y| x * y + 0.0)?;
            }
            Instruction::Divide(target, left, right) => {
                machine.compute(Function::Divide, at, target, [left, right], |x, y| x / y + 0.0)?;
            }
            Instruction::Remainder(target, left, right) => {
                let compute = |x, y| library::remainder(x, y) + 0.0;
                machine.compute(Function::Remainder, at, target, [left, right], compute)?;
            }
            Instruction::First(target, list) => {
                let value = match machine.read(list) {
                    Value::List(list) => list.get(0).unwrap_or(Value::Empty),
                    _ => machine.apply(Function::First, at, &[list])?,
                };
                machine.set(target, value);
            }
            Instruction::Apply(target, function, first) => {
                let value = machine.apply(
                    function,
                    at,
                    &code.operands[first as usize..][..function.arity()],
                )?;
                machine.set(target, value);
            }
            Instruction::List(target, count, first) => {
                let operands = &code.operands[first as usize..][..count as usize];
                let value = List::of(operands.iter().map(|operand| machine.take(*operand)));
                machine.set(target, value);
            }
            Instruction::Call(target, graph, argument) => {
                let argument = machine.take(argument);
                machine.callers.push(Caller { address: next, base: machine.base, target });
                next = machine.enter(graph as usize, argument)?;
            }
            Instruction::CallNamed(target, name, argument, scope) => {
                let (name, argument) = (machine.take(name), machine.take(argument));
                if let Some(graph) = find(program, scope as usize, &name, code.spans[at])? {
                    machine.callers.push(Caller { address: next, base: machine.base, target });
                    next = machine.enter(graph, argument)?;
                } else {
                    let value = library::serve(&argument, code.spans[at], machine.context)?;
                    machine.set(target, value);
                }
            }
            Instruction::Return(result) => {
                let result = machine.take(Operand(result.0 | Operand::LAST));
                let Some(caller) = machine.callers.pop() else { return Ok(result) };
                machine.leave(caller.base);
                machine.set(caller.target, result);
                next = caller.address;
            }
            Instruction::Jump(address) => {
                machine.step()?;
                next = address as usize;
            }
            Instruction::Test(left, right, otherwise) => {
                if !machine.read(left).equals(machine.read(right)) {
                    next = otherwise as usize;
                }
            }
            Instruction::TestOrder(wanted, left, right, otherwise) => {
                let holds = match (machine.read(left), machine.read(right)) {
                    (Value::Number(left), Value::Number(right)) => left <= right,
                    _ => matches!(
                        machine.apply(Function::AtMost, at, &[left, right])?,
                        Value::Truth(true)
                    ),
                };
                if holds != wanted {
                    next = otherwise as usize;
                }
            }
            Instruction::Stuck(graph, node) => {
                return Err(stuck(program, graph, node, code.spans[at]));
            }
        }
    }
}

/// The graph that a name stands for, or none if it stands for the library.
fn find(program: &Program, scope: usize, name: &Value, span: Span) -> Result<Option<usize>, Stop> {
    let leaf = name.leaf();
    match leaf.as_ref().and_then(|leaf| program.visible(Some(scope), leaf)) {
        None if !leaf.is_some_and(|leaf| leaf.is_atom("stdlib")) => {
            Err(UNKNOWN_GRAPH.fail(span, format!("no graph named {name} is visible here")))
        }
        graph => Ok(graph),
    }
}

fn stuck(program: &Program, graph: u32, node: u32, span: Span) -> Stop {
    let node = &program.graphs[graph as usize].nodes[node as usize];
    match node.edges.is_empty() {
        true => DEAD_END.fail(span, format!("no edge leaves {}", node.name)),
        false => EXHAUSTED.fail(span, format!("every edge from {} has failed", node.name)),
    }
}

impl Machine<'_, '_> {
    #[inline(always)]
    fn read(&self, operand: Operand) -> &Value {
        match operand.has(Operand::CONSTANT) {
            true => &self.code.constants[operand.position()],
            false => &self.registers[self.base + operand.position()],
        }
    }

    #[inline(always)]
    fn take(&mut self, operand: Operand) -> Value {
        match self.read(operand) {
            Value::Number(number) => Value::Number(*number),
            _ if operand.has(Operand::LAST) => {
                std::mem::replace(&mut self.registers[self.base + operand.position()], Value::Empty)
            }
            value => value.clone(),
        }
    }

    #[inline(always)]
    fn set(&mut self, target: Register, value: Value) {
        put(&mut self.registers[self.base + target as usize], value);
    }

    /// `compute` must not give negative zero for operands that are not.
    #[inline(always)]
    fn compute(
        &mut self,
        function: Function,
        at: usize,
        target: Register,
        operands: [Operand; 2],
        compute: impl Fn(f64, f64) -> f64,
    ) -> Result<(), Stop> {
        if let (Value::Number(left), Value::Number(right)) =
            (self.read(operands[0]), self.read(operands[1]))
        {
            self.set(target, Value::Number(compute(*left, *right)));
        } else {
            let value = self.apply(function, at, &operands)?;
            self.set(target, value);
        }
        Ok(())
    }

    #[inline(never)]
    fn apply(
        &mut self,
        function: Function,
        at: usize,
        operands: &[Operand],
    ) -> Result<Value, Stop> {
        let arguments =
            [0, 1, 2].map(|it| operands.get(it).map_or(Value::Empty, |it| self.take(*it)));
        let result =
            Call { function, span: self.code.spans[at], context: self.context }.apply(arguments);
        self.context.reserve(0)?;
        result
    }

    /// Starts a call, and gives its first address.
    #[inline(always)]
    fn enter(&mut self, graph: usize, argument: Value) -> Result<usize, Limit> {
        self.step()?;
        let routine = &self.code.graphs[graph];
        (self.base, self.top) = (self.top, self.top + routine.registers);
        if self.top > self.registers.len() {
            self.grow()?;
        }
        self.set(0, argument);
        routine.initial.iter().for_each(|(register, value)| self.set(*register, value.clone()));
        Ok(routine.entry as usize)
    }

    #[cold]
    fn grow(&mut self) -> Result<(), Limit> {
        self.registers.resize(self.top, Value::Empty);
        self.context.reserve(0)
    }

    #[inline(always)]
    fn leave(&mut self, base: usize) {
        for register in &mut self.registers[self.base..self.top] {
            if !is_plain(register) {
                *register = Value::Empty;
            }
        }
        (self.base, self.top) = (base, self.base);
    }

    #[inline(always)]
    fn step(&mut self) -> Result<(), Limit> {
        if self.fuel == 0 {
            self.refuel()?;
        }
        self.fuel -= 1;
        Ok(())
    }

    #[cold]
    fn refuel(&mut self) -> Result<(), Limit> {
        let most = self.context.limits.steps.unwrap_or(u64::MAX);
        self.fuel = BATCH.min(most - self.context.steps);
        self.context.steps += self.fuel;
        if self.fuel == 0 { Err(Limit::Steps(most)) } else { self.context.reserve(0) }
    }
}

#[inline(always)]
fn is_plain(value: &Value) -> bool {
    matches!(value, Value::Number(_) | Value::Truth(_) | Value::Empty)
}

/// Stores a value without calling out to drop one that owns nothing.
#[inline(always)]
fn put(register: &mut Value, value: Value) {
    if is_plain(register) {
        std::mem::forget(std::mem::replace(register, value));
    } else {
        *register = value;
    }
}
