//! A word on a tape, with the head at the letter just read.

use super::ShapeProps;
use crate::document::Point;
use crate::trace::Item;
use crate::trace::shapes::Tape;
use crate::ui::dom::use_viewport;
use crate::ui::prose::{highlight_classes, prose};
use yew::prelude::*;

const CELL: f32 = 44.0;

pub fn natural_size(tape: &Tape) -> Point {
    Point::new((tape.letters.len() as f32 * CELL).clamp(520.0, 760.0), 48.0)
}

#[component]
pub fn TapeView(ShapeProps { showing, index }: &ShapeProps) -> Html {
    let (index, frame, letters) = (
        *index,
        &showing.frame,
        &showing.trace().tapes[*index].letters,
    );
    let node = use_node_ref();
    let widest = letters
        .iter()
        .take(200)
        .map(|letter| letter.0.chars().count())
        .max()
        .unwrap_or(0);
    let fits = ((use_viewport(&node).size().x / CELL.max(widest as f32 * 12.0)) as usize)
        .saturating_sub(2)
        .max(3);
    let read = letters.partition_point(|letter| letter.1 <= frame.index);
    let start = read
        .saturating_sub(fits / 2 + 1)
        .min(letters.len().saturating_sub(fits));
    let end = (start + fits).min(letters.len());
    let letter = |at: usize| {
        let step = letters[at].1;
        let class = classes!(
            (at < read).then_some("read"),
            highlight_classes(frame.highlights(Item::Letter(index, at as u32)))
        );
        html!(<li key={at} {class} onclick={showing.go.reform(move |_| step)}>{prose(&letters[at].0)}</li>)
    };
    html! {
        <div ref={node} class="tape">
            if letters.is_empty() { <p class="hint">{"The empty word, ε: there is nothing to read."}</p> }
            if start > 0 { <span>{"…"}</span> }
            <ol>{for (start..end).map(letter)}</ol>
            if end < letters.len() { <span>{"…"}</span> }
        </div>
    }
}
