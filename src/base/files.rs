//! Where the user's files are kept, and the one way to write a whole file.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The most symbolic links that are followed one after another, as on Linux.
const MAX_LINKS: usize = 40;

/// Where the user's own files are kept: in `STELLTISCH_DATA`, or else in the platform's data folder.
pub(crate) fn data_folder() -> Option<PathBuf> {
    match std::env::var_os("STELLTISCH_DATA") {
        Some(chosen) if !chosen.is_empty() => Some(chosen.into()),
        _ => Some(directories::ProjectDirs::from("", "", "stelltisch")?.data_dir().to_owned()),
    }
}

/// Writes a whole file, so that a crash leaves either the old one or the new one.
///
/// A symbolic link stays, and the file that it points to is written. That file keeps its permissions.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A device or a pipe cannot be swapped for another.
        return fs::write(path, bytes);
    }
    if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }

    let target = follow_links(path)?;
    let folder = target.parent().unwrap_or(Path::new("."));
    // `File::create_new` gives the draft the usual permissions, where a temporary file would be private.
    let mut draft = tempfile::Builder::new().suffix(".part").make_in(folder, |path| File::create_new(path))?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_data()?;
    draft.persist(target)?;
    Ok(())
}

/// Keeps other copies of the program from changing a file. Take it before reading, and drop it after [`replace`].
///
/// The lock lies on a hidden file beside the real one, because `replace` swaps the real one for another.
#[must_use = "the lock ends when it is dropped"]
pub(crate) struct Lock {
    _file: File,
}

impl Lock {
    /// Waits until no other copy holds the lock. Makes the file's folder where it is missing.
    pub fn take(path: &Path) -> io::Result<Self> {
        let target = follow_links(path)?;
        if let Some(folder) = target.parent() {
            fs::create_dir_all(folder)?;
        }
        let name = target.file_name().unwrap_or_default().to_string_lossy();
        let lock_path = target.with_file_name(format!(".{name}.lock"));
        // In a shared folder the lock file may belong to another user, and reading is enough to lock it.
        let file = File::options().append(true).create(true).open(&lock_path).or_else(|_| File::open(&lock_path))?;
        file.lock()?;
        Ok(Self { _file: file })
    }
}

/// The path at the end of a chain of symbolic links. The file there need not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its symbolic links go round in a circle"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_change_is_lost_between_writers_that_take_the_lock() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("tally");
        let add_a_stroke = || {
            let _lock = Lock::take(&path)?;
            let mut strokes = fs::read(&path).unwrap_or_default();
            strokes.push(b'|');
            replace(&path, &strokes)
        };
        std::thread::scope(|scope| {
            for _ in 0..12 {
                scope.spawn(|| add_a_stroke().expect("it is written"));
            }
        });
        assert_eq!(fs::read(&path)?.len(), 12);
        Ok(())
    }

    #[cfg(unix)]
    #[test]
    fn a_link_stays_and_its_file_keeps_its_permissions() -> io::Result<()> {
        use std::os::unix::fs::{PermissionsExt, symlink};

        let folder = tempfile::tempdir()?;
        let link = folder.path().join("link");
        let real = folder.path().join("real");
        symlink("real", &link)?;

        replace(&link, b"first")?;
        fs::set_permissions(&real, fs::Permissions::from_mode(0o660))?;
        replace(&link, b"second")?;

        assert!(link.is_symlink());
        assert_eq!(fs::read(&real)?, b"second");
        assert_eq!(fs::metadata(&real)?.permissions().mode() & 0o777, 0o660);
        Ok(())
    }

    #[cfg(unix)]
    #[test]
    fn a_circle_of_links_is_refused() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let link = folder.path().join("link");
        std::os::unix::fs::symlink("link", &link)?;
        assert!(replace(&link, b"text").is_err());
        Ok(())
    }
}
