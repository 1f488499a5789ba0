//! Finds the terms in a checked program, and spends egg on the hot ones.

use std::hash::Hash;

use conform_semantics::kernel::Span;
use foldhash::HashSet;

use super::{Algebra, Facts, Operator, Term, Value, cheapest};

/// The most operators, constants and variables in one term. A larger expression is taken in parts.
const MOST_NODES: usize = 64;
/// The most terms of one file that are rewritten, which bounds the delay before it runs.
const MOST_REWRITTEN: usize = 48;

/// An expression of a program, as a term.
#[derive(Clone, Debug)]
pub struct Site {
    /// Where it stands.
    pub span: Span,
    /// The term.
    pub term: Term,
    /// The term's variables.
    pub variables: Vec<Variable>,
    /// Whether an engine rewrites it.
    pub is_hot: bool,
}

/// A part of an expression that has no effect and is not looked into.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Where it first stands.
    pub span: Span,
    /// What is known of it.
    pub facts: Facts,
    /// Whether it is a plain name.
    pub is_name: bool,
}

/// A variable of the program: the table that it is in, and its position there.
pub(super) type Name = (u8, usize);

/// One expression of a program, seen from outside.
pub(super) enum View<Id> {
    Constant(Value),
    /// It has no effect, and may be a plain name.
    Part(Facts, Option<Name>),
    Apply(Operator, Vec<View<Id>>),
    /// An operand that is an expression in its own right.
    Operand(Id),
    /// It may have an effect, or is of no kind that terms have.
    Opaque,
}

/// A language's checked program.
pub(super) trait Tree {
    type Id: Copy + Eq + Hash;

    const ALGEBRA: &'static Algebra;

    /// Every expression, each before its operands.
    fn expressions(&self) -> Vec<Self::Id>;

    /// The loops and functions: the texts that may run many times.
    fn repeated(&self) -> Vec<Span>;

    fn span(&self, expression: Self::Id) -> Span;

    fn view(&self, expression: Self::Id) -> View<Self::Id>;

    /// Makes `expression` compute `term`, whose variables are the expressions `parts`.
    fn replace(&mut self, expression: Self::Id, term: &Term, parts: &[Self::Id]);
}

/// Rewrites the hot terms of a program.
pub(super) fn improve<T: Tree>(tree: &mut T) {
    if tree.repeated().is_empty() {
        return;
    }
    for Found { root, site, parts } in
        find(tree, |site| is_promising(T::ALGEBRA, site)).into_iter().filter(|it| it.site.is_hot)
    {
        let facts: Vec<_> = site.variables.iter().map(|variable| variable.facts).collect();
        if let Some(better) = cheapest(T::ALGEBRA, &site.term, &facts) {
            tree.replace(root, &better, &parts);
        }
    }
}

/// The terms of a program, in the order of the text.
pub(super) fn sites(tree: &impl Tree) -> Vec<Site> {
    let mut sites: Vec<_> = find(tree, |_| true).into_iter().map(|found| found.site).collect();
    sites.sort_by_key(|site| (site.span.file, site.span.start, std::cmp::Reverse(site.span.end)));
    sites
}

struct Found<Id> {
    root: Id,
    site: Site,
    parts: Vec<Id>,
}

/// Inner terms come first, so that an outer one that copies a part copies it improved.
fn find<T: Tree>(tree: &T, is_wanted: impl Fn(&Site) -> bool) -> Vec<Found<T::Id>> {
    let (mut found, mut taken) = (Vec::new(), HashSet::default());
    for root in tree.expressions() {
        if taken.contains(&root) {
            continue;
        }
        let mut lifter = Lifter { tree, parts: Vec::new(), inner: Vec::new(), nodes: 0 };
        let Some(term) = lifter.lift(root, tree.view(root)) else { continue };
        taken.extend(lifter.inner);
        let (parts, variables) = lifter.parts.into_iter().map(|it| (it.0, it.2)).unzip();
        let site = Site { span: tree.span(root), term, variables, is_hot: false };
        found.extend(is_wanted(&site).then_some(Found { root, site, parts }));
    }
    found.reverse();
    mark_hot(T::ALGEBRA, &tree.repeated(), found.iter_mut().map(|it| &mut it.site));
    found
}

/// The hot sites are those most deeply inside loops and functions that rewriting could improve.
fn mark_hot<'site>(
    algebra: &Algebra,
    repeated: &[Span],
    sites: impl Iterator<Item = &'site mut Site>,
) {
    let mut starts: Vec<_> = repeated.iter().map(|it| (it.file, it.start)).collect();
    let mut ends: Vec<_> = repeated.iter().map(|it| (it.file, it.end)).collect();
    starts.sort_unstable();
    ends.sort_unstable();
    let depth = |site: &Site| {
        let passed =
            |marks: &[_]| marks.partition_point(|it| *it <= (site.span.file, site.span.start));
        passed(&starts).saturating_sub(passed(&ends))
    };
    let mut sites: Vec<_> = sites.filter(|it| depth(it) > 0 && is_promising(algebra, it)).collect();
    sites.sort_by_key(|site| std::cmp::Reverse(depth(site)));
    sites.into_iter().take(MOST_REWRITTEN).for_each(|site| site.is_hot = true);
}

/// One operator on unknown operands is as cheap as can be.
fn is_promising(algebra: &Algebra, site: &Site) -> bool {
    let is_unknown = |operand: &Term| match operand {
        Term::Variable(position) => {
            let Facts { kinds, range, .. } = site.variables[*position].facts;
            range == Facts::any(algebra, kinds).range
        }
        _ => false,
    };
    matches!(&site.term, Term::Apply(_, operands) if !operands.iter().all(is_unknown))
}

struct Lifter<'tree, T: Tree> {
    tree: &'tree T,
    parts: Vec<(T::Id, Option<Name>, Variable)>,
    /// The expressions that the term takes in.
    inner: Vec<T::Id>,
    nodes: usize,
}

impl<T: Tree> Lifter<'_, T> {
    fn lift(&mut self, expression: T::Id, view: View<T::Id>) -> Option<Term> {
        self.nodes += 1;
        match view {
            _ if self.nodes > MOST_NODES => None,
            View::Opaque => None,
            View::Constant(value) => Some(Term::Constant(value)),
            View::Operand(operand) => {
                self.nodes -= 1;
                self.inner.push(operand);
                self.lift(operand, self.tree.view(operand))
            }
            View::Apply(operator, operands) => {
                let operands = operands.into_iter().map(|operand| self.lift(expression, operand));
                Some(Term::Apply(operator, operands.collect::<Option<_>>()?))
            }
            View::Part(facts, name) => {
                let known = self.parts.iter().position(|part| name.is_some() && part.1 == name);
                Some(Term::Variable(known.unwrap_or_else(|| {
                    let (span, is_name) = (self.tree.span(expression), name.is_some());
                    self.parts.push((expression, name, Variable { span, facts, is_name }));
                    self.parts.len() - 1
                })))
            }
        }
    }
}
