//! `exec --store`: what survives, and what is refused.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use redb::TableDefinition;

use crate::server::Server;
use crate::support::{Ran, Scratch};

fn programs() -> Scratch {
    Scratch::new()
        .with("keep", "<assign kept new>\n<output kept>")
        .with("show", "<output kept>")
        .with("endless", "again<assign kept 'more'>\n<callif '1' again>")
}

fn exec(scratch: &Scratch, program: &str, flags: &[&str]) -> Ran {
    scratch.conform(&[&["exec", program, "--store", "store"], flags].concat())
}

fn keeping(value: &str) -> Scratch {
    let scratch = programs();
    exec(&scratch, "keep", &["--input", &format!("new={value}")]).exits(0);
    scratch
}

#[track_caller]
fn is_refused_untouched(scratch: &Scratch, cause: &str) {
    let before = std::fs::read(scratch.path("store")).unwrap();
    let ran = exec(scratch, "keep", &["--input", "new=1"]).exits(2).prints("");
    ran.complains("cannot open the store store").complains(cause);
    assert!(std::fs::read(scratch.path("store")).unwrap() == before, "the store was changed");
}

/// Leaves the store as a killed process does, after one more run.
fn kill_while_open(scratch: &Scratch, value: &str) {
    let server = Server::start(scratch, &["--dir", ".", "--data", "store"]);
    assert!(server.connect().ask(&format!("run keep new={value}")).ends_with(value));
}

#[test]
fn variables_links_and_aliases_survive_only_in_a_store() {
    let write = "<assign team 'red' 'blue'>\n<assign player 'ann' 'bo'>\n\
                 <associate team[2] player[1]>\nlast<deref 'team[2]'>\n<persist last>";
    let read = "<assign found team[2].player last>\n<output found>";
    let scratch = Scratch::new().with("write", write).with("read", read);
    exec(&scratch, "write", &[]).exits(0);
    scratch.conform(&["exec", "read"]).exits(0).prints("\n");
    exec(&scratch, "read", &[]).exits(0).prints("found=ann|found=blue\n");
    scratch.conform(&["trace", "read", "--store", "store"]).exits(0).says("blue|found=ann");
}

#[test]
fn the_suite_passes_over_a_store_on_disk() {
    let command =
        [crate::support::CONFORM, "exec", "{file}", "--store={store}", "--input", "{input}"];
    let selection = ["run", "--lang=symlah", "--topic=storage", "--topic=associations", "--"];
    Scratch::new().conform(&[&selection[..], &command].concat()).exits(0);
}

#[test]
fn writes_before_a_failure_stay_and_those_before_a_limit_do_not() {
    let scratch = keeping("1").with("fail", "<assign kept '2'>\n<divide '1' '0'>");
    exec(&scratch, "fail", &[]).exits(1);
    exec(&scratch, "endless", &["--steps", "100"]).exits(4);
    exec(&scratch, "show", &[]).prints("kept=1|kept=2\n");
}

#[test]
fn a_kill_in_mid_run_leaves_the_store_as_it_was() {
    let scratch = keeping("1");
    let mut trace = scratch.command(&["trace", "endless", "--store", "store", "--json"]);
    let mut child = trace.stdout(Stdio::piped()).spawn().unwrap();
    let mut steps = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(steps.nth(1000).unwrap().unwrap().contains("symlah/assign-append"));
    child.kill().unwrap();
    child.wait().unwrap();
    exec(&scratch, "keep", &["--input", "new=2"]).exits(0).prints("kept=1|kept=2\n");
}

#[test]
fn a_kill_at_any_moment_of_the_first_run_leaves_a_store_that_opens() {
    for delay in 0..24 {
        let scratch = programs();
        let mut first = scratch.command(&["exec", "keep", "--store=store", "--input=new=1"]);
        let mut child = first.stdout(Stdio::piped()).spawn().unwrap();
        std::thread::sleep(std::time::Duration::from_micros(delay * delay * 60));
        child.kill().unwrap();
        let is_acknowledged = !child.wait_with_output().unwrap().stdout.is_empty();
        let shown = exec(&scratch, "show", &[]).exits(0).stdout;
        assert!(shown == "kept=1\n" || shown == "\n" && !is_acknowledged, "{shown:?}");
    }
}

#[test]
fn a_damaged_store_is_refused_whether_or_not_it_was_closed() {
    for was_killed in [false, true] {
        let scratch = keeping(if was_killed { "1" } else { "precious" });
        if was_killed {
            kill_while_open(&scratch, "precious");
        }
        let whole = std::fs::read(scratch.path("store")).unwrap();
        let mut flipped = whole.clone();
        let places = (0..whole.len()).filter(|at| whole[*at..].starts_with(b"precious"));
        places.for_each(|at| flipped[at] ^= 1);
        for damaged in [&flipped[..], &whole[..whole.len() / 4], &whole[..100], &whole[9..], b"x"] {
            scratch.write("store", damaged);
            is_refused_untouched(&scratch, "damaged");
        }
    }
}

#[test]
fn a_store_of_a_newer_format_is_refused_whether_or_not_it_was_closed() {
    let scratch = keeping("1");
    let database = redb::Database::open(scratch.path("store")).unwrap();
    let commit = database.begin_write().unwrap();
    let about = TableDefinition::<&str, u64>::new("conform");
    commit.open_table(about).unwrap().insert("format", 2).unwrap();
    commit.commit().unwrap();
    let still_open = std::fs::read(scratch.path("store")).unwrap();
    database.close().unwrap();
    is_refused_untouched(&scratch, "newer format version 2");
    scratch.write("store", still_open);
    is_refused_untouched(&scratch, "newer format version 2");
}

#[test]
fn another_programs_database_is_refused() {
    let scratch = programs();
    redb::Database::create(scratch.path("store")).unwrap().close().unwrap();
    is_refused_untouched(&scratch, "is no store");
}

#[test]
fn a_store_in_use_is_refused() {
    let scratch = keeping("1");
    let server = Server::start(&scratch, &["--dir", ".", "--data", "store"]);
    is_refused_untouched(&scratch, "locked by another process");
    assert_eq!(server.connect().ask("run show"), "kept=1");
}

#[test]
fn an_empty_file_becomes_a_store_and_a_missing_folder_is_named() {
    let scratch = programs().with("store", "");
    exec(&scratch, "keep", &["--input", "new=1"]).exits(0);
    exec(&scratch, "show", &[]).prints("kept=1\n");
    let ran = scratch.conform(&["exec", "show", "--store", "nowhere/store"]);
    ran.exits(2).complains("its folder does not exist");
}

/// These bytes are what `docs/server.md` promises, so every release must read them.
#[test]
fn format_1_is_read_as_documented() {
    let entries: [(&[u8], &[u8]); 5] = [
        (b"vkept\0", b"\x02"),
        (b"vkept\0\0\0\0\0\0\0\0\0", b"\x01a\x02bc"),
        (b"vother\0", b"\0\x04Kept\x04kept\x02\x02"),
        (b"lp\0kept\0\0\0\0\0\0\0\0\x03", b"\0\x01P\x01p\x02\x03\x04kept\x04kept\x02\x01\0"),
        (b"np\0", b"\x01"),
    ];
    let scratch = Scratch::new().with("read", "r<relations p>\n<output kept other r>");
    let database = redb::Database::create(scratch.path("store")).unwrap();
    let commit = database.begin_write().unwrap();
    let about = TableDefinition::<&str, u64>::new("conform");
    commit.open_table(about).unwrap().insert("format", 1).unwrap();
    for (key, value) in entries {
        let table = TableDefinition::<&[u8], &[u8]>::new("entries");
        commit.open_table(table).unwrap().insert(key, value).unwrap();
    }
    commit.commit().unwrap();
    database.close().unwrap();
    exec(&scratch, "read", &[]).exits(0).prints("kept=a|kept=bc|other=bc|r=P[3].kept[1]\n");
}
