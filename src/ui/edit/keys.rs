//! The editor's keys. The same table handles them, labels the buttons and fills the shortcut sheet.

use crate::app::canvas::{Command, End};
use crate::document::Point;
use crate::ui::dom::comes_from;
use yew::KeyboardEvent;

#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Canvas(Command),
    Undo,
    Redo,
    Tidy,
    Fit,
    Zoom(f32),
    /// The browser sends an event of its own.
    Clipboard,
}

pub struct Binding {
    /// As `KeyboardEvent::key` has them, with `Ctrl+` for Control or ⌘, and `Shift+`.
    pub keys: &'static [&'static str],
    /// Empty if another row of the sheet covers it.
    pub does: &'static str,
    pub effect: Effect,
}

const fn on(keys: &'static [&'static str], does: &'static str, command: Command) -> Binding {
    Binding {
        keys,
        does,
        effect: Effect::Canvas(command),
    }
}

pub static BINDINGS: &[Binding] = &[
    on(
        &["Tab"],
        "Go to the next state, arrow or note; with Shift, back",
        Command::Step { forwards: true },
    ),
    on(&["Shift+Tab"], "", Command::Step { forwards: false }),
    on(&["N"], "Add a state", Command::AddState),
    on(
        &["C"],
        "Connect: then Tab to the target, and Enter",
        Command::Connect,
    ),
    on(&["L"], "Add a loop", Command::Loop),
    on(
        &["Enter", "F2"],
        "Rename, or change the label or note",
        Command::Edit,
    ),
    on(&["F"], "Final or not", Command::ToggleFinal),
    on(&["I"], "Initial or not", Command::ToggleInitial),
    on(
        &["ArrowLeft"],
        "Arrow keys move the selection, bend an arrow, or pan",
        Command::Nudge(Point::new(-1.0, 0.0)),
    ),
    on(&["ArrowRight"], "", Command::Nudge(Point::new(1.0, 0.0))),
    on(&["ArrowUp"], "", Command::Nudge(Point::new(0.0, -1.0))),
    on(&["ArrowDown"], "", Command::Nudge(Point::new(0.0, 1.0))),
    on(
        &["R"],
        "Give the arrow another target",
        Command::Retarget(End::Head),
    ),
    on(
        &["Shift+R"],
        "Give the arrow another source",
        Command::Retarget(End::Tail),
    ),
    on(
        &["B"],
        "Let the arrow find its own bend again",
        Command::Straighten,
    ),
    on(&["M"], "Add a note", Command::AddNote),
    on(
        &["S"],
        "Select several: then Tab and Enter",
        Command::Gather,
    ),
    on(&["Ctrl+A"], "Select all", Command::SelectAll),
    Binding {
        keys: &["Ctrl+C", "Ctrl+X", "Ctrl+V"],
        does: "Copy, cut, paste",
        effect: Effect::Clipboard,
    },
    on(&["Delete", "Backspace"], "Delete", Command::Delete),
    on(&["Escape"], "Cancel, or select nothing", Command::Cancel),
    Binding {
        keys: &["Ctrl+Z"],
        does: "Undo",
        effect: Effect::Undo,
    },
    Binding {
        keys: &["Ctrl+Shift+Z", "Ctrl+Y"],
        does: "Redo",
        effect: Effect::Redo,
    },
    Binding {
        keys: &["T"],
        does: "Tidy",
        effect: Effect::Tidy,
    },
    Binding {
        keys: &["0"],
        does: "Fit",
        effect: Effect::Fit,
    },
    Binding {
        keys: &["+", "="],
        does: "Zoom in",
        effect: Effect::Zoom(1.25),
    },
    Binding {
        keys: &["-"],
        does: "Zoom out",
        effect: Effect::Zoom(0.8),
    },
];

pub fn key_for(effect: Effect) -> Option<&'static str> {
    BINDINGS
        .iter()
        .find(|binding| binding.effect == effect)
        .map(|binding| binding.keys[0])
}

/// Undo and redo work everywhere, as the drawing, text and table share one history. The other keys
/// work while the canvas or one of its buttons has the focus, or nothing has.
pub fn effect(event: &KeyboardEvent) -> Option<Effect> {
    let key = event.key();
    let control = if event.ctrl_key() || event.meta_key() {
        "Ctrl+"
    } else {
        ""
    };
    let shift = if event.shift_key() && key.starts_with(char::is_alphabetic) {
        "Shift+"
    } else {
        ""
    };
    let pressed = format!("{control}{shift}{key}");
    let effect = BINDINGS
        .iter()
        .find(|binding| {
            binding
                .keys
                .iter()
                .any(|key| key.eq_ignore_ascii_case(&pressed))
        })?
        .effect;
    let applies = match effect {
        _ if event.alt_key() || comes_from(event, ".field, .sheet, dialog, .words") => false,
        Effect::Undo | Effect::Redo => true,
        Effect::Canvas(Command::Step { .. }) => comes_from(event, ".canvas"),
        _ if key == "Enter" => comes_from(event, ".canvas"),
        _ => comes_from(event, ".board") || !comes_from(event, "#app *"),
    };
    applies.then_some(effect)
}
