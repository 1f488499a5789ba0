//! The decisions of a generator, read from bytes.

use std::ops::RangeInclusive;

use arbitrary::Unstructured;

/// Bytes drawn for one seeded program. A generator that needs more gets its simplest choices.
const SEEDED_LENGTH: usize = 2048;

/// A source of decisions. Once its bytes are used up, every decision is the first alternative, so
/// a generator that lists its simplest alternative first always ends.
pub struct Choices<'bytes>(Unstructured<'bytes>);

impl<'bytes> Choices<'bytes> {
    /// The decisions that `bytes` spell.
    pub fn new(bytes: &'bytes [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    /// A number in a range that is not empty.
    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        let first = *range.start();
        self.0.int_in_range(range).unwrap_or(first)
    }

    /// A number from 0 up to, but not including, `bound`. It is 0 if `bound` is.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.choose_index(bound).unwrap_or(0)
    }

    /// True about once in `times`.
    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) + 1 == times
    }

    /// One of some alternatives, of which there must be at least one.
    pub fn pick<T: Clone>(&mut self, alternatives: &[T]) -> T {
        alternatives[self.below(alternatives.len())].clone()
    }

    /// One of some alternatives, each as often as its weight says. There must be at least one.
    pub fn weighted<T: Clone>(&mut self, alternatives: &[(usize, T)]) -> T {
        let drawn = self.below(alternatives.iter().map(|(weight, _)| weight).sum());
        let mut passed = 0;
        let chosen = alternatives.iter().find(|(weight, _)| {
            passed += weight;
            passed > drawn
        });
        chosen.unwrap_or(&alternatives[0]).1.clone()
    }
}

/// The bytes of program `number` in the campaign with this seed. They are the same on every
/// machine and in every release, because SplitMix64 is spelled out here.
pub fn seeded_bytes(seed: u64, number: u64) -> Vec<u8> {
    let mix = |mut word: u64| {
        word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        word ^ (word >> 31)
    };
    let mut state = mix(mix(seed).wrapping_add(number));
    let mut bytes = Vec::with_capacity(SEEDED_LENGTH);
    while bytes.len() < SEEDED_LENGTH {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        bytes.extend(mix(state).to_le_bytes());
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spent_bytes_give_the_first_alternative() {
        let choices = &mut Choices::new(&[]);
        assert_eq!(choices.within(-3..=9), -3);
        assert_eq!(choices.weighted(&[(0, 'a'), (1, 'b'), (9, 'c')]), 'b');
        assert!(!choices.one_in(2));
    }

    #[test]
    fn weights_decide_how_often_an_alternative_comes() {
        let bytes = seeded_bytes(1, 2);
        let choices = &mut Choices::new(&bytes);
        let heavy = (0..2000).filter(|_| choices.weighted(&[(1, false), (3, true)])).count();
        assert!((1400..1600).contains(&heavy), "{heavy}");
    }
}
