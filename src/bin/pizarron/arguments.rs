//! The commands and flags. Once released, they are only ever added to.

use clap::{Args, Parser, Subcommand, ValueEnum};
use pizarron::{Command, Format, Locale, Options};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  pizarron check -e 'λx:Bool. if x then 0 else 1'
  pizarron step -e 'let r = ref 0 in r := succ(!r); !r'
  pizarron run factorial.lam --format json

Exit codes: 0 ok, 1 rejected, 2 bad usage, 3 stuck or failed, 4 limit or loop.";

/// Typing derivations and reductions, one named rule at a time.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Find a program's type, and draw the derivation
    Check(Request),
    /// Evaluate a program, and print its value
    Run(Request),
    /// Evaluate a program, and print every step with its rules
    Step(Request),
}

#[derive(Args)]
pub struct Request {
    /// The program's files, read in order as one text; - is standard input
    #[arg(value_name = "FILE", required_unless_present = "text")]
    pub files: Vec<PathBuf>,
    /// The program itself
    #[arg(short = 'e', value_name = "TEXT", conflicts_with = "files", allow_hyphen_values = true)]
    pub text: Option<String>,
    /// The program's language [default: by the file's extension, else lambda]
    #[arg(long)]
    lang: Option<String>,
    /// How to write the result
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,
    /// Evaluate a term even if it has no type
    #[arg(long)]
    unchecked: bool,
    /// Give up after this many steps; 0 means never [default: 25000000 for run, 10000 for step]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// The language of messages
    #[arg(long, value_enum, default_value = "en")]
    locale: LocaleName,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    Text,
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
enum LocaleName {
    En,
    Es,
}

impl Arguments {
    pub fn into_request(self) -> (Command, Request) {
        match self.action {
            Action::Check(request) => (Command::Check, request),
            Action::Run(request) => (Command::Run, request),
            Action::Step(request) => (Command::Step, request),
        }
    }
}

impl Request {
    pub fn format(&self) -> Format {
        match self.format {
            FormatName::Text => Format::Text,
            FormatName::Json => Format::Json,
        }
    }

    pub fn options(&self) -> Options {
        let extension = self.files.first().and_then(|file| file.extension()?.to_str());
        let by_extension = extension.and_then(pizarron::language_of_extension).map(str::to_owned);
        let mut options = Options::default();
        options.lang = self.lang.clone().or(by_extension);
        options.max_steps = self.max_steps;
        options.locale = match self.locale {
            LocaleName::En => Locale::En,
            LocaleName::Es => Locale::Es,
        };
        let switches = [("unchecked", self.unchecked)];
        let on = switches.into_iter().filter(|&(_, is_on)| is_on);
        options.settings.extend(on.map(|(id, _)| (id.to_owned(), "true".to_owned())));
        options
    }
}
