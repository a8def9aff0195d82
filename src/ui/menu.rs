//! A button that opens a grouped, searchable list.

use super::controls::search_field;
use super::dom;
use super::hooks::set_state;
use crate::app::search::is_found;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Choice {
    /// What `choose` is sent.
    pub id: &'static str,
    pub group: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// What is being chosen.
    pub name: &'static str,
    /// The choices of one group must stand together.
    pub choices: Vec<Choice>,
    pub choose: Callback<&'static str>,
}

/// Closes the menu, with a choice or without one.
type Close = Callback<Option<Choice>>;

#[component]
pub fn Menu(props: &Props) -> Html {
    // There is a search text for as long as the menu is open.
    let search = use_state(|| None::<String>);
    let button = use_node_ref();
    let field = use_node_ref();
    use_effect_with((search.is_some(), field.clone()), |(_, field)| {
        dom::focus(field)
    });

    let close = close_handler(&search, &button, &props.choose);
    let open = set_state(&search, |_| Some(String::new()));
    let oninput = set_state(&search, |event: InputEvent| Some(dom::value(&event)));
    html! {
        <div class="menu">
            <button
                ref={button}
                title={props.name}
                aria-haspopup="dialog"
                aria-expanded={search.is_some().to_string()}
                onclick={open}
            >
                {props.label}
            </button>
            if let Some(text) = &*search {
                <div class="backdrop" onclick={close.reform(|_| None)} />
                {sheet(props, text, search_field(&field, text, oninput), &close)}
            }
        </div>
    }
}

/// If nothing is chosen, the focus goes back to the button.
fn close_handler(
    search: &UseStateHandle<Option<String>>,
    button: &NodeRef,
    choose: &Callback<&'static str>,
) -> Close {
    let search = search.setter();
    let button = button.clone();
    let choose = choose.clone();
    Callback::from(move |choice: Option<Choice>| {
        search.set(None);
        match choice {
            Some(choice) => choose.emit(choice.id),
            None => dom::focus(&button),
        }
    })
}

fn sheet(props: &Props, search: &str, field: Html, close: &Close) -> Html {
    let mut found = props.choices.clone();
    found.retain(|choice| {
        is_found(
            search,
            &[choice.group, choice.title, choice.summary].join(" "),
        )
    });
    // Enter takes the first choice whose title matches, or else the first that matches at all.
    let by_title = found.iter().find(|choice| is_found(search, choice.title));
    let best = by_title.or(found.first()).copied();
    let onkeydown = {
        let close = close.clone();
        move |event: KeyboardEvent| match event.key().as_str() {
            "Escape" => close.emit(None),
            "Enter" if best.is_some() && dom::comes_from(&event, "input") => close.emit(best),
            _ => {}
        }
    };
    html! {
        <div class="sheet" role="dialog" aria-label={props.name} {onkeydown}>
            {field}
            <div class="groups">
                for choices in found.chunk_by(|a, b| a.group == b.group) {
                    {group(choices, close)}
                }
                if found.is_empty() {
                    <p>{"Nothing matches."}</p>
                }
            </div>
        </div>
    }
}

fn group(choices: &[Choice], close: &Close) -> Html {
    html! {
        <section>
            <h2>{choices[0].group}</h2>
            for &choice in choices {
                <button onclick={close.reform(move |_| Some(choice))}>
                    <b>{choice.title}</b>{" "}<span>{choice.summary}</span>
                </button>
            }
        </section>
    }
}
