//! Measuring in Chromium, through the scripts in `browser/`.

use super::stopwatch::REPETITIONS;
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

/// The time of one call into a module that is already loaded.
pub fn working_time(shell: &Shell, workload: &Workload) -> Result<Quantity> {
    let Workload { command, source, .. } = workload;
    let request = json!({ "command": command[0], "source": source, "repetitions": REPETITIONS });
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
