use itertools::Itertools;
use serde_json::{Value, json};
use statewalk::internal::sample;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

type Point = (f32, f32);
type Line = Vec<Point>;

fn built(op: &str, inputs: &[&str], options: Value) -> Value {
    let inputs: Vec<Value> = inputs.iter().map(|text| json!({"text": text})).collect();
    let request =
        serde_json::from_value(json!({"op": op, "inputs": inputs, "options": options})).unwrap();
    serde_json::to_value(statewalk::run(&request)).unwrap()["automaton"].take()
}

/// Typed text in which each state q moves on a, b, … to the states that `targets` gives.
fn text(states: usize, mut targets: impl FnMut(usize) -> Vec<usize>) -> String {
    let moves = (0..states).flat_map(|q| {
        targets(q)
            .into_iter()
            .zip('a'..)
            .map(move |(to, x)| format!("q{q} {x} q{to}\n"))
    });
    format!(
        "initial: q0\nfinal: q{}\n{}",
        states - 1,
        moves.collect::<String>()
    )
}

fn random(states: usize, symbols: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(states as u64);
    text(states, |q| {
        [(q + 1) % states]
            .into_iter()
            .chain((1..symbols).map(|_| rng.usize(..states)))
            .collect()
    })
}

fn cases() -> Vec<(String, Value)> {
    let show = |text: &str| built("show", &[text], json!({}));
    let counter = |n: usize, x: char, y: char| {
        (0..n).fold("initial: 0\nfinal: 0\n".to_owned(), |text, q| {
            text + &format!("{q} {x} {}\n{q} {y} {q}\n", (q + 1) % n)
        })
    };
    let mut cases = Vec::new();
    let mut add = |name: String, automaton: Value| cases.push((name, automaton));
    for n in [5, 12, 25] {
        add(
            format!("chain of {n}"),
            show(&text(n, |q| (q + 1..n).take(1).collect())),
        );
        add(
            format!("cycle of {n}"),
            show(&text(n, |q| vec![(q + 1) % n])),
        );
    }
    for k in 2..=4 {
        let chain: String = (1..k).map(|q| format!("{q} a,b {}\n", q + 1)).collect();
        add(
            format!("{} subsets", 1 << k),
            built(
                "determinize",
                &[&format!("initial: 0\nfinal: {k}\n0 a,b 0\n0 a 1\n{chain}")],
                json!({}),
            ),
        );
    }
    for (m, n) in [(2, 3), (3, 3), (3, 5)] {
        add(
            format!("product {m} × {n}"),
            built(
                "product",
                &[&counter(m, 'a', 'b'), &counter(n, 'b', 'a')],
                json!({}),
            ),
        );
    }
    for expression in ["(a+b)*abb", "(ab+ba)*(ε+a)", "a(b+c)*d+e*"] {
        add(
            format!("Thompson {expression}"),
            built("from-regex", &[expression], json!({})),
        );
    }
    for expression in ["(a+b)*abab", "(0+1)*(010+11)(0+1)*"] {
        add(
            format!("minimal {expression}"),
            built("minimize", &[expression], json!({})),
        );
    }
    for n in [4, 5, 7] {
        add(
            format!("complete on {n}"),
            show(&text(n, |_| (0..n).collect())),
        );
    }
    for n in [5, 7] {
        add(
            format!("binary multiples of {n}"),
            show(&text(n, |q| vec![2 * q % n, (2 * q + 1) % n])),
        );
    }
    for (n, symbols) in [(6, 2), (10, 2), (15, 2), (20, 2), (30, 2), (8, 3)] {
        add(
            format!("random, {n} states, {symbols} symbols"),
            show(&random(n, symbols)),
        );
    }
    add(
        "binary tree".into(),
        show(&text(15, |q| (2 * q + 1..15).take(2).collect())),
    );
    add(
        "unreachable parts".into(),
        show(&text(9, |q| {
            vec![q / 3 * 3 + (q + 1) % 3, if q == 4 { 1 } else { q }]
        })),
    );
    add(
        "long names".into(),
        show(
            "initial: waiting_for_a_coin\nwaiting_for_a_coin coin counting_the_money\ncounting_the_money enough turnstile_open\nturnstile_open push waiting_for_a_coin\ncounting_the_money refund waiting_for_a_coin",
        ),
    );
    add(
        "many symbols".into(),
        show(
            "initial: s\nfinal: int real\ns -+,\"-\"-> sign\ns 0-9 int\nsign 0-9 int\nint 0-9 int\nint . dot\ndot 0-9 real\nreal 0-9 real\ns a,c,e,g,x,y,z id\nid a-z,0-9,_ id",
        ),
    );
    cases
}

fn dot(automaton: &Value, format: &str) -> String {
    let list = |key: &str| automaton[key].as_array().unwrap();
    let mut graph = "digraph { rankdir=LR; node [shape=circle]; \"\" [shape=none];\n".to_owned();
    graph.extend(
        list("initial")
            .iter()
            .map(|state| format!("\"\" -> {state};\n")),
    );
    graph.extend(
        list("final")
            .iter()
            .map(|state| format!("{state} [shape=doublecircle];\n")),
    );
    let arrows = list("transitions")
        .iter()
        .map(|step| {
            (
                (step[0].to_string(), step[2].to_string()),
                step[1].as_str().filter(|x| !x.is_empty()).unwrap_or("ε"),
            )
        })
        .into_group_map();
    graph.extend(arrows.into_iter().sorted().map(|((from, to), symbols)| {
        format!("{from} -> {to} [label={}];\n", json!(symbols.join(",")))
    }));
    let mut child = Command::new("dot")
        .arg(format)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("dot is on PATH");
    write!(child.stdin.take().unwrap(), "{graph}}}").unwrap();
    String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
}

/// The splines of `dot -Tplain`, without loops and the initial arrow.
fn dot_lines(plain: &str) -> Vec<Line> {
    let edges = plain
        .lines()
        .map(|line| line.split(' ').collect_vec())
        .filter(|fields| fields[0] == "edge" && fields[1] != fields[2] && fields[1] != "\"\"");
    let line = |fields: Vec<&str>| {
        let points: Line = fields[4..]
            .iter()
            .take(2 * fields[3].parse::<usize>().unwrap())
            .map(|number| number.parse().unwrap())
            .tuples()
            .collect();
        let at = |curve: &[Point], t: f32| {
            let weights = [
                (1.0 - t).powi(3),
                3.0 * t * (1.0 - t).powi(2),
                3.0 * t * t * (1.0 - t),
                t.powi(3),
            ];
            curve
                .iter()
                .zip(weights)
                .fold((0.0, 0.0), |sum, (point, weight)| {
                    (sum.0 + point.0 * weight, sum.1 + point.1 * weight)
                })
        };
        points
            .windows(4)
            .step_by(3)
            .flat_map(|curve| (0..=7).map(move |step| at(curve, step as f32 / 7.0)))
            .collect()
    };
    edges.map(line).collect()
}

/// Pairs of arrows that cross.
fn crossings(lines: &[Line]) -> usize {
    let side = |a: Point, b: Point, c: Point| (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0);
    let cross = |(p, q): (&[Point], &[Point])| {
        side(p[0], p[1], q[0]) * side(p[0], p[1], q[1]) < 0.0
            && side(q[0], q[1], p[0]) * side(q[0], q[1], p[1]) < 0.0
    };
    lines
        .iter()
        .tuple_combinations()
        .filter(|(a, b)| a.windows(2).cartesian_product(b.windows(2)).any(cross))
        .count()
}

pub fn main() {
    let mut html = "<meta charset=utf-8><style>body{font:14px sans-serif;display:grid;grid-template-columns:repeat(3,1fr)}svg{width:49%;height:210px}</style>".to_owned();
    let mut totals = [0, 0, 0];
    println!("{:34} crossings  dot's  faults", "case");
    for (name, automaton) in cases() {
        let (ours, theirs) = (
            sample(&automaton.to_string()).unwrap(),
            dot(&automaton, "-Tsvg"),
        );
        let counts = [
            crossings(&ours.arrows),
            crossings(&dot_lines(&dot(&automaton, "-Tplain"))),
            ours.faults,
        ];
        totals
            .iter_mut()
            .zip(counts)
            .for_each(|(total, count)| *total += count);
        println!("{name:34} {:9} {:6} {:7}", counts[0], counts[1], counts[2]);
        html += &format!(
            "<div><p>{name}</p>{}{}</div>",
            ours.svg,
            &theirs[theirs.find("<svg").unwrap()..]
        );
    }
    println!(
        "{:34} {:9} {:6} {:7}",
        "total", totals[0], totals[1], totals[2]
    );
    std::fs::write(
        concat!(env!("CARGO_TARGET_TMPDIR"), "/contact-sheet.html"),
        html,
    )
    .unwrap();
    for states in [50, 300] {
        let text = random(states, 2);
        let time = |_| {
            let start = Instant::now();
            std::hint::black_box(sample(&text));
            start.elapsed()
        };
        println!(
            "random DFA of {states} states: {} ms",
            (0..5).map(time).min().unwrap().as_millis()
        );
    }
}
