//! The choice of a compiler for WebAssembly.
//!
//! Most people get the target from rustup. Where rustup cannot download, Debian's compiler builds
//! the standard library from source instead, and rustup's `rust-lld` links the result.

use crate::system;
use anyhow::{Result, bail};
use std::path::{Path, PathBuf};
use xshell::{Cmd, Shell, cmd};

pub const TARGET: &str = "wasm32-unknown-unknown";
const OVERRIDE: &str = "PIZARRON_WASM_TOOLCHAIN";
const DEBIAN_PACKAGES: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Toolchain {
    Rustup,
    Debian,
}

/// The command `cargo rustc` for the WebAssembly target, on the first toolchain that works.
pub fn cargo_rustc(shell: &Shell) -> Result<Cmd<'_>> {
    let toolchain = choose(
        &allowed(&shell.var(OVERRIDE).unwrap_or_default())?,
        |toolchain| is_installed(shell, toolchain),
        |toolchain| install(shell, toolchain),
    )?;
    Ok(match toolchain {
        Toolchain::Rustup => cmd!(shell, "cargo rustc --target {TARGET}"),
        Toolchain::Debian => {
            let host_libraries = PathBuf::from(cmd!(shell, "rustc --print target-libdir").read()?);
            let linker = host_libraries.with_file_name("bin").join("rust-lld");
            cmd!(shell, "/usr/bin/cargo rustc --target {TARGET} -Zbuild-std=std,panic_abort")
                .env("RUSTC", "/usr/bin/rustc")
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker)
        }
    })
}

fn allowed(setting: &str) -> Result<Vec<Toolchain>> {
    Ok(match setting {
        "" => vec![Toolchain::Rustup, Toolchain::Debian],
        "rustup" => vec![Toolchain::Rustup],
        "debian" => vec![Toolchain::Debian],
        other => bail!("{OVERRIDE} is `{other}`, but must be `rustup` or `debian`"),
    })
}

/// Anything already installed comes before any download.
fn choose(
    allowed: &[Toolchain],
    is_installed: impl Fn(Toolchain) -> bool,
    mut install: impl FnMut(Toolchain) -> Result<()>,
) -> Result<Toolchain> {
    if let Some(&toolchain) = allowed.iter().find(|&&toolchain| is_installed(toolchain)) {
        return Ok(toolchain);
    }
    let mut failures = String::new();
    for &toolchain in allowed {
        match install(toolchain) {
            Ok(()) => return Ok(toolchain),
            Err(error) => failures += &format!("\n{toolchain:?}: {error:#}"),
        }
    }
    bail!("no compiler for {TARGET} could be installed.{failures}")
}

fn is_installed(shell: &Shell, toolchain: Toolchain) -> bool {
    match toolchain {
        Toolchain::Rustup => cmd!(shell, "rustc --print target-libdir --target {TARGET}")
            .read()
            .is_ok_and(|libraries| Path::new(&libraries).is_dir()),
        Toolchain::Debian => DEBIAN_PACKAGES.iter().all(|package| {
            let query = cmd!(shell, "dpkg-query --status {package}").ignore_stderr().read();
            query.is_ok_and(|status| status.contains(" ok installed"))
        }),
    }
}

fn install(shell: &Shell, toolchain: Toolchain) -> Result<()> {
    match toolchain {
        Toolchain::Rustup => Ok(cmd!(shell, "rustup target add {TARGET}").run()?),
        Toolchain::Debian => system::install(shell, "A WebAssembly compiler", &DEBIAN_PACKAGES),
    }
}

#[cfg(test)]
mod tests {
    use super::Toolchain::{Debian, Rustup};
    use super::*;

    /// The choice on an imagined machine, and the installations attempted on the way.
    fn decide(
        setting: &str,
        installed: &[Toolchain],
        installable: &[Toolchain],
    ) -> (Option<Toolchain>, Vec<Toolchain>) {
        let mut attempts = Vec::new();
        let install = |toolchain| {
            attempts.push(toolchain);
            if installable.contains(&toolchain) { Ok(()) } else { bail!("offline") }
        };
        let choice = choose(&allowed(setting).unwrap(), |one| installed.contains(&one), install);
        (choice.ok(), attempts)
    }

    #[test]
    fn an_installed_toolchain_comes_before_any_download() {
        assert_eq!(decide("", &[Rustup, Debian], &[]), (Some(Rustup), vec![]));
        assert_eq!(decide("", &[Debian], &[Rustup]), (Some(Debian), vec![]));
    }

    #[test]
    fn system_packages_are_the_last_resort() {
        assert_eq!(decide("", &[], &[Rustup, Debian]), (Some(Rustup), vec![Rustup]));
        assert_eq!(decide("", &[], &[Debian]), (Some(Debian), vec![Rustup, Debian]));
    }

    #[test]
    fn the_override_never_falls_back() {
        assert_eq!(decide("debian", &[Rustup], &[Debian]), (Some(Debian), vec![Debian]));
        assert_eq!(decide("rustup", &[Debian], &[]), (None, vec![Rustup]));
    }

    #[test]
    fn a_misspelt_override_is_refused() {
        assert!(allowed("debain").unwrap_err().to_string().contains("`rustup` or `debian`"));
    }

    #[test]
    fn every_failure_is_reported() {
        let error = choose(&[Rustup, Debian], |_| false, |_| bail!("offline")).unwrap_err();
        assert!(error.to_string().ends_with("Rustup: offline\nDebian: offline"));
    }
}
