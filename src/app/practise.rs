//! Practise mode: the student's turns, and random problems.
//!
//! Only the turns are kept. The worker plays them all to find the next question.

use super::links::options_of;
use super::{Action, Workbench};
use crate::document::workspace::Entry;
use crate::error::{Error, Result};
use crate::operations::table;
use crate::operations::watch::Job;
use crate::practice::Turn;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PractiseState {
    /// The job that the turns were taken on. They count for no other.
    job: Option<Job>,
    turns: Vec<Turn>,
    last_problem: Option<RandomProblem>,
}

#[derive(Clone, Debug, PartialEq)]
struct RandomProblem {
    seed: u32,
    /// Its automata, as they were added to the workspace.
    entries: Vec<Rc<Entry>>,
}

pub enum PractiseAction {
    TakeTurn(Turn),
    StartAgain,
    NewProblem { seed: u32 },
}

impl From<PractiseAction> for Action {
    fn from(action: PractiseAction) -> Self {
        Self::Practise(action)
    }
}

impl Workbench {
    /// The turns taken on the present job.
    pub fn turns(&self) -> &[Turn] {
        if self.practise.job.is_some() && self.practise.job == self.job() {
            &self.practise.turns
        } else {
            &[]
        }
    }

    /// The seed, if what is on view is a random problem as it was made.
    pub fn seed(&self) -> Option<u32> {
        let RandomProblem { seed, entries } = self.practise.last_problem.as_ref()?;
        let setup = &self.view.setup;
        let made = setup.operation().problem(*seed)?;
        let workspace = self.workspace();
        let inputs = setup
            .inputs
            .iter()
            .filter_map(|letter| workspace.get(letter));
        let texts = entries.iter().map(|entry| &entry.text);
        let is_unchanged =
            inputs.eq(entries) && texts.eq(&made.texts) && setup.options == options_of(&made);
        is_unchanged.then_some(*seed)
    }

    pub(super) fn apply_practise(&mut self, action: PractiseAction) {
        match action {
            PractiseAction::TakeTurn(turn) => {
                let job = self.job();
                if job != self.practise.job {
                    self.practise.job = job;
                    self.practise.turns.clear();
                }
                self.practise.turns.push(turn);
            }
            PractiseAction::StartAgain => self.practise.turns.clear(),
            PractiseAction::NewProblem { seed } => {
                let op = self.view.setup.op.clone();
                self.notice = self.open_problem(&op, seed).err().map(Error::into_message);
            }
        }
    }

    /// The last problem's automata make way for the new ones, unless the user has changed them.
    pub(super) fn open_problem(&mut self, op: &str, seed: u32) -> Result<()> {
        let operation = table::find(op).ok();
        let Some(link) = operation.and_then(|operation| operation.problem(seed)) else {
            return Err(Error::request(format!("There are no problems for “{op}”.")));
        };
        let mut workspace = self.workspace().clone();
        if let Some(old) = self.practise.last_problem.take() {
            workspace
                .entries
                .retain(|entry| !old.entries.contains(entry));
        }
        self.open_plain_link(workspace, &link)?;
        let mut entries = self.workspace().entries.clone();
        entries.retain(|entry| self.view.setup.inputs.contains(&entry.letter));
        self.practise.last_problem = Some(RandomProblem { seed, entries });
        Ok(())
    }
}
