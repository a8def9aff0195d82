//! Breadth-first layers, and the placements that follow from them.

use super::{Cell, Graph};
use itertools::Itertools;

pub struct Layers {
    /// States in order of discovery; what the initial states do not reach comes last.
    pub order: Vec<usize>,
    pub depth: Vec<usize>,
    /// The state from which each was first reached.
    pub parent: Vec<Option<usize>>,
    pub neighbours: Vec<Vec<usize>>,
}

impl Layers {
    pub fn of(graph: &Graph) -> Self {
        let (mut successors, mut neighbours) =
            (vec![Vec::new(); graph.len()], vec![Vec::new(); graph.len()]);
        graph
            .arrows
            .iter()
            .for_each(|arrow| successors[arrow.from].push(arrow.to));
        for (a, b) in graph.links() {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        let (mut depth, mut parent) = (vec![None; graph.len()], vec![None; graph.len()]);
        let mut order = graph.initial.clone();
        order.iter().for_each(|&state| depth[state] = Some(0_usize));
        for next in 0..graph.len() {
            if next == order.len() {
                // An unreachable part starts just left of where it leads.
                let root = depth.iter().position(Option::is_none).unwrap_or_default();
                depth[root] = Some(
                    successors[root]
                        .iter()
                        .filter_map(|&q| depth[q])
                        .min()
                        .map_or(0, |level| level.saturating_sub(1)),
                );
                order.push(root);
            }
            let state = order[next];
            for &target in &successors[state] {
                if depth[target].is_none() {
                    (depth[target], parent[target]) =
                        (depth[state].map(|level| level + 1), Some(state));
                    order.push(target);
                }
            }
        }
        Self {
            order,
            depth: depth.into_iter().flatten().collect(),
            parent,
            neighbours,
        }
    }

    /// A column for each layer, sorted by where the neighbours are. A layer of more than `rows` states
    /// takes several columns, and after `columns` columns the layers fold back underneath.
    pub fn place(&self, columns: usize, rows: usize) -> Vec<Cell> {
        let mut layers = vec![Vec::new(); self.depth.iter().max().map_or(0, |deepest| deepest + 1)];
        self.order
            .iter()
            .for_each(|&state| layers[self.depth[state]].push(state));
        let mut height = vec![0.0; self.order.len()];
        for sweep in 0..4 {
            for layer in &mut layers {
                let pull = |state: usize| {
                    let placed = self.neighbours[state].iter().filter(|&&q| {
                        self.depth[q] < self.depth[state]
                            || sweep > 0 && self.depth[q] > self.depth[state]
                    });
                    let (sum, count) = placed.fold((0.0, 0.0), |(sum, count), &q| {
                        (sum + height[q], count + 1.0)
                    });
                    sum / f32::max(count, 1.0)
                };
                *layer = layer
                    .drain(..)
                    .sorted_by(|&a, &b| pull(a).total_cmp(&pull(b)))
                    .collect();
                layer.iter().enumerate().for_each(|(index, &state)| {
                    height[state] = index as f32 - (layer.len() - 1) as f32 / 2.0
                });
            }
        }
        let stacks = layers.iter().flat_map(|layer| {
            let parts = layer.len().div_ceil(rows);
            (0..parts).map(move |part| {
                layer
                    .iter()
                    .copied()
                    .skip(part)
                    .step_by(parts)
                    .collect_vec()
            })
        });
        let (mut cells, mut top) = (vec![Cell::default(); self.order.len()], 0);
        for (band, stacks) in stacks.collect_vec().chunks(columns).enumerate() {
            let tallest = stacks.iter().map(Vec::len).max().unwrap_or_default();
            for (index, stack) in stacks.iter().enumerate() {
                let column = if band % 2 == 0 {
                    index
                } else {
                    columns - 1 - index
                } as i32;
                for (row, &state) in stack.iter().enumerate() {
                    cells[state] = Cell {
                        column,
                        row: (top + tallest - stack.len() + 2 * row) as i32,
                    };
                }
            }
            top += 2 * tallest;
        }
        cells
            .iter()
            .map(|cell| Cell {
                row: cell.row - (top as i32 - 2) / 2,
                ..*cell
            })
            .collect()
    }
}
