//! The names in a file that the station does not know, and reading them as the user has said.

use std::collections::BTreeMap;

use super::answers::{StationAnswers, set};
use super::cause::{Cause, Doubt, Mistake};
use super::column::Column;
use super::reading::Finding;
use super::table::Table;
use crate::base::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Subject {
    Place,
    Track,
    Class,
}

/// "Which place is this?", or the same of a track or a class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub subject: Subject,
    pub written: String,
    /// How many cells have this name.
    pub cells: usize,
}

impl StationAnswers {
    /// The text that is read in place of the name. An empty one stands for an empty cell.
    pub fn answer(&self, question: &Question) -> Option<&str> {
        let answers = match question.subject {
            Subject::Place => &self.places,
            Subject::Track => &self.tracks,
            Subject::Class => &self.classes,
        };
        answers.get(&fold(&question.written)).map(String::as_str)
    }

    /// None forgets the answer.
    pub fn set_answer(&mut self, question: &Question, meant: Option<String>) {
        let answers = match question.subject {
            Subject::Place => &mut self.places,
            Subject::Track => &mut self.tracks,
            Subject::Class => &mut self.classes,
        };
        set(answers, fold(&question.written), meant);
    }
}

impl Question {
    fn raised_by(finding: &Finding) -> Option<Self> {
        let about = |subject, written: &String| Some(Self { subject, written: written.clone(), cells: 0 });
        match &finding.cause {
            Cause::Error(Mistake::UnknownPlace(written, _)) => about(Subject::Place, written),
            Cause::Error(Mistake::UnknownTrack(written, _)) => about(Subject::Track, written),
            Cause::Error(Mistake::UnknownClass(written, _)) => about(Subject::Class, written),
            _ => None,
        }
    }
}

/// One question for each unknown name among the findings, answered or not.
pub(super) fn raised_by(findings: &[Finding]) -> Vec<Question> {
    let mut questions = BTreeMap::new();
    for question in findings.iter().filter_map(Question::raised_by) {
        questions.entry((question.subject, fold(&question.written))).or_insert(question).cells += 1;
    }
    questions.into_values().collect()
}

/// Writes the answers into the cells that the findings are about. Returns a remark on each such cell.
pub(super) fn apply(answers: &StationAnswers, findings: &[Finding], table: &mut Table) -> Vec<Finding> {
    let mut remarks = Vec::new();
    for finding @ Finding { row, column, .. } in findings {
        let Some(question) = Question::raised_by(finding) else { continue };
        let Some(meant) = answers.answer(&question) else { continue };
        remarks.push(remark(*row, *column, question.written, meant));
        table.rows[*row][*column] = meant.to_owned();
    }
    remarks
}

fn remark(row: usize, column: Column, written: String, meant: &str) -> Finding {
    let doubt = match meant {
        "" => Doubt::AnsweredAsEmpty(written),
        _ => Doubt::Answered { written, meant: meant.to_owned() },
    };
    Finding { row, column, cause: doubt.into() }
}
