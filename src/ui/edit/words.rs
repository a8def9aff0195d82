//! Test words, each with its verdict as the automaton stands.

use crate::app::Action;
use crate::app::tasks::Task;
use crate::operations::watch::verdicts;
use crate::ui::dom::sometimes;
use crate::ui::task::{reply, use_task};
use crate::ui::{BenchProps, act};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Moves times letters that can be run between two frames. More is for the worker.
const QUICK: usize = 200_000;

#[component]
pub fn Words(BenchProps { bench }: &BenchProps) -> Html {
    let (entry, field) = (bench.entry(), use_node_ref());
    let document = &entry.document;
    let quick = entry.tests.is_empty()
        || document.expression.is_none()
            && document
                .moves
                .len()
                .saturating_mul(entry.tests.iter().map(|word| word.len() + 50).sum())
                <= QUICK;
    let work = use_task(
        (!quick).then(|| Task::Test(document.clone(), entry.tests.clone())),
        reply::<Vec<Result<bool, String>>>,
    );
    let own = use_memo(
        (document.clone(), entry.tests.clone()),
        |(document, words)| {
            if quick {
                verdicts(document, words)
            } else {
                vec![Err("not yet known".to_owned()); words.len()]
            }
        },
    );
    let verdicts = work.current().unwrap_or(own);
    let word = |(index, (word, verdict)): (usize, (&String, &Result<bool, String>))| {
        let (class, sign, says) = match verdict {
            Ok(true) => ("accepted", "✓", "accepted"),
            Ok(false) => ("rejected", "✗", "rejected"),
            Err(error) => ("unknown", "?", error.as_str()),
        };
        let (shown, run, rest) = (
            if word.is_empty() { "ε" } else { word },
            word.clone(),
            [&entry.tests[..index], &entry.tests[index + 1..]].concat(),
        );
        html! {
            <li {class}>
                <button title={format!("{says} · click to step through the run")} onclick={act(bench, move |_| Action::Run(run.as_str().into()))}>
                    <i>{shown}</i><b aria-hidden="true">{sign}</b><span class="unseen">{format!(" {says}")}</span>
                </button>
                <button aria-label={format!("Remove {shown}")} onclick={act(bench, move |_| Action::Test(rest.clone()))}>{"×"}</button>
            </li>
        }
    };
    let (input, words) = (field.clone(), entry.tests.clone());
    let onsubmit = sometimes(&act(bench, Action::Test), move |event: SubmitEvent| {
        event.prevent_default();
        let input = input.cast::<HtmlInputElement>()?;
        let word = input.value().trim().to_owned();
        input.set_value("");
        (!words.contains(&word)).then(|| [&words[..], &[word]].concat())
    });
    html! {
        <form class="words" {onsubmit}>
            <input ref={field} aria-label="Test word" placeholder="Test a word" spellcheck="false" autocapitalize="off" autocomplete="off" />
            <button title="An empty field tests ε">{"Test"}</button>
            <ul aria-label="Test words" aria-live="polite">{for entry.tests.iter().zip(&*verdicts).enumerate().map(word)}</ul>
        </form>
    }
}
