//! An ordinary file gives the trains of a clean one, and nothing is dropped without a word.

mod files;
mod spellings;
mod workbooks;

use std::sync::LazyLock;

use super::{Answers, Book, Import};
use crate::base::{Language, Source};
use crate::layout::Station;
use crate::railway::field::Service;

static OERLIKON: LazyLock<Station> = LazyLock::new(|| Station::load("oerlikon").expect("it is built in"));

const HEADER: &str = "train,from,to,arrival,departure,track,length,class\n";
const TWO_TRAINS: &str = "1712,Zürich HB,Wallisellen,08:05,08:06,3\n1722,Zürich HB,Kloten,08:25,08:26,4\n";

fn import_book(book: Book) -> Import {
    Import::of(&book.reshaped_for(OERLIKON.layout()), OERLIKON.layout(), &Answers::default())
}

fn import(text: &str) -> Import {
    import_book(Book::of_text(Source::new("t.csv", text)))
}

/// All errors and remarks, one to a line.
fn said(import: &Import) -> String {
    Vec::from_iter(import.remarks.iter().map(|remark| remark.text(Language::ENGLISH))).join("\n")
}

/// The trains of a timetable without errors, wherever their rows stood.
#[track_caller]
fn trains(import: &Import) -> Vec<Service> {
    assert!(import.errors().next().is_none(), "{}", said(import));
    import.services.iter().map(|service| Service { row: 0, ..service.clone() }).collect()
}

fn clean(rows: &str) -> Vec<Service> {
    trains(&import(&format!("{HEADER}{rows}")))
}

#[track_caller]
fn assert_says(import: &Import, words: &[&str]) {
    let said = said(import);
    for words in words {
        assert!(said.contains(words), "`{words}` is not in:\n{said}");
    }
}
