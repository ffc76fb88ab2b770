//! The performance budgets, each measured beside its reference in one run.

mod browser;
mod budgets;
mod extremes;
mod native;
mod python;
mod stopwatch;
mod table;
mod workloads;

use anyhow::{Context, Result, ensure};
use budgets::BUDGETS;
use xshell::Shell;

/// A missed budget is reported and is not a failure, because timings depend on the machine's
/// load. A wrong result is a failure.
pub fn run(shell: &Shell, filter: &str) -> Result<()> {
    let matches = |name: &str| name.to_lowercase().contains(&filter.to_lowercase());
    let chosen: Vec<_> = BUDGETS.iter().filter(|budget| matches(budget.name)).collect();
    let names: Vec<_> = BUDGETS.iter().map(|budget| budget.name).collect();
    ensure!(!chosen.is_empty(), "no budget matches `{filter}`. They are:\n{}", names.join("\n"));

    let mut rows = Vec::new();
    let mut failures = 0;
    for budget in chosen {
        eprintln!("Measuring {}", budget.name);
        match (budget.measure)(shell).context(budget.name) {
            Ok(measured) => rows.push(table::row(budget.name, measured, budget.ratio)),
            Err(error) => {
                eprintln!("error: {error:#}");
                failures += 1;
            }
        }
    }
    println!("\n{}", table::render(&rows));
    ensure!(failures == 0, "{failures} of the budgets could not be measured");
    Ok(())
}
