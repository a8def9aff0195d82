//! The fixed geometry of a figure. It is worked out once, for all steps, so nothing moves as they pass.

use super::geometry::{Curve, Outline, Rect};
use super::layout::{self, Arrow, Graph};
use super::route::route;
use super::{labels, text};
use crate::document::Point;
use crate::limits;
use crate::trace::figure::{Figure, Group, Placement};
use crate::trace::frame::Frame;
use crate::trace::{Item, StepRange};
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// States drawn around the current ones when a figure is too large to draw whole.
const NEIGHBOURHOOD: usize = 9;
const SPREADS: [f32; 8] = [1.1, 1.25, 1.45, 1.7, 2.0, 2.5, 3.2, 4.0];
/// A larger drawing is too small on the screen to gain from more room.
const SPREAD_STATES: usize = 32;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub states: Vec<PlacedState>,
    pub arrows: Vec<PlacedArrow>,
    /// A box for each of the figure's groups, with room for its label on top.
    pub groups: Vec<Rect>,
    pub bounds: Rect,
    /// How untidy it is.
    cost: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlacedState {
    pub node: u32,
    pub outline: Outline,
    pub entry: Option<Curve>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlacedArrow {
    pub from: u32,
    pub to: u32,
    /// The figure's edges that this arrow joins.
    pub edges: Vec<u32>,
    pub curve: Curve,
    pub label: Rect,
}

/// Some of a figure's states, with the arrows between them.
pub struct Part {
    nodes: IndexSet<u32>,
    edges: Vec<Vec<u32>>,
    pub graph: Graph,
}

impl Part {
    pub fn new(figure: &Figure, nodes: impl IntoIterator<Item = u32>) -> Self {
        let nodes: IndexSet<u32> = nodes.into_iter().collect();
        let mut arrows: IndexMap<(usize, usize), Vec<u32>> = IndexMap::new();
        for (index, edge) in figure.edges.iter().enumerate() {
            if let Some(ends) = nodes
                .get_index_of(&edge.from)
                .and_then(|from| Some((from, nodes.get_index_of(&edge.to)?)))
            {
                arrows.entry(ends).or_default().push(index as u32);
            }
        }
        let arrow = |(&(from, to), edges): (&(usize, usize), &Vec<u32>)| {
            // The label is at its longest when some edge has just joined it.
            let steps = edges
                .iter()
                .rev()
                .map(|&edge| figure.edges[edge as usize].visible.from)
                .dedup()
                .take(24);
            let sizes = steps.map(|step| text::label_size(&label(figure, edges, step)));
            let bend = figure.bends.iter().find(|bend| {
                (bend.from as u32, bend.to as u32) == (nodes[from], nodes[to])
                    && matches!(figure.placement, Placement::Given(_))
            });
            Arrow {
                from,
                to,
                bend: bend.map(|bend| bend.amount),
                label: sizes.fold(Point::default(), |a, b| if a.x > b.x { a } else { b }),
            }
        };
        let node = |index: usize| &figure.nodes[nodes[index] as usize];
        let graph = Graph {
            stretches: (0..nodes.len())
                .map(|index| text::stretch(&node(index).name))
                .collect(),
            initial: (0..nodes.len())
                .filter(|&index| node(index).initial != StepRange::NEVER)
                .collect(),
            arrows: arrows.iter().map(arrow).collect(),
            hurried: false,
        };
        Self {
            nodes,
            edges: arrows.into_values().collect(),
            graph,
        }
    }

    /// `None` past the limit on what is drawn at once.
    pub fn whole(figure: &Figure, hide_trap: bool) -> Option<Self> {
        let nodes = (0..)
            .zip(&figure.nodes)
            .filter(|(_, node)| node.visible != StepRange::NEVER && !(hide_trap && node.trap))
            .map(|(index, _)| index);
        let part =
            (figure.nodes.len() <= limits::DRAWN_STATES).then(|| Self::new(figure, nodes))?;
        (part.graph.arrows.len() <= limits::DRAWN_ARROWS).then_some(part)
    }

    fn keep_arrows(&mut self, keep: impl Fn(&[u32]) -> bool) {
        let arrows = std::mem::take(&mut self.graph.arrows)
            .into_iter()
            .zip(std::mem::take(&mut self.edges));
        (self.graph.arrows, self.edges) = arrows.filter(|(_, edges)| keep(edges)).unzip();
    }

    fn pick<T: Copy>(&self, all: &[T]) -> Vec<T> {
        self.nodes.iter().map(|&node| all[node as usize]).collect()
    }

    pub fn draw(&self, placement: &Placement) -> Drawing {
        let free = || self.draw_free();
        match placement {
            Placement::Free => free(),
            Placement::Given(points) => self.draw_at(&self.pick(points)),
            Placement::Grid(places) if self.nodes.len() <= 36 => {
                let (grid, free) = (
                    self.draw_at(&layout::grid(&self.graph, &self.pick(places))),
                    free(),
                );
                let tidy = grid.cost <= free.cost * 1.5 + self.graph.arrows.len() as f32 * 0.9;
                if tidy && grid.scale() >= free.scale().min(1.0) * 0.72 {
                    grid
                } else {
                    free
                }
            }
            Placement::Lattice(places) => self.draw_at(&layout::lattice(&self.pick(places))),
            Placement::Grid(_) => free(),
        }
    }

    /// Spreads the states further apart for as long as something touches, within reason.
    pub fn draw_free(&self) -> Drawing {
        let centers = layout::layout(&self.graph);
        let mut drawing = self.draw_at(&centers);
        for spread in SPREADS
            .into_iter()
            .take_while(|_| self.nodes.len() <= SPREAD_STATES)
        {
            if drawing.faults() == 0 {
                break;
            }
            drawing = self.draw_at(&centers.iter().map(|&center| center * spread).collect_vec());
        }
        // Running one way is easier to follow, and worth a somewhat smaller picture.
        let flowing = layout::flowing(&self.graph).map(|centers| self.draw_at(&centers));
        let reads_well = |flowing: &Drawing| {
            flowing.faults() == 0
                && flowing.crossings() <= drawing.crossings()
                && flowing.scale() >= drawing.scale().min(1.0) * 0.6
        };
        flowing.filter(reads_well).unwrap_or(drawing)
    }

    fn draw_at(&self, centers: &[Point]) -> Drawing {
        let outlines = centers
            .iter()
            .zip(&self.graph.stretches)
            .map(|(&center, &stretch)| Outline { center, stretch })
            .collect_vec();
        let routes = route(&self.graph, &outlines);
        let (labels, label_cost) = labels::place(&self.graph, &outlines, &routes);
        let boxes = outlines
            .iter()
            .map(|outline| outline.bounds())
            .chain(routes.polylines.iter().map(|trace| trace.bounds))
            .chain(labels.iter().copied());
        let bounds = Rect::enclosing(boxes.flat_map(|rect| [rect.min, rect.max])).grown(10.0);
        let mut states = self
            .nodes
            .iter()
            .zip(&outlines)
            .map(|(&node, &outline)| PlacedState {
                node,
                outline,
                entry: None,
            })
            .collect_vec();
        self.graph
            .initial
            .iter()
            .zip(&routes.entries)
            .for_each(|(&state, &entry)| states[state].entry = Some(entry));
        let arrows = itertools::izip!(&self.graph.arrows, &self.edges, &routes.curves, labels).map(
            |(arrow, edges, &curve, label)| PlacedArrow {
                from: self.nodes[arrow.from],
                to: self.nodes[arrow.to],
                edges: edges.clone(),
                curve,
                label,
            },
        );
        Drawing {
            states,
            arrows: arrows.collect(),
            groups: Vec::new(),
            bounds,
            cost: routes.cost + label_cost,
        }
    }
}

/// What an arrow with these edges reads at the step. Empty if none of them is there.
pub fn label(figure: &Figure, edges: &[u32], step: u32) -> String {
    let present = edges
        .iter()
        .map(|&edge| &figure.edges[edge as usize])
        .filter(|edge| edge.visible.covers(step));
    text::label(present.map(|edge| edge.label.as_str()))
}

impl Drawing {
    pub fn of(figure: &Figure, hide_trap: bool) -> Option<Self> {
        let mut drawing = Part::whole(figure, hide_trap)?.draw(&figure.placement);
        figure
            .groups
            .iter()
            .for_each(|group| drawing.enclose(figure, group));
        let notes = figure
            .notes
            .iter()
            .map(text::note_bounds)
            .chain([drawing.bounds]);
        drawing.bounds = Rect::enclosing(notes.flat_map(|rect| [rect.min, rect.max]));
        Some(drawing)
    }

    /// As `of`, with far less polish, for a thumbnail.
    pub fn sketch(figure: &Figure) -> Option<Self> {
        let mut part = Part::whole(figure, false)?;
        part.graph.hurried = true;
        Some(part.draw_free())
    }

    /// Boxes the group's states, the arrows that it had when it was made, and the boxes inside it.
    fn enclose(&mut self, figure: &Figure, group: &Group) {
        let within = |node: u32| (group.states.0..group.states.1).contains(&node);
        let states = self
            .states
            .iter()
            .filter(|state| within(state.node))
            .map(|state| state.outline.bounds());
        let arrows = self.arrows.iter().filter(|arrow| {
            within(arrow.from)
                && within(arrow.to)
                && figure.edges[arrow.edges[0] as usize].visible.from <= group.visible.from
        });
        let inner = figure
            .groups
            .iter()
            .zip(&self.groups)
            .filter(|(other, _)| within(other.states.0))
            .map(|(_, &rect)| rect);
        let parts = states
            .chain(arrows.flat_map(|arrow| [arrow.curve.polyline(8).bounds, arrow.label]))
            .chain(inner);
        let mut rect = Rect::enclosing(parts.flat_map(|rect| [rect.min, rect.max])).grown(4.0);
        rect.min.y -= 16.0;
        self.bounds = Rect::enclosing([
            self.bounds.min,
            self.bounds.max,
            rect.grown(3.0).min,
            rect.grown(3.0).max,
        ]);
        self.groups.push(rect);
    }

    /// The lit states of the figure with this index, or else its first, and those next to them.
    pub fn neighbourhood(figure: &Figure, index: usize, frame: &Frame) -> Self {
        let lit = frame.focus().filter_map(|item| match item {
            Item::State(other, node) if other == index => Some(node),
            _ => None,
        });
        let present = |node: &u32| figure.nodes[*node as usize].visible.covers(frame.index);
        let mut nodes: IndexSet<u32> = lit.filter(present).unique().take(NEIGHBOURHOOD).collect();
        if nodes.is_empty() {
            nodes.extend((0..figure.nodes.len() as u32).find(present));
        }
        for _ in 0..2 {
            let edges = figure
                .edges
                .iter()
                .filter(|edge| edge.visible.covers(frame.index));
            let next = edges
                .flat_map(|edge| [(edge.from, edge.to), (edge.to, edge.from)])
                .filter(|(a, b)| nodes.contains(a) && !nodes.contains(b));
            nodes.extend(
                next.map(|(_, node)| node)
                    .unique()
                    .take(NEIGHBOURHOOD - nodes.len())
                    .collect_vec(),
            );
        }
        let mut part = Part::new(figure, nodes.into_iter().sorted());
        part.keep_arrows(|edges| {
            edges
                .iter()
                .any(|&edge| figure.edges[edge as usize].visible.covers(frame.index))
        });
        part.graph.hurried = true;
        part.draw_free()
    }

    /// Arrows through states, and labels that touch a state or each other.
    pub fn faults(&self) -> usize {
        let against_states = |arrow: &PlacedArrow| {
            let trace = arrow.curve.polyline(24);
            let passes = |state: &PlacedState| {
                ![arrow.from, arrow.to].contains(&state.node)
                    && trace.bounds.grown(2.0).meets(state.outline.bounds())
                    && trace.clearance(state.outline) < 1.0
            };
            self.states
                .iter()
                .filter(|state| passes(state) || state.outline.distance_to_rect(arrow.label) <= 0.0)
                .count()
        };
        self.arrows.iter().map(against_states).sum::<usize>()
            + self
                .arrows
                .iter()
                .tuple_combinations()
                .filter(|(a, b)| a.label.meets(b.label))
                .count()
    }

    fn crossings(&self) -> usize {
        let traces = self
            .arrows
            .iter()
            .map(|arrow| arrow.curve.polyline(9))
            .collect_vec();
        traces
            .iter()
            .tuple_combinations()
            .map(|(a, b)| a.crossings(b))
            .sum()
    }

    /// How large it would be shown in a typical pane.
    fn scale(&self) -> f32 {
        (900.0 / self.bounds.size().x).min(360.0 / self.bounds.size().y)
    }
}
