//! Minimization by Moore's and by Hopcroft's partition refinement, in words.

use crate::algorithms::hopcroft::Event;
use crate::algorithms::partition::Partition;
use crate::algorithms::sink::Recording;
use crate::automaton::{Dfa, StateId, Symbol};
use crate::trace::builder::{Script, Shown};
use crate::trace::prose::{self, agree, count, here, reached};
use crate::trace::{Item, Place, Tone};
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

fn items(source: Shown, blocks: &[Vec<StateId>]) -> Vec<Vec<Item>> {
    blocks
        .iter()
        .map(|block| block.iter().map(|&state| source.state(state)).collect())
        .collect()
}

fn first_split(script: &Script, source: Shown, blocks: &[Vec<StateId>]) -> String {
    match blocks {
        [first, second] => format!(
            "The empty word tells final from non-final states, which gives {} and {}.",
            script.set(source, first),
            script.set(source, second)
        ),
        _ => "All states agree on being final or not, so they start together.".to_owned(),
    }
}

/// Returns the panel of partitions.
pub fn moore(
    script: &mut Script,
    source: Shown,
    dfa: &Dfa,
    events: &Recording<Partition>,
) -> usize {
    let panel = script.blocks("Partition", "after each round", Place::Work);
    let (mut before, mut round): (Option<Partition>, u32) = (None, 0);
    script.tell(events, |script, after| {
        script.round(round);
        let (label, classes) = (format!("Round {round}"), after.classes());
        let Some(before) = before.replace(after.clone()) else {
            round += 1;
            script.add_blocks(panel, &label, items(source, &classes), false);
            return script.say(1, format!("Round 0. {}", first_split(script, source, &classes)));
        };
        let old = before.classes();
        for (index, class) in old.iter().enumerate().filter(|(_, class)| class.len() > 1) {
            if script.is_full() {
                return;
            }
            script.light_states(Tone::Here, source, class);
            script.light(Tone::Here, [Item::Block(panel, round - 1, index as u32)]);
            let (first, set) = (class[0], here(&script.set(source, class)));
            let target = |state: StateId, symbol: Symbol| before.class_of(dfa.next(state, symbol));
            let split = class.iter().find_map(|&other| Some((other, dfa.symbols().find(|&x| target(first, x) != target(other, x))?)));
            let Some((other, symbol)) = split else {
                let targets = prose::clauses(dfa.symbols().map(|x| format!("on {} into {}", source.symbol(x), script.set(source, &old[target(first, x).index()]))));
                script.say(4, format!("In round {round} all states of {set} move alike: {targets}. The class stays whole."));
                continue;
            };
            script.light_moves(source, [first, other].map(|state| (state, symbol, dfa.next(state, symbol))));
            script.light(Tone::Reached, [first, other].map(|state| Item::Block(panel, round - 1, target(state, symbol).0)));
            let [one, two] = [first, other].map(|state| format!("{} moves into {}", script.name(source, state), reached(&script.set(source, &old[target(state, symbol).index()]))));
            let parts = prose::list(class.iter().map(|&state| after.class_of(state)).unique().map(|part| script.set(source, &classes[part.index()])));
            script.say(4, format!("On {}, {one} but {two}. Comparing all its states that way, {set} splits into {parts}.", source.symbol(symbol)));
        }
        script.add_blocks(panel, &label, items(source, &classes), false);
        script.say(5, match classes.len() - old.len() {
            0 => format!("Round {round} split nothing, so no later round can. The states within each class are equivalent."),
            _ => format!("After round {round} there are {}. Smaller classes can tell more states apart, so another round follows.", count(classes.len(), "class")),
        });
        round += 1;
    });
    panel
}

/// Returns the panel of blocks and the worklist.
pub fn hopcroft(
    script: &mut Script,
    source: Shown,
    dfa: &Dfa,
    events: &Recording<Event>,
) -> (usize, usize) {
    let (panel, worklist) = (
        script.blocks("Partition", "the blocks so far", Place::Work),
        script.worklist(false),
    );
    let name = |block: usize| prose::name(&format!("B{block}"));
    let mut blocks = vec![dfa.states().collect_vec()];
    // The splitter as it was when taken, and the symbol being tried with whether it has split anything.
    let mut splitter: (usize, Vec<StateId>) = (0, Vec::new());
    let mut trying: Option<(Symbol, bool)> = None;
    if dfa.states().map(|state| dfa.is_final(state)).all_equal() {
        script.add_blocks(panel, "B", items(source, &blocks), true);
        script.say(
            1,
            format!(
                "{} There is no splitter, so they stay together.",
                first_split(script, source, &blocks)
            ),
        );
    }
    script.tell(events, |script, event| {
        let entering = |script: &mut Script, symbol: Symbol| {
            let sources = dfa.states().filter(|&p| splitter.1.binary_search(&dfa.next(p, symbol)).is_ok()).collect_vec();
            script.spend(dfa.len());
            script.cue(format!("Which states lead into {} on {}, and does that split a block?", here(&name(splitter.0)), source.symbol(symbol)));
            script.light(Tone::Reached, sources.iter().flat_map(|&p| [source.state(p), source.arrow(p, dfa.next(p, symbol))]));
            sources
        };
        match event {
            Event::Splitter(block) => {
                script.phase();
                script.dequeue(worklist, block as u32 - 1);
                splitter = (block, blocks[block].clone());
                script.hold(splitter.1.iter().map(|&state| source.state(state)));
                let set = here(&format!("{} = {}", name(block), script.set(source, &splitter.1)));
                script.say(3, format!("Take the splitter {set}. Two states cannot be equivalent if a symbol takes only one of them into it."));
            }
            Event::Symbol(symbol) => trying = Some((symbol, false)),
            Event::Split { block, mut left, led_in } => {
                left.sort_unstable();
                blocks[block].retain(|state| left.binary_search(state).is_err());
                blocks.push(left);
                let new = blocks.len() - 1;
                let row = script.add_blocks(panel, "B", items(source, &blocks), true);
                script.light(Tone::Reached, [block, new].map(|block| Item::Block(panel, row, block as u32)));
                script.enqueue(worklist, name(new), None);
                let smaller = format!("{} = {}", reached(&name(new)), script.set(source, &blocks[new]));
                let Some((symbol, split)) = &mut trying else {
                    return script.say(1, format!("{} The smaller, {smaller}, is the first splitter; the other would split the same blocks.", first_split(script, source, &blocks)));
                };
                *split = true;
                entering(script, *symbol);
                let [inside, outside] = if led_in { [new, block] } else { [block, new] }.map(|half| &blocks[half]);
                let (leads, does) = (agree(inside.len(), "leads", "lead"), agree(outside.len(), "does", "do"));
                let (inside, outside, symbol) = (script.names(source, inside), script.names(source, outside), source.symbol(*symbol));
                script.say(6, format!("On {symbol}, {inside} {leads} into the splitter but {outside} {does} not. So {} splits, and its smaller half, {smaller}, joins the worklist.", name(block)));
            }
            Event::SymbolDone => {
                let Some((symbol, false)) = trying else { return };
                let (sources, symbol, splitter) = (entering(script, symbol), source.symbol(symbol), here(&name(splitter.0)));
                script.say(5, match sources.len() {
                    0 => format!("No state leads into {splitter} on {symbol}, so nothing splits."),
                    n => format!("On {symbol}, {} {} into {splitter}. That takes in each block wholly or not at all, so nothing splits.", reached(&script.names(source, &sources)), agree(n, "leads", "lead")),
                });
            }
        }
    });
    script.hold([]);
    script.say(
        2,
        format!(
            "The worklist is empty, so no symbol splits any block: {} {}.",
            count(blocks.len(), "block"),
            agree(blocks.len(), "remains", "remain")
        ),
    );
    (panel, worklist)
}
