//! An automaton in its pane: fitted at first, and following the current state once zoomed in.

use super::Showing;
use crate::diagram::drawing::Drawing;
use crate::diagram::geometry::{Outline, Rect};
use crate::diagram::scene::{Scene, StateShape};
use crate::document::Point;
use crate::trace::frame::describe;
use crate::trace::{Item, Panel, Place, StepRange};
use crate::ui::dom::{reveal, sometimes, use_viewport, window};
use crate::ui::prose::prose;
use crate::ui::scene;
use crate::wording::count;
use std::borrow::Cow;
use yew::prelude::*;

/// Below this scale the names are hard to read, and zooming is offered.
const SMALL: f32 = 0.8;
/// Past this many states, the neighbourhood of the current ones is offered in place of the whole.
const CROWDED: usize = 30;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub showing: Showing,
    pub index: usize,
    pub panel: Panel,
}

pub fn natural_size(showing: &Showing, index: usize) -> Point {
    let size = showing.drawn.drawings[index]
        .as_ref()
        .map_or(Point::new(900.0, 330.0), |drawing| drawing.bounds.size());
    // However large one drawing is, it must not squeeze the others until they cannot be read.
    let size = size * (1100.0 / size.x).min(620.0 / size.y).min(1.0);
    Point::new(size.x.max(120.0), size.y.max(70.0))
}

#[component]
pub fn FigureView(
    Props {
        showing,
        index,
        panel,
    }: &Props,
) -> Html {
    let (index, frame, figure) = (*index, &showing.frame, &showing.trace().figures[*index]);
    let (room, scroller, zoom) = (use_node_ref(), use_node_ref(), use_state(|| None::<f32>));
    let pane = use_viewport(&room).size();
    let (closer, drawn) = (use_state(|| false), showing.drawn.drawings[index].as_ref());
    let is_crowded = drawn.is_some_and(|drawing| drawing.states.len() > CROWDED);
    let whole = drawn.filter(|_| !(is_crowded && *closer));
    let nearby = use_memo(
        (
            std::rc::Rc::as_ptr(&showing.drawn),
            frame.index,
            whole.is_none(),
        ),
        |_| {
            whole
                .is_none()
                .then(|| Drawing::neighbourhood(figure, index, frame))
        },
    );
    let drawing = whole
        .or((*nearby).as_ref())
        .map_or_else(Cow::default, Cow::Borrowed);
    let (scene, bounds) = (Scene::new(figure, index, &drawing, frame), drawing.bounds);

    let largest = window()
        .inner_height()
        .ok()
        .and_then(|height| height.as_f64())
        .map_or(1.2, |height| {
            if showing.presenting {
                1.9
            } else {
                (height as f32 / 620.0).max(1.2)
            }
        });
    let phone = pane.x > 0.0
        && window()
            .inner_width()
            .ok()
            .and_then(|width| width.as_f64())
            .is_some_and(|width| width < 560.0);
    let fit = (pane.x / bounds.size().x)
        .min(pane.y / bounds.size().y)
        .min(largest)
        .max(0.01);
    // On a phone, a wide figure starts large enough to read, and scrolls.
    let level = zoom.unwrap_or(if phone && fit < 0.45 { 0.6 / fit } else { 1.0 });
    let scale = fit * level;
    let lit = scene
        .states
        .iter()
        .filter(|state| state.highlights.here || state.highlights.reached)
        .map(|state| state.outline.bounds());
    let lit: Vec<_> = lit
        .flat_map(|rect| [rect.min, rect.max])
        .map(|point| (point - bounds.min) * scale)
        .collect();
    use_effect_with(
        (
            scroller.clone(),
            (!lit.is_empty()).then(|| Rect::enclosing(lit).grown(50.0)),
        ),
        |(scroller, lit)| lit.iter().for_each(|&lit| reveal(scroller, lit)),
    );

    let handlers = scene::Handlers {
        point: showing
            .point
            .reform(move |node: Option<u32>| node.map(|node| Item::State(index, node))),
        click: match (&showing.touch, &showing.trace().picks) {
            (Some(touch), _) => touch.reform(move |node| Item::State(index, node)),
            (_, Some(picks)) if figure.has_expressions => {
                let (picks, step) = (picks.clone(), frame.index);
                sometimes(&showing.pick, move |node| {
                    picks
                        .choose(node, step)
                        .map(|(order, step)| (picks.option.clone(), order.into(), step))
                })
            }
            _ => {
                let (drawn, grows) = (showing.drawn.clone(), panel.place == Place::Result);
                sometimes(&showing.go, move |node: u32| {
                    grows.then(|| drawn.trace.figures[index].nodes[node as usize].visible.from)
                })
            }
        },
    };
    let zoom_to = |level: f32| {
        let zoom = zoom.setter();
        move |_| zoom.set(Some(level))
    };
    let size = bounds.size() * scale;
    html! {
        <>
            <header>
                <h2>{&panel.title}</h2>
                <span class="note">{prose(&note(showing, index, panel, whole.map(|whole| whole.states.len())))}</span>
                if is_crowded {
                    <div class="tools small">
                        <button aria-pressed={closer.to_string()} title="Only the current states and their neighbours" onclick={move |_| closer.set(!*closer)}>{"Nearby"}</button>
                    </div>
                }
                if fit < SMALL || level > 1.0 {
                    <div class="tools small">
                        <button disabled={level <= 1.0} onclick={zoom_to(1.0)}>{"Fit"}</button>
                        <button aria-label="Zoom in" disabled={scale >= largest} onclick={zoom_to((level * 1.4).max(0.7 / fit))}>{"+"}</button>
                    </div>
                }
            </header>
            <div ref={room} class="room">
                <div ref={scroller} class={classes!("figure", (level > 1.0).then_some("zoomed"))} tabindex={(level > 1.0).then_some("0")}>
                    if scene.states.is_empty() {
                        <p class="promise">{if figure.nodes.is_empty() { "No states." } else { &figure.promise }}</p>
                    } else {
                        <svg class={classes!("diagram", (panel.place == Place::Result).then_some("growing"))} role="img" aria-label={format!("Diagram of {}", panel.title)}
                            viewBox={scene::view_box(bounds)} width={format!("{:.0}", size.x)} height={format!("{:.0}", size.y)}>
                            {scene::scene(&scene, Some(&handlers))}
                            <g>{for scene.states.iter().filter(|state| state.fresh).flat_map(|state| gliders(showing, index, state, bounds))}</g>
                        </svg>
                    }
                </div>
            </div>
            {scene::in_words(&scene)}
        </>
    }
}

/// `drawn` counts the states of the whole drawing, if that is shown.
fn note(showing: &Showing, index: usize, panel: &Panel, drawn: Option<usize>) -> String {
    let (nodes, step) = (&showing.trace().figures[index].nodes, showing.frame.index);
    if let Some(Item::State(figure, state)) = showing
        .pointed
        .filter(|item| matches!(item, Item::State(figure, _) if *figure == index))
    {
        return crate::trace::prose::strong(&describe(showing.trace(), figure, state));
    }
    let mut parts = vec![panel.note.to_string()];
    let present = nodes
        .iter()
        .filter(|node| node.visible.covers(step))
        .count();
    if panel.place == Place::Result && present > 0 && !panel.note_has_size {
        let growing = nodes.iter().any(|node| node.visible.from > step);
        parts.push(count(present, "state") + if growing { " so far" } else { "" });
    }
    if drawn.is_none() {
        parts.push("showing only the current states and their neighbours".to_owned());
    } else if drawn
        < Some(
            nodes
                .iter()
                .filter(|node| node.visible != StepRange::NEVER)
                .count(),
        )
    {
        parts.push("trap hidden".to_owned());
    }
    if nodes.iter().any(|node| node.waiting.covers(step)) {
        parts.push("dashed states are still waiting".to_owned());
    }
    parts.retain(|part| !part.is_empty());
    parts.join(" · ")
}

/// The members of a merged state, each gliding to it from where it stands in its own figure.
fn gliders(showing: &Showing, index: usize, merged: &StateShape, bounds: Rect) -> Vec<Html> {
    let node = &showing.trace().figures[index].nodes[merged.node as usize];
    let glider = |item: &Item| {
        let &Item::State(figure, member) = item else {
            return None;
        };
        let source = showing.drawn.drawings[figure].as_ref()?;
        let Outline { center, stretch } = source
            .states
            .iter()
            .find(|state| state.node == member)?
            .outline;
        let (offset, from, to) = (
            center - source.bounds.min,
            source.bounds.size(),
            bounds.size(),
        );
        let start = bounds.min + Point::new(offset.x * to.x / from.x, offset.y * to.y / from.y)
            - merged.outline.center;
        Some(html! {
            <g key={member} transform={scene::translate(merged.outline.center)}>
                <g class="state here glider" style={scene::coming_from(start)}>
                    {scene::ring("body", Outline { center, stretch }, 0.0)}
                    {scene::name(&showing.trace().figures[figure].nodes[member as usize].name)}
                </g>
            </g>
        })
    };
    node.links
        .iter()
        .filter(|_| node.merges)
        .filter_map(glider)
        .collect()
}
