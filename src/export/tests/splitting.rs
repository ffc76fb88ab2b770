//! Whatever its shape, a derivation is cut into trees that fit, and nothing is lost or overlaps.

use super::*;
use crate::export::medium::{Medium, PAPER, TERMINAL};
use crate::export::split::split;
use crate::export::tree::{Ink, Mark};

fn chain(length: usize, conclusion: &str) -> Vec<Judgment> {
    let link = |id| judgment("R", plain(conclusion), Some(id + 1).filter(|&next| next < length));
    (0..length).map(link).collect()
}

fn bushy(size: usize) -> Vec<Judgment> {
    let premises = |id: usize| (3 * id + 1..3 * id + 4).filter(move |&premise| premise < size);
    let conclusion = |id: usize| plain(&"word ".repeat(1 + id * 7 % 11));
    (0..size).map(|id| judgment("T-Rule", conclusion(id), premises(id))).collect()
}

fn shapes() -> Vec<Vec<Judgment>> {
    let mut guarded = fan(4, "premise");
    guarded[0].conditions = vec![plain(&"condition ".repeat(20)); 3];
    let (long, unbroken) = (chain(30, &"word ".repeat(100)), chain(2, &"x".repeat(400)));
    vec![chain(300, "link"), long, unbroken, fan(300, "field"), bushy(200), guarded]
}

/// Left, right, bottom and top.
fn extent(Mark { x, y, ink }: &Mark, medium: &Medium) -> [usize; 4] {
    match ink {
        Ink::Line(line) => [*x, x + medium.measure(line), *y, y + medium.line],
        Ink::Bar(bar, length) => [*x, x + length + bar.label(medium), *y, y + medium.bar],
    }
}

#[test]
fn every_part_fits_and_every_judgment_is_drawn_once() {
    for medium in [&TERMINAL, &PAPER] {
        for judgments in shapes() {
            let (count, mut bars) = (judgments.len(), 0);
            for tree in split(&derivation(judgments), medium).trees {
                let marks = tree.marks(medium);
                bars += marks.iter().filter(|mark| matches!(mark.ink, Ink::Bar(..))).count();
                let extents: Vec<_> = marks.iter().map(|mark| extent(mark, medium)).collect();
                for (index, a) in extents.iter().enumerate() {
                    assert!(a[1] <= medium.width && a[3] <= medium.height, "{a:?} of {count}");
                    let apart = |b: &[usize; 4]| {
                        a[1] <= b[0] || b[1] <= a[0] || a[3] <= b[2] || b[3] <= a[2]
                    };
                    assert!(extents[..index].iter().all(apart), "{a:?} of {count}");
                }
            }
            assert_eq!(bars, count);
        }
    }
}

#[test]
fn parts_are_named_in_reading_order() {
    let report = of_tree(fan(3, &"wide ".repeat(11)));
    insta::assert_snapshot!(report.render(Format::Text));
    assert!(report.render(Format::Latex).contains(r"\mathcal{D}_{2} ="));
    assert!(report.render(Format::Typst).contains("name: [𝒟#sub[2]]"));
}

#[test]
fn too_many_names_for_a_row_become_a_range() {
    assert!(of_tree(fan(40, "")).render(Format::Text).starts_with("D1 ⋯ D40\n──────── R\n"));
}

#[test]
fn a_leaf_of_a_syntax_tree_has_no_bar() {
    let tree = vec![judgment("", plain("succ"), [1]), judgment("", plain("00"), [])];
    assert_eq!(of_tree(tree).render(Format::Text), " 00\n────\nsucc\n");
}

#[test]
fn an_endless_derivation_is_cut_with_a_note() {
    let endless = Derivation::new(0, |id, _| Some(judgment("R", plain("again"), [id + 1])));
    let report = Report { derivation: Some(endless), ..blank() };
    assert!(report.render(Format::Text).contains('⋮'));
    for format in PAPER_FORMATS {
        assert!(report.render(format).contains("too large to draw whole"), "{format:?}");
    }
}

#[test]
fn a_trace_too_long_for_paper_says_what_is_left_out() {
    let step = line("→", plain(&"x ".repeat(1 << 17)), &["E-Last"]);
    let report = Report { trace: Some(vec![step; 7]), ..blank() };
    let document = report.render(Format::Svg);
    assert_eq!(document.matches("E-Last").count(), 4);
    assert!(document.contains("its end: 3."));
    assert_eq!(report.render(Format::Text).matches("E-Last").count(), 7);
}
