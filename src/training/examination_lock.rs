//! The lock that keeps a machine in examination mode until an instructor gives its PIN.
//!
//! The lock is closed for as long as its file exists, whatever is in it. The file holds a salted hash, never the PIN.

use std::fs;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use argon2::password_hash::phc::PasswordHash;
use argon2::{Argon2, Params, PasswordHasher, PasswordVerifier};
use serde::{Deserialize, Serialize};

use crate::base::{Error, Source, files};

const FILE_NAME: &str = "examination-lock.ron";
/// The newest format version that this program reads, and the one that it writes.
const VERSION: u32 = 1;
/// A hash that asks for more than this many times the usual work would hang the window.
const MOST_WORK: u32 = 8;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LockFile {
    version: u32,
    /// Argon2id with a random salt, in the PHC string format.
    hash: String,
}

#[derive(Clone, Debug)]
pub(crate) struct ExaminationLock {
    file: PathBuf,
}

/// Why the lock stays as it is.
#[derive(Debug)]
pub(crate) enum LockFailure {
    /// A new PIN is too short or too long.
    UnfitPin,
    WrongPin,
    /// Another copy of the program has closed the lock meanwhile.
    AlreadyClosed,
    File(Error),
}

impl ExaminationLock {
    pub const PIN_LENGTHS: RangeInclusive<usize> = 4..=32;

    /// The lock of all who share a progress file.
    pub fn beside(progress_file: &Path) -> Self {
        Self { file: progress_file.with_file_name(FILE_NAME) }
    }

    pub fn is_closed(&self) -> bool {
        self.file.symlink_metadata().is_ok()
    }

    pub fn close(&self, pin: &str) -> Result<(), LockFailure> {
        if !Self::PIN_LENGTHS.contains(&pin.chars().count()) {
            return Err(LockFailure::UnfitPin);
        }
        let _turn = files::Lock::take(&self.file).map_err(|cause| self.unwritable(cause))?;
        if self.is_closed() {
            return Err(LockFailure::AlreadyClosed);
        }
        let hash = Argon2::default().hash_password(pin.as_bytes()).map_err(|cause| self.unwritable(cause))?;
        let contents = LockFile { version: VERSION, hash: hash.to_string() };
        let text = ron::to_string(&contents).map_err(|cause| self.unwritable(cause))?;
        files::replace(&self.file, format!("{text}\n").as_bytes()).map_err(|cause| self.unwritable(cause))
    }

    pub fn open(&self, pin: &str) -> Result<(), LockFailure> {
        let _turn = files::Lock::take(&self.file).map_err(|cause| self.unwritable(cause))?;
        if !self.is_closed() {
            return Ok(());
        }
        self.check(pin)?;
        fs::remove_file(&self.file).map_err(|cause| self.unwritable(cause))
    }

    /// Any PIN passes a lock that is open.
    pub fn check(&self, pin: &str) -> Result<(), LockFailure> {
        if !self.is_closed() {
            return Ok(());
        }
        let hash = self.read_hash().map_err(LockFailure::File)?;
        Argon2::default().verify_password(pin.as_bytes(), &hash).map_err(|_| LockFailure::WrongPin)
    }

    fn read_hash(&self) -> Result<PasswordHash, Error> {
        let contents: LockFile = Source::read(&self.file)?.parse_ron(VERSION)?;
        let hash = PasswordHash::new(&contents.hash).ok().filter(is_affordable);
        hash.ok_or_else(|| Error::in_file(self.file.display(), "`hash` is not the hash of a PIN"))
    }

    fn unwritable(&self, cause: impl std::fmt::Display) -> LockFailure {
        LockFailure::File(Error::in_file(self.file.display(), format!("cannot be written: {cause}")))
    }
}

fn is_affordable(hash: &PasswordHash) -> bool {
    Params::try_from(hash).is_ok_and(|params| {
        params.m_cost() <= MOST_WORK * Params::DEFAULT_M_COST && params.t_cost() <= MOST_WORK * Params::DEFAULT_T_COST
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Its PIN is 1969.
    const FIRST_VERSION: &str = include_str!("../../tests/samples/examination-lock-1.ron");

    fn lock_in(folder: &tempfile::TempDir) -> ExaminationLock {
        ExaminationLock::beside(&folder.path().join("progress.ron"))
    }

    #[test]
    fn only_its_own_pin_opens_the_lock_and_the_file_does_not_tell_it() {
        let folder = tempfile::tempdir().expect("a folder");
        let lock = lock_in(&folder);
        assert!(matches!(lock.close("123"), Err(LockFailure::UnfitPin)) && !lock.is_closed());

        let mut contents = Vec::new();
        for _ in 0..2 {
            lock.close("Örlikon 1969").expect("it closes");
            contents.push(fs::read_to_string(&lock.file).expect("it has a file"));
            assert!(matches!(lock.close("0000"), Err(LockFailure::AlreadyClosed)));
            assert!(matches!(lock.open("0000"), Err(LockFailure::WrongPin)) && lock.is_closed());
            lock.open("Örlikon 1969").expect("it opens");
            assert!(!lock.is_closed());
        }
        assert!(!contents[0].contains("Örlikon"));
        assert_ne!(contents[0], contents[1], "each hash has its own salt");
    }

    #[test]
    fn the_first_version_opens_and_a_damaged_file_stays_closed() {
        let folder = tempfile::tempdir().expect("a folder");
        let lock = lock_in(&folder);
        for damaged in ["", "(version: 1, hash: \"1969\")", &FIRST_VERSION.replace("m=19456", "m=2000000000")] {
            fs::write(&lock.file, damaged).expect("written");
            let Err(LockFailure::File(error)) = lock.open("1969") else { panic!("`{damaged}` is taken") };
            assert!(error.to_string().contains(FILE_NAME) && lock.is_closed());
        }
        fs::write(&lock.file, FIRST_VERSION).expect("written");
        lock.open("1969").expect("it opens");
    }
}
