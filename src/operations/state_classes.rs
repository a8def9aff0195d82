//! The classes of equivalent states, with a word for each pair that is not equivalent.

use super::answer::{Answer, Distinguished};
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::sink::Silent;
use crate::algorithms::table_filling::{fill_table, pairs};
use crate::automaton::{Dfa, Nfa, StateId};
use crate::context::{Context, record};
use crate::error::{Error, Result};
use crate::limits;
use crate::narration::table_filling::Filling;
use crate::narration::{self, merge};
use crate::practice::Practice;
use crate::practice::drill::Drill;
use crate::practice::marking::Marking;
use crate::practice::problem::{self, Generator};

pub static OPERATION: Operation = Operation {
    id: "state-classes",
    title: "Equivalent states",
    noun: "classes",
    group: Some(Group::Clean),
    summary: "For each pair of states, a shortest word that tells them apart.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: Some(Practice {
        title: "Equivalent states",
        drill: drill,
        generator: GENERATOR,
    }),
    examples: &[Example {
        chapter: Chapter::Minimizing,
        rank: 5,
        title: "Round after round",
        notice: "Each round reaches one state further back. It takes aaa to tell 0 from 1.",
        inputs: Inputs::Texts(&[samples::LADDER]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let given = context.input(0);
    context.teach(|builder| {
        narration::table_filling::algorithm(builder, "the unmarked pairs are `equivalent`");
        merge::introduce(
            builder,
            &given.letter,
            "We mark the pairs that some word tells apart, shortest words first.",
        );
    });
    let (dfa, input) = (context.dfa(0)?, context.input(0));
    if input.automaton != given.automaton {
        let (letter, kind) = (&given.letter, given.nfa().kind().name());
        context.warnings.push(format!(
            "{letter} ({kind}) was first made a complete DFA, and the classes are of that DFA's states."
        ));
    }
    let (table, events) = record!(context, |sink| fill_table(&dfa, sink))?;
    context.teach(|builder| {
        let filling = Filling::open(builder, input.shown(), &dfa, &table);
        filling.tell(builder, &events);
        filling.tell_classes(builder, &input.letter);
    });
    let name = |state: StateId| input.automaton.name(state).to_owned();
    let (mut distinguished, mut bytes) = (Vec::new(), 0);
    for (p, q, word) in pairs(dfa.len()).filter_map(|(p, q)| Some((p, q, table.word(&dfa, p, q)?)))
    {
        let pair = Distinguished {
            states: [name(p), name(q)],
            word: input.automaton.alphabet.spell_word(&word),
        };
        bytes += pair
            .states
            .iter()
            .chain(&pair.word)
            .map(|text| text.len() + 24)
            .sum::<usize>();
        if bytes > limits::NAME_BYTES {
            return Err(Error::limit(format!(
                "The words for all pairs would take more than {} MB. Try minimize, which does not list them.",
                limits::NAME_BYTES >> 20
            )));
        }
        distinguished.push(pair);
    }
    let classes = table
        .classes()
        .classes()
        .into_iter()
        .map(|class| class.into_iter().map(name).collect())
        .collect();
    Ok(Answer {
        classes: Some(classes),
        distinguished: Some(distinguished),
        ..Answer::default()
    })
}

fn drill(context: &mut Context) -> Result<Box<dyn Drill>> {
    Ok(Box::new(Marking::new(context, false)?))
}

pub const GENERATOR: Generator = Generator {
    inputs: |random| vec![random.dfa(5)],
    is_worthwhile: is_worthwhile,
    option: None,
};

/// A problem has states to merge, and a pair that takes two rounds to mark.
fn is_worthwhile(inputs: &[Nfa]) -> bool {
    let nfa = &inputs[0];
    let Some(dfa) = Dfa::from_nfa(nfa) else {
        return false;
    };
    let Ok(table) = fill_table(&dfa, &mut Silent) else {
        return false;
    };
    let classes = table.classes();
    problem::is_accessible(nfa) && classes.len() < nfa.len() && table.classes_after(1) != classes
}
