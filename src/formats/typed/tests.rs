use super::write;
use crate::document::{Document, Move, State};
use crate::testing::{pick, seeds};
use itertools::Itertools;

fn read(text: &str) -> crate::error::Result<crate::formats::Reading> {
    crate::formats::read(text)
}

/// The moves as `source/label/target`, and the number of warnings.
fn moves(text: &str) -> (String, usize) {
    let reading = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let name = |state: usize| &reading.document.states[state].name;
    let moves = reading.document.moves.iter().map(|step| {
        format!(
            "{}/{}/{}",
            name(step.from),
            step.label.join("·"),
            name(step.to)
        )
    });
    (moves.sorted().join(" "), reading.warnings.len())
}

#[test]
fn every_spelling_of_a_move_means_the_same() {
    for line in [
        "p -a,b-> q",
        "p --a, b--> q",
        "p-a,b->q",
        "p –a,b→ q",
        "p -a b-> q",
        "p, a, b -> q",
        "p a,b q",
        "p a, b q",
        "p -a-b-> q",
        "δ(p, a,b) = {q}",
        "(p, a,b) -> q;",
        "p\u{a0}-{a,b}->\tq # a remark",
        "p, a, q\np b -> q",
        "p -\"a\",'b'-> \"q\"",
    ] {
        assert_eq!(
            moves(&format!(
                "```\r\nSTART STATE: p\r\nAccept = {{q}}\r\n{line}\r\n```"
            )),
            ("p/a/q p/b/q".to_owned(), 0),
            "{line}"
        );
    }
}

#[test]
fn labels_and_names_are_read_as_meant() {
    for (text, wanted, warnings) in [
        ("p -eps,λ,\\varepsilon-> q", "p//q", 0),
        ("p -ab-> q\np -a,b-> p", "p/a/p p/a·b/q p/b/p", 1),
        ("p -ab-> q", "p/ab/q", 1),
        ("alphabet: a b ab\np -ab-> q", "p/ab/q", 0),
        ("p -a·b-> q", "p/a·b/q", 0),
        ("alphabet: 0 #\np -0, #-> q", "p/#/q p/0/q", 0),
        ("alphabet: (0,1)\np -(0,1)-> q'", "p/(0,1)/q'", 0),
        (
            "p -a-> even-a\neven-a -b-> p\neven-a, a -> p",
            "even-a/a/p even-a/b/p p/a/even-a",
            0,
        ),
        ("δ(p, a) = {q, r}\nδ(q, a) = ∅", "p/a/q p/a/r", 0),
        ("p -a-> {2, 1}\n{1,2} -a-> {}", "p/a/{1,2} {1,2}/a/∅", 1),
        ("final: Q\np -a-> q", "p/a/q", 1),
        ("p -a-> q\nmy first try", "my/first/try p/a/q", 2),
    ] {
        assert_eq!(
            moves(&format!("initial: p\n{text}")),
            (wanted.to_owned(), warnings),
            "{text}"
        );
    }
}

#[test]
fn an_error_names_its_place_and_cause() {
    for (text, column, cause) in [
        ("p -a->", 7, "no target"),
        ("p -> q", 2, "no label"),
        ("p -c-> q", 4, "not in the alphabet"),
        ("p -a,-> q", 6, "missing"),
        ("p -b-a-> q", 4, "not a range"),
        ("p -a-> q -b-> r", 12, "two arrows"),
        ("p -a-> \"q", 8, "not closed"),
        ("p, q -a-> r", 1, "one source"),
        ("final p q", 1, "colon"),
        ("finale: q", 1, "“finale” is not one of"),
        ("p a q r", 1, "not a move"),
    ] {
        let error = read(&format!("alphabet: a b\ninitial: p\n{text}")).unwrap_err();
        assert_eq!(
            (error.line, error.column),
            (Some(3), Some(column)),
            "{text}: {error}"
        );
        assert!(error.message.contains(cause), "{text}: {error}");
    }
}

#[test]
fn written_text_reads_back_the_same() {
    let awkward = [
        "a", "b", "c", "d", "ab", "eps", "ε", "-", ",", "#", "q 1", "{1,2}", "∅", "\"", "\\",
        "a-c", "final", "->", "'", "x:y", "·", "<script>", "l\nf",
    ];
    for mut rng in seeds(2000) {
        let names = (0..4)
            .map(|_| pick(&mut rng, &awkward))
            .unique()
            .collect_vec();
        let states = names.iter().enumerate().map(|(index, &name)| State {
            name: name.to_owned(),
            initial: index == 0,
            accepting: rng.bool(),
            position: None,
        });
        let mut document = Document {
            states: states.collect(),
            ..Document::default()
        };
        for _ in 0..rng.usize(..8) {
            let label = (0..pick(&mut rng, &[0, 1, 1, 1, 2]))
                .map(|_| pick(&mut rng, &awkward).to_owned())
                .collect();
            document.moves.push(Move {
                from: rng.usize(..names.len()),
                label,
                to: rng.usize(..names.len()),
            });
        }
        if rng.bool() {
            document.alphabet = document.symbols().chain(["z"]).map(str::to_owned).collect();
        }
        let text = write(&document, "");
        let reading = read(&text).unwrap_or_else(|error| panic!("{text}{error}"));
        let parts = |document: &Document| {
            let moves = document
                .moves
                .iter()
                .map(|step| (step.from, step.label.clone(), step.to))
                .sorted()
                .dedup()
                .collect_vec();
            (
                document.states.clone(),
                moves,
                document
                    .symbols()
                    .map(str::to_owned)
                    .sorted()
                    .dedup()
                    .collect_vec(),
            )
        };
        assert_eq!(
            (parts(&reading.document), reading.warnings),
            (parts(&document), Vec::new()),
            "{text}"
        );
    }
}

#[test]
fn any_text_gives_a_reading_or_an_error_within_it() {
    let pieces = [
        "p", "a", " ", " ", "\n", "\r", "-", "->", "→", ",", "{", "}", "(", ")", "\"", "'", "\\",
        "#", ":", "=", "δ", "final", "alphabet", "·", "0-9", "∅",
    ];
    for mut rng in seeds(30_000) {
        let text: String = (0..rng.usize(..14))
            .map(|_| pick(&mut rng, &pieces))
            .collect();
        match read(&text) {
            Ok(reading) => assert!(
                reading
                    .document
                    .moves
                    .iter()
                    .all(|step| step.from.max(step.to) < reading.document.states.len())
            ),
            Err(error) => {
                assert!(
                    error
                        .line
                        .is_none_or(|line| line <= text.split(['\n', '\r']).count()),
                    "{text}"
                )
            }
        }
    }
}
