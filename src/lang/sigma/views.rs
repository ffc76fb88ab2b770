//! What a program offers the page and the command line.

use super::derivation::{MOST_STEPS, Transcript};
use super::encode::{self, Definitions, Encoded};
use super::machine::{Next, Stepper};
use super::practice::{self, BuildDerivation};
use super::{messages, print, rules, sheet};
use crate::board::limits::Limit;
use crate::board::practice::{Exercise, Mode};
use crate::board::*;
use crate::lang::{Answer, Content, Program};
use crate::report::Command;
use std::cell::OnceCell;
use std::rc::Rc;

const EVALUATION: &str = "evaluation";
const DERIVATION: &str = "derivation";
const ENCODING: &str = "encoding";
const PRACTICE: &str = "practice";

pub struct Loaded {
    program: Result<Rc<Encoded>, Diagnostic>,
    transcript: OnceCell<Rc<Transcript>>,
    most_steps: u64,
    locale: Locale,
}

impl Loaded {
    pub fn new(source: &Source, options: &Options) -> Loaded {
        let locale = options.locale;
        let program = encode::read(source, Definitions::new())
            .map(Rc::new)
            .map_err(|error| messages::syntax_error(&error, locale));
        let asked = options.max_steps.filter(|&steps| steps > 0);
        let most_steps = asked.unwrap_or(MOST_STEPS).min(MOST_STEPS);
        Loaded { program, transcript: OnceCell::new(), most_steps, locale }
    }

    pub fn answer(&self, command: Command) -> Option<Answer> {
        let locale = self.locale;
        Some(match (command, &self.program) {
            (Command::Check | Command::Run | Command::Step | Command::Syntax, Err(error)) => {
                Answer { diagnostics: vec![error.clone()], ..Answer::default() }
            }
            (Command::Check, Ok(program)) => self.check(program),
            (Command::Run | Command::Step, Ok(program)) => Answer {
                machine: Some(Box::new(Stepper::new(&program.term, None, locale))),
                ..Answer::default()
            },
            (Command::Syntax, Ok(program)) => {
                let Sheet { sections, tree } = sheet::sheet(program, Room::WHOLE, locale);
                Answer { sections, derivation: Some(tree), ..Answer::default() }
            }
            _ => return None,
        })
    }

    /// There are no types, so the judgment to check is `a ⟶ v`.
    fn check(&self, program: &Encoded) -> Answer {
        let (transcript, locale) = (self.transcript(program), self.locale);
        let derivation = Some(transcript.derivation(locale));
        let answer = Answer { derivation, steps: Some(transcript.steps()), ..Answer::default() };
        let error = match &transcript.last {
            Next::Done(value) => match print::expanded(value, Room::WHOLE) {
                value if value.is_elided() => Limit::Output.word(Span::default(), locale),
                value => return Answer { value: Some(value), ..answer },
            },
            Next::Halted(halt) => messages::halt(halt, locale),
            Next::Open(..) | Next::Conclude(..) => messages::cut_short(transcript.steps(), locale),
        };
        Answer { diagnostics: vec![error], ..answer }
    }

    fn transcript(&self, program: &Encoded) -> &Rc<Transcript> {
        self.transcript.get_or_init(|| Transcript::new(&program.term, self.most_steps))
    }
}

impl Program for Loaded {
    fn verdict(&self, room: Room) -> Answer {
        let fault = |error| Answer { diagnostics: vec![error], ..Answer::default() };
        let transcript = match &self.program {
            Ok(program) => self.transcript(program),
            Err(error) => return fault(error.clone()),
        };
        match &transcript.last {
            Next::Done(value) => {
                let conclusion = Text::styled(Style::Plain, "⟶ ").then(print::term(value, room));
                Answer { conclusion: Some(conclusion), ..Answer::default() }
            }
            Next::Halted(halt) => fault(messages::halt(halt, self.locale)),
            Next::Open(..) | Next::Conclude(..) => {
                let remark = messages::cut_short(transcript.steps(), self.locale);
                fault(Diagnostic { severity: Severity::Note, ..remark })
            }
        }
    }

    fn views(&self) -> Vec<View> {
        let locale = self.locale;
        let unavailable = self.program.is_err().then(|| Unavailable {
            reason: say!(
                locale,
                "The program cannot be read yet: see the error under the editor.",
                "Todavía no se puede leer el programa: mirá el error debajo del editor."
            ),
            remedy: None,
        });
        let view = |id, kind, title| View {
            id,
            title,
            kind,
            settings: Vec::new(),
            unavailable: unavailable.clone(),
        };
        vec![
            view(EVALUATION, ViewKind::Steps, say!(locale, "Evaluation", "Evaluación")),
            view(DERIVATION, ViewKind::Derivation, say!(locale, "Derivation", "Derivación")),
            view(ENCODING, ViewKind::Sheet, say!(locale, "Encoding", "Codificación")),
            view(PRACTICE, ViewKind::Practice, say!(locale, "Practice", "Práctica")),
        ]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let (program, locale) = (self.program.as_ref().ok()?.clone(), self.locale);
        Some(match view {
            EVALUATION => {
                let transcript = Some(self.transcript(&program).clone());
                Content::Steps(Box::new(Stepper::new(&program.term, transcript, locale)))
            }
            DERIVATION => Content::Derivation(self.transcript(&program).derivation(locale)),
            ENCODING => Content::Sheet(Box::new(move |room| sheet::sheet(&program, room, locale))),
            _ => return None,
        })
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(self.locale)
    }

    fn modes(&self) -> Vec<Mode> {
        let mode = |program: &Rc<Encoded>| practice::mode(self.transcript(program), self.locale);
        self.program.iter().map(mode).collect()
    }

    fn exercise(&self, mode: &str) -> Option<Box<dyn Exercise>> {
        self.modes().iter().find(|own| own.id == mode && own.unavailable.is_none())?;
        let program = self.program.as_ref().ok()?;
        let (transcript, definitions) = (self.transcript(program), program.definitions.clone());
        Some(Box::new(BuildDerivation::new(transcript.clone(), definitions, self.locale)))
    }

    fn names_in_scope(&self, _source: &Source, offset: u32) -> Vec<Completion> {
        let definitions = self.program.iter().flat_map(|program| &program.definitions);
        let above = definitions.filter(|(_, body)| body.span().to < offset);
        above.map(|(name, _)| Completion { name: name.to_string(), detail: None }).collect()
    }
}
