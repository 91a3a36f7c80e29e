//! Reading and writing timetables, as CSV and as workbooks. `docs/timetables.md` describes the files.
//!
//! ```text
//! train,from,to,arrival,departure,track,length,class
//! 1712,Zürich HB,Wallisellen,06:03,06:04,2,150,local
//! ```
//!
//! People write timetables in many programs and languages. The reader takes whatever leaves no doubt, refuses what is
//! ambiguous, and drops nothing without a [`Remark`]. An [`Import`] goes through these steps:
//!
//! | step | gives | files |
//! | --- | --- | --- |
//! | opening | a [`Book`] of sheets, whose cells are text | `book`, `sheet`, `delimited`, `workbook` |
//! | reshaping | a line for each train, where the file has them otherwise | `shapes` |
//! | looking | the sheets and the header of the timetable | `selection`, `heading`, `headers` |
//! | arranging | a [`Table`] with a [`Row`] for each train | `arrange`, `notation`, `table`, `column` |
//! | reading a row | a train | `service`, `cells`, `times`, `places`, `classes` |
//! | reading them all | a [`Reading`] | `reading`, `midnight`, `workings` |
//! | asking | what the user has said of unknown names | `questions`, `answers` |
//!
//! `cause`, `message` and `remark` say what is wrong and where, and `writing` turns a table into a file again.

mod answers;
mod arrange;
mod book;
mod cause;
mod cells;
mod classes;
mod column;
mod delimited;
mod headers;
mod heading;
mod import;
mod message;
mod midnight;
mod notation;
mod places;
mod questions;
mod reading;
mod remark;
mod selection;
mod service;
mod shapes;
mod sheet;
mod table;
#[cfg(test)]
mod tests;
mod times;
mod workbook;
mod workings;
mod writing;

pub(crate) use answers::{Answers, StationAnswers};
pub(crate) use book::Book;
pub(crate) use cause::{Cause, Doubt, Mistake};
pub(crate) use cells::running_tracks;
pub(crate) use classes::{all_classes, class_word, read_class};
pub(crate) use column::{Column, Role};
pub(crate) use heading::Heading;
pub(crate) use import::Import;
pub(crate) use message::Message;
pub(crate) use places::Place;
pub(crate) use questions::Subject;
pub(crate) use reading::{Finding, Reading};
pub(crate) use remark::{Origin, Remark, column_letters};
pub(crate) use sheet::{Line, MAX_LINES_TO_HEADER, Sheet};
pub(crate) use table::{Row, Table};
pub(crate) use times::{read_time, time_text};
