//! Measuring in Chromium, through the scripts in `browser/`.

use super::extremes::Extreme;
use super::stopwatch::{self, REPETITIONS};
use super::table::Quantity;
use super::workloads::{Report, Workload};
use crate::{chromium, site};
use anyhow::Result;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use xshell::{Shell, cmd};

#[derive(Clone, Copy, Serialize)]
pub enum Direction {
    Step,
    Back,
}

#[derive(Clone, Copy, Serialize)]
pub enum Action {
    Key,
    Step,
}

/// The time of one call into a module that is already loaded.
pub fn working_time(shell: &Shell, workload: &Workload) -> Result<Quantity> {
    let Workload { file_name, command, source, .. } = workload;
    let request = json!({
        "command": command[0], "file": file_name, "source": source, "repetitions": REPETITIONS,
    });
    let (seconds, report): (f64, Report) = measure(shell, "execution", request)?;
    workload.verify(&report)?;
    Ok(Quantity::Seconds(seconds))
}

/// The engine's time for one press of a button, at each of two steps of a run.
pub fn press_times(
    shell: &Shell,
    workload: &Workload,
    view: &str,
    direction: Direction,
    steps: [u64; 2],
) -> Result<[Quantity; 2]> {
    let source = &workload.source;
    let request = json!({ "source": source, "view": view, "direction": direction, "steps": steps });
    Ok(measure::<[f64; 2]>(shell, "presses", request)?.map(Quantity::Seconds))
}

/// The memory that the module has taken once the page's run has ended, checkpoints included.
pub fn peak_memory(shell: &Shell, workload: &Workload) -> Result<Quantity> {
    let request = json!({ "file": workload.file_name, "source": workload.source });
    Ok(Quantity::Bytes(measure(shell, "memory", request)?))
}

/// The time from a key to the type, or from Step to the last change on the page, for the median example.
pub fn response_time(shell: &Shell, action: Action) -> Result<Quantity> {
    Ok(Quantity::Seconds(measure(shell, "response", json!(action))?))
}

/// The longest that the page takes to open any of the programs, show a view, or stop a run.
pub fn slowest_time(shell: &Shell, extremes: &[Extreme]) -> Result<Quantity> {
    Ok(Quantity::Seconds(stopwatch::slowest(measure(shell, "extremes", json!(extremes))?)))
}

/// The gzipped size of every file that a first visit asks for.
pub fn first_load(shell: &Shell) -> Result<Quantity> {
    Ok(Quantity::Bytes(measure(shell, "firstLoad", Value::Null)?))
}

fn measure<Answer: DeserializeOwned>(shell: &Shell, name: &str, request: Value) -> Result<Answer> {
    static BUILT: OnceLock<()> = OnceLock::new();
    if BUILT.get().is_none() {
        site::build(shell)?;
        BUILT.get_or_init(|| ());
    }
    let file = "target/workloads/request.json";
    shell.write_file(file, request.to_string())?;
    let script = cmd!(shell, "node xtask/browser/measure.js {name} {file}")
        .env(chromium::VARIABLE, chromium::find_or_install(shell)?);
    let output = Command::from(script).stderr(Stdio::inherit()).output()?;
    anyhow::ensure!(output.status.success(), "the browser's script failed");
    Ok(serde_json::from_slice(&output.stdout)?)
}
