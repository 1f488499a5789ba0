//! The forms that bind names, choose, repeat and jump. Each can give any sort.

use super::patterns::{CLASSES, Sort};
use super::writer::{Position, Writer};

type Form = fn(&mut Writer, Sort, Position) -> Option<String>;

/// The authors' implementation has the first seven.
const FORMS: [(usize, Form); 11] = [
    (8, assignment),
    (6, conditional),
    (6, bindings),
    (2, |writer, sort, at| Some(format!("(block {})", writer.body(sort, at)))),
    (3, counted_loop),
    (5, exit),
    (1, recursion),
    (2, for_loop),
    (2, foreach_loop),
    (4, catches),
    (3, finally),
];

impl Writer<'_, '_> {
    pub fn control(&mut self, sort: Sort, at: Position) -> String {
        let form = self.choices.weighted(if self.is_extended { &FORMS } else { &FORMS[..7] });
        let text = self.scoped(|this| form(this, sort, at).unwrap_or_default());
        if text.is_empty() { self.expression(sort, at) } else { text }
    }

    /// A test, which is not always a boolean.
    fn test(&mut self, at: Position) -> String {
        let sort = if self.choices.one_in(4) { Sort::Any } else { Sort::Boolean };
        self.expression(sort, at)
    }
}

fn assignment(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let takes_any = matches!(sort, Sort::Any | Sort::Effect);
    let variable = writer.variable(|it| it.is_settable && (takes_any || it.sort == sort))?;
    Some(format!("(set {} {})", variable.name, writer.expression(variable.sort, at)))
}

fn conditional(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let (test, then) = (writer.test(at), writer.expression(sort, at));
    if sort == Sort::Effect && writer.choices.one_in(2) {
        return Some(format!("(if {test} {then})"));
    }
    Some(format!("(if {test} {then} {})", writer.expression(sort, at)))
}

fn bindings(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let count = writer.choices.within(1..=3);
    let binding = |_| {
        let (name, sort) = (writer.name(), writer.sort());
        let value = writer.expression(sort, Position { depth: at.depth + 1, ..at });
        writer.declare(name, sort, true);
        format!("({name} {value})")
    };
    let bound: Vec<_> = (0..count).map(binding).collect();
    Some(format!("(let* ({}) {})", bound.join(" "), writer.body(sort, at)))
}

/// The inside of one more loop, unless there are enough.
fn in_loop(writer: &Writer, sort: Sort, at: Position) -> Option<Position> {
    let (to_loop, may_continue) = (Some(sort), writer.is_extended);
    (at.loops < 2).then_some(Position { loops: at.loops + 1, to_loop, may_continue, ..at })
}

/// How a counter starts and steps, and a test that holds for a few rounds and one that then holds.
fn counter(writer: &mut Writer) -> [&'static str; 4] {
    writer.declare("i", Sort::Integer, false);
    writer.choices.pick(&[
        ["0", "(+ i 1)", "(< i 3)", "(> i 2)"],
        ["3", "(- i 1)", "(> i 0)", "(< i 1)"],
        ["0", "(+ i 2)", "(!= i 4)", "(= i 4)"],
        ["1", "(+ i i)", "(> 5 i)", "(not (< i 5))"],
        ["2147483646", "(+ 1 i)", "(> i 0)", "(eq i -2147483648)"],
    ])
}

fn counted_loop(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let inside = in_loop(writer, sort, at)?;
    let [start, step, _, is_over] = counter(writer);
    // A continue must not skip the step.
    let unfinished = Position { may_continue: false, ..inside };
    let end = format!("(if {is_over} (break {}))", writer.expression(sort, unfinished));
    let body = if writer.choices.one_in(2) {
        format!("(set i {step}) {}", writer.effects(1, inside))
    } else {
        format!("{}(set i {step})", writer.effects(1, unfinished))
    };
    Some(format!("(let* ((i {start})) (loop {end} {body}))"))
}

fn for_loop(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let inside = in_loop(writer, sort, at)?;
    let [start, step, goes_on, _] = counter(writer);
    let mut bound = format!("i {start} {step}");
    if writer.choices.one_in(2) {
        let (name, sort) = (writer.name(), writer.sort());
        let value = writer.expression(sort, at);
        writer.declare(name, sort, true);
        let step = writer.expression(sort, Position { may_continue: false, ..inside });
        bound = format!("({bound}) ({name} {value} {step})");
    }
    let result = result(writer, sort, at);
    Some(format!("(for ({bound}) ({goes_on}{result}) {})", writer.effects(1, inside)))
}

fn result(writer: &mut Writer, sort: Sort, at: Position) -> String {
    let is_left_out = matches!(sort, Sort::Any | Sort::Effect) && writer.choices.one_in(2);
    if is_left_out { String::new() } else { format!(" {}", writer.expression(sort, at)) }
}

/// The body may lengthen a list or List, so the rounds are counted too.
fn foreach_loop(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let inside = in_loop(writer, sort, at)?;
    writer.declare("i", Sort::Integer, false);
    let (sequence, element) = writer.choices.pick(&[
        ("%c", Sort::Integer),
        ("%t", Sort::Character),
        ("%A", Sort::Integer),
        ("%L", Sort::Integer),
        ("%G", Sort::Any),
        ("(list %a %t)", Sort::Any),
        ("nil", Sort::Any),
    ]);
    let (sequence, result, name) =
        (writer.fill(sequence, at), result(writer, sort, at), writer.name());
    writer.declare(name, element, true);
    let last = writer.expression(sort, Position { may_continue: false, ..inside });
    let (guard, body) =
        (format!("(if (> (set i (+ i 1)) 4) (break {last}))"), writer.effects(1, inside));
    Some(format!("(let* ((i 0)) (foreach ({name} {sequence}{result}) {guard} {body}))"))
}

/// A jump, most often under a test, which may stand in the middle of any expression.
fn exit(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let jumps = [
        at.to_loop.map(|sort| ("break", Some(sort))),
        at.may_continue.then_some(("continue", None)),
        at.may_return.then_some(("return", Some(Sort::Integer))),
        (at.may_rethrow && (at.is_risky || writer.is_faulty)).then_some(("throw", None)),
    ];
    let jumps: Vec<_> = jumps.into_iter().flatten().collect();
    let jump = match *jumps.get(writer.choices.below(jumps.len()))? {
        (keyword, None | Some(Sort::Effect)) => format!("({keyword})"),
        (keyword, Some(sort)) => format!("({keyword} {})", writer.expression(sort, at)),
    };
    Some(match writer.choices.below(4) {
        0 => jump,
        _ if sort == Sort::Effect => format!("(if {} {jump})", writer.test(at)),
        1 => format!("(if {} {} {jump})", writer.test(at), writer.expression(sort, at)),
        _ => format!("(if {} {jump} {})", writer.test(at), writer.expression(sort, at)),
    })
}

/// A lambda that calls itself through a variable, now and then deeply enough to grow a stack.
fn recursion(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let (loops, may_return) = (at.loops + 1, writer.is_extended && sort == Sort::Integer);
    let inside = Position { depth: at.depth, loops, may_return, ..Position::default() };
    writer.declare("i", Sort::Integer, false);
    let last = (loops <= 2).then(|| writer.expression(sort, inside))?;
    let (depth, before) = match at.loops == 0 && writer.choices.one_in(8) {
        true => (400, "(cons i i) ".to_owned()),
        false => (3, writer.effects(0, inside)),
    };
    let body = format!("{before}(if (< i 1) {last} (list (self (- i 1)) i).First)");
    Some(format!("(let* ((self nil)) (set self (lambda (i) {body})) (self {depth}))"))
}

fn catches(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let mut text = format!("(try {}", writer.expression(sort, Position { is_risky: true, ..at }));
    for is_last in [false, true].into_iter().skip(writer.choices.below(2)) {
        let class = match is_last && !at.is_risky && !writer.is_faulty {
            true => CLASSES[0].1,
            false if writer.is_faulty && writer.choices.one_in(8) => "%a",
            false => writer.choices.weighted(CLASSES),
        };
        let (class, name) = (writer.fill(class, at), writer.name());
        text += &writer.scoped(|writer| {
            writer.declare(name, Sort::Exception, false);
            let body = writer.body(sort, Position { may_rethrow: true, ..at });
            let report = if sort == Sort::Effect {
                format!("(say ({name}.GetType).Name) ")
            } else {
                String::new()
            };
            format!(" (catch ({name} {class}) {report}{body})")
        });
    }
    Some(text + ")")
}

fn finally(writer: &mut Writer, sort: Sort, at: Position) -> Option<String> {
    let protected = writer.expression(sort, Position { depth: at.depth - 1, ..at });
    let inside = Position { to_loop: None, may_continue: false, may_return: false, ..at };
    Some(format!("(try {protected} (finally {}))", writer.body(Sort::Effect, inside)))
}
