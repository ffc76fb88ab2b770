//! What the tests of every language share.

pub fn nested(before: &str, inside: &str, after: &str, levels: usize) -> String {
    format!("{}{inside}{}", before.repeat(levels), after.repeat(levels))
}

/// A small stack shows that nothing recurses. An unoptimised parser, which does, needs a large one.
pub fn on_stack<T: Send + 'static>(bytes: usize, test: impl FnOnce() -> T + Send + 'static) -> T {
    std::thread::Builder::new().stack_size(bytes).spawn(test).unwrap().join().unwrap()
}
