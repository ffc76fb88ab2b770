//! Skipping work whose inputs have not changed. Contents decide, since git does not keep dates.

use anyhow::Result;
use std::hash::{DefaultHasher, Hasher};
use std::path::Path;
use xshell::Shell;

/// Does `work` unless all `outputs` exist and `stamp` says that it was done on the same `inputs`.
pub fn refresh(
    shell: &Shell,
    stamp: &Path,
    inputs: &[&Path],
    outputs: &[&str],
    work: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    for input in inputs {
        hasher.write(&shell.read_binary_file(input)?);
    }
    let digest = format!("{:016x}", hasher.finish());
    let complete = outputs.iter().all(|output| shell.path_exists(output));
    if complete && shell.read_file(stamp).is_ok_and(|recorded| recorded == digest) {
        return Ok(());
    }
    // Work that is interrupted must not pass for work done on the earlier inputs.
    shell.remove_path(stamp)?;
    work()?;
    Ok(shell.write_file(stamp, digest)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_is_repeated_only_after_a_change_a_loss_or_a_failure() -> Result<()> {
        let shell = Shell::new()?;
        let folder = shell.create_temp_dir()?;
        shell.change_dir(folder.path());
        let works = |input: &str, succeeds: bool| {
            let mut worked = false;
            shell.write_file("input", input).unwrap();
            let outcome =
                refresh(&shell, Path::new("stamp"), &[Path::new("input")], &["output"], || {
                    worked = true;
                    shell.write_file("output", input)?;
                    anyhow::ensure!(succeeds);
                    Ok(())
                });
            assert_eq!(outcome.is_ok(), succeeds);
            worked
        };
        assert!(works("first", true));
        assert!(!works("first", true));
        assert!(works("second", true));
        shell.remove_path("output")?;
        assert!(works("second", true));
        assert!(works("third", false));
        assert!(works("second", true));
        Ok(())
    }
}
