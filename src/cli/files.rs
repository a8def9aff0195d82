//! Reading inputs and writing outputs.

use crate::error::{Error, Result};
use crate::export::Format;
use crate::formats::{self, Reading, bytes};
use crate::limits;
use crate::wording::clip;
use clap::{Arg, ArgAction, ArgMatches};
use itertools::Itertools;
use resvg::{tiny_skia, usvg};
use std::io::Read;

/// Of a long line, this many characters on each side of the error are shown.
const CONTEXT: usize = 50;

/// `-` is standard input, if `stdin` allows it.
pub fn read(path: &str, stdin: bool) -> Result<String> {
    let (mut content, most) = (Vec::new(), limits::INPUT_BYTES as u64 + 1);
    let read = match path {
        "-" if stdin => std::io::stdin().take(most).read_to_end(&mut content),
        _ => std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut content)),
    };
    read.map_err(|error| Error::request(format!("The file {path} cannot be read: {error}.")))?;
    bytes::text(&content, |label| {
        let (text, _, damaged) =
            encoding_rs::Encoding::for_label(label.as_bytes())?.decode(&content);
        (!damaged).then(|| text.into_owned())
    })
}

/// A file, or the text after `-e`.
pub struct Input {
    pub name: String,
    text: Result<String>,
    is_expression: bool,
}

pub fn arguments(name: &'static str, help: &'static str) -> [Arg; 3] {
    [
        Arg::new("input")
            .value_name(name)
            .action(ArgAction::Append)
            .help(help),
        Arg::new("expression")
            .short('e')
            .value_name("EXPRESSION")
            .action(ArgAction::Append)
            .allow_hyphen_values(true)
            .help("An expression as the next input"),
        Arg::new("dialect")
            .long("dialect")
            .value_parser(["textbook", "programmer"])
            .help("How -e is read, if it is not to be detected"),
    ]
}

/// In the order in which they were given. Each file is read when its turn comes.
pub fn inputs(matches: &ArgMatches) -> impl Iterator<Item = Input> {
    let given = |id: &'static str| {
        matches
            .indices_of(id)
            .into_iter()
            .flatten()
            .zip(matches.get_many::<String>(id).into_iter().flatten())
            .map(move |(index, value)| (index, id, value))
    };
    given("input")
        .chain(given("expression"))
        .sorted()
        .map(|(_, id, value)| match id {
            "input" => Input {
                name: value.clone(),
                text: read(value, true),
                is_expression: false,
            },
            _ => Input {
                name: format!("-e {}", clip(value, 30)),
                text: Ok(value.clone()),
                is_expression: true,
            },
        })
}

impl Input {
    pub fn read(&self, matches: &ArgMatches) -> Result<Reading> {
        let text = self.text.as_ref().map_err(Error::clone)?;
        match self.is_expression {
            true => formats::expression::read(
                text,
                matches
                    .get_one::<String>("dialect")
                    .and_then(|name| crate::regex::Dialect::named(name)),
            ),
            false => formats::read(text),
        }
    }

    /// `name:line:column: message`, and the line with a mark under the place.
    pub fn point_at(&self, error: &Error) -> String {
        let text = self
            .text
            .as_deref()
            .unwrap_or_default()
            .replace("\r\n", "\n");
        let Some((number, line)) = error.line.and_then(|number| {
            Some((
                number,
                text.split(['\n', '\r']).nth(number.checked_sub(1)?)?,
            ))
        }) else {
            return format!("{}: {}", self.name, error.message);
        };
        let column = error.column.unwrap_or(1).max(1);
        let skipped = (column - 1).saturating_sub(CONTEXT);
        let shown: String = line
            .replace('\t', " ")
            .chars()
            .skip(skipped)
            .take(2 * CONTEXT)
            .collect();
        format!(
            "{}:{number}:{column}: {}\n    {shown}\n    {}^",
            self.name,
            error.message,
            " ".repeat(column - 1 - skipped)
        )
    }
}

/// With the fonts of this machine.
fn rasterize(svg: &str) -> Option<Vec<u8>> {
    let mut options = usvg::Options::default();
    let fonts = options.fontdb_mut();
    fonts.load_system_fonts();
    let family = fonts
        .faces()
        .find_map(|face| face.families.first())?
        .0
        .clone();
    fonts.set_sans_serif_family(family);
    let tree = usvg::Tree::from_str(svg, &options).ok()?;
    let (width, height) = (tree.size().width(), tree.size().height());
    let scale = limits::png_scale(width, height);
    let mut pixels = tiny_skia::Pixmap::new(
        (width * scale).ceil() as u32,
        (height * scale).ceil() as u32,
    )?;
    resvg::render(
        &tree,
        tiny_skia::Transform::from_scale(scale, scale),
        &mut pixels.as_mut(),
    );
    pixels.encode_png().ok()
}

pub fn content(format: Format, text: &str, is_file: bool) -> Result<Vec<u8>> {
    match format {
        Format::Png => rasterize(text).ok_or_else(|| {
            Error::unsupported("A PNG needs an installed font, and none was found. Try SVG.")
        }),
        _ if is_file => Ok(format.file_content(text).into_bytes()),
        _ => Ok(text.into()),
    }
}

pub fn write(path: &str, content: &[u8]) -> Result<()> {
    std::fs::write(path, content)
        .map_err(|error| Error::request(format!("The file {path} cannot be written: {error}.")))
}
