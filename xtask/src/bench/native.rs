//! Measuring the command line, in its release build.

use super::extremes::Extreme;
use super::stopwatch;
use super::table::Quantity;
use super::workloads::{self, Workload};
use crate::system;
use anyhow::{Context, Result, ensure};
use std::path::Path;
use std::time::Instant;
use xshell::{Shell, cmd};

const PROGRAM: &str = "target/release/pizarron";

/// A command, and the formats to try it in. One that a language lacks ends at once. SVG stands for
/// LaTeX and Typst too, since the three share their layout.
const COMMANDS: [(&str, &[&str]); 9] = [
    ("check", &["json", "text", "svg"]),
    ("step", &["json", "text", "svg"]),
    ("run", &["json"]),
    ("infer", &["json", "text"]),
    ("unify", &["json", "text"]),
    ("subtype", &["json", "text"]),
    ("syntax", &["json", "text"]),
    ("verify", &["json", "text"]),
    ("soundness", &["json"]),
];
/// Caps the address space at 2 GB, and ends a run that hangs.
const CAPPED: &str = r#"ulimit -v 2000000; ulimit -t 30; exec "$@" </dev/null >/dev/null"#;

/// The time of a whole process.
pub fn process_time(shell: &Shell, workload: &Workload) -> Result<Quantity> {
    Ok(Quantity::Seconds(seconds(shell, workload)?))
}

/// The time of a process less that of an idle one, whose start would flatter a ratio.
pub fn working_time(shell: &Shell, workload: &Workload) -> Result<Quantity> {
    Ok(Quantity::Seconds(seconds(shell, workload)? - seconds(shell, &workloads::idle())?))
}

/// The peak resident memory, as `time` reports it. A child of this process would not do: Linux
/// starts a child's peak at its parent's.
pub fn peak_memory(shell: &Shell, workload: &Workload) -> Result<Quantity> {
    if !Path::new("/usr/bin/time").exists() {
        system::install(shell, "/usr/bin/time", &["time"])?;
    }
    let (flag, unit) = if cfg!(target_os = "macos") { ("-l", 1.0) } else { ("-v", 1024.0) };
    let arguments = prepare(shell, workload)?;
    let output =
        cmd!(shell, "/usr/bin/time {flag} {PROGRAM} {arguments...}").env("LC_ALL", "C").output()?;
    verify(workload, &output.stdout)?;
    let peak = peak_in(str::from_utf8(&output.stderr)?).context("`time` reported no peak")?;
    Ok(Quantity::Bytes(peak * unit))
}

/// The longest that any command takes on any of the programs, with default options. A crash is an error.
pub fn slowest_time(shell: &Shell, extremes: &[Extreme]) -> Result<Quantity> {
    build(shell)?;
    let (mut times, mut crashes) = (Vec::new(), Vec::new());
    for Extreme { name, file } in extremes {
        for (command, formats) in COMMANDS {
            for format in formats {
                let run =
                    cmd!(shell, "sh -c {CAPPED} sh {PROGRAM} {command} {file} --format {format}");
                let start = Instant::now();
                let status = run.ignore_status().output()?.status;
                let what = format!("{name}, {command} as {format}");
                crashes.extend(
                    (!matches!(status.code(), Some(0..=4))).then(|| format!("{what}: {status}")),
                );
                times.push((start.elapsed().as_secs_f64(), what));
            }
        }
    }
    let slowest = stopwatch::slowest(times);
    ensure!(crashes.is_empty(), "these crashed:\n{}", crashes.join("\n"));
    Ok(Quantity::Seconds(slowest))
}

fn peak_in(usage: &str) -> Option<f64> {
    let line = usage.lines().find(|line| line.contains("aximum resident set size"))?;
    line.split_whitespace().find_map(|word| word.parse().ok())
}

fn seconds(shell: &Shell, workload: &Workload) -> Result<f64> {
    let arguments = prepare(shell, workload)?;
    let program = shell.current_dir().join(PROGRAM);
    let command = cmd!(shell, "{program} {arguments...}");
    stopwatch::fastest(&command, |printed| verify(workload, printed))
}

/// Builds the program, writes the workload's file, and gives the arguments that run it.
fn prepare(shell: &Shell, workload: &Workload) -> Result<Vec<String>> {
    build(shell)?;
    let file = format!("target/workloads/{}", workload.file_name);
    shell.write_file(&file, &workload.source)?;
    let arguments = [workload.command, &[&file, "--max-steps", "0", "--format", "json"]].concat();
    Ok(arguments.into_iter().map(String::from).collect())
}

fn build(shell: &Shell) -> Result<()> {
    Ok(cmd!(shell, "cargo build --quiet --release --bin pizarron --target-dir target")
        .quiet()
        .run()?)
}

fn verify(workload: &Workload, printed: &[u8]) -> Result<()> {
    workload.verify(&serde_json::from_slice(printed)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_peak_is_read_from_gnu_and_bsd_time() {
        let gnu = "\tAverage total size (kbytes): 0\n\tMaximum resident set size (kbytes): 5120\n";
        let bsd = "  0.31 real  0.30 user  0.00 sys\n   5242880  maximum resident set size\n";
        assert_eq!(peak_in(gnu), Some(5120.0));
        assert_eq!(peak_in(bsd), Some(5_242_880.0));
    }
}
