//! Members of files, of namespaces and of the library, with a cache at each place that uses one.

use conform_semantics::kernel::Context;
use conform_semantics::sympl::library::{self, Access, Class, Fault, Member, Scope};
use conform_semantics::sympl::messages;
use conform_semantics::sympl::rules::members;
use conform_semantics::sympl::statics::{Id, Name};

use super::Machine;
use super::exceptions::{Trap, nil_object};
use crate::sympl::code::{Destination, LINK, Operand, Register, Site};
use crate::sympl::heap::Heap;
use crate::sympl::value::{Value, tag};

/// How many combinations of operand types one place remembers.
const REMEMBERED: usize = 8;

impl Machine {
    /// Reads or writes a property, a variable of a scope, or an element with one index.
    #[inline]
    pub(super) fn access<const N: usize>(
        &mut self,
        site: u32,
        operands: [Operand; N],
        to: Option<Destination>,
        context: &mut Context,
    ) -> Result<(), Trap> {
        let operands: [_; N] = std::array::from_fn(|index| self.read(operands[index]));
        let value = match self.variable(site, operands[0]) {
            Some(slot) if to.is_some() => self.statics.values[slot],
            Some(slot) => std::mem::replace(&mut self.statics.values[slot], operands[N - 1]),
            None => match self.code.sites[site as usize].find(&self.heap, &operands, context) {
                Some(member) => member.apply(&mut self.heap, &operands, context)?,
                None => return Err(self.missing(site, &operands)),
            },
        };
        match to {
            Some(to) => self.give(to, value),
            None => self.address += 1,
        }
        Ok(())
    }

    /// A dotted call, a `new`, or an element without exactly one index.
    #[inline]
    pub(super) fn member(
        &mut self,
        site: u32,
        window: Register,
        count: u32,
        context: &mut Context,
    ) -> Result<(), Trap> {
        let receiver = self.register(window + LINK);
        if let Some(slot) = self.variable(site, receiver) {
            return self.call(self.statics.values[slot], window, count, context);
        }
        let first = self.base + (window + LINK) as usize;
        let operands = first..=first + count as usize;
        let (place, values) = (&mut self.code.sites[site as usize], &self.stack[operands.clone()]);
        if let Some(member) = place.find(&self.heap, values, context) {
            let value = member.apply(&mut self.heap, values, context)?;
            self.give(Destination::Register(window), value);
            return Ok(());
        }
        match place.name.and_then(|name| self.named(receiver, name, context)) {
            Some(callee) => self.call(callee, window, count, context),
            None => Err(self.missing(site, &self.stack[operands])),
        }
    }

    /// The slot that a site stands for if its receiver is a scope. A store adds the variable.
    #[inline(always)]
    fn variable(&mut self, site: u32, receiver: Value) -> Option<usize> {
        receiver.tagged(tag::SCOPE)?;
        let Site { scope, slot, .. } = self.code.sites[site as usize];
        if scope == receiver { Some(slot as usize) } else { self.find_variable(site, receiver) }
    }

    #[cold]
    fn find_variable(&mut self, site: u32, receiver: Value) -> Option<usize> {
        let Site { access, name, .. } = self.code.sites[site as usize];
        let scope = Scope(receiver.payload());
        let slot = if access == Access::Set {
            let spelling = self.program.names[name?].spelling.clone();
            let global = self.program.global(scope, &spelling);
            self.statics.global(global, &self.program)
        } else {
            self.bound_in(scope, name?)?
        };
        let site = &mut self.code.sites[site as usize];
        (site.scope, site.slot) = (receiver, slot);
        Some(slot as usize)
    }

    /// The slot of a scope's variable, if it has a value.
    pub(super) fn bound_in(&mut self, scope: Scope, name: Id<Name>) -> Option<u32> {
        let global = self.program.find_global(scope, &self.program.names[name].key)?;
        Some(self.statics.global(global, &self.program)).filter(|slot| self.statics.is_bound(*slot))
    }

    /// A variable of a scope or a property, without a cache.
    pub(super) fn named(
        &mut self,
        owner: Value,
        name: Id<Name>,
        context: &mut Context,
    ) -> Option<Value> {
        if owner.tag() == tag::SCOPE {
            let slot = self.bound_in(Scope(owner.payload()), name)?;
            return Some(self.read(Operand::Static(slot)));
        }
        let key = &self.program.names[name].key;
        let property = library::find(&self.heap, Access::Get, key, &[owner], context)?;
        property.apply(&mut self.heap, &[owner], context).ok()
    }

    #[cold]
    fn missing(&self, site: u32, operands: &[Value]) -> Trap {
        let Site { access, name, .. } = self.code.sites[site as usize];
        if access == Access::New && operands[0].as_type().is_none() {
            return self.unfit(&members::NOT_A_TYPE, messages::TYPE, &operands[..1]);
        }
        if operands[0] == Value::NIL {
            return nil_object();
        }
        let name = name.map_or("", |name| &self.program.names[name].spelling);
        let message = messages::missing_member(&self.heap, access, name, operands);
        Trap::raise(&members::MISSING_MEMBER, Class::MissingMember, message)
    }
}

impl Site {
    /// The member of the library for these operands.
    #[inline(always)]
    fn find(
        &mut self,
        heap: &Heap,
        operands: &[Value],
        context: &mut Context,
    ) -> Option<&'static Member<Heap>> {
        let known = self.members.iter().find(|(known, _)| {
            shapes(heap, operands).zip(known).all(|(shape, known)| shape == *known)
        });
        known.map(|(_, member)| *member).or_else(|| self.learn(heap, operands, context))
    }

    #[cold]
    fn learn(
        &mut self,
        heap: &Heap,
        operands: &[Value],
        context: &mut Context,
    ) -> Option<&'static Member<Heap>> {
        let member = library::find(heap, self.access, &self.key, operands, context)?;
        self.members.truncate(REMEMBERED - 1);
        self.members.push((shapes(heap, operands).collect(), member));
        Some(member)
    }
}

/// All that the choice of a member depends on. For a type, that includes the type that it names.
#[inline(always)]
fn shapes(heap: &Heap, operands: &[Value]) -> impl Iterator<Item = Value> {
    operands
        .iter()
        .map(|&it| if matches!(it.tag(), tag::TYPE_NAME | tag::TYPE) { it } else { heap.shape(it) })
}

impl From<Fault> for Trap {
    #[cold]
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Raise(class, message) => Self::raise(&members::LIBRARY_ERROR, class, message),
            Fault::Stop(stop) => stop.into(),
        }
    }
}
