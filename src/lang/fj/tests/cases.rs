//! Reading, checking and running, one line at a time.

use super::*;
use crate::board::Room;

/// The type, and the rules of the expression's derivation from the root outward.
#[track_caller]
fn assert_typing(source: &str, ty: &str, rules: &str) {
    let report = accepted(report(Command::Check, source));
    let tree = report.derivation.unwrap();
    let expression = tree.excerpt(tree.root(), Room::PHRASE).judgments[0].premises[1];
    let judgments = tree.excerpt(expression, Room::PHRASE).judgments;
    let used: Vec<_> = judgments.into_iter().map(|judgment| judgment.rule).collect();
    assert_eq!((&*report.ty.unwrap().to_string(), &*used.join(" ")), (ty, rules));
}

#[track_caller]
fn assert_steps(source: &str, rules: &[&str], value: &str) {
    let report = accepted(report(Command::Step, source));
    let taken: Vec<_> =
        report.trace.unwrap().iter().skip(1).map(|line| line.rules.join(" ")).collect();
    assert_eq!(taken, rules);
    assert_eq!(report.value.unwrap().to_string(), value);
}

/// What is wrong with `class X extends P { … }`.
#[track_caller]
fn assert_class(members: &str, expected: &str) {
    assert_errors(&format!("class X extends P {{ {members} }} new A()"), expected);
}

#[test]
fn a_program_is_read_as_it_looks() {
    assert_value("new\u{a0}A(\u{feff}) // one\r\n /* two */ -- three", "new A()");
    assert_value("$ new X() $ class X extends A { X() { super(); } }", "new X()");
    assert_value("class Ñu extends A { $new Ñu()$ Ñu() { super(); } } // $", "new Ñu()");
    assert_value("(A) (Object) (new B());", "new B()");
    assert_value(
        "class X extends A { X() { super(); } A if(A newer) { return (newer).id((newer)); } } new X().if(new C())",
        "new C()",
    );
}

#[test]
fn each_class_reports_its_own_syntax_error() {
    assert_errors(
        "class X { } class Y extends A { A a } new A(",
        "unexpected-token unexpected-token unexpected-token",
    );
    assert_errors("new A() + ~ /*", "stray-character stray-character open-comment");
    assert_errors("$new A()", "open-dollar");
    assert_errors("$new A()$ new B()", "second-expression");
    assert_errors("new A() class X extends A { X() { super(); } }", "early-expression");
    assert_errors("", "no-expression");
    assert_class("X() { super(); } A a;", "member-order");
    assert_class("X() { super(); } X() { super(); }", "second-constructor");
}

#[test]
fn the_hierarchy_is_a_tree_under_object() {
    assert_errors("class X extends Y { X() { super(); } } new X().f", "unknown-class");
    assert_errors("class X extends X { X() { super(); } } new X().m()", "cyclic-inheritance");
    assert_errors(
        "class Z extends X {} class X extends Y {} class Y extends X {} new A()",
        "cyclic-inheritance",
    );
    assert_errors("class A extends Object { A() { super(); } } new A()", "duplicate-class");
    assert_errors("class Object extends A { Object() { super(); } } new A()", "object-declared");
}

#[test]
fn the_fields_dictate_the_constructor() {
    assert_class("B f; X(Object a, A b, B c) { super(a, b); this.f = c; }", "");
    assert_class("", "no-constructor");
    assert_class("Y(Object a, A b) { super(a, b); }", "constructor-name");
    assert_class("X(Object a) { super(a); }", "constructor-parameters");
    assert_class("X(Object a, B b) { super(a, b); }", "constructor-parameters");
    assert_class("X(Object a, A a) { super(a, a); }", "duplicate-parameter");
    assert_class("X(Object a, A b) { super(b, b); }", "constructor-super");
    assert_class("X(Object a, A b) { super(a, b); this.r = b; }", "constructor-assignments");
    assert_class("A f; X(Object a, A b, A c) { super(a, b); }", "constructor-assignments");
    assert_class(
        "A f; X(Object a, A b, A c) { super(a, b); this.f = b; }",
        "constructor-assignments",
    );
    assert_class("A f; A f; X() { super(); }", "duplicate-field");
    assert_class("A r; X() { super(); }", "shadowed-field");
    assert_class("Y f; X() { super(); }", "unknown-class");
}

#[test]
fn methods_are_checked_against_their_class_and_its_ancestors() {
    let assert_methods = |methods: &str, expected| {
        assert_errors(
            &format!("class X extends C {{ X() {{ super(); }} {methods} }} new A()"),
            expected,
        );
    };
    assert_methods("A id(A other) { return this; }", "");
    assert_methods("B id(A a) { return this; }", "override");
    assert_methods("A id(Object a) { return this; }", "override");
    assert_methods("A id() { return this; }", "override");
    assert_methods("A m() { return this; } A m(A a) { return a; }", "duplicate-method");
    assert_methods("A m(A a, A a) { return a; }", "duplicate-parameter");
    assert_methods("B m(A a) { return a; }", "mismatch");
    assert_methods("Y m(Z z) { return z.f; }", "unknown-class unknown-class");
}

#[test]
fn each_expression_has_its_rule() {
    assert_typing("new A().id(new C())", "A", "T-InvMet T-New T-New S-Trans S-Class S-Class");
    assert_typing("new P(new Object(), new A()).r", "A", "T-Atr T-New T-New T-New S-Refl S-Refl");
    assert_typing("(A) new B()", "A", "T-Cast-Ar T-New S-Class");
    assert_typing("(A) new A()", "A", "T-Cast-Ar T-New S-Refl");
    assert_typing("(B) new A()", "B", "T-Cast-Ab T-New S-Class");
    assert_typing("(P) new A()", "P", "T-Cast-Est T-New");
}

#[test]
fn independent_type_errors_are_all_reported() {
    assert_errors("new P(x, new Object()).me()", "no-method unbound-variable mismatch");
    assert_errors("new A(this).id().f", "arity arity no-field unbound-variable");
    assert_errors("(Y) new Z()", "unknown-class unknown-class");
    assert_errors("1", "no-naturals");
}

#[test]
fn subtyping_follows_extends() {
    let status = |source| report(Command::Subtype, source).status();
    assert_eq!(["C <: A", "A ≤ A", "P <= Object"].map(status), [Status::Ok; 3]);
    assert_eq!(["A <: C", "P <: A", "Y <: Y", "new A()"].map(status), [Status::Rejected; 4]);
}

#[test]
fn by_value_goes_from_left_to_right() {
    assert_steps("new C().me()", &["E-InvNew"], "new A()");
    assert_steps(
        "((A) new A()).id((A) new B())",
        &["E-InvMet E-CastNew", "E-InvMet-Args E-CastNew", "E-InvNew"],
        "new B()",
    );
    assert_steps(
        "(A) new P(new A().me(), new B()).r",
        &["E-Cast E-AccAtr E-New-Args E-InvNew", "E-Cast E-AtrNew", "E-CastNew"],
        "new B()",
    );
}

#[test]
fn by_name_evaluates_only_what_the_result_needs() {
    assert_steps("@strategy=name new A().id((A) new B())", &["E-InvNew", "E-CastNew"], "new B()");
    assert_steps("@strategy=name new P(new C().loop(), new B()).r", &["E-AtrNew"], "new B()");
    assert_steps(
        "@strategy=name (P) new P(new A().me(), new B())",
        &["E-CastNew", "E-New-Args E-InvNew"],
        "new P(new A(), new B())",
    );
    assert_errors("new P(new C().loop(), new B()).r", "loop");
}

#[test]
fn a_run_can_get_stuck() {
    assert_errors("(B) new A()", "failed-cast");
    assert_errors("(P) new A()", "stupid-cast failed-cast");
    assert_errors("@unchecked new A().f", "no-field stuck");
    assert_errors("@unchecked new P().l", "arity stuck");
    assert_value("@unchecked new A().id(new Object())", "new Object()");
}

#[test]
fn naturals_are_digits_only_where_numerals_are_written() {
    let value = |classes: &str, source| {
        accepted(report_with(classes, Command::Run, source)).value.unwrap().to_string()
    };
    assert_eq!(value(naturals(), "12.times(11)"), "132");
    assert_eq!(value(naturals(), "new Cero(2)"), "new Cero(2)");
    assert_eq!(value(naturals(), "new Cero(new Object())"), "new Cero(new Object())");
    let doubling = naturals().replace("new Nat(this)", "new Nat(new Nat(this))");
    assert_eq!(value(&doubling, "1"), "new Nat(new Nat(new Cero(new Object())))");
}
