//! The drawing surface, with its toolbars.

use super::controls::{Controls, use_clipboard, use_keys, use_wheel};
use super::field::TextField;
use super::keys::Effect;
use super::surface::Surface;
use super::words::Words;
use crate::app::canvas::{Canvas, Command, End, Field, Gesture, Hit, Input};
use crate::automaton::Kind;
use crate::diagram::geometry::{Curve, Rect};
use crate::diagram::scene::{Scene, Stroke};
use crate::diagram::text::note_bounds;
use crate::document::State;
use crate::document::named_nfa::NamedNfa;
use crate::limits::{DRAWN_ARROWS, DRAWN_STATES};
use crate::narration::diagnosis::faults;
use crate::trace::figure::summary;
use crate::trace::frame::Frame;
use crate::trace::{Highlight, Item};
use crate::ui::dom::{self, use_viewport};
use crate::ui::prose::prose;
use crate::ui::{BenchProps, scene};
use crate::wording::grouped;
use web_sys::Element;
use yew::prelude::*;

/// Reasons for not being a DFA that are listed.
const FAULTS: usize = 50;

#[component]
pub fn Board(BenchProps { bench }: &BenchProps) -> Html {
    let (entry, node, asking) = (bench.entry(), use_node_ref(), use_state(|| false));
    let screen = use_viewport(&node).size();
    let surface = use_mut_ref(|| Surface::new(entry.document.clone()));
    let controls = Controls {
        surface: surface.clone(),
        node: node.clone(),
        bench: bench.clone(),
        redraw: use_force_update(),
    };
    let about = use_memo((entry.document.clone(), *asking), |(document, asking)| {
        let automaton = NamedNfa::of(document);
        (
            summary(&automaton),
            automaton.nfa.kind(),
            faults(&automaton)
                .take(if *asking { FAULTS } else { 0 })
                .collect::<Vec<_>>(),
        )
    });
    let (summary, kind, faults) = &*about;
    use_keys(&controls);
    use_clipboard(&controls);
    use_wheel(&controls);

    let mut surface = surface.borrow_mut();
    surface.update(&entry.document, bench.refits, screen);
    let (camera, canvas, begun) = (
        surface.camera(),
        &surface.canvas,
        !entry.document.states.is_empty(),
    );
    let cursor = match (canvas.gesture, canvas.hit(canvas.pointer)) {
        _ if surface.space_held => "grab",
        (Gesture::Connecting { .. } | Gesture::Retargeting { .. }, _)
        | (Gesture::Idle, Hit::Rim(_) | Hit::End(..)) => "crosshair",
        (Gesture::Moving { .. }, _) | (_, Hit::State(_) | Hit::Note(_)) => "move",
        (_, Hit::Arrow(..)) => "pointer",
        _ => "default",
    };
    let (press, canvas_node) = (controls.on_pointer(Surface::press), node.clone());
    let onpointerdown = move |event: PointerEvent| {
        // A tap would otherwise take the focus from the field that it opens.
        if event.pointer_type() == "touch" {
            event.prevent_default();
        }
        // First, so that an open field keeps its text.
        dom::focus(&canvas_node);
        canvas_node
            .cast::<Element>()
            .map(|element| element.set_pointer_capture(event.pointer_id()));
        press.emit(event);
    };
    let oncontextmenu = controls.on_pointer(|surface, event: &MouseEvent, pixel| {
        event.prevent_default();
        surface.menu = Some(pixel);
        Some(Input::Point(surface.to_canvas(pixel)))
    });
    let (picture, description) = picture(
        canvas,
        faults.iter().flat_map(|fault| &fault.items).copied(),
    );
    let ask = asking.clone();
    html! {
        <section class="panel board" data-pane="editor" aria-label="Drawing">
            <header>
                <h2>{&entry.letter}</h2>
                <span class="note">if begun { {prose(summary)} }</span>
                if begun && *kind != Kind::Dfa {
                    <button class="link" aria-expanded={asking.to_string()} onclick={move |_| ask.set(!*ask)}>
                        {if *kind == Kind::PartialDfa { "Why is this DFA partial?" } else { "Why is this not a DFA?" }}
                    </button>
                }
                {toolbar(&controls)}
            </header>
            if !faults.is_empty() && begun { <ul class="faults" tabindex="0">for fault in faults { <li>{prose(&fault.sentence)}</li> }</ul> }
            <div class="surface">
                <div ref={node} class="canvas" tabindex="0" role="application" aria-label="Canvas. Tab goes through its parts, and ? lists the keys." style={format!("cursor:{cursor}")}
                    {onpointerdown} {oncontextmenu} onpointermove={controls.on_pointer(Surface::drag)} onpointerup={controls.on_pointer(Surface::release)}
                    onpointercancel={controls.on(|_, _| Some(Input::Do(Command::Cancel)))}
                    ondblclick={controls.on_pointer(|surface, _: &MouseEvent, pixel| (!surface.touching).then(|| Input::DoubleClick(surface.to_canvas(pixel))))}>
                    <svg class="diagram" aria-hidden="true" viewBox={scene::view_box(camera.view(screen))}>{picture}</svg>
                </div>
                {description}
                <p class="unseen" aria-live="polite">{canvas.describe_cursor()}</p>
                if let Some((at, text)) = canvas.field_view() {
                    <TextField key={format!("{:?}", canvas.field)} at={camera.to_screen(at, screen)} {text} field={canvas.field} input={controls.on(|_, input| Some(input))} />
                }
                {footer(&surface, &controls)}
            </div>
            <Words bench={bench.clone()} />
        </section>
    }
}

fn toolbar(controls: &Controls) -> Html {
    let paster = controls.clone();
    html! {
        <div class="tools">
            {controls.button("Add state", None, None, Effect::Canvas(Command::AddState))}
            {controls.button("Note", None, None, Effect::Canvas(Command::AddNote))}
            if controls.bench.clip.is_some() { <button onclick={move |_| paster.paste()}>{"Paste"}</button> }
            {super::undo_buttons(&controls.bench)}
            {controls.button("Tidy", None, None, Effect::Tidy)}
            {controls.button("Fit", None, None, Effect::Fit)}
            {controls.button("−", Some("Zoom out"), None, Effect::Zoom(0.8))}
            {controls.button("+", Some("Zoom in"), None, Effect::Zoom(1.25))}
        </div>
    }
}

/// The selection's toolbar, or else what can be done next.
fn footer(surface: &Surface, controls: &Controls) -> Html {
    let canvas = &surface.canvas;
    let hint = match (&canvas.message, canvas.field) {
        (Some(message), _) => return html!(<p class="footer warning" role="alert">{message}</p>),
        _ if canvas.drawing.is_none() => {
            let (states, arrows) = (grouped(DRAWN_STATES), grouped(DRAWN_ARROWS));
            return html!(<p class="promise">{format!("The canvas draws up to {states} states and {arrows} arrows. Edit this automaton as text; the constructions work as usual.")}</p>);
        }
        (_, Some(Field::Label(..))) => {
            "Symbols such as a, b or 0-9; leave it empty for ε. Enter keeps it, Escape cancels."
        }
        (_, Some(_)) => "Enter keeps it, Escape cancels.",
        _ if canvas.is_choosing() => {
            "Choose the state, or Tab to it and press Enter. The same state makes a loop."
        }
        _ if !canvas.selection.is_empty() || canvas.gathering => {
            return selection_toolbar(surface, controls);
        }
        _ if canvas.preview.states.is_empty() => {
            return html!(<p class="promise">{"Double-click to add a state, or paste an automaton."}</p>);
        }
        _ => {
            "Double-click to add a state or to make one final. Drag from a state's rim to connect it."
        }
    };
    html!(<p class="footer hint">{hint}</p>)
}

/// At the foot of the canvas, or at the pointer as a context menu.
fn selection_toolbar(surface: &Surface, controls: &Controls) -> Html {
    let (canvas, selection, copier) =
        (&surface.canvas, &surface.canvas.selection, controls.clone());
    let all = |flag: fn(&State) -> bool| {
        Some(
            selection
                .states
                .iter()
                .all(|&state| flag(&canvas.preview.states[state])),
        )
    };
    let button = |label: &'static str, pressed: Option<bool>, command: Command| {
        controls.button(label, None, pressed, Effect::Canvas(command))
    };
    let style = surface.menu.map(|at| {
        format!(
            "left:{:.0}px;top:{:.0}px",
            at.x.min(surface.screen.x - 130.0),
            at.y.min(surface.screen.y - 270.0).max(0.0)
        )
    });
    html! {
        <div class={classes!("footer", "tools", surface.menu.map(|_| "context"))} {style} role="toolbar" aria-label="Selection">
            if let Some(ends) = selection.arrow {
                {button("Label", None, Command::Edit)}
                {button("New source", None, Command::Retarget(End::Tail))}
                {button("New target", None, Command::Retarget(End::Head))}
                if canvas.preview.bends.iter().any(|bend| (bend.from, bend.to) == ends) { {button("Reset bend", None, Command::Straighten)} }
            } else {
                if !selection.states.is_empty() {
                    {button("Initial", all(|state| state.initial), Command::ToggleInitial)}
                    {button("Final", all(|state| state.accepting), Command::ToggleFinal)}
                }
                if canvas.only_selected().is_some() && !canvas.gathering {
                    {button("Connect", None, Command::Connect)}
                    {button("Loop", None, Command::Loop)}
                    {button("Rename", None, Command::Edit)}
                } else if selection.states.is_empty() && selection.notes.len() == 1 && !canvas.gathering {
                    {button("Edit note", None, Command::Edit)}
                }
                {button("Several", Some(canvas.gathering), Command::Gather)}
                <button onclick={move |_| drop(copier.copy())}>{"Copy"}</button>
            }
            {button("Delete", None, Command::Delete)}
        </div>
    }
}

/// The SVG's content, and the same in words.
fn picture(canvas: &Canvas, faulty: impl Iterator<Item = Item>) -> (Html, Html) {
    let Some(drawing) = &canvas.drawing else {
        return Default::default();
    };
    let states = canvas
        .selection
        .states
        .iter()
        .map(|&state| (Item::State(0, state as u32), Highlight::Pointed));
    let arrow = canvas
        .selection
        .arrow
        .map(|(from, to)| (Item::Arrow(0, from as u32, to as u32), Highlight::Pointed));
    let target = match if canvas.is_choosing() {
        canvas.hit(canvas.pointer)
    } else {
        canvas.cursor
    } {
        Hit::State(state) | Hit::Rim(state) if canvas.is_choosing() || canvas.gathering => {
            Some((Item::State(0, state as u32), Highlight::Here))
        }
        _ => None,
    };
    let frame = Frame::lit(
        0,
        states
            .chain(arrow)
            .chain(target)
            .chain(faulty.map(|item| (item, Highlight::Reached))),
    );
    let band = |state: usize, outwards: bool| {
        let outline = canvas
            .outline(state)
            .filter(|outline| outline.distance(canvas.pointer) > 14.0)?;
        let line = Curve::line(outline.center, canvas.pointer);
        let rim = line.boundary(0.0, 1.0, |point| outline.distance(point) < 1.0);
        Some(
            html!(<g class="arrow here">{scene::stroke(&Stroke::along(if outwards { line.between(rim, 1.0) } else { line.between(1.0, rim) }))}</g>),
        )
    };
    let overlay = match canvas.gesture {
        Gesture::Connecting { from }
        | Gesture::Retargeting {
            from,
            end: End::Head,
            ..
        } => band(from, true).unwrap_or_default(),
        Gesture::Retargeting { to, .. } => band(to, false).unwrap_or_default(),
        Gesture::Boxing { corner } => {
            html!(<g class="marquee">{scene::rect(Rect::enclosing([corner, canvas.pointer]))}</g>)
        }
        _ => canvas
            .ends()
            .into_iter()
            .map(|end| end.0)
            .chain(canvas.handle())
            .map(|at| html!(<circle class="handle" r="6" transform={scene::translate(at)} />))
            .collect(),
    };
    let selected_notes = canvas
        .selection
        .notes
        .iter()
        .filter_map(|&note| canvas.preview.notes.get(note));
    let shapes = Scene::new(&canvas.figure, 0, drawing, &frame);
    // Each part always takes its slot. Otherwise the states would be rebuilt under a press, which loses its click.
    let picture = html!(<>{scene::scene(&shapes, None)}<g class="marquee">{for selected_notes.map(|note| scene::rect(note_bounds(note)))}</g><g>{overlay}</g></>);
    (picture, scene::in_words(&shapes))
}
