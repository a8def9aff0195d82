//! Makes an automaton of a grammar, with a state for each variable.

use super::production::{Grammar, Production, Symbol, not_regular};
use crate::document::Label;
use crate::error::Result;
use crate::formats::draft::Draft;
use crate::formats::guess::QUOTE_LENGTH;
use crate::wording::clip;
use rustc_hash::FxHashSet;

/// The side of the bodies on which their variables stand.
enum Side {
    Left,
    Right,
}

impl Grammar {
    /// Adds the states and moves that accept the grammar's language, or refuses the grammar.
    pub fn add_to(&self, draft: &mut Draft) -> Result<()> {
        let side = self.side()?;
        self.warn_of_dead_ends(draft);
        draft.find_or_add(&self.start);
        for production in &self.productions {
            draft.find_or_add(&production.head);
        }
        for variable in self.productions.iter().filter_map(variable_of) {
            draft.find_or_add(variable);
        }
        match side {
            Side::Right => self.add_right_linear(draft),
            Side::Left => self.add_left_linear(draft),
        }
    }

    fn side(&self) -> Result<Side> {
        let mut only_left = None;
        let mut only_right = None;
        for production in &self.productions {
            match (production.is_left_linear(), production.is_right_linear()) {
                (true, true) => {}
                (true, false) => only_left = only_left.or(Some(production)),
                (false, true) => only_right = only_right.or(Some(production)),
                (false, false) => {
                    let quoted = production.quoted();
                    let reason = format!("The production {quoted} is not linear on either side");
                    return Err(not_regular(&reason, production.line));
                }
            }
        }
        match (only_left, only_right) {
            (None, _) => Ok(Side::Right),
            (Some(_), None) => Ok(Side::Left),
            (Some(left), Some(right)) => {
                let reason = format!(
                    "The production {} is right-linear but {} is left-linear",
                    right.quoted(),
                    left.quoted()
                );
                Err(not_regular(&reason, left.line.max(right.line)))
            }
        }
    }

    /// A variable without a production is often a slip, or was meant as a terminal.
    fn warn_of_dead_ends(&self, draft: &mut Draft) {
        let heads = self.productions.iter().map(|production| &*production.head);
        let mut seen: FxHashSet<&str> = heads.collect();
        if seen.insert(&self.start) {
            let start = clip(&self.start, QUOTE_LENGTH);
            draft.warn(format!("The start variable {start} has no production."));
        }
        for production in &self.productions {
            if let Some(variable) = variable_of(production)
                && seen.insert(variable)
            {
                let name = clip(variable, QUOTE_LENGTH);
                let warning = format!("The variable {name} has no production, and gives no word.");
                draft.warn_at(production.line, warning);
            }
        }
        let mut variables = self.productions.iter().map(variable_of);
        if variables.all(|variable| variable.is_some()) {
            draft.warn("No production is free of variables, so the grammar gives no word.");
        }
    }

    /// `A → wB` leads from A to B, and `A → w` from A to a new final state.
    fn add_right_linear(&self, draft: &mut Draft) -> Result<()> {
        let start = draft.find_or_add(&self.start);
        draft.states[start].initial = true;
        let end_name = unused_name(draft, "end");
        for production in &self.productions {
            let from = draft.find_or_add(&production.head);
            if production.body.is_empty() {
                draft.states[from].accepting = true;
                continue;
            }
            let variable = variable_of(production);
            let to = draft.find_or_add(variable.unwrap_or(&end_name));
            draft.states[to].accepting |= variable.is_none();
            draft.connect(from, &[word_of(production)], to)?;
        }
        Ok(())
    }

    /// `A → Bw` leads from B to A, and `A → w` from a new initial state to A.
    fn add_left_linear(&self, draft: &mut Draft) -> Result<()> {
        let start = draft.find_or_add(&self.start);
        draft.states[start].accepting = true;
        let initial_name = unused_name(draft, "start");
        let initial = draft.find_or_add(&initial_name);
        draft.states[initial].initial = true;
        for production in &self.productions {
            let from = draft.find_or_add(variable_of(production).unwrap_or(&initial_name));
            let to = draft.find_or_add(&production.head);
            draft.connect(from, &[word_of(production)], to)?;
        }
        Ok(())
    }
}

/// Gives the variable in the body of a linear production, if it has one.
fn variable_of(production: &Production) -> Option<&str> {
    production.body.iter().find_map(Symbol::variable)
}

fn word_of(production: &Production) -> Label {
    let terminals = production.body.iter().filter_map(Symbol::terminal);
    terminals.map(str::to_owned).collect()
}

fn unused_name(draft: &Draft, wanted: &str) -> String {
    let mut name = wanted.to_owned();
    while draft.states.contains_key(&name) {
        name.push('′');
    }
    name
}
