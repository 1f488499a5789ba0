//! `conform repl`.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};

use rustix::process::{Pid, Signal, kill_process};

use crate::support::{Ran, Scratch};

fn start(scratch: &Scratch, flags: &[&str]) -> Child {
    let mut command = scratch.command(&[&["repl"], flags].concat());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn piped(flags: &[&str], input: impl AsRef<[u8]>) -> Ran {
    let scratch = Scratch::new();
    let mut child = start(&scratch, flags);
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    child.wait_with_output().unwrap().into()
}

#[test]
fn state_carries_over_and_an_error_ends_only_its_piece() {
    let sessions = [
        ("cal", "k = 20\n(k\nk + 1\n", "21\n"),
        ("sympl", "(set k 20)\n(unbound)\n(+ k\n 1)\n", "20\n21\n"),
        ("symlah", "<assign k '20'>\n<nonsense>\nk<add k '1'>\n", "k=20\nk=21\n"),
    ];
    for (language, input, output) in sessions {
        piped(&["--lang", language], input).exits(0).prints(output).complains("<piece 2>");
    }
}

#[test]
fn a_piece_left_open_at_the_end_is_reported() {
    piped(&["--lang", "sympl"], "(+ 1\n2").exits(0).prints("").complains("rejected");
}

#[test]
fn piped_text_is_read_as_files_are() {
    let wide: Vec<u8> =
        "\u{feff}k = 1\r\nk\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    piped(&["--lang", "cal"], wide).prints("1\n");
    piped(&["--lang", "cal"], b"\xEF\xBB\xBF\"a\"\r\n\"\xE9\"").prints("\"a\"\n\"é\"\n");
}

#[test]
fn a_limit_counts_for_each_piece() {
    let endless = "(loop 1)\n(+ 1 2)\n";
    piped(&["--lang", "sympl", "--steps", "500"], endless).prints("3\n").complains("500 steps");
    let hoarding = "(let* ((all nil)) (loop (set all (cons 1 all))))\n(+ 1 2)\n";
    piped(&["--lang", "sympl", "--memory", "8"], hoarding).prints("3\n").complains("8 MiB");
    let recursing = "f = x -> (1 + x x)\nf f\n1 + 2\n";
    piped(&["--lang", "cal", "--memory", "8"], recursing).prints("3\n").complains("8 MiB");
}

#[test]
fn an_interrupt_stops_the_piece_and_keeps_the_session() {
    let scratch = Scratch::new();
    let mut child = start(&scratch, &["--lang", "sympl"]);
    let mut input = child.stdin.take().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    for round in ["1", "2"] {
        let announced = format!("(system.console.writeline (set k {round}))");
        writeln!(input, "(import system)\n(block {announced} (loop 1))\n(* k 10)").unwrap();
        assert_eq!(output.next().unwrap(), round);
        kill_process(Pid::from_child(&child), Signal::INT).unwrap();
        assert_eq!(output.next().unwrap(), format!("{round}0"));
    }
    drop(input);
    Ran::from(child.wait_with_output().unwrap()).exits(0).complains("interrupted");
}

#[test]
fn a_language_of_whole_programs_is_refused() {
    Scratch::new().conform(&["repl", "--lang", "symbolprose"]).exits(2).complains("conform exec");
}
