use super::generate::Generator;
use super::*;
use crate::board::{Ending, Machine};
use crate::lang::lambda::machine::Evaluator;
use crate::lang::lambda::syntax::*;
use crate::lang::lambda::typing;
use crate::session::Session;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const MOST_STEPS: usize = 40;

/// The text of a closed term, and its type.
fn well_typed() -> impl Strategy<Value = (String, Type)> {
    (1..6_usize).prop_perturb(|depth, random| {
        let mut generator = Generator { random, names: Names::default(), scope: Vec::new() };
        let ty = generator.ty(2);
        let term = generator.term(&ty, depth);
        let source = printed(&term);
        assert_eq!(
            format!("{:?}", skeleton(&parsed(&source).term)),
            format!("{:?}", skeleton(&term)),
            "{source}"
        );
        (source, ty)
    })
}

/// Each node printed alone, in order: equal only for the same tree with the same names.
fn skeleton(term: &Term) -> Vec<String> {
    let alone = |term: &Term| {
        generate::node(
            term.form().clone(),
            term.parts().iter().map(|_| generate::node(Form::Unit, [])),
        )
    };
    term.subterms().map(|term| printed(&alone(term))).collect()
}

fn type_under(program: &Judged, term: &Term, store: &[Type]) -> Option<Type> {
    typing::check_with_store(&Judged { term: term.clone(), ..program.clone() }, store).ty().cloned()
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn printing_then_parsing_gives_the_same_term((source, _) in well_typed()) {
        prop_assert_eq!(printed(&parsed(&source).term), source);
    }

    #[test]
    fn progress_and_preservation((source, ty) in well_typed()) {
        let program = parsed(&source);
        let mut machine = Evaluator::new(&program.term, &program.names, Settings::default());
        let mut store_typing = Vec::new();
        for _ in 0..MOST_STEPS {
            for cell in machine.store().iter().skip(store_typing.len()) {
                store_typing.push(type_under(&program, cell, &store_typing).unwrap());
            }
            for (cell, ty) in machine.store().iter().zip(&store_typing) {
                prop_assert_eq!(type_under(&program, cell, &store_typing), Some(ty.clone()));
            }
            prop_assert_eq!(type_under(&program, &machine.term(), &store_typing), Some(ty.clone()));
            if let Some(Ending::Stopped(error)) = machine.ending() {
                prop_assert_ne!(error.code, "stuck");
            }
            if machine.advance(1) == 0 || machine.term().size() > 2_000 {
                break;
            }
        }
    }

    #[test]
    fn the_machine_agrees_with_the_naive_stepper((source, _) in well_typed()) {
        let program = parsed(&source);
        let mut machine = Evaluator::new(&program.term, &program.names, Settings::default());
        let (mut term, mut store) = (program.term.clone(), Vec::new());
        let folded = |term: &Term| printed(&term.rewritten(Term::with_numeral_folded));
        for _ in 0..MOST_STEPS {
            let expected = naive::step(&term, &mut store);
            let Some(scene) = machine.describe_step(Room::WHOLE) else {
                prop_assert!(expected.is_none_or(|(_, next)| folded(&next) == folded(&term)));
                break;
            };
            let (rules, next) = expected.unwrap();
            prop_assert_eq!(scene.line.rules, rules);
            prop_assert_eq!(scene.line.term.to_string(), folded(&next));
            prop_assert!(machine.store().iter().map(printed).eq(store.iter().map(folded)));
            term = next;
            if term.size() > 2_000 {
                break;
            }
        }
    }

    #[test]
    fn back_then_step_returns_to_the_same_state((source, _) in well_typed(), target in 1..200_u64, back in 1..20_u64) {
        let mut session = Session::open(&source, &Options::default()).unwrap();
        let mut visit = |step| {
            let reached = session.seek("evaluation", step, || true).unwrap().step;
            (reached, serde_json::to_string(&session.snapshot("evaluation", Room(80))).unwrap())
        };
        let (reached, there) = visit(target);
        let earlier = reached.saturating_sub(back);
        prop_assert_eq!(visit(earlier).0, earlier);
        let again = (earlier..=reached).map(&mut visit).last().unwrap();
        prop_assert_eq!(again, (reached, there));
    }

    #[test]
    fn any_jumble_of_tokens_gets_an_answer(picks in proptest::collection::vec(0..TOKENS.len(), 0..12)) {
        let source = picks.iter().map(|&pick| TOKENS[pick]).collect::<Vec<_>>().join(" ");
        let report = report(Command::Check, &source);
        prop_assert_eq!(report.ty.is_some(), report.status() == Status::Ok);
    }
}

const TOKENS: &[&str] = &[
    "λ", "x", ":", "Nat", ".", "(", ")", "if", "then", "else", "let", "=", "in", ";", "!", "0",
    "succ", "def", "\n", "type", "→", "▷", ",", "+", ":=", "μ", "letrec", "Ref", "{", "}", "\nx",
];
