//! Checks a DFA against an expression, as a marking script would, and says what is wrong with it.
//!
//!     cargo run --example check_answer -- '(a+b)*ab'

use statewalk::{Dialect, Error, Nfa, Regex, Verdict, determinize, equal, minimize};

/// An attempt at "the words that end in ab". Its move from 2 on a should lead to 1.
const ATTEMPT: [(usize, &str, usize); 6] = [
    (0, "a", 1),
    (0, "b", 0),
    (1, "a", 1),
    (1, "b", 2),
    (2, "a", 0),
    (2, "b", 0),
];

fn main() -> Result<(), Error> {
    let text = std::env::args().nth(1).unwrap_or("(a+b)*ab".to_owned());
    let expression = Regex::parse(&text, Dialect::Textbook)?;
    for warning in expression.warnings() {
        eprintln!("warning: {warning}");
    }
    let reference = expression.to_nfa(["a", "b"])?;
    let answer = Nfa::new([0], [2], ATTEMPT)?;

    match equal(&answer, &reference)? {
        Verdict::Holds => println!("The answer is right."),
        Verdict::Fails(word) => {
            let verb = if answer.accepts(&word) {
                "accepts"
            } else {
                "rejects"
            };
            println!("The answer wrongly {verb} “{}”.", word.concat());
        }
    }
    let smallest = minimize(&determinize(&reference)?);
    println!(
        "The smallest DFA for {text} has {} states.",
        smallest.state_count()
    );
    Ok(())
}
