//! Threaded code over a stack of bare words, for Allium and Symbolprose. It needs no `unsafe`.
//!
//! Each instruction has a routine that ends by calling the next. An optimizing build turns those
//! calls into jumps, with the state in machine registers. Nothing depends on that: a thread stops
//! after a bounded number of jumps and of instructions in a row, which bounds the Rust stack.
//!
//! A routine does only the common case, as a [`Work`]. It gives all else up to the language's machine.

mod processor;
mod thread;

pub use processor::Processor;
pub use thread::{
    Cell, Fields, Flow, LINK, Register, Routine, Thread, View, Word, Work, pair, single,
};

/// The most instructions that a thread may meet in a row. Whoever makes code must keep to it.
pub const LONGEST_STRETCH: usize = 256;

/// The cell of each instruction, and one more, so that each has a next. An instruction for which
/// there is no routine, fused with the next or alone, is given up.
pub fn cells<Kind: Copy, Value>(
    instructions: impl Iterator<Item = (Kind, Fields)>,
    fused: impl Fn(Kind, Kind) -> Option<Routine<Value>>,
    alone: impl Fn(Kind) -> Option<Routine<Value>>,
) -> Vec<Cell<Value>> {
    let mut instructions = instructions.peekable();
    let mut cells = Vec::with_capacity(instructions.size_hint().0 + 1);
    while let Some((kind, fields)) = instructions.next() {
        let found = instructions.peek().and_then(|(next, _)| fused(kind, *next));
        let routine = found.or_else(|| alone(kind)).unwrap_or(single::<_, GiveUp>);
        cells.push(Cell { routine, fields });
    }
    cells.push(Cell { routine: single::<_, GiveUp>, fields: Fields::default() });
    cells
}

struct GiveUp;

impl<Value> Work<Value> for GiveUp {
    #[inline(always)]
    fn perform(_: &mut Thread<Value>, _: &Fields) -> Option<Flow> {
        None
    }
}

/// Declares works for a machine with these values. Each names the thread, its registers and its
/// other fields, and may have another work as its fallback.
macro_rules! works {
    (
        $value:ty;
        $($name:ident($thread:pat, [$($register:ident),*] $(, $field:ident)*) $(else $fallback:ident)? => $body:expr;)*
    ) => {$(
        pub struct $name;

        impl $crate::threaded::Work<$value> for $name {
            $(const FALLBACK: Option<$crate::threaded::Routine<$value>> =
                Some($crate::threaded::single::<_, $fallback>);)?

            #[inline(always)]
            fn perform($thread: &mut Thread<$value>, fields: &Fields) -> Option<Flow> {
                let Fields { registers: [$($register,)* ..], $($field,)* .. } = *fields;
                $body
            }
        }
    )*};
}

/// `$found`, with `$work` as the work that is named like a variant, if that is among those listed.
macro_rules! with_work {
    ($work:ident for $enum:ident = $variant:expr => $found:expr; $($name:ident)*) => {
        match $variant {
            $($enum::$name { .. } => {
                type $work = works::$name;
                $found
            })*
            _ => None,
        }
    };
}

pub(crate) use {with_work, works};
