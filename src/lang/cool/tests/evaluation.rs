use super::*;

/// A rule, an expression that needs it, and its value.
const RULES: &[(&str, &str, &str)] = &[
    ("E-Assign", "(i <- 4) + i", "8"),
    ("E-Var", "a", "void"),
    ("E-Self", "self", "Main#1"),
    ("E-True", "true", "true"),
    ("E-False", "false", "false"),
    ("E-Int", "7", "7"),
    ("E-String", "\"s\"", "\"s\""),
    ("E-New", "(new D).twin()", "D#3"),
    ("E-Dispatch", "(a <- new D).who()", "\"B\""),
    ("E-StaticDispatch", "(new D)@A.who()", "\"A\""),
    ("E-If-True", "if true then 1 else abort() fi", "1"),
    ("E-If-False", "if false then abort() else 2 fi", "2"),
    ("E-Sequence", "{ i <- 1; i <- i + 1; i; }", "2"),
    ("E-Let", "1 + (let i : Int <- 5 in i <- i + 1) + i", "7"),
    ("E-Case", "case new D of x : Object => 1; x : B => x.n() + 1; x : A => 3; esac", "2"),
    ("E-Loop-True", "{ while i < 3 loop i <- i + 1 pool; i; }", "3"),
    ("E-Loop-False", "while false loop abort() pool", "void"),
    ("E-IsVoid-True", "isvoid a", "true"),
    ("E-IsVoid-False", "isvoid i", "false"),
    ("E-Not", "not false", "true"),
    ("E-Comp", "(1 < 1) = (1 <= 1)", "false"),
    ("E-Neg", "~3", "-3"),
    ("E-Arith", "~7 / 2", "-3"),
    ("E-Equal", "new A = new A", "false"),
];

#[test]
fn each_rule_gives_its_value_when_run_and_when_stepped() {
    for &(rule, expression, value) in RULES {
        assert_value(expression, value);
        let stepped = report(Command::Step, &around(expression));
        assert_eq!(stepped["value"], value);
        assert_eq!(stepped["steps"], report(Command::Run, &around(expression))["steps"]);
        assert!(stepped["trace"].as_array().unwrap().iter().any(|step| step["rules"][0] == rule));
    }
    assert!(rules_of("evaluation").all(|rule| RULES.iter().any(|row| row.0 == rule)));
}

#[test]
fn integers_wrap_at_32_bits() {
    assert_value("2147483647 + 1", "-2147483648");
    assert_value("65536 * 65537", "65536");
    assert_value("(~2147483647 - 1) / ~1", "-2147483648");
    assert_value("~(~2147483647 - 1)", "-2147483648");
}

#[test]
fn values_compare_by_contents_even_as_objects() {
    let compare = |left, right| format!("let x : Object <- {left}, y : Object <- {right} in x = y");
    assert_value(&compare("1 + 1", "2"), "true");
    assert_value(&compare("\"a\".concat(\"b\")", "\"ab\""), "true");
    assert_value(&compare("true", "not false"), "true");
    assert_value(&compare("0", "false"), "false");
    assert_value(&compare("new String", "\"\""), "true");
    assert_value(&compare("a", "while false loop 0 pool"), "true");
}

#[test]
fn attributes_start_at_their_defaults_and_the_inherited_come_first() {
    let source = "class P inherits IO { a : Int <- b + peek(); b : Int <- 5; peek() : Int { 0 }; };
        class Main inherits P { s : String; c : Int <- a + b + 1; peek() : Int { c + 10 };
                                main() : Int { a * 100 + c + s.length() }; };";
    assert_eq!(report(Command::Run, source)["value"], "1016");
}

#[test]
fn the_basic_methods_work_on_every_class() {
    assert_value(
        "1.type_name().concat(\"\".type_name()).concat(true.copy().type_name())",
        "\"IntStringBool\"",
    );
    assert_value("{ a <- (new B).set(4); a.copy().set(5).n() * 10 + a.copy().n(); }", "54");
    assert_value("\"abc\".substr(1, 2)", "\"bc\"");
    assert_value("\"abc\".substr(3, 0)", "\"\"");
    assert_value("\"ñ\".length()", "2");
}

fn output_given(input: &str, expression: &str) -> Value {
    let options = Options { input: input.to_owned(), ..options() };
    report_with(Command::Run, &around(expression), &options)["output"].clone()
}

#[test]
fn arguments_come_before_the_receiver_and_the_check_for_void() {
    assert_eq!(output_given("", "out_int(1).out_int({ out_int(2); 3; })"), "213");
    assert_eq!(output_given("", "a.set({ out_int(1); 1; })"), "1");
}

#[test]
fn input_is_read_a_line_at_a_time() {
    let numbers = "while i < 8 loop { i <- i + 1; out_int(in_int()); out_string(\" \"); } pool";
    let input = " \t-12 34\n+5x\nx5\n\n99999999999\n-99999999999\n7";
    assert_eq!(output_given(input, numbers), "-12 5 0 0 2147483647 -2147483648 7 0 ");
    let lines = "while i < 3 loop { i <- i + 1; out_string(in_string().concat(\"|\")); } pool";
    assert_eq!(output_given(" a b\r\nc", lines), " a b|c||");
}

#[test]
fn each_error_has_its_line_and_keeps_the_output() {
    for (expression, code) in [
        ("abort()", "abort"),
        ("a.who()", "dispatch-on-void"),
        ("a@A.who()", "dispatch-on-void"),
        ("case a of x : A => 1; esac", "case-on-void"),
        ("case new C of x : B => 1; esac", "no-branch"),
        ("1 / i", "division-by-zero"),
        ("\"abc\".substr(2, 2)", "substring-range"),
        ("\"abc\".substr(~1, 1)", "substring-range"),
        ("\"abc\".substr(1, ~1)", "substring-range"),
    ] {
        for command in [Command::Run, Command::Step] {
            let report = report(command, &around(&format!("{{ out_int(1);\n{expression}; }}")));
            assert_eq!(errors_in(&report), format!("{code}:2"));
            assert_eq!([&report["status"], &report["output"]], ["failed", "1"]);
        }
    }
}

#[test]
fn an_error_has_the_call_stack() {
    let source =
        "class P { x : Int <- f();\nf() : Int { 1 / 0 }; };\nclass Main { main() : P { new P }; };";
    let report = execute(Command::Run, source, &options()).unwrap();
    let calls = report.diagnostics[0].stack.iter().map(|call| (call.name.as_str(), call.line));
    assert_eq!(calls.collect::<Vec<_>>(), [("P.f", 2), ("P.x <- …", 1), ("Main.main", 3)]);
}

#[test]
fn streamed_output_is_sent_and_not_repeated() {
    let (source, mut output) = (around("out_string(\"?\").out_int(in_int())"), Vec::new());
    let files = [("a.cl", source.as_str())];
    let streams = crate::Streams::default().input(&b"4\n"[..]).output(&mut output);
    let report = crate::execute_files(Command::Run, &files, &options(), streams);
    assert_eq!(
        (output, report.unwrap().render(crate::Format::Text)),
        (b"?4".to_vec(), String::new())
    );
}
