//! An expression's syntax tree as lessons show it, and the four facts worked up that tree.

use crate::algorithms::facts::Facts;
use crate::algorithms::sink::Recording;
use crate::regex::{Op, Tree};
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{self, here, strong};
use crate::trace::shapes::{Branch, SyntaxTree};
use crate::trace::{Highlight, Item, Place, Shape};
use crate::wording;

impl SyntaxTree {
    pub fn of(tree: &Tree) -> Self {
        let branch = |node: &crate::regex::Node| Branch {
            label: if let Op::Symbol(symbol) = &node.op {
                wording::clip(prose::spelling(symbol), 16)
            } else {
                wording::clip(&node.op.sign(), 20)
            },
            children: node.children.iter().map(|&child| child as u32).collect(),
            note: None,
        };
        Self {
            nodes: tree.nodes.iter().map(branch).collect(),
        }
    }
}

/// A tree with the shape that shows it.
#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    pub shape: usize,
    pub tree: &'a Tree,
}

impl<'a> Syntax<'a> {
    pub fn show(builder: &mut TraceBuilder, letter: &str, note: &str, tree: &'a Tree) -> Self {
        builder.trace.trees.push(SyntaxTree::of(tree));
        let syntax = Self {
            shape: builder.trace.trees.len() - 1,
            tree,
        };
        builder.panel(letter, note, Place::Source, Shape::Tree(syntax.shape));
        syntax
    }

    pub fn text(&self, node: usize) -> String {
        prose::expression(&self.tree.write(node, prose::NAME_LENGTH - 4))
    }

    pub fn whole(&self) -> String {
        self.text(self.tree.root())
    }

    /// Lights the node as reached and its parts as where we come from. Gives its text and theirs.
    pub fn visit(&self, builder: &mut TraceBuilder, node: usize) -> (String, String) {
        let children = &self.tree.nodes[node].children;
        builder.highlight(Highlight::Reached, [Item::Branch(self.shape, node as u32)]);
        builder.highlight(
            Highlight::Here,
            children
                .iter()
                .map(|&child| Item::Branch(self.shape, child as u32)),
        );
        (
            prose::reached(&self.text(node)),
            wording::list(children.iter().map(|&child| here(&self.text(child)))),
        )
    }

    pub fn annotate(&self, builder: &mut TraceBuilder, node: usize, note: String) {
        builder.trace.trees[self.shape].nodes[node].note = Some((note, builder.now()));
    }
}

pub fn introduce_facts(builder: &mut TraceBuilder, letter: &str) {
    let code = [
        "`for each` node, parts first:",
        "  ∅, ε, a symbol: `read off` the facts",
        "  r+s: empty `if` both are; ε `if` either has it",
        "  rs: empty `if` either is; ε `if` both have it",
        "  r*: infinite `unless` r has at most ε",
    ];
    builder.algorithm(&code, "one pass", "operator");
    builder.say(0, format!("Is the language of {letter} empty? Does it hold ε, or nothing but ε? Is it infinite? Each node's answers follow from those of its parts."));
}

fn describe(facts: Facts) -> &'static str {
    match facts {
        Facts { empty: true, .. } => "empty",
        Facts {
            at_most_epsilon: true,
            ..
        } => "just ε",
        Facts {
            infinite: true,
            nullable: true,
            ..
        } => "infinite, with ε",
        Facts { infinite: true, .. } => "infinite, no ε",
        Facts { nullable: true, .. } => "finite, with ε",
        Facts { .. } => "finite, no ε",
    }
}

pub fn facts(
    builder: &mut TraceBuilder,
    syntax: Syntax,
    whole: Facts,
    events: &Recording<(usize, Facts)>,
) {
    let table = builder.table(
        "Facts",
        "",
        ["Part", "empty", "has ε", "⊆ {ε}", "infinite"].map(str::to_owned),
    );
    let mut leaves = 0;
    builder.tell(events, |builder, (node, facts)| {
        let ((text, parts), op) = (syntax.visit(builder, node), &syntax.tree.nodes[node].op);
        syntax.annotate(builder, node, describe(facts).to_owned());
        let answers = [facts.empty, facts.nullable, facts.at_most_epsilon, facts.infinite].map(|fact| if fact { strong("yes") } else { "no".to_owned() });
        let row = builder.add_row(table, [syntax.text(node)].into_iter().chain(answers), None);
        builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
        if parts.is_empty() { leaves += 1 } else { builder.phase() }
        let pick = |fact: bool, yes: &'static str, no: &'static str| if fact { yes } else { no };
        let size = pick(facts.infinite, "Some part is infinite, so it is too", "No part is infinite, so it is finite");
        let (line, sentence) = match op {
            Op::Empty => (2, format!("Leaf {leaves} is {text}, which has no word at all, not even ε.")),
            Op::Epsilon => (2, format!("Leaf {leaves} is {text}, which has one word, the empty one. So it is not empty.")),
            Op::Union if facts.empty => (3, format!("All of {parts} are empty, so their union {text} is too.")),
            Op::Union => (3, format!("{text} has the words of {parts}. {}. {size}.", pick(facts.nullable, "One of them has ε, so it has too", "None has ε, so it has not either"))),
            Op::Concat if facts.empty => (4, format!("{text} needs a word from each of {parts}, and one of them has none. So it is empty, and thus finite, whatever the others hold.")),
            Op::Concat => (4, format!("{text} takes a word from each of {parts}. {}. {size}.", pick(facts.nullable, "All have ε, so it has too", "Not all have ε, so it has not"))),
            Op::Optional => (3, format!("{text} has the words of {parts}, and ε. It is {}.", pick(facts.infinite, "infinite, as that part is", "finite, as that part is"))),
            Op::Star | Op::Plus if facts.infinite => (5, format!("{parts} has a word that is not empty, and {text} can repeat it without end: infinite. {}.", pick(facts.nullable, "It has ε", "It has no ε, as each word needs one round"))),
            Op::Star | Op::Plus => (5, format!("{parts} has no word longer than ε, so repeating it gives nothing longer: {text} is {}.", describe(facts))),
            _ => (2, format!("Leaf {leaves} is {text}, which has one word, of one symbol: not empty, without ε, and finite.")),
        };
        builder.say(line, sentence);
    });
    let verdict = match whole {
        Facts { empty: true, .. } => "is empty, so it is finite and has no ε",
        Facts {
            at_most_epsilon: true,
            ..
        } => "holds only the empty word ε, so it is finite but not empty",
        Facts {
            infinite: true,
            nullable: true,
            ..
        } => "is infinite and holds ε",
        Facts { infinite: true, .. } => "is infinite and does not hold ε",
        Facts { nullable: true, .. } => "is finite, and holds ε and longer words",
        Facts { .. } => "is finite, is not empty and does not hold ε",
    };
    builder.conclude(
        0,
        format!(
            "The root has the answer: the language of {} {}.",
            syntax.whole(),
            strong(verdict)
        ),
    );
}
