//! Measuring CPython, the yardstick that most readers have a feel for.

use super::stopwatch;
use super::table::Quantity;
use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

/// The time of a whole process that runs a script of `workloads/` and must print `expected`.
pub fn time(shell: &Shell, script: &str, argument: &str, expected: &str) -> Result<Quantity> {
    // `python3` may be a version manager's shell script, whose start would flatter the engine.
    let interpreter = cmd!(shell, "python3 -c 'import sys; print(sys.executable)'")
        .read()
        .context("this budget needs Python 3")?;
    let command = cmd!(shell, "{interpreter} -I xtask/workloads/{script} {argument}");
    let seconds = stopwatch::fastest(&command, |printed| {
        let found = str::from_utf8(printed)?.trim();
        ensure!(found == expected, "{script} gave {found} instead of {expected}");
        Ok(())
    })?;
    Ok(Quantity::Seconds(seconds))
}
