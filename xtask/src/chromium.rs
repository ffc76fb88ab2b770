//! The browser for tests and benchmarks: an installed one, since Playwright's own is a download
//! that a closed network refuses.

use crate::system;
use anyhow::{Context, Result};
use std::path::PathBuf;
use xshell::Shell;

/// The reader may set it to choose a browser, and the scripts read the choice from it.
pub const VARIABLE: &str = "PIZARRON_CHROMIUM";

const CANDIDATES: [&str; 8] = [
    "chromium",
    "google-chrome",
    "google-chrome-stable",
    "chromium-browser",
    "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
];

pub fn find_or_install(shell: &Shell) -> Result<PathBuf> {
    if let Some(chosen) = shell.var(VARIABLE).ok().filter(|chosen| !chosen.is_empty()) {
        return which::which(&chosen).with_context(|| format!("{VARIABLE} is `{chosen}`"));
    }
    let find = || CANDIDATES.iter().find_map(|name| which::which(name).ok());
    if find().is_none() {
        // The package only recommends fonts, and a page cannot be laid out without any.
        system::install(shell, "Chrome or Chromium", &["chromium", "fonts-dejavu-core"])?;
    }
    find().with_context(|| format!("Chromium is not on the PATH; set {VARIABLE} to its location"))
}
