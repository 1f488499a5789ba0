//! The home of each variable.
//!
//! A variable that an inner function uses lives among those of the main block. Its owner swaps it
//! with a home in its own frame on entry and on exit, so it is always that of the latest call.

use conform_semantics::allium::statics::{Program, Variable, VariableId};

use super::code::{Home, LINK, Register, Slot};
use super::value::is_word;

/// The most words of a frame that variables take. Any more are kept as values.
const MOST_WORDS: Register = 1 << 14;

/// The words and the values that a frame uses.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub words: Register,
    pub slots: u32,
}

pub struct Layout {
    /// For each variable, its home in the frame of its owner.
    pub own: Vec<Home>,
    /// For each variable that belongs to the main block or is captured, its home there.
    pub shared: Vec<Option<Home>>,
    pub main: Extent,
    /// For each function, what its parameters take, and what all its variables do.
    pub functions: Vec<[Extent; 2]>,
}

impl Extent {
    /// A frame without variables.
    pub const BARE: Self = Self { words: LINK + 1, slots: 0 };

    fn add(&mut self, variable: &Variable, is_word: bool, flag: u32) -> Home {
        if is_word {
            self.words += 1;
            return Home::Word(self.words - 1);
        }
        self.slots += 1;
        let slot = Slot((self.slots - 1) | flag);
        if variable.is_referenced { Home::Behind(slot) } else { Home::Value(slot) }
    }
}

impl Layout {
    pub fn of(program: &Program) -> Self {
        let count = program.variables.len();
        let mut layout = Self {
            own: vec![Home::Word(0); count],
            shared: vec![None; count],
            main: Extent::default(),
            functions: Vec::new(),
        };
        let fits = |variable: &Variable, extent: Extent| {
            is_word(program, variable.of) && !variable.is_referenced && extent.words < MOST_WORDS
        };
        for function in &program.functions {
            let mut extents = [Extent::BARE; 2];
            for (position, id) in function.variables.iter().enumerate() {
                let variable = &program[*id];
                let is_word = fits(variable, extents[1])
                    && (!variable.is_captured || fits(variable, layout.main));
                layout.own[id.0 as usize] = extents[1].add(variable, is_word, 0);
                layout.shared[id.0 as usize] =
                    variable.is_captured.then(|| layout.main.add(variable, is_word, Slot::GLOBAL));
                if position < function.parameters.len() {
                    extents[0] = extents[1];
                }
            }
            layout.functions.push(extents);
        }
        for (position, variable) in
            program.variables.iter().enumerate().filter(|it| it.1.owner.is_none())
        {
            layout.shared[position] =
                Some(layout.main.add(variable, fits(variable, layout.main), Slot::GLOBAL));
        }
        layout
    }

    /// Where the code of the main block, or else of a function, finds a variable.
    pub fn home(&self, variable: VariableId, is_in_main: bool) -> Home {
        match self.shared[variable.0 as usize] {
            Some(Home::Word(register)) if !is_in_main => Home::Global(register),
            shared => shared.unwrap_or(self.own[variable.0 as usize]),
        }
    }
}
