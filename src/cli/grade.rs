//! `statewalk grade`: a row for each submission.

use super::{DOES_NOT_HOLD, Failure, files, report};
use crate::error::Error;
use crate::grading::exercise::Conditions;
use crate::grading::grade::{COLUMNS, Grader, Row, csv};
use clap::{Arg, ArgAction, ArgMatches, Command};
use itertools::Itertools;
use std::io::Write;
use std::rc::Rc;

pub fn command() -> Command {
    Command::new("grade")
        .about("Compare submissions with a reference, and give a shortest wrong word for each.")
        .override_usage("statewalk grade REFERENCE SUBMISSION... [OPTIONS]")
        .args(files::arguments(
            "FILE",
            "The reference, then the submissions, in any format that Statewalk reads",
        ))
        .args([
            Arg::new("require")
                .long("require")
                .value_parser(["dfa", "complete", "minimal"])
                .value_delimiter(',')
                .action(ArgAction::Append)
                .help("A condition on each submission"),
            Arg::new("most")
                .long("max-states")
                .value_name("NUMBER")
                .value_parser(clap::value_parser!(usize))
                .help("The most states that a submission may have"),
            Arg::new("csv")
                .long("csv")
                .action(ArgAction::SetTrue)
                .help("Print CSV"),
        ])
}

fn aligned(rows: &[Row]) -> String {
    let lines = [COLUMNS.map(str::to_owned)]
        .into_iter()
        .chain(rows.iter().map(|row| row.0.clone()))
        .collect_vec();
    let width = |column: usize| {
        lines
            .iter()
            .map(|line| line[column].chars().count())
            .max()
            .unwrap_or(0)
            .min(60)
    };
    let widths: [usize; 6] = std::array::from_fn(width);
    let line = |cells: &[String; 6]| {
        cells
            .iter()
            .zip(widths)
            .map(|(cell, width)| format!("{cell:width$}"))
            .join("  ")
            .replace('\n', " ")
            .trim_end()
            .to_owned()
            + "\n"
    };
    report::printable(&lines.iter().map(line).join(""))
}

pub fn run(matches: &ArgMatches, output: &mut impl Write) -> Result<u8, Failure> {
    let (mut inputs, too_few) = (files::inputs(matches), || {
        Error::request("grade takes a reference and at least one submission.")
    });
    let first = inputs.next().ok_or_else(too_few)?;
    let reference = first
        .read(matches)
        .map_err(|error| Failure::InInput(first.point_at(&error)))?;
    reference
        .warnings
        .iter()
        .for_each(|warning| report::warn(&format!("{}: {}", first.name, warning.text)));
    let asks = |condition: &str| {
        matches
            .get_many::<String>("require")
            .into_iter()
            .flatten()
            .any(|given| given == condition)
    };
    let require = Conditions {
        dfa: asks("dfa"),
        complete: asks("complete"),
        minimal: asks("minimal"),
        most_states: matches.get_one("most").copied(),
    };
    let grader = Grader {
        reference: Rc::new(reference.document),
        require,
    };
    grader
        .impossibility()?
        .iter()
        .for_each(|warning| report::warn(warning));

    let rows = inputs
        .map(|input| grader.row(&input.name, input.read(matches)))
        .collect_vec();
    if rows.is_empty() {
        return Err(too_few().into());
    }
    write!(
        output,
        "{}",
        if matches.get_flag("csv") {
            csv(&rows)
        } else {
            aligned(&rows)
        }
    )?;
    Ok(if rows.iter().all(Row::is_correct) {
        0
    } else {
        DOES_NOT_HOLD
    })
}
