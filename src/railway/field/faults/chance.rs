//! Faults that come by chance: when the next one comes, and what it is.

use std::time::Duration;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::fault::{Fault, FaultSet};
use super::kind::FaultKind;
use crate::layout::Layout;

/// The kinds of fault that come by chance where no kind is named.
const COMMON_KINDS: [FaultKind; 17] = [
    FaultKind::Lamp,
    FaultKind::Fuse,
    FaultKind::Points,
    FaultKind::Obstruction,
    FaultKind::Track,
    FaultKind::Counter,
    FaultKind::Block,
    FaultKind::Bulb,
    FaultKind::Printer,
    FaultKind::Mains,
    FaultKind::Traction,
    FaultKind::Charger,
    FaultKind::Closing,
    FaultKind::Opening,
    FaultKind::Detection,
    FaultKind::Boom,
    FaultKind::Lights,
];
/// The neighbours and the delays draw from the seed's streams 0 and 1.
const STREAM: u64 = 2;
const SECONDS_PER_HOUR: u64 = 3600;

/// The draws for faults. They have a stream of their own, so they leave all other draws as they are.
#[derive(Clone, Debug)]
pub(in crate::railway::field) struct FaultChance {
    random: ChaCha8Rng,
}

impl FaultChance {
    pub fn new(seed: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        random.set_stream(STREAM);
        Self { random }
    }

    /// How many words have been drawn.
    pub fn drawn(&self) -> u64 {
        self.random.get_word_pos() as u64
    }

    pub fn skip_to(&mut self, drawn: u64) {
        self.random.set_word_pos(drawn.into());
    }

    /// The time until the next fault, drawn evenly up to twice the mean. None at a rate of zero.
    pub fn draw_wait(&mut self, per_hour: u8) -> Option<Duration> {
        if per_hour == 0 {
            return None;
        }
        let longest_seconds = 2 * SECONDS_PER_HOUR / u64::from(per_hour);
        Some(Duration::from_secs(self.random.random_range(1..=longest_seconds)))
    }

    /// A fault that is not present yet, of the `wanted` kind or else of any common one.
    ///
    /// The kind is drawn first, so that the one printer fails as often as all the many lamps.
    pub fn draw_fault(&mut self, wanted: Option<FaultKind>, layout: &Layout, present: &FaultSet) -> Option<Fault> {
        let kinds: &[FaultKind] = match wanted {
            Some(kind) => &[kind],
            None => &COMMON_KINDS,
        };

        let mut possible_by_kind = Vec::new();
        for &kind in kinds {
            let possible: Vec<Fault> = Fault::all_of(kind, layout).filter(|fault| !present.contains(*fault)).collect();
            if !possible.is_empty() {
                possible_by_kind.push(possible);
            }
        }

        let of_one_kind = possible_by_kind.choose(&mut self.random)?;
        of_one_kind.choose(&mut self.random).copied()
    }
}
