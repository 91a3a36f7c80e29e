//! The training course as the window knows it: the built-in lessons, and the trainees' progress with its file.
//!
//! A result that cannot be saved is not dropped. It waits in memory while the window says so, and is saved as soon as
//! the file can be written again.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use crate::base::{Error, Language};
use crate::layout::Station;
use crate::training::{Attempt, AttemptMode, ExaminationLock, Lesson, LessonRecord, Progress};

/// The name under which progress is kept while none is given.
const NAMELESS: &str = "-";

static BUILT_IN: LazyLock<Result<Vec<Arc<Lesson>>, Error>> = LazyLock::new(|| {
    Lesson::built_in().inspect_err(|error| log::error!("the built-in lessons cannot be read: {error}"))
});

/// The built-in lessons, station by station and in the order in which they are taken.
pub fn lessons() -> Result<&'static [Arc<Lesson>], &'static Error> {
    BUILT_IN.as_deref()
}

/// The course of the station with this one's name.
pub fn lessons_at(station: &Station) -> &'static [Arc<Lesson>] {
    let mut courses = lessons().unwrap_or_default().chunk_by(|lesson, next| lesson.station == next.station);
    courses.find(|course| course[0].layout().name == station.name()).unwrap_or_default()
}

/// A built-in lesson's place in its station's course, from 1.
pub fn number_of(lesson: &Lesson) -> Option<usize> {
    let index = lessons_at(&lesson.scenario.station).iter().position(|other| other.id == lesson.id)?;
    Some(index + 1)
}

/// The next built-in lesson at the same station.
pub fn lesson_after(lesson: &Lesson) -> Option<&'static Arc<Lesson>> {
    lessons_at(&lesson.scenario.station).get(number_of(lesson)?)
}

/// The name under which a trainee's progress is kept.
fn filed_name(trainee: &str) -> &str {
    Progress::checked_name(trainee).unwrap_or(NAMELESS)
}

/// An attempt that has ended, and whose it was.
pub struct LessonResult {
    pub trainee: String,
    pub attempt: Attempt,
    pub mode: AttemptMode,
}

/// How many of some lessons a trainee has passed.
#[derive(Clone, Copy)]
pub struct Tally {
    pub passed: usize,
    pub lessons: usize,
}

impl Tally {
    pub fn text(self, language: Language) -> String {
        language.text_with("course-tally", &[("passed", &self.passed), ("count", &self.lessons)])
    }
}

/// Why results are not being saved.
pub struct ProgressTrouble {
    pub cause: String,
    /// The file makes no sense, so that setting it aside is the way on. Otherwise it cannot be read or written.
    pub is_damaged: bool,
}

pub struct TrainingCourse {
    /// Lessons are begun without help.
    pub examination: bool,
    /// It lies beside the progress file.
    lock: Option<ExaminationLock>,
    /// As it was when the files were last read.
    is_locked: bool,
    /// Without a file, progress is not kept.
    file: Option<PathBuf>,
    /// What the file held when it was last read.
    progress: Progress,
    /// The results that the file has not taken yet, the oldest first.
    waiting: VecDeque<LessonResult>,
    trouble: Option<ProgressTrouble>,
    /// Where a damaged file has just been moved to.
    set_aside_as: Option<PathBuf>,
}

impl TrainingCourse {
    pub fn kept_in(file: Option<PathBuf>) -> Self {
        let mut course = Self {
            examination: false,
            lock: file.as_deref().map(ExaminationLock::beside),
            is_locked: false,
            file,
            progress: Progress::default(),
            waiting: VecDeque::new(),
            trouble: None,
            set_aside_as: None,
        };
        course.look_at_lock();
        course
    }

    /// None on a system that keeps no files.
    pub fn lock(&self) -> Option<&ExaminationLock> {
        self.lock.as_ref()
    }

    pub fn is_locked(&self) -> bool {
        self.is_locked
    }

    /// Another copy of the program may have closed or opened the lock.
    pub fn look_at_lock(&mut self) {
        self.is_locked = self.lock.as_ref().is_some_and(ExaminationLock::is_closed);
        self.examination |= self.is_locked;
    }

    pub fn record(&self, trainee: &str, lesson: &Lesson) -> LessonRecord {
        self.progress.record(filed_name(trainee), &lesson.id)
    }

    pub fn tally(&self, trainee: &str, lessons: &[Arc<Lesson>]) -> Tally {
        let passed = lessons.iter().filter(|lesson| self.record(trainee, lesson).passed).count();
        Tally { passed, lessons: lessons.len() }
    }

    /// The trainees who have given a name.
    pub fn known_trainees(&self) -> Vec<&str> {
        self.progress.names().filter(|name| *name != NAMELESS).collect()
    }

    pub fn trouble(&self) -> Option<&ProgressTrouble> {
        self.trouble.as_ref()
    }

    /// How many results have yet to be saved.
    pub fn waiting_results(&self) -> usize {
        self.waiting.len()
    }

    pub fn set_aside_as(&self) -> Option<&Path> {
        self.set_aside_as.as_deref()
    }

    pub fn credit(&mut self, result: LessonResult) {
        if self.file.is_some() {
            self.waiting.push_back(result);
            self.refresh();
        }
    }

    /// Reads the file afresh, since another copy of the program may have written it, and saves what is waiting.
    pub fn refresh(&mut self) {
        let Some(file) = self.file.clone() else { return };
        self.set_aside_as = None;
        let outcome = self.read_and_add(&file);
        self.trouble = outcome.err().map(|error| trouble_with(&file, &error));
    }

    /// A last attempt before the program ends.
    pub fn save_waiting_results(&mut self) {
        if !self.waiting.is_empty() {
            self.refresh();
        }
    }

    pub fn set_damaged_file_aside(&mut self) {
        let Some(file) = self.file.clone() else { return };
        match Progress::set_aside(&file) {
            Ok(new_path) => {
                log::info!("the damaged progress file is kept as {}", new_path.display());
                self.refresh();
                self.set_aside_as = Some(new_path);
            }
            Err(error) if Progress::is_damaged(&file) => self.trouble = Some(trouble_with(&file, &error)),
            // Someone else has mended the file, or set it aside, in the meantime.
            Err(_) => self.refresh(),
        }
    }

    fn read_and_add(&mut self, file: &Path) -> Result<(), Error> {
        self.progress = Progress::load(file)?;
        while let Some(result) = self.waiting.front() {
            self.progress = Progress::add(file, filed_name(&result.trainee), &result.attempt, result.mode)?;
            self.waiting.pop_front();
        }
        Ok(())
    }
}

fn trouble_with(file: &Path, error: &Error) -> ProgressTrouble {
    log::warn!("results are not being saved: {error}");
    ProgressTrouble { cause: error.to_string(), is_damaged: Progress::is_damaged(file) }
}
