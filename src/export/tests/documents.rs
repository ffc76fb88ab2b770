//! Whole documents. `cargo xtask exports` compiles the snapshots whose names end in a format's.

use super::*;
use crate::export::latex::symbols;

fn typing(term: Text, ty: &str) -> Text {
    Text::styled(Style::Meta, "Γ₁").plain(" ⊢ ").then(term).plain(" : ").and(Style::Type, ty)
}

/// Everything that a report can hold.
fn specimen() -> Report {
    let name = |name| Text::styled(Style::Variable, name);
    let empty = plain("[]").and(Style::Subscript, "_(Nat → Nat)");
    let meaning = name("año_2").plain(":").and(Style::Type, "Nat");
    let mut judgments = vec![
        Judgment {
            standing: Standing::Open,
            abbreviations: vec![Abbreviation {
                name: "Γ₁".to_owned(), meaning: meaning.clone()
            }],
            ..judgment("T-Cons", typing(name("año_2").plain(" :: ").then(empty.clone()), "?"), 1..4)
        },
        Judgment {
            conditions: vec![meaning.plain(" ∈ ").and(Style::Meta, "Γ₁")],
            ..judgment("T-Var", typing(name("año_2"), "Nat"), [])
        },
        Judgment {
            standing: Standing::Fails,
            note: Some("`Nat → Nat` is not `Nat`".to_owned()),
            ..judgment("β_my rule #1", typing(empty, "τ"), [])
        },
        judgment("Seven", plain("all"), 4..11),
    ];
    judgments.extend(["a", "b'", "x₁'", "σ", "ж", "f_g", "z"].map(|x| judgment("A", name(x), [])));

    let unknown = |name| Text::styled(Style::Meta, name);
    let inner = vec![
        line("", plain("{").then(unknown("t1")).plain(" ≐ ").and(Style::Type, "Nat}"), &[]),
        line("→", plain("∅"), &["Elim"]),
    ];
    let first = Text::styled(Style::Keyword, "π1").plain("(⟨").then(name("x")).plain(", 0⟩)");
    let long = Text::join(vec![first.clone(); 14], " + ");
    let effect = Some(Text::styled(Style::Constant, "ℓ1").plain(" ↦ 0"));
    let trace = vec![
        line("", first.clone(), &[]),
        Line { inner, ..line("⇝", first, &["W-App"]) },
        Line { effect, outer: 3, ..line("→", long, &["E-Plus1"; 6]) },
    ];
    let conclusion = Some(Text::styled(Style::Type, "Nat").plain(" <: ").and(Style::Type, "Int"));
    Report { trace: Some(trace), conclusion, ty: Some(plain("unused")), ..of_tree(judgments) }
}

/// Every symbol that LaTeX is taught, all of ASCII, every accent, and letters that it cannot set.
fn alphabet() -> Report {
    let spaced = |characters: Vec<char>| {
        let words: Vec<String> = characters.chunks(8).map(String::from_iter).collect();
        words.join(" ")
    };
    let (ascii, accents) = (spaced(('!'..='~').collect()), spaced(('À'..='ž').collect()));
    let signs: Vec<String> = symbols::all().map(String::from).collect();
    let trace = vec![
        line("", plain(&signs.join(" ")), &[&ascii]),
        line("↠", Text::styled(Style::Variable, &ascii), &["-- // /* 1. ``?`", "= a - b"]),
        line("↝", Text::styled(Style::Variable, &accents), &["Señal, ¿qué?"]),
        line("=", Text::styled(Style::Type, "λόγος Ñandú имя 名 e\u{301} \u{0}\n x'₁'₂"), &[]),
    ];
    Report { trace: Some(trace), ..blank() }
}

#[test]
fn a_report_with_everything_is_written_in_each_format() {
    let report = specimen();
    insta::assert_snapshot!("specimen_text", report.render(Format::Text));
    insta::assert_snapshot!("specimen_latex", report.render(Format::Latex));
    insta::assert_snapshot!("specimen_typst", report.render(Format::Typst));
    insta::assert_snapshot!("specimen_svg", report.render(Format::Svg));
}

#[test]
fn every_character_is_spelt() {
    insta::assert_snapshot!("alphabet_latex", alphabet().render(Format::Latex));
    insta::assert_snapshot!("alphabet_typst", alphabet().render(Format::Typst));
}

#[test]
fn the_conclusion_takes_the_place_of_the_type() {
    let typed = Report { ty: Some(plain("Nat")), ..blank() };
    assert_eq!(typed.render(Format::Text), "Type: Nat\n");
    let concluded = Report { conclusion: Some(plain("∅ ▷ 0 : Nat")), ..typed };
    assert_eq!(concluded.render(Format::Text), "∅ ▷ 0 : Nat\n");
}

#[test]
fn the_words_of_a_document_are_in_the_readers_language() {
    let report = Report { locale: Locale::Es, ..specimen() };
    for format in PAPER_FORMATS {
        let document = report.render(format);
        assert!(document.contains("barra discontinua") && !document.contains("Copy"), "{format:?}");
    }
}

#[test]
fn a_long_rule_is_folded_into_five_premises() {
    let arities = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];
    for count in 1..=10 {
        let latex = pasteable(&of_tree(fan(count, "")), Format::Latex);
        let mut stack = 0;
        for command in latex.split('\\') {
            let arity = arities.iter().position(|arity| command.starts_with(arity));
            stack = stack + usize::from(command.starts_with("AxiomC")) - arity.unwrap_or(0);
        }
        assert_eq!((stack, latex.matches(r"\AxiomC").count()), (1, count), "{latex}");
        assert_eq!(latex.contains(r"\noLine"), count > 5);
    }
}
