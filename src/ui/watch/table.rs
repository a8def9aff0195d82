//! A table that fills in as the trace goes on. Only the rows in view are in the document.

use super::ShapeProps;
use crate::diagram::geometry::Rect;
use crate::diagram::text;
use crate::document::Point;
use crate::trace::Item;
use crate::trace::prose::plain;
use crate::trace::shapes::Table;
use crate::ui::dom::{reveal, use_viewport};
use crate::ui::prose::{highlight_classes, prose};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// As in the style sheet.
const ROW_HEIGHT: f32 = 24.0;
const FONT_SIZE: f32 = 14.0;
/// Of a wider table, the columns around the current one are shown.
const COLUMNS: usize = 40;
/// A table of up to this many rows is in the document whole.
const WHOLE: usize = 64;
const NARROWEST: f32 = 84.0;

/// Room for the finished table, judged by its first rows.
fn widths(table: &Table) -> Vec<f32> {
    let mut widths: Vec<f32> = table
        .columns
        .iter()
        .map(|heading| text::width(&plain(heading)))
        .collect();
    for row in table.rows.iter().take(100).chain(table.rows.last()) {
        widths.resize(widths.len().max(row.cells.len()), 0.0);
        widths
            .iter_mut()
            .zip(&row.cells)
            .for_each(|(width, (cell, _))| *width = width.max(text::width(&plain(cell))));
    }
    widths
        .into_iter()
        .map(|width| (width * FONT_SIZE + 18.0).min(3000.0))
        .collect()
}

pub fn natural_size(table: &Table) -> Point {
    let rows = table.rows.len() + usize::from(!table.columns.is_empty());
    Point::new(
        widths(table).iter().sum::<f32>().clamp(340.0, 700.0),
        rows.clamp(1, 18) as f32 * ROW_HEIGHT + 2.0,
    )
}

#[component]
pub fn TableView(ShapeProps { showing, index }: &ShapeProps) -> Html {
    let (index, frame, table) = (*index, &showing.frame, &showing.trace().tables[*index]);
    let node = use_node_ref();
    let viewport = use_viewport(&node);
    let widths = use_memo(std::rc::Rc::as_ptr(&showing.drawn), |_| widths(table));
    // A short table wraps its long cells, so that its columns stay in view together.
    let (room, wraps) = (viewport.size().x, table.rows.len() <= WHOLE);
    let (short, long): (Vec<f32>, Vec<f32>) = widths.iter().partition(|&&width| width <= NARROWEST);
    let crowded = wraps && widths.iter().sum::<f32>() > room;
    let widest = if crowded {
        ((room - short.iter().sum::<f32>()) / long.len() as f32)
            .floor()
            .max(NARROWEST)
    } else {
        f32::MAX
    };
    let widths: Vec<f32> = widths.iter().map(|width| width.min(widest)).collect();
    let rows: Vec<u32> = (0..table.rows.len() as u32)
        .filter(|&row| table.rows[row as usize].visible.covers(frame.index))
        .collect();

    let place = |item: Item| item.place_in_table(index);
    let pointed = showing
        .pointed
        .iter()
        .flat_map(|&state| showing.trace().links(state))
        .find_map(|&item| place(item));
    let current = frame.focus().filter_map(place).last();
    let first_column = current.map_or(1, |(_, column)| (column + 1).saturating_sub(COLUMNS).max(1));
    let columns: Vec<usize> = [0]
        .into_iter()
        .chain(first_column..widths.len().min(first_column + COLUMNS))
        .take(widths.len())
        .collect();
    let header = if table.columns.is_empty() {
        0.0
    } else {
        ROW_HEIGHT
    };
    let target = pointed.or(current).and_then(|(row, column)| {
        let left: f32 = columns
            .iter()
            .take_while(|&&other| other < column)
            .map(|&other| widths[other])
            .sum();
        Some((
            rows.binary_search(&row).ok()?,
            (left - widths.first()?).max(left + widths.get(column)? - room),
            left + widths[column],
        ))
    });
    use_effect_with(
        (node.clone(), target, viewport.size()),
        move |(node, target, _)| {
            let Some((place, left, right)) = *target else {
                return;
            };
            let drawn = node.cast::<Element>().filter(|_| wraps).and_then(|table| {
                table
                    .query_selector(&format!("tbody tr:nth-child({})", place + 1))
                    .ok()?
            });
            let (top, height) = drawn
                .map(JsCast::unchecked_into::<HtmlElement>)
                .map_or((place as f32 * ROW_HEIGHT + header, ROW_HEIGHT), |row| {
                    (row.offset_top() as f32, row.offset_height() as f32)
                });
            reveal(
                node,
                Rect {
                    min: Point::new(left, top - header),
                    max: Point::new(right, top + height),
                },
            );
        },
    );

    let start = if wraps {
        0
    } else {
        ((viewport.min.y / ROW_HEIGHT) as usize)
            .saturating_sub(8)
            .min(rows.len())
    };
    let end = if wraps {
        rows.len()
    } else {
        ((viewport.max.y / ROW_HEIGHT) as usize + 8).clamp(start, rows.len())
    };
    let row = |&number: &u32| {
        let row = &table.rows[number as usize];
        let cell = |&column: &usize| match row
            .cells
            .get(column)
            .filter(|cell| cell.1 <= frame.index)
        {
            Some(&(ref text, step)) => html! {
                <td class={classes!("filled", highlight_classes(frame.highlights(Item::Cell(index, number, column as u32))))} onclick={showing.click(Item::Cell(index, number, column as u32), Some(step))}>{prose(text)}</td>
            },
            None => html!(<td />),
        };
        let state = row.state;
        html! {
            <tr key={number} class={highlight_classes(frame.highlights(Item::Row(index, number)))}
                onpointerenter={showing.point.reform(move |_| state)} onpointerleave={showing.point.reform(|_| None)}>
                {for columns.iter().map(cell)}
            </tr>
        }
    };
    let padding = format!(
        "padding:{}px 0 {}px",
        start as f32 * ROW_HEIGHT,
        (rows.len() - end) as f32 * ROW_HEIGHT
    );
    html! {
        <div ref={node} class={classes!("rows", wraps.then_some("wraps"), widths.first().filter(|&&first| first < room / 2.0).map(|_| "anchored"))} tabindex="0">
            <table style={format!("min-width:{:.0}px;{padding}", columns.iter().map(|&column| widths[column]).sum::<f32>())}>
                <colgroup>for &column in &columns { <col style={format!("width:{:.0}px", widths[column])} /> }</colgroup>
                if !table.columns.is_empty() {
                    <thead><tr>for &column in &columns { <th>{table.columns.get(column).map(|heading| prose(heading))}</th> }</tr></thead>
                }
                <tbody>{for rows[start..end].iter().map(row)}</tbody>
            </table>
        </div>
    }
}
