//! Errors shown with their file, line, source excerpt and rule.

use std::path::Path;

use ariadne::{Color, Label, Report, ReportKind};
use conform_semantics::kernel::{Limit, Rule, Sources, Span, Stop};

use crate::terminal::{BAD, DOUBTFUL, escape, is_hidden, paint};

/// Characters shown on each side of a fault in a long line.
const CONTEXT: usize = 100;
/// Characters of a message, which may quote a value of any size.
const MESSAGE: usize = 600;
/// Lines up to which the margin of an excerpt is numbered.
const LINES: usize = 1_000_000;

/// Why a run stopped, with styles. `folder` is the main program's folder as the user named it.
pub fn render(stop: &Stop, sources: &Sources, folder: &Path) -> String {
    match (stop, stop.diagnostic().zip(stop.status())) {
        (_, Some((error, status))) => {
            let class = if error.class == error.rule.id { "" } else { error.class };
            let heading = format!("{status} {class}");
            let remark = Remark { rule: error.rule, span: error.span, message: &error.message };
            remark.render(heading.trim_end(), sources, folder)
        }
        (Stop::Limit(limit), _) => {
            let advice = match limit {
                Limit::Steps(_) => "; --steps sets this limit",
                Limit::Memory(_) => "; --memory sets this limit",
                _ => "",
            };
            format!("{}: {limit}{advice}", paint(DOUBTFUL, "limit"))
        }
        _ => format!("{}: {}", paint(BAD, "error"), escape(stop.to_string())),
    }
}

/// Something that a rule has to say about a piece of source.
pub struct Remark<'text> {
    /// The rule.
    pub rule: &'static Rule,
    /// The piece of source.
    pub span: Span,
    /// What there is to say.
    pub message: &'text str,
}

impl Remark<'_> {
    /// The remark under a heading such as `rejected`, with styles.
    pub fn render(&self, heading: &str, sources: &Sources, folder: &Path) -> String {
        let mut message: String = escape(self.message).chars().take(MESSAGE).collect();
        if self.message.chars().count() > MESSAGE {
            message.push('…');
        }
        let plain = format!("{heading}: {message} [{}]", self.rule.id);
        let (Some(location), Some(excerpt)) = (sources.locate(self.span), self.excerpt(sources))
        else {
            return plain;
        };
        let is_file = !location.file.starts_with('<');
        let path = if is_file { folder.join(&location.file) } else { location.file.into() };
        let name = escape(path.display().to_string());
        // ariadne leaves its line offset out of the margin, so empty lines stand in for it.
        let above = (location.line - 1).min(LINES);
        let place = (name.clone(), excerpt.marked.start + above..excerpt.marked.end + above);
        let label = Label::new(place.clone()).with_color(Color::Red).with_message(self.rule.id);
        let mut report = Report::build(ReportKind::Custom(heading, Color::Red), place)
            .with_message(&message)
            .with_label(label)
            .with_note(format!("section {}: {}", self.rule.section, self.rule.sentence()));
        if excerpt.marked.start + 1 != location.column {
            report.add_help(format!("the line is cut; the mark is at column {}", location.column));
        }
        let source = ariadne::Source::from("\n".repeat(above) + &excerpt.line)
            .with_display_line_offset(location.line - 1 - above);
        let mut rendered = Vec::new();
        match report.finish().write((name, source), &mut rendered) {
            Ok(()) => String::from_utf8_lossy(&rendered).trim_end().to_owned(),
            Err(_) => plain,
        }
    }

    /// The first line of the span. A source can be one line of megabytes, so it may be cut.
    fn excerpt(&self, sources: &Sources) -> Option<Excerpt> {
        let source = sources.get(self.span.file)?;
        let offset = (self.span.start as usize).min(source.text.len());
        let (_, line_start) = source.line_at(offset);
        let before: Vec<char> =
            source.text.get(line_start..offset)?.chars().rev().take(CONTEXT).collect();
        let after = source.text.get(offset..)?.chars().take_while(|it| *it != '\n');
        let after: Vec<char> = after.take(CONTEXT).collect();
        let length = sources.excerpt(self.span).chars().take(after.len()).count().max(1);
        let visible = |it: &char| if *it != '\t' && is_hidden(*it) { '\u{fffd}' } else { *it };
        // The blank at the end gives a fault at the end of the text something to point at.
        let line = before.iter().rev().chain(&after).map(visible).chain([' ']).collect();
        Some(Excerpt { line, marked: before.len()..before.len() + length })
    }
}

struct Excerpt {
    line: String,
    /// In characters.
    marked: std::ops::Range<usize>,
}
