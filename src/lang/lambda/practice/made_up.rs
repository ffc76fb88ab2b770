//! Small exercises from a seed: random terms are drawn until one is worth doing by hand.

use crate::board::practice::{Generated, Mode};
use crate::board::{Choice, Ending, Locale, Machine, Room};
use crate::lang::lambda::generate::{Feature, Feature::*, Generator, node};
use crate::lang::lambda::machine::Evaluator;
use crate::lang::lambda::parse::Judged;
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::{STRATEGY, SUBTYPING, Settings, Strategy};
use crate::lang::lambda::syntax::*;
use crate::lang::lambda::typing;
use crate::lang::lambda::views::Checked;

const ATTEMPTS: usize = 4_000;

struct Topic {
    id: &'static str,
    english: &'static str,
    spanish: &'static str,
    features: &'static [Feature],
    /// A construct that the exercise must have, by its form and that of its first part.
    is_point: fn(&Form, &Form) -> bool,
    /// The nodes, and the steps, that even its simplest exercise needs beyond those of its level.
    extra: usize,
}

#[rustfmt::skip]
const TOPICS: &[Topic] = &[
    Topic { id: "functions", english: "Functions and booleans", spanish: "Funciones y booleanos",
            features: &[], extra: 0, is_point: |form, _| matches!(form, Form::App) },
    Topic { id: "naturals", english: "Naturals", spanish: "Naturales",
            features: &[Naturals], extra: 0, is_point: |form, _| matches!(form, Form::Pred | Form::IsZero) },
    Topic { id: "references", english: "References", spanish: "Referencias",
            features: &[Naturals, Sequences, References], extra: 0, is_point: |form, _| matches!(form, Form::Deref | Form::Assign) },
    Topic { id: "recursion", english: "Recursion", spanish: "Recursión",
            features: &[Naturals, Recursion], extra: 8, is_point: |form, first| matches!((form, first), (Form::Fix, Form::Abs(g)) if g.name.text() == "g") },
    Topic { id: "data", english: "Records, pairs and sums", spanish: "Registros, pares y sumas",
            features: &[Naturals, Data], extra: 0, is_point: |form, _| matches!(form, Form::Project(_) | Form::Component(_) | Form::CaseSum(_)) },
    Topic { id: "lists", english: "Lists", spanish: "Listas",
            features: &[Naturals, Arithmetic, Lists], extra: 1, is_point: |form, first| matches!((form, first), (Form::Foldr(_) | Form::CaseList(_), Form::Cons)) },
    Topic { id: "subtyping", english: "Subtyping", spanish: "Subtipado",
            features: &[Naturals, Arithmetic, Data, Subtypes], extra: 0, is_point: |form, _| matches!(form, Form::App | Form::If) },
];

pub fn topics(locale: Locale) -> Vec<Choice> {
    TOPICS
        .iter()
        .map(|topic| Choice {
            id: topic.id,
            title: locale.pick(topic.english, topic.spanish).to_owned(),
        })
        .collect()
}

pub fn generate(
    mode: &str,
    topic: &str,
    difficulty: usize,
    seed: u32,
    settings: Settings,
) -> Option<Generated> {
    let (topic, level) = (TOPICS.iter().find(|known| known.id == topic)?, difficulty.clamp(1, 3));
    let (subtyping, has_store) =
        (topic.features.contains(&Subtypes), topic.features.contains(&References));
    let strategy = if has_store { Strategy::Value } else { settings.strategy };
    let settings = Settings { subtyping, strategy, ..settings };
    let names = Names::default();
    let mut generator = Generator::new(seed.into(), &names, topic.features);
    // One derivation in four is of a term with no type, so that that answer has to be earned.
    let is_flawed = mode == Mode::DERIVE && generator.below(4) == 0;

    let mut best: Option<(usize, Term)> = None;
    for _ in 0..ATTEMPTS {
        let ty = generator.ty(usize::from(mode == Mode::DERIVE));
        let program = Judged::closed(generator.term(&ty, level + 2), &names);
        let blemishes = blemishes(&program, topic, level, mode, settings);
        if best.as_ref().is_none_or(|(least, _)| blemishes < *least) {
            let term = if is_flawed {
                with_flaw(&program, &mut generator, &settings)
            } else {
                Some(program.term)
            };
            best = term.map(|term| (blemishes, term)).or(best);
        }
        if matches!(best, Some((0, _))) {
            break;
        }
    }
    let mut needed = vec![(SUBTYPING, if subtyping { "true" } else { "false" })];
    needed.extend(has_store.then_some((STRATEGY, "value")));
    let source = Printer::new(settings, Room::WHOLE).term(&best?.1).to_string();
    Some(Generated { source: source + "\n", settings: needed.into_iter().collect() })
}

/// How far a term is from a good exercise: 0 if it is one.
fn blemishes(
    program: &Judged,
    topic: &Topic,
    level: usize,
    mode: &str,
    settings: Settings,
) -> usize {
    let distance = |value: usize, low: usize, high: usize| {
        low.saturating_sub(value) + value.saturating_sub(high)
    };
    let term = &program.term;
    let is_point = |term: &Term| {
        term.parts().first().is_some_and(|first| (topic.is_point)(term.form(), first.form()))
    };
    let size = distance(term.size(), 4 * level + topic.extra, 6 * level + 3 + topic.extra);
    if size > 4 || !term.subterms().any(is_point) {
        return 100 + size;
    }
    let is_idle = |term: &&Term| {
        let uses = |part: usize| {
            term.form()
                .binders(part)
                .iter()
                .any(|binder| term.parts()[part].free().contains(&binder.name))
        };
        let mut scopes = (0..term.parts().len())
            .filter(|&part| !term.form().binders(part).is_empty())
            .peekable();
        scopes.peek().is_some() && !scopes.any(uses)
    };
    let idle = term.subterms().filter(is_idle).count().saturating_sub(level / 3);
    let is_plain = settings.subtyping
        && typing::check(program, &Settings { subtyping: false, ..settings }).ty().is_some();

    let mut machine = Evaluator::new(&Checked::new(program, settings).term, program, settings);
    let (mut steps, mut makes_point) = (0, false);
    while steps < 30 && machine.ending().is_none() {
        makes_point |= is_point(machine.focus());
        steps += machine.advance(1) as usize;
    }
    let ends_well = matches!(machine.ending(), Some(Ending::Finished { .. })) && makes_point;
    let run = if mode == Mode::DERIVE {
        0
    } else {
        distance(steps, 2 * level, 3 * level + 2 + topic.extra) + 20 * usize::from(!ends_well)
    };
    size + 2 * idle + run + 20 * usize::from(is_plain)
}

/// The term with one constant swapped for one of another type, if that leaves it with no type.
fn with_flaw(program: &Judged, generator: &mut Generator, settings: &Settings) -> Option<Term> {
    let is_constant = |term: &Term| matches!(term.form(), Form::Bool(_) | Form::Nat(_));
    let mut countdown =
        generator.below(program.term.subterms().filter(|term| is_constant(term)).count()) + 1;
    let term = program.term.rewritten(|term| {
        countdown = countdown.wrapping_sub(usize::from(is_constant(&term)));
        match term.form() {
            Form::Bool(_) if countdown == 0 => node(Form::Nat(0), []),
            Form::Nat(_) if countdown == 0 => {
                node(if settings.subtyping { Form::Unit } else { Form::Bool(true) }, [])
            }
            _ => term,
        }
    });
    let flawed = Judged { term, ..program.clone() };
    typing::check(&flawed, settings).ty().is_none().then_some(flawed.term)
}
