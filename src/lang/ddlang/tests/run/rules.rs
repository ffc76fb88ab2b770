use super::*;
use std::collections::BTreeSet;

/// Each step as its rule, its line and its effect.
fn trace(text: &str) -> Vec<String> {
    let report = report_with(Command::Step, &program(text), &options());
    let step = |step: &Value| {
        let words = [&step["rules"][0], &step["term"], &step["effect"]];
        words
            .map(|own| own.as_str().unwrap_or_default())
            .join(" · ")
            .trim_end_matches(" · ")
            .to_owned()
    };
    report["trace"].as_array().unwrap_or_else(|| panic!("{report}")).iter().map(step).collect()
}

fn judgments(snapshot: &Snapshot) -> Vec<String> {
    let judgments = snapshot.derivation.iter().flat_map(|excerpt| &excerpt.judgments);
    judgments.map(|own| format!("{} {}", own.rule, own.conclusion)).collect()
}

#[test]
fn each_statement_is_a_step_with_its_rule() {
    assert_eq!(
        trace(
            "var x : int; x := 1; skip; while x < 2 do x := x + 1 od; if x == 1 then skip elif true then show x fi"
        ),
        [
            "E-Declare · var x : int · x ↦ ?",
            "E-Assign · x := 1 · x ↦ 1",
            "E-Skip · skip",
            "E-While-True · while x < 2 · ⇓ true",
            "E-Assign · x := x + 1 · x ↦ 2",
            "E-While-False · while x < 2 · ⇓ false",
            "E-If-False · if x == 1 · ⇓ false",
            "E-If-True · if true · ⇓ true",
            "E-Show · show x · ⇓ 2",
            "E-End · end run",
        ]
    );
    assert_eq!(
        trace("var p : pointer of int; alloc(p); for i := 2 downto 1 do #p := i od; free(p)")[1..],
        [
            "E-Alloc · alloc(p) · p ↦ ℓ1",
            "E-For · for i := 2 downto 1 · i ↦ 2",
            "E-Assign · #p := i · #p ↦ 2",
            "E-For-Next · for i := 2 downto 1 · i ↦ 1",
            "E-Assign · #p := i · #p ↦ 1",
            "E-For-End · for i := 2 downto 1",
            "E-Free · free(p) · ℓ1 ↦ freed",
            "E-End · end run",
        ]
    );
}

#[test]
fn a_call_inside_an_expression_takes_steps_of_its_own() {
    assert_eq!(
        trace("fun twice(n : int) ret r : int r := 2 * n end fun | show 1 + twice(3)"),
        [
            "E-Call · twice(3) · n ↦ 3",
            "E-Assign · r := 2 * n · r ↦ 6",
            "E-Return · end twice(3) · ⇓ 6",
            "E-Show · show 1 + twice(3) · ⇓ 7",
            "E-End · end run",
        ]
    );
}

#[test]
fn a_step_is_derived_from_the_values_of_its_expressions() {
    let source =
        program("var a : array[1..2] of int; a := [4, 9]; if a[1] > 5 && a[3] > 0 then skip fi");
    assert_eq!(
        judgments(&snapshots(&source)[3]),
        [
            "E-If-False ⟨if a[1] > 5 && a[3] > 0 then s else s' fi; κ, σ⟩ → ⟨s'; κ, σ⟩",
            "E-Shortcut σ ⊢ a[1] > 5 && a[3] > 0 ⇓ false",
            "E-Compare σ ⊢ a[1] > 5 ⇓ false",
            "E-Index σ ⊢ a[1] ⇓ 4",
            "E-Const σ ⊢ 5 ⇓ 5",
            "E-Const σ ⊢ 1 ⇓ 1",
        ]
    );
}

#[test]
fn the_rules_on_the_sheet_are_those_that_steps_use() {
    let source = program(
        "type t = tuple f : real end tuple  fun one() ret r : int r := 1 end fun |
         var p : pointer of int; var v : t; var a : array[1..2] of int
         alloc(p); #p := -one(); v.f := #p; a := [1, abs(2)]; swap(a, 1, 2); free(p)
         for x in a do skip od
         for i := 1 to 1 do if v.f < 0.0 && (true || false) then show a[i] fi od
         while a[1] > 1 do a[1] := a[1] - 1 od
         if false then skip fi",
    );
    let steps = snapshots(&source).into_iter().chain(snapshots(&program("show 1 / 0")));
    let judgments = steps.flat_map(|own| own.derivation).flat_map(|own| own.judgments);
    let used: BTreeSet<_> = judgments.map(|own| own.rule).collect();
    let cards = open(&source).analysis(Room::VERDICT).rules.into_iter();
    assert_eq!(used, cards.map(|card| card.name).filter(|name| name.starts_with("E-")).collect());
}

#[test]
fn arithmetic_is_exact() {
    assert_shows(
        "show 7 / 2; show -7 / 2; show -7 % 2; show 7 mod -2; show 7 div 2",
        "3; -3; -1; 1; 3",
    );
    assert_shows(
        "var r : real; r := 7 / 2; show r; show 7 / 2.0; show -0.0; show 2.0 ^ -1",
        "3.0; 3.5; 0.0; 0.5",
    );
    assert_shows(
        "show 2 ^ 62; show 0 ^ 0; show (-1) ^ 9999999999999; show 9007199254740993 + 2",
        "4611686018427387904; 1; -1; 9007199254740995",
    );
    assert_shows("show (-9223372036854775806 - 2) % -1", "0");
}

#[test]
fn infinity_absorbs_what_is_finite() {
    assert_shows(
        "show inf + 1; show 1 - inf; show inf * -2; show inf / 3; show 3 / inf; show inf + inf",
        "inf; -inf; -inf; inf; 0; inf",
    );
    assert_shows(
        "show -inf < -5; show 9223372036854775806 + 1 < inf; show inf == inf; show min(inf, 4)",
        "true; true; true; 4",
    );
    assert_shows(
        "var r : real; var n : nat; n := inf; r := n; show r - 0.5; show r > 1.5",
        "inf; true",
    );
}

#[test]
fn every_type_with_an_order_is_compared() {
    assert_shows(
        r#"type day = (Mon, Tue) | show Mon < Tue; show 'b' <= 'a'; show false < true; show "ab" < "b"; show 0.0 == -0.0"#,
        "true; false; true; true; true",
    );
    assert_shows(
        "var a, b : array[1..2] of int; a := [1, 2]; b := a; show a == b; b[2] := 3; show a != b",
        "true; true",
    );
    assert_shows(
        "var p, q : pointer of int; alloc(p); q := p; show p == q; alloc(q); show p == q; show p != null",
        "true; false; true",
    );
}

#[test]
fn the_bounds_of_a_for_are_evaluated_once_and_included() {
    assert_shows("var n : int; n := 2; for i := 1 to n do n := 9; show i od", "1; 2");
    assert_shows("for i := 2 to 1 do show i od; for i := 1 downto 2 do show i od; show 0", "0");
    assert_shows(
        "type day = (Mon, Tue) | for d := Tue downto Mon do show d od; for c := 'a' to 'b' do show c od",
        "Tue; Mon; 'a'; 'b'",
    );
    assert_shows(
        "for i := 9223372036854775806 to 9223372036854775806 + 1 do show i % 10 od",
        "6; 7",
    );
    assert_shows(
        "var m : array[1..2, 1..2] of int; m := [[1, 2], [3, 4]]; for x in m do m[2, 2] := 0; show x od",
        "1; 2; 3; 4",
    );
}

#[test]
fn a_guarded_loop_runs_until_no_guard_holds() {
    assert_shows(
        "var x, y : int; x := 12; y := 18\n do x > y -> x := x - y\n y > x -> y := y - x\n od\n show x",
        "6",
    );
}

#[test]
fn arrays_and_tuples_are_copied_with_their_undefined_cells() {
    assert_shows(
        "var a, b : array[3] of int; a[0] := 1; b := a; b[1] := 2; show a; show b",
        "[1, ?, ?]; [1, 2, ?]",
    );
    assert_shows(
        "type pair = tuple x : int, y : array[1..2] of char end tuple |
         var a : array[1..2] of pair; a[2] := a[1]; a[1].y[2] := 'z'; a[2] := a[1]; a[2].x := 7; show a",
        "[(x: ?, y: [?, 'z']), (x: 7, y: [?, 'z'])]",
    );
    assert_shows(
        "var a, b : array[1..2000] of int; a[1500] := 1; b := a; b[1500] := 2; show a[1500] + b[1500]",
        "3",
    );
}

#[test]
fn an_argument_is_copied_in_and_an_output_is_copied_back() {
    let routines = "
        proc reverse(in from : array[1..n] of int, out onto : array[1..n] of int)
          for i := 1 to n do onto[i] := from[n + 1 - i] od
        end proc
        proc advance(in/out i : int, in/out cell : int) i := i + 1; cell := 0 end proc
        proc peek(in/out cell : int, in p : pointer of int) cell := 2; show #p end proc |";
    assert_shows(
        &format!("{routines} var a : array[1..3] of int; a := [1, 2, 3]; reverse(a, a); show a"),
        "[3, 2, 1]",
    );
    assert_shows(
        &format!(
            "{routines} var a : array[1..2] of int; var i : int; a := [5, 6]; i := 1; advance(i, a[i]); show a"
        ),
        "[0, 6]",
    );
    assert_shows(
        &format!("{routines} var p : pointer of int; alloc(p); #p := 1; peek(#p, p); show #p"),
        "1; 2",
    );
}

#[test]
fn a_size_is_bound_on_entry_and_a_computed_bound_is_kept() {
    let routines = "
        fun size(a : array[n] of T) ret r : int r := n end fun
        fun upto(k : nat) ret r : array[0..k] of nat for i := 0 to k do r[i] := i od end fun |";
    assert_shows(
        &format!("{routines} show size(['a', 'b']); show upto(2); show size(upto(3))"),
        "2; [0, 1, 2]; 4",
    );
    assert_shows(
        &format!(
            "{routines} var k : int; k := 1; var a : array[0..k] of int; k := 7; show size(a)"
        ),
        "2",
    );
    assert_shows("var k : int; k := 0; var a : array[1..k] of int; show a", "[]");
}

#[test]
fn what_generic_code_left_undefined_can_be_filled_in_later() {
    assert_shows(
        "type point = tuple x : int, y : int end tuple  type box of T = tuple item : T end tuple
         proc make(out p : pointer of box of T) alloc(p) end proc |
         var p : pointer of box of point; var q : pointer of box of array[1..2] of int
         make(p); make(q); p->item.y := 3; q->item[2] := 4; show p; show q",
        "ℓ1 → (item: (x: ?, y: 3)); ℓ2 → (item: [?, 4])",
    );
}

#[test]
fn generic_code_copies_an_unwritten_tuple_and_no_unwritten_number() {
    let copying = |ty: &str| {
        run(&program(&format!(
            "type point = tuple x : int end tuple  type box of T = tuple items : array[2] of T end tuple
             proc inner(in/out x : T) var b : box of T; var y : T; y := b.items[1]; x := y end proc
             proc outer(in/out x : U) inner(x) end proc | var a : array[2] of {ty}; outer(a[0]); show a"
        )))
    };
    assert_eq!(
        (codes(&copying("point")), shown(&copying("point"))),
        (String::new(), "[?, ?]".into())
    );
    assert_eq!(codes(&copying("int")), "undefined-value:2");
}

#[test]
fn show_follows_pointers_and_stops_at_a_cycle() {
    assert_shows(
        "type node = tuple next : pointer of node end tuple |
         var p : pointer of node; alloc(p); alloc(p->next); p->next->next := p; show p",
        "ℓ1 → (next: ℓ2 → (next: ℓ1))",
    );
    assert_shows(r#"show "a\"b"; show '\n'"#, r#""a\"b"; '\n'"#);
}

#[test]
fn comparisons_of_data_are_counted_apart_from_those_of_indices() {
    let counts = |source: &str| run(source)["counts"].to_string();
    assert_eq!(
        counts(&program(
            "var a : array[1..2] of int; var i : int; a := [2, 1]; i := 1
             if i < 2 && a[i] > a[i + 1] then swap(a, 1, 2) fi; show max(a[1], 0, 5)"
        )),
        r#"{"assignments":4,"comparisons":3,"other_comparisons":1,"swaps":1}"#
    );
    assert_eq!(run(example("selection-sort"))["counts"]["comparisons"], 8 * 7 / 2);
}
