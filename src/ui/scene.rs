//! A scene as SVG elements.

use super::prose::highlight_classes;
use crate::diagram::geometry::{Outline, RADIUS, Rect};
use crate::diagram::scene::{
    ArrowShape, PebbleShape, Scene, StateShape, Stroke, curve_path, polygon_path,
};
use crate::diagram::text::{baseline_shifts, note_bounds, placed_note_lines, runs, set_name};
use crate::document::{Note, Point};
use crate::trace::frame::Highlights;
use itertools::Itertools;
use yew::prelude::*;

/// What pointing at a state and clicking it do.
pub struct Handlers {
    pub point: Callback<Option<u32>>,
    pub click: Callback<u32>,
}

pub fn view_box(rect: Rect) -> String {
    format!(
        "{:.1} {:.1} {:.1} {:.1}",
        rect.min.x,
        rect.min.y,
        rect.size().x,
        rect.size().y
    )
}

pub fn translate(point: Point) -> String {
    format!("translate({:.1} {:.1})", point.x, point.y)
}

pub fn scene(scene: &Scene, handlers: Option<&Handlers>) -> Html {
    html! {
        <>
            <g>{for scene.groups.iter().map(group)}</g>
            <g>{for scene.arrows_in_order().map(arrow)}</g>
            <g>{for scene.states.iter().map(|shape| state(shape, handlers))}</g>
            <g>{for scene.pebbles.iter().map(pebble)}</g>
            <g>{for scene.notes.iter().map(note)}</g>
        </>
    }
}

pub fn rect(rect: Rect) -> Html {
    let [x, y, width, height] =
        [rect.min.x, rect.min.y, rect.size().x, rect.size().y].map(|length| format!("{length:.1}"));
    html!(<rect {x} {y} {width} {height} rx="7" />)
}

/// Inline style for an element that comes in from this far away.
pub fn coming_from(offset: Point) -> String {
    format!("--x:{:.0}px;--y:{:.0}px", offset.x, offset.y)
}

fn group((bounds, label, highlights): &(Rect, String, Highlights)) -> Html {
    html!(<g class={classes!("group", highlight_classes(*highlights))}>{rect(*bounds)}<text x="6" y="15" transform={translate(bounds.min)}>{label}</text></g>)
}

/// A pebble that has just dropped carries a plus.
fn pebble(shape: &PebbleShape) -> Html {
    html! {
        <g key={format!("{:?}", (shape.from, shape.at))} class={highlight_classes(shape.highlights)} transform={translate(shape.at)}>
            <g class="slides" style={coming_from(shape.from - shape.at)}>
                <circle class="pebble" r="9" />
                if shape.dropped { <path d="M-4.5 0h9M0-4.5v9" /> }
            </g>
        </g>
    }
}

pub fn stroke(stroke: &Stroke) -> Html {
    html! { <><path class="line" pathLength="1" d={curve_path(stroke.line)} /><path class="head" d={polygon_path(&stroke.head)} /></> }
}

/// A state's outline around the origin, drawn `inset` further in.
pub fn ring(class: &'static str, outline: Outline, inset: f32) -> Html {
    let (radius, half) = (RADIUS - inset, RADIUS - inset + outline.stretch);
    let [x, y, width, height, rx] =
        [-half, -radius, 2.0 * half, 2.0 * radius, radius].map(|length| format!("{length:.1}"));
    html!(<rect {class} {x} {y} {width} {height} {rx} />)
}

pub fn name(name: &str) -> Html {
    let (size, lines) = set_name(name);
    let line = |(line, y): &(String, f32)| {
        let runs = runs(line);
        let run = |(&(run, low), dy): (&(&str, bool), f32)| html!(<tspan class={classes!(low.then_some("sub"))} dy={format!("{dy:.1}")}>{run}</tspan>);
        let spans = runs
            .iter()
            .zip(baseline_shifts(runs.iter().map(|run| run.1), size))
            .map(run);
        html!(<text class={classes!((lines.len() > 1).then_some("two-lines"))} y={format!("{y:.1}")}>{for spans}</text>)
    };
    lines.iter().map(line).collect()
}

fn arrow(shape: &ArrowShape) -> Html {
    let class = classes!(
        "arrow",
        highlight_classes(shape.highlights),
        shape.fresh.then_some("fresh"),
        shape.greyed.then_some("greyed")
    );
    html! {
        <g key={format!("{:?}", shape.ends)} {class}>
            {stroke(&shape.stroke)}
            <text data-label={shape.label.clone()} transform={translate(shape.label_at)} y="4.8">{&shape.label}</text>
        </g>
    }
}

fn state(shape: &StateShape, handlers: Option<&Handlers>) -> Html {
    let &StateShape {
        node,
        outline,
        highlights,
        ..
    } = shape;
    let class = classes!(
        "state",
        highlight_classes(highlights),
        shape.waiting.then_some("waiting"),
        shape.accepting.then_some("final")
    );
    let stretch = outline.stretch;
    html! {
        <g key={node} class={classes!(shape.fresh.then_some("fresh"), shape.greyed.then_some("greyed"))}>
            <g class="arrow">{shape.entry.as_ref().map(stroke)}</g>
            <g transform={translate(outline.center)}>
                if highlights.pointed { {ring("halo", outline, -5.0)} }
                if !shape.badge.is_empty() {
                    <text class="badge" x={(stretch + 14.0).to_string()} y="32">{&shape.badge}</text>
                }
                <g {class} data-state={shape.name.clone()}
                    onpointerenter={handlers.map(|on| on.point.reform(move |_| Some(node)))}
                    onpointerleave={handlers.map(|on| on.point.reform(|_| None))}
                    onclick={handlers.map(|on| on.click.reform(move |_| node))}>
                    {ring("body", outline, 0.0)}
                    if highlights.here && highlights.reached {
                        <path class="half" d={format!("M0-{RADIUS}h{stretch}a{RADIUS} {RADIUS} 0 0 1 0 {}H0", 2.0 * RADIUS)} />
                    }
                    if shape.accepting { {ring("inner", outline, 4.5)} }
                    {name(&shape.name)}
                    // Where we are is underlined as well as blue, here and in the sentence.
                    if highlights.here { <path class="underline" d={format!("M{} 13.5h{}", -stretch - 6.0, 2.0 * stretch + 12.0)} /> }
                </g>
            </g>
        </g>
    }
}

fn note(note: &Note) -> Html {
    let line = |(line, at): (String, Point)| html!(<text transform={translate(at)}>{line}</text>);
    html!(<g class="memo">{rect(note_bounds(note))}<>{for placed_note_lines(note).map(line)}</></g>)
}

/// The scene's states and moves as a list that only a screen reader meets.
pub fn in_words(scene: &Scene) -> Html {
    let names: rustc_hash::FxHashMap<u32, &str> = scene
        .states
        .iter()
        .map(|state| (state.node, state.name.as_str()))
        .collect();
    let leaving = scene.arrows.iter().into_group_map_by(|arrow| arrow.ends.0);
    let state = |state: &StateShape| {
        let facts = [
            (state.entry.is_some(), ", initial"),
            (state.accepting, ", final"),
            (state.waiting, ", waiting"),
            (state.greyed, ", set aside"),
            (state.highlights.here, ", current"),
            (state.highlights.reached, ", just reached"),
        ];
        let moves = leaving
            .get(&state.node)
            .into_iter()
            .flatten()
            .map(|arrow| format!(" On {} to {}.", arrow.label, names[&arrow.ends.1]))
            .join("");
        html!(<li>{format!("State {}{}.{moves}", state.name, facts.iter().filter(|fact| fact.0).map(|fact| fact.1).join(""))}</li>)
    };
    let notes = scene
        .notes
        .iter()
        .map(|note| html!(<li>{format!("Note: {}", note.text)}</li>));
    html!(<ul class="unseen" aria-label="States and moves">{for scene.states.iter().map(state).chain(notes)}</ul>)
}
