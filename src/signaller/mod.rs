//! The automatic signaller. It presses the same keys as a person, one operation at a time.
//!
//! It keeps no plan: each time it looks at where the trains are and what is set for them, so it can take
//! over a desk in any state. It cannot lock the station up, because
//!
//! - it sets a way only as a whole, in to a platform or out to a line, so trains wait nowhere else;
//! - trains from double lines that must wait for a single line never get the last platforms.
//!
//! It uses no emergency key. It takes another way round a fault where there is one, and otherwise waits.

mod frame;
mod paths;
mod shunting;
mod trains;
mod turning;

use std::time::Duration;

use crate::Time;
use crate::field::{Doing, Instruction, Order, TrainView};
use crate::interlocking::Interlocking;
use crate::layout::{Element, Function, KeyId, Layout, Role, RouteId, SectionId, Working};

/// How often it looks at the desk.
pub(crate) const GLANCE: Duration = Duration::from_secs(2);

/// One thing that the signaller does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Press(Vec<KeyId>),
    Turn(KeyId),
    Number(crate::indications::TrainNumber, SectionId),
    Order(Order),
}

/// All that the signaller knows.
pub(crate) struct View<'a> {
    pub layout: &'a Layout,
    pub desk: &'a Interlocking,
    /// Those on the track first, each kind in the order in which they came.
    pub trains: &'a [TrainView],
    pub closed: &'a [SectionId],
    pub now: Time,
}

impl View<'_> {
    /// What to do next, in order, and for which train; nothing where all is in hand.
    pub fn decide(&self) -> (Vec<Action>, Option<&TrainView>) {
        if self.layout.frame.exists {
            return self.work_frame();
        }
        // Departures first, since they make room.
        let (leaving, coming): (Vec<_>, Vec<_>) = self.trains.iter().partition(|train| train.has_called());
        let serve = |train| {
            self.answer_driver(train)
                .or_else(|| self.release_drawn_into(train))
                .or_else(|| self.shunt(train))
                .or_else(|| self.signal(train))
        };
        let tidy = || self.tidy_up().map(|action| (vec![action], None));
        let release = self
            .desk
            .spent_route()
            .and_then(|signal| self.with_group(Function::Release, signal, self.layout.signals[signal].key?));
        release
            .map(|action| (vec![action], None))
            .or_else(|| leaving.into_iter().chain(coming).find_map(|train| Some((serve(train)?, Some(train)))))
            .or_else(tidy)
            .unwrap_or_default()
    }

    fn answer_driver(&self, train: &TrainView) -> Option<Vec<Action>> {
        let action = match train.doing {
            Doing::WaitingForDeparture(signal) => {
                self.with_group(Function::Depart, signal, self.layout.signals[signal].key?)?
            }
            Doing::Overran(_) if train.kmh == 0 => Action::Order(Order::Tell(train.name.clone(), Instruction::Pass)),
            _ => return None,
        };
        Some(vec![action])
    }

    fn silence(&self) -> Option<Action> {
        let key = self.desk.is_ringing().then(|| self.layout.key_with(Role::Group(Function::Silence)))?;
        key.map(|key| Action::Press(vec![key]))
    }

    fn tidy_up(&self) -> Option<Action> {
        let (layout, desk) = (self.layout, self.desk);
        let clear_again = || self.keys_for(desk.fallen_route()?);
        let release =
            || desk.left_over().and_then(|dwarf| self.with_group(Function::Release, dwarf, layout.dwarfs[dwarf].key));
        let erase = || {
            desk.stale_field()
                .and_then(|field| self.with_group(Function::EraseNumber, field, layout.sections[field].field?))
        };
        self.silence().or_else(clear_again).or_else(release).or_else(erase)
    }

    fn with_group(&self, function: Function, element: impl Into<Element>, key: KeyId) -> Option<Action> {
        Some(Action::Press(vec![self.layout.group_key(function, element)?, key]))
    }

    fn keys_for(&self, id: RouteId) -> Option<Action> {
        let route = &self.layout.routes[id];
        Some(Action::Press(match route.working {
            Working::Consent => vec![self.layout.group_key(Function::Consent, id)?],
            Working::Keys | Working::Following => vec![self.layout.start_key(route)?, self.layout.end_key(route)?],
            Working::Neighbour => return None,
        }))
    }

    fn is_open(&self, route: RouteId) -> bool {
        let route = &self.layout.routes[route];
        let beyond = route.line.map_or(&[][..], |line| &self.layout.lines[line].sections);
        !self.closed.iter().any(|closed| route.uses(*closed) || beyond.contains(closed))
    }
}
