//! Adapter files: how to start a foreign implementation and read what it does.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use conform_semantics::kernel::Status;
use serde::Deserialize;
use wildmatch::WildMatch;

use super::command::ForeignCommand;
use super::server::ForeignServer;
use super::template::fill;
use super::{Ending, Implementation};
use crate::files::{Format, read_yaml};
use crate::suite::Case;

/// An adapter file. `docs/adapters.md` describes the fields.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Adapter {
    #[serde(default, rename = "format")]
    _format: Format,
    #[serde(default)]
    pub(super) name: String,
    /// The id of the language that the implementation runs.
    pub language: Option<String>,
    location: Option<String>,
    #[serde(default)]
    requires: Vec<String>,
    #[serde(default)]
    protocol: Protocol,
    command: Vec<String>,
    #[serde(default)]
    environment: BTreeMap<String, String>,
    pub(super) stdin: Option<Stdin>,
    timeout: Option<f64>,
    statuses: Option<BTreeMap<NamedStatus, Vec<i32>>>,
    #[serde(default)]
    markers: Vec<Marker>,
    #[serde(default)]
    normalise: Vec<Replacement>,
    #[serde(default)]
    unsupported: Unsupported,
}

/// How a command is given programs.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "kebab-case")]
enum Protocol {
    /// It is started for each run.
    #[default]
    Command,
    /// It starts a server that speaks Symlah's VM protocol.
    Svmp,
}

/// What a command reads on its standard input.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Stdin {
    Input,
    Program,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
enum NamedStatus {
    Ok,
    Failed,
    Rejected,
    Limit,
    Error,
    Crash,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Marker {
    pattern: Pattern,
    status: NamedStatus,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Replacement {
    pattern: Pattern,
    with: String,
}

#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
struct Pattern(regex::bytes::Regex);

impl TryFrom<String> for Pattern {
    type Error = regex::Error;

    fn try_from(text: String) -> Result<Self, regex::Error> {
        text.parse().map(Self)
    }
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct Unsupported {
    features: Vec<Feature>,
    topics: Vec<String>,
    rules: Vec<String>,
}

/// Something that a case needs besides running one program.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Feature {
    Input,
    Files,
    Clock,
    Store,
}

impl Feature {
    /// What the case needs, if it needs this feature.
    pub(super) fn needed_by(self, case: &Case) -> Option<&'static str> {
        let runs = &case.scenario.runs;
        match self {
            Self::Input => runs.iter().any(|run| run.input.is_some()).then_some("input"),
            Self::Files => (!case.written.files.is_empty()).then_some("further files"),
            Self::Clock => case.written.clock.map(|_| "a fixed clock"),
            Self::Store => (runs.len() > 1).then_some("a store that outlives a run"),
        }
    }
}

impl Adapter {
    const TIMEOUT: Duration = Duration::from_secs(10);

    /// Reads an adapter file, and fills in its own folder and the implementation's location.
    pub fn read(path: &Path, location: Option<&Path>) -> Result<Self> {
        let mut adapter: Self = read_yaml(path)?;
        if adapter.name.is_empty() {
            adapter.name = path.file_stem().unwrap_or_default().display().to_string();
        }
        adapter.resolve(path, location).with_context(|| path.display().to_string())?;
        Ok(adapter)
    }

    /// The adapter that a bare command stands for.
    pub fn bare(words: &[String]) -> Result<Self> {
        let command = anchor(words, &std::env::current_dir()?);
        Ok(Self { name: words.join(" "), command, ..Self::default() })
    }

    /// The implementation that the adapter describes. `timeout` overrides the adapter's own.
    pub fn implementation(self, timeout: Option<Duration>) -> Box<dyn Implementation> {
        let own = self.timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let timeout = timeout.or(own).unwrap_or(Self::TIMEOUT);
        match self.protocol {
            Protocol::Command => Box::new(ForeignCommand { adapter: self, timeout }),
            Protocol::Svmp => Box::new(ForeignServer { adapter: self, timeout }),
        }
    }

    fn resolve(&mut self, path: &Path, location: Option<&Path>) -> Result<()> {
        ensure!(!self.command.is_empty(), "`command` is empty");
        ensure!(self.timeout.is_none_or(|seconds| seconds > 0.0), "`timeout` must be above 0");
        if self.protocol == Protocol::Svmp {
            let is_told = self.mentions("{config}") || self.mentions("{port}");
            ensure!(is_told, "the server is not told its port; use {{config}} or {{port}}");
            let is_unused = self.stdin.is_some() || self.statuses.is_some();
            ensure!(!is_unused, "`stdin` and `statuses` do not apply to a server; use `markers`");
        }
        let mut codes: Vec<_> = self.statuses.iter().flat_map(|it| it.values().flatten()).collect();
        codes.sort();
        ensure!(codes.windows(2).all(|it| it[0] != it[1]), "an exit code has two statuses");
        let location = match location {
            Some(location) => std::path::absolute(location)?.display().to_string(),
            None if self.mentions("{location}") => {
                let what = self.location.as_deref().unwrap_or("the implementation");
                bail!("this adapter needs --location PATH, the path of {what}")
            }
            None => String::new(),
        };
        let path = std::path::absolute(path)?;
        let folder = path.parent().unwrap_or(&path);
        let values = [("location", location.as_str()), ("adapter", &folder.display().to_string())];
        let words = self.command.iter_mut().chain(self.environment.values_mut());
        words.chain(&mut self.requires).for_each(|word| *word = fill(word, &values));
        self.command = anchor(&self.command, folder);
        match self.requires.iter().find(|required| !folder.join(required).exists()) {
            Some(missing) => bail!("cannot start the implementation: there is no {missing}"),
            None => Ok(()),
        }
    }

    /// Whether the command or its environment has this placeholder.
    pub fn mentions(&self, placeholder: &str) -> bool {
        let mut words = self.command.iter().chain(self.environment.values()).chain(&self.requires);
        words.any(|word| word.contains(placeholder))
    }

    /// The command with its placeholders filled, without the words that `skips`.
    pub(super) fn filled(&self, values: &[(&str, &str)], skips: impl Fn(&str) -> bool) -> Command {
        let mut words = self.command.iter().filter(|it| !skips(it)).map(|it| fill(it, values));
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words);
        command.envs(self.environment.iter().map(|(name, it)| (name, fill(it, values))));
        command
    }

    /// What the case needs of `feature`, if the command lacks the placeholder that provides it.
    pub(super) fn unmet(&self, case: &Case, feature: Feature, placeholder: &str) -> Option<String> {
        let need = feature.needed_by(case).filter(|_| !self.mentions(placeholder))?;
        Some(format!("needs {need}, and the command has no {placeholder}"))
    }

    /// Why the adapter declines a case, if it does.
    pub(super) fn declines(&self, case: &Case) -> Option<String> {
        let Unsupported { features, topics, rules } = &self.unsupported;
        let listed =
            |patterns: &[String], name| patterns.iter().any(|it| WildMatch::new(it).matches(name));
        if let Some(need) = features.iter().find_map(|feature| feature.needed_by(case)) {
            return Some(format!("needs {need}"));
        }
        if listed(topics, case.topic()) {
            return Some(format!("belongs to the topic {}", case.topic()));
        }
        let exercised = if rules.is_empty() { Vec::new() } else { case.exercised().ids() };
        exercised.into_iter().find(|id| listed(rules, id)).map(|id| format!("exercises {id}"))
    }

    /// What an exit code means.
    pub(super) fn ending(&self, code: i32) -> Ending {
        let named = match &self.statuses {
            Some(statuses) => {
                statuses.iter().find(|(_, codes)| codes.contains(&code)).map(|it| *it.0)
            }
            // Shells use these for a command that could not start or was killed by a signal.
            None if (126..=159).contains(&code) => None,
            None => (code != 0).then_some(NamedStatus::Error),
        };
        let otherwise = if code == 0 { NamedStatus::Ok } else { NamedStatus::Crash };
        named.unwrap_or(otherwise).ending(|| format!("exit code {code}"))
    }

    /// The output as cases spell it, and the ending that a marker in it tells.
    pub(super) fn interpret(&self, mut stdout: Vec<u8>) -> (Vec<u8>, Option<Ending>) {
        let marked = self
            .markers
            .iter()
            .find_map(|marker| Some((marker.pattern.0.find(&stdout)?.range(), marker.status)));
        let ending = marked.map(|(range, status)| {
            let marker: Vec<u8> = stdout.drain(range).collect();
            status.ending(|| String::from_utf8_lossy(&marker).trim().to_owned())
        });
        for Replacement { pattern, with } in &self.normalise {
            stdout = pattern.0.replace_all(&stdout, with.as_bytes()).into_owned();
        }
        (stdout, ending)
    }
}

impl NamedStatus {
    fn ending(self, cause: impl FnOnce() -> String) -> Ending {
        match self {
            Self::Ok => Ending::Status(Status::Ok),
            Self::Failed => Ending::Status(Status::Failed),
            Self::Rejected => Ending::Status(Status::Rejected),
            Self::Limit => Ending::Status(Status::Limit),
            Self::Error => Ending::Error,
            Self::Crash => Ending::Crash(cause()),
        }
    }
}

/// A command runs in the case's folder, so the files that it names must be found from anywhere.
fn anchor(words: &[String], folder: &Path) -> Vec<String> {
    let anchored = words.iter().enumerate().map(|(position, word)| {
        let path = folder.join(word);
        let is_path =
            if word.contains('/') { path.exists() } else { position > 0 && path.is_file() };
        if is_path { path.display().to_string() } else { word.clone() }
    });
    anchored.collect()
}
