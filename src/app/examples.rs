//! Ready-made automata, each opening on the operation that it shows best.

use crate::formats::link::Link;

pub const DEFAULT_K: usize = 3;
pub const LARGEST_K: usize = 12;

pub struct Example {
    pub chapter: &'static str,
    pub title: &'static str,
    /// What to look for.
    pub notice: &'static str,
    pub op: &'static str,
    /// None stands for the k-th letter from the end.
    pub inputs: &'static [&'static str],
    /// `key=value`, or nothing.
    option: &'static str,
}

fn kth_from_the_end(k: usize) -> String {
    let chain: String = (2..=k)
        .map(|state| format!("{state} -a,b-> {}\n", state + 1))
        .collect();
    let place = ["last", "2nd last", "3rd last"]
        .get(k - 1)
        .map_or_else(|| format!("{k}th last"), |&place| place.to_owned());
    format!(
        "# {place} letter is a\ninitial: 1\nfinal: {}\n1 -a,b-> 1\n1 -a-> 2\n{chain}",
        k + 1
    )
}

impl Example {
    pub fn link(&self, k: usize) -> Link {
        Link {
            op: Some(self.op.to_owned()),
            texts: self
                .inputs
                .iter()
                .map(|&text| text.to_owned())
                .chain(self.inputs.is_empty().then(|| kth_from_the_end(k)))
                .collect(),
            options: self
                .option
                .split_once('=')
                .map(|(key, value)| (key.to_owned(), value.to_owned()))
                .into_iter()
                .collect(),
            ..Link::default()
        }
    }
}

const SUBSETS: &str = "From NFAs to DFAs";
const RUNNING: &str = "Running words";
const CLOSURE: &str = "Closure properties";
const EXPRESSIONS: &str = "Expressions";
const MINIMIZING: &str = "Cleaning up and minimizing";
const DECIDING: &str = "Deciding";
const PITFALLS: &str = "Why the obvious way fails";

const THIRD_LAST: &str =
    "# 3rd last letter is a\ninitial: 1\nfinal: 4\n1 -a,b-> 1\n1 -a-> 2\n2 -a,b-> 3\n3 -a,b-> 4\n";
const ABC: &str = "# a's, then b's, then c's\ninitial: 0\nfinal: 2\n0 -a-> 0\n0 -ε-> 1\n1 -b-> 1\n1 -ε-> 2\n2 -c-> 2\n";
const EVEN_A: &str =
    "# an even number of a's\ninitial: e\nfinal: e\ne -a-> o\no -a-> e\ne -b-> e\no -b-> o\n";
const THREE_B: &str = "# b's in threes\ninitial: 0\nfinal: 0\n0 -b-> 1\n1 -b-> 2\n2 -b-> 0\n0 -a-> 0\n1 -a-> 1\n2 -a-> 2\n";
const BEGINS_A: &str = "# begins with a\ninitial: s\nfinal: t\ns -a-> t\nt -a,b-> t\n";
const ENDS_A: &str =
    "# ends with a\ninitial: x\nfinal: y\nx -a-> y\nx -b-> x\ny -a-> y\ny -b-> x\n";
const SIX: &str = "# six states\ninitial: q0\nfinal: q1 q2 q5\nq0 -a-> q1\nq0 -b-> q2\nq1 -a-> q3\nq1 -b-> q4\n\
                   q2 -a-> q4\nq2 -b-> q3\nq3 -a,b-> q5\nq4 -a,b-> q5\nq5 -a,b-> q5\n";
const MOD_SIX: &str = "# binary multiples of 6\ninitial: r0\nfinal: r0\nr0 -0-> r0\nr0 -1-> r1\nr1 -0-> r2\nr1 -1-> r3\n\
                       r2 -0-> r4\nr2 -1-> r5\nr3 -0-> r0\nr3 -1-> r1\nr4 -0-> r2\nr4 -1-> r3\nr5 -0-> r4\nr5 -1-> r5\n";

const EVEN_B: &str =
    "# an even number of b's\ninitial: u\nfinal: u\nu -b-> v\nv -b-> u\nu -a-> u\nv -a-> v\n";
const GUESS_A: &str = "# ends with a, by guessing\ninitial: p\nfinal: q\np -a,b-> p\np -a-> q\n";
const AS_THEN_B: &str = "# any a's, then one b\ninitial: p\nfinal: q\np -a-> p\np -b-> q\n";
const ONLY_A: &str = "# only a's\ninitial: s\nfinal: s\ns -a-> s\n";
const TWO_WAYS: &str = "# every word, with a needless guess\ninitial: 1\nfinal: 1 4\n1 -a,b-> 1\n1 -a-> 2\n2 -a,b-> 3\n3 -a,b-> 4\n";
const THREE_STATES: &str =
    "# three states\ninitial: p\nfinal: r\np -a-> q\np -b-> r\nq -b-> q\nq -a-> r\nr -a,b-> r\n";
const FOUR_CYCLE: &str =
    "# even length, the long way\ninitial: 0\nfinal: 0 2\n0 -a-> 1\n1 -a-> 2\n2 -a-> 3\n3 -a-> 0\n";
const AB_OR_AC: &str =
    "# ab or ac, guessed early\ninitial: 0\nfinal: 3\n0 -a-> 1\n0 -a-> 2\n1 -b-> 3\n2 -c-> 3\n";

const CONTAINS: &str = "# contains 374 or 473\ninitial: s\nfinal: f\ns -3,4,7-> s\ns -3-> a\na -7-> b\nb -4-> f\ns -4-> c\nc -7-> d\nd -3-> f\nf -3,4,7-> f\n";
const MOD_THREE: &str = "# binary multiples of 3\ninitial: r0\nfinal: r0\nr0 -0-> r0\nr0 -1-> r1\nr1 -0-> r2\nr1 -1-> r0\nr2 -0-> r1\nr2 -1-> r2\n";
const LADDER: &str = "# at least four a's\ninitial: 0\nfinal: 4 5\n0 -a-> 1\n1 -a-> 2\n2 -a-> 3\n3 -a-> 4\n4 -a-> 5\n5 -a-> 5\n";
const CLUTTERED: &str = "# with useless states\ninitial: p\nfinal: q\np -a-> q\np -b-> dead\ndead -a-> dead\nlost -b-> q\nq -a-> p\n";
const JUST_AB: &str = "# just ab\ninitial: 0\nfinal: 2\n0 -a-> 1\n1 -b-> 2\n";
const A_OR_AB: &str = "# a or ab\ninitial: 0\nfinal: 1 2\n0 -a-> 1\n1 -b-> 2\n";
const BOTH_ENDS: &str = "# begins and ends with a\na+a(a+b)*a\n";
const NO_00: &str = "# no two 0s in a row\n(ε+0)(1+10)*\n";
const FORK: &str = "# a fork and a loop\n(a+b)*a\n";

/// In the order of a course. The first is open on a first visit.
pub static EXAMPLES: &[Example] = &[
    Example {
        chapter: SUBSETS,
        title: "k-th letter from the end",
        notice: "The NFA guesses with k + 1 states. The DFA remembers the last k letters: 2ᵏ subsets, in a de Bruijn graph.",
        op: "determinize",
        inputs: &[],
        option: "",
    },
    Example {
        chapter: SUBSETS,
        title: "Subsets with ε-moves",
        notice: "The first subset already holds all three states, and the empty set turns up as a trap.",
        op: "determinize",
        inputs: &[ABC],
        option: "",
    },
    Example {
        chapter: SUBSETS,
        title: "Contains 374 or 473",
        notice: "Two guesses at once. Only 10 of the 64 subsets are reachable.",
        op: "determinize",
        inputs: &[CONTAINS],
        option: "",
    },
    Example {
        chapter: SUBSETS,
        title: "Closures into moves",
        notice: "Without its ε-moves, every state has to be final.",
        op: "remove-epsilon",
        inputs: &[ABC],
        option: "",
    },
    Example {
        chapter: RUNNING,
        title: "Binary multiples of 3",
        notice: "Each state is a remainder. 1001 is nine, and ends where it began.",
        op: "member",
        inputs: &[MOD_THREE],
        option: "word=1001",
    },
    Example {
        chapter: RUNNING,
        title: "Running an NFA",
        notice: "All guesses are followed at once, and one of them ends in the final state.",
        op: "member",
        inputs: &[THIRD_LAST],
        option: "word=baaba",
    },
    Example {
        chapter: RUNNING,
        title: "One word, two verdicts",
        notice: "ab begins with a, but does not end with it.",
        op: "replay",
        inputs: &[BEGINS_A, ENDS_A],
        option: "word=ab",
    },
    Example {
        chapter: RUNNING,
        title: "The first few words",
        notice: "Up to length 3 there are seven: ε, 0, 00, 11, 000, 011 and 110.",
        op: "words",
        inputs: &[MOD_THREE],
        option: "max_length=3",
    },
    Example {
        chapter: CLOSURE,
        title: "Even a's and even b's",
        notice: "Two bits of memory: the 2 × 2 pairs form a square with one final corner.",
        op: "product",
        inputs: &[EVEN_A, EVEN_B],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Two counters at once",
        notice: "Even a's and b's in threes: the 2 × 3 pairs form a grid.",
        op: "product",
        inputs: &[EVEN_A, THREE_B],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Begins but does not end with a",
        notice: "A difference. The first DFA is partial, so it gets a trap before the pairing starts.",
        op: "product",
        inputs: &[BEGINS_A, ENDS_A],
        option: "formula=difference",
    },
    Example {
        chapter: CLOSURE,
        title: "Intersecting without subsets",
        notice: "NFAs can be paired as they are. The result still guesses, and has 4 states.",
        op: "intersect",
        inputs: &[GUESS_A, EVEN_B],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Either one",
        notice: "A single new state, and two ε-moves.",
        op: "union",
        inputs: &[AS_THEN_B, ONLY_A],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Complement needs the trap",
        notice: "The missing moves lead to a trap, which then becomes final.",
        op: "complement",
        inputs: &[AS_THEN_B],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Pebbles",
        notice: "Even a's, then even b's. A pebble drops each time the first part could end.",
        op: "concat",
        inputs: &[EVEN_A, EVEN_B],
        option: "method=pebbles",
    },
    Example {
        chapter: CLOSURE,
        title: "Any number of times",
        notice: "One new state both starts and ends each round.",
        op: "star",
        inputs: &[JUST_AB],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Three in a row",
        notice: "Three copies in a chain accept just ababab.",
        op: "power",
        inputs: &[JUST_AB],
        option: "n=3",
    },
    Example {
        chapter: CLOSURE,
        title: "Backwards",
        notice: "Third from the end becomes third from the start, and the guessing is gone.",
        op: "reverse",
        inputs: &[THIRD_LAST],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "All beginnings",
        notice: "Every state on the way to a final one becomes final: ε, a and ab.",
        op: "prefix",
        inputs: &[JUST_AB],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "All endings",
        notice: "A new start may jump to any reachable state: ε, b and ab.",
        op: "suffix",
        inputs: &[JUST_AB],
        option: "",
    },
    Example {
        chapter: CLOSURE,
        title: "Replacing letters",
        notice: "a becomes 01 and b vanishes, which leaves (01)*.",
        op: "homomorphism",
        inputs: &[AS_THEN_B],
        option: "map=a=01, b=ε",
    },
    Example {
        chapter: CLOSURE,
        title: "Replacing letters, backwards",
        notice: "x stands for aa and y for ab, so only the y's count.",
        op: "inverse-homomorphism",
        inputs: &[EVEN_A],
        option: "map=x=aa, y=ab",
    },
    Example {
        chapter: EXPRESSIONS,
        title: "Thompson's fragments",
        notice: "Each part of the expression gets a box with one way in and one way out.",
        op: "from-regex",
        inputs: &[FORK],
        option: "",
    },
    Example {
        chapter: EXPRESSIONS,
        title: "Glushkov's positions",
        notice: "One state for each of the three letters and one to start in, with no ε-moves.",
        op: "from-regex",
        inputs: &[FORK],
        option: "method=glushkov",
    },
    Example {
        chapter: EXPRESSIONS,
        title: "No two 0s in a row",
        notice: "The derivatives of (ε+0)(1+10)* are few, and they are the states of a DFA.",
        op: "from-regex",
        inputs: &[NO_00],
        option: "method=derivatives",
    },
    Example {
        chapter: EXPRESSIONS,
        title: "State elimination",
        notice: "Click a state to remove it next. The expressions differ, and the language does not.",
        op: "to-regex",
        inputs: &[THREE_STATES],
        option: "",
    },
    Example {
        chapter: EXPRESSIONS,
        title: "Facts from the tree",
        notice: "It has ε, and it is infinite. No automaton is needed to see that.",
        op: "regex-facts",
        inputs: &[NO_00],
        option: "",
    },
    Example {
        chapter: MINIMIZING,
        title: "Useless states",
        notice: "One state is never reached and one never accepts. Two are left.",
        op: "trim",
        inputs: &[CLUTTERED],
        option: "",
    },
    Example {
        chapter: MINIMIZING,
        title: "The trap",
        notice: "One more state takes all the missing moves.",
        op: "complete",
        inputs: &[AS_THEN_B],
        option: "",
    },
    Example {
        chapter: MINIMIZING,
        title: "One way out",
        notice: "Two final states hand over to a single new one.",
        op: "single-final",
        inputs: &[A_OR_AB],
        option: "",
    },
    Example {
        chapter: MINIMIZING,
        title: "Six states, four needed",
        notice: "Table filling. It takes the word aa to tell q0 from q3.",
        op: "minimize",
        inputs: &[SIX],
        option: "",
    },
    Example {
        chapter: MINIMIZING,
        title: "Round after round",
        notice: "Each round reaches one state further back. It takes aaa to tell 0 from 1.",
        op: "state-classes",
        inputs: &[LADDER],
        option: "",
    },
    Example {
        chapter: MINIMIZING,
        title: "Binary multiples of 6",
        notice: "One state for each remainder is two too many: 1 merges with 4, and 2 with 5.",
        op: "minimize",
        inputs: &[MOD_SIX],
        option: "method=moore",
    },
    Example {
        chapter: MINIMIZING,
        title: "Hopcroft's splitters",
        notice: "The same four classes as by table filling, with far fewer questions.",
        op: "minimize",
        inputs: &[SIX],
        option: "method=hopcroft",
    },
    Example {
        chapter: MINIMIZING,
        title: "Reverse twice",
        notice: "Reversing and determinizing twice turns four states into two.",
        op: "minimize",
        inputs: &[FOUR_CYCLE],
        option: "method=brzozowski",
    },
    Example {
        chapter: DECIDING,
        title: "Nothing in common",
        notice: "Only a's, and ending in b: the search runs out of pairs.",
        op: "empty",
        inputs: &[ONLY_A, AS_THEN_B],
        option: "",
    },
    Example {
        chapter: DECIDING,
        title: "Subsumption saves the work",
        notice: "Every later subset contains {1}, so one subset settles what would take 8.",
        op: "universal",
        inputs: &[TWO_WAYS],
        option: "",
    },
    Example {
        chapter: DECIDING,
        title: "A shortest counterexample",
        notice: "Third from the end is a, yet the word need not end with a: aab.",
        op: "included",
        inputs: &[THIRD_LAST, ENDS_A],
        option: "",
    },
    Example {
        chapter: DECIDING,
        title: "With and without guessing",
        notice: "A DFA and an NFA that look different, and accept the same words.",
        op: "equal",
        inputs: &[ENDS_A, GUESS_A],
        option: "",
    },
    Example {
        chapter: DECIDING,
        title: "Begins and ends with a",
        notice: "Begins with a is a proper superset of it. The word ab makes the difference.",
        op: "relate",
        inputs: &[BEGINS_A, BOTH_ENDS],
        option: "",
    },
    Example {
        chapter: DECIDING,
        title: "Pumping",
        notice: "The idea of the pumping lemma: a cycle on an accepting run can be taken any number of times.",
        op: "finite",
        inputs: &[THREE_STATES],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "Swapping an NFA",
        notice: "The swapped NFA still accepts a, which the original accepts too.",
        op: "pitfall-complement",
        inputs: &[GUESS_A],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "A − A is not empty?",
        notice: "One run accepts while another does not, and the pair counts as final.",
        op: "pitfall-difference",
        inputs: &[GUESS_A],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "A union that loses words",
        notice: "When one automaton is stuck, the pair is stuck.",
        op: "pitfall-union",
        inputs: &[AS_THEN_B, ONLY_A],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "A star that accepts too much",
        notice: "The loop returns to the initial state before a word is finished.",
        op: "pitfall-star",
        inputs: &[AS_THEN_B],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "A union without ε",
        notice: "Only the empty word goes missing.",
        op: "pitfall-fresh-start",
        inputs: &[AS_THEN_B, ONLY_A],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "All final, yet not universal",
        notice: "After b there is no move at all.",
        op: "pitfall-universal",
        inputs: &[AS_THEN_B],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "States that must merge together",
        notice: "0 and 2 are equivalent only because 1 and 3 are, and the reverse.",
        op: "pitfall-merge",
        inputs: &[FOUR_CYCLE],
        option: "",
    },
    Example {
        chapter: PITFALLS,
        title: "An NFA with nothing to merge",
        notice: "No two states are equivalent, yet three states are enough.",
        op: "pitfall-nfa-table",
        inputs: &[AB_OR_AC],
        option: "",
    },
];
