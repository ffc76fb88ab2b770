//! Build the derivation, in the order in which it is written on paper. A premise of a big-step rule
//! depends on the value of the one before it, so they are asked for one at a time.

use super::derivation::Transcript;
use super::encode::{self, Definitions};
use super::machine::{Halt, Next};
use super::syntax::Term;
use super::{messages, print, rules};
use crate::board::practice::*;
use crate::board::{Locale, Room, Rule, Source, Style, Text, Unavailable, limits, say};
use std::rc::Rc;

pub const DERIVE: &str = "derive";
const NO_VALUE: &str = "none";
const MOST_STEPS: u64 = 500;

pub fn mode(transcript: &Transcript, locale: Locale) -> Mode {
    let has_answer = matches!(
        transcript.last,
        Next::Done(_) | Next::Halted(Halt::FreeVariable(_) | Halt::Stuck(..) | Halt::Loop(_))
    );
    let reason = say!(
        locale,
        "This derivation is too long to write by hand.",
        "Esta derivación es demasiado larga para escribirla a mano."
    );
    Mode {
        id: DERIVE,
        title: say!(locale, "Build the derivation", "Armar la derivación"),
        description: say!(
            locale,
            "Choose each rule, do each substitution and write each value.",
            "Elegí cada regla, hacé cada sustitución y escribí cada valor."
        ),
        unavailable: (!has_answer || transcript.steps() > MOST_STEPS)
            .then_some(Unavailable { reason, remedy: None }),
    }
}

#[derive(Clone)]
enum Asking {
    /// The body of a method, with the object in place of self.
    Body(Term),
    Rule(Rule),
    Value(Term),
    /// The derivation breaks here.
    DeadEnd,
}

/// A question about judgment `id`, asked after `step`.
struct Task {
    asking: Asking,
    id: usize,
    step: u64,
}

pub struct BuildDerivation {
    transcript: Rc<Transcript>,
    definitions: Definitions,
    /// The one in hand is last.
    tasks: Vec<Task>,
    locale: Locale,
}

fn tasks(transcript: &Transcript) -> Vec<Task> {
    let mut tasks = Vec::new();
    for (step, &id) in (0..).zip(&transcript.worked_on[1..]) {
        let entry = &transcript.entries[id];
        let mut ask = |asking, id| tasks.push(Task { asking, id, step });
        if entry.opened <= step {
            entry.concluded.iter().for_each(|(_, value)| ask(Asking::Value(value.clone()), id));
            continue;
        }
        if let Some(below) = entry.below
            && transcript.entries[below].premises.get(1) == Some(&id)
        {
            match transcript.rule(below, step) {
                Some(rules::SEL) => ask(Asking::Body(entry.term.clone()), below),
                Some(branch) if branch != rules::OP => ask(Asking::Rule(branch), below),
                _ => {}
            }
        }
        rules::for_term(&entry.term).into_iter().for_each(|rule| ask(Asking::Rule(rule), id));
    }
    if let Some(id) = transcript.failing {
        tasks.push(Task { asking: Asking::DeadEnd, id, step: transcript.steps() });
    }
    tasks.reverse();
    tasks
}

impl BuildDerivation {
    pub fn new(transcript: Rc<Transcript>, definitions: Definitions, locale: Locale) -> Self {
        BuildDerivation { tasks: tasks(&transcript), transcript, definitions, locale }
    }

    fn asking(&self) -> Asking {
        self.tasks.last().map_or(Asking::DeadEnd, |task| task.asking.clone())
    }

    fn rule_in_hand(&self) -> Option<Rule> {
        self.tasks.last().and_then(|task| self.transcript.rule(task.id, task.step + 1))
    }

    fn refute(&mut self) -> Result<String, Feedback> {
        let Next::Halted(halt) = &self.transcript.last else {
            return Err(Feedback::wrong(say!(
                self.locale,
                "It does have one: every rule can be completed.",
                "Sí tiene: todas las reglas se pueden completar."
            )));
        };
        self.tasks.clear();
        Ok(messages::halt(halt, self.locale).as_prose())
    }
}

impl Exercise for BuildDerivation {
    fn question(&self) -> Option<Question> {
        let (locale, asking) = (self.locale, &self.tasks.last()?.asking);
        let pick = |id: &str, kind, text: &str| Alternative {
            id: id.to_owned(),
            kind,
            text: Text::styled(Style::Plain, text),
            preview: None,
        };
        let field = |label| vec![Field { label, initial: String::new(), multiline: false }];
        let mut picks = Vec::new();
        let (prompt, fields) = match asking {
            Asking::Rule(_) => {
                let cards = rules::cards(locale).into_iter();
                picks.extend(cards.map(|card| pick(&card.name, AlternativeKind::Rule, &card.name)));
                let prompt = say!(
                    locale,
                    "Which rule concludes this judgment?",
                    "¿Qué regla concluye este juicio?"
                );
                (prompt, Vec::new())
            }
            Asking::Body(_) | Asking::DeadEnd => (
                say!(locale, "Which term is evaluated next?", "¿Qué término se evalúa ahora?"),
                field(say!(locale, "Term", "Término")),
            ),
            Asking::Value(_) => (
                say!(
                    locale,
                    "What value does this judgment conclude?",
                    "¿Qué valor concluye este juicio?"
                ),
                field(say!(locale, "Value", "Valor")),
            ),
        };
        let none = locale.pick("The program has no value", "El programa no tiene valor");
        picks.push(pick(NO_VALUE, AlternativeKind::None, none));
        let rule = self.rule_in_hand().filter(|_| !fields.is_empty()).map(Rule::name);
        Some(Question { prompt, picks, fields, rule })
    }

    fn pick(&mut self, id: &str) -> Result<String, Feedback> {
        let card = rules::cards(self.locale).into_iter().find(|card| card.name == id);
        match (self.asking(), card.map(|card| card.conclusion)) {
            _ if id == NO_VALUE => self.refute(),
            (Asking::Rule(rule), _) if rule.name() == id => Ok(self.reveal()),
            (Asking::Rule(_), Some(conclusion)) => Err(Feedback::wrong(say!(
                self.locale,
                "{id} does not apply here. Compare the judgment with `{conclusion}` and its premises.",
                "{id} no se aplica aquí. Compará el juicio con `{conclusion}` y sus premisas."
            ))),
            _ => Err(Feedback::misplaced(self.locale)),
        }
    }

    fn write(&mut self, texts: &[String]) -> Result<String, Feedback> {
        let locale = self.locale;
        let [text] = texts else { return Err(Feedback::misplaced(locale)) };
        let written =
            encode::read(&Source::new(text), self.definitions.clone()).map_err(|error| {
                Feedback::of(FeedbackKind::Unreadable, &messages::syntax_error(&error, locale))
            })?;
        Err(Feedback::wrong(match self.asking() {
            Asking::Rule(_) => return Err(Feedback::misplaced(locale)),
            Asking::Body(right) | Asking::Value(right)
                if written.term.is_equivalent(&right, limits::EXPANDED_NODES) =>
            {
                return Ok(self.reveal());
            }
            Asking::Value(_) if !written.term.is_value() => say!(
                locale,
                "That is not a value. A value is an object, a number or a boolean.",
                "Eso no es un valor. Un valor es un objeto, un número o un booleano."
            ),
            _ => say!(
                locale,
                "The rule does not give that term here.",
                "La regla no da ese término aquí."
            ),
        }))
    }

    fn hint(&self) -> String {
        let locale = self.locale;
        match (self.asking(), self.rule_in_hand()) {
            (Asking::Rule(_), _) => say!(
                locale,
                "Look at the outermost construct: in `a.l.m` it is the last selection. For an `if`, look at the value of its condition.",
                "Mirá la construcción más externa: en `a.l.m` es la última selección. En un `if`, mirá el valor de su guarda."
            ),
            (Asking::Body(_), _) => say!(
                locale,
                "Take the body of the selected method, and put the whole object wherever its self occurs.",
                "Tomá el cuerpo del método seleccionado, y poné el objeto entero donde aparezca su self."
            ),
            (Asking::Value(_), Some(rule)) => messages::concluding(rule, locale),
            _ => say!(
                locale,
                "Check whether the rules can be satisfied here at all.",
                "Fijate si aquí realmente se pueden cumplir las reglas."
            ),
        }
    }

    fn reveal(&mut self) -> String {
        let (locale, quoted) = (self.locale, |term| print::term(&term, Room::VERDICT));
        let said = match self.asking() {
            Asking::DeadEnd => return self.refute().unwrap_or_else(|feedback| feedback.message),
            Asking::Rule(rule) => rule.cited(locale),
            Asking::Body(body) => {
                let body = quoted(body);
                say!(
                    locale,
                    "The next premise evaluates `{body}`.",
                    "La próxima premisa evalúa `{body}`."
                )
            }
            Asking::Value(value) => {
                let value = quoted(value);
                say!(locale, "Its value is `{value}`.", "Su valor es `{value}`.")
            }
        };
        self.tasks.pop();
        said
    }

    fn work(&self, room: Room) -> Work {
        let whole = &self.transcript;
        let Some(&Task { ref asking, id, step }) = self.tasks.last() else {
            let tree = whole.derivation(self.locale).excerpt(0, room);
            return Work { tree: Some(tree), ..Work::default() };
        };
        let is_unopened = whole.entries[id].opened > step;
        let tree = whole.after(step, is_unopened, whole.root_near(id), self.locale);
        let mut tree = tree.excerpt(tree.root(), room);
        if let (Asking::Rule(_), Some(asked)) =
            (asking, tree.judgments.iter_mut().find(|judgment| judgment.id == id))
        {
            asked.rule.clear();
        }
        Work { tree: Some(tree), focus: Some(id), ..Work::default() }
    }
}
