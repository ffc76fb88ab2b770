//! Each spelling, run to show that it means what the usual one does.

use super::*;

const NODE: &str = "type node = tuple elem : int, next : pointer to node end tuple |
    var p, q : pointer to node, x : int, ok : bool
    alloc(p) q := p p->elem := 1 p->next := p x := 0 ok := true\n";

#[track_caller]
fn assert_with_node(statements: &str, expected: &str) {
    assert_shows(&format!("{NODE}{statements}\nfree(p)"), expected);
}

#[test]
fn operators() {
    assert_shows(
        "show [1 = 1, 1 == 1, 1 != 2, 1 ≠ 2, 1 <> 2, 1 /= 2] = [true, True, TRUE, true, true, true]",
        "true",
    );
    assert_shows("show 1 ≤ 1 ∧ 1 =< 1 and 2 ≥ 1 & ¬false /\\ not false && !false", "true");
    assert_shows("show 1 \u{338}= 2 && 1 =\u{338} 2", "true");
    assert_shows("show false ∨ false or false \\/ false || true", "true");
    assert_shows(
        "show [7 div 2, 7 `div` 2, div(7, 2), 7 ÷ 2, 7 mod 4, 7 `mod` 4, mod(7, 4), 7 % 4]",
        "[3, 3, 3, 3, 3, 3, 3, 3]",
    );
    assert_shows(
        "show [2 × 3, 2 · 3, 2 max 6, 7 `min` 6, 9 min 2 + 4, 7 − 1]",
        "[6, 6, 6, 6, 6, 6]",
    );
    assert_shows("show [∞, +∞, infinity, infinito, INF, -inf]", "[inf, inf, inf, inf, inf, -inf]");
}

#[test]
fn precedence() {
    assert_shows(
        "show [1 + 2 * 3, 8 - 2 - 1, -2 ^ 2, 2 ^ 3 ^ 2, 2 * -3, 1--1]",
        "[7, 5, -4, 512, -6, 2]",
    );
    assert_shows("show [true || false && false, !true || true, 1 + 1 < 3]", "[true, true, true]");
    assert_with_node(
        "show [*p.elem, (*p).elem, #p.elem, p -> elem, p→next→elem, 1 * *p.elem]",
        "[1, 1, 1, 1, 1, 1]",
    );
}

#[test]
fn names_and_keywords() {
    assert_shows("var año, día', x₁ : Nat año := 1 día' := 2 x₁ := 3 show año + día' + x₁", "6");
    assert_shows("VAR i : Integer := 0 While i < 2 DO i := i + 1 End While SHOW i", "2");
    assert_shows("type note = (Do, Re) | show Do < Re", "true");
    assert_shows(
        "var inf, end, type, mod, show : int inf := 0 end := 2 while inf < end do inf := inf + 1 od type := inf\nmod := type show := mod show show",
        "2",
    );
    assert_shows("proc show (in x : int) skip end proc | show(1)", "");
    assert_shows("var\u{a0}ﬁn\t:\u{2003}float\r\nﬁn ← 1\r\nshow fin", "1.0");
    assert_shows("var s : String s := “sí” show s = \"sí\" && ‘a’ = 'a' && '\\n' < ' '", "true");
}

#[test]
fn comments() {
    assert_shows(
        "{ a { b } } show 1 {- PRE: x ∈ {1 -} {- c {- d -} -} {- e } // f\n/* g */ -- h\nshow 2",
        "1; 2",
    );
}

#[test]
fn types() {
    assert_shows(
        "type t = enumerate a b, c end enumerate | for x := a to c do show x od",
        "a; b; c",
    );
    assert_shows(
        "type t := record a, b : boolean; c : double; end\n | var x : t x.c := 1 show x.c",
        "1.0",
    );
    assert_shows(
        "type t of A, B = tuple a : A b : B endtuple | var x : t of (int, list of int) x.a := 1 show x.a",
        "1",
    );
    assert_shows(
        "var a : Array [1..2][0...1] of natural a := [[1, 2], [3, 4]] show a[2][0] + a[1, 1]",
        "5",
    );
    assert_shows(
        "var a : array [2] of array [2] of int a := [[1, 2], [3, 4]] show a[1][0] + a[0, 1] show a[1]",
        "5; [3, 4]",
    );
    assert_shows("type a = b\ntype b = int | var x : a := 1 show x", "1");
}

#[test]
fn headings() {
    for routine in [
        "fun f (in x : int) ret (y : int) y := x endfun",
        "function f (x : int)\n returns y : int y := x end function",
        "fun f (x : T) ret y : T where T : Eq, Ord y := x end\n",
        "fun f (x : T) ret y : T where (T : Eq) (T : Ord) y := x; end fun f",
        "fun g ret y : int y := 1 end_fun fun f (x : int) ret y : int y := g() end fun",
    ] {
        assert_shows(&format!("{routine} | show f(1)"), "1");
    }
    for mode in ["in/out", "in / out", "inout", "in-out", "in out", "IN/OUT"] {
        let routine = format!("procedure p ({mode} x : int; in out : int) x := x + out endproc");
        assert_shows(&format!("{routine} | var x : int := 1 p(x, 2) show x"), "3");
    }
}

#[test]
fn loops() {
    for heading in [
        "i := 1 to 2 do",
        "i = 1 to 2 do ->",
        "i := 1 to 2 —>",
        "(i := 1 to 2) do",
        "i in 1..2 do",
        "i in [1, 2]\ndo",
        "i ∈ [1, 2] do",
    ] {
        assert_shows(&format!("for {heading} show i end for"), "1; 2");
    }
    assert_shows("for i := 2 down to 1 do show i endfor", "2; 1");
    assert_shows(
        "var x, y : int x := 12 y := 8 do x > y --> x := x - y [] y > x ⟶ y := y - x\nend do show x",
        "4",
    );
}

#[test]
fn an_arrow_ends_a_guard_or_selects_a_field() {
    assert_with_node("if p = q -> x := 5 fi show x", "5");
    assert_with_node("if q = p->next -> q->elem := 5 fi show p->elem", "5");
    assert_with_node("if q = p -> next -> q -> elem := 5 fi show p->elem", "5");
    assert_with_node("if x<p->elem->x:=5 fi show x", "5");
    assert_with_node(
        "if x > 0 -> skip\n p -> elem := 2\n ok -> p -> elem := 5 fi show p->elem",
        "5",
    );
    assert_with_node("if !ok -> skip □ ok -> show 5\n otherwise -> skip fi", "5");
    assert_with_node("if !ok -> skip\n| x > 0 -> skip\n else -> show 5 fi", "5");
    assert_with_node("if !ok -> x := 1\n -x = 0 -> swap(x, p->elem) fi show x", "1");
}

#[test]
fn a_line_may_begin_with_an_operator() {
    assert_shows(
        "var p : pointer to int alloc(p) var x : int x := 2\n*p := x\n* p := *p\n * 3\n - 1\n + 2\nshow *p free(p)",
        "7",
    );
    assert_with_node("x := p->elem\n(*q).elem := 5 show x", "1");
}

#[test]
fn else_if_takes_as_many_fis_as_it_is_given() {
    assert_shows(
        "if true then show 1 else if true then show 2 else if true then show 3 fi show 4",
        "1; 4",
    );
    assert_shows("if true then show 1 else if true then show 2 fi show 3 fi show 4", "1; 4");
    assert_shows(
        "if true then if true then show 1 else if true then show 2 fi show 3 end if",
        "1; 3",
    );
    let mixed = "
        if true then
            if true then show 1
            else if true then show 2
            fi
            show 3
        else if true then show 4
             fi
             show 5
        fi
        show 6";
    assert_shows(mixed, "1; 3; 6");
}
