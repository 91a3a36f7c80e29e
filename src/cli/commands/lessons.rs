//! `stelltisch lessons`: lists the built-in lessons, with a trainee's progress where one is named.

use std::sync::Arc;

use serde_json::{Value, json};

use super::course::CourseArgs;
use crate::base::{Error, Language};
use crate::cli::Status;
use crate::cli::console::Console;
use crate::training::{Lesson, LessonRecord};

#[derive(Debug, clap::Args)]
pub(super) struct LessonsArgs {
    #[command(flatten)]
    course: CourseArgs,
}

/// One line of the list.
struct ListedLesson {
    lesson: Arc<Lesson>,
    /// None where no trainee is named.
    record: Option<LessonRecord>,
}

impl LessonsArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let list = self.list()?;
        let language = self.course.language;
        if self.course.json {
            let entries: Value = list.iter().map(|listed| listed.to_json(language)).collect();
            console.print_line(entries);
        } else {
            let id_width = list.iter().map(|listed| listed.lesson.id.len()).max().unwrap_or(0);
            for listed in &list {
                console.print_line(listed.to_line(language, id_width));
            }
        }
        Ok(Status::Done)
    }

    fn list(&self) -> Result<Vec<ListedLesson>, Error> {
        let lessons = Lesson::built_in()?.into_iter();
        let mut list: Vec<ListedLesson> = lessons.map(|lesson| ListedLesson { lesson, record: None }).collect();
        if let Some(trainee) = self.course.trainee()? {
            trainee.set_damaged_file_aside()?;
            let progress = trainee.load_progress()?;
            for listed in &mut list {
                listed.record = Some(progress.record(&trainee.name, &listed.lesson.id));
            }
        }
        Ok(list)
    }
}

impl ListedLesson {
    fn to_json(&self, language: Language) -> Value {
        let mut entry = json!({
            "id": self.lesson.id,
            "station": self.lesson.station,
            "title": self.lesson.title().get(language),
            "part": self.lesson.part.word(),
        });
        if let Some(record) = self.record {
            entry["progress"] = json!(record);
        }
        entry
    }

    fn to_line(&self, language: Language, id_width: usize) -> String {
        let tick_box = match self.record {
            Some(record) if record.passed => "[x] ",
            Some(_) => "[ ] ",
            None => "",
        };
        format!("{tick_box}{:id_width$}  {}", self.lesson.id, self.lesson.title().get(language))
    }
}
