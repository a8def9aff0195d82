//! Trimming, prefixes and suffixes, in words. All begin with a search.

use super::nfa_builder::BuildNarrator;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::trim::{Direction, Reason};
use crate::trace::builder::TraceBuilder;
use crate::trace::{Highlight, Item};
use crate::wording::agree;

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Trim,
    Prefix,
    Suffix,
}

pub fn tell(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    purpose: Purpose,
    directions: &[Direction],
    events: &Recording<Event<Reason>>,
) {
    let (letter, work) = (narrator.letters[0], narrator.work);
    let (last_lines, goal, language): (&[&str], _, _) = match purpose {
        Purpose::Trim => (
            &["`remove` each state that a search missed"],
            "drop the states that do not matter",
            format!("the same words as {letter}"),
        ),
        Purpose::Prefix => (
            &["`make` each state final that both searches found"],
            "accept each word that can be continued to an accepted one",
            format!("the prefixes of the words of {letter}"),
        ),
        Purpose::Suffix => (
            &[
                "`add` a new initial state s",
                "`add` s –ε→ q `for each` state q found",
            ],
            "accept each word with which some accepted word ends",
            format!("the suffixes of the words of {letter}"),
        ),
    };
    let (searches, marks) = (
        [
            "`search` forwards from the initial states",
            "`search` backwards from the final states",
        ],
        ["fwd", "back"],
    );
    let code: Vec<&str> = directions
        .iter()
        .map(|&direction| searches[direction as usize])
        .chain(last_lines.iter().copied())
        .collect();
    builder.algorithm(&code, "linear", "stage");
    let table = builder.table(
        "Found",
        "fwd: can be reached · back: can accept",
        ["Search".to_owned(), "From".to_owned(), "New".to_owned()],
    );
    let needs = directions
        .iter()
        .map(|&direction| ["can be reached", "can reach a final state"][direction as usize])
        .collect::<Vec<_>>()
        .join(" and which ");
    builder.say(
        0,
        format!("We change {letter} to {goal}. First we find out which states {needs}."),
    );
    let after = directions.len() as u8 + 1;
    let mut searching = true;
    narrator.tell(builder, events, |builder, reason| {
        if !matches!(reason, Reason::Copied | Reason::Found(..)) && std::mem::take(&mut searching) {
            builder.phase();
        }
        Some(match reason {
            Reason::Copied => return None,
            Reason::Found(direction, from, new) => {
                let (mark, forwards, now) = (marks[direction as usize], direction == Direction::Forwards, builder.now());
                new.iter().for_each(|&state| builder.node(work, state).badges.push((mark.to_owned(), now)));
                if !new.is_empty() {
                    let cells = [mark.to_owned(), from.map_or_else(String::new, |from| builder.name(work, from)), builder.names(work, &new)];
                    let row = builder.add_row(table, cells, None);
                    builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
                }
                let arrows = from.iter().flat_map(|&from| new.iter().map(move |&state| if forwards { work.arrow(from, state) } else { work.arrow(state, from) }));
                builder.highlight(Highlight::Reached, arrows);
                let (names, kind) = (narrator.reached(builder, &new), if forwards { "initial" } else { "final" });
                let (they, leads) = (agree(new.len(), "it", "they"), agree(new.len(), "leads", "lead"));
                let sentence = match from.map(|from| narrator.here(builder, from)) {
                    None => {
                        builder.phase();
                        let way = if forwards { "forwards" } else { "backwards, against the arrows," };
                        if new.is_empty() { format!("No state is {kind}, so the search {way} finds nothing.") } else { format!("The search {way} begins at the {kind} {} {names}, marked “{mark}”.", agree(new.len(), "state", "states")) }
                    }
                    Some(from) if new.is_empty() => format!("No move {} {from} {} a state not yet marked “{mark}”.", if forwards { "from" } else { "into" }, if forwards { "leads to" } else { "comes from" }),
                    Some(from) if forwards => format!("{from} can be reached and has a move to {names}, so {they} can be reached too."),
                    Some(from) => format!("{from} can reach a final state and {names} {leads} to it, so {they} can too."),
                };
                (if direction == directions[0] { 1 } else { 2 }, sentence)
            }
            Reason::Missed(state, direction) => {
                builder.node(work, state).greyed = builder.onward();
                let why = ["No word reaches", "No word leads to a final state from"][direction as usize];
                (after, format!("{why} {}, so no accepting run passes through it. It goes, with its moves.", narrator.here(builder, state)))
            }
            Reason::MadeFinal(state) => (after, format!("A word that reaches {} can be continued to a final state. So it is a prefix, and the state becomes final.", narrator.here(builder, state))),
            Reason::Started(start) => (after, format!("Add {} as the only initial state. From there a run will skip the part of the word that is left out.", narrator.reached(builder, &[start]))),
            Reason::Entered(state) => (after + 1, format!("Some word reaches {}, so whatever is accepted from there is a suffix. An ε-move leads to it.", narrator.reached(builder, &[state]))),
        })
    });
    narrator.conclude(builder, &language);
}
