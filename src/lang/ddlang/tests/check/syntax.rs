use super::*;

/// The first message, and its hint.
#[track_caller]
fn assert_says(source: &str, message: &str, hint: &str) {
    let report = check(source);
    assert_eq!(
        (&report["status"], &report["diagnostics"][0]["message"]),
        (&"rejected".into(), &message.into())
    );
    assert!(report["diagnostics"][0]["hints"].to_string().contains(hint), "{report}");
}

#[test]
fn a_mistake_is_not_a_spelling() {
    assert_says("run x = 1 end run", "expected `:=` after `x`, but found `=`", "compares");
    assert_says("run i++ end run", "expected `:=` after `i`, but found `+`", "i + 1");
    assert_says("run x, y := y, x end run", "expected `:=` after `x`, but found `,`", "one target");
    assert_says("run x : int end run", "expected `:=` after `x`, but found `:`", "`var`");
    assert_says(
        "run x := i-- \nend run",
        "expected an expression after `-`, but found `end run`",
        "",
    );
    assert_says(
        "run if x := 1 then skip fi end run",
        "expected `then` after `x`, but found `:=`",
        "To compare",
    );
    assert_says(
        "run if b then else skip fi end run",
        "expected a statement, but found `else`",
        "`skip`",
    );
    assert_says("run while b do skip fi end run", "expected `od`, but found `fi`", "");
    assert_says(
        "run while b do skip do end run",
        "expected an expression after `do`, but found `end run`",
        "`od`",
    );
    assert_says(
        "run if a then skip else\nif b then skip fi end run",
        "expected `fi`, but found `end run`",
        "",
    );
    assert_says("run show 1 < 2 < 3 end run", "comparisons cannot be chained", "&&");
    assert_says(
        "run var a : array of int end run",
        "expected `[` after `array`, but found `of`",
        "1..n",
    );
    assert_says("fun f () ret r int", "expected `:` after `r`, but found `int`", "x : int");
    assert_says("fun f () skip end fun", "expected `ret` after `)`, but found `skip`", "`proc`");
    assert_says(
        "fun f () ret r : int return 1 end fun",
        "expected a statement, but found `return`",
        "assign",
    );
    assert_says(
        "fun f (out x : int) ret r : int skip end fun",
        "expected the name of a parameter, but found `out`",
        "`proc`",
    );
    assert_says(
        "proc p (x : int) skip end proc",
        "expected `in`, `out` or `in/out`, but found `x`",
        "read",
    );
    assert_says("proc p () skip end fun", "expected `end proc`, but found `end fun`", "");
    assert_says("proc p () skip", "expected `end proc`, but the program ends", "");
    assert_says("x := 1", "expected a declaration, but found `x`", "`run`");
    assert_says("{ nothing }", "the program is empty", "run show");
}

#[test]
fn lexical_errors() {
    assert_codes("show 1 @@ 2", "stray-character");
    assert_codes("show 'ab'", "bad-character");
    assert_codes("show \"ab\n", "open-string");
    assert_codes("skip { a { b }", "open-comment");
    assert_codes("skip /* a", "open-comment");
    assert_codes("run skip end run | skip", "second-run");
}

#[test]
fn reading_carries_on_after_an_error() {
    let source = "proc p ()
          x = 1
          for i := 1 to do
            y := * 2
          od
          if x
            z := (1
          fi
          while x do skip
        end proc
        type t = tuple x int end tuple
        fun f () ret r : int r := end fun";
    assert_eq!(listed(&check(source), |own| own["line"].to_string()), "2 3 6 8 10 11 12");
}

#[test]
fn checking_carries_on_and_says_each_thing_once() {
    let source = "proc p (in x : int)
          y := 1
          y := y + true
          x := q(y)
        end proc
        fun f () ret r : int y := 1 end fun";
    let places =
        listed(&check(source), |own| format!("{}:{}", own["code"].as_str().unwrap(), own["line"]));
    assert_eq!(
        places,
        "undeclared:2 type-mismatch:3 read-only:4 undeclared:4 result-unwritten:6 undeclared:6"
    );
}

#[test]
fn messages() {
    let source = "type point = tuple x : int end tuple
proc p (in q : pointer to point, in t : Thing, out s : nat)
  var i : nat
  for i := 1 to 2 do s := s + q.x od
  s := t.size / 2.5
  s := 0.5 * head(1, 2)
end proc";
    let said = [Locale::En, Locale::Es].map(|locale| {
        let report =
            crate::execute(Command::Check, source, &Options { locale, ..options() }).unwrap();
        report
            .diagnostics
            .iter()
            .map(|own| format!("{}: {}\n", own.line, own.as_prose()))
            .collect::<String>()
    });
    insta::assert_snapshot!(said.join("\n"));
}
