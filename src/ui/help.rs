//! The sheet of keys and gestures, which `?` opens.

use crate::app::canvas::keys::BINDINGS;
use yew::prelude::*;

/// Some keys or gestures, and what they do.
type Shortcut = (&'static [&'static str], &'static str);

const WATCHING: [Shortcut; 5] = [
    (&["→", "Page Down"], "Next step"),
    (&["←", "Page Up"], "Previous step"),
    (&["↓", "↑"], "Next round, previous round"),
    (&["Home", "End"], "Start, end"),
    (&["Space"], "Play or pause"),
];

const POINTING: [Shortcut; 6] = [
    (
        &["Double-click"],
        "Add a state; make a state final; change a label",
    ),
    (&["Drag a rim", "Shift-drag"], "Connect, or loop"),
    (
        &["Drag an arrow"],
        "Bend it; drag a selected arrow's end to move that end",
    ),
    (&["Shift-click", "Drag a box"], "Select several"),
    (&["Wheel", "Pinch"], "Zoom"),
    (
        &["Space-drag"],
        "Pan; on a touch screen, drag the background",
    ),
];

pub fn help() -> Html {
    let editing: Vec<Shortcut> = BINDINGS
        .iter()
        .filter(|binding| !binding.does.is_empty())
        .map(|binding| (binding.keys, binding.does))
        .collect();
    html! {
        <div class="columns" tabindex="0">
            {section("On the canvas", &editing)}
            <div>
                {section("With a pointer", &POINTING)}
                {section("Watching", &WATCHING)}
            </div>
        </div>
    }
}

fn section(title: &str, shortcuts: &[Shortcut]) -> Html {
    html! {
        <section>
            <h3>{title}</h3>
            <dl>
                for &(keys, does) in shortcuts {
                    <dt>{for keys.iter().copied().map(key)}</dt>
                    <dd>{does}</dd>
                }
            </dl>
        </section>
    }
}

/// The row of the left arrow key stands for all four.
fn key(name: &str) -> Html {
    html!(<kbd>{name.replace("ArrowLeft", "← ↑ → ↓")}</kbd>)
}
