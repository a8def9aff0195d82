//! The bar that picks the operation and its inputs, all from the table of operations.

use super::options::option_controls;
use crate::app::Action;
use crate::app::setup::Setup;
use crate::app::view::Mode;
use crate::app::watch::WatchAction;
use crate::context::drawn_trace::{Display, DrawnTrace, Keepable};
use crate::limits::KEPT_MOVES;
use crate::operations::operation::Operation;
use crate::operations::table::OPERATIONS;
use crate::ui::controls::{Select, SelectOption, checkbox};
use crate::ui::menu::{Choice, Menu};
use crate::ui::{Bench, act};
use crate::wording::grouped;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Bench,
    /// What stands at the bar's far end.
    pub children: Html,
}

#[component]
pub fn Bar(Props { bench, children }: &Props) -> Html {
    let inputs = &bench.view.setup.inputs;
    let runs_answer = bench.entry().assignment.is_some() && inputs.contains(&bench.view.current);
    let to_origin = act(bench, |_| WatchAction::ReturnFromDetour);
    let to_editor = act(bench, |_| Action::SwitchMode(Mode::Edit));
    html! {
        <div class="bar">
            if let Some(label) = back_label(bench) {
                <button class="primary" onclick={to_origin}>{label}</button>
            }
            if runs_answer {
                <button class="primary" onclick={to_editor}>{"‹ Back to the exercise"}</button>
            }
            if bench.view.mode == Mode::Practise {
                {drill_select(bench)}
            } else {
                {operation_menu(bench)}
            }
            for index in 0..inputs.len() {
                {input_select(bench, index)}
            }
            {input_buttons(bench)}
            {option_controls(bench)}
            <div class="end">{children.clone()}</div>
        </div>
    }
}

/// The label of the button that returns from a detour, if one is on view.
pub fn back_label(bench: &Bench) -> Option<String> {
    let origin = bench.watch.origins.last()?;
    Some(format!("‹ Back to {}", origin.operation().title))
}

/// Makes a handler that starts the trace of a changed setup.
pub fn set_up<E>(bench: &Bench, change: impl Fn(&Setup, E) -> Setup + 'static) -> Callback<E> {
    let setup = bench.view.setup.clone();
    act(bench, move |event| {
        WatchAction::SetUp(change(&setup, event))
    })
}

/// An operation that belongs to no group is not listed.
fn menu_choice(operation: &Operation) -> Option<Choice> {
    Some(Choice {
        id: operation.id,
        group: operation.group?.heading(),
        title: operation.title,
        summary: operation.summary,
    })
}

fn operation_menu(bench: &Bench) -> Html {
    let label = bench.view.setup.operation().title;
    let choices: Vec<_> = OPERATIONS.iter().copied().filter_map(menu_choice).collect();
    let choose = set_up(bench, |setup, id: &'static str| setup.with_operation(id));
    html!(<Menu {label} name="Operation" {choices} {choose} />)
}

fn drill_select(bench: &Bench) -> Html {
    let mut options = Vec::new();
    for operation in OPERATIONS.iter() {
        if let Some(practice) = &operation.practice {
            options.push(SelectOption::new(operation.id, practice.title));
        }
    }
    let value = bench.view.setup.operation().id;
    let choose = set_up(bench, |setup, id: String| setup.with_operation(&id));
    html!(<Select name="What to practise" {options} {value} {choose} />)
}

fn input_select(bench: &Bench, index: usize) -> Html {
    let entries = bench.workspace().entries.iter();
    let options: Vec<_> = entries
        .map(|entry| SelectOption::new(&entry.letter, entry.caption()))
        .collect();
    let value = bench.view.setup.inputs[index].clone();
    let choose = set_up(bench, move |setup, letter| setup.with_input(index, letter));
    html! {
        <label>
            if index > 0 {
                <span>{"and"}</span>
            }
            <Select name={format!("Input {}", index + 1)} {options} {value} {choose} />
        </label>
    }
}

/// Some operations take any number of inputs within a range.
fn input_buttons(bench: &Bench) -> Html {
    let setup = &bench.view.setup;
    let allowed = &setup.operation().inputs;
    let remove = set_up(bench, |setup, _| setup.without_last_input());
    let next_input = setup.next_input(bench.workspace(), &bench.view.current);
    let add = set_up(bench, move |setup, _| {
        setup.with_added_input(next_input.clone())
    });
    html! {
        <>
            if setup.inputs.len() > *allowed.start() {
                {sign_button("−", "Remove the last input", remove)}
            }
            if setup.inputs.len() < *allowed.end() {
                {sign_button("+", "Add an input", add)}
            }
        </>
    }
}

fn sign_button(sign: &'static str, name: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html!(<button aria-label={name} title={name} {onclick}>{sign}</button>)
}

/// The switches for how the trace is drawn, and the button that keeps its result.
pub fn result_controls(bench: &Bench, drawn: Rc<DrawnTrace>) -> Html {
    let display = bench.view.display;
    let toggle_trap = act(bench, move |_| {
        let hide_trap = !display.hide_trap;
        WatchAction::SetDisplay(Display {
            hide_trap,
            ..display
        })
    });
    let toggle_names = act(bench, move |_| {
        let letters = !display.letters;
        WatchAction::SetDisplay(Display { letters, ..display })
    });
    html! {
        <>
            if drawn.worthwhile.hide_trap {
                {checkbox("Hide trap", display.hide_trap, toggle_trap)}
            }
            if drawn.worthwhile.letters {
                {checkbox("Short names", display.letters, toggle_names)}
            }
            if drawn.result != Keepable::Nothing {
                {keep_button(bench, drawn)}
            }
        </>
    }
}

fn keep_button(bench: &Bench, drawn: Rc<DrawnTrace>) -> Html {
    let title = bench.view.setup.title();
    let onclick = act(bench, move |_| match &drawn.result {
        Keepable::Document(document) => Action::Watch(WatchAction::KeepResult {
            title: title.clone(),
            document: document.clone(),
        }),
        _ => Action::ShowNotice(format!(
            "The workspace keeps results of up to {} moves. The command line handles larger ones.",
            grouped(KEPT_MOVES)
        )),
    });
    let label = format!("Keep result as {}", bench.workspace().free_letter());
    html!(<button {onclick}>{label}</button>)
}
