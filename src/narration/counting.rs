//! Finiteness and listing words, in words.

use super::member::prefix;
use crate::algorithms::finite::{Event, Lasso};
use crate::algorithms::sink::Recording;
use crate::algorithms::words::{Listing, Tried};
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{self, here, reached, strong};
use crate::trace::shapes::Pump;
use crate::trace::{Highlight, Item, Place, Shape};
use crate::wording::{self, count};

pub fn introduce_finite(builder: &mut TraceBuilder, letter: &str) {
    let code = [
        "`set aside` the states on no accepting run",
        "`while` some state has no move to a remaining one",
        "  `set` it `aside`: it is on no cycle",
        "`if` no state remains `then` finite",
        "`else find` a cycle y, a way in x and a way out z",
    ];
    builder.algorithm(&code, "linear", "stage");
    builder.say(0, format!("Does {letter} accept only finitely many words? Not if an accepting run can go round a cycle, since it could go round any number of times."));
}

pub fn finite(
    builder: &mut TraceBuilder,
    letter: &str,
    source: FigureRef,
    lasso: Option<&Lasso>,
    events: &Recording<Event>,
) {
    let nfa = &source.automaton.nfa;
    builder.tell(events, |builder, event| {
        let (Event::Useless(state) | Event::Acyclic(state)) = event;
        builder.node(source, state).greyed = builder.onward();
        builder.highlight(Highlight::Here, [source.state(state)]);
        let name = here(&builder.name(source, state));
        match event {
            Event::Useless(_) => builder.say(1, format!("No accepting run passes through {name}, so a cycle there would add no words. Set it aside.")),
            Event::Acyclic(_) if nfa.moves(state).is_empty() => builder.say(3, format!("No move leaves {name}, so it is on no cycle. Set it aside.")),
            Event::Acyclic(_) => builder.say(3, format!("Each move from {name} leads to a state already set aside, so it is on no useful cycle either. Set it aside.")),
        }
    });
    let Some(lasso @ Lasso { knot, parts }) = lasso else {
        let reason = if crate::algorithms::trim::accepts_nothing(nfa) {
            "it is empty"
        } else {
            "no state remains, so no accepting run visits a state twice"
        };
        return builder.conclude(
            4,
            format!(
                "The language of {letter} {}: {reason}.",
                strong("is finite")
            ),
        );
    };
    builder.phase();
    builder.hold([source.state(*knot)]);
    let words = lasso
        .words()
        .map(|word| source.automaton.alphabet.spell_word(&word));
    let ([x, y, z], knot) = (
        words.each_ref().map(|word| prose::word(word)),
        here(&builder.name(source, *knot)),
    );
    for (part, sentence) in [
        (
            1,
            format!(
                "Each remaining state has a move to another, so a walk must repeat. From {knot} the word y = {} leads back to it.",
                reached(&y)
            ),
        ),
        (
            0,
            format!(
                "The way in: x = {} leads from an initial state to {knot}.",
                reached(&x)
            ),
        ),
        (
            2,
            format!(
                "The way out: z = {} leads from {knot} to a final state.",
                reached(&z)
            ),
        ),
    ] {
        builder.highlight_moves(source, parts[part].iter().copied());
        builder.say(5, sentence);
    }
    builder.highlight_moves(source, parts.iter().flatten().copied());
    builder.trace.pumps.push(Pump { parts: words });
    builder.panel(
        "Pumping",
        "each of these words is accepted",
        Place::Work,
        Shape::Pump(builder.trace.pumps.len() - 1),
    );
    builder.conclude(
        5,
        format!(
            "The language of {letter} {}: with x = {x}, y = {y} and z = {z}, it holds xz, xyz, xyyz and so on.",
            strong("is infinite")
        ),
    );
}

pub fn words(
    builder: &mut TraceBuilder,
    letter: &str,
    source: FigureRef,
    longest: usize,
    listing: &Listing,
    events: &Recording<Tried>,
) {
    let code = [
        "`start` with the prefix ε",
        "`for each` prefix, shortest first, and symbol x",
        "  `if` no final state is in reach `then drop` it",
        "  `else keep` it, and `list` it `if` it is accepted",
    ];
    builder.algorithm(&code, "in proportion to the list", "length");
    let table = builder.table(
        "Accepted words",
        "by length, then alphabetically",
        ["No.".to_owned(), "Word".to_owned()],
    );
    let bound = count(longest, "symbol");
    builder.say(0, format!("We list the words that {letter} accepts with at most {bound}. Prefixes grow one symbol at a time, as long as a final state is still in reach."));
    let (mut listed, mut current) = (0, None);
    builder.tell(events, |builder, tried| {
        let (spelled, set) = (source.automaton.alphabet.spell_word(&listing.spell(tried)), listing.sets.key(tried.set));
        builder.spend(spelled.len());
        if current.replace(spelled.len()) != Some(spelled.len()) {
            builder.phase();
        }
        if let Some((shorter, symbol)) = tried.extends {
            let before = listing.sets.key(listing.prefixes[shorter].0.set);
            builder.highlight_states(Highlight::Here, source, before);
            super::determinize::moves_of(builder, source, before, symbol);
        }
        builder.highlight_states(Highlight::Reached, source, set);
        let opening = format!("{} leads to {}", prefix(&spelled), reached(&builder.set(source, set)));
        match tried.distance {
            Some(0) => {
                listed += 1;
                let row = builder.add_row(table, [listed.to_string(), prose::word(&spelled)], None);
                builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
                builder.say(4, format!("{opening}, which holds a final state. It is word number {listed}."));
            }
            Some(distance) if tried.kept => builder.say(4, format!("{opening}. That is not accepted, but {} more can be enough, so the prefix is kept.", count(distance, "symbol"))),
            Some(distance) => builder.say(3, format!("{opening}, from where a final state is {} away. That would be too long, so the prefix is dropped.", count(distance, "symbol"))),
            None => builder.say(3, format!("{opening}, from where no final state can be reached. The prefix is dropped.")),
        }
    });
    let words = wording::list(listing.words.iter().map(|word| source.word(word)));
    builder.conclude(
        0,
        format!(
            "{letter} accepts {} with at most {bound}{}{words}.",
            count(listing.words.len(), "word"),
            if words.is_empty() { "" } else { ": " }
        ),
    );
}
