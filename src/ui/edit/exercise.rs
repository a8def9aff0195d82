//! The exercise that the automaton in the editor is an answer to: its prompt, Check, and the attempts.

use crate::app::Action;
use crate::app::tasks::Task;
use crate::document::workspace::Attempt;
use crate::grading::exercise::Exercise;
use crate::grading::grade::Verdict;
use crate::trace::prose::word;
use crate::ui::controls::button;
use crate::ui::prose::prose;
use crate::ui::task::{reply, use_remarks, use_task};
use crate::ui::{Bench, BenchProps, act};
use crate::wording::count;
use std::rc::Rc;
use yew::prelude::*;

fn findings(bench: &Bench, verdict: &Verdict) -> Html {
    let wrong = |(found, does, should): (&Option<Vec<String>>, &str, &str)| {
        let found = found.clone()?;
        let says = prose(&format!(
            "Your answer {does} {}, which it should {should}.",
            word(&found)
        ));
        let label = format!("Run {}", crate::trace::prose::plain(&word(&found)));
        Some(
            html!(<p class="error"><span>{says}</span>{button(&label, act(bench, move |_| Action::Run(found.clone().into())))}</p>),
        )
    };
    let words = [
        (&verdict.wrongly_accepted, "accepts", "reject"),
        (&verdict.wrongly_rejected, "rejects", "accept"),
    ];
    let language = if words.iter().all(|word| word.0.is_none()) {
        "The language is right. "
    } else {
        ""
    };
    html! {
        <>
            if verdict.is_correct() { <p class="good"><b>{"Correct."}</b>{" Your answer accepts exactly the right words."}</p> }
            <>{for words.into_iter().filter_map(wrong)}</>
            for condition in &verdict.broken { <p class="warning">{language}{condition}</p> }
        </>
    }
}

#[component]
pub fn Assignment(BenchProps { bench }: &BenchProps) -> Html {
    let entry = bench.entry();
    let (packed, attempts) = entry
        .assignment
        .as_ref()
        .map(|known| (known.exercise.clone(), known.attempts.clone()))
        .unwrap_or_default();
    let exercise = use_memo(packed, |packed| Exercise::unpack(packed));
    // The text that was checked. Coming back from a run finds its verdict again.
    let checked = use_state(|| attempts.last().map(|attempt| attempt.text.clone()));
    let fault = use_remarks(vec![entry.text.clone()])
        .iter()
        .any(|remarks| remarks.error.is_some());
    let asked = checked.as_ref() == Some(&entry.text);
    let task = exercise
        .as_ref()
        .clone()
        .ok()
        .filter(|_| asked && !fault && !entry.unread);
    let answer = Rc::new(entry.document.without_places());
    let work = use_task(
        task.map(|exercise| Task::Check(exercise, answer)),
        reply::<Verdict>,
    );
    let (verdict, dispatcher) = (work.current::<Verdict>(), bench.dispatcher());
    use_effect_with(verdict.clone(), move |verdict| {
        verdict
            .iter()
            .for_each(|verdict| dispatcher.dispatch(Action::Attempt(verdict.summary())))
    });
    let exercise = match &*exercise {
        Ok(exercise) => exercise.clone(),
        Err(error) => {
            return html!(<p class="error">{format!("The exercise cannot be opened. {}", error.message)}</p>);
        }
    };
    let (text, handed) = (entry.text.clone(), exercise.clone());
    let attempt = |Attempt { text, verdict }: Attempt| html!(<li><span>{verdict}</span>{button("Restore", act(bench, move |_| Action::Type(text.clone())))}</li>);
    html! {
        <section class="panel exercise" aria-label="Exercise">
            <div class="row">
                <p class="prompt"><b>{&exercise.title}</b>{&exercise.prompt}{" "}<span class="hint">{exercise.require.describe()}</span></p>
                <button class="link" onclick={act(bench, move |_| Action::Grade(handed.clone()))}>{"Grade a class"}</button>
                <button class="primary" disabled={entry.text.trim().is_empty()} onclick={move |_| checked.set(Some(text.clone()))}>{"Check"}</button>
            </div>
            <div class="notes" role="status" aria-label="Verdict">
                if asked && fault { <p class="error">{"The text has an error. Mend that first."}</p> }
                {verdict.map_or_else(|| work.status("warning", html!()), |verdict| findings(bench, &verdict))}
            </div>
            if !attempts.is_empty() {
                <details><summary>{count(attempts.len(), "saved attempt")}</summary><ol reversed=true>{for attempts.into_iter().rev().map(attempt)}</ol></details>
            }
        </section>
    }
}
