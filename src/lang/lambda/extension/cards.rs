//! A student's declarations, typeset like the built-in rules.

use super::{Extensions, Grammar, Heading, Judgment, sort_of};
use crate::board::{Room, RuleCard, Section, Style, Text, say, sort_by_number};
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::rules::typeset;
use crate::lang::lambda::settings::{Notation, Settings};
use crate::lang::lambda::syntax::Term;

impl Extensions {
    pub fn cards(&self, settings: &Settings) -> Vec<RuleCard> {
        let printer = Printer::new(*settings, Room(400));
        let term = |term: &Term| {
            let mut text = printer.term(term);
            let letters = text
                .0
                .iter_mut()
                .filter(|piece| piece.style == Style::Variable && sort_of(&piece.text).is_some());
            letters.for_each(|piece| piece.style = Style::Meta);
            text
        };
        let judgment = |Judgment { context, term: subject, ty }: &Judgment| {
            let assumed = context.iter().filter_map(|binder| {
                Some(printer.assumption(&binder.name, printer.ty(binder.annotation.as_ref()?)))
            });
            printer.judgment(
                Text::join([Text::styled(Style::Meta, "Γ")].into_iter().chain(assumed), ", "),
                term(subject),
                printer.ty(ty),
            )
        };
        let step = |before: &Term, after: &Term| term(before).plain(" → ").then(term(after));
        let card = |heading: &Heading, kind, premises, conclusion| {
            let (name, group, sentence) = (
                heading.rule.name(settings),
                heading.extension.clone(),
                heading.rule.sentence(settings),
            );
            (
                heading.position,
                RuleCard { name, group, kind, premises, conclusion, sentence, own: true },
            )
        };
        let mut cards = Vec::new();
        for declared in &self.constructs {
            cards.extend(declared.typing.iter().map(|rule| {
                card(
                    &rule.heading,
                    "typing",
                    rule.premises.iter().map(judgment).collect(),
                    judgment(&rule.conclusion),
                )
            }));
            cards.extend(declared.reductions.iter().map(|rule| {
                let premise = rule
                    .congruence
                    .map(|part| step(&rule.left.parts()[part], &rule.right.parts()[part]));
                card(
                    &rule.heading,
                    "reduction",
                    premise.into_iter().collect(),
                    step(&rule.left, &rule.right),
                )
            }));
        }
        sort_by_number(&mut cards, |&(position, _)| position);
        cards.into_iter().map(|(_, card)| card).collect()
    }

    /// `σ ::= … | Option(σ)`, and so for the terms and the values.
    pub fn sections(&self, settings: &Settings) -> Vec<Section> {
        let locale = settings.locale;
        let section = |(grammar, id, letter, title): (Grammar, _, &str, _)| {
            let alternatives: Vec<&str> = self
                .grammar
                .iter()
                .filter(|(own, _)| *own == grammar)
                .map(|(_, written)| &**written)
                .collect();
            let production = format!("{letter} ::= ⋯ | {}", alternatives.join(" | "));
            let mut text = typeset(&production, Notation::Classic, false);
            let names = text
                .0
                .iter_mut()
                .filter(|piece| grammar != Grammar::Types && piece.style == Style::Type);
            names.for_each(|piece| piece.style = Style::Keyword);
            (!alternatives.is_empty()).then_some(Section { id, title, text })
        };
        let all = [
            (Grammar::Types, "types", "σ", say!(locale, "Types", "Tipos")),
            (Grammar::Terms, "terms", "M", say!(locale, "Terms", "Términos")),
            (Grammar::Values, "values", "V", say!(locale, "Values", "Valores")),
        ];
        all.into_iter().filter_map(section).collect()
    }
}
