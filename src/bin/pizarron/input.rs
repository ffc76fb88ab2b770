//! Reading a program from files as people save them.

use crate::arguments::Request;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::fs::File;
use std::io::Read;
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

/// Well past the engine's limit on a source in any encoding, so that it is the one to refuse.
const MOST_BYTES: u64 = 8 << 20;

pub struct Input {
    /// Empty for a text given with `-e`.
    pub name: String,
    pub text: String,
}

pub fn read(request: &Request) -> Result<Vec<Input>, String> {
    if let Some(text) = &request.text {
        return Ok(vec![Input { name: String::new(), text: text.clone() }]);
    }
    let read = |path: &Path| {
        let bytes = bytes_of(path).map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(Input { name: path.display().to_string(), text: decode(&bytes) })
    };
    request.files.iter().map(|path| read(path)).collect()
}

fn bytes_of(path: &Path) -> std::io::Result<Vec<u8>> {
    let reader: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    let mut bytes = Vec::new();
    reader.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The text as a clean file would have it: accents composed, and every line ended alike.
fn decode(bytes: &[u8]) -> String {
    let text = encoding_of(bytes).decode(bytes).0;
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.is_ascii() { text } else { text.nfc().collect() }
}

/// A byte-order mark overrules this. Without one, UTF-16 shows by the zero half of each ASCII character.
fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    let is_mostly_zero = |half: usize| {
        bytes.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len() / 4
    };
    match (is_mostly_zero(0), is_mostly_zero(1)) {
        (false, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
