//! The configuration file of a VM.

use std::path::{Path, PathBuf};

/// The settings that a file gives.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Configuration {
    /// `svm_dir`: the folder of the programs.
    pub programs: Option<PathBuf>,
    /// `svm_data`: the folder of the store.
    pub data: Option<PathBuf>,
    /// `svm_port`.
    pub port: Option<u16>,
}

impl Configuration {
    /// Reads the text of a file in `folder`. An error has the number of its line.
    pub fn parse(text: &str, folder: &Path) -> Result<Self, (usize, String)> {
        let mut configuration = Self::default();
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            if !line.is_empty() && !line.starts_with('#') {
                configuration.set(line, folder).map_err(|fault| (number, fault))?;
            }
        }
        Ok(configuration)
    }

    fn set(&mut self, line: &str, folder: &Path) -> Result<(), String> {
        let (name, value) = line.split_once(|it: char| it.is_whitespace()).unwrap_or((line, ""));
        let value = unquoted(value.trim());
        let is_repeated = match name {
            "svm_dir" | "svm_data" | "svm_port" if value.is_empty() => {
                return Err(format!("{name} has no value"));
            }
            "svm_dir" => self.programs.replace(folder.join(value)).is_some(),
            "svm_data" => self.data.replace(folder.join(value)).is_some(),
            "svm_port" => {
                let fault = |_| format!("svm_port is a number from 0 to 65535, not `{value}`");
                self.port.replace(value.parse().map_err(fault)?).is_some()
            }
            _ => {
                return Err(format!(
                    "unknown setting `{name}`; write svm_dir, svm_data or svm_port, a blank and \
                     the value"
                ));
            }
        };
        if is_repeated { Err(format!("{name} is set twice")) } else { Ok(()) }
    }
}

fn unquoted(value: &str) -> &str {
    let inside = |quote| value.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or(inside('"')).unwrap_or(value)
}
