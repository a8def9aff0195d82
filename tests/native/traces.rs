//! Whole traces, as a student reads them. `UPDATE_EXPECT=1 cargo test` rewrites the snapshots.

use crate::{ask, kth_from_the_end, request, small};
use serde_json::{Value, json};

fn check(name: &str, op: &str, inputs: &[&Value], options: Value) {
    let response = ask(request(op, inputs, options, true));
    let step = |step: &Value| {
        format!(
            "round {} line {}: {}\n",
            step["round"],
            step["line"],
            step["text"].as_str().unwrap()
        )
    };
    let trace: String = response["steps"]
        .as_array()
        .unwrap_or_else(|| panic!("{response}"))
        .iter()
        .map(step)
        .collect();
    expect_test::expect_file![format!(
        "{}/tests/snapshots/{name}.txt",
        env!("CARGO_MANIFEST_DIR")
    )]
    .assert_eq(&trace);
}

#[test]
fn subsets() {
    check("subsets", "determinize", &[&kth_from_the_end(3)], json!({}));
    check(
        "subsets-epsilon-full",
        "determinize",
        &[&small("0", "1", "0a0 0ε1 1b1")],
        json!({"full": true, "order": "stack"}),
    );
}

#[test]
fn product() {
    check(
        "product",
        "product",
        &[
            &small("s", "t", "sat tat tbt"),
            &small("x", "y", "xax xbx xay"),
        ],
        json!({"formula": "A - B"}),
    );
}

#[test]
fn table_filling() {
    check(
        "minimize-table",
        "minimize",
        &[&small(
            "0",
            "125",
            "0a1 0b2 1a3 1b4 2a4 2b3 3a5 3b5 4a5 4b5 5a5 5b5 6a0 6b6",
        )],
        json!({}),
    );
    check(
        "state-classes",
        "state-classes",
        &[&small("0", "3", "0a1 1a2 2a3 3a3 4a3")],
        json!({}),
    );
}

#[test]
fn running_and_completing() {
    check(
        "member",
        "member",
        &[&small("0", "2", "0a0 0ε1 1b1 1b2")],
        json!({"word": "abb"}),
    );
    check(
        "complete",
        "complete",
        &[&small("0", "1", "0a1 1b1")],
        json!({}),
    );
}

#[test]
fn the_rest_of_the_course() {
    let (dfa, nfa, epsilon) = (
        small("p", "r", "paq pbr qbq qar rar rbr"),
        small("x", "y", "xax xbx xay"),
        small("0", "1", "0a0 0ε1 1b1 2a0"),
    );
    let expression = json!("(ε+a)b*");
    type Operations<'a> = &'a [(&'a str, &'a [&'a str])];
    let cases: [(&str, &[&Value], Operations); 6] = [
        (
            "one",
            &[&dfa],
            &[
                ("minimize", &["moore", "hopcroft", "brzozowski"]),
                ("reverse", &[]),
                ("finite", &[]),
                ("to-regex", &[]),
            ],
        ),
        (
            "nfa",
            &[&nfa],
            &[
                ("complement", &[]),
                ("star", &["epsilon", "pebbles"]),
                ("universal", &[]),
                ("pitfall-complement", &[]),
            ],
        ),
        (
            "epsilon",
            &[&epsilon],
            &[
                ("remove-epsilon", &[]),
                ("trim", &[]),
                ("suffix", &[]),
                ("empty", &[]),
            ],
        ),
        (
            "two",
            &[&nfa, &dfa],
            &[
                ("union", &["epsilon", "fresh-start"]),
                ("concat", &["epsilon"]),
                ("included", &[]),
                ("relate", &[]),
            ],
        ),
        ("two", &[&dfa, &dfa], &[("equal", &["union-find"])]),
        (
            "expression",
            &[&expression],
            &[
                ("from-regex", &["thompson", "glushkov", "derivatives"]),
                ("regex-facts", &[]),
            ],
        ),
    ];
    for (name, inputs, operations) in cases {
        for (op, methods) in operations {
            methods.iter().for_each(|method| {
                check(
                    &format!("{op}-{method}"),
                    op,
                    inputs,
                    json!({"method": method}),
                )
            });
            if methods.is_empty() {
                check(&format!("{op}-{name}"), op, inputs, json!({}));
            }
        }
    }
}
