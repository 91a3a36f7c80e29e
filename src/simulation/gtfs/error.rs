//! Why a feed gives no timetable.

use std::fmt::Display;
use std::path::Path;

use crate::base::{Error, Language};
use crate::simulation::scenario::timetable::Message;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FeedError {
    /// The feed's file and the line in it, where the cause has such a place.
    place: Option<(&'static str, u64)>,
    cause: Message,
    /// Where the cause is the station's stop, these are the ones that the user may have meant.
    candidates: Option<Vec<Candidate>>,
}

/// A stop that is offered in place of one that is missing or ambiguous.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Candidate {
    pub name: String,
    /// What selects it: its name, or its id where it has a namesake.
    pub key: String,
}

impl FeedError {
    pub(super) fn at(file: &'static str, line: u64, cause: Message) -> Self {
        Self { place: Some((file, line)), ..cause.into() }
    }

    pub(super) fn offering(cause: Message, candidates: Vec<Candidate>) -> Self {
        Self { candidates: Some(candidates), ..cause.into() }
    }

    pub(super) fn unreadable(cause: impl Display) -> Self {
        Message::new("gtfs-unreadable").with("cause", cause).into()
    }

    pub fn candidates(&self) -> &[Candidate] {
        self.candidates.as_deref().unwrap_or_default()
    }

    /// The place and the cause, without the candidates.
    pub fn text(&self, language: Language) -> String {
        let cause = self.cause.text(language);
        match self.place {
            Some((file, line)) => language.text_with("gtfs-at", &[("file", &file), ("line", &line), ("cause", &cause)]),
            None => cause,
        }
    }

    /// The error for the command line, which names each candidate as an option.
    pub fn in_feed(&self, path: &Path) -> Error {
        let mut lines = vec![self.text(Language::ENGLISH)];
        if self.candidates.as_ref().is_some_and(Vec::is_empty) {
            lines.push("If the feed has another name for the station, give that with --stop.".to_owned());
        }
        for Candidate { name, key } in self.candidates() {
            let remark = if name == key { String::new() } else { format!("  ({name})") };
            lines.push(format!("    --stop \"{key}\"{remark}"));
        }
        Error::in_file(path.display(), lines.join("\n"))
    }
}

impl From<Message> for FeedError {
    fn from(cause: Message) -> Self {
        Self { place: None, cause, candidates: None }
    }
}
