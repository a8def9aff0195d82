//! Tests that automata-lib, Automatarium and noam are read by their own rules.

use super::{assert_reads_as, assert_reads_quietly_as, assert_refused, assert_warns};

const DFA: &str = "DFA(states={'p', 'q'}, input_symbols={'a'}, transitions={'p': {'a': 'q'}}, \
                   initial_state='p', final_states={'q'}, allow_partial=True)";

#[test]
fn python_that_may_change_the_language_gets_a_warning() {
    for (code, line) in [
        (format!("d = ~({DFA})"), "Line 1"),
        (format!("d = {DFA}.minify().complement()"), "Line 1"),
        (format!("d = {DFA}\n\nd = d.complement()"), "Line 3"),
        (format!("d: DFA = {DFA}\nprint(d | other)"), "Line 2"),
        (format!("d = {DFA}\nd.final_states = set()"), "Line 2"),
    ] {
        assert_warns(&code, "a", line);
    }
    let harmless = format!("d = {DFA}\nprint(d.accepts_input('a'), d.states)  # ~d");
    assert_reads_quietly_as(&harmless, "a");
}

#[test]
fn a_call_in_a_string_or_comment_is_no_call() {
    let code = format!("'''é\nNFA(states=1)'''\n# NFA(states=2)\nprint('#'); d = {DFA}");
    assert_reads_quietly_as(&code, "a");
}

#[test]
fn literals_mean_what_they_do_in_python() {
    assert_reads_quietly_as(
        "NFA(states='pqr', input_symbols='ab', initial_state=('p'), final_states='qr', \
         transitions={'p': {'a': 'pq', 'b': ('r',)}})",
        "a*(a+b)",
    );
    assert_reads_as(
        "DFA(states={2, '2'}, input_symbols={'a'}, initial_state=2, final_states={'2'}, \
         transitions={2: {'a': '2'}, '2': {'a': 2}})",
        "a(aa)*",
    );
    assert_refused(&DFA.replace("{'a'},", "{1, '1'},"), "Two different");
}

#[test]
fn white_space_is_no_symbol_in_automatarium() {
    assert_reads_quietly_as(
        r#"{"initialState": 0, "states": [{"id": 0}, {"id": 1, "isFinal": true}], "transitions":
        [{"from": 0, "to": 0, "read": "c\t[0-1] "}, {"from": 0, "to": 1, "read": " "}]}"#,
        "(c+0+1)*",
    );
}

#[test]
fn signs_are_symbols_in_noam() {
    assert_reads_quietly_as(
        "#states\np\n#initial\np\n#accepting\np\n#alphabet\n-\n,\n>\n\
         #transitions\np:->p\np:,>p\np:>>p",
        r#"("-" + "," + ">")*"#,
    );
}
