//! Graphs to instructions.

use conform_semantics::kernel::Span;
use conform_semantics::symbolprose::statics::{self, Edge, Form, Graph, Program};
use conform_semantics::symbolprose::text::Leaf;

use super::code::{Address, Code, Instruction, Operand, Register, Routine};
use super::library::Function;
use super::list::List;
use super::value::Value;

pub fn compile(program: &Program) -> Code {
    let mut code = Code::default();
    for graph in 0..program.graphs.len() {
        let variables = program.graphs[graph].variables.len();
        let compiler = Compiler {
            program,
            graph,
            code: &mut code,
            is_assigned: assigned(&program.graphs[graph]),
            is_set: vec![false; variables],
            needs_initial: vec![false; variables],
            next: variables as Register,
            registers: variables,
        };
        let routine = compiler.routine();
        code.graphs.push(routine);
    }
    code
}

/// The variable of a graph that stands for the library wherever it is called, if one does.
pub fn library_variable(program: &Program, graph: usize) -> Option<usize> {
    let (name, own) = (Leaf::atom("stdlib"), &program.graphs[graph]);
    let variable = own.variables.iter().position(|variable| *variable == name)?;
    (!assigned(own)[variable] && program.visible(Some(graph), &name).is_none()).then_some(variable)
}

/// For each variable, whether it can hold anything but its own name.
fn assigned(graph: &Graph) -> Vec<bool> {
    let mut is_assigned = vec![false; graph.variables.len()];
    (is_assigned[Graph::PARAMS], is_assigned[Graph::RESULT]) = (true, true);
    for (_, instruction) in
        graph.nodes.iter().flat_map(|it| &it.edges).flat_map(|it| &it.instructions)
    {
        if let statics::Instruction::Assign { variable, .. } = *instruction {
            is_assigned[variable] = true;
        }
    }
    is_assigned
}

/// What a call comes to before it runs.
enum Callee<'program> {
    Graph(usize),
    Function(Function, &'program [usize]),
    Unknown,
}

struct Compiler<'run> {
    program: &'run Program,
    graph: usize,
    code: &'run mut Code,
    is_assigned: Vec<bool>,
    /// Whether the edge at hand has assigned each variable.
    is_set: Vec<bool>,
    needs_initial: Vec<bool>,
    /// The first free register.
    next: Register,
    registers: usize,
}

impl<'run> Compiler<'run> {
    fn routine(mut self) -> Routine {
        let graph = &self.program.graphs[self.graph];
        let mut starts = Vec::new();
        for (position, node) in graph.nodes.iter().enumerate() {
            starts.push(self.here());
            if position != Graph::END {
                node.edges.iter().for_each(|edge| self.edge(edge));
                let span = node.edges.last().map_or(graph.span, |edge| edge.span);
                self.emit(Instruction::Stuck(self.graph as u32, position as u32), span);
            }
        }
        for instruction in &mut self.code.instructions[starts[Graph::BEGIN] as usize..] {
            if let Instruction::Jump(node) = instruction {
                *node = starts[*node as usize];
            }
        }
        let unset = (Graph::RESULT..graph.variables.len()).filter(|it| self.needs_initial[*it]);
        let initial = unset.map(|variable| match variable {
            Graph::RESULT => (variable as Register, Value::of_leaf(&Leaf::atom("NIL"))),
            _ => (variable as Register, Value::of_leaf(&graph.variables[variable])),
        });
        Routine {
            entry: starts[Graph::BEGIN],
            registers: self.registers,
            initial: initial.collect(),
        }
    }

    fn edge(&mut self, edge: &Edge) {
        let (mut tests, mut set) = (Vec::new(), Vec::new());
        for (span, instruction) in &edge.instructions {
            let free = self.next;
            match *instruction {
                statics::Instruction::Assign { variable, value } => {
                    self.compute(variable as Register, value);
                    self.is_set[variable] = true;
                    set.push(variable);
                }
                statics::Instruction::Test(left, right) => {
                    let test = self.test(left, right);
                    tests.push(self.code.instructions.len());
                    self.emit(test, *span);
                }
            }
            self.next = free;
        }
        let last = match edge.target {
            Graph::END => Instruction::Return(self.variable(Graph::RESULT)),
            node => Instruction::Jump(node as Address),
        };
        self.emit(last, edge.target_span);
        set.into_iter().for_each(|variable| self.is_set[variable] = false);
        let next_edge = self.here();
        for test in tests {
            if let Instruction::Test(.., otherwise) | Instruction::TestOrder(.., otherwise) =
                &mut self.code.instructions[test]
            {
                *otherwise = next_edge;
            }
        }
    }

    fn test(&mut self, left: usize, right: usize) -> Instruction {
        if let Form::Constant(leaf) = &self.program.expressions[right].form
            && let Value::Truth(wanted) = Value::of_leaf(leaf)
            && let Callee::Function(Function::AtMost, &[low, high]) = self.callee(left)
        {
            return Instruction::TestOrder(wanted, self.operand(low), self.operand(high), 0);
        }
        Instruction::Test(self.operand(left), self.operand(right), 0)
    }

    /// The value of a name or a string, if it is the same in every run.
    fn fixed_leaf(&self, expression: usize) -> Option<&'run Leaf> {
        match &self.program.expressions[expression].form {
            Form::Constant(leaf) => Some(leaf),
            Form::Atom(variable) if !self.is_assigned[*variable] => {
                Some(&self.program.graphs[self.graph].variables[*variable])
            }
            _ => None,
        }
    }

    fn callee(&self, call: usize) -> Callee<'run> {
        let form = |expression: usize| &self.program.expressions[expression].form;
        let &Form::Run([_, name, request]) = form(call) else { return Callee::Unknown };
        let Some(name) = self.fixed_leaf(name) else { return Callee::Unknown };
        if let Some(graph) = self.program.visible(Some(self.graph), name) {
            return Callee::Graph(graph);
        }
        if name.is_atom("stdlib")
            && let Form::List(items) = form(request)
            && let Some((head, arguments)) = items.split_first()
            && let Form::Constant(head) = form(*head)
            && let Some((function, arity)) = Function::named(&head.text)
            && arity == arguments.len()
        {
            return Callee::Function(function, arguments);
        }
        Callee::Unknown
    }

    fn variable(&mut self, variable: usize) -> Operand {
        self.needs_initial[variable] |= !self.is_set[variable];
        Operand(variable as u32)
    }

    /// No expression assigns, so a variable can be read where it is, however late.
    fn operand(&mut self, expression: usize) -> Operand {
        let constant =
            match (self.fixed_leaf(expression), &self.program.expressions[expression].form) {
                (Some(leaf), _) => Value::of_leaf(leaf),
                (None, Form::List(items)) if items.is_empty() => List::of(std::iter::empty()),
                (None, Form::Atom(variable)) => return self.variable(*variable),
                _ => {
                    let register = self.next;
                    self.compute(register, expression);
                    self.next = register + 1;
                    self.registers = self.registers.max(self.next as usize);
                    return Operand(register | Operand::LAST);
                }
            };
        self.code.constants.push(constant);
        Operand((self.code.constants.len() as u32 - 1) | Operand::CONSTANT)
    }

    /// The operands of an instruction that overwrites `target`, whose old value it may thus take.
    fn operands(&mut self, expressions: &[usize], target: Register) -> Vec<Operand> {
        let mut operands: Vec<_> = expressions.iter().map(|it| self.operand(*it)).collect();
        if let Some(last) = operands.iter_mut().rfind(|it| **it == Operand(target)) {
            last.0 |= Operand::LAST;
        }
        operands
    }

    fn listed(&mut self, operands: &[Operand]) -> u32 {
        self.code.operands.extend(operands);
        (self.code.operands.len() - operands.len()) as u32
    }

    fn compute(&mut self, target: Register, expression: usize) {
        let statics::Expression { span, form } = &self.program.expressions[expression];
        let instruction = match (form, self.callee(expression)) {
            (_, Callee::Function(function, arguments)) => {
                match (function, self.operands(arguments, target).as_slice()) {
                    (Function::Add, &[left, right]) => Instruction::Add(target, left, right),
                    (Function::Subtract, &[left, right]) => {
                        Instruction::Subtract(target, left, right)
                    }
                    (Function::Multiply, &[left, right]) => {
                        Instruction::Multiply(target, left, right)
                    }
                    (Function::Divide, &[left, right]) => Instruction::Divide(target, left, right),
                    (Function::Remainder, &[left, right]) => {
                        Instruction::Remainder(target, left, right)
                    }
                    (Function::First, &[list]) => Instruction::First(target, list),
                    (_, operands) => Instruction::Apply(target, function, self.listed(operands)),
                }
            }
            (&Form::Run([.., argument]), Callee::Graph(graph)) => {
                Instruction::Call(target, graph as u32, self.operands(&[argument], target)[0])
            }
            (&Form::Run([_, name, argument]), _) => {
                let operands = self.operands(&[name, argument], target);
                Instruction::CallNamed(target, operands[0], operands[1], self.graph as u32)
            }
            (Form::List(items), _) if !items.is_empty() => {
                let operands = self.operands(items, target);
                Instruction::List(target, items.len() as u32, self.listed(&operands))
            }
            _ => Instruction::Move(target, self.operand(expression)),
        };
        self.emit(instruction, *span);
    }

    fn here(&self) -> Address {
        self.code.instructions.len() as Address
    }

    fn emit(&mut self, instruction: Instruction, span: Span) {
        self.code.instructions.push(instruction);
        self.code.spans.push(span);
    }
}
