use super::*;
use crate::Format;
use crate::board::*;
use crate::export::page::Exported;
use crate::lang::Language;
use crate::session::{Destination, Session, Snapshot};

const RUN: &str = "evaluation";

fn open(source: &str) -> Session {
    Session::open(source, &options()).unwrap()
}

fn at(session: &mut Session, step: u64) -> Snapshot {
    assert!(session.seek(RUN, step, || true).unwrap().arrived);
    session.snapshot(RUN, Room::VERDICT).unwrap()
}

fn pursue(session: &mut Session, destination: Destination) -> Snapshot {
    while !session.pursue(RUN, destination, || false).unwrap().arrived {}
    session.snapshot(RUN, Room::VERDICT).unwrap()
}

/// What was read stands in brackets.
fn console(snapshot: &Snapshot) -> String {
    let passages = snapshot.console.iter().flat_map(|console| &console.passages);
    passages
        .map(|own| if own.input { format!("[{}]", own.text.trim()) } else { own.text.clone() })
        .collect()
}

fn judgments(snapshot: &Snapshot) -> Vec<String> {
    let judgments = snapshot.derivation.iter().flat_map(|excerpt| &excerpt.judgments);
    judgments.map(|own| format!("{} {}", own.rule, own.conclusion)).collect()
}

#[test]
fn back_rewinds_the_output_and_replays_the_input() {
    let mut session = open(&around("{ out_string(\"?\"); out_int(in_int() * 2); in_string(); }"));
    let waiting = at(&mut session, u64::MAX);
    assert!(waiting.console.as_ref().unwrap().waiting && waiting.outcome.is_none());
    session.give_input(RUN, Some("21"));
    assert_eq!(console(&at(&mut session, u64::MAX)), "?[21]42");
    let earlier = at(&mut session, waiting.line.step);
    assert_eq!((console(&earlier).as_str(), earlier.console.unwrap().unread), ("?", 1));
    assert_eq!(console(&at(&mut session, 0)), "");
    session.give_input(RUN, None);
    let last = at(&mut session, u64::MAX);
    assert_eq!((console(&last).as_str(), last.outcome.unwrap().status), ("?[21]42", Status::Ok));
    session.restart(RUN);
    assert_eq!(console(&at(&mut session, u64::MAX)), "?");
}

#[test]
fn a_call_can_be_stepped_over_and_out_of_and_a_line_run_to() {
    let mut session = open(
        "class Main { down(n : Int) : Int { if n = 0 then
           0
           else down(n - 1) + 1 fi };
         main() : Int { down(2000) }; };",
    );
    assert_eq!(at(&mut session, 4).line.term.to_string(), "self ⇓ Main#1");
    assert_eq!(
        pursue(&mut session, Destination::Depth(1)).line.term.to_string(),
        "down(2000) ⇓ 2000"
    );
    at(&mut session, 0);
    let bottom = pursue(&mut session, Destination::Line(2));
    assert_eq!((bottom.depth, bottom.panels[2].omitted), (Some(2002), 1990));
    assert_eq!(bottom.panels[2].rows[1].key.to_string(), "Main.down(1)");
    assert_eq!(
        pursue(&mut session, Destination::Depth(2001)).line.term.to_string(),
        "down(n - 1) ⇓ 0"
    );
}

#[test]
fn the_store_is_drawn_with_what_the_step_touched() {
    let mut session = open(&around("let x : A <- new C in a <- x"));
    let last = at(&mut session, u64::MAX).line.step;
    let snapshot = at(&mut session, last - 2);
    let rows = snapshot.panels[1].rows.iter().map(|row| format!("{} {}", row.key, row.value));
    assert_eq!(rows.collect::<Vec<_>>(), ["x C#2", "a C#2", "i 0"]);
    let heap = snapshot.heap.unwrap();
    let field = &heap.objects[0].fields[0];
    assert_eq!((field.target, field.row.touch), (Some(2), Some(Touch::Written)));
    assert_eq!(heap.objects[1].title.to_string(), "C#2");
    assert!(
        heap.roots.iter().any(|root| (root.panel, root.row, root.target) == ("environment", 0, 2))
    );
}

#[test]
fn a_small_expression_has_its_whole_derivation() {
    let mut session = open(&around("let x : Int in while x < 1 loop x <- 1 pool"));
    let last = at(&mut session, u64::MAX).line.step;
    assert_eq!(
        judgments(&at(&mut session, last - 1))[..6],
        [
            "E-Let Main#1, S₁, E₁ ⊢ let x : Int in while x < 1 loop x <- 1 pool : void, S₃",
            "E-Loop-True Main#1, S₂, E₂ ⊢ while x < 1 loop x <- 1 pool : void, S₃",
            "E-Comp Main#1, S₂, E₂ ⊢ x < 1 : true, S₂",
            "E-Assign Main#1, S₂, E₂ ⊢ x <- 1 : 1, S₃",
            "E-Loop-False Main#1, S₃, E₂ ⊢ while x < 1 loop x <- 1 pool : void, S₃",
            "E-Var Main#1, S₂, E₂ ⊢ x : 0, S₂",
        ]
    );
    let mut session = open(&around("(new B).n()"));
    let last = at(&mut session, u64::MAX).line.step;
    assert_eq!(
        judgments(&at(&mut session, last - 1)),
        [
            "E-Dispatch Main#1, S₁, E₁ ⊢ (new B).n() : 1, S₃",
            "E-New Main#1, S₁, E₁ ⊢ new B : B#2, S₃",
            "E-Var B#2, S₃, E₃ ⊢ n : 1, S₃",
            "E-Int B#2, S₂, E₂ ⊢ 1 : 1, S₂",
        ]
    );
}

#[test]
fn going_back_across_collections_gives_the_same_picture() {
    let source = "class Main { next : Main; link(m : Main) : Main { { next <- m; self; } };
        main() : Object { while true loop { next <- (new Main).link(next); copy(); } pool }; };";
    let (mut direct, mut returning) = (open(source), open(source));
    at(&mut returning, 900_000);
    for step in [500_001, 500_000, 77] {
        let pictures = [&mut direct, &mut returning].map(|session| at(session, step));
        assert!(pictures[0].heap.as_ref().unwrap().objects.len() <= DRAWN_OBJECTS);
        let [one, other] =
            pictures.map(|own| serde_json::json!([own.line, own.heap, own.derivation]));
        assert_eq!(one, other);
    }
}

#[test]
fn a_selection_has_its_judgment_and_its_type() {
    let source = around("1 + a.n()");
    let (mut session, from) = (open(&source), source.find("a.n()").unwrap() as u32);
    let id = session.judgment_at("typing", Span { from, to: from + 3 });
    let picked = &session.excerpt("typing", id, Room::VERDICT).unwrap().judgments[0];
    assert_eq!(picked.conclusion.to_string(), "O₁, M, Main ⊢ a.n() : Int");
    assert_eq!(session.hover(from).unwrap().text.to_string(), "a : A");
    assert!(session.names_in_scope(from).iter().any(|own| own.name == "out_int"));
    assert!(session.sections("classes", Room::WHOLE)[2].text.to_string().contains("B.who ▷ A.who"));
}

#[test]
fn every_example_does_what_it_says_and_every_step_can_be_shown() {
    let examples = crate::lang::cool::Cool.describe(Locale::En).examples;
    let outcomes = examples.iter().map(|example| {
        let mut session = open(example.source);
        let analysis = session.analysis(Room::VERDICT);
        assert!(
            analysis.views.iter().any(|own| own.id == example.view && own.unavailable.is_none())
        );
        if analysis.status == Status::Ok {
            session.give_input(RUN, Some("50\n37"));
            for step in 1..=at(&mut session, u64::MAX).line.step {
                let rule = &at(&mut session, step).derivation.unwrap().judgments[0].rule;
                assert!(analysis.rules.iter().any(|card| card.name == *rule));
            }
            assert!(session.export(RUN, Exported::Tree, Format::Latex).unwrap().contains("vdash"));
        }
        let options = Options { input: "50\n37".to_owned(), ..options() };
        let report = report_with(Command::Run, example.source, &options);
        format!("{}{}", report["output"].as_str().unwrap_or_default(), errors_in(&report))
    });
    assert_eq!(
        outcomes.collect::<Vec<_>>(),
        [
            "Hello, world!\n",
            "120\n",
            "Your guess (0 gives up): Lower.\nYour guess (0 gives up): Right!\n",
            "square\nshape\n25\n",
            "3",
            "2 3 5 8 \n",
            "type-mismatch:8",
            "Counting\ndispatch-on-void:5",
        ]
    );
}
