//! The command as people meet it: its help, its README, their files and their pipes.

use std::io::Read;
use std::process::Stdio;

use crate::support::{Ran, Scratch};

#[test]
fn every_command_has_examples_and_completions() {
    let scratch = Scratch::new();
    let help = scratch.conform(&["--help"]).exits(0).stdout;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|it| !it.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|it| it.split_whitespace().next()).filter(|it| *it != "help").collect();
    assert!(commands.len() > 15, "{help}");
    let completions = scratch.conform(&["completions", "bash"]).exits(0).stdout;
    for command in commands {
        scratch
            .conform(&[command, "--help"])
            .exits(0)
            .says("Examples:")
            .says(&format!("conform {command}"));
        assert!(completions.contains(command));
    }
}

/// A line that starts with `$ ` is a command, and those after it are in its output.
#[cfg(feature = "z3")]
#[test]
fn the_commands_of_the_readme_print_what_it_shows() {
    let readme = include_str!("../README.md");
    let sessions = readme.split("\n$ conform ").skip(1).map(|it| it.split("\n```").next().unwrap());
    let run = |session: &str| {
        let words = shlex::split(session.lines().next().unwrap()).unwrap();
        let mut command =
            Scratch::new().command(&words.iter().map(String::as_str).collect::<Vec<_>>());
        let ran = Ran::from(command.current_dir(crate::support::repository()).output().unwrap());
        assert!(matches!(ran.code, Some(0 | 1)), "{ran:?}");
        session.lines().skip(1).filter(|line| line.trim() != "…").fold(ran, Ran::says);
    };
    assert!(sessions.map(run).count() >= 5);
}

#[test]
fn colour_is_left_out_when_asked() {
    let has_colour = |variables: &[&str]| {
        let scratch = Scratch::new();
        let mut command = scratch.command(&["explain", "cal.capture"]);
        command.env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stdout.contains(&0x1b)
    };
    assert!(has_colour(&["CLICOLOR_FORCE"]));
    assert!(!has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]) && !has_colour(&[]));
}

/// A text as different editors would save it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let wide = |to_bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(to_bytes).collect()
    };
    let edited = [
        format!("\u{feff}{text}"),
        text.replace('\n', "\r\n"),
        format!("\n{text}\n\n"),
        text.trim_end().to_owned(),
    ];
    let western = text.chars().map(|character| character as u8).collect();
    edited
        .into_iter()
        .map(String::into_bytes)
        .chain([wide(u16::to_le_bytes), wide(u16::to_be_bytes), western])
        .collect()
}

#[test]
fn a_file_means_the_same_however_it_was_saved() {
    let files = [
        ("exec", "AM", "// é  \nprint(\"x\");  \n", "x\n"),
        ("exec", "CAL", "\"é\"  \n", "\"é\"\n"),
        (
            "exec",
            "SYMBOLPROSE",
            "(GRAPH  \n(EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT é)) (TARGET END)))\n",
            "é\n",
        ),
        ("exec", "SYMLAH", "<assign a 'é'>  \n<output a>\n", "a=é\n"),
        ("exec", "SYMPL", "(import system)  \n(system.console.writeline \"é\")\n", "é\n"),
        (
            "run",
            "YAML",
            "language: cal  \ncases:\n- name: é\n  expect: {stdout: \"1\\n\"}\n  program: |\n    1\n",
            "1 pass",
        ),
        ("doc", "MD", "é\n\n```cal  \n\"é\"\n```\n\n```output\n\"é\"  \n```\n", "1 holds"),
    ];
    for (command, extension, text, output) in files {
        let name = format!("my földer/Main é.{extension}");
        for bytes in savings(text) {
            Scratch::new().with(&name, bytes).conform(&[command, &name]).exits(0).says(output);
        }
    }
    for bytes in savings("print(\"imported\"); // é\n") {
        let scratch = Scratch::new().with("a.am", "import(\"b c.am\");").with("b c.am", bytes);
        scratch.conform(&["exec", "a.am"]).prints("imported\n");
    }
}

#[test]
fn a_closed_pipe_is_an_orderly_error() {
    let scratch = Scratch::new().with("a.am", "while (true) print(1);");
    for words in [
        &["exec", "a.am"][..],
        &["exec", "a.am", "--engine=optimized"],
        &["trace", "a.am"],
        &["export"],
    ] {
        let mut child =
            scratch.command(words).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        Ran::from(child.wait_with_output().unwrap()).exits(2).complains("Broken pipe");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_orderly_error() {
    let scratch = Scratch::new().with("a.cal", "1\n").with("a.md", "```cal\n1\n```\n");
    for words in [
        &["exec", "a.cal"][..],
        &["doc", "a.md"],
        &["explain"],
        &["run", "--lang=cal", "--smoke"],
        &["completions", "zsh"],
    ] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        Ran::from(scratch.command(words).stdout(full).output().unwrap())
            .exits(2)
            .complains("No space");
    }
    scratch
        .conform(&["doc", "a.md", "--html", "/dev/full"])
        .exits(2)
        .complains("cannot write /dev/full");
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn neither_the_solver_nor_libm_is_loaded_with_the_process() {
    let listed = std::process::Command::new("ldd").arg(crate::support::CONFORM).output().unwrap();
    let libraries = String::from_utf8(listed.stdout).unwrap();
    let loaded = ["libc.so", "libz3", "libm.so"].map(|name| libraries.contains(name));
    assert_eq!(loaded, [true, false, false], "{libraries}");
}

#[test]
fn exec_has_the_same_help_when_it_is_parsed_alone() {
    let among_all = Scratch::new().conform(&["help", "exec"]).exits(0).says("Usage: conform exec");
    Scratch::new().conform(&["exec", "--help"]).exits(0).prints(&among_all.stdout);
}
