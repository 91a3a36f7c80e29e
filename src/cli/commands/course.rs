//! The options that `lessons` and `lesson` share: the language, and whose progress is kept where.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::base::{Error, Language};
use crate::cli::console::say;
use crate::training::{Attempt, AttemptMode, Progress};

#[derive(Debug, clap::Args)]
pub(super) struct CourseArgs {
    /// Prints JSON
    #[arg(long)]
    pub json: bool,
    /// The language of the lessons' texts
    #[arg(long, default_value = Language::default().tag(), value_parser = language_parser())]
    pub language: Language,
    /// Whose progress is listed, or added to
    #[arg(long, value_name = "NAME")]
    trainee: Option<String>,
    /// Keeps progress in this file, not in the user's data folder
    #[arg(long, value_name = "FILE", requires = "trainee")]
    progress: Option<PathBuf>,
    /// Renames the progress file if it is damaged, and begins a new one
    #[arg(long, requires = "trainee")]
    set_aside_damaged: bool,
}

/// Takes the tag of any of the program's languages, and offers them all in the help.
pub(super) fn language_parser() -> impl TypedValueParser<Value = Language> {
    let tags = Language::all().map(Language::tag);
    PossibleValuesParser::new(tags).map(|tag| Language::from_tag(&tag).unwrap_or_default())
}

impl CourseArgs {
    /// The trainee that `--trainee` names, if it is given.
    pub fn trainee(&self) -> Result<Option<Trainee>, Error> {
        let Some(name) = &self.trainee else { return Ok(None) };
        let Some(progress_file) = self.progress.clone().or_else(Progress::usual_path) else {
            return Err(Error::plain("there is no data folder; name a file with --progress"));
        };
        let name = Progress::checked_name(name)?.to_owned();
        Ok(Some(Trainee { name, progress_file, may_set_aside: self.set_aside_damaged }))
    }
}

/// A trainee, and the file that their progress is kept in.
pub(super) struct Trainee {
    pub name: String,
    pub progress_file: PathBuf,
    may_set_aside: bool,
}

impl Trainee {
    /// Sets the progress file aside if it is damaged and the user has asked for that. Returns its new path.
    pub fn set_damaged_file_aside(&self) -> Result<Option<PathBuf>, Error> {
        if !self.may_set_aside || !Progress::is_damaged(&self.progress_file) {
            return Ok(None);
        }
        match Progress::set_aside(&self.progress_file) {
            Ok(new_path) => {
                say(format!("note: the damaged progress file is kept as {}", new_path.display()));
                Ok(Some(new_path))
            }
            Err(error) if Progress::is_damaged(&self.progress_file) => Err(error),
            // Another copy of the program has been quicker.
            Err(_) => Ok(None),
        }
    }

    pub fn load_progress(&self) -> Result<Progress, Error> {
        Progress::load(&self.progress_file).map_err(|error| self.explain(&error, "results are not being saved"))
    }

    pub fn save(&self, attempt: &Attempt) -> Result<(), Error> {
        // Only the window has an examination mode.
        match Progress::add(&self.progress_file, &self.name, attempt, AttemptMode::Practice) {
            Ok(_) => Ok(()),
            Err(error) => Err(self.explain(&error, "the result was not saved")),
        }
    }

    /// Adds to an error about the progress file what follows from it, and a way on.
    fn explain(&self, error: &Error, consequence: &str) -> Error {
        let advice = if Progress::is_damaged(&self.progress_file) && !self.may_set_aside {
            ", because the progress file is damaged; \
             add --set-aside-damaged to keep it under another name and begin a new one"
        } else {
            "; name another progress file with --progress"
        };
        Error::plain(format!("{error}\n{consequence}{advice}"))
    }
}
