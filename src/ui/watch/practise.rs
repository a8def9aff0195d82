//! Practise mode: the same stage as a trace has, with a question in place of the player.

use super::bar::Bar;
use super::stage::Stage;
use super::{Showing, use_notes};
use crate::app::Action;
use crate::app::tasks::Task;
use crate::practice::answer::Click;
use crate::practice::{Asking, PracticeView, Remark, Score, Turn};
use crate::trace::Item;
use crate::trace::frame::Frame;
use crate::trace::text::Text;
use crate::ui::controls::{button, select_index};
use crate::ui::prose::prose;
use crate::ui::task::{reply, use_task};
use crate::ui::{BenchProps, act, dom};
use crate::wording::count;
use itertools::Itertools;
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Seeds are below this, so that one can be read out in a lecture.
const SEEDS: f64 = 10_000.0;

/// On a touch screen, that would bring up the keyboard over the diagram.
fn focus_field(field: &NodeRef) {
    if dom::window().navigator().max_touch_points() == 0 {
        dom::focus_unless_elsewhere(field, ".coach, .stage");
    }
}

fn summary(score: &Score) -> Html {
    let total = count(score.at_once + score.helped + score.shown, "question");
    let parts = [
        (score.at_once, "right at once"),
        (score.helped, "right after a hint or a mistake"),
        (score.shown, "done for you"),
    ];
    let parts = parts
        .iter()
        .filter(|part| part.0 > 0)
        .map(|(number, how)| format!("{number} {how}"))
        .join(", ");
    html! {
        <div class="summary" role="group" aria-label="Summary" tabindex="0">
            <p><b>{"Done."}</b>{format!(" Of {total}: {parts}.")}if !score.mistakes.is_empty() { {" What went wrong on the way:"} }</p>
            <ul>for mistake in score.mistakes.iter().unique() { <li>{prose(mistake)}</li> }</ul>
        </div>
    }
}

fn remark(remark: &Option<(Remark, Text)>) -> Html {
    let said = remark.as_ref().map(|(kind, text)| {
        let (class, opening) = match kind {
            Remark::Right => ("good", "✓ Right. "),
            Remark::Wrong => ("error", "✗ Not quite. "),
            Remark::Unclear => ("warning", ""),
            Remark::Hint => ("warning", "Hint: "),
            Remark::Revealed => ("shown", "Done for you. "),
        };
        html!(<p {class}><b>{opening}</b>{prose(text)}</p>)
    });
    html!(<div class="remark" role="status" aria-label="Feedback" tabindex="0">{said}</div>)
}

fn answering(
    asking: &Asking,
    field: &str,
    typed: Callback<String>,
    node: &NodeRef,
    turn: &Callback<Turn>,
) -> Html {
    let input = node.clone();
    let onsubmit = turn.reform(move |event: SubmitEvent| {
        event.prevent_default();
        Turn::Answer(
            input
                .cast::<HtmlInputElement>()
                .map(|input| input.value())
                .unwrap_or_default(),
        )
    });
    let whole = |label: &String| {
        let answer = label.clone();
        button(label, turn.reform(move |_| Turn::Answer(answer.clone())))
    };
    html! {
        <form class="controls" {onsubmit}>
            if let Some(placeholder) = &asking.field {
                <input ref={node} type="text" aria-label="Your answer" placeholder={placeholder.clone()} spellcheck="false" autocapitalize="off" autocomplete="off"
                    value={field.to_owned()} oninput={move |event: InputEvent| typed.emit(dom::value(&event))} />
                <button class="primary">{"Check"}</button>
            }
            <div class="tools answers">{for asking.buttons.iter().map(whole)}</div>
            if asking.open.len() > 1 { {select_index("Question", asking.open.clone(), asking.chosen, &turn.reform(Turn::Choose))} }
            <div class="tools end">
                {button(["Hint", "Another hint", "Show the answer"][asking.hints_given.min(2)], turn.reform(|_| Turn::Hint))}
                {button("Do this one", turn.reform(|_| Turn::DoOne))}
                {button("Do the rest", turn.reform(|_| Turn::DoRest))}
            </div>
        </form>
    }
}

#[component]
pub fn Practise(BenchProps { bench }: &BenchProps) -> Html {
    let work = use_task(
        bench
            .job()
            .map(|job| Task::Practise(job, bench.turns().to_vec())),
        reply::<PracticeView>,
    );
    let (sheet, entered, node, turn) = (
        work.latest::<PracticeView>(),
        use_state(|| (None, String::new())),
        use_node_ref(),
        act(bench, Action::Turn),
    );
    let notes = use_notes(
        bench,
        sheet.as_ref().map(|sheet| {
            sheet
                .drawn
                .warnings
                .iter()
                .map(|warning| html!({ warning }))
                .chain(sheet.preface.iter().map(|step| prose(step)))
                .collect()
        }),
    );
    let (clear, enter, input) = (entered.setter(), entered.setter(), node.clone());
    let question = sheet.as_ref().map(|sheet| {
        (
            sheet.prompt.clone(),
            sheet.score.at_once + sheet.score.helped + sheet.score.shown,
        )
    });
    // What was entered belongs to its question, so the next one appears with an empty field.
    let (field, asked) = (
        if entered.0 == question {
            entered.1.clone()
        } else {
            String::new()
        },
        question.clone(),
    );
    let typed = Callback::from(move |text| enter.set((asked.clone(), text)));
    use_effect_with(bench.turns().is_empty(), move |&anew| {
        if anew {
            clear.set((None, String::new()))
        }
    });
    use_effect_with(question, move |_| focus_field(&input));
    let stage = sheet.clone().map(|sheet| {
        let (trace, clicks) = (&sheet.drawn.trace, sheet.asking.as_ref().map(|asking| asking.clicks.clone()).unwrap_or_default());
        let picked = clicks.iter().filter(|(_, click)| click.is_in(&field)).map(|click| click.0);
        let frame = Rc::new(Frame::new(trace, trace.steps.len() as u32 - 1, None).pointing_at(picked));
        let (field, typed, turn, node) = (field.clone(), typed.clone(), turn.clone(), node.clone());
        let touch = Callback::from(move |item: Item| match clicks.iter().find(|click| click.0 == item).map(|click| &click.1) {
            Some(Click::Submit(answer)) => turn.emit(Turn::Answer(answer.clone())),
            Some(Click::Choose(index)) => turn.emit(Turn::Choose(*index)),
            Some(click) => {
                typed.emit(click.edit(&field));
                focus_field(&node);
            }
            None => {}
        });
        html!(<Stage showing={Showing { touch: Some(touch), ..Showing::still(sheet.drawn.clone(), frame) }} />)
    });
    let new_problem = act(bench, |_| {
        Action::Problem((js_sys::Math::random() * SEEDS) as u32)
    });
    html! {
        <main class="watch practise">
            <Bar bench={bench.clone()}>
                if !bench.turns().is_empty() { {button("Start again", act(bench, |_| Action::StartAgain))} }
                {button("New problem", new_problem.clone())}
            </Bar>
            {notes}
            if let Some(sheet) = sheet {
                {stage}
                <footer class="player coach" aria-busy={(!work.is_current).to_string()}>
                    {remark(&sheet.remark)}
                    <div class="told"><p role="status" aria-label="Question" tabindex="0">{prose(&sheet.prompt)}</p></div>
                    {sheet.asking.as_ref().map_or_else(|| summary(&sheet.score), |asking| answering(asking, &field, typed, &node, &turn))}
                </footer>
            } else {
                {work.status("panel status", button("Try a new problem", new_problem))}
            }
        </main>
    }
}
