//! A process that has already run to its end, stepped like any other machine.

use super::{Diagnostic, Ending, Line, Machine, Room, Scene, Style, Text};
use std::rc::Rc;

/// A report lists steps up to either of these, and marks that there are more.
const MOST_LINES: usize = 2_000;
const MOST_BYTES: usize = 4 << 20;
const ROOM: Room = Room(400);

#[derive(Clone)]
pub struct Recording {
    step: usize,
    steps: usize,
    /// The closing sentence, or what went wrong.
    ending: Rc<Result<String, Box<Diagnostic>>>,
    scene: Rc<dyn Fn(usize, Room) -> Scene>,
}

impl Recording {
    /// `scene` draws any step from 0 to `steps`.
    pub fn new(
        steps: usize,
        ending: Result<String, Box<Diagnostic>>,
        scene: impl Fn(usize, Room) -> Scene + 'static,
    ) -> Recording {
        Recording { step: 0, steps, ending: Rc::new(ending), scene: Rc::new(scene) }
    }

    pub fn trace(&self) -> Vec<Line> {
        let (mut lines, mut bytes) = (Vec::new(), 0);
        for step in 0..=self.steps {
            if step > MOST_LINES || bytes > MOST_BYTES {
                let term = Text::styled(Style::Elided, "…");
                lines.push(Line { step: step as u64, term, ..Line::default() });
                break;
            }
            let line = Line { step: step as u64, ..(self.scene)(step, ROOM).line };
            bytes += line.bytes();
            lines.push(line);
        }
        lines
    }
}

impl Machine for Recording {
    fn advance(&mut self, steps: u64) -> u64 {
        let taken = steps.min((self.steps - self.step) as u64);
        self.step += taken as usize;
        taken
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        (self.advance(1) == 1).then(|| self.describe(room))
    }

    fn describe(&self, room: Room) -> Scene {
        (self.scene)(self.step, room)
    }

    fn ending(&self) -> Option<Ending> {
        let last = self.clone();
        (self.step == self.steps).then(|| match (*self.ending).clone() {
            Ok(sentence) => Ending::Finished {
                result: Box::new(move || last.describe(Room::WHOLE).line.term),
                sentence,
            },
            Err(error) => Ending::Stopped(error),
        })
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn memory(&self) -> usize {
        0
    }
}
