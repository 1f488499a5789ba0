//! `associate`, `dissociate` and `relations`.

use conform_semantics::kernel::Stop;
use conform_semantics::symlah::rules::associations as rules;
use smallvec::{SmallVec, smallvec};

use super::code::{Operand, Reference};
use super::links::{EVERY_SLOT, Link, Linker, ascending};
use super::list::List;
use super::machine::Machine;
use super::names::Word;
use super::places::{Place, Slots};
use super::value::Value;

/// One parent slot, or the whole parent, and what a statement names of one child.
pub struct Tie {
    pub parent: Word,
    pub slot: usize,
    pub child: Place,
    pub path: Option<String>,
}

type Ties = SmallVec<[Tie; 1]>;

impl Linker<'_> {
    pub fn link(&mut self, Tie { parent, slot, mut child, path }: Tie) -> Result<(), Stop> {
        child.slots = child.slots.map(ascending);
        let Some(old) = self.change(parent.variable, slot, child.word.variable)? else {
            let birth = self.next_birth(parent.variable)?;
            let vacancy = self.change(parent.variable, slot, child.word.variable)?;
            *vacancy = Some(Link { birth, parent, child, path });
            return Ok(());
        };
        let before = old.child.slots.as_ref().map(Slots::len);
        old.child.slots = old.child.slots.take().zip(child.slots).map(|(mut slots, more)| {
            let stays_ascending = slots.last() < more.first();
            slots.extend_from_slice(&more);
            if stays_ascending { slots } else { ascending(slots) }
        });
        old.path.take_if(|_| old.child.slots.as_ref().map(Slots::len) != before);
        Ok(())
    }

    fn unlink(&mut self, Tie { parent, slot, child, .. }: Tie) -> Result<(), Stop> {
        if slot == EVERY_SLOT {
            return self.remove_all(parent.variable, child.word.variable);
        }
        let entry = self.change(parent.variable, slot, child.word.variable)?;
        match (child.slots.map(ascending), &mut *entry) {
            (None, _) => *entry = None,
            (Some(gone), Some(Link { child: Place { slots: Some(slots), .. }, path, .. })) => {
                let before = slots.len();
                slots.retain(|slot| gone.binary_search(slot).is_err());
                path.take_if(|_| slots.len() != before);
                if slots.is_empty() {
                    *entry = None;
                }
            }
            (Some(_), _) => {}
        }
        Ok(())
    }
}

impl Machine<'_, '_> {
    /// Works on the links. Those that come from the store can bring new names.
    pub fn with_links<T>(&mut self, work: impl FnOnce(&mut Linker) -> T) -> T {
        let (links, names) = (&mut self.links, &mut self.names);
        let result = work(&mut Linker { links, names, store: self.context.host.store() });
        self.make_cells();
        result
    }

    pub fn associate(&mut self, parent: &Reference, children: &[Operand]) -> Result<(), Stop> {
        let ties = self.ties(parent, children)?;
        ties.iter().try_for_each(|tie| self.check_overlap(tie))?;
        self.with_links(|links| ties.into_iter().try_for_each(|tie| links.link(tie)))
    }

    pub fn dissociate(&mut self, parent: &Reference, children: &[Operand]) -> Result<(), Stop> {
        let ties = self.ties(parent, children)?;
        self.with_links(|links| ties.into_iter().try_for_each(|tie| links.unlink(tie)))
    }

    pub fn check_overlap(&mut self, Tie { parent, slot, child, .. }: &Tie) -> Result<(), Stop> {
        let many_many = |links: &mut Linker| {
            links.get(parent.variable, EVERY_SLOT, child.word.variable).map(|it| it.is_some())
        };
        if *slot != EVERY_SLOT && child.slots.is_none() && self.with_links(many_many)? {
            let [parent, child] = [parent, &child.word].map(|it| self.names.name(it.spelling));
            let message =
                format!("every slot of `{parent}` is linked with all of `{child}` already");
            return Err(rules::LINK_OVERLAP.fail(self.span, message));
        }
        Ok(())
    }

    fn ties(&mut self, parent: &Reference, children: &[Operand]) -> Result<Ties, Stop> {
        let (Place { word: parent, slots: from }, mut ties) = (self.locate(parent)?, Ties::new());
        for reference in children.iter().filter_map(Operand::reference) {
            let Place { word, slots: to } = self.locate(reference)?;
            let count = from.as_ref().map_or(1, Slots::len);
            // A path names a link only if that link has all that the path leads to.
            let is_named = count == 1 && !reference.path.is_empty();
            let path = is_named.then(|| self.spell(reference)).transpose()?;
            let tie = |slot, slots| Tie {
                parent,
                slot,
                child: Place { word, slots },
                path: path.clone(),
            };
            self.context.reserve(count.saturating_mul(2 * size_of::<Tie>()))?;
            match (from.as_deref(), to) {
                (None, None) => ties.push(tie(EVERY_SLOT, None)),
                (Some(from), None) => ties.extend(from.iter().map(|slot| tie(*slot, None))),
                (Some([_]), Some(to)) if to.is_empty() => {}
                (Some([slot]), to) => ties.push(tie(*slot, to)),
                (Some(from), Some(to)) if from.len() == to.len() => {
                    ties.extend(
                        from.iter().zip(to).map(|(slot, to)| tie(*slot, Some(smallvec![to]))),
                    );
                }
                _ => {
                    let message = "slots of a child need one parent slot, or as many";
                    return Err(rules::LINK_SHAPE.fail(self.span, message));
                }
            }
        }
        Ok(ties)
    }

    /// A path as it is written, with numbers for the variables in its selectors.
    fn spell(&mut self, reference: &Reference) -> Result<String, Stop> {
        let mut text = self.as_written(&reference.first)?.export(&self.names).to_string();
        for part in &reference.path {
            text += &format!(".{}", self.as_written(part)?.export(&self.names));
        }
        Ok(text)
    }

    pub fn relations(&mut self, parent: &Reference) -> Result<List, Stop> {
        let parent = self.locate(parent)?.word.variable;
        let all = self.with_links(|links| links.all(parent))?;
        self.handle(all.len())?;
        let spell = |(slot, link): (usize, Link)| {
            let origin = link.origin(slot).export(&self.names);
            Value::new(match link.path {
                Some(path) => format!("{origin}.{path}"),
                None => format!("{origin}.{}", link.child.export(&self.names)),
            })
        };
        Ok(all.into_iter().map(spell).collect())
    }
}
