//! The neighbouring stations: they offer, send and take trains, and answer the telephone.
//!
//! A train comes on to the track in three steps:
//!
//! 1. When its time to set off has come, it is *offered*.
//! 2. It is *welcome* once the station can deal with it beside the trains that it has. A train that starts here is then
//!    made ready in its siding.
//! 3. Its neighbour *sends* it as soon as that is allowed. Usually the *block* allows it: the neighbour has the line's
//!    direction, and the first part of the line is clear. Over a junction that it shares with the station, the
//!    neighbour needs the signaller's *consent* instead. Where a fault rules out both, it can be given the line by
//!    telephone, which is called giving one's *word*.
//!
//! | module | holds |
//! | --- | --- |
//! | [`offers`] | the trains that are not on the track yet |
//! | [`queues`] | the overdue trains that wait behind those |
//! | [`welcome`] | which offer is next on each line, and the station's answer |
//! | [`feeders`] | sending a train first that other vehicles wait for |
//! | [`sending`] | when and how a neighbour sends a train |
//! | [`lines`] | what is on a line, and what the block reports of its far end |
//! | [`consent`] | asking for the signaller's consent, and using it |
//! | [`telephone`] | giving a line by word |
//! | [`trips`] | trips to a siding on the line, and the keys for its points |
//! | [`saved`] | the neighbours as they are saved |
//! | [`retracing`] | following a recording that was made under other rules |

mod consent;
mod feeders;
mod lines;
mod offers;
mod queues;
mod retracing;
mod saved;
mod sending;
mod telephone;
mod trips;
mod welcome;

use std::ops::Range;
use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

pub(super) use offers::{Offers, SavedOffer};
pub(super) use saved::SavedNeighbours;
pub(crate) use telephone::PROMISE_LIFETIME;
pub(crate) use welcome::{OfferedTrain, Welcome};

use super::Field;
use crate::base::Time;
use crate::layout::{Layout, LineId, PointsId, SectionId, Table, table_like};
use crate::railway::wiring::Controls;
use consent::ConsentRoute;
use lines::LineEnd;
use telephone::Promise;

/// For how many seconds a reluctant neighbour keeps the station waiting.
const HESITATION_SECONDS: Range<u64> = 20..90;

/// How the neighbours behave.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[serde(rename = "Conditions")]
pub(crate) struct NeighbourConditions {
    /// The seed of all the field's draws of chance.
    pub seed: u64,
    /// In how many cases of a hundred a neighbour keeps a train or the direction waiting.
    pub reluctance: u8,
    /// Sections that are closed to trains as the shift begins. Neighbours avoid the lines that they lie on.
    pub closed: Vec<SectionId>,
}

/// What all the neighbours have in mind.
#[derive(Clone, Debug)]
pub(super) struct Neighbours {
    conditions: NeighbourConditions,
    /// The lines that keep their usual direction.
    one_way: Vec<LineId>,
    random: ChaCha8Rng,
    ends: Table<LineId, LineEnd>,
    promises: Table<LineId, Promise>,
    /// One for each route that needs the signaller's consent.
    consents: Vec<ConsentRoute>,
    /// The hand-worked points whose key is away with a trip.
    keys_away: Vec<PointsId>,
}

impl Neighbours {
    pub fn new(layout: &Layout, conditions: NeighbourConditions, one_way: &[LineId]) -> Self {
        Self {
            random: ChaCha8Rng::seed_from_u64(conditions.seed),
            conditions,
            one_way: one_way.to_vec(),
            ends: table_like(&layout.lines, LineEnd::default()),
            promises: table_like(&layout.lines, Promise::None),
            consents: ConsentRoute::all_of(layout),
            keys_away: Vec::new(),
        }
    }

    /// The times at which a neighbour may change its mind.
    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let directions = self.ends.iter().map(|end| end.holds_direction_until);
        let consents = self.consents.iter().filter_map(ConsentRoute::timer);
        let promises = self.promises.iter().filter_map(Promise::timers).flatten();
        directions.chain(consents).chain(promises)
    }

    /// When a neighbour is ready for something that the station needs after `running_time`.
    ///
    /// That is usually at once. But now and then it is busy with something else, and keeps the station waiting.
    fn draw_ready_time(&mut self, now: Time, running_time: Duration) -> Time {
        let percent: u8 = self.random.random_range(0..100);
        if percent >= self.conditions.reluctance {
            return now;
        }
        let hesitation = Duration::from_secs(self.random.random_range(HESITATION_SECONDS));
        now + running_time + hesitation
    }
}

impl Field {
    /// Lets every neighbour do what it can at this moment.
    pub(super) fn work_neighbours(&mut self, controls: &Controls) {
        self.offers.offer_those_due(self.now);
        self.hurry_awaited_feeders();
        self.let_promises_lapse(controls);
        self.ask_for_consents(controls);
        self.send_trains(controls);
        self.ask_for_lines(controls);
        self.report_far_ends();
    }
}
