//! Departure signals, which tell the driver of a train at a platform to start (Z 9/69 §8).
//!
//! A main signal that serves several tracks has a departure signal for each. The layout gives each of those a window,
//! which names its main signals and the sections from which it is seen.

use crate::layout::{Direction, Notice, SectionId, SignalId, Window};
use crate::railway::indications::{Aspect, Reason};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    pub fn give_departure(&self, core: &mut Core, signal: SignalId) -> Outcome {
        self.check_may_depart(core, signal)?;
        core.latches[signal].departure = true;
        Ok(())
    }

    /// The guard works the departure signal from the platform, under the same rule. Nobody is told of a refusal.
    pub fn note_guards_departure(&self, core: &mut Core, signal: SignalId) {
        if self.check_may_depart(core, signal).is_ok() {
            core.latches[signal].departure = true;
        }
    }

    /// §8.6.2: only at a clear signal, and under aspect 6 only for a train whose head is before it.
    fn check_may_depart(&self, core: &Core, signal: SignalId) -> Outcome {
        check_has_departure_signal(core, signal)?;
        require(core.controls.signals[signal].aspect.is_clear(), || Reason::SignalAtStop.on(signal))?;
        require(self.aspect_allows_departure(core, signal), || Reason::NoTrain.on(signal))?;

        let has_one_for_each_track = departure_windows(core, signal).next().is_some();
        let is_seen = departure_windows(core, signal).any(|window| is_seen_by_train(core, window, signal));
        require(!has_one_for_each_track || is_seen, || Reason::NoTrain.on(signal))
    }

    fn aspect_allows_departure(&self, core: &Core, signal: SignalId) -> bool {
        match core.controls.signals[signal].aspect {
            Aspect::Six => head_before(core, signal).is_some() && !self.traces.is_head_beyond(core, signal),
            aspect => aspect.is_clear(),
        }
    }

    /// A departure signal goes out, and stays out, as soon as its main signal no longer allows it.
    pub fn light_departure_signals(&self, core: &mut Core) {
        for signal in core.layout.signals.indices() {
            if core.latches[signal].departure && !self.aspect_allows_departure(core, signal) {
                core.latches[signal].departure = false;
            }
            let latches = &core.latches[signal];
            core.controls.signals[signal].departure = latches.departure || latches.forced_departure;
        }
    }

    /// Whether the departure signal of one track out of several is lit.
    pub fn shows_departure(&self, core: &Core, window: &Window) -> bool {
        lit_departures(core, window).any(|signal| is_seen_by_train(core, window, signal))
    }

    /// §8.2: a departure signal away from its main signal lights with it while the points lead over its track.
    pub fn repeats_departure(&self, core: &Core, window: &Window) -> bool {
        lit_departures(core, window).any(|signal| lies_on_way_through(core, window, signal))
    }
}

/// Puts out the departure signal, and the guard's report that the train is ready.
pub fn cancel_departure(core: &mut Core, signal: SignalId) -> Outcome {
    check_has_departure_signal(core, signal)?;
    core.latches[signal].departure = false;
    core.latches[signal].ready = false;
    Ok(())
}

/// §8.6.3: lights the departure signal whatever the main signal shows, until one of the two keys comes up.
pub fn force_departure(core: &mut Core, signal: SignalId) -> Outcome {
    check_has_departure_signal(core, signal)?;
    core.latches[signal].forced_departure = true;
    Ok(())
}

fn check_has_departure_signal(core: &Core, signal: SignalId) -> Outcome {
    require(core.layout.signals[signal].has_departure_signal, || Reason::NotApplicable.on(signal))
}

/// The windows of the departure signals that a main signal has for its several tracks.
fn departure_windows(core: &Core, signal: SignalId) -> impl Iterator<Item = &Window> {
    let windows = core.layout.windows.iter();
    windows.filter(move |window| window.shows == Notice::Departure && window.targets.contains(&signal.into()))
}

/// Those of a window's main signals for which departure has been given.
fn lit_departures(core: &Core, window: &Window) -> impl Iterator<Item = SignalId> {
    window.targets_of_kind().filter(|signal: &SignalId| core.controls.signals[*signal].departure)
}

/// Whether the head of the train before a signal stands where this departure signal is seen.
fn is_seen_by_train(core: &Core, window: &Window, signal: SignalId) -> bool {
    head_before(core, signal).is_some_and(|head| window.targets.contains(&head.into()))
}

/// Whether the points lead over a window's track, before a signal or beyond it.
fn lies_on_way_through(core: &Core, window: &Window, signal: SignalId) -> bool {
    let mut way = Direction::BOTH.into_iter().flat_map(|direction| sections_from(core, signal, direction));
    way.any(|section| window.targets.contains(&section.into()))
}

/// The nearest occupied section before a signal, as far back as the signal before it.
fn head_before(core: &Core, signal: SignalId) -> Option<SectionId> {
    let backwards = core.layout.signals[signal].facing.opposite();
    sections_from(core, signal, backwards).find(|section| core.occupied[*section])
}

/// The sections from a signal as the points lie, up to the next signal that faces the same way.
fn sections_from(core: &Core, id: SignalId, direction: Direction) -> impl Iterator<Item = SectionId> {
    let layout = &*core.layout;
    let signal = &layout.signals[id];
    let way = layout.nodes_from(signal.node, direction, |points| core.controls.points[points]);
    way.map(|node| &layout.nodes[node])
        .take_while(move |node| node.signal[signal.facing].is_none_or(|other| other == id))
        .map(|node| node.section)
}
