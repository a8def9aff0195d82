//! What every construction by copying and changing shows: each change appears, lit, in the result.

use crate::algorithms::nfa_builder::{Built, Event, Origin};
use crate::algorithms::sink::Recording;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{here, reached};
use crate::trace::{Highlight, StepRange};
use crate::wording::count;

/// The building site: the inputs, and the figure that is changed.
pub struct BuildNarrator<'a> {
    pub letters: Vec<&'a str>,
    pub sources: Vec<FigureRef<'a>>,
    /// Its machine names and places all states, those that get removed too.
    pub work: FigureRef<'a>,
    pub built: &'a Built,
    pub result: &'a NamedNfa,
}

impl BuildNarrator<'_> {
    /// `explain` gives a reason's line and sentence, or `None` to let its changes join the next step.
    pub fn tell<R: Clone>(
        &self,
        builder: &mut TraceBuilder,
        events: &Recording<Event<R>>,
        mut explain: impl FnMut(&mut TraceBuilder, R) -> Option<(u8, String)>,
    ) {
        let work = self.work;
        // A copy is not lit: all of it would be.
        let mut copying = false;
        builder.tell(events, |builder, event| {
            let (now, onward) = (builder.now(), builder.onward());
            let switch = |visible: &mut StepRange, on: bool| {
                *visible = if on {
                    onward
                } else {
                    StepRange {
                        until: now,
                        ..*visible
                    }
                }
            };
            let changed = match event {
                Event::State(state) => {
                    let link = self
                        .source_of(state)
                        .map(|(source, state)| source.state(state));
                    copying = link.is_some();
                    builder.add_state(work, state).links.extend(link);
                    state
                }
                Event::Move(transition @ (from, _, to)) => {
                    builder.add_move(work, transition);
                    return builder
                        .highlight(Highlight::Reached, (!copying).then(|| work.arrow(from, to)));
                }
                Event::Initial(state, on) => {
                    switch(&mut builder.node(work, state).initial, on);
                    state
                }
                Event::Final(state, on) => {
                    switch(&mut builder.node(work, state).accepting, on);
                    state
                }
                Event::Removed(state) => return builder.node(work, state).visible.until = now,
                Event::Because(reason) => {
                    copying = false;
                    return explain(builder, reason)
                        .into_iter()
                        .for_each(|(line, sentence)| builder.say(line, sentence));
                }
            };
            builder.highlight(Highlight::Reached, (!copying).then(|| work.state(changed)));
        });
    }

    fn source_of(&self, state: StateId) -> Option<(FigureRef<'_>, StateId)> {
        let Origin::Copied { input, state, .. } = self.built.origins[state.index()] else {
            return None;
        };
        Some((self.sources[input], state))
    }

    /// Lights the state as where we are, in its input too, and gives its name.
    pub fn here(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let source = self
            .source_of(state)
            .map(|(source, state)| source.state(state));
        builder.highlight(
            Highlight::Here,
            source.into_iter().chain([self.work.state(state)]),
        );
        here(&builder.name(self.work, state))
    }

    /// Lights the states as reached, and gives their names.
    pub fn reached(&self, builder: &mut TraceBuilder, states: &[StateId]) -> String {
        builder.highlight_states(Highlight::Reached, self.work, states);
        reached(&builder.names(self.work, states))
    }

    /// `language` completes "It accepts …".
    pub fn conclude(&self, builder: &mut TraceBuilder, language: &str) {
        let nfa = &self.result.nfa;
        let size = format!(
            "{} and {}",
            count(nfa.len(), "state"),
            count(nfa.move_count(), "move")
        );
        let empty = if crate::algorithms::trim::accepts_nothing(nfa) {
            " There are none: the language is empty."
        } else {
            ""
        };
        builder.conclude(
            0,
            format!("The result has {size}. It accepts {language}.{empty}"),
        );
    }
}
