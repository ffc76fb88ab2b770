//! The checker's judgments, printed when they are looked at.

use super::{Claim, Condition, MethodAt, Node};
use crate::board::*;
use crate::lang::fj::checked::Checked;
use crate::lang::fj::syntax::{Class, Known, Method, Name};
use crate::lang::fj::{messages, print, rules};
use std::rc::Rc;

/// A judgment's number is its node's, plus a multiple of the count of nodes for those inside a
/// proof of `C <: D`. Such proofs are as long as the hierarchy is deep, so they are not stored.
pub struct Drawing(pub Rc<Checked>);

impl Drawing {
    pub fn from(self, root: usize) -> Derivation {
        Derivation::new(root, move |id, detail| self.judgment(id, detail))
    }

    fn judgment(&self, id: usize, detail: Detail) -> Option<Judgment> {
        let Checked { typing, table, printer, .. } = &*self.0;
        let Node { claim, rule, premises, conditions, standing, fault } =
            &typing.nodes[id % typing.nodes.len()];
        let ok = |subject: Text| subject.plain(" ").and(Style::Keyword, "OK");
        let mut abbreviations = Vec::new();
        let (conclusion, span) = match claim {
            Claim::Subclass(class, of) if *standing == Standing::Holds => {
                return self.subclass(id, class, of);
            }
            Claim::Subclass(class, of) => (print::related(class, "<:", of), None),
            Claim::Typed(method, term, ty) => {
                let mut context = self.context(*method);
                if detail.abbreviate && method.is_some() {
                    let name = self.context_name(*method);
                    let meaning = std::mem::replace(&mut context, Text::styled(Style::Meta, &name));
                    abbreviations.push(Abbreviation { name, meaning });
                }
                let subject = context.plain(" ⊢ ").then(printer.term(term, detail.room));
                (typed(subject, ty.as_ref()), Some(term.span()))
            }
            Claim::Method(at) => {
                let (class, method) = self.method(*at);
                let place = ok(print::heading(method)).plain(" ").and(Style::Keyword, "in");
                (place.plain(" ").then(print::class(&class.word.name)), Some(method.span))
            }
            Claim::Class(index) => {
                let class = &table.classes[*index];
                (ok(print::class_heading(class)), Some(class.span))
            }
            Claim::Table => (ok(Text::styled(Style::Meta, "CT")), None),
            Claim::Program(ty) => {
                let pair = Text::default().plain("(").and(Style::Meta, "CT").plain(", ");
                (typed(pair.and(Style::Meta, "e").plain(")"), ty.as_ref()), None)
            }
        };
        Some(Judgment {
            rule: rule.map(|rule| rule.name()).unwrap_or_default(),
            conclusion,
            premises: premises.clone(),
            conditions: conditions.iter().filter_map(|each| self.condition(each)).collect(),
            standing: *standing,
            note: fault.map(|fault| messages::fault(&typing.faults[fault], &self.0).message),
            span,
            abbreviations,
            folded: matches!(claim, Claim::Method(_)) && *standing == Standing::Holds,
            ..Judgment::default()
        })
    }

    /// Stage `2n` goes from the nth ancestor to `of`, and stage `2n + 1` from it to its superclass.
    fn subclass(&self, id: usize, class: &Name, of: &Name) -> Option<Judgment> {
        let Checked { typing, table, .. } = &*self.0;
        let (count, stage) = (typing.nodes.len(), id / typing.nodes.len());
        let by = |rule: Rule, class, of| Judgment {
            rule: rule.name(),
            conclusion: print::related(class, "<:", of),
            ..Judgment::default()
        };
        if class == of {
            return Some(by(rules::S_REFL, class, of));
        }
        let declared = table.lineage(class).nth(stage / 2)?;
        let (class, superclass) = (&declared.word.name, &declared.superclass.name);
        Some(if stage % 2 == 1 || superclass == of {
            let conditions = vec![print::class_heading(declared)];
            Judgment { conditions, ..by(rules::S_CLASS, class, superclass) }
        } else {
            Judgment { premises: vec![id + count, id + 2 * count], ..by(rules::S_TRANS, class, of) }
        })
    }

    fn method(&self, (class, method): MethodAt) -> (&Class, &Method) {
        let class = &self.0.table.classes[class];
        (class, &class.methods[method])
    }

    fn context(&self, method: Option<MethodAt>) -> Text {
        let Some((class, method)) = method.map(|at| self.method(at)) else {
            return Text::default().plain("∅");
        };
        let parameters =
            method.parameters.iter().map(|each| assumed(&each.word.name, &each.ty.name));
        print::list(parameters.chain([assumed(&Known::This.name(), &class.word.name)]))
    }

    /// `Γ₁`, `Γ₂`, …: one for each method of the program.
    fn context_name(&self, method: Option<MethodAt>) -> String {
        let (class, method) = method.unwrap_or_default();
        let earlier: usize = self.0.table.classes[..class].iter().map(|c| c.methods.len()).sum();
        let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
        let number = (earlier + method + 1).to_string();
        std::iter::once('Γ').chain(number.chars().filter_map(lowered)).collect()
    }

    fn condition(&self, condition: &Condition) -> Option<Text> {
        let table = &self.0.table;
        Some(match condition {
            Condition::Assumed(name, ty) => assumed(name, ty).plain(" ∈ ").and(Style::Meta, "Γ"),
            Condition::Fields(class) => print::fields(class, table),
            Condition::MethodType(name, class) => {
                let found = table.method(name, class).map(|(_, method)| print::method_type(method));
                let found = found.unwrap_or_else(|| Text::default().plain("⊥"));
                print::lookup("mtype", name, class).then(found)
            }
            Condition::Distinct(one, other) => print::related(one, "≠", other),
            Condition::Unrelated(one, other) => print::related(one, "≮:", other),
            Condition::Constructor(index) => {
                let constructor = table.classes[*index].constructor.as_ref()?;
                let name = print::class(&constructor.word.name).plain("(");
                let heading = name.then(print::declarations(&constructor.parameters));
                Text::styled(Style::Meta, "K").plain(" = ").then(heading).plain(") {…}")
            }
            Condition::Numeral(number, ty) => {
                let calls = match number {
                    0..=3 => ".suc()".repeat(*number as usize),
                    _ => ".suc()….suc()".to_owned(),
                };
                let zero = Text::styled(Style::Keyword, "new").plain(" ").and(Style::Type, "Cero");
                let zero = zero.plain("(").and(Style::Keyword, "new").plain(" ");
                typed(zero.and(Style::Type, "Object").plain("())").plain(&calls), Some(ty))
            }
        })
    }
}

fn assumed(name: &Name, ty: &Name) -> Text {
    print::variable(name).plain(":").then(print::class(ty))
}

fn typed(subject: Text, ty: Option<&Name>) -> Text {
    subject.plain(" : ").then(ty.map_or_else(|| Text::default().plain("?"), print::class))
}
