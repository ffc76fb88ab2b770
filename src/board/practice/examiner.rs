//! Comparing what a student writes with a judgment of a derivation.

use super::Feedback;
use crate::board::{Judgment, Locale, Style, Text, say};

/// Stands between a judgment's subject and its result.
pub const COLON: &str = " : ";

/// The methods that are given compare spellings, which will do for a language with one way to
/// write each thing.
pub trait Examiner {
    /// Whether `written` is the judgment, apart from its result. Gives the result, if one is written.
    fn subject(
        &self,
        judgment: &Judgment,
        written: &str,
        locale: Locale,
    ) -> Result<Option<String>, Feedback> {
        compare_subject(judgment, written, locale)
    }

    fn is_result(&self, judgment: &Judgment, written: &str) -> Result<bool, Feedback> {
        Ok(spelled_alike(&split(&judgment.conclusion).1.unwrap_or_default().to_string(), written))
    }
}

pub fn compare_subject(
    judgment: &Judgment,
    written: &str,
    locale: Locale,
) -> Result<Option<String>, Feedback> {
    let (subject, result) = split(&judgment.conclusion);
    let subject = subject.to_string();
    match written.rsplit_once(':').filter(|_| result.is_some()) {
        _ if spelled_alike(&subject, written) => Ok(None),
        Some((start, result)) if spelled_alike(&subject, start) => Ok(Some(result.to_owned())),
        _ => Err(Feedback::wrong(say!(
            locale,
            "That is not the premise that the rule asks for here.",
            "Esa no es la premisa que la regla pide aquí."
        ))),
    }
}

/// The same but for spaces, and for symbols that are spelt in ASCII.
fn spelled_alike(one: &str, other: &str) -> bool {
    const SPELLINGS: &[(&str, &str)] =
        &[("|-", "⊢"), ("|>", "⊢"), ("▷", "⊢"), ("->", "→"), ("\\", "λ"), ("*", "×"), ("∅", "")];
    let plain = |text: &str| {
        let text =
            SPELLINGS.iter().fold(text.to_owned(), |text, (old, new)| text.replace(old, new));
        text.split_whitespace().collect::<String>().trim_start_matches('⊢').to_owned()
    };
    plain(one) == plain(other)
}

/// The subject and the result, which a judgment such as `σ <: τ` does not have.
pub fn split(conclusion: &Text) -> (Text, Option<Text>) {
    let pieces = &conclusion.0;
    let Some((at, (before, after))) = pieces
        .iter()
        .enumerate()
        .rev()
        .find_map(|(at, piece)| Some((at, piece.text.rsplit_once(COLON)?)))
    else {
        return (conclusion.clone(), None);
    };
    (
        Text(pieces[..at].to_vec()).plain(before),
        Some(Text::styled(Style::Plain, after).then(Text(pieces[at + 1..].to_vec()))),
    )
}
