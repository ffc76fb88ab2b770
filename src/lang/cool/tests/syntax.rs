use super::*;

#[test]
fn comments_nest_and_the_last_needs_no_line_break() {
    assert_value("(* a (* b *) -- c *) 1 -- (* d\n", "1");
    assert_value("1\u{a0}+\u{202f}\"\u{a0}\".length()", "3");
    assert_errors(&(around("1") + "-- the end"), "");
    assert_errors("class Main { main() : Int { 1 }; };\n(**(* *)\nx", "open-comment:3");
}

#[test]
fn keywords_take_any_case_but_booleans_start_small() {
    assert_value("IF tRUE tHEN NoT fALSE Else false fI", "true");
    assert_errors(&around("True"), "unexpected-token:1");
    assert_errors(&(around("let iffy : True in iffy") + "class True {};"), "");
}

#[test]
fn strings_have_four_escapes_and_a_longest_length() {
    assert_value(r#""\0\r\q\\\"""#, r#""0rq\\\"""#);
    assert_value("\"\\b\\t\\n\\f\\\n\\\r\n\"", r#""\b\t\n\f\n\n""#);
    assert_value(&format!("\"{}\".length()", "\\n".repeat(1024)), "1024");
    assert_errors(&around(&format!("\"{}\"", "x".repeat(1025))), "long-string:1");
    assert_errors(&around("\"a\0b\""), "null-in-string:1");
    assert_errors(&around("\"a\\\nb\n"), "open-string:2");
}

#[test]
fn integers_are_decimal_and_saturate() {
    assert_value("010", "10");
    assert_value("99999999999999999999999", "2147483647");
}

#[test]
fn let_and_assignment_extend_as_far_right_as_they_can() {
    assert_value("2 * let x : Int <- 1 in x + 10", "22");
    assert_value("{ 2 * i <- 1 + 10; i; }", "11");
    assert_value("let x : Int <- 1, x : Int <- x + 1, y : Int in x + y", "2");
}

#[test]
fn operators_have_their_precedence() {
    assert_value("not 1 = 2", "true");
    assert_value("true = not false", "true");
    assert_value("20 - 4 - 3 * 2 / 4", "15");
    assert_value("~1 + ~\"ab\".length()", "-3");
    assert_value("isvoid a = true", "true");
    assert_value("new B.who()", "\"B\"");
    assert_errors(&around("1 < 2 = true"), "chained-comparison:1");
}

#[test]
fn lexical_errors_come_before_syntax_errors() {
    let source =
        "class Main {\n f() : Int { 1 + };\n g() : Int { 1 > 2 };\n h() : Int { ' *) };\n};";
    assert_errors(
        source,
        "stray-character:3 stray-character:4 stray-comment-end:4 unexpected-token:2",
    );
}

#[test]
fn each_faulty_feature_and_heading_is_one_error() {
    let source = "class a {
        x : Int <- ;
        y : Int;
        f() : Int { case x of a : Int <- 1; b : Int <- 2; esac };
        g(x : Int,) : Int { { 1; 2 } };
        Z : Int;
    }
    class B { h() : Int { if 1 then 2 fi }; }";
    let lines = [1, 2, 4, 5, 6, 8].map(|line| format!("unexpected-token:{line}"));
    assert_errors(source, &lines.join(" "));
    assert_errors("class A { }\nclass B {", "unexpected-token:2 unexpected-token:2");
    assert_errors(" -- nothing", "empty-program:1");
}

#[test]
fn an_error_says_what_was_expected_in_both_languages() {
    let message = |locale| {
        let options = Options { locale, ..options() };
        report_with(Command::Check, &around("if true 1"), &options)["diagnostics"][0]["message"]
            .clone()
    };
    assert_eq!(message(crate::Locale::En), "expected `then` after the condition, but found `1`");
    assert_eq!(
        message(crate::Locale::Es),
        "se esperaba `then` después de la condición, pero hay `1`"
    );
}

#[test]
fn files_make_one_program_and_nothing_crosses_their_ends() {
    let places = |second: &str| {
        let files =
            [("a.cl", "class Main {\n main() : B { new B };\n};"), ("b.cl", second), ("c.cl", "")];
        let report = crate::execute_files(Command::Check, &files, &options(), Default::default());
        let places = report.unwrap().diagnostics.into_iter();
        places.map(|found| (found.file.unwrap(), found.line)).collect::<Vec<_>>()
    };
    assert_eq!(places("class B {};"), []);
    assert_eq!(places("-- ñ𝒟\nclass B { x : Int <- true; };"), [("b.cl".to_owned(), 2)]);
    assert_eq!(places("class B {}; (*"), [("b.cl".to_owned(), 1)]);
}

#[test]
fn no_damage_to_a_program_goes_unanswered() {
    let source = around(
        "let x : A <- new B in case x@A.set(~1) of y : B => while false loop (\"é\") pool; esac",
    );
    let places: Vec<_> = source.char_indices().take(170).map(|(at, _)| at).collect();
    for pair in places.windows(2) {
        for damaged in [&source[..pair[0]], &[&source[..pair[0]], &source[pair[1]..]].concat()] {
            let report = execute(Command::Check, damaged, &options()).unwrap();
            let is_worded = |found: &crate::board::Diagnostic| !found.message.contains("no_");
            assert!(report.ty.is_some() == report.diagnostics.is_empty(), "{damaged}");
            assert!(report.diagnostics.iter().all(is_worded));
        }
    }
}
