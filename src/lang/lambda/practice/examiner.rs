//! Reading the judgments that a student writes, in any spelling and with the context in any order.

use crate::board::practice::{Examiner, Feedback, FeedbackKind, compare_subject};
use crate::board::{Judgment, Locale, Respelled, Source, say};
use crate::lang::lambda::messages;
use crate::lang::lambda::parse::{self, Judged, SyntaxError};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::typing::Typing;
use crate::lang::lambda::verify::Naming;
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct TypingExaminer {
    pub program: Judged,
    pub typing: Rc<Typing>,
    pub settings: Settings,
}

impl TypingExaminer {
    fn unreadable(&self, error: SyntaxError) -> Feedback {
        Feedback::of(
            FeedbackKind::Unreadable,
            &messages::syntax_error(&error, self.settings.locale),
        )
    }
}

impl Examiner for TypingExaminer {
    fn subject(
        &self,
        judgment: &Judgment,
        text: &str,
        locale: Locale,
    ) -> Result<Option<String>, Feedback> {
        let Some((assumptions, term, _)) = self.typing.judgment(judgment.id) else {
            parse::comparison(&Source::new(text)).map_err(|error| self.unreadable(error))?;
            return compare_subject(judgment, text, locale);
        };
        let written = parse::answer(Respelled::new(text), &self.program)
            .map_err(|error| self.unreadable(error))?;
        let mut assumed: BTreeMap<u32, _> =
            written.context.iter().map(|binder| (binder.name.number(), binder)).collect();
        for (name, ty) in assumptions {
            let message = match assumed.remove(&name.number()) {
                Some(binder) if ty.is_none() || ty == binder.annotation.as_ref() => continue,
                Some(_) => say!(
                    locale,
                    "That is not the type that `{name}` has here.",
                    "Ese no es el tipo que tiene `{name}` aquí."
                ),
                None => say!(
                    locale,
                    "The context lacks `{name}`, which is in scope here.",
                    "Al contexto le falta `{name}`, que aquí está en alcance."
                ),
            };
            return Err(Feedback::wrong(message));
        }
        if let Some(name) = assumed.values().next().map(|binder| &binder.name) {
            return Err(Feedback::wrong(say!(
                locale,
                "`{name}` is not in scope here.",
                "`{name}` no está en alcance aquí."
            )));
        }
        if Naming::default().matching(term, &written.term).is_none() {
            let message = say!(
                locale,
                "That is not the part of the term that this premise is about.",
                "Esa no es la parte del término de la que habla esta premisa."
            );
            return Err(Feedback { span: Some(written.term.span()), ..Feedback::wrong(message) });
        }
        Ok(written.ty.map(|span| text[Source::new(text).bytes(span)].to_owned()))
    }

    fn is_result(&self, judgment: &Judgment, text: &str) -> Result<bool, Feedback> {
        let written = parse::lone_type(Respelled::new(text), &self.program)
            .map_err(|error| self.unreadable(error))?;
        Ok(self.typing.judgment(judgment.id).is_some_and(|(.., ty)| ty == Some(&written)))
    }
}
