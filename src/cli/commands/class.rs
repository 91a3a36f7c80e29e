//! `stelltisch class`: how the trainees have fared whose recordings lie in a folder.

use std::path::{Path, PathBuf};

use super::course::language_parser;
use crate::base::{Error, Language, Source, files};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::cli::used_files::UsedFiles;
use crate::training::class::Class;

#[derive(Debug, clap::Args)]
pub(super) struct ClassArgs {
    /// A folder with recorded shifts, also in its subfolders
    folder: PathBuf,
    /// Prints JSON
    #[arg(long)]
    json: bool,
    /// Prints a table for a spreadsheet
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Writes the class as a page to print
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Lets the page replace a file that is no earlier page of a class
    #[arg(long, requires = "html")]
    overwrite: bool,
    /// The language of the texts
    #[arg(long, default_value = Language::default().tag(), value_parser = language_parser())]
    language: Language,
}

impl ClassArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let class = Class::read(&self.folder)?;
        for file in &class.left_out {
            say(format!("warning: {} is left out: {}", file.path.display(), file.cause));
        }
        if let Some(path) = &self.html {
            self.write_page(path, &class)?;
        }

        if self.json {
            console.print_line(class.to_json(self.language));
        } else if self.csv {
            console.print(class.to_csv(self.language).map_err(|cause| Error::plain(cause.to_string()))?);
        } else {
            console.print_line(class.to_lines(self.language).join("\n"));
        }
        Ok(Status::Done)
    }

    fn write_page(&self, path: &Path, class: &Class) -> Result<(), Error> {
        let mut used_files = UsedFiles::new();
        for shift in &class.shifts {
            used_files.add("a recording", &shift.path);
        }
        used_files.check_output("the page", path)?;

        let is_earlier_page = |earlier: Source| earlier.text.is_empty() || Class::is_html_page(&earlier.text);
        if !self.overwrite && path.is_file() && !Source::read(path).is_ok_and(is_earlier_page) {
            let cause = "exists already, and is no page of a class; choose another name, or add --overwrite";
            return Err(Error::in_file(path.display(), cause));
        }
        let unwritable = |cause| Error::in_file(path.display(), format!("cannot be written: {cause}"));
        files::replace(path, class.html(self.language).as_bytes()).map_err(unwritable)
    }
}
