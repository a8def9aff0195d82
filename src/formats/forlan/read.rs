//! Reading Forlan. A label that is an expression becomes moves through fresh states.

use super::disclose;
use crate::document::Label;
use crate::error::Result;
use crate::formats::draft::Draft;
use crate::formats::other_machines::{GRAMMAR, refusal};
use crate::formats::reading::Reading;
use crate::formats::source::{Cursor, too_deep};
use crate::limits;

enum Expression {
    Word(Label),
    /// Of no parts, ∅.
    Union(Vec<Self>),
    Concat(Vec<Self>),
    Star(Box<Self>),
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    draft: Draft<'a>,
    fresh: usize,
}

pub fn detect(text: &str) -> bool {
    ["{states}", "{variables}"]
        .iter()
        .any(|heading| Parser::new(text, &[]).eat(heading))
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let mut parser = Parser::new(text, flipped);
    if parser.eat("{variables}") {
        return Err(refusal(GRAMMAR));
    }
    parser.automaton()?;
    Ok(parser.draft.finish())
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, flipped: &'a [String]) -> Self {
        Self {
            cursor: Cursor::new(text),
            draft: Draft::new(flipped),
            fresh: 0,
        }
    }

    fn peek(&mut self) -> Option<char> {
        self.cursor.skip(&["#"]);
        self.cursor.peek()
    }

    /// White space counts nowhere, not even inside a sign.
    fn eat(&mut self, sign: &str) -> bool {
        self.peek();
        let start = self.cursor;
        let found = sign.chars().filter(|&c| c != ' ').all(|wanted| {
            self.peek().is_some_and(|c| c.eq_ignore_ascii_case(&wanted))
                && self.cursor.take_char().is_some()
        });
        self.cursor = if found { self.cursor } else { start };
        found
    }

    fn expect(&mut self, sign: &str) -> Result<()> {
        if self.eat(sign) {
            Ok(())
        } else {
            Err(self.cursor.expected(&format!("“{sign}”")))
        }
    }

    fn at_token(&mut self) -> bool {
        self.peek().is_some_and(|c| c.is_alphanumeric() || c == '<')
    }

    fn token(&mut self, what: &str) -> Result<String> {
        if !self.at_token() {
            return Err(self.cursor.expected(what));
        }
        let (start, mut token, mut depth) = (self.cursor, String::new(), 0);
        while token.is_empty() || depth > 0 {
            let c = self
                .peek()
                .filter(|&c| c.is_alphanumeric() || "<>,".contains(c));
            token.push(c.ok_or_else(|| {
                start.fault(
                    "This < is not closed. Only letters, digits, commas and further <…> can stand in it.",
                )
            })?);
            depth += i32::from(c == Some('<')) - i32::from(c == Some('>'));
            self.cursor.take_char();
        }
        Ok(token)
    }

    /// With `new`, a state that is being declared.
    fn state(&mut self, new: bool) -> Result<usize> {
        self.peek();
        let (start, token) = (self.cursor, self.token("a state")?);
        if self.at_token() {
            return Err(start.fault(
                "A state is one letter or digit, or stands in angle brackets, as <q0> does.",
            ));
        }
        let state = if new {
            self.draft.state(&token)
        } else {
            self.draft
                .find(&token)
                .map_err(|error| start.place(error))?
        };
        self.draft.states[state].name = disclose(&token);
        Ok(state)
    }

    fn states(&mut self, new: bool) -> Result<Vec<usize>> {
        let mut states = Vec::new();
        while if states.is_empty() {
            self.at_token()
        } else {
            self.eat(",")
        } {
            states.push(self.state(new)?);
        }
        Ok(states)
    }

    fn automaton(&mut self) -> Result<()> {
        self.expect("{states}")?;
        self.states(true)?;
        self.expect("{start state}")?;
        let start = self.state(false)?;
        self.draft.states[start].initial = true;
        self.expect("{accepting states}")?;
        self.states(false)?
            .into_iter()
            .for_each(|state| self.draft.states[state].accepting = true);
        self.expect("{transitions}")?;
        let mut more = true;
        while more && self.at_token() {
            let from = self.state(false)?;
            self.expect(",")?;
            let label = self.union(0)?;
            self.expect("->")?;
            while more {
                let to = self.state(false)?;
                self.build(from, &label, to)?;
                more = self.eat("|");
            }
            more = self.eat(";");
        }
        self.eat(".");
        self.peek().map_or(Ok(()), |_| {
            Err(self.cursor.expected("“;” and a further move, or the end"))
        })
    }

    fn union(&mut self, depth: usize) -> Result<Expression> {
        if depth > limits::NESTING {
            return Err(self.cursor.place(too_deep()));
        }
        let mut choices = Vec::new();
        while choices.is_empty() || self.eat("+") {
            let mut parts = vec![self.factor(depth)?];
            while self.at_token() || self.peek().is_some_and(|c| "(%$".contains(c)) {
                match (self.factor(depth)?, parts.last_mut()) {
                    (Expression::Word(more), Some(Expression::Word(word))) => word.extend(more),
                    (part, _) => parts.push(part),
                }
            }
            choices.push(Expression::Concat(parts));
        }
        Ok(Expression::Union(choices))
    }

    fn factor(&mut self, depth: usize) -> Result<Expression> {
        let factor = if self.eat("(") {
            self.union(depth + 1)
                .and_then(|inner| self.expect(")").map(|()| inner))?
        } else if self.eat("%") {
            Expression::Word(Vec::new())
        } else if self.eat("$") {
            Expression::Union(Vec::new())
        } else {
            Expression::Word(vec![disclose(&self.token("a label")?)])
        };
        let stars = std::iter::from_fn(|| self.eat("*").then_some(())).count();
        Ok(if stars > 0 {
            Expression::Star(Box::new(factor))
        } else {
            factor
        })
    }

    fn fresh(&mut self) -> usize {
        self.fresh += 1;
        self.draft.state(&format!("v{}", self.fresh))
    }

    /// Adds no move into `from` or out of `to`, so the parts cannot disturb each other.
    fn build(&mut self, from: usize, label: &Expression, to: usize) -> Result<()> {
        match label {
            Expression::Word(word) => self.draft.connect(from, std::slice::from_ref(word), to),
            Expression::Union(choices) => choices
                .iter()
                .try_for_each(|choice| self.build(from, choice, to)),
            Expression::Concat(parts) => {
                let mut source = from;
                for (index, part) in parts.iter().enumerate() {
                    let target = if index + 1 == parts.len() {
                        to
                    } else {
                        self.fresh()
                    };
                    self.build(std::mem::replace(&mut source, target), part, target)?;
                }
                Ok(())
            }
            Expression::Star(inner) => {
                let hub = self.fresh();
                self.draft.connect(from, &[Vec::new()], hub)?;
                self.draft.connect(hub, &[Vec::new()], to)?;
                self.build(hub, inner, hub)
            }
        }
    }
}
