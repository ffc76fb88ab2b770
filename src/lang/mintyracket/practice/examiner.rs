//! Reading the judgments that a student writes, in any spelling and with the context in any order.

use super::unreadable;
use crate::board::practice::{Examiner, Feedback, FeedbackKind, compare_subject};
use crate::board::{Judgment, Locale, Room, say};
use crate::lang::mintyracket::parse::{self, Relation, SyntaxError};
use crate::lang::mintyracket::print;
use crate::lang::mintyracket::subtyping::is_subtype;
use crate::lang::mintyracket::syntax::{Term, Type};
use crate::lang::mintyracket::typing::{Node, Typing};
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct TypingExaminer {
    pub typing: Rc<Typing>,
    pub locale: Locale,
}

impl TypingExaminer {
    /// A judgment is read in pieces, so a place in one of them would mislead.
    fn piece<T>(&self, read: Result<T, SyntaxError>) -> Result<T, Feedback> {
        read.map_err(|error| Feedback { span: None, ..unreadable(&error, self.locale) })
    }

    fn context<'a>(&self, written: &'a str) -> Result<BTreeMap<&'a str, Type>, Feedback> {
        let assumption = |written: &'a str| match written.split_once(':') {
            Some((name, ty)) => Ok((name.trim(), self.piece(parse::lone_type(ty))?)),
            None => Err(Feedback::new(
                FeedbackKind::Unreadable,
                say!(
                    self.locale,
                    "Write the context out, as in `x:integer, y:float`.",
                    "Escribí el contexto completo, como en `x:integer, y:float`."
                ),
            )),
        };
        written
            .split(',')
            .filter(|each| !["", "∅"].contains(&each.trim()))
            .map(assumption)
            .collect()
    }

    fn check_context(&self, node: &Node, written: &str) -> Result<(), Feedback> {
        let (locale, mut assumed) = (self.locale, self.context(written)?);
        for binder in self.typing.in_scope(node) {
            let name = &*binder.name;
            if assumed.remove(name).as_ref() != Some(&binder.ty) {
                return Err(Feedback::wrong(say!(
                    locale,
                    "The context must give `{name}` the type that it was declared with.",
                    "El contexto debe darle a `{name}` el tipo con el que se la declaró."
                )));
            }
        }
        assumed.keys().next().map_or(Ok(()), |name| {
            Err(Feedback::wrong(say!(
                locale,
                "`{name}` is not in scope here.",
                "`{name}` no está en alcance aquí."
            )))
        })
    }
}

impl Examiner for TypingExaminer {
    fn subject(
        &self,
        judgment: &Judgment,
        written: &str,
        locale: Locale,
    ) -> Result<Option<String>, Feedback> {
        let Some(node) = self.typing.nodes.get(judgment.id) else {
            let claim = self.piece(parse::comparison(written))?;
            let sign = if claim.relation == Relation::Subtype { "<:" } else { "∨" };
            let respelled = print::related(&claim.left, sign, &claim.right, Room::WHOLE);
            return compare_subject(judgment, &respelled.to_string(), locale);
        };
        let sides =
            ["⊢", "|-", "▷", "↦"].iter().find_map(|turnstile| written.split_once(turnstile));
        let (context, claim) = sides.unwrap_or(("", written));
        let (term, ty) = claim.split_once(':').map_or((claim, None), |(term, ty)| (term, Some(ty)));
        let term = self.piece(parse::program(term))?;
        self.check_context(node, context)?;
        // Its variables are bound outside it, so they are told apart by name.
        let spelled = |term: &Term| print::term(term, Room::WHOLE).to_string();
        if spelled(&term) != spelled(&node.term) {
            return Err(Feedback::wrong(say!(
                locale,
                "This premise is about another part of the term.",
                "Esta premisa habla de otra parte del término."
            )));
        }
        Ok(ty.map(str::to_owned))
    }

    fn is_result(&self, judgment: &Judgment, written: &str) -> Result<bool, Feedback> {
        let written = parse::lone_type(written).map_err(|error| unreadable(&error, self.locale))?;
        match self.typing.nodes.get(judgment.id).and_then(|node| node.ty.as_ref()) {
            Some(least) if *least != written && is_subtype(least, &written) => {
                Err(Feedback::wrong(say!(
                    self.locale,
                    "It fits that type, but the algorithmic rules give the least type that it fits.",
                    "Se ajusta a ese tipo, pero las reglas algorítmicas dan el menor tipo al que se ajusta."
                )))
            }
            least => Ok(least == Some(&written)),
        }
    }
}
