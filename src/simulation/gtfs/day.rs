//! The trains of one day as the feed has them, and fitting them to the station's neighbours and tracks.

use std::collections::{BTreeMap, BTreeSet};

use super::note::Note;
use super::trains::Train;
use super::visits::Visit;
use crate::base::{Time, same_name};
use crate::layout::{Journey, Layout, NeighbourId, SectionId, Station};
use crate::simulation::scenario::timetable::{Column, Row, Table, class_word, running_tracks, time_text};
use crate::simulation::signaller::{Signaller, Workability};

/// A timetable reaches to the end of the next day.
const END_OF_TIMETABLE: Time = Time::hms(48, 0, 0);

pub(crate) struct Day {
    pub(super) station: Station,
    /// No trip calls at the station, so the trains are those that may pass it.
    pub(super) is_junction: bool,
    /// In the order of their times.
    pub(super) trains: Vec<Train>,
    pub(super) notes: Vec<Note>,
}

/// A stop just before or after the station, of which the layout does not say in which direction it lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct UnknownPlace {
    pub name: String,
    pub trains: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct FeedTimetable {
    pub table: Table,
    pub notes: Vec<Note>,
}

/// What the user has said of a place: beyond which neighbour it lies. It counts before what the layout says.
pub(crate) type Directions<'a> = &'a dyn Fn(&str) -> Option<NeighbourId>;

impl Day {
    /// The stops just before and after the station, each with the number of its trains.
    pub fn places(&self) -> BTreeMap<&str, usize> {
        let mut places = BTreeMap::new();
        for Train { visit, .. } in &self.trains {
            for place in visit.from.iter().chain(&visit.to).collect::<BTreeSet<_>>() {
                *places.entry(place.as_str()).or_default() += 1;
            }
        }
        places
    }

    pub fn unknown_places(&self, directions: Directions<'_>) -> Vec<UnknownPlace> {
        let unknown = self.places().into_iter().filter(|(name, _)| self.neighbour_for(name, directions).is_none());
        unknown.map(|(name, trains)| UnknownPlace { name: name.to_owned(), trains }).collect()
    }

    fn neighbour_for(&self, place: &str, directions: Directions<'_>) -> Option<NeighbourId> {
        directions(place).or_else(|| self.station.layout().neighbour_towards(place))
    }

    /// A table of the trains that can be worked. Fails with the places that are still unknown.
    pub fn timetable(&self, directions: Directions<'_>) -> Result<FeedTimetable, Vec<UnknownPlace>> {
        let unknown = self.unknown_places(directions);
        if !unknown.is_empty() {
            return Err(unknown);
        }
        let neighbour_for = |place| Some((place, self.neighbour_for(place, directions)?));
        let mut fitter = Fitter::new(self, self.places().into_keys().filter_map(neighbour_for).collect());
        let mut rows: Vec<Option<Row>> = self.trains.iter().map(|train| fitter.row_of(train)).collect();
        self.write_forms(&mut rows);

        let mut table = Table { rows: rows.into_iter().flatten().collect(), ..Table::default() };
        let mut notes = self.notes.clone();
        notes.extend(fitter.into_notes());
        notes.extend(Note::naming(drop_unsound_forms(&mut table, self.station.layout()), Note::Unlinked));
        Ok(FeedTimetable { table, notes })
    }

    /// `rows` has an entry for each train, which is none where that is left out.
    fn write_forms(&self, rows: &mut [Option<Row>]) {
        for (index, train) in self.trains.iter().enumerate() {
            let formed = train.forms.iter().filter(|formed| rows[**formed].is_some());
            let names: Vec<&str> = formed.map(|formed| self.trains[*formed].name.as_str()).collect();
            if let Some(row) = &mut rows[index] {
                row[Column::Forms] = names.join(" ");
            }
        }
    }
}

/// Empties the `forms` of the workings that a timetable would be refused for. Returns the trains that lose them.
fn drop_unsound_forms(table: &mut Table, layout: &Layout) -> Vec<String> {
    let mut unlinked = Vec::new();
    while table.rows.iter().any(|row| !row[Column::Forms].is_empty()) {
        let findings = table.read(layout).findings.into_iter().filter(|finding| finding.cause.is_error());
        let faulty: BTreeSet<String> = findings.map(|finding| table.rows[finding.row][Column::Train].clone()).collect();
        let is_affected = |row: &Row| {
            faulty.contains(&row[Column::Train]) || row[Column::Forms].split(' ').any(|name| faulty.contains(name))
        };
        let count_before = unlinked.len();
        for row in table.rows.iter_mut().filter(|row| !row[Column::Forms].is_empty() && is_affected(row)) {
            row[Column::Forms].clear();
            unlinked.push(row[Column::Train].clone());
        }
        if unlinked.len() == count_before {
            break;
        }
    }
    unlinked
}

/// Makes a row of each train, and keeps count of what does not fit the station.
struct Fitter<'a> {
    layout: &'a Layout,
    neighbours: BTreeMap<&'a str, NeighbourId>,
    /// At a junction, the journeys that pass it.
    passing: Option<Vec<Journey>>,
    tracks: Vec<SectionId>,
    signaller: Signaller,
    estimated: usize,
    no_such_platform: Vec<String>,
    unfit_platform: Vec<String>,
    unworkable: Vec<String>,
    too_late: Vec<String>,
}

impl<'a> Fitter<'a> {
    fn new(day: &'a Day, neighbours: BTreeMap<&'a str, NeighbourId>) -> Self {
        let layout = day.station.layout();
        Self {
            layout,
            neighbours,
            passing: day.is_junction.then(|| layout.journeys()),
            tracks: running_tracks(layout).collect(),
            signaller: Signaller::default(),
            estimated: 0,
            no_such_platform: Vec::new(),
            unfit_platform: Vec::new(),
            unworkable: Vec::new(),
            too_late: Vec::new(),
        }
    }

    /// None where the train is left out.
    fn row_of(&mut self, train: &Train) -> Option<Row> {
        let visit = &train.visit;
        if self.misses_junction(visit) {
            return None;
        }
        if visit.departure >= END_OF_TIMETABLE {
            self.too_late.push(train.name.clone());
            return None;
        }
        let row = self.row_without_track(train);
        if !self.is_workable(&row) {
            self.unworkable.push(train.name.clone());
            return None;
        }
        self.estimated += usize::from(visit.is_estimated && self.passing.is_none());
        Some(self.with_track(row, visit))
    }

    fn neighbour_for(&self, place: Option<&String>) -> Option<NeighbourId> {
        self.neighbours.get(place?.as_str()).copied()
    }

    fn misses_junction(&self, visit: &Visit) -> bool {
        let ends = self.neighbour_for(visit.from.as_ref()).zip(self.neighbour_for(visit.to.as_ref()));
        self.passing.as_ref().zip(ends).is_some_and(|(passing, (from, to))| !passing.contains(&Journey { from, to }))
    }

    fn row_without_track(&self, train: &Train) -> Row {
        let visit = &train.visit;
        let mut row = Row::default();
        row[Column::Train] = train.name.clone();
        row[Column::Class] = class_word(train.class).to_owned();
        if let Some(from) = self.neighbour_for(visit.from.as_ref()) {
            row[Column::From] = self.layout.name_of(from).to_owned();
            if !visit.runs_through {
                row[Column::Arrival] = time_text(visit.arrival);
            }
        }
        if let Some(to) = self.neighbour_for(visit.to.as_ref()) {
            row[Column::To] = self.layout.name_of(to).to_owned();
            row[Column::Departure] = time_text(visit.departure);
        }
        row
    }

    /// Books the train for the track that has its platform's name, if it can call there.
    fn with_track(&mut self, row: Row, visit: &Visit) -> Row {
        if visit.platform.is_empty() {
            return row;
        }
        let Some(track) = self.track_of(&visit.platform) else {
            self.no_such_platform.push(visit.platform.clone());
            return row;
        };
        let mut booked = row.clone();
        booked[Column::Track] = self.layout.name_of(track).to_owned();
        let suits_passengers = visit.runs_through || self.layout.sections[track].has_platform;
        if suits_passengers && self.is_workable(&booked) {
            return booked;
        }
        self.unfit_platform.push(visit.platform.clone());
        row
    }

    /// A platform may be named with its sectors, as in `6CD`.
    fn track_of(&self, platform: &str) -> Option<SectionId> {
        let named = |name| self.tracks.iter().copied().find(|track| same_name(self.layout.name_of(*track), name));
        let without_sectors = platform.trim_end_matches(|letter| matches!(letter, 'A'..='H' | '-' | ' '));
        named(platform).or_else(|| named(without_sectors))
    }

    fn is_workable(&self, row: &Row) -> bool {
        let service = row.read(self.layout).service;
        service
            .is_some_and(|service| self.signaller.workability(self.layout, &[], &[], &service) == Workability::Workable)
    }

    fn into_notes(self) -> impl Iterator<Item = Note> {
        let notes = [
            Note::counting(self.estimated, Note::Estimated),
            Note::naming(self.no_such_platform, Note::NoSuchPlatform),
            Note::naming(self.unfit_platform, Note::UnfitPlatform),
            Note::naming(self.unworkable, Note::Unworkable),
            Note::naming(self.too_late, Note::TooLate),
        ];
        notes.into_iter().flatten()
    }
}
