//! The command line: the only code that does I/O.

mod arguments;
mod input;

use arguments::{Arguments, Request};
use clap::Parser;
use pizarron::{Format, Status};
use std::io::{IsTerminal, Write};
use std::process::ExitCode;

const BAD_USAGE: u8 = 2;

fn main() -> ExitCode {
    let (command, request) = Arguments::parse().into_request();
    ExitCode::from(serve(command, &request).unwrap_or_else(|error| {
        _ = writeln!(std::io::stderr(), "error: {error}");
        BAD_USAGE
    }))
}

fn serve(command: pizarron::Command, request: &Request) -> Result<u8, Box<dyn std::error::Error>> {
    let input = input::read(request)?;
    let report = pizarron::execute(command, &input.text, &request.options())?;
    match std::io::stdout().write_all(report.render(request.format()).as_bytes()) {
        // A reader that has seen enough, like `head`, is no fault of the program's.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => return Err(error.into()),
        _ => {}
    }
    if request.format() != Format::Json {
        let colour = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        _ = write!(std::io::stderr(), "{}", report.render_diagnostics(&input.name, colour));
    }
    Ok(match report.status() {
        Status::Ok => 0,
        Status::Rejected => 1,
        Status::Limit => 4,
        _ => 3,
    })
}
