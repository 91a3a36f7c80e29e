//! `stelltisch completions` and `stelltisch desktop-entry`

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Arguments, Failure};
use crate::base::Error;
use crate::cli::desktop;

pub(super) fn completions(shell: Shell, out: &mut impl Write) -> Result<(), Failure> {
    // The generator panics where it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "stelltisch", &mut script);
    Ok(out.write_all(&script)?)
}

pub(super) fn desktop_entry(out: &mut impl Write) -> Result<(), Failure> {
    if cfg!(any(windows, target_os = "macos")) {
        return Err(Error::plain("this system has no desktop entries").into());
    }
    let folders = directories::BaseDirs::new().ok_or_else(|| Error::plain("there is no home folder"))?;
    let program = std::env::current_exe().map_err(|cause| Error::plain(format!("cannot find the program: {cause}")))?;
    let paths = desktop::install(folders.data_dir(), &program)?;
    Ok(paths.iter().try_for_each(|path| writeln!(out, "wrote {}", path.display()))?)
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;

    #[test]
    fn every_shells_script_knows_the_commands_and_their_options() {
        for shell in Shell::value_variants() {
            let mut script = Vec::new();
            completions(*shell, &mut script).expect("it is written");
            let script = String::from_utf8_lossy(&script);
            assert!(["simulate", "timetable", "demo"].iter().all(|word| script.contains(word)), "{shell}");
        }
    }
}
