//! Reading the sheets of a workbook as text: `.xlsx`, `.xls` and `.ods`.
//!
//! A small file can unpack to gigabytes, or put one cell in a far corner. calamine would make room for all of that, so
//! each format is measured against the [`limits`] before calamine is given it.

mod grid;
mod limits;
mod ods;
mod xls;
mod xlsx;

use std::io::{self, Cursor, Read};
use std::panic;

use zip::ZipArchive;

use super::message::Message;
use super::sheet::Sheet;
pub(super) use limits::MAX_FILE_BYTES;
use limits::{MAX_UNPACKED_BYTES, damaged};

/// What a zip archive begins with. `.xlsx` and `.ods` are such archives.
const ZIP: &[u8] = b"PK\x03\x04";
/// What a compound file begins with. `.xls` is one, and so is an `.xlsx` with a password.
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

/// Whether a file that begins like this is packed as workbooks are.
pub(super) fn is_packed(start: &[u8]) -> bool {
    start.starts_with(ZIP) || start.starts_with(COMPOUND)
}

/// Goes by the content, whatever the file is called.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(limits::too_large("reading-workbook-too-large", MAX_FILE_BYTES));
    }
    let read = || if bytes.starts_with(ZIP) { read_archive(bytes) } else { xls::read(bytes) };
    // calamine trusts some numbers in a file further than it should.
    panic::catch_unwind(read).unwrap_or_else(|_| Err(damaged("its structure is broken")))
}

fn read_archive(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_ods = archive.index_for_name(ods::CONTENT).is_some();
    let is_xlsx = archive.index_for_name("[Content_Types].xml").is_some();
    if !is_ods && !is_xlsx {
        return Err(Message::new("reading-no-workbook"));
    }
    check_unpacked_size(&mut archive)?;
    if is_xlsx {
        return xlsx::read(bytes);
    }
    let mut content = Vec::new();
    archive.by_name(ods::CONTENT).map_err(damaged)?.read_to_end(&mut content).map_err(damaged)?;
    ods::read(bytes, &String::from_utf8_lossy(&content))
}

/// An archive may lie about its sizes, so each part is really unpacked.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Message> {
    let too_large = || limits::too_large("reading-workbook-unpacks-too-large", MAX_UNPACKED_BYTES);
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > room {
            return Err(too_large());
        }
        let unpacked = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(unpacked).ok_or_else(too_large)?;
    }
    Ok(())
}
