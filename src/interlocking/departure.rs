//! Departure signals (Z 9/69 §8).

use super::{Interlocking, Outcome, require};
use crate::indications::{Aspect, Reason};
use crate::layout::{Notice, SectionId, SignalId, Window};

impl Interlocking {
    fn check_has_departure_signal(&self, signal: SignalId) -> Outcome {
        require(self.layout.signals[signal].departure, || Reason::NotApplicable.on(signal))
    }

    /// §8.6.2: only at a clear signal, and under aspect 6 only for a train whose head is before it.
    pub(super) fn may_depart(&self, signal: SignalId) -> Outcome {
        self.check_has_departure_signal(signal)?;
        let aspect = self.controls.signals[signal].aspect;
        require(aspect.is_clear(), || Reason::SignalAtStop.on(signal))?;
        let windows = self.layout.windows.iter().filter(|window| window.shows == Notice::Departure);
        let mut windows = windows.filter(|window| window.on.contains(&signal.into())).peekable();
        if windows.peek().is_some() {
            return require(windows.any(|window| self.serves(window, signal)), || Reason::NoTrain.on(signal));
        }
        require(aspect != Aspect::Six || self.head_before(signal).is_some(), || Reason::NoTrain.on(signal))
    }

    /// Whether the head of the train before a signal stands where this departure signal is seen.
    pub(super) fn serves(&self, window: &Window, signal: SignalId) -> bool {
        self.head_before(signal).is_some_and(|head| window.on.contains(&head.into()))
    }

    /// The nearest occupied section behind a signal, as far back as the signal before it.
    fn head_before(&self, id: SignalId) -> Option<SectionId> {
        let (layout, signal) = (&*self.layout, &self.layout.signals[id]);
        let way = layout.way_from(signal.node, signal.facing.opposite(), |points| self.controls.points[points]);
        let own =
            way.map(|node| &layout.nodes[node]).take_while(|node| node.signal[signal.facing].is_none_or(|s| s == id));
        own.map(|node| node.section).find(|section| self.occupied[*section])
    }

    pub(super) fn give_departure(&mut self, signal: SignalId) -> Outcome {
        self.may_depart(signal)?;
        self.latches[signal].departure = true;
        Ok(())
    }

    pub(super) fn cancel_departure(&mut self, signal: SignalId) -> Outcome {
        self.check_has_departure_signal(signal)?;
        (self.latches[signal].departure, self.latches[signal].ready) = (false, false);
        Ok(())
    }

    /// §8.6.3: lit whatever the signal shows, until one of the two keys comes up.
    pub(super) fn force_departure(&mut self, signal: SignalId) -> Outcome {
        self.check_has_departure_signal(signal)?;
        self.latches[signal].forced_departure = true;
        Ok(())
    }

    pub(super) fn light_departure_signals(&mut self) {
        for (shown, latches) in self.controls.signals.iter_mut().zip(&mut self.latches) {
            latches.departure &= shown.aspect.is_clear();
            shown.departure = latches.departure || latches.forced_departure;
        }
    }
}
