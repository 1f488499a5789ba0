//! `match`, `substitute` and `split`.

use std::rc::Rc;

use conform_semantics::kernel::{Stop, abbreviate};
use conform_semantics::symlah::pattern::{Fault, Groups, Pattern, Purpose};
use conform_semantics::symlah::rules::patterns::BAD_PATTERN;

use super::code::{Operand, Statement};
use super::list::List;
use super::machine::Machine;
use super::places::Slots;
use super::storage::Change;
use super::value::Value;

/// The patterns from variables that are kept compiled.
const MOST_KEPT: usize = 64;

impl Machine<'_, '_> {
    pub fn find(
        &mut self,
        statement: &Statement,
        subject: &Operand,
        pattern: &Operand,
    ) -> Result<List, Stop> {
        let (subject, mut hits) = (self.operand(subject)?, List::Nothing);
        let pattern = self.compile(statement, pattern, Purpose::Match)?;
        let mut latest = None;
        for (position, value) in (1..).zip(subject.values.iter()) {
            self.context.reserve(0)?;
            if pattern.matches(&value.text(&self.names)).map_err(|it| self.bad_pattern(it))? {
                hits.push(subject.hit(position, &self.names));
                latest = Some(value);
            }
        }
        if let Some(value) = latest.filter(|_| self.frame.code.reads_groups) {
            let text = value.text(&self.names);
            let groups = pattern.find(&text).map_err(|fault| self.bad_pattern(fault))?;
            self.remember(groups.unwrap_or_default())?;
        }
        Ok(hits)
    }

    pub fn substitute(
        &mut self,
        statement: &Statement,
        subject: &Operand,
        pattern: &Operand,
    ) -> Result<List, Stop> {
        let subject = self.operand(subject)?;
        let pattern = self.compile(statement, pattern, Purpose::Substitute)?;
        let (mut hits, mut slots, mut edited) = (List::Nothing, Slots::new(), List::Nothing);
        for (position, value) in (1..).zip(subject.values.iter()) {
            self.context.reserve(0)?;
            let text = value.text(&self.names);
            let found = pattern.substitute(&text, &|bytes| self.context.reserve(bytes));
            if let Some((text, groups)) = found.map_err(|fault| self.bad_pattern(fault))? {
                self.remember(groups)?;
                hits.push(subject.hit(position, &self.names));
                slots.push(subject.slot(position));
                edited.push(Value::new(text));
            }
        }
        // While the values that were read are held, a write would copy them.
        drop(subject.values);
        if let Some((_, place)) = subject.origin.filter(|_| !slots.is_empty()) {
            self.change_stored(place.word.variable, Change::Set(slots, edited))?;
        }
        Ok(hits)
    }

    pub fn split(
        &mut self,
        statement: &Statement,
        subject: &Operand,
        pattern: &Operand,
    ) -> Result<List, Stop> {
        let subject = self.first(subject)?;
        let pattern = self.compile(statement, pattern, Purpose::Split)?;
        let text = subject.text(&self.names);
        let fields = pattern.split(&text, &|bytes| self.context.reserve(bytes));
        let fields = fields.map_err(|fault| self.bad_pattern(fault))?;
        self.handle(fields.len())?;
        Ok(fields.into_iter().map(Value::new).collect())
    }

    fn remember(&mut self, groups: Groups) -> Result<(), Stop> {
        if self.frame.code.reads_groups {
            self.context.reserve(groups.iter().map(|group| group.len()).sum())?;
            self.frame.groups = groups.into_iter().map(Value::new).collect();
        }
        Ok(())
    }

    fn compile(
        &mut self,
        statement: &Statement,
        pattern: &Operand,
        purpose: Purpose,
    ) -> Result<Rc<Pattern>, Stop> {
        if let Some(known) = statement.pattern.get() {
            return Ok(known.clone());
        }
        let key = (self.first(pattern)?.text(&self.names).into_owned(), purpose);
        let compiled = match self.patterns.get(&key) {
            Some(known) => known.clone(),
            None => {
                // Compiling takes some hundreds of bytes for each one of the pattern.
                self.handle(key.0.len().saturating_mul(16))?;
                let new = Rc::new(
                    Pattern::new(&key.0, purpose, false).map_err(|it| self.bad_pattern(it))?,
                );
                if self.patterns.len() == MOST_KEPT {
                    self.patterns.clear();
                }
                self.patterns.entry(key).or_insert(new).clone()
            }
        };
        Ok(match pattern {
            Operand::Literal(_) => statement.pattern.get_or_init(|| compiled).clone(),
            Operand::Reference(_) => compiled,
        })
    }

    #[cold]
    fn bad_pattern(&self, fault: Fault) -> Stop {
        match fault {
            Fault::Limit(limit) => limit.into(),
            Fault::Invalid(reason) => {
                BAD_PATTERN.fail(self.span, format!("bad pattern: {}", abbreviate(&reason, 200)))
            }
        }
    }
}
