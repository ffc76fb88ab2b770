//! A phrase in TeX's math mode. No character reaches TeX unless it is known to be harmless.

use super::symbols::{self, Class};
use crate::export::medium::{self, EM};
use crate::export::phrase::{Face, Glyph, characters};

pub fn math(phrase: &[Glyph]) -> String {
    let mut out = String::new();
    let mut rest = phrase;
    while let Some(first) = rest.first() {
        let taken = if first.lowered {
            subscript(rest, &mut out)
        } else if is_text(first) {
            word(rest, &mut out)
        } else if let Some(operator) = spaced_operator(rest).filter(|_| !out.is_empty()) {
            out += &format!(" {} ", operator.concat());
            operator.len() + 2
        } else {
            sign(first.character, &mut out);
            1
        };
        rest = &rest[taken..];
    }
    out
}

/// The width of what [`math`] writes for a glyph.
pub fn advance(glyph: Glyph) -> usize {
    match glyph.character {
        ',' | ';' if glyph.face != Face::Prose => medium::advance(glyph) + EM / 6,
        known if known.is_ascii() || is_text(&glyph) || symbols::find(known).is_some() => {
            medium::advance(glyph)
        }
        _ => 4 * EM,
    }
}

/// Each of these writes the start of `phrase`, and says how many glyphs that was.
fn subscript(phrase: &[Glyph], out: &mut String) -> usize {
    let lowered = phrase.iter().take_while(|glyph| glyph.lowered);
    let raised: Vec<Glyph> = lowered.map(|&glyph| Glyph { lowered: false, ..glyph }).collect();
    *out += &format!("_{{{}}}", math(&raised));
    // A prime on either side of a subscript would be a double superscript.
    if phrase.get(raised.len()).is_some_and(|next| matches!(next.character, '′' | '\'')) {
        *out += "{}";
    }
    raised.len()
}

fn word(phrase: &[Glyph], out: &mut String) -> usize {
    let face = phrase[0].face;
    let belongs = |glyph: &&Glyph| glyph.face == face && !glyph.lowered && is_text(glyph);
    let length = phrase.iter().take_while(belongs).count();
    let word = characters(&phrase[..length]).replace('_', r"\_").replace("--", "-{}-{}");
    // Math mode has no accented letters.
    let command = match (face, word.is_ascii()) {
        (Face::Italic, true) if word.len() == 1 => None,
        (Face::Upright, _) if word.bytes().all(|byte| byte.is_ascii_digit()) => None,
        (Face::Italic, true) => Some("mathit"),
        (Face::Italic, false) => Some("textit"),
        (Face::Sans, true) => Some("mathsf"),
        (Face::Sans, false) => Some("textsf"),
        (Face::Upright | Face::Prose, _) => Some("textrm"),
    };
    append(out, &command.map_or(word.clone(), |command| format!("\\{command}{{{word}}}")));
    length
}

fn is_text(glyph: &Glyph) -> bool {
    let is_punctuation = || " .,:;!?()-/'¿¡".contains(glyph.character);
    glyph.character.is_ascii_alphanumeric()
        || glyph.character == '_'
        || symbols::is_accented(glyph.character)
        || glyph.face == Face::Prose && is_punctuation()
}

/// An operator between two spaces, such as ` → ` or ` := `, which TeX spaces by itself.
fn spaced_operator(phrase: &[Glyph]) -> Option<Vec<&'static str>> {
    let (_, rest) = phrase.split_first().filter(|(first, _)| first.character == ' ')?;
    let length = rest.iter().take(3).position(|glyph| glyph.character == ' ')?;
    let spell = |glyph: &Glyph| match symbols::find(glyph.character)? {
        _ if glyph.lowered => None,
        (Class::Relation, command) => Some(command),
        (Class::Binary, command) if length == 1 => Some(command),
        _ => None,
    };
    rest[..length].iter().map(spell).collect::<Option<_>>().filter(|_| length > 0)
}

fn sign(character: char, out: &mut String) {
    match symbols::find(character) {
        Some((Class::Ordinary, command)) => append(out, command),
        // In braces, an operator takes no more space than the phrase gave it.
        Some((_, command)) => *out += &format!("{{{command}}}"),
        None => *out += &format!(r"\mbox{{\scriptsize\ttfamily[U+{:04X}]}}", u32::from(character)),
    }
}

/// Keeps a letter from running into the name of the command before it.
fn append(out: &mut String, next: &str) {
    let is_letter = |character: char| character.is_ascii_alphabetic();
    if out.ends_with(is_letter) && next.starts_with(is_letter) {
        out.push(' ');
    }
    *out += next;
}
