use super::*;

#[test]
fn swap_min_max_and_abs() {
    assert_shows(
        "var a : array[1..3] of int; a := [1, 2, 3]; swap(a, 1, 3); swap(a, 2, 2); show a",
        "[3, 2, 1]",
    );
    assert_shows(
        "var a : array[1..2] of int; var x : int; a := [1, 2]; x := 9; swap(a[1], x); swap(a[2], a[2]); swap(x, x); show a; show x",
        "[9, 2]; 1",
    );
    assert_shows(
        "show min(3, 1, 2); show max('a', 'c'); show max(1, 2.5); show abs(-4); show abs(-inf); show abs(0.5)",
        "1; 'c'; 2.5; 4; inf; 0.5",
    );
}

#[test]
fn a_list() {
    let list = "var l, m : List of int; l := empty(); addr(l, 2); addl(1, l); addr(l, 3);";
    assert_shows(
        &format!("{list} show l; show head(l); show length(l); show index(l, 2); show is_empty(l)"),
        "[1, 2, 3]; 1; 3; 3; false",
    );
    assert_shows(
        &format!("{list} m := copy_list(l); tail(m); concat(l, m); concat(m, m); show l; show m"),
        "[1, 2, 3, 2, 3]; [2, 3, 2, 3]",
    );
    assert_shows(
        &format!(
            "{list} m := l; take(l, 2); drop(m, 2); show l; show m; take(l, inf); drop(m, 9); show l; show m"
        ),
        "[1, 2]; [3]; [1, 2]; []",
    );
    assert_shows(&format!("{list} for x in l do addr(l, x) od; show l"), "[1, 2, 3, 1, 2, 3]");
}

#[test]
fn a_stack_and_a_queue() {
    assert_shows(
        "var s : Stack of int; s := empty_stack(); push(1, s); push(2, s); show s; pop(s); show top(s)",
        "[2, 1]; 1",
    );
    assert_shows(
        "var q : Queue of int; q := empty_queue(); enqueue(q, 1); enqueue(q, 2); show q; dequeue(q); show first(q)",
        "[1, 2]; 2",
    );
}

#[test]
fn a_set() {
    let sets = "var s, t : Set of int; s := empty_set(); t := s; add(3, s); add(1, s); add(3, s); add(2, t); add(3, t);";
    assert_shows(
        &format!(
            "{sets} show s; show cardinal(s); show member(2, s); show get(s); elim(s, 1); elim(s, 7); show s"
        ),
        "{1, 3}; 2; false; 1; {3}",
    );
    for (operation, expected) in [("union", "{1, 2, 3}"), ("inters", "{3}"), ("diff", "{1}")] {
        assert_shows(&format!("{sets} {operation}(s, t); show s"), expected);
    }
    assert_shows(
        "type pair = tuple x : int, y : int end tuple | var s : Set of pair; var p : pair
         s := empty_set(); p.x := 1; p.y := 2; add(p, s); p.y := 1; add(p, s); add(p, s); show s",
        "{(x: 1, y: 1), (x: 1, y: 2)}",
    );
}

#[test]
fn a_container_may_lie_in_an_array_or_in_the_heap() {
    assert_shows(
        "var a : array[2] of List of int; a[0] := empty(); a[1] := a[0]; addr(a[1], 5); show a",
        "[[], [5]]",
    );
    assert_shows(
        "var p : pointer of Stack of int; alloc(p); #p := empty_stack(); push(5, #p); show p",
        "ℓ1 → [5]",
    );
}

#[test]
fn a_precondition_is_checked() {
    let list = "var l : List of int; l := empty();";
    assert_says(
        &format!("{list} show head(l)"),
        "failed",
        "precondition",
        "`head` needs an element, and `l` is empty",
    );
    assert_says(&format!("{list} tail(l)"), "failed", "precondition", "`tail`");
    assert_says(
        &format!("{list} addl(1, l); show index(l, 1)"),
        "failed",
        "precondition",
        "length 1 has no position 1",
    );
    assert_says(&format!("{list} destroy(l); addl(1, l)"), "failed", "undefined-value", "`l`");
    assert_says("var l : List of int; addr(l, 1)", "failed", "undefined-value", "`l`");
}
