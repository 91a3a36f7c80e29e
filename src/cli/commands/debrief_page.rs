//! The option `--html` of `lesson` and `replay`.

use std::path::Path;

use crate::base::{Error, Source, files};
use crate::cli::used_files::UsedFiles;
use crate::training::Debrief;

/// Where a debrief is to be written as a page.
#[derive(Clone, Copy)]
pub(super) struct DebriefPage<'a> {
    pub path: &'a Path,
    /// The page may replace a file that is no earlier debrief.
    pub may_overwrite: bool,
}

impl DebriefPage<'_> {
    /// Fails where the page would write over something.
    pub fn check(self, used_files: &UsedFiles) -> Result<(), Error> {
        used_files.check_output("the debrief", self.path)?;
        if self.may_overwrite || is_free_for_debrief(self.path) {
            return Ok(());
        }
        let cause = "exists already, and is no debrief; choose another name, or add --overwrite";
        Err(Error::in_file(self.path.display(), cause))
    }

    pub fn write(self, debrief: &Debrief, used_files: &UsedFiles) -> Result<(), Error> {
        // A file may have appeared there since an earlier check, if only the progress file.
        self.check(used_files)?;
        let unwritable = |cause| Error::in_file(self.path.display(), format!("cannot be written: {cause}"));
        files::replace(self.path, debrief.html().as_bytes()).map_err(unwritable)
    }
}

/// Whether a page can be written there unasked: there is no such file, an empty one, or an earlier debrief.
fn is_free_for_debrief(path: &Path) -> bool {
    if !path.is_file() {
        return true;
    }
    Source::read(path).is_ok_and(|earlier| earlier.text.is_empty() || Debrief::is_html_page(&earlier.text))
}
