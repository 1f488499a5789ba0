//! The routine and the fields for each instruction.

use super::code::{Code, Instruction, Operand};
use super::library::Function;
use super::value::Value;
use super::works;
use crate::threaded::{
    self, Cell, Fields, LONGEST_STRETCH, Register, Work, pair, single, with_work,
};

type Routine = threaded::Routine<Value>;

/// The names of the works.
#[derive(Clone, Copy)]
enum Kind {
    Move,
    Constant,
    Add,
    AddConstant,
    Subtract,
    SubtractFrom,
    Multiply,
    MultiplyConstant,
    Divide,
    DivideConstant,
    Remainder,
    RemainderConstant,
    Equal,
    EqualConstant,
    AtMost,
    Above,
    AtMostConstant,
    AboveConstant,
    AtLeastConstant,
    BelowConstant,
    Jump,
    Begin,
    Call,
    Return,
    GiveUp,
}

/// An operand that threaded code can use.
#[derive(Clone, Copy)]
enum Source {
    In(Register),
    Number(f64),
}

pub fn cells(code: &Code) -> Vec<Cell<Value>> {
    let mut stretch = 0;
    let chosen = code.instructions.iter().map(|instruction| {
        let found = choose(*instruction, code).filter(|_| stretch < LONGEST_STRETCH);
        let (kind, fields) = found.unwrap_or((Kind::GiveUp, Fields::default()));
        let ends = matches!(kind, Kind::Jump | Kind::Call | Kind::Return | Kind::GiveUp);
        stretch = if ends { 0 } else { stretch + 1 };
        (kind, fields)
    });
    threaded::cells(chosen, fused, alone)
}

fn alone(kind: Kind) -> Option<Routine> {
    with_work!(Only for Kind = kind => Some::<Routine>(single::<_, Only>);
        Move Constant Add AddConstant Subtract SubtractFrom Multiply MultiplyConstant
        Divide DivideConstant Remainder RemainderConstant Equal EqualConstant AtMost Above
        AtMostConstant AboveConstant AtLeastConstant BelowConstant Jump Begin Call Return
    )
}

/// The superinstructions: any two of the most common works.
fn fused(first: Kind, second: Kind) -> Option<Routine> {
    fn before<First: Work<Value>>(second: Kind) -> Option<Routine> {
        with_work!(Second for Kind = second => Some::<Routine>(pair::<_, First, Second>);
            Move Add AddConstant MultiplyConstant RemainderConstant Jump Call Return
        )
    }
    with_work!(First for Kind = first => before::<First>(second);
        Move Constant Add AddConstant Subtract Multiply MultiplyConstant RemainderConstant
        EqualConstant AtMostConstant
    )
}

/// The work for an instruction, unless it needs more than numbers and the nearest registers.
fn choose(instruction: Instruction, code: &Code) -> Option<(Kind, Fields)> {
    use Source::{In, Number};
    let near = |register: u32| Register::try_from(register).ok();
    let source = |operand: Operand| match operand.has(Operand::CONSTANT) {
        false => near(operand.position()).map(In),
        true => match code.constants[operand.position() as usize] {
            Value::Number(number) => Some(Number(number.get())),
            _ => None,
        },
    };
    let work = |kind, registers: &[Register], position, constant: f64| {
        Some((kind, Fields::new(registers, position, constant.to_bits() as i64)))
    };
    match instruction {
        Instruction::Move(to, from) => match source(from)? {
            In(from) => work(Kind::Move, &[near(to)?, from], 0, 0.0),
            Number(number) => work(Kind::Constant, &[near(to)?], 0, number),
        },
        Instruction::Apply(to, function, [left, right, _]) if function.arity() == 2 => {
            let (kind, [x, y], constant) = arithmetic(function, source(left)?, source(right)?)?;
            work(kind, &[near(to)?, x, y], 0, constant)
        }
        Instruction::Test(left, right, otherwise) => match (source(left)?, source(right)?) {
            (In(x), In(y)) => work(Kind::Equal, &[x, y], otherwise, 0.0),
            (In(x), Number(y)) | (Number(y), In(x)) => {
                work(Kind::EqualConstant, &[x], otherwise, y)
            }
            _ => None,
        },
        Instruction::TestOrder(wanted, left, right, otherwise) => {
            let (kinds, registers, constant) = match (source(left)?, source(right)?) {
                (In(x), In(y)) => ([Kind::Above, Kind::AtMost], [x, y], 0.0),
                (In(x), Number(y)) => ([Kind::AboveConstant, Kind::AtMostConstant], [x, 0], y),
                (Number(x), In(y)) => ([Kind::BelowConstant, Kind::AtLeastConstant], [y, 0], x),
                _ => return None,
            };
            work(kinds[usize::from(wanted)], &registers, otherwise, constant)
        }
        Instruction::Jump(address) => work(Kind::Jump, &[], address, 0.0),
        Instruction::Begin(address) => work(Kind::Begin, &[], address, 0.0),
        Instruction::Call(frame, graph) => {
            work(Kind::Call, &[near(frame)?], code.entries[graph as usize], 0.0)
        }
        Instruction::Return(end) => work(Kind::Return, &[near(end)?], 0, 0.0),
        _ => None,
    }
}

fn arithmetic(
    function: Function,
    left: Source,
    right: Source,
) -> Option<(Kind, [Register; 2], f64)> {
    use Function::{Add, Divide, Multiply, Remainder, Subtract};
    use Source::{In, Number};
    Some(match (function, left, right) {
        (Add, In(x), In(y)) => (Kind::Add, [x, y], 0.0),
        (Add, In(x), Number(y)) | (Add, Number(y), In(x)) => (Kind::AddConstant, [x, 0], y),
        (Subtract, In(x), In(y)) => (Kind::Subtract, [x, y], 0.0),
        (Subtract, In(x), Number(y)) => (Kind::AddConstant, [x, 0], -y),
        (Subtract, Number(x), In(y)) => (Kind::SubtractFrom, [y, 0], x),
        (Multiply, In(x), In(y)) => (Kind::Multiply, [x, y], 0.0),
        (Multiply, In(x), Number(y)) | (Multiply, Number(y), In(x)) => {
            (Kind::MultiplyConstant, [x, 0], y)
        }
        (Divide, In(x), In(y)) => (Kind::Divide, [x, y], 0.0),
        (Divide, In(x), Number(y)) => (Kind::DivideConstant, [x, 0], y),
        (Remainder, In(x), In(y)) => (Kind::Remainder, [x, y], 0.0),
        (Remainder, In(x), Number(y)) => (Kind::RemainderConstant, [x, 0], y),
        _ => return None,
    })
}
