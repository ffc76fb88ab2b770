//! A count of steps on the terminal, while a long run has nothing else to show.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use pizarron::Locale;
use std::cell::{Cell, RefCell};
use std::io::{self, IsTerminal, Read, Write};
use std::time::{Duration, Instant};

/// A run that ends or prints sooner than this shows no count.
const PATIENCE: Duration = Duration::from_secs(1);

pub struct Progress {
    template: &'static str,
    /// It draws nothing unless this is a terminal.
    target: Box<dyn Fn() -> ProgressDrawTarget>,
    patience: Duration,
    /// Dropping it clears its line.
    spinner: RefCell<Option<ProgressBar>>,
    /// Absent while the cursor is in the middle of a line of the program's.
    quiet_since: Cell<Option<Instant>>,
}

impl Progress {
    pub fn on_standard_error(locale: Locale) -> Progress {
        Progress {
            template: match locale {
                Locale::Es => "{spinner} {pos} pasos; Ctrl+C lo detiene",
                _ => "{spinner} {human_pos} steps; Ctrl+C stops",
            },
            target: Box::new(ProgressDrawTarget::stderr),
            patience: PATIENCE,
            spinner: RefCell::default(),
            quiet_since: Cell::new(Some(Instant::now())),
        }
    }

    pub fn show(&self, steps: u64) {
        if self.quiet_since.get().is_some_and(|since| since.elapsed() >= self.patience) {
            self.spinner.borrow_mut().get_or_insert_with(|| self.new_spinner()).set_position(steps);
        }
    }

    /// The count is taken off the screen whenever `stream` uses the terminal.
    pub fn making_way_for<S: IsTerminal>(&self, stream: S) -> Sharing<'_, S> {
        Sharing { progress: stream.is_terminal().then_some(self), stream }
    }

    fn new_spinner(&self) -> ProgressBar {
        let style = ProgressStyle::with_template(self.template).expect("the template is valid");
        let spinner = ProgressBar::with_draw_target(None, (self.target)());
        spinner.with_style(style).with_finish(ProgressFinish::AndClear)
    }
}

/// A stream that may share the terminal with the count.
pub struct Sharing<'a, S> {
    stream: S,
    progress: Option<&'a Progress>,
}

impl<S> Sharing<'_, S> {
    fn clear(&self) {
        self.progress.inspect(|progress| drop(progress.spinner.take()));
    }

    fn note(&self, shown: &[u8]) {
        let quiet_since = shown.ends_with(b"\n").then(Instant::now);
        self.progress.inspect(|progress| progress.quiet_since.set(quiet_since));
    }
}

impl<S: Read> Read for Sharing<'_, S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.clear();
        self.stream.read(buffer).inspect(|&length| self.note(&buffer[..length]))
    }
}

impl<S: Write> Write for Sharing<'_, S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.clear();
        self.stream.write(bytes).inspect(|&length| self.note(&bytes[..length]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use indicatif::InMemoryTerm;

    fn watched(patience: Duration) -> (Progress, InMemoryTerm) {
        let screen = InMemoryTerm::new(4, 60);
        let drawn = screen.clone();
        let target = Box::new(move || ProgressDrawTarget::term_like(Box::new(drawn.clone())));
        (Progress { target, patience, ..Progress::on_standard_error(Locale::En) }, screen)
    }

    #[test]
    fn a_short_run_shows_nothing() {
        let (progress, screen) = watched(Duration::MAX);
        progress.show(1_000);
        assert_eq!(screen.contents(), "");
    }

    #[test]
    fn the_count_makes_way_for_a_prompt_and_is_gone_at_the_end() {
        let (progress, screen) = watched(Duration::ZERO);
        let mut output = Sharing { stream: io::sink(), progress: Some(&progress) };
        let mut input = Sharing { stream: &b"Ada\n"[..], progress: Some(&progress) };
        progress.show(1_000);
        assert!(screen.contents().ends_with("1,000 steps; Ctrl+C stops"));

        output.write_all(b"Name? ").unwrap();
        progress.show(2_000);
        assert_eq!(screen.contents(), "");

        assert_eq!(input.read(&mut [0; 8]).unwrap(), 4);
        progress.show(3_000);
        assert!(screen.contents().contains("3,000 steps"));

        drop(progress);
        assert_eq!(screen.contents(), "");
    }
}
