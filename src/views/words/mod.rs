//! The names that the window gives to things.
//!
//! `training::engravings` names keys and lines as they are found on the desk, and `sentences` puts those names into
//! refusals and news.

mod sentences;

pub use sentences::{event_text, refusal_text, wait_text};

use crate::base::Language;
use crate::layout::{Element, KeyId, KeyRole, Layout};
use crate::railway::indications::Indications;
pub use crate::training::engravings::{bare_name, capitalised, element_phrase};
pub use crate::training::spoken::{fault_text, message_id, part_text};

/// The id of the message that says what a key with this role is for.
pub fn key_purpose_id(role: KeyRole) -> String {
    match role {
        KeyRole::Group(function) => message_id("does", function),
        KeyRole::Frame(control, _) => message_id("part", control),
        _ => message_id("use", role),
    }
}

/// A key's heading and accessible name, such as "Signal key A32". No two keys of a station have the same.
pub fn key_title(language: Language, layout: &Layout, id: KeyId) -> String {
    let message = match layout.keys[id].role {
        KeyRole::Signal(_) => "key-signal",
        KeyRole::SignalRepeat(_) => "key-repeat",
        KeyRole::Dwarf(_) => "key-dwarf",
        KeyRole::Points(_) => "key-points",
        KeyRole::BufferStop(_) => "key-buffer",
        KeyRole::Line(_) => "key-line",
        KeyRole::LevelCrossing(_) => "key-level-crossing",
        KeyRole::NumberField(_) => "key-field",
        KeyRole::Digit(_) | KeyRole::Group(_) => "key-other",
        KeyRole::KeypadField | KeyRole::Frame(..) => return element_title(language, layout, id),
    };
    language.text_with(message, &[("name", &bare_name(language, layout, id.into()))])
}

/// What a screen reader calls a key: its title, and whether it has a cap.
pub fn key_label(language: Language, layout: &Layout, shown: &Indications, id: KeyId) -> String {
    let title = key_title(language, layout, id);
    if shown.keys[id].capped { language.text_with("key-with-cap", &[("key", &title)]) } else { title }
}

/// An element's kind and name as a heading, such as "Signal A32".
pub fn element_title(language: Language, layout: &Layout, element: impl Into<Element>) -> String {
    capitalised(&element_phrase(language, layout, element.into()))
}

/// The date and time at which a recording was begun, to the minute, as they are written in that language.
pub fn recording_date(language: Language, recorded: &str) -> String {
    match chrono::NaiveDateTime::parse_from_str(recorded, "%F %T") {
        Ok(date) => date.format(&language.text("language-date-format")).to_string(),
        Err(_) => recorded.to_owned(),
    }
}
