//! Everything that can be seen and heard in the signal box at one moment.
//!
//! The panel draws nothing else, the state in JSON is made from it, and a recording keeps its changes. A type named
//! `…Shown` is what the lamps say of one thing, which need not be the truth: a failed track circuit shows occupied.
//!
//! | file | what it holds |
//! | --- | --- |
//! | [`diagram`] | the lamps of each signal, dwarf, set of points, section, line and key |
//! | [`level_crossing`] | the lamps of a level crossing |
//! | [`aspect`] | what a signal can show |
//! | [`instruments`] | the meters, bells and printer beside the diagram |
//! | [`routes`] | the list of routes that are set or stored |
//! | [`refusal`] | why an operation did nothing |
//! | [`number`] | train numbers |
//! | [`sound`] | the sounds that are over by themselves |
//! | [`change`] | the difference between two moments |
//!
//! Recordings are made of the names in this folder, so no variant or field may be renamed. A new field needs
//! `#[serde(default)]`.

mod aspect;
mod change;
mod diagram;
mod instruments;
mod level_crossing;
mod number;
mod refusal;
mod routes;
mod sound;

pub(crate) use aspect::{Aspect, DwarfAspect};
pub(crate) use change::IndicationChange;
pub(crate) use diagram::{Detection, DwarfShown, KeyShown, Lamp, LineShown, PointsShown, SectionShown, SignalShown};
pub(crate) use instruments::{BRIGHTNESS_STEPS, DeskShown, Meter, StripLine};
pub(crate) use level_crossing::{BarrierPosition, CrossingShown};
pub(crate) use number::TrainNumber;
pub(crate) use refusal::{Reason, Refusal};
pub(crate) use routes::{RouteShown, RouteState};
pub(crate) use sound::{Peal, Sound};

use crate::layout::{
    DwarfId, KeyId, Layout, LevelCrossingId, LineId, PointsId, SectionId, SignalId, Table, WindowId, table_like,
};

/// All the lamps, keys and instruments of a station, as flat tables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Indications {
    pub signals: Table<SignalId, SignalShown>,
    pub dwarfs: Table<DwarfId, DwarfShown>,
    pub points: Table<PointsId, PointsShown>,
    pub sections: Table<SectionId, SectionShown>,
    pub lines: Table<LineId, LineShown>,
    /// Empty at a frame, whose barriers have lamps among its windows.
    pub crossings: Table<LevelCrossingId, CrossingShown>,
    pub keys: Table<KeyId, KeyShown>,
    /// The lettered windows, and the lamps of a frame's controls.
    pub windows: Table<WindowId, Lamp>,
    pub desk: DeskShown,
    pub routes: Vec<RouteShown>,
    /// The printer's strip, oldest line first.
    pub printer: Vec<StripLine>,
    /// Why the latest operation was refused.
    pub refusal: Option<Refusal>,
}

impl Indications {
    /// A desk on which nothing has happened yet.
    pub fn at_rest(layout: &Layout) -> Self {
        Self {
            signals: table_like(&layout.signals, SignalShown::default()),
            dwarfs: table_like(&layout.dwarfs, DwarfShown::default()),
            points: layout.points.iter().map(PointsShown::at_rest).collect(),
            sections: table_like(&layout.sections, SectionShown::default()),
            lines: layout.lines.iter().map(LineShown::at_rest).collect(),
            crossings: layout.automatic_crossings().map(|_| CrossingShown::default()).collect(),
            keys: layout.keys.iter().map(KeyShown::at_rest).collect(),
            windows: table_like(&layout.windows, Lamp::Dark),
            desk: DeskShown::default(),
            routes: Vec::new(),
            printer: Vec::new(),
            refusal: None,
        }
    }
}
