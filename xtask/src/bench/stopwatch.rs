//! Timing a whole process.

use anyhow::Result;
use std::time::Instant;
use xshell::Cmd;

pub const REPETITIONS: usize = 5;

/// The seconds of the fastest of several runs, since other load can only add time.
/// `verify` sees what each run printed, off the clock.
pub fn fastest(command: &Cmd, verify: impl Fn(&[u8]) -> Result<()>) -> Result<f64> {
    let mut fastest = f64::INFINITY;
    for _ in 0..REPETITIONS {
        let start = Instant::now();
        let output = command.output()?;
        fastest = fastest.min(start.elapsed().as_secs_f64());
        verify(&output.stdout)?;
    }
    Ok(fastest)
}
