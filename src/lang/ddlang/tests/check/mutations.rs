//! The examples with a few words changed: most are wrong, in ways that nobody thought to test.

use super::*;
use crate::board::Source;
use crate::lang::Language;
use crate::lang::ddlang::checked::Checked;
use crate::lang::ddlang::syntax::Form;
use crate::lang::ddlang::types::FAULTY;
use crate::lang::ddlang::{self, DdLang};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

#[rustfmt::skip]
const INTRUDERS: &[&str] = &[
    "", "null", "[]", "[1]", "[[1], []]", "empty()", "1.5", "inf", "T", "n", "->", "fi", "od", "else", "if", "(", "]", "*",
    "end", "spec", "\nimplement T where\n", "\nconst n = 2\n", "var", "'", "{",
];

fn words(source: &str) -> Vec<&str> {
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii();
    let runs = source.as_bytes().chunk_by(|&one, &next| is_letter(one) && is_letter(next));
    runs.map(|run| std::str::from_utf8(run).unwrap()).collect()
}

/// A fault that went unreported would leave something with no type.
fn is_fully_typed(checked: &Checked) -> bool {
    checked.facts.iter().zip(&checked.tree.expressions).zip(0..).all(|((facts, expression), id)| {
        let is_resolved = !matches!(expression.form, Form::Call(..))
            || checked.call(id).is_some_and(|call| !call.types.contains(&FAULTY));
        is_resolved
            && (facts.is_statement || (facts.ty != FAULTY && !checked.types.is_open(facts.ty)))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 250, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_changed_program_is_refused_or_has_all_its_types(
        example in any::<Index>(),
        changes in prop::collection::vec((any::<Index>(), any::<Index>(), prop::option::of(select(INTRUDERS))), 1..3),
    ) {
        let mut words = words(example.get(&DdLang.describe(Locale::En).examples).source);
        let solid: Vec<_> = (0..words.len()).filter(|&at| !words[at].trim().is_empty()).collect();
        for (place, model, intruder) in changes {
            words[*place.get(&solid)] = intruder.unwrap_or(words[*model.get(&solid)]);
        }
        let source = words.concat();
        let report = check(&source);
        if let Ok(checked) = ddlang::check(&Source::new(&source)) {
            let holds = report["derivation"]["standing"].is_null();
            prop_assert_eq!(holds, checked.is_well_typed(), "{}", source);
            prop_assert!(!holds || is_fully_typed(&checked), "{}", source);
        }
    }
}
