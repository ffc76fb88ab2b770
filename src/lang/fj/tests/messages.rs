//! What a student reads, in both languages.

use super::*;
use crate::Locale;

fn transcript(sources: &[&str], locale: Locale) -> String {
    let entry = |source: &&str| {
        let options = Options { locale, ..options("").0 };
        let report = crate::execute(Command::Run, source, &options).unwrap();
        let said = report
            .diagnostics
            .iter()
            .map(|error| format!("  {}:{} {}\n", error.line, error.column, error.as_prose()));
        format!("{source}\n{}\n", said.collect::<String>())
    };
    sources.iter().map(entry).collect()
}

const FAULTY: &[&str] = &[
    "class A { }",
    "public class A extends Object { private A a; }",
    "class A extends Object { A a\n A(a) { super(); } }",
    "class A extends Object { A() { super(new A()); } }",
    "class A extends Object { A() { super(); } m() { return this; } }",
    "class A extends Object { A() { super(); } A m() { this; } }",
    "class A extends Object { A() { super(); }\nclass B extends A { B() { super(); } } }",
    "new Object(new Object",
    "class A extends B { } class B extends A { } new C()",
    "class A extends Object { A a; A() { super(); } A m(Object o) { return o; } } a",
    "class A extends Object { A() { super(); } A m() { return this; } }\nclass B extends A { B() { super(); } B m() { return this.m; } }\n((Object) new B(3)).m()",
    "class A extends Object { A() { super(); } } (A) new Object()",
];

#[test]
fn english() {
    insta::assert_snapshot!(transcript(FAULTY, Locale::En));
}

#[test]
fn spanish() {
    insta::assert_snapshot!(transcript(FAULTY, Locale::Es));
}
