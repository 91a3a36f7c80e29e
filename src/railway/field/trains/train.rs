//! A train, and what its driver has in mind.
//!
//! Three states go side by side: the [`DrivingMode`] says by which rules the train is driven, the [`Authority`] how
//! far it may go, and the [`CallStage`] how far it has come with its business at the station.

use serde::{Deserialize, Serialize};

use super::body::Body;
use super::class::Class;
use super::condition::TrainCondition;
use super::service::Service;
use crate::base::Time;
use crate::layout::{Direction, DwarfId, Layout, NodeId, PointsId, SectionId, SignalId};
use crate::railway::field::doing::Doing;
use crate::railway::field::track::line_ending_at;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::units::{Millimetres, Speed, from_metres, whole_metres};
use crate::railway::indications::Aspect;

/// The km/h for shunting, and for running on sight.
pub(crate) const ON_SIGHT_KMH: u16 = 30;
pub(in crate::railway::field) const ON_SIGHT_SPEED: Speed = Speed::from_kmh(ON_SIGHT_KMH);

/// Coupled vehicles on the track.
#[derive(Clone, Debug)]
pub(in crate::railway::field) struct Train {
    // What it is.
    pub id: TrainId,
    pub class: Class,
    /// None for vehicles that are no train of the timetable.
    pub service: Option<Service>,
    pub metres: u32,
    pub has_engine: bool,
    /// For a portion of a passenger train, the class that it runs as once a driver has boarded it.
    pub cab: Option<Class>,
    pub condition: TrainCondition,

    // Where it is, and what it is doing.
    pub body: Body,
    pub speed: Speed,
    pub doing: Doing,
    pub mode: DrivingMode,
    /// It is a shunting movement, or was one when it was halted.
    pub is_shunting: bool,
    pub call: CallStage,

    // What the signals have told its driver.
    pub authority: Authority,
    /// What the last signal allows.
    pub speed_limit: Speed,
    /// The limits of earlier signals that still hold.
    pub held_speeds: Vec<HeldSpeed>,
    /// The driver must be able to stop short of anything.
    pub on_sight: bool,
    /// What the driver knows of the next main signal.
    pub expected_aspect: Option<Aspect>,

    // What people have told its driver.
    /// The post that the driver has the order to pass at stop.
    pub order_to_pass: Option<NodeId>,
    /// The highest speed that the driver has been ordered to keep to.
    pub ordered_speed: Option<Speed>,
    /// It has been told to set back, and faces away from where it is bound.
    pub is_setting_back: bool,
    /// The track that these wagons are to roll to in a fly shunt.
    pub fly_shunted_to: Option<SectionId>,
    /// The instructor keeps it where it is.
    pub is_detained: bool,

    // What else bears on its way.
    /// The hand-worked points whose key its guard carries.
    pub carried_key: Option<PointsId>,
    /// The neighbour at the end of its line takes it no sooner than this.
    pub neighbour_ready_at: Time,
    /// Points that have been thrown under it. It derails as soon as it moves.
    pub points_moved_under: Option<PointsId>,
}

/// The speed limit of an earlier signal, which holds until the last axle has left the points that it was for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::railway::field) struct HeldSpeed {
    pub limit: Speed,
    pub until_clear_of: NodeId,
}

/// The rules by which a train is driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::railway::field) enum DrivingMode {
    /// It obeys main signals and dwarfs.
    Train,
    /// It obeys dwarfs, and keeps within the station.
    Shunt,
    /// It stops, and then does this until it is told otherwise.
    ///
    /// [`Doing::Standing`] is an ordinary stop. Anything else follows a mishap, and is made with the emergency brake.
    Halted(Doing),
}

/// What allows a train to cover the way that lies ahead of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::railway::field) enum Authority {
    /// Nothing: it has been stood here, or has changed ends.
    None,
    /// It may go as far as the next post, but not out on to the line.
    ToNextPost,
    /// It has passed a main signal that was open, or by order. Without a speed it runs on sight.
    Signal { speed: Option<Speed> },
}

impl Authority {
    pub fn is_from_signal(self) -> bool {
        matches!(self, Self::Signal { .. })
    }
}

/// How far a train has come with its business at the station.
///
/// ```text
/// Fetching ────┬─► Dwelling ─┬─► Ready ─► Starting ─► Done
/// Approaching ─┘             └─► (Forming) ─► Empty    ▲
/// Passing ─────────────────────────────────────────────┘
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::railway::field) enum CallStage {
    /// It starts here, and is being brought to its platform.
    Fetching,
    /// It comes from a neighbour, and will stop.
    Approaching,
    /// It runs through, and has not yet passed the platforms.
    Passing,
    /// It stands at its platform while passengers get on and off.
    Dwelling { until: Time },
    /// It waits for its signal.
    Ready,
    /// It has been given the departure, and its wheels turn at this time.
    Starting { at: Time },
    /// It has ended here, and follows whichever dwarf opens for it.
    Empty,
    /// It has ended here, and its vehicles wait to become another train.
    Forming,
    /// It has no more business here, or never had any.
    Done,
}

impl CallStage {
    /// Whether the train is on its way to the platform where it will stop.
    pub fn is_bound_for_platform(self) -> bool {
        matches!(self, Self::Fetching | Self::Approaching)
    }

    /// Whether the train has arrived for its call, and has not yet left.
    pub fn awaits_departure(self) -> bool {
        matches!(self, Self::Dwelling { .. } | Self::Ready | Self::Starting { .. })
    }
}

/// Making a train.
impl Train {
    /// Wagons that stand and have nothing to do.
    pub fn wagons(layout: &Layout, id: TrainId, body: Body) -> Self {
        Self {
            id,
            class: Class::Freight,
            service: None,
            metres: whole_metres(body.length(layout)),
            has_engine: false,
            cab: None,
            condition: TrainCondition::default(),
            body,
            speed: Speed::ZERO,
            doing: Doing::Standing,
            mode: DrivingMode::Halted(Doing::Standing),
            is_shunting: true,
            call: CallStage::Done,
            authority: Authority::None,
            speed_limit: ON_SIGHT_SPEED,
            held_speeds: Vec::new(),
            on_sight: true,
            expected_aspect: None,
            order_to_pass: None,
            ordered_speed: None,
            is_setting_back: false,
            fly_shunted_to: None,
            is_detained: false,
            carried_key: None,
            neighbour_ready_at: Time::default(),
            points_moved_under: None,
        }
    }

    /// An engine, with or without wagons, that stands and waits for an instruction.
    pub fn engine(layout: &Layout, id: TrainId, body: Body) -> Self {
        Self { class: Class::Engine, has_engine: true, ..Self::wagons(layout, id, body) }
    }

    /// A train of the timetable that starts here, and is to be shunted to its platform.
    pub fn starting_here(layout: &Layout, service: Service, body: Body) -> Self {
        Self { mode: DrivingMode::Shunt, call: CallStage::Fetching, ..Self::for_service(layout, service, body) }
    }

    /// A train of the timetable that a neighbour sends, running at the speed of its line.
    pub fn from_neighbour(layout: &Layout, service: Service, body: Body, call: CallStage, line_speed: Speed) -> Self {
        Self {
            speed: line_speed,
            doing: Doing::Running,
            mode: DrivingMode::Train,
            is_shunting: false,
            call,
            speed_limit: line_speed,
            on_sight: false,
            ..Self::for_service(layout, service, body)
        }
    }

    fn for_service(layout: &Layout, service: Service, body: Body) -> Self {
        let engine = Self::engine(layout, service.id.clone(), body);
        // A neighbour has let its train out by a signal of its own.
        let authority = if service.from.is_some() { Authority::Signal { speed: None } } else { Authority::None };
        Self { class: service.class, service: Some(service), authority, ..engine }
    }
}

/// Asking a train.
impl Train {
    pub fn is_moving(&self) -> bool {
        self.speed > Speed::ZERO
    }

    pub fn is_standing(&self) -> bool {
        self.speed == Speed::ZERO
    }

    pub fn is_halted(&self) -> bool {
        matches!(self.mode, DrivingMode::Halted(_))
    }

    /// Whether it has overrun a post, or worse.
    pub fn has_had_mishap(&self) -> bool {
        matches!(self.mode, DrivingMode::Halted(doing) if doing != Doing::Standing)
    }

    /// Its length, to the whole metre.
    pub fn length(&self) -> Millimetres {
        from_metres(self.metres)
    }

    /// The side of the station that its timetable sends it to, if any.
    pub fn exit_side(&self, layout: &Layout) -> Option<Direction> {
        self.service.as_ref()?.exit_side(layout)
    }

    /// Whether it is a train of the timetable that ends here.
    pub fn ends_here(&self) -> bool {
        self.service.as_ref().is_some_and(|service| service.to.is_none())
    }

    /// Whether a train that has yet to call would do so in this section.
    pub fn calls_at(&self, layout: &Layout, section: SectionId) -> bool {
        self.service.as_ref().is_some_and(|service| service.calls_at(layout, section, self.body.direction))
    }

    /// The section under the train in which it would call. Of several, the one nearest to its head.
    pub fn platform_under(&self, layout: &Layout) -> Option<SectionId> {
        let mut sections = self.body.nodes.iter().rev().map(|node| layout.nodes[*node].section);
        sections.find(|section| self.calls_at(layout, *section))
    }

    /// The platform under the train, or else the section under its head.
    pub fn track(&self, layout: &Layout) -> SectionId {
        self.platform_under(layout).unwrap_or(layout.nodes[self.body.head_node()].section)
    }

    /// The class of train that its vehicles make.
    pub fn stock_class(&self) -> Class {
        self.cab.unwrap_or(self.class)
    }

    /// Whether any of its vehicles is in this section.
    pub fn is_in(&self, layout: &Layout, section: SectionId) -> bool {
        self.body.nodes.iter().any(|node| layout.nodes[*node].section == section)
    }

    /// The main signal at the end of a node, if it holds for this train.
    pub fn signal_at(&self, layout: &Layout, node: NodeId) -> Option<SignalId> {
        layout.apparatus.heeded(&layout.nodes[node], self.body.direction, self.is_shunting).signal
    }

    /// The dwarf at the end of a node, if it holds for this train.
    pub fn dwarf_at(&self, layout: &Layout, node: NodeId) -> Option<DwarfId> {
        layout.apparatus.heeded(&layout.nodes[node], self.body.direction, self.is_shunting).dwarf
    }

    /// A train that is still being made up has no far end to be driven from. One that comes from a neighbour has.
    pub fn can_change_ends(&self, layout: &Layout) -> bool {
        self.body.is_tail_on_track() || line_ending_at(layout, self.body.tail_node()).is_some()
    }

    /// When it next has something to do although nothing around it changes.
    pub fn wakes_at(&self) -> Option<Time> {
        match (self.call, self.doing) {
            (CallStage::Dwelling { until }, _) => Some(until),
            (CallStage::Starting { at }, _) => Some(at),
            (_, Doing::WaitingForLine(_)) => Some(self.neighbour_ready_at),
            _ => None,
        }
    }
}

/// Changing what its driver has in mind.
impl Train {
    /// What the driver knew of the way ahead no longer holds at the other end.
    pub fn change_ends(&mut self, layout: &Layout) {
        self.body.reverse(layout);
        self.expected_aspect = None;
        self.authority = Authority::None;
        self.order_to_pass = None;
        self.is_setting_back = false;
    }

    pub fn run_on_sight(&mut self) {
        self.speed_limit = ON_SIGHT_SPEED;
        self.on_sight = true;
    }

    /// Takes the speed that the last main signal allows. A shunting movement stays on sight.
    pub fn take_signalled_speed(&mut self) {
        match self.authority {
            Authority::Signal { speed: Some(speed) } if !self.is_shunting => {
                self.speed_limit = speed;
                self.on_sight = false;
            }
            _ => self.run_on_sight(),
        }
    }

    /// Lets a train that has no authority go as far as the next post.
    pub fn allow_to_next_post(&mut self) {
        if self.authority == Authority::None {
            self.authority = Authority::ToNextPost;
        }
    }

    /// Goes on by order beyond a main signal at stop, or beyond the limit of the station.
    pub fn go_past_signal_by_order(&mut self) {
        self.authority = Authority::Signal { speed: None };
        self.run_on_sight();
    }

    /// Goes on by order beyond a dwarf at stop. That alone lets no train out of the station.
    pub fn go_past_dwarf_by_order(&mut self) {
        if self.authority.is_from_signal() {
            self.authority = Authority::Signal { speed: None };
        } else {
            self.authority = Authority::ToNextPost;
        }
        self.run_on_sight();
    }

    pub fn begin_shunting(&mut self) {
        self.mode = DrivingMode::Shunt;
        self.is_shunting = true;
        self.run_on_sight();
    }

    /// Has a train that has ended here follow whichever dwarf opens for it.
    pub fn become_empty_stock(&mut self) {
        self.call = CallStage::Empty;
        self.doing = Doing::Standing;
        self.begin_shunting();
    }

    /// Has vehicles that stand be a train that is doing this, and needs no instruction.
    pub fn stand_as_train(&mut self, doing: Doing) {
        self.mode = DrivingMode::Train;
        self.is_shunting = false;
        self.doing = doing;
    }

    /// Has a train that stands wait for its next instruction.
    pub fn await_instruction(&mut self) {
        self.mode = DrivingMode::Halted(Doing::Standing);
        self.doing = Doing::Standing;
    }

    /// Stops the train and has it do that, unless worse has already happened.
    pub fn halt(&mut self, doing: Doing) {
        if !self.has_had_mishap() {
            self.mode = DrivingMode::Halted(doing);
        }
    }
}
