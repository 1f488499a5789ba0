//! Programs and their claims, from fenced blocks.

use anyhow::{Context, Result, bail};
use conform_reference::{Program, Scenario};
use conform_semantics::kernel::Status;

use super::Document;
use super::blocks::Block;
use super::example::{Body, Claim, Example, Output, Standing};
use crate::suite::USUAL_TIME;
use crate::{Entry, Registry};

/// The tags of blocks that belong to the program before them.
const ATTACHMENTS: [&str; 3] = ["input", "output", "file"];

/// One example for each run that the blocks describe.
pub fn programs<'registry>(
    document: &Document<'registry>,
    registry: &'registry Registry,
    blocks: &[Block],
) -> Result<Vec<Example<'registry>>> {
    let tagged = |block: &Block| {
        let entry = registry.find(&block.tag()).ok();
        entry.filter(|entry| document.language.is_none_or(|only| only.id() == entry.id()))
    };
    // An author who tags some programs has tagged them all.
    let has_tags = blocks.iter().any(|block| registry.find(&block.tag()).is_ok());
    let guessed = document.language.or_else(|| named_by_file(document, registry));
    let mut examples: Vec<Example> = Vec::new();
    for group in blocks.chunk_by(|_, next| ATTACHMENTS.contains(&next.tag().as_str())) {
        let (block, attached) = (&group[0], &group[1..]);
        let Some(entry) = tagged(block).or(guessed.filter(|_| !has_tags)) else { continue };
        let is_transcript = block.text.lines().any(|it| entry.language.prompt_line(it).is_some());
        if is_transcript || ATTACHMENTS.contains(&block.tag().as_str()) || block.has("ignore") {
            continue;
        }
        let earlier = examples.last().filter(|_| block.has("then"));
        let place = || format!("{}:{}", document.path.display(), block.fence);
        let program = program(entry, block, has_tags, earlier);
        examples.extend(runs(program, attached).with_context(place)?);
    }
    Ok(examples)
}

fn named_by_file<'registry>(
    document: &Document,
    registry: &'registry Registry,
) -> Option<&'registry Entry> {
    registry.find(document.path.file_stem()?.to_str()?).ok()
}

/// The program of a block, to be run after `earlier` over the same store.
fn program<'registry>(
    entry: &'registry Entry,
    block: &Block,
    is_tagged: bool,
    earlier: Option<&Example>,
) -> Example<'registry> {
    let mut scenario = match earlier.map(|example| &example.body) {
        Some(Body::Programs(scenario)) => scenario.clone(),
        _ => Scenario { clock: USUAL_TIME, ..Scenario::default() },
    };
    scenario.runs.push(Program::main(entry.language, &block.text));
    let is_elided = block.text.contains("...") || block.text.contains('…');
    let standing = match block.has("fragment") {
        true => Standing::Fragment,
        false if is_tagged && !is_elided => Standing::Whole,
        false => Standing::Unsure,
    };
    let (lines, body) = (block.lines(), Body::Programs(scenario));
    let origins = lines.clone().collect();
    Example { entry, lines, name: None, body, origins, standing, claim: None }
}

/// Each `input` block starts a run, and an `output` block ends one.
fn runs<'registry>(
    mut program: Example<'registry>,
    attached: &[Block],
) -> Result<Vec<Example<'registry>>> {
    for block in attached.iter().filter(|block| block.tag() == "file") {
        let name = block.words.get(1).context("a `file` block needs a name after its tag")?;
        if let Body::Programs(scenario) = &mut program.body {
            scenario.files.0.insert(name.clone(), block.text.clone());
        }
    }
    let mut runs: Vec<Example> = Vec::new();
    for block in attached.iter().filter(|block| block.tag() != "file") {
        if block.tag() == "input" {
            runs.push(with_input(program.clone(), block));
        } else if let Some(open) = runs.last_mut().filter(|run| run.claim.is_none()) {
            open.claim = Some(claim(block)?);
        } else {
            let same_run = runs.last().unwrap_or(&program).clone();
            runs.push(Example { claim: Some(claim(block)?), ..same_run });
        }
    }
    Ok(if runs.is_empty() { vec![program] } else { runs })
}

fn with_input<'registry>(mut example: Example<'registry>, block: &Block) -> Example<'registry> {
    if let Body::Programs(scenario) = &mut example.body
        && let Some(program) = scenario.runs.last_mut()
    {
        program.input = Some(block.text.trim_end().to_owned());
    }
    example
}

fn claim(block: &Block) -> Result<Claim> {
    let status = match block.words.get(1).map(|word| word.to_lowercase()).as_deref() {
        None | Some("ok") => Status::Ok,
        Some("failed") => Status::Failed,
        Some("rejected") => Status::Rejected,
        // Site generators take attributes here.
        Some(word) if word.contains(['=', '{']) => Status::Ok,
        Some(word) => bail!(
            "the `output` block at line {} claims the status `{word}`; \
             it can claim ok, failed or rejected",
            block.fence
        ),
    };
    let output = Output::Text(block.text.clone());
    Ok(Claim { line: block.fence + 1, status, output, block: Some(block.lines()) })
}
