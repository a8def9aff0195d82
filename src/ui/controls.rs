//! Small controls that several parts of the page use.

use super::{dom, files};
use crate::export::Format;
use crate::formats::Warning;
use web_sys::{HtmlDialogElement, HtmlSelectElement};
use yew::prelude::*;

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html!(<button type="button" {onclick}>{label}</button>)
}

pub fn checkbox(label: &'static str, checked: bool, onchange: Callback<Event>) -> Html {
    html!(<label><input type="checkbox" {checked} {onchange} /><span>{label}</span></label>)
}

/// With a button for the other reading, which gives `reread` the guess's name.
pub fn warning(warning: &Warning, reread: &Callback<String>) -> Html {
    let other = warning.other.clone().map(|(guess, reading)| {
        button(
            &format!("Read as {reading}"),
            reread.reform(move |_| guess.clone()),
        )
    });
    html!(<p class="warning"><span>{&warning.text}</span>{other}</p>)
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub name: AttrValue,
    /// Values with their labels.
    pub choices: Vec<(String, String)>,
    pub value: AttrValue,
    pub choose: Callback<String>,
}

#[component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (select, value) = (node.clone(), props.value.clone());
    // Once the user has chosen, the `selected` attribute no longer decides what is shown.
    use_effect(move || {
        select
            .cast::<HtmlSelectElement>()
            .into_iter()
            .for_each(|select| select.set_value(&value))
    });
    html! {
        <select ref={node} aria-label={&props.name} onchange={props.choose.reform(|event: Event| dom::value(&event))}>
            for (value, label) in &props.choices { <option value={value.clone()}>{label}</option> }
        </select>
    }
}

/// A `Select` whose values are the places of its labels.
pub fn select_index(
    name: &'static str,
    labels: Vec<String>,
    chosen: usize,
    choose: &Callback<usize>,
) -> Html {
    let choices: Vec<_> = labels
        .into_iter()
        .enumerate()
        .map(|(index, label)| (index.to_string(), label))
        .collect();
    html!(<Select {name} {choices} value={chosen.to_string()} choose={choose.reform(|value: String| value.parse().unwrap_or(0))} />)
}

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub name: &'static str,
    pub close: Callback<()>,
    pub children: Html,
}

/// Open for as long as it is rendered.
#[component]
pub fn Dialog(
    DialogProps {
        name,
        close,
        children,
    }: &DialogProps,
) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        _ = node
            .cast::<HtmlDialogElement>()
            .map(|dialog| dialog.show_modal())
    });
    html! {
        <dialog ref={node} aria-label={*name} onclose={close.reform(|_| ())}>
            <form method="dialog"><h2>{*name}</h2><button>{"Close"}</button></form>
            {children.clone()}
        </dialog>
    }
}

#[derive(PartialEq, Properties)]
pub struct DeliverProps {
    pub label: &'static str,
    pub text: String,
    #[prop_or(Format::Text)]
    pub format: Format,
    /// The file's name. Without one, the text goes to the clipboard.
    #[prop_or_default]
    pub file: Option<String>,
}

/// A button that copies or downloads, and then says how that went.
#[component]
pub fn Deliver(
    DeliverProps {
        label,
        text,
        format,
        file,
    }: &DeliverProps,
) -> Html {
    let outcome = use_state_eq(|| "");
    let (reset, report, content, format, file) = (
        outcome.setter(),
        outcome.setter(),
        text.clone(),
        *format,
        file.clone(),
    );
    use_effect_with((text.clone(), format), move |_| reset.set(""));
    let onclick = Callback::from(move |_| {
        let (report, content, file) = (report.clone(), content.clone(), file.clone());
        wasm_bindgen_futures::spawn_local(async move {
            report.set(match file {
                Some(name) => ["The browser could not make the file.", "Downloaded."]
                    [usize::from(files::save(name, format, content).await)],
                None => ["The browser did not allow copying.", "Copied."]
                    [usize::from(files::copy(format, content).await)],
            });
        });
    });
    html!(<>{button(label, onclick)}<span class="hint" role="status">{*outcome}</span></>)
}

/// A link or a piece of HTML, with a button that copies it.
pub fn copyable(name: &'static str, label: &'static str, text: String) -> Html {
    html! {
        <div class="row">
            <input class="wide" aria-label={name} readonly=true value={text.clone()} onfocus={|event: FocusEvent| event.target_unchecked_into::<web_sys::HtmlInputElement>().select()} />
            <Deliver {label} text={text.clone()} />
            if text.starts_with("file:") {
                <p class="warning">{"This page is a file on this computer. For others, put the address of their Statewalk before the #."}</p>
            }
        </div>
    }
}
