//! When a trip is at the station, and between which places.

use std::collections::{BTreeMap, BTreeSet};

use super::rows::Id;
use super::stop_times::{StopTime, time_between};
use super::stops::{Position, Stop, Stops};
use crate::base::Time;
use crate::layout::{Journey, Layout, NeighbourId, PlaceName};

/// A trip's call at the station, or its passing.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Visit {
    pub arrival: Time,
    pub departure: Time,
    /// The name of the stop before. None where the trip starts here.
    pub from: Option<String>,
    /// The name of the stop after. None where the trip ends here.
    pub to: Option<String>,
    pub runs_through: bool,
    /// Empty where the feed does not say.
    pub platform: String,
    pub is_estimated: bool,
}

impl Visit {
    /// The visit of a trip that sets out at `start`, where this one's set out at `pattern_start`.
    pub fn repeated(&self, pattern_start: Time, start: Time) -> Self {
        let moved = |time: Time| start + (time - pattern_start);
        Self { arrival: moved(self.arrival), departure: moved(self.departure), ..self.clone() }
    }

    /// Its first time in the timetable. A train that starts here has no arrival.
    pub fn first_time(&self) -> Time {
        if self.from.is_some() { self.arrival } else { self.departure }
    }
}

/// Where a station is found in a feed.
pub(super) enum Whereabouts {
    /// It is these sites.
    Stop(BTreeSet<Id>),
    /// It is no stop, and trains pass it between two.
    Junction(Junction),
}

impl Whereabouts {
    /// The sites of which each train of the station calls at one.
    pub fn sites(&self) -> BTreeSet<Id> {
        match self {
            Self::Stop(sites) => sites.clone(),
            Self::Junction(junction) => junction.towards.keys().copied().collect(),
        }
    }

    pub fn visits(&self, course: &[StopTime<'_>]) -> Vec<Visit> {
        match self {
            Self::Stop(sites) => calls(course, sites),
            Self::Junction(junction) => course.array_windows().filter_map(|leg| junction.passing(leg)).collect(),
        }
    }
}

/// Several stop times in a row at the station, as at two of its platforms, make one call.
fn calls(course: &[StopTime<'_>], sites: &BTreeSet<Id>) -> Vec<Visit> {
    let is_here = |stop_time: &StopTime<'_>| sites.contains(&stop_time.site.id);
    let stretches: Vec<&[StopTime<'_>]> = course.chunk_by(|first, second| is_here(first) == is_here(second)).collect();

    let mut visits = Vec::new();
    for (index, stretch) in stretches.iter().enumerate().filter(|(_, stretch)| is_here(&stretch[0])) {
        let before = index.checked_sub(1).and_then(|before| stretches[before].last());
        let after = stretches.get(index + 1).and_then(|after| after.first());
        let arrival = stretch[0].arrival;
        let departure = stretch[stretch.len() - 1].departure;
        let has_reason_to_stop = arrival != departure || stretch.iter().any(|here| here.takes_passengers);
        visits.push(Visit {
            arrival,
            departure,
            from: before.map(|before| before.site.name.to_string()),
            to: after.map(|after| after.site.name.to_string()),
            runs_through: !has_reason_to_stop && before.is_some() && after.is_some(),
            platform: stretch[0].stop.platform.to_string(),
            is_estimated: stretch.iter().any(|here| !here.is_timed),
        });
    }
    visits
}

/// What the layout tells of the sites round a junction.
pub(super) struct Junction {
    /// The sites that are a neighbour or lie beyond one.
    towards: BTreeMap<Id, NeighbourId>,
    /// Those that are a neighbour.
    next_door: BTreeSet<Id>,
    positions: BTreeMap<NeighbourId, Position>,
    journeys: Vec<Journey>,
}

impl Junction {
    pub fn of(layout: &Layout, stops: &Stops) -> Self {
        let mut junction = Self {
            towards: BTreeMap::new(),
            next_door: BTreeSet::new(),
            positions: BTreeMap::new(),
            journeys: layout.journeys(),
        };
        for site in stops.sites() {
            if let Some(neighbour) = layout.neighbour_towards(&site.name) {
                junction.add(site, neighbour, layout);
            }
        }
        junction
    }

    fn add(&mut self, site: &Stop, neighbour: NeighbourId, layout: &Layout) {
        self.towards.insert(site.id, neighbour);
        if PlaceName::new(&site.name).can_be(&PlaceName::new(layout.name_of(neighbour))) {
            self.next_door.insert(site.id);
            self.positions.extend(site.position.map(|position| (neighbour, position)));
        }
    }

    /// A train between a neighbour and an unknown place may pass too. That is settled once the user has placed it.
    fn passing(&self, [from, to]: &[StopTime<'_>; 2]) -> Option<Visit> {
        let share = match (self.towards.get(&from.site.id), self.towards.get(&to.site.id)) {
            (Some(&first), Some(&second)) => {
                let journey = self.journeys.iter().find(|journey| journey.from == first && journey.to == second)?;
                self.share_of_way(*journey, from.site, to.site)
            }
            _ if self.next_door.contains(&from.site.id) || self.next_door.contains(&to.site.id) => None,
            _ => return None,
        };
        let time = time_between(from, to, share.unwrap_or(0.5));
        Some(Visit {
            arrival: time,
            departure: time,
            from: Some(from.site.name.to_string()),
            to: Some(to.site.name.to_string()),
            runs_through: true,
            platform: String::new(),
            is_estimated: true,
        })
    }

    /// How much of the way between two stops lies before the junction, which is taken to be halfway between its
    /// neighbours.
    fn share_of_way(&self, journey: Journey, from: &Stop, to: &Stop) -> Option<f32> {
        let junction = self.positions.get(&journey.from)?.halfway_to(*self.positions.get(&journey.to)?);
        let before = from.position?.kilometres_to(junction);
        let whole = before + to.position?.kilometres_to(junction);
        (whole > 0.0).then(|| before / whole)
    }
}
