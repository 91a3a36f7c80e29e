//! What has happened at a station between two snapshots.

use super::any_signal::AnySignal;
use super::inputs::{AcceptedOrder, KeyOperators, accepted_orders};
use super::snapshot::Snapshot;
use super::way::Way;
use crate::base::Time;
use crate::layout::{ControlKind, KeyId, Layout, NodeId, PointsId, SignalId};
use crate::railway::field::{Accident, Happening, Order, TrainId, TrainView};
use crate::simulation::{Event, Input, Operator};

/// All that one inspection goes by: two snapshots of a station, and the events between them.
#[derive(Clone, Copy)]
pub(crate) struct Observation<'a> {
    pub layout: &'a Layout,
    pub before: &'a Snapshot,
    pub now: &'a Snapshot,
    pub events: &'a [(Time, Event)],
    pub operators: &'a KeyOperators,
    /// The way of each signal that is open in `now`.
    pub open_ways: &'a [Way],
}

/// An accident, and the train that has had it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ReportedAccident<'a> {
    pub train: &'a TrainId,
    pub accident: Accident,
}

impl<'a> Observation<'a> {
    /// The events without their times.
    pub fn events(&self) -> impl Iterator<Item = &'a Event> {
        self.events.iter().map(|(_, event)| event)
    }

    /// The orders that were not refused.
    pub fn orders(&self) -> impl Iterator<Item = AcceptedOrder<'a>> {
        accepted_orders(self.events)
    }

    /// The keys that have gone down, whether or not they are still down.
    pub fn pressed_keys(&self) -> impl Iterator<Item = KeyId> {
        self.events().filter_map(|event| match event {
            Event::Input(_, Input::KeyDown(key)) => Some(*key),
            _ => None,
        })
    }

    /// Whether this operator has worked any key or lever. An emergency key counts again when the printer records it,
    /// since only then does it act.
    pub fn has_worked_keys(&self, operator: Operator) -> bool {
        self.events().any(|event| match event {
            Event::Input(by, Input::KeyDown(_) | Input::Turn(_)) => *by == operator,
            Event::Printed(print) => self.operators.of(print.key) == operator,
            _ => false,
        })
    }

    /// Whether a person was the last to work a lever of these points.
    pub fn is_lever_worked_by_person(&self, points: PointsId) -> bool {
        let mut levers = self.layout.controls_for(ControlKind::Points, points);
        levers.any(|lever| self.operators.of(lever) == Operator::Person)
    }

    pub fn accidents(&self) -> impl Iterator<Item = ReportedAccident<'a>> {
        self.events().filter_map(|event| match event {
            Event::Train(train, Happening::Accident(accident)) => Some(ReportedAccident { train, accident: *accident }),
            _ => None,
        })
    }

    pub fn accidents_of(&self, train: &TrainView) -> impl Iterator<Item = Accident> {
        self.accidents().filter(|reported| *reported.train == train.id).map(|reported| reported.accident)
    }

    pub fn has_had_accident(&self, train: &TrainView) -> bool {
        self.accidents_of(train).next().is_some()
    }

    /// Whether these vehicles were not on the track before.
    pub fn has_appeared(&self, train: &TrainView) -> bool {
        self.before.train(&train.id).is_none()
    }

    /// The vehicles that the instructor has just put on the track.
    pub fn placed_vehicles(&self) -> impl Iterator<Item = &'a TrainView> {
        let has_placed = self.orders().any(|accepted| matches!(accepted.order, Order::Occupy(_) | Order::Place { .. }));
        self.now.trains.iter().filter(move |train| has_placed && train.service.is_none() && self.has_appeared(train))
    }

    pub fn was_open(&self, signal: SignalId) -> bool {
        AnySignal::Main(signal).is_open(&self.before.shown)
    }

    pub fn is_open(&self, signal: SignalId) -> bool {
        AnySignal::Main(signal).is_open(&self.now.shown)
    }

    /// Each open main signal with its way.
    pub fn open_main_signals(&self) -> impl Iterator<Item = (SignalId, &'a Way)> {
        self.open_ways.iter().filter_map(|way| Some((way.signal.as_main()?, way)))
    }

    /// The nodes in the sections of a way on which vehicles stand, leaving out a train astride its signal.
    pub fn obstructed_nodes(&self, way: &Way) -> impl Iterator<Item = NodeId> {
        let others = self.now.trains.iter().filter(|train| !way.has_astride(train));
        let occupied = others.flat_map(|train| train.nodes.iter().copied());
        occupied.filter(|node| way.uses_section_of(self.layout, *node))
    }
}
