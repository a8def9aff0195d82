//! The bar that picks the operation, its inputs and its options, all from the table of operations.

use super::Showing;
use crate::app::Action;
use crate::app::setup::Setup;
use crate::app::view::Mode;
use crate::context::drawn_trace::{Display, Keepable};
use crate::context::options::values::{self, NAMED_FORMULAS};
use crate::context::options::{ALPHABET, Kind, Spec};
use crate::formats::typed::write_names;
use crate::formats::word;
use crate::limits::KEPT_MOVES;
use crate::operations::table::OPERATIONS;
use crate::ui::controls::{Select, checkbox};
use crate::ui::menu::{Choice, Menu};
use crate::ui::{Bench, act, dom};
use crate::wording::grouped;
use serde_json::Value;
use yew::prelude::*;

const OWN_FORMULA: &str = "a formula";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Bench,
    /// What stands at its far end.
    pub children: Html,
}

#[component]
pub fn Bar(Props { bench, children }: &Props) -> Html {
    let (setup, operation) = (&bench.view.setup, bench.view.setup.operation());
    let listed = || {
        OPERATIONS
            .iter()
            .filter_map(|operation| Some((operation, operation.group?)))
    };
    let choices: Vec<_> = listed()
        .map(|(operation, group)| Choice {
            group: group.heading(),
            title: operation.title,
            summary: operation.summary,
        })
        .collect();
    let choose = set(bench, move |setup, index: usize| {
        setup.with_operation(
            listed()
                .nth(index)
                .map_or("", |(operation, _)| operation.id),
        )
    });
    let practising = bench.view.mode == Mode::Practise;
    let options = operation
        .options()
        .iter()
        .filter(|spec| !practising || spec.in_practice);
    let next_input = setup.next_input(bench.workspace(), &bench.view.current);
    html! {
        <div class="bar">
            if let Some(origin) = bench.origins.last() {
                <button class="primary" onclick={act(bench, |_| Action::Return)}>{format!("‹ Back to {}", origin.operation().title)}</button>
            }
            if bench.entry().assignment.is_some() && setup.inputs.contains(&bench.view.current) {
                <button class="primary" onclick={act(bench, |_| Action::Mode(Mode::Edit))}>{"‹ Back to the exercise"}</button>
            }
            if practising {
                <Select name="What to practise" choices={drills()} value={operation.id}
                    choose={set(bench, |setup, op: String| setup.with_operation(&op))} />
            } else {
                <Menu label={operation.title} name="Operation" {choices} {choose} />
            }
            for index in 0..setup.inputs.len() { {input(bench, index)} }
            if setup.inputs.len() > *operation.inputs.start() {
                <button aria-label="Remove the last input" title="Remove the last input"
                    onclick={set(bench, |setup, _| Setup { inputs: setup.inputs[..setup.inputs.len() - 1].to_vec(), ..setup.clone() })}>{"−"}</button>
            }
            if setup.inputs.len() < *operation.inputs.end() {
                <button aria-label="Add an input" title="Add an input"
                    onclick={set(bench, move |setup, _| Setup { inputs: [&setup.inputs[..], std::slice::from_ref(&next_input)].concat(), ..setup.clone() })}>{"+"}</button>
            }
            for spec in options.chain(setup.options.contains_key(ALPHABET.key).then_some(&ALPHABET)) { {option(bench, spec)} }
            if !setup.options.contains_key(ALPHABET.key) {
                <button aria-label="Σ+: add symbols to the alphabet" title="Add symbols to the alphabet" onclick={set(bench, |setup, _| setup.with_option(ALPHABET.key, "".into()))}>{"Σ+"}</button>
            }
            <div class="end">{children.clone()}</div>
        </div>
    }
}

/// The id and the title of each operation that can be practised.
fn drills() -> Vec<(String, String)> {
    let titled = OPERATIONS
        .iter()
        .filter_map(|operation| Some((operation.id, operation.practice.as_ref()?.title)));
    titled
        .map(|(id, title)| (id.to_owned(), title.to_owned()))
        .collect()
}

fn set<E>(bench: &Bench, change: impl Fn(&Setup, E) -> Setup + 'static) -> Callback<E> {
    let setup = bench.view.setup.clone();
    act(bench, move |event| Action::Set(change(&setup, event)))
}

fn input(bench: &Bench, index: usize) -> Html {
    let entries = bench
        .workspace()
        .entries
        .iter()
        .map(|entry| (entry.letter.clone(), entry.caption()));
    html! {
        <label>
            if index > 0 { <span>{"and"}</span> }
            <Select name={format!("Input {}", index + 1)} choices={entries.collect::<Vec<_>>()} value={bench.view.setup.inputs[index].clone()}
                choose={set(bench, move |setup, letter| setup.with_input(index, letter))} />
        </label>
    }
}

fn option(bench: &Bench, spec: &'static Spec) -> Html {
    let setup = &bench.view.setup;
    let value = setup.options.get(spec.key);
    let text = value.and_then(Value::as_str);
    let change = set(bench, |setup, value: Value| {
        setup.with_option(spec.key, value)
    });
    let field = |text: String, placeholder: &'static str| {
        html! {
            <input type="text" aria-label={spec.key} value={text} {placeholder} spellcheck="false" autocapitalize="off"
                oninput={change.reform(|event: InputEvent| dom::value(&event).into())} />
        }
    };
    let typed = |join: fn(&[&str]) -> String| match setup.options.get(spec.key) {
        Some(Value::Array(symbols)) => {
            join(&symbols.iter().filter_map(Value::as_str).collect::<Vec<_>>())
        }
        value => value.and_then(Value::as_str).unwrap_or_default().to_owned(),
    };
    let control = match spec.kind {
        Kind::Flag { default } => {
            let checked = value.and_then(values::flag).unwrap_or(default);
            return checkbox(
                spec.label,
                checked,
                change.reform(move |_| (!checked).into()),
            );
        }
        Kind::Choice(choices) => {
            let chosen = text.unwrap_or(choices()[0].value).to_owned();
            let choices: Vec<_> = choices()
                .iter()
                .map(|choice| (choice.value.to_owned(), choice.label.to_owned()))
                .collect();
            html!(<Select name={spec.key} {choices} value={chosen} choose={change.reform(Value::String)} />)
        }
        Kind::Formula => {
            let given = text.unwrap_or(NAMED_FORMULAS[0].name);
            let named = NAMED_FORMULAS.iter().any(|named| named.name == given);
            let letters = setup.letters();
            let written = values::formula(
                value,
                &letters.iter().map(String::as_str).collect::<Vec<_>>(),
            );
            let choices: Vec<_> = NAMED_FORMULAS
                .iter()
                .map(|named| named.name)
                .chain([OWN_FORMULA])
                .map(|name| (name.to_owned(), name.to_owned()))
                .collect();
            let choose = change.reform(move |name: String| {
                if name == OWN_FORMULA {
                    written.clone()
                } else {
                    name
                }
                .into()
            });
            html! {
                <>
                    <Select name="Final states" {choices} value={if named { given.to_owned() } else { OWN_FORMULA.to_owned() }} {choose} />
                    if !named { {field(given.to_owned(), "(A | B) - C")} }
                </>
            }
        }
        Kind::Word => field(typed(|symbols| word::write(symbols)), "ε"),
        Kind::Symbols => field(typed(write_names), "none"),
        Kind::StateNames => field(typed(write_names), "any"),
        Kind::Map { .. } => field(typed(write_names), "a=01, b=ε"),
        Kind::Number { default } => field(
            if value.is_some() {
                typed(write_names)
            } else {
                default.to_string()
            },
            "",
        ),
    };
    html!(<label><span>{spec.label}</span>{control}</label>)
}

pub fn about_result(bench: &Bench, showing: &Showing) -> Html {
    html!(<>{display(bench, showing)}{keep(bench, showing)}</>)
}

/// Each switch is offered only where it would change something.
fn display(bench: &Bench, showing: &Showing) -> Html {
    let display @ Display { hide_trap, letters } = bench.view.display;
    let Display {
        hide_trap: has_trap,
        letters: has_long_names,
    } = showing.drawn.worthwhile;
    html! {
        <>
            if has_trap { {checkbox("Hide trap", hide_trap, act(bench, move |_| Action::Display(Display { hide_trap: !hide_trap, ..display })))} }
            if has_long_names { {checkbox("Short names", letters, act(bench, move |_| Action::Display(Display { letters: !letters, ..display })))} }
        </>
    }
}

fn keep(bench: &Bench, showing: &Showing) -> Html {
    let (drawn, title) = (showing.drawn.clone(), bench.view.setup.title());
    let onclick = act(bench, move |_| match &drawn.result {
        Keepable::Document(document) => Action::Keep {
            title: title.clone(),
            document: document.clone(),
        },
        _ => Action::Notice(Some(format!(
            "The workspace keeps results of up to {} moves. The command line handles larger ones.",
            grouped(KEPT_MOVES)
        ))),
    });
    html! {
        if showing.drawn.result != Keepable::Nothing {
            <button {onclick}>{format!("Keep result as {}", bench.workspace().free_letter())}</button>
        }
    }
}
