//! Whether two languages are equal, one includes the other, or neither.

use super::answer::{Answer, Relation};
use super::equal::search_side_by_side;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::compare::Goal;
use crate::context::Context;
use crate::error::Result;

pub static OPERATION: Operation = Operation {
    id: "relate",
    title: "How do they relate?",
    noun: "relation",
    group: Some(Group::Decide),
    summary: "Equal, subset, superset or incomparable, as a Venn diagram.",
    inputs: 2..=2,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Deciding,
        rank: 0,
        title: "Begins and ends with a",
        notice: "Begins with a is a proper superset of it. The word ab makes the difference.",
        inputs: Inputs::Texts(&[samples::BEGINS_A, samples::BOTH_ENDS]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let [only_first, only_second] = search_side_by_side(context, Goal::Relation)?;
    let relation = match (&only_first, &only_second) {
        (None, None) => Relation::Equal,
        (None, Some(_)) => Relation::Subset,
        (Some(_), None) => Relation::Superset,
        (Some(_), Some(_)) => Relation::Incomparable,
    };
    let alphabet = context.alphabet();
    Ok(Answer {
        relation: Some(relation),
        only_first: only_first.map(|word| alphabet.spell_word(&word)),
        only_second: only_second.map(|word| alphabet.spell_word(&word)),
        ..Answer::default()
    })
}
