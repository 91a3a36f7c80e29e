//! What is written after a shift: notes that are added to its file, and copies of it or of its tables.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use crate::base::{Error, files};
use crate::shift::claim::{IfExists, claim, claim_to_overwrite};
use crate::shift::format::{Checksum, Note};
use crate::shift::reader::read_bytes;

/// Adds notes to the end of a recording that nobody is writing.
pub(crate) fn append_notes(path: &Path, notes: &[Note]) -> io::Result<()> {
    let file = File::options().read(true).write(true).open(path)?;
    let mut file = claim(file)?;

    let mut last_byte = [0];
    file.seek(SeekFrom::End(-1))?;
    file.read_exact(&mut last_byte)?;

    let lines = note_lines(&last_byte, notes)?;
    file.write_all(&lines)
}

/// The contents of a recording's file, followed by notes that could not be added to the file itself.
pub(crate) fn bytes_with_notes(path: &Path, notes: &[Note]) -> Result<Vec<u8>, Error> {
    with_notes(read_bytes(path)?, notes).map_err(|cause| Error::in_file(path.display(), cause))
}

/// The same for contents that have no file.
pub(crate) fn with_notes(mut bytes: Vec<u8>, notes: &[Note]) -> io::Result<Vec<u8>> {
    let lines = note_lines(&bytes, notes)?;
    bytes.extend(lines);
    Ok(bytes)
}

/// Writes a whole file, unless a running shift is being recorded in it.
pub(crate) fn save(path: &Path, existing: IfExists, bytes: &[u8]) -> io::Result<()> {
    let claimed = claim_to_overwrite(path, existing)?;
    // Windows cannot replace a file that is open.
    drop(claimed);
    files::replace(path, bytes)
}

/// The lines that add notes to a file which ends in `file_end`. They begin on a new line, even if the file is cut off.
fn note_lines(file_end: &[u8], notes: &[Note]) -> io::Result<Vec<u8>> {
    let mut lines = Vec::new();
    if file_end.last().is_some_and(|byte| *byte != b'\n') {
        lines.push(b'\n');
    }
    for note in notes {
        Checksum::default().append(note, &mut lines).map_err(io::Error::other)?;
    }
    Ok(lines)
}
