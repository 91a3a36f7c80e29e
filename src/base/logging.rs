//! The log file, and the hook that writes a panic into it.
//!
//! The log is `stelltisch.log` in the data folder. `STELLTISCH_LOG` chooses what goes into it, as in `debug` or
//! `stelltisch=info,egui=warn`.

use std::backtrace::Backtrace;
use std::fs::{self, File};
use std::io::{self, Write};
use std::panic;
use std::path::PathBuf;

use super::data_folder;

/// A log that has grown to this size becomes `stelltisch.log.old`, in place of the one before it.
const MAX_BYTES: u64 = 1 << 20;

/// How much is logged where `STELLTISCH_LOG` does not say.
#[derive(Clone, Copy, Debug)]
pub(crate) enum LogDetail {
    /// For a command. It tells its errors on the terminal, and leaves no file behind that it was not asked for.
    PanicsOnly,
    /// For the window, whose user may have no terminal.
    Everything,
}

pub(crate) fn path() -> Option<PathBuf> {
    Some(data_folder()?.join("stelltisch.log"))
}

/// Starts the log. Does nothing where the program that calls the library has a logger of its own.
pub(crate) fn start(detail: LogDetail) {
    let Some(path) = path() else { return };
    let filter = match detail {
        LogDetail::PanicsOnly => "panic=error",
        LogDetail::Everything => "warn,stelltisch=info",
    };
    let started = env_logger::Builder::from_env(env_logger::Env::new().filter_or("STELLTISCH_LOG", filter))
        .filter_module("panic", log::LevelFilter::Error)
        .target(env_logger::Target::Pipe(Box::new(LogFile { path: path.clone() })))
        .format(|line, record| {
            let now = chrono::Local::now().format("%F %T");
            writeln!(line, "{now} [{}] {} {}: {}", std::process::id(), record.level(), record.target(), record.args())
        })
        .try_init();

    if started.is_ok() {
        log::info!("stelltisch {} starts on {}", env!("CARGO_PKG_VERSION"), std::env::consts::OS);
        log_panics(path);
    }
}

/// Has every panic logged with its backtrace, after the usual message on the terminal.
fn log_panics(log_path: PathBuf) {
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        usual_hook(panic);
        log::error!(target: "panic", "stelltisch {} {panic}\n{}", env!("CARGO_PKG_VERSION"), Backtrace::force_capture());
        if log_path.exists() {
            // Where the terminal has gone, there is no one left to tell.
            let _ = writeln!(io::stderr(), "This is a fault in stelltisch. The log is {}", log_path.display());
        }
    }));
}

/// Opens the file anew for each entry. So it is made only when needed, and several copies of the program can share it.
struct LogFile {
    path: PathBuf,
}

impl Write for LogFile {
    fn write(&mut self, entry: &[u8]) -> io::Result<usize> {
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder)?;
        }
        if fs::metadata(&self.path).is_ok_and(|log| log.len() >= MAX_BYTES) {
            fs::rename(&self.path, self.path.with_added_extension("old"))?;
        }
        File::options().append(true).create(true).open(&self.path)?.write(entry)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_log_makes_way_and_one_old_log_is_kept() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("new folder/stelltisch.log");
        let mut log = LogFile { path: path.clone() };
        for filling in [b'1', b'2'] {
            log.write_all(&vec![filling; MAX_BYTES as usize])?;
        }
        log.write_all(b"latest")?;

        assert_eq!(fs::read(&path)?, b"latest");
        assert!(fs::read(path.with_added_extension("old"))?.starts_with(b"2"));
        Ok(())
    }
}
