//! The icon, and the entry in a Linux desktop's list of applications.

use std::fs;
use std::path::{Path, PathBuf};

use crate::base::Error;

const ICON: &[u8] = include_bytes!("../../assets/icon.png");
const ENTRY: &str = include_str!("../../assets/stelltisch.desktop");

/// Writes the entry and the icon into a data folder such as `~/.local/share`, and returns their paths.
pub(crate) fn install(data: &Path, program: &Path) -> Result<[PathBuf; 2], Error> {
    let program = program.to_str().filter(|path| !path.contains(char::is_control));
    let program = program.ok_or_else(|| Error::plain("the program's path cannot be written in a desktop entry"))?;
    let entry = ENTRY.replace("Exec=stelltisch", &format!("Exec={}", quoted(program)));
    let paths =
        ["applications/stelltisch.desktop", "icons/hicolor/256x256/apps/stelltisch.png"].map(|it| data.join(it));
    for (path, bytes) in paths.iter().zip([entry.as_bytes(), ICON]) {
        let written = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, bytes));
        written.map_err(|cause| Error::in_file(path.display(), format!("cannot be written: {cause}")))?;
    }
    Ok(paths)
}

/// An `Exec` line is unescaped twice: as a value, and then as a command.
fn quoted(path: &str) -> String {
    let escaped = path.chars().map(|letter| match letter {
        '\\' => r"\\\\".to_owned(),
        '"' | '`' | '$' => format!(r"\\{letter}"),
        '%' => "%%".to_owned(),
        _ => letter.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_entry_starts_the_program_wherever_it_lies() {
        let data = tempfile::tempdir().expect("a folder");
        let [entry, icon] = install(data.path(), Path::new("/opt/100% $team/stelltisch")).expect("written");
        let entry = fs::read_to_string(entry).expect("it is there");
        assert!(entry.lines().any(|line| line == r#"Exec="/opt/100%% \\$team/stelltisch""#), "{entry}");
        assert!(fs::read(icon).expect("it is there").starts_with(b"\x89PNG"));
    }
}
