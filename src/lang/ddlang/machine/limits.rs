//! The bounds on a run that are ΔΔLang's own. The others are the board's.

/// Cells of one array, all of its dimensions together, and elements of one container.
pub const CELLS: usize = 10_000_000;
/// Cells that one step may go through. Copies share their cells, so a value can be far larger than
/// the memory that it takes.
pub const VISITS: u64 = 100_000_000;
/// Places that are warned about in one run.
pub const WARNINGS: usize = 50;
/// The default for `--max-steps` when only the result is wanted.
pub const RUN_STEPS: u64 = 60_000_000;
/// The same default, for steps that take long. An instruction is one unit of work, and so is a cell
/// that is made, copied or visited.
pub const RUN_WORK: u64 = 500_000_000;
/// The work of asking for memory and giving it back, of arithmetic on reals, and of printing a cell.
pub const ALLOCATION_WORK: u64 = 20;
pub const CALCULATION_WORK: u64 = 4;
pub const PRINTING_WORK: u64 = 20;
/// The work between two looks at the clock and at the memory in use.
pub const BRIEF_WORK: u64 = 1 << 20;
