//! A syntax tree as SVG.

use super::prose::highlight_classes;
use super::scene::{rect, translate, view_box};
use crate::diagram::tree::{PlacedNode, layout, shown_root};
use crate::document::Point;
use crate::trace::Item;
use crate::trace::frame::Frame;
use crate::trace::shapes::SyntaxTree;
use yew::prelude::*;

pub fn natural_size(tree: &SyntaxTree) -> Point {
    let size = layout(tree, tree.nodes.len() as u32 - 1).1.size();
    Point::new(size.x.clamp(160.0, 900.0), size.y.min(560.0))
}

/// `index` is the tree's place in the lesson whose frame this is.
pub fn tree(tree: &SyntaxTree, index: usize, frame: &Frame) -> Html {
    let (nodes, bounds) = layout(tree, shown_root(tree, index, frame));
    let line = |node: &PlacedNode| {
        let (from, to) = (nodes[node.parent?].rect.center(), node.rect.center());
        Some(
            html!(<path class="twig" d={format!("M{:.0} {:.0}L{:.0} {:.0}", from.x, from.y, to.x, to.y)} />),
        )
    };
    let node = |placed: &PlacedNode| {
        let branch = &tree.nodes[placed.node as usize];
        let note = placed.remark(tree, frame.index);
        html! {
            <g class={classes!("branch", branch.children.is_empty().then_some("leaf"), highlight_classes(frame.highlights(Item::Branch(index, placed.node))))}>
                {rect(placed.rect)}
                <g transform={translate(placed.rect.center())}><text y="5">{&branch.label}</text><text class="remark" y="28">{note}</text></g>
            </g>
        }
    };
    let largest = bounds.size() * 1.3;
    html! {
        <div class="room">
            <div class="figure">
                <svg class="diagram fitted" role="img" aria-label="Syntax tree" viewBox={view_box(bounds)} style={format!("max-width:{:.0}px;max-height:{:.0}px", largest.x, largest.y)}>
                    <g>{for nodes.iter().filter_map(line)}</g>
                    <g>{for nodes.iter().map(node)}</g>
                </svg>
            </div>
        </div>
    }
}
