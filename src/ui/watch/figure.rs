//! An automaton in its pane: fitted at first, and following the current state once zoomed in.

use super::Showing;
use super::figure_note::note;
use crate::app::watch::Pick;
use crate::diagram::drawing::Drawing;
use crate::diagram::geometry::Rect;
use crate::diagram::scene::{Scene, StateShape};
use crate::document::Point;
use crate::trace::{Item, Panel, Place};
use crate::ui::controls::placeholder;
use crate::ui::dom::window;
use crate::ui::hooks::{reform_some, set_state, toggle, use_reveal, use_viewport};
use crate::ui::scene;
use crate::ui::text::styled;
use yew::prelude::*;

/// The bounds on the room that a figure asks for. However large one drawing is, it must not squeeze
/// the others until they cannot be read.
const SMALLEST_ROOM: Point = Point::new(120.0, 70.0);
const LARGEST_ROOM: Point = Point::new(1100.0, 620.0);
/// A figure that is too large to draw whole asks for this.
const NEIGHBOURHOOD_ROOM: Point = Point::new(900.0, 330.0);
/// Past this many states, the neighbourhood of the current ones is offered in place of the whole.
const CROWDED: usize = 30;
/// Scrolling leaves this many pixels around the current states.
const FOCUS_MARGIN: f32 = 50.0;

pub fn natural_size(showing: &Showing, index: usize) -> Point {
    let size = match &showing.drawn.drawings[index] {
        Some(drawing) => drawing.bounds.size(),
        None => NEIGHBOURHOOD_ROOM,
    };
    let size = size * scale_to_fit(size, LARGEST_ROOM).min(1.0);
    Point::new(size.x.max(SMALLEST_ROOM.x), size.y.max(SMALLEST_ROOM.y))
}

fn scale_to_fit(size: Point, room: Point) -> f32 {
    (room.x / size.x).min(room.y / size.y)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub showing: Showing,
    pub index: usize,
    pub panel: Panel,
}

#[component]
pub fn FigureView(props: &Props) -> Html {
    let showing = &props.showing;
    let index = props.index;
    let room_node = use_node_ref();
    let scroller = use_node_ref();
    let chosen_level = use_state(|| None);
    let room = use_viewport(&room_node).size();
    let wants_nearby = use_state(|| false);

    let figure = &showing.trace().figures[index];
    let whole = showing.drawn.drawings[index].as_ref();
    let is_crowded = whole.is_some_and(|drawing| drawing.states.len() > CROWDED);
    let whole = if is_crowded && *wants_nearby {
        None
    } else {
        whole
    };
    let nearby = use_memo(
        (showing.trace_id(), showing.frame.index, whole.is_none()),
        |_| match whole {
            Some(_) => Drawing::default(),
            None => Drawing::neighbourhood(figure, index, &showing.frame),
        },
    );
    let drawing = whole.unwrap_or(&nearby);
    let shapes = Scene::new(figure, index, drawing, &showing.frame);
    let zoom = Zoom::new(showing, drawing.bounds.size(), room, *chosen_level);
    use_reveal(&scroller, focus_area(&shapes, drawing.bounds, zoom.scale()));

    let class = classes!("figure", zoom.is_zoomed().then_some("zoomed"));
    html! {
        <>
            <header>
                <h2>{&props.panel.title}</h2>
                <span class="note">{styled(&note(showing, index, &props.panel, whole))}</span>
                if is_crowded {
                    {nearby_switch(&wants_nearby)}
                }
                {zoom.buttons(&chosen_level)}
            </header>
            <div ref={room_node} class="room">
                <div ref={scroller} {class} tabindex={zoom.is_zoomed().then_some("0")}>
                    {diagram(props, &shapes, drawing.bounds, zoom.scale())}
                </div>
            </div>
            {scene::in_words(&shapes)}
        </>
    }
}

/// How large a drawing is shown.
struct Zoom {
    /// The scale at which the drawing fits its room.
    fit: f32,
    /// How many times larger than that it is shown.
    level: f32,
    /// Neither fitting nor the button enlarges a drawing that has reached this scale.
    largest: f32,
}

impl Zoom {
    const SMALLEST_SCALE: f32 = 0.01;
    /// Below this scale the names are hard to read, and zooming is offered.
    const HARD_TO_READ: f32 = 0.8;
    /// Zooming in multiplies the level by `STEP`, and goes to a scale of at least `READABLE`.
    const STEP: f32 = 1.4;
    const READABLE: f32 = 0.7;
    /// In a window narrower than this, a figure that fits only below the scale `TOO_SMALL_ON_PHONE`
    /// starts at `PHONE_SCALE`, and scrolls.
    const PHONE_WIDTH: f64 = 560.0;
    const TOO_SMALL_ON_PHONE: f32 = 0.45;
    const PHONE_SCALE: f32 = 0.6;

    fn new(showing: &Showing, size: Point, room: Point, chosen_level: Option<f32>) -> Self {
        let largest = largest_scale(showing);
        let fit = scale_to_fit(size, room)
            .min(largest)
            .max(Self::SMALLEST_SCALE);
        let window_width = window().inner_width().ok().and_then(|width| width.as_f64());
        let is_phone = room.x > 0.0 && window_width.is_some_and(|width| width < Self::PHONE_WIDTH);
        let level = match chosen_level {
            Some(level) => level,
            None if is_phone && fit < Self::TOO_SMALL_ON_PHONE => Self::PHONE_SCALE / fit,
            None => 1.0,
        };
        Self {
            fit,
            level,
            largest,
        }
    }

    fn scale(&self) -> f32 {
        self.fit * self.level
    }

    fn is_zoomed(&self) -> bool {
        self.level > 1.0
    }

    fn buttons(&self, chosen_level: &UseStateHandle<Option<f32>>) -> Html {
        let closer = (self.level * Self::STEP).max(Self::READABLE / self.fit);
        let zoom_in = set_state(chosen_level, move |_| Some(closer));
        let fit = set_state(chosen_level, |_| Some(1.0));
        let is_largest = self.scale() >= self.largest;
        html! {
            if self.fit < Self::HARD_TO_READ || self.is_zoomed() {
                <div class="tools small">
                    <button disabled={!self.is_zoomed()} onclick={fit}>{"Fit"}</button>
                    <button aria-label="Zoom in" disabled={is_largest} onclick={zoom_in}>
                        {"+"}
                    </button>
                </div>
            }
        }
    }
}

/// A drawing may be larger in a high window, and when it is presented.
fn largest_scale(showing: &Showing) -> f32 {
    const USUAL: f32 = 1.2;
    const PRESENTED: f32 = 1.9;
    match window()
        .inner_height()
        .ok()
        .and_then(|height| height.as_f64())
    {
        Some(_) if showing.presenting => PRESENTED,
        Some(height) => (height as f32 / LARGEST_ROOM.y).max(USUAL),
        None => USUAL,
    }
}

/// The pixels around the states that the step highlights, if it highlights any.
fn focus_area(shapes: &Scene, bounds: Rect, scale: f32) -> Option<Rect> {
    let corners: Vec<Point> = shapes
        .states
        .iter()
        .filter(|state| state.highlights.here || state.highlights.reached)
        .map(|state| state.outline.bounds())
        .flat_map(|rect| [rect.min, rect.max])
        .map(|corner| (corner - bounds.min) * scale)
        .collect();
    (!corners.is_empty()).then(|| Rect::enclosing(corners).grown(FOCUS_MARGIN))
}

fn nearby_switch(wants_nearby: &UseStateHandle<bool>) -> Html {
    html! {
        <div class="tools small">
            <button
                aria-pressed={wants_nearby.to_string()}
                title="Only the current states and their neighbours"
                onclick={toggle(wants_nearby)}
            >
                {"Nearby"}
            </button>
        </div>
    }
}

fn diagram(props: &Props, shapes: &Scene, bounds: Rect, scale: f32) -> Html {
    let showing = &props.showing;
    let index = props.index;
    let figure = &showing.trace().figures[index];
    if figure.nodes.is_empty() {
        return placeholder("No states.");
    }
    if shapes.states.is_empty() {
        return placeholder(&figure.placeholder);
    }
    let to_item = move |node: u32| Item::State(index, node);
    let handlers = scene::Handlers {
        point: showing
            .point
            .reform(move |node: Option<u32>| node.map(to_item)),
        click: on_state_click(props),
    };
    let fresh_states = shapes.states.iter().filter(|state| state.fresh);
    let gliders = fresh_states.flat_map(|state| gliders(showing, index, state, bounds));
    let size = bounds.size() * scale;
    html! {
        <svg
            class={classes!("diagram", (props.panel.place == Place::Result).then_some("growing"))}
            role="img"
            aria-label={format!("Diagram of {}", props.panel.title)}
            viewBox={scene::view_box(bounds)}
            width={format!("{:.0}", size.x)}
            height={format!("{:.0}", size.y)}
        >
            {scene::scene(shapes, Some(&handlers))}
            <g>{for gliders}</g>
        </svg>
    }
}

/// A click on a state answers a question, or picks the state to be handled next, or goes to the
/// step that added it to the result.
fn on_state_click(props: &Props) -> Callback<u32> {
    let showing = &props.showing;
    let index = props.index;
    if let Some(answer) = &showing.answer {
        return answer.reform(move |node| Item::State(index, node));
    }
    if showing.trace().figures[index].has_expressions
        && let Some(picks) = showing.trace().picks.clone()
    {
        let step = showing.frame.index;
        return reform_some(&showing.pick, move |node| {
            let (order, step) = picks.choose(node, step)?;
            Some(Pick {
                option: picks.option.clone(),
                value: order.into(),
                step,
            })
        });
    }
    if props.panel.place != Place::Result {
        return Callback::noop();
    }
    let drawn = showing.drawn.clone();
    let added_at = move |node: u32| drawn.trace.figures[index].nodes[node as usize].visible.from;
    showing.go_to.reform(added_at)
}

/// The members of a merged state, each of which glides to it.
fn gliders(showing: &Showing, index: usize, merged: &StateShape, bounds: Rect) -> Vec<Html> {
    let node = &showing.trace().figures[index].nodes[merged.node as usize];
    if !node.merges {
        return Vec::new();
    }
    let target = merged.outline.center;
    let members = node.links.iter();
    members
        .filter_map(|&member| glider(showing, member, target, bounds))
        .collect()
}

/// A member starts at the same relative place within `bounds` as it has in its own figure.
fn glider(showing: &Showing, member: Item, target: Point, bounds: Rect) -> Option<Html> {
    let Item::State(figure, node) = member else {
        return None;
    };
    let source = showing.drawn.drawings[figure].as_ref()?;
    let outline = source
        .states
        .iter()
        .find(|state| state.node == node)?
        .outline;
    let offset = outline.center - source.bounds.min;
    let x = offset.x * bounds.size().x / source.bounds.size().x;
    let y = offset.y * bounds.size().y / source.bounds.size().y;
    let start = bounds.min + Point::new(x, y);
    Some(html! {
        <g key={node} transform={scene::translate(target)}>
            <g class="state here glider" style={scene::coming_from(start - target)}>
                {scene::ring("body", outline, 0.0)}
                {scene::name(&showing.trace().figures[figure].nodes[node as usize].name)}
            </g>
        </g>
    })
}
