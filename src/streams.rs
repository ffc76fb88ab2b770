//! Joins a machine's console to the reader and the writer that a command was given.

use crate::board::{Console, limits};
use std::io::{BufRead, Read, Write};

pub struct Streams<'a> {
    input: &'a mut dyn BufRead,
    /// Without one, the output is left in the console for the report.
    output: Option<&'a mut dyn Write>,
    sent: usize,
}

impl<'a> Streams<'a> {
    pub fn new(input: &'a mut dyn BufRead, output: Option<&'a mut dyn Write>) -> Streams<'a> {
        Streams { input, output, sent: 0 }
    }

    /// Sends what is new in the output, and then reads a line if the program waits for one, so that
    /// a prompt is seen before its answer is due. False once nobody takes the output.
    pub fn exchange(&mut self, console: &Console) -> bool {
        if let Some(output) = &mut self.output {
            let fresh = console.output_after(self.sent);
            self.sent += fresh.len();
            if !fresh.is_empty() && output.write_all(&fresh).and_then(|()| output.flush()).is_err()
            {
                return false;
            }
        }
        if console.is_waiting() {
            // A line that never ends is cut where it is sure to pass the limit on memory.
            let mut bounded = (&mut self.input).take(limits::MEMORY_BYTES as u64 + 1);
            let mut line = Vec::new();
            let length = bounded.read_until(b'\n', &mut line).unwrap_or(0);
            console.give((length > 0).then_some(&line));
        }
        true
    }

    pub fn unsent(&self, console: &Console) -> String {
        String::from_utf8_lossy(&console.output_after(self.sent)).into_owned()
    }
}
