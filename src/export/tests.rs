use super::{ExportRequest, FORMATS, Format, Subject};
use crate::formats;
use crate::formats::link::Link;
use crate::operations::example::{DEFAULT_K, gallery};
use crate::testing::{AWKWARD, document, export, job, random_document, same_language, seeds};
use itertools::Itertools;
use std::rc::Rc;

#[test]
fn each_text_format_reads_back_as_the_same_language() {
    let mut faults = Vec::new();
    for mut rng in seeds(300) {
        let original = Rc::new(random_document(&mut rng, &AWKWARD));
        for listing in &FORMATS[Format::Tikz as usize..Format::Handout as usize] {
            let text = listing
                .format
                .file_content(&export(&original, listing.format).text);
            let same = formats::read(&text)
                .map(|reading| same_language(&original, &Rc::new(reading.document)));
            faults
                .extend((same != Ok(true)).then(|| format!("{}: {same:?}\n{text}", listing.title)));
        }
    }
    assert!(
        faults.is_empty(),
        "{} faults, such as\n{}",
        faults.len(),
        faults.iter().take(12).join("\n")
    );
}

#[test]
fn places_and_bends_survive_the_formats_that_have_them() {
    let mut drawn = formats::read("initial: p\np a q\nq b r").unwrap().document;
    drawn.place(
        [(0.0, 0.0), (200.0, 0.0), (100.0, 150.0)].map(|(x, y)| crate::document::Point::new(x, y)),
    );
    drawn.bends.push(crate::document::Bend {
        from: 0,
        to: 1,
        amount: -60.0,
    });
    let drawn = Rc::new(drawn);
    for format in [Format::Json, Format::Jflap, Format::Dot, Format::Tikz] {
        let read = document(&export(&drawn, format).text);
        let (before, after) = (drawn.positions().unwrap(), read.positions().unwrap());
        assert!(
            (1..3).all(|state| ((after[state] - after[0]) - before[state]).length() < 2.0),
            "{format:?}: {after:?}"
        );
        if matches!(format, Format::Json | Format::Tikz) {
            assert!(
                (read.bends[0].amount + 60.0).abs() < 8.0,
                "{format:?}: {:?}",
                read.bends
            );
        }
    }
}

#[test]
fn names_stay_text() {
    let text = "initial: \"<script>\"\n\"<script>\" -\"=1+1\"-> \"@a_$%&{\"";
    let svg = export(&document(text), Format::Svg).text;
    assert!(
        roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .any(|node| node.text() == Some("<script>"))
    );
    let csv = export(&document(text), Format::Csv).text;
    let mut cells = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(csv.as_bytes());
    assert!(
        cells
            .records()
            .flatten()
            .all(|row| row.iter().all(|cell| !cell.starts_with(['=', '@']))),
        "{csv}"
    );
    assert!(
        export(&document(text), Format::Tikz)
            .text
            .contains(r"@a\_\$\%\&\{")
    );

    let job = job(&Link {
        op: Some("determinize".into()),
        texts: vec![text.into()],
        ..Link::default()
    });
    let subject = Subject::Trace {
        job,
        title: "<script>".into(),
        by_round: false,
    };
    let handout = ExportRequest {
        subject,
        format: Format::Handout,
        clear: false,
    }
    .write()
    .unwrap()
    .text;
    assert!(handout.contains("&lt;script&gt;") && !handout.contains("<script"));
}

#[test]
fn a_loss_is_a_warning() {
    let two_starts = document("alphabet: a b\ninitial: p q\np a q");
    assert!(
        export(&two_starts, Format::Jflap)
            .warnings
            .join(" ")
            .contains("one initial state")
    );
    assert!(
        export(&two_starts, Format::Dot)
            .warnings
            .join(" ")
            .contains("leaves out “b”")
    );
    assert_eq!(export(&two_starts, Format::Csv).warnings, [""; 0]);
}

#[test]
fn every_example_exports_as_pages_that_pdflatex_has_the_characters_for() {
    for example in gallery() {
        let job = job(&example.link(DEFAULT_K));
        let steps = crate::operations::watch::watch(&job)
            .unwrap()
            .trace
            .steps
            .len();
        let pages = |format| {
            let subject = Subject::Trace {
                job: job.clone(),
                title: example.operation.id.into(),
                by_round: false,
            };
            ExportRequest {
                subject,
                format,
                clear: false,
            }
            .write()
            .unwrap()
        };
        let (handout, slides) = (pages(Format::Handout).text, pages(Format::Beamer));
        let pictures = handout
            .split("<svg")
            .skip(1)
            .map(|rest| format!("<svg{}</svg>", rest.split("</svg>").next().unwrap()));
        assert_eq!(
            pictures
                .filter(|svg| roxmltree::Document::parse(svg).is_ok() && !svg.contains("NaN"))
                .count(),
            steps,
            "{}",
            example.example.title
        );
        assert_eq!(slides.text.matches("\\begin{frame}").count(), steps);
        assert_eq!(
            slides
                .text
                .split("{[U+")
                .skip(1)
                .map(|rest| &rest[..4])
                .unique()
                .join(" "),
            "",
            "{}",
            example.example.title
        );
    }
}
