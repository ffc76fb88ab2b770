use super::*;

#[track_caller]
fn assert_advises(text: &str, advice: &str) {
    let report = check(&program(text));
    let [only] = &report["diagnostics"].as_array().unwrap()[..] else { panic!("{text}: {report}") };
    assert!(only["hints"].to_string().contains(advice), "{text}: {only}");
}

#[test]
fn a_usual_mistake_gets_one_error_that_says_what_to_write() {
    assert_advises("var x : int x := 1 show not x = 0", "`not (x = 0)`");
    assert_advises("var s : Stack of int s := empty_stack", "`empty_stack()`");
    assert_advises("var p : pointer to int p := nil", "`null`");
    assert_advises("var m : array [3] of int show m(1)", "`m[i]`");
    assert_advises("var ps : array [3] of pointer to int *ps[1] := 4", "`*(a[i])`");
    assert_advises("for i := 1 to 2 do skip od show i", "only inside it");
    assert_advises("type Age = nat | var a : age skip", "`Age`");
    assert_advises("var x : int x <- 1", "`:=`");
}

#[test]
fn the_layout_says_which_block_lacks_its_closer() {
    let blamed =
        |source: &str| check(source)["diagnostics"][0]["labels"][0]["span"]["from"].clone();
    assert_eq!(blamed("run\nif true then\n if true then\n  skip\nfi\nend run"), 18);
    assert_eq!(blamed("run\nif true then\n if true then\n  skip\n fi\nend run"), 4);
}
