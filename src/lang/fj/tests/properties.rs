//! What holds of every generated program. The seeds are fixed.

use super::generate;
use crate::board::{Ending, Machine, Random, Room};
use crate::lang::fj::checked::Checked;
use crate::lang::fj::machine::Evaluator;
use crate::lang::fj::settings::{Settings, Strategy};
use crate::lang::fj::syntax::{Goal, Name, Term};
use crate::lang::fj::{parse, typing};
use std::collections::BTreeSet;
use std::rc::Rc;

const SEEDS: std::ops::Range<u64> = 0..150;

fn generated(seed: u64, strategy: Strategy) -> (Rc<Checked>, Evaluator) {
    let text = generate::program(seed);
    let program = Checked::new(&text, Settings { strategy, ..Settings::default() });
    let program = Rc::new(program.unwrap_or_else(|errors| panic!("{text}\n{errors:?}")));
    assert!(program.typing.faults.is_empty(), "{text}");
    (program.clone(), Evaluator::new(program.clone(), program.expression().unwrap()))
}

fn type_of(term: &Term, program: &Checked) -> Option<Name> {
    let typing = typing::check(&program.table, Some(&Goal::Expression(term.clone())));
    typing.type_at(typing.goal?).filter(|_| typing.is_accepted()).cloned()
}

fn is_small(term: &Term, program: &Checked) -> bool {
    !program.printer.term(term, Room(400)).is_elided()
}

#[test]
fn printing_then_parsing_is_the_identity() {
    for seed in SEEDS {
        let (program, _) = generated(seed, Strategy::Value);
        let methods = program.table.classes.iter().flat_map(|class| &class.methods);
        for term in methods.map(|method| &method.body).chain(program.expression()) {
            let text = program.printer.term(term, Room::WHOLE).to_string();
            let read = parse::expression(&text, &program.names).unwrap();
            assert!(read.is_same(term, usize::MAX), "{text}");
        }
    }
}

#[test]
fn types_are_preserved_and_only_a_failed_cast_is_stuck() {
    let (mut rules, mut endings) = (BTreeSet::new(), BTreeSet::new());
    for (seed, strategy) in SEEDS.flat_map(|seed| [(seed, Strategy::Value), (seed, Strategy::Name)])
    {
        let (program, mut machine) = generated(seed, strategy);
        let mut ty = type_of(&machine.term(), &program).unwrap();
        for _ in 0..15 {
            let Some(scene) = machine.describe_step(Room::PHRASE) else { break };
            rules.extend(scene.line.rules);
            let next = type_of(&machine.term(), &program).unwrap_or_else(|| panic!("seed {seed}"));
            assert!(program.table.is_subclass(&next, &ty), "seed {seed}");
            ty = next;
            if !is_small(&machine.term(), &program) {
                break;
            }
        }
        match machine.ending() {
            Some(Ending::Stopped(error)) => _ = endings.insert(error.code),
            Some(Ending::Finished { .. }) => assert!(machine.term().is_value(), "seed {seed}"),
            None => assert!(machine.redex().is_some(), "seed {seed}"),
        }
    }
    endings.remove("loop");
    assert_eq!((rules.len(), Vec::from_iter(endings)), (8, vec!["failed-cast"]));
}

#[test]
fn what_has_a_value_by_value_has_the_same_by_name() {
    let value = |seed, strategy, steps| {
        let (_, mut machine) = generated(seed, strategy);
        machine.advance(steps);
        Some(machine.term()).filter(Term::is_value)
    };
    let values = SEEDS.filter_map(|seed| Some((seed, value(seed, Strategy::Value, 30)?)));
    let values: Vec<_> = values.collect();
    assert!(values.len() > 30);
    for (seed, by_value) in values {
        let by_name = value(seed, Strategy::Name, 100_000).unwrap();
        assert!(by_name.is_same(&by_value, usize::MAX), "seed {seed}");
    }
}

#[test]
fn a_damaged_program_gets_an_answer_or_a_message() {
    const SCRAPS: [&str; 12] =
        ["", "(", ")", "{", "}", ";", "$", " class ", "C1", " this ", "é", "<:"];
    for seed in SEEDS {
        let (mut text, mut random) = (generate::program(seed), Random::new(seed));
        let at = random.below(text.len() - 4);
        text.replace_range(at..at + random.below(4), SCRAPS[random.below(SCRAPS.len())]);
        let report = super::report_with("", crate::Command::Check, &text);
        assert!(report.ty.is_some() || !report.diagnostics.is_empty(), "{text}");
    }
}
