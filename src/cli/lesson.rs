//! `stelltisch lessons` and `stelltisch lesson`

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use serde_json::{Value, json};

use super::{Failure, say};
use crate::base::{Error, Language, Source};
use crate::training::{Attempt, Debrief, Lesson, Progress, Script};

#[derive(Debug, clap::Args)]
pub(super) struct Shared {
    /// Prints JSON
    #[arg(long)]
    json: bool,
    /// The language of the lessons' texts
    #[arg(long, default_value = "en", value_parser = ["de", "en"])]
    language: String,
    /// Whose progress is listed, or added to
    #[arg(long, value_name = "NAME")]
    trainee: Option<String>,
    /// Keeps progress in this file, not in the user's data folder
    #[arg(long, value_name = "FILE", requires = "trainee")]
    progress: Option<PathBuf>,
}

#[derive(Debug, clap::Args)]
pub(super) struct Options {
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
    /// Renames the progress file if it is damaged, and begins a new one
    #[arg(long, requires = "trainee")]
    set_aside_damaged: bool,
    #[command(flatten)]
    shared: Shared,
}

impl Shared {
    fn language(&self) -> Language {
        Language::from_tag(&self.language).unwrap_or_default()
    }

    /// The trainee's name, and the file of progress.
    fn trainee(&self) -> Result<Option<(&str, PathBuf)>, Error> {
        let Some(name) = &self.trainee else { return Ok(None) };
        let path = self.progress.clone().or_else(Progress::usual_path);
        let path = path.ok_or_else(|| Error::plain("there is no data folder; name a file with --progress"))?;
        Ok(Some((Progress::checked_name(name)?, path)))
    }

    pub fn list(self, out: &mut impl Write) -> Result<(), Failure> {
        let (lessons, language) = (Lesson::built_in()?, self.language());
        let progress = self.trainee()?.map(|(name, path)| Progress::load(&path).map(|all| (name, all))).transpose()?;
        let record = |lesson: &Lesson| progress.as_ref().map(|(name, progress)| progress.record(name, &lesson.id));
        if self.json {
            let entries = lessons.iter().map(|lesson| {
                let (title, part) = (lesson.title().get(language), lesson.part.word());
                let mut entry = json!({"id": lesson.id, "station": lesson.station, "title": title, "part": part});
                record(lesson).into_iter().for_each(|record| entry["progress"] = json!(record));
                entry
            });
            return Ok(writeln!(out, "{}", entries.collect::<Value>())?);
        }
        let width = lessons.iter().map(|lesson| lesson.id.len()).max().unwrap_or(0);
        for lesson in &lessons {
            let mark = record(lesson).map_or("", |record| if record.passed { "[x] " } else { "[ ] " });
            writeln!(out, "{mark}{:width$}  {}", lesson.id, lesson.title().get(language))?;
        }
        Ok(())
    }
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let (lesson, trainee) = (Lesson::load(&self.lesson)?, self.shared.trainee()?);
        let mut attempt = Attempt::begin(lesson.clone());
        let unmet = match &self.drill {
            Some(path) => {
                let from_input = || Source::read_from("standard input".to_owned(), std::io::stdin().lock());
                let source = if path.as_os_str() == "-" { from_input()? } else { Source::read(path)? };
                let script = Script::read(attempt.simulation(), source)?;
                attempt.play(&script, Duration::ZERO)
            }
            None => attempt.play(&lesson.solution, Script::MODEL_PAUSE),
        };
        unmet.iter().for_each(|problem| say(&problem.to_string()));
        if let Some((name, path)) = &trainee {
            if self.set_aside_damaged && Progress::is_damaged(path) {
                say(&format!("note: the damaged progress file is kept as {}", Progress::set_aside(path)?.display()));
            }
            Progress::add(path, name, &attempt, false)?;
        }
        let debrief = Debrief::of(&attempt, self.shared.language(), trainee.as_ref().map(|(name, _)| *name));
        if let Some(path) = &self.html {
            let unwritten = |cause| Error::in_file(path.display(), format!("cannot be written: {cause}"));
            std::fs::write(path, debrief.html()).map_err(unwritten)?;
        }
        if self.shared.json {
            writeln!(out, "{}", json!(debrief))?;
        } else {
            write!(out, "{debrief}")?;
        }
        out.flush()?;
        if debrief.passed && unmet.is_empty() { Ok(()) } else { Err(Failure::Unmet) }
    }
}

/// `stelltisch check` for a lesson, which includes playing it.
pub(super) fn check(path: &std::path::Path, out: &mut impl Write) -> Result<(), Failure> {
    let lesson = Lesson::load(path)?;
    let (station, goals, solved) = (&lesson.layout().name, lesson.goals.len(), lesson.prove()?.now());
    let plural = if goals == 1 { "" } else { "s" };
    let times = format!("from {} to {}", lesson.handover, lesson.deadline);
    Ok(writeln!(out, "ok: lesson for {station} {times} with {goals} goal{plural}; its solution passes at {solved}")?)
}
