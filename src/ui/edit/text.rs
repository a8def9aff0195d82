//! The typed text of an automaton, with its error marked at its line.

use crate::ui::controls::{button, warning};
use crate::ui::dom::{self, use_viewport};
use crate::ui::task::use_remarks;
use crate::wording::grouped;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

/// As in the style sheet.
const LINE_HEIGHT: f32 = 22.0;
/// A browser takes seconds to lay out a field with more bytes than this.
const LONG: usize = 150_000;
const PLACEHOLDER: &str =
    "Paste or type, for example:\n\ninitial: p\nfinal: r\np -a,b-> p\np -a-> q\nq -b-> r";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    pub edit: Callback<String>,
    pub reread: Callback<String>,
}

#[component]
pub fn Text(Props { text, edit, reread }: &Props) -> Html {
    let area = use_node_ref();
    let viewport = use_viewport(&area);
    let (remarks, lines) = (
        use_remarks(vec![text.to_string()]),
        use_memo(text.clone(), |text| text.split('\n').count()),
    );
    let error = remarks[0].error.as_ref();
    let faulty = error.and_then(|error| error.1);
    let visible = (viewport.min.y / LINE_HEIGHT) as usize
        ..((viewport.max.y / LINE_HEIGHT) as usize + 1).min(*lines);
    let insisted = use_state(|| false);
    let is_hidden = text.len() > LONG && !*insisted;
    let onpaste = dom::sometimes(edit, |event: Event| {
        let pasted = event
            .unchecked_ref::<ClipboardEvent>()
            .clipboard_data()?
            .get_data("text/plain")
            .ok()
            .filter(|pasted| pasted.len() > LONG)?;
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        event.prevent_default();
        area.set_range_text(&pasted).ok().map(|()| area.value())
    });
    html! {
        <>
            if is_hidden {
                <p class="warning">
                    <span>{format!("The text has {} lines. Showing it may hold the page up for seconds.", grouped(*lines))}</span>
                    {button("Show it", Callback::from(move |_| insisted.set(true)))}
                </p>
            }
            <div class="lines" hidden={is_hidden}>
                <div class="gutter" aria-hidden="true">
                    for line in visible {
                        <div class={classes!((faulty == Some(line + 1)).then_some("faulty"))} style={format!("top:{}px", line as f32 * LINE_HEIGHT - viewport.min.y)}>
                            {line + 1}
                        </div>
                    }
                </div>
                <textarea ref={area} aria-label="Automaton text" aria-invalid={error.is_some().to_string()} aria-describedby="text-notes"
                    wrap="off" spellcheck="false" autocapitalize="off" placeholder={PLACEHOLDER} {onpaste}
                    value={if is_hidden { AttrValue::default() } else { text.clone() }}
                    oninput={edit.reform(|event: InputEvent| dom::value(&event))} />
            </div>
            <div id="text-notes" class="notes" aria-live="polite">
                <>{for remarks[0].warnings.iter().map(|each| warning(each, reread))}</>
                if let Some((message, _)) = error { <p class="error">{message}{" "}<span class="hint">{"The drawing is from before this error."}</span></p> }
            </div>
            <p class="hint">
                {"A move is "}<code>{"p -a,b-> q"}</code>{", "}<code>{"p a q"}</code>{" or "}<code>{"δ(p, a) = {q, r}"}</code>
                {". Write "}<code>{"eps"}</code>{" for ε and "}<code>{"0-9"}</code>{" for a range. One line such as "}<code>{"(a+b)*ab"}</code>{" is an expression. JFLAP, DOT, TikZ and tables can be pasted too."}
            </p>
        </>
    }
}
