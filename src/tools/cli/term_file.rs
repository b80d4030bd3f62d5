//! Reading a file of terms, or a sequence.

use anyhow::{Context, Result, ensure};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use stepbook_chapters::source::decode;
use stepbook_core::limits::FILE_BYTES;

/// How the files of word processors start: zipped (.docx, .odt, .pptx), .doc, .rtf and .pdf.
const DOCUMENTS: [&[u8]; 4] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"%PDF"];

/// The text of a file in any common encoding. `-` is standard input.
pub fn text(path: &Path) -> Result<String> {
    let name = name(path);
    let bytes = bytes(path).with_context(|| format!("cannot read {name}"))?;
    ensure!(bytes.len() <= FILE_BYTES, "{name}: a file may be at most {FILE_BYTES} bytes long");
    let text = decode(&bytes);
    let is_text = !DOCUMENTS.iter().any(|mark| bytes.starts_with(mark)) && !text.contains('\0');
    ensure!(is_text, "{name} is not plain text: save it as text, in UTF-8");
    Ok(text)
}

/// What a message calls the file.
pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { path.display().to_string() }
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// Stops just past the limit, since a pipe may never end.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if is_standard_input(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
