//! What holds of all programs and numbers, tried on a seeded sample.

use conform::Registry;
use conform_fuzz::{Choices, fault, limits};
use conform_reference::host::{Clock, MemoryFiles, MemoryStore, StandardHost};
use conform_reference::{Program, Scenario, Settings};
use conform_semantics::allium::questions::Width;
use conform_semantics::allium::statics::{Bounds, width};
use conform_semantics::kernel::{Context, FileId, Limits, Readings, Status, Stop};
use conform_semantics::symlah::number::Number;
use conform_semantics::{allium, cal, symbolprose, symlah, sympl};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use quickcheck::{Gen, QuickCheck, Testable};

use crate::support::repository;

fn for_generated(language: &str, cases: u32, check: impl Fn(&conform::Entry, &Scenario)) {
    let registry = Registry::built_in();
    let entry = registry.find(language).unwrap();
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let ran = TestRunner::new(config).run(&prop::collection::vec(any::<u8>(), 0..1024), |bytes| {
        check(entry, &entry.generator().unwrap().generate(&mut Choices::new(&bytes)));
        Ok(())
    });
    ran.unwrap();
}

#[test]
fn no_state_is_stuck_and_the_engines_agree() {
    for entry in Registry::built_in().entries() {
        for_generated(entry.id(), 200, |entry, scenario| {
            let engine = entry.optimized_without_rewrites(&Readings::default()).unwrap();
            assert_eq!(fault(entry.language(), engine, scenario), None);
        });
    }
}

#[test]
fn no_state_is_stuck_under_other_readings() {
    for entry in Registry::built_in().entries() {
        for_generated(entry.id(), 200, |entry, scenario| {
            let mix = scenario.runs[0].text.len();
            let questions = entry.questions().into_iter().enumerate();
            let readings =
                questions.map(|(at, it)| (it, (mix >> (at % 7)) % it.readings.len())).collect();
            let mut limits = limits();
            limits.steps = Some(5_000);
            for run in scenario.play(entry.language(), &Settings { limits, readings }, &mut ()) {
                assert!(run.outcome.status().is_some(), "{:?}\n{scenario:#?}", run.outcome.stop);
            }
        });
    }
}

#[test]
fn a_well_typed_allium_program_meets_only_the_errors_that_are_specified() {
    let specification =
        std::fs::read_to_string(repository().join("specs/allium/README.md")).unwrap();
    for_generated("allium", 600, |entry, scenario| {
        let settings = Settings { limits: limits(), ..Settings::default() };
        if let Some(Stop::Failed(error)) =
            &scenario.play(entry.language(), &settings, &mut ())[0].outcome.stop
        {
            assert!(specification.contains(&format!("`{}`", error.rule.id)), "{}", error.rule.id);
        }
    });
}

/// `reprint` gives the tree of a text, and the text of that tree.
fn printing_and_parsing_gives_the_same_tree(
    language: &str,
    reprint: impl Fn(FileId, &mut Context) -> Result<(String, String), Stop>,
) {
    let positions = regex::Regex::new(r"Span \{.*?\}|(Id|Name)\(\d+\)").unwrap();
    let parsed = std::cell::Cell::new(0);
    for_generated(language, 100, |_, scenario| {
        let (output, store) = (&mut std::io::sink(), &mut MemoryStore::default());
        let host = &mut StandardHost {
            output,
            files: &MemoryFiles::default(),
            clock: Clock::System,
            store,
        };
        let context = &mut Context::new(host, Limits::default(), Readings::default());
        let mut read = |text: &str| {
            let (tree, printed) = reprint(context.add_source("", text)?, context)?;
            Ok::<_, Stop>((positions.replace_all(&tree, "").into_owned(), printed))
        };
        if let Ok(first) = read(&scenario.runs[0].text) {
            assert_eq!(read(&first.1), Ok(first.clone()));
            parsed.set(parsed.get() + 1);
        }
    });
    assert!(parsed.get() > 80);
}

#[test]
fn print_then_parse_is_the_identity() {
    printing_and_parsing_gives_the_same_tree("allium", |file, context| {
        allium::syntax::parse(&context.text(file), file)
            .map(|it| (format!("{it:?}"), allium::syntax::print(&it)))
    });
    printing_and_parsing_gives_the_same_tree("cal", |file, context| {
        let mut code = cal::syntax::Code::default();
        let lines = cal::syntax::parse(file, &mut code, context)?;
        let forms: Vec<_> =
            lines.iter().flat_map(|line| code.parts(*line)).map(|it| &code[it]).collect();
        Ok((format!("{forms:?}"), lines.iter().map(|line| code.print(*line) + "\n").collect()))
    });
    printing_and_parsing_gives_the_same_tree("symbolprose", |file, context| {
        symbolprose::syntax::read(file, context).map(|it| (format!("{it:?}"), it.to_string()))
    });
    printing_and_parsing_gives_the_same_tree("symlah", |file, context| {
        symlah::syntax::parse(file, context)
            .map(|it| (format!("{it:?}"), symlah::syntax::print(&it)))
    });
    printing_and_parsing_gives_the_same_tree("sympl", |file, context| {
        sympl::syntax::read(file, context).map(|it| (format!("{it:?}"), sympl::syntax::print(&it)))
    });
}

fn law(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(20, 1)).tests(500).quickcheck(property);
}

#[test]
fn a_printed_number_reads_back() {
    law((|bits: u64| {
        let number = Some(f64::from_bits(bits)).filter(|it| it.is_finite()).unwrap_or(0.5);
        let units: Vec<_> = symbolprose::number::print(number).encode_utf16().collect();
        let is_exact = |text: String| {
            text.contains('.') && text.parse().map(f64::to_bits) == Ok(number.to_bits())
        };
        let rounded = Number::read(&Number::Real(number).to_string()).unwrap().real();
        symbolprose::number::read(&units) == Some(number)
            && is_exact(allium::syntax::decimal(number))
            && is_exact(cal::number::print(number))
            && (rounded.is_infinite() || (rounded - number).abs() <= number.abs() * 1e-14)
    }) as fn(_) -> _);
    law((|whole: i64| {
        Number::read(&Number::Integer(whole).to_string()) == Some(Number::Integer(whole))
    }) as fn(_) -> _);
}

#[test]
fn bounds_hold_just_what_their_ranges_hold() {
    law((|first: (i8, i8), more: Vec<(i8, i8)>| {
        let ordered =
            |(one, other): (i8, i8)| (i64::from(one.min(other)), i64::from(one.max(other)));
        let ranges: Vec<_> = more.into_iter().take(3).chain([first]).map(ordered).collect();
        let bounds = Bounds::new(ranges.clone()).unwrap();
        let is_listed =
            |value: &i64| ranges.iter().any(|(low, high)| (low..=high).contains(&value));
        (-130..130).all(|value| bounds.contains(value) == is_listed(&value))
            && bounds.options() == (-130..130).filter(is_listed).count() as u128
            && bounds.runs().windows(2).all(|pair| pair[0].1 + 1 < pair[1].0)
            && bounds.contains(bounds.default_value())
    }) as fn(_, _) -> _);
}

#[test]
fn a_width_is_the_least_multiple_of_four_that_is_enough() {
    law((|number: u64, shift: u8| {
        let options = u128::from(number >> (shift % 64)) + 1;
        let bits = width::for_options(options, Width::Table);
        bits.is_multiple_of(4) && options <= 1 << bits && (bits == 4 || options > 1 << (bits - 4))
    }) as fn(_, _) -> _);
}

#[test]
fn a_range_selects_what_the_list_of_its_numbers_selects() {
    law((|first: u8, last: u8, step: i8| {
        let (first, last, step) =
            (i32::from(first % 12) + 1, i32::from(last % 12) + 1, i32::from(step % 5));
        let numbers =
            (0..12).map(|turn| first + turn * step).take_while(|it| (last - it) * step >= 0);
        let selected: Vec<_> = numbers.map(|number| format!("b={number}")).collect();
        let all: String = (1..=12).map(|number| format!(" '{number}'")).collect();
        let text =
            format!("<assign a{all}>\n<assign b a[{first} to {last} step {step}]>\n<output b>");
        let run = Scenario::from(Program::main(&symlah::Symlah, text)).play(
            &symlah::Symlah,
            &Settings::default(),
            &mut (),
        );
        match step {
            0 => run[0].outcome.status() == Some(Status::Failed),
            _ => run[0].stdout == selected.join("|") + "\n",
        }
    }) as fn(_, _, _) -> _);
}
