//! Finiteness and listing words, in words.

use super::member::prefix;
use crate::algorithms::finite::{Event, Lasso};
use crate::algorithms::sink::Recording;
use crate::algorithms::words::{Listing, Tried};
use crate::trace::builder::{Script, Shown};
use crate::trace::prose::{self, count, here, reached, strong};
use crate::trace::shapes::Pump;
use crate::trace::{Item, Place, Shape, Tone};

pub fn introduce_finite(script: &mut Script, letter: &str) {
    let code = [
        "`set aside` the states on no accepting run",
        "`while` some state has no move to a remaining one",
        "  `set` it `aside`: it is on no cycle",
        "`if` no state remains `then` finite",
        "`else find` a cycle y, a way in x and a way out z",
    ];
    script.algorithm(&code, "linear", "stage");
    script.say(0, format!("Does {letter} accept only finitely many words? Not if an accepting run can go round a cycle, since it could go round any number of times."));
}

pub fn finite(
    script: &mut Script,
    letter: &str,
    source: Shown,
    lasso: Option<&Lasso>,
    events: &Recording<Event>,
) {
    let nfa = &source.automaton.nfa;
    script.tell(events, |script, event| {
        let (Event::Useless(state) | Event::Acyclic(state)) = event;
        script.node(source, state).greyed = script.onward();
        script.light(Tone::Here, [source.state(state)]);
        let name = here(&script.name(source, state));
        match event {
            Event::Useless(_) => script.say(1, format!("No accepting run passes through {name}, so a cycle there would add no words. Set it aside.")),
            Event::Acyclic(_) if nfa.moves(state).is_empty() => script.say(3, format!("No move leaves {name}, so it is on no cycle. Set it aside.")),
            Event::Acyclic(_) => script.say(3, format!("Each move from {name} leads to a state already set aside, so it is on no useful cycle either. Set it aside.")),
        }
    });
    let Some(lasso @ Lasso { knot, parts }) = lasso else {
        let reason = if crate::algorithms::trim::accepts_nothing(nfa) {
            "it is empty"
        } else {
            "no state remains, so no accepting run visits a state twice"
        };
        return script.conclude(
            4,
            format!(
                "The language of {letter} {}: {reason}.",
                strong("is finite")
            ),
        );
    };
    script.phase();
    script.hold([source.state(*knot)]);
    let words = lasso
        .words()
        .map(|word| source.automaton.alphabet.spell_word(&word));
    let ([x, y, z], knot) = (
        words.each_ref().map(|word| prose::word(word)),
        here(&script.name(source, *knot)),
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
        script.light_moves(source, parts[part].iter().copied());
        script.say(5, sentence);
    }
    script.light_moves(source, parts.iter().flatten().copied());
    script.lesson.pumps.push(Pump { parts: words });
    script.panel(
        "Pumping",
        "each of these words is accepted",
        Place::Work,
        Shape::Pump(script.lesson.pumps.len() - 1),
    );
    script.conclude(
        5,
        format!(
            "The language of {letter} {}: with x = {x}, y = {y} and z = {z}, it holds xz, xyz, xyyz and so on.",
            strong("is infinite")
        ),
    );
}

pub fn words(
    script: &mut Script,
    letter: &str,
    source: Shown,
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
    script.algorithm(&code, "in proportion to the list", "length");
    let table = script.table(
        "Accepted words",
        "by length, then alphabetically",
        ["No.".to_owned(), "Word".to_owned()],
    );
    let bound = count(longest, "symbol");
    script.say(0, format!("We list the words that {letter} accepts with at most {bound}. Prefixes grow one symbol at a time, as long as a final state is still in reach."));
    let (mut listed, mut current) = (0, None);
    script.tell(events, |script, tried| {
        let (spelled, set) = (source.automaton.alphabet.spell_word(&listing.spell(tried)), listing.sets.key(tried.set));
        script.spend(spelled.len());
        if current.replace(spelled.len()) != Some(spelled.len()) {
            script.phase();
        }
        if let Some((shorter, symbol)) = tried.extends {
            let before = listing.sets.key(listing.prefixes[shorter].0.set);
            script.light_states(Tone::Here, source, before);
            super::determinize::moves_of(script, source, before, symbol);
        }
        script.light_states(Tone::Reached, source, set);
        let opening = format!("{} leads to {}", prefix(&spelled), reached(&script.set(source, set)));
        match tried.distance {
            Some(0) => {
                listed += 1;
                let row = script.add_row(table, [listed.to_string(), prose::word(&spelled)], None);
                script.light(Tone::Reached, [Item::Row(table, row)]);
                script.say(4, format!("{opening}, which holds a final state. It is word number {listed}."));
            }
            Some(distance) if tried.kept => script.say(4, format!("{opening}. That is not accepted, but {} more can be enough, so the prefix is kept.", count(distance, "symbol"))),
            Some(distance) => script.say(3, format!("{opening}, from where a final state is {} away. That would be too long, so the prefix is dropped.", count(distance, "symbol"))),
            None => script.say(3, format!("{opening}, from where no final state can be reached. The prefix is dropped.")),
        }
    });
    let words = prose::list(listing.words.iter().map(|word| source.word(word)));
    script.conclude(
        0,
        format!(
            "{letter} accepts {} with at most {bound}{}{words}.",
            count(listing.words.len(), "word"),
            if words.is_empty() { "" } else { ": " }
        ),
    );
}
