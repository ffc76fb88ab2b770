//! Contexts, judgments, equations and substitutions, in each notation.

use super::Printer;
use crate::board::{Style, Text};
use crate::lang::lambda::settings::Notation;
use crate::lang::lambda::syntax::{Name, Type};

impl Printer<'_> {
    /// `x:Bool`
    pub fn assumption(&self, name: &Name, ty: Text) -> Text {
        Text::styled(Style::Variable, name.text()).plain(":").then(ty)
    }

    /// `Γ ▷ M : σ`, from its printed parts. An empty `context` is the empty context.
    pub fn judgment(&self, context: Text, term: Text, ty: Text) -> Text {
        self.in_context(context, term).plain(" : ").then(ty)
    }

    /// `Γ ▷ M`
    pub fn in_context(&self, context: Text, term: Text) -> Text {
        let notation = self.settings.notation;
        let start = match context.0.as_slice() {
            [] => context.plain(notation.pick("∅ ▷ ", "⊢ ", "⊢ ")),
            _ => context.plain(notation.pick(" ▷ ", " ⊢ ", " ⊢ ")),
        };
        start.then(term)
    }

    /// `σ <: τ`, or any other relation between two types.
    pub fn related(&self, left: &Type, relation: &str, right: &Type) -> Text {
        self.ty(left).plain(" ").plain(relation).plain(" ").then(self.ty(right))
    }

    /// `σ ≐ τ`
    pub fn equation(&self, left: &Type, right: &Type) -> Text {
        self.related(left, self.settings.notation.pick("≐", "≟", "="), right)
    }

    /// `{a, b, …}`, with as many members as there is room for.
    pub fn set(&self, members: impl IntoIterator<Item = Text>) -> Text {
        match self.listed(members) {
            listed if listed.0.is_empty() => listed.plain("∅"),
            listed => Text::default().plain("{").then(listed).plain("}"),
        }
    }

    pub fn listed(&self, members: impl IntoIterator<Item = Text>) -> Text {
        let mut text = Text::default();
        for member in members {
            if text.0.len() > self.room.0.saturating_mul(3) {
                return text.plain(", ").and(Style::Elided, "…");
            }
            text = if text.0.is_empty() { member } else { text.plain(", ").then(member) };
        }
        text
    }

    /// `{Nat/t1}`, from each unknown and what it stands for.
    pub fn substitution(&self, pairs: impl IntoIterator<Item = (Text, Text)>) -> Text {
        let notation = self.settings.notation;
        let pairs = pairs.into_iter().map(|(unknown, ty)| match notation {
            Notation::Classic => ty.plain("/").then(unknown),
            Notation::Modern => unknown.plain(" := ").then(ty),
            Notation::Tapl => unknown.plain(" ↦ ").then(ty),
        });
        match notation {
            Notation::Tapl => Text::default().plain("[").then(self.listed(pairs)).plain("]"),
            _ => self.set(pairs),
        }
    }
}
