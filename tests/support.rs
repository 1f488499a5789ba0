//! A scratch folder to run the command in.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// The binary under test.
pub const CONFORM: &str = env!("CARGO_BIN_EXE_conform");

/// The root of the repository.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A folder that is removed when the test ends.
pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// The same folder with one more file.
    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        self.write(name, content);
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// `conform` with these arguments, to be started in the folder.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(CONFORM);
        command.args(arguments).current_dir(self.0.path());
        command
    }

    /// Runs `conform` in the folder, to its end.
    pub fn conform(&self, arguments: &[&str]) -> Ran {
        self.command(arguments).output().unwrap().into()
    }
}

/// Runs a program on both engines, which must end alike, and gives the reference's run.
#[track_caller]
pub fn on_both_engines(file: &str, program: &str, flags: &[&str]) -> Ran {
    let scratch = Scratch::new().with(file, program);
    let run = |engine| scratch.conform(&[&["exec", file, "--engine", engine], flags].concat());
    let (reference, optimized) = (run("reference"), run("optimized"));
    let limit = if reference.code == Some(4) { &reference.stderr } else { "" };
    optimized.exits(reference.code.unwrap_or(-1)).prints(&reference.stdout).complains(limit);
    reference
}

/// What a command did. The checks show all of it when they fail.
#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Self { code: output.status.code(), stdout, stderr }
    }
}

impl Ran {
    #[track_caller]
    fn check(self, holds: bool, what: std::fmt::Arguments) -> Self {
        let Self { code, stdout, stderr } = &self;
        assert!(
            holds,
            "expected {what}\nexit: {code:?}\nstdout:\n{stdout:.6000}\nstderr:\n{stderr:.6000}"
        );
        self
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        let holds = self.code == Some(code);
        self.check(holds, format_args!("exit code {code}"))
    }

    /// Standard output is exactly `text`.
    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        let holds = self.stdout == text;
        self.check(holds, format_args!("the output {text:.2000?}"))
    }

    /// Standard output contains `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let holds = self.stdout.contains(text);
        self.check(holds, format_args!("{text:?} on stdout"))
    }

    /// Standard error contains `text`.
    #[track_caller]
    pub fn complains(self, text: &str) -> Self {
        let holds = self.stderr.contains(text);
        self.check(holds, format_args!("{text:?} on stderr"))
    }
}

/// A Symbolprose program whose one edge gives RESULT the value of `expression`.
pub fn computing(expression: &str) -> String {
    format!("(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT {expression})) (TARGET END)))\n")
}

/// Two Symbolprose cases that a shell can answer: `echoes` prints its input, and `refuses` fails.
pub const TWO_CASES: &str = "\
language: symbolprose
cases:
  - name: echoes
    program: (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: 007
    expect: {stdout: \"007\\n\", status: ok}
  - name: refuses
    program: (GRAPH (EDGE (SOURCE BEGIN) (INSTR (TEST () (())))  (TARGET END)))
    expect: {stdout: \"\", status: failed}
";
