//! An automaton ready for the algorithms, with the names and places that they do not see.

use super::{Bend, Document, Move, Point, State, names};
use crate::automaton::{Alphabet, Nfa, StateId, Symbol};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct NamedNfa {
    pub nfa: Nfa,
    pub alphabet: Rc<Alphabet>,
    pub names: Vec<String>,
    pub positions: Option<Vec<Point>>,
    pub bends: Vec<Bend>,
}

impl NamedNfa {
    /// `alphabet` holds all of the document's symbols. A move that reads a word goes through fresh states.
    pub fn compile(document: &Document, alphabet: Rc<Alphabet>) -> Self {
        let mut names: Vec<String> = document
            .states
            .iter()
            .map(|state| state.name.clone())
            .collect();
        let symbol = |spelling: Option<&String>| {
            spelling
                .and_then(|text| alphabet.find(text))
                .unwrap_or(Symbol::EPSILON)
        };
        let mut moves = Vec::with_capacity(document.moves.len());
        for Move { from, label, to } in &document.moves {
            let mut source = StateId::new(*from);
            for letter in label.iter().take(label.len().saturating_sub(1)) {
                let fresh = StateId::new(names.len());
                names.push(format!(
                    "{}.{}",
                    document.states[*from].name,
                    names.len() + 1 - document.states.len()
                ));
                moves.push((source, symbol(Some(letter)), fresh));
                source = fresh;
            }
            moves.push((source, symbol(label.last()), StateId::new(*to)));
        }
        let marked = |is: fn(&State) -> bool| {
            StateId::all(document.states.len()).filter(move |q| is(&document.states[q.index()]))
        };
        let nfa = Nfa::new(
            names.len(),
            alphabet.len(),
            marked(|q| q.initial),
            marked(|q| q.accepting),
            moves,
        );
        if names.len() == document.states.len() {
            Self {
                nfa,
                alphabet,
                names,
                positions: document.positions(),
                bends: document.bends.clone(),
            }
        } else {
            Self {
                nfa,
                alphabet,
                names: names::distinct(names),
                positions: None,
                bends: Vec::new(),
            }
        }
    }

    /// Over the document's own symbols.
    pub fn of(document: &Document) -> Self {
        Self::compile(document, Rc::new(Alphabet::new(document.symbols())))
    }

    /// Another automaton over the same alphabet, not yet placed.
    pub fn derive(&self, nfa: Nfa, names: Vec<String>) -> Self {
        Self {
            nfa,
            alphabet: self.alphabet.clone(),
            names,
            positions: None,
            bends: Vec::new(),
        }
    }

    pub fn name(&self, state: StateId) -> &str {
        &self.names[state.index()]
    }

    pub fn to_document(&self) -> Document {
        let state = |id: StateId| State {
            name: self.name(id).to_owned(),
            initial: self.nfa.is_initial(id),
            accepting: self.nfa.is_final(id),
            position: self
                .positions
                .as_ref()
                .map(|positions| positions[id.index()]),
        };
        let label = |symbol| {
            if symbol == Symbol::EPSILON {
                Vec::new()
            } else {
                self.alphabet.spell_word(&[symbol])
            }
        };
        let moves = self.nfa.transitions().map(|(p, x, q)| Move {
            from: p.index(),
            label: label(x),
            to: q.index(),
        });
        Document {
            alphabet: self.alphabet.spellings().to_vec(),
            states: self.nfa.states().map(state).collect(),
            moves: moves.collect(),
            ..Document::default()
        }
    }
}
