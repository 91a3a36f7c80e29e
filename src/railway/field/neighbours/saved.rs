//! The neighbours, and the trains that they have yet to send, as they are saved.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::consent::ConsentRoute;
use super::lines::LineEnd;
use super::offers::{Offer, Offers, SavedOffer};
use super::queues::held_back_positions;
use super::telephone::Promise;
use super::{NeighbourConditions, Neighbours};
use crate::base::{Misfit, Time, is_default, saved, sparse};
use crate::layout::{Layout, LineId, PointsId};
use crate::railway::field::trains::{LONGEST_METRES, Service};
use crate::railway::wiring::FarEnd;

saved! {
    pub(crate) struct SavedNeighbours {} with defaults {
        conditions: NeighbourConditions,
        one_way: Vec<LineId>,
        /// How many words have been drawn from the seed.
        drawn: u64,
        /// For how many trains of the timetable the time to set off has come.
        offered: usize,
        /// The position in the timetable of the first train that each queue holds back.
        held_back: Vec<usize>,
        /// The trains that are offered.
        due: Vec<SavedOffer>,
        ends: BTreeMap<LineId, SavedLineEnd>,
        promises: BTreeMap<LineId, Promise>,
        consents: Vec<ConsentRoute>,
        keys_away: Vec<PointsId>,
    }
}

impl SavedNeighbours {
    pub(in crate::railway::field) fn conditions(&self) -> &NeighbourConditions {
        &self.conditions
    }

    /// Every train that is not on the track yet.
    pub(in crate::railway::field) fn offers_in<'a>(
        &'a self,
        timetable: &'a [SavedOffer],
    ) -> impl Iterator<Item = &'a SavedOffer> {
        let overdue = self.offered.min(timetable.len());
        let held_back = held_back_positions(&self.held_back, overdue, |position| &timetable[position].service);
        self.due.iter().chain(held_back.map(|position| &timetable[position])).chain(&timetable[overdue..])
    }

    /// The part of the timetable that has trains still to come, up to `last`. It is taken for the whole from now on.
    pub(in crate::railway::field) fn cut_timetable(&mut self, timetable: &[SavedOffer], last: Time) -> Vec<SavedOffer> {
        let first = self.held_back.iter().copied().fold(self.offered, usize::min);
        self.offered -= first;
        for position in &mut self.held_back {
            *position -= first;
        }
        timetable.iter().skip(first).take_while(|offer| offer.sets_off <= last).cloned().collect()
    }

    /// Has each train that was not welcome offered again at once.
    pub(in crate::railway::field) fn forget_declines(&mut self) {
        for offer in &mut self.due {
            offer.declined_until = Time::default();
        }
    }
}

impl Neighbours {
    pub fn save(&self, offers: &Offers) -> SavedNeighbours {
        let Self { conditions, one_way, random, ends, promises, consents, keys_away } = self;
        let Offers { offered_count, first_held_back, due, timetable: _, saved_timetable: _ } = offers;
        SavedNeighbours {
            conditions: conditions.clone(),
            one_way: one_way.clone(),
            drawn: random.get_word_pos() as u64,
            offered: *offered_count,
            held_back: first_held_back.clone(),
            due: due.iter().map(Offer::save).collect(),
            ends: sparse(ends, |_, end| Some(end.save()).filter(|end| !is_default(end))),
            promises: sparse(promises, |_, promise| (*promise != Promise::None).then(|| promise.clone())),
            consents: consents.iter().copied().filter(|consent| consent.reported.is_some()).collect(),
            keys_away: keys_away.clone(),
        }
    }

    pub fn restore(layout: &Layout, saved: SavedNeighbours) -> Self {
        let SavedNeighbours {
            conditions,
            one_way,
            drawn,
            ends,
            promises,
            consents,
            keys_away,
            offered: _,
            held_back: _,
            due: _,
        } = saved;
        let mut neighbours = Self::new(layout, conditions, &one_way);
        neighbours.random.set_word_pos(drawn.into());
        neighbours.keys_away = keys_away;
        for (line, end) in ends {
            neighbours.ends[line] = LineEnd::restore(end);
        }
        for (line, promise) in promises {
            neighbours.promises[line] = promise;
        }
        for consent in &mut neighbours.consents {
            *consent = consents.iter().copied().find(|saved| saved.route == consent.route).unwrap_or(*consent);
        }
        neighbours
    }
}

saved! {
    #[derive(Default)]
    struct SavedLineEnd {} with defaults {
        holds_until: Time,
        runs_past: bool,
        reported: FarEnd,
    }
}

impl LineEnd {
    fn save(self) -> SavedLineEnd {
        let Self { holds_direction_until, last_train_runs_past, reported } = self;
        SavedLineEnd { holds_until: holds_direction_until, runs_past: last_train_runs_past, reported }
    }

    fn restore(saved: SavedLineEnd) -> Self {
        Self {
            holds_direction_until: saved.holds_until,
            last_train_runs_past: saved.runs_past,
            reported: saved.reported,
        }
    }
}

impl SavedOffer {
    pub fn service(&self) -> &Service {
        &self.service
    }
}

impl Offer {
    fn save(&self) -> SavedOffer {
        // The layout gives the ways.
        let Self { ref service, sets_off, is_detained, welcome_on, declined_until, asks_for_line, ways: _ } = *self;
        let service = service.without_row();
        SavedOffer { service, sets_off, detained: is_detained, welcome_on, declined_until, asks_for_line }
    }

    fn restore(layout: &Layout, saved: &SavedOffer) -> Result<Self, Misfit> {
        let SavedOffer { ref service, sets_off, detained, welcome_on, declined_until, asks_for_line } = *saved;
        if !(1..=LONGEST_METRES).contains(&service.metres) {
            return Err(format!("train {} has an impossible length", service.id));
        }
        let Self { service, ways, .. } = Self::new(layout, service.clone());
        Ok(Self { service, sets_off, ways, is_detained: detained, welcome_on, declined_until, asks_for_line })
    }
}

impl Offers {
    /// The timetable is long and seldom changes, so it is put into its saved form only once.
    pub fn saved_timetable(&self) -> Arc<Vec<SavedOffer>> {
        self.saved_timetable.get_or_init(|| Arc::new(self.timetable.iter().map(Offer::save).collect())).clone()
    }

    pub fn restore(layout: &Layout, timetable: Arc<Vec<SavedOffer>>, saved: &SavedNeighbours) -> Result<Self, Misfit> {
        let restore = |offer| Offer::restore(layout, offer);
        let offered_count = saved.offered.min(timetable.len());
        if saved.held_back.iter().any(|position| *position >= offered_count) {
            return Err("a train is held back whose time has not come".to_owned());
        }
        Ok(Self {
            timetable: timetable.iter().map(restore).collect::<Result<_, _>>()?,
            offered_count,
            first_held_back: saved.held_back.clone(),
            due: saved.due.iter().map(restore).collect::<Result<_, _>>()?,
            saved_timetable: timetable.clone().into(),
        })
    }
}
