//! The loop around the threaded code, and every instruction in full.

use conform_semantics::kernel::{Context, Span, Stop};
use conform_semantics::symbolprose::rules::calls::UNKNOWN_GRAPH;
use conform_semantics::symbolprose::rules::graphs::{DEAD_END, EXHAUSTED};
use conform_semantics::symbolprose::statics::Program;

use super::code::{Code, Instruction, Operand, PARAMS, RESULT, Register};
use super::library::{self, Call, Function};
use super::list::List;
use super::select;
use super::value::Value;
use crate::threaded::Processor;

/// A register is a word, and the value at the same position. If the word is a NaN, that value
/// counts. Otherwise the word is a number, and the value owns nothing. So it is with every register
/// above those in use.
struct Machine<'run, 'host> {
    code: &'run Code,
    context: &'run mut Context<'host>,
    processor: Processor<Value>,
}

/// The result of a program.
pub fn run(
    code: &Code,
    program: &Program,
    input: Value,
    context: &mut Context,
) -> Result<Value, Stop> {
    let cells = select::cells(code);
    let processor = Processor::new(code.entries[Program::MAIN] as usize);
    let mut machine = Machine { code, context, processor };
    machine.set(PARAMS, input);
    loop {
        let at = machine.processor.run(&cells, machine.context)?;
        match code.instructions[at] {
            Instruction::Move(target, source) => {
                let value = machine.read(source);
                machine.set(target, value);
            }
            Instruction::Apply(target, function, operands) => {
                let value = machine.apply(function, at, operands)?;
                machine.set(target, value);
            }
            Instruction::List(target, count, first) => {
                let operands = &code.operands[first as usize..][..count as usize];
                let value = List::of(operands.iter().map(|operand| machine.read(*operand)));
                machine.set(target, value);
            }
            Instruction::Call(frame, graph) => machine.call(frame, graph as usize)?,
            Instruction::CallNamed(frame, name, scope) => {
                if let Some(graph) =
                    find(program, scope as usize, &machine.read(name), code.spans[at])?
                {
                    machine.call(frame, graph)?;
                } else {
                    let request = machine.take(frame + PARAMS);
                    let value = library::serve(&request, code.spans[at], machine.context)?;
                    machine.set(frame + RESULT, value);
                }
            }
            Instruction::Return(end) => {
                (PARAMS..end).filter(|it| *it != RESULT).for_each(|it| drop(machine.take(it)));
                machine.processor.leave();
            }
            Instruction::Jump(address) => {
                machine.processor.step(machine.context)?;
                machine.go_to(address);
            }
            Instruction::Begin(address) => machine.go_to(address),
            Instruction::Test(left, right, otherwise) => {
                if !machine.read(left).equals(&machine.read(right)) {
                    machine.go_to(otherwise);
                }
            }
            Instruction::TestOrder(wanted, left, right, otherwise) => {
                let holds = machine.apply(Function::AtMost, at, [left, right, right])?;
                if !holds.equals(&Value::truth(wanted)) {
                    machine.go_to(otherwise);
                }
            }
            Instruction::Stuck(graph, node) => {
                return Err(stuck(program, graph, node, code.spans[at]));
            }
            Instruction::Halt => return Ok(machine.take(RESULT)),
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
    fn read(&mut self, operand: Operand) -> Value {
        if operand.has(Operand::CONSTANT) {
            return self.code.constants[operand.position() as usize].clone();
        }
        match self.number(operand.position()) {
            Ok(number) => Value::number(number),
            Err(_) if operand.has(Operand::LAST) => self.take(operand.position()),
            Err(position) => self.processor.values[position].clone(),
        }
    }

    /// The number in a register, or else the position of its value.
    #[inline(always)]
    fn number(&self, register: Register) -> Result<f64, usize> {
        let position = self.processor.base + register as usize;
        let number = self.processor.words.get(position).map_or(0.0, |it| f64::from_bits(*it));
        if number.is_nan() { Err(position) } else { Ok(number) }
    }

    #[inline(always)]
    fn take(&mut self, register: Register) -> Value {
        self.number(register).map(Value::number).unwrap_or_else(|position| {
            self.processor.words[position] = 0;
            std::mem::replace(&mut self.processor.values[position], Value::Empty)
        })
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: Value) {
        let Processor { words, values, base, .. } = &mut self.processor;
        let position = *base + register as usize;
        if position >= values.len() {
            values.resize(position + 1, Value::Empty);
            words.resize(words.len().max(position + 1), 0);
        }
        words[position] =
            if let Value::Number(number) = value { number.get() } else { f64::NAN }.to_bits();
        values[position] = value;
    }

    fn go_to(&mut self, address: u32) {
        self.processor.next = address as usize;
    }

    fn call(&mut self, frame: Register, graph: usize) -> Result<(), Stop> {
        Ok(self.processor.call(self.code.entries[graph] as usize, frame as usize, self.context)?)
    }

    #[inline(always)]
    fn apply(
        &mut self,
        function: Function,
        at: usize,
        operands: [Operand; 3],
    ) -> Result<Value, Stop> {
        let arity = function.arity();
        let first = self.read(operands[0]);
        let second = if arity > 1 { self.read(operands[1]) } else { Value::Empty };
        let third = if arity > 2 { self.read(operands[2]) } else { Value::Empty };
        let call = Call { function, span: self.code.spans[at], context: self.context };
        let result = call.apply(first, second, third);
        self.context.reserve(0)?;
        result
    }
}
