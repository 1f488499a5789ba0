//! Values, in two words. They are read and written as whole words, because a processor stalls on
//! reading a word that has just been written in pieces.

use conform_semantics::cal::syntax::{Access, Name};

/// What a cell holds. From `LIST` on, its `bits` are the position of a header.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag(u8);

impl Tag {
    pub const NIL: Self = Self(0);
    pub const INTEGER: Self = Self(1);
    pub const FLOAT: Self = Self(2);
    pub const CHARACTER: Self = Self(3);
    pub const SYMBOL: Self = Self(4);
    /// Starts an object. Its number is the shape, and `bits` hold the size and the extras.
    pub const HEADER: Self = Self(5);
    /// A header whose object has been copied to the position in `bits`.
    pub const MOVED: Self = Self(6);
    /// Its number is its length. Its object holds the elements.
    pub const LIST: Self = Self(7);
    /// Its number is its length. Its object holds two lists, or a list and an element.
    pub const JOINED: Self = Self(8);
    pub const OBJECT: Self = Self(9);
    /// An expression with a snapshot of its names. Its last cell is its value if that is known.
    pub const ARGUMENT: Self = Self(10);
}

const TAG: u64 = 0xFF;
const PROTECTED: u64 = 1 << 8;
const PRIVATE: u64 = 1 << 9;
const CONSTANT: u64 = 1 << 10;
const WRITTEN: u64 = 1 << 11;

/// A value, and in a table also the flags of its row.
#[derive(Clone, Copy)]
pub struct Cell {
    /// The tag, the flags, and in the upper half a number.
    head: u64,
    pub bits: u64,
}

impl Cell {
    pub const NIL: Self = Self::new(Tag::NIL, 0);

    #[inline]
    pub const fn new(tag: Tag, bits: u64) -> Self {
        Self::numbered(tag, 0, bits)
    }

    #[inline]
    pub const fn numbered(tag: Tag, number: u32, bits: u64) -> Self {
        Self { head: (number as u64) << 32 | tag.0 as u64, bits }
    }

    #[inline]
    pub fn tag(self) -> Tag {
        Tag(self.head as u8)
    }

    #[inline]
    pub fn number(self) -> u32 {
        (self.head >> 32) as u32
    }

    #[inline]
    pub fn position(self) -> usize {
        self.bits as usize
    }

    pub fn name(self) -> Name {
        Name(self.bits as u32)
    }

    #[inline]
    pub fn is_public(self) -> bool {
        self.head & (PROTECTED | PRIVATE) == 0
    }

    #[inline]
    pub fn is_constant(self) -> bool {
        self.head & CONSTANT != 0
    }

    /// Whether the row was written through a dot.
    #[inline]
    pub fn is_written(self) -> bool {
        self.head & WRITTEN != 0
    }

    #[inline]
    pub fn with_access(self, access: Access) -> Self {
        self.with(PROTECTED, access == Access::Protected).with(PRIVATE, access == Access::Private)
    }

    #[inline]
    pub fn with_constant(self, is_constant: bool) -> Self {
        self.with(CONSTANT, is_constant)
    }

    #[inline]
    pub fn with_written(self, is_written: bool) -> Self {
        self.with(WRITTEN, is_written)
    }

    /// The row as a new object takes it over. A private name leaves a row without its value.
    #[inline]
    pub fn captured(self) -> Self {
        self.with(if self.head & PRIVATE == 0 { WRITTEN } else { WRITTEN | TAG }, false)
    }

    #[inline]
    fn with(self, flags: u64, is_set: bool) -> Self {
        Self { head: self.head & !flags | if is_set { flags } else { 0 }, ..self }
    }
}
