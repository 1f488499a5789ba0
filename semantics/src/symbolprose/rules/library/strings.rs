//! Functions on the text of leaves. Positions count from 0, and results are strings.

use super::{Applied, Call, numeral};
use crate::kernel::Stop;
use crate::rule;
use crate::symbolprose::machine::Value;
use crate::symbolprose::questions::TextUnit;
use crate::symbolprose::text::{Kind, Leaf, is_pair};

rule! {
    /// `strlen` gives the length of the text.
    Transition STRLEN = "symbolprose/strlen", section "3", "strlen(t)  ⟶  |t|"
}
pub(super) fn length(call: &mut Call) -> Applied {
    Ok((&STRLEN, numeral(Characters::of(call)?.count() as f64)))
}

rule! {
    /// `strcat` joins two texts.
    Transition STRCAT = "symbolprose/strcat", section "3", "strcat(s t)  ⟶  \"st\""
}
pub(super) fn join(call: &mut Call) -> Applied {
    let (left, right) = (call.text(0)?, call.text(1)?);
    // Each unit is copied twice.
    call.context.reserve_items::<[u16; 2]>([left.len(), right.len()])?;
    Ok((&STRCAT, string(&[left, right].concat())))
}

rule! {
    /// `charat` gives the character at a position, or empty text if there is none.
    Transition CHARAT = "symbolprose/charat", section "3",
    "charat(t i)  ⟶  t[trunc ⟦i⟧]      where NaN counts as 0"
}
pub(super) fn character(call: &mut Call) -> Applied {
    let (text, position) = (Characters::of(call)?, call.number(1)? as i64);
    Ok((&CHARAT, text.between(position, position.saturating_add(1))))
}

rule! {
    /// `substr` gives the text from the lesser position up to the greater, both clamped to the text.
    Transition SUBSTR = "symbolprose/substr", section "3",
    "substr(t a b)  ⟶  t[min(i, j) .. max(i, j)]      where i, j are ⟦a⟧, ⟦b⟧ truncated; NaN counts as 0"
}
pub(super) fn part(call: &mut Call) -> Applied {
    let (text, from, to) = (Characters::of(call)?, call.number(1)? as i64, call.number(2)? as i64);
    Ok((&SUBSTR, text.between(from.min(to), from.max(to))))
}

rule! {
    /// `strcmp` orders two texts by their UTF-16 units.
    Transition STRCMP = "symbolprose/strcmp", section "3",
    "strcmp(s t)  ⟶  \"-1\" if s < t, \"0\" if s = t, \"1\" if s > t"
}
pub(super) fn compare(call: &mut Call) -> Applied {
    Ok((&STRCMP, numeral(f64::from(call.text(0)?.cmp(call.text(1)?) as i8))))
}

fn string(text: &[u16]) -> Value {
    Value::Leaf(Leaf::new(Kind::String, text.into()))
}

/// The text of a call's first argument, in the unit that the reading counts.
struct Characters<'run> {
    units: &'run [u16],
    /// The positions, as code points count them, of the characters that take two units.
    wide: Vec<usize>,
}

impl<'run> Characters<'run> {
    fn of(call: &mut Call<'run, '_>) -> Result<Self, Stop> {
        let (leaf, mut wide) = (call.leaf(0)?, Vec::new());
        let units = &leaf.text;
        if leaf.has_pairs() && call.context.ask::<TextUnit>() == TextUnit::CodePoint {
            let pairs = units.windows(2).enumerate().filter(|(_, units)| is_pair(units));
            wide.extend(pairs.enumerate().map(|(earlier, (offset, _))| offset - earlier));
        }
        Ok(Self { units, wide })
    }

    fn count(&self) -> usize {
        self.units.len() - self.wide.len()
    }

    fn between(&self, from: i64, to: i64) -> Value {
        let [from, to] = [from, to].map(|position| {
            let position = position.clamp(0, self.count() as i64) as usize;
            position + self.wide.partition_point(|wide| *wide < position)
        });
        string(&self.units[from..to])
    }
}
