//! The width formula of 3.2.

use conform_semantics::allium::questions::Width;
use conform_semantics::allium::statics::width::{for_options, widths};
use z3::ast::Bool;

use super::{Problem, Topic};
use crate::solver::allium::encoding::whole::{INT, Whole};
use crate::solver::query::{all, any, not};
use crate::solver::{Claim, Claimant::Document, Claimant::Project};

const MOST_OPTIONS: i128 = 1 << 64;
/// The document's table: the most options of each row, and its bits.
const TABLE: [(i128, i128); 3] = [(16, 4), (256, 8), (4096, 12)];

pub fn claims() -> Vec<Claim> {
    use Width::{Formula, Table};
    let mut topic = Topic("widths", Vec::new());
    topic.add(
        Document,
        "width-table",
        "The formula gives the table's widths for 1 to 4096 options.",
        || tabled(Formula, 1),
    );
    topic.add(
        Document,
        "width-table-from-2",
        "The formula gives the table's widths for 2 to 4096 options.",
        || tabled(Formula, 2),
    );
    topic.add(
        Document,
        "width-count",
        "The formula gives one of the 16 widths from 4 to 64.",
        || among_sixteen(Formula),
    );
    topic.add(
        Document,
        "width-holds-value",
        "The values of a range fit its width as they are.",
        holds_value,
    );
    topic.add(Project, "width-table", "Widths are the table's for 0 to 4096 options.", || {
        tabled(Table, 0)
    });
    topic.add(Project, "width-count", "A width is one of the 16 from 4 to 64.", || {
        among_sixteen(Table)
    });
    topic.add(
        Project,
        "width-least",
        "A width has a code for each option, and four bits fewer would not, unless it is 4.",
        least,
    );
    topic.add(Project, "width-monotone", "More options never get fewer bits.", monotone);
    topic.add(
        Project,
        "width-holds-rank",
        "The rank of an option in two ranges fits the width, and gives the option back.",
        holds_rank,
    );
    topic.1
}

/// The checker's width for a number of options, and two to the power of it. The term asks the
/// checker at the end of each stretch over which it gives one answer.
fn width(options: &Whole, reading: Width) -> (Whole, Whole) {
    let ends: Vec<_> = widths(reading).map(|bits| 1_u128 << bits).collect();
    let select = |show: fn(u32) -> i128| {
        ends.iter().rev().fold(Whole::from(0), |beyond, end| {
            Whole::choose(
                &options.at_most(&(*end as i128).into()),
                &show(for_options(*end, reading)).into(),
                &beyond,
            )
        })
    };
    (select(i128::from).unlimited(), select(|bits| 1 << bits).unlimited())
}

fn options_from(least: i128, most: i128) -> (Whole, Bool) {
    Whole::unknown(&[(least, most)])
}

fn gets(reading: Width) -> impl Fn([i128; 2]) -> Option<String> {
    move |[options, bits]| {
        let noun = if options == 1 { "option gets" } else { "options get" };
        (i128::from(for_options(options as u128, reading)) == bits)
            .then(|| format!("{options} {noun} {bits} bits"))
    }
}

fn tabled(reading: Width, least: i128) -> Problem {
    let (options, given) = options_from(least, 4096);
    let row = |beyond, row: &(i128, i128)| {
        Whole::choose(&options.at_most(&row.0.into()), &row.1.into(), &beyond)
    };
    let (listed, bits) = (TABLE.iter().rev().fold(0.into(), row), width(&options, reading).0);
    Problem::new([given, not(&bits.equals(&listed))], [&options, &bits], gets(reading))
}

fn among_sixteen(reading: Width) -> Problem {
    let (options, given) = options_from(1, MOST_OPTIONS);
    let bits = width(&options, reading).0;
    let is_listed = all([bits.within(&[(4, 64)]), bits.term.modulo(4).eq(0)]);
    Problem::new([given, not(&is_listed)], [&options, &bits], gets(reading))
}

fn least() -> Problem {
    let (options, given) = options_from(1, MOST_OPTIONS);
    let (bits, codes) = width(&options, Width::Table);
    let is_needed = any([bits.equals(&4.into()), codes.less(&options.times(&16.into()))]);
    Problem::new(
        [given, not(&all([options.at_most(&codes), is_needed]))],
        [&options, &bits],
        gets(Width::Table),
    )
}

fn monotone() -> Problem {
    let [(fewer, one), (more, two)] = [(); 2].map(|()| options_from(0, MOST_OPTIONS));
    let shrinks = width(&more, Width::Table).0.less(&width(&fewer, Width::Table).0);
    Problem::plain([one, two, fewer.at_most(&more), shrinks], &[("fewer", &fewer), ("more", &more)])
}

fn holds_value() -> Problem {
    let ([low, high], mut given) = Whole::unknowns((0, i64::MAX));
    let (bits, codes) = width(&high.minus(&low).plus(&1.into()), Width::Formula);
    given.extend([low.at_most(&high), codes.at_most(&high)]);
    let confirm = |[low, high, bits]: [i128; 3]| {
        gets(Width::Formula)([high - low + 1, bits])
            .map(|_| format!("{low} to {high} gets {bits} bits"))
    };
    Problem::new(given, [&low, &high, &bits], confirm).preferring(&[(&low, 1000), (&high, 1003)])
}

fn holds_rank() -> Problem {
    let ([low, gap_after, gap_before, high, value], mut given) = Whole::unknowns(INT);
    let size = |low: &Whole, high: &Whole| high.minus(low).plus(&1.into());
    let (first, second) = (size(&low, &gap_after), size(&gap_before, &high));
    let is_in_first = value.between(&low, &gap_after);
    given.extend([low.at_most(&gap_after), gap_after.less(&gap_before), gap_before.at_most(&high)]);
    given.push(any([is_in_first.clone(), value.between(&gap_before, &high)]));
    let rank =
        Whole::choose(&is_in_first, &value.minus(&low), &value.minus(&gap_before).plus(&first));
    let back =
        Whole::choose(&rank.less(&first), &low.plus(&rank), &gap_before.plus(&rank.minus(&first)));
    let codes = width(&first.plus(&second), Width::Table).1;
    given.push(not(&all([Whole::from(0).at_most(&rank), rank.less(&codes), back.equals(&value)])));
    Problem::plain(given, &[("value", &value), ("rank", &rank)])
}
