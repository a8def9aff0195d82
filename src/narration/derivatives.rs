//! Derivatives, in words: the DFA that they form, and a run of one word.

use super::exploration::{Exploration, Narrator, line};
use super::member::{open_tape, prefix, read_letter};
use crate::algorithms::derivatives::term_of;
use crate::algorithms::explorer::{Event, Order};
use crate::algorithms::interner::Interner;
use crate::algorithms::sink::Recording;
use crate::automaton::{Alphabet, StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::regex::{Term, TermId, Terms};
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{self, here, reached, strong};
use crate::trace::{Highlight, Item};

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub terms: &'a Terms,
    pub alphabet: &'a Alphabet,
}

impl Writer<'_> {
    pub fn text(&self, term: TermId) -> String {
        prose::expression(
            &self
                .terms
                .write(term, self.alphabet, prose::NAME_LENGTH - 4),
        )
    }

    /// The rule that applies at the top of the term.
    fn rule(&self, term: TermId, symbol: Symbol) -> String {
        let x = prose::symbol(self.alphabet.spell(symbol));
        match *self.terms.get(term) {
            Term::Empty => "there is no word to begin with it".to_owned(),
            Term::Epsilon => format!("the empty word does not begin with {x}"),
            Term::Symbol(own) if own == symbol => format!("{x} is the whole word, so ε remains"),
            Term::Symbol(_) => format!("its only word is not {x}"),
            Term::Union(_) => format!("take {x} from each alternative that can begin with it"),
            Term::Star(inner) => format!(
                "{x} must begin a round of {}; the rest of that round remains, and then the star again",
                self.text(inner)
            ),
            Term::Concat(head, tail) if self.terms.is_nullable(head) => format!(
                "{x} begins {}, or that part is empty and {x} begins {}",
                self.text(head),
                self.text(tail)
            ),
            Term::Concat(head, tail) => format!(
                "{x} must begin {}; what is left of that is followed by {}",
                self.text(head),
                self.text(tail)
            ),
        }
    }
}

pub fn introduce(builder: &mut TraceBuilder, letter: &str) {
    let code = [
        "W ← { the expression }",
        "`while` W is not empty",
        "  `take` an expression r from W",
        "  `for each` symbol x",
        "    t ← the derivative of r by x",
        "    `if` t is new `then add` t to W",
        "    `add` the transition r –x→ t",
    ];
    builder.algorithm(&code, "up to 2ⁿ derivatives", "expression");
    builder.say(0, format!("We build a DFA for {letter} whose states are expressions: each describes what may still come. Reading x turns it into its derivative by x."));
}

pub struct Derivatives<'a> {
    pub writer: Writer<'a>,
    pub keys: &'a Interner,
}

impl Derivatives<'_> {
    pub fn tell(&self, builder: &mut TraceBuilder, result: &NamedNfa, events: &Recording<Event>) {
        let exploration = Exploration::open(
            builder,
            result,
            Order::Queue,
            "Derivative",
            "The DFA grows here.",
        );
        exploration.tell(builder, self, events);
        let empty = if crate::algorithms::trim::accepts_nothing(&result.nfa) {
            " It has none: the language is empty."
        } else {
            ""
        };
        let whole = self.writer.text(term_of(self.keys.key(StateId(0))));
        builder.conclude(
            line::LOOP,
            format!(
                "No new derivative turns up. The DFA has {}, and accepts the words of {whole}.{empty}",
                exploration.size()
            ),
        );
    }
}

impl Narrator for Derivatives<'_> {
    fn noun(&self) -> &'static str {
        "expression"
    }

    fn members(&self, _: StateId) -> Vec<Item> {
        Vec::new()
    }

    fn start(&self, _: &mut TraceBuilder, _: StateId, name: &str) -> String {
        format!("Before anything is read, the whole expression is still to come: {name}.")
    }

    fn meaning(&self, _: &mut TraceBuilder, _: StateId) -> String {
        "For each symbol we ask: of its words that begin with that symbol, what is left?".to_owned()
    }

    fn reason(
        &self,
        _: &mut TraceBuilder,
        opening: &str,
        from: StateId,
        symbol: Symbol,
        _: StateId,
    ) -> String {
        format!(
            "{opening}: {}.",
            self.writer.rule(term_of(self.keys.key(from)), symbol)
        )
    }

    fn verdict(&self, _: &mut TraceBuilder, state: StateId) -> String {
        if self.writer.terms.is_nullable(term_of(self.keys.key(state))) {
            "It has ε, so it is final."
        } else {
            "It has no ε, so it is not final."
        }
        .to_owned()
    }
}

pub fn introduce_member(builder: &mut TraceBuilder, letter: &str, word: &[String]) {
    builder.algorithm(
        &[
            "r ← the expression",
            "`for each` symbol x of the word",
            "  r ← the derivative of r by x",
            "`accept if` r has ε",
        ],
        "one derivative for each symbol",
        "symbol",
    );
    builder.say(0, format!("Is {} a word of {letter}? No automaton is needed: after each symbol we keep an expression for what may still come.", prose::word(word)));
}

pub fn member(
    builder: &mut TraceBuilder,
    writer: Writer,
    start: TermId,
    word: &[String],
    accepted: bool,
    events: &Recording<TermId>,
) {
    let (tape, table) = (
        open_tape(builder, word),
        builder.table(
            "Derivatives",
            "",
            ["Read".to_owned(), "Still to come".to_owned()],
        ),
    );
    builder.add_row(table, [prefix(&[]), writer.text(start)], None);
    builder.highlight(Highlight::Reached, [Item::Row(table, 0)]);
    builder.say(
        1,
        format!(
            "Nothing is read yet, so all of {} is still to come.",
            reached(&writer.text(start))
        ),
    );
    let (mut current, mut read) = (start, 0);
    builder.tell(events, |builder, next| {
        builder.phase();
        read_letter(builder, tape, read);
        let rule = writer
            .alphabet
            .find(&word[read])
            .map_or("it is not in the alphabet".to_owned(), |symbol| {
                writer.rule(current, symbol)
            });
        read += 1;
        let row = builder.add_row(table, [prefix(&word[..read]), writer.text(next)], None);
        builder.highlight(Highlight::Here, [Item::Row(table, row - 1)]);
        builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
        builder.say(
            3,
            format!(
                "Symbol {read} is {}. In {}, {rule}. That leaves {}.",
                prose::symbol(&word[read - 1]),
                here(&writer.text(current)),
                reached(&writer.text(next))
            ),
        );
        current = next;
    });
    let (verdict, has) = if accepted {
        ("is a word", "has")
    } else {
        ("is not a word", "does not have")
    };
    builder.conclude(
        4,
        format!(
            "{} {} of {}: what is left at the end {has} ε.",
            prose::word(word),
            strong(verdict),
            writer.text(start)
        ),
    );
}
