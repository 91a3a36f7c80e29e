//! Finding lessons: the built-in ones by id, others by path.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use super::file::{LessonFile, ParagraphsFile};
use super::{Lesson, embedded, reader};
use crate::base::{Error, Source, same_name, unknown};
use crate::layout::Station;
use crate::training::finding::Breach;

/// A lesson that is compiled into the program.
struct BuiltInLesson {
    station: &'static str,
    id: &'static str,
    text: &'static str,
}

/// Makes a [`BuiltInLesson`] of each file `assets/lessons/STATION/NAME.ron` that is listed.
macro_rules! lessons {
    ($($station:literal: [$($name:literal),* $(,)?]),* $(,)?) => {
        &[$($(BuiltInLesson {
            station: $station,
            id: concat!($station, "-", $name),
            text: include_str!(concat!("../../../assets/lessons/", $station, "/", $name, ".ron")),
        }),*),*]
    };
}

/// Each station's lessons, in the order of its course.
const BUILT_IN: &[BuiltInLesson] = lessons! {
    "oerlikon": [
        "desk",
        "entry",
        "exit",
        "through",
        "signals",
        "lamps",
        "short-entry",
        "store",
        "numbers",
        "shunting",
        "coupling",
        "fly-shunt",
        "stop-shunt",
        "detour",
        "occupied-platform",
        "lesser-signals",
        "automatic",
        "closed-track",
        "track-works",
        "single-line",
        "triangle-out",
        "triangle-in",
        "lamp",
        "track-circuit",
        "points",
        "wrong-route",
        "block",
        "axle-counter",
        "pass-at-stop",
        "written-orders",
        "printer",
        "power",
        "failed-engine",
        "examination",
    ],
    "gexi": ["release", "single-line", "through-working", "speed-restriction"],
    "sulgen": ["extension", "long-train", "points-6"],
    "zug": ["entry", "exit", "switched-out", "gasworks"],
    "altdorf": ["entry", "through", "semaphores", "barriers", "lever-lock", "tail-lamp"],
};

/// The stations whose regulation the findings can cite, each with its list of paragraphs.
const REGULATIONS: &[(&str, &str)] = &[
    ("oerlikon", include_str!("../../../assets/lessons/oerlikon/paragraphs.ron")),
    ("altdorf", include_str!("../../../assets/lessons/altdorf/paragraphs.ron")),
];

impl Lesson {
    /// Every built-in lesson. Those of one station share its layout.
    pub fn built_in() -> Result<Vec<Arc<Self>>, Error> {
        let mut lessons = Vec::new();
        for course in BUILT_IN.chunk_by(|lesson, next| lesson.station == next.station) {
            let station = Station::load(course[0].station)?;
            for lesson in course {
                lessons.push(lesson.load(station.clone())?);
            }
        }
        Ok(lessons)
    }

    /// Where the lesson with this id stands among the built-in ones.
    pub fn place_among_built_in(id: &str) -> Option<usize> {
        BUILT_IN.iter().position(|lesson| lesson.id == id)
    }

    /// Loads a built-in lesson by its id, or else a lesson file by its path.
    pub fn load(id_or_path: impl AsRef<Path>) -> Result<Arc<Self>, Error> {
        let path = id_or_path.as_ref();
        let name = path.to_string_lossy();
        if let Some(lesson) = BuiltInLesson::with_id(&name) {
            return lesson.load(Station::load(lesson.station)?);
        }

        let is_bare_name = path.extension().is_none() && path.components().count() == 1;
        if is_bare_name && !path.exists() {
            return Err(unknown_lesson(&name));
        }
        Self::from_source(&Source::read(path)?, path)
    }

    /// Whether this is the id of a built-in lesson, or the path of a file that is meant to be a lesson.
    pub fn is_at(id_or_path: &Path) -> bool {
        if BuiltInLesson::with_id(&id_or_path.to_string_lossy()).is_some() {
            return true;
        }
        let Ok(source) = Source::read(id_or_path) else { return false };
        let Some(header) = source.header() else { return false };
        // The word before the bracket may be left out, or mistyped.
        header.kind == "Lesson" || (header.has_field("goals") && header.has_field("solution"))
    }

    /// Reads the text of the lesson file at `path`. A layout or a timetable that it names lies beside that file.
    pub fn from_source(source: &Source, path: &Path) -> Result<Arc<Self>, Error> {
        let file = LessonFile::parse(source)?;
        let station = embedded::station(&file, source, path)?;
        let id = path.file_stem().unwrap_or_default().to_string_lossy();
        let Some(traffic) = embedded::named_timetable(&file, source, path, &station)? else {
            return build(&id, file, source, station);
        };
        let source = embedded::with_timetable_written_out(&file, source, &traffic)?;
        let mut lesson = build(&id, LessonFile::parse(&source)?, &source, station)?;
        if let Some(Lesson { scenario, .. }) = Arc::get_mut(&mut lesson) {
            scenario.timetable = traffic.timetable;
            scenario.remarks = traffic.remarks;
        }
        Ok(lesson)
    }

    /// Reads a lesson that a recording holds, for the station that the recording holds.
    pub fn from_recording(id: &str, source: &Source, station: Station) -> Result<Arc<Self>, Error> {
        build(id, LessonFile::parse(source)?, source, station)
    }

    /// Where a station's regulation deals with each breach. Only built-in stations have such a list.
    pub fn paragraphs_at(station: &Station) -> BTreeMap<Breach, String> {
        let is_its_layout = |name: &&str| station.layout().source.name == format!("{name}.ron");
        Station::built_in().find(is_its_layout).and_then(|name| paragraphs_of(name).ok()).unwrap_or_default()
    }
}

impl BuiltInLesson {
    fn with_id(id: &str) -> Option<&'static Self> {
        BUILT_IN.iter().find(|lesson| same_name(lesson.id, id))
    }

    fn load(&self, station: Station) -> Result<Arc<Lesson>, Error> {
        let source = Source::new(format!("{}.ron", self.id), self.text);
        build(self.id, LessonFile::parse(&source)?, &source, station)
    }
}

/// The lesson in a file. It cites its station's regulation for each breach that it has no paragraph of its own for.
fn build(id: &str, file: LessonFile, source: &Source, station: Station) -> Result<Arc<Lesson>, Error> {
    let mut lesson = reader::read(id, file, source, station)?;
    for (breach, paragraph) in paragraphs_of(&lesson.station)? {
        lesson.paragraphs.entry(breach).or_insert(paragraph);
    }
    Ok(Arc::new(lesson))
}

fn paragraphs_of(station: &str) -> Result<BTreeMap<Breach, String>, Error> {
    let Some((name, text)) = REGULATIONS.iter().find(|(name, _)| same_name(name, station)) else {
        return Ok(BTreeMap::new());
    };
    let source = Source::new(format!("{name}/paragraphs.ron"), *text);
    Ok(ParagraphsFile::parse(&source)?.paragraphs)
}

/// The error for an id that no lesson has. Someone who types `entry` has most likely left out the station.
fn unknown_lesson(name: &str) -> Error {
    let mut candidates: Vec<&str> = BUILT_IN.iter().map(|lesson| lesson.id).collect();
    if candidates.iter().any(|id| id.ends_with(name)) {
        candidates.retain(|id| id.ends_with(name));
    }
    Error::plain(unknown("lesson", name, candidates))
}
