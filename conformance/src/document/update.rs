//! Rewrites stale `output` blocks, and nothing else.

use super::Checked;
use super::judge::{Judgement, Verdict};

/// The document with what the defaults print in each `output` block that no reading bears out,
/// and the number of such blocks. A run that ends with another status than is claimed keeps its
/// block: new output would only hide the error.
pub fn refresh(document: &str, checked: &Checked) -> (String, usize) {
    let mut lines: Vec<String> = document.split_inclusive('\n').map(str::to_owned).collect();
    let mut stale: Vec<_> = checked.judgements.iter().filter_map(stale_block).collect();
    stale.sort_by_key(|(block, _)| std::cmp::Reverse(block.start));
    for (block, output) in &stale {
        let opening = lines[block.start - 1].clone();
        let line_end = if opening.ends_with("\r\n") { "\r\n" } else { "\n" };
        let (lead, fence) = opening.split_at(opening.find(['`', '~']).unwrap_or(0));
        // The mark of a list item stands only on its first line; a quotation's stands on all.
        let margin = lead.replace(|it: char| it != '>' && !it.is_whitespace(), " ");
        let mark = if fence.starts_with('~') { "~" } else { "`" };
        let width = |line: &str| line.len() - line.trim_start_matches(mark).len();
        let widest = output.lines().map(|line| width(line.trim_start())).max().unwrap_or(0);
        let extra = mark.repeat((widest + 1).saturating_sub(width(fence)));
        for line in [block.start - 1, block.end] {
            if let Some(line) = lines.get_mut(line) {
                *line = line.replacen(mark, &format!("{mark}{extra}"), 1);
            }
        }
        let fresh =
            output.lines().map(|it| format!("{margin}{it}").trim_end().to_owned() + line_end);
        lines.splice(block.clone(), fresh);
    }
    (lines.concat(), stale.len())
}

/// The positions of a stale block's lines, counted from 0, and what belongs there.
fn stale_block<'run>(judgement: &'run Judgement) -> Option<(std::ops::Range<usize>, &'run str)> {
    let claim = judgement.example.claim.as_ref()?;
    let (block, run) = (claim.block.as_ref()?, &judgement.possibilities.first()?.run);
    let is_stale =
        judgement.verdict == Verdict::Wrong && run.outcome.status() == Some(claim.status);
    is_stale.then(|| (block.start() - 1..*block.end(), run.stdout.as_str()))
}
