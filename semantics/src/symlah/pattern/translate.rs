//! From Perl's syntax to that of `fancy-regex`: the walk, flags, anchors and quantifiers.
//!
//! The translation has no flags that outlast an atom and no named groups, since the two syntaxes
//! scope and number these differently.

use super::Fault;
use super::escape::{Cursor, quote_spans};

/// The flags in force at one point of a pattern.
#[derive(Clone, Copy, Default)]
pub struct Flags {
    pub caseless: bool,
    pub multiline: bool,
    pub dot_takes_breaks: bool,
    /// How often x was given: twice also frees the blanks in a class.
    pub extended: usize,
    pub groups_are_plain: bool,
    pub dollar_ends_lines: bool,
}

impl Flags {
    /// Applies letters such as `i`, `^x` or `s-m`.
    pub fn change(&mut self, letters: &str) -> Result<(), Fault> {
        if letters.starts_with('^') {
            *self = Self { dollar_ends_lines: self.dollar_ends_lines, ..Self::default() };
        }
        let letters = letters.strip_prefix('^').unwrap_or(letters);
        let (on, off) = letters.split_once('-').unwrap_or((letters, ""));
        for (letter, is_on) in
            on.chars().map(|it| (it, true)).chain(off.chars().map(|it| (it, false)))
        {
            match letter {
                'i' => self.caseless = is_on,
                'm' => self.multiline = is_on,
                's' => self.dot_takes_breaks = is_on,
                'x' => self.extended = if is_on { on.matches('x').count() } else { 0 },
                'n' => self.groups_are_plain = is_on,
                'u' if is_on => {}
                _ => return Err(Fault::Invalid(format!("`{letter}` is not supported after `(?`"))),
            }
        }
        Ok(())
    }
}

/// The names of groups, each with its number.
pub type Names = Vec<(String, usize)>;

pub struct Translation {
    pub text: String,
    pub names: Names,
}

/// Which parts of the innermost open group can match the empty text.
#[derive(Clone, Copy)]
pub struct Emptiness {
    /// One of the alternatives before the current one.
    earlier: bool,
    /// The current alternative up to its latest atom.
    before: bool,
    /// That atom.
    pub atom: bool,
}

impl Emptiness {
    pub const START: Self = Self { earlier: false, before: true, atom: true };

    pub fn whole(self) -> bool {
        self.earlier || self.before && self.atom
    }

    /// After one more atom.
    pub fn then(self, atom: bool) -> Self {
        Self { before: self.before && self.atom, atom, ..self }
    }
}

pub struct Translator<'text> {
    pub cursor: Cursor<'text>,
    pub flags: Flags,
    pub has_breaks: bool,
    pub output: String,
    /// Where the latest atom starts in the output, if a quantifier may follow.
    pub atom: Option<usize>,
    pub emptiness: Emptiness,
    pub open: Vec<super::group::Open>,
    pub groups: usize,
    pub names: Names,
    /// All the names, on the second walk.
    pub known: Option<Names>,
    pub refers_back: bool,
    pub recurses: bool,
}

/// Translates a pattern for subjects that have line breaks, or for those that have none.
pub fn translate(pattern: &str, flags: Flags, has_breaks: bool) -> Result<Translation, Fault> {
    let pattern = quote_spans(pattern);
    let walk = |known| {
        Translator {
            cursor: Cursor(&pattern),
            flags,
            has_breaks,
            output: String::new(),
            atom: None,
            emptiness: Emptiness::START,
            open: Vec::new(),
            groups: 0,
            names: Names::new(),
            known,
            refers_back: false,
            recurses: false,
        }
        .walk()
    };
    // A name may be used before its group.
    walk(Some(walk(None)?.names))
}

impl Translator<'_> {
    fn walk(mut self) -> Result<Translation, Fault> {
        while let Some(character) = self.next_significant() {
            self.item(character)?;
        }
        if !self.open.is_empty() {
            return Err("a `(` is not closed".into());
        }
        if self.refers_back && self.recurses {
            return Err("recursion together with back-references is not supported".into());
        }
        Ok(Translation { text: self.output, names: self.names })
    }

    /// Passes over comments, and over white space under the flag x.
    fn skip_layout(&mut self) {
        loop {
            let rest = self.cursor.0;
            let is_free = self.flags.extended > 0;
            self.cursor.0 = match rest.strip_prefix("(?#").and_then(|it| it.split_once(')')) {
                Some((_, after)) => after,
                None if is_free && rest.starts_with('#') => {
                    rest.split_once('\n').unwrap_or_default().1
                }
                None if is_free => rest.trim_start_matches([' ', '\t', '\n', '\r', '\x0b', '\x0c']),
                None => rest,
            };
            if self.cursor.0.len() == rest.len() {
                return;
            }
        }
    }

    fn next_significant(&mut self) -> Option<char> {
        self.skip_layout();
        self.cursor.next()
    }

    fn item(&mut self, character: char) -> Result<(), Fault> {
        let (is_multiline, has_breaks) = (self.flags.multiline, self.has_breaks);
        match character {
            '\\' => self.escape()?,
            '[' => self.class()?,
            '(' => self.open_group()?,
            ')' => self.close_group()?,
            '|' => {
                self.emptiness = Emptiness { earlier: self.emptiness.whole(), ..Emptiness::START };
                self.syntax("|");
            }
            '.' => self.push(if self.flags.dot_takes_breaks { "(?s:.)" } else { "." }),
            '^' if has_breaks && is_multiline => self.assert(r"(?:\A|(?m:^)(?!\z))"),
            '^' => self.assert(r"\A"),
            '$' if is_multiline || self.flags.dollar_ends_lines => self.assert("(?m:$)"),
            '$' => self.end_of_text(),
            '*' => self.repeat(0, None)?,
            '+' => self.repeat(1, None)?,
            '?' => self.repeat(0, Some(1))?,
            '{' if self.atom.is_some() => match self.bounds() {
                Some((least, most)) => self.repeat(least, most)?,
                None => self.literal('{'),
            },
            other => self.literal(other),
        }
        Ok(())
    }

    pub fn end_of_text(&mut self) {
        self.assert(if self.has_breaks { r"(?=\n?\z)" } else { r"\z" });
    }

    /// Adds text that no quantifier may follow.
    pub fn syntax(&mut self, text: &str) {
        self.output += text;
        self.atom = None;
    }

    /// Adds an atom.
    pub fn push(&mut self, atom: &str) {
        (self.atom, self.emptiness) = (Some(self.output.len()), self.emptiness.then(false));
        self.output += atom;
    }

    /// Adds an atom that can match the empty text.
    pub fn assert(&mut self, atom: &str) {
        self.push(atom);
        self.emptiness.atom = true;
    }

    /// Adds an atom to which the flag i applies.
    pub fn push_cased(&mut self, atom: &str) {
        if self.flags.caseless { self.push(&format!("(?i:{atom})")) } else { self.push(atom) }
    }

    pub fn literal(&mut self, character: char) {
        self.push_cased(&super::escape::spell(character));
    }

    /// `n}`, `n,}`, `,m}` or `n,m}`. Anything else leaves the brace a character.
    pub fn bounds(&mut self) -> Option<(usize, Option<usize>)> {
        let mut ahead = Cursor(self.cursor.0);
        let inside = ahead.take_while(usize::MAX, |it| it.is_ascii_digit() || ", \t".contains(it));
        let number = |text: &str| text.trim().parse::<usize>().ok();
        let bounds = match inside.split_once(',') {
            None => (number(inside)?, number(inside)),
            Some((least, most)) if least.trim().is_empty() => (0, Some(number(most)?)),
            Some((least, most)) if most.trim().is_empty() => (number(least)?, None),
            Some((least, most)) => (number(least)?, Some(number(most)?)),
        };
        self.cursor.0 = ahead.0.strip_prefix('}')?;
        Some(bounds)
    }

    fn repeat(&mut self, least: usize, most: Option<usize>) -> Result<(), Fault> {
        let start = self.atom.ok_or("a quantifier follows nothing that can be repeated")?;
        if most.unwrap_or(least).max(least) > 65_534 {
            return Err("a quantifier counts to 65534 at most".into());
        }
        self.skip_layout();
        let mode = self.cursor.take_while(1, |it| "?+".contains(it));
        if self.emptiness.atom {
            // Perl ends a loop with its first empty turn. Only the backtracking matcher does the
            // same, and a look-around is what selects it.
            self.output.insert_str(start, "(?:");
            self.output += "(?=))";
        }
        self.emptiness.atom |= least == 0;
        let quantifier = match (least, most) {
            (_, Some(most)) if most < least => "(?!)".to_owned(),
            (_, None) => format!("{{{least},}}{mode}"),
            (_, Some(most)) => format!("{{{least},{most}}}{mode}"),
        };
        self.syntax(&quantifier);
        Ok(())
    }
}
