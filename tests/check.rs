//! `conform check`.

use crate::support::{Ran, Scratch, computing};

fn check(program: &str, flags: &[&str]) -> Ran {
    Scratch::new().with("a.am", program).conform(&[&["check", "a.am"], flags].concat())
}

#[test]
fn every_language_is_checked_and_nothing_runs() {
    let programs = [
        ("a.am", "print(1); while (true) { }", "Int n = true;"),
        ("a.cal", "k + 1\n", "(k\n"),
        ("a.symbolprose", &computing("(RUN nowhere ())"), "(GRAPH)"),
        ("a.symlah", "loud<add k '1'>", "<nonsense>"),
        ("a.sympl", "(unbound)", "(break)"),
    ];
    for (name, accepted, rejected) in programs {
        let check =
            |program| Scratch::new().with(name, program).conform(&["check", name, "--strict"]);
        check(accepted).exits(0).prints(&format!("{name}: accepted\n"));
        check(rejected).exits(3).prints("").complains("rejected");
    }
    Scratch::new().conform(&["check", "missing.am"]).exits(2);
    Scratch::new().with("a.cal", "1\n").conform(&["check", "a.cal", "--widths"]).exits(2);
}

#[test]
fn a_derivation_names_each_rule_under_its_conclusion() {
    let ran = check("tydef T Int 0 to 9; T a = 1; Bool b = a + 2 < 5;", &["--derivation"]).exits(0);
    let lines: Vec<_> = ran.stdout.lines().skip(2).take(6).collect();
    let tidy =
        |line: &&str| line.rsplit_once("  ").map(|it| format!("{} {}", it.0.trim_end(), it.1));
    let expected = [
        "⊢ Bool b = a + 2 < 5; allium/type-declare",
        "  ⊢ a + 2 < 5 : Bool allium/type-less",
        "    ⊢ a + 2 : T allium/type-add",
        "      ⊢ a : T allium/visible-name",
        "      ⊢ 2 : T allium/type-literal",
        "    ⊢ 5 : T allium/type-literal",
    ];
    assert_eq!(lines.iter().filter_map(tidy).collect::<Vec<_>>(), expected);
}

#[test]
fn widths_follow_the_number_of_options() {
    let program = r#"tydef One Int 7; tydef A Int 1 to 16; tydef B Int 0 to 16;
        tydef C Int 1 to 200 or 100 to 256; tydef D Int 0 to 4503599627370496; tydef E Int;
        tydef F Char; tydef G Dec 0 to 1; tydef H (Bool, Ref, A); tydef I H[3]; tydef J A[+];"#;
    let report: serde_json::Value =
        serde_json::from_str(&check(program, &["--json", "-"]).stdout).unwrap();
    let bits: Vec<_> =
        report["types"].as_array().unwrap().iter().map(|it| it["bits"].as_u64()).collect();
    assert_eq!(bits[..10], [4, 4, 8, 8, 56, 64, 8, 64, 37, 111].map(Some));
    assert_eq!(bits[10], None);
    check("tydef Month Int 1 to 12;", &["--widths"]).says("Month  Int 1 to 12  4 bits");
}

#[test]
fn nothing_is_proved_under_other_readings() {
    let program = "func f(Int a) { print(a / 2); }";
    let ran = check(program, &["--strict", "--reading", "allium.division=floor"]);
    ran.exits(1).says("default readings only");
}

#[cfg(not(feature = "z3"))]
#[test]
fn without_z3_it_says_what_is_missing() {
    check("print(4 / 2);", &[]).exits(0).says("unknown").complains("no z3");
    check("print(4 / 2);", &["--strict"]).exits(1);
}

#[cfg(feature = "z3")]
mod verdicts {
    use super::check;

    const TYPES: &str = r#"tydef S Int 0 to 10; tydef Row Int[10]; tydef List Int[+]; tydef R Ref S;
        tydef Cells S[4]; tydef P (S x, S y); tydef U Dec 0 to 1; tydef L Char "a" to "z" or " ";"#;

    /// Holds each program to its verdicts, in the order of the text: `+` proved, `-` can fail.
    #[track_caller]
    fn judged(programs: &[(&str, &str)]) {
        for (program, expected) in programs {
            let ran =
                check(&format!("{TYPES}\n{program}"), &["--json", "-", "--timeout", "60"]).exits(0);
            let report: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
            let sign = |it: &serde_json::Value| match it["verdict"].as_str() {
                Some("proved-safe") => '+',
                Some("can-fail") => '-',
                _ => '?',
            };
            let found: String = report["operations"].as_array().unwrap().iter().map(sign).collect();
            assert_eq!(found, *expected, "{program}\n{:#}", report["operations"]);
        }
    }

    #[test]
    fn a_guard_proves_a_store_and_its_absence_gives_the_value() {
        let program = |guard| format!("{TYPES}\nfunc f(S a, out S b) {{ {guard} b = a + 1; }}");
        check(&program("if (a < 10)"), &["--strict"]).exits(0).says("1 proved safe");
        let ran = check(&program(""), &["--strict"]).exits(1).says("a.am:3:29");
        ran.says("can fail: 11 is outside S (0 to 10), when f is called with a = 10");
        check(&program(""), &[]).exits(0);
        let ran = check(&format!("{TYPES} S a = 10; S b = a + 1;"), &[]);
        ran.says("in the program's own run with a = 10");
    }

    #[test]
    fn conditions_and_assignments_on_the_path_count() {
        judged(&[
            ("func f(S a) { a = 3; a = a * 3; a += 2; }", "+-"),
            ("func f(S a) { if (a > 5) a -= 5; a *= 2; }", "++"),
            ("func f(S a) { if (a > 6) a -= 5; a *= 2; }", "+-"),
            ("func f(S a) { a = a < 10 ? a + 1 : 0; }", "+"),
            ("func f(S a) { print(a != 0 && 5 / a > 1); print(a != 0 || 5 / a > 1); }", "+-"),
            ("func f(S a) { switch (a) { case 10: break; case 0: a = 9; default: a++; } }", "+"),
            ("func f(S a) { switch (a) { case 10: print(1); case 0: a++; } }", "-"),
            ("func f(P p) { if (p.x < p.y) p.x++; p.y++; }", "+-"),
            ("tydef Odd Int 1 or 3 or 5; func f(Odd o) { if (o < 5) o += 2; o--; }", "+-"),
            ("func f(L c, Int n) { c += n; c = c - \" \"; }", "+-"),
        ]);
    }

    #[test]
    fn indexes_are_held_to_sizes() {
        judged(&[
            ("func f(Row r, S i) { if (i < 10) print(r[i]); print(r[i]); }", "+-"),
            ("func f(List l, Int i) { if (i >= 0 && i < l.size) print(l[i]); print(l[0]); }", "+-"),
            ("func f(List l) { l[l.size] = 1; print(l[l.size - 1]); l[l.size + 1] = 1; }", "++-"),
            ("func f(Cells c, S i) { if (i < 4 && c[i] < 10) c[i]++; }", "+++"),
            ("func f(Cells c) { c[0] = 1; print(5 / c[0]); print(5 / c[1]); }", "+++-+"),
        ]);
    }

    #[test]
    fn divisions_and_conversions_fail_in_all_their_ways() {
        judged(&[
            ("func f(Int a, Int b) { if (b > 0) print(a / b); if (b != 0) print(a % b); }", "++"),
            ("func f(Int a, Int b) { if (b != 0) print(a / b); }", "-"),
            ("func f(S a, S b) { S c = (a + b) / 2; c = a * b % 11; c = a * b; }", "++++-"),
            ("func f(U x) { print(1 / (x + 1)); print(1 / x); }", "+-"),
            ("func f(U x) { x = x * x; if (x <= 0.5) x = x * 2; x += 0.1; }", "++-"),
            (
                "tydef C Dec 0 to 100; tydef F Dec 32 to 212; tycon F : C * 1.8 + 32; func f(C c) { F d = c; }",
                "+",
            ),
            (
                "tydef C Int 0 to 101; tydef F Int 32 to 212; tycon F : C * 1.8 + 32; func f(C c) { F d = c; }",
                "-",
            ),
            (
                "tycon S : 10 / Int; func f(Int n) { S s; if (n > 0) s = n; if (n >= 0) s = n; }",
                "+-",
            ),
            ("tycon Char : Int; func f(Int n) { if (n >= 0 && n <= 128) { Char c = n; } }", "-"),
            (
                "tycon S : Int; tydef Wide Int[4]; tycon Cells : Wide; func f(Wide w) { Cells c = w; }",
                "-",
            ),
            ("tycon S : Int; func g(out Int n) { n = 11; } func f() { S s; g(s); }", "-"),
        ]);
    }

    #[test]
    fn rounding_is_not_taken_for_exact() {
        judged(&[(
            "tydef T Dec 0 to 0.3; tydef V Dec 0 to 0.1; tycon T : V + 0.2; func f(V v) { T t = v; }",
            "-",
        )]);
    }

    #[test]
    fn loops_keep_their_bounds_and_no_more() {
        judged(&[
            ("func f(Row r) { for (Int i = 0; i < 10; i++) r[i] = i; }", "+"),
            ("func f(Row r) { for (Int i = 0; i <= 10; i++) r[i] = i; }", "-"),
            ("func f(Row r) { for (Int i = 9; i >= 0; i--) r[i] = i; }", "+"),
            ("func f(Row r) { for (Int i = 0; i != 10; i++) r[i] = i; }", "+"),
            ("func f(Row r) { for (Int i = 0; i < 10; i++) { r[i] = 0; i -= 2; } }", "-"),
            ("func f(Row r) { Int i; do r[i++] = 1; while (i < 10); }", "+"),
            (
                "func f(List l) { Int n = l.size; for (Int i = 0; i < n; i++) l[i] = l[n - 1 - i]; }",
                "++",
            ),
            (
                "func f(Row r) { for (Int i = 1; i < 10; i++) for (Int j = i; j < 10; j += i) r[j] = 0; }",
                "+",
            ),
            ("func f(S n) { S sum; for (S i = 0; i < n; i++) sum += 2; }", "+-"),
            ("func f(S n) { Int d = 1; while (n > 0) { print(8 / d); d = 0; n--; } }", "-+"),
            ("func f(S n) { while (true) { if (n == 10) break; n++; } n--; }", "++"),
        ]);
    }

    #[test]
    fn calls_and_references_change_what_they_can_reach() {
        judged(&[
            ("S g; func set() { g = 10; } func f() { g = 0; set(); g++; }", "-"),
            ("S g; func other() { print(g); } func f() { g = 0; other(); g++; }", "+"),
            ("func f() { S s; R r = s; r => 10; s++; }", "-"),
            ("func f(R r) { S s = r; r => s + 1; }", "?"),
            ("Int n = 10; func f(Row r) { for (Int i = 0; i < n; i++) r[i] = 0; }", "+"),
            ("f(); Int n = 10; func f() { print(1 / n); }", "-"),
        ]);
    }

    #[test]
    fn what_is_neither_proved_nor_replayed_is_unknown() {
        let program = "func one(out S s) { s = 1; } func f() { S s; one(s); s++; }";
        judged(&[(program, "+?"), ("S s; while (true) { s = s / 2 + 1; }", "++")]);
        check(&format!("{TYPES} {program}"), &["--strict"]).exits(1).says("1 unknown");
        let late = check(
            "func f(Int a) { if (a > 0) print(1 / a); }",
            &["--strict", "--timeout", "0.000000001"],
        );
        late.exits(1).says("deadline");
    }
}
