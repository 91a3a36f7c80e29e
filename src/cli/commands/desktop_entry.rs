//! `stelltisch desktop-entry`: puts the program and its icon in a Linux desktop's list of applications.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::base::{Error, files};
use crate::cli::Status;
use crate::cli::console::Console;
use crate::cli::used_files::UsedFiles;

const ICON: &[u8] = include_bytes!("../../../assets/icon.png");
const ENTRY_TEMPLATE: &str = include_str!("../../../assets/stelltisch.desktop");
/// The line of the template that is to name the program by its whole path.
const EXEC_LINE: &str = "Exec=stelltisch";

#[derive(Debug, clap::Args)]
pub(super) struct DesktopEntryArgs {
    /// Replaces an entry or an icon that has been changed, or that something else has put there
    #[arg(long)]
    overwrite: bool,
}

impl DesktopEntryArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        if cfg!(any(windows, target_os = "macos")) {
            return Err(Error::plain("this system has no desktop entries"));
        }
        let folders = directories::BaseDirs::new().ok_or_else(|| Error::plain("there is no home folder"))?;
        let program =
            std::env::current_exe().map_err(|cause| Error::plain(format!("cannot find the program: {cause}")))?;

        let installed = DesktopFiles::in_folder(folders.data_dir());
        installed.check_distinct(&program)?;
        if !self.overwrite {
            installed.check_unchanged()?;
        }
        installed.write(&program)?;

        console.print_line(format!("wrote {}", installed.entry.display()));
        console.print_line(format!("wrote {}", installed.icon.display()));
        Ok(Status::Done)
    }
}

/// Where the desktop looks for the entry and the icon.
struct DesktopFiles {
    entry: PathBuf,
    icon: PathBuf,
}

impl DesktopFiles {
    /// `data` is the user's data folder, such as `~/.local/share`.
    fn in_folder(data: &Path) -> Self {
        Self {
            entry: data.join("applications/stelltisch.desktop"),
            icon: data.join("icons/hicolor/256x256/apps/stelltisch.png"),
        }
    }

    /// Fails where a link leads from one of the two files to the other, or to the program.
    fn check_distinct(&self, program: &Path) -> Result<(), Error> {
        let mut used_files = UsedFiles::new();
        used_files.add("the program", program);
        used_files.check_output("the entry", &self.entry)?;
        used_files.add("the entry", &self.entry);
        used_files.check_output("the icon", &self.icon)
    }

    /// Fails where either file holds something other than what this command writes.
    fn check_unchanged(&self) -> Result<(), Error> {
        check_replaceable(&self.entry, |bytes| str::from_utf8(bytes).is_ok_and(is_own_entry))?;
        check_replaceable(&self.icon, |bytes| bytes == ICON)
    }

    fn write(&self, program: &Path) -> Result<(), Error> {
        write_with_folders(&self.entry, entry_for(program)?.as_bytes())?;
        write_with_folders(&self.icon, ICON)
    }
}

fn check_replaceable(path: &Path, is_own: impl Fn(&[u8]) -> bool) -> Result<(), Error> {
    if !path.is_file() || fs::read(path).is_ok_and(|bytes| bytes.is_empty() || is_own(&bytes)) {
        return Ok(());
    }
    Err(Error::in_file(path.display(), "exists already, and is not as this program writes it; add --overwrite"))
}

fn write_with_folders(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let unwritable = |cause: io::Error| Error::in_file(path.display(), format!("cannot be written: {cause}"));
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(unwritable)?;
    }
    files::replace(path, bytes).map_err(unwritable)
}

fn entry_for(program: &Path) -> Result<String, Error> {
    match program.to_str() {
        Some(path) if !path.contains(char::is_control) => {
            Ok(ENTRY_TEMPLATE.replace(EXEC_LINE, &format!("Exec=\"{}\"", escape_for_exec(path))))
        }
        _ => Err(Error::plain("the program's path cannot be written in a desktop entry")),
    }
}

/// Whether [`entry_for`] has made this text, wherever the program lay at the time.
fn is_own_entry(entry: &str) -> bool {
    let Some((head, tail)) = ENTRY_TEMPLATE.split_once(EXEC_LINE) else { return false };
    let Some(after_head) = entry.strip_prefix(&format!("{head}Exec=\"")) else { return false };
    let Some(path) = after_head.strip_suffix(&format!("\"{tail}")) else { return false };
    // A quote that is not escaped means that someone has added arguments.
    !path.replace(r#"\\""#, "").contains(['"', '\n'])
}

/// An `Exec` line is unescaped twice: as a value, and then as a command.
fn escape_for_exec(path: &str) -> String {
    let mut escaped = String::new();
    for letter in path.chars() {
        match letter {
            '\\' => escaped.push_str(r"\\\"),
            '"' | '`' | '$' => escaped.push_str(r"\\"),
            '%' => escaped.push('%'),
            _ => {}
        }
        escaped.push(letter);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_entry_starts_the_program_wherever_it_lies() {
        let data = tempfile::tempdir().expect("a folder");
        let installed = DesktopFiles::in_folder(data.path());
        installed.write(Path::new("/opt/100% $team/stelltisch")).expect("both files are written");

        let entry = fs::read_to_string(installed.entry).expect("the entry is there");
        assert!(entry.lines().any(|line| line == r#"Exec="/opt/100%% \\$team/stelltisch""#), "{entry}");
        assert!(fs::read(installed.icon).expect("the icon is there").starts_with(b"\x89PNG"));
    }

    #[test]
    fn an_entry_is_known_as_the_programs_own_until_someone_changes_it() -> Result<(), Error> {
        let entry = entry_for(Path::new(r#"/opt/"old"\release/stelltisch"#))?;
        assert!(is_own_entry(&entry));
        assert!(!is_own_entry(&entry.replace("stelltisch\"", "stelltisch\" open \"zug\"")));
        assert!(!is_own_entry(&entry.replace("Terminal=false", "Terminal=true")));
        Ok(())
    }
}
