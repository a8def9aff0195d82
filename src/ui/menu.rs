//! A button that opens a grouped, searchable list.

use super::dom;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Choice {
    pub group: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// What is being chosen.
    pub name: &'static str,
    /// Those of one group stand together.
    pub choices: Vec<Choice>,
    pub choose: Callback<usize>,
}

/// Whether the text has each word of the search. Endings do not count, so "minimization" finds "minimize".
pub fn is_found(search: &str, text: &str) -> bool {
    let text = text.to_lowercase();
    let stem = |word: &str| {
        word.chars()
            .take(word.chars().count().saturating_sub(6).max(6))
            .collect::<String>()
    };
    search
        .to_lowercase()
        .split_whitespace()
        .all(|word| text.contains(&stem(word)))
}

#[component]
pub fn Menu(props: &Props) -> Html {
    // The search text, while the menu is open.
    let search = use_state(|| None::<String>);
    let (button, field) = (use_node_ref(), use_node_ref());
    use_effect_with((search.is_some(), field.clone()), |(_, field)| {
        dom::focus(field)
    });
    let close = {
        let (search, button, choose) = (search.clone(), button.clone(), props.choose.clone());
        Callback::from(move |choice: Option<usize>| {
            search.set(None);
            match choice {
                Some(choice) => choose.emit(choice),
                None => dom::focus(&button),
            }
        })
    };
    let has_query = |text: String| is_found(search.as_deref().unwrap_or_default(), &text);
    let matches = |(_, choice): &(usize, &Choice)| {
        has_query(format!(
            "{} {} {}",
            choice.group, choice.title, choice.summary
        ))
    };
    let found: Vec<_> = props.choices.iter().enumerate().filter(matches).collect();
    let best = found
        .iter()
        .find(|(_, choice)| has_query(choice.title.to_owned()))
        .or(found.first())
        .map(|found| found.0);
    let onkeydown = {
        let close = close.clone();
        move |event: KeyboardEvent| match event.key().as_str() {
            "Escape" => close.emit(None),
            "Enter" if best.is_some() && dom::comes_from(&event, "input") => close.emit(best),
            _ => {}
        }
    };
    let (open, typed) = (search.setter(), search.setter());
    html! {
        <div class="menu">
            <button ref={button} title={props.name} aria-haspopup="dialog" aria-expanded={search.is_some().to_string()}
                onclick={move |_| open.set(Some(String::new()))}>{props.label}</button>
            if let Some(text) = &*search {
                <div class="backdrop" onclick={close.reform(|_| None)} />
                <div class="sheet" role="dialog" aria-label={props.name} {onkeydown}>
                    <input ref={field} type="search" placeholder="Search" aria-label="Search" value={text.clone()}
                        oninput={move |event: InputEvent| typed.set(Some(dom::value(&event)))} />
                    <div class="groups">
                        for group in found.chunk_by(|a, b| a.1.group == b.1.group) {
                            <section>
                                <h2>{group[0].1.group}</h2>
                                for &(index, choice) in group {
                                    <button onclick={close.reform(move |_| Some(index))}>
                                        <b>{choice.title}</b>{" "}<span>{choice.summary}</span>
                                    </button>
                                }
                            </section>
                        }
                        if found.is_empty() { <p>{"Nothing matches."}</p> }
                    </div>
                </div>
            }
        </div>
    }
}
