//! The exercise that the automaton in the editor answers: its prompt, Check, and the attempts.

use crate::app::edit::EditAction;
use crate::app::tasks;
use crate::app::teach::TeachAction;
use crate::document::workspace::Attempt;
use crate::grading::exercise::Exercise;
use crate::grading::grade::Verdict;
use crate::trace::text::text;
use crate::ui::controls::button;
use crate::ui::hooks::set_state;
use crate::ui::text::styled;
use crate::ui::worker::{use_remarks, use_task};
use crate::ui::{Bench, BenchProps, act};
use crate::wording::count;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Assignment(BenchProps { bench }: &BenchProps) -> Html {
    let entry = bench.entry();
    let (packed, attempts) = match &entry.assignment {
        Some(assignment) => (assignment.exercise.clone(), &assignment.attempts[..]),
        None => Default::default(),
    };
    let exercise = use_memo(packed, |packed| Exercise::unpack(packed));
    // This starts as the last attempt, so that its verdict is still there after a run of a word.
    let checked_text = use_state(|| attempts.last().map(|attempt| attempt.text.clone()));
    let has_error = use_remarks(vec![entry.text.clone()])[0].error.is_some();

    let is_checked = checked_text.as_ref() == Some(&entry.text);
    let task = match &*exercise {
        Ok(exercise) if is_checked && !has_error && !entry.unread => Some(tasks::Check {
            exercise: exercise.clone(),
            answer: Rc::new(entry.document.without_drawing()),
        }),
        _ => None,
    };
    let outcome = use_check(bench, task);
    let exercise = match &*exercise {
        Ok(exercise) => exercise,
        Err(error) => {
            let message = format!("The exercise cannot be opened. {}", error.message);
            return html!(<p class="error">{message}</p>);
        }
    };
    html! {
        <section class="panel exercise" aria-label="Exercise">
            {prompt(bench, exercise, &checked_text)}
            <div class="notes" role="status" aria-label="Verdict">
                if is_checked && has_error {
                    <p class="error">{"The text has an error. Mend that first."}</p>
                }
                {outcome}
            </div>
            if !attempts.is_empty() {
                {saved_attempts(bench, attempts)}
            }
        </section>
    }
}

/// Has the worker check an answer, and records that as an attempt. Returns what to show.
#[hook]
fn use_check(bench: &Bench, task: Option<tasks::Check>) -> Html {
    let work = use_task(task);
    let record = act(bench, |verdict| EditAction::RecordAttempt { verdict });
    use_effect_with(work.current(), move |verdict| {
        if let Some(verdict) = verdict {
            record.emit(verdict.summary());
        }
    });
    match work.current() {
        Some(verdict) => findings(bench, &verdict),
        None => work.status("warning", html!()),
    }
}

fn prompt(bench: &Bench, exercise: &Exercise, checked: &UseStateHandle<Option<String>>) -> Html {
    let grade = act(bench, {
        let exercise = exercise.clone();
        move |_| TeachAction::Grade(exercise.clone())
    });
    let entry = bench.entry();
    let is_blank = entry.text.trim().is_empty();
    let check = set_state(checked, move |_| Some(entry.text.clone()));
    html! {
        <div class="row">
            <p class="prompt">
                <b>{&exercise.title}</b>
                {&exercise.prompt}
                {" "}
                <span class="hint">{exercise.require.describe()}</span>
            </p>
            <button class="link" onclick={grade}>{"Grade a class"}</button>
            <button class="primary" disabled={is_blank} onclick={check}>{"Check"}</button>
        </div>
    }
}

fn findings(bench: &Bench, verdict: &Verdict) -> Html {
    let mut wrong_words = Vec::new();
    if let Some(word) = &verdict.wrongly_accepted {
        wrong_words.push(wrong_word(bench, verdict, word, "accepts", "reject"));
    }
    if let Some(word) = &verdict.wrongly_rejected {
        wrong_words.push(wrong_word(bench, verdict, word, "rejects", "accept"));
    }
    let praise = if wrong_words.is_empty() {
        "The language is right. "
    } else {
        ""
    };
    html! {
        <>
            if verdict.is_correct() {
                <p class="good">
                    <b>{"Correct."}</b>
                    {" Your answer accepts exactly the right words."}
                </p>
            }
            <>{for wrong_words}</>
            for condition in &verdict.broken {
                <p class="warning">{praise}{condition}</p>
            }
        </>
    }
}

fn wrong_word(
    bench: &Bench,
    verdict: &Verdict,
    symbols: &[String],
    does: &str,
    should: &str,
) -> Html {
    let word = verdict.show(symbols);
    let label = format!("Run {}", word.plain());
    let sentence = text!(
        "Your answer {does} {word}, which it should {should}.",
        does,
        word,
        should
    );
    let symbols = symbols.to_vec();
    let run = act(bench, move |_| EditAction::RunWord(symbols.clone().into()));
    html!(<p class="error"><span>{styled(&sentence)}</span>{button(&label, run)}</p>)
}

fn saved_attempts(bench: &Bench, attempts: &[Attempt]) -> Html {
    let items = attempts.iter().rev().map(|attempt| {
        let text = attempt.text.clone();
        let restore = act(bench, move |_| EditAction::Type(text.clone()));
        html!(<li><span>{&attempt.verdict}</span>{button("Restore", restore)}</li>)
    });
    html! {
        <details>
            <summary>{count(attempts.len(), "saved attempt")}</summary>
            <ol reversed=true>{for items}</ol>
        </details>
    }
}
