//! A train, and what its driver has in mind. Speeds are in mm/s.

use super::body::Body;
use super::{Class, Doing, Progress, Service, TrainId, TrainView};
use crate::base::Time;
use crate::layout::{Layout, NodeId, PointsId, SectionId};
use crate::railway::indications::Aspect;

/// Km/h for shunting, and for running on sight.
pub(crate) const ON_SIGHT: u16 = 30;

pub(super) fn from_kmh(kmh: u16) -> i64 {
    i64::from(kmh) * 1_000_000 / 3600
}

fn to_kmh(speed: i64) -> u16 {
    ((speed * 3600 + 500_000) / 1_000_000) as u16
}

#[derive(Clone, Debug)]
pub(super) struct Train {
    pub id: TrainId,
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
    pub authority: Authority,
    /// The post that the driver has the order to pass at stop.
    pub order_to_pass: Option<NodeId>,
    /// The speeds of earlier signals, each with the points that the last axle must leave before it ends.
    pub held_speeds: Vec<(NodeId, i64)>,
    /// The highest speed that the driver has been ordered to keep to.
    pub ordered_speed: Option<i64>,
    /// It has been told to set back, and faces away from where it is bound.
    pub set_back: bool,
    /// It is a shunting movement, or was one when it was halted.
    pub is_shunting: bool,
    /// The hand-worked points whose key its guard carries.
    pub key: Option<PointsId>,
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

/// What allows a train to cover the way that lies ahead of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Authority {
    /// It has been stood here, or has changed ends.
    None,
    /// It may go as far as the next post, but not out on to the line.
    ToNextPost,
    /// It has passed a main signal that was open, or by order. Without a speed it runs on sight.
    Signal { speed: Option<i64> },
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

impl Call {
    /// Whether the train has arrived for its call, and has not yet left.
    pub fn awaits_departure(self) -> bool {
        matches!(self, Self::Dwelling { .. } | Self::Ready | Self::Starting { .. })
    }
}

impl Train {
    /// Vehicles that stand and have nothing to do.
    pub fn standing(layout: &Layout, id: TrainId, body: Body, engine: bool) -> Self {
        Self {
            id,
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
            authority: Authority::None,
            order_to_pass: None,
            held_speeds: Vec::new(),
            ordered_speed: None,
            set_back: false,
            is_shunting: true,
            key: None,
            kicked_to: None,
            detained: false,
            admitted: Time::default(),
            moved_under: None,
        }
    }

    pub fn serving(layout: &Layout, service: Service, body: Body, mode: Mode, call: Call) -> Self {
        let standing = Self::standing(layout, service.id.clone(), body, true);
        let authority = if service.from.is_some() { Authority::Signal { speed: None } } else { Authority::None };
        let is_shunting = mode == Mode::Shunt;
        Self { class: service.class, service: Some(service), mode, call, authority, is_shunting, ..standing }
    }

    /// Changes ends. What the driver knew of the way ahead no longer holds.
    pub fn reverse(&mut self, layout: &Layout) {
        self.body.reverse(layout);
        self.expects = None;
        self.authority = Authority::None;
        self.order_to_pass = None;
        self.set_back = false;
    }

    pub fn run_on_sight(&mut self) {
        self.limit = from_kmh(ON_SIGHT);
        self.on_sight = true;
    }

    /// Takes the speed that its last main signal allows. A shunting movement stays on sight.
    pub fn take_signalled_speed(&mut self) {
        match self.authority {
            Authority::Signal { speed: Some(speed) } if !self.is_shunting => {
                self.limit = speed;
                self.on_sight = false;
            }
            _ => self.run_on_sight(),
        }
    }

    /// Goes on beyond a post at stop. An order for a dwarf alone lets no train out of the station.
    pub fn go_on_by_order(&mut self, is_for_signal: bool) {
        let is_signalled = is_for_signal || matches!(self.authority, Authority::Signal { .. });
        self.authority = if is_signalled { Authority::Signal { speed: None } } else { Authority::ToNextPost };
        self.run_on_sight();
    }

    pub fn begin_shunting(&mut self) {
        self.mode = Mode::Shunt;
        self.is_shunting = true;
        self.run_on_sight();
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
            id: self.id.clone(),
            class: self.class,
            service: self.service.clone(),
            doing: self.doing,
            direction: self.body.direction,
            nodes: self.body.nodes.iter().copied().collect(),
            metres: self.metres,
            kmh: to_kmh(self.speed).into(),
            engine: self.engine,
            shunting: self.mode == Mode::Shunt,
            is_made_up: self.body.tail >= 0 || self.service.as_ref().is_none_or(|service| service.from.is_some()),
            order_to_pass: self.order_to_pass,
            on_sight: self.on_sight,
            ordered_kmh: self.ordered_speed.map(to_kmh),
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
