//! The stops of a feed, and which of them are the station's.
//!
//! A *site* is a place that trips call at: a parent station with all its platforms, or a stop that has no parent.

use std::collections::{BTreeSet, HashMap};

use super::archive::STOPS;
use super::error::{Candidate, FeedError};
use super::rows::{Cell, Id, Reader, check_limit};
use crate::base::{fold, same_name};
use crate::layout::{Layout, PlaceName};
use crate::simulation::scenario::timetable::Message;

const MAX_STOPS: usize = 1_000_000;
const MAX_CANDIDATES: usize = 8;
/// Sites of one name that lie nearer than this are parts of one station.
const SAME_STATION_KILOMETRES: f32 = 2.0;
const KILOMETRES_PER_DEGREE: f32 = 111.2;
/// The values of `location_type` at which no trip calls: entrances, nodes of pathways and boarding areas.
const PARTS_OF_BUILDINGS: [&str; 3] = ["2", "3", "4"];

pub(super) struct Stops {
    stops: Vec<Stop>,
    indices: HashMap<Id, usize>,
}

pub(super) struct Stop {
    pub id: Id,
    written_id: Box<str>,
    pub name: Box<str>,
    /// Empty where the feed does not say.
    pub platform: Box<str>,
    pub position: Option<Position>,
    parent: Option<Id>,
}

/// In degrees.
#[derive(Clone, Copy)]
pub(super) struct Position {
    latitude: f32,
    longitude: f32,
}

impl Position {
    fn read(latitude: Cell<'_>, longitude: Cell<'_>) -> Option<Self> {
        Some(Self { latitude: latitude.decimal()?, longitude: longitude.decimal()? })
    }

    pub fn halfway_to(self, other: Self) -> Self {
        Self { latitude: self.latitude.midpoint(other.latitude), longitude: self.longitude.midpoint(other.longitude) }
    }

    /// Near enough for places within one country.
    pub fn kilometres_to(self, other: Self) -> f32 {
        let eastwards = (other.longitude - self.longitude) * self.latitude.to_radians().cos();
        eastwards.hypot(other.latitude - self.latitude) * KILOMETRES_PER_DEGREE
    }
}

impl Stops {
    pub fn read(reader: &mut Reader<'_>) -> Result<Self, FeedError> {
        let mut stops = Vec::new();
        let columns =
            ["stop_id", "stop_name", "parent_station?", "platform_code?", "location_type?", "stop_lat?", "stop_lon?"];
        reader.each_row(STOPS, columns, |[id, name, parent, platform, kind, latitude, longitude]| {
            if PARTS_OF_BUILDINGS.iter().any(|part| kind.is(part)) {
                return Ok(());
            }
            let written_id = id.text();
            let platform = if platform.is_empty() { platform_in_id(&written_id).to_owned() } else { platform.text() };
            stops.push(Stop {
                id: id.id(),
                written_id: written_id.into(),
                name: name.text().into(),
                platform: platform.into(),
                position: Position::read(latitude, longitude),
                parent: parent.optional_id(),
            });
            check_limit(stops.len(), MAX_STOPS, "gtfs-too-many-stops")
        })?;
        let indices = stops.iter().enumerate().map(|(index, stop)| (stop.id, index)).collect();
        Ok(Self { stops, indices })
    }

    pub fn get(&self, id: Id) -> Option<&Stop> {
        self.indices.get(&id).map(|index| &self.stops[*index])
    }

    /// A parent that the feed lacks is passed over.
    pub fn site_of<'a>(&'a self, stop: &'a Stop) -> &'a Stop {
        stop.parent.and_then(|parent| self.get(parent)).unwrap_or(stop)
    }

    pub fn sites(&self) -> impl Iterator<Item = &Stop> {
        self.stops.iter().filter(|stop| self.site_of(stop).id == stop.id)
    }

    /// The stops that belong to any of these sites, each with its site.
    pub fn at_sites(&self, sites: &BTreeSet<Id>) -> HashMap<Id, Id> {
        let all = self.stops.iter().map(|stop| (stop.id, self.site_of(stop).id));
        all.filter(|(_, site)| sites.contains(site)).collect()
    }

    /// The sites that may be meant by what the user has typed, or else by the station's name.
    pub fn sites_called(&self, layout: &Layout, typed: Option<&str>) -> BTreeSet<Id> {
        let Some(typed) = typed else { return self.sites_where(|name| layout.is_called(name)) };
        let exact = self.sites_where(|name| same_name(name, typed));
        if !exact.is_empty() {
            return exact;
        }
        if let Some(stop) = self.get(Id::of(typed.as_bytes())) {
            return BTreeSet::from([self.site_of(stop).id]);
        }
        let place = PlaceName::new(typed);
        self.sites_where(|name| PlaceName::new(name).can_be(&place))
    }

    pub fn sites_where(&self, has_name: impl Fn(&str) -> bool) -> BTreeSet<Id> {
        self.sites().filter(|site| has_name(&site.name)).map(|site| site.id).collect()
    }

    /// The error for a name that no site has. It offers those whose names contain it or are spelled much like it.
    pub fn none_called(&self, name: &str) -> FeedError {
        let wanted = fold(name);
        let is_like = |site: &&Stop| {
            let folded = fold(&site.name);
            folded.contains(&wanted) || strsim::damerau_levenshtein(&folded, &wanted) <= wanted.len() / 4
        };
        let mut names: Vec<&str> = self.sites().filter(is_like).map(|site| &*site.name).collect();
        // In Switzerland, only the stops of buses and trams have a comma.
        names.sort_by_key(|name| (name.contains(','), name.len(), *name));
        names.dedup();

        let offer = |name: &&str| Candidate { name: (*name).to_owned(), key: (*name).to_owned() };
        let candidates: Vec<Candidate> = names.iter().take(MAX_CANDIDATES).map(offer).collect();
        let cause = Message::new(if candidates.is_empty() { "gtfs-no-stop" } else { "gtfs-no-stop-but" });
        FeedError::offering(cause.with("name", name), candidates)
    }

    /// Fails unless these sites are all parts of one station.
    pub fn check_one_station(&self, sites: &BTreeSet<Id>, name: &str) -> Result<(), FeedError> {
        let sites: Vec<&Stop> = sites.iter().filter_map(|site| self.get(*site)).collect();
        if sites.iter().all(|site| is_same_station(site, sites[0])) {
            return Ok(());
        }
        let offer = |site: &&Stop| {
            let has_namesake = sites.iter().any(|other| other.name == site.name && !is_same_station(site, other));
            let key = if has_namesake { &site.written_id } else { &site.name };
            Candidate { name: site.name.to_string(), key: key.to_string() }
        };
        let mut candidates: Vec<Candidate> = sites.iter().take(MAX_CANDIDATES).map(offer).collect();
        candidates.sort_by(|first, second| first.key.cmp(&second.key));
        candidates.dedup();
        Err(FeedError::offering(Message::new("gtfs-ambiguous-stop").with("name", name), candidates))
    }
}

fn is_same_station(first: &Stop, second: &Stop) -> bool {
    let kilometres = first.position.zip(second.position).map(|(first, second)| first.kilometres_to(second));
    let are_near = kilometres.is_none_or(|kilometres| kilometres < SAME_STATION_KILOMETRES);
    are_near && PlaceName::new(&first.name) == PlaceName::new(&second.name)
}

/// Swiss feeds give the platform in the stop's id: `8502204:0:4` is platform 4 of the station 8502204.
fn platform_in_id(id: &str) -> &str {
    const DIGITS_OF_A_STATION: usize = 7;
    match id.split_once(":0:") {
        Some((station, platform)) if station.len() == DIGITS_OF_A_STATION && station.parse::<u32>().is_ok() => platform,
        _ => "",
    }
}
