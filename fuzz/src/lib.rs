//! What every fuzz target does: give a text to each command of a language, and check what comes back.

pub mod mutation;

use pizarron::{Command, Format, Locale, Options, Status};

#[macro_export]
macro_rules! target {
    ($language:literal) => {
        libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
            $crate::exercise($language, &String::from_utf8_lossy(bytes))
        });
        libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
            $crate::mutation::mutate(bytes, size, most, seed)
        });
    };
}

const COMMANDS: [Command; 7] = [
    Command::Check,
    Command::Step,
    Command::Infer,
    Command::Unify,
    Command::Subtype,
    Command::Syntax,
    Command::Verify,
];
const FORMATS: [Format; 5] =
    [Format::Text, Format::Json, Format::Latex, Format::Typst, Format::Svg];
const SETTINGS: [(&str, &str); 7] = [
    ("subtyping", "true"),
    ("unchecked", "true"),
    ("notation", "modern"),
    ("notation", "tapl"),
    ("strategy", "name"),
    ("strategy", "normal"),
    ("algorithm", "i"),
];

/// The text's length picks the format and a setting, so that every example is a seed as it stands.
pub fn exercise(language: &str, source: &str) {
    let mut options = Options::default();
    options.lang = Some(language.to_owned());
    options.locale = [Locale::En, Locale::Es][source.len() % 2];
    options.input = "7\n".to_owned();
    options.max_steps = Some(5_000);
    let run = pizarron::execute(Command::Run, source, &options);
    run.expect("every language runs").render(Format::Json);

    options.max_steps = Some(12);
    let mut varied = options.clone();
    let setting = SETTINGS.get(source.len() % 11);
    varied.settings.extend(setting.map(|&(id, value)| (id.to_owned(), value.to_owned())));
    for command in COMMANDS {
        let report = pizarron::execute(command, source, &varied);
        if let Ok(report) = report.or_else(|_| pizarron::execute(command, source, &options)) {
            report.render(FORMATS[source.len() % FORMATS.len()]);
            let diagnostics = report.render_diagnostics("input", false);
            assert!(report.status() == Status::Ok || !diagnostics.is_empty());
        }
    }
}
