//! The triangle of pairs. Cells shrink to fit the pane; past that, only those in view are in the document.

use super::{ShapeProps, Showing};
use crate::algorithms::table_filling::cell;
use crate::automaton::StateId;
use crate::diagram::geometry::Rect;
use crate::diagram::text::{name_width, width};
use crate::document::Point;
use crate::trace::prose::{plain, word};
use crate::trace::{Item, Trace};
use crate::ui::dom::{box_style, reveal, use_viewport};
use crate::ui::prose::{highlight_classes, name, prose};
use yew::prelude::*;

const SMALLEST: Point = Point::new(19.0, 19.0);
const LARGEST: Point = Point::new(84.0, 68.0);
const NAME_SIZE: f32 = 15.0;

fn name_room(trace: &Trace, index: usize) -> f32 {
    let nodes = &trace.figures[trace.triangles[index].figure].nodes;
    (nodes
        .iter()
        .map(|node| name_width(&node.name))
        .fold(0.0, f32::max)
        * NAME_SIZE
        + 12.0)
        .min(130.0)
}

pub fn natural_size(trace: &Trace, index: usize) -> Point {
    let (side, names) = (
        trace.figures[trace.triangles[index].figure]
            .nodes
            .len()
            .max(3) as f32
            - 1.0,
        name_room(trace, index),
    );
    Point::new(
        (names + side * names.clamp(58.0, 84.0)).min(900.0),
        (side * 48.0 + 30.0).min(760.0),
    )
}

#[component]
pub fn TriangleView(ShapeProps { showing, index }: &ShapeProps) -> Html {
    let (index, trace, frame) = (*index, showing.trace(), &showing.frame);
    let figure = trace.triangles[index].figure;
    let (nodes, room, scroller) = (&trace.figures[figure].nodes, use_node_ref(), use_node_ref());
    let (pane, viewport) = (use_viewport(&room).size(), use_viewport(&scroller));
    let (side, names) = (nodes.len().saturating_sub(1), name_room(trace, index));
    let across = ((pane.x - names - 4.0) / side as f32)
        .clamp(SMALLEST.x, LARGEST.x.max(names))
        .floor();
    // Names that are wider than a column stand upright.
    let upright = names - 9.0 > across;
    let foot = if upright { names } else { 26.0 };
    let size = Point::new(
        across,
        ((pane.y - foot - 4.0) / side as f32)
            .clamp(SMALLEST.y, LARGEST.y.min(across))
            .floor(),
    );
    let corner = |column: usize, row: usize| {
        Point::new(names + column as f32 * size.x, row as f32 * size.y + 2.0)
    };
    let whole = corner(side, side) + Point::new(2.0, foot);

    let lit = |item: Item| {
        if let Item::Pair(other, cell) = item {
            (other == index).then_some(cell as usize)
        } else {
            None
        }
    };
    let current = frame.focus().find_map(lit).map(|cell| {
        let row = ((8 * cell + 1).isqrt() - 1) / 2;
        (cell - row * (row + 1) / 2, row)
    });
    let target = current.map(|(column, row)| Rect {
        min: corner(column, row) - Point::new(names, 2.0),
        max: corner(column + 1, row + 1) + Point::new(2.0, foot),
    });
    use_effect_with((scroller.clone(), target), |(scroller, target)| {
        target.iter().for_each(|&target| reveal(scroller, target))
    });

    let in_view = |from: f32, to: f32, step: f32| {
        ((from / step) as usize).saturating_sub(1)..((to / step) as usize + 2).min(side)
    };
    let (columns, rows) = (
        in_view(viewport.min.x, viewport.max.x, size.x),
        in_view(viewport.min.y, viewport.max.y, size.y),
    );
    let heading = |state: usize, class: &'static str, min: Point, size: Point| {
        let class = classes!(
            "heading",
            class,
            highlight_classes(frame.highlights(Item::State(figure, state as u32)))
        );
        html!(<div {class} title={nodes[state].name.clone()} onclick={showing.click(Item::State(figure, state as u32), None)} style={box_style(Rect { min, max: min + size })}><span>{name(&nodes[state].name)}</span></div>)
    };
    let foot_top = (whole.y.min(viewport.max.y) - foot).max(0.0);
    let cells = rows.clone().flat_map(|row| {
        columns
            .clone()
            .filter(move |&column| column <= row)
            .map(move |column| (column, row))
    });
    html! {
        <div ref={room} class="room">
            <div ref={scroller} class="triangle" tabindex="0">
                if side == 0 {
                    <p class="promise">{"One state makes no pair."}</p>
                } else {
                    <div style={format!("width:{:.0}px;height:{:.0}px", whole.x, whole.y)}>
                        <>{for cells.map(|(column, row)| pair(showing, index, column, row + 1, Rect { min: corner(column, row), max: corner(column + 1, row + 1) }))}</>
                        for row in rows { {heading(row + 1, "left", Point::new(viewport.min.x, corner(0, row).y), Point::new(names - 2.0, size.y))} }
                        for column in columns.clone() {
                            {heading(column, if upright { "upright" } else { "foot" }, Point::new(corner(column, 0).x, foot_top + 2.0), Point::new(size.x, foot - 2.0))}
                        }
                    </div>
                }
            </div>
        </div>
    }
}

fn pair(showing: &Showing, index: usize, p: usize, q: usize, rect: Rect) -> Html {
    let (trace, frame, at) = (
        showing.trace(),
        &showing.frame,
        cell(StateId::new(p), StateId::new(q)),
    );
    let (triangle, size) = (&trace.triangles[index], rect.size());
    let nodes = &trace.figures[triangle.figure].nodes;
    let (class, style) = (
        classes!(
            "pair",
            highlight_classes(frame.highlights(Item::Pair(index, at as u32)))
        ),
        box_style(rect),
    );
    let both = format!("{} and {}", nodes[p].name, nodes[q].name);
    let Some(marking) = triangle.cells[at].filter(|marking| marking.step <= frame.index) else {
        let settled = triangle.settled.covers(frame.index);
        let title = format!(
            "{both}: {}",
            if settled { "equivalent" } else { "not marked" }
        );
        return html!(<div key={at} {class} {style} {title} onclick={showing.click(Item::Pair(index, at as u32), None)}>if settled { <span class="same">{"≡"}</span> }</div>);
    };
    let letters = triangle.word(at);
    let (round, word) = (letters.len(), word(&letters));
    let font = ((size.x - 6.0) / width(&plain(&word)))
        .min(size.y * 0.62)
        .min(19.0);
    html! {
        <div key={at} class={classes!(class, "marked")} {style} title={format!("{both}: told apart by {} in round {round}", plain(&word))}
            onclick={showing.click(Item::Pair(index, at as u32), Some(marking.step))}>
            if font >= 10.0 { <span style={format!("font-size:{font:.0}px")}>{prose(&word)}</span> } else { <small>{format!("×{round}")}</small> }
            if size.x >= 50.0 && size.y >= 42.0 { <small>{format!("round {round}")}</small> }
        </div>
    }
}
