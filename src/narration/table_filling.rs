//! Table filling, in words.

use crate::algorithms::partition::Partition;
use crate::algorithms::sink::Recording;
use crate::algorithms::table_filling::{Event, PairTable, cell, pairs};
use crate::automaton::{Dfa, StateId, Symbol};
use crate::trace::builder::{Script, Shown};
use crate::trace::prose::{self, agree, count, here, reached};
use crate::trace::shapes::{Marking, Triangle};
use crate::trace::{Item, Place, Shape, Tone};
use itertools::Itertools;

/// The line after the rounds.
pub const LAST_LINE: u8 = 7;

/// `last_line` is what the operation does with the finished table.
pub fn algorithm(script: &mut Script, last_line: &str) {
    let code = [
        "`mark` each pair of a final and a non-final state",
        "`repeat`",
        "  `for each` unmarked pair (p, q) and symbol x",
        "    `if` an earlier round marked (δ(p,x), δ(q,x))",
        "      `then mark` (p, q)",
        "`until` a round marks nothing",
        last_line,
    ];
    script.algorithm(&code, "up to n rounds of n²/2 pairs", "round");
}

pub struct Filling<'a> {
    source: Shown<'a>,
    dfa: &'a Dfa,
    table: &'a PairTable,
    pub triangle: usize,
    pub classes: usize,
}

impl<'a> Filling<'a> {
    /// Opens the triangle and the list of classes.
    pub fn open(
        script: &mut Script,
        source: Shown<'a>,
        dfa: &'a Dfa,
        table: &'a PairTable,
    ) -> Self {
        let triangle = script.lesson.triangles.len();
        script.lesson.triangles.push(Triangle {
            figure: source.figure,
            symbols: source.automaton.alphabet.spellings().to_vec(),
            cells: vec![None; pairs(dfa.len()).count()],
            ..Triangle::default()
        });
        script.panel(
            "Pairs",
            "a word tells the two states apart",
            Place::Work,
            Shape::Triangle(triangle),
        );
        let classes = script.table("Classes after each round", "", []);
        Self {
            source,
            dfa,
            table,
            triangle,
            classes,
        }
    }

    pub fn tell(&self, script: &mut Script, events: &Recording<Event>) {
        let mut current = 0;
        script.tell(events, |script, event| match event {
            Event::Seeded { marked } => self.seeded(script, marked),
            Event::Round { round, unmarked } => {
                current = round;
                script.round(round);
                let pairs = match unmarked {
                    0 => return,
                    1 => "the one unmarked pair".to_owned(),
                    _ => format!("each of the {}", count(unmarked, "unmarked pair")),
                };
                let length = count(round as usize, "symbol");
                script.say(2, format!("Round {round} looks for words of {length}. For {pairs} we ask: does some symbol lead to a pair that an earlier round marked?"));
            }
            Event::Marked(p, q, symbol) => self.marked(script, p, q, symbol, current),
            Event::Failed(p, q) => self.failed(script, p, q, current),
            Event::RoundEnded { round, marked: 0 } => {
                script.lesson.triangles[self.triangle].settled = script.onward();
                let row = script.add_row(self.classes, [round.to_string(), "no change".to_owned()], None);
                script.light(Tone::Reached, [Item::Row(self.classes, row)]);
                let rest = if self.table.classes().len() == self.dfa.len() {
                    "No pair is left unmarked, so no two states are equivalent."
                } else {
                    "No word at all tells an unmarked pair apart: its states are equivalent."
                };
                script.say(6, format!("Round {round} marked nothing, so no later round can. {rest}"));
            }
            Event::RoundEnded { round, marked } => {
                let classes = count(self.record_classes(script, round).len(), "class");
                let marked = count(marked, "pair");
                script.say(6, format!("Round {round} marked {marked}, which leaves {classes}. A new mark can lead to more, so another round follows."));
            }
        });
    }

    pub fn pair(&self, p: StateId, q: StateId) -> Item {
        Item::Pair(self.triangle, cell(p, q) as u32)
    }

    fn both(&self, script: &Script, p: StateId, q: StateId) -> String {
        format!(
            "{} and {}",
            script.name(self.source, p),
            script.name(self.source, q)
        )
    }

    fn record_classes(&self, script: &mut Script, round: u32) -> Partition {
        let partition = self.table.classes_after(round);
        let set = |class: &Vec<StateId>| {
            format!(
                "{{{}}}",
                class
                    .iter()
                    .map(|&state| script.name(self.source, state))
                    .join(", ")
            )
        };
        let sets = if self.dfa.len() <= 40 {
            partition.classes().iter().map(set).join("\u{2002}")
        } else {
            count(partition.len(), "class")
        };
        let row = script.add_row(self.classes, [round.to_string(), sets], None);
        script.light(Tone::Reached, [Item::Row(self.classes, row)]);
        partition
    }

    fn seeded(&self, script: &mut Script, marked: usize) {
        script.round(0);
        for (p, q) in
            pairs(self.dfa.len()).filter(|&(p, q)| self.dfa.is_final(p) != self.dfa.is_final(q))
        {
            script.lesson.triangles[self.triangle].cells[cell(p, q)] = Some(Marking {
                step: script.now(),
                first: None,
            });
            script.light(Tone::Reached, [self.pair(p, q)]);
        }
        self.record_classes(script, 0);
        let (finals, others): (Vec<_>, Vec<_>) = self
            .dfa
            .states()
            .partition(|&state| self.dfa.is_final(state));
        if marked == 0 {
            let which = if finals.is_empty() { "No" } else { "Every" };
            return script.say(
                1,
                format!(
                    "Round 0: {} state is final, so the empty word tells no pair apart.",
                    which.to_lowercase()
                ),
            );
        }
        script.light_states(Tone::Reached, self.source, &finals);
        let is = |states: &[StateId]| agree(states.len(), "is", "are");
        let (accepting, rejecting) = (
            reached(&script.names(self.source, &finals)),
            script.names(self.source, &others),
        );
        script.say(1, format!(
            "Round 0: {accepting} {} final, and {rejecting} {} not. The empty word {} tells one kind from the other, which marks {}.",
            is(&finals), is(&others), prose::symbol(""), count(marked, "pair")
        ));
    }

    fn visit(&self, script: &mut Script, p: StateId, q: StateId) -> String {
        script.light(
            Tone::Here,
            [self.pair(p, q), self.source.state(p), self.source.state(q)],
        );
        let pair = here(&self.both(script, p, q));
        script.cue(format!("Does some symbol take {pair} to a marked pair?"));
        pair
    }

    fn follow(
        &self,
        script: &mut Script,
        p: StateId,
        q: StateId,
        symbol: Symbol,
    ) -> (StateId, StateId) {
        let (r, s) = (self.dfa.next(p, symbol), self.dfa.next(q, symbol));
        script.light_moves(self.source, [(p, symbol, r), (q, symbol, s)]);
        script.light(Tone::Reached, (r != s).then(|| self.pair(r, s)));
        (r, s)
    }

    fn marked(&self, script: &mut Script, p: StateId, q: StateId, symbol: Symbol, round: u32) {
        let pair = self.visit(script, p, q);
        let (r, s) = self.follow(script, p, q, symbol);
        let marking = Marking {
            step: script.now(),
            first: Some((symbol.0, cell(r, s) as u32)),
        };
        script.lesson.triangles[self.triangle].cells[cell(p, q)] = Some(marking);
        let word = self.table.word(self.dfa, p, q).unwrap_or_default();
        let why = if round == 1 {
            "and only one of those is final".to_owned()
        } else {
            format!("which {} tells apart", self.source.word(&word[1..]))
        };
        let (symbol, targets, word) = (
            self.source.symbol(symbol),
            reached(&self.both(script, r, s)),
            self.source.word(&word),
        );
        script.say(
            5,
            format!(
                "On {symbol}, {pair} move to {targets}, {why}. So {word} tells {} apart: mark the pair.",
                self.both(script, p, q)
            ),
        );
    }

    fn failed(&self, script: &mut Script, p: StateId, q: StateId, round: u32) {
        let pair = self.visit(script, p, q);
        let mut outcomes: indexmap::IndexMap<_, Vec<Symbol>> = indexmap::IndexMap::new();
        for symbol in self.dfa.symbols() {
            let (r, s) = self.follow(script, p, q, symbol);
            outcomes
                .entry((r.min(s), r.max(s)))
                .or_default()
                .push(symbol);
        }
        let tries = outcomes.iter().map(|(&(r, s), symbols)| {
            let on = prose::join(
                symbols.iter().map(|&symbol| self.source.symbol(symbol)),
                ", ",
                " or ",
            );
            let marked = (r != s)
                .then(|| script.lesson.triangles[self.triangle].cells[cell(r, s)])
                .flatten();
            match marked {
                _ if r == s => format!(
                    "on {on} both go to {}",
                    reached(&script.name(self.source, r))
                ),
                _ if (r, s) == (p, q) => format!("on {on} they lead to the same pair"),
                Some(_) => format!(
                    "on {on} they go to {}, whose mark counts only from round {}",
                    reached(&self.both(script, r, s)),
                    round + 1
                ),
                None => format!(
                    "on {on} they go to {}, not marked",
                    reached(&self.both(script, r, s))
                ),
            }
        });
        let tries = if outcomes.is_empty() {
            "there is no symbol to try".to_owned()
        } else {
            prose::join(tries.collect_vec(), "; ", "; ")
        };
        script.say(
            4,
            format!("Try {pair}: {tries}. So the pair stays unmarked in round {round}."),
        );
    }

    /// One step for each class of the finished table, and the conclusion.
    pub fn tell_classes(&self, script: &mut Script, letter: &str) {
        let classes = self.table.classes().classes();
        script.phase();
        for class in &classes {
            if script.is_full() {
                break;
            }
            script.light_states(Tone::Here, self.source, class);
            script.light(
                Tone::Here,
                class
                    .iter()
                    .tuple_combinations()
                    .map(|(&p, &q)| self.pair(p, q)),
            );
            let names = here(&script.names(self.source, class));
            script.say(
                LAST_LINE,
                match class.len() {
                    1 => format!(
                        "Some word tells {names} apart from each other state, so it is a class by itself."
                    ),
                    _ => format!("No word tells {names} apart, so they form one class."),
                },
            );
        }
        let sets = prose::list(classes.iter().map(|class| script.set(self.source, class)));
        script.conclude(
            LAST_LINE,
            format!(
                "The states of {letter} fall into {}: {sets}.",
                count(classes.len(), "class")
            ),
        );
    }
}
