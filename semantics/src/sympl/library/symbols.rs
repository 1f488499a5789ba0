//! Interned names.

use foldhash::HashMap;

use crate::kernel::Context;
use crate::sympl::questions::SymbolCase;
use crate::sympl::syntax::fold_case;

/// The number of a symbol in its [`Symbols`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(pub u32);

/// The symbols of one run.
#[derive(Debug, Default)]
pub struct Symbols {
    names: Vec<Box<str>>,
    by_spelling: HashMap<Box<str>, Symbol>,
    by_folded_name: HashMap<String, Symbol>,
}

impl Symbols {
    /// The symbol with this name, which keeps the spelling that it was first given.
    pub fn intern(&mut self, spelling: &str, context: &mut Context) -> Symbol {
        if let Some(known) = self.by_spelling.get(spelling) {
            return *known;
        }
        let new = Symbol(self.names.len() as u32);
        let alike = *self.by_folded_name.entry(fold_case(spelling).into()).or_insert(new);
        let is_known = alike != new && context.ask::<SymbolCase>() == SymbolCase::Ignored;
        let symbol = if is_known { alike } else { new };
        self.names.extend((!is_known).then(|| spelling.into()));
        self.by_spelling.insert(spelling.into(), symbol);
        symbol
    }

    /// The spelling of a symbol.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.0 as usize]
    }
}
