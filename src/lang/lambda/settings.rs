//! The options of the lambda calculus.

use crate::board::{Choice, Locale, Options, Setting, say};

pub const NOTATION: &str = "notation";
pub const STRATEGY: &str = "strategy";
pub const ALGORITHM: &str = "algorithm";
pub const SUBTYPING: &str = "subtyping";
pub const DECLARATIVE: &str = "declarative";
pub const UNCHECKED: &str = "unchecked";
pub const NO_PRED_ZERO: &str = "no-pred-zero";

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub locale: Locale,
    pub notation: Notation,
    pub strategy: Strategy,
    pub algorithm: Algorithm,
    pub subtyping: bool,
    /// Draw subtyping with T-Subs, rather than as the algorithm finds it.
    pub declarative: bool,
    /// Step a term whether or not it has a type.
    pub unchecked: bool,
    /// Leave out `pred(0) → 0`.
    pub no_pred_zero: bool,
    /// The program has a variable called `zero`, so the number cannot be written that way.
    pub zero_is_taken: bool,
    pub seed: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Classic,
    Modern,
    Tapl,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    #[default]
    Value,
    Name,
    Normal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Algorithm {
    #[default]
    W,
    I,
}

impl Notation {
    pub fn pick<T>(self, classic: T, modern: T, tapl: T) -> T {
        match self {
            Notation::Classic => classic,
            Notation::Modern => modern,
            Notation::Tapl => tapl,
        }
    }
}

impl Settings {
    pub fn from(options: &Options) -> Settings {
        let notation = match options.choice(NOTATION) {
            Some("modern") => Notation::Modern,
            Some("tapl") => Notation::Tapl,
            _ => Notation::Classic,
        };
        Settings {
            locale: options.locale,
            notation,
            strategy: match options.choice(STRATEGY) {
                Some("name") => Strategy::Name,
                Some("normal") => Strategy::Normal,
                _ => Strategy::Value,
            },
            algorithm: match options.choice(ALGORITHM) {
                Some("w") => Algorithm::W,
                Some("i") => Algorithm::I,
                _ => notation.pick(Algorithm::W, Algorithm::I, Algorithm::I),
            },
            subtyping: options.is_on(SUBTYPING),
            declarative: options.is_on(DECLARATIVE),
            unchecked: options.is_on(UNCHECKED),
            no_pred_zero: options.is_on(NO_PRED_ZERO),
            zero_is_taken: false,
            seed: options.seed.into(),
        }
    }

    #[rustfmt::skip]
    pub fn describe(locale: Locale) -> Vec<Setting> {
        let setting = |id, title, description, choices: &[(&'static str, &str, &str)]| Setting {
            id,
            title,
            description,
            choices: choices.iter().map(|&(id, english, spanish)| {
                Choice { id, title: locale.pick(english, spanish).to_owned() }
            }).collect(),
            local: id == ALGORITHM || id == DECLARATIVE,
        };
        vec![
            setting(NOTATION, say!(locale, "Notation", "Notación"), say!(locale,
                "How terms, judgments and rule names are written. You may type any of them.",
                "Cómo se escriben los términos, los juicios y las reglas. Podés tipear cualquiera."),
                &[("classic", "Classic", "Clásica"), ("modern", "Modern", "Moderna"), ("tapl", "TAPL", "TAPL")]),
            setting(STRATEGY, say!(locale, "Strategy", "Estrategia"), say!(locale,
                "Which redex is reduced first.", "Qué redex se reduce primero."),
                &[("value", "By value", "Por valor"), ("name", "By name", "Por nombre"),
                  ("normal", "Normal order", "Orden normal")]),
            setting(SUBTYPING, say!(locale, "Subtyping", "Subtipado"), say!(locale,
                "Accept a term of a subtype wherever its supertype is expected.",
                "Aceptar un término de un subtipo donde se espera su supertipo."), &[]),
            setting(UNCHECKED, say!(locale, "Evaluate without types", "Evaluar sin tipos"), say!(locale,
                "Step a term that has no type, and watch where it gets stuck.",
                "Reducir un término que no tiene tipo, y ver dónde se traba."), &[]),
            setting(NO_PRED_ZERO, say!(locale, "No rule for `pred(0)`", "Sin regla para `pred(0)`"), say!(locale,
                "Leave out `pred(0) → 0`, as some editions do, so that the term is stuck.",
                "Quitar `pred(0) → 0`, como en algunas ediciones: el término queda trabado."), &[]),
            setting(ALGORITHM, say!(locale, "Algorithm", "Algoritmo"), say!(locale,
                "W unifies at each node. I gathers all the equations first.",
                "W unifica en cada nodo. I junta primero todas las ecuaciones."),
                &[("auto", "As in the notation", "Según la notación"), ("w", "W", "W"), ("i", "I", "I")]),
            setting(DECLARATIVE, say!(locale, "Declarative", "Declarativa"), say!(locale,
                "Draw the derivation with subsumption, reflexivity and transitivity.",
                "Dibujar la derivación con subsunción, reflexividad y transitividad."), &[]),
        ]
    }
}
