//! How a language introduces itself. The page builds its menus, editor and tabs from this alone.

use super::{Example, Locale, Text};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LanguageInfo {
    pub id: &'static str,
    pub name: String,
    /// File extensions without the dot, the usual one first.
    pub extensions: Vec<&'static str>,
    pub lexicon: Lexicon,
    pub settings: Vec<Setting>,
    /// A first visit opens on the first one.
    pub examples: Vec<Example>,
    /// What exercises can be made up about. Empty if the language makes up none.
    pub topics: Vec<Choice>,
}

/// What the editor needs for highlighting and for typing symbols.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Lexicon {
    pub keywords: Vec<&'static str>,
    /// The keywords are listed in lower case, and may be written in any.
    pub keywords_in_any_case: bool,
    pub constants: Vec<&'static str>,
    pub types: Vec<&'static str>,
    pub line_comments: Vec<&'static str>,
    pub block_comments: Vec<(&'static str, &'static str)>,
    pub comments_nest: bool,
    /// Every character of every bracket pair, in order: `()[]`.
    pub brackets: &'static str,
    pub symbols: Vec<Symbol>,
}

/// A symbol with a button under the editor.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Symbol {
    /// One symbol, or a pair of brackets for the cursor to go between.
    pub text: &'static str,
    /// Keys that turn into it as they are typed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typed: Option<&'static str>,
    pub name: String,
}

impl Symbol {
    /// Each from its text, its keys, and its name in English and in Spanish.
    pub fn all(
        table: &[(&'static str, Option<&'static str>, &str, &str)],
        locale: Locale,
    ) -> Vec<Symbol> {
        let symbol = |&(text, typed, english, spanish): &(_, _, &str, &str)| Symbol {
            text,
            typed,
            name: locale.pick(english, spanish).to_owned(),
        };
        table.iter().map(symbol).collect()
    }
}

/// An option of a language. With no `choices` it is a switch, off by default;
/// otherwise the first choice is the default.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Setting {
    pub id: &'static str,
    pub title: String,
    pub description: String,
    pub choices: Vec<Choice>,
    /// It is offered by the views that it matters to, rather than among the options.
    pub local: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    pub id: &'static str,
    pub title: String,
}

/// A rule as a textbook prints it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RuleCard {
    pub name: String,
    pub group: String,
    /// The form of judgment that it concludes. Only rules of one kind can be mistaken for each other.
    pub kind: &'static str,
    pub premises: Vec<Text>,
    pub conclusion: Text,
    pub sentence: String,
    /// The program declares it.
    pub own: bool,
}

/// One tab of the board.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct View {
    pub id: &'static str,
    pub title: String,
    pub kind: ViewKind,
    /// Settings that matter to this view alone, to be offered inside it.
    pub settings: Vec<&'static str>,
    /// Why there is nothing to show for this program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unavailable: Option<Unavailable>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum ViewKind {
    /// A [`Machine`](super::Machine), driven by Step and Back.
    Steps,
    /// A [`Derivation`](super::Derivation).
    Derivation,
    /// A [`Sheet`](super::Sheet).
    Sheet,
    /// The [exercises](super::practice) on the program.
    Practice,
    /// What the program declares: its sections, its own rule cards, and its [`Trial`](super::Trial).
    Declarations,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Unavailable {
    pub reason: String,
    /// A switch among the settings that makes the view available.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<&'static str>,
}
