//! Check my reduction: the student writes some lines, and those that are right are kept.

use crate::board::practice::*;
use crate::board::*;
use crate::lang::lambda::machine::Evaluator;
use crate::lang::lambda::messages;
use crate::lang::lambda::parse::{self, Judged};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::verify::Verifier;

pub struct Reduce {
    program: Judged,
    settings: Settings,
    /// With the lines of the answers that were right all through.
    verifier: Verifier,
    /// The right lines of the last answer, if a later one was wrong.
    attempt: Option<Verifier>,
}

impl Reduce {
    pub fn new(program: Judged, machine: Evaluator, settings: Settings) -> Reduce {
        Reduce { program, settings, verifier: Verifier::new(machine, settings), attempt: None }
    }

    fn latest(&self) -> &Verifier {
        self.attempt.as_ref().unwrap_or(&self.verifier)
    }

    fn with_ending(&self, said: String) -> String {
        match self.verifier.machine.ending() {
            Some(Ending::Finished { sentence, .. }) => format!("{said} {sentence}"),
            Some(Ending::Stopped(error)) => format!("{said} {}", error.as_prose()),
            None => said,
        }
    }
}

impl Exercise for Reduce {
    fn question(&self) -> Option<Question> {
        let locale = self.settings.locale;
        self.verifier.machine.ending().is_none().then(|| Question {
            prompt: say!(locale,
                "Write the next steps, one a line: `→` for one step and `↠` for any number. You may name the rules after `by`.",
                "Escribí los pasos que siguen, uno por línea: `→` para un paso y `↠` para varios. Podés nombrar las reglas después de `por`."),
            fields: vec![Field { label: say!(locale, "Your steps", "Tus pasos"), initial: "→ ".to_owned(), multiline: true }],
            ..Question::default()
        })
    }

    fn pick(&mut self, _: &str) -> Result<String, Feedback> {
        Err(Feedback::misplaced(self.settings.locale))
    }

    fn write(&mut self, texts: &[String]) -> Result<String, Feedback> {
        let (locale, source) = (self.settings.locale, Source::new(&texts.concat()));
        let (_, claims) = parse::reduction(&source, false).map_err(|error| {
            Feedback::of(FeedbackKind::Unreadable, &messages::syntax_error(&error, locale))
        })?;
        if claims.is_empty() {
            return Err(Feedback::misplaced(locale));
        }
        let mut attempt = self.verifier.clone();
        let Err(error) = attempt.verify(&claims, &self.program, false) else {
            (self.verifier, self.attempt) = (attempt, None);
            return Ok(self.with_ending(say!(
                locale,
                "Every line is right.",
                "Todas las líneas están bien."
            )));
        };
        self.attempt = Some(attempt);
        let kind =
            if error.phase == Phase::Type { FeedbackKind::Wrong } else { FeedbackKind::Unreadable };
        let (feedback, line) =
            (Feedback::of(kind, &error), source.line_and_column(error.span.from).0);
        Err(Feedback {
            message: say!(locale, "Line {line}. ", "Línea {line}. ") + &feedback.message,
            ..feedback
        })
    }

    fn hint(&self) -> String {
        let line = self.latest().machine.describe(Room(120)).line;
        let redex: String =
            line.term.0.iter().filter(|piece| piece.redex).map(|piece| &*piece.text).collect();
        match redex.as_str() {
            "" => messages::where_to_look(&self.settings),
            _ => say!(
                self.settings.locale,
                "After the last line that is right, the redex is `{redex}`.",
                "Después de la última línea correcta, el redex es `{redex}`."
            ),
        }
    }

    fn reveal(&mut self) -> String {
        if let Some(attempt) = self.attempt.take() {
            self.verifier = attempt;
        }
        let said = messages::right_step(&self.verifier.machine, &self.settings).unwrap_or_default();
        self.verifier.step(&self.program);
        self.with_ending(said)
    }

    fn work(&self, room: Room) -> Work {
        let Verifier { lines, machine, .. } = self.latest();
        Work { lines: lines.clone(), panels: machine.describe(room).panels, ..Work::default() }
    }
}
