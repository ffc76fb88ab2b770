use super::*;

#[track_caller]
fn assert_fault(text: &str, code: &str, words: &str) -> Value {
    let error = assert_says(text, "failed", code, words);
    assert_eq!((&error["phase"], error["hints"].as_array().unwrap().len()), (&"runtime".into(), 1));
    error
}

const NODE: &str = "type node = tuple item : int, next : pointer of node end tuple";

#[test]
fn an_undefined_value_is_named() {
    let assert_undefined =
        |text: &str, cell| _ = assert_fault(text, "undefined-value", &format!("`{cell}` is read"));
    assert_undefined("var x : int; show x", "x");
    assert_undefined("var m : array[1..2, 'a'..'c'] of int; show m[1 + 1, 'b']", "m[2, 'b']");
    assert_undefined(
        &format!("{NODE} | var p : pointer of node; alloc(p); show p->next->item"),
        "p->next",
    );
    assert_undefined(&format!("{NODE} | var a : array[2] of node; show a[1].item"), "a[1].item");
    assert_undefined("var p : pointer of int; alloc(p); show #p", "#p");
    assert_undefined("var p : pointer of int; free(p)", "p");
    assert_undefined("var a, b : array[2] of int; a := [1, 2]; b[0] := 1; show a == b", "b[1]");
    assert_undefined("var a : array[2] of int; a[0] := 1; for x in a do skip od", "a[1]");
    assert_undefined("var a : array[2] of int; a[0] := 1; swap(a, 0, 1)", "a[1]");
    assert_undefined("for i := 1 to 2 do var x : int; if i == 1 then x := 1 fi; show x od", "x");
    assert_undefined(
        "proc p(out a : array[2] of int) a[0] := 1; a[0] := a[1] end proc | var a : array[2] of int; a := [1, 2]; p(a)",
        "a[1]",
    );
}

#[test]
fn an_index_must_be_in_range() {
    assert_fault(
        "var a : array[1..3] of int; a[0] := 1",
        "index-out-of-range",
        "0 is outside `a`, whose indices go from 1 to 3",
    );
    assert_fault(
        "var m : array[2, 3] of int; show m[0, 3]",
        "index-out-of-range",
        "3 is outside `m[0]`, whose indices go from 0 to 2",
    );
    assert_fault("var a : array[1..600] of int; a[601] := 1", "index-out-of-range", "601");
    assert_fault(
        "var a : array[1..2] of int; a := [1, 2]; swap(a, 1, 3)",
        "index-out-of-range",
        "3 is outside `a`",
    );
    assert_fault(
        "var k : int; k := 0; var a : array[1..k] of int; a[1] := 1",
        "index-out-of-range",
        "no cells",
    );
}

#[test]
fn a_pointer_must_lead_to_a_block() {
    assert_fault(
        &format!("{NODE} | var p : pointer of node; p := null; p->item := 1"),
        "null-pointer",
        "`p` is null",
    );
    assert_fault("var p : pointer of int; p := null; free(p)", "null-pointer", "no block to free");
    let error = assert_fault(
        "var p, q : pointer of int; alloc(p); free(p); alloc(q); #q := 1; show #p",
        "dangling-pointer",
        "`p` points",
    );
    let labels: Vec<_> =
        error["labels"].as_array().unwrap().iter().map(|own| &own["message"]).collect();
    assert_eq!(labels, ["it was allocated here", "it was freed here"]);
    assert_fault(
        "var p, q : pointer of int; alloc(p); q := p; free(p); free(q)",
        "double-free",
        "`q`",
    );
    assert_fault(
        "proc drop(out x : int, in/out p : pointer of int) x := 1; free(p) end proc | var p : pointer of int; alloc(p); drop(#p, p)",
        "dangling-pointer",
        "the output `#p`",
    );
}

#[test]
fn arithmetic_never_gives_a_wrong_answer() {
    for operation in [
        "9223372036854775806 + 2",
        "3037000500 * 3037000500",
        "2 ^ 63",
        "2 ^ 99999999999",
        "10.0 ^ 400.0",
    ] {
        assert_fault(&format!("show {operation}"), "overflow", operation);
    }
    for operation in ["-x", "abs(x)", "x / -1", "x - 1"] {
        assert_fault(
            &format!("var x : int; x := -9223372036854775806 - 2; show {operation}"),
            "overflow",
            "too large",
        );
    }
    for operation in ["1 / 0", "1 % 0", "1.5 / 0", "inf div 0", "0.0 ^ -1"] {
        assert_fault(&format!("show {operation}"), "division-by-zero", "zero");
    }
    assert_fault("show 2 ^ -1", "no-such-power", "negative exponent");
    assert_fault("show (-2.0) ^ 0.5", "no-such-power", "not a real");
}

#[test]
fn infinity_has_no_answer_to_some_questions() {
    for operation in ["inf - inf", "inf * 0", "inf / inf", "inf % 2", "inf * 0.0"] {
        assert_fault(&format!("show {operation}"), "infinity", operation);
    }
    assert_fault("var a : array[2] of int; a[inf] := 1", "infinity", "index");
    assert_fault("for i := 1 to inf do skip od", "infinity", "bound");
    assert_fault("var k : int; k := inf; var a : array[1..k] of int", "infinity", "bound");
}

#[test]
fn a_nat_is_checked_wherever_it_is_stored() {
    let routines =
        "fun f(n : nat) ret r : nat r := n end fun  proc down(in/out n : int) n := n - 1 end proc
                    proc up(in/out n : nat) n := n + 1 end proc |";
    for block in [
        "var n : nat; n := 0; n := n - 1",
        "show f(-1)",
        "var n : nat; n := 0; down(n)",
        "var n : int; n := -1; up(n)",
        "var a : array[2] of nat; a := [1, -1]",
        "var a : array[2] of nat; var b : array[2] of int; b[1] := -1; a := b",
        "var l : List of nat; l := empty(); addl(-1, l)",
    ] {
        assert_fault(&format!("{routines} {block}"), "negative-nat", "-1 is negative");
    }
    assert_shows("var n : nat; n := 0; show n - 1; n := n - 1 + 1", "-1");
}

#[test]
fn outputs_must_not_overlap() {
    let routines = "proc two(out x, y : int) x := 1; y := 2 end proc
                    proc both(in/out a : array[2] of int, out x : int) a[0] := 0; x := 1 end proc | var a : array[2] of int; var i : int;";
    assert_fault(&format!("{routines} two(i, i)"), "overlapping-outputs", "`i` and `i`");
    assert_fault(
        &format!("{routines} i := 1; two(a[1], a[i])"),
        "overlapping-outputs",
        "`a[1]` and `a[i]`",
    );
    assert_fault(&format!("{routines} both(a, a[1])"), "overlapping-outputs", "`a` and `a[1]`");
    assert_shows(&format!("{routines} two(a[1], a[0]); show a"), "[2, 1]");
}

#[test]
fn an_array_needs_bounds_that_fit() {
    assert_fault(
        "var k : int; k := -1; var a : array[1..k] of int",
        "array-bounds",
        "from 1 to -1",
    );
    assert_fault(
        "var k : int; k := 2; var a : array[1..k] of int; var b : array[1..3] of int; a := b",
        "array-bounds",
        "3 where 2",
    );
}

#[test]
fn a_specified_operation_cannot_run_alone() {
    assert_fault(
        "spec Bag where\n fun size() ret n : nat\n | show size()",
        "unimplemented",
        "`size`",
    );
}

#[test]
fn a_fault_keeps_the_output_and_lists_the_calls_with_their_lines() {
    let text = "fun sign(n : int) ret r : int
                  if n > 0 then r := 1 fi
                end fun
                fun twice(n : int) ret r : int
                  r := 2 * sign(n)
                end fun |  show twice(1)
                show twice(0)";
    let error = assert_fault(
        text,
        "undefined-result",
        "`sign` ends without giving a value to its result `r`",
    );
    let calls = error["stack"]
        .as_array()
        .unwrap()
        .iter()
        .map(|own| format!("{}:{}", own["name"].as_str().unwrap(), own["line"]));
    assert_eq!(calls.collect::<Vec<_>>(), ["sign:3", "twice:5", "run:7"]);
    assert_eq!(shown(&run(&program(text))), "2");
}
