//! Which train is on which track: the clashes among those that are booked, and a likely track for each of the others.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use super::closures::Closures;
use super::doubt::{Doubt, Weight};
use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::Service;
use crate::simulation::timetable::{Column, Message};

/// One train must have left this long before the next can be at the same track.
const LEAST_GAP: Duration = Duration::from_secs(60);
/// A train that ends here stands this long before it is put away. One that starts here is brought this long before.
const STAY_AT_END_OF_RUN: Duration = Duration::from_secs(90);

/// The time for which a train's vehicles are at the station.
pub(super) struct Stay<'a> {
    pub train: &'a Service,
    pub span: Range<Time>,
}

impl<'a> Stay<'a> {
    pub fn of(train: &'a Service) -> Self {
        let arrival = train.first_booked_time();
        let departure = train.last_booked_time();
        let span = match (train.working_at_platform(), train.from, train.to) {
            (None, _, None) => arrival..departure.max(arrival + STAY_AT_END_OF_RUN),
            (None, None, _) => arrival.min(departure - STAY_AT_END_OF_RUN)..departure,
            _ => arrival..departure,
        };
        Self { train, span }
    }

    /// The stay of a formed train is part of its feeder's.
    fn is_its_own(&self) -> bool {
        self.train.working_at_platform().is_none() || self.train.from.is_some()
    }

    fn shares_vehicles_with(&self, other: &Self) -> bool {
        matches!((&self.train.working, &other.train.working), (Some(own), Some(theirs)) if Arc::ptr_eq(own, theirs))
    }
}

/// The stays on each track, in the order in which they begin.
pub(super) struct TrackPlan<'a> {
    stays: BTreeMap<SectionId, Vec<Stay<'a>>>,
}

impl<'a> TrackPlan<'a> {
    pub fn as_booked(trains: impl Iterator<Item = &'a Service>) -> Self {
        let mut stays: BTreeMap<SectionId, Vec<Stay<'a>>> = BTreeMap::new();
        for stay in trains.map(Stay::of).filter(Stay::is_its_own) {
            if let Some(track) = stay.train.booked_track() {
                stays.entry(track).or_default().push(stay);
            }
        }
        for on_track in stays.values_mut() {
            on_track.sort_by_key(|stay| stay.span.start);
        }
        Self { stays }
    }

    /// Each train is held against the earlier one that stays longest.
    pub fn clashes(&self, layout: &Layout) -> Vec<Doubt> {
        let mut doubts = Vec::new();
        for (track, stays) in &self.stays {
            let Some(mut holder) = stays.first() else { continue };
            for stay in &stays[1..] {
                if stay.span.start < holder.span.end + LEAST_GAP && !stay.shares_vehicles_with(holder) {
                    let id = if stay.span.start <= holder.span.end { "clash-track" } else { "clash-track-close" };
                    let message = Message::new(id).with("track", layout.name_of(*track));
                    doubts.push(clash(stay, holder, &message));
                    doubts.push(clash(holder, stay, &message).echoed());
                }
                if stay.span.end > holder.span.end {
                    holder = stay;
                }
            }
        }
        doubts
    }

    /// Gives a train that is booked for no track the first of `tracks` that is free, if any is.
    pub fn place(&mut self, train: &'a Service, tracks: &[SectionId], closures: &Closures) -> Option<SectionId> {
        let stay = Stay::of(train);
        let is_free =
            |track: &SectionId| closures.of_track(*track, &stay.span).is_none() && self.has_room(*track, &stay);
        let track = tracks.iter().copied().find(is_free)?;
        let stays = self.stays.entry(track).or_default();
        stays.insert(stays.partition_point(|other| other.span.start <= stay.span.start), stay);
        Some(track)
    }

    fn has_room(&self, track: SectionId, stay: &Stay<'_>) -> bool {
        let Some(stays) = self.stays.get(&track) else { return true };
        let (before, after) = stays.split_at(stays.partition_point(|other| other.span.start <= stay.span.start));
        before.last().is_none_or(|other| other.span.end + LEAST_GAP <= stay.span.start)
            && after.first().is_none_or(|other| stay.span.end + LEAST_GAP <= other.span.start)
    }
}

fn clash(stay: &Stay<'_>, other: &Stay<'_>, message: &Message) -> Doubt {
    let times = match other.span.start.short() {
        only if only == other.span.end.short() => only,
        first => format!("{first}–{}", other.span.end.short()),
    };
    let message = message.clone().with("other", other.train.id.name()).with("times", times);
    Doubt::about_train(stay.train, Column::Track, Weight::Clash, message)
}
