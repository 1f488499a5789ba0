//! Bounds on a run. None of them is part of any language.

const MEBIBYTE: usize = 1 << 20;

/// The resources that a run may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Steps of the machine, if they are limited.
    pub steps: Option<u64>,
    /// Bytes of memory. Calls nest on the heap, so this also bounds recursion.
    pub memory: usize,
    /// Bytes of output, if they are limited.
    pub output: Option<usize>,
}

impl Limits {
    /// Bytes in one source text.
    pub const SOURCE: usize = 16 * MEBIBYTE;
    /// Levels of syntax. Parsers and checkers may recurse this deep, and no deeper.
    pub const NESTING: usize = 4_000;
    /// Bytes of Rust stack that are enough for [`Self::NESTING`] levels in any language.
    pub const STACK: usize = 128 * MEBIBYTE;

    /// The limits of a tool that runs many programs and keeps their output.
    pub fn bounded(steps: u64) -> Self {
        Self { steps: Some(steps), output: Some(16 * MEBIBYTE), ..Self::default() }
    }

    /// Checks the depth that a parser or checker has reached.
    pub fn check_nesting(depth: usize) -> Result<(), Limit> {
        if depth > Self::NESTING { Err(Limit::Nesting) } else { Ok(()) }
    }
}

impl Default for Limits {
    fn default() -> Self {
        // A vector that doubles just under this limit still leaves the process inside 2 GiB.
        Self { steps: None, memory: 768 * MEBIBYTE, output: None }
    }
}

/// The resource that ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// This many steps were taken.
    Steps(u64),
    /// This many bytes of memory were not enough.
    Memory(usize),
    /// This many bytes of output were not enough.
    Output(usize),
    /// A source text is larger than [`Limits::SOURCE`].
    Source,
    /// Syntax nests deeper than [`Limits::NESTING`].
    Nesting,
    /// A resource that one language has, with the whole message.
    Other(&'static str),
}

impl std::fmt::Display for Limit {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let size = |bytes: &usize| match bytes % MEBIBYTE {
            0 => format!("{} MiB", bytes / MEBIBYTE),
            _ => format!("{bytes} bytes"),
        };
        match self {
            Self::Steps(steps) => write!(formatter, "the run did not end within {steps} steps"),
            Self::Memory(bytes) => {
                write!(formatter, "calls and data need more than {} of memory", size(bytes))
            }
            Self::Output(bytes) => write!(formatter, "the output is longer than {}", size(bytes)),
            Self::Source => write!(formatter, "a source is larger than {}", size(&Limits::SOURCE)),
            Self::Nesting => write!(formatter, "syntax nests more than {} deep", Limits::NESTING),
            Self::Other(message) => formatter.write_str(message),
        }
    }
}
