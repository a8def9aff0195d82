//! A tempting construction, shown to fail on the user's own automaton or to be lucky there.

use super::member::side_by_side;
use crate::algorithms::member::Run;
use crate::algorithms::partition::Partition;
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::strong;
use crate::trace::{Detour, Highlight, Place, Shape};
use crate::wording::count;

/// All that is said about one pitfall. `{A}` and `{B}` in its sentences stand for the inputs.
pub struct Story {
    /// The tempting steps. The lines for checking follow them.
    pub code: &'static [&'static str],
    pub idea: &'static str,
    pub built: &'static str,
    pub flaw: &'static str,
    pub remedy: &'static str,
    /// The operation that does it right, with its options as JSON.
    pub right: (&'static str, &'static [(&'static str, &'static str)]),
}

pub struct Telling<'a> {
    pub story: &'a Story,
    pub letters: Vec<&'a str>,
}

impl Telling<'_> {
    fn fill(&self, sentence: &str) -> String {
        sentence
            .replace("{A}", self.letters[0])
            .replace("{B}", self.letters[self.letters.len() - 1])
    }

    fn line(&self, offset: usize) -> u8 {
        (self.story.code.len() + offset) as u8
    }

    pub fn introduce(&self, builder: &mut TraceBuilder) {
        builder.algorithm(
            &[
                self.story.code,
                &["`check` it against the right answer", "`do` it properly"],
            ]
            .concat(),
            "what not to do",
            "stage",
        );
        builder.say(0, self.fill(self.story.idea));
    }

    fn show_wrong<'m>(&self, builder: &mut TraceBuilder, wrong: &'m NamedNfa) -> FigureRef<'m> {
        builder.phase();
        builder.show("The obvious way", Place::Work, wrong)
    }

    fn conclude(&self, builder: &mut TraceBuilder, right: &NamedNfa, verdict: &str) {
        builder.show("The right way", Place::Result, right);
        let (op, options) = self.story.right;
        let (inputs, options) = (
            (0..self.letters.len()).collect(),
            options
                .iter()
                .map(|&(key, json)| (key.to_owned(), json.to_owned()))
                .collect(),
        );
        builder.offer(Detour {
            label: "Watch the right way".to_owned(),
            op: op.to_owned(),
            inputs,
            options,
        });
        builder.conclude(
            self.line(2),
            format!("{verdict} {}", self.fill(self.story.remedy)),
        );
    }

    /// `witness` is a word on which the two differ, and whether the wrong one accepts it.
    pub fn tell_word(
        &self,
        builder: &mut TraceBuilder,
        sources: &[FigureRef],
        wrong: &NamedNfa,
        right: &NamedNfa,
        witness: Option<(Vec<String>, bool)>,
    ) -> Result<()> {
        let shown = self.show_wrong(builder, wrong);
        builder.say(self.line(0), self.fill(self.story.built));
        let Some((word, accepted)) = witness else {
            builder.say(
                self.line(1),
                format!(
                    "No word shows a fault here, but that is luck. In general, {}",
                    self.fill(self.story.flaw)
                ),
            );
            self.conclude(
                builder,
                right,
                &format!("The obvious way {} here.", strong("happens to work")),
            );
            return Ok(());
        };
        builder.phase();
        let (text, does, should) = (
            crate::trace::prose::word(&word),
            ["rejects", "accepts"][usize::from(accepted)],
            ["accepted", "rejected"][usize::from(accepted)],
        );
        let (tape, table) = super::member::open_side_by_side(
            builder,
            &word,
            self.letters.iter().copied().chain(["Obvious way"]),
        );
        builder.say(
            self.line(1),
            format!("A search for a difference from the right answer finds {text}. Let us run it."),
        );
        let runners: Vec<_> = self
            .letters
            .iter()
            .copied()
            .zip(sources.iter().copied())
            .chain([("the obvious way", shown)])
            .collect();
        let runs: Vec<Run> = side_by_side(builder, self.line(1), &runners, &word, (tape, table))?;
        for ((_, shown), run) in runners.iter().zip(&runs) {
            builder.highlight_states(Highlight::Reached, *shown, run.sets.key(run.last));
        }
        builder.say(
            self.line(1),
            format!(
                "The obvious way {does} {text}, which should be {should}. The reason: {}",
                self.fill(self.story.flaw)
            ),
        );
        builder.retire(Shape::Tape(tape));
        self.conclude(
            builder,
            right,
            &format!("The obvious way {} on {text}.", strong("is wrong")),
        );
        Ok(())
    }

    /// For a construction that keeps the language but may leave too many states.
    pub fn tell_size(
        &self,
        builder: &mut TraceBuilder,
        source: FigureRef,
        classes: &Partition,
        wrong: &NamedNfa,
        right: &NamedNfa,
    ) {
        for class in classes
            .classes()
            .iter()
            .filter(|class| class.len() > 1)
            .take(200)
        {
            builder.highlight_states(Highlight::Here, source, class);
            builder.say(
                self.line(0),
                format!(
                    "By this rule {} count as the same, so they merge.",
                    crate::trace::prose::here(&builder.names(source, class))
                ),
            );
        }
        self.show_wrong(builder, wrong);
        builder.say(
            self.line(0),
            format!(
                "{} That leaves {}.",
                self.fill(self.story.built),
                count(wrong.nfa.len(), "state")
            ),
        );
        let (size, flaw) = (count(right.nfa.len(), "state"), self.fill(self.story.flaw));
        if right.nfa.len() < wrong.nfa.len() {
            builder.say(
                self.line(1),
                format!("It has the right words, but too many states. The reason: {flaw}"),
            );
            self.conclude(
                builder,
                right,
                &format!("The obvious way {}: {size} will do.", strong("falls short")),
            );
        } else {
            builder.say(
                self.line(1),
                format!("Nothing smaller was found here, but that is luck. In general, {flaw}"),
            );
            self.conclude(
                builder,
                right,
                &format!("The obvious way {} here.", strong("happens to work")),
            );
        }
    }
}

pub const SWAP: Story = Story {
    code: &["`swap` final and non-final states"],
    idea: "To complement a complete DFA, one swaps its final and non-final states. It is tempting to do that to {A} just as it is.",
    built: "Here is {A} with its final and non-final states swapped.",
    flaw: "a word with no run is rejected before and after the swap, and one with an accepting and a rejecting run is accepted before and after.",
    remedy: "Determinize and complete first, so that each word has exactly one run; then swap.",
    right: ("complement", &[]),
};
pub const DIFFERENCE: Story = Story {
    code: &[
        "`pair` the NFAs' states and moves",
        "(p, q) is final `if` p is and q is not",
    ],
    idea: "For DFAs, pairing gives the difference. It is tempting to pair NFAs in the same way to get {A} − {B}.",
    built: "Here are the pairs. One is final if its state of {A} is final and its state of {B} is not.",
    flaw: "a pair follows one run of {B}, but {B} rejects only if all its runs do, or if it has none.",
    remedy: "Make {B} a complete DFA first, so that its one run speaks for it.",
    right: ("product", &[("formula", "\"difference\"")]),
};
pub const PAIRED_UNION: Story = Story {
    code: &[
        "`pair` the states and moves",
        "(p, q) is final `if` p or q is",
    ],
    idea: "For complete DFAs, pairing gives the union. It is tempting to pair {A} and {B} just as they are.",
    built: "Here are the pairs. One is final if either of its states is.",
    flaw: "a pair can move only if both its states can, so when one automaton gets stuck it stops the other too.",
    remedy: "Complete both first, so that a stuck run goes on in the trap.",
    right: ("product", &[("formula", "\"union\"")]),
};
pub const STAR: Story = Story {
    code: &[
        "`add` ε-moves from final to initial states",
        "`make` the initial states final",
    ],
    idea: "The star of {A} must accept ε. It is tempting to get that by making the old initial state final.",
    built: "Here is {A} with ε-moves back from its final states, and its initial state made final.",
    flaw: "a run can return to the initial state in the middle of a word, and is now accepted there.",
    remedy: "Accept ε in a new initial state, which a run enters only between words.",
    right: ("star", &[]),
};
pub const FRESH_START: Story = Story {
    code: &[
        "`add` a new initial state",
        "`give` it the old initial states' moves",
    ],
    idea: "The union of {A} and {B} needs no ε-moves if a new start copies the moves of the old ones. It is tempting to stop there.",
    built: "Here is the new start, with the moves of the old initial states. It is not final.",
    flaw: "the empty word makes no move, so copying moves does nothing for it, and it is lost.",
    remedy: "Make the new start final if an old initial state was.",
    right: ("union", &[("method", "\"fresh-start\"")]),
};
pub const ALL_FINAL: Story = Story {
    code: &[
        "`if` every state is final",
        "  `then answer` “it accepts every word”",
    ],
    idea: "A complete DFA whose states are all final accepts every word. It is tempting to believe that of any automaton, so we try it with {A}.",
    built: "Here is {A} with every state final. The claim is that it accepts every word.",
    flaw: "a word is also rejected if all its runs get stuck, whatever states are final.",
    remedy: "Look at the subsets instead: a word that leads to ∅ is rejected.",
    right: ("universal", &[]),
};
pub const SAME_SUCCESSORS: Story = Story {
    code: &[
        "`while` two states agree on being final",
        "  and have the very same successors: `merge` them",
    ],
    idea: "Two states with the same successors on each symbol, both final or both not, are surely equivalent. It is tempting to minimize {A} by merging only those.",
    built: "No two remaining states have the same successors, so the merging stops.",
    flaw: "states on a cycle can be equivalent only because their successors are, so no pair can go first and they must merge together.",
    remedy: "Start from the other end: take all to be equivalent, and mark the pairs that a word tells apart.",
    right: ("minimize", &[]),
};
pub const NFA_TABLE: Story = Story {
    code: &[
        "`mark` a pair `if` one has a move",
        "  that the other cannot match; `merge` the rest",
    ],
    idea: "Table filling gives the smallest DFA. It is tempting to run it on {A} as an NFA, and expect the smallest NFA.",
    built: "Every other pair gets marked, so nothing more merges.",
    flaw: "an NFA can share out its words among its states in many ways, so a smaller one need not come from merging equivalent states.",
    remedy: "No fast method is known for the smallest NFA; the one shown is the best of a few attempts.",
    right: ("minimize", &[]),
};
