use super::canvas::{Canvas, Command, End, Input};
use super::import::{File, Import};
use super::view::{Mode, View};
use super::{Action, Workbench};
use crate::document::Point;
use crate::formats::{saved, typed};
use crate::operations::example::{DEFAULT_K, gallery};
use crate::operations::watch::watch;
use crate::testing::{pick, seeds};

/// A workbench with a canvas wired to it, as in the page.
struct Desk(Workbench, Canvas);

impl Desk {
    fn open(fragment: &str) -> Self {
        let bench = Workbench::open(None, None, fragment);
        let canvas = Canvas::new(bench.entry().document.clone());
        Self(bench, canvas)
    }

    fn apply(&mut self, action: Action) {
        self.0.apply(action);
        self.1.load(&self.0.entry().document);
    }

    fn input(&mut self, input: Input) {
        if let Some(document) = self.1.input(input) {
            self.apply(Action::Draw(document));
        }
    }

    fn drag(&mut self, from: (f32, f32), to: (f32, f32), shift: bool) {
        let (from, to) = (Point::new(from.0, from.1), Point::new(to.0, to.1));
        for input in [
            Input::Down { at: from, shift },
            Input::Move(from.lerp(to, 0.5)),
            Input::Up(to),
        ] {
            self.input(input);
        }
    }

    fn position(&self, state: usize) -> Point {
        self.0.entry().document.states[state].position.unwrap()
    }
}

fn two_states() -> Desk {
    let mut desk = Desk::open("a=");
    desk.input(Input::DoubleClick(Point::new(0.0, 0.0)));
    desk.input(Input::DoubleClick(Point::new(200.0, 3.0)));
    desk
}

#[test]
fn gestures_write_the_text_and_each_is_one_undo_step() {
    let mut desk = two_states();
    desk.input(Input::DoubleClick(Point::new(200.0, 0.0)));
    desk.drag((22.0, 0.0), (200.0, 0.0), false);
    desk.input(Input::Submit("a, 0-3".into()));
    desk.drag((200.0, 0.0), (208.0, 5.0), true);
    desk.input(Input::Submit(String::new()));
    desk.drag((200.0, 0.0), (300.0, 100.0), false);
    let text = "initial: q0\nfinal: q1\nq0 -0-3,a-> q1\nq1 -ε-> q1\n";
    assert_eq!(
        (desk.0.entry().text.as_str(), desk.position(1)),
        (text, Point::new(300.0, 100.0))
    );
    (0..6).for_each(|_| desk.apply(Action::Undo));
    assert_eq!(
        (desk.0.entry().text.as_str(), desk.0.history.can_undo()),
        ("", false)
    );
    (0..6).for_each(|_| desk.apply(Action::Redo));
    assert_eq!(desk.0.entry().text, text);
}

#[test]
fn a_cancelled_label_or_a_taken_name_changes_nothing() {
    let mut desk = two_states();
    let before = desk.0.entry();
    desk.input(Input::Do(Command::Edit));
    desk.input(Input::Submit("q0".into()));
    assert_eq!(
        desk.1.message.as_deref(),
        Some("Another state is already called q0.")
    );
    desk.drag((22.0, 0.0), (200.0, 0.0), false);
    desk.input(Input::Do(Command::Cancel));
    assert_eq!(
        (&desk.0.entry(), &desk.1.preview),
        (&before, &before.document)
    );
}

#[test]
fn deleting_a_state_takes_its_moves_along() {
    let mut desk = Desk::open("a=initial: p%0Ap a q%0Aq a r%0Ap b r");
    let Point { x, y } = desk.position(1);
    desk.drag((x - 40.0, y - 40.0), (x + 40.0, y + 40.0), false);
    desk.input(Input::Do(Command::Delete));
    assert_eq!(desk.0.entry().text, "initial: p\nfinal:\np -b-> r\n");
}

#[test]
fn typing_keeps_positions_and_an_error_keeps_the_drawing() {
    let mut desk = two_states();
    desk.apply(Action::Type("initial: q0\nq0 a q1\nq1 b r".into()));
    assert_eq!(
        [desk.position(0), desk.position(1)],
        [Point::new(0.0, 0.0), Point::new(200.0, 0.0)]
    );
    let good = desk.0.entry().document.clone();
    desk.apply(Action::Type("initial: q0\nq0 -a->".into()));
    assert_eq!(desk.0.entry().document, good);
}

#[test]
fn a_link_adds_to_saved_work_and_its_formula_follows_the_new_letters() {
    let earlier = two_states().0.workspace().clone();
    let link = "#op=product&formula=B-A&a=initial:p%0Ap a p&b=initial:q%0Aq b q&step=3";
    let bench = Workbench::open(Some(earlier.clone()), None, link);
    assert_eq!(bench.workspace().entries[0], earlier.entries[0]);
    let setup = &bench.view.setup;
    assert_eq!(
        (
            setup.inputs.concat().as_str(),
            setup.options["formula"].as_str(),
            setup.step
        ),
        ("BC", Some("C-B"), 3)
    );
    assert_eq!(
        Workbench::open(Some(bench.workspace().clone()), None, link).workspace(),
        bench.workspace()
    );
}

#[test]
fn a_faulty_link_says_why_and_keeps_its_automaton() {
    let bench = Workbench::open(None, None, "op=minimise&a=p a q");
    assert!(
        bench
            .notice
            .as_ref()
            .unwrap()
            .contains("no operation “minimise”")
    );
    assert_eq!(
        (bench.view.mode, bench.entry().text.as_str()),
        (Mode::Edit, "p a q")
    );
}

#[test]
fn every_example_plays_without_a_warning() {
    for example in gallery() {
        let mut bench = Workbench::open(None, None, "");
        bench.apply(Action::Open(example.link(DEFAULT_K)));
        let drawn = watch(&bench.view.setup.job(bench.workspace(), bench.view.display)).unwrap();
        assert_eq!(
            (bench.notice, bench.view.setup.op.as_str(), drawn.warnings),
            (None, example.operation.id, Vec::new())
        );
        assert!(drawn.trace.steps.len() > 3, "{}", example.example.title);
    }
}

#[test]
fn version_1_of_the_stored_formats_opens_whole() {
    let workspace = saved::read(include_str!("../../tests/samples/workspace-1.json")).unwrap();
    assert_eq!(saved::read(&saved::write(&workspace)).unwrap(), workspace);
    let bench = Workbench::open(
        Some(workspace),
        View::read(include_str!("../../tests/samples/view-1.json")),
        "",
    );
    assert_eq!(
        crate::formats::write(&bench.workspace().entries[0].document, ""),
        "programmer: a+\n"
    );
    let entry = bench.entry();
    assert_eq!(
        (entry.caption().as_str(), entry.text.as_str()),
        ("C · half typed", "initial: p\np -a·b->")
    );
    assert_eq!(
        typed::write(&entry.document, ""),
        "alphabet: a,b\ninitial: p\nfinal: q\np -ε,a·b-> q\n"
    );
    assert_eq!(
        entry.document.positions(),
        Some(vec![Point::new(0.0, 0.0), Point::new(120.5, -52.0)])
    );
    assert_eq!(
        (
            entry.document.bends[0].amount,
            entry.document.notes[0].text.as_str(),
            entry.tests.join("|").as_str()
        ),
        (-40.0, "not done", "|ab")
    );
    let View {
        mode,
        setup,
        display,
        ..
    } = bench.view;
    assert_eq!(
        (mode, setup.title().as_str(), setup.step, display.letters),
        (Mode::Edit, "product of A and C", 2, true)
    );
}

#[test]
fn stored_work_that_is_damaged_or_too_new_is_refused() {
    let sample = include_str!("../../tests/samples/workspace-1.json");
    assert!(
        saved::read(&sample.replace("\"statewalk\": 1", "\"statewalk\": 99"))
            .unwrap_err()
            .message
            .contains("version 99")
    );
    assert!(
        saved::read(&sample.replace("[0, [], 1]", "[0, [], 7]"))
            .unwrap_err()
            .message
            .contains("do not match")
    );
}

#[test]
fn an_arrow_can_be_bent_and_given_another_target() {
    let mut desk = two_states();
    desk.drag((22.0, 0.0), (200.0, 0.0), false);
    desk.input(Input::Submit("a".into()));
    desk.drag((100.0, 0.0), (100.0, 60.0), false);
    assert!((desk.1.arrow(0, 1).unwrap().curve.at(0.5) - Point::new(100.0, 60.0)).length() < 3.0);
    desk.apply(Action::Type(desk.0.entry().text.replace("-a->", "-b->")));
    assert_eq!(desk.0.entry().document.bends.len(), 1);
    desk.drag((100.0, 60.0), (100.0, 60.0), false);
    let head = desk.1.ends()[1].0;
    desk.drag((head.x, head.y), (0.0, 0.0), false);
    assert!(
        desk.0.entry().text.ends_with("q0 -b-> q0\n") && desk.0.entry().document.bends.is_empty()
    );
}

#[test]
fn any_edits_undo_to_the_start_and_redo_to_the_end() {
    use Command::*;
    let commands = [
        AddState,
        AddNote,
        ToggleInitial,
        ToggleFinal,
        Edit,
        Edit,
        Connect,
        Loop,
        Retarget(End::Head),
        Retarget(End::Tail),
        Straighten,
        Delete,
        SelectAll,
        Gather,
        Cancel,
        Step { forwards: true },
        Step { forwards: true },
        Nudge(Point::new(0.0, 1.0)),
    ];
    let texts = [
        "",
        "a, b",
        "q1",
        "ab",
        "initial: x\nx a y\ny b x",
        "(a+b)*",
        "p -a->",
    ];
    for mut rng in seeds(60) {
        let mut desk = two_states();
        desk.0 = Workbench::open(Some(desk.0.workspace().clone()), None, "");
        let start = desk.0.workspace().clone();
        for _ in 0..60 {
            let (text, mut spot) = (pick(&mut rng, &texts), || {
                (
                    pick(&mut rng, &[0.0, 22.0, 100.0, 200.0]),
                    pick(&mut rng, &[0.0, 0.0, 104.0]),
                )
            });
            let (from, to) = (spot(), spot());
            match rng.u8(..24) {
                0 => desk.apply(pick(
                    &mut rng,
                    &[
                        |_: &str| Action::Delete,
                        |_: &str| Action::Tidy,
                        |_: &str| Action::Open(gallery()[2].link(DEFAULT_K)),
                    ],
                )(text)),
                1 => desk.apply(if rng.bool() {
                    Action::Type(text.into())
                } else {
                    Action::Import(Import::pasted(text.into()))
                }),
                2 => desk.apply(if rng.bool() {
                    Action::Retitle(text.into())
                } else {
                    Action::Test(vec![text.into()])
                }),
                _ if desk.0.entry().document.expression.is_some() => {}
                3 => desk
                    .1
                    .copy()
                    .into_iter()
                    .for_each(|part| desk.input(Input::Paste(part.into()))),
                4 => desk.input(Input::DoubleClick(Point::new(from.0, from.1))),
                5..9 => desk.drag(from, to, rng.u8(..4) == 0),
                9..13 => desk.input(Input::Submit(text.into())),
                _ => desk.input(Input::Do(pick(&mut rng, &commands))),
            }
            let entry = desk.0.entry();
            if let Ok(reading) = super::read(&entry.text) {
                assert_eq!(
                    typed::write(&reading.document, "").lines().count(),
                    typed::write(&entry.document, "").lines().count(),
                    "{}",
                    entry.text
                );
            }
        }
        let end = desk.0.workspace().clone();
        assert_eq!(saved::read(&saved::write(&end)).unwrap(), end);
        (0..60).for_each(|_| desk.0.apply(Action::Undo));
        assert_eq!(desk.0.workspace(), &start);
        (0..60).for_each(|_| desk.0.apply(Action::Redo));
        assert_eq!(desk.0.workspace(), &end);
    }
}

#[test]
fn two_tabs_keep_both_versions_and_undo_spares_the_others_work() {
    let base = Workbench::open(None, None, "a=p a q&b=x b y");
    let (mut mine, mut theirs) = (base.clone(), base.clone());
    mine.apply(Action::Type("p a mine".into()));
    theirs.apply(Action::Type("p a theirs".into()));
    theirs.apply(Action::Select("B".into()));
    theirs.apply(Action::Type("x b z".into()));
    mine.apply(Action::MergeOtherTab(
        mine.workspace()
            .merged(base.workspace(), theirs.workspace()),
    ));
    let texts = |bench: &Workbench| {
        bench
            .workspace()
            .entries
            .iter()
            .map(|entry| entry.text.clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(texts(&mine), ["p a mine", "x b z", "p a theirs"]);
    mine.apply(Action::Undo);
    assert_eq!(texts(&mine), ["p a q", "x b z", "p a theirs"]);
}

#[test]
fn version_1_of_the_links_opens_whole() {
    let links: Vec<&str> = include_str!("../../tests/samples/links-1.txt")
        .lines()
        .collect();
    let shared = Workbench::open(None, None, links[0]);
    let (setup, entry) = (&shared.view.setup, &shared.workspace().entries[0]);
    assert_eq!(
        (
            shared.view.mode,
            setup.title().as_str(),
            setup.step,
            &setup.options["order"]
        ),
        (Mode::Watch, "subset DFA of A", 2, &"stack".into())
    );
    assert_eq!(
        (entry.title.as_str(), entry.text.as_str()),
        ("one a", "initial: p\nfinal: q\np -a-> q\n")
    );
    assert_eq!(
        entry.document.positions(),
        Some(vec![Point::new(0.0, 0.0), Point::new(150.0, -40.0)])
    );

    let assignment = Workbench::open(None, None, links[1])
        .entry()
        .assignment
        .clone()
        .unwrap();
    let exercise = crate::grading::exercise::Exercise::unpack(&assignment.exercise).unwrap();
    assert_eq!(
        [
            exercise.title,
            exercise.prompt,
            exercise.reference,
            exercise.require.describe()
        ],
        [
            "Odd",
            "An odd number of a's.",
            "a(aa)*",
            "Answer with a minimal complete DFA with at most 2 states."
        ]
    );
    let stored = saved::read(include_str!("../../tests/samples/answer-1.json")).unwrap();
    let again = Workbench::open(Some(stored), None, links[1]);
    assert_eq!(
        (again.workspace().entries.len(), again.entry().unread),
        (1, true)
    );
    assert_eq!(
        again.entry().assignment.as_ref().unwrap().attempts[0].verdict,
        "Wrongly accepts ε."
    );
}

#[test]
fn a_shared_view_opens_beside_saved_work() {
    let mine = Workbench::open(
        None,
        None,
        "op=product&formula=B-A&a=initial:p%0Ap a p&b=initial:q%0Aq b q&step=3",
    );
    let theirs = Workbench::open(
        Some(two_states().0.workspace().clone()),
        None,
        &mine.share().unwrap(),
    );
    assert_eq!(
        (
            theirs.view.setup.options["formula"].as_str(),
            theirs.view.setup.step
        ),
        (Some("C-B"), 3)
    );
    assert_eq!(
        theirs.workspace().entries[2].document,
        mine.workspace().entries[1].document
    );
}

#[test]
fn a_file_that_fails_to_open_changes_nothing() {
    let mut bench = two_states().0;
    let before = bench.workspace().clone();
    let file = File {
        name: "pda.jff".into(),
        text: Ok("<structure><type>pda</type></structure>".into()),
    };
    bench.apply(Action::Import(Import {
        files: vec![file],
        ..Import::default()
    }));
    assert_eq!(bench.workspace(), &before);
    assert!(
        bench.reports[0]
            .heading
            .starts_with("pda.jff was not opened. This is a pushdown automaton.")
    );
}
