//! What the reader is told about a step: its line in the history, and its derivation.

use super::Evaluator;
use super::code::{Address, Instruction, Task};
use super::watch::Event;
use crate::board::*;
use crate::lang::ddlang::print;
use crate::lang::ddlang::rules::evaluation::*;
use crate::lang::ddlang::syntax::{Action, Range, RoutineKind};

impl Evaluator {
    pub(super) fn scene_after(&self, event: Event, room: Room) -> Scene {
        let (at, error) = (self.last_step(), self.error());
        let head = self.head(at, room);
        let results = event.outcome.iter().map(|value| print::schema("⇓ ").then(value.clone()));
        let effects: Vec<_> = results.chain(event.effects.iter().cloned()).collect();
        let effect = (!effects.is_empty()).then(|| Text::join(effects, ", "));
        let rules = vec![event.rule.name()];
        let picture = self.picture(&event.touches, event.counts_before);
        Scene {
            line: Line { arrow: "→", term: head.clone(), rules, effect, ..Line::default() },
            sentence: Some(event.rule.sentence(self.locale)),
            span: Some(error.as_ref().map_or(self.code.step_span(at), |error| error.span)),
            derivation: Some(self.derivation(event, head, self.code.step_span(at), error)),
            ..picture
        }
    }

    /// What a step works on, without the blocks inside it.
    fn head(&self, at: Address, room: Room) -> Text {
        let (tree, site) = (&self.code.checked.tree, self.code.sites[at as usize]);
        let expression = |id| print::expression(tree, id, room);
        let keyword = |word| Text::styled(Style::Keyword, word).plain(" ");
        let between =
            |word, id| Text::default().plain(" ").then(keyword(word)).then(expression(id));
        match (self.instruction(at), site.expression, site.task) {
            (Instruction::Call(_), Some(call), _) => expression(call),
            (Instruction::Returned(_), Some(call), _) => keyword("end").then(expression(call)),
            (_, _, Task::Entry) => print::heading(tree, &tree.routines[site.routine]),
            (_, _, Task::Exit) => keyword("end").and(
                Style::Keyword,
                match tree.routines[site.routine].kind {
                    RoutineKind::Function => "fun",
                    RoutineKind::Procedure => "proc",
                    RoutineKind::Run => "run",
                },
            ),
            (_, _, Task::Guard(id, guard)) => {
                let repeats = matches!(tree.statements[id].action, Action::While(_));
                keyword(if repeats { "while" } else { "if" }).then(expression(guard))
            }
            (_, _, Task::Statement(id)) => {
                let Action::For(counter, range, _) = tree.statements[id].action else {
                    return print::statement(tree, id, room);
                };
                let head = keyword("for").and(Style::Variable, tree.spelling(counter));
                let (first, direction, last) = match range {
                    Range::To(first, last) => (first, "to", last),
                    Range::Downto(first, last) => (first, "downto", last),
                    Range::In(whole) => return head.then(between("in", whole)),
                };
                head.plain(" := ").then(expression(first)).then(between(direction, last))
            }
        }
    }

    /// The step is the judgment that comes after all of its evaluations.
    fn derivation(
        &self,
        event: Event,
        head: Text,
        span: Span,
        error: Option<Diagnostic>,
    ) -> Derivation {
        let step = Judgment {
            rule: event.rule.name(),
            conclusion: transition(&event, head),
            premises: event.premises,
            standing: if error.is_some() { Standing::Fails } else { Standing::Holds },
            note: error.map(|error| Diagnostic { hints: Vec::new(), ..error }.as_prose()),
            span: Some(span),
            ..Judgment::default()
        };
        let (checked, evaluations) = (self.code.checked.clone(), event.evaluations);
        Derivation::new(evaluations.len(), move |id, detail| {
            let Some(own) = evaluations.get(id) else {
                return (id == evaluations.len()).then(|| step.clone());
            };
            let expression = print::expression(&checked.tree, own.expression, detail.room);
            Some(Judgment {
                rule: own.rule.name(),
                conclusion: print::schema("σ ⊢ ")
                    .then(expression)
                    .plain(" ⇓ ")
                    .then(own.value.clone()),
                premises: own.premises.clone(),
                conditions: own.condition.iter().cloned().collect(),
                span: Some(checked.tree.expressions[own.expression].span),
                ..Judgment::default()
            })
        })
    }
}

/// The rule's conclusion, with the head and the effects of this step put in.
fn transition(event: &Event, head: Text) -> Text {
    let (blocks, rest) = match event.rule {
        IF_TRUE => (" then s else s' fi", "s; κ"),
        IF_FALSE => (" then s else s' fi", "s'; κ"),
        WHILE_TRUE => (" do s od", "s; while … od; κ"),
        FOR | FOR_IN | FOR_NEXT => (" do s od", "s; for … od; κ"),
        WHILE_FALSE | FOR_END => (" do s od", "κ"),
        CALL => ("", "s; end …; κ"),
        _ => ("", "κ"),
    };
    let before = print::schema("⟨").then(head).then(print::schema(blocks));
    let after = match (event.rule, &event.outcome) {
        (END, _) => return before.then(print::schema(", σ⟩ → σ")),
        (FAULT, _) => return before.then(print::schema("; κ, σ⟩ → fault")),
        (RETURN, Some(result)) => print::schema("κ[").then(result.clone()).plain("]"),
        _ => print::schema(rest),
    };
    let mut store = print::schema(", σ");
    if !event.effects.is_empty() {
        store = store.plain("[").then(Text::join(event.effects.clone(), ", ")).plain("]");
    }
    before.then(print::schema("; κ, σ⟩ → ⟨")).then(after).then(store).plain("⟩")
}
