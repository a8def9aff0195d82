//! The steps that bring an input into the form that an operation needs.

use super::syntax::Syntax;
use crate::automaton::{Kind, StateId};
use crate::document::Expression;
use crate::document::named_nfa::NamedNfa;
use crate::regex::Tree;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{self, here, reached};
use crate::trace::{Detour, Highlight, Shape, StepRange};
use crate::wording::{self, agree, count};
use itertools::Itertools;

/// An input as a lesson refers to it.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub index: usize,
    pub letter: &'a str,
    pub shown: FigureRef<'a>,
}

impl Input<'_> {
    /// Offers the operation on this input alone, over the alphabet that all inputs share.
    fn offer(&self, builder: &mut TraceBuilder, label: &str, op: &str) {
        let alphabet = serde_json::json!(self.shown.automaton.alphabet.spellings()).to_string();
        let options = vec![("alphabet".to_owned(), alphabet)];
        builder.offer(Detour {
            label: label.to_owned(),
            op: op.to_owned(),
            inputs: vec![self.index],
            options,
        });
    }
}

/// Why the automaton is not deterministic.
fn nondeterminism(builder: &TraceBuilder, shown: FigureRef) -> String {
    let nfa = &shown.automaton.nfa;
    let branch = nfa
        .transitions()
        .tuple_windows()
        .find(|(a, b)| (a.0, a.1) == (b.0, b.1));
    match (nfa.kind(), branch) {
        (Kind::EpsilonNfa, _) => "it has ε-moves".to_owned(),
        (_, Some(((state, symbol, _), _))) => {
            format!(
                "{} has a choice on {}",
                builder.name(shown, state),
                shown.symbol(symbol)
            )
        }
        _ => format!("it has {}", count(nfa.initial().len(), "initial state")),
    }
}

/// Each of these returns the figure that now shows the input.
pub fn determinized(builder: &mut TraceBuilder, input: Input, dfa: &NamedNfa) -> usize {
    let reason = nondeterminism(builder, input.shown);
    let figure = builder.replace(input.shown.figure, dfa).figure;
    input.offer(builder, "Watch the subset construction", "determinize");
    let (letter, size) = (input.letter, count(dfa.nfa.len(), "state"));
    builder.say(0, format!("This needs a DFA, and {letter} is not one: {reason}. So the subset construction first turns {letter} into a DFA with {size}."));
    figure
}

pub fn completed(builder: &mut TraceBuilder, input: Input, complete: &NamedNfa) -> usize {
    let nfa = &input.shown.automaton.nfa;
    let shown = builder.replace(input.shown.figure, complete);
    let trap = StateId::new(nfa.len());
    let added = complete
        .nfa
        .transitions()
        .filter(|&(p, _, q)| q == trap && p != trap)
        .collect_vec();
    builder.highlight_moves(shown, added.iter().copied());
    input.offer(builder, "Watch the completion", "complete");
    let example = added.first().map(|&(p, x, _)| {
        format!(
            "{} has no move on {}",
            builder.name(shown, p),
            shown.symbol(x)
        )
    });
    let missing = match added.len() {
        1 => "That move goes".to_owned(),
        2 => "Both missing moves go".to_owned(),
        all => format!("All {} go", count(all, "missing move")),
    };
    let (letter, trap) = (input.letter, reached(&builder.name(shown, trap)));
    builder.say(
        0,
        format!(
            "This needs a complete DFA, but in {letter}, {}. {missing} to a new state, {trap}, which rejects.",
            example.unwrap_or_default()
        ),
    );
    shown.figure
}

pub fn trimmed(
    builder: &mut TraceBuilder,
    input: Input,
    kept: &[StateId],
    rest: &NamedNfa,
) -> usize {
    let gone = input
        .shown
        .automaton
        .nfa
        .states()
        .filter(|state| kept.binary_search(state).is_err())
        .collect_vec();
    let now: StepRange = builder.onward();
    gone.iter()
        .for_each(|&state| builder.node(input.shown, state).greyed = now);
    builder.highlight_states(Highlight::Here, input.shown, &gone);
    let names = here(&wording::join(
        gone.iter().map(|&state| builder.name(input.shown, state)),
        ", ",
        " or ",
    ));
    let go = agree(gone.len(), "it goes", "they go");
    builder.say(0, format!("No word leads from the initial state to {names}, so {go} first: unreachable states cannot affect the language."));
    builder.replace(input.shown.figure, rest).figure
}

pub fn without_epsilon(builder: &mut TraceBuilder, input: Input, free: &NamedNfa) -> usize {
    let figure = builder.replace(input.shown.figure, free).figure;
    input.offer(builder, "Watch the ε-removal", "remove-epsilon");
    builder.say(0, format!("This needs each move to read a symbol, but {} has ε-moves. So they go first: each state takes over the moves that it could reach by ε.", input.letter));
    figure
}

/// Shows the tree of an input that was `written` as an expression.
pub fn show_expression(
    builder: &mut TraceBuilder,
    letter: &str,
    written: &Expression,
    tree: &Tree,
) -> usize {
    let note = format!(
        "{} · {}",
        prose::expression(&written.text),
        written.dialect.meaning_of_plus()
    );
    Syntax::show(builder, letter, &note, tree).shape
}

pub fn read_expression(
    builder: &mut TraceBuilder,
    letter: &str,
    written: &Expression,
    syntax: Syntax,
) {
    let (text, meaning) = (
        prose::expression(&written.text),
        written.dialect.meaning_of_plus(),
    );
    let rewritten = if syntax.whole() == text.replace(' ', "") {
        String::new()
    } else {
        format!(
            " Written out in textbook notation it is {}.",
            syntax.whole()
        )
    };
    builder.say(
        0,
        format!(
            "{letter} is the expression {text}, where {meaning}.{rewritten} The tree shows how it was read."
        ),
    );
}

/// `method` is the one that made the automaton.
pub fn from_expression(
    builder: &mut TraceBuilder,
    index: usize,
    letter: &str,
    syntax: Syntax,
    method: &str,
    automaton: &NamedNfa,
) -> usize {
    let figure = builder.whole(automaton).figure;
    let note = format!(
        "{} · {}",
        syntax.whole(),
        crate::trace::figure::summary(automaton)
    );
    builder.change_panel(Shape::Tree(syntax.shape), |panel| {
        panel.shape = Shape::Figure(figure);
        panel.note = note.into();
        panel.note_has_size = true;
    });
    let options = vec![
        ("method".to_owned(), format!("\"{method}\"")),
        (
            "alphabet".to_owned(),
            serde_json::json!(automaton.alphabet.spellings()).to_string(),
        ),
    ];
    builder.offer(Detour {
        label: "Watch the conversion".to_owned(),
        op: "from-regex".to_owned(),
        inputs: vec![index],
        options,
    });
    let name = if method == "thompson" {
        "Thompson"
    } else {
        "Glushkov"
    };
    builder.say(
        0,
        format!(
            "This needs an automaton, so {name}'s construction first turns {letter} into one with {}.",
            count(automaton.nfa.len(), "state")
        ),
    );
    figure
}

/// Returns the tree that now shows the input.
pub fn to_expression(builder: &mut TraceBuilder, input: Input, tree: &Tree) -> usize {
    builder.say(
        0,
        format!(
            "This needs an expression, but {} is an automaton.",
            input.letter
        ),
    );
    builder.retire(Shape::Figure(input.shown.figure));
    let syntax = Syntax::show(builder, input.letter, "by state elimination", tree);
    input.offer(builder, "Watch the state elimination", "to-regex");
    builder.say(
        0,
        format!(
            "So state elimination first turns {} into {}.",
            input.letter,
            syntax.whole()
        ),
    );
    syntax.shape
}
