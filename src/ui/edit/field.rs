//! The small text field that opens on a state or an arrow.

use crate::app::canvas::{Command, Field, Input};
use crate::document::Point;
use crate::ui::dom::sometimes;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub at: Point,
    pub text: AttrValue,
    pub field: Option<Field>,
    pub input: Callback<Input>,
}

#[component]
pub fn TextField(
    Props {
        at,
        text,
        field,
        input,
    }: &Props,
) -> Html {
    let (name, is_label) = match field {
        Some(Field::Label(..)) => ("Label", true),
        Some(Field::Note(_)) => ("Note", false),
        _ => ("State name", false),
    };
    let node = use_node_ref();
    use_effect_with((node.clone(), text.clone()), |(node, text)| {
        if let Some(field) = node.cast::<HtmlInputElement>() {
            field.set_value(text);
            field.focus().ok();
            field.select();
        }
    });
    let typed = {
        let node = node.clone();
        move || {
            node.cast::<HtmlInputElement>()
                .map(|field| field.value())
                .unwrap_or_default()
        }
    };
    let (submit, leave) = (typed.clone(), typed.clone());
    let onkeydown = sometimes(input, move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Enter" if !event.is_composing() => Some(Input::Submit(submit())),
            "Escape" => Some(Input::Do(Command::Cancel)),
            _ => None,
        }
    });
    // Clicking elsewhere keeps what was typed. Only Enter makes an empty field an ε-move.
    let onblur = sometimes(input, move |_| {
        Some(leave())
            .filter(|text| !text.trim().is_empty())
            .map(Input::Submit)
    });
    let add_epsilon = input.reform(move |event: PointerEvent| {
        event.prevent_default();
        let text = typed();
        Input::Submit(if text.trim().is_empty() {
            text
        } else {
            format!("{},ε", text.trim_end_matches([',', ' ']))
        })
    });
    html! {
        <div class="field" style={format!("left:clamp(80px,{:.0}px,100% - 80px);top:{:.0}px", at.x, at.y)}>
            <input ref={node} aria-label={name} placeholder={is_label.then_some("a, b")}
                spellcheck="false" autocapitalize="off" autocomplete="off" {onkeydown} {onblur} />
            if is_label { <button tabindex="-1" title="Add an ε-move" onpointerdown={add_epsilon}>{"ε"}</button> }
        </div>
    }
}
