//! Compiling exports with the real `pdflatex` and the real Typst.

use crate::system;
use anyhow::{Context, Result, bail, ensure};
use std::path::{Path, PathBuf};
use xshell::{Shell, cmd};

const OUTPUT: &str = "target/exports";
const VIRTUAL_ENVIRONMENT: &str = "target/typst";
const TYPST: &str = "typst==0.15.2";
/// Programs chosen to be hard to set.
const AWKWARD: &str = "xtask/exports";
/// They hold what no program prints, such as every symbol.
const SNAPSHOTS: &str = "src/export/tests/snapshots";
/// The rule in the two comments around the part of a document that is pasted.
const SCISSORS: &str = " ---- ";
const COMMANDS: [&[&str]; 3] =
    [&["check"], &["step", "--unchecked", "--max-steps", "12"], &["infer", "--max-steps", "40"]];
/// For a language that has no `--unchecked`.
const PLAIN_STEP: &[&str] = &["step", "--max-steps", "12"];
const BAD_USAGE: i32 = 2;

pub fn compile(shell: &Shell) -> Result<()> {
    let python = install(shell)?;
    cmd!(shell, "cargo build --bin pizarron").run()?;
    shell.remove_path(OUTPUT)?;
    let (latex, typst) = (write(shell, "latex", "tex")?, write(shell, "typst", "typ")?);
    for document in &latex {
        pdflatex(shell, document)?;
    }
    cmd!(shell, "{python} {AWKWARD}/compile_typst.py {typst...}").quiet().run()?;
    eprintln!("Every export compiles. The PDFs are in {OUTPUT}/.");
    Ok(())
}

/// Gives a Python that has Typst.
fn install(shell: &Shell) -> Result<PathBuf> {
    let succeeds = |command: xshell::Cmd| command.ignore_stderr().read().is_ok();
    if !succeeds(cmd!(shell, "kpsewhich bussproofs.sty")) || which::which("pdflatex").is_err() {
        system::install(shell, "LaTeX", &["texlive-latex-base", "texlive-science"])?;
    }
    let program = if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" };
    let python = shell.current_dir().join(VIRTUAL_ENVIRONMENT).join(program);
    if !succeeds(cmd!(shell, "{python} -m pip --version")) {
        if !succeeds(cmd!(shell, "python3 -c 'import ensurepip, venv'")) {
            system::install(shell, "Python with venv", &["python3", "python3-venv"])?;
        }
        cmd!(shell, "python3 -m venv --clear {VIRTUAL_ENVIRONMENT}").run()?;
    }
    cmd!(shell, "{python} -m pip install --quiet --disable-pip-version-check {TYPST}").run()?;
    Ok(python)
}

/// Writes one document for each program and each snapshot, and gives their paths.
fn write(shell: &Shell, format: &str, extension: &str) -> Result<Vec<PathBuf>> {
    let target = shell.var("CARGO_TARGET_DIR").unwrap_or_else(|_| "target".to_owned());
    let pizarron = shell.current_dir().join(target).join("debug/pizarron");
    let offered = |command: &&[&str]| {
        let name = command[0];
        cmd!(shell, "{pizarron} help {name}").ignore_stderr().read().is_ok()
    };
    let commands: Vec<&[&str]> = COMMANDS.into_iter().filter(offered).collect();
    ensure!(!commands.is_empty(), "{} does not run", pizarron.display());

    let mut documents = Vec::new();
    for program in programs(shell)? {
        let export = |command: &[&str]| -> Result<Option<String>> {
            let run = cmd!(shell, "{pizarron} {command...} {program} --format {format}");
            // A faulty program has an export too, but a command that its language lacks has none.
            let output = run.ignore_status().output()?;
            let is_offered = output.status.code() != Some(BAD_USAGE);
            Ok(is_offered.then_some(String::from_utf8(output.stdout)?))
        };
        let mut exports = Vec::new();
        for command in &commands {
            exports.extend(match export(command)? {
                None if command[0] == "step" => export(PLAIN_STEP)?,
                document => document,
            });
        }
        let folder = program.parent().map(stem).unwrap_or_default();
        let document = pasted(&exports).with_context(|| format!("exporting {program:?}"))?;
        documents.push((format!("{folder}-{}", stem(&program)), document));
    }
    for snapshot in shell.read_dir(SNAPSHOTS)? {
        let name = stem(&snapshot);
        if let Some(name) = name.strip_suffix(&format!("_{format}")) {
            let contents = shell.read_file(&snapshot)?;
            let (_, document) =
                contents.split_once("\n---\n").context("a snapshot has a header")?;
            documents.push((name.rsplit("__").next().unwrap_or(name).into(), document.into()));
        }
    }
    let save = |(name, document): (String, String)| {
        let path = Path::new(OUTPUT).join(format).join(format!("{name}.{extension}"));
        shell.write_file(&path, document)?;
        Ok(path)
    };
    documents.into_iter().map(save).collect()
}

fn programs(shell: &Shell) -> Result<Vec<PathBuf>> {
    let mut programs = shell.read_dir(AWKWARD)?;
    programs.retain(|path| path.extension().is_some_and(|extension| extension != "py"));
    for language in shell.read_dir("examples")?.into_iter().filter(|path| path.is_dir()) {
        programs.extend(shell.read_dir(language)?);
    }
    Ok(programs)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The first document, with the marked part of each of the others pasted in as a student would.
fn pasted(documents: &[String]) -> Result<String> {
    let mut whole: Vec<&str> = Vec::new();
    for (index, document) in documents.iter().enumerate() {
        let lines: Vec<&str> = document.lines().collect();
        let is_mark = |line: &&str| line.contains(SCISSORS);
        let (from, to) = (lines.iter().position(is_mark), lines.iter().rposition(is_mark));
        let (from, to) = from.zip(to).context("a document has no marked part")?;
        if index == 0 {
            whole.extend(&lines[..from]);
        }
        whole.extend(&lines[from..=to]);
        if index + 1 == documents.len() {
            whole.extend(&lines[to + 1..]);
        }
    }
    Ok(whole.join("\n") + "\n")
}

/// Fails also on what TeX only warns of: a missing character, or anything that leaves the page.
fn pdflatex(shell: &Shell, document: &Path) -> Result<()> {
    let flags = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape"];
    let run = cmd!(shell, "pdflatex {flags...} -output-directory {OUTPUT}/latex {document}");
    let compiled = run.ignore_status().output()?.status.success();
    let log = document.with_extension("log");
    let text = String::from_utf8_lossy(&shell.read_binary_file(&log)?).into_owned();
    let is_fault = |line: &&str| {
        ["!", "Overfull", "Missing character"].iter().any(|fault| line.starts_with(fault))
    };
    match text.lines().find(is_fault) {
        Some(fault) => bail!("{fault}\nSee {}", log.display()),
        None if !compiled => bail!("pdflatex failed. See {}", log.display()),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marked_parts_are_pasted_into_one_document() {
        let part = |body| format!("% ---- from\n{body}\n% ---- to\n");
        let document = |body: String| format!("begin\n{body}end\n");
        let both = pasted(&[document(part("a")), document(part("b"))]).unwrap();
        assert_eq!(both, document(part("a") + &part("b")));
        assert!(pasted(&[String::new()]).is_err());
    }
}
