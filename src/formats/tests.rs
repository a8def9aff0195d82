use super::{packed, read, read_with};
use crate::error::Kind;
use crate::export::{FORMATS, Format};
use crate::testing::{document, export, pick, same_language, seeds};
use std::rc::Rc;

const ENDS_IN_AB: &str = "initial: p\nfinal: r\np -a,b-> p\np -a-> q\nq -b-> r\n";

/// That automaton, as other tools and people write it.
const SAMPLES: [&str; 13] = [
    r#"<structure><type>fa</type><state id="0" name="p"><x>10</x><y>20</y><initial/></state><state id="1"/>
       <state id="2"><final/><label>done</label></state><transition><from>0</from><to>0</to><read>a,b</read></transition>
       <transition><from>0</from><to>2</to><read>ab</read></transition></structure>"#,
    r#"<structure type="fsa"><structure type="state_set"><state><name>p</name><id>0</id></state><state><name>r</name><id>1</id></state></structure>
       <structure type="start_state"><state><id>0</id></state></structure><structure type="final_states"><state><id>1</id></state></structure>
       <structure type="transition_set"><fsa_trans><input>a</input><from><id>0</id></from><to><id>0</id></to></fsa_trans>
       <fsa_trans><input>b</input><from><id>0</id></from><to><id>0</id></to></fsa_trans>
       <fsa_trans><input>ab</input><from><id>0</id></from><to><id>1</id></to></fsa_trans></structure></structure>"#,
    "<structure><type>re</type><expression>(a+b)*a!b</expression></structure>",
    "digraph { node [shape=doublecircle]; r; node [shape=circle]; \"\" [shape=none]; \"\" -> p // start\n\
       p -> p [label=\"a, b\"]; edge [label=a]; p -> q; subgraph s { q -> r [label=<<i>b</i>>] } }",
    "\\newcommand{\\s}[1]{#1}\\begin{tikzpicture}[node distance=2cm]\n\\node[state,initial] (p) {$\\s{p}$}; % start\n\\node[state] (q) [right=of p] {$q_1$};\n\
       \\node[state,accepting,right of=q] (r) {r};\n\\path[->] (p) edge[loop above] node {$a, b$} () edge node {\\texttt{a}} (q)\n\
       (q) edge[bend left] node {b} (r);\n\\end{tikzpicture}",
    "{states} A, <end> {start state} A {accepting states} <end>\n{transitions} A, a -> A; A, b -> A; A, %ab -> <end>",
    "Homework 1\nState\ta\tb\n->p\t{p,q}\tp\nq\t-\tr\n*r\t\t\n",
    "| δ | a | b |\n|---|---|---|\n| → p | {p, q} | p |\n| q | ∅ | r |\n| \\* r | ∅ | ∅ |\n",
    "     a      b\n-> p {p,q}  p\n   q -      r\n * r -      -\n",
    r#"{"projectType": "FSA", "initialState": 0, "states": [{"id": 0, "x": 1, "y": 2}, {"id": 1}, {"id": 2, "isFinal": true}],
        "transitions": [{"from": 0, "to": 0, "read": "[a-b]"}, {"from": 0, "to": 1, "read": "a"}, {"from": 1, "to": 2, "read": "b"}]}"#,
    r#"{"type": "NFA", "nfa": {"startState": "start", "acceptStates": ["s1"],
        "transitions": {"start": {"a": ["start", "s0"], "b": ["start"]}, "s0": {"b": ["s1"]}}}}"#,
    "#states\np\nq\nr\n#initial\np\n#accepting\nr\n#alphabet\na\nb\n#transitions\np:a>p,q\np:b>p\nq:b>r\n",
    "nfa = NFA(\n  states={'p', 'q', 'r'}, input_symbols={'a', 'b'},  # three\n\
       transitions={'p': {'a': {'p', 'q'}, 'b': {'p'}}, 'q': {'b': {'r'}}, 'r': {}},\n  initial_state='p', final_states={'r'})",
];

fn all_samples() -> Vec<String> {
    let written = FORMATS[Format::Tikz as usize..Format::Handout as usize]
        .iter()
        .map(|listing| export(&document(ENDS_IN_AB), listing.format).text);
    SAMPLES
        .map(str::to_owned)
        .into_iter()
        .chain(["(a|b)*a{1}[b]".to_owned()])
        .chain(written)
        .collect()
}

#[test]
fn each_format_is_recognized_however_it_was_saved() {
    for sample in all_samples() {
        let (windows, old_mac) = (
            format!("\u{feff}{}", sample.replace('\n', "\r\n")),
            sample.replace('\n', "\r"),
        );
        for text in [
            windows,
            old_mac,
            format!("\n```text\n{sample}\n```\n\n"),
            sample,
        ] {
            let reading = read(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert!(
                same_language(&Rc::new(reading.document), &document(ENDS_IN_AB)),
                "{text}"
            );
        }
    }
}

#[test]
fn a_guess_is_a_warning_that_offers_the_other_reading() {
    let (guess, offered) = read(SAMPLES[0]).unwrap().warnings[0].other.clone().unwrap();
    assert_eq!(offered, "JFLAP's one word, commas and all");
    let other = read_with(SAMPLES[0], &[guess]).unwrap();
    assert_eq!(other.warnings[0].other.as_ref().unwrap().1, "a choice");
    assert!(same_language(
        &Rc::new(other.document),
        &document("(a\",\"b)*ab")
    ));
}

#[test]
fn other_machines_are_refused_by_name() {
    for (text, name) in [
        (
            "<structure><type>pda</type></structure>",
            "pushdown automaton",
        ),
        (
            "<structure><type>turing</type></structure>",
            "Turing machine",
        ),
        (
            "digraph { p -> q [label=\"a, Z → AZ\"] }",
            "pushdown automaton",
        ),
        ("digraph { p -> q [label=\"a → b, R\"] }", "Turing machine"),
        (r#"{"projectType": "TM", "states": []}"#, "Turing machine"),
        ("δ(p, a, Z) = (q, AZ)\ninitial: p", "pushdown automaton"),
        ("S -> aS | b\nT -> a", "grammar"),
    ] {
        let error = read(text).unwrap_err();
        assert!(
            error.kind == Kind::Unsupported && error.message.contains(name),
            "{text}: {error}"
        );
    }
}

#[test]
fn a_broken_file_gets_its_line_and_cause() {
    for (sample, from, to, line, cause) in [
        (
            0,
            "<to>2</to>",
            "<to>9</to>",
            3,
            "“9” is used here, but is not declared",
        ),
        (0, "</structure>", "", 3, "cut off"),
        (3, "] } }", "] }", 2, "cut off"),
        (4, "{b} (r)", "{b} (z)", 6, "No node is called (z)"),
        (5, "b -> A", "b -> B", 2, "“B” is used here"),
        (7, "| ∅ | r |", "| ∅ | r | p |", 4, "3 cells"),
        (11, "q:b>r", "q:c>r", 15, "not in the alphabet"),
        (12, "'p', final", "start, final", 4, "does not run Python"),
    ] {
        let error = read(&SAMPLES[sample].replace(from, to)).unwrap_err();
        assert!(
            error.line == Some(line) && error.message.contains(cause),
            "{from}: {error}"
        );
    }
}

#[test]
fn deep_nesting_is_a_limit_in_every_format() {
    let starts = [
        ("", "("),
        ("digraph {", "{"),
        ("{\"a\":", "["),
        ("<structure>", "<a>"),
        ("DFA(states=", "("),
        (
            "{states} A {start state} A {accepting states} {transitions} A, ",
            "(",
        ),
    ];
    for (start, bracket) in starts {
        assert_eq!(
            read(&format!("{start}{}a", bracket.repeat(100_000)))
                .unwrap_err()
                .kind,
            Kind::Limit,
            "{start}"
        );
    }
}

/// `FUZZ=1000000 cargo test damaged` runs it for minutes.
#[test]
fn damaged_input_is_refused_or_gives_a_sound_document() {
    let samples: Vec<Vec<char>> = all_samples()
        .iter()
        .map(|sample| sample.chars().collect())
        .collect();
    let signs: Vec<char> = "{}[]()<>\"'\\,;:|&$%#*-=.^_\n\t 09aε→🙂\u{a0}\u{feff}"
        .chars()
        .collect();
    let check = |text: &[char]| {
        let text: String = text.iter().collect();
        let outcome = std::panic::catch_unwind(|| match read(&text) {
            Ok(reading) => {
                let entry = crate::document::workspace::Entry {
                    document: Rc::new(reading.document),
                    ..Default::default()
                };
                super::saved::read(&super::saved::write(
                    &crate::document::workspace::Workspace {
                        entries: vec![entry.into()],
                    },
                ))
                .is_ok()
            }
            Err(error) => !error.message.is_empty(),
        });
        assert!(outcome.unwrap_or(false), "{text:?}");
    };
    samples
        .iter()
        .for_each(|sample| (0..sample.len()).for_each(|length| check(&sample[..length])));
    for mut rng in seeds(std::env::var("FUZZ").map_or(10_000, |count| count.parse().unwrap())) {
        let mut text = pick(&mut rng, &samples);
        for _ in 0..rng.usize(1..6) {
            let (at, donor) = (
                rng.usize(..=text.len()),
                &samples[rng.usize(..samples.len())],
            );
            let (end, from) = (
                (at + pick(&mut rng, &[0, 0, 1, 1, 3, 20])).min(text.len()),
                rng.usize(..donor.len()),
            );
            let new = match rng.u8(..4) {
                0 => Vec::new(),
                1 => donor[from..(from + rng.usize(..30)).min(donor.len())].to_vec(),
                _ => vec![pick(&mut rng, &signs); rng.usize(1..3)],
            };
            text.splice(at..end, new);
        }
        check(&text);
    }
}

#[test]
fn a_packed_link_says_that_it_is_cut_off_and_unpacks_within_a_bound() {
    let link = packed::pack(ENDS_IN_AB);
    assert_eq!(packed::unpack(&link).unwrap(), ENDS_IN_AB);
    for length in 0..link.len() {
        assert!(
            packed::unpack(&link[..length])
                .unwrap_err()
                .message
                .contains("cut off"),
            "{length}"
        );
    }
    assert_eq!(
        packed::unpack(&packed::pack(&" ".repeat(5 << 20)))
            .unwrap_err()
            .kind,
        Kind::Limit
    );
    assert!(
        packed::unpack(&link.replacen('1', "2", 1))
            .unwrap_err()
            .message
            .contains("version 2")
    );
}

#[test]
fn an_encoding_is_recognized_or_refused() {
    let label = |bytes: &[u8]| {
        super::bytes::text(bytes, |label| Some(label.to_owned())).map_err(|error| error.line)
    };
    assert_eq!(label(b"gr\xf6\xdfe a caf\xe9").unwrap(), "windows-1252");
    assert_eq!(label(b"p\0 \0").unwrap(), "utf-16le");
    // ε in GBK, and in UTF-8 with a stray byte.
    assert_eq!(
        [label(b"\np \xa6\xc5 q"), label(b"# \xff\np \xce\xb5 q")],
        [Err(Some(2)), Err(Some(2))]
    );
}

#[test]
fn peoples_own_styles_are_read_as_they_are_meant() {
    let tikz = |preamble: &str, edge: &str| {
        format!(
            "{preamble}\n\\node[state,initial] (p) {{p}};\n\\node[state,accepting] (q) {{q}};\n{edge}"
        )
    };
    let dot = |first: &str, second: &str| {
        format!(
            "digraph {{ p [root=true]; q [peripheries=2]; p -> q [label=\"{first}\"]; q -> q [label=\"{second}\"] }}"
        )
    };
    for (text, language) in [
        ("State,Input 0,Input 1\nr,q,p\n->p,q,p\n*q,q,p".to_owned(), "(0+1)*0"),
        ("| State | on a |\n|--|--|\n| p (start) | q |\n| q (final) | ϕ |".to_owned(), "a"),
        ("> | Q | δ(q,0) | δ(q,1) | Accepting? |\n> | →p | q | p | no |\n> | q | - | - | yes |".to_owned(), "1*0"),
        ("```{.txt caption=\"x\"}\n     a\n→ p  q\n* q  -\n# one remark\n# and more\n```".to_owned(), "a"),
        ("State,Input,Next state\n->p,a,q\n*q,b,q\nq,c,p".to_owned(), "a(b+ca)*"),
        ("d = DFA (states={'p'}, input_symbols={'a'}, transitions={'p': {'a': 'p'}}, initial_state='p', final_states={'p'})".to_owned(), "a*"),
        (dot("{a,b}", "Σ"), "(a+b)(a+b)*"),
        (dot("0, ..., 2", "[3-4]"), "(0+1+2)(3+4)*"),
        (tikz("\\newcommand{\\e}{\\varepsilon}\\newcommand\\mv[3]{\\draw[->] (#1) to node {$#3$} (#2);}", "\\mv{p}{q}{\\e, \\sym{a}}"), "ε+a"),
    ] {
        let reading = read(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert!(same_language(&Rc::new(reading.document), &document(language)), "{text}");
    }
    for (label, warning) in [
        ("e", "not as the ε"),
        ("other", "If it stands for several"),
        ("a:01", "If it stands for several"),
    ] {
        assert!(
            read(&dot("0", label)).unwrap().warnings[0]
                .text
                .contains(warning),
            "{label}"
        );
    }
    let (guess, _) = read(&dot("e", "0")).unwrap().warnings[0]
        .other
        .clone()
        .unwrap();
    assert!(same_language(
        &Rc::new(read_with(&dot("e", "0"), &[guess]).unwrap().document),
        &document("0*")
    ));
    assert!(
        read(&dot("0,1,L", "1,1,R"))
            .unwrap_err()
            .message
            .contains("Turing machine")
    );
    assert_eq!(
        read(&tikz(
            "\\def\\x{\\x\\x\\x\\x\\x\\x\\x\\x\\x\\x\\x\\x}",
            "\\x"
        ))
        .unwrap_err()
        .kind,
        Kind::Limit
    );
}
