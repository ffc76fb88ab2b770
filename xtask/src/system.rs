//! Debian packages. They change the whole machine, so they are installed only as root, aloud.

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

const INSTALL: [&str; 4] = ["install", "-y", "--no-remove", "--no-install-recommends"];

/// Installs `packages`, or fails with the command to run. `need` names what they provide.
pub fn install(shell: &Shell, need: &str, packages: &[&str]) -> Result<()> {
    let names = packages.join(" ");
    if which::which("apt-get").is_err() {
        bail!("{need} is missing. Install it and try again (Debian's packages: {names}).");
    }
    if cmd!(shell, "id -u").read()? != "0" {
        let install = INSTALL.join(" ");
        bail!(
            "{need} is missing. Install it and try again:\n\n    \
             sudo apt-get update && sudo apt-get {install} {names}"
        );
    }
    eprintln!("{need} is missing. Running as root, so installing system packages: {names}");
    cmd!(shell, "apt-get update").run()?;
    cmd!(shell, "apt-get {INSTALL...} {packages...}")
        .env("DEBIAN_FRONTEND", "noninteractive")
        .run()?;
    Ok(())
}
