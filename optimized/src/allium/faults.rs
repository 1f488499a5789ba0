//! The error of an instruction that has failed, worked out from its operands.

use conform_semantics::allium::rules::arithmetic::{NOT_FINITE, OVERFLOW, ZERO_DIVISOR};
use conform_semantics::allium::rules::characters::NOT_ASCII;
use conform_semantics::allium::rules::places::{
    ELEMENT_GONE, NULL_REFERENCE, OUT_OF_BOUNDS, WRONG_REFERENT,
};
use conform_semantics::allium::rules::stores::OUT_OF_RANGE;
use conform_semantics::allium::statics::TypeId;
use conform_semantics::kernel::{Rule, Stop};

use super::code::{Index, Instruction, Operation, Register};
use super::machine::Machine;
use super::value::{Part, Value};

const GONE: &str = "the array has become too short to have this element";

type Fault = (&'static Rule, String);

impl Machine<'_, '_> {
    #[cold]
    pub fn failure(&self) -> Stop {
        let note = self.code.notes[self.processor.next - 1];
        let unchecked =
            std::iter::successors(note.unchecked, |it| self.code.indices[*it as usize].earlier);
        let earliest = unchecked.filter_map(|index| self.check_index(index).err()).last();
        earliest.unwrap_or_else(|| {
            let (rule, message) = self.fault(self.code.instructions[self.processor.next - 1]);
            rule.fail(note.span, message)
        })
    }

    pub fn check_index(&self, index: u32) -> Result<(), Stop> {
        let Index { array, index, may_grow, span, .. } = &self.code.indices[index as usize];
        let size = self.fetch(array).ok_or_else(|| ELEMENT_GONE.fail(*span, GONE))?.length() as u64;
        match self.word(*index) {
            index if index < size + u64::from(*may_grow) => Ok(()),
            index => Err(OUT_OF_BOUNDS
                .fail(*span, format!("the index is {}, but the size is {size}", index as i64))),
        }
    }

    fn fault(&self, instruction: Instruction) -> Fault {
        use Instruction::*;
        let zero_divisor = (&ZERO_DIVISOR, "the divisor is zero".to_owned());
        match instruction {
            Divide(_, _, divisor) | Remainder(_, _, divisor) if self.word(divisor) == 0 => {
                zero_divisor
            }
            DivideDecimal(_, _, divisor) | RemainderDecimal(_, _, divisor)
                if f64::from_bits(self.word(divisor)) == 0.0 =>
            {
                zero_divisor
            }
            AddDecimal(..) | SubtractDecimal(..) | MultiplyDecimal(..) | DivideDecimal(..) => {
                (&NOT_FINITE, "the result is too large for a Dec".into())
            }
            Within(register, .., of) => self.out_of_range(register, of),
            Ascii(register) => not_ascii(self.word(register) as i64),
            GetElement(..) | GetNested(..) | SetElement(..) | SetNested(..) => {
                (&ELEMENT_GONE, GONE.into())
            }
            Perform(operation) => self.fault_of(&self.code.operations[operation as usize]),
            _ => overflow(),
        }
    }

    fn fault_of(&self, operation: &Operation) -> Fault {
        match *operation {
            Operation::Follow(slot, _) | Operation::PointsTo(_, slot, _) => {
                match self.value(slot) {
                    Value::Reference(address) => (
                        &WRONG_REFERENT,
                        format!(
                            "the reference points to {}, another type",
                            self.program[address.of].name
                        ),
                    ),
                    _ => (&NULL_REFERENCE, "the reference is null".into()),
                }
            }
            Operation::Check(register, of) => self.out_of_range(register, of),
            Operation::Truncate(_, from, true) => not_ascii(f64::from_bits(self.word(from))),
            Operation::Truncate(..) => overflow(),
            _ => (&ELEMENT_GONE, GONE.into()),
        }
    }

    fn out_of_range(&self, register: Register, of: TypeId) -> Fault {
        let mut value = String::new();
        Part::Word(self.word(register)).write_plain(self.program[of].kind(), &mut value);
        (&OUT_OF_RANGE, format!("{value} is outside {}", self.program[of].with_options()))
    }
}

fn overflow() -> Fault {
    (&OVERFLOW, "the result does not fit in the 64 bits of an Int".into())
}

fn not_ascii(code: impl std::fmt::Display) -> Fault {
    (&NOT_ASCII, format!("{code} is not the code of an ASCII character"))
}
