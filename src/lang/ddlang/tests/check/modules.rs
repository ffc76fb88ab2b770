use super::*;

const SPEC: &str = "spec Cell of T where
    constructors
      fun make (x : T) ret c : Cell of T
    destroy
      proc destroy (in/out c : Cell of T)
    operations:
      fun peek (c : Cell of T) ret x : T\n";

const IMPLEMENTATION: &str = "implement Cell of U where
    type Cell of U = pointer to U
    fun make (y : U) ret d : Cell of U  alloc(d) *d := y end fun
    fun peek (d : Cell of U) ret y : U  y := *d end fun
    proc destroy (in/out d : Cell of U)  free(d) end proc\n";

#[track_caller]
fn assert_client(statements: &str, expected: &str) {
    assert_codes(&format!("{SPEC}{IMPLEMENTATION} | var c : Cell of int {statements}"), expected);
}

#[test]
fn operations_run_their_implementation() {
    let client = "var c : Cell of char c := make('x') show peek(c) destroy(c)";
    assert_shows(&format!("{SPEC}{IMPLEMENTATION} | {client}"), "'x'");
    assert_shows(&format!("{IMPLEMENTATION}{SPEC} | {client}"), "'x'");
    assert_accepted(&format!("{SPEC} | {client}"));
}

#[test]
fn only_an_implementation_sees_its_representation() {
    assert_client("*c := 1", "opaque-type");
    assert_client("alloc(c)", "opaque-type");
    assert_client("c := null", "type-mismatch");
    assert_client("show c == c", "no-instance");
    assert_codes("var l : List of int show l->elem", "opaque-type");
    let closed = "implement T where type T = tuple x : int end tuple end implement";
    assert_codes(&format!("{closed} fun f (t : T) ret x : int x := t.x end fun | "), "opaque-type");
    assert_codes("implement T where type T = (On, Off) end implement | show On", "opaque-type");
}

#[test]
fn an_implementation_with_no_spec_and_no_end_takes_in_the_rest() {
    assert_shows(
        &format!("{IMPLEMENTATION} | var c : Cell of int c := make(1) show *c free(c)"),
        "1",
    );
}

#[test]
fn an_implementation_matches_its_spec() {
    let changed = |from, to| format!("{SPEC}{} | ", IMPLEMENTATION.replace(from, to));
    assert_codes(&changed("fun peek", "fun look"), "unimplemented");
    assert_codes(&changed("in/out d", "in d"), "spec-mismatch");
    assert_codes(&changed("(y : U)", "(y, z : U)"), "spec-mismatch");
    assert_codes(&changed("y : U  y := *d", "y : int y := 1"), "spec-mismatch");
    assert_codes(&changed("implement Cell of U", "implement Cell"), "type-arguments");
    assert_codes("implement T where type T = int\nimplement T where | ", "duplicate");
    assert_codes("spec T where\ntype T = int | ", "duplicate");
    let constrained = SPEC.replace("ret x : T", "ret x : T where (T : Ord)");
    assert_codes(&format!("{constrained}{IMPLEMENTATION} | show peek(make(null))"), "no-instance");
}

#[test]
fn operations_of_different_types_share_a_name() {
    assert_client("var l : List of int destroy(l) destroy(c)", "");
    let kind = |name, value| {
        format!(
            "implement {name} where type {name} = int
        fun zero () ret z : {name} z := {value} end fun
        fun value (z : {name}) ret i : int i := z end fun end implement\n"
        )
    };
    let both = kind("A", 1) + &kind("B", 2);
    assert_shows(
        &format!("{both} | var a : A, b : B a := zero() b := zero() show [value(a), value(b)]"),
        "[1, 2]",
    );
}

#[test]
fn own_names_hide_the_preludes() {
    assert_shows("fun max (x, y : int) ret z : int z := 7 end fun | show max(1, 2)", "7");
    assert_codes(
        "fun max (x, y : int) ret z : int z := 7 end fun | show max(1, 2, 3)",
        "argument-count",
    );
    assert_accepted("type Stack of T = pointer to T | var s : stack of int alloc(s)");
    assert_codes("type Stack of T = pointer to T | var s : Stack of int pop(s)", "undeclared");
    assert_shows("var max, length : int max := 1 length := max(max, 2) show length", "2");
}

#[test]
fn the_prelude_takes_its_arguments_in_either_order() {
    let stacks =
        "var s : Stack of Stack of int, t : stack of int s := empty_stack() t := empty_stack()";
    assert_shows(&format!("{stacks} push(1, t) push(t, 2) push(s, t) show top(top(s))"), "2");
}

#[test]
fn an_operation_that_passes_on_its_parameters_means_the_representations() {
    let pile = "implement Pile of T where type Pile of T = List of T
        fun empty () ret p : Pile of T p := empty() end fun
        fun is_empty (p : Pile of T) ret b : bool b := is_empty(p) end fun
        proc destroy (in/out p : Pile of T) destroy(p) end proc end implement";
    assert_shows(
        &format!("{pile} | var p : Pile of int p := empty() show is_empty(p) destroy(p)"),
        "true",
    );
}

#[test]
fn the_declared_type_chooses_between_an_operation_and_the_representations() {
    let bag = "implement Bag where type Bag = List of int
        fun length (b : Bag) ret n : nat n := 7 end fun
        fun lengths () ret a : array [1..2] of nat
          var l : List of int, b : Bag
          l := empty() b := l a := [length(l), length(b)]
        end fun end implement";
    assert_shows(&format!("{bag} | show lengths()"), "[0, 7]");
    let boxed = "implement A where type A = nat
        fun first () ret a : A a := 0 end fun
        fun size (a : A) ret n : nat n := 1 end fun end implement
      implement B where type B = A
        fun second () ret b : B b := first() end fun
        fun size (b : B) ret n : nat n := 10 + size(b) end fun
        fun twice (b : B) ret n : nat n := 2 * size(b) end fun end implement";
    assert_shows(&format!("{boxed} | show twice(second())"), "22");
}
