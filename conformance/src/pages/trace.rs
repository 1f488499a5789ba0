//! The page that steps through a run.

use std::collections::BTreeMap;

use conform_reference::{Outcome, TraceStep};
use conform_semantics::kernel::{Arrow, Diagram, Span, abbreviate};
use maud::{Markup, PreEscaped, html};
use serde_json::{Value, json};

use super::{page, text};

/// The steps of a page unless `--steps` says otherwise.
pub const STEPS: u64 = 10_000;

/// The height of a node's row, and half the width and height of its box.
const ROW: usize = 52;
const BOX: (usize, usize) = (44, 12);

/// The page of some steps, each with what it printed.
pub fn render(
    name: &str,
    steps: &[(TraceStep, String)],
    diagrams: &[Diagram],
    outcome: &Outcome,
) -> String {
    let rules: BTreeMap<_, _> =
        steps.iter().map(|(it, _)| (it.rule.id, [it.rule.sentence(), it.rule.notation])).collect();
    let data = json!({
        "sources": outcome.sources.iter().map(|it| json!({"name": it.name, "text": &*it.text})).collect::<Vec<_>>(),
        "rules": rules,
        "arrows": diagrams.iter().flat_map(|it| &it.arrows).map(|it| [span(it.span), span(it.followed_at)]).collect::<Vec<_>>(),
        "steps": steps.iter().map(|(it, printed)| step(it, printed)).collect::<Vec<_>>(),
    });
    let ending = outcome.stop.as_ref().map_or("ok".to_owned(), ToString::to_string);
    let body = html! {
        p { (steps.len()) " steps, then " (text(ending)) ". " span .faint { "← and → take a step, Page Up and Page Down ten; Home and End go to the ends." } }
        .controls {
            button #back { "Back" } button #forward { "Forward" }
            input #position type="range" min="0" max=(steps.len().saturating_sub(1)) value="0" aria-label="Step";
            output #number {}
        }
        .beside {
            div { h3 #file {} pre #source {} }
            div {
                .card { strong { code #rule {} } div #sentence {} pre .faint #notation {} }
                dl #state {}
                div #tables {}
                h3 { "Output so far" } pre #printed {}
                @for it in diagrams { (diagram(it)) }
            }
        }
        // Without `<`, nothing in the data can end its element.
        script #data type="application/json" { (PreEscaped(data.to_string().replace('<', "\\u003c"))) }
    };
    page(&format!("conform trace: {name}"), body, include_str!("trace.js"))
}

fn span(span: Span) -> [usize; 3] {
    [span.file.index(), span.start as usize, span.end as usize]
}

fn step(step: &TraceStep, printed: &str) -> Value {
    let state: Vec<_> = step.state.iter().map(|field| [field.name, &field.value]).collect();
    let tables = step
        .tables
        .iter()
        .map(|it| json!({"title": it.title, "columns": it.columns, "rows": it.rows}));
    let tables: Vec<_> = tables.collect();
    json!({"rule": step.rule.id, "span": step.span.map(span), "state": state, "tables": tables, "printed": printed})
}

/// The nodes stand in a column. Arrows that lead down bulge to the right, and others to the left.
fn diagram(diagram: &Diagram) -> Markup {
    let mut repeats: BTreeMap<[usize; 2], usize> = BTreeMap::new();
    let mut bulge = |arrow: &Arrow| {
        let earlier = repeats.entry(arrow.ends).and_modify(|count| *count += 1).or_default();
        18 + 14 * arrow.ends[0].abs_diff(arrow.ends[1]).min(10) + 14 * *earlier
    };
    let bulges: Vec<_> = diagram.arrows.iter().map(&mut bulge).collect();
    let middle = BOX.0 + bulges.iter().max().unwrap_or(&0) + 4;
    html! {
        figure {
            figcaption .faint { (text(&diagram.title)) }
            svg width=(2 * middle) height=(ROW * diagram.nodes.len()) role="img" {
                @for (it, bulge) in diagram.arrows.iter().zip(bulges) { (arrow(it, middle, bulge)) }
                @for (position, label) in diagram.nodes.iter().enumerate() {
                    @let y = ROW * position + ROW / 2;
                    rect x=(middle - BOX.0) y=(y - BOX.1) width=(2 * BOX.0) height=(2 * BOX.1) rx="6" {}
                    text x=(middle) y=(y + 4) { (text(abbreviate(label, 11))) }
                }
            }
        }
    }
}

fn arrow(arrow: &Arrow, middle: usize, bulge: usize) -> Markup {
    let [from, to] = arrow.ends.map(|node| (ROW * node + ROW / 2) as i64);
    let side = if to > from { 1 } else { -1 };
    let (edge, start, end) = (middle as i64 + side * BOX.0 as i64, from + 6, to - 6);
    let (far, neck) = (edge + side * (bulge as i64 + 8), edge + side * 7);
    html! {
        g .arrow {
            path d=(format!("M{edge} {start} C{far} {start} {far} {end} {neck} {end}")) {}
            polygon points=(format!("{edge},{end} {neck},{} {neck},{}", end - 3, end + 3)) {}
        }
    }
}
