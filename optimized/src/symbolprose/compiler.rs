//! Graphs to instructions.

use conform_semantics::kernel::Span;
use conform_semantics::symbolprose::statics::{self, Edge, Form, Graph, Program};
use conform_semantics::symbolprose::text::Leaf;

use super::code::{Address, Code, Instruction, Operand, PARAMS, RESULT, Register, register_of};
use super::library::Function;
use super::value::Value;
use super::variables::{Variables, assigned, settled};

pub fn compile(program: &Program) -> Code {
    let mut code = Code {
        instructions: vec![Instruction::Halt],
        spans: vec![program.graphs[Program::MAIN].span],
        ..Code::default()
    };
    for graph in 0..program.graphs.len() {
        let variables = program.graphs[graph].variables.len();
        let compiler = Compiler {
            program,
            graph,
            code: &mut code,
            is_assigned: assigned(&program.graphs[graph]),
            settled: Variables::NONE,
            is_set: vec![false; variables],
            needs_initial: vec![false; variables],
            next: register_of(variables),
        };
        let entry = compiler.routine();
        code.entries.push(entry);
    }
    code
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
    /// The variables that are sure to have a value at the node at hand.
    settled: Variables,
    /// Whether the edge at hand has assigned each variable.
    is_set: Vec<bool>,
    needs_initial: Vec<bool>,
    /// The first free register.
    next: Register,
}

impl<'run> Compiler<'run> {
    /// Compiles the graph, and gives its entry.
    fn routine(mut self) -> Address {
        let graph = &self.program.graphs[self.graph];
        let mut starts = Vec::new();
        for (position, (node, settled)) in graph.nodes.iter().zip(settled(graph)).enumerate() {
            starts.push(self.here());
            self.settled = settled;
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
        let prologue = self.here();
        for (variable, name) in graph.variables.iter().enumerate().skip(Graph::RESULT) {
            if self.needs_initial[variable] {
                let nil = (variable == Graph::RESULT).then(|| Leaf::atom("NIL"));
                let value = self.constant(Value::of_leaf(nil.as_ref().unwrap_or(name)));
                self.emit(Instruction::Move(register_of(variable), value), graph.span);
            }
        }
        if self.here() == prologue {
            return starts[Graph::BEGIN];
        }
        self.emit(Instruction::Begin(starts[Graph::BEGIN]), graph.span);
        prologue
    }

    fn edge(&mut self, edge: &Edge) {
        let (mut tests, mut set) = (Vec::new(), Vec::new());
        for (span, instruction) in &edge.instructions {
            let free = self.next;
            match *instruction {
                statics::Instruction::Assign { variable, value } => {
                    self.compute(register_of(variable), value);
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
            Graph::END => {
                self.variable(Graph::RESULT);
                Instruction::Return(register_of(self.is_set.len()))
            }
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
            && let wanted @ (Value::True | Value::False) = Value::of_leaf(leaf)
            && let Callee::Function(Function::AtMost, &[low, high]) = self.callee(left)
        {
            let wanted = matches!(wanted, Value::True);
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
        self.needs_initial[variable] |= !self.is_set[variable] && !self.settled.contains(variable);
        Operand(register_of(variable))
    }

    fn constant(&mut self, value: Value) -> Operand {
        self.code.constants.push(value);
        Operand((self.code.constants.len() as u32 - 1) | Operand::CONSTANT)
    }

    /// No expression assigns, so a variable can be read where it is, however late.
    fn operand(&mut self, expression: usize) -> Operand {
        let first = self.next;
        let register =
            match (self.fixed_leaf(expression), &self.program.expressions[expression].form) {
                (Some(leaf), _) => return self.constant(Value::of_leaf(leaf)),
                (None, Form::List(items)) if items.is_empty() => {
                    return self.constant(Value::Empty);
                }
                (None, Form::Atom(variable)) => return self.variable(*variable),
                _ => self.call(expression, None).unwrap_or_else(|| {
                    self.compute(first, expression);
                    first
                }),
            };
        self.next = register + 1;
        Operand(register | Operand::LAST)
    }

    /// Compiles a call of anything but a known function of the library, and gives the register of
    /// its result. That will overwrite `target`, whose old value the call may thus take.
    fn call(&mut self, expression: usize, target: Option<Register>) -> Option<Register> {
        let statics::Expression { span, form } = &self.program.expressions[expression];
        let &Form::Run([_, name, argument]) = form else { return None };
        let (call, frame, target) = match self.callee(expression) {
            Callee::Function(..) => return None,
            Callee::Graph(graph) => (Instruction::Call(self.next, graph as u32), self.next, target),
            Callee::Unknown => {
                let name = self.operand(name);
                let call = Instruction::CallNamed(self.next, name, self.graph as u32);
                (call, self.next, target.filter(|it| name != Operand(*it)))
            }
        };
        self.next = frame + PARAMS;
        self.compute(frame + PARAMS, argument);
        if let Some(Instruction::Move(_, from)) = self.code.instructions.last_mut()
            && target.map(Operand) == Some(*from)
        {
            from.0 |= Operand::LAST;
        }
        self.emit(call, *span);
        Some(frame + RESULT)
    }

    /// The operands of an instruction that overwrites `target`, whose old value it may thus take.
    fn operands(&mut self, expressions: &[usize], target: Register) -> Vec<Operand> {
        let mut operands: Vec<_> = expressions.iter().map(|it| self.operand(*it)).collect();
        if let Some(last) = operands.iter_mut().rfind(|it| **it == Operand(target)) {
            last.0 |= Operand::LAST;
        }
        operands
    }

    fn compute(&mut self, target: Register, expression: usize) {
        let statics::Expression { span, form } = &self.program.expressions[expression];
        let instruction = match (form, self.callee(expression)) {
            (_, Callee::Function(function, arguments)) => {
                let operands = self.operands(arguments, target);
                let operands = [0, 1, 2].map(|at| *operands.get(at).unwrap_or(&Operand(0)));
                Instruction::Apply(target, function, operands)
            }
            (Form::List(items), _) if !items.is_empty() => {
                let (operands, count) = (self.operands(items, target), items.len() as u32);
                self.code.operands.extend(operands);
                Instruction::List(target, count, self.code.operands.len() as u32 - count)
            }
            _ => match self.call(expression, Some(target)) {
                Some(result) => Instruction::Move(target, Operand(result | Operand::LAST)),
                None => Instruction::Move(target, self.operand(expression)),
            },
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
