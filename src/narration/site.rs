//! What every construction by copying and changing shows: each change appears, lit, in the result.

use crate::algorithms::nfa_builder::{Built, Event, Origin};
use crate::algorithms::sink::Recording;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{Script, Shown};
use crate::trace::prose::{count, here, reached};
use crate::trace::{Life, Tone};

/// The building site: the inputs, and the figure that is changed.
pub struct Site<'a> {
    pub letters: Vec<&'a str>,
    pub sources: Vec<Shown<'a>>,
    /// Its machine names and places all states, those that get removed too.
    pub work: Shown<'a>,
    pub built: &'a Built,
    pub result: &'a NamedNfa,
}

impl Site<'_> {
    /// `explain` gives a reason's line and sentence, or `None` to let its changes join the next step.
    pub fn tell<R: Clone>(
        &self,
        script: &mut Script,
        events: &Recording<Event<R>>,
        mut explain: impl FnMut(&mut Script, R) -> Option<(u8, String)>,
    ) {
        let work = self.work;
        // A copy is not lit: all of it would be.
        let mut copying = false;
        script.tell(events, |script, event| {
            let (now, onward) = (script.now(), script.onward());
            let switch = |life: &mut Life, on: bool| {
                *life = if on {
                    onward
                } else {
                    Life {
                        until: now,
                        ..*life
                    }
                }
            };
            let changed = match event {
                Event::State(state) => {
                    let link = self
                        .source_of(state)
                        .map(|(source, state)| source.state(state));
                    copying = link.is_some();
                    script.add_state(work, state).links.extend(link);
                    state
                }
                Event::Move(transition @ (from, _, to)) => {
                    script.add_move(work, transition);
                    return script.light(Tone::Reached, (!copying).then(|| work.arrow(from, to)));
                }
                Event::Initial(state, on) => {
                    switch(&mut script.node(work, state).initial, on);
                    state
                }
                Event::Final(state, on) => {
                    switch(&mut script.node(work, state).accepting, on);
                    state
                }
                Event::Removed(state) => return script.node(work, state).life.until = now,
                Event::Because(reason) => {
                    copying = false;
                    return explain(script, reason)
                        .into_iter()
                        .for_each(|(line, sentence)| script.say(line, sentence));
                }
            };
            script.light(Tone::Reached, (!copying).then(|| work.state(changed)));
        });
    }

    fn source_of(&self, state: StateId) -> Option<(Shown<'_>, StateId)> {
        let Origin::Copied { input, state, .. } = self.built.origins[state.index()] else {
            return None;
        };
        Some((self.sources[input], state))
    }

    /// Lights the state as where we are, in its input too, and gives its name.
    pub fn here(&self, script: &mut Script, state: StateId) -> String {
        let source = self
            .source_of(state)
            .map(|(source, state)| source.state(state));
        script.light(
            Tone::Here,
            source.into_iter().chain([self.work.state(state)]),
        );
        here(&script.name(self.work, state))
    }

    /// Lights the states as reached, and gives their names.
    pub fn reached(&self, script: &mut Script, states: &[StateId]) -> String {
        script.light_states(Tone::Reached, self.work, states);
        reached(&script.names(self.work, states))
    }

    /// `language` completes "It accepts …".
    pub fn conclude(&self, script: &mut Script, language: &str) {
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
        script.conclude(
            0,
            format!("The result has {size}. It accepts {language}.{empty}"),
        );
    }
}
