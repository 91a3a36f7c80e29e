//! Finding lessons: the built-in ones by id, others by path.

use std::path::Path;
use std::sync::Arc;

use super::{Attempt, GoalState, Lesson, Script, lesson_file};
use crate::base::{Error, Language, Source, same_name, unknown};
use crate::layout::Station;

/// The station, the id and the text of each lesson.
macro_rules! lessons {
    ($($station:literal: [$($name:literal),* $(,)?]),* $(,)?) => {
        &[$($((
            $station,
            concat!($station, "-", $name),
            include_str!(concat!("../../assets/lessons/", $station, "/", $name, ".ron")),
        )),*),*]
    };
}

/// In the order of each station's course.
const BUILT_IN: &[(&str, &str, &str)] = lessons! {
    "oerlikon": [
        "desk",
        "entry",
        "exit",
        "through",
        "short-entry",
        "store",
        "numbers",
        "shunting",
        "coupling",
        "fly-shunt",
        "stop-shunt",
        "detour",
        "occupied-platform",
        "automatic",
        "closed-track",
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
        "printer",
        "power",
        "examination",
    ],
    "gexi": ["release", "single-line", "through-working"],
    "sulgen": ["extension", "long-train", "points-6"],
    "zug": ["entry", "exit", "switched-out", "gasworks"],
    "altdorf": ["entry", "through", "barriers", "lever-lock"],
};

/// The stations whose regulation the findings can cite.
const REGULATIONS: &[(&str, &str)] = &[
    ("oerlikon", include_str!("../../assets/lessons/oerlikon/paragraphs.ron")),
    ("altdorf", include_str!("../../assets/lessons/altdorf/paragraphs.ron")),
];

impl Lesson {
    /// Every built-in lesson. Those of one station share its layout.
    pub fn built_in() -> Result<Vec<Arc<Self>>, Error> {
        let mut lessons = Vec::new();
        for course in BUILT_IN.chunk_by(|a, b| a.0 == b.0) {
            let station = Station::load(course[0].0)?;
            for (_, id, text) in course {
                lessons.push(Self::from_built_in(id, text, station.clone())?);
            }
        }
        Ok(lessons)
    }

    /// Loads a built-in lesson by its id, or else a lesson file by its path.
    pub fn load(id_or_path: impl AsRef<Path>) -> Result<Arc<Self>, Error> {
        let path = id_or_path.as_ref();
        let name = path.to_string_lossy();
        if let Some((station, id, text)) = BUILT_IN.iter().find(|(_, id, _)| same_name(id, &name)) {
            Self::from_built_in(id, text, Station::load(station)?)
        } else if !path.exists() && path.extension().is_none() && path.components().count() == 1 {
            let ending = BUILT_IN.iter().filter(|(_, id, _)| id.ends_with(&*name));
            let candidates = if ending.clone().next().is_some() { ending.collect() } else { Vec::from_iter(BUILT_IN) };
            Err(Error::plain(unknown("lesson", &name, candidates.into_iter().map(|(_, id, _)| *id))))
        } else {
            Self::from_source(&Source::read(path)?, path)
        }
    }

    /// Whether this is the id of a built-in lesson, or the path of a file that is meant to be a lesson.
    pub fn is_at(id_or_path: &Path) -> bool {
        let has_goals = |source: &Source| {
            source.ron_kind().is_some() && source.text.contains("goals:") && source.text.contains("solution:")
        };
        BUILT_IN.iter().any(|(_, id, _)| same_name(id, &id_or_path.to_string_lossy()))
            || Source::read(id_or_path).is_ok_and(|source| source.ron_kind() == Some("Lesson") || has_goals(&source))
    }

    fn from_built_in(id: &str, text: &str, station: Station) -> Result<Arc<Self>, Error> {
        let source = Source::new(format!("{id}.ron"), text);
        let file = lesson_file::parse(&source)?;
        let regulation = regulation_of(&file.station);
        file.build(id.to_owned(), &source, station, regulation).map(Arc::new)
    }

    /// A layout that the lesson names lies beside `path`.
    pub fn from_source(source: &Source, path: &Path) -> Result<Arc<Self>, Error> {
        let file = lesson_file::parse(source)?;
        let station = Station::named_in(source, path, &file.station)?;
        let id = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let regulation = regulation_of(&file.station);
        file.build(id, source, station, regulation).map(Arc::new)
    }

    /// The model solution, played to its end. It is an error where that does not pass.
    pub fn solve(self: &Arc<Self>) -> Result<Attempt, Error> {
        let mut attempt = Attempt::begin(self.clone());
        Error::unless_empty(self.solution.play(&mut attempt, Script::MODEL_PAUSE))?;
        let language = Language::ENGLISH;
        let finding = attempt.findings().iter().find(|finding| attempt.fails_by(finding));
        let finding = finding.map(|finding| format!("at {}: {}", finding.time, finding.text.get(language)));
        let unmet = self.goals.iter().zip(attempt.goals()).find(|(_, state)| !matches!(state, GoalState::Met(_)));
        match finding.or(unmet.map(|(goal, _)| format!("to meet the goal `{}`", goal.text.get(language)))) {
            Some(cause) => Err(self.solution.problem(format!("the solution fails {cause}")).into()),
            None => Ok(attempt),
        }
    }

    /// Checks that the model solution passes, and that doing nothing does not.
    pub fn prove(self: &Arc<Self>) -> Result<Attempt, Error> {
        let mut idle = Attempt::begin(self.clone());
        idle.advance_to(self.deadline);
        if idle.is_passed() {
            return Err(self.solution.problem("the goals are met without this solution, by doing nothing").into());
        }
        self.solve()
    }
}

fn regulation_of(station: &str) -> Option<Source> {
    let found = REGULATIONS.iter().find(|(name, _)| same_name(name, station));
    found.map(|(name, text)| Source::new(format!("{name}/paragraphs.ron"), *text))
}
