//! Standard output for results, and standard error for messages.
//!
//! Printing never interrupts a command. Where the reader of a pipe has gone, as after `| head -1`, the command still
//! finishes its work, writes its files and gives its true status.

use std::fmt::Display;
use std::io::{self, Stdout, Write};

use crate::base::Error;

/// Where a command's results go, and the errors that it carries on after.
#[derive(Debug, Default)]
pub(super) struct Console {
    /// Standard output has refused a write, and gets nothing more.
    is_closed: bool,
    deferred_errors: Vec<Error>,
}

impl Console {
    pub fn print_line(&mut self, line: impl Display) {
        self.print(format!("{line}\n"));
    }

    pub fn print(&mut self, text: impl AsRef<[u8]>) {
        self.print_with(|stdout| stdout.write_all(text.as_ref()));
    }

    /// Has `write` print something, and sends it off at once, since another program may be waiting for it.
    pub fn print_with(&mut self, write: impl FnOnce(&mut Stdout) -> io::Result<()>) {
        if self.is_closed {
            return;
        }
        let mut stdout = io::stdout();
        let Err(cause) = write(&mut stdout).and_then(|()| stdout.flush()) else { return };

        self.is_closed = true;
        // A reader who has seen enough is no error, but a full disk is one.
        if cause.kind() != io::ErrorKind::BrokenPipe {
            self.defer(Error::plain(format!("cannot write the result: {cause}")));
        }
    }

    /// Whether it has turned out that results no longer reach anyone.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    /// Keeps an error until the command has done the rest of its work. It is then reported like any other.
    pub fn defer(&mut self, error: Error) {
        self.deferred_errors.push(error);
    }

    pub fn into_deferred_errors(self) -> Vec<Error> {
        self.deferred_errors
    }
}

/// Writes a message to standard error. Where that is closed, there is nobody left to tell.
pub(super) fn say(message: impl Display) {
    writeln!(io::stderr(), "{message}").ok();
}
