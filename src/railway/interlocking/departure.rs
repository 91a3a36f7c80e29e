//! Departure signals (Z 9/69 §8).

use super::{Interlocking, Outcome, require};
use crate::layout::{Direction, Notice, SectionId, SignalId, Window};
use crate::railway::indications::{Aspect, Reason};

impl Interlocking {
    fn check_has_departure_signal(&self, signal: SignalId) -> Outcome {
        require(self.layout.signals[signal].departure, || Reason::NotApplicable.on(signal))
    }

    /// §8.6.2: only at a clear signal, and under aspect 6 only for a train whose head is before it.
    pub(super) fn may_depart(&self, signal: SignalId) -> Outcome {
        self.check_has_departure_signal(signal)?;
        let aspect = self.controls.signals[signal].aspect;
        require(aspect.is_clear(), || Reason::SignalAtStop.on(signal))?;
        require(aspect != Aspect::Six || !self.is_head_beyond(signal), || Reason::NoTrain.on(signal))?;
        let windows = self.layout.windows.iter().filter(|window| window.shows == Notice::Departure);
        let mut windows = windows.filter(|window| window.on.contains(&signal.into())).peekable();
        if windows.peek().is_some() {
            return require(windows.any(|window| self.serves(window, signal)), || Reason::NoTrain.on(signal));
        }
        require(self.aspect_allows_departure(signal), || Reason::NoTrain.on(signal))
    }

    fn aspect_allows_departure(&self, signal: SignalId) -> bool {
        let aspect = self.controls.signals[signal].aspect;
        aspect.is_clear()
            && (aspect != Aspect::Six || (self.head_before(signal).is_some() && !self.is_head_beyond(signal)))
    }

    /// §8.2: a departure signal away from its main signal lights with it while the points lead over its track.
    pub(super) fn repeats_departure(&self, window: &Window, signal: SignalId) -> bool {
        let mut way = Direction::BOTH.into_iter().flat_map(|direction| self.sections_from(signal, direction));
        self.controls.signals[signal].departure && way.any(|section| window.on.contains(&section.into()))
    }

    /// Whether the head of the train before a signal stands where this departure signal is seen.
    pub(super) fn serves(&self, window: &Window, signal: SignalId) -> bool {
        self.head_before(signal).is_some_and(|head| window.on.contains(&head.into()))
    }

    /// The nearest occupied section behind a signal, as far back as the signal before it.
    fn head_before(&self, signal: SignalId) -> Option<SectionId> {
        let behind = self.layout.signals[signal].facing.opposite();
        self.sections_from(signal, behind).find(|section| self.occupied[*section])
    }

    /// The sections from a signal as the points lie, up to the next one that faces the same way.
    fn sections_from(&self, id: SignalId, direction: Direction) -> impl Iterator<Item = SectionId> + '_ {
        let (layout, signal) = (&*self.layout, &self.layout.signals[id]);
        let way = layout.way_from(signal.node, direction, |points| self.controls.points[points]);
        let own = way
            .map(|node| &layout.nodes[node])
            .take_while(move |node| node.signal[signal.facing].is_none_or(|s| s == id));
        own.map(|node| node.section)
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
        for id in self.layout.signals.indices() {
            self.latches[id].departure = self.latches[id].departure && self.aspect_allows_departure(id);
            self.controls.signals[id].departure = self.latches[id].departure || self.latches[id].forced_departure;
        }
    }
}
