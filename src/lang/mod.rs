//! What a language offers the board, and the list of languages.

mod cool;
mod ddlang;
mod fj;
mod lambda;
mod mintyracket;
mod on_demand;
mod sigma;
#[cfg(test)]
mod testing;

use crate::board::practice::{Exercise, Generated, Mode};
use crate::board::*;
use crate::report::Command;
use on_demand::OnDemand;
use std::fmt;

/// This build is the module that a first visit loads.
const IS_LEAN: bool = cfg!(feature = "lean");

/// The first is the default. Write each of the others as `&OnDemand(folder::Language)`.
#[rustfmt::skip]
pub static LANGUAGES: &[&dyn Language] = &[
    &lambda::Lambda,
    &OnDemand(sigma::Sigma),
    &OnDemand(fj::FeatherweightJava),
    &OnDemand(mintyracket::MinTyRacket),
    &OnDemand(cool::Cool),
    &OnDemand(ddlang::DdLang),
];

pub trait Language: Sync {
    fn describe(&self, locale: Locale) -> LanguageInfo;

    /// Whether the page's lean module has all that this text needs.
    fn is_lean_enough(&self, _source: &Source) -> bool {
        false
    }

    /// Reads a program for the page. It never fails: faults are in the program's verdict.
    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program>;

    /// Does the static part of a command. `None` if the language has no such command.
    fn answer(&self, _command: Command, _source: &Source, _options: &Options) -> Option<Answer> {
        None
    }

    /// Makes up a program for one mode of practice. `difficulty` runs from 1 to 3.
    fn generate(
        &self,
        _mode: &str,
        _topic: &str,
        _difficulty: usize,
        _seed: u32,
        _options: &Options,
    ) -> Option<Generated> {
        None
    }
}

pub trait Program {
    /// The program's type or conclusion, if it has one, and whatever is wrong with it.
    fn verdict(&self, room: Room) -> Answer;

    fn views(&self) -> Vec<View>;

    fn content(&self, view: &str) -> Option<Content>;

    fn rules(&self) -> Vec<RuleCard>;

    /// Whether its rules are more than those of its language and settings.
    fn declares_rules(&self) -> bool {
        false
    }

    fn modes(&self) -> Vec<Mode> {
        Vec::new()
    }

    fn exercise(&self, _mode: &str) -> Option<Box<dyn Exercise>> {
        None
    }

    /// A test of the rules that the program declares, if it declares any and they are well formed.
    fn trial(&self) -> Option<Box<dyn Trial>> {
        None
    }

    /// Edits that would give the program something to run.
    fn offers(&self) -> Vec<Offer> {
        Vec::new()
    }

    fn hover(&self, _offset: u32) -> Option<Hover> {
        None
    }

    fn names_in_scope(&self, _source: &Source, _offset: u32) -> Vec<Completion> {
        Vec::new()
    }
}

pub enum Content {
    Steps(Box<dyn Machine>),
    Derivation(Derivation),
    Declarations(Vec<Section>),
    /// Drawn with the room given.
    Sheet(Box<dyn FnOnce(Room) -> Sheet>),
}

#[derive(Default)]
pub struct Answer {
    pub ty: Option<Text>,
    /// The term with its inferred annotations.
    pub term: Option<Text>,
    /// The inferred type of each free variable.
    pub context: Option<Vec<(String, Text)>>,
    /// What each unknown stands for.
    pub unifier: Option<Vec<(String, Text)>>,
    /// The answer in the language's notation, where a type alone does not say it.
    pub conclusion: Option<Text>,
    /// What a reduction that was only checked came to, and in how many steps.
    pub value: Option<Text>,
    pub steps: Option<u64>,
    /// The steps of a static algorithm, from its starting line.
    pub trace: Option<Vec<Line>>,
    /// Facts about the program, each under its title.
    pub sections: Vec<Section>,
    pub diagnostics: Vec<Diagnostic>,
    pub derivation: Option<Derivation>,
    /// What is left to test.
    pub trial: Option<Box<dyn Trial>>,
    /// What is left to run.
    pub machine: Option<Box<dyn Machine>>,
}

/// A request that makes no sense whatever the program: an unknown language, setting or choice.
#[derive(Clone, Debug)]
pub struct UsageError(pub(crate) String);

impl fmt::Display for UsageError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for UsageError {}

/// The language that `options` name, once their settings are known to be its own.
pub fn chosen(options: &Options) -> Result<&'static dyn Language, UsageError> {
    let locale = options.locale;
    let mut described = LANGUAGES.iter().map(|&language| (language, language.describe(locale)));
    let wanted = options.lang.as_deref();
    let Some((language, info)) = described.find(|(_, info)| wanted.is_none_or(|id| id == info.id))
    else {
        let known: Vec<_> = languages().collect();
        let (wanted, known) = (wanted.unwrap_or_default(), known.join(", "));
        return Err(UsageError(say!(
            locale,
            "there is no language `{wanted}`; the languages are: {known}",
            "no existe el lenguaje `{wanted}`; los lenguajes son: {known}"
        )));
    };
    for (id, value) in &options.settings {
        let allows = |setting: &Setting| match setting.choices.as_slice() {
            [] => value == "true" || value == "false",
            choices => choices.iter().any(|choice| choice.id == value),
        };
        if !info.settings.iter().any(|setting| setting.id == id && allows(setting)) {
            let name = &info.name;
            return Err(UsageError(say!(
                locale,
                "{name} has no setting `{id}` with the value `{value}`",
                "{name} no tiene una opción `{id}` con el valor `{value}`"
            )));
        }
    }
    Ok(language)
}

/// The identifier of every language, for [`Options::lang`]. The first is the default.
pub fn languages() -> impl Iterator<Item = &'static str> {
    LANGUAGES.iter().map(|language| language.describe(Locale::En).id)
}

/// The identifier of the language whose files end in `extension`, in any letter case.
pub fn language_of_extension(extension: &str) -> Option<&'static str> {
    let mut described = LANGUAGES.iter().map(|language| language.describe(Locale::En));
    let found = described
        .find(|info| info.extensions.iter().any(|own| own.eq_ignore_ascii_case(extension)));
    found.map(|info| info.id)
}
