//! Makes a scenario smaller while it keeps a property.

use std::collections::{HashSet, VecDeque};
use std::ops::Range;

use conform_reference::Scenario;

use crate::{Generator, Node};

/// Up to this many siblings, every pair of them can be tried.
const FEW_CHILDREN: usize = 8;

/// The smallest scenario found that `still_holds`, which `scenario` itself must do.
///
/// It drops runs, files and inputs, and in each text removes runs of sibling nodes, puts a part in
/// place of the whole, and tries the language's simplest texts. The result repeats exactly.
pub fn shrink(
    generator: &dyn Generator,
    scenario: Scenario,
    still_holds: impl FnMut(&Scenario) -> bool,
) -> Scenario {
    let mut shrinker = Shrinker { generator, best: scenario, still_holds };
    loop {
        let before = shrinker.best.clone();
        shrinker.drop_parts();
        for text in 0..texts(&mut shrinker.best).len() {
            shrinker.rearrange_text(text);
            shrinker.shrink_text(text);
        }
        if shrinker.best == before {
            return before;
        }
    }
}

/// Every program, input and file.
fn texts(scenario: &mut Scenario) -> Vec<&mut String> {
    let runs = scenario.runs.iter_mut();
    let of_runs = runs.flat_map(|run| std::iter::once(&mut run.text).chain(&mut run.input));
    of_runs.chain(scenario.files.0.values_mut()).collect()
}

struct Shrinker<'generator, F> {
    generator: &'generator dyn Generator,
    best: Scenario,
    still_holds: F,
}

impl<F: FnMut(&Scenario) -> bool> Shrinker<'_, F> {
    /// Keeps a change if the property survives it.
    fn attempt(&mut self, change: impl FnOnce(&mut Scenario)) -> bool {
        let mut candidate = self.best.clone();
        change(&mut candidate);
        let is_better = candidate != self.best && (self.still_holds)(&candidate);
        if is_better {
            self.best = candidate;
        }
        is_better
    }

    fn drop_parts(&mut self) {
        for run in (0..self.best.runs.len()).rev() {
            if self.best.runs.len() == 1 || !self.attempt(|it| drop(it.runs.remove(run))) {
                self.attempt(|it| it.runs[run].input = None);
            }
        }
        for name in self.best.files.0.clone().keys() {
            self.attempt(|it| drop(it.files.0.remove(name)));
        }
    }

    fn rearrange_text(&mut self, position: usize) {
        let mut tried = HashSet::new();
        loop {
            let text = texts(&mut self.best)[position].clone();
            let mut others = self.generator.rearranged(&text).into_iter();
            let is_better = |other: String| {
                other.len() < text.len()
                    && tried.insert(other.clone())
                    && self.attempt(|it| *texts(it)[position] = other)
            };
            if !others.any(is_better) {
                return;
            }
        }
    }

    /// One pass over a text's nodes from the top down. It goes on from the same place after each
    /// success, since what failed before that place will mostly fail again.
    fn shrink_text(&mut self, position: usize) {
        let mut tried = HashSet::new();
        let mut passed = 0;
        'text: loop {
            let text = texts(&mut self.best)[position].clone();
            let root = Node { range: 0..text.len(), children: self.generator.outline(&text) };
            for node in top_down(&root).into_iter().skip(passed) {
                for (range, replacement) in edits(&text, node, self.generator.simplest()) {
                    let Some(edited) = apply(&text, range, replacement) else { continue };
                    let is_smaller = (edited.len(), &edited) < (text.len(), &text);
                    if is_smaller
                        && tried.insert(edited.clone())
                        && self.attempt(|it| *texts(it)[position] = edited)
                    {
                        continue 'text;
                    }
                }
                passed += 1;
            }
            return;
        }
    }
}

fn top_down(root: &Node) -> Vec<&Node> {
    let (mut nodes, mut waiting) = (Vec::new(), VecDeque::from([root]));
    while let Some(node) = waiting.pop_front() {
        nodes.push(node);
        waiting.extend(&node.children);
    }
    nodes
}

/// The changes to try at one node, the boldest first.
fn edits<'text>(
    text: &'text str,
    node: &Node,
    simplest: &[&'text str],
) -> Vec<(Range<usize>, &'text str)> {
    let mut edits: Vec<_> = simplest.iter().map(|it| (node.range.clone(), *it)).collect();
    let inner = node.children.iter().chain(node.children.iter().flat_map(|it| &it.children));
    edits
        .extend(inner.filter_map(|part| Some((node.range.clone(), text.get(part.range.clone())?))));
    let halves = std::iter::successors(Some(node.children.len()), |length| Some(length / 2));
    let long = halves.take_while(|length| *length > 3).flat_map(|it| node.children.chunks(it));
    // An operator with its operand, or a separator with its item, go together or not at all.
    let short = [1, 2, 3].into_iter().flat_map(|length| node.children.windows(length));
    for run in long.chain(short) {
        edits.push((extent(run), ""));
    }
    // So do the two ends of a block that no brackets mark, such as `while` and `end`.
    if node.children.len() <= FEW_CHILDREN {
        for run in (3..=node.children.len()).flat_map(|length| node.children.windows(length)) {
            edits.extend(text.get(extent(&run[1..run.len() - 1])).map(|it| (extent(run), it)));
        }
    }
    edits
}

/// The text of some siblings, of which there is at least one.
fn extent(run: &[Node]) -> Range<usize> {
    run[0].range.start..run[run.len() - 1].range.end
}

/// The text with `range` replaced. A removal takes along the blanks that it would leave.
fn apply(text: &str, range: Range<usize>, replacement: &str) -> Option<String> {
    let (mut before, mut after) = (text.get(..range.start)?, text.get(range.end..)?);
    if replacement.is_empty() {
        let starts_group = before.is_empty() || before.ends_with(['(', '[', '{']);
        if starts_group || before.ends_with(char::is_whitespace) && after.starts_with(' ') {
            after = after.trim_start();
        } else if after.is_empty() || after.starts_with(['\n', ')', ']', '}']) {
            before = before.trim_end();
        }
    }
    Some([before, replacement, after].concat())
}

#[cfg(test)]
mod tests {
    use conform_reference::Program;

    use super::*;
    use crate::Choices;

    struct Brackets;

    impl Generator for Brackets {
        fn generate(&self, _choices: &mut Choices) -> Scenario {
            let text = "(a b)\n(c (d (keep 77 e) f) g)\n(h (i j))\n".to_owned();
            let program = Program { name: "main".into(), text, input: Some("(x y)".into()) };
            let mut scenario = Scenario { runs: vec![program; 2], ..Scenario::default() };
            scenario.files.0.insert("unused".into(), "(k l)".into());
            scenario
        }
    }

    #[test]
    fn only_what_the_property_needs_is_left() {
        let holds = |scenario: &Scenario| {
            let text = &scenario.runs[0].text;
            text.contains("(keep ") && text.matches('(').count() == text.matches(')').count()
        };
        let shrunk = shrink(&Brackets, Brackets.generate(&mut Choices::new(&[])), holds);
        let expected = Program { name: "main".into(), text: "(keep 0)".into(), input: None };
        assert_eq!(shrunk, expected.into());
    }
}
