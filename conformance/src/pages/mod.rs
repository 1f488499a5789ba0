//! Reports as HTML pages. Each is one file that needs no network.
//!
//! maud escapes all that is put into a page. Foreign text also goes through [`text`], which makes
//! control characters visible.

pub mod document;
pub mod run;
pub mod trace;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::terminal::escape as text;

/// A whole page. Its policy lets it load nothing.
fn page(title: &str, body: Markup, script: &str) -> String {
    const POLICY: &str =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
    let whole = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                title { (text(title)) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body {
                h1 { (text(title)) }
                (body)
                @if !script.is_empty() { script type="module" { (PreEscaped(script)) } }
            }
        }
    };
    whole.into_string()
}

/// A row of a description list, unless there is nothing to say.
fn field(label: &str, content: &str) -> Markup {
    html! { @if !content.is_empty() { dt { (label) } dd { pre { (text(content)) } } } }
}

/// The same for a diff, with its lines in colour.
fn diff(diff: &str) -> Markup {
    let class = |line: &str| match line.chars().next() {
        Some('-') => "bad",
        Some('+') => "good",
        _ => "",
    };
    html! {
        @if !diff.is_empty() {
            dt { "diff" }
            dd { pre { @for line in diff.lines() { span class=(class(line)) { (text(line)) } "\n" } } }
        }
    }
}
