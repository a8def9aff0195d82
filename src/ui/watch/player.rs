//! The step's sentence, and the buttons, slider and keys that move through the trace.

use super::Showing;
use crate::ui::dom::{self, comes_from, use_window_event};
use crate::ui::prose::prose;
use crate::wording::grouped;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// Milliseconds for a step at normal speed, which is about the time to read its sentence.
const PACE: f32 = 2400.0;
const SPEEDS: [(f32, &str); 5] = [
    (1.0, "1×"),
    (2.0, "2×"),
    (4.0, "4×"),
    (8.0, "8×"),
    (0.5, "½×"),
];
/// More ticks than this would be a solid bar.
const TICKS: usize = 70;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub showing: Showing,
    /// False while a newer trace is on its way.
    pub ready: bool,
    pub children: Html,
}

#[component]
pub fn Player(
    Props {
        showing,
        ready,
        children,
    }: &Props,
) -> Html {
    let (trace, step, index) = (showing.trace(), &showing.frame.step, showing.frame.index);
    let last = trace.steps.len() as u32 - 1;
    let next_round = trace
        .ticks
        .iter()
        .copied()
        .find(|&tick| tick > index)
        .unwrap_or(last);
    let previous_round = trace
        .ticks
        .iter()
        .copied()
        .rfind(|&tick| tick < index)
        .unwrap_or(0);
    let (playing, speed) = (use_state_eq(|| false), use_state(|| 0));
    {
        let (go, playing) = (showing.go.clone(), playing.clone());
        use_effect_with(
            (*playing, *speed, index, last, *ready, step.sentence.clone()),
            move |&(on, speed, index, last, ready, _)| {
                playing.set(on && index < last && ready);
                let timer = (on && index < last).then(|| {
                    Timeout::new((PACE / SPEEDS[speed].0) as u32, move || go.emit(index + 1))
                });
                || drop(timer)
            },
        );
    }
    let go = {
        let (go, playing) = (showing.go.clone(), playing.setter());
        Callback::from(move |step: u32| {
            playing.set(false);
            go.emit(step.min(last));
        })
    };
    let toggle = {
        let (go, playing) = (showing.go.clone(), playing.clone());
        Callback::from(move |()| {
            if !*playing {
                go.emit(if index == last { 0 } else { index + 1 });
            }
            playing.set(!*playing);
        })
    };
    {
        let (go, toggle) = (go.clone(), toggle.clone());
        use_window_event("keydown", move |event: KeyboardEvent| {
            let typing = comes_from(&event, "input[type=text], select, .pump input");
            match event.key().as_str() {
                _ if event.ctrl_key()
                    || event.meta_key()
                    || event.alt_key()
                    || comes_from(&event, ".sheet, dialog") =>
                {
                    return;
                }
                // A clicker works wherever the focus was left.
                "PageDown" => go.emit(index + 1),
                "PageUp" => go.emit(index.saturating_sub(1)),
                _ if typing => return,
                "ArrowRight" => go.emit(index + 1),
                "ArrowLeft" => go.emit(index.saturating_sub(1)),
                "ArrowDown" => go.emit(next_round),
                "ArrowUp" => go.emit(previous_round),
                "Home" => go.emit(0),
                "End" => go.emit(last),
                " " if !comes_from(&event, "button, input[type=checkbox]") => toggle.emit(()),
                _ => return,
            }
            event.prevent_default();
        });
    }
    let button = |class: &'static str, name: Option<&'static str>, label: String, target: u32| html!(<button {class} aria-label={name} disabled={!ready || target.min(last) == index} onclick={go.reform(move |_| target)}>{label}</button>);
    let share = |step: u32| format!("{:.2}%", 100.0 * step as f32 / last.max(1) as f32);
    let round = if step.numbered {
        format!("Round {} · step", step.round)
    } else {
        "Step".to_owned()
    };
    let (faster, slider) = (speed.clone(), use_node_ref());
    // Set after the render, as a value is clamped to whatever `max` is at that moment.
    use_effect_with((slider.clone(), index, last), |(slider, index, _)| {
        slider
            .cast::<web_sys::HtmlInputElement>()
            .into_iter()
            .for_each(|slider| slider.set_value(&index.to_string()));
    });
    html! {
        <footer class="player">
            <div class="told">
                <p role="status" aria-label="Current step" tabindex="0">{prose(&step.sentence)}</p>
                for offer in step.detours.iter().cloned() {
                    <button onclick={let offer = offer.clone(); showing.detour.reform(move |_| offer.clone())}>{offer.label}</button>
                }
            </div>
            <div class="controls">
                {button("", None, "Start".to_owned(), 0)}
                {button("", Some("Previous step"), "‹ Previous".to_owned(), index.saturating_sub(1))}
                {button("primary next", Some("Next step"), "Next ›".to_owned(), index + 1)}
                {button("round", None, format!("Next {}", trace.round_name), next_round)}
                {button("", None, "End".to_owned(), last)}
                <button class="play" onclick={toggle.reform(|_| ())}>{if *playing { "Pause" } else { "Play" }}</button>
                <button class="speed" title="Speed" aria-label={format!("Speed {}", SPEEDS[*speed].1)} onclick={move |_| faster.set((*faster + 1) % SPEEDS.len())}>
                    {SPEEDS[*speed].1}
                </button>
                <div class="slider">
                    <div class="track">
                        <div class="done" style={format!("width:{}", share(index))} />
                        for &tick in trace.ticks.iter().filter(|_| trace.ticks.len() <= TICKS) { <i style={format!("left:{}", share(tick))} /> }
                    </div>
                    <input ref={slider} type="range" aria-label="Step" min="0" max={last.to_string()}
                        oninput={go.reform(|event: InputEvent| dom::value(&event).parse().unwrap_or(0))} />
                </div>
                <span class="count">{format!("{round} {} of {}", grouped(index as usize), grouped(last as usize))}</span>
                <div class="row lecture">{children.clone()}</div>
            </div>
        </footer>
    }
}
