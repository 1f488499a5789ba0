//! The Caesar cipher of 4.1, under each reading of a shift past the last letter.

use conform_semantics::allium::questions::ShiftPastEnd;
use conform_semantics::allium::statics::Bounds;
use conform_semantics::kernel::Readings;

use super::{Problem, Topic, reading, replay};
use crate::solver::allium::encoding::whole::{CHAR, Whole};
use crate::solver::query::not;
use crate::solver::{Claim, Claimant::Document, Claimant::Project};

const SPACE: i64 = b' ' as i64;
const LETTERS: (i64, i64) = (b'a' as i64, b'z' as i64);
const ALPHABET: [(i64, i64); 2] = [(SPACE, SPACE), LETTERS];
const SHIFTS: (i64, i64) = (-25, 25);

pub fn claims() -> Vec<Claim> {
    use ShiftPastEnd::{Options, Run, Sum};
    let mut topic = Topic("the cipher", Vec::new());
    let stays = "A shifted letter is in the alphabet.";
    topic.add(Document, "cipher-alphabet", stays, || lands_in(Sum, SHIFTS, &ALPHABET, 'v', 5));
    topic.add(Document, "cipher-ascii-by-5", "Unchecked, a letter shifted by 5 is ASCII.", || {
        lands_in(Sum, (5, 5), &[CHAR], 'z', 5)
    });
    topic.add(Document, "cipher-ascii", "Unchecked, any shifted letter is ASCII.", || {
        lands_in(Sum, SHIFTS, &[CHAR], 'z', 6)
    });
    topic.add(
        Document,
        "cipher-decrypts",
        "With rotation through all 27 options, shifting back undoes a shift.",
        || decrypts(Options),
    );
    topic.add(Project, "cipher-alphabet", stays, || lands_in(Run, SHIFTS, &ALPHABET, 'v', 5));
    topic.add(Project, "cipher-decrypts", "Shifting back undoes a shift.", || decrypts(Run));
    topic.1
}

/// One round of the cipher on one character. It leaves a space alone.
fn encrypt(code: &Whole, shift: &Whole, how: ShiftPastEnd) -> Whole {
    let shifted = match (how, Bounds::new(ALPHABET.into())) {
        (ShiftPastEnd::Run, Some(bounds)) => code.shifted(shift, &bounds),
        (ShiftPastEnd::Options, _) => {
            let rank =
                Whole::new(code.plus(shift).minus(&(LETTERS.0 - 1).into()).term.modulo(27), 0, 26);
            Whole::choose(
                &rank.equals(&0.into()),
                &SPACE.into(),
                &rank.plus(&(LETTERS.0 - 1).into()),
            )
        }
        _ => code.plus(shift),
    };
    Whole::choose(&code.equals(&SPACE.into()), code, &shifted.unlimited())
}

/// What the reference makes of a letter in each of some rounds, as far as it gets.
fn rounds(code: i128, shifts: &[i128], how: ShiftPastEnd) -> String {
    let round = |shift| {
        format!(r#"if (c != " ") print(c + {shift}); else print(c); if (c != " ") c += {shift};"#)
    };
    let rounds: String = shifts.iter().map(round).collect();
    let program = format!(r#"tydef A Char "a" to "z" or " "; A c = "{}"; {rounds}"#, letter(code));
    replay(&program, reading(Readings::default(), how)).0.replace('\n', "")
}

fn letter(code: i128) -> char {
    char::from(code as u8)
}

fn lands_in(
    how: ShiftPastEnd,
    shifts: (i64, i64),
    runs: &[(i64, i64)],
    example: char,
    by: i64,
) -> Problem {
    let ((code, is_letter), (shift, is_shift)) =
        (Whole::unknown(&ALPHABET), Whole::unknown(&[shifts]));
    let result = encrypt(&code, &shift, how);
    let confirm = move |[code, shift, result]: [i128; 3]| {
        let expected = if result > 127 { String::new() } else { letter(result).into() };
        (rounds(code, &[shift], how) == expected)
            .then(|| format!(r#""{}" + {shift} has the code {result}"#, letter(code)))
    };
    Problem::new(
        [is_letter, is_shift, not(&result.within(runs))],
        [&code, &shift, &result],
        confirm,
    )
    .preferring(&[(&code, example as i64), (&shift, by)])
}

fn decrypts(how: ShiftPastEnd) -> Problem {
    let ((code, is_letter), (shift, is_shift)) =
        (Whole::unknown(&ALPHABET), Whole::unknown(&[SHIFTS]));
    let there = encrypt(&code, &shift, how);
    let back = encrypt(&there, &Whole::from(0).minus(&shift), how);
    let confirm = move |[code, shift, there, back]: [i128; 4]| {
        let [first, there, back] = [code, there, back].map(letter);
        (rounds(code, &[shift, -shift], how) == format!("{there}{back}"))
            .then(|| format!(r#""{first}" + {shift} is "{there}", which comes back as "{back}""#))
    };
    Problem::new(
        [is_letter, is_shift, not(&back.equals(&code))],
        [&code, &shift, &there, &back],
        confirm,
    )
    .preferring(&[(&code, 'v' as i64), (&shift, 5)])
}
