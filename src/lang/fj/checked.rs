//! A program that has been read and checked: what every view starts from.

use super::parse::{self, SyntaxError};
use super::print::Printer;
use super::settings::Settings;
use super::syntax::{Goal, Names, Term};
use super::table::Table;
use super::typing::{self, Typing};
use crate::board::Span;

pub struct Checked {
    pub table: Table,
    pub goal: Option<Goal>,
    pub typing: Typing,
    pub names: Names,
    pub printer: Printer,
    pub settings: Settings,
    /// The end of the text, where a missing goal would be.
    pub end: Span,
}

impl Checked {
    pub fn new(text: &str, settings: Settings) -> Result<Checked, Vec<SyntaxError>> {
        let parse::Parsed { classes, goal, names, uses_numerals, end } =
            parse::program(text, Names::default())?;
        let table = Table::new(classes);
        let typing = typing::check(&table, goal.as_ref());
        let printer = Printer { successor: table.successor().filter(|_| uses_numerals) };
        Ok(Checked { table, goal, typing, names, printer, settings, end })
    }

    pub fn expression(&self) -> Option<&Term> {
        match &self.goal {
            Some(Goal::Expression(term)) => Some(term),
            _ => None,
        }
    }

    /// The expression, if the checker or the student allows it to run.
    pub fn runnable(&self) -> Option<&Term> {
        self.expression().filter(|_| self.settings.unchecked || self.typing.is_accepted())
    }
}
