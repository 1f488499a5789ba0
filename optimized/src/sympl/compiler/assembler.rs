//! Instructions with labels, to code with addresses and fewer jumps.

use crate::sympl::code::{Address, Code, Instruction, Note};

/// A place in the code that may not be known yet.
pub type Label = Address;

/// The most instructions that run without a jump, call or return, all of which use up fuel.
const LONGEST_STRAIGHT: usize = 64;

#[derive(Clone, Copy)]
enum Line {
    Label(Label),
    Instruction(Instruction, Note),
}

#[derive(Default)]
pub struct Assembler {
    lines: Vec<Line>,
    /// Code that seldom runs, which goes last so that the rest falls through.
    aside: Vec<Line>,
    labels: u32,
}

/// The lines that wait while others are set aside.
pub struct Suspended(Vec<Line>);

impl Assembler {
    pub fn label(&mut self) -> Label {
        self.labels += 1;
        self.labels - 1
    }

    pub fn place(&mut self, label: Label) {
        self.lines.push(Line::Label(label));
    }

    /// Adds an instruction, unless nothing can reach it.
    pub fn emit(&mut self, instruction: Instruction, note: Note) {
        if !matches!(self.lines.last(), Some(Line::Instruction(last, _)) if !last.goes_on()) {
            self.lines.push(Line::Instruction(instruction, note));
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.lines[..]) + size_of_val(&self.aside[..])
    }

    pub fn suspend(&mut self) -> Suspended {
        Suspended(std::mem::take(&mut self.lines))
    }

    /// Sets aside the lines since the suspension, the last of which must not go on.
    pub fn resume(&mut self, suspended: Suspended) {
        self.aside.append(&mut std::mem::replace(&mut self.lines, suspended.0));
    }

    /// Appends the finished code, and gives the address where it starts.
    pub fn finish(mut self, code: &mut Code, plain: Note) -> Address {
        self.lines.append(&mut self.aside);
        self.lines.push(Line::Instruction(Instruction::Guard, plain));
        if self.labels > 0 {
            self.shorten_jumps();
        }
        let (start, mut addresses) = (code.instructions.len(), vec![0; self.labels as usize]);
        let mut straight = 0;
        for line in self.lines {
            match line {
                Line::Label(label) => addresses[label as usize] = code.notes.len() as Address,
                Line::Instruction(instruction, note) => {
                    let next = code.add(instruction, note) + 1;
                    straight = if instruction.goes_on() { straight + 1 } else { 0 };
                    if straight == LONGEST_STRAIGHT {
                        code.add(Instruction::Jump { target: addresses.len() as Label }, note);
                        addresses.push(next + 1);
                        straight = 0;
                    }
                }
            }
        }
        let targets = code.instructions[start..].iter_mut().filter_map(Instruction::target);
        let handlers = code.notes[start..].iter_mut().filter_map(|note| note.handler.as_mut());
        for target in targets.chain(handlers.map(|handler| &mut handler.target)) {
            *target = addresses[*target as usize];
        }
        start as Address
    }

    /// Replaces a jump by what it leads to. A jump back to the test of a loop becomes that test,
    /// reversed, so a round takes one branch.
    fn shorten_jumps(&mut self) {
        let lines = std::mem::take(&mut self.lines);
        // For each label, the line of the first instruction after it.
        let (mut landings, mut landing) = (vec![0; self.labels as usize], 0);
        for (index, line) in lines.iter().enumerate().rev() {
            match line {
                Line::Label(label) => landings[*label as usize] = landing,
                Line::Instruction(..) => landing = index,
            }
        }
        let follow = |label: Label| {
            let next = |label: &Label| match lines[landings[*label as usize]] {
                Line::Instruction(Instruction::Jump { target }, _) => Some(target),
                _ => None,
            };
            // An empty loop is a circle of jumps.
            std::iter::successors(Some(label), next).take(8).last().unwrap_or(label)
        };
        self.lines.reserve(lines.len() + lines.len() / 2);
        let after = |index: usize| self.labels + index as Label;
        for (index, mut line) in lines.iter().copied().enumerate() {
            if let Line::Instruction(instruction, _) = &mut line
                && let Some(target) = instruction.target()
            {
                *target = follow(*target);
            }
            if let Line::Instruction(Instruction::Jump { target }, _) = line
                && let landing = landings[target as usize]
                && let Line::Instruction(mut first, note) = lines[landing]
            {
                if first.returns() {
                    line = Line::Instruction(first, note);
                } else if let Some(exit) = reverse(&mut first, after(landing)) {
                    self.lines.push(Line::Instruction(first, note));
                    line = Line::Instruction(Instruction::Jump { target: follow(exit) }, note);
                }
            }
            self.lines.push(line);
            if index > 0 && matches!(lines[index - 1], Line::Label(_)) {
                self.lines.push(Line::Label(after(index)));
            }
        }
        self.labels += lines.len() as Label;
    }
}

/// Makes a branch go to `onward` when it would not have jumped, and gives its old target.
fn reverse(instruction: &mut Instruction, onward: Label) -> Option<Label> {
    let (Instruction::Branch { when, target, .. } | Instruction::Compare { when, target, .. }) =
        instruction
    else {
        return None;
    };
    *when = !*when;
    Some(std::mem::replace(target, onward))
}
