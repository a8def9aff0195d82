//! Edit mode: the workspace's automata, each as a drawing beside its text.

mod board;
mod camera;
mod controls;
mod exercise;
mod expression;
mod field;
pub mod keys;
mod surface;
mod table;
mod text;
mod words;

use super::task::{reply, use_task};
use super::{Bench, BenchProps, act, dom};
use crate::app::Action;
use crate::app::tasks::Task;
use crate::app::view::Mode;
use crate::document::Document;
use crate::document::workspace::Entry;
use board::Board;
use std::rc::Rc;
use text::Text;
use yew::prelude::*;

#[component]
pub fn Edit(BenchProps { bench }: &BenchProps) -> Html {
    let (entry, dispatcher) = (bench.entry(), bench.dispatcher());
    dom::use_window_event("keydown", move |event: KeyboardEvent| {
        let action = match keys::effect(&event) {
            Some(keys::Effect::Undo) => Action::Undo,
            Some(keys::Effect::Redo) => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        dispatcher.dispatch(action);
    });
    let tidying = use_task(bench.tidying.clone().map(Task::Tidy), reply::<Document>);
    let tidied = act(bench, |(before, after): (Rc<Document>, Rc<Document>)| {
        Action::Tidied(before, Document::clone(&after))
    });
    use_effect_with(bench.tidying.clone().zip(tidying.current()), move |done| {
        done.iter().for_each(|done| tidied.emit(done.clone()))
    });
    let wants_table = use_state(|| false);
    let as_table = *wants_table && entry.document.expression.is_none();
    let view = |label: &'static str, table: bool| {
        let choose = wants_table.setter();
        html!(<button class="tab" aria-pressed={(as_table == table).to_string()} onclick={move |_| choose.set(table)}>{label}</button>)
    };
    let tab = |entry: &Rc<Entry>| {
        let letter = entry.letter.clone();
        html! {
            <button class="tab" aria-pressed={(letter == bench.view.current).to_string()} onclick={act(bench, move |_| Action::Select(letter.clone()))}>
                {entry.caption()}
            </button>
        }
    };
    html! {
        <main class="edit">
            <div class="bar">
                <nav aria-label="Automata">{for bench.workspace().entries.iter().map(tab)}</nav>
                <button onclick={act(bench, |_| Action::New(""))}>{"New automaton"}</button>
                <button onclick={act(bench, |_| Action::New("(a+b)*ab"))}>{"New expression"}</button>
                <button class="primary end" onclick={act(bench, |_| Action::Mode(Mode::Watch))}>{"Run a construction ›"}</button>
            </div>
            {tidying.status("notice", html!())}
            if entry.assignment.is_some() { <exercise::Assignment key={entry.letter.clone()} bench={bench.clone()} /> }
            <div class="desk">
                {match &entry.document.expression {
                    Some(written) => expression::expression(bench, written),
                    None => html!(<Board key={entry.letter.clone()} bench={bench.clone()} />),
                }}
                <section key="text" class="panel text">
                    <header>
                        <input class="title" aria-label="Title" placeholder="Title" value={entry.title.clone()}
                            oninput={act(bench, |event: InputEvent| Action::Retitle(dom::value(&event)))} />
                        <button onclick={act(bench, |_| Action::Delete)}>{format!("Delete {}", entry.letter)}</button>
                    </header>
                    if entry.document.expression.is_none() { <div class="tools">{view("Text", false)}{view("Table", true)}</div> }
                    if as_table { <table::Table bench={bench.clone()} /> } else { <Text text={entry.text.clone()} edit={act(bench, Action::Type)} reread={act(bench, Action::Reread)} /> }
                </section>
            </div>
        </main>
    }
}

fn undo_buttons(bench: &Bench) -> Html {
    html! {
        <>
            <button disabled={!bench.history.can_undo()} onclick={act(bench, |_| Action::Undo)}>{"Undo"}</button>
            <button disabled={!bench.history.can_redo()} onclick={act(bench, |_| Action::Redo)}>{"Redo"}</button>
        </>
    }
}
