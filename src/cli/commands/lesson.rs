//! `stelltisch lesson`: marks a drill, or the model solution, as an attempt at a lesson.

use std::io;
use std::path::PathBuf;
use std::time::Duration;

use serde_json::json;

use super::course::{CourseArgs, Trainee};
use super::debrief_page::DebriefPage;
use super::inputs::{self, STANDARD_INPUT};
use super::record;
use crate::base::{Error, Source};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::cli::used_files::UsedFiles;
use crate::shift::{IfExists, Recorder};
use crate::simulation::Simulation;
use crate::training::{Attempt, Debrief, Lesson, Script};

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("output").args(["html", "record"]).multiple(true))]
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
    /// Records the attempt in this file, with the lesson and its result
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Lets the recording replace a file, and the page one that is no earlier debrief
    #[arg(long, requires = "output")]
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
        let script = self.script(&attempt)?;
        let recording = self.begin_recording(attempt.lesson())?;
        let pause = if self.solution { Script::MODEL_PAUSE } else { Duration::ZERO };
        let unmet_expectations = attempt.play(&script, pause);
        for problem in &unmet_expectations {
            say(problem);
        }
        let logbook = attempt.logbook(trainee.as_ref().map(|trainee| trainee.name.as_str()));
        let debrief = Debrief::of_attempt(&attempt, &logbook, self.course.language);

        // The attempt has been made, so a file that cannot be written holds up neither the others nor the result.
        if let Some((mut recorder, mut simulation)) = recording {
            attempt.repeat_on(&mut simulation);
            recorder.record_with_logbook(&mut simulation, &logbook);
            record::finish(Some(recorder), &mut simulation, console);
        }
        if let Some(trainee) = &trainee {
            save_progress(trainee, &attempt, &mut used_files, console);
        }
        if let Some(page) = self.page()
            && let Err(error) = page.write(&debrief, &used_files)
        {
            console.defer(error);
        }

        if self.course.json {
            console.print_line(json!(debrief));
        } else {
            console.print(debrief.to_string());
        }
        Ok(Status::done_if(attempt.is_passed() && unmet_expectations.is_empty()))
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
        if let Some(path) = &self.record {
            used_files.check_output("the recording", path)?;
            used_files.add("the recording", path);
        }
        if let Some(page) = self.page() {
            page.check(&used_files)?;
        }
        Ok(used_files)
    }

    fn page(&self) -> Option<DebriefPage<'_>> {
        self.html.as_deref().map(|path| DebriefPage { path, may_overwrite: self.overwrite })
    }

    /// The drill, or else the model solution.
    fn script(&self, attempt: &Attempt) -> Result<Script, Error> {
        let Some(drill) = &self.drill else { return Ok(attempt.lesson().solution.clone()) };
        let source = if inputs::is_standard_input(drill) {
            Source::read_from(STANDARD_INPUT.to_owned(), io::stdin().lock())?
        } else {
            Source::read(drill)?
        };
        Script::read(attempt.simulation(), source)
    }

    /// Begins the recording, if one is asked for. It gets the attempt once that has been made.
    fn begin_recording(&self, lesson: &Lesson) -> Result<Option<(Recorder, Simulation)>, Error> {
        let Some(path) = &self.record else { return Ok(None) };
        let existing = if self.overwrite { IfExists::Replace } else { IfExists::Refuse };
        let mut simulation = Simulation::start(lesson.scenario.clone());
        Ok(Some((Recorder::create(path, existing, &mut simulation)?, simulation)))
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
