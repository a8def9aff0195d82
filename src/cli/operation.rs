//! `statewalk OP`: one operation on files or expressions.

use super::{DOES_NOT_HOLD, FAILED, Failure, files, report};
use crate::context::Given;
use crate::context::drawn_trace::Display;
use crate::context::options::{Alternative, Kind, Spec};
use crate::diagram::place;
use crate::document::workspace::Entry;
use crate::document::{Document, names};
use crate::error::{Error, Result};
use crate::export::{ExportRequest, FORMATS, Format, Subject};
use crate::formats::{self, Reading};
use crate::operations::answer::Answer;
use crate::operations::operation::Operation;
use crate::operations::watch::Job;
use crate::operations::{Response, respond};
use clap::{Arg, ArgAction, ArgMatches, Command};
use itertools::Itertools;
use std::io::Write;
use std::rc::Rc;

fn option(spec: &'static Spec) -> Arg {
    let arg = Arg::new(spec.key)
        .long(spec.key.replace('_', "-"))
        .allow_hyphen_values(true);
    let arg = if spec.key.contains('_') {
        arg.alias(spec.key)
    } else {
        arg
    };
    match spec.kind {
        Kind::Choice(choices) => arg
            .value_parser(choices().iter().map(|choice| choice.value).collect_vec())
            .hide_possible_values(true)
            .help(format!(
                "One of: {}",
                choices()
                    .iter()
                    .map(|Alternative { value, label }| if value == label {
                        (*value).to_owned()
                    } else {
                        format!("{value} ({label})")
                    })
                    .join(", ")
            )),
        Kind::Flag { default } => arg
            .allow_hyphen_values(false)
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("true")
            .value_name("true|false")
            .help(format!("{} [default: {default}]", spec.label)),
        Kind::Formula => arg.help("Which states are final, such as \"A & B\" or \"(A | B) - C\""),
        Kind::Word => arg.help("Such as abba, or \"coin push\"; \"\" is ε"),
        Kind::Symbols => arg
            .value_name("SYMBOLS")
            .help("More symbols for the alphabet, such as \"a b\""),
        Kind::Number { default } => arg
            .value_name("NUMBER")
            .help(format!("A whole number [default: {default}]")),
        Kind::Map { .. } => arg.help("A word for each symbol, such as \"a=01, b=ε\""),
        Kind::StateNames => arg
            .value_name("STATES")
            .help("The states to remove first, in order"),
    }
}

/// `--full true` as `--full=true`, since a flag's value is optional and an input may follow it.
pub fn join_flag_values(
    arguments: impl Iterator<Item = std::ffi::OsString>,
) -> Vec<std::ffi::OsString> {
    let flags = crate::operations::table::OPERATIONS
        .iter()
        .flat_map(|operation| operation.options())
        .filter(|spec| matches!(spec.kind, Kind::Flag { .. }));
    let flags = flags.map(|spec| format!("--{}", spec.key)).collect_vec();
    let joined = arguments.coalesce(|flag, value| {
        match flags.iter().any(|known| flag == **known) && (value == "true" || value == "false") {
            true => Ok([flag, value].join("=".as_ref())),
            false => Err((flag, value)),
        }
    });
    joined.collect()
}

pub fn command(operation: &'static Operation) -> Command {
    let flag = |name: &'static str, help: &'static str| {
        Arg::new(name)
            .long(name)
            .action(ArgAction::SetTrue)
            .help(help)
    };
    let file = |name: &'static str, help: &'static str| {
        Arg::new(name).long(name).value_name("FILE").help(help)
    };
    let formats = FORMATS[..Format::Handout as usize]
        .iter()
        .map(|listing| listing.id)
        .collect_vec();
    Command::new(operation.id)
        .about(operation.summary)
        .args(files::arguments(
            "INPUT",
            "A file in any format that Statewalk reads, or - for standard input",
        ))
        .args(operation.all_options().map(option))
        .next_help_heading("Output")
        .args([
            flag("steps", "Print each step's sentence"),
            flag("json", "Print the response as JSON"),
            file(
                "output",
                "Write the result there, in the format of the file's extension",
            )
            .short('o'),
            Arg::new("format")
                .long("format")
                .value_parser(formats)
                .help("The result's format, whatever the extension"),
            Arg::new("step")
                .long("step")
                .value_name("NUMBER")
                .value_parser(clap::value_parser!(u32))
                .help("Write a picture of this step, in place of the result"),
            flag("clear", "Give a picture a clear background"),
            file("handout", "Write the whole trace as a printable HTML page"),
            file("slides", "Write the whole trace as Beamer slides"),
            flag(
                "by-round",
                "In a handout or slides, one page for each round",
            ),
        ])
}

fn format(matches: &ArgMatches) -> Result<Option<Format>> {
    let named = matches
        .get_one::<String>("format")
        .and_then(|id| FORMATS.iter().find(|listing| listing.id == id));
    let Some(path) = matches
        .get_one::<String>("output")
        .filter(|path| named.is_none() && *path != "-")
    else {
        return Ok(named
            .map(|listing| listing.format)
            .or(matches.contains_id("step").then_some(Format::Svg)));
    };
    let extension = path.rsplit('.').next().unwrap_or_default().to_lowercase();
    let known = FORMATS[..Format::Handout as usize]
        .iter()
        .flat_map(|listing| {
            listing
                .extensions
                .iter()
                .map(move |known| (*known, listing.format))
        });
    known
        .clone()
        .find(|known| known.0 == extension)
        .map(|known| Some(known.1))
        .ok_or_else(|| {
            Error::request(format!(
                "The extension of {path} names no format. Use one of {}, or give --format.",
                known.map(|known| known.0).unique().join(", ")
            ))
        })
}

/// `show` keeps all that the input has: notes, bends and test words too.
fn result(operation: &Operation, answer: &Answer, first: Reading) -> Result<Entry> {
    let document: Document = match (&answer.automaton, &answer.regex) {
        _ if operation.group.is_none() && first.document.expression.is_none() => {
            return Ok(Entry {
                title: first.title,
                tests: first.tests,
                text: formats::write(&first.document, ""),
                document: Rc::new(first.document),
                ..Entry::default()
            });
        }
        (Some(automaton), _) => automaton.to_document(),
        (_, Some(regex)) => {
            formats::expression::read(regex, Some(crate::regex::Dialect::Textbook))?.document
        }
        _ => {
            return Err(Error::request(format!(
                "{} builds no automaton to write. Try --json, --step or --handout.",
                operation.id
            )));
        }
    };
    Ok(Entry {
        text: formats::write(&document, ""),
        document: Rc::new(document),
        ..Entry::default()
    })
}

fn export(
    order: &ExportRequest,
    path: Option<&String>,
    output: &mut impl Write,
) -> std::result::Result<(), Failure> {
    if order
        .subject
        .formats()
        .iter()
        .all(|listing| listing.format != order.format)
    {
        return Err(Error::request("A step is a picture: write it as svg, png or tikz.").into());
    }
    let (written, path) = (order.write()?, path.filter(|path| *path != "-"));
    written
        .warnings
        .iter()
        .for_each(|warning| report::warn(warning));
    let content = files::content(order.format, &written.text, path.is_some())?;
    match path {
        Some(path) => Ok(files::write(path, &content)?),
        None => Ok(output.write_all(&content)?),
    }
}

pub fn run(
    operation: &Operation,
    matches: &ArgMatches,
    output: &mut impl Write,
) -> std::result::Result<u8, Failure> {
    match perform(operation, matches, output) {
        Err(Failure::Refused(error)) if matches.get_flag("json") => {
            report::json(&error.into(), output)?;
            Ok(FAILED)
        }
        outcome => outcome,
    }
}

fn perform(
    operation: &Operation,
    matches: &ArgMatches,
    output: &mut impl Write,
) -> std::result::Result<u8, Failure> {
    let (format, as_json, clear) = (
        format(matches)?,
        matches.get_flag("json"),
        matches.get_flag("clear"),
    );
    let (mut readings, mut warnings) = (Vec::new(), Vec::new());
    for input in files::inputs(matches) {
        let mut reading = input.read(matches).map_err(|error| match as_json {
            true => {
                Failure::Refused(error.reworded(|message| format!("{}: {message}", input.name)))
            }
            false => Failure::InInput(input.point_at(&error)),
        })?;
        warnings.extend(
            reading
                .warnings
                .iter()
                .map(|warning| format!("{}: {}", input.name, warning.text)),
        );
        if format.is_some()
            && reading
                .document
                .states
                .iter()
                .any(|state| state.position.is_some())
            || ["step", "handout", "slides"]
                .iter()
                .any(|id| matches.contains_id(id))
        {
            place::adopt(&mut reading.document);
        }
        readings.push(reading);
    }
    let given = |spec: &Spec| {
        Some((
            spec.key.to_owned(),
            matches.get_one::<String>(spec.key)?.as_str().into(),
        ))
    };
    let inputs = readings.iter().enumerate().map(|(index, reading)| Given {
        letter: names::letters(index),
        document: Rc::new(reading.document.clone()),
    });
    let options = operation.all_options().filter_map(given).collect();
    let job = Job {
        op: operation.id.to_owned(),
        inputs: inputs.collect(),
        options,
        display: Display::default(),
    };
    let response: Response = respond(
        operation,
        &job.inputs,
        &job.options,
        matches.get_flag("steps"),
        warnings,
    )?;
    let (answer, steps, warnings) = response.parts()?;

    if as_json {
        report::json(&response, output)?;
    } else {
        warnings.iter().for_each(|warning| report::warn(warning));
        report::readable(operation, answer, &steps, format.is_none(), output)?;
    }
    if let Some(format) = format {
        let subject = match matches.get_one::<u32>("step") {
            Some(&step) => Subject::Step {
                job: job.clone(),
                step,
                panel: None,
            },
            None => {
                Subject::Automaton(Rc::new(result(operation, answer, readings.swap_remove(0))?))
            }
        };
        export(
            &ExportRequest {
                subject,
                format,
                clear,
            },
            matches.get_one("output"),
            output,
        )?;
    }
    for (id, format) in [("handout", Format::Handout), ("slides", Format::Beamer)] {
        if let Some(path) = matches.get_one(id) {
            let subject = Subject::Trace {
                job: job.clone(),
                title: operation.title.to_owned(),
                by_round: matches.get_flag("by-round"),
            };
            export(
                &ExportRequest {
                    subject,
                    format,
                    clear,
                },
                Some(path),
                output,
            )?;
        }
    }
    Ok(if answer.holds == Some(false) {
        DOES_NOT_HOLD
    } else {
        0
    })
}
