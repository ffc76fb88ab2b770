use super::*;

/// A rule, an expression that it accepts with its type, and one that it rejects with the error.
#[rustfmt::skip]
const RULES: &[(&str, &str, &str, &str, &str)] = &[
    ("T-Var", "a", "A", "b", "undefined-variable"),
    ("T-Assign", "a <- new B", "B", "a <- 1", "type-mismatch"),
    ("T-True", "true", "Bool", "i <- true", "type-mismatch"),
    ("T-False", "false", "Bool", "i <- false", "type-mismatch"),
    ("T-Int", "1", "Int", "a <- 1", "type-mismatch"),
    ("T-String", "\"s\"", "String", "i <- \"s\"", "type-mismatch"),
    ("T-New", "new SELF_TYPE", "SELF_TYPE_Main", "new Z", "undefined-class"),
    ("T-Dispatch", "(new D).set(1)", "D", "a.set(true)", "type-mismatch"),
    ("T-Dispatch", "copy()", "SELF_TYPE_Main", "a.set()", "wrong-arity"),
    ("T-Dispatch", "a.who()", "String", "a.what()", "undefined-method"),
    ("T-StaticDispatch", "(new D)@A.me()", "D", "a@B.who()", "type-mismatch"),
    ("T-StaticDispatch", "self@IO.in_int()", "Int", "self@SELF_TYPE.copy()", "misplaced-self-type"),
    ("T-If", "if true then new D else new C fi", "A", "if 1 then 2 else 3 fi", "type-mismatch"),
    ("T-If", "if true then self else new IO fi", "IO", "i <- if true then 1 else a fi", "type-mismatch"),
    ("T-If", "if true then self else copy() fi", "SELF_TYPE_Main", "if true then z else 1 fi", "undefined-variable"),
    ("T-Sequence", "{ 1; a; }", "A", "{ z; 1; }", "undefined-variable"),
    ("T-Let-Init", "let a : Object <- a in a", "Object", "let x : Int <- x in 1", "undefined-variable"),
    ("T-Let-Init", "let x : SELF_TYPE <- self in x", "SELF_TYPE_Main", "let x : SELF_TYPE <- new Main in x", "type-mismatch"),
    ("T-Let-No-Init", "let x : B in x", "B", "let self : Int in self + 1", "self-bound"),
    ("T-Case", "case a of x : D => x; y : B => y; esac", "B", "case a of x : A => 1; y : A => 2; esac", "repeated-branch"),
    ("T-Case", "case 1 of x : A => x; y : Int => y; esac", "Object", "case a of x : SELF_TYPE => x; esac", "misplaced-self-type"),
    ("T-Case", "case a of i : A => i; esac", "A", "case a of self : A => 1; esac", "self-bound"),
    ("T-Loop", "while false loop 1 pool", "Object", "while 0 loop 1 pool", "type-mismatch"),
    ("T-Isvoid", "isvoid 1", "Bool", "isvoid z", "undefined-variable"),
    ("T-Not", "not true", "Bool", "not 1", "type-mismatch"),
    ("T-Compare", "1 <= 2", "Bool", "\"a\" < 1", "type-mismatch"),
    ("T-Neg", "~1", "Int", "~true", "type-mismatch"),
    ("T-Arith", "(1 + 2) * (3 - (4 - 5))", "Int", "1 + a", "type-mismatch"),
    ("T-Equal", "a = self", "Bool", "new Object = 1", "incomparable"),
    ("T-Equal", "1 = 2", "Bool", "self <- self", "self-assigned"),
];

#[test]
fn each_rule_for_expressions_accepts_and_rejects() {
    for &(rule, good, ty, bad, error) in RULES {
        let report = report(Command::Check, &around(good));
        let body = &report["derivation"]["premises"][0]["premises"][2]["premises"][0];
        assert_eq!((errors_in(&report).as_str(), body["rule"].as_str()), ("", Some(rule)));
        assert_eq!(
            body["conclusion"],
            format!("O_Main[SELF_TYPE_Main/self], M, Main ⊢ {good} : {ty}")
        );
        assert_errors(&around(bad), &format!("{error}:1"));
    }
    assert!(rules_of("typing").all(|rule| RULES.iter().any(|row| row.0 == rule)));
}

#[track_caller]
fn assert_class(declarations: &str, error: &str) {
    let expected = if error.is_empty() { String::new() } else { format!("{error}:1") };
    assert_errors(&format!("{declarations}{}", around("1")), &expected);
}

#[test]
fn the_rules_for_features_accept_and_reject() {
    assert_class("class E { x : E <- self; y : Int <- z + y; z : Int; me : SELF_TYPE; };", "");
    assert_class("class E { x : Int <- true; };", "type-mismatch");
    assert_class("class E { x : Z; };", "undefined-class");
    assert_class("class E { x : Bool; x(x : Int) : Int { x }; };", "");
    assert_class("class E { f() : SELF_TYPE { new E }; };", "type-mismatch");
    assert_class("class E { f(x : SELF_TYPE) : Int { x }; };", "misplaced-self-type");
    assert_class("class E { f(x : Int, x : Bool) : Int { x }; };", "repeated-formal");
    assert_class("class E { f(self : Int) : Int { self }; };", "self-bound");
    assert_class("class E { self : Int; };", "self-bound");
}

#[test]
fn classes_form_a_tree_and_keep_what_they_inherit() {
    for name in ["Object", "IO", "Int", "String", "Bool", "SELF_TYPE"] {
        assert_class(&format!("class {name} {{}};"), "reserved-class");
    }
    for name in ["Int", "String", "Bool", "SELF_TYPE"] {
        assert_class(&format!("class E inherits {name} {{}};"), "sealed-parent");
    }
    assert_class("class E {}; class E {};", "repeated-class");
    assert_class(
        "class E inherits F {}; class F inherits E {}; class G inherits E {};",
        "inheritance-cycle",
    );
    assert_class("class E { x : Int; x : Int; };", "repeated-feature");
    assert_class("class E { f() : Int { 1 }; f() : Int { 2 }; };", "repeated-feature");
    assert_class("class E inherits D { n : Int; };", "inherited-attribute");
    assert_class("class E inherits D { who() : Object { 1 }; };", "override-mismatch");
    assert_class("class E inherits D { who(x : Int) : String { \"\" }; };", "override-mismatch");
    assert_class(
        "class E inherits D { set(m : Object) : SELF_TYPE { self }; };",
        "override-mismatch",
    );
}

#[test]
fn main_is_its_own_and_has_no_parameters() {
    assert_errors("class P { main() : Int { 1 }; };\nclass Main inherits P {};", "no-main:2");
    assert_errors("class Main { main(x : Int) : Int { x }; };", "main-with-formals:1");
    assert_errors("\nclass P { x : Int <- true; };", "type-mismatch:2 no-main:1");
}

#[test]
fn independent_errors_are_all_reported_and_none_cascades() {
    assert_errors(
        &around("{ z.f(1).g() + 1;\nnot 1;\nlet x : Z <- 1 in x.f(x) * x; }"),
        "undefined-variable:1 type-mismatch:2 undefined-class:3",
    );
    assert_class(
        "class E inherits Z { f() : A { { inherited <- g(); self; } }; };",
        "undefined-class",
    );
}

#[test]
fn a_failed_derivation_is_marked_where_it_breaks() {
    let method = &report(Command::Check, &around("{ 1; ~true; }"))["derivation"];
    let parts = &method["premises"][0]["premises"];
    let standings = [method, &parts[0], &parts[1], &parts[1]["premises"][0]]
        .map(|own| own["standing"].as_str());
    assert_eq!(standings, [Some("open"), None, Some("fails"), None]);
}

#[test]
fn a_place_picks_a_derivation() {
    let rule_at = |place: &str| {
        let options = Options { at: Some(place.to_owned()), ..options() };
        execute(Command::Check, &around("1 +\n  ~2"), &options)
            .map(|report| serde_json::to_value(report).unwrap()["derivation"]["rule"].clone())
            .ok()
    };
    let rules = ["2", "2:5", "3", "1:43", "99"].map(rule_at);
    let expected = [Some("T-Neg"), Some("T-Int"), Some("T-Class"), Some("T-Method"), None];
    assert_eq!(rules, expected.map(|rule| rule.map(Value::from)));
}
