//! Who has done what. Only a person or the instructor can answer for an accident, never the automatic signaller.

use std::collections::BTreeSet;

use super::{Change, Scene};
use crate::base::Time;
use crate::layout::{ControlKind, Function, KeyId, Role};
use crate::railway::field::{Instruction, Order, TrainView};
use crate::simulation::{Event, Input, Operator};

/// The keys and levers that a person was the last to work.
#[derive(Clone, Debug, Default)]
pub(super) struct Hands(BTreeSet<KeyId>);

impl Hands {
    pub fn note(&mut self, before: &Scene, now: &Scene, events: &[(Time, Event)]) {
        for (_, event) in events {
            let Event::Input(hand, input @ (Input::Down(key) | Input::Turn(key))) = event else { continue };
            if matches!(input, Input::Turn(_)) && before.shown.keys[*key].turned == now.shown.keys[*key].turned {
                continue;
            }
            match hand {
                Operator::Person => self.0.insert(*key),
                Operator::Automatic => self.0.remove(key),
            };
        }
    }

    pub fn of(&self, key: KeyId) -> Operator {
        if self.0.contains(&key) { Operator::Person } else { Operator::Automatic }
    }
}

/// The orders among these events that were not refused.
pub(super) fn orders(events: &[(Time, Event)]) -> impl Iterator<Item = (Operator, &Order)> {
    events.iter().enumerate().filter_map(|(place, (_, event))| {
        let Event::Input(hand, Input::Order(order)) = event else { return None };
        let is_refused = matches!(events.get(place + 1), Some((_, Event::Refused(_))));
        (!is_refused).then_some((*hand, order))
    })
}

/// Whether a key can take a signal or a route away from a movement.
pub(super) fn can_stop_a_train(function: Function) -> bool {
    matches!(function, Function::EmergencyStop | Function::Release | Function::EmergencyRelease | Function::BlockReset)
}

impl Change<'_> {
    /// Whether a key or lever has been worked by this hand.
    pub(super) fn has_keys_of(&self, hand: Operator) -> bool {
        self.events().any(|event| match event {
            Event::Input(by, Input::Down(_) | Input::Turn(_)) => *by == hand,
            Event::Printed(print) => self.hands.of(print.key) == hand,
            _ => false,
        })
    }

    /// Whether a person or the instructor has done something that is meant to put signals back or to free points.
    pub(super) fn takes_protection_away(&self) -> bool {
        let by_order = orders(self.events).any(|(hand, order)| match order {
            Order::Occupy(_) | Order::Clear(_) | Order::Place { .. } | Order::Tell(_, Instruction::Remove) => true,
            Order::Throw(_) | Order::Wedge(..) => hand == Operator::Person,
            _ => false,
        });
        let is_worked = |key: &KeyId| {
            let was = self.before.shown.keys[*key];
            let is = self.now.shown.keys[*key];
            let is_pressed =
                is.down || self.events().any(|it| matches!(it, Event::Input(_, Input::Down(it)) if it == key));
            let is_put_back = was.turned && !is.turned;
            match self.layout.keys[*key].role {
                Role::Group(function) => is_pressed && can_stop_a_train(function),
                Role::Frame(ControlKind::ReleaseUnused | ControlKind::AdvanceCancel, _) => is_pressed,
                Role::Frame(
                    ControlKind::Crank | ControlKind::Through | ControlKind::Route | ControlKind::RouteSwitch,
                    _,
                ) => is_put_back,
                Role::Points(_) => is_put_back,
                _ => false,
            }
        };
        by_order || (self.has_keys_of(Operator::Person) && self.hands.0.iter().any(is_worked))
    }

    /// The vehicles that the instructor has just put on the track.
    pub(super) fn placed_vehicles(&self) -> impl Iterator<Item = &TrainView> {
        let places = orders(self.events).any(|(_, order)| matches!(order, Order::Occupy(_) | Order::Place { .. }));
        let is_new = |train: &TrainView| train.service.is_none() && self.before.train(&train.id).is_none();
        self.now.trains.iter().filter(move |train| places && is_new(train))
    }
}
