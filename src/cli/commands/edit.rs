//! `stelltisch edit`: opens the layout editor.

use std::path::PathBuf;

use crate::base::Error;
use crate::cli::{Status, window};

#[derive(Debug, clap::Args)]
pub(super) struct EditArgs {
    /// A layout file, a new file that ends in .ron, or a built-in station to copy
    file: Option<PathBuf>,
}

impl EditArgs {
    pub fn run(self) -> Result<Status, Error> {
        window::edit(self.file.as_deref())?;
        Ok(Status::Done)
    }
}
