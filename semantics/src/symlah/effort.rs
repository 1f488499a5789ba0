//! A bound on the slots that a run goes through. One statement can go through millions, so a limit
//! on steps would not bound a run's time without it.

use super::Text;
use crate::kernel::{Context, Limit};

/// The slots that a run has gone through.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort(u64);

impl Effort {
    /// Accounts for going through this many slots, and checks that they fit in memory.
    pub fn add(&mut self, slots: usize, context: &Context) -> Result<(), Limit> {
        const ALLOWANCE: u64 = 4_000_000;
        const PER_STEP: u64 = 8;
        context.reserve(slots.saturating_mul(2 * size_of::<Text>()))?;
        self.0 = self.0.saturating_add(slots as u64);
        match context.limits.steps {
            Some(steps) if self.0.saturating_sub(ALLOWANCE) / PER_STEP > steps => {
                Err(Limit::Other("the run goes through more slots than its limit of steps allows"))
            }
            _ => Ok(()),
        }
    }
}
