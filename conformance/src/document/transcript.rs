//! Claims from lines that show a session at a prompt.
//!
//! Documents seldom say where one session ends and the next begins. A block of prompt lines is
//! taken to continue the fewest blocks before it under which most of its claims can hold.

use std::collections::{BTreeSet, HashMap};

use conform_semantics::kernel::{PromptLine, PromptResult, Status};
use rayon::prelude::*;

use super::blocks::Block;
use super::example::{Body, Claim, Example, Output, Standing};
use super::judge::{Budget, nearest_holding};
use crate::Entry;

/// The numbers of earlier blocks that a block is tried with.
const CONTEXTS: [usize; 12] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 16, 32, 64];

/// What is entered at once.
struct Piece {
    /// Its first line.
    line: usize,
    shown: PromptLine,
}

/// One example for each prompt line with a result. Unless the user has named the language, a
/// document must have such a line to count as showing it at all.
pub fn examples<'registry>(
    entry: &'registry Entry,
    is_named: bool,
    lines: &[&str],
    blocks: &[Block],
    budget: &Budget,
) -> Vec<Example<'registry>> {
    let sessions = sessions(entry, is_named, lines, blocks);
    let of_block = |position: usize| {
        let contexts = CONTEXTS.iter().map(|length| position.saturating_sub(*length));
        let mut best = (None, Vec::new());
        for first in contexts.collect::<BTreeSet<_>>().into_iter().rev() {
            let examples = claims(entry, &sessions[first..position], &sessions[position]);
            let departures = examples.iter().filter_map(|it| nearest_holding(it, budget));
            let departures: Vec<_> = departures.collect();
            let merit = (departures.len(), departures.iter().filter(|it| **it == 0).count());
            if Some(merit) > best.0 {
                best = (Some(merit), examples);
            }
            if merit.1 == best.1.len() {
                break;
            }
        }
        best.1
    };
    (0..sessions.len()).into_par_iter().flat_map(of_block).collect()
}

/// The pieces of each fenced block, and of each run of prompt lines outside the blocks.
fn sessions(entry: &Entry, is_named: bool, lines: &[&str], blocks: &[Block]) -> Vec<Vec<Piece>> {
    let mut outside: Vec<Option<&str>> = lines.iter().copied().map(Some).collect();
    let mut sessions = Vec::new();
    for block in blocks {
        outside.iter_mut().take(*block.lines().end()).skip(block.fence).for_each(|it| *it = None);
        let is_other = matches!(block.tag().as_str(), "input" | "output" | "file");
        if !is_other && !block.has("ignore") && !block.has("fragment") {
            sessions.push(pieces(entry, block.lines().zip(block.text.lines())));
        }
    }
    let is_prompt = |line: &str| entry.language.prompt_line(line).is_some();
    let numbered = (1..).zip(outside).filter_map(|(number, line)| Some((number, line?)));
    let loose: Vec<_> = numbered.filter(|(_, line)| is_prompt(line)).collect();
    let runs = loose.chunk_by(|one, next| one.0 + 1 == next.0);
    // In Markdown a prompt can also be a nested quotation, so it counts only where a language is
    // named or a block has a claim.
    let claims = |session: &Vec<Piece>| session.iter().any(|piece| piece.shown.result.is_some());
    let loose: Vec<_> = runs.map(|run| pieces(entry, run.iter().copied())).collect();
    let is_fenced = sessions.iter().any(claims);
    sessions.extend(loose.into_iter().filter(|it| is_named || !is_fenced || claims(it)));
    sessions.retain(|session| !session.is_empty());
    sessions.sort_by_key(|session| session[0].line);
    sessions
}

fn pieces<'text>(entry: &Entry, lines: impl Iterator<Item = (usize, &'text str)>) -> Vec<Piece> {
    let Some(session) = entry.language.session() else { return Vec::new() };
    let mut pieces: Vec<Piece> = Vec::new();
    for (line, text) in lines {
        let Some(mut shown) = entry.language.prompt_line(text) else { continue };
        shown.code.push('\n');
        match pieces.last_mut().filter(|open| !session.is_complete(&open.shown.code)) {
            Some(open) => {
                open.shown.code += &shown.code;
                let code = open.shown.code.clone();
                open.shown.result = shown.result.map(|result| PromptResult { code, ..result });
            }
            None => pieces.push(Piece { line, shown }),
        }
    }
    pieces
}

/// The claims of one block, if it continues the blocks `before`.
fn claims<'registry>(
    entry: &'registry Entry,
    before: &[Vec<Piece>],
    block: &[Piece],
) -> Vec<Example<'registry>> {
    let mut history = History::default();
    before.iter().flatten().for_each(|piece| history.add(&piece.shown.code));
    let mut examples = Vec::new();
    for Piece { line, shown } in block {
        if let Some(PromptResult { code, printed }) = &shown.result {
            let mut pieces = history.bearing_on(code);
            pieces.push(format!("{}\n", code.trim_end()));
            let claim = |output| Claim { line: *line, status: Status::Ok, output, block: None };
            examples.push(Example {
                entry,
                lines: *line..=*line,
                name: None,
                body: Body::Pieces(pieces),
                origins: vec![*line],
                standing: Standing::Whole,
                claim: printed.clone().map(Output::Text).map(claim),
            });
        }
        history.add(&shown.code);
    }
    examples
}

/// The pieces entered so far, by the words that they use.
#[derive(Default)]
struct History<'text> {
    pieces: Vec<&'text str>,
    users: HashMap<&'text str, Vec<usize>>,
}

impl<'text> History<'text> {
    fn add(&mut self, piece: &'text str) {
        words(piece).for_each(|word| self.users.entry(word).or_default().push(self.pieces.len()));
        self.pieces.push(piece);
    }

    /// The pieces that shared words link to `code`. The rest would only add questions to explore.
    fn bearing_on(&self, code: &'text str) -> Vec<String> {
        let (mut linked, mut seen) = (BTreeSet::new(), BTreeSet::new());
        let mut waiting: Vec<_> = words(code).collect();
        while let Some(word) = waiting.pop() {
            let users = self.users.get(word).filter(|_| seen.insert(word)).into_iter().flatten();
            let found = users.filter(|piece| linked.insert(**piece));
            waiting.extend(found.flat_map(|piece| words(self.pieces[*piece])));
        }
        linked.into_iter().map(|piece| self.pieces[piece].to_owned()).collect()
    }
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    let words = code.split(|it: char| !it.is_alphanumeric() && it != '_');
    words.filter(|word| word.starts_with(|it: char| !it.is_numeric()))
}
