//! Writing JFLAP 7: one transition for each label, and one initial state.

use super::EXACT;
use crate::document::{Document, Label, Point};
use crate::formats::reading::Written;
use crate::formats::typed::{is_epsilon, quote};
use crate::formats::xml_text;

const MARGIN: Point = Point::new(80.0, 90.0);

/// Whether JFLAP and Statewalk both read the symbol as itself when it is part of a word.
fn is_plain(symbol: &str) -> bool {
    symbol.chars().count() == 1 && symbol.starts_with(char::is_alphanumeric) && !is_epsilon(symbol)
}

fn read_tag(label: &Label) -> String {
    match &label[..] {
        [] => "<read/>".to_owned(),
        [symbol] if !is_plain(symbol) => {
            format!(
                "<read {EXACT}=\"{}\">{}</read>",
                xml_text(&quote(symbol)),
                xml_text(symbol)
            )
        }
        word => format!("<read>{}</read>", word.concat()),
    }
}

pub fn write(given: &Document) -> Written {
    let odd_word = given
        .moves
        .iter()
        .any(|step| step.label.len() > 1 && !step.label.iter().all(|symbol| is_plain(symbol)));
    let document = if odd_word {
        given.without_words()
    } else {
        given.clone()
    };
    let several = document.states.iter().filter(|state| state.initial).count() > 1;
    let document = if several {
        document.with_new_start()
    } else {
        document
    };
    let places = document
        .states
        .iter()
        .filter_map(|state| state.position)
        .chain(document.notes.iter().map(|note| note.at));
    let corner = places
        .reduce(|a, b| Point::new(a.x.min(b.x), a.y.min(b.y)))
        .unwrap_or_default();
    let position = |at: Point| {
        let Point { x, y } = at - corner + MARGIN;
        format!("\t\t\t<x>{x:.1}</x>\n\t\t\t<y>{y:.1}</y>\n")
    };

    let mut xml = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n".to_owned();
    for (id, state) in document.states.iter().enumerate() {
        let in_grid = corner + Point::new((id % 20) as f32, (id / 20) as f32) * 120.0;
        xml += &format!(
            "\t\t<state id=\"{id}\" name=\"{}\">\n{}",
            xml_text(&state.name),
            position(state.position.unwrap_or(in_grid))
        );
        xml.extend(
            [
                (state.initial, "\t\t\t<initial/>\n"),
                (state.accepting, "\t\t\t<final/>\n"),
            ]
            .map(|(is, tag)| if is { tag } else { "" }),
        );
        xml += "\t\t</state>\n";
    }
    for step in &document.moves {
        xml += &format!(
            "\t\t<transition>\n\t\t\t<from>{}</from>\n\t\t\t<to>{}</to>\n\t\t\t{}\n\t\t</transition>\n",
            step.from,
            step.to,
            read_tag(&step.label)
        );
    }
    for note in &document.notes {
        xml += &format!(
            "\t\t<note>\n\t\t\t<text>{}</text>\n{}\t\t</note>\n",
            xml_text(&note.text),
            position(note.at)
        );
    }
    let mut written = Written::from(xml + "\t</automaton>\n</structure>\n");
    written.warn_if(
        several,
        "JFLAP has one initial state, so a new one leads to the old ones by ε.",
    );
    written.warn_if(
        document.moves.iter().flat_map(|step| &step.label).any(|symbol| symbol.chars().count() > 1),
        "JFLAP has no symbols of several characters, and will read each as a word. Statewalk reads them back as symbols.",
    );
    written.warn_of_unused_symbols(&document);
    written
}
