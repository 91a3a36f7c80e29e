//! A lesson as it is written. `docs/lessons.md` is the reference for these fields.

use std::collections::BTreeMap;

use ron::value::RawValue;
use serde::Deserialize;

use super::CoursePart;
use super::with_text::{OtherFields, WithText};
use crate::base::{Error, Source, Translated};
use crate::simulation::SavedText;
use crate::training::finding::Breach;

/// The newest format version of lessons. It only adds to version 1, so one type reads both.
const VERSION: u32 = 2;
const PARAGRAPHS_VERSION: u32 = 1;

#[derive(Debug, Deserialize)]
#[serde(rename = "Lesson", deny_unknown_fields)]
pub(super) struct LessonFile {
    pub version: u32,
    pub station: String,
    #[serde(default)]
    pub part: CoursePart,
    pub title: Translated,
    pub briefing: WithText<NothingElse>,
    /// The fields of a scenario, left unparsed for the scenario's own reader.
    pub situation: Option<Box<RawValue>>,
    /// A table in CSV.
    pub timetable: Option<String>,
    pub handover: Option<String>,
    pub minutes: u32,
    /// How many metres the trainee sees outside.
    pub sight: Option<u32>,
    pub fog: Option<bool>,
    pub goals: Vec<WithText<GoalDef>>,
    #[serde(default)]
    pub forbidden: Vec<WithText<ForbiddenDef>>,
    pub tolerated: Option<Vec<Breach>>,
    #[serde(default)]
    pub paragraphs: BTreeMap<Breach, String>,
    /// A drill.
    pub solution: String,
    /// The moment of a shift at which the lesson begins, in place of a situation and a timetable.
    pub state: Option<SavedText>,
    /// The text of the station's layout, in place of the one that `station` names.
    pub layout: Option<String>,
}

impl LessonFile {
    pub fn parse(source: &Source) -> Result<Self, Error> {
        source.parse_ron(VERSION)
    }
}

/// The other fields of an entry that is only a text.
#[derive(Debug, Deserialize)]
pub(super) struct NothingElse {}

impl OtherFields for NothingElse {
    const ENTRY_NAME: &str = "Title";
    const FIELD_NAMES: &[&str] = &["de", "en"];
}

#[derive(Debug, Deserialize)]
pub(super) struct GoalDef {
    pub when: ConditionDef,
    pub before: Option<ConditionDef>,
    pub until: Option<ConditionDef>,
    #[serde(default)]
    pub lasts: bool,
    #[serde(default)]
    pub then: bool,
    #[serde(default)]
    pub hints: Vec<WithText<HintDef>>,
    pub ask: Option<WithText<QuestionDef>>,
}

impl OtherFields for GoalDef {
    const ENTRY_NAME: &str = "GoalDef";
    const FIELD_NAMES: &[&str] = &["de", "en", "when", "before", "until", "lasts", "then", "hints", "ask"];
}

#[derive(Debug, Deserialize)]
pub(super) struct QuestionDef {
    pub about: AskedDef,
    pub choices: Vec<Translated>,
    pub right: u8,
    pub why: WithText<NothingElse>,
}

impl OtherFields for QuestionDef {
    const ENTRY_NAME: &str = "Question";
    const FIELD_NAMES: &[&str] = &["de", "en", "about", "choices", "right", "why"];
}

#[derive(Debug, Deserialize)]
pub(super) enum AskedDef {
    Signal(String),
    Distant(String),
    Dwarf(String),
    SignalLamp(String),
    DwarfLamp(String),
    TrackLamp(String),
    PointsLamp(String),
    Arrows(String),
    Window(String),
}

#[derive(Debug, Deserialize)]
pub(super) struct HintDef {
    #[serde(default)]
    pub keys: Vec<String>,
}

impl OtherFields for HintDef {
    const ENTRY_NAME: &str = "HintDef";
    const FIELD_NAMES: &[&str] = &["de", "en", "keys"];
}

#[derive(Debug, Deserialize)]
pub(super) struct ForbiddenDef {
    pub when: ConditionDef,
}

impl OtherFields for ForbiddenDef {
    const ENTRY_NAME: &str = "ForbiddenDef";
    const FIELD_NAMES: &[&str] = &["de", "en", "when"];
}

/// A condition with names in it. Of two names, the first is a train's and the second a section's.
#[derive(Debug, Deserialize)]
pub(super) enum ConditionDef {
    Arrives(String),
    ArrivesOn(String, String),
    Reaches(String, String),
    Completes(String),
    RunsThrough(String),
    Stands(String, String),
    /// A path and a value, as they follow `expect` in a drill.
    Shows(String),
    /// A line of a drill.
    Does(String),
    All(Vec<Self>),
    Any(Vec<Self>),
    Not(Box<Self>),

    // Since version 2.
    Clears(String, String),
    /// A train and a signal.
    Passes(String, String),
    /// A signal and a section.
    OpenTo(String, String),
    /// A key.
    Turned(String),
    /// A train and a speed in km/h.
    Slowed(String, u16),
    RungOut(String),
    Numbered(String),
}

impl ConditionDef {
    /// The name of a condition that version 1 did not have.
    pub fn name_if_new(&self) -> Option<&'static str> {
        match self {
            Self::Clears(..) => Some("Clears"),
            Self::Passes(..) => Some("Passes"),
            Self::OpenTo(..) => Some("OpenTo"),
            Self::Turned(_) => Some("Turned"),
            Self::Slowed(..) => Some("Slowed"),
            Self::RungOut(_) => Some("RungOut"),
            Self::Numbered(_) => Some("Numbered"),
            _ => None,
        }
    }
}

/// Where a station's regulation deals with each breach. All the station's lessons share it.
#[derive(Debug, Deserialize)]
#[serde(rename = "Paragraphs", deny_unknown_fields)]
pub(super) struct ParagraphsFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    pub paragraphs: BTreeMap<Breach, String>,
}

impl ParagraphsFile {
    pub fn parse(source: &Source) -> Result<Self, Error> {
        source.parse_ron(PARAGRAPHS_VERSION)
    }
}
