//! Reading a program from files as people save them.

use crate::arguments::Request;
use encoding_rs::{Encoding, WINDOWS_1252};
use std::fs::File;
use std::io::Read;
use std::path::Path;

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

/// By its byte-order mark if it has one, else as UTF-8 if it is valid, else as Windows-1252.
fn decode(bytes: &[u8]) -> String {
    let text = match (Encoding::for_bom(bytes), std::str::from_utf8(bytes)) {
        (Some((encoding, _)), _) => encoding.decode(bytes).0,
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => WINDOWS_1252.decode(bytes).0,
    };
    text.replace("\r\n", "\n").replace('\r', "\n")
}
