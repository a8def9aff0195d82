//! Lays out the panels of one step: pictures on the left, lists and the pseudocode on the right.

use super::figure::{FigureView, natural_size};
use super::worklist::WorklistView;
use super::{Showing, blocks, pump, table, tape, triangle, venn};
use crate::diagram::arrange::{CHROME, arrange};
use crate::document::Point;
use crate::trace::{Panel, Place, Shape};
use crate::ui::dom::{box_style, use_viewport};
use crate::ui::prose::prose;
use crate::ui::tree;
use itertools::Itertools;
use yew::prelude::*;

/// A stage narrower than this stacks its panes and lets the page scroll.
const NARROW: f32 = 560.0;
const EARLIER_STEPS: usize = 12;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub showing: Showing,
}

#[component]
pub fn Stage(Props { showing }: &Props) -> Html {
    let node = use_node_ref();
    let stage = use_viewport(&node).size();
    let trace = showing.trace();
    let (side, main): (Vec<_>, Vec<_>) = showing
        .frame
        .panels(trace)
        .sorted_by_key(|panel| panel.place as u8)
        .partition(|panel| panel.place == Place::Side);
    let sizes = main
        .iter()
        .map(|panel| size(showing, panel.shape))
        .collect_vec();
    let stacked = stage.x < NARROW;
    let styles = if stacked {
        sizes
            .iter()
            .map(|size| {
                format!(
                    "height:{:.0}px",
                    (size.y * (stage.x / size.x).clamp(0.6, 1.0)).min(420.0) + CHROME.y
                )
            })
            .collect_vec()
    } else {
        arrange(
            &sizes,
            main.iter()
                .filter(|panel| panel.place == Place::Source)
                .count(),
            stage,
        )
        .into_iter()
        .map(box_style)
        .collect()
    };
    let line = usize::from(showing.frame.step.line);
    html! {
        <div class={classes!("stage", side.is_empty().then_some("no-lists"))}>
            <div ref={node} class={classes!("pictures", stacked.then_some("stacked"))}>
                if stage.x > 0.0 { {for main.iter().zip(styles).map(|(panel, style)| pane(showing, panel, style))} }
            </div>
            <div class="side">
                <>{for side.iter().map(|panel| pane(showing, panel, side_style(showing, panel.shape)))}</>
                if showing.touch.is_none() && side.iter().all(|panel| matches!(panel.shape, Shape::Worklist(_))) { {earlier_steps(showing)} }
                <section class="panel algorithm">
                    <header><h2>{"Algorithm"}</h2><span class="note">{&trace.cost}</span></header>
                    <ol>
                        for (index, code) in trace.code.iter().enumerate() {
                            <li aria-current={(index + 1 == line).then_some("step")}>{prose(code)}</li>
                        }
                    </ol>
                </section>
            </div>
        </div>
    }
}

/// Where no table records the work so far, the sentences do.
fn earlier_steps(showing: &Showing) -> Html {
    let step = |index: u32| {
        let sentence = showing
            .trace()
            .steps
            .get(index as usize)
            .unwrap_or_default()
            .sentence;
        html!(<li key={index}><button onclick={showing.go.reform(move |_| index)}><small>{index}</small><span>{prose(&sentence)}</span></button></li>)
    };
    html! {
        <section class="panel earlier">
            <header><h2>{"So far"}</h2><span class="note">{"latest first"}</span></header>
            <ol>{for (0..showing.frame.index).rev().take(EARLIER_STEPS).map(step)}</ol>
        </section>
    }
}

/// The room that the shape would like, at normal scale.
fn size(showing: &Showing, shape: Shape) -> Point {
    let trace = showing.trace();
    match shape {
        Shape::Figure(index) => natural_size(showing, index),
        Shape::Triangle(index) => triangle::natural_size(trace, index),
        Shape::Tape(index) => tape::natural_size(&trace.tapes[index]),
        Shape::Table(index) => table::natural_size(&trace.tables[index]),
        Shape::Tree(index) => tree::natural_size(&trace.trees[index]),
        Shape::Blocks(index) => blocks::natural_size(trace, index),
        Shape::Venn(_) => crate::diagram::venn::SIZE,
        Shape::Pump(_) => pump::SIZE,
        Shape::Worklist(_) => Point::new(360.0, 60.0),
    }
}

/// A side panel has its final height from the start, so that nothing jumps. Long ones give way first.
fn side_style(showing: &Showing, shape: Shape) -> String {
    let height = size(showing, shape).y.min(420.0) + CHROME.y;
    match shape {
        Shape::Worklist(_) => "flex:none".to_owned(),
        _ => format!(
            "flex:{0:.0} {0:.0} {height:.0}px;min-height:{1:.0}px",
            (height / 60.0).powi(2),
            height.min(116.0)
        ),
    }
}

fn pane(showing: &Showing, panel: &Panel, style: String) -> Html {
    let showing = showing.clone();
    let heading = html!(<header><h2>{&panel.title}</h2><span class="note">{prose(&panel.note)}</span></header>);
    let content = match panel.shape {
        Shape::Figure(index) => html!(<FigureView {showing} {index} panel={panel.clone()} />),
        Shape::Table(index) => html!(<>{heading}<table::TableView {showing} {index} /></>),
        Shape::Worklist(index) => html!(<>{heading}<WorklistView {showing} {index} /></>),
        Shape::Triangle(index) => html!(<>{heading}<triangle::TriangleView {showing} {index} /></>),
        Shape::Tree(index) => {
            html!(<>{heading}{tree::tree(&showing.trace().trees[index], index, &showing.frame)}</>)
        }
        Shape::Blocks(index) => html!(<>{heading}<blocks::BlocksView {showing} {index} /></>),
        Shape::Venn(index) => html!(<>{heading}{venn::venn(&showing, index)}</>),
        Shape::Pump(index) => html!(<>{heading}<pump::PumpView {showing} {index} /></>),
        Shape::Tape(index) => html!(<>{heading}<tape::TapeView {showing} {index} /></>),
    };
    let role = match (panel.shape, panel.place) {
        (Shape::Figure(_), Place::Result) => Some("result"),
        (Shape::Figure(_), _) => Some("source"),
        _ => None,
    };
    html!(<section key={format!("{:?}", panel.shape)} class="panel" data-pane={role} aria-label={panel.title.clone()} {style}>{content}</section>)
}
