//! Automatic signal working: a train calls its own routes by the first digit of its number (Z 9/69 §28, §39).

use super::describer::Description;
use super::store::Caller;
use super::{Interlocking, Outcome, require};
use crate::layout::{AutomaticPath, Flow, Function, Role, RouteId, SectionId, SignalId};
use crate::railway::indications::Reason;

impl Interlocking {
    pub(super) fn switch_automatic(&mut self, signal: SignalId, on: bool) -> Outcome {
        require(self.layout.can_be_automatic(signal), || Reason::NotApplicable.on(signal))?;
        (self.latches[signal].automatic, self.latches[signal].turned_away) = (on, None);
        Ok(())
    }

    /// §24.3, §29: a train calls a signal once, so what the signaller takes back by hand does not return by itself.
    pub(super) fn cancel_call(&mut self, signal: SignalId, was_stored: bool) {
        if !self.latches[signal].automatic || !(was_stored || self.route_from(signal).is_some()) {
            return;
        }
        let has_called = |section| self.layout.automatic.iter().any(|path| self.is_triggered(path, section));
        let train = self.next_train_for(signal).filter(|(section, _)| has_called(*section));
        self.latches[signal].turned_away = train.map(|(_, train)| train);
    }

    fn is_triggered(&self, path: &AutomaticPath, by_train_in: SectionId) -> bool {
        self.layout.sections[by_train_in].line.is_none() || path.approach.contains(&by_train_in)
    }

    /// The first signal that is equipped for automatic working and not in it.
    pub(super) fn first_manual_signal(&self) -> Option<SignalId> {
        let routes = self.layout.automatic.iter().flat_map(|path| &path.routes);
        routes.filter_map(|route| self.layout.routes[*route].signal()).find(|signal| !self.latches[*signal].automatic)
    }

    /// §39: the desk goes dark only while nothing on it needs a signaller.
    pub(super) fn is_desk_lit(&self) -> bool {
        let switched_off =
            self.keyboard.turned().any(|key| self.layout.keys[key].role == Role::Group(Function::DeskLight));
        !switched_off || self.first_manual_signal().is_some()
    }

    /// §24.2: at an entry signal in automatic working, a stored route waits for its train.
    pub(super) fn check_triggered(&self, signal: SignalId) -> Outcome {
        let begins_here = |path: &&AutomaticPath| self.layout.routes[path.routes[0]].signal() == Some(signal);
        let path = self.layout.automatic.iter().find(begins_here).filter(|_| self.latches[signal].automatic);
        let triggered = path.is_none_or(|path| path.approach.iter().any(|section| self.occupied[*section]));
        require(triggered, || Reason::NoTrain.on(signal))
    }

    /// Keeps in the store exactly those routes that approaching trains are calling.
    pub(super) fn call_automatic_routes(&mut self) {
        let layout = self.layout.clone();
        for signal in layout.signals.indices() {
            if let Some(train) = self.latches[signal].turned_away {
                let is_next = self.next_train_for(signal).is_some_and(|(_, next)| next == train);
                self.latches[signal].turned_away = is_next.then_some(train);
            }
        }
        let mut called: Vec<RouteId> = Vec::new();
        let any_automatic = self.latches.iter().any(|latches| latches.automatic);
        for path in layout.automatic.iter().filter(|_| any_automatic) {
            for (place, &route) in path.routes.iter().enumerate() {
                let signal = layout.routes[route].signal().filter(|signal| self.latches[*signal].automatic);
                if signal.is_some_and(|signal| self.is_called(path, place, signal)) {
                    called.push(route);
                }
            }
        }
        self.store.remove(|stored| stored.caller == Caller::AutomaticWorking && !called.contains(&stored.route));
        for route in called {
            self.store.add(route, Caller::AutomaticWorking);
        }
    }

    fn is_called(&self, path: &AutomaticPath, place: usize, signal: SignalId) -> bool {
        let layout = &*self.layout;
        let Some((section, train)) = self.next_train_for(signal) else { return false };
        let fits = match path.digit {
            Some(digit) => train.number.is_some_and(|number| number.first_digit() == digit),
            None => train.origin == Some(path.origin),
        };
        let triggered = self.is_triggered(path, section) && self.latches[signal].turned_away.is_none();
        let from_here = |route: RouteId| layout.routes[route].signal() == Some(signal);
        let by_hand = self.store.waiting.iter().any(|s| s.caller == Caller::Signaller && from_here(s.route));
        let set = self.claims.iter().any(|claim| from_here(claim.route) && claim.entered.is_none());
        // A train waits at its platform for a single line, and leaves the throat to the one that is coming.
        let way_out = place == 0 || place + 1 == path.routes.len() || self.has_way_out(path);
        fits && triggered && !by_hand && !set && way_out
    }

    fn has_way_out(&self, path: &AutomaticPath) -> bool {
        let Some(last) = path.routes.last().map(|route| &self.layout.routes[*route]) else { return true };
        let beyond = self.layout.following(last).and_then(|next| self.layout.routes[next].line);
        last.line.into_iter().chain(beyond).all(|line| {
            let block = &self.blocks[line];
            block.flow == Flow::Out || block.far.bound_past || self.can_turn_out(line)
        })
    }

    /// The train that will reach a signal next, looking back along the locked routes and the line.
    fn next_train_for(&self, mut signal: SignalId) -> Option<(SectionId, Description)> {
        let layout = &*self.layout;
        let facing = layout.signals[signal].facing;
        let train_in =
            |section| Some((section, self.describer.get(section))).filter(|(_, d)| d.heading == Some(facing));
        for _ in 0..=self.claims.len() {
            if let Some(line) = layout.sections[layout.approach_of(signal)].line {
                return layout.lines[line].sections.iter().find_map(|section| train_in(*section));
            }
            if let Some(train) = train_in(self.berth_before(signal)) {
                return Some(train);
            }
            let claim =
                self.claims.iter().find(|claim| claim.locked && self.route_of(claim).end_signal() == Some(signal))?;
            if claim.entered.is_some() {
                return train_in(claim.described?);
            }
            signal = self.route_of(claim).signal()?;
        }
        None
    }
}
