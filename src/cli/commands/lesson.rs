//! `stelltisch lesson`: marks a drill, or the model solution, as an attempt at a lesson.

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde_json::json;

use super::course::{CourseArgs, Trainee};
use super::inputs::{self, STANDARD_INPUT};
use crate::base::{Error, Problem, Source, files};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::cli::used_files::UsedFiles;
use crate::training::{Attempt, Debrief, Lesson, Script};

#[derive(Debug, clap::Args)]
pub(super) struct LessonArgs {
    /// A built-in lesson, or a lesson file
    #[arg(value_name = "ID|FILE")]
    lesson: PathBuf,
    /// The attempt, or - for standard input
    #[arg(long, required_unless_present = "solution")]
    drill: Option<PathBuf>,
    /// Marks the lesson's model solution
    #[arg(long, conflicts_with_all = ["drill", "trainee"])]
    solution: bool,
    /// Writes the debrief as a page to print
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Lets the page replace a file that is no earlier debrief
    #[arg(long, requires = "html")]
    overwrite: bool,
    #[command(flatten)]
    course: CourseArgs,
}

impl LessonArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let lesson = Lesson::load(&self.lesson)?;
        let trainee = self.course.trainee()?;
        // A slip in the arguments is refused before the attempt counts, so that it is not counted twice.
        let mut used_files = self.check_outputs(&lesson, trainee.as_ref())?;

        let mut attempt = Attempt::begin(lesson);
        let unmet_expectations = self.play(&mut attempt)?;
        for problem in &unmet_expectations {
            say(problem);
        }
        let name = trainee.as_ref().map(|trainee| trainee.name.as_str());
        let debrief = Debrief::of(&attempt, self.course.language, name);

        // The attempt has been made, so a file that cannot be written holds up neither the other nor the result.
        if let Some(trainee) = &trainee {
            save_progress(trainee, &attempt, &mut used_files, console);
        }
        if let Some(path) = &self.html
            && let Err(error) = self.write_page(path, &debrief, &used_files)
        {
            console.defer(error);
        }

        if self.course.json {
            console.print_line(json!(debrief));
        } else {
            console.print(debrief.to_string());
        }
        Ok(Status::done_if(debrief.passed && unmet_expectations.is_empty()))
    }

    /// Fails where an output would write over something. Returns the files that the page has to keep off.
    fn check_outputs(&self, lesson: &Lesson, trainee: Option<&Trainee>) -> Result<UsedFiles, Error> {
        let mut used_files = UsedFiles::new();
        used_files.add_scenario("the lesson", &self.lesson, &lesson.scenario);
        if let Some(drill) = &self.drill {
            inputs::protect_drill(drill, &mut used_files);
        }
        if let Some(trainee) = trainee {
            used_files.check_output("the progress file", &trainee.progress_file)?;
            used_files.add("the progress file", &trainee.progress_file);
        }
        if let Some(path) = &self.html {
            self.check_page(path, &used_files)?;
        }
        Ok(used_files)
    }

    /// Plays the drill or the model solution. Returns the expectations in it that did not hold.
    fn play(&self, attempt: &mut Attempt) -> Result<Vec<Problem>, Error> {
        let Some(drill) = &self.drill else {
            let lesson = attempt.lesson().clone();
            return Ok(attempt.play(&lesson.solution, Script::MODEL_PAUSE));
        };
        let source = if inputs::is_standard_input(drill) {
            Source::read_from(STANDARD_INPUT.to_owned(), io::stdin().lock())?
        } else {
            Source::read(drill)?
        };
        let script = Script::read(attempt.simulation(), source)?;
        Ok(attempt.play(&script, Duration::ZERO))
    }

    fn check_page(&self, path: &Path, used_files: &UsedFiles) -> Result<(), Error> {
        used_files.check_output("the debrief", path)?;
        if self.overwrite || is_free_for_debrief(path) {
            return Ok(());
        }
        Err(Error::in_file(
            path.display(),
            "exists already, and is no debrief; choose another name, or add --overwrite",
        ))
    }

    fn write_page(&self, path: &Path, debrief: &Debrief, used_files: &UsedFiles) -> Result<(), Error> {
        // A file may have appeared there since the first check, if only the progress file.
        self.check_page(path, used_files)?;
        let unwritable = |cause| Error::in_file(path.display(), format!("cannot be written: {cause}"));
        files::replace(path, debrief.html().as_bytes()).map_err(unwritable)
    }
}

fn save_progress(trainee: &Trainee, attempt: &Attempt, used_files: &mut UsedFiles, console: &mut Console) {
    match trainee.set_damaged_file_aside() {
        Ok(Some(new_path)) => used_files.add("the damaged progress file", &new_path),
        Ok(None) => {}
        Err(error) => console.defer(error),
    }
    if let Err(error) = trainee.save(attempt) {
        console.defer(error);
    }
}

/// Whether a page can be written there unasked: there is no such file, an empty one, or an earlier debrief.
fn is_free_for_debrief(path: &Path) -> bool {
    if !path.is_file() {
        return true;
    }
    Source::read(path).is_ok_and(|earlier| earlier.text.is_empty() || Debrief::is_html_page(&earlier.text))
}
