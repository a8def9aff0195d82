//! Lays a syntax tree out top down: leaves in a row, each parent above the middle of its children.

use super::geometry::Rect;
use super::text::{FONT_SIZE, width};
use crate::document::Point;
use crate::trace::Item;
use crate::trace::frame::Frame;
use crate::trace::shapes::SyntaxTree;

/// Of a larger tree, only the top of one subtree is drawn.
const DRAWN_NODES: usize = 90;
const NOTE_SIZE: f32 = 12.0;
const HEIGHT: f32 = 28.0;

#[derive(Clone, Debug, PartialEq)]
pub struct PlacedNode {
    pub node: u32,
    pub rect: Rect,
    /// The parent's place in the list.
    pub parent: Option<usize>,
    /// Some of its children are left out.
    pub cut: bool,
}

impl PlacedNode {
    /// What stands under the node at this step.
    pub fn remark<'a>(&self, tree: &'a SyntaxTree, step: u32) -> &'a str {
        let note = tree.nodes[self.node as usize]
            .note
            .as_ref()
            .filter(|note| note.1 <= step);
        note.map_or(if self.cut { "…" } else { "" }, |note| &note.0)
    }
}

/// The root of what is drawn of the tree with this index: in a large one, the node that is lit.
pub fn shown_root(tree: &SyntaxTree, index: usize, frame: &Frame) -> u32 {
    let lit = frame.focus().filter_map(|item| {
        if let Item::Branch(other, node) = item {
            (other == index).then_some(node)
        } else {
            None
        }
    });
    lit.max()
        .filter(|_| tree.nodes.len() > DRAWN_NODES)
        .unwrap_or(tree.nodes.len() as u32 - 1)
}

/// The nodes nearest to `root`, parents first, and the box around them.
pub fn layout(tree: &SyntaxTree, root: u32) -> (Vec<PlacedNode>, Rect) {
    let branch = |node: u32| &tree.nodes[node as usize];
    let most = if tree.nodes.len() <= DRAWN_NODES {
        DRAWN_NODES
    } else {
        DRAWN_NODES / 4
    };
    let mut placed = vec![PlacedNode {
        node: root,
        rect: Rect::default(),
        parent: None,
        cut: false,
    }];
    let mut next = 0;
    while let Some(children) = placed.get(next).map(|parent| &branch(parent.node).children) {
        placed[next].cut = children.len() > most - placed.len();
        let shown = children.iter().take(most - placed.len());
        placed.extend(shown.map(|&node| PlacedNode {
            node,
            rect: Rect::default(),
            parent: Some(next),
            cut: false,
        }));
        next += 1;
    }
    let own = |node: u32| (width(&branch(node).label) * FONT_SIZE + 14.0).max(HEIGHT);
    let noted = |node: u32| {
        own(node).max(
            branch(node)
                .note
                .as_ref()
                .map_or(0.0, |note| width(&note.0) * NOTE_SIZE),
        ) + 10.0
    };
    // The width of each subtree, and of its children together.
    let mut spans = vec![(0.0_f32, 0.0); placed.len()];
    for (index, node) in placed.iter().enumerate().rev() {
        spans[index].0 = noted(node.node).max(spans[index].1);
        node.parent
            .into_iter()
            .for_each(|parent| spans[parent].1 += spans[index].0);
    }
    let level = if tree.nodes.iter().any(|node| node.note.is_some()) {
        64.0
    } else {
        46.0
    };
    let mut free = vec![0.0; placed.len()];
    for index in 0..placed.len() {
        let (span, parent) = (spans[index].0, placed[index].parent);
        let left = parent.map_or(0.0, |parent| free[parent]);
        parent.into_iter().for_each(|parent| free[parent] += span);
        free[index] = left + (span - spans[index].1) / 2.0;
        let y = parent.map_or(0.0, |parent| placed[parent].rect.center().y + level);
        placed[index].rect = Rect::around(
            Point::new(left + span / 2.0, y),
            Point::new(own(placed[index].node), HEIGHT),
        );
    }
    let bottom = placed
        .iter()
        .map(|node| node.rect.max.y)
        .fold(0.0, f32::max)
        + level
        - 46.0;
    (
        placed,
        Rect {
            min: Point::new(0.0, -HEIGHT / 2.0),
            max: Point::new(spans[0].0, bottom),
        }
        .grown(6.0),
    )
}
