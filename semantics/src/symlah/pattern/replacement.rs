//! The text of a substitution.

use fancy_regex::Captures;

use super::escape::{Cursor, quote};
use super::translate::Names;
use super::{Fault, Reserve, whole};
use crate::kernel::Limit;

pub struct Replacement(Vec<Piece>);

enum Piece {
    Character(char),
    /// A group, or the whole match for 0.
    Group(usize),
    /// `` $` ``.
    Before,
    /// `$'`.
    After,
    /// `\U`, `\L`, `\Q`, `\E`, `\u` or `\l`, by its letter.
    Change(char),
}

impl Replacement {
    pub fn parse(text: &str, names: &Names) -> Result<Self, Fault> {
        let (mut cursor, mut pieces) = (Cursor(text), Vec::new());
        while let Some(character) = cursor.next() {
            pieces.push(match character {
                '\\' => escape(&mut cursor)?,
                '$' => variable(&mut cursor, names).unwrap_or(Piece::Character('$')),
                other => Piece::Character(other),
            });
        }
        Ok(Self(pieces))
    }

    /// Appends what takes the place of one match.
    pub fn expand(
        &self,
        found: &Captures<str>,
        subject: &str,
        output: &mut String,
        reserve: Reserve,
    ) -> Result<(), Limit> {
        let (mut changes, mut buffer) = (Changes::default(), [0; 4]);
        for piece in &self.0 {
            let text = match piece {
                Piece::Character(character) => character.encode_utf8(&mut buffer),
                Piece::Group(number) => found.get(*number).map_or("", |group| group.as_str()),
                Piece::Before => &subject[..whole(found).start],
                Piece::After => &subject[whole(found).end..],
                Piece::Change(letter) => changes.take(*letter),
            };
            reserve(output.len() + text.len())?;
            changes.append(text, output);
        }
        Ok(())
    }
}

fn escape(cursor: &mut Cursor) -> Result<Piece, Fault> {
    let mut ahead = Cursor(cursor.0);
    let piece = match ahead.next() {
        Some(letter @ ('U' | 'L' | 'Q' | 'E' | 'u' | 'l')) => Piece::Change(letter),
        Some(digit @ '1'..='9') if !ahead.0.starts_with(|it: char| it.is_ascii_digit()) => {
            Piece::Group(digit as usize - '0' as usize)
        }
        _ => return cursor.escaped_character().map(Piece::Character),
    };
    *cursor = ahead;
    Ok(piece)
}

/// What follows a `$`, unless the sign stands for itself.
fn variable(cursor: &mut Cursor, names: &Names) -> Option<Piece> {
    let mut ahead = Cursor(cursor.0);
    let piece = if let Some(name) = ahead.between(&[("+{", '}')]) {
        Piece::Group(names.iter().find(|it| it.0 == name).map_or(usize::MAX / 4, |it| it.1))
    } else if let Some(symbol) = ahead.take_while(1, |it| "&`'".contains(it)).chars().next() {
        match symbol {
            '&' => Piece::Group(0),
            '`' => Piece::Before,
            _ => Piece::After,
        }
    } else {
        let digits = ahead.between(&[("{", '}')]);
        let digits = digits.unwrap_or_else(|| ahead.take_while(9, |it| it.is_ascii_digit()));
        Piece::Group(digits.parse::<std::num::NonZeroU32>().ok()?.get() as usize)
    };
    *cursor = ahead;
    Some(piece)
}

/// The changes of case and the quoting that are in force.
#[derive(Default)]
struct Changes {
    /// `U`, `L` and `Q`, the innermost last.
    lasting: Vec<char>,
    /// `u` or `l`, for the next character.
    next: Option<char>,
}

impl Changes {
    /// Takes in an escape, which adds no text.
    fn take(&mut self, letter: char) -> &'static str {
        match letter {
            'E' => _ = self.lasting.pop(),
            'u' | 'l' => self.next = self.next.or(Some(letter)),
            _ => {
                self.lasting.retain(|it| *it != letter && (letter == 'Q' || *it == 'Q'));
                self.lasting.push(letter);
            }
        }
        ""
    }

    fn append(&mut self, text: &str, output: &mut String) {
        if self.lasting.is_empty() && self.next.is_none() {
            return output.push_str(text);
        }
        let case = self.lasting.iter().copied().find(|it| *it != 'Q');
        for character in text.chars() {
            let changed = match self.next.take().or(case) {
                Some('u' | 'U') => character.to_uppercase().to_string(),
                Some(_) => character.to_lowercase().to_string(),
                None => character.to_string(),
            };
            *output += &if self.lasting.contains(&'Q') { quote(&changed) } else { changed };
        }
    }
}
