//! What the window asks of a recorder while its shift goes on: to take notes, and to hand over a copy for replaying.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
#[cfg(feature = "window")]
use std::path::Path;

use super::Recorder;
use crate::shift::format::Record;
use crate::simulation::Simulation;

impl Recorder {
    /// None while the shift is recorded in memory only.
    #[cfg(feature = "window")]
    pub fn path(&self) -> Option<&Path> {
        if self.file.is_some() { Some(&self.path) } else { None }
    }

    /// All that is recorded so far, as the bytes of a file that ends here. The recording itself goes on.
    pub fn bytes_so_far(&mut self, simulation: &mut Simulation) -> io::Result<Vec<u8>> {
        self.record(simulation);
        let mut bytes = match &mut self.file {
            Some(file) => read_back(file, self.written_bytes)?,
            None => Vec::new(),
        };
        bytes.extend_from_slice(&self.unwritten);

        let end = if self.has_given_up() { self.recorded_until } else { simulation.now() };
        let mut checksum = self.checksum;
        checksum.append(&Record::End(end), &mut bytes).map_err(io::Error::other)?;
        Ok(bytes)
    }
}

impl<W: Write> Recorder<W> {}

/// Reads the file through the recorder's own handle, since on Windows no other can read it while it is locked.
fn read_back(file: &mut File, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = file.rewind().and_then(|()| Read::take(&*file, length).read_to_end(&mut bytes));
    // Whether or not reading has worked, the next line must go to the end.
    file.seek(SeekFrom::End(0))?;
    read?;
    Ok(bytes)
}
