//! Programs that are far too deep, long or greedy. Each must get its result, or a refusal that names
//! a limit.
//!
//! A line of `extremes/LANGUAGE.txt` is `name: template`, or `name @N: template` to fix its size.
//! What stands in `«»` is repeated, with `§` for the count so far and `¶` for one less. Outside,
//! `§` is the size. `⏎` is a line break.

use anyhow::{Context, Result};
use serde::Serialize;
use xshell::Shell;

/// Just inside the limits on nesting and on chains, and far more.
const SIZES: [usize; 3] = [600, 2_000, 100_000];
const MOST_SOURCE_BYTES: usize = 1 << 20;

#[derive(Serialize)]
pub struct Extreme {
    pub name: String,
    pub file: String,
}

/// Writes the programs of a language, and gives their names and files.
pub fn write(shell: &Shell, language: &str, extension: &str) -> Result<Vec<Extreme>> {
    let mut extremes = Vec::new();
    for line in shell.read_file(format!("xtask/extremes/{language}.txt"))?.lines() {
        let (title, template) = line.split_once(": ").context("a line has no name")?;
        let (title, sizes) = match title.split_once(" @") {
            Some((title, size)) => (title, vec![size.parse()?]),
            None => (title, sizes_of(template)),
        };
        for size in sizes {
            let file = format!("target/extremes/{}-{size}.{extension}", title.replace(' ', "-"));
            shell.write_file(&file, expand(template, size))?;
            extremes.push(Extreme { name: format!("{title} × {size}"), file });
        }
    }
    Ok(extremes)
}

/// A text that is too long is refused unread, so the largest that fits is tried too.
fn sizes_of(template: &str) -> Vec<usize> {
    if !template.contains('«') {
        return vec![1];
    }
    let [.., largest] = SIZES;
    let fitting = largest * (MOST_SOURCE_BYTES - 1_000) / expand(template, largest).len();
    SIZES.into_iter().chain((fitting < largest).then_some(fitting)).collect()
}

fn expand(template: &str, size: usize) -> String {
    let filled = |piece: &str, count: usize| {
        piece.replace('§', &count.to_string()).replace('¶', &(count - 1).to_string())
    };
    let template = template.replace('⏎', "\n");
    let pieces = template.split(['«', '»']).enumerate().map(|(index, piece)| match index % 2 {
        0 => filled(piece, size),
        _ => (1..=size).map(|count| filled(piece, count)).collect(),
    });
    pieces.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_template_is_repeated_and_numbered() {
        assert_eq!(expand("«(x§ = x¶⏎»x§«)»", 2), "(x1 = x0\n(x2 = x1\nx2))");
    }

    #[test]
    fn the_last_size_of_a_wordy_template_just_fits() {
        let template = "«if true then »0";
        let length = expand(template, *sizes_of(template).last().unwrap()).len();
        assert!((MOST_SOURCE_BYTES - 2_000..MOST_SOURCE_BYTES).contains(&length));
    }
}
