//! The shortcut sheet, on `?`.

use super::edit::keys::BINDINGS;
use yew::prelude::*;

const WATCHING: [(&[&str], &str); 5] = [
    (&["→", "Page Down"], "Next step"),
    (&["←", "Page Up"], "Previous step"),
    (&["↓", "↑"], "Next round, previous round"),
    (&["Home", "End"], "Start, end"),
    (&["Space"], "Play or pause"),
];
const POINTING: [(&[&str], &str); 6] = [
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
    let section = |title: &str, rows: &mut dyn Iterator<Item = (&[&str], &str)>| {
        let row = |(keys, does): (&[&str], &str)| html!(<><dt>for key in keys { <kbd>{key.replace("ArrowLeft", "← ↑ → ↓")}</kbd> }</dt><dd>{does}</dd></>);
        html!(<section><h3>{title}</h3><dl>{for rows.map(row)}</dl></section>)
    };
    html! {
        <div class="columns" tabindex="0">
            {section("On the canvas", &mut BINDINGS.iter().filter(|binding| !binding.does.is_empty()).map(|binding| (binding.keys, binding.does)))}
            <div>{section("With a pointer", &mut POINTING.into_iter())}{section("Watching", &mut WATCHING.into_iter())}</div>
        </div>
    }
}
