//! The built binary.

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn batch_answers_each_line_even_after_a_bad_one() {
    let path = format!("{}/utf16.txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(
        &path,
        "\u{feff}initial: p\r\np -ε-> q"
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>(),
    )
    .unwrap();
    let show = |path: &str| json!({"op": "show", "inputs": [{"file": path}]});
    let mut child = Command::new(env!("CARGO_BIN_EXE_statewalk"))
        .arg("batch")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    write!(
        child.stdin.take().unwrap(),
        "{{oops\n{{\"op\": 1}}\n\n{}\n{}",
        show("no such file"),
        show(&path)
    )
    .unwrap();
    let output = child.wait_with_output().unwrap();
    let responses: Vec<Value> = String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let kinds: Vec<_> = responses
        .iter()
        .map(|response| response["error"]["kind"].as_str())
        .collect();
    assert_eq!(
        kinds,
        [Some("syntax"), Some("request"), Some("request"), None]
    );
    assert_eq!(
        responses[3]["automaton"]["transitions"],
        json!([["p", "", "q"]])
    );
    assert!(output.status.success());
}

/// The exit status, standard output and standard error, in a folder that holds the files.
fn statewalk(files: &[(&str, &str)], arguments: &str) -> (i32, String, String) {
    let folder = env!("CARGO_TARGET_TMPDIR");
    files
        .iter()
        .for_each(|(name, text)| std::fs::write(format!("{folder}/{name}"), text).unwrap());
    let output = Command::new(env!("CARGO_BIN_EXE_statewalk"))
        .args(arguments.split(' '))
        .current_dir(folder)
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn a_result_is_readable_and_the_status_is_the_verdict() {
    let (status, text, _) = statewalk(
        &[("guess.txt", "initial: p\nfinal: q\np a p\np a q")],
        "determinize guess.txt --steps",
    );
    assert!(
        status == 0
            && text.starts_with("# 0. We build a DFA")
            && text.ends_with("-a-> \"{p,q}\"\n"),
        "{text}"
    );
    assert_eq!(
        statewalk(&[("result.txt", &text)], "equal result.txt -e aa*"),
        (0, "equal\n".into(), String::new())
    );
    assert_eq!(
        statewalk(&[], "included -e a* guess.txt"),
        (1, "not included\nwitness: ε\n".into(), String::new())
    );
    let (_, json, _) = statewalk(&[], "member guess.txt --word aa --json");
    assert_eq!(serde_json::from_str::<Value>(&json).unwrap()["holds"], true);
    assert!(statewalk(&[], "minimize --help").1.contains("hopcroft"));
}

#[test]
fn an_error_points_at_its_line() {
    let (status, _, error) = statewalk(&[("broken.txt", "initial: p\np -a->")], "trim broken.txt");
    assert_eq!(
        (status, error.as_str()),
        (
            2,
            "statewalk: broken.txt:2:7: This move has no target state.\n    p -a->\n          ^\n"
        )
    );
}

#[test]
fn the_extension_picks_the_format() {
    let starts = [
        ("out.jff", "<?xml"),
        ("out.dot", "digraph"),
        ("out.svg", "<svg"),
        ("out.png", "\u{fffd}PNG"),
        ("out.tex", "% Needs"),
    ];
    let content = |file: &str| {
        String::from_utf8_lossy(
            &std::fs::read(format!("{}/{file}", env!("CARGO_TARGET_TMPDIR"))).unwrap(),
        )
        .into_owned()
    };
    for (file, start) in starts {
        assert_eq!(
            statewalk(
                &[],
                &format!("minimize -e (a+b)*a -o {file} --handout out.html")
            )
            .0,
            0
        );
        assert!(content(file).starts_with(start), "{file}");
    }
    assert!(content("out.html").contains("<h2>Step 1 of"));
    assert!(
        statewalk(&[], "minimize -e a -o out.xyz")
            .2
            .contains("names no format")
    );
}

#[test]
fn grade_gives_each_file_a_row() {
    let files = [
        ("1.txt", "initial: p\nfinal: p\np a p"),
        ("2.txt", "initial: p\nfinal: p q\np a q\nq a p"),
    ];
    let (status, csv, _) = statewalk(
        &files,
        "grade -e a* 1.txt absent.txt 2.txt --require minimal --csv",
    );
    let verdicts: Vec<&str> = csv
        .lines()
        .map(|line| line.split(',').nth(1).unwrap())
        .collect();
    assert_eq!(
        (status, verdicts),
        (1, vec!["verdict", "correct", "error", "condition not met"])
    );
}
