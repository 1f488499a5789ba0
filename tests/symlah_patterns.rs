//! Symlah's patterns against the machine's `perl`.

use std::fmt::Write;
use std::process::Command;

use conform_semantics::symlah::pattern::{Fault, Pattern, Purpose};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::{Ran, Scratch};

const PATTERNS: &str = r"
    /a/ /^a/ /b$/ /^$/ /^/ /$/ /^/m /$/m /^b/m /a$/m /\Aa/ /b\z/ /b\Z/ /\b/ /\B/ /./ /./s /\N/
    /a*/ /a+?/ /a??/ /a{2}/ /a{1,}/ /a{,1}b/ /a{2,1}/ /a++a/ /a*+b/ /a{/ /{a}/ /a{x}/ /x*/ /|a/ /a|/
    /(a)|(b)/ /(a)?b/ /(a|ab)(c|bcd)?/ /((a)|b)+/ /(?:a|b)+/ /(a*)+/ /(a*)*b/ /()/ /(?>a+)b/
    /(a)\1/ /(\w)\1/i /(a)?\1b/ /(.)\g1/ /(.)\g{-1}/ /(?<x>.)\k<x>/ /(?P<x>.)(?P=x)/ /(?<x>a)(b)/
    /a(?=b)/ /a(?!b)/ /(?<=a)b/ /(?<!a)b/ /(?<=a|ab)./ /(?=(a))/ /(?<=\d)(?=(\d{3})+$)/ /a\Kb/
    /(a)?(?(1)b|c)/ /(?(?=a)ab|.)/ /\((?:[^()]|(?R))*\)/ /(a(?1)?b)/ /a(*FAIL)|b/ /a(?#note)b/
    /\d+/ /\D/ /\w+/ /\W/ /\s+/ /\S/ /\h/ /\v/ /\R/ /\p{Lu}/ /\PL/ /\p{^Ll}/ /\p{Greek}/
    /[ab]/ /[^ab]/ /[a-c]/ /[]a]/ /[^]]/ /[a-]/ /[\d-]/ /[\w-.]/ /[[]/ /[a&&b]/ /[a~~b]/ /[\b]/
    /[[:alpha:]]+/ /[[:^digit:]]/ /[[:punct:]]/ /[[:upper:]]/ /[[:space:]]/ /[^a]/i /[A-B]/i
    /\x61/ /\x{3b1}/ /\141/ /\o{141}/ /\cJ/ /\t/ /\n/ /\./ /\// /\-/ /\</ /\>/ /\Qa.b\E/ /\N{U+e9}/
    /A/i /É/i /(?i)A(?-i)b/ /(?i:A)b/ /(a(?i)b)c/ /(?^i)A/ /(?s)./ /(?m)^./ /(?n)(a)(?<x>b)/
    /a␣b/ /␣/ /a␣b/x /a\␣b/x /a␣#␣b/x /[␣]/x /a␣+/x /(?x)␣a␣(?-x)␣/ /,/ /(,)/ /\s*,\s*/ /(-)|,/
    /(/ /)/ /[a/ /*a/ /a**/ /[b-a]/ /\1/ /(a)\2/ /\k<y>/ /(?<1>a)/ /[[:word_:]]|[[:nope:]]/ /\p{Nope}/
";

const REPLACEMENTS: &str = r"
    - $& [$1] $2$1 ${1}0 \1 $+{x} <$`> <$'> \u$& \U$&\Ex \L\u$&X \Q$&. \$1 \\ \/ \n \t\x41 é $9
";

const SUBJECTS: [&str; 20] = [
    "",
    "a",
    "b",
    "ab",
    "aab",
    "abab",
    "aAbB",
    "abcd",
    "a b",
    "a.b",
    "a\n",
    "ab\nb\n",
    "\n\na\r\n",
    "1234567",
    "a, b ,,c-d,,",
    " é É α\t",
    "(a(b))(",
    "[]{a}&~/<>",
    "aabb",
    "a{",
];

/// A pattern as Symlah is given it, and a subject.
type Trial = (Purpose, String, &'static str);

fn words(list: &str) -> impl Iterator<Item = String> {
    list.split_ascii_whitespace().map(|word| word.replace('␣', " "))
}

/// Each use of a pattern of the form `/…/flags`.
fn uses(pattern: &str, replacement: &str) -> [(Purpose, String); 4] {
    let (body, flags) = pattern.rsplit_once('/').unwrap();
    [
        (Purpose::Match, pattern.to_owned()),
        (Purpose::Split, pattern.to_owned()),
        (Purpose::Substitute, format!("s{body}/{replacement}/{flags}")),
        (Purpose::Substitute, format!("s{body}/{replacement}/{flags}g")),
    ]
}

/// The texts that a trial gives, if the pattern is valid; a miss gives none.
fn ours(pattern: &Result<Pattern, Fault>, purpose: Purpose, subject: &str) -> Option<Vec<String>> {
    let (pattern, reserve) = (pattern.as_ref().ok()?, &|_| Ok(()));
    let owned = |texts: Vec<&str>| texts.into_iter().map(String::from).collect::<Vec<_>>();
    let hit = |first: String, groups| [vec![first], owned(groups)].concat();
    Some(match purpose {
        Purpose::Match => pattern.find(subject).unwrap().map_or(vec![], |it| hit("hit".into(), it)),
        Purpose::Split => owned(pattern.split(subject, reserve).unwrap()),
        Purpose::Substitute => {
            pattern.substitute(subject, reserve).unwrap().map_or(vec![], |it| hit(it.0, it.1))
        }
    })
}

fn perls(trials: &[Trial]) -> Vec<Option<Vec<String>>> {
    let quoted =
        |text: &str| text.chars().map(|it| format!("\\N{{U+{:x}}}", it as u32)).collect::<String>();
    let mut script = String::from("use utf8; use v5.12; binmode STDOUT, ':utf8';\n");
    for (purpose, pattern, subject) in trials {
        let groups = "map { ${^CAPTURE}[$_ - 1] } 1 .. $#+";
        let expression = match purpose {
            Purpose::Match => format!("m{pattern} ? ('hit', {groups}) : ()"),
            Purpose::Split => format!("my @fields = split m{pattern}, $_"),
            Purpose::Substitute => format!("{pattern} ? ($_, {groups}) : ()"),
        };
        let (subject, expression) = (quoted(subject), quoted(&expression));
        let shown = r#"map { "$_\0" } eval"#;
        writeln!(
            script,
            r#"$_ = "{subject}"; print {shown} "{expression}"; print $@ ? "!\1" : "\1";"#
        )
        .unwrap();
    }
    let scratch = Scratch::new().with("trials.pl", script);
    let ran = Command::new("perl").arg(scratch.path("trials.pl")).output().expect("perl is needed");
    let texts =
        |it: &str| (it != "!").then(|| it.split_terminator('\0').map(String::from).collect());
    Ran::from(ran).exits(0).stdout.split_terminator('\u{1}').map(texts).collect()
}

#[track_caller]
fn agree(patterns: impl Iterator<Item = (Purpose, String)>, subjects: &[&'static str]) {
    let (mut trials, mut results) = (Vec::new(), Vec::new());
    for (purpose, text) in patterns {
        let pattern = Pattern::new(&text, purpose, false);
        trials.extend(subjects.iter().map(|subject| (purpose, text.clone(), *subject)));
        results.extend(subjects.iter().map(|subject| ours(&pattern, purpose, subject)));
    }
    let expected = perls(&trials);
    assert_eq!(expected.len(), trials.len());
    assert!(expected.iter().flatten().filter(|it| !it.is_empty()).count() > trials.len() / 4);
    let mut faults: Vec<_> = trials
        .iter()
        .zip(results.iter().zip(&expected))
        .filter(|(_, (ours, perls))| ours != perls)
        .collect();
    faults.dedup_by_key(|(trial, _)| &trial.1);
    let shown: String = faults
        .iter()
        .take(60)
        .map(|((purpose, pattern, subject), (ours, perls))| {
            format!("{purpose:?} {pattern} on {subject:?}: {ours:?}, but Perl {perls:?}\n")
        })
        .collect();
    assert!(faults.is_empty(), "{} differ:\n{shown}", faults.len());
}

#[test]
fn each_construct_matches_splits_and_substitutes_as_in_perl() {
    agree(words(PATTERNS).flat_map(|pattern| uses(&pattern, "<$&>")), &SUBJECTS);
}

#[test]
fn each_replacement_expands_as_in_perl() {
    let substitution = |text| (Purpose::Substitute, format!(r"s/(?<x>\w)(\S)?/{text}/g"));
    agree(words(REPLACEMENTS).map(substitution), &SUBJECTS);
}

/// Perl reads `$a` as a variable, so `$` stands in a group. The differences that the specification
/// lists are left out: groups inside a loop or a negative look-ahead, and `{1,2}` after a group.
/// A look-ahead has a second branch because Perl 5.36 wrongly misses `(?=b*).` on `a`.
fn generated() -> impl Strategy<Value = String> {
    let one_of = |list| select(words(list).map(|it| it.replace('∅', "")).collect::<Vec<_>>());
    let atom =
        (one_of(r"a a b b B . \w \s [ab] [^a] \n"), one_of("∅ ∅ ∅ * + ? *? +? ?? {2} {1,2} ++"));
    let assertion = one_of(r"^ (?:$) \b \B \z (?<=a) (?<!b) \1");
    let leaf = prop_oneof![4 => atom.prop_map(|(it, times)| it + &times), 1 => assertion];
    let body = leaf.prop_recursive(3, 10, 2, move |inner| {
        let pair = || (inner.clone(), inner.clone());
        let group =
            (one_of("( ( (?: (?> (?i:"), inner.clone(), one_of("∅ ∅ * + ? *? +? ?? {2} ++"));
        prop_oneof![
                6 => pair().prop_map(|(left, right)| left + &right),
                2 => pair().prop_map(|(left, right)| format!("{left}|{right}")),
                4 => group.prop_map(|(open, it, times)| {
        let inside = if matches!(&*times, "" | "?" | "??") { "" } else { "(?n)" };
        format!("{open}{inside}{it}){times}") }),
                1 => inner.clone().prop_map(|it| format!(r"(?={it}|.\A)")),
                1 => inner.clone().prop_map(|it| format!("(?!(?n){it})")),
            ]
    });
    (body, one_of("∅ ∅ i m s")).prop_map(|(body, flags)| format!("/{body}/{flags}"))
}

#[test]
fn generated_patterns_mean_what_they_mean_in_perl() {
    let (strategy, mut runner) = (generated(), TestRunner::deterministic());
    let patterns = (0..2500).map(|_| strategy.new_tree(&mut runner).unwrap().current());
    let subjects = ["", "a", "ab", "aab", "baBab", "abba b", "a\nb\n"];
    agree(patterns.flat_map(|pattern| uses(&pattern, "<$&>")), &subjects);
}
