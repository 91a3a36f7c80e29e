//! What main signals and their distants show (Z 9/69 §5).
//!
//! Whether a signal may clear has been decided before, and stands in the stage of its claim. This file chooses the
//! *aspect*, which tells the driver a speed. A *distant* announces the aspect of the next main signal.

use super::Core;
use super::claims::SignalStage;
use crate::layout::{DarkWhen, Distant, Route, RouteId, SignalId, SignalKind};
use crate::railway::indications::{Aspect, SignalShown};
use crate::railway::wiring::SignalDefect;

/// A signal that lets a train into a route.
#[derive(Clone, Copy)]
struct OpenSignal {
    signal: SignalId,
    route: RouteId,
    /// The train is let into a track that is partly occupied.
    into_occupied_track: bool,
}

impl Core {
    /// Sets what every main signal and distant shows.
    pub fn light_main_signals(&mut self) {
        // Aspects depend on the next signal, so all the open signals are found first.
        let mut open = Vec::new();
        self.put_signals_to_stop();
        self.open_block_signals(&mut open);
        self.open_signals_of_claims(&mut open);

        for signal in &open {
            let aspect = self.proceed_aspect(signal, &open);
            let shown = &mut self.controls.signals[signal.signal];
            shown.aspect = aspect;
            shown.occupied_track = signal.into_occupied_track;
        }
        self.lower_unannounced_speeds(&open);
        self.light_distants(open);
    }

    fn put_signals_to_stop(&mut self) {
        for signal in self.layout.signals.indices() {
            let defect = self.signal_defects[signal];
            let is_dark = defect == Some(SignalDefect::Fuse) || !self.is_signal_fed(signal);
            self.controls.signals[signal] = SignalShown {
                aspect: if is_dark { Aspect::Dark } else { Aspect::Stop },
                disturbed: is_dark || defect.is_some(),
                automatic: self.latches[signal].automatic,
                ready: self.latches[signal].ready,
                ..SignalShown::default()
            };
        }
    }

    fn open_block_signals(&self, open: &mut Vec<OpenSignal>) {
        for (id, signal) in self.layout.signals.iter_enumerated() {
            if signal.kind == SignalKind::Block && !self.controls.signals[id].disturbed && self.block_clears(id) {
                open.push(OpenSignal { signal: id, route: self.block_route(id), into_occupied_track: false });
            }
        }
    }

    /// Adds the signals whose claims are clear. The other stages need no second look, and are shown at once.
    fn open_signals_of_claims(&mut self, open: &mut Vec<OpenSignal>) {
        for claim in &self.claims {
            let Some(signal) = self.layout.routes[claim.route].start_signal() else { continue };
            match claim.stage {
                SignalStage::Clear => {
                    open.push(OpenSignal { signal, route: claim.route, into_occupied_track: claim.waivers().berth });
                }
                SignalStage::Auxiliary => self.controls.signals[signal].aspect = Aspect::Auxiliary,
                SignalStage::Failed => self.controls.signals[signal].disturbed = true,
                SignalStage::Waiting | SignalStage::Fallen => {}
            }
        }
    }

    fn proceed_aspect(&self, signal: &OpenSignal, open: &[OpenSignal]) -> Aspect {
        if signal.into_occupied_track {
            return Aspect::Two;
        }
        let route = &self.layout.routes[signal.route];
        let is_at_stop = |next: SignalId| open.iter().all(|other| other.signal != next);
        if route.is_short_entry && (route.is_dead_end || route.end_signal().is_some_and(is_at_stop)) {
            return Aspect::Six;
        }
        Aspect::for_speed(route.speed, self.layout.rules.speed)
    }

    /// Where no distant announces the next signal and there is no room to brake, a signal shows that one's speed.
    /// This can pass back along a row of signals, so it is repeated until nothing changes.
    fn lower_unannounced_speeds(&mut self, open: &[OpenSignal]) {
        loop {
            let mut has_lowered = false;
            for signal in open {
                if let Some(slower) = self.unannounced_slower_aspect(signal) {
                    self.controls.signals[signal.signal].aspect = slower;
                    has_lowered = true;
                }
            }
            if !has_lowered {
                return;
            }
        }
    }

    /// The aspect of the next signal, if it is slower than this one's and would take the driver by surprise.
    fn unannounced_slower_aspect(&self, open: &OpenSignal) -> Option<Aspect> {
        let route = &self.layout.routes[open.route];
        let next = route.end_signal()?;
        let signals = &self.layout.signals;
        let is_announced = signals[open.signal].carried_distant.is_some() || signals[next].warning_distance.is_some();
        if !route.is_short_entry || is_announced {
            return None;
        }

        let own = self.controls.signals[open.signal].aspect;
        let ahead = self.controls.signals[next].aspect.announced();
        match (own, ahead) {
            (Aspect::One, Aspect::Three | Aspect::Two) | (Aspect::Three, Aspect::Two) => Some(ahead),
            _ => None,
        }
    }

    fn light_distants(&mut self, open: Vec<OpenSignal>) {
        let announcing = self.signals_that_announce(open);
        for (id, signal) in self.layout.signals.iter_enumerated() {
            let Some(distant) = &signal.carried_distant else { continue };
            let aspect = if is_dark_under(distant, self.controls.signals[id].aspect) {
                Aspect::Dark
            } else if let Some(open) = announcing.iter().find(|open| open.signal == id) {
                self.announcement_for(&self.layout.routes[open.route])
            } else {
                Aspect::Stop
            };
            self.controls.signals[id].distant = Some(aspect);
        }
    }

    /// The signals whose distants announce the end of a route. All other distants show a warning.
    fn signals_that_announce(&self, mut open: Vec<OpenSignal>) -> Vec<OpenSignal> {
        open.retain(|signal| !signal.into_occupied_track);

        // A distant on a mast of its own stays lit for the train that is still running up to it.
        for claim in &self.claims {
            let has_just_passed = claim.released_steps == 0 && claim.was_entered_on_clear_signal();
            if has_just_passed
                && let Some(signal) = self.route_of(claim).start_signal()
                && let Some(distant) = &self.layout.signals[signal].carried_distant
                && distant.beyond > 0
            {
                open.push(OpenSignal { signal, route: claim.route, into_occupied_track: false });
            }
        }
        open
    }

    /// What a distant says of the end of a route. A dead end counts as a signal at stop, and an open line as
    /// a clear one.
    fn announcement_for(&self, route: &Route) -> Aspect {
        match route.end_signal() {
            Some(next) => self.controls.signals[next].aspect.announced(),
            None if route.is_dead_end => Aspect::Stop,
            None => Aspect::One,
        }
    }
}

/// Whether a distant is put out while its main signal shows this aspect.
fn is_dark_under(distant: &Distant, main_aspect: Aspect) -> bool {
    match main_aspect {
        Aspect::Dark => true,
        Aspect::Stop | Aspect::Auxiliary => distant.dark_when.contains(&DarkWhen::Stop),
        Aspect::Six => distant.dark_when.contains(&DarkWhen::Six),
        Aspect::One | Aspect::Two | Aspect::Three => false,
    }
}
