use super::naive::Naive;
use super::*;
use crate::board::{Ending, Machine};
use crate::lang::lambda::generate::{self, Feature, Generator};
use crate::lang::lambda::machine::Evaluator;
use crate::lang::lambda::settings::{Algorithm, Notation, Strategy as Order};
use crate::lang::lambda::subtyping::{is_subtype, join, meet};
use crate::lang::lambda::syntax::*;
use crate::lang::lambda::views::Checked;
use crate::lang::lambda::{infer, typing};
use crate::session::Session;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRng};
use std::collections::BTreeMap;

const MOST_STEPS: usize = 40;

fn generator(mut random: TestRng, settings: &Settings) -> Generator {
    use Feature::*;
    let mut features = vec![Naturals, Arithmetic, Sequences, Recursion, Data, Lists, Trees];
    features.extend((settings.strategy == Order::Value).then_some(References));
    features.extend(settings.subtyping.then_some(Subtypes));
    Generator::new(random.next_u64(), &Names::default(), &features)
}

/// The text of a closed term, its type, and options that suit it.
fn well_typed(subtyping: bool) -> impl Strategy<Value = (String, Type, Settings)> {
    (1..6_usize, 0..4_usize, 0..3_usize).prop_perturb(move |(depth, order, notation), random| {
        let strategy = [Order::Value, Order::Value, Order::Name, Order::Normal][order];
        let settings = Settings { strategy, subtyping, ..Settings::default() };
        let notation = [Notation::Classic, Notation::Modern, Notation::Tapl][notation];
        let mut generator = generator(random, &settings);
        let ty = generator.ty(2);
        let term = generator.term(&ty, depth);
        let source =
            Printer::new(Settings { notation, ..settings }, Room::WHOLE).term(&term).to_string();
        assert_eq!(skeleton(&parsed(&source).term), skeleton(&term), "{source}");
        (source, ty, settings)
    })
}

/// Three types, each a subtype of the next, and one more that is related to the middle one.
fn related_types() -> impl Strategy<Value = [Type; 4]> {
    Just(()).prop_perturb(|(), random| {
        let mut generator = generator(random, &Settings { subtyping: true, ..Settings::default() });
        let middle = generator.ty(3);
        let above = generator.related(&middle, true);
        [
            generator.related(&middle, false),
            middle,
            generator.related(&above, true),
            generator.related(&above, false),
        ]
    })
}

fn erased(term: &Term) -> Term {
    term.rewritten(|term| term.with_form(|form| form.annotations_mut().fill(None)))
}

/// Whether substituting for the unknowns of `general` can give `special`.
fn is_instance(special: &Type, general: &Type, chosen: &mut BTreeMap<usize, Type>) -> bool {
    match general.unknown() {
        Some(unknown) => chosen.entry(unknown).or_insert_with(|| special.clone()) == special,
        None => {
            special.constructor() == general.constructor()
                && special
                    .arguments()
                    .iter()
                    .zip(general.arguments())
                    .all(|(one, other)| is_instance(one, other, chosen))
        }
    }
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

fn type_under(program: &Judged, term: &Term, store: &[Type], settings: &Settings) -> Option<Type> {
    let program = Judged { term: term.clone(), ..program.clone() };
    typing::check_with_store(&program, store, settings).ty().cloned()
}

/// Each step keeps the type, or with subtyping a subtype, and only an empty tree is ever stuck.
fn assert_safe(source: &str, mut ty: Type, settings: Settings) {
    let program = parsed(source);
    let mut machine = Evaluator::new(&Checked::new(&program, settings).term, &program, settings);
    let mut store_typing = Vec::new();
    let type_of = |term: &Term, store: &[Type]| {
        type_under(&program, term, store, &settings)
            .unwrap_or_else(|| panic!("{} has no type", printed(term)))
    };
    let fits = |found: &Type, ty: &Type| {
        if settings.subtyping { is_subtype(found, ty) } else { found == ty }
    };
    for _ in 0..MOST_STEPS {
        assert!(
            machine
                .store()
                .iter()
                .zip(&store_typing)
                .all(|(cell, ty)| fits(&type_of(cell, &store_typing), ty))
        );
        let found = type_of(&machine.term(), &store_typing);
        assert!(fits(&found, &ty), "{}", printed(&machine.term()));
        ty = found;
        if let Some(Ending::Stopped(error)) = machine.ending() {
            assert!(
                error.code != "stuck" || error.message.contains("tree is empty"),
                "{}",
                error.message
            );
        }
        if let Form::Ref(_) = machine.focus().form() {
            store_typing.push(type_of(machine.focus(), &store_typing).arguments()[0].clone());
        }
        if machine.advance(1) == 0 || machine.term().size() > 2_000 {
            break;
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1), max_global_rejects: 10_000, failure_persistence: None, ..Config::default() })]

    #[test]
    fn printing_then_parsing_gives_the_same_term((source, ..) in well_typed(true)) {
        let term = parsed(&source).term;
        prop_assert_eq!(skeleton(&parsed(&printed(&term)).term), skeleton(&term));
    }

    #[test]
    fn progress_and_preservation((source, ty, settings) in well_typed(false)) {
        assert_safe(&source, ty, settings);
    }

    #[test]
    fn under_subtyping_each_step_keeps_a_subtype((source, ty, settings) in well_typed(true)) {
        assert_safe(&source, ty, settings);
    }

    #[test]
    fn the_machine_agrees_with_the_naive_stepper((source, _, settings) in well_typed(false)) {
        let program = parsed(&source);
        let mut machine = Evaluator::new(&program.term, &program, settings);
        let mut naive = Naive { strategy: settings.strategy, store: Vec::new(), names: program.names.clone() };
        let mut term = program.term.clone();
        let agree = |ours: &Term, theirs: &Term| alpha_equivalent(ours, &theirs.rewritten(Term::with_numeral_folded), same_form);
        for _ in 0..MOST_STEPS {
            let expected = naive.step(&term);
            let Some(scene) = machine.describe_step(Room::WHOLE) else {
                prop_assert!(expected.is_none_or(|(_, next)| agree(&machine.term(), &next)));
                break;
            };
            let (rules, next) = expected.unwrap();
            prop_assert_eq!(scene.line.rules, rules);
            prop_assert_eq!(scene.line.term.to_string(), printed(&machine.term()));
            prop_assert!(agree(&machine.term(), &next));
            prop_assert!(machine.store().len() == naive.store.len() && machine.store().iter().zip(&naive.store).all(|(ours, theirs)| agree(ours, theirs)));
            term = next;
            if term.size() > 2_000 {
                break;
            }
        }
    }

    #[test]
    fn w_and_i_agree_on_a_type_at_least_as_general_and_their_annotations_check((source, ty, _) in well_typed(false)) {
        let program = parsed(&printed(&erased(&parsed(&source).term)));
        let found = [Algorithm::W, Algorithm::I].map(|algorithm| infer::infer(&program, Settings { algorithm, ..Settings::default() }).principal());
        match found {
            [Ok(w), Ok(i)] => {
                prop_assert!(is_instance(&w.ty, &i.ty, &mut BTreeMap::new()) && is_instance(&i.ty, &w.ty, &mut BTreeMap::new()));
                prop_assert!(is_instance(&ty, &w.ty, &mut BTreeMap::new()));
                for found in [w, i] {
                    prop_assert_eq!(type_under(&found.program, &found.program.term, &[], &Settings::default()), Some(found.ty));
                }
            }
            // Only a record that is never built can go without a type.
            both => prop_assert!(both.iter().all(|found| found.as_ref().is_err_and(|error| error.code == "missing-annotation"))),
        }
    }

    #[test]
    fn verify_accepts_a_printed_trace_and_rejects_it_altered((source, _, settings) in well_typed(false), pick in 0..100_usize) {
        let strategy = format!("{:?}", settings.strategy).to_lowercase();
        let options = Options { max_steps: Some(12), settings: [("strategy".to_owned(), strategy)].into(), ..Options::default() };
        let printed = crate::execute(Command::Step, &source, &options).unwrap().render(crate::Format::Text);
        let first_error = |text: &str| crate::execute(Command::Verify, text, &options).unwrap().diagnostics.first().map(|error| error.line);
        let mut lines: Vec<String> = printed.lines().take_while(|line| !line.is_empty()).map(str::to_owned).collect();
        prop_assume!(lines.len() > 2);
        prop_assert_eq!(first_error(&printed), None, "{}", printed);

        let index = 1 + pick % (lines.len() - 2);
        let dropped = lines.remove(index);
        if lines[index] != dropped {
            prop_assert_eq!(first_error(&lines.join("\n")), Some(index + 1));
        }
        lines.insert(index, dropped.replacen("→ ", "→ if true then unit else ", 1));
        prop_assert_eq!(first_error(&lines.join("\n")), Some(index + 1));
    }

    #[test]
    fn a_unifier_unifies([_, ty, ..] in related_types(), holes in proptest::collection::vec(0..12_u8, 60)) {
        let mut holes = holes.into_iter();
        let mut punch = |ty: &Type| ty.replacing(&mut |_| {
            holes.next().filter(|&hole| hole < 6).map(|hole| Type::constant(Constructor::Opaque(format!("t{hole}").into())))
        });
        let printer = Printer::new(Settings::default(), Room::WHOLE);
        let (left, right) = (printer.ty(&punch(&ty)), printer.ty(&punch(&ty)));
        let report = report(Command::Unify, &format!("{left} = {right}"));
        if let Some(unifier) = &report.unifier {
            let definitions: String = unifier.iter().map(|(name, ty)| format!("type {name} = {ty}\n")).collect();
            accepted(Command::Check, &format!("{definitions}x:{left} ▷ x : {right}"));
        } else {
            prop_assert_eq!(report.diagnostics[0].code, "clash");
        }
    }

    #[test]
    fn subtyping_is_reflexive_and_transitive([low, middle, high, _] in related_types()) {
        prop_assert!(is_subtype(&middle, &middle.replacing(&mut |leaf| Some(Type::constant(leaf.clone())))));
        prop_assert!(is_subtype(&low, &middle) && is_subtype(&middle, &high) && is_subtype(&low, &high));
    }

    #[test]
    fn a_join_is_an_upper_bound_and_a_meet_a_lower_one([_, one, _, other] in related_types()) {
        let above = join(&one, &other);
        prop_assert!(is_subtype(&one, &above) && is_subtype(&other, &above));
        prop_assert!(meet(&one, &other).is_none_or(|below| is_subtype(&below, &one) && is_subtype(&below, &other)));
    }

    #[test]
    fn back_then_step_returns_to_the_same_state((source, ..) in well_typed(false), target in 1..200_u64, back in 1..20_u64) {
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
        prop_assert!(!Session::open(&source, &Options::default()).unwrap().analysis(Room::VERDICT).views.is_empty());
    }
}

const TOKENS: &[&str] = &[
    "λ",
    "x",
    ":",
    "Nat",
    ".",
    "(",
    ")",
    "if",
    "then",
    "else",
    "let",
    "=",
    "in",
    ";",
    "!",
    "0",
    "succ",
    "def",
    "\n",
    "type",
    "→",
    "▷",
    ",",
    "+",
    ":=",
    "μ",
    "letrec",
    "Ref",
    "{",
    "}",
    "\nx",
    "[",
    "]",
    "[]_",
    "::",
    "<",
    ">",
    "case",
    "of",
    "|",
    "⇝",
    "left",
    "foldr",
    "base",
    "rec(h, r)",
    "Bin",
    "x.a",
    "-1",
    "<:",
    "≐",
    "AB_",
    "×",
];
