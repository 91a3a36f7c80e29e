//! What is asked for now and happens later: track checks, repairs, drivers' calls and the instructor's faults.

use std::time::Duration;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Doing, Fault, FaultKind, Field, Happening, Helper, News, Order, Part, Reply, TrainId};
use crate::base::Time;
use crate::layout::{Element, SignalId, Start};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

/// How long a track check takes.
const INSPECTION: Duration = Duration::from_secs(15);
/// How long a driver waits at a signal before ringing in.
const PATIENCE: Duration = Duration::from_secs(60);
/// The kinds of fault that come by chance where no kind is named.
const BY_CHANCE: [FaultKind; 12] = {
    use FaultKind::*;
    [Lamp, Fuse, Points, Obstruction, Track, Counter, Block, Bulb, Printer, Mains, Traction, Charger]
};

#[derive(Clone, Debug)]
pub(super) struct Errands {
    pending: Vec<(Time, Errand)>,
    random: ChaCha8Rng,
}

#[derive(Clone, Debug)]
enum Errand {
    Inspect(Element),
    Mend(Helper, Part),
    RingIn(TrainId, SignalId),
    Order(Order),
    /// A fault by chance, and the next one after it.
    Mishap {
        per_hour: u8,
        kind: Option<FaultKind>,
    },
}

impl Errands {
    pub fn new(seed: u64) -> Self {
        // The neighbours and the delays draw from the seed's first two streams.
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        random.set_stream(2);
        Self { pending: Vec::new(), random }
    }

    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        self.pending.iter().map(|(time, _)| *time)
    }
}

impl Field {
    fn put_off(&mut self, span: Duration, errand: Errand) {
        self.errands.pending.push((self.now + span.max(Duration::from_millis(1)), errand));
    }

    pub(super) fn order_later(&mut self, span: Duration, order: &Order) {
        self.put_off(span, Errand::Order(order.clone()));
    }

    pub(super) fn begin_inspection(&mut self, place: Element) -> Result<(), Refusal> {
        let place = match place {
            Element::Signal(signal) => {
                let route = self.layout.route_as_laid(Start::Signal(signal), |points| self.motors[points].lie);
                route.ok_or(Reason::NoShuntingRoute.on(signal))?.into()
            }
            other => other,
        };
        self.news.push(News::Replied(Reply::Inspecting(place)));
        self.put_off(INSPECTION, Errand::Inspect(place));
        Ok(())
    }

    pub(super) fn send_helper(&mut self, helper: Helper, part: Part) {
        self.news.push(News::Replied(Reply::Coming(helper, part)));
        self.put_off(helper.takes(), Errand::Mend(helper, part));
    }

    /// A driver has begun to wait at a signal.
    pub(super) fn await_call(&mut self, index: usize, signal: SignalId) {
        let name = self.trains[index].id.clone();
        self.errands.pending.retain(|(_, errand)| !matches!(errand, Errand::RingIn(other, _) if *other == name));
        self.put_off(PATIENCE, Errand::RingIn(name, signal));
    }

    /// Replaces the rate at which faults come by chance. The gaps are even draws up to twice the mean.
    pub(super) fn set_fault_rate(&mut self, per_hour: u8, kind: Option<FaultKind>) {
        self.errands.pending.retain(|(_, errand)| !matches!(errand, Errand::Mishap { .. }));
        if let Some(longest) = 7200_u64.checked_div(per_hour.into()) {
            let gap = self.errands.random.random_range(1..=longest);
            self.put_off(Duration::from_secs(gap), Errand::Mishap { per_hour, kind });
        }
    }

    pub(super) fn run_errands(&mut self, controls: &Controls) {
        self.run_held_points();
        let now = self.now;
        let due: Vec<_> = self.errands.pending.extract_if(.., |(time, _)| *time <= now).collect();
        for (_, errand) in due {
            match errand {
                Errand::Inspect(place) => {
                    let sections = self.layout.sections_of(place);
                    let clear = !sections.into_iter().any(|section| self.circuits.has_vehicles(section));
                    self.news.push(News::Replied(Reply::Inspected(place, clear)));
                }
                Errand::Mend(helper, part) => self.finish_repair(helper, part),
                Errand::RingIn(name, signal) => {
                    let waits =
                        |train: &super::driver::Train| train.id == name && train.doing == Doing::AtSignal(signal);
                    if let Some(index) = self.trains.iter().position(waits) {
                        self.tell(index, Happening::RangIn(signal));
                    }
                }
                // Faults and repairs, which are all that can be put off, are never refused.
                Errand::Order(order) => drop(self.order(now, &order, controls)),
                Errand::Mishap { per_hour, kind } => {
                    self.fail_by_chance(kind);
                    self.set_fault_rate(per_hour, kind);
                }
            }
        }
    }

    /// Whoever is sent to points looks at their track circuit too, and the other way round.
    fn finish_repair(&mut self, helper: Helper, part: Part) {
        let mendable = |fault: &Fault| helper.mends(fault.kind) && fault.is_at(&self.layout, part);
        let faults: Vec<Fault> = self.faults().filter(mendable).collect();
        if faults.is_empty() {
            self.news.push(News::Replied(Reply::NothingFound(helper, part)));
        }
        faults.into_iter().for_each(|fault| self.mend(fault));
    }

    fn fail_by_chance(&mut self, kind: Option<FaultKind>) {
        let kinds = BY_CHANCE.into_iter().filter(|_| kind.is_none()).chain(kind);
        let sound = |kind| Fault::all_of(kind, &self.layout).filter(|fault| !self.faults.contains(fault)).collect();
        let choices: Vec<Vec<Fault>> = kinds.map(sound).filter(|faults: &Vec<Fault>| !faults.is_empty()).collect();
        let random = &mut self.errands.random;
        if let Some(fault) = choices.choose(random).and_then(|faults| faults.choose(random)) {
            self.fail(*fault);
        }
    }
}
