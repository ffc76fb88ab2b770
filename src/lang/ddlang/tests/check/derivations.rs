use super::*;
use crate::board::{Room, Span, Standing};
use crate::session::Session;

const SOURCE: &str = "type list = pointer of real
fun mean (a : array [1..n] of nat, l : list) ret r : real
  r := 7 / 2
  #l := max(a[1], r)
  if n > 1 then swap(r, r) fi
end fun";

/// Each judgment of what stands at a place, as its rule and its conclusion.
fn at(source: &str, place: &str) -> Vec<String> {
    let report =
        report_with(Command::Check, source, &Options { at: Some(place.to_owned()), ..options() });
    let line = |own: &Value| {
        format!("{} {}", own["rule"].as_str().unwrap(), own["conclusion"].as_str().unwrap())
    };
    judgments(&report).into_iter().map(line).collect()
}

#[test]
fn anything_shows_its_derivation() {
    assert_eq!(at(SOURCE, "1")[0], "D-Synonym π ⊢ type list = pointer of real");
    assert_eq!(
        at(SOURCE, "2")[0],
        "D-Fun π ⊢ fun mean (a : array [1..n] of nat, l : list) ret r : real"
    );
    assert_eq!(at(SOURCE, "2:16")[0], "W-Array π ⊢ array [1..n] of nat");
    assert_eq!(at(SOURCE, "4:10")[0], "T-Call π ⊢ max(a[1], r) : real");
    assert_eq!(at(SOURCE, "5")[0], "S-If π ⊢ if n > 1 then … fi");
    assert_eq!(at(SOURCE, "5:17")[0], "S-Call π ⊢ swap(r, r)");
}

#[test]
fn an_integer_is_widened_as_late_as_it_can_be() {
    assert_eq!(at(SOURCE, "3")[2..4], ["T-Sub π ⊢ 7 / 2 : real", "T-Arith π ⊢ 7 / 2 : int"]);
}

#[test]
fn a_derivation_is_drawn_with_its_contexts_and_conditions() {
    let options = Options { at: Some("4".to_owned()), ..options() };
    insta::assert_snapshot!(
        crate::execute(Command::Check, SOURCE, &options).unwrap().render(crate::Format::Text)
    );
}

#[test]
fn expressions_are_printed_with_the_fewest_parentheses() {
    let variables =
        "type t = tuple f : pointer of int end tuple run var p : pointer of t, i : int\nshow ";
    for printed in [
        "(i + 1) * -(i - (i - 1)) : int",
        "(i ^ i) ^ i ^ i : int",
        "(-i) ^ (-i) : int",
        "#(p->f) : int",
        "!(i < 1) == (i > 1) : bool",
    ] {
        let source = format!("{variables}(({})) end run", printed.split(" : ").next().unwrap());
        assert_eq!(at(&source, "2")[1].split("⊢ ").nth(1), Some(printed));
    }
}

#[test]
fn a_failed_derivation_is_open_and_unfolded_on_the_way_to_its_fault() {
    let source =
        "proc fine () show 1 end proc proc p () show 2 while true do show 3 + true od end proc";
    let mut session = Session::open(source, &options()).unwrap();
    let excerpt = session.excerpt("typing", None, Room::VERDICT).unwrap();
    let rules = |keep: fn(&crate::board::Judgment) -> bool| {
        excerpt
            .judgments
            .iter()
            .filter(|own| keep(own))
            .map(|own| own.rule.as_str())
            .collect::<Vec<_>>()
    };
    assert_eq!(rules(|own| own.standing == Standing::Fails && own.note.is_some()), ["T-Arith"]);
    assert_eq!(
        rules(|own| own.standing == Standing::Open && !own.folded),
        ["D-Program", "D-Proc", "D-Body", "S-While", "S-Show"]
    );
    assert_eq!(rules(|own| own.folded), ["D-Proc", "S-Show", "S-Show"]);
    assert_eq!(check(source)["derivation"]["conclusion"], "π ⊢ proc p ()");
}

#[test]
fn a_broken_predicate_is_marked() {
    let report = check("fun f (x : int) ret r : int x := 1 r := 1 end fun");
    assert_eq!(report["derivation"]["conditions"], serde_json::json!(["P-Result", "P-FunParam ✗"]));
}

#[test]
fn the_editor_knows_what_is_at_the_cursor() {
    let mut session = Session::open(SOURCE, &options()).unwrap();
    let offset = |text| SOURCE.find(text).unwrap() as u32;
    assert_eq!(session.hover(offset("[1],") + 3).unwrap().text.to_string(), "a[1] : nat");
    assert_eq!(
        session.hover(offset("swap")).unwrap().text.to_string(),
        "proc swap (in/out x, y : T)"
    );
    let names: Vec<_> =
        session.names_in_scope(offset("7")).into_iter().map(|own| own.name).collect();
    assert_eq!(names[..5], ["r", "l", "a", "n", "mean"]);
    let id = session.judgment_at("typing", Span { from: offset("n > 1"), to: offset(" then") });
    let excerpt = session.excerpt("typing", id, Room::VERDICT).unwrap();
    assert_eq!(excerpt.judgments[0].conclusion.to_string(), "π₄ ⊢ n > 1 : bool");
}
