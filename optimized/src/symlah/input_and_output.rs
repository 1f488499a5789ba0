//! The start and the end of a run.

use std::collections::HashMap;

use conform_semantics::kernel::Stop;
use conform_semantics::symlah::syntax::Item;

use super::associations::Tie;
use super::links::EVERY_SLOT;
use super::list::List;
use super::machine::Machine;
use super::memory::Binding;
use super::names::Word;
use super::places::{Place, Slots};
use super::value::Value;

impl Machine<'_, '_> {
    pub fn take_input(&mut self, items: &[Item]) -> Result<(), Stop> {
        let Some((first, last)) = items.first().zip(items.last()) else { return Ok(()) };
        self.span = first.span.to(last.span);
        let made: Vec<_> = items.iter().map(|item| self.take_value(item)).collect();
        let ties = ties(items, &made);
        let mut pairs: Vec<_> =
            ties.iter().map(|it| (it.parent.variable, it.child.word.variable)).collect();
        pairs.sort_unstable();
        pairs.dedup();
        for (parent, child) in pairs {
            self.with_links(|links| links.remove_all(parent, child))?;
        }
        for tie in ties {
            self.check_overlap(&tie)?;
            self.with_links(|links| links.link(tie))?;
        }
        Ok(self.context.reserve(0)?)
    }

    /// The item's name, and the slot that it has made.
    fn take_value(&mut self, item: &Item) -> (Word, Option<usize>) {
        let word = self.names.intern(&item.name);
        self.make_cells();
        let Some(value) = item.value.as_deref().map(Value::new) else { return (word, None) };
        // The store has not been read yet, so any slots here are from earlier items.
        let binding = self.memory.write_flow(word.variable);
        let mut list =
            if let Binding::Slots(list) = std::mem::take(binding) { list } else { List::Nothing };
        list.push(value);
        let slot = list.len();
        *binding = Binding::Slots(list);
        (word, Some(slot))
    }

    /// The line that the run prints.
    pub fn output(&mut self) -> Result<String, Stop> {
        let mut line = String::new();
        self.span = Default::default();
        for word in std::mem::take(&mut self.scope) {
            let values = self.through_aliases(Place::whole(word)).and_then(|it| self.read(&it))?;
            let name = self.names.name(word.spelling).spelling();
            self.context.reserve(values.iter().map(|it| name.len() + it.bytes() + 2).sum())?;
            for value in values.iter() {
                line.extend([if line.is_empty() { "" } else { "|" }, name, "="]);
                value.write(&mut line, &self.names);
            }
        }
        if line.contains('\n') || line.contains('\r') {
            line = line.replace(['\r', '\n'], " ");
        }
        Ok(line + "\n")
    }
}

/// For each group, one tie for each variable that is named directly inside it.
fn ties(items: &[Item], made: &[(Word, Option<usize>)]) -> Vec<Tie> {
    let (mut ties, mut known) = (Vec::new(), HashMap::new());
    for (group, (word, own)) in
        items.iter().zip(made).filter_map(|(it, made)| Some((it.group?, made)))
    {
        let (parent, slot) = made[group];
        let position = *known.entry((group, word.variable)).or_insert(ties.len());
        if position == ties.len() {
            let child = Place { word: *word, slots: slot.map(|_| Slots::new()) };
            ties.push(Tie { parent, slot: slot.unwrap_or(EVERY_SLOT), child, path: None });
        }
        match (&mut ties[position].child.slots, own) {
            (Some(slots), Some(own)) => slots.push(*own),
            (slots, _) => *slots = None,
        }
    }
    ties
}
