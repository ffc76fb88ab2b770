//! Seeded properties of generated programs and types.

use super::generate::{Generator, spelled};
use super::*;
use crate::board::{Ending, Machine, Random, Room};
use crate::lang::mintyracket::machine::Evaluator;
use crate::lang::mintyracket::subtyping::{is_subtype, join, meet};
use crate::lang::mintyracket::syntax::{Term, Type};
use crate::lang::mintyracket::{parse, print, rules, typing};
use std::collections::BTreeSet;

fn programs(count: u64) -> impl Iterator<Item = (String, Type)> {
    (0..count).map(|seed| {
        let mut generator = Generator::new(seed);
        let ty = generator.ty(2);
        (generator.term(&ty, 4), ty)
    })
}

fn reread(term: &Term) -> Term {
    let text = print::term(term, Room::WHOLE).to_string();
    let read = parse::program(&text).unwrap();
    assert!(read.is_equivalent(term, usize::MAX), "{text}");
    assert_eq!(print::term(&read, Room::WHOLE).to_string(), text);
    read
}

#[test]
fn printing_then_parsing_is_the_identity() {
    for (source, ty) in programs(500) {
        reread(&parse::program(&source).unwrap());
        assert_eq!(parse::lone_type(&spelled(&ty)).unwrap(), ty);
    }
}

#[test]
fn progress_and_preservation_hold_under_every_rule() {
    let mut used = BTreeSet::new();
    for (source, mut ty) in programs(800) {
        let mut term = parse::program(&source).unwrap();
        let mut machine = Evaluator::new(&term, None, Locale::En);
        for _ in 0..20 {
            let least = typing::check(&term).ty().cloned().unwrap_or_else(|| panic!("{source}"));
            assert!(is_subtype(&least, &ty), "{source}");
            let Some(scene) = machine.describe_step(Room(60)) else { break };
            used.extend(scene.line.rules);
            (term, ty) = (reread(&machine.term()), least);
        }
        if let Some(Ending::Stopped(error)) = machine.ending() {
            assert_ne!(error.code, "stuck", "{source}");
        }
    }
    let cards = rules::cards(Locale::En).into_iter().filter(|card| card.kind == "reduction");
    assert_eq!(used, cards.map(|card| card.name).collect());
}

#[test]
fn resuming_the_search_finds_the_redex_that_a_fresh_search_does() {
    for (source, _) in programs(300) {
        let mut machine = Evaluator::new(&parse::program(&source).unwrap(), None, Locale::En);
        for _ in 0..20 {
            machine.advance(1);
            assert_eq!(machine.redex(), Evaluator::new(&machine.term(), None, Locale::En).redex());
        }
    }
}

#[test]
fn joins_are_least_and_meets_are_greatest() {
    let mut generator = Generator::new(0);
    let types: Vec<Type> = (0..40).map(|_| generator.ty(2)).collect();
    for (left, right) in types.iter().flat_map(|left| types.iter().map(move |right| (left, right)))
    {
        let (join, meet) = (join(left, right), meet(left, right));
        for other in types.iter().chain([&join, &meet]) {
            assert_eq!(
                is_subtype(left, other) && is_subtype(right, other),
                is_subtype(&join, other)
            );
            assert_eq!(
                is_subtype(other, left) && is_subtype(other, right),
                is_subtype(other, &meet)
            );
        }
    }
}

#[test]
fn a_damaged_program_gets_a_type_or_a_message() {
    let mut random = Random::new(0);
    let pieces = ["(", ")", " ", "", "Max", "->", "<:", "#|", ".", " x ", "(float)", "ñ", "\0"];
    for (mut source, _) in programs(600) {
        let at = random.below(source.len());
        source.replace_range(at..=at, pieces[random.below(pieces.len())]);
        let report = report(Command::Check, &source);
        assert_eq!(report.ty.is_some(), report.diagnostics.is_empty(), "{source}");
    }
}
