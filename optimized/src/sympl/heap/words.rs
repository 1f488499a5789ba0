//! The space of cells and closures. They take whole pairs of words, and each pair has a mark.
//!
//! There is no sweep: allocation bumps through each run of pairs that the last collection left
//! unmarked.

use conform_semantics::kernel::Limit;

use crate::sympl::value::Value;

pub const FULL: Limit = Limit::Other("cells and functions need more than 32 GiB of memory");

/// The words that one element of `marks` covers.
const BLOCK: usize = 2 * u64::BITS as usize;

#[derive(Default)]
pub struct Words {
    /// Whole blocks, as far as they have ever been handed out.
    pub all: Vec<Value>,
    marks: Vec<u64>,
    /// The free words that are being handed out.
    cursor: usize,
    end: usize,
}

impl Words {
    /// The address and the words of a new object, if the present run has room.
    #[inline(always)]
    pub fn take(&mut self, count: usize) -> Option<(u32, &mut [Value])> {
        let start = self.cursor as u32 as usize;
        let next = start + count.next_multiple_of(2);
        let words = self.all.get_mut(start..start + count).filter(|_| next <= self.end)?;
        self.cursor = next;
        Some((start as u32, words))
    }

    /// Moves on to a run with room for `count` words, cut to `longest` if they allow, and tells how
    /// many words it newly hands out.
    #[inline]
    pub fn make_room(&mut self, count: usize, longest: usize) -> Result<usize, Limit> {
        let count = count.next_multiple_of(2);
        if self.cursor + count <= self.end {
            return Ok(0);
        }
        let (mut start, longest) = (self.cursor, longest.max(count));
        let end = loop {
            start = self.search(start, self.all.len(), false);
            match self.search(start, start + longest, true) {
                end if end - start >= count => break end,
                end => start = end,
            }
        };
        self.extend_to(end)?;
        (self.cursor, self.end) = (start, end);
        Ok(end - start)
    }

    /// The first pair from `word` on that is marked, or that is not, or else `bound`.
    fn search(&self, mut word: usize, bound: usize, is_marked: bool) -> usize {
        while word < bound {
            let marks = self.marks.get(word / BLOCK).copied().unwrap_or(0);
            let found = (if is_marked { marks } else { !marks }) >> (word % BLOCK / 2);
            if found != 0 {
                return bound.min(word + 2 * found.trailing_zeros() as usize);
            }
            word = (word + 1).next_multiple_of(BLOCK);
        }
        bound
    }

    fn extend_to(&mut self, end: usize) -> Result<(), Limit> {
        let length = end.next_multiple_of(BLOCK).max(self.all.len());
        if length > self.all.capacity() {
            u32::try_from(length).map_err(|_| FULL)?;
            // Doubling would make the memory limit come much too soon.
            let capacity = (length + length / 8).min(u32::MAX as usize);
            self.all.reserve_exact(capacity - self.all.len());
        }
        self.all.resize(length, Value::default());
        self.marks.resize(length / BLOCK, 0);
        Ok(())
    }

    pub fn clear_marks(&mut self) {
        self.marks.fill(0);
    }

    /// Marks the pair that holds a word, and tells whether that is news.
    #[inline(always)]
    pub fn mark(&mut self, word: usize) -> bool {
        let (marks, bit) = (&mut self.marks[word / BLOCK], 1 << (word % BLOCK / 2));
        let is_new = *marks & bit == 0;
        *marks |= bit;
        is_new
    }

    /// Starts again at the first word after a marking, and gives the bytes that are live.
    pub fn restart(&mut self) -> usize {
        (self.cursor, self.end) = (0, 0);
        let blocks = self.marks.iter().rposition(|marks| *marks != 0).map_or(0, |last| last + 1);
        // Memory that a past peak has left goes back, for arrays and the stack to use.
        let kept = 2 * blocks + 1024;
        if self.marks.len() > 2 * kept {
            self.marks.truncate(kept);
            self.all.truncate(kept * BLOCK);
            self.all.shrink_to_fit();
        }
        let pairs: usize = self.marks.iter().map(|marks| marks.count_ones() as usize).sum();
        pairs * size_of::<[Value; 2]>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allocate(words: &mut Words, count: usize) -> u32 {
        words.make_room(count, 4 * BLOCK).unwrap();
        words.take(count).unwrap().0
    }

    #[test]
    fn allocation_fills_the_gaps_that_are_wide_enough() {
        let mut words = Words::default();
        assert_eq!([2, 3, 300].map(|count| allocate(&mut words, count)), [0, 2, 6]);
        for live in [0, 4, 10, BLOCK + 2] {
            assert!(words.mark(live) && !words.mark(live + 1));
        }
        assert_eq!(words.restart(), 64);
        let addresses = [2, 3, 2, BLOCK, 10 * BLOCK].map(|it| allocate(&mut words, it));
        assert_eq!(addresses.map(|it| it as usize), [2, 6, 12, BLOCK + 4, 2 * BLOCK + 4]);
    }
}
