//! Joins a running program to the world outside: what it reads, where it prints, and who watches.

use crate::board::{Console, limits};
use std::io::{BufRead, Read, Write};

/// The surroundings of a run. By default a program reads [`Options::input`](crate::Options::input),
/// and what it prints goes into the report.
#[derive(Default)]
pub struct Streams<'a> {
    input: Option<Box<dyn BufRead + 'a>>,
    output: Option<Box<dyn Write + 'a>>,
    watcher: Option<Box<dyn FnMut(u64) + 'a>>,
    sent: usize,
}

impl<'a> Streams<'a> {
    /// The program reads from here, a line at a time as it needs one.
    pub fn input(self, input: impl BufRead + 'a) -> Streams<'a> {
        Streams { input: Some(Box::new(input)), ..self }
    }

    /// What the program prints goes here as it runs, and not into the report. If a write fails, the
    /// run is abandoned.
    pub fn output(self, output: impl Write + 'a) -> Streams<'a> {
        Streams { output: Some(Box::new(output)), ..self }
    }

    /// While [`Command::Run`](crate::Command::Run) goes on, this is told the steps so far, many
    /// times a second.
    pub fn progress(self, watcher: impl FnMut(u64) + 'a) -> Streams<'a> {
        Streams { watcher: Some(Box::new(watcher)), ..self }
    }

    pub(crate) fn or_input(self, text: &'a str) -> Streams<'a> {
        if self.input.is_some() { self } else { self.input(text.as_bytes()) }
    }

    pub(crate) fn tell(&mut self, steps: u64) {
        self.watcher.iter_mut().for_each(|watcher| watcher(steps));
    }

    /// Sends what is new in the output, and then reads a line if the program waits for one, so that
    /// a prompt is seen before its answer is due. False once nobody takes the output.
    pub(crate) fn exchange(&mut self, console: &Console) -> bool {
        if let Some(output) = &mut self.output {
            let fresh = console.output_after(self.sent);
            self.sent += fresh.len();
            if !fresh.is_empty() && output.write_all(&fresh).and_then(|()| output.flush()).is_err()
            {
                return false;
            }
        }
        if let Some(input) = self.input.as_mut().filter(|_| console.is_waiting()) {
            // A line that never ends is cut where it is sure to pass the limit on memory.
            let mut bounded = input.take(limits::MEMORY_BYTES as u64 + 1);
            let mut line = Vec::new();
            let length = bounded.read_until(b'\n', &mut line).unwrap_or(0);
            console.give((length > 0).then_some(&line));
        }
        true
    }

    pub(crate) fn unsent(&self, console: &Console) -> String {
        String::from_utf8_lossy(&console.output_after(self.sent)).into_owned()
    }
}
