//! Arithmetic, lists, and the view of values that the printer takes.

use conform_semantics::cal::show::{Body, Held, Look, Plain, Values};
use conform_semantics::cal::syntax::{self, Form, Id, Name, Operator, Side};

use super::cell::{Cell, Tag};
use super::heap::Heap;
use super::machine::{Done, Machine, raise};
use super::names::row;
use super::shapes::{Role, Shapes};

/// The length up to which a list is left to the regular looks at the memory limit.
const SHORT: usize = 1024;

fn as_float(value: Cell) -> Option<f64> {
    match value.tag() {
        Tag::INTEGER => Some(value.bits as i64 as f64),
        Tag::FLOAT => Some(f64::from_bits(value.bits)),
        _ => None,
    }
}

/// The result of an operator, if the operands are numbers and it has one.
#[inline(always)]
pub fn compute(operator: Operator, left: Cell, right: Cell) -> Option<Cell> {
    if left.tag() == Tag::INTEGER && right.tag() == Tag::INTEGER {
        let (left, right) = (left.bits as i64, right.bits as i64);
        let result = match operator {
            Operator::Add => left.checked_add(right),
            Operator::Subtract => left.checked_sub(right),
            Operator::Multiply => left.checked_mul(right),
            Operator::Divide => left.checked_div(right),
            Operator::Remainder => (right != 0).then(|| left.wrapping_rem(right)),
        };
        return Some(Cell::new(Tag::INTEGER, result? as u64));
    }
    let (left, right) = (as_float(left)?, as_float(right)?);
    let result = match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Remainder => left % right,
    };
    result.is_finite().then(|| Cell::new(Tag::FLOAT, result.to_bits()))
}

/// The value of a number, a symbol object or `_`.
pub fn constant(form: &Form) -> Option<Cell> {
    match *form {
        Form::Integer(number) => Some(Cell::new(Tag::INTEGER, number as u64)),
        Form::Float(number) => Some(Cell::new(Tag::FLOAT, number.to_bits())),
        Form::Symbol(name) => Some(Cell::new(Tag::SYMBOL, name.0.into())),
        Form::Name(Name::NIL) => Some(Cell::NIL),
        _ => None,
    }
}

fn is_list(value: Cell) -> bool {
    matches!(value.tag(), Tag::LIST | Tag::JOINED)
}

impl Machine<'_, '_> {
    #[inline(always)]
    pub fn operate(&mut self, operator: Operator, left: Cell, right: Cell) -> Done {
        self.value = match compute(operator, left, right) {
            Some(result) => result,
            None => self.join(operator, left, right)?,
        };
        Ok(())
    }

    /// What an operator gives, or why it fails, where arithmetic gives nothing.
    #[inline(never)]
    fn join(&mut self, operator: Operator, left: Cell, right: Cell) -> Done<Cell> {
        let are_characters = left.tag() == Tag::CHARACTER && right.tag() == Tag::CHARACTER;
        let divides = matches!(operator, Operator::Divide | Operator::Remainder);
        match as_float(left).and(as_float(right)) {
            _ if left.tag() == Tag::NIL || right.tag() == Tag::NIL => return raise("undefined"),
            Some(0.0) if divides => return raise("division by zero"),
            Some(_) => return raise("overflow"),
            None if operator == Operator::Add
                && (is_list(left) || is_list(right) || are_characters) => {}
            None => return raise("invalid operand"),
        }
        let length = |half: Cell| if is_list(half) { half.number() as usize } else { 1 };
        let total = length(left) + length(right);
        // The halves are shared, so only this makes repeated doubling meet the limit.
        if total > SHORT {
            self.context.reserve(total * size_of::<Cell>())?;
        }
        Ok(match (length(left), length(right)) {
            (0, _) if is_list(right) => right,
            (_, 0) if is_list(left) => left,
            _ => {
                let joined = self.heap.start(0, 2);
                self.heap.cells.extend([left, right]);
                Cell::numbered(Tag::JOINED, u32::try_from(total).unwrap_or(u32::MAX), joined as u64)
            }
        })
    }

    /// Makes a list of the values last pushed.
    pub fn list(&mut self, length: usize) {
        let list = self.heap.start(0, length);
        self.heap.cells.extend(self.stack.drain(self.stack.len() - length..));
        self.value = Cell::numbered(Tag::LIST, length as u32, list as u64);
    }

    /// A list of constants never changes, so each is made once.
    #[inline]
    pub fn literal(&mut self, position: usize, expression: Id) {
        if self.literals.get(position).is_none_or(|made| made.tag() == Tag::NIL) {
            self.make_literal(position, expression);
        }
        self.value = self.literals[position];
    }

    #[cold]
    fn make_literal(&mut self, position: usize, expression: Id) {
        if let Form::List(items) = &self.source[expression] {
            self.stack.extend(items.all.iter().filter_map(|item| constant(&self.source[*item])));
            self.list(items.all.len());
        } else {
            self.text(expression);
        }
        self.literals.resize(self.literals.len().max(position + 1), Cell::NIL);
        self.literals[position] = self.value;
    }

    fn text(&mut self, text: Id) {
        let (Form::Text(text), before) = (&self.source[text], self.stack.len()) else { return };
        self.stack
            .extend(text.chars().map(|character| Cell::new(Tag::CHARACTER, character.into())));
        match self.stack.len() - before {
            1 => self.value = self.pop(),
            length => self.list(length),
        }
    }
}

/// All that the printer needs of the machine.
pub struct Objects<'run> {
    pub source: &'run syntax::Code,
    pub shapes: &'run Shapes,
    pub heap: &'run Heap,
}

impl Values for Objects<'_> {
    type Value = Cell;
    type Scope = usize;

    fn code(&self) -> &syntax::Code {
        self.source
    }

    fn look(&self, value: Cell) -> Look<Cell, usize> {
        Look::Plain(match value.tag() {
            Tag::INTEGER => Plain::Integer(value.bits as i64),
            Tag::FLOAT => Plain::Float(f64::from_bits(value.bits)),
            Tag::CHARACTER => {
                char::from_u32(value.bits as u32).map_or(Plain::Nil, Plain::Character)
            }
            Tag::SYMBOL => Plain::Symbol(value.name()),
            Tag::LIST | Tag::JOINED => return Look::List,
            Tag::OBJECT => {
                let (scope, shape) = (value.position(), self.heap.shape(value.position()));
                let body = match self.shapes.layout(shape).role {
                    Role::Section(operator) => {
                        Body::Section(Side::Left, operator, self.heap.cells[scope + 1])
                    }
                    Role::Body(body) | Role::Argument(body) => Body::Code(body),
                    Role::Program => return Look::Plain(Plain::Nil),
                };
                let (parameters, own) = (self.shapes.parameters(shape).0, &self.shapes[shape]);
                return Look::Object { scope, kind: own.kind, parameters, alias: own.alias, body };
            }
            _ => Plain::Nil,
        })
    }

    fn elements(&self, list: Cell, _most: usize) -> Vec<Cell> {
        let (mut found, mut waiting) = (Vec::with_capacity(list.number() as usize), vec![list]);
        while let Some(value) = waiting.pop() {
            match value.tag() {
                Tag::LIST => found.extend_from_slice(self.heap.body(value.position())),
                Tag::JOINED => waiting.extend(self.heap.body(value.position()).iter().rev()),
                _ => found.push(value),
            }
        }
        found
    }

    fn named(&self, scope: usize, name: Name) -> Option<Held<Cell, usize>> {
        let row = row(self.shapes, self.heap, scope, name);
        let role = (row.tag() == Tag::ARGUMENT)
            .then(|| self.shapes.layout(self.heap.shape(row.position())).role);
        Some(match role {
            Some(Role::Argument(expression)) => Held::Argument(expression, row.position()),
            _ => Held::Value(row),
        })
    }
}
