//! A parsed DOT graph: nodes and edges with their attributes, the defaults already applied.

use super::text::Text;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The attributes that say something about an automaton. All others are dropped.
pub const KEPT_ATTRIBUTES: [&str; 10] = [
    "label",
    "xlabel",
    "shape",
    "peripheries",
    "style",
    "root",
    "pos",
    "dir",
    "color",
    "taillabel",
];

pub type Attributes = FxHashMap<&'static str, Text>;

#[derive(Default)]
pub struct Graph {
    pub label: Option<Text>,
    /// The keys are the nodes' ids. Edges refer to a node by its index in this map.
    pub nodes: IndexMap<Rc<str>, Attributes>,
    pub edges: Vec<Edge>,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// One statement can make very many edges, so they share its attributes.
    pub attributes: Rc<Attributes>,
}
