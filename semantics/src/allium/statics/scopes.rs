//! Names and their scopes.

use foldhash::HashMap;

use super::checker::Checker;
use super::{ConversionId, FunctionId, TypeId, VariableId};
use crate::allium::questions::{BareReference, Hoisting, NameKinds};
use crate::allium::syntax::{Name, Path};
use crate::kernel::{Span, Stop};
use crate::rule;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct ScopeId(u32);

impl ScopeId {
    /// The scope of the base types.
    pub const BASE: Self = Self(0);
    pub const OUTERMOST: Self = Self(1);
}

/// A block or a namespace.
#[derive(Clone, Default)]
pub(super) struct Scope {
    parent: Option<ScopeId>,
    /// For a namespace, what goes before the names of its types.
    qualifier: Option<String>,
    names: HashMap<String, Vec<Binding>>,
    /// By source and target, with the piece that declared each. A namespace has none.
    conversions: HashMap<(TypeId, TypeId), (ConversionId, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    Variable,
    Function,
    Type,
    Namespace,
}

impl Sort {
    fn noun(self) -> &'static str {
        ["variable", "function", "type", "namespace"][self as usize]
    }
}

#[derive(Clone, Copy)]
struct Binding {
    sort: Sort,
    id: u32,
    span: Span,
    piece: usize,
}

rule! {
    /// A block declares a name once. An inner block may declare it again.
    Static UNIQUE_NAME = "allium/unique-name", section "1.3",
    "x is no variable, function or type of the same sort in this block  ⟹  Γ, x"
}
impl Checker<'_, '_> {
    pub(super) fn bind(&mut self, name: &Name, sort: Sort, id: u32) -> Result<(), Stop> {
        let (context, piece) = (&mut *self.context, self.earlier.piece);
        let bound = self.scopes[self.scope.0 as usize].names.entry(name.text.clone()).or_default();
        bound.retain(|it| it.piece == piece || it.sort != sort);
        let mut clashes = |it: &&Binding| it.sort == sort || NameKinds::Shared == context.ask();
        if let Some(other) = bound.iter().find(&mut clashes) {
            let message = format!("this block already has a {} {}", other.sort.noun(), name.text);
            return Err(UNIQUE_NAME.reject(name.span, message));
        }
        bound.push(Binding { sort, id, span: name.span, piece });
        context.meet(&UNIQUE_NAME);
        Ok(())
    }
}

rule! {
    /// A name means its innermost declaration: types, functions and namespaces hold in their whole
    /// block, and variables from their declaration on.
    Static VISIBLE_NAME = "allium/visible-name", section "1.3",
    "x ∈ Γ      n::x ∈ Γ if n ∈ Γ and n itself declares x"
}
impl Checker<'_, '_> {
    fn resolve(&mut self, path: &Path, sort: Sort) -> Result<u32, Stop> {
        let mut inside = None;
        for namespace in &path.namespaces {
            inside = Some(ScopeId(self.find(inside, namespace, Sort::Namespace)?.id));
        }
        let Binding { id, span, .. } = self.find(inside, &path.name, sort)?;
        let is_early = span.file == path.name.span.file && span.start > path.name.span.start;
        if is_early && sort != Sort::Variable && Hoisting::Textual == self.context.ask() {
            return Err(VISIBLE_NAME.reject(path.span(), format!("{path} is declared further on")));
        }
        self.context.meet(&VISIBLE_NAME);
        Ok(id)
    }
}

impl Checker<'_, '_> {
    pub(super) fn variable_named(&mut self, path: &Path) -> Result<VariableId, Stop> {
        self.resolve(path, Sort::Variable).map(VariableId)
    }

    pub(super) fn function_named(&mut self, path: &Path) -> Result<FunctionId, Stop> {
        self.resolve(path, Sort::Function).map(FunctionId)
    }

    pub(super) fn type_named(&mut self, path: &Path) -> Result<TypeId, Stop> {
        let found = TypeId(self.resolve(path, Sort::Type)?);
        if found == TypeId::REF && BareReference::Reject == self.context.ask() {
            return Err(VISIBLE_NAME.reject(path.span(), "Ref is no type without a target"));
        }
        Ok(found)
    }

    /// The id of what the current scope itself declares under a name.
    pub(super) fn declared_here(&self, name: &Name, sort: Sort) -> Result<u32, Stop> {
        Ok(self.find(Some(self.scope), name, sort)?.id)
    }

    fn outwards(&self) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(self.scope), |scope| self.scopes[scope.0 as usize].parent)
    }

    fn find(&self, inside: Option<ScopeId>, name: &Name, sort: Sort) -> Result<Binding, Stop> {
        let scopes = inside.into_iter().chain(self.outwards().take_while(|_| inside.is_none()));
        let mut other = None;
        for bound in scopes.filter_map(|it| self.scopes[it.0 as usize].names.get(&name.text)) {
            match bound.iter().find(|it| it.sort == sort) {
                Some(binding) => return Ok(*binding),
                None => other = other.or(bound.first()),
            }
        }
        let (noun, text) = (sort.noun(), name.text.as_str());
        let message = match (other, text) {
            (Some(other), _) => format!("{text} is a {}, not a {noun}", other.sort.noun()),
            (_, "return") => "there is no return; results go through out parameters".to_owned(),
            (_, "int" | "char" | "bool" | "boolean" | "double" | "float") if sort == Sort::Type => {
                format!("there is no type {text}; the base types are Int, Dec, Char, Bool and Ref")
            }
            _ if inside.is_some() => format!("that namespace has no {noun} {text} at this point"),
            _ => format!("no {noun} named {text} is visible here"),
        };
        Err(VISIBLE_NAME.reject(name.span, message))
    }

    pub(super) fn bind_base(&mut self, name: &str, id: TypeId) {
        let binding = Binding { sort: Sort::Type, id: id.0, span: Span::default(), piece: 0 };
        self.scopes[ScopeId::BASE.0 as usize].names.insert(name.to_owned(), vec![binding]);
    }

    /// A new scope inside the current one, or the first of all.
    pub(super) fn add_scope(&mut self) -> ScopeId {
        let parent = (!self.scopes.is_empty()).then_some(self.scope);
        self.scopes.push(Scope { parent, ..Scope::default() });
        ScopeId(self.scopes.len() as u32 - 1)
    }

    /// The namespace of this name in the current scope, which is made if it is new.
    pub(super) fn namespace(&mut self, name: &Name) -> Result<ScopeId, Stop> {
        if let Ok(reopened) = self.declared_here(name, Sort::Namespace) {
            return Ok(ScopeId(reopened));
        }
        let scope = self.add_scope();
        self.scopes[scope.0 as usize].qualifier = Some(self.qualified(name) + "::");
        self.bind(name, Sort::Namespace, scope.0)?;
        Ok(scope)
    }

    pub(super) fn qualified(&self, name: &Name) -> String {
        self.scopes[self.scope.0 as usize].qualifier.clone().unwrap_or_default() + &name.text
    }

    pub(super) fn in_scope<T>(&mut self, scope: ScopeId, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, scope);
        let checked = check(self);
        self.scope = outer;
        checked
    }

    /// Makes a conversion hold in the current block. It is false if the block has one for the pair.
    pub(super) fn bind_conversion(&mut self, id: ConversionId) -> bool {
        let is_block = |it: &ScopeId| self.scopes[it.0 as usize].qualifier.is_none();
        let block = self.outwards().find(is_block).unwrap_or(self.scope);
        let (pair, piece) =
            ((self.program[id].source, self.program[id].target), self.earlier.piece);
        let replaced = self.scopes[block.0 as usize].conversions.insert(pair, (id, piece));
        replaced.is_none_or(|(_, declared_in)| declared_in != piece)
    }

    /// The innermost conversion from `source` to `target`.
    pub(super) fn conversion(&self, source: TypeId, target: TypeId) -> Option<ConversionId> {
        let declared = |it: ScopeId| self.scopes[it.0 as usize].conversions.get(&(source, target));
        self.outwards().find_map(declared).map(|(id, _)| *id)
    }
}
