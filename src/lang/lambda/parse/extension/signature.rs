//! The `type`, `terms` and `values` lines.

use super::{Reader, bytes};
use crate::lang::lambda::extension::{Declared, Flaw, Grammar, Sort, is_type_letter, sort_of};
use crate::lang::lambda::parse::answers::read;
use crate::lang::lambda::parse::scan::Token;
use crate::lang::lambda::parse::{Parsed, Rule, SyntaxError, types};
use crate::lang::lambda::syntax::*;
use std::rc::Rc;

const MOST_PARTS: usize = 16;
const LONGEST_NAME: usize = 60;

/// The groups of tokens between the commas of a bracket that `tokens` starts with, and what follows it.
fn listed<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<(Vec<&'t [Token<'a>]>, &'t [Token<'a>])> {
    let Some(first) = tokens.first() else { return Some((Vec::new(), tokens)) };
    let end = tokens
        .iter()
        .position(|token| [")", "}"].contains(&token.word))
        .filter(|_| ["(", "{"].contains(&first.word))?;
    let groups: Vec<_> = tokens[1..end].split(|token| token.word == ",").collect();
    (groups.len() <= MOST_PARTS).then_some((groups, &tokens[end + 1..]))
}

fn are_type_letters(groups: &[&[Token]]) -> bool {
    groups.iter().all(|group| matches!(group, [letter] if is_type_letter(letter.word)))
}

fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
        && word.len() <= LONGEST_NAME
        && !["λ", "μ"].contains(&word)
        && sort_of(word).is_none()
}

/// The name, the number of subscripts and each part's number of binders, in `C_σ(M, x.N)`.
fn construct<'a>(tokens: &[Token<'a>]) -> Option<(&'a str, usize, Vec<usize>)> {
    let (word, mut rest) = (tokens[0].word, &tokens[1..]);
    let (name, subscripts) = match word.rsplit_once('_') {
        Some((name, "")) => {
            let letters;
            (letters, rest) = listed(rest).filter(|(letters, _)| are_type_letters(letters))?;
            (name, letters.len())
        }
        Some((name, letter)) if is_type_letter(letter) => (name, 1),
        _ => (word, 0),
    };
    let (parts, _) = listed(rest).filter(|(_, after)| after.is_empty() && is_name(name))?;
    let binders = |part: &[Token]| {
        let (body, variables) = part.split_last()?;
        let is_binder = |pair: &[Token]| matches!(pair, [variable, dot] if dot.word == "." && is_name(variable.word));
        (sort_of(body.word).is_some() && variables.chunks(2).all(is_binder))
            .then_some(variables.len() / 2)
    };
    Some((name, subscripts, parts.into_iter().map(binders).collect::<Option<_>>()?))
}

impl Reader<'_> {
    pub(super) fn declare_type(&mut self, tokens: &[Token]) -> Parsed<()> {
        let name = tokens[0].word;
        let is_sound =
            |(letters, after): &(Vec<_>, &[Token])| after.is_empty() && are_type_letters(letters);
        let (parameters, _) = listed(&tokens[1..])
            .filter(is_sound)
            .filter(|_| is_name(name) && !name.contains('_') && !is_type_letter(name))
            .ok_or_else(|| self.flaw(Flaw::Malformed("type Option(σ)"), tokens))?;
        let vocabulary = Rc::make_mut(&mut self.vocabulary);
        if types::built_in(name).is_some()
            || vocabulary.types.insert(name.to_owned(), parameters.len()).is_some()
        {
            return Err(SyntaxError::Repeated {
                name: name.to_owned(),
                span: self.span(&tokens[..1]),
            });
        }
        // It may be a word that the grammar knows, such as `AB`.
        vocabulary.taken.insert(name.to_owned());
        self.extensions.types.push((name.into(), parameters.len()));
        self.note(Grammar::Types, tokens);
        Ok(())
    }

    pub(super) fn declare_term(&mut self, tokens: &[Token]) -> Parsed<()> {
        let malformed =
            || self.flaw(Flaw::Malformed("terms None_σ | Some(M) | match(M, N, x.O)"), tokens);
        let (name, subscripts, binders) = construct(tokens).ok_or_else(malformed)?;
        if self.vocabulary.constructs.contains_key(name) {
            return Err(SyntaxError::Repeated {
                name: name.to_owned(),
                span: self.span(&tokens[..1]),
            });
        }
        let construct = Construct::new(self.extensions.constructs.len(), name, subscripts, binders);
        Rc::make_mut(&mut self.vocabulary).constructs.insert(name.to_owned(), construct.clone());
        self.extensions.constructs.push(Declared {
            construct,
            typing: None,
            reductions: Vec::new(),
        });
        self.declared_at.push((self.span(tokens), false));
        self.note(Grammar::Terms, tokens);
        Ok(())
    }

    pub(super) fn declare_value(&mut self, tokens: &[Token]) -> Parsed<()> {
        let pattern = read(
            Rule::lone_term,
            self.text.slice(bytes(tokens)),
            &self.names,
            &self.vocabulary,
            |builder, whole| builder.terms_in(&whole).pop().ok_or(SyntaxError::Empty),
        )?;
        let (construct, _) = self.pattern(&pattern)?;
        construct.values.borrow_mut().push(pattern.parts().iter().map(shape).collect());
        self.note(Grammar::Values, tokens);
        Ok(())
    }

    fn note(&mut self, grammar: Grammar, tokens: &[Token]) {
        let written = self.text.text()[bytes(tokens)].to_owned();
        self.extensions.grammar.push((grammar, written));
    }
}

fn shape(pattern: &Term) -> Shape {
    let parts = || pattern.parts().iter().map(shape).collect();
    match pattern.form() {
        Form::Var(name) if sort_of(name.text()) == Some(Sort::Value) => Shape::Value,
        Form::Var(_) => Shape::Any,
        Form::Declared(instance) => Shape::Declared(instance.construct.id, parts()),
        form => Shape::BuiltIn(form.clone(), parts()),
    }
}
