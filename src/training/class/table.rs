//! A class with one row for each trainee and lesson: as JSON, as CSV and as plain text.

use serde_json::{Value, json};

use super::{AttemptResult, Class, ClassRow, name_in};
use crate::base::{Language, spreadsheet};

impl Class {
    pub fn to_json(&self, language: Language) -> Value {
        self.rows().map(|row| row.to_json(language)).collect()
    }

    pub fn to_csv(&self, language: Language) -> Result<Vec<u8>, csv::Error> {
        spreadsheet::csv(language, "class-columns", self.rows().map(|row| row.cells(language)).collect())
    }

    pub fn to_lines(&self, language: Language) -> Vec<String> {
        let names = self.trainees.iter().map(|trainee| name_in(language, trainee).chars().count());
        let name_width = names.max().unwrap_or(0);
        let id_width = self.lessons.iter().map(|lesson| lesson.id.chars().count()).max().unwrap_or(0);

        let mut lines = vec![self.summary(language)];
        for row in self.rows() {
            let name = name_in(language, row.trainee);
            lines.push(format!("{name:name_width$}  {:id_width$}  {}", row.lesson.id, row.standing(language)));
        }
        for finding in &self.common_findings {
            lines.push(format!("{}: {}", finding.heading(language), finding.spread(language)));
        }
        // A name from somebody else's file must not steer the terminal.
        lines.into_iter().map(|line| line.replace(char::is_control, " ")).collect()
    }
}

impl ClassRow<'_> {
    fn to_json(&self, language: Language) -> Value {
        json!({
            "trainee": Some(self.trainee).filter(|name| !name.is_empty()),
            "lesson": self.lesson.id,
            "attempts": self.attempts.len(),
            "passed": self.is_passed(),
            "title": self.lesson.title.get(language),
            "examined": self.best() == AttemptResult::Examined,
            "interrupted": self.interrupted(),
            "findings": self.findings(),
        })
    }

    fn cells(&self, language: Language) -> Vec<String> {
        vec![
            self.trainee.to_owned(),
            self.lesson.id.clone(),
            self.lesson.station.clone(),
            self.lesson.title.get(language).to_owned(),
            self.attempts.len().to_string(),
            self.best().text(language),
            self.interrupted().to_string(),
            self.findings().to_string(),
            self.attempts.last().map(|shift| shift.recorded.clone()).unwrap_or_default(),
        ]
    }
}
