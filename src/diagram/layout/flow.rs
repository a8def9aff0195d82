//! A placement for automata that mostly run one way, such as trees and Thompson's: each arrow that
//! closes no cycle points right, and a state is level with its neighbours where there is room.

use super::layers::Layers;
use super::{Cell, Graph};
use itertools::Itertools;

/// Depth first, without recursion: the states in an order that only arrows closing a cycle go against.
fn forward_order(successors: &[Vec<usize>], roots: &[usize]) -> Vec<usize> {
    let (mut seen, mut finished) = (vec![false; successors.len()], Vec::new());
    for &root in roots {
        let mut stack = Vec::from_iter((!std::mem::replace(&mut seen[root], true)).then_some(root));
        while let Some(&state) = stack.last() {
            match successors[state].iter().rfind(|&&next| !seen[next]) {
                Some(&next) => {
                    seen[next] = true;
                    stack.push(next);
                }
                None => finished.extend(stack.pop()),
            }
        }
    }
    finished.reverse();
    finished
}

pub fn place(graph: &Graph, layers: &Layers) -> Vec<Cell> {
    let mut successors = vec![Vec::new(); graph.len()];
    graph
        .arrows
        .iter()
        .for_each(|arrow| successors[arrow.from].push(arrow.to));
    let order = forward_order(&successors, &layers.order);
    let (mut column, mut placed) = (vec![0_i32; graph.len()], vec![false; graph.len()]);
    for &state in &order {
        placed[state] = true;
        for &next in successors[state].iter().filter(|&&next| !placed[next]) {
            column[next] = column[next].max(column[state] + 1);
        }
    }
    // Depth-first order keeps each branch together, so it also orders the states of a column.
    let stacks = order
        .iter()
        .copied()
        .sorted_by_key(|&state| column[state])
        .collect_vec();
    let mut height = vec![0.0; graph.len()];
    for _ in 0..40 {
        for stack in stacks.chunk_by(|&a, &b| column[a] == column[b]) {
            // Runs of states that touch, each with its size and the sum of where it wants its top.
            let mut runs: Vec<(f32, f32)> = Vec::new();
            for &state in stack {
                let near = layers.neighbours[state]
                    .iter()
                    .filter(|&&other| (column[other] - column[state]).abs() == 1)
                    .collect_vec();
                let mut run = (
                    1.0,
                    near.iter().map(|&&other| height[other]).sum::<f32>()
                        / near.len().max(1) as f32,
                );
                while let Some(above) =
                    runs.pop_if(|above| above.1 / above.0 + 2.0 * above.0 > run.1 / run.0)
                {
                    run = (above.0 + run.0, above.1 + run.1 - 2.0 * above.0 * run.0);
                }
                runs.push(run);
            }
            let heights = runs.into_iter().flat_map(|(size, sum)| {
                (0..size as usize).map(move |at| sum / size + 2.0 * at as f32)
            });
            stack
                .iter()
                .zip(heights)
                .for_each(|(&state, own)| height[state] = own);
        }
    }
    let mut cells = vec![Cell::default(); graph.len()];
    for stack in stacks.chunk_by(|&a, &b| column[a] == column[b]) {
        let mut least = i32::MIN;
        for &state in stack {
            cells[state] = Cell {
                column: column[state],
                row: ((height[state] - height[layers.order[0]]).round() as i32).max(least),
            };
            least = cells[state].row + 2;
        }
    }
    cells
}
