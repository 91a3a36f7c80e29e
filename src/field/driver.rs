//! A train, and what its driver has in mind. Speeds are in mm/s.

use super::body::Body;
use super::{Class, Doing, Progress, Service, TrainView};
use crate::Time;
use crate::indications::Aspect;
use crate::layout::{Layout, PointsId, SectionId};

/// Km/h for shunting, and for running on sight.
pub(super) const ON_SIGHT: u16 = 30;

pub(super) fn from_kmh(kmh: u16) -> i64 {
    i64::from(kmh) * 1_000_000 / 3600
}

#[derive(Clone, Debug)]
pub(super) struct Train {
    pub name: String,
    pub class: Class,
    pub service: Option<Service>,
    pub body: Body,
    pub metres: u32,
    pub engine: bool,
    pub speed: i64,
    pub doing: Doing,
    pub mode: Mode,
    pub call: Call,
    /// What the last signal allows.
    pub limit: i64,
    /// The driver must be able to stop short of anything.
    pub on_sight: bool,
    /// What the driver knows of the next main signal.
    pub expects: Option<Aspect>,
    /// The driver has the order to pass the next signal at stop.
    pub may_pass: bool,
    /// The highest speed that the driver has been ordered to keep to.
    pub ordered_speed: Option<i64>,
    /// It has been told to set back, and faces away from where it is bound.
    pub set_back: bool,
    /// It has been told to shunt since it arrived, and so may stand beyond its exit signal.
    pub shunted: bool,
    pub kicked_to: Option<SectionId>,
    pub detained: bool,
    /// The neighbour takes it no sooner than this.
    pub admitted: Time,
    /// Points have been thrown under it.
    pub moved_under: Option<PointsId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    /// It obeys main signals and dwarfs.
    Train,
    /// It obeys dwarfs, and keeps within the station.
    Shunt,
    /// It stops, and then does this until it is told otherwise.
    Halted(Doing),
}

/// How far a train has come with its business at the station.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Call {
    /// It starts here, and is being brought to its platform.
    Fetching,
    Approaching,
    /// It runs through, and has not yet passed the platforms.
    Passing,
    Dwelling {
        until: Time,
    },
    /// It waits for its signal.
    Ready,
    Starting {
        at: Time,
    },
    /// It has ended here, and follows whichever dwarf opens for it.
    Empty,
    Done,
}

impl Train {
    /// Vehicles that stand and have nothing to do.
    pub fn standing(layout: &Layout, name: String, body: Body, engine: bool) -> Self {
        Self {
            name,
            class: if engine { Class::Engine } else { Class::Freight },
            service: None,
            metres: (body.length(layout) / 1000) as u32,
            body,
            engine,
            speed: 0,
            doing: Doing::Standing,
            mode: Mode::Halted(Doing::Standing),
            call: Call::Done,
            limit: from_kmh(ON_SIGHT),
            on_sight: true,
            expects: None,
            may_pass: false,
            ordered_speed: None,
            set_back: false,
            shunted: false,
            kicked_to: None,
            detained: false,
            admitted: Time::default(),
            moved_under: None,
        }
    }

    pub fn serving(layout: &Layout, service: Service, body: Body, mode: Mode, call: Call) -> Self {
        let standing = Self::standing(layout, service.name.clone(), body, true);
        Self { class: service.class, service: Some(service), mode, call, ..standing }
    }

    /// Changes ends. What the driver knew of the way ahead no longer holds.
    pub fn reverse(&mut self, layout: &Layout) {
        self.body.reverse(layout);
        (self.expects, self.may_pass, self.set_back) = (None, false, false);
    }

    /// When it next has something to do although nothing around it changes.
    pub fn wakes_at(&self) -> Option<Time> {
        match self.call {
            Call::Dwelling { until: time } | Call::Starting { at: time } => Some(time),
            _ => matches!(self.doing, Doing::WaitingForLine(_)).then_some(self.admitted),
        }
    }

    pub fn view(&self) -> TrainView {
        TrainView {
            name: self.name.clone(),
            class: self.class,
            service: self.service.clone(),
            doing: self.doing,
            direction: self.body.direction,
            nodes: self.body.nodes.iter().copied().collect(),
            metres: self.metres,
            kmh: ((self.speed * 3600 + 500_000) / 1_000_000) as u32,
            engine: self.engine,
            shunting: self.mode == Mode::Shunt,
            kicked_to: self.kicked_to,
            detained: self.detained,
            progress: match self.call {
                Call::Fetching | Call::Approaching | Call::Passing => Progress::Coming,
                Call::Dwelling { until } => Progress::Calling { until },
                Call::Ready | Call::Starting { .. } => Progress::Ready,
                Call::Empty => Progress::Empty,
                Call::Done => Progress::Going,
            },
        }
    }
}
