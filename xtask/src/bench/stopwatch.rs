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

/// The longest of several times. Those over a second are listed, so that they can be looked into.
pub fn slowest(mut times: Vec<(f64, String)>) -> f64 {
    times.sort_by(|left, right| right.0.total_cmp(&left.0));
    for (seconds, what) in times.iter().take_while(|(seconds, _)| *seconds > 1.0) {
        eprintln!("  {seconds:.1} s  {what}");
    }
    times.first().map_or(0.0, |(seconds, _)| *seconds)
}
