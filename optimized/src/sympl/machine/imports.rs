//! Running files, and `import`.

use conform_semantics::kernel::{Context, Limit};
use conform_semantics::sympl::library::{Class, Runtime, Scalar};
use conform_semantics::sympl::rules::imports;
use conform_semantics::sympl::statics::{Body, Function, Id, Import, Name, Program, Unit};
use conform_semantics::sympl::{files, messages};

use super::Machine;
use super::exceptions::Trap;
use crate::rewrite;
use crate::sympl::code::{
    Address, Destination, FIRST_ARGUMENT, Instruction, Note, Operand, Register,
};
use crate::sympl::compiler;
use crate::sympl::value::Value;

impl Machine {
    /// Makes a checked file the code of the running frame.
    pub(super) fn start_file(
        &mut self,
        name: String,
        unit: &Unit,
        context: &mut Context,
    ) -> Result<(), Limit> {
        for symbol in &unit.symbols {
            self.heap.interned_mut().symbols.intern(symbol, context);
        }
        let Function { scope, body, .. } = self.program.functions[unit.function];
        if self.rewrites
            && let Some(form) = { body }.next()
        {
            let file = self.program.expressions[form].span.file;
            rewrite::sympl::improve(&mut self.program, file);
        }
        self.files.insert(name, scope);
        self.running.push((scope, self.base));
        let note =
            Note { function: unit.function, form: None, live: FIRST_ARGUMENT, handler: None };
        self.address = self.code.add(Instruction::NextForm { rest: body }, note);
        self.threaded.catch_up(&self.code)
    }

    /// A file returns its scope.
    pub(super) fn next_form(&mut self, mut rest: Body, context: &mut Context) -> Result<(), Trap> {
        let file = self.code.notes[self.address as usize].function;
        if let Some(form) = rest.next() {
            self.drop_last_form();
            self.compile(context, |around| compiler::form(around, file, form, rest))?;
            self.last_form = self.address..self.code.instructions.len() as Address;
            return Ok(());
        }
        self.running.pop();
        self.give(Destination::Caller, Scalar::Scope(self.program.functions[file].scope).into());
        Ok(())
    }

    /// A form runs once, so its code can go when it ends, unless other code has come after it.
    fn drop_last_form(&mut self) {
        let is_last = self.last_form.end as usize == self.code.instructions.len();
        if is_last && self.last_form.contains(&self.address) {
            self.code.truncate(self.last_form.start);
            self.threaded.truncate(self.last_form.start);
        }
    }

    /// A file that an exception has left does not count as imported.
    pub(super) fn forget_left_files(&mut self) {
        while let Some((left, _)) = self.running.pop_if(|(_, base)| *base > self.base) {
            self.files.retain(|_, scope| *scope != left);
        }
    }

    pub(super) fn import(
        &mut self,
        window: Register,
        import: Id<Import>,
        context: &mut Context,
    ) -> Result<(), Trap> {
        let Import { root, mut path, .. } = self.program.imports[import];
        if let Some(slot) = self.bound_in(Program::HOST, root) {
            let global = self.read(Operand::Static(slot));
            let source =
                path.try_fold(global, |owner, name| self.imported(owner, name, context))?;
            self.give(Destination::Register(window), source);
            return Ok(());
        }
        let (root, is_dotted) = (&self.program.names[root].spelling, !path.is_empty());
        match files::find(root, self.files.keys(), context) {
            Some(file) if !is_dotted => self.import_file(window, file, context),
            _ => {
                let message = messages::not_found(root, is_dotted);
                Err(Trap::raise(&imports::IMPORT_NOT_FOUND, Class::Argument, message))
            }
        }
    }

    fn import_file(
        &mut self,
        window: Register,
        file: String,
        context: &mut Context,
    ) -> Result<(), Trap> {
        if let Some(&scope) = self.files.get(&file) {
            if self.running.iter().any(|(running, _)| *running == scope) {
                return Err(Trap::raise(
                    &imports::IMPORT_CYCLE,
                    Class::Argument,
                    messages::cycle(&file),
                ));
            }
            self.give(Destination::Register(window), Scalar::Scope(scope).into());
            return Ok(());
        }
        let unit = files::load(&file, self.program.add_scope(), &mut self.program, context)?
            .map_err(|fault| Trap::raise(&imports::IMPORT_MALFORMED, Class::Argument, fault))?;
        self.open_frame(window, Value::NIL, context)?;
        Ok(self.start_file(file, &unit, context)?)
    }

    /// Every member is read before any variable is set.
    pub(super) fn bind(
        &mut self,
        source: Value,
        import: Id<Import>,
        context: &mut Context,
    ) -> Result<(), Trap> {
        let bindings = self.program.imports[import].bindings.clone();
        let values = bindings.iter().map(|(_, member)| match member {
            Some(name) => self.imported(source, *name, context),
            None => Ok(source),
        });
        let values = values.collect::<Result<Vec<_>, _>>()?;
        for ((global, _), value) in bindings.into_iter().zip(values) {
            let slot = self.statics.global(global, &self.program);
            self.statics.values[slot as usize] = value;
        }
        self.address += 1;
        Ok(())
    }

    fn imported(
        &mut self,
        owner: Value,
        name: Id<Name>,
        context: &mut Context,
    ) -> Result<Value, Trap> {
        self.named(owner, name, context).ok_or_else(|| {
            let message = messages::absent(&self.heap, owner, &self.program.names[name].spelling);
            Trap::raise(&imports::IMPORT_ABSENT, Class::MissingMember, message)
        })
    }
}
