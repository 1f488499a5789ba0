//! Programs for the fuzzer. They end because only a loop sets its counter.

use conform_fuzz::{Choices, Generator};
use conform_reference::{Program, Scenario};

pub struct Programs;

impl Generator for Programs {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let (before, inside) = (statements(choices), statements(choices));
        let turns = choices.below(4);
        let text = format!("a = 7\nb = -2\n{before}n = {turns}\nwhile n\n{inside}n = n - 1\nend\n");
        Program::main(&crate::Tally, text).into()
    }
}

fn statements(choices: &mut Choices) -> String {
    let operands =
        [(20, "a"), (20, "b"), (20, "3"), (2, "0"), (1, "9223372036854775807"), (1, "c")];
    let mut statement = |_| {
        let (action, sign) =
            (choices.pick(&["print", "a =", "b ="]), choices.pick(&["+", "-", "*", "/"]));
        format!("{action} {} {sign} {}\n", choices.weighted(&operands), choices.weighted(&operands))
    };
    [(); 3].map(&mut statement).concat()
}
