//! Table filling, in words.

use crate::algorithms::partition::Partition;
use crate::algorithms::sink::Recording;
use crate::algorithms::table_filling::{Event, PairTable, cell, pairs};
use crate::automaton::{Dfa, StateId, Symbol};
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{self, here, reached};
use crate::trace::shapes::{Marking, Triangle};
use crate::trace::{Highlight, Item, Place, Shape};
use crate::wording::{self, agree, count};
use itertools::Itertools;

/// The line after the rounds.
pub const LAST_LINE: u8 = 7;

/// `last_line` is what the operation does with the finished table.
pub fn algorithm(builder: &mut TraceBuilder, last_line: &str) {
    let code = [
        "`mark` each pair of a final and a non-final state",
        "`repeat`",
        "  `for each` unmarked pair (p, q) and symbol x",
        "    `if` an earlier round marked (δ(p,x), δ(q,x))",
        "      `then mark` (p, q)",
        "`until` a round marks nothing",
        last_line,
    ];
    builder.algorithm(&code, "up to n rounds of n²/2 pairs", "round");
}

pub struct Filling<'a> {
    source: FigureRef<'a>,
    dfa: &'a Dfa,
    table: &'a PairTable,
    pub triangle: usize,
    pub classes: usize,
}

impl<'a> Filling<'a> {
    /// Opens the triangle and the list of classes.
    pub fn open(
        builder: &mut TraceBuilder,
        source: FigureRef<'a>,
        dfa: &'a Dfa,
        table: &'a PairTable,
    ) -> Self {
        let triangle = builder.trace.triangles.len();
        builder.trace.triangles.push(Triangle {
            figure: source.figure,
            symbols: source.automaton.alphabet.spellings().to_vec(),
            cells: vec![None; pairs(dfa.len()).count()],
            ..Triangle::default()
        });
        builder.panel(
            "Pairs",
            "a word tells the two states apart",
            Place::Work,
            Shape::Triangle(triangle),
        );
        let classes = builder.table("Classes after each round", "", []);
        Self {
            source,
            dfa,
            table,
            triangle,
            classes,
        }
    }

    pub fn tell(&self, builder: &mut TraceBuilder, events: &Recording<Event>) {
        let mut current = 0;
        builder.tell(events, |builder, event| match event {
            Event::Seeded { marked } => self.seeded(builder, marked),
            Event::Round { round, unmarked } => {
                current = round;
                builder.round(round);
                let pairs = match unmarked {
                    0 => return,
                    1 => "the one unmarked pair".to_owned(),
                    _ => format!("each of the {}", count(unmarked, "unmarked pair")),
                };
                let length = count(round as usize, "symbol");
                builder.say(2, format!("Round {round} looks for words of {length}. For {pairs} we ask: does some symbol lead to a pair that an earlier round marked?"));
            }
            Event::Marked(p, q, symbol) => self.marked(builder, p, q, symbol, current),
            Event::Failed(p, q) => self.failed(builder, p, q, current),
            Event::RoundEnded { round, marked: 0 } => {
                builder.trace.triangles[self.triangle].settled = builder.onward();
                let row = builder.add_row(self.classes, [round.to_string(), "no change".to_owned()], None);
                builder.highlight(Highlight::Reached, [Item::Row(self.classes, row)]);
                let rest = if self.table.classes().len() == self.dfa.len() {
                    "No pair is left unmarked, so no two states are equivalent."
                } else {
                    "No word at all tells an unmarked pair apart: its states are equivalent."
                };
                builder.say(6, format!("Round {round} marked nothing, so no later round can. {rest}"));
            }
            Event::RoundEnded { round, marked } => {
                let classes = count(self.record_classes(builder, round).len(), "class");
                let marked = count(marked, "pair");
                builder.say(6, format!("Round {round} marked {marked}, which leaves {classes}. A new mark can lead to more, so another round follows."));
            }
        });
    }

    pub fn pair(&self, p: StateId, q: StateId) -> Item {
        Item::Pair(self.triangle, cell(p, q) as u32)
    }

    fn both(&self, builder: &TraceBuilder, p: StateId, q: StateId) -> String {
        format!(
            "{} and {}",
            builder.name(self.source, p),
            builder.name(self.source, q)
        )
    }

    fn record_classes(&self, builder: &mut TraceBuilder, round: u32) -> Partition {
        let partition = self.table.classes_after(round);
        let set = |class: &Vec<StateId>| {
            format!(
                "{{{}}}",
                class
                    .iter()
                    .map(|&state| builder.name(self.source, state))
                    .join(", ")
            )
        };
        let sets = if self.dfa.len() <= 40 {
            partition.classes().iter().map(set).join("\u{2002}")
        } else {
            count(partition.len(), "class")
        };
        let row = builder.add_row(self.classes, [round.to_string(), sets], None);
        builder.highlight(Highlight::Reached, [Item::Row(self.classes, row)]);
        partition
    }

    fn seeded(&self, builder: &mut TraceBuilder, marked: usize) {
        builder.round(0);
        for (p, q) in
            pairs(self.dfa.len()).filter(|&(p, q)| self.dfa.is_final(p) != self.dfa.is_final(q))
        {
            builder.trace.triangles[self.triangle].cells[cell(p, q)] = Some(Marking {
                step: builder.now(),
                first: None,
            });
            builder.highlight(Highlight::Reached, [self.pair(p, q)]);
        }
        self.record_classes(builder, 0);
        let (finals, others): (Vec<_>, Vec<_>) = self
            .dfa
            .states()
            .partition(|&state| self.dfa.is_final(state));
        if marked == 0 {
            let which = if finals.is_empty() { "No" } else { "Every" };
            return builder.say(
                1,
                format!(
                    "Round 0: {} state is final, so the empty word tells no pair apart.",
                    which.to_lowercase()
                ),
            );
        }
        builder.highlight_states(Highlight::Reached, self.source, &finals);
        let is = |states: &[StateId]| agree(states.len(), "is", "are");
        let (accepting, rejecting) = (
            reached(&builder.names(self.source, &finals)),
            builder.names(self.source, &others),
        );
        builder.say(1, format!(
            "Round 0: {accepting} {} final, and {rejecting} {} not. The empty word {} tells one kind from the other, which marks {}.",
            is(&finals), is(&others), prose::symbol(""), count(marked, "pair")
        ));
    }

    fn visit(&self, builder: &mut TraceBuilder, p: StateId, q: StateId) -> String {
        builder.highlight(
            Highlight::Here,
            [self.pair(p, q), self.source.state(p), self.source.state(q)],
        );
        let pair = here(&self.both(builder, p, q));
        builder.cue(format!("Does some symbol take {pair} to a marked pair?"));
        pair
    }

    fn follow(
        &self,
        builder: &mut TraceBuilder,
        p: StateId,
        q: StateId,
        symbol: Symbol,
    ) -> (StateId, StateId) {
        let (r, s) = (self.dfa.next(p, symbol), self.dfa.next(q, symbol));
        builder.highlight_moves(self.source, [(p, symbol, r), (q, symbol, s)]);
        builder.highlight(Highlight::Reached, (r != s).then(|| self.pair(r, s)));
        (r, s)
    }

    fn marked(
        &self,
        builder: &mut TraceBuilder,
        p: StateId,
        q: StateId,
        symbol: Symbol,
        round: u32,
    ) {
        let pair = self.visit(builder, p, q);
        let (r, s) = self.follow(builder, p, q, symbol);
        let marking = Marking {
            step: builder.now(),
            first: Some((symbol.0, cell(r, s) as u32)),
        };
        builder.trace.triangles[self.triangle].cells[cell(p, q)] = Some(marking);
        let word = self.table.word(self.dfa, p, q).unwrap_or_default();
        let why = if round == 1 {
            "and only one of those is final".to_owned()
        } else {
            format!("which {} tells apart", self.source.word(&word[1..]))
        };
        let (symbol, targets, word) = (
            self.source.symbol(symbol),
            reached(&self.both(builder, r, s)),
            self.source.word(&word),
        );
        builder.say(
            5,
            format!(
                "On {symbol}, {pair} move to {targets}, {why}. So {word} tells {} apart: mark the pair.",
                self.both(builder, p, q)
            ),
        );
    }

    fn failed(&self, builder: &mut TraceBuilder, p: StateId, q: StateId, round: u32) {
        let pair = self.visit(builder, p, q);
        let mut outcomes: indexmap::IndexMap<_, Vec<Symbol>> = indexmap::IndexMap::new();
        for symbol in self.dfa.symbols() {
            let (r, s) = self.follow(builder, p, q, symbol);
            outcomes
                .entry((r.min(s), r.max(s)))
                .or_default()
                .push(symbol);
        }
        let tries = outcomes.iter().map(|(&(r, s), symbols)| {
            let on = wording::join(
                symbols.iter().map(|&symbol| self.source.symbol(symbol)),
                ", ",
                " or ",
            );
            let marked = (r != s)
                .then(|| builder.trace.triangles[self.triangle].cells[cell(r, s)])
                .flatten();
            match marked {
                _ if r == s => format!(
                    "on {on} both go to {}",
                    reached(&builder.name(self.source, r))
                ),
                _ if (r, s) == (p, q) => format!("on {on} they lead to the same pair"),
                Some(_) => format!(
                    "on {on} they go to {}, whose mark counts only from round {}",
                    reached(&self.both(builder, r, s)),
                    round + 1
                ),
                None => format!(
                    "on {on} they go to {}, not marked",
                    reached(&self.both(builder, r, s))
                ),
            }
        });
        let tries = if outcomes.is_empty() {
            "there is no symbol to try".to_owned()
        } else {
            wording::join(tries.collect_vec(), "; ", "; ")
        };
        builder.say(
            4,
            format!("Try {pair}: {tries}. So the pair stays unmarked in round {round}."),
        );
    }

    /// One step for each class of the finished table, and the conclusion.
    pub fn tell_classes(&self, builder: &mut TraceBuilder, letter: &str) {
        let classes = self.table.classes().classes();
        builder.phase();
        for class in &classes {
            if builder.is_full() {
                break;
            }
            builder.highlight_states(Highlight::Here, self.source, class);
            builder.highlight(
                Highlight::Here,
                class
                    .iter()
                    .tuple_combinations()
                    .map(|(&p, &q)| self.pair(p, q)),
            );
            let names = here(&builder.names(self.source, class));
            builder.say(
                LAST_LINE,
                match class.len() {
                    1 => format!(
                        "Some word tells {names} apart from each other state, so it is a class by itself."
                    ),
                    _ => format!("No word tells {names} apart, so they form one class."),
                },
            );
        }
        let sets = wording::list(classes.iter().map(|class| builder.set(self.source, class)));
        builder.conclude(
            LAST_LINE,
            format!(
                "The states of {letter} fall into {}: {sets}.",
                count(classes.len(), "class")
            ),
        );
    }
}
