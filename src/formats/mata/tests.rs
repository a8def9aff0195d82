//! Tests of the `.mata` reader.

use crate::formats::read;
use crate::testing::{document, same_language};

#[test]
fn explicit_automata_are_read() {
    for (body, language) in [
        ("%Alphabet-auto\n%Initial p\n%Final q\np a q\nq b q", "ab*"),
        (
            "%Initial p | q\n%Final r\n%Final p\np a r # one\nq b r",
            "ε+a+b",
        ),
        ("%Final !p & !q\n%Initial p\np a q\nq b r\nr c s", "ab+abc"),
        ("%Initial p\n%Final \\true\np a q", "ε+a"),
        ("%Initial \"(p, q)\"\n%Final r\n\"(p, q)\" a \\\n r", "a"),
        (
            "%Alphabet-enum a e\n%Initial p\n%Final r\np e q\nq a r\n%Epsilon e",
            "a",
        ),
    ] {
        let text = format!("# a remark\n@NFA-explicit\n{body}");
        assert!(
            same_language(&document(&text), &document(language)),
            "{body}"
        );
        assert_eq!(read(&text).unwrap().warnings, [], "{body}");
    }
}

#[test]
fn what_is_not_read_gets_its_line_and_cause() {
    for (text, line, cause) in [
        ("@NFA-bits\n%Initial p\np (a1 & !a2) q", 1, "@NFA-bits"),
        ("@AFA-explicit\n%Initial p", 1, "@AFA-explicit"),
        ("@NFA-explicit\n%Initial p & q", 2, "formula"),
        ("@NFA-explicit\np a | b q", 2, "formula"),
        ("@NFA-explicit\n%Alphabet-enum a\np b q", 3, "alphabet"),
        ("@NFA-explicit\np a q\n@NFA-explicit", 3, "second"),
    ] {
        let error = read(text).unwrap_err();
        assert_eq!(error.line, Some(line), "{text}");
        assert!(error.message.contains(cause), "{text}: {error}");
    }
}

#[test]
fn an_unknown_key_gets_a_warning() {
    let reading = read("@NFA-explicit\n%Initial p\n%Alias a b").unwrap();
    assert!(reading.warnings[0].text.starts_with("Line 3"));
}
