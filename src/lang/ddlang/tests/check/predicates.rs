use super::*;

/// The predicate that the first error cites, or nothing if there is no error.
#[track_caller]
fn assert_breaks(routine: &str, predicate: &str) {
    let report = check(&format!("type node = tuple x : int end tuple {routine} end"));
    let hint = report["diagnostics"][0]["hints"][0].as_str().unwrap_or_default();
    let status = if predicate.is_empty() { "ok" } else { "rejected" };
    assert_eq!(
        (hint.split(':').next().unwrap(), &report["status"]),
        (predicate, &status.into()),
        "{routine}"
    );
}

#[test]
fn a_function_writes_its_result() {
    assert_breaks("fun f () ret r : int if true then r := 1 fi", "");
    assert_breaks("fun f () ret r : node r.x := 1", "");
    assert_breaks("fun f () ret r : pointer of int alloc(r)", "");
    assert_breaks("fun f () ret r : int var s : int swap(r, s)", "");
    assert_breaks("fun f () ret r : int skip", "P-Result");
    assert_breaks("fun f () ret r : pointer of int #r := 1", "P-Result");
}

#[test]
fn inputs_sizes_and_loop_variables_are_not_written() {
    assert_breaks("fun f (x : int) ret r : int r := x", "");
    assert_breaks("fun f (x : node) ret r : int r := 1 x.x := 1", "P-FunParam");
    assert_breaks("fun f (l : List of T) ret r : int r := 1 tail(l)", "P-FunParam");
    assert_breaks("proc p (in q : pointer of node) q->x := 1 free(q)", "");
    assert_breaks("proc p (in q : pointer of node) alloc(q)", "P-In");
    assert_breaks("proc p (in a : array [2] of int) a[0] := 1", "P-In");
    assert_breaks("proc p (in/out a : array [n] of int) a[0] := n", "");
    assert_breaks("proc p (in/out a : array [n] of int) n := 1", "P-Size");
    assert_breaks("proc p (out x : int) for i := 1 to 2 do x := i od", "");
    assert_breaks("proc p () for i := 1 to 2 do i := 2 od", "P-Counter");
}

#[test]
fn an_output_is_not_read_before_it_can_have_been_written() {
    let heading =
        "proc p (in b : bool, out x : int, out a : array [3] of int, out q : pointer of node)";
    for (body, predicate) in [
        ("x := 1 x := x + 1", ""),
        ("alloc(q) q->x := 1 free(q)", ""),
        ("if b then x := 1 fi show x", ""),
        ("if b then skip else if b then x := 1 fi show x fi", ""),
        ("p(b, x, a, q) show x", ""),
        ("for i := 0 to 2 do if i > 0 then a[i] := a[i - 1] else a[i] := 1 fi od", ""),
        ("for i := 0 to 2 do for j := 1 to i do show a[0] od a[i] := 1 od", ""),
        ("for i := 0 to 2 do show i > 0 && x > 0 x := i od", ""),
        ("x := x + 1", "P-Out"),
        ("a[x] := 1", "P-Out"),
        ("q->x := 1", "P-Out"),
        ("free(q)", "P-Out"),
        ("swap(a, 0, 1)", "P-Out"),
        ("var c : array [x] of int", "P-Out"),
        ("if b then x := 1 else show x fi", "P-Out"),
        ("if b then if b then x := 1 fi elif x > 0 then skip fi", "P-Out"),
        ("while x < 3 do x := 3 od", "P-Out"),
        ("for i := 0 to 2 do for j := 0 to 2 do if b then x := x + 1 fi od od", "P-Out"),
    ] {
        assert_breaks(&format!("{heading} {body}"), predicate);
    }
}

#[test]
fn a_function_that_writes_through_its_parameter_is_warned() {
    for (body, code) in
        [("#p := 1", "impure-function"), ("free(p)", "impure-function"), ("show #p", "")]
    {
        let report =
            check(&format!("fun f (p : pointer of int) ret r : int r := 1 {body} end fun"));
        assert_eq!((codes(&report).as_str(), &report["status"]), (code, &"ok".into()));
    }
}
