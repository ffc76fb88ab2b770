//! Build the derivation: from the goal upward, choose each rule and fill in its premises.
//!
//! The rules are directed by the syntax, so there is one derivation, and the student's is checked
//! against it. A judgment's result, such as its type, may be left open until its premises are done.

use super::examiner::{COLON, split};
use super::*;
use crate::board::{Derivation, Detail, Judgment, Standing, say};
use std::collections::BTreeMap;

const DETAIL: Detail = Detail { room: Room(200), abbreviate: false };

#[derive(Clone, Copy, Default)]
struct Progress {
    has_rule: bool,
    has_premises: bool,
    has_result: bool,
    is_done: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Asking {
    Rule,
    Premises,
    Result,
}

pub struct Derive {
    reference: Derivation,
    examiner: Box<dyn Examiner>,
    cards: Vec<RuleCard>,
    locale: Locale,
    progress: BTreeMap<usize, Progress>,
    /// The judgments still to be finished, the one in hand last.
    agenda: Vec<usize>,
    /// The rules of the first judgments, whose groups are the ones on offer.
    used: Vec<String>,
    /// Why the goal has no derivation, if it has none.
    flaw: Option<String>,
    is_refuted: bool,
}

impl Derive {
    pub fn new(
        reference: Derivation,
        flaw: Option<String>,
        examiner: Box<dyn Examiner>,
        cards: Vec<RuleCard>,
        locale: Locale,
    ) -> Derive {
        let (mut used, mut waiting) = (Vec::new(), vec![reference.root()]);
        while let Some(judgment) = waiting
            .pop()
            .filter(|_| used.len() < 200)
            .and_then(|id| reference.judgment(id, Detail { room: Room(1), ..DETAIL }))
        {
            used.push(judgment.rule);
            waiting.extend(judgment.premises);
        }
        let agenda = vec![reference.root()];
        Derive {
            reference,
            examiner,
            cards,
            locale,
            progress: BTreeMap::new(),
            agenda,
            used,
            flaw,
            is_refuted: false,
        }
    }

    fn judgment(&self, id: usize) -> Judgment {
        self.reference.judgment(id, DETAIL).unwrap_or_default()
    }

    fn in_hand(&self) -> Option<(Judgment, Asking)> {
        let id = *self.agenda.last()?;
        let (judgment, progress) =
            (self.judgment(id), self.progress.get(&id).copied().unwrap_or_default());
        let asking = match progress {
            // What is folded, such as the inside of a definition, is taken as done.
            _ if judgment.folded => Asking::Result,
            Progress { has_rule: false, .. } => Asking::Rule,
            Progress { has_premises: false, .. } if !judgment.premises.is_empty() => {
                Asking::Premises
            }
            _ => Asking::Result,
        };
        Some((judgment, asking))
    }

    fn mark(&mut self, id: usize) -> &mut Progress {
        self.progress.entry(id).or_default()
    }

    /// Records a right answer, closes whatever needs no more, and says so if that was the last.
    fn go_on(&mut self, judgment: &Judgment, asking: Asking, said: String) -> String {
        match asking {
            Asking::Rule => self.mark(judgment.id).has_rule = true,
            Asking::Result => self.mark(judgment.id).has_result = true,
            Asking::Premises => {
                self.mark(judgment.id).has_premises = true;
                self.agenda.extend(judgment.premises.iter().rev());
            }
        }
        while let Some((judgment, Asking::Result)) = self.in_hand()
            && (self.mark(judgment.id).has_result || split(&judgment.conclusion).1.is_none())
        {
            self.mark(judgment.id).is_done = true;
            self.agenda.pop();
        }
        match (self.agenda.is_empty(), self.flaw.clone()) {
            (false, _) => said,
            (true, None) => {
                said + &say!(
                    self.locale,
                    " The derivation is complete.",
                    " La derivación está completa."
                )
            }
            (true, Some(flaw)) => {
                self.is_refuted = true;
                flaw
            }
        }
    }

    fn refute(&mut self) -> Result<String, Feedback> {
        let flaw = self.flaw.clone().ok_or_else(|| {
            Feedback::wrong(say!(
                self.locale,
                "It does have one: every rule can be completed.",
                "Sí tiene: todas las reglas se pueden completar."
            ))
        })?;
        (self.is_refuted, self.agenda) = (true, Vec::new());
        Ok(flaw)
    }

    /// Whether the derivation breaks at this question, so that its only answer is that there is none.
    fn is_dead_end(&self, judgment: &Judgment, asking: Asking) -> bool {
        judgment.standing != Standing::Holds
            && (asking == Asking::Result || judgment.rule.is_empty())
    }

    /// Whether only its premises tell `card` from the rule that concludes the judgment.
    fn concludes_alike(&self, card: &RuleCard, judgment: &Judgment) -> bool {
        let is_right = |right: &&RuleCard| right.name == judgment.rule;
        let right = self.cards.iter().find(is_right);
        !card.premises.is_empty() && right.is_some_and(|right| right.conclusion == card.conclusion)
    }

    fn check_result(&self, judgment: &Judgment, written: &str) -> Result<(), Feedback> {
        let (is_right, written) = (self.examiner.is_result(judgment, written)?, written.trim());
        Err(Feedback::wrong(match judgment.standing {
            Standing::Holds if is_right => return Ok(()),
            Standing::Fails if is_right => say!(
                self.locale,
                "It does have the type `{written}`, but that is not what the rule below it needs. What does that say about the whole term?",
                "Sí tiene tipo `{written}`, pero no es lo que necesita la regla de abajo. ¿Qué dice eso del término completo?"
            ),
            _ => say!(
                self.locale,
                "`{written}` cannot be derived for it.",
                "No se le puede derivar `{written}`."
            ),
        }))
    }

    fn check_premises(&mut self, judgment: &Judgment, texts: &[String]) -> Result<(), Feedback> {
        let mut with_results = Vec::new();
        for (index, (&id, written)) in judgment.premises.iter().zip(texts).enumerate() {
            let (premise, here) =
                (self.judgment(id), |feedback| Feedback { field: Some(index), ..feedback });
            let result = self.examiner.subject(&premise, written, self.locale).map_err(here)?;
            if let Some(result) = result.filter(|result| !["", "?"].contains(&result.trim())) {
                self.check_result(&premise, &result)
                    .map_err(|feedback| here(Feedback { span: None, ..feedback }))?;
                with_results.push(id);
            }
        }
        with_results.into_iter().for_each(|id| self.mark(id).has_result = true);
        Ok(())
    }

    /// Up to the turnstile, so that the student has only to extend the context.
    fn field(&self, index: usize, below: &Judgment, premise: &Judgment) -> Field {
        let (below, number) = (below.conclusion.to_string(), index + 1);
        let has_context = premise.conclusion.to_string().contains(['▷', '⊢']);
        let context =
            below.match_indices(['▷', '⊢']).next().map(|(at, sign)| &below[..at + sign.len()]);
        let initial = context
            .filter(|context| has_context && !context.contains('…'))
            .map(|context| format!("{context} "));
        Field {
            label: say!(self.locale, "Premise {number}", "Premisa {number}"),
            initial: initial.unwrap_or_default(),
            multiline: false,
        }
    }
}

impl Exercise for Derive {
    fn question(&self) -> Option<Question> {
        let ((judgment, asking), locale) = (self.in_hand()?, self.locale);
        let none =
            Alternative::none(locale.pick("This term has no type", "Este término no tiene tipo"));
        let rule = Some(judgment.rule.clone()).filter(|_| !judgment.folded);
        Some(match asking {
            Asking::Rule => Question {
                prompt: say!(
                    locale,
                    "Which rule concludes this judgment?",
                    "¿Qué regla concluye este juicio?"
                ),
                picks: Alternative::rules(&self.cards, &judgment.rule, &self.used)
                    .into_iter()
                    .chain([none])
                    .collect(),
                ..Question::default()
            },
            Asking::Premises => Question {
                prompt: say!(
                    locale,
                    "Write its premises. You may leave a type out, or write `?`, and find it later.",
                    "Escribí sus premisas. Podés omitir un tipo, o escribir `?`, y encontrarlo después."
                ),
                fields: judgment
                    .premises
                    .iter()
                    .enumerate()
                    .map(|(index, &id)| self.field(index, &judgment, &self.judgment(id)))
                    .collect(),
                picks: vec![none],
                rule,
            },
            Asking::Result => Question {
                prompt: say!(
                    locale,
                    "What type does this judgment conclude?",
                    "¿Qué tipo concluye este juicio?"
                ),
                fields: vec![Field {
                    label: say!(locale, "Type", "Tipo"),
                    initial: String::new(),
                    multiline: false,
                }],
                picks: vec![none],
                rule,
            },
        })
    }

    fn pick(&mut self, id: &str) -> Result<String, Feedback> {
        if id == NONE {
            return self.refute();
        }
        let locale = self.locale;
        let card = self.cards.iter().find(|card| card.name == id);
        match (self.in_hand(), card) {
            (Some((judgment, Asking::Rule)), _) if id == judgment.rule && !id.is_empty() => {
                let sentence = card.map(|card| card.sentence.clone()).unwrap_or_default();
                Ok(self.go_on(&judgment, Asking::Rule, sentence))
            }
            (Some((judgment, Asking::Rule)), Some(card))
                if self.concludes_alike(card, &judgment) =>
            {
                let premises = Text::join(card.premises.iter().cloned(), "`, `");
                Err(Feedback::wrong(say!(
                    locale,
                    "{id} has the right form, but it needs `{premises}`, which cannot be met here.",
                    "{id} tiene la forma correcta, pero necesita `{premises}`, que aquí no se cumple."
                )))
            }
            (Some((_, Asking::Rule)), Some(RuleCard { conclusion, .. })) => {
                Err(Feedback::wrong(say!(
                    locale,
                    "{id} concludes `{conclusion}`, and this judgment does not have that form.",
                    "{id} concluye `{conclusion}`, y este juicio no tiene esa forma."
                )))
            }
            _ => Err(Feedback::misplaced(locale)),
        }
    }

    fn write(&mut self, texts: &[String]) -> Result<String, Feedback> {
        let locale = self.locale;
        let (judgment, asking) = self.in_hand().ok_or_else(|| Feedback::misplaced(locale))?;
        let said = match (asking, texts) {
            (Asking::Premises, _) if texts.len() == judgment.premises.len() => {
                self.check_premises(&judgment, texts)?;
                say!(locale, "Those are the premises.", "Esas son las premisas.")
            }
            (Asking::Result, [written]) => {
                self.check_result(&judgment, written)?;
                say!(locale, "That is its type.", "Ese es su tipo.")
            }
            _ => return Err(Feedback::misplaced(locale)),
        };
        Ok(self.go_on(&judgment, asking, said))
    }

    fn hint(&self) -> String {
        let locale = self.locale;
        let Some((judgment, asking)) = self.in_hand() else { return String::new() };
        let card =
            self.cards.iter().find(|card| card.name == judgment.rule).filter(|_| !judgment.folded);
        match (asking, card) {
            _ if self.is_dead_end(&judgment, asking) => say!(
                locale,
                "Check whether the rules can be satisfied here at all.",
                "Fijate si aquí realmente se pueden cumplir las reglas."
            ),
            (Asking::Rule, _) => say!(
                locale,
                "Look only at the outermost construct: each has one rule.",
                "Mirá solo la construcción más externa: cada una tiene una única regla."
            ),
            (Asking::Premises, Some(RuleCard { premises, conclusion, .. })) => {
                let premises = Text::join(premises.iter().cloned(), "`, `");
                say!(
                    locale,
                    "Match the judgment with `{conclusion}`, and put the same pieces into `{premises}`.",
                    "Compará el juicio con `{conclusion}`, y poné las mismas piezas en `{premises}`."
                )
            }
            (_, Some(RuleCard { conclusion, .. })) => say!(
                locale,
                "The rule concludes `{conclusion}`. Read what its letters stand for off the premises and the context.",
                "La regla concluye `{conclusion}`. Lo que vale cada letra se lee en las premisas y en el contexto."
            ),
            (_, None) => say!(
                locale,
                "It has the type of what it abbreviates.",
                "Tiene el tipo de lo que abrevia."
            ),
        }
    }

    fn reveal(&mut self) -> String {
        let locale = self.locale;
        let Some((judgment, asking)) = self.in_hand() else { return String::new() };
        if self.is_dead_end(&judgment, asking) {
            return self.refute().unwrap_or_else(|feedback| feedback.message);
        }
        let (rule, ty) = (&judgment.rule, split(&judgment.conclusion).1.unwrap_or_default());
        let said = match asking {
            Asking::Rule => say!(locale, "The rule is {rule}.", "La regla es {rule}."),
            Asking::Premises => {
                say!(locale, "Its premises are now above it.", "Sus premisas ya están encima.")
            }
            Asking::Result => say!(locale, "Its type is `{ty}`.", "Su tipo es `{ty}`."),
        };
        self.go_on(&judgment, asking, said)
    }

    fn work(&self, room: Room) -> Work {
        let (reference, progress, is_refuted) =
            (self.reference.clone(), self.progress.clone(), self.is_refuted);
        let so_far = Derivation::new(reference.root(), move |id, detail| {
            // A student has to write contexts out, so they are shown that way.
            let whole = reference.judgment(id, Detail { abbreviate: false, ..detail })?;
            let own = progress.get(&id).copied().unwrap_or_default();
            if is_refuted {
                return Some(whole);
            }
            Some(Judgment {
                rule: if own.has_rule { whole.rule } else { String::new() },
                conclusion: match split(&whole.conclusion) {
                    (subject, Some(_)) if !own.has_result => subject.plain(COLON).plain("?"),
                    _ => whole.conclusion,
                },
                premises: if own.has_premises { whole.premises } else { Vec::new() },
                standing: if own.is_done { Standing::Holds } else { Standing::Open },
                span: whole.span,
                ..Judgment::default()
            })
        });
        let focus = self.agenda.last().copied();
        let mut tree = so_far.excerpt(so_far.root(), room);
        if let Some(focus) =
            focus.filter(|&focus| tree.judgments.iter().all(|judgment| judgment.id != focus))
        {
            tree = so_far.excerpt(focus, room);
        }
        Work { tree: Some(tree), focus, ..Work::default() }
    }
}
