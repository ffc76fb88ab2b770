use super::*;
use crate::Command::{Check, Run};
use crate::Format;
use crate::board::{Detail, Room};

/// What goes before and after a term to nest it one level.
const NESTINGS: &[(&str, &str)] = &[
    ("(", ")"),
    ("succ(", ")"),
    ("λx:Nat. ", ""),
    ("(λx:Nat. ", ") 0"),
    ("let x = ", " in x"),
    ("let x = 0 in ", ""),
    ("if true then ", " else 0"),
    ("if true then 0 else ", ""),
    ("if isZero(", ") then 0 else 1"),
    ("!(ref (", "))"),
    ("1 + (", ")"),
    ("μx:Nat. ", ""),
    ("π1(⟨", ", 0⟩)"),
    ("{a=", "}.a"),
    ("case left_Nat(", ") of left(x) ⇝ x | right(y) ⇝ y"),
    ("case []_Nat of [] ⇝ ", " | h :: t ⇝ h"),
    ("case []_Nat of {[] ⇝ 0 | h :: t ⇝ ", "}"),
    ("foldr []_Nat base ⇝ ", "; rec(h, r) ⇝ r"),
    ("raiz(Bin(Nil_Nat, ", ", Nil_Nat))"),
];
const LINKS: &[(&str, &str)] = &[("unit; ", ""), ("", " + 1"), ("(λx:Nat. x) 1 * ", "")];

fn wrapped((before, after): &(&str, &str), levels: usize) -> String {
    format!("{}0{}", before.repeat(levels), after.repeat(levels))
}

fn code(command: Command, source: &str) -> Option<&'static str> {
    let report = report(command, source);
    assert!(report.render(Format::Json).starts_with('{'));
    report.diagnostics.first().map(|error| error.code)
}

#[test]
fn five_hundred_levels_and_a_thousand_links_work() {
    let nested = NESTINGS.iter().map(|nesting| wrapped(nesting, 500));
    for source in nested.chain(LINKS.iter().map(|link| wrapped(link, 1000))) {
        assert_eq!((code(Check, &source), code(Run, &source)), (None, None), "{source:.40}");
    }
    assert_value(&format!("({}0) {}", "λx:Nat. ".repeat(1000), "1 ".repeat(1000)), "0");
    assert_type(&format!("{}[]", "0 :: ".repeat(1000)), "[Nat]");
    for source in NESTINGS.iter().map(|nesting| wrapped(nesting, 500).replace(":Nat", "")) {
        assert_eq!(code(Command::Infer, &source), None, "{source:.40}");
    }
}

#[test]
fn anything_deeper_works_or_is_refused() {
    for nesting in NESTINGS.iter().chain(LINKS) {
        let code = code(Run, &wrapped(nesting, 20_000));
        assert!(code.is_none_or(|code| code.ends_with("-limit")), "{nesting:?}: {code:?}");
    }
    assert_eq!(code(Check, &format!("λx:{}Nat. x", "Nat → ".repeat(20_000))), Some("chain-limit"));
    assert_eq!(code(Check, &format!("λx:{}Nat. x", "Ref ".repeat(1_500))), Some("type-limit"));
    assert_eq!(code(Check, &"( else ".repeat(20_000)), Some("nesting-limit"));
}

#[test]
fn what_doubles_is_refused() {
    let lines = |line: fn(usize) -> String| (1..60).map(line).collect::<String>();
    let terms = lines(|n| format!("def a{n} = a{0} + a{0}\n", n - 1));
    assert_eq!(code(Run, &format!("def a0 = 1\n{terms}a59")), Some("expansion-limit"));
    let types = lines(|n| format!("type T{n} = T{0} → T{0}\n", n - 1));
    assert_eq!(code(Check, &format!("{types}0")), Some("type-limit"));
    let values = "let f = λx:Nat. f (f x) in ".repeat(60);
    assert_eq!(code(Run, &format!("let f = λx:Nat. x in {values}f")), Some("output-limit"));
}

#[test]
fn the_tree_of_a_doubling_type_is_cut_short() {
    let report = report(Command::Infer, &wrapped(&("(λx. λf. f x x) (", ")"), 60));
    assert_eq!(report.diagnostics[0].code, "type-limit");
    let tree = report.derivation.unwrap();
    let root = tree.judgment(tree.root(), Detail { room: Room::WHOLE, abbreviate: false }).unwrap();
    assert!(root.conclusion.is_elided() && root.conclusion.width() < 100_000);
}

#[test]
fn large_steps_meet_the_limit_on_memory_before_they_exhaust_it() {
    let body = wrapped(&("", " + n"), 50_000);
    let report = report(Run, &format!("letrec f:Nat → Nat = λn:Nat. f (n + 1) + ({body}) in f 0"));
    assert_eq!(report.diagnostics[0].code, "memory-limit");
    assert!(report.steps.unwrap() < 400, "{:?}", report.steps);
}

#[test]
fn other_limits_are_named() {
    assert_eq!(code(Check, &" ".repeat(1 << 21)), Some("source-limit"));
    assert_eq!(code(Check, &"9".repeat(400)), Some("number-limit"));
    assert_eq!(code(Check, &"/* ".repeat(300_000)), Some("open-comment"));
    assert_eq!(
        code(Check, &(0..40_000).map(|n| format!("x{n} ")).collect::<String>()),
        Some("name-limit")
    );
    assert_eq!(code(Run, "fix (λx:Nat. succ(x))"), Some("memory-limit"));
}

#[test]
fn many_names_and_long_chains_of_definitions_work() {
    let lets: String = (1..300).map(|n| format!("let v{n} = succ(v{}) in ", n - 1)).collect();
    assert_value(&format!("let v0 = 0 in {lets}v299 + v100"), "399");
    let definitions: String =
        (1..20_000).map(|n| format!("def d{n} = pred(d{})\n", n - 1)).collect();
    assert_value(&format!("def d0 = 20000\n{definitions}d19999"), "1");
}

#[test]
fn a_reduction_of_too_many_lines_is_refused() {
    let report = report(Command::Verify, &format!("μx:Nat. x{}", "\n→ μx:Nat. x".repeat(12_001)));
    assert_eq!(report.diagnostics[0].code, "chain-limit");
}

#[test]
fn a_very_long_program_is_not_practised_on() {
    let open_modes = |blanks: usize| {
        let source = format!("pred(1){}", " ".repeat(blanks));
        let session = crate::session::Session::open(&source, &crate::Options::default()).unwrap();
        session
            .analysis(Room::VERDICT)
            .modes
            .iter()
            .filter(|mode| mode.unavailable.is_none())
            .count()
    };
    assert_eq!([open_modes(0), open_modes(200_000)], [3, 0]);
}
