//! Logic, comparisons and arithmetic over whole operands.

use conform_semantics::kernel::Stop;
use smallvec::SmallVec;

use super::arithmetic::{self, Operator, Relation};
use super::code::Operand;
use super::list::List;
use super::machine::Machine;
use super::places::Read;
use super::value::Value;

impl Machine<'_, '_> {
    pub fn not(&mut self, operand: &Operand) -> Result<List, Stop> {
        let values = self.operand(operand)?.values;
        let inverted = values.iter().map(|value| Value::truth(!value.is_true()));
        Ok(if values.is_empty() { List::One(Value::TRUE) } else { inverted.collect() })
    }

    /// `and` if all values must be true, or else `or`.
    pub fn logic(&mut self, needs_all: bool, operands: &[Operand]) -> Result<List, Stop> {
        let truth = |trues: usize, all| Value::truth(trues > 0 && (!needs_all || trues == all));
        let (reads, length) = self.side_by_side(operands)?;
        if let [Read { values, .. }] = &*reads {
            return Ok(List::One(truth(
                values.iter().filter(|it| it.is_true()).count(),
                values.len(),
            )));
        }
        let trues = |position| reads.iter().filter(|it| it.at(position).is_true()).count();
        Ok((1..=length).map(|position| truth(trues(position), reads.len())).collect())
    }

    pub fn compare(
        &mut self,
        relation: Relation,
        left: &Operand,
        right: &Operand,
    ) -> Result<List, Stop> {
        let (left, right) = (self.first(left)?, self.operand(right)?);
        let hits =
            (1..).zip(right.values.iter()).filter(|(_, it)| relation.holds(&left, it, &self.names));
        Ok(hits.map(|(position, _)| right.hit(position, &self.names)).collect())
    }

    pub fn calculate(&mut self, operator: Operator, operands: &[Operand]) -> Result<List, Stop> {
        let (reads, length) = self.side_by_side(operands)?;
        if let [Read { values, .. }] = &*reads {
            let total = match operator {
                Operator::Add => arithmetic::sum(values),
                _ => operator.fold(values.iter().filter(|value| value.is_true())),
            };
            return total.map(List::One).map_err(|fault| fault.at(self.span, &self.names));
        }
        let mut results = List::Nothing;
        for position in 1..=length {
            let values = reads.iter().map(|read| read.at(position));
            let result = match operator {
                Operator::Add => {
                    self.reserve_text(2 * values.clone().map(Value::bytes).sum::<usize>())?;
                    arithmetic::add_or_join(values, &self.names)
                }
                _ if values.clone().all(Value::is_true) => operator.fold(values),
                _ => Ok(Value::Empty),
            };
            results.push(result.map_err(|fault| fault.at(self.span, &self.names))?);
        }
        Ok(results)
    }

    pub fn square_root(&mut self, operand: &Operand) -> Result<List, Stop> {
        let roots = self
            .operand(operand)?
            .values
            .iter()
            .map(arithmetic::square_root)
            .collect::<Result<_, _>>();
        roots.map_err(|fault| fault.at(self.span, &self.names))
    }

    /// The operands, and the length of the longest, which is at least 1.
    fn side_by_side(&mut self, operands: &[Operand]) -> Result<(SmallVec<[Read; 3]>, usize), Stop> {
        let (mut reads, mut length) = (SmallVec::<[Read; 3]>::new(), 1);
        for operand in operands {
            let read = self.operand(operand)?;
            length = length.max(read.values.len());
            reads.push(read);
        }
        Ok((reads, length))
    }

    fn reserve_text(&self, bytes: usize) -> Result<(), Stop> {
        if bytes > 0 { Ok(self.context.reserve(bytes)?) } else { Ok(()) }
    }
}
