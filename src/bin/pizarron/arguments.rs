//! The commands and flags. Once released, they are only ever added to.

use clap::builder::PossibleValuesParser;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;
use pizarron::{Command, Format, Locale, Options};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  pizarron check -e 'λx:Bool. if x then 0 else 1'
  pizarron step -e 'let r = ref 0 in r := succ(!r); !r'
  pizarron infer -e 'λf. λx. f (f x)' --notation modern
  pizarron run --lang sigma -e '[l = ς(x) x].l'
  pizarron run examples/lambda/factorial.lam --format json
  pizarron step examples/fj/swap.fj --format latex
  pizarron check examples/mintyracket/join.mtr --locale es
  pizarron run examples/cool/hello.cl
  pizarron run examples/ddlang/insertion-sort.dd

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
    #[command(after_help = "Example:\n  pizarron check -e 'x:Nat |> isZero(x)' --format latex")]
    Check(Request),
    /// Evaluate a program, and print its value
    #[command(after_help = "Example:\n  pizarron run -e '(\\x:Nat. x * x) 12'")]
    Run(Request),
    /// Evaluate a program, and print every step with its rules
    #[command(after_help = "Example:\n  pizarron step -e '(\\x:Nat. 0) pred(1)' --strategy name")]
    Step(Request),
    /// Infer a term's most general type, with every step of W or I
    #[command(after_help = "Example:\n  pizarron infer -e '\\f. f true' --algorithm i")]
    Infer(Request),
    /// Solve equations between types
    #[command(after_help = "Example:\n  pizarron unify -e 's -> t = Nat -> u, s = Nat'")]
    Unify(Request),
    /// Decide 'σ <: τ', or find the join 'σ ⊔ τ' or the meet 'σ ⊓ τ'
    #[command(after_help = "Example:\n  pizarron subtype -e 'Int -> Bool <: Nat -> Nat'")]
    Subtype(Request),
    /// Show a term's tree, its parentheses, and its free and bound variables
    #[command(after_help = "Example:\n  pizarron syntax -e '\\x:Nat. f x y'")]
    Syntax(Request),
    /// Check a reduction written by hand: a term, then one step a line
    #[command(
        after_help = "Example:\n  pizarron verify -e 'isZero(pred(1))\n-> isZero(0)\n-> true'"
    )]
    Verify(Request),
    /// Test a program's extensions for progress, preservation and determinism
    #[command(after_help = "Example:\n  pizarron soundness examples/lambda/maybe.lam --seed 7")]
    Soundness(Request),
    /// Print the script that completes these commands in a shell
    #[command(after_help = "Example:\n  pizarron completions bash")]
    Completions { shell: Shell },
}

pub enum Task {
    Execute(Command, Box<Request>),
    Complete(Shell),
}

pub fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "pizarron", &mut script);
    script
}

#[derive(Args)]
pub struct Request {
    /// The program's files, read in order as one program; - is standard input
    #[arg(value_name = "FILE", required_unless_present = "text", value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,
    /// The program itself
    #[arg(short = 'e', value_name = "TEXT", conflicts_with = "files", allow_hyphen_values = true)]
    pub text: Option<String>,
    /// The program's language [default: by the file's extension, else lambda]
    #[arg(long, value_parser = PossibleValuesParser::new(pizarron::languages()))]
    lang: Option<String>,
    /// How to write the result
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,
    /// How to write terms, judgments and rule names [default: classic]
    #[arg(long, value_parser = ["classic", "modern", "tapl"])]
    notation: Option<String>,
    /// Which redex to reduce first [default: value]
    #[arg(long, value_parser = ["value", "name", "normal"])]
    strategy: Option<String>,
    /// The inference algorithm [default: w in the classic notation, else i]
    #[arg(long, value_parser = ["w", "i"], ignore_case = true)]
    algorithm: Option<String>,
    /// Accept a subtype wherever its supertype is expected
    #[arg(long)]
    subtyping: bool,
    /// Draw subtyping with T-Subs, S-Refl and S-Trans
    #[arg(long)]
    declarative: bool,
    /// Leave out the rule pred(0) → 0
    #[arg(long)]
    no_pred_zero: bool,
    /// Evaluate a term even if it has no type
    #[arg(long)]
    unchecked: bool,
    /// Give up after this many steps; 0 means never [default: a few seconds' worth for run, 10000 for step]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Draw only the derivation of what stands at [FILE:]LINE[:COLUMN]
    #[arg(long, value_name = "PLACE")]
    at: Option<String>,
    /// Picks the terms that soundness generates
    #[arg(long, value_name = "N", default_value = "0")]
    seed: u32,
    /// The language of messages
    #[arg(long, value_enum, default_value = "en")]
    locale: LocaleName,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    Text,
    Json,
    Latex,
    Typst,
    Svg,
}

#[derive(Clone, Copy, ValueEnum)]
enum LocaleName {
    En,
    Es,
}

impl Arguments {
    pub fn into_task(self) -> Task {
        let (command, request) = match self.action {
            Action::Check(request) => (Command::Check, request),
            Action::Run(request) => (Command::Run, request),
            Action::Step(request) => (Command::Step, request),
            Action::Infer(request) => (Command::Infer, request),
            Action::Unify(request) => (Command::Unify, request),
            Action::Subtype(request) => (Command::Subtype, request),
            Action::Syntax(request) => (Command::Syntax, request),
            Action::Verify(request) => (Command::Verify, request),
            Action::Soundness(request) => (Command::Soundness, request),
            Action::Completions { shell } => return Task::Complete(shell),
        };
        Task::Execute(command, Box::new(request))
    }
}

impl Request {
    pub fn format(&self) -> Format {
        match self.format {
            FormatName::Text => Format::Text,
            FormatName::Json => Format::Json,
            FormatName::Latex => Format::Latex,
            FormatName::Typst => Format::Typst,
            FormatName::Svg => Format::Svg,
        }
    }

    pub fn options(&self) -> Options {
        let extension = self.files.first().and_then(|file| file.extension()?.to_str());
        let by_extension = extension.and_then(pizarron::language_of_extension).map(str::to_owned);
        let mut options = Options::default();
        options.lang = self.lang.clone().or(by_extension);
        options.max_steps = self.max_steps;
        options.at = self.at.clone();
        options.seed = self.seed;
        options.locale = match self.locale {
            LocaleName::En => Locale::En,
            LocaleName::Es => Locale::Es,
        };
        let choices = [
            ("notation", &self.notation),
            ("strategy", &self.strategy),
            ("algorithm", &self.algorithm),
        ];
        let chosen = choices
            .into_iter()
            .filter_map(|(id, choice)| Some((id.to_owned(), choice.as_ref()?.to_lowercase())));
        options.settings.extend(chosen);
        let switches = [
            ("unchecked", self.unchecked),
            ("subtyping", self.subtyping),
            ("declarative", self.declarative),
            ("no-pred-zero", self.no_pred_zero),
        ];
        let on = switches.into_iter().filter(|&(_, is_on)| is_on);
        options.settings.extend(on.map(|(id, _)| (id.to_owned(), "true".to_owned())));
        options
    }
}
