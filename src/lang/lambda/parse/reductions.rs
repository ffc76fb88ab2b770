//! A reduction as a student writes it: a program, then one claimed step a line.

use super::scan::{self, Token};
use super::{Judged, Parsed, SyntaxError, Written, answer, extension, store};
use crate::board::limits::{self, Limit};
use crate::board::{Respelled, Source, Span};
use std::ops::Range;

const ARROWS: &[&str] = &["→", "⟶", "->", "=>", "⇒"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arrow {
    /// `=`: the same term, written another way.
    Same,
    /// `→`
    One,
    /// `↠`
    Many,
}

/// A claimed step, cut into its pieces but not yet parsed: a fault on a later line must not hide
/// a wrong step on this one.
pub struct Claim {
    pub arrow: Arrow,
    pub span: Span,
    pub rules: Vec<(String, Span)>,
    term: Respelled,
    /// What follows the rules, where the board's own traces show the cell that changed.
    effect: Option<Respelled>,
}

impl Claim {
    pub fn read(&self, program: &Judged) -> Parsed<Written> {
        let mut written = answer(self.term.clone(), program)?;
        if let Some(effect) = &self.effect {
            written.cells.extend(store(effect.clone(), program)?);
        }
        Ok(written)
    }
}

/// The program, and the claims after it. With `has_program` false the text is all claims, and the
/// first needs no arrow.
pub fn reduction(source: &Source, has_program: bool) -> Parsed<(Source, Vec<Claim>)> {
    // `-->` would start a comment, and its line would pass unread.
    let lines = source.text().split_inclusive('\n');
    let lines = lines.map(|line| {
        if line.trim_start().starts_with("-->") {
            line.replacen("-->", "-> ", 1)
        } else {
            line.to_owned()
        }
    });
    let text = scan::respell(&Source::new(&lines.collect::<String>()))?;
    let tokens = scan::spaced_tokens(text.text());
    let after_extensions = extension::blocks(&tokens).last().map_or(0, |block| block.end);
    let named = tokens[..after_extensions].windows(2).filter(|pair| pair[0].word == "rule");
    let declared: Vec<&str> = named.map(|pair| pair[1].word).collect();
    let mut starts: Vec<usize> = Vec::new();
    for (index, token) in tokens.iter().enumerate().skip(after_extensions) {
        let has_arrow =
            token.gap.contains('\n') && (ARROWS.contains(&token.word) || token.word == "↠");
        let is_restated = token.word == "="
            && (token.gap.ends_with('\n') || (token.gap.contains('\n') && !starts.is_empty()));
        // The board's own traces end with the value, after an empty line.
        let is_result = token.gap.ends_with("\n\n")
            && !starts.is_empty()
            && tokens[index..].iter().skip(1).all(|later| !later.gap.contains('\n'));
        if has_arrow || is_restated || is_result || (index == 0 && !has_program) {
            starts.push(index);
        }
    }
    if let Some(&excess) = starts.get(limits::CLAIMS) {
        return Err(SyntaxError::Limit(Limit::Claims, text.span(tokens[excess].bytes.clone())));
    }
    let end = starts.first().map_or(text.text().len(), |&first| tokens[first].bytes.start);
    let program = &source.text()[source.bytes(Span { from: 0, to: text.span(end..end).from })];
    let has_own_by = tokens[..starts.first().copied().unwrap_or(0)]
        .iter()
        .any(|token| ["by", "por"].contains(&token.word));
    let ends = starts.iter().skip(1).copied().chain([tokens.len()]);
    let claims = starts
        .iter()
        .zip(ends)
        .map(|(&start, end)| claim(&tokens[start..end], &text, start == 0, has_own_by, &declared));
    Ok((Source::new(program), claims.collect()))
}

fn claim(
    tokens: &[Token],
    text: &Respelled,
    is_first: bool,
    has_own_by: bool,
    declared: &[&str],
) -> Claim {
    let touching = |index: usize| {
        tokens.get(index).filter(|token| token.gap.is_empty()).map_or("", |token| token.word)
    };
    let (arrow, length) = match tokens[0].word {
        "↠" => (Arrow::Many, 1),
        "=" => (Arrow::Same, 1),
        word if !ARROWS.contains(&word) => (if is_first { Arrow::One } else { Arrow::Same }, 0),
        _ if [">", "*", "→"].contains(&touching(1)) => (Arrow::Many, 2),
        _ => (Arrow::One, 1),
    };
    let is_by = |index: usize| !has_own_by && ["by", "por"].contains(&tokens[index].word);
    let is_rule = |index: usize| {
        let is_declared = |token: &Token| {
            token.gap.ends_with("   ")
                && !token.gap.contains('\n')
                && declared.contains(&token.word)
        };
        tokens.get(index).is_some_and(|token| {
            (token.word == "E" && touching(index + 1) == "-") || is_declared(token)
        })
    };
    let starts_rules = |&index: &usize| {
        is_by(index)
            || is_rule(index)
            || (["(", "["].contains(&tokens[index].word) && is_rule(index + 1))
    };
    let rules = (length..tokens.len()).find(starts_rules).unwrap_or(tokens.len());
    let effect = (rules + 1..tokens.len())
        .find(|&index| ["↦", "↝"].contains(&tokens[index].word))
        .map_or(tokens.len(), |index| index - 1);

    let end = tokens[tokens.len() - 1].bytes.end;
    let start_of = |index: usize| tokens.get(index).map_or(end, |token| token.bytes.start);
    let mut names: Vec<Range<usize>> = Vec::new();
    for (index, token) in tokens.iter().enumerate().take(effect).skip(rules) {
        match names.last_mut() {
            _ if (index == rules && is_by(index))
                || [",", ";", "+", "(", ")", "[", "]", "and", "y", "."].contains(&token.word) => {}
            Some(last) if last.end == token.bytes.start => last.end = token.bytes.end,
            _ => names.push(token.bytes.clone()),
        }
    }
    let effect = text.slice(start_of(effect)..end);
    Claim {
        arrow,
        span: text.span(start_of(0)..tokens[rules.max(1) - 1].bytes.end),
        rules: names
            .into_iter()
            .map(|bytes| (text.text()[bytes.clone()].to_owned(), text.span(bytes)))
            .collect(),
        term: text.slice(start_of(length)..start_of(rules)),
        effect: Some(effect)
            .filter(|effect| effect.text().contains('↦') && !effect.text().contains('…')),
    }
}
