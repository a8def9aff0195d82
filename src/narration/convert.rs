//! The steps that bring an input into the form that an operation needs.

use super::syntax::Syntax;
use crate::automaton::{Kind, StateId};
use crate::document::Expression;
use crate::document::named_nfa::NamedNfa;
use crate::regex::Tree;
use crate::trace::builder::{Script, Shown};
use crate::trace::prose::{self, agree, count, here, reached};
use crate::trace::{Detour, Life, Shape, Tone};
use itertools::Itertools;

/// An input as a lesson refers to it.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub index: usize,
    pub letter: &'a str,
    pub shown: Shown<'a>,
}

impl Input<'_> {
    /// Offers the operation on this input alone, over the alphabet that all inputs share.
    fn offer(&self, script: &mut Script, label: &str, op: &str) {
        let alphabet = serde_json::json!(self.shown.automaton.alphabet.spellings()).to_string();
        let options = vec![("alphabet".to_owned(), alphabet)];
        script.offer(Detour {
            label: label.to_owned(),
            op: op.to_owned(),
            inputs: vec![self.index],
            options,
        });
    }
}

/// Why the automaton is not deterministic.
fn nondeterminism(script: &Script, shown: Shown) -> String {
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
                script.name(shown, state),
                shown.symbol(symbol)
            )
        }
        _ => format!("it has {}", count(nfa.initial().len(), "initial state")),
    }
}

/// Each of these returns the figure that now shows the input.
pub fn determinized(script: &mut Script, input: Input, dfa: &NamedNfa) -> usize {
    let reason = nondeterminism(script, input.shown);
    let figure = script.replace(input.shown.figure, dfa).figure;
    input.offer(script, "Watch the subset construction", "determinize");
    let (letter, size) = (input.letter, count(dfa.nfa.len(), "state"));
    script.say(0, format!("This needs a DFA, and {letter} is not one: {reason}. So the subset construction first turns {letter} into a DFA with {size}."));
    figure
}

pub fn completed(script: &mut Script, input: Input, complete: &NamedNfa) -> usize {
    let nfa = &input.shown.automaton.nfa;
    let shown = script.replace(input.shown.figure, complete);
    let trap = StateId::new(nfa.len());
    let added = complete
        .nfa
        .transitions()
        .filter(|&(p, _, q)| q == trap && p != trap)
        .collect_vec();
    script.light_moves(shown, added.iter().copied());
    input.offer(script, "Watch the completion", "complete");
    let example = added.first().map(|&(p, x, _)| {
        format!(
            "{} has no move on {}",
            script.name(shown, p),
            shown.symbol(x)
        )
    });
    let missing = match added.len() {
        1 => "That move goes".to_owned(),
        2 => "Both missing moves go".to_owned(),
        all => format!("All {} go", count(all, "missing move")),
    };
    let (letter, trap) = (input.letter, reached(&script.name(shown, trap)));
    script.say(
        0,
        format!(
            "This needs a complete DFA, but in {letter}, {}. {missing} to a new state, {trap}, which rejects.",
            example.unwrap_or_default()
        ),
    );
    shown.figure
}

pub fn trimmed(script: &mut Script, input: Input, kept: &[StateId], rest: &NamedNfa) -> usize {
    let gone = input
        .shown
        .automaton
        .nfa
        .states()
        .filter(|state| kept.binary_search(state).is_err())
        .collect_vec();
    let now: Life = script.onward();
    gone.iter()
        .for_each(|&state| script.node(input.shown, state).greyed = now);
    script.light_states(Tone::Here, input.shown, &gone);
    let names = here(&prose::join(
        gone.iter().map(|&state| script.name(input.shown, state)),
        ", ",
        " or ",
    ));
    let go = agree(gone.len(), "it goes", "they go");
    script.say(0, format!("No word leads from the initial state to {names}, so {go} first: unreachable states cannot affect the language."));
    script.replace(input.shown.figure, rest).figure
}

pub fn without_epsilon(script: &mut Script, input: Input, free: &NamedNfa) -> usize {
    let figure = script.replace(input.shown.figure, free).figure;
    input.offer(script, "Watch the ε-removal", "remove-epsilon");
    script.say(0, format!("This needs each move to read a symbol, but {} has ε-moves. So they go first: each state takes over the moves that it could reach by ε.", input.letter));
    figure
}

/// Shows the tree of an input that was `written` as an expression.
pub fn show_expression(
    script: &mut Script,
    letter: &str,
    written: &Expression,
    tree: &Tree,
) -> usize {
    let note = format!(
        "{} · {}",
        prose::expression(&written.text),
        written.dialect.meaning_of_plus()
    );
    Syntax::show(script, letter, &note, tree).shape
}

pub fn read_expression(script: &mut Script, letter: &str, written: &Expression, syntax: Syntax) {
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
    script.say(
        0,
        format!(
            "{letter} is the expression {text}, where {meaning}.{rewritten} The tree shows how it was read."
        ),
    );
}

/// `method` is the one that made the automaton.
pub fn from_expression(
    script: &mut Script,
    index: usize,
    letter: &str,
    syntax: Syntax,
    method: &str,
    automaton: &NamedNfa,
) -> usize {
    let figure = script.whole(automaton).figure;
    let note = format!(
        "{} · {}",
        syntax.whole(),
        crate::trace::figure::summary(automaton)
    );
    script.change_panel(Shape::Tree(syntax.shape), |panel| {
        (panel.shape, panel.note) = (Shape::Figure(figure), note)
    });
    let options = vec![
        ("method".to_owned(), format!("\"{method}\"")),
        (
            "alphabet".to_owned(),
            serde_json::json!(automaton.alphabet.spellings()).to_string(),
        ),
    ];
    script.offer(Detour {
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
    script.say(
        0,
        format!(
            "This needs an automaton, so {name}'s construction first turns {letter} into one with {}.",
            count(automaton.nfa.len(), "state")
        ),
    );
    figure
}

/// Returns the tree that now shows the input.
pub fn to_expression(script: &mut Script, input: Input, tree: &Tree) -> usize {
    script.say(
        0,
        format!(
            "This needs an expression, but {} is an automaton.",
            input.letter
        ),
    );
    script.retire(Shape::Figure(input.shown.figure));
    let syntax = Syntax::show(script, input.letter, "by state elimination", tree);
    input.offer(script, "Watch the state elimination", "to-regex");
    script.say(
        0,
        format!(
            "So state elimination first turns {} into {}.",
            input.letter,
            syntax.whole()
        ),
    );
    syntax.shape
}
