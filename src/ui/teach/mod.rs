//! Teach mode: write an exercise, get its link, and grade a class's files.

mod grading;

use super::controls::{button, checkbox, copyable, select_index};
use super::task::{reply, use_task};
use super::{BenchProps, act, dom};
use crate::app::Action;
use crate::app::tasks::Task;
use crate::formats::{self, link};
use crate::grading::exercise::Exercise;
use yew::prelude::*;

pub fn exercise_link(exercise: &Exercise) -> Html {
    html! {
        <>
            {copyable("Exercise link", "Copy link", dom::address(&format!("{}={}", link::EXERCISE, exercise.pack())))}
            <p>{"The page does not show the reference, but it is in the link, and a determined student can dig it out. Use links for practice, and grade handed-in files for marks."}</p>
        </>
    }
}

#[component]
pub fn Teach(BenchProps { bench }: &BenchProps) -> Html {
    let entries = &bench.workspace().entries;
    let references = use_memo(entries.clone(), |entries| {
        entries
            .iter()
            .map(|entry| formats::write(&entry.document, ""))
            .collect::<Vec<_>>()
    });
    let exercise = bench.exercise.clone();
    let has_reference = !exercise.reference.is_empty();
    let vetting = use_task(
        has_reference.then(|| Task::CheckFeasible(exercise.without_wording())),
        reply::<Option<String>>,
    );
    let draft = exercise.clone();
    let change = act(
        bench,
        move |(change, value): (fn(&mut Exercise, String), String)| {
            let mut exercise = draft.clone();
            change(&mut exercise, value);
            Action::Exercise(exercise)
        },
    );
    let typed = |set: fn(&mut Exercise, String)| {
        change.reform(move |event: InputEvent| (set, dom::value(&event)))
    };
    let flag = |label: &'static str, checked: bool, toggle: fn(&mut Exercise, String)| {
        checkbox(
            label,
            checked,
            change.reform(move |_| (toggle, String::new())),
        )
    };
    let (require, chosen) = (
        exercise.require,
        references
            .iter()
            .position(|text| has_reference && *text == exercise.reference),
    );
    let unlisted = if has_reference && chosen.is_none() {
        "The exercise's own"
    } else {
        "Choose one of your automata"
    };
    let labels = [unlisted.to_owned()]
        .into_iter()
        .chain(entries.iter().map(|entry| entry.caption()))
        .collect();
    let choose = change.reform(move |index: usize| {
        let set: fn(&mut Exercise, String) = |exercise, text| exercise.reference = text;
        (
            set,
            index
                .checked_sub(1)
                .map(|index| references[index].clone())
                .unwrap_or_default(),
        )
    });
    html! {
        <main class="teach">
            <section class="panel form" aria-label="Exercise">
                <header>
                    <h2>{"Write an exercise"}</h2>
                    if bench.set_aside.is_some() { {button("‹ Back to your draft", act(bench, |_| Action::Resume))} }
                </header>
                <label>{"Title"}<input value={exercise.title.clone()} oninput={typed(|exercise, text| exercise.title = text)} /></label>
                <label>{"Prompt"}<textarea rows="4" placeholder="Accept the words over {a, b} that…" value={exercise.prompt.clone()} oninput={typed(|exercise, text| exercise.prompt = text)} /></label>
                <label>{"Reference"}{select_index("Reference", labels, chosen.map_or(0, |index| index + 1), &choose)}</label>
                <fieldset class="row">
                    <legend>{"The answer must be"}</legend>
                    {flag("a DFA", require.dfa, |exercise, _| exercise.require.dfa ^= true)}
                    {flag("complete", require.complete, |exercise, _| exercise.require.complete ^= true)}
                    {flag("minimal", require.minimal, |exercise, _| exercise.require.minimal ^= true)}
                    <label>
                        {"at most"}
                        <input type="number" min="1" aria-label="at most so many states" value={require.most_states.map(|most| most.to_string()).unwrap_or_default()}
                            oninput={typed(|exercise, text| exercise.require.most_states = text.parse().ok())} />
                        {"states"}
                    </label>
                </fieldset>
                <p class="hint">{require.describe()}{" A DFA may have missing moves, unless it must be complete."}</p>
                {vetting.status("warning", html!())}
                if let Some(Some(warning)) = vetting.current::<Option<String>>().as_deref() { <p class="warning" role="alert">{warning}</p> }
                if has_reference {
                    {exercise_link(&exercise)}
                } else {
                    <p class="hint">{"The reference is any automaton or expression with the right language. Make one under Edit, and choose it here to get the link."}</p>
                }
            </section>
            <grading::Grading bench={bench.clone()} />
        </main>
    }
}
