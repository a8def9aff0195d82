//! Tests of the calls of Typst's `finite`.

use crate::error::Kind;
use crate::formats::dot::tests::{
    assert_reads_silently, assert_reads_with_warning, assert_refused, read_each_prefix,
};
use crate::formats::read;

const DOCUMENT: &str = r#"#import "@preview/finite:0.5.0"
= An automaton (see https://example.org)
// #finite.automaton((x: none))
#let table = (
  i: (i: 0, "f": "1"), /* a /* nested */ comment */
  f: (i: [0], f: ($1$,)),
)
#figure(finite.automaton(
  layout: finite.layout.custom.with(positions: (..) => (i: (0, -1), f: (2, 0))),
  table,
  labels: (i: $q_0$),
  style: (state: (fill: red.lighten(50%), stroke: 1pt + blue), i-f: (label: (pos: .3))),
))
"#;

/// Writes a call with the states i and f, and these further arguments on line 2.
fn call(arguments: &str) -> String {
    format!("#automaton((i: (f: 0), f: (i: 1)),\n{arguments})")
}

#[test]
fn a_call_is_found_within_a_document() {
    assert_reads_silently(DOCUMENT, "(0+1)*1");
    assert_eq!(read(DOCUMENT).unwrap().document.states[0].name, "q0");
    read_each_prefix(DOCUMENT);
}

#[test]
fn the_first_row_is_initial_and_the_last_is_final_unless_the_call_says_otherwise() {
    for (arguments, language) in [
        ("", "0(10)*"),
        ("initial: auto, final: (\"i\")", "(01)*"),
        ("initial: \"f\"", "(10)*"),
        ("final: (\"i\", \"f\")", "(01)*(ε+0)"),
        ("style: (i: (final: true), f: (final: false))", "(01)*"),
    ] {
        assert_reads_silently(&call(arguments), language);
    }
    assert_reads_silently("#automaton((i: (f: 0, g: 1), f: (none)))", "0");
    assert_reads_with_warning(&call("final: none"), "∅", "No state is marked as final");
    assert_reads_with_warning(&call("initial: none"), "0(10)*", "was taken as the start");
    assert_reads_with_warning(&call("final: (\"f\", \"g\")"), "0(10)*", "Line 2: “g”");
}

#[test]
fn a_spec_overrides_the_arguments() {
    let table = "(i: (f: 0), f: (i: 1))";
    let spec = format!("#automaton((transitions: {table}, final: (\"i\",)), final: \"f\")");
    assert_reads_silently(&spec, "(01)*");
    let created = format!(
        "#let a = {table}\n#let a = finite.create-automaton(a, initial: \"f\")\n\
         #automaton(a, final: \"i\")"
    );
    assert_reads_silently(&created, "(10)*");
}

#[test]
fn an_arrow_reads_what_it_shows() {
    for (arguments, language) in [
        ("labels: (f-i: $epsilon.alt$)", "00*"),
        ("labels: (f-i: [#sym.lambda])", "00*"),
        (
            "style: (f-i: (label: (text: $mono(\"a\"), b$)))",
            "0((a+b)0)*",
        ),
        ("input-labels: (\"1\": sym.alpha)", "0(α0)*"),
    ] {
        assert_reads_silently(&call(arguments), language);
    }
    assert_reads_with_warning(&call("labels: (f-i: $overline(a)$)"), "0(a0)*", "Line 2:");
}

#[test]
fn code_is_not_run() {
    assert_reads_with_warning(&call("input-labels: i => [x]"), "0(10)*", "Line 2:");
    assert_refused(&call("final: range(2).map(str)"), 2, "does not run Typst");
    assert_refused(&call("..more"), 1, "does not run Typst");
    for change in [" + (g: none)", "\n#a.insert(\"g\", none)"] {
        let text = format!("#let a = (i: (f: 0)){change}\n#automaton(a)");
        assert_refused(&text, text.lines().count(), "does not run Typst");
    }
    assert_refused("#automaton((i: (f: 0,\nf: 1)))", 2, "comes twice");
}

#[test]
fn nesting_and_variables_are_bounded() {
    let nested = call(&"(".repeat(100_000));
    assert_eq!(read(&nested).unwrap_err().kind, Kind::Limit);
    let doubled = format!(
        "#let a = 1\n{}{}",
        "#let a = (a, a)\n".repeat(50),
        call("x: a")
    );
    assert_eq!(read(&doubled).unwrap_err().kind, Kind::Limit);
}
