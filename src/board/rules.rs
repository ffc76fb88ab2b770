//! Declaring rules once, each with its schema and its sentence, and turning them into cards.

use super::{Locale, RuleCard, Style, Text};

#[derive(Debug, PartialEq, Eq)]
pub struct RuleDeclaration {
    /// One for each of the language's notations, or one for them all.
    pub names: &'static [&'static str],
    /// Premises and side conditions.
    pub premises: &'static [&'static str],
    pub conclusion: &'static str,
    pub english: &'static str,
    pub spanish: &'static str,
}

/// A rule that no setting changes. A language whose settings rename or restate its rules wraps the
/// declaration in a `Rule` of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule(pub &'static RuleDeclaration);

/// Rules that stand under one heading.
pub struct RuleGroup<R: 'static = Rule> {
    pub english: &'static str,
    pub spanish: &'static str,
    pub rules: &'static [R],
}

/// Declares a constant for each rule, of whichever `Rule` is in scope, and one for their group.
macro_rules! rules {
    ($group:ident $english_title:literal $spanish_title:literal
     $($constant:ident $($name:literal)|+ [$($premise:literal),*] => $conclusion:literal
       $english:literal $spanish:literal)*) => {
        $(pub const $constant: Rule = Rule(&$crate::board::RuleDeclaration {
            names: &[$($name),+],
            premises: &[$($premise),*],
            conclusion: $conclusion,
            english: $english,
            spanish: $spanish,
        });)*
        pub(super) const $group: $crate::board::RuleGroup<Rule> = $crate::board::RuleGroup {
            english: $english_title,
            spanish: $spanish_title,
            rules: &[$($constant),*],
        };
    };
}
pub(crate) use rules;

impl RuleDeclaration {
    pub fn sentence(&self, locale: Locale) -> String {
        locale.pick(self.english, self.spanish).to_owned()
    }

    pub fn card<R>(
        &self,
        group: &RuleGroup<R>,
        kind: &'static str,
        locale: Locale,
        typeset: impl Fn(&str) -> Text,
    ) -> RuleCard {
        RuleCard {
            name: self.names[0].to_owned(),
            group: locale.pick(group.english, group.spanish).to_owned(),
            kind,
            premises: self.premises.iter().map(|premise| typeset(premise)).collect(),
            conclusion: typeset(self.conclusion),
            sentence: self.sentence(locale),
            own: false,
        }
    }
}

impl Rule {
    pub fn name(self) -> String {
        self.0.names[0].to_owned()
    }

    pub fn sentence(self, locale: Locale) -> String {
        self.0.sentence(locale)
    }

    /// The name and then the sentence, as a hint quotes them.
    pub fn cited(self, locale: Locale) -> String {
        format!("{}: {}", self.name(), self.sentence(locale))
    }
}

impl RuleGroup {
    pub fn cards(
        &self,
        kind: &'static str,
        locale: Locale,
        style_of: impl Fn(&str) -> Style,
    ) -> Vec<RuleCard> {
        let typeset = |schema: &str| {
            schema_words(schema).fold(Text::default(), |text, word| text.and(style_of(word), word))
        };
        self.rules.iter().map(|rule| rule.0.card(self, kind, locale, typeset)).collect()
    }
}

/// Cuts a schema into the pieces that are styled: a word with its primes and indices, a subscript
/// from its `_`, a binder's letter, or any other single character.
pub fn schema_words(schema: &str) -> impl Iterator<Item = &str> {
    let continues = |character: char| character.is_alphanumeric() || character == '\'';
    let mut rest = schema;
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let tail = &rest[first.len_utf8()..];
        // `μx` binds `x`, whereas `μ'` is one letter.
        let is_binder =
            !first.is_ascii() && tail.starts_with(|next: char| next.is_ascii_lowercase());
        let is_word = first == '_' || (continues(first) && !is_binder);
        let after = if is_word { tail.trim_start_matches(continues) } else { tail };
        let word = &rest[..rest.len() - after.len()];
        rest = after;
        Some(word)
    })
}
