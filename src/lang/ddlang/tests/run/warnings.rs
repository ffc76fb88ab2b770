use super::*;

const NODE: &str = "type node = tuple next : pointer of node end tuple";

#[track_caller]
fn assert_warns(text: &str, code: &str, words: &str) -> Value {
    let warning = assert_says(text, "ok", code, words);
    assert_eq!((&warning["severity"], &warning["phase"]), (&"warning".into(), &"runtime".into()));
    warning
}

/// The text of the step that lost the block.
fn lost_by(text: &str) -> String {
    let span = &assert_warns(text, "leak", "allocated here")["labels"][0]["span"];
    let [from, to] = ["from", "to"].map(|end| span[end].as_u64().unwrap() as usize);
    program(text)[from..to].to_owned()
}

#[test]
fn a_leak_cites_its_allocation_and_the_step_that_lost_it() {
    assert_eq!(codes(&run(&program("var p : pointer of int\n alloc(p)\n p := null"))), "leak:2");
    assert_eq!(lost_by("var p : pointer of int; alloc(p); p := null"), "p := null");
    assert_eq!(
        lost_by(&format!("{NODE} | var p : pointer of node; alloc(p); alloc(p->next); free(p)")),
        "free(p)"
    );
    assert_eq!(lost_by("proc f() var p : pointer of int; alloc(p) end proc | f()"), "end proc");
    assert_eq!(
        lost_by(
            "proc f(in/out p : pointer of int) p := null end proc | var p : pointer of int; alloc(p); f(p)"
        ),
        "p := null"
    );
    assert_eq!(
        lost_by("fun f() ret p : pointer of int alloc(p) end fun | show f() == null"),
        "show f() == null"
    );
    assert_eq!(lost_by("if true then var p : pointer of int; alloc(p) fi; skip"), "skip");
}

#[test]
fn a_cycle_is_a_leak() {
    let text = format!("{NODE} | var p : pointer of node; alloc(p); p->next := p; p := null");
    assert_eq!(lost_by(&text), "p := null");
}

#[test]
fn what_is_still_in_reach_is_no_leak() {
    assert_shows(
        "fun f() ret p : pointer of int alloc(p); #p := 1 end fun |
         var a : array[1..900] of pointer of int; var l : List of pointer of int
         a[900] := f(); l := empty(); addl(f(), l); show #(head(l))",
        "1",
    );
}

#[test]
fn the_leaks_of_one_place_are_merged_and_none_is_missed_in_a_long_run() {
    let text = format!(
        "{NODE} | var kept, p : pointer of node; kept := null
         for i := 1 to 20000 do alloc(p); p->next := kept; kept := p
           alloc(p); p->next := p od"
    );
    assert_warns(&text, "leak", "19999 blocks");
    assert_eq!(codes(&run(&program(&text))), "leak:3");
}

#[test]
fn comparing_a_dangling_pointer_warns() {
    let text = "var p : pointer of int; alloc(p); free(p); for i := 1 to 3 do show null == p od";
    assert_warns(
        text,
        "dangling-comparison",
        "`p` is compared, but it points to a block that was freed (3 times)",
    );
    assert_eq!(shown(&run(&program(text))), "false; false; false");
}

#[test]
fn a_partly_filled_result_or_output_warns() {
    assert_warns(
        "fun f() ret a : array[2, 2] of int a[0, 0] := 1 end fun | show f()",
        "partly-filled",
        "`f` ends with `a[0, 1]` undefined",
    );
    assert_warns(
        "proc p(out x : int) if false then x := 1 fi end proc | var x : int; p(x)",
        "partly-filled",
        "`x` undefined",
    );
}

#[test]
fn a_warning_is_kept_when_the_run_then_fails() {
    let report = run(&program("var p : pointer of int; alloc(p); p := null\n show #p"));
    assert_eq!(
        (codes(&report).as_str(), report["status"].as_str()),
        ("leak:1 null-pointer:2", Some("failed"))
    );
}
