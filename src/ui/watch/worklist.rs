//! The worklist, next out first. Entries are placed by a transform, so that they slide.

use super::ShapeProps;
use crate::diagram::text::name_width;
use crate::document::Point;
use crate::trace::Item;
use crate::trace::prose::plain;
use crate::ui::dom::use_viewport;
use crate::ui::prose::{highlight_classes, prose};
use crate::wording::grouped;
use yew::prelude::*;

const LINE_HEIGHT: f32 = 30.0;
const FONT_SIZE: f32 = 14.0;
/// Room for the count of the entries that do not fit.
const COUNT_WIDTH: f32 = 84.0;

#[component]
pub fn WorklistView(ShapeProps { showing, index }: &ShapeProps) -> Html {
    let (index, frame, worklist) = (*index, &showing.frame, &showing.trace().worklists[*index]);
    let node = use_node_ref();
    let room = use_viewport(&node).size().x;
    let lines = if worklist.entries.len() > 10 {
        2.0
    } else {
        1.0
    };
    let waiting = worklist.waiting(frame.index);
    let width = |entry: usize| {
        (name_width(&plain(&worklist.entries[entry].text)) * FONT_SIZE + 20.0).min(room * 0.6)
    };
    // The places of entries of these widths, for as long as they fit.
    let flow = |widths: &mut dyn Iterator<Item = f32>| -> Vec<Point> {
        let place = |next: &mut Point, width: f32| {
            let at = if next.x + width > room {
                Point::new(0.0, next.y + LINE_HEIGHT)
            } else {
                *next
            };
            *next = Point::new(at.x + width + 5.0, at.y);
            (at.y < lines * LINE_HEIGHT).then_some(at)
        };
        widths.scan(Point::default(), place).collect()
    };
    // If not all fit, the last one stays in view, as that is where a queue grows.
    let mut shown: Vec<Option<usize>> = waiting.iter().take(40).copied().map(Some).collect();
    let places = |shown: &[Option<usize>]| {
        flow(&mut shown.iter().map(|entry| entry.map_or(COUNT_WIDTH, width)))
    };
    let mut head = places(&shown).len();
    while head < waiting.len() {
        shown = waiting[..head]
            .iter()
            .copied()
            .map(Some)
            .chain([None, waiting.last().copied()])
            .collect();
        if head == 0 || head + 1 < waiting.len() && places(&shown).len() == shown.len() {
            break;
        }
        head -= 1;
    }
    let chip = |(entry, at): (&Option<usize>, Point)| {
        let style = format!(
            "transform:translate({:.0}px,{:.0}px);width:{:.0}px",
            at.x,
            at.y,
            entry.map_or(COUNT_WIDTH, width)
        );
        let Some(entry) = *entry else {
            return html!(<li key="more" class="more" {style}>{format!("{} more", grouped(waiting.len() - head - 1))}</li>);
        };
        let (state, step) = (
            worklist.entries[entry].state,
            worklist.entries[entry].visible.from,
        );
        html! {
            <li key={entry} class={highlight_classes(frame.highlights(Item::Entry(index, entry as u32)))} {style} onclick={showing.go.reform(move |_| step)}
                onpointerenter={showing.point.reform(move |_| state)} onpointerleave={showing.point.reform(|_| None)}>
                {prose(&worklist.entries[entry].text)}
            </li>
        }
    };
    html! {
        <ol ref={node} class="worklist" style={format!("height:{}px", lines * LINE_HEIGHT)}>
            if waiting.is_empty() { <li class="more">{"empty"}</li> } else { {for shown.iter().zip(places(&shown)).map(chip)} }
        </ol>
    }
}
