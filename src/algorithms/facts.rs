//! Four facts about an expression's language, each worked out from those of its parts. One pass.

use super::sink::Sink;
use crate::regex::{Op, Tree};

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub struct Facts {
    pub empty: bool,
    pub nullable: bool,
    pub at_most_epsilon: bool,
    pub infinite: bool,
}

/// The tree is expanded. Reports each node with its facts.
pub fn facts(tree: &Tree, sink: &mut impl Sink<(usize, Facts)>) -> Facts {
    let mut known: Vec<Facts> = Vec::new();
    for (index, node) in tree.nodes.iter().enumerate() {
        let any = |fact: fn(Facts) -> bool| node.children.iter().any(|&child| fact(known[child]));
        let all = |fact: fn(Facts) -> bool| node.children.iter().all(|&child| fact(known[child]));
        let (small, infinite) = (all(|part| part.at_most_epsilon), any(|part| part.infinite));
        let facts = match node.op {
            Op::Symbol(_) => Facts::default(),
            Op::Concat if any(|part| part.empty) => Facts {
                empty: true,
                at_most_epsilon: true,
                ..Facts::default()
            },
            Op::Epsilon | Op::Concat => Facts {
                empty: false,
                nullable: all(|part| part.nullable),
                at_most_epsilon: small,
                infinite,
            },
            Op::Star => Facts {
                empty: false,
                nullable: true,
                at_most_epsilon: small,
                infinite: !small,
            },
            Op::Plus => Facts {
                infinite: !small,
                ..known[node.children[0]]
            },
            Op::Optional => Facts {
                empty: false,
                nullable: true,
                at_most_epsilon: small,
                infinite,
            },
            // A union; ∅ is the union of nothing.
            _ => Facts {
                empty: all(|part| part.empty),
                nullable: any(|part| part.nullable),
                at_most_epsilon: small,
                infinite,
            },
        };
        sink.emit((index, facts));
        known.push(facts);
    }
    known[tree.root()]
}
