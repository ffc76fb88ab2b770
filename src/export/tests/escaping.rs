//! What a student wrote comes out as written, and is never read as markup.

use super::*;

fn written(text: Text, format: Format) -> String {
    let body = pasteable(&Report { conclusion: Some(text), ..blank() }, format);
    body.lines().nth(1).unwrap().trim().to_owned()
}

#[track_caller]
fn assert_written(text: Text, latex: &str, typst: &str) {
    assert_eq!(written(text.clone(), Format::Latex), format!("${latex}$"));
    assert_eq!(written(text, Format::Typst), typst);
}

fn name(name: &str) -> Text {
    Text::styled(Style::Variable, name)
}

#[test]
fn names_keep_their_spelling() {
    assert_written(name("is_zero"), r"\mathit{is\_zero}", r#"#var("is_zero")"#);
    assert_written(name("x''"), "x''", r#"#var("x")′′"#);
    assert_written(name("año"), r"\textit{año}", r#"#var("año")"#);
    assert_written(name("αx"), r"\alpha x", r#"#var("αx")"#);
    assert_written(name("x'₁'"), "x'_{1}{}'", r#"#var("x")′#sub[1]′"#);
}

#[test]
fn a_letter_that_pdflatex_lacks_is_given_by_its_code() {
    assert_written(name("ж"), r"\mbox{\scriptsize\ttfamily[U+0436]}", r#"#var("ж")"#);
}

#[test]
fn subscripts_lose_what_plain_text_needed() {
    let empty = |subscript| plain("[]").and(Style::Subscript, subscript);
    assert_written(empty("_Nat"), r"[]_{\mathsf{Nat}}", r#"\[\]#sub[#kw("Nat")]"#);
    assert_written(
        empty("_(σ → τ)"),
        r"[]_{\sigma \to \tau}",
        r#"\[\]#sub[#var("σ") → #var("τ")]"#,
    );
    assert_written(Text::styled(Style::Constant, "ℓ12"), r"\ell_{12}", "ℓ#sub[12]");
}

#[test]
fn operators_are_spaced_as_they_were_printed() {
    assert_written(plain("1:2 : 3 := 4"), "1{:}2 : 3 := 4", r"1:2 : 3 :\= 4");
}

#[test]
fn markup_is_text() {
    assert_written(plain(r"\{$#%&"), r"\backslash\{\$\#\%\&", r"\\{\$\#\%\&");
    assert_written(name("f").plain("(0)"), "f(0)", r#"#var("f")\(0)"#);
    let svg = of_tree(vec![judgment("<b>&", plain("<script>\u{0}"), [])]).render(Format::Svg);
    assert!(svg.contains(">&lt;b&gt;&amp;<") && svg.contains(">&lt;script&gt; <"), "{svg}");
}

#[test]
fn latex_knows_the_symbols_of_the_course() {
    let symbols = "λ μ → ▷ ⊢ ∅ ℓ ↦ ⟨ ⟩ π × ⇝ :: ≐ ≟ <: ← := ∈ ∉ ≠ Γ Σ σ τ ρ ς ⊕ ∪ ⊔ ⊓ ↠ ↝ ✗ … ⋮ ₀₉";
    let latex = pasteable(&Report { conclusion: Some(plain(symbols)), ..blank() }, Format::Latex);
    assert!(latex.is_ascii() && !latex.contains("U+"), "{latex}");
}
