//! The command line. Its commands and options come from the table of operations.

mod batch;
mod files;
mod grade;
mod operation;
mod report;

use crate::error::Error;
use crate::operations::table::{self, OPERATIONS};
use clap::Command;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

/// The exit status for a question whose answer is no, and for an error.
const DOES_NOT_HOLD: u8 = 1;
const FAILED: u8 = 2;

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Io(#[from] io::Error),
    #[error("{0}")]
    Refused(#[from] Error),
    /// With the input's name, and the line that the error is about.
    #[error("{0}")]
    InInput(String),
}

pub fn main() -> ExitCode {
    let batch = Command::new("batch").about(
        "Answer one JSON request per line of standard input with one JSON response per line.",
    );
    let matches = Command::new("statewalk")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(
            "Exit status: 0 if done or the property holds, 1 if it does not hold, 2 on an error.",
        )
        .subcommands(OPERATIONS.iter().copied().map(operation::command))
        .subcommands([grade::command(), batch])
        .subcommand_required(true)
        .arg_required_else_help(true)
        .get_matches_from(operation::join_flag_values(std::env::args_os()));
    let mut output = BufWriter::new(io::stdout().lock());
    let outcome = match matches.subcommand() {
        Some(("grade", matches)) => grade::run(matches, &mut output),
        Some(("batch", _)) | None => batch::run(io::stdin().lock(), &mut output)
            .map(|()| 0)
            .map_err(Failure::from),
        Some((id, matches)) => table::find(id)
            .map_err(Failure::from)
            .and_then(|found| operation::run(found, matches, &mut output)),
    };
    match outcome.and_then(|status| Ok(output.flush().map(|()| status)?)) {
        Ok(status) => status.into(),
        Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("statewalk: {}", report::printable(&failure.to_string()));
            FAILED.into()
        }
    }
}
