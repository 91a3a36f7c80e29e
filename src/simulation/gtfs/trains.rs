//! Making trains of the trips' visits: one for each set of vehicles, each with a name of its own.
//!
//! A feed tells passengers' journeys, and so may have several trips where a signaller sees one train.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::time::Duration;

use super::note::Note;
use super::rows::{Id, check_limit};
use super::trips::Trip;
use super::visits::Visit;
use crate::base::{Time, fold};
use crate::railway::field::Class;
use crate::simulation::scenario::timetable::{Message, column_letters};

const MAX_TRAINS: usize = 10_000;
/// This leaves room for a time and a letter within the limit on a train's name.
const MAX_NUMBER_CHARACTERS: usize = 30;
/// A longer id is no name that a signaller could say.
const MAX_ID_CHARACTERS: usize = 16;
/// After a longer wait the vehicles of a block are taken to have been put away, and a number to be another train's.
const LONGEST_WAIT: Duration = Duration::from_secs(30 * 60);

#[derive(Clone, Debug)]
pub(super) struct Train {
    pub name: String,
    pub class: Class,
    pub visit: Visit,
    /// The indices of the trains that start here with its vehicles.
    pub forms: Vec<usize>,
    trip: Id,
}

/// Gathers the trains of a day.
#[derive(Default)]
pub(super) struct Trains {
    trains: Vec<Train>,
    /// How many have only a headway, and no times of their own.
    by_headway: usize,
}

impl Trains {
    /// Adds a train for the visit, or one for each time that its trip is repeated.
    pub fn add(&mut self, id: Id, trip: &Trip, sets_out: Time, visit: Visit) -> Result<(), Message> {
        let train = |name, visit| Train { name, class: trip.class, visit, forms: Vec::new(), trip: id };
        if trip.frequencies.is_empty() {
            let name = own_name(trip).unwrap_or_else(|| name_with_time(&trip.route_name, sets_out));
            return self.push(train(name, visit));
        }
        let stem = own_name(trip).unwrap_or_else(|| trip.route_name.clone());
        for frequency in &trip.frequencies {
            for start in frequency.starts() {
                self.push(train(name_with_time(&stem, start), visit.repeated(sets_out, start)))?;
                self.by_headway += usize::from(!frequency.is_exact);
            }
        }
        Ok(())
    }

    fn push(&mut self, train: Train) -> Result<(), Message> {
        self.trains.push(train);
        check_limit(self.trains.len(), MAX_TRAINS, "gtfs-too-many-trains")
    }

    /// The trains in the order of their times.
    pub fn finish(self, trips: &BTreeMap<Id, Trip>, notes: &mut Vec<Note>) -> Vec<Train> {
        let mut trains = self.trains;
        trains.sort_by_cached_key(|train| (train.visit.first_time(), train.name.clone(), train.visit.clone()));
        notes.extend(Note::counting(self.by_headway, Note::ByHeadway));
        notes.extend(Note::naming(merge_coupled(&mut trains), Note::Coupled));
        notes.extend(Note::naming(join_halves(&mut trains), Note::Joined));
        notes.extend(Note::naming(make_names_unique(&mut trains), Note::Renamed));
        link(&mut trains, trips);
        trains
    }
}

/// The trip's number, or else its id where that is short.
fn own_name(trip: &Trip) -> Option<String> {
    let id = Some(&trip.written_id).filter(|id| id.chars().count() <= MAX_ID_CHARACTERS);
    [Some(&trip.number), id].into_iter().flatten().map(|name| usable(name)).find(|name| !name.is_empty())
}

/// As in `S24-0615`, for the trip that sets out at 06:15.
fn name_with_time(stem: &str, start: Time) -> String {
    let name = format!("{}-{}", usable(stem), start.short().replace(':', ""));
    name.trim_start_matches('-').to_owned()
}

/// The name without what a timetable or a drill would take for something else.
fn usable(name: &str) -> String {
    let name = name.trim_matches(|letter: char| !letter.is_alphanumeric());
    name.chars().filter(|letter| *letter != '"').take(MAX_NUMBER_CHARACTERS).collect()
}

/// Trips are one train where they make the very same visit, and share their number or a known platform. Returns the
/// names of those that are dropped.
fn merge_coupled(trains: &mut Vec<Train>) -> Vec<String> {
    let mut seen = BTreeSet::new();
    let is_repeat = |train: &mut Train| {
        let telling_name = if train.visit.platform.is_empty() { train.name.clone() } else { String::new() };
        !seen.insert((train.visit.clone(), telling_name))
    };
    trains.extract_if(.., is_repeat).map(|train| train.name).collect()
}

/// A trip that ends here and one of the same number that starts soon after are one train. Returns their names.
fn join_halves(trains: &mut Vec<Train>) -> Vec<String> {
    let mut unmatched = Vec::new();
    let mut names = Vec::new();
    let starting: Vec<Train> = trains.extract_if(.., |train| train.visit.from.is_none()).collect();
    let ending = trains.iter().enumerate().filter(|(_, train)| train.visit.to.is_none());
    let mut ending: HashMap<String, usize> = ending.map(|(index, train)| (train.name.clone(), index)).collect();
    for second in starting {
        match ending.get(&second.name).map(|index| &mut trains[*index]) {
            Some(first) if follows_soon(first, &second) => {
                first.visit.departure = second.visit.departure;
                first.visit.to = second.visit.to;
                ending.remove(&second.name);
                names.push(second.name);
            }
            _ => unmatched.push(second),
        }
    }
    trains.append(&mut unmatched);
    trains.sort_by_key(|train| train.visit.first_time());
    names
}

fn follows_soon(first: &Train, second: &Train) -> bool {
    (first.visit.arrival..=first.visit.arrival + LONGEST_WAIT).contains(&second.visit.departure)
}

/// The second train 1712 becomes 1712b, which leaves the digits for the train describer. Returns the new names.
fn make_names_unique(trains: &mut [Train]) -> Vec<String> {
    let mut taken: HashSet<String> = trains.iter().map(|train| fold(&train.name)).collect();
    let mut uses: HashMap<String, usize> = HashMap::new();
    let mut new_names = Vec::new();
    for train in trains {
        let count = uses.entry(fold(&train.name)).or_default();
        *count += 1;
        if *count == 1 {
            continue;
        }
        while !taken.insert(fold(&with_letters(&train.name, *count))) {
            *count += 1;
        }
        train.name = with_letters(&train.name, *count);
        new_names.push(train.name.clone());
    }
    new_names
}

/// Counts as a spreadsheet counts its columns: the 2nd is `b`, and the 27th is `aa`.
fn with_letters(name: &str, ordinal: usize) -> String {
    format!("{name}{}", column_letters(ordinal - 1).to_lowercase())
}

/// Notes which trains are formed of those that end here. Linked trips count before blocks.
fn link(trains: &mut [Train], trips: &BTreeMap<Id, Trip>) {
    let is_single = |train: &Train| trips[&train.trip].frequencies.is_empty();
    let starting = trains.iter().enumerate().filter(|(_, train)| train.visit.from.is_none() && is_single(train));
    let starting: HashMap<Id, usize> = starting.map(|(index, train)| (train.trip, index)).collect();
    let linked_to: HashSet<Id> = trips.values().flat_map(|trip| trip.goes_on_as.iter().copied()).collect();

    for index in 0..trains.len() {
        let feeder = &trains[index];
        if feeder.visit.to.is_some() || !is_single(feeder) {
            continue;
        }
        let trip = &trips[&feeder.trip];
        let mut forms: Vec<usize> = trip.goes_on_as.iter().filter_map(|next| starting.get(next).copied()).collect();
        if trip.goes_on_as.is_empty() {
            let next = next_of_block(trains, index, trips).filter(|next| is_single(&trains[*next]));
            forms.extend(next.filter(|next| !linked_to.contains(&trains[*next].trip)));
        }
        forms.retain(|formed| trains[*formed].visit.departure >= feeder.visit.arrival);
        forms.sort_unstable();
        forms.dedup();
        trains[index].forms = forms;
    }
}

/// The next train of the feeder's block, if that starts here soon.
fn next_of_block(trains: &[Train], feeder: usize, trips: &BTreeMap<Id, Trip>) -> Option<usize> {
    let block = trips[&trains[feeder].trip].block?;
    let arrival = trains[feeder].visit.arrival;
    let from_then_on = trains.partition_point(|train| train.visit.first_time() < arrival)..trains.len();
    let mut soon = from_then_on.take_while(|index| trains[*index].visit.first_time() <= arrival + LONGEST_WAIT);
    let next = soon.find(|index| *index != feeder && trips[&trains[*index].trip].block == Some(block))?;
    trains[next].visit.from.is_none().then_some(next)
}
