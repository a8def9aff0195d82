use super::arrange::arrange;
use super::drawing::Drawing;
use super::geometry::Rect;
use super::text::runs;
use crate::document::Point;
use crate::formats::read;
use crate::testing::{random_dfa, seeds};
use crate::trace::figure::Figure;
use itertools::Itertools;

fn draw(text: &str) -> Drawing {
    Drawing::of(&Figure::of_document(&read(text).unwrap().document), false).unwrap()
}

#[test]
fn states_arrows_and_labels_keep_clear_of_each_other() {
    let sparse = seeds(60)
        .zip((1..=30).cycle())
        .map(|(mut rng, states)| random_dfa(&mut rng, states));
    let dense = seeds(10).zip(1..).map(|(mut rng, n)| {
        (0..10 * n).fold("initial: state_0\n".to_owned(), |text, _| {
            text + &format!(
                "state_{} {} state_{}\n",
                rng.usize(..3 * n),
                rng.lowercase(),
                rng.usize(..3 * n)
            )
        })
    });
    let complete = [4, 6, 9].map(|n| {
        (0..n)
            .cartesian_product(0..n)
            .map(|(p, q)| format!("{p} a {q}\n"))
            .collect::<String>()
    });
    for text in sparse.chain(dense).chain(complete) {
        let Drawing { states, arrows, .. } = draw(&text);
        for (a, b) in states.iter().tuple_combinations() {
            assert!(
                !a.outline.bounds().meets(b.outline.bounds()),
                "states overlap:\n{text}"
            );
        }
        for (arrow, state) in arrows.iter().cartesian_product(&states) {
            let is_end = [arrow.from, arrow.to].contains(&state.node);
            assert!(
                is_end || arrow.curve.polyline(40).clearance(state.outline) > 0.0,
                "an arrow crosses a state:\n{text}"
            );
            assert!(
                state.outline.distance_to_rect(arrow.label) > 0.0,
                "a label touches a state:\n{text}"
            );
        }
        assert!(
            arrows
                .iter()
                .tuple_combinations()
                .all(|(a, b)| !a.label.meets(b.label)),
            "labels touch:\n{text}"
        );
    }
}

#[test]
fn a_chain_runs_straight_from_left_to_right() {
    let centers = draw("initial: 0\n0 a 1\n1 a 2\n2 a 3\n3 a 4")
        .states
        .iter()
        .map(|state| state.outline.center)
        .collect_vec();
    assert!(
        centers
            .iter()
            .tuple_windows()
            .all(|(a, b)| a.x < b.x && a.y == b.y),
        "{centers:?}"
    );
}

#[test]
fn digits_after_a_letter_are_a_subscript() {
    assert_eq!(runs("q_0"), [("q", false), ("0", true)]);
    assert_eq!(
        runs("{q1,q12}"),
        [
            ("{q", false),
            ("1", true),
            (",q", false),
            ("12", true),
            ("}", false)
        ]
    );
    for plain in ["12", "mod3", "a1b", "(e,0)"] {
        assert_eq!(runs(plain), [(plain, false)]);
    }
}

#[test]
fn panes_share_the_stage_without_overlap() {
    let watch = Point::new(940.0, 560.0);
    for (mut rng, count) in seeds(56).zip((1..=28).cycle()) {
        let sizes = (0..count)
            .map(|_| Point::new(100.0 + rng.f32() * 900.0, 70.0 + rng.f32() * 500.0))
            .collect_vec();
        let panes = arrange(&sizes, count - 1, watch);
        assert_eq!(
            (
                panes.len(),
                Rect::enclosing(panes.iter().flat_map(|pane| [pane.min, pane.max])).size()
            ),
            (count, watch)
        );
        assert!(panes.iter().tuple_combinations().all(|(a, b)| !a.meets(*b)));
    }
}
