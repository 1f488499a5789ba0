//! Trees as source text that parses to the same program.

use std::fmt::{Display, Formatter, Result};

use super::{Definition, Expression, Form, Literal, Path, Range, Statement, StatementForm};

/// The source text of a file.
pub fn print(statements: &[Statement]) -> String {
    statements.iter().map(|statement| format!("{}\n", Indented(statement, 0))).collect()
}

/// The shortest digits that read back as `value`, with a point and without an exponent.
pub fn decimal(value: f64) -> String {
    let digits = value.to_string();
    if digits.contains('.') { digits } else { digits + ".0" }
}

fn joined<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

impl Display for Path {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        self.namespaces.iter().try_for_each(|namespace| write!(out, "{}::", namespace.text))?;
        out.write_str(&self.name.text)
    }
}

impl Display for Literal {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match self {
            Self::Integer(value) => value.fmt(out),
            Self::Decimal(value) => out.write_str(&decimal(*value)),
            Self::Boolean(value) => value.fmt(out),
            Self::Null => out.write_str("null"),
            Self::Text(text) => {
                let text = text.replace('\\', r"\\").replace('"', "\\\"");
                write!(out, "\"{}\"", text.replace('\n', r"\n").replace('\t', r"\t"))
            }
        }
    }
}

impl Display for Range {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        self.low.fmt(out)?;
        self.high.iter().try_for_each(|high| write!(out, " to {high}"))
    }
}

impl Display for Definition {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match self {
            Self::Alias(parent) => parent.fmt(out),
            Self::Bounds(parent, ranges) => {
                parent.iter().try_for_each(|parent| write!(out, "{parent} "))?;
                out.write_str(&joined(ranges, " or ", Range::to_string))
            }
            Self::Array(element, Some(length)) => write!(out, "{element}[{length}]"),
            Self::Array(element, None) => write!(out, "{element}[+]"),
            Self::Reference(target) => write!(out, "Ref {target}"),
            Self::Tuple(fields) => {
                let fields = joined(fields, ", ", |(type_name, name)| match name {
                    Some(name) => format!("{type_name} {}", name.text),
                    None => type_name.to_string(),
                });
                write!(out, "({fields})")
            }
        }
    }
}

// The levels of precedence around those of the binary operators, which are 2 to 7 here.
const ASSIGNMENT: u8 = 0;
const CONDITIONAL: u8 = 1;
const PREFIX: u8 = 8;
const POSTFIX: u8 = 9;

/// An expression where nothing that binds less tightly than a level may stand bare.
struct Operand<'tree>(&'tree Expression, u8);

impl Display for Operand<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        let level = match &self.0.form {
            Form::Assign(..) | Form::Write(..) => ASSIGNMENT,
            Form::Conditional(_) => CONDITIONAL,
            Form::Binary(operator, ..) => operator.precedence() + 1,
            Form::Negate(_) | Form::Not(_) | Form::Increment { is_postfix: false, .. } => PREFIX,
            _ => POSTFIX,
        };
        if level < self.1 { write!(out, "({})", self.0) } else { self.0.fmt(out) }
    }
}

impl Display for Expression {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match &self.form {
            Form::Literal(literal) => literal.fmt(out),
            Form::Name(path) => path.fmt(out),
            Form::List(items) => write!(out, "({})", joined(items, ", ", Self::to_string)),
            Form::Field(whole, name) => write!(out, "{}.{}", Operand(whole, POSTFIX), name.text),
            Form::Index(array, index) => write!(out, "{}[{index}]", Operand(array, POSTFIX)),
            Form::Negate(operand) => match Operand(operand, PREFIX).to_string() {
                // Bare, these would become a literal or a decrement.
                text if text.starts_with(|first: char| first.is_ascii_digit()) => {
                    write!(out, "-({text})")
                }
                text if text.starts_with('-') => write!(out, "- {text}"),
                text => write!(out, "-{text}"),
            },
            Form::Not(operand) => write!(out, "!{}", Operand(operand, PREFIX)),
            Form::Binary(operator, left, right) => {
                let (symbol, level) = (operator.symbol(), operator.precedence() + 1);
                write!(out, "{} {symbol} {}", Operand(left, level), Operand(right, level + 1))
            }
            Form::Conditional(parts) => {
                let (test, otherwise) = (Operand(&parts[0], 2), Operand(&parts[2], CONDITIONAL));
                write!(out, "{test} ? {} : {otherwise}", parts[1])
            }
            Form::Assign(operator, target, value) => {
                let symbol = operator.map_or("", |operator| operator.symbol());
                write!(out, "{} {symbol}= {value}", Operand(target, CONDITIONAL))
            }
            Form::Write(target, value) => {
                write!(out, "{} => {value}", Operand(target, CONDITIONAL))
            }
            Form::Increment { operator, is_postfix: true, target } => {
                write!(out, "{}{}", Operand(target, POSTFIX), operator.symbol().repeat(2))
            }
            Form::Increment { operator, target, .. } => {
                write!(out, "{}{}", operator.symbol().repeat(2), Operand(target, PREFIX))
            }
        }
    }
}

/// Something whose later lines are indented by a number of levels.
struct Indented<T>(T, usize);

impl Display for Indented<&[Statement]> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        let (margin, depth) = ("    ".repeat(self.1), self.1 + 1);
        out.write_str("{\n")?;
        self.0.iter().try_for_each(|it| writeln!(out, "{margin}    {}", Indented(it, depth)))?;
        write!(out, "{margin}}}")
    }
}

impl<'tree> Display for Indented<&'tree Statement> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        let inner = |statement: &'tree Statement| Indented(statement, self.1);
        let block = |statements: &'tree [Statement]| Indented(statements, self.1);
        match &self.0.form {
            StatementForm::Function(name, parameters, body) => {
                let parameters = joined(parameters, ", ", |it| {
                    format!("{} {} {}", it.mode.keyword(), it.type_name, it.name.text)
                });
                write!(out, "func {}({parameters}) {}", name.text, block(body))
            }
            StatementForm::Namespace(name, body) => {
                write!(out, "nspace {} {}", name.text, block(body))
            }
            StatementForm::Block(body) => block(body).fmt(out),
            StatementForm::If(test, then, None) => write!(out, "if ({test}) {}", inner(then)),
            StatementForm::If(test, then, Some(otherwise)) if would_take_else(then) => {
                let then = block(std::slice::from_ref(then));
                write!(out, "if ({test}) {then} else {}", inner(otherwise))
            }
            StatementForm::If(test, then, Some(otherwise)) => {
                write!(out, "if ({test}) {} else {}", inner(then), inner(otherwise))
            }
            StatementForm::While(test, body) => write!(out, "while ({test}) {}", inner(body)),
            StatementForm::DoWhile(body, test) => write!(out, "do {} while ({test});", inner(body)),
            StatementForm::For { start, test, update, body } => {
                let [start, update] = [start, update].map(|part| joined(part, ", ", clause));
                let test = test.as_ref().map(Expression::to_string).unwrap_or_default();
                write!(out, "for ({start}; {test}; {update}) {}", inner(body))
            }
            StatementForm::Switch(subject, arms) => {
                let margin = "    ".repeat(self.1);
                writeln!(out, "switch ({subject}) {{")?;
                for arm in arms {
                    match &arm.label {
                        Some(label) => writeln!(out, "{margin}case {label}:")?,
                        None => writeln!(out, "{margin}default:")?,
                    }
                    for statement in &arm.body {
                        writeln!(out, "{margin}    {}", Indented(statement, self.1 + 1))?;
                    }
                }
                write!(out, "{margin}}}")
            }
            _ => write!(out, "{};", clause(self.0)),
        }
    }
}

/// A statement of one line, without its `;`.
fn clause(statement: &Statement) -> String {
    match &statement.form {
        StatementForm::Type(name, definition) => format!("tydef {} {definition}", name.text),
        StatementForm::Conversion(target, formula) => format!("tycon {target} : {formula}"),
        StatementForm::Import(path, _) => format!("import({})", Literal::Text(path.clone())),
        StatementForm::Variables(type_name, declared) => {
            let declared = joined(declared, ", ", |(name, value)| match value {
                Some(value) => format!("{} = {value}", name.text),
                None => name.text.clone(),
            });
            format!("{type_name} {declared}")
        }
        StatementForm::Expression(expression) => expression.to_string(),
        StatementForm::Call(function, arguments) => {
            format!("{function}({})", joined(arguments, ", ", Expression::to_string))
        }
        StatementForm::Print(value) => format!("print({value})"),
        StatementForm::Break => "break".to_owned(),
        StatementForm::Continue => "continue".to_owned(),
        _ => String::new(),
    }
}

/// Whether the statement ends in an `if` that has no `else`.
fn would_take_else(statement: &Statement) -> bool {
    match &statement.form {
        StatementForm::If(_, _, otherwise) => otherwise.as_deref().is_none_or(would_take_else),
        StatementForm::While(_, body) | StatementForm::For { body, .. } => would_take_else(body),
        _ => false,
    }
}
