//! Minimization by Moore's and by Hopcroft's partition refinement, in words.

use crate::algorithms::hopcroft::Event;
use crate::algorithms::partition::Partition;
use crate::algorithms::sink::Recording;
use crate::automaton::{Dfa, StateId, Symbol};
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{self, here, reached};
use crate::trace::{Highlight, Item, Place};
use crate::wording::{self, agree, count};
use itertools::Itertools;

pub const MOORE: [&str; 6] = [
    "`split` the states into final and non-final",
    "`repeat`",
    "  `for each` class",
    "    `split` it by the classes its states move to",
    "`until` a round splits nothing",
    "`merge` each class into one state",
];
pub const HOPCROFT: [&str; 7] = [
    "`split` final from non-final; W ← the smaller",
    "`while` W is not empty",
    "  `take` a splitter S from W",
    "  `for each` symbol x",
    "    `split` each block by “x leads into S”",
    "    `add` the smaller half of each split to W",
    "`merge` each block into one state",
];

fn items(source: FigureRef, blocks: &[Vec<StateId>]) -> Vec<Vec<Item>> {
    blocks
        .iter()
        .map(|block| block.iter().map(|&state| source.state(state)).collect())
        .collect()
}

fn first_split(builder: &TraceBuilder, source: FigureRef, blocks: &[Vec<StateId>]) -> String {
    match blocks {
        [first, second] => format!(
            "The empty word tells final from non-final states, which gives {} and {}.",
            builder.set(source, first),
            builder.set(source, second)
        ),
        _ => "All states agree on being final or not, so they start together.".to_owned(),
    }
}

/// Returns the panel of partitions.
pub fn moore(
    builder: &mut TraceBuilder,
    source: FigureRef,
    dfa: &Dfa,
    events: &Recording<Partition>,
) -> usize {
    let panel = builder.blocks("Partition", "after each round", Place::Work);
    let (mut before, mut round): (Option<Partition>, u32) = (None, 0);
    builder.tell(events, |builder, after| {
        builder.round(round);
        let (label, classes) = (format!("Round {round}"), after.classes());
        let Some(before) = before.replace(after.clone()) else {
            round += 1;
            builder.add_blocks(panel, &label, items(source, &classes), false);
            return builder.say(1, format!("Round 0. {}", first_split(builder, source, &classes)));
        };
        let old = before.classes();
        for (index, class) in old.iter().enumerate().filter(|(_, class)| class.len() > 1) {
            if builder.is_full() {
                return;
            }
            builder.highlight_states(Highlight::Here, source, class);
            builder.highlight(Highlight::Here, [Item::Block(panel, round - 1, index as u32)]);
            let (first, set) = (class[0], here(&builder.set(source, class)));
            let target = |state: StateId, symbol: Symbol| before.class_of(dfa.next(state, symbol));
            let split = class.iter().find_map(|&other| Some((other, dfa.symbols().find(|&x| target(first, x) != target(other, x))?)));
            let Some((other, symbol)) = split else {
                let targets = wording::clauses(dfa.symbols().map(|x| format!("on {} into {}", source.symbol(x), builder.set(source, &old[target(first, x).index()]))));
                builder.say(4, format!("In round {round} all states of {set} move alike: {targets}. The class stays whole."));
                continue;
            };
            builder.highlight_moves(source, [first, other].map(|state| (state, symbol, dfa.next(state, symbol))));
            builder.highlight(Highlight::Reached, [first, other].map(|state| Item::Block(panel, round - 1, target(state, symbol).0)));
            let [one, two] = [first, other].map(|state| format!("{} moves into {}", builder.name(source, state), reached(&builder.set(source, &old[target(state, symbol).index()]))));
            let parts = wording::list(class.iter().map(|&state| after.class_of(state)).unique().map(|part| builder.set(source, &classes[part.index()])));
            builder.say(4, format!("On {}, {one} but {two}. Comparing all its states that way, {set} splits into {parts}.", source.symbol(symbol)));
        }
        builder.add_blocks(panel, &label, items(source, &classes), false);
        builder.say(5, match classes.len() - old.len() {
            0 => format!("Round {round} split nothing, so no later round can. The states within each class are equivalent."),
            _ => format!("After round {round} there are {}. Smaller classes can tell more states apart, so another round follows.", count(classes.len(), "class")),
        });
        round += 1;
    });
    panel
}

/// Returns the panel of blocks and the worklist.
pub fn hopcroft(
    builder: &mut TraceBuilder,
    source: FigureRef,
    dfa: &Dfa,
    events: &Recording<Event>,
) -> (usize, usize) {
    let (panel, worklist) = (
        builder.blocks("Partition", "the blocks so far", Place::Work),
        builder.worklist(false),
    );
    let name = |block: usize| prose::name(&format!("B{block}"));
    let mut blocks = vec![dfa.states().collect_vec()];
    // The splitter as it was when taken, and the symbol being tried with whether it has split anything.
    let mut splitter: (usize, Vec<StateId>) = (0, Vec::new());
    let mut trying: Option<(Symbol, bool)> = None;
    if dfa.states().map(|state| dfa.is_final(state)).all_equal() {
        builder.add_blocks(panel, "B", items(source, &blocks), true);
        builder.say(
            1,
            format!(
                "{} There is no splitter, so they stay together.",
                first_split(builder, source, &blocks)
            ),
        );
    }
    builder.tell(events, |builder, event| {
        let entering = |builder: &mut TraceBuilder, symbol: Symbol| {
            let sources = dfa.states().filter(|&p| splitter.1.binary_search(&dfa.next(p, symbol)).is_ok()).collect_vec();
            builder.spend(dfa.len());
            builder.cue(format!("Which states lead into {} on {}, and does that split a block?", here(&name(splitter.0)), source.symbol(symbol)));
            builder.highlight(Highlight::Reached, sources.iter().flat_map(|&p| [source.state(p), source.arrow(p, dfa.next(p, symbol))]));
            sources
        };
        match event {
            Event::Splitter(block) => {
                builder.phase();
                builder.dequeue(worklist, block as u32 - 1);
                splitter = (block, blocks[block].clone());
                builder.hold(splitter.1.iter().map(|&state| source.state(state)));
                let set = here(&format!("{} = {}", name(block), builder.set(source, &splitter.1)));
                builder.say(3, format!("Take the splitter {set}. Two states cannot be equivalent if a symbol takes only one of them into it."));
            }
            Event::Symbol(symbol) => trying = Some((symbol, false)),
            Event::Split { block, mut left, led_in } => {
                left.sort_unstable();
                blocks[block].retain(|state| left.binary_search(state).is_err());
                blocks.push(left);
                let new = blocks.len() - 1;
                let row = builder.add_blocks(panel, "B", items(source, &blocks), true);
                builder.highlight(Highlight::Reached, [block, new].map(|block| Item::Block(panel, row, block as u32)));
                builder.enqueue(worklist, name(new), None);
                let smaller = format!("{} = {}", reached(&name(new)), builder.set(source, &blocks[new]));
                let Some((symbol, split)) = &mut trying else {
                    return builder.say(1, format!("{} The smaller, {smaller}, is the first splitter; the other would split the same blocks.", first_split(builder, source, &blocks)));
                };
                *split = true;
                entering(builder, *symbol);
                let [inside, outside] = if led_in { [new, block] } else { [block, new] }.map(|half| &blocks[half]);
                let (leads, does) = (agree(inside.len(), "leads", "lead"), agree(outside.len(), "does", "do"));
                let (inside, outside, symbol) = (builder.names(source, inside), builder.names(source, outside), source.symbol(*symbol));
                builder.say(6, format!("On {symbol}, {inside} {leads} into the splitter but {outside} {does} not. So {} splits, and its smaller half, {smaller}, joins the worklist.", name(block)));
            }
            Event::SymbolDone => {
                let Some((symbol, false)) = trying else { return };
                let (sources, symbol, splitter) = (entering(builder, symbol), source.symbol(symbol), here(&name(splitter.0)));
                builder.say(5, match sources.len() {
                    0 => format!("No state leads into {splitter} on {symbol}, so nothing splits."),
                    n => format!("On {symbol}, {} {} into {splitter}. That takes in each block wholly or not at all, so nothing splits.", reached(&builder.names(source, &sources)), agree(n, "leads", "lead")),
                });
            }
        }
    });
    builder.hold([]);
    builder.say(
        2,
        format!(
            "The worklist is empty, so no symbol splits any block: {} {}.",
            count(blocks.len(), "block"),
            agree(blocks.len(), "remains", "remain")
        ),
    );
    (panel, worklist)
}
