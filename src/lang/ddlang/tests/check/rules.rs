//! Each rule, with a program that it accepts and one that it refuses.

use super::*;
use std::collections::BTreeSet;

/// Every program of the table has these too.
const SHARED: &str = "
    type day = (Mon, Tue)  type count = int  type ref of (T) = pointer of T
    type point = tuple x, y : int end tuple  type box of (T) = tuple item : T end tuple";
const LOCALS: &str =
    "var i : int, k : nat, r : real, b : bool, d : day, q : point, p : pointer of int
    var a : array [3] of int, m : array [1..2, Mon..Tue] of real";

/// The rule, the two programs, and the code of the second one's error.
#[rustfmt::skip]
const TABLE: &[(&str, &str, &str, &str)] = &[
    ("W-Basic", "var c : char", "var c : char of int", "type-arguments"),
    ("W-Pointer", "var c : pointer of bool", "var c : pointer of thing", "undeclared"),
    ("W-Array", "var c : array [2, 2] of bool", "var c : array [2] of thing", "undeclared"),
    ("W-Size", "var c : array [1] of int", "var c : array [0] of int", "empty-range"),
    ("W-SizeName", "proc f (in a : array [n] of int) skip end proc | ", "type t = array [n] of int | ", "undeclared"),
    ("W-TypeVar", "proc f (in x : T) var y : T end proc | ", "proc f (in x : T) var y : U end proc | ", "undeclared"),
    ("W-Enum", "var c : array [day] of day", "var c : day of int", "type-arguments"),
    ("W-Synonym", "var c : count", "var c : count of int", "type-arguments"),
    ("W-Tuple", "var c : point", "var c : point of int", "type-arguments"),
    ("W-SynonymOf", "var c : ref of (int)", "var c : ref", "type-arguments"),
    ("W-TupleOf", "var c : box of (int)", "var c : box of (int, int)", "type-arguments"),
    ("W-Range", "var c : array ['a'..'z', -1..i] of int", "var c : array [1..'z'] of int", "type-mismatch"),
    ("W-Abstract", "var c : Set of int", "var c : Set", "type-arguments"),
    ("D-Enum", "type t = (A) | ", "type t = (A, Mon) | ", "duplicate"),
    ("D-Synonym", "type t = count | ", "type t = pointer of t | ", "recursive-type"),
    ("D-SynonymOf", "type t of (A) = ref of (A) | ", "type t of (A) = int | ", "unused-parameter"),
    ("D-Tuple", "type t = tuple x : point end tuple | ", "type t = tuple x : int, x : int end tuple | ", "duplicate"),
    ("D-TupleOf", "type t of (A, B) = tuple x : A y : B end tuple | ", "type t of (A, A) = tuple x : A end tuple | ", "duplicate"),
    ("D-Recursive", "type t = tuple x : pointer of t end tuple | ", "type t = tuple x : t end tuple | ", "recursive-type"),
    ("D-RecursiveOf", "type t of (A) = tuple x : A y : pointer of t of (A) end tuple | ",
        "type t of (A) = tuple x : A y : pointer of t of (int) end tuple | ", "recursive-type"),
    ("D-Fun", "fun f (x : int) ret y : int y := x end fun | ", "fun f (a : array [n] of int, n : int) ret y : int y := 1 end fun | ", "duplicate"),
    ("D-Proc", "proc f (in x, y : int) skip end proc | ", "proc f (in x : int, out x : int) skip end proc | ", "duplicate"),
    ("D-Var", "if b then var c : int else var c : bool fi", "if b then var i : int fi", "duplicate"),
    ("D-Body", "var c : int c := 1", "c := 1 var c : int", "undeclared"),
    ("D-Program", "proc f () g() end proc proc g () f() end proc | ", "proc f () skip end proc proc f () skip end proc | ", "duplicate"),
    ("D-Const", "const N = 2 const M = N * N - 1 | var c : array [M] of int", "const N = max(1, 2) | ", "not-constant"),
    ("D-Spec", "spec S where proc f (in s : S) | ", "spec S where proc f (in s : thing) | ", "undeclared"),
    ("D-Implement", "implement S where type S = int | ", "implement S where type t = int | ", "no-representation"),
    ("D-Main", "skip", "proc f () i := 1 end proc | ", "undeclared"),
    ("S-Skip", "skip", "skip := 1", "unexpected-token"),
    ("S-Assign", "r := i", "i := r", "type-mismatch"),
    ("S-Alloc", "alloc(p)", "alloc(i)", "type-mismatch"),
    ("S-Free", "free(p)", "free(null)", "not-a-location"),
    ("S-While", "while b do skip od", "while i do skip od", "type-mismatch"),
    ("S-If", "if b then skip elif !b then skip fi", "if b then skip elif 1 then skip fi", "type-mismatch"),
    ("S-ForTo", "for c := Mon to Tue do d := c od", "for c := 1.0 to 2.0 do skip od", "type-mismatch"),
    ("S-ForDownto", "for c := 'z' downto 'a' do skip od", "for i := 2 downto 1 do skip od", "duplicate"),
    ("S-Call", "proc f (out x : real) x := 1 end proc | f(m[1, Mon])", "proc f (out x : real) x := 1 end proc | f(i)", "type-mismatch"),
    ("S-ForIn", "for c in m do r := c od", "for c in q do skip od", "type-mismatch"),
    ("S-Show", "show q", "show c", "undeclared"),
    ("T-Literal", "b := true", "b := 'c'", "type-mismatch"),
    ("T-Enum", "d := Tue", "d := Wed", "undeclared"),
    ("T-Inf", "r := -inf", "b := inf", "type-mismatch"),
    ("T-Null", "p := null", "i := null", "type-mismatch"),
    ("T-Size", "proc f (in a : array [n] of T) show n + 1 end proc | ", "proc f (in a : array [n] of T) show !n end proc | ", "type-mismatch"),
    ("T-Var", "i := 1", "for c := 1 to 2 do skip od i := c", "undeclared"),
    ("T-FunParam", "fun f (x : int) ret y : real y := x end fun | ", "fun f (x : real) ret y : int y := x end fun | ", "type-mismatch"),
    ("T-ProcParam", "proc f (in x : T, out y : T) y := x end proc | ", "proc f (in x : T, out y : U) y := x end proc | ", "type-mismatch"),
    ("T-Deref", "#p := 1", "#i := 1", "type-mismatch"),
    ("T-Field", "var c : box of (bool) c.item := q.x < 1", "q.z := 1", "no-field"),
    ("T-Index", "m[1, d] := a[0]", "r := m[1]", "index-count"),
    ("T-Arith", "r := i * r + i % 2", "r := r % 2", "type-mismatch"),
    ("T-Neg", "r := -r", "b := -b", "type-mismatch"),
    ("T-Logic", "b := b && b || b", "b := b && 1", "type-mismatch"),
    ("T-Not", "b := !b", "b := !i", "type-mismatch"),
    ("T-Equal", "b := a == a && p != null && i == r", "b := q == q", "no-instance"),
    ("T-Order", "b := d < Tue && b <= b && 'a' > 'b'", "b := p < p", "no-instance"),
    ("T-Call", "r := max(i, r)", "i := max(i, r)", "type-mismatch"),
    ("T-Sub", "r := k", "var c : array [3] of real c := a", "type-mismatch"),
    ("T-Equiv", "var c : ref of (int) #c := 1", "var c : ref of (bool) #c := 1", "type-mismatch"),
    ("T-Nat", "k := k - 1", "k := 0.5", "type-mismatch"),
    ("T-Const", "const HALF = 0.5 | r := HALF", "const N = 1 | N := 2", "not-a-location"),
    ("T-Array", "m := [[1, 2], [3, 4.5]]", "m := [[1, 2], [3]]", "type-mismatch"),
    ("Q-Refl", "type t of (A, B) = tuple x : A y : B end tuple | var c : t of (int, day), e : t of (count, day) c := e",
        "type t = tuple x, y : int end tuple | var c : t c := q", "type-mismatch"),
    ("Q-Sym", "var c : count c := 1", "var c : count c := true", "type-mismatch"),
    ("Q-Trans", "type t = count | var c : t i := c", "type t = count | var c : t b := c", "type-mismatch"),
    ("Q-Pointer", "var c : pointer of count p := c", "var c : pointer of real c := p", "type-mismatch"),
    ("Q-Array", "var c : array [0..2] of count a := c", "var c : array [1..3] of int a := c", "type-mismatch"),
    ("Q-Defined", "var c : box of (count), e : box of (int) c := e", "var c : box of (real), e : box of (int) c := e", "type-mismatch"),
    ("Q-Synonym", "var c : count i := c", "var c : count d := c", "type-mismatch"),
    ("Q-SynonymOf", "var c : ref of (int) p := c", "var c : ref of (day) p := c", "type-mismatch"),
    ("Q-Nat", "var c : pointer of nat p := c", "var c : pointer of nat, e : pointer of real e := c", "type-mismatch"),
];

fn completed(text: &str) -> String {
    let (declarations, block) = text.split_once(" | ").unwrap_or(("", text));
    format!("{SHARED}\n{declarations} | {LOCALS}\n{block}\n")
}

#[test]
fn each_rule_accepts_one_program_and_refuses_another() {
    for &(rule, accepted, refused, code) in TABLE {
        let report = check(&program(&completed(accepted)));
        assert_eq!(codes(&report), "", "{accepted}");
        assert!(judgments(&report).iter().any(|own| own["rule"] == rule), "{rule}: {accepted}");
        assert!(judgments(&report).iter().all(|own| own["standing"].is_null()), "{accepted}");
        assert_codes(&completed(refused), code);
    }
}

#[test]
fn the_table_has_every_static_rule() {
    let cards = crate::lang::ddlang::rules::cards(Locale::En).into_iter();
    let rules = cards.filter(|card| !card.name.starts_with(['E', 'P']));
    let tested: BTreeSet<_> = TABLE.iter().map(|row| row.0.to_owned()).collect();
    assert_eq!(rules.map(|card| card.name).collect::<BTreeSet<_>>(), tested);
}

#[test]
fn a_call_fits_one_substitution() {
    let pair = "proc f (in a, b : array [1..n] of T) skip end proc | var x : array [1..2] of int";
    assert_accepted(&format!("{pair} f(x, x) f(x, [1, 2]) f([0.5], [1])"));
    assert_codes(&format!("{pair} f(x, [1, 2, 3])"), "type-mismatch");
    assert_codes(&format!("{pair} f(x, [true, true])"), "type-mismatch type-mismatch");
    assert_codes(
        &format!("{pair} var y : array [2] of int f(y, y)"),
        "type-mismatch type-mismatch",
    );
    assert_codes(&format!("{pair} f(x)"), "argument-count");
    assert_codes(&format!("{pair} show f(x, x)"), "miscalled");
    assert_codes("max(1, 2)", "miscalled");
    assert_codes("proc f (out x : int) x := 1 end proc | f(1 + 1)", "not-a-location");
    assert_codes(
        "proc f (in a : array [n] of T, in/out b : array [m] of T) b := a end proc | ",
        "type-mismatch",
    );
    assert_shows(
        "fun f (a : array [0..n] of T) ret k : int k := n end fun | show f([7, 8, 9])",
        "2",
    );
    assert_shows(
        "fun f (a : array [n..m] of T) ret k : int k := n * m end fun | var a : array [3..5] of int show f(a)",
        "15",
    );
    assert_shows("var k : nat k := 1 show min(k, -1)", "-1");
}

#[test]
fn what_is_open_takes_its_type_from_its_context() {
    let none =
        "fun none () ret p : pointer of T p := null end fun | var p : pointer of bool, i : int";
    assert_accepted(&format!("{none} p := none() show p == none() show none() == null"));
    assert_codes(&format!("{none} i := none()"), "type-mismatch");
    assert_codes("var s : Stack of int s := empty()", "type-mismatch");
    assert_accepted(
        "var l : List of List of real l := empty() addl(empty(), l) show is_empty(empty())",
    );
    let twice = "type two of (A, B) = tuple a : A b : B end tuple
        fun f () ret t : two of (pointer of T, pointer of T) t.a := null end fun | ";
    assert_codes(
        &format!("{twice} var t : two of (pointer of int, pointer of bool) t := f()"),
        "type-mismatch",
    );
}

#[test]
fn constraints_are_declared_or_inferred_and_hold_at_every_call() {
    let point = "type point = tuple x : int end tuple";
    let less = |constraint| {
        format!("{point} fun f (x : T) ret b : bool {constraint} b := x < x || x == x end fun")
    };
    assert_accepted(&format!("{} | show f('a')", less("where (T : Ord)")));
    assert_codes(&format!("{} | show f(null)", less("where (T : Ord)")), "no-instance");
    assert_codes(&format!("{} | ", less("where (T : Eq)")), "no-instance");
    assert_codes(&format!("{} | ", less("where (U : Ord)")), "undeclared");
    assert_codes(&format!("{} | ", less("where (T : Num)")), "undeclared");
    assert_codes(&format!("{} | ", less("where (T : Ord, Ord)")), "duplicate");
    let through = format!("fun g (y : U) ret b : bool b := f(y) end fun {}", less(""));
    assert_accepted(&format!("{through} | show g(1)"));
    assert_codes(&format!("{through} | var p : point show g(p)"), "no-instance");
    assert_codes(&format!("{point} | var a : array [2] of point show a == a"), "no-instance");
    assert_codes("var a : array [2] of int show a < a", "no-instance");
}

#[test]
fn bounds_are_computed_only_where_a_run_can_do_so() {
    let make =
        "fun f (n : nat) ret a : array [1..n] of int for i := 1 to n do a[i] := i od end fun | ";
    assert_shows(
        &format!("{make} var a : array [1..2] of int a := f(2) show [1, 2] == f(2)"),
        "true",
    );
    assert_codes("proc f (in a : array [1..2 * n] of int) skip end proc | ", "computed-bound");
    assert_codes("fun f () ret a : array [n] of int a[0] := 1 end fun | ", "undeclared");
    assert_codes("var a : array [3..2] of int", "empty-range");
    assert_codes(
        "type a = tuple b : pointer of b end tuple type b = tuple a : a end tuple | ",
        "recursive-type",
    );
}

#[test]
fn a_size_with_no_value_is_accepted_but_does_not_run() {
    let source = program("type t = array [1..N] of int | var a : t show N");
    assert_eq!(
        (codes(&check(&source)).as_str(), &check(&source)["status"]),
        ("unspecified-size", &"ok".into())
    );
    assert_eq!(report_with(Command::Run, &source, &options())["status"], "rejected");
    assert_shows("type t = array [1..N] of int const N = 3 | var a : t show N", "3");
}
