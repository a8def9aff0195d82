//! The Venn diagram of two languages.

use super::Showing;
use crate::diagram::venn::{SIZE, Side, Word, layout};
use crate::ui::scene::translate;
use yew::prelude::*;

pub fn venn(showing: &Showing, index: usize) -> Html {
    let (sides, words) = layout(&showing.trace().venns[index], showing.frame.index);
    let side = |(
        Side {
            bounds,
            letter,
            letter_at,
        },
        class,
    ): (Side, &'static str)| {
        let [cx, cy, rx, ry] = [
            bounds.center().x,
            bounds.center().y,
            bounds.size().x / 2.0,
            bounds.size().y / 2.0,
        ]
        .map(|length| format!("{length:.0}"));
        html!(<g {class}><ellipse {cx} {cy} {rx} {ry} /><text transform={translate(letter_at)}>{letter}</text></g>)
    };
    let word = |Word { text, at, fresh }| html!(<text class={classes!("word", fresh.then_some("reached"))} transform={translate(at)}>{text}</text>);
    html! {
        <div class="room">
            <div class="figure">
                <svg class="diagram fitted venn" role="img" aria-label="Venn diagram" viewBox={format!("0 0 {} {}", SIZE.x, SIZE.y)}>
                    {for sides.into_iter().zip(["first", "second"]).map(side).chain(words.map(word))}
                </svg>
            </div>
        </div>
    }
}
