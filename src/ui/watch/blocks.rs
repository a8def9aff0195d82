//! Partitions of states: each block a box around its members.

use super::ShapeProps;
use crate::diagram::geometry::Rect;
use crate::diagram::text::name_width;
use crate::document::Point;
use crate::trace::shapes::Blocks;
use crate::trace::{Item, Trace};
use crate::ui::dom::reveal;
use crate::ui::prose::{highlight_classes, name};
use crate::wording::grouped;
use yew::prelude::*;

/// At most this many rounds, blocks of a round, and members of a block are shown.
const ROWS: usize = 12;
const BLOCKS: usize = 60;
const MEMBERS: usize = 30;

pub fn natural_size(trace: &Trace, index: usize) -> Point {
    let rows = &trace.partitions[index];
    let block = |block: &Vec<Item>| {
        30.0 + block
            .iter()
            .take(MEMBERS)
            .map(|&item| name_width(trace.state_name(item)) * 20.0 + 18.0)
            .sum::<f32>()
    };
    let width: f32 = 80.0
        + rows
            .last()
            .map_or(0.0, |row| row.blocks.iter().take(BLOCKS).map(block).sum());
    let lines =
        (width / 560.0).ceil() * rows.iter().filter(|row| !row.alone).count().clamp(1, ROWS) as f32;
    Point::new(width.clamp(300.0, 560.0), (lines * 50.0).clamp(70.0, 420.0))
}

#[component]
pub fn BlocksView(ShapeProps { showing, index }: &ShapeProps) -> Html {
    let (index, trace, frame, node) = (*index, showing.trace(), &showing.frame, use_node_ref());
    let rows: Vec<_> = trace.partitions[index]
        .iter()
        .enumerate()
        .filter(|(_, row)| row.visible.covers(frame.index))
        .collect();
    let foot = Rect::around(Point::new(0.0, 1e6), Point::default());
    use_effect_with((node.clone(), rows.len()), move |(node, _)| {
        reveal(node, foot)
    });
    let more = |total: usize, shown: usize| html!(if total > shown { <small>{format!("{} more", grouped(total - shown))}</small> });
    let row = |&(number, row): &(usize, &Blocks)| {
        let is_last = rows.last().is_some_and(|last| last.0 == number);
        let member = |&item: &Item| {
            html! {
                <span class={classes!(is_last.then(|| highlight_classes(frame.highlights(item))))} onpointerenter={showing.point.reform(move |_| Some(item))} onpointerleave={showing.point.reform(|_| None)}>
                    {name(trace.state_name(item))}
                </span>
            }
        };
        let block = |(at, block): (usize, &Vec<Item>)| {
            html! {
                <div class={classes!("block", highlight_classes(frame.highlights(Item::Block(index, number as u32, at as u32))))}>
                    if row.alone && !row.label.is_empty() { <small>{name(&format!("{}{at}", row.label))}</small> }
                    <>{for block.iter().take(MEMBERS).map(member)}</>
                    {more(block.len(), MEMBERS)}
                </div>
            }
        };
        html! {
            <div key={number} class="partition">
                if !row.alone { <small>{&row.label}</small> }
                <div><>{for row.blocks.iter().enumerate().take(BLOCKS).map(block)}</>{more(row.blocks.len(), BLOCKS)}</div>
            </div>
        }
    };
    html!(<div ref={node} class="blocks" tabindex="0">{for rows[rows.len().saturating_sub(ROWS)..].iter().map(row)}</div>)
}
