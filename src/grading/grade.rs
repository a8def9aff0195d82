//! Compares an answer with the reference, and checks the conditions.

use super::exercise::{Conditions, Exercise};
use crate::algorithms::complete::complete;
use crate::algorithms::determinize::determinize;
use crate::algorithms::explorer::Order;
use crate::algorithms::hopcroft::hopcroft;
use crate::algorithms::pitfalls::only_in;
use crate::algorithms::sink::Silent;
use crate::algorithms::trim::{BOTH_WAYS, Direction, reached, restrict};
use crate::automaton::{Dfa, Kind, StateId};
use crate::context::automata;
use crate::document::Document;
use crate::document::named_nfa::NamedNfa;
use crate::error::{Error, Result};
use crate::formats::table::csv_line;
use crate::formats::{self, Reading, word};
use crate::narration::diagnosis::{FaultKind, faults};
use crate::regex::Dialect;
use crate::trace::prose;
use crate::wording::{self, count};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    /// Shortest words.
    pub wrongly_accepted: Option<Vec<String>>,
    pub wrongly_rejected: Option<Vec<String>>,
    /// Each condition that is not met, with the reason.
    pub broken: Vec<String>,
    /// `None` for an expression.
    pub states: Option<usize>,
}

impl Verdict {
    fn has_right_language(&self) -> bool {
        self.wrongly_accepted.is_none() && self.wrongly_rejected.is_none()
    }

    pub fn is_correct(&self) -> bool {
        self.has_right_language() && self.broken.is_empty()
    }

    /// In one line.
    pub fn summary(&self) -> String {
        let words = [
            ("accepts", &self.wrongly_accepted),
            ("rejects", &self.wrongly_rejected),
        ];
        let words = words.into_iter().filter_map(|(verb, found)| {
            Some(format!(
                "Wrongly {verb} {}.",
                prose::plain(&prose::word(found.as_ref()?))
            ))
        });
        if self.is_correct() {
            "Correct.".to_owned()
        } else {
            words
                .chain(self.broken.iter().cloned())
                .collect::<Vec<_>>()
                .join(" ")
        }
    }
}

/// Why the DFA is not minimal. A partial one need not have the trap.
fn not_minimal(answer: &NamedNfa) -> Result<Option<String>> {
    let (nfa, name) = (&answer.nfa, |state: StateId| {
        wording::clip(answer.name(state), 40)
    });
    let reachable = reached(nfa, &[Direction::Forwards]);
    if let Some(state) = nfa
        .states()
        .find(|state| reachable.binary_search(state).is_err())
    {
        return Ok(Some(format!("no word reaches {}", name(state))));
    }
    let Some(dfa) = Dfa::from_nfa(&complete(nfa, &mut Silent)?) else {
        return Ok(None);
    };
    Ok(hopcroft(&dfa, &mut Silent)
        .classes()
        .into_iter()
        .find_map(|class| match class[..] {
            [p, q, ..] if q.index() < nfa.len() => {
                Some(format!("{} and {} are equivalent", name(p), name(q)))
            }
            _ => None,
        }))
}

fn broken(require: Conditions, answer: &NamedNfa, document: &Document) -> Result<Vec<String>> {
    let (kind, mut broken) = (answer.nfa.kind(), Vec::new());
    let first_fault = |kind: FaultKind| {
        let fault = faults(answer).find(|fault| fault.kind == kind);
        fault.map_or(String::new(), |fault| fault.sentence.plain().to_owned())
    };
    if document.expression.is_some() {
        return Ok(Vec::from_iter(
            (require.needs_dfa() || require.most_states.is_some())
                .then(|| "It must be an automaton, not an expression.".to_owned()),
        ));
    } else if require.needs_dfa() && answer.nfa.len() > document.states.len() {
        broken.push("It must be a DFA, but a move reads several symbols in a row.".to_owned());
    } else if require.needs_dfa() && !matches!(kind, Kind::Dfa | Kind::PartialDfa) {
        broken.push(format!(
            "It must be a DFA. {}",
            first_fault(FaultKind::NotDeterministic)
        ));
    } else if require.complete && kind == Kind::PartialDfa {
        broken.push(format!(
            "It must be complete. {}",
            first_fault(FaultKind::MissingMove)
        ));
    } else if require.minimal {
        broken.extend(not_minimal(answer)?.map(|why| format!("It must be minimal, but {why}.")));
    }
    let excess = require.most_states.filter(|&most| answer.nfa.len() > most);
    broken.extend(excess.map(|most| {
        format!(
            "It may have at most {}, and has {}.",
            count(most, "state"),
            answer.nfa.len()
        )
    }));
    Ok(broken)
}

pub struct Grader {
    pub reference: Rc<Document>,
    pub require: Conditions,
}

impl Grader {
    pub fn of(exercise: &Exercise) -> Result<Self> {
        let reading = formats::read(&exercise.reference)
            .map_err(|error| Error::request(format!("The reference cannot be read. {error}")))?;
        Ok(Self {
            reference: Rc::new(reading.document),
            require: exercise.require,
        })
    }

    pub fn grade(&self, document: &Rc<Document>) -> Result<Verdict> {
        let both = automata(&[&self.reference, document])?;
        let (reference, answer) = (&both[0].nfa, &both[1]);
        let spell = |word: Option<Vec<_>>| word.map(|word| answer.alphabet.spell_word(&word));
        Ok(Verdict {
            wrongly_accepted: spell(only_in(&answer.nfa, reference)?),
            wrongly_rejected: spell(only_in(reference, &answer.nfa)?),
            broken: broken(self.require, answer, document)?,
            states: document
                .expression
                .is_none()
                .then_some(document.states.len()),
        })
    }

    /// Says so if no DFA can meet the conditions, which an author will want to know.
    pub fn impossibility(&self) -> Result<Option<String>> {
        let reference = automata(&[&self.reference])?.remove(0);
        let Some(most) = self
            .require
            .most_states
            .filter(|_| self.require.needs_dfa())
        else {
            return Ok(None);
        };
        let dfa = determinize(&reference.nfa, Order::Queue, false, &mut Silent)?.dfa;
        let minimal = hopcroft(&dfa, &mut Silent).quotient(&dfa).to_nfa();
        let least = if self.require.complete {
            minimal.len()
        } else {
            restrict(&minimal, &reached(&minimal, &BOTH_WAYS))
                .len()
                .max(1)
        };
        Ok((least > most).then(|| {
            format!(
                "No answer can be correct: the smallest such DFA has {}.",
                count(least, "state")
            )
        }))
    }

    /// Whatever is wrong with the file is in its row.
    pub fn row(&self, file: &str, reading: Result<Reading>) -> Row {
        let (file, spell) = (file.to_owned(), |found: &Option<Vec<String>>| {
            found.as_deref().map(word::write).unwrap_or_default()
        });
        let graded = reading.and_then(
            |Reading {
                 document,
                 mut warnings,
                 ..
             }| {
                // The editor shows which dialect was taken, and a row has to as well.
                let repeats = document.expression.as_ref().is_some_and(|written| {
                    written.dialect == Dialect::Programmer && written.text.contains('+')
                });
                warnings.extend((repeats && warnings.is_empty()).then(|| {
                    "Each + was read as “one or more”, not as “or”."
                        .to_owned()
                        .into()
                }));
                Ok((self.grade(&Rc::new(document))?, warnings))
            },
        );
        let (verdict, warnings) = match graded {
            Ok(graded) => graded,
            Err(error) => return Row::failed(file, error.to_string()),
        };
        let outcome = if verdict.is_correct() {
            CORRECT
        } else if verdict.has_right_language() {
            "condition not met"
        } else {
            "incorrect"
        };
        let notes = verdict
            .broken
            .iter()
            .cloned()
            .chain(warnings.into_iter().map(|warning| warning.text))
            .collect::<Vec<_>>()
            .join(" ");
        let states = verdict
            .states
            .map(|states| states.to_string())
            .unwrap_or_default();
        Row([
            file,
            outcome.to_owned(),
            spell(&verdict.wrongly_accepted),
            spell(&verdict.wrongly_rejected),
            states,
            notes,
        ])
    }
}

const CORRECT: &str = "correct";
pub const COLUMNS: [&str; 6] = [
    "file",
    "verdict",
    "wrongly_accepted",
    "wrongly_rejected",
    "states",
    "warnings",
];

/// A cell for each of `COLUMNS`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row(pub [String; 6]);

impl Row {
    pub fn failed(file: String, cause: String) -> Self {
        Self([
            file,
            "error".to_owned(),
            String::new(),
            String::new(),
            String::new(),
            cause,
        ])
    }

    pub fn is_correct(&self) -> bool {
        self.0[1] == CORRECT
    }
}

pub fn csv(rows: &[Row]) -> String {
    [COLUMNS.map(str::to_owned)]
        .into_iter()
        .chain(rows.iter().map(|row| row.0.clone()))
        .map(csv_line)
        .collect()
}
