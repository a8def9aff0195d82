//! The syntax tree. Nodes lie in post-order, so a subtree is a range that ends at its root, and every
//! pass up the tree is a plain loop.

use super::{Piece, push_joined, write_symbol};
use crate::error::{Error, Result};
use crate::limits;
use crate::wording::grouped;

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Empty,
    Epsilon,
    Symbol(String),
    Union,
    Concat,
    Star,
    Plus,
    Optional,
    /// Any symbol of the alphabet but these. `expand` removes it.
    AnyBut(Vec<String>),
    /// The least and the most repetitions. `expand` removes it.
    Repeat(usize, Option<usize>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub op: Op,
    pub children: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tree {
    pub nodes: Vec<Node>,
}

impl Op {
    /// As a node of a drawn tree.
    pub fn sign(&self) -> String {
        match self {
            Self::Empty => "∅".to_owned(),
            Self::Epsilon => "ε".to_owned(),
            Self::Symbol(symbol) => symbol.clone(),
            Self::Union => "or".to_owned(),
            Self::Concat => "then".to_owned(),
            Self::Star => "star".to_owned(),
            Self::Plus => "1 or more".to_owned(),
            Self::Optional => "optional".to_owned(),
            Self::AnyBut(symbols) if symbols.is_empty() => "any symbol".to_owned(),
            Self::AnyBut(symbols) => format!("any but {}", symbols.join(",")),
            Self::Repeat(least, None) => format!("{least} or more"),
            Self::Repeat(least, Some(most)) if least == most => format!("{least} times"),
            Self::Repeat(least, Some(most)) => format!("{least} to {most} times"),
        }
    }
}

impl Tree {
    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    pub(super) fn push(&mut self, op: Op, children: Vec<usize>) -> Result<usize> {
        if self.nodes.len() >= limits::EXPRESSION {
            let limit = grouped(limits::EXPRESSION);
            return Err(Error::limit(format!(
                "Written out, the expression has more than {limit} parts. Try smaller repeat counts."
            )));
        }
        self.nodes.push(Node { op, children });
        Ok(self.root())
    }

    /// A union or concatenation of any number of parts.
    pub(super) fn join(&mut self, op: Op, parts: Vec<usize>) -> Result<usize> {
        match parts[..] {
            [] => self.push(
                if op == Op::Union {
                    Op::Empty
                } else {
                    Op::Epsilon
                },
                parts,
            ),
            [only] => Ok(only),
            _ => self.push(op, parts),
        }
    }

    /// The symbols that it names, with repeats.
    pub fn symbols(&self) -> impl Iterator<Item = &str> {
        let named = self.nodes.iter().flat_map(|node| match &node.op {
            Op::Symbol(symbol) => std::slice::from_ref(symbol),
            Op::AnyBut(symbols) => symbols,
            _ => &[],
        });
        named.map(String::as_str)
    }

    /// The same language, with counted repetition and "any symbol" written out.
    pub fn expand(&self, alphabet: &[String]) -> Result<Self> {
        let mut tree = Self::default();
        // Where each old subtree starts and ends in the new tree.
        let mut ranges: Vec<(usize, usize)> = Vec::new();
        for Node { op, children } in &self.nodes {
            let start = children
                .first()
                .map_or(tree.nodes.len(), |&first| ranges[first].0);
            let root = match op {
                Op::AnyBut(excluded) => {
                    let symbols = alphabet.iter().filter(|symbol| !excluded.contains(symbol));
                    let parts = symbols
                        .map(|symbol| tree.push(Op::Symbol(symbol.clone()), Vec::new()))
                        .collect::<Result<_>>()?;
                    tree.join(Op::Union, parts)?
                }
                &Op::Repeat(least, most) => {
                    let (pattern, mut parts) = (tree.nodes.split_off(start), Vec::new());
                    for copy in 0..most.unwrap_or(least.saturating_add(1)) {
                        let shift = tree.nodes.len() - start;
                        for node in &pattern {
                            tree.push(
                                node.op.clone(),
                                node.children.iter().map(|child| child + shift).collect(),
                            )?;
                        }
                        let extra = if most.is_some() {
                            Op::Optional
                        } else {
                            Op::Star
                        };
                        parts.push(if copy < least {
                            tree.root()
                        } else {
                            tree.push(extra, vec![tree.root()])?
                        });
                    }
                    tree.join(Op::Concat, parts)?
                }
                _ => tree.push(
                    op.clone(),
                    children.iter().map(|&child| ranges[child].1).collect(),
                )?,
            };
            ranges.push((start, root));
        }
        Ok(tree)
    }

    /// An expanded subtree in textbook syntax, cut off after about `length` bytes.
    pub fn write(&self, node: usize, length: usize) -> String {
        let (mut text, mut stack) = (String::new(), vec![Piece::Part(node, 0)]);
        while let Some(piece) = stack.pop() {
            if text.len() > length {
                return text + "…";
            }
            match piece {
                Piece::Text(piece) => text += piece,
                Piece::Part(node, around) => {
                    let Node { op, children } = &self.nodes[node];
                    let parts = children.iter().copied().take(length.saturating_add(2));
                    match op {
                        Op::Symbol(symbol) => write_symbol(symbol, &mut text),
                        Op::Union => push_joined(&mut stack, parts, "+", 0, around),
                        Op::Concat => push_joined(&mut stack, parts, "", 1, around),
                        Op::Star => stack.extend([Piece::Text("*"), Piece::Part(children[0], 2)]),
                        Op::Plus => stack.extend([Piece::Text("⁺"), Piece::Part(children[0], 2)]),
                        Op::Optional => stack.extend([
                            Piece::Text("+ε)"),
                            Piece::Part(children[0], 0),
                            Piece::Text("("),
                        ]),
                        _ => text += &op.sign(),
                    }
                }
            }
        }
        text
    }
}
