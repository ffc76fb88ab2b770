//! The command line: the only code that does I/O.

mod arguments;
mod input;
mod progress;

use arguments::{Arguments, Request, Task};
use clap::Parser;
use pizarron::{Command, Format, Report, Status, Streams};
use progress::Progress;
use std::error::Error;
use std::io::{BufReader, ErrorKind, IsTerminal, Write, stderr, stdin, stdout};
use std::process::ExitCode;

const BAD_USAGE: u8 = 2;

fn main() -> ExitCode {
    let outcome = match Arguments::parse().into_task() {
        Task::Execute(command, request) => serve(command, &request),
        Task::Complete(shell) => print(&arguments::completions(shell)).map(|()| 0),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        _ = writeln!(stderr(), "error: {error}");
        BAD_USAGE
    }))
}

fn serve(command: Command, request: &Request) -> Result<u8, Box<dyn Error>> {
    let report = execute(command, request)?;
    print(report.render(request.format()).as_bytes())?;
    if request.format() != Format::Json {
        let colour = stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        _ = write!(stderr(), "{}", report.render_diagnostics("-e", colour));
    }
    Ok(match report.status() {
        Status::Ok => 0,
        Status::Rejected => 1,
        Status::Limit => 4,
        _ => 3,
    })
}

fn execute(command: Command, request: &Request) -> Result<Report, Box<dyn Error>> {
    let inputs = input::read(request)?;
    let files: Vec<_> = inputs.iter().map(|input| (&*input.name, &*input.text)).collect();
    let options = request.options();
    let progress = Progress::on_standard_error(options.locale);
    let mut streams = Streams::default()
        .input(BufReader::new(progress.making_way_for(stdin())))
        .progress(|steps| progress.show(steps));
    if command == Command::Run && request.format() == Format::Text {
        streams = streams.output(progress.making_way_for(stdout()));
    }
    Ok(pizarron::execute_files(command, &files, &options, streams)?)
}

fn print(bytes: &[u8]) -> Result<(), Box<dyn Error>> {
    match stdout().write_all(bytes).and_then(|()| stdout().flush()) {
        // A reader that has seen enough, like `head`, is no fault of the program's.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
