//! A program's text, and places in it.

use serde::Serialize;
use std::ops::Range;

/// A stretch of the source, in UTF-16 code units, which is how an editor in a browser counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Span {
    pub from: u32,
    pub to: u32,
}

impl Span {
    /// Its ends count as inside it, since a cursor stands between characters.
    pub fn touches(self, offset: u32) -> bool {
        (self.from..=self.to).contains(&offset)
    }

    pub fn through(self, other: Span) -> Span {
        Span { from: self.from.min(other.from), to: self.to.max(other.to) }
    }
}

#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    /// Never empty.
    files: Vec<SourceFile>,
}

#[derive(Clone, Debug)]
pub struct SourceFile {
    pub name: Option<String>,
    /// Its part of the whole text.
    pub bytes: Range<usize>,
}

impl Source {
    pub fn new(text: &str) -> Source {
        let files = vec![SourceFile { name: None, bytes: 0..text.len() }];
        Source { text: text.to_owned(), files }
    }

    /// Several texts as one, each with its name, and with a line break between each two.
    pub fn of_files(named: &[(&str, &str)]) -> Source {
        let (mut text, mut files) = (String::new(), Vec::new());
        for &(name, own) in named {
            text += if files.is_empty() { "" } else { "\n" };
            let bytes = text.len()..text.len() + own.len();
            files.push(SourceFile { name: Some(name.to_owned()), bytes });
            text += own;
        }
        if files.is_empty() { Source::new("") } else { Source { text, files } }
    }

    pub fn files(&self) -> &[SourceFile] {
        &self.files
    }

    pub fn file_at(&self, byte: usize) -> &SourceFile {
        &self.files[self.files.partition_point(|file| file.bytes.start <= byte) - 1]
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn bytes(&self, span: Span) -> Range<usize> {
        self.byte_offset(span.from)..self.byte_offset(span.to)
    }

    /// Both count from 1, and the column counts characters.
    pub fn line_and_column(&self, offset: u32) -> (usize, usize) {
        self.count(0..self.byte_offset(offset))
    }

    /// The name of the file, and the line and column within it.
    pub fn locate(&self, offset: u32) -> (Option<String>, usize, usize) {
        let byte = self.byte_offset(offset);
        let file = self.file_at(byte);
        let (line, column) = self.count(file.bytes.start..byte);
        (file.name.clone(), line, column)
    }

    /// The offsets on a line of the whole text, which counts from 1.
    pub fn line(&self, line: usize) -> Range<u32> {
        let units = |line: &str| line.encode_utf16().count() as u32;
        let mut lengths = self.text.split_inclusive('\n').map(units);
        let from = lengths.by_ref().take(line.saturating_sub(1)).sum();
        from..from + lengths.next().unwrap_or(0)
    }

    /// Reads `LINE` or `LINE:COLUMN`, in the first file unless `FILE:` comes before. A line alone
    /// stands for its first character that is not blank.
    pub fn offset_of(&self, place: &str) -> Option<u32> {
        let named = self.files.iter().find_map(|file| {
            Some((file, place.strip_prefix(file.name.as_deref()?)?.strip_prefix(':')?))
        });
        let (file, place) = named.unwrap_or((&self.files[0], place));
        let mut numbers = place.splitn(2, ':').map(|own| own.parse::<usize>().ok()?.checked_sub(1));
        let mut lines = self.text[file.bytes.clone()].split_inclusive('\n');
        let before: usize = lines.by_ref().take(numbers.next()??).map(str::len).sum();
        let line = lines.next()?;
        let within = match numbers.next() {
            Some(column) => line.char_indices().nth(column?)?.0,
            None => line.len() - line.trim_start().len(),
        };
        Some(self.text[..file.bytes.start + before + within].encode_utf16().count() as u32)
    }

    fn count(&self, before: Range<usize>) -> (usize, usize) {
        let before = self.text[before].trim_start_matches('\u{feff}');
        let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        (breaks + 1, line.chars().count() + 1)
    }

    fn byte_offset(&self, offset: u32) -> usize {
        let mut units = 0;
        let reached = self.text.char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > offset as usize
        });
        reached.map_or(self.text.len(), |(byte, _)| byte)
    }
}
