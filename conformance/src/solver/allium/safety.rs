//! Judging the operations of a program, one body at a time.

use std::collections::HashMap;
use std::sync::mpsc::Sender;
use std::time::Instant;

use conform_semantics::allium::statics::{FunctionId, Node, Program, StatementId, VariableId};
use z3::Model;
use z3::ast::Bool;

use super::effects::Effects;
use super::encoding::{self, Encoded, Path};
use super::prover::Prover;
use super::replay::{Concrete, Ending, Failure, Replayer};
use super::{Verdict, sites};
use crate::solver::Answer;
use crate::solver::query::Search;

type Inputs = Vec<(VariableId, Concrete)>;

/// Sends a verdict for each operation that it gets to before the deadline.
pub fn judge(program: &Program, deadline: Instant, verdicts: &Sender<(Node, Verdict)>) {
    let (effects, replayer) = (Effects::new(program), Replayer::new(program));
    let own_run = replayer.program();
    let is_finished = matches!(own_run, Ending::Finished);
    let mut judge = Judge { program, replayer, failures: HashMap::new(), tried: Vec::new() };
    if let Ending::Failed(failure) = own_run {
        let with = listed(" with ", &failure.values);
        judge.record(failure, &format!("in the program's own run{with}"));
    }
    let constants = effects.constants();
    let functions =
        program.functions.iter().zip(0..).map(|(it, id)| (Some(FunctionId(id)), it.body));
    let bodies: Vec<(_, StatementId)> = functions.chain([(None, program.main)]).collect();
    for (function, body) in bodies.into_iter().take_while(|_| Instant::now() < deadline) {
        let send = |site, verdict| drop(verdicts.send((site, verdict)));
        if function.is_none() && is_finished {
            // A program has no input, so this run is the only one that the outermost code has.
            sites(program, body).for_each(|(site, _)| send(site, (Answer::Proved, None)));
        } else if sites(program, body).next().is_some() {
            let encoded = encoding::encode(program, &effects, &constants, function);
            judge.body(function, &encoded, deadline, send);
        }
    }
}

fn listed(lead: &str, items: &[String]) -> String {
    if items.is_empty() { String::new() } else { format!("{lead}{}", items.join(", ")) }
}

struct Judge<'program> {
    program: &'program Program,
    replayer: Replayer<'program>,
    /// The operations at which a run has failed.
    failures: HashMap<Node, Verdict>,
    /// The inputs that the current function has been called with.
    tried: Vec<Inputs>,
}

impl Judge<'_> {
    fn record(&mut self, failure: Failure, circumstances: &str) {
        let answer = Answer::Refuted(format!("{}, {circumstances}", failure.message));
        self.failures.entry(failure.at).or_insert((answer, Some(failure.rule)));
    }

    fn body(
        &mut self,
        function: Option<FunctionId>,
        encoded: &Encoded,
        deadline: Instant,
        send: impl Fn(Node, Verdict),
    ) {
        let mut prover = Prover::new(encoded, deadline);
        self.tried.clear();
        for (site, ways) in &encoded.obligations {
            let mut answer = Answer::Proved;
            for (path, fails) in ways {
                match prover.search(*path, std::slice::from_ref(fails)) {
                    Search::Impossible => continue,
                    Search::Undecided(reason) => answer = reason,
                    Search::Found(model) => {
                        answer =
                            Answer::Unknown("not proved, and no run was found that fails".into());
                        if let Some(function) = function {
                            self.confirm(function, *site, &mut prover, (*path, fails), &model);
                        }
                    }
                }
                if let Some(function) = function.filter(|_| Instant::now() < deadline) {
                    encoded.extremes(self.program).for_each(|it| self.call(function, *site, it));
                }
            }
            // A proof is never overruled here, so that tests can see one that is wrong.
            let failure = self.failures.get(site).filter(|_| answer != Answer::Proved);
            send(*site, failure.cloned().unwrap_or((answer, None)));
        }
    }

    /// Replays z3's model, and then a few others, until one fails at the site.
    fn confirm(
        &mut self,
        function: FunctionId,
        site: Node,
        prover: &mut Prover,
        (path, fails): (Path, &Bool),
        model: &Model,
    ) {
        let encoded = prover.encoded;
        self.call(function, site, encoded.inputs_in(self.program, model));
        let mut wishes = vec![fails.clone(), encoded.modest.clone()];
        for _ in 0..3 {
            if self.failures.contains_key(&site) {
                break;
            }
            let Search::Found(model) = prover.search(path, &wishes) else { break };
            self.call(function, site, encoded.inputs_in(self.program, &model));
            wishes.push(encoded.other_than(&model));
        }
    }

    fn call(&mut self, function: FunctionId, site: Node, inputs: Inputs) {
        if self.failures.contains_key(&site) || self.tried.contains(&inputs) {
            return;
        }
        if let Ending::Failed(failure) = self.replayer.call(function, &inputs) {
            let binding = |(variable, value): &(VariableId, Concrete)| {
                let variable = &self.program[*variable];
                format!("{} = {}", variable.name, self.replayer.show(variable.of, value))
            };
            let with = listed(" with ", &inputs.iter().map(binding).collect::<Vec<_>>());
            self.record(failure, &format!("when {} is called{with}", self.program[function].name));
        }
        self.tried.push(inputs);
    }
}
