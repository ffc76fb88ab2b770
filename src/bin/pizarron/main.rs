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
    let inputs = input::read(request)?;
    let files: Vec<_> = inputs.iter().map(|input| (&*input.name, &*input.text)).collect();
    let (mut stdin, mut stdout) = (std::io::stdin().lock(), std::io::stdout());
    let streams = command == pizarron::Command::Run && request.format() == Format::Text;
    let output = streams.then_some(&mut stdout as &mut dyn Write);
    let report = pizarron::execute_files(command, &files, &request.options(), &mut stdin, output)?;
    match stdout.write_all(report.render(request.format()).as_bytes()) {
        // A reader that has seen enough, like `head`, is no fault of the program's.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => return Err(error.into()),
        _ => {}
    }
    if request.format() != Format::Json {
        let colour = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        _ = write!(std::io::stderr(), "{}", report.render_diagnostics("-e", colour));
    }
    Ok(match report.status() {
        Status::Ok => 0,
        Status::Rejected => 1,
        Status::Limit => 4,
        _ => 3,
    })
}
