//! Statements and declarations.

use super::lexer::{BASE_TYPES, Kind, unescape};
use super::parser::{GRAMMAR, Parser};
use super::{Arm, Definition, Expression, Mode, Parameter, Range, Statement, StatementForm};
use crate::kernel::Stop;

type Parsed = Result<StatementForm, Stop>;

impl Parser<'_> {
    pub fn program(&mut self) -> Result<Vec<Statement>, Stop> {
        self.statements(&[])
    }

    /// The statements before one of `ends`, or before the end of the text.
    fn statements(&mut self, ends: &[&str]) -> Result<Vec<Statement>, Stop> {
        let mut statements = Vec::new();
        while self.token.kind != Kind::End && !ends.contains(&self.token.text) {
            statements.push(self.statement()?);
        }
        statements.shrink_to_fit();
        Ok(statements)
    }

    fn block(&mut self) -> Result<Vec<Statement>, Stop> {
        self.expect("{")?;
        let body = self.statements(&["}"])?;
        self.expect("}")?;
        Ok(body)
    }

    fn statement(&mut self) -> Result<Statement, Stop> {
        self.nested(|parser| parser.spanned(Self::statement_form))
    }

    fn spanned(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Result<Statement, Stop> {
        let start = self.token.span;
        Ok(Statement { form: parse(self)?, span: start.to(self.last) })
    }

    fn statement_form(&mut self) -> Parsed {
        let parse = match self.token.text {
            "{" => return self.block().map(StatementForm::Block),
            "func" => Self::function,
            "nspace" => Self::namespace,
            "if" => Self::if_else,
            "while" => Self::while_loop,
            "for" => Self::for_loop,
            "switch" => Self::switch,
            _ => return self.terminated(),
        };
        self.advance()?;
        parse(self)
    }

    /// A statement that ends with `;`.
    fn terminated(&mut self) -> Parsed {
        let keywords = ["tydef", "tycon", "import", "do", "break", "continue"];
        let word = self.token.text;
        if keywords.contains(&word) {
            self.advance()?;
        }
        let form = match word {
            ";" => StatementForm::Empty,
            "tydef" => StatementForm::Type(self.name()?, self.definition()?),
            "tycon" => self.conversion()?,
            "import" => self.import()?,
            "do" => self.do_while()?,
            "break" => StatementForm::Break,
            "continue" => StatementForm::Continue,
            _ if self.is_at_variables() => self.variables()?,
            _ => self.action()?,
        };
        if !(self.is_piece && self.token.kind == Kind::End) {
            self.expect(";")?;
        }
        Ok(form)
    }

    /// The kind and text of the token after the path that starts here, if one does.
    fn after_path(&self) -> Option<(Kind, &str)> {
        let mut ahead = self.ahead();
        let mut next = ahead.next().filter(|_| self.token.kind == Kind::Name)?;
        while next.text == "::" {
            next = ahead.nth(1)?;
        }
        Some((next.kind, next.text))
    }

    fn is_at_variables(&self) -> bool {
        BASE_TYPES.contains(&self.token.text) || matches!(self.after_path(), Some((Kind::Name, _)))
    }

    fn variables(&mut self) -> Parsed {
        let type_name = self.path("a type")?;
        let declared = self.separated(",", |parser| {
            parser.refuse_array()?;
            let name = parser.name()?;
            parser.refuse_array()?;
            Ok((name, parser.accept("=")?.then(|| parser.expression()).transpose()?))
        })?;
        Ok(StatementForm::Variables(type_name, declared))
    }

    fn refuse_array(&self) -> Result<(), Stop> {
        let message = "an array type needs a name of its own, as in `tydef Row Int[4];`";
        if self.token.text == "[" { Err(GRAMMAR.reject(self.token.span, message)) } else { Ok(()) }
    }

    /// A print, a call or an expression.
    fn action(&mut self) -> Parsed {
        if self.accept("print")? {
            self.operand().map(StatementForm::Print)
        } else if matches!(self.after_path(), Some((_, "("))) {
            Ok(StatementForm::Call(self.path("a function")?, self.parenthesized(Self::expression)?))
        } else {
            self.expression().map(StatementForm::Expression)
        }
    }

    /// The one expression in parentheses after a keyword.
    fn operand(&mut self) -> Result<Expression, Stop> {
        self.expect("(")?;
        let operand = self.expression()?;
        self.expect(")")?;
        Ok(operand)
    }

    fn definition(&mut self) -> Result<Definition, Stop> {
        if self.token.text == "(" {
            return self.tuple();
        }
        let parent = (!self.is_at_literal()).then(|| self.path("a type")).transpose()?;
        match parent {
            Some(element) if self.accept("[")? => Ok(Definition::Array(element, self.length()?)),
            Some(base) if base.name.text == "Ref" && self.token.kind == Kind::Name => {
                self.path("a type").map(Definition::Reference)
            }
            Some(parent) if !self.is_at_literal() => Ok(Definition::Alias(parent)),
            _ => Ok(Definition::Bounds(parent, self.separated("or", Self::range)?)),
        }
    }

    fn tuple(&mut self) -> Result<Definition, Stop> {
        self.expect("(")?;
        let fields = self.separated(",", |parser| {
            let type_name = parser.path("the type of a field")?;
            parser.refuse_array()?;
            let is_named = !matches!(parser.token.text, "," | ")");
            Ok((type_name, is_named.then(|| parser.name()).transpose()?))
        })?;
        self.expect(")")?;
        Ok(Definition::Tuple(fields))
    }

    fn length(&mut self) -> Result<Option<u64>, Stop> {
        let length = self.token.text.parse::<i64>().ok().map(i64::unsigned_abs);
        if length.is_none() && self.token.text != "+" {
            return Err(self.expected("a length or `+`"));
        }
        self.advance()?;
        self.expect("]")?;
        Ok(length)
    }

    fn range(&mut self) -> Result<Range, Stop> {
        let (start, low) = (self.token.span, self.literal()?);
        let high = self.accept("to")?.then(|| self.literal()).transpose()?;
        Ok(Range { low, high, span: start.to(self.last) })
    }

    fn conversion(&mut self) -> Parsed {
        let target = self.path("the target type")?;
        self.expect(":")?;
        Ok(StatementForm::Conversion(target, self.expression()?))
    }

    fn import(&mut self) -> Parsed {
        self.expect("(")?;
        if self.token.kind != Kind::Text {
            return Err(self.expected("the name of a file, in quotes"));
        }
        let path = unescape(self.advance()?.text);
        self.expect(")")?;
        Ok(StatementForm::Import(path, Vec::new()))
    }

    fn function(&mut self) -> Parsed {
        let (name, parameters) = (self.name()?, self.parenthesized(Self::parameter)?);
        Ok(StatementForm::Function(name, parameters, self.block()?))
    }

    fn parameter(&mut self) -> Result<Parameter, Stop> {
        let modes = [Mode::In, Mode::Out, Mode::InOut];
        let mode = modes.into_iter().find(|it| it.keyword() == self.token.text).unwrap_or(Mode::In);
        self.accept(mode.keyword())?;
        let type_name = self.path("the type of a parameter")?;
        self.refuse_array()?;
        Ok(Parameter { mode, type_name, name: self.name()? })
    }

    fn namespace(&mut self) -> Parsed {
        Ok(StatementForm::Namespace(self.name()?, self.block()?))
    }

    fn body(&mut self) -> Result<Box<Statement>, Stop> {
        self.statement().map(Box::new)
    }

    fn if_else(&mut self) -> Parsed {
        let (test, then) = (self.operand()?, self.body()?);
        Ok(StatementForm::If(test, then, self.accept("else")?.then(|| self.body()).transpose()?))
    }

    fn while_loop(&mut self) -> Parsed {
        Ok(StatementForm::While(self.operand()?, self.body()?))
    }

    fn do_while(&mut self) -> Parsed {
        let body = self.body()?;
        self.expect("while")?;
        Ok(StatementForm::DoWhile(body, self.operand()?))
    }

    fn for_loop(&mut self) -> Parsed {
        self.expect("(")?;
        let start = match self.is_at_variables() {
            true => vec![self.spanned(Self::variables)?],
            false => self.actions(";")?,
        };
        self.expect(";")?;
        let test = (self.token.text != ";").then(|| self.expression()).transpose()?;
        self.expect(";")?;
        let update = self.actions(")")?;
        self.expect(")")?;
        Ok(StatementForm::For { start, test, update, body: self.body()? })
    }

    fn actions(&mut self, end: &str) -> Result<Vec<Statement>, Stop> {
        if self.token.text == end {
            return Ok(Vec::new());
        }
        self.separated(",", |parser| parser.spanned(Self::action))
    }

    fn switch(&mut self) -> Parsed {
        let (subject, mut arms) = (self.operand()?, Vec::new());
        self.expect("{")?;
        while !self.accept("}")? {
            let start = self.token.span;
            let label = match self.token.text {
                "case" | "default" => (self.advance()?.text == "case").then(|| self.literal()),
                _ => return Err(self.expected("`case`, `default` or `}`")),
            };
            let label = label.transpose()?;
            let span = start.to(self.last);
            self.expect(":")?;
            arms.push(Arm { label, span, body: self.statements(&["case", "default", "}"])? });
        }
        Ok(StatementForm::Switch(subject, arms))
    }
}
