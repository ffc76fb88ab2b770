//! A `rule`: its premises and conclusion, and whether they make sense.

use super::{Reader, bytes};
use crate::board::Span;
use crate::lang::lambda::extension::*;
use crate::lang::lambda::parse::answers::read;
use crate::lang::lambda::parse::scan::Token;
use crate::lang::lambda::parse::{Pair, Parsed, Rule as Syntax, SyntaxError, child};
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::*;
use std::rc::Rc;

/// Matching a pattern recurses on it.
const MOST_NODES: usize = 200;
const LONGEST_NAME: usize = 60;
const TURNSTILES: &[&str] = &["⊢", "|-", "▷", "⊳", "|>"];

fn flawed<T>(flaw: Flaw, span: Span) -> Parsed<T> {
    Err(SyntaxError::Extension(flaw, span))
}

fn is_drawn_bar(token: &Token) -> bool {
    token.word.chars().all(|character| "─—_".contains(character)) && token.word != "_"
}

/// A bar of hyphens is a comment to the scanner, so it lies in the gap before the conclusion.
fn follows_bar(token: &Token) -> bool {
    token.gap.lines().any(|line| line.trim().starts_with("---"))
}

fn metavariable(term: &Term) -> Option<&Name> {
    if let Form::Var(name) = term.form() { sort_of(name.text()).map(|_| name) } else { None }
}

impl Reader<'_> {
    pub(super) fn rule(&mut self, item: &[Token]) -> Parsed<()> {
        let length = 1 + item.iter().skip(2).take_while(|token| token.gap.is_empty()).count();
        let named = item
            .get(1..=length)
            .filter(|named| !named[0].gap.contains('\n') && bytes(named).len() <= LONGEST_NAME);
        let named = named.ok_or_else(|| self.flaw(Flaw::Malformed("rule T-Some"), &item[..1]))?;
        let (name, body) =
            (self.text.text()[bytes(named)].trim_end_matches(':').to_owned(), &item[length + 1..]);

        let below = body
            .iter()
            .rposition(is_drawn_bar)
            .map(|bar| bar + 1)
            .or(body.iter().position(follows_bar))
            .unwrap_or(0);
        let (above, conclusion) =
            (&body[..body[..below].iter().position(is_drawn_bar).unwrap_or(below)], &body[below..]);
        let turnstiles = conclusion.iter().filter(|token| TURNSTILES.contains(&token.word)).count();
        self.note_typed(conclusion);
        if conclusion.is_empty() || turnstiles > 1 {
            return Err(self.flaw(Flaw::NoConclusion, named));
        } else if self.rule_names.contains(&name) {
            return Err(SyntaxError::Repeated { name, span: self.span(named) });
        }
        let premises: Vec<&[Token]> = above
            .chunk_by(|_, next| !next.gap.contains('\n') && !["Γ", "G"].contains(&next.word))
            .collect();
        let heading = Heading {
            rule: Rule::declared(&name),
            extension: self.title.clone(),
            position: self.rule_names.len(),
        };
        self.rule_names.push(name);
        if turnstiles == 1 {
            self.typing_rule(heading, &premises, conclusion)
        } else {
            self.reduction_rule(heading, &premises, conclusion)
        }
    }

    /// A faulty typing rule gets its own message, so its term is not also said to lack one.
    fn note_typed(&mut self, conclusion: &[Token]) {
        for pair in conclusion.windows(2).filter(|pair| TURNSTILES.contains(&pair[0].word)) {
            let is_about = |declared: &Declared| {
                pair[1]
                    .word
                    .strip_prefix(&declared.construct.name)
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with('_'))
            };
            if let Some(id) = self.extensions.constructs.iter().position(is_about) {
                self.declared_at[id].1 = true;
            }
        }
    }

    /// `Γ, x:σ ⊢ M : τ`
    fn judgment(&self, tokens: &[Token]) -> Parsed<Judgment> {
        let malformed = || self.flaw(Flaw::Malformed("Γ, x:σ ⊢ M : τ"), tokens);
        let start = tokens.iter().take_while(|token| ["Γ", "G", ","].contains(&token.word)).count();
        let end = tokens.len() - usize::from(tokens[tokens.len() - 1].word == ",");
        let piece = tokens
            .get(start..end)
            .filter(|piece| piece.iter().any(|token| TURNSTILES.contains(&token.word)))
            .ok_or_else(malformed)?;
        let judgment = read(
            Syntax::answer,
            self.text.slice(bytes(piece)),
            &self.names,
            &self.vocabulary,
            |builder, whole| {
                let assumptions =
                    child(&whole, Syntax::context).into_iter().flat_map(Pair::into_inner);
                let context = assumptions.filter_map(|pair| builder.binder(&pair)).collect();
                let ty = child(&whole, Syntax::answer_type)
                    .and_then(|written| builder.type_in(&written));
                Ok(builder.terms_in(&whole).pop().zip(ty).map(|(term, ty)| Judgment {
                    context,
                    term,
                    ty,
                }))
            },
        )?;
        let judgment = judgment.ok_or_else(malformed)?;
        let annotations = judgment.context.iter().filter_map(|binder| binder.annotation.as_ref());
        annotations
            .chain([&judgment.ty])
            .try_for_each(|ty| known_letters(ty, self.span(tokens)).map(drop))?;
        Ok(judgment)
    }

    fn typing_rule(
        &mut self,
        heading: Heading,
        premises: &[&[Token]],
        tokens: &[Token],
    ) -> Parsed<()> {
        let conclusion = self.judgment(tokens)?;
        let (subject, span) = (&conclusion.term, self.span(tokens));
        let (construct, _) = self.pattern(subject)?;
        let mut written: Vec<(Judgment, Span)> = Vec::new();
        for premise in premises {
            written.push((self.judgment(premise)?, self.span(premise)));
        }
        let mut premises = Vec::new();
        for (part, term) in subject.parts().iter().enumerate() {
            let Some(name) = metavariable(term) else {
                return flawed(Flaw::NotDirected, term.span());
            };
            let Some(found) =
                written.iter().position(|(premise, _)| metavariable(&premise.term) == Some(name))
            else {
                return flawed(Flaw::NoPremise(name.clone()), term.span());
            };
            let (mut premise, span) = written.remove(found);
            let mut assumed = std::mem::take(&mut premise.context);
            for binder in subject.form().binders(part) {
                let Some(found) =
                    assumed.iter().position(|assumption| assumption.name == binder.name)
                else {
                    return flawed(Flaw::NotAssumed(binder.name.clone()), span);
                };
                premise.context.push(assumed.remove(found));
            }
            if let Some(stray) = assumed.first() {
                return flawed(
                    Flaw::NotBound { variable: stray.name.clone(), scope: name.clone() },
                    stray.span,
                );
            }
            premises.push(premise);
        }
        let declared = &mut self.extensions.constructs[construct.id];
        match (written.first(), &declared.typing) {
            (Some(&(_, span)), _) => flawed(Flaw::StrayPremise, span),
            (_, Some(_)) => flawed(Flaw::SecondTypingRule(construct), span),
            _ if !conclusion.context.is_empty() => flawed(Flaw::NotDirected, span),
            _ => {
                let rule = TypingRule::new(heading, premises, conclusion);
                construct.needs_inference.set(!rule.undetermined.is_empty());
                declared.typing = Some(rule);
                Ok(())
            }
        }
    }

    /// `M → N`
    fn reduction(&self, tokens: &[Token]) -> Parsed<[Term; 2]> {
        read(
            Syntax::reduces,
            self.text.slice(bytes(tokens)),
            &self.names,
            &self.vocabulary,
            |builder, whole| builder.terms_in(&whole).try_into().map_err(|_| SyntaxError::Empty),
        )
    }

    fn reduction_rule(
        &mut self,
        heading: Heading,
        premises: &[&[Token]],
        tokens: &[Token],
    ) -> Parsed<()> {
        let [left, right] = self.reduction(tokens)?;
        let (construct, bound) = self.pattern(&left)?;
        let congruence = match premises {
            [] => None,
            [premise] if !premise.iter().any(|token| TURNSTILES.contains(&token.word)) => {
                Some(congruence(&self.reduction(premise)?, &left, &right, &self.names)?)
            }
            _ => return Err(self.flaw(Flaw::NotACongruence, premises[premises.len() - 1])),
        };
        if congruence.is_none() {
            bound.check_template(&right)?;
        }
        self.extensions.constructs[construct.id].reductions.push(ReductionRule {
            heading,
            left,
            right,
            congruence,
        });
        Ok(())
    }

    /// The construct that a left side is about, and what the side binds.
    pub(super) fn pattern(&self, pattern: &Term) -> Parsed<(Rc<Construct>, Bound)> {
        let Form::Declared(instance) = pattern.form() else {
            return flawed(Flaw::NotDeclared, pattern.span());
        };
        let mut bound = Bound::default();
        visit(pattern, &mut Vec::new(), &mut |term, scope| {
            for ty in term.form().annotations().iter().flatten() {
                bound.types.extend(known_letters(ty, term.span())?);
            }
            match (term.form(), metavariable(term)) {
                (_, Some(name)) => bound.terms.push((name.clone(), scope.to_vec())),
                (Form::Var(name), None) => {
                    return flawed(Flaw::NotAMetavariable(name.clone()), term.span());
                }
                (Form::Declared(inner), _) if inner.construct.is_substitution() => {
                    return flawed(Flaw::SubstitutionOnTheLeft, term.span());
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok((instance.construct.clone(), bound))
    }
}

/// The metavariables of a left side. Each term's comes with the variables in whose scope it is.
#[derive(Default)]
pub(super) struct Bound {
    terms: Vec<(Name, Vec<Name>)>,
    types: Vec<Rc<str>>,
}

impl Bound {
    fn check_template(&self, template: &Term) -> Parsed<()> {
        visit(template, &mut Vec::new(), &mut |term, scope| {
            for ty in term.form().annotations().iter().flatten() {
                if let Some(letter) = known_letters(ty, term.span())?
                    .into_iter()
                    .find(|letter| !self.types.contains(letter))
                {
                    return flawed(Flaw::Unbound(letter.to_string()), term.span());
                }
            }
            let Form::Var(name) = term.form() else { return Ok(()) };
            match self.terms.iter().find(|(bound, _)| bound == name) {
                Some((_, needed)) => match needed.iter().find(|variable| !scope.contains(variable))
                {
                    Some(variable) => flawed(
                        Flaw::Escapes { variable: variable.clone(), scope: name.clone() },
                        term.span(),
                    ),
                    None => Ok(()),
                },
                None if scope.contains(name) => Ok(()),
                None => flawed(Flaw::Unbound(name.to_string()), term.span()),
            }
        })
    }
}

/// Calls `each` on every node, with the variables in scope there.
fn visit(
    term: &Term,
    scope: &mut Vec<Name>,
    each: &mut dyn FnMut(&Term, &[Name]) -> Parsed<()>,
) -> Parsed<()> {
    if term.size() > MOST_NODES {
        return flawed(Flaw::TooLarge, term.span());
    }
    each(term, scope)?;
    for (index, part) in term.parts().iter().enumerate() {
        let outer = scope.len();
        scope.extend(term.form().binders(index).iter().map(|binder| binder.name.clone()));
        visit(part, scope, each)?;
        scope.truncate(outer);
    }
    Ok(())
}

/// The metavariables of a type, provided that every other name in it is a known type.
fn known_letters(ty: &Type, span: Span) -> Parsed<Vec<Rc<str>>> {
    let letters = letters_in(ty);
    match letters.iter().find(|letter| !is_type_letter(letter)) {
        _ if ty.size() > MOST_NODES => flawed(Flaw::TooLarge, span),
        Some(name) => flawed(Flaw::UnknownType(name.to_string()), span),
        None => Ok(letters),
    }
}

/// The part that a rule with the premise `M → M'` lets take a step.
fn congruence(
    [before, after]: &[Term; 2],
    left: &Term,
    right: &Term,
    names: &Names,
) -> Parsed<usize> {
    let (Some(stepped), Some(_)) = (metavariable(before), metavariable(after)) else {
        return flawed(Flaw::NotACongruence, before.span().through(after.span()));
    };
    if sort_of(stepped.text()) == Some(Sort::Value) {
        return flawed(Flaw::ValueSteps(stepped.clone()), before.span());
    } else if !left.free().contains(stepped) {
        return flawed(Flaw::Unbound(stepped.to_string()), before.span());
    }
    let is_known = |name: &Name| left.free().contains(name) || after.free().contains(name);
    if let Some(name) = names.members(right.free()).into_iter().find(|name| !is_known(name)) {
        return flawed(Flaw::Unbound(name.to_string()), right.span());
    }
    let part = left.parts().iter().position(|part| metavariable(part) == Some(stepped));
    let agree = |one: &Term, other: &Term| {
        let mut annotations = one.form().annotations().iter().zip(other.form().annotations());
        one.form().is_like(other.form())
            && annotations.all(|(left, right)| right.is_none() || left == right)
    };
    match part.filter(|&part| alpha_equivalent(&left.with_part(part, after.clone()), right, agree))
    {
        Some(part) => Ok(part),
        None => flawed(Flaw::NotACongruence, left.span().through(right.span())),
    }
}
