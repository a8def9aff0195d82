//! What is being watched: an operation, its inputs and options, and the step.

use crate::context::Given;
use crate::context::drawn_trace::Display;
use crate::context::options::Kind;
use crate::document::Document;
use crate::document::workspace::Workspace;
use crate::formats::typed::write_names;
use crate::formats::word;
use crate::operations::operation::Operation;
use crate::operations::table;
use crate::operations::watch::Job;
use crate::trace::Detour;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub op: String,
    /// Letters of the workspace.
    pub inputs: Vec<String>,
    pub options: Map<String, Value>,
    pub step: u32,
}

impl Setup {
    pub fn operation(&self) -> &'static Operation {
        table::find(&self.op).unwrap_or(table::DEFAULT)
    }

    /// Makes the inputs exist and be as many as the operation takes, and offers a map where one is needed.
    pub fn fit(&mut self, workspace: &Workspace, current: &str) {
        let operation = self.operation();
        operation.id.clone_into(&mut self.op);
        self.inputs.retain(|letter| workspace.get(letter).is_some());
        self.inputs.truncate(*operation.inputs.end());
        while self.inputs.len() < *operation.inputs.start() {
            self.inputs.push(self.next_input(workspace, current));
        }
        for spec in operation.options() {
            if let (Kind::Map { inverse }, Some(entry)) =
                (&spec.kind, workspace.get(&self.inputs[0]))
            {
                self.options
                    .entry(spec.key)
                    .or_insert_with(|| sample_map(&entry.document, *inverse).into());
            }
        }
    }

    /// An automaton that is not yet an input, if there is one.
    pub fn next_input(&self, workspace: &Workspace, current: &str) -> String {
        let mut letters = [current]
            .into_iter()
            .chain(workspace.entries.iter().map(|entry| entry.letter.as_str()));
        letters
            .find(|letter| !self.inputs.iter().any(|input| input == letter))
            .unwrap_or(current)
            .to_owned()
    }

    pub fn with_operation(&self, op: &str) -> Self {
        Self {
            op: op.to_owned(),
            inputs: self.inputs.clone(),
            ..Self::default()
        }
    }

    pub fn with_option(&self, key: &str, value: Value) -> Self {
        let mut setup = self.clone();
        setup.options.insert(key.to_owned(), value);
        setup
    }

    /// A formula goes on meaning the same positions.
    pub fn with_input(&self, index: usize, letter: String) -> Self {
        let mut setup = self.clone();
        setup.inputs[index] = letter;
        setup.reletter_formula(&self.letters());
        setup
    }

    /// Rewrites a formula whose inputs were called `old`.
    pub fn reletter_formula(&mut self, old: &[String]) {
        let new = self.letters();
        if let Some(Value::String(formula)) = self.options.get_mut("formula") {
            let tokens = formula
                .chars()
                .chunk_by(|&c| c.is_ascii_alphanumeric() || c == '′');
            let tokens = tokens
                .into_iter()
                .map(|(_, token)| token.collect::<String>());
            let renamed: String = tokens
                .map(|token| {
                    old.iter()
                        .zip(&new)
                        .find(|(old, _)| old.eq_ignore_ascii_case(&token))
                        .map_or(token, |(_, new)| new.clone())
                })
                .collect();
            *formula = renamed;
        }
    }

    /// What the trace calls the inputs. An automaton used twice gets a prime.
    pub fn letters(&self) -> Vec<String> {
        crate::document::names::distinct(self.inputs.iter().cloned())
    }

    pub fn detour(&self, detour: &Detour) -> Self {
        let options = detour
            .options
            .iter()
            .filter_map(|(key, json)| Some((key.clone(), serde_json::from_str(json).ok()?)));
        let inputs = detour
            .inputs
            .iter()
            .filter_map(|&index| self.inputs.get(index).cloned());
        Self {
            op: detour.op.clone(),
            inputs: inputs.collect(),
            options: options.collect(),
            step: 0,
        }
    }

    pub fn job(&self, workspace: &Workspace, display: Display) -> Job {
        let given = |(input, letter): (&String, String)| {
            Some(Given {
                letter,
                document: workspace.get(input)?.document.clone(),
            })
        };
        let mut options = self.options.clone();
        // An empty field is the empty word.
        for spec in self
            .operation()
            .options()
            .iter()
            .filter(|spec| matches!(spec.kind, Kind::Word))
        {
            options.entry(spec.key).or_insert_with(|| "".into());
        }
        Job {
            op: self.op.clone(),
            inputs: self
                .inputs
                .iter()
                .zip(self.letters())
                .filter_map(given)
                .collect(),
            options,
            display,
        }
    }

    /// "product of A and B"
    pub fn title(&self) -> String {
        format!(
            "{} of {}",
            self.operation().noun,
            crate::wording::list(self.inputs.iter().cloned())
        )
    }
}

/// A map that fits the document's symbols, for the user to change.
fn sample_map(document: &Document, inverse: bool) -> String {
    let parsed = document
        .expression
        .as_ref()
        .and_then(|expression| expression.parse().ok());
    let symbols = document
        .symbols()
        .chain(parsed.iter().flat_map(|parsed| parsed.tree.symbols()))
        .sorted()
        .dedup()
        .collect_vec();
    if inverse {
        let [x, y] = [1, 2].map(|length| word::write(&symbols[..length.min(symbols.len())]));
        format!("x={x}, y={y}")
    } else {
        symbols
            .iter()
            .zip(["0", "10", "ε"].iter().cycle())
            .map(|(&symbol, image)| format!("{}={image}", write_names(&[symbol])))
            .join(", ")
    }
}
