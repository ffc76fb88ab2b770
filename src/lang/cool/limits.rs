//! The bounds that are Cool's own. The others are the board's.

/// Characters of a string constant, as the language defines it.
pub const STRING_CONSTANT: usize = 1_024;
/// Attributes and methods, inherited ones included, summed over the classes that have objects.
pub const SLOTS: usize = 4_000_000;
/// The objects in reach. Twice this leaves room to copy within the board's limit.
pub const LIVE_BYTES: usize = 100 << 20;
/// The default for `--max-steps` when only the result is wanted.
pub const RUN_STEPS: u64 = 1_000_000_000;
/// Making an object takes about as long as this many steps, and making or reading a string as the next.
pub const OBJECT_STEPS: u64 = 6;
pub const STRING_STEPS: u64 = 40;

/// The steps that take as long as going through a string. One that does not fit in a cache is much slower.
pub fn copying_steps(bytes: usize) -> u64 {
    (bytes / if bytes < 1 << 20 { 32 } else { 3 }) as u64
}
