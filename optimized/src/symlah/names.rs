//! Names as small numbers.

use std::collections::HashMap;

use conform_semantics::symlah::Text;
use conform_semantics::symlah::syntax::Name;

/// What all spellings of a name have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(u32);

impl Variable {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A name as it is spelled in one place.
#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub variable: Variable,
    pub spelling: Spelling,
}

#[derive(Clone, Copy, Debug)]
pub struct Spelling(pub u32);

/// Every name that a run has met.
#[derive(Default)]
pub struct Names {
    spellings: Vec<(Name, Variable)>,
    keys: Vec<Text>,
    words: HashMap<Text, Word>,
    variables: HashMap<Text, Variable>,
}

impl Names {
    pub fn intern(&mut self, name: &Name) -> Word {
        if let Some(word) = self.known(name.spelling()) {
            return word;
        }
        let variable = *self.variables.entry(name.key().clone()).or_insert_with(|| {
            self.keys.push(name.key().clone());
            Variable(self.keys.len() as u32 - 1)
        });
        let word = Word { variable, spelling: Spelling(self.spellings.len() as u32) };
        self.spellings.push((name.clone(), variable));
        self.words.insert(name.spelling().clone(), word);
        word
    }

    /// The word that is spelled so, if the run has met it.
    pub fn known(&self, spelling: &str) -> Option<Word> {
        self.words.get(spelling).copied()
    }

    pub fn word(&self, spelling: Spelling) -> Word {
        Word { variable: self.spellings[spelling.0 as usize].1, spelling }
    }

    pub fn name(&self, spelling: Spelling) -> &Name {
        &self.spellings[spelling.0 as usize].0
    }

    /// The variable's name in the store.
    pub fn key(&self, variable: Variable) -> &str {
        &self.keys[variable.index()]
    }

    pub fn variables(&self) -> impl ExactSizeIterator<Item = Variable> + use<> {
        (0..self.keys.len() as u32).map(Variable)
    }
}
