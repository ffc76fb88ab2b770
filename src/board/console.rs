//! What a running program prints and reads.
//!
//! A run is determined by its input, so every checkpoint shares one log and remembers only how far
//! it got. Going back then rewinds the output, and going forward again replays the same input.

use super::limits::{self, Limit};
use serde::Serialize;
use std::cell::RefCell;
use std::rc::Rc;

/// How much of the end of a transcript is shown.
const SHOWN_BYTES: usize = 64 << 10;
const SHOWN_READS: usize = 1_000;

#[derive(Default)]
struct Log {
    output: Vec<u8>,
    /// Without their line breaks.
    lines: Vec<Rc<[u8]>>,
    input_bytes: usize,
    /// For each line that was ever read, the length of the output at that moment.
    read_at: Vec<usize>,
    is_closed: bool,
}

#[derive(Clone, Default)]
pub struct Console {
    log: Rc<RefCell<Log>>,
    written: usize,
    lines_read: usize,
    /// The last attempt to read found nothing.
    was_starved: bool,
}

pub enum Reading {
    Line(Rc<[u8]>),
    End,
    /// The machine must leave the step untaken, and try again when it is next advanced.
    NotYet,
}

/// A console as it stands at one step.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Transcript {
    /// What was printed and what was read, in the order in which it happened.
    pub passages: Vec<Passage>,
    /// Earlier passages did not fit.
    pub cut: bool,
    /// The run cannot go on until it is given a line of input, or the end of input.
    pub waiting: bool,
    /// How many lines were given but are not read yet at this step, as happens after Back.
    pub unread: usize,
    /// The end of input was given, so no more lines are taken.
    pub closed: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Passage {
    pub text: String,
    /// A line that the program read, with its line break. Otherwise the program printed it.
    pub input: bool,
}

impl Console {
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Limit> {
        if self.written + bytes.len() > limits::OUTPUT_BYTES {
            return Err(Limit::Printing);
        }
        let output = &mut self.log.borrow_mut().output;
        if self.written == output.len() {
            output.extend_from_slice(bytes);
        }
        self.written += bytes.len();
        Ok(())
    }

    pub fn read(&mut self) -> Reading {
        let mut log = self.log.borrow_mut();
        let line = log.lines.get(self.lines_read).cloned();
        self.was_starved = line.is_none() && !log.is_closed;
        let Some(line) = line else {
            return if log.is_closed { Reading::End } else { Reading::NotYet };
        };
        if self.lines_read == log.read_at.len() {
            log.read_at.push(self.written);
        }
        self.lines_read += 1;
        Reading::Line(line)
    }

    /// Gives whole lines of input, or with `None` its end. The last line needs no line break.
    pub fn give(&self, input: Option<&[u8]>) {
        let mut log = self.log.borrow_mut();
        match input {
            Some(input) if !log.is_closed => {
                log.input_bytes += input.len();
                let lines = input.strip_suffix(b"\n").unwrap_or(input).split(|&byte| byte == b'\n');
                log.lines.extend(lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line).into()));
            }
            _ => log.is_closed = true,
        }
    }

    pub fn is_waiting(&self) -> bool {
        let log = self.log.borrow();
        self.was_starved && self.lines_read == log.lines.len() && !log.is_closed
    }

    /// The length of the output so far.
    pub fn written(&self) -> usize {
        self.written
    }

    /// The output so far, without its first `skipped` bytes.
    pub fn output_after(&self, skipped: usize) -> Vec<u8> {
        self.log.borrow().output[skipped..self.written].to_vec()
    }

    pub fn memory(&self) -> usize {
        const PER_LINE: usize = 48;
        let log = self.log.borrow();
        log.output.len() + log.input_bytes + log.lines.len() * PER_LINE
    }

    pub fn transcript(&self) -> Transcript {
        let log = self.log.borrow();
        let mut first = self.lines_read.saturating_sub(SHOWN_READS);
        let mut from = first.checked_sub(1).map_or(0, |hidden| log.read_at[hidden]);
        from = from.max(self.written.saturating_sub(SHOWN_BYTES));
        first += log.read_at[first..self.lines_read].partition_point(|&at| at < from);
        let cut = from > 0 || first > 0;
        let passage = |bytes: &[u8], input| Passage {
            text: String::from_utf8_lossy(bytes).into_owned() + if input { "\n" } else { "" },
            input,
        };
        let mut passages = Vec::new();
        for read in first..self.lines_read {
            passages.push(passage(&log.output[from..log.read_at[read]], false));
            passages.push(passage(&log.lines[read], true));
            from = log.read_at[read];
        }
        passages.push(passage(&log.output[from..self.written], false));
        passages.retain(|passage| !passage.text.is_empty());
        let (unread, closed) = (log.lines.len() - self.lines_read, log.is_closed);
        Transcript { passages, cut, waiting: self.is_waiting(), unread, closed }
    }
}
