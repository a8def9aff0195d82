//! One step of a lesson, ready to draw.

use super::text::{self, Style, Text, text};
use super::{Highlight, Item, Panel, Step, Trace};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Highlights {
    pub here: bool,
    pub reached: bool,
    pub pointed: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub index: u32,
    pub step: Step,
    highlights: FxHashMap<Item, Highlights>,
}

impl Frame {
    /// `pointed` is the state under the pointer.
    pub fn new(trace: &Trace, index: u32, pointed: Option<Item>) -> Self {
        let step = trace.steps.get(index as usize).unwrap_or_default();
        let links = pointed.iter().flat_map(|&state| trace.links(state));
        let pointed = pointed
            .iter()
            .chain(links)
            .map(|&item| (item, Highlight::Pointed));
        let mut frame = Self::lit(index, step.highlights.iter().copied().chain(pointed));
        frame.step = step;
        frame
    }

    /// The step before `next`, with only where `next` will be at work lit, and a question in place of the
    /// sentence. `None` if `next` reveals nothing.
    pub fn before(trace: &Trace, next: u32) -> Option<Self> {
        let step = trace.steps.get(next as usize).filter(|step| {
            step.highlights
                .iter()
                .any(|entry| entry.1 == Highlight::Reached)
        })?;
        let highlights: Vec<_> = step
            .highlights
            .into_iter()
            .filter(|entry| entry.1 == Highlight::Here)
            .collect();
        let sentence = match trace.steps.get(next.checked_sub(1)? as usize)?.cue {
            _ if step.cue.is_empty() => lead_in(&step.sentence),
            earlier if earlier == step.cue => text!("There is another answer. {earlier}", earlier),
            _ => step.cue,
        };
        let asking = Step {
            sentence,
            highlights: highlights.clone(),
            line: step.line,
            round: step.round,
            numbered: step.numbered,
            ..Step::default()
        };
        Some(Self {
            step: asking,
            ..Self::lit(next.checked_sub(1)?, highlights)
        })
    }

    /// With these items lit as if the pointer were on them.
    pub fn pointing_at(mut self, items: impl IntoIterator<Item = Item>) -> Self {
        items
            .into_iter()
            .for_each(|item| self.highlights.entry(item).or_default().pointed = true);
        self
    }

    /// Lights without a lesson, for the editor.
    pub fn lit(index: u32, highlights: impl IntoIterator<Item = (Item, Highlight)>) -> Self {
        let mut by_item: FxHashMap<Item, Highlights> = FxHashMap::default();
        for (item, highlight) in highlights {
            let flags = by_item.entry(item).or_default();
            *match highlight {
                Highlight::Here => &mut flags.here,
                Highlight::Reached => &mut flags.reached,
                Highlight::Pointed => &mut flags.pointed,
            } = true;
        }
        Self {
            index,
            step: Step::default(),
            highlights: by_item,
        }
    }

    pub fn highlights(&self, item: Item) -> Highlights {
        self.highlights.get(&item).copied().unwrap_or_default()
    }

    /// What the step lights, where we are first.
    pub fn focus(&self) -> impl Iterator<Item = Item> {
        let lit = |highlight| {
            self.step
                .highlights
                .iter()
                .filter(move |entry| entry.1 == highlight)
                .map(|entry| entry.0)
        };
        lit(Highlight::Here).chain(lit(Highlight::Reached))
    }

    pub fn panels<'a>(&self, trace: &'a Trace) -> impl Iterator<Item = &'a Panel> {
        trace
            .panels
            .iter()
            .filter(|panel| panel.visible.covers(self.index))
    }
}

/// A question made of the sentence up to the first thing that it reaches, if that says something.
fn lead_in(sentence: &Text) -> Text {
    match sentence.before(Style::Reached) {
        Some(start) if start.plain().split_whitespace().count() >= 3 => text!("{start}…?", start),
        _ => "What does the next step add?".into(),
    }
}

/// What pointing at a state tells about it.
pub fn describe(trace: &Trace, figure: usize, state: u32) -> Text {
    let figure = &trace.figures[figure];
    let name = text::name(&figure.nodes[state as usize].name);
    if figure.has_expressions {
        return text!("click to remove {name} next", name);
    }
    match figure.shortest_word(state) {
        Some(word) => text!(
            "shortest word to {name}: {word}",
            name,
            word = text::word(&word)
        ),
        None => text!("no word reaches {name}", name),
    }
}
