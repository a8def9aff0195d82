//! The word x yⁱ z, with a control for i.

use super::ShapeProps;
use crate::document::Point;
use crate::trace::Detour;
use crate::trace::prose::word;
use crate::ui::dom;
use crate::ui::prose::prose;
use yew::prelude::*;

pub const SIZE: Point = Point::new(520.0, 110.0);
const MOST: usize = 8;

#[component]
pub fn PumpView(ShapeProps { showing, index }: &ShapeProps) -> Html {
    let [x, y, z] = &showing.trace().pumps[*index].parts;
    let times = use_state(|| 2);
    let parts: Vec<_> = [("x", x)]
        .into_iter()
        .chain(std::iter::repeat_n(("y", y), *times))
        .chain([("z", z)])
        .collect();
    let whole: Vec<&String> = parts.iter().flat_map(|part| part.1).collect();
    let options = vec![("word".to_owned(), serde_json::json!(whole).to_string())];
    let run = Detour {
        label: String::new(),
        op: "member".to_owned(),
        inputs: vec![0],
        options,
    };
    let setter = times.setter();
    html! {
        <div class="pump">
            <ol>
                for (name, part) in parts { <li class={classes!((name == "y").then_some("reached"))}>{prose(&word(part))}<small>{name}</small></li> }
            </ol>
            <div>
                <label>
                    {format!("y × {}", *times)}
                    <input type="range" aria-label="Copies of y" min="0" max={MOST.to_string()} value={times.to_string()}
                        oninput={move |event: InputEvent| setter.set(dom::value(&event).parse().unwrap_or(0))} />
                </label>
                <button onclick={showing.detour.reform(move |_| run.clone())}>{"Run this word"}</button>
            </div>
        </div>
    }
}
