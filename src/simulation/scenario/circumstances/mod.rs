//! A scenario file as the editor holds it: all but its station and timetable, with names and times as they were typed.
//!
//! | file | holds |
//! | --- | --- |
//! | [`flaws`] | what is wrong with a setting |
//! | [`recover`] | the circumstances of a shift that has no scenario file |
//! | [`write`](mod@write) | the file's text, changed only where the circumstances have changed |

mod flaws;
mod recover;
mod write;

pub(crate) use flaws::Setting;
pub(crate) use write::FileLinks;

use super::file::{self, FaultDef, ScenarioFile, VehiclesDef};
use super::{Delays, USUAL_DELAYS, USUAL_RELUCTANCE};
use crate::base::{Error, Source, Translated};

/// The first word of the line of a script by which a gang asks for a track.
const WORKS: &str = "works";

/// An empty text stands for a field that the file leaves out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Circumstances {
    pub title: Translated,
    pub about: Translated,
    pub start: String,
    pub seed: u64,
    pub delays: Delays,
    pub reluctance: u8,
    pub signaller: bool,
    pub closed: Vec<String>,
    pub barred: Vec<String>,
    pub one_way: Vec<String>,
    pub vehicles: Vec<VehiclesDef>,
    pub faults: Vec<PlannedFault>,
    /// The file has these in its script.
    pub works: Vec<PlannedWorks>,
    /// The rest of the script. Each entry is a time and a line of a drill.
    pub script: Vec<(String, String)>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct PlannedFault {
    pub kind: String,
    pub on: String,
    pub from: String,
    pub until: String,
}

/// A gang that asks for a track during the shift.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PlannedWorks {
    pub track: String,
    pub from: String,
    pub minutes: u16,
}

impl Circumstances {
    /// Those under which a timetable is worked that has no scenario file.
    pub fn usual() -> Self {
        Self { delays: USUAL_DELAYS, reluctance: USUAL_RELUCTANCE, ..Self::default() }
    }

    /// Fails only where the text is no scenario. Names and times are taken as they stand.
    pub fn read(source: &Source) -> Result<(Self, FileLinks), Error> {
        let file = file::parse(source)?;
        let links = FileLinks { station: file.station.clone(), timetable: file.timetable.clone() };
        Ok((Self::of_file(file), links))
    }

    fn of_file(file: ScenarioFile) -> Self {
        let mut works = Vec::new();
        let mut script = Vec::new();
        for (time, line) in file.script {
            match PlannedWorks::of_line(&time, &line) {
                Some(planned) => works.push(planned),
                None => script.push((time, line)),
            }
        }
        Self {
            title: file.title.unwrap_or_default(),
            about: file.about,
            start: file.start.unwrap_or_default(),
            seed: file.seed,
            delays: file.delays,
            reluctance: file.reluctance,
            signaller: file.signaller,
            closed: file.closed,
            barred: file.barred,
            one_way: file.one_way,
            vehicles: file.vehicles,
            faults: file.faults.into_iter().map(PlannedFault::from).collect(),
            works,
            script,
        }
    }
}

impl From<FaultDef> for PlannedFault {
    fn from(written: FaultDef) -> Self {
        Self {
            kind: written.kind,
            on: written.on.unwrap_or_default(),
            from: written.from.unwrap_or_default(),
            until: written.until.unwrap_or_default(),
        }
    }
}

impl PlannedWorks {
    /// None for any other line of a script, and for one with a comment, which would be lost.
    fn of_line(time: &str, line: &str) -> Option<Self> {
        let arguments = line.trim().strip_prefix(WORKS)?.strip_prefix(' ')?;
        let (track, minutes) = arguments.rsplit_once(' ').filter(|_| !line.contains('#'))?;
        Some(Self {
            track: track.trim().trim_matches(['"', '\'']).to_owned(),
            from: time.to_owned(),
            minutes: minutes.parse().ok()?,
        })
    }
}
