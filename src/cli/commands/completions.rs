//! `stelltisch completions`: the script with which a shell completes the program's commands and options.

use clap::CommandFactory;
use clap_complete::Shell;

use super::CommandLine;
use crate::base::Error;
use crate::cli::Status;
use crate::cli::console::Console;

#[derive(Debug, clap::Args)]
pub(super) struct CompletionsArgs {
    /// The shell that it is for
    shell: Shell,
}

impl CompletionsArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        console.print(script_for(self.shell));
        Ok(Status::Done)
    }
}

/// The script is made in memory, because the generator panics where it cannot write.
fn script_for(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "stelltisch", &mut script);
    script
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;

    #[test]
    fn every_shells_script_knows_the_commands_and_their_options() {
        for shell in Shell::value_variants() {
            let script = String::from_utf8(script_for(*shell)).expect("a script is text");
            for word in ["simulate", "timetable", "demo"] {
                assert!(script.contains(word), "{shell} lacks {word}");
            }
        }
    }
}
