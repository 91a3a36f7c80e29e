//! All that is outdoors at one time.

use std::collections::{BTreeMap, BTreeSet};

use super::change::{Formation, OutdoorChange};
use super::place::Place;
use super::train::SeenTrain;
use crate::base::Time;
use crate::layout::{DwarfId, Layout, LevelCrossingId, PointsId, SectionId, Table, table_like};
use crate::railway::field::{Blades, CallProgress, Class, Doing, RoadSight, TrainId, WorksStage};

/// Something that takes a while to get from one state to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Changing<T> {
    pub was: T,
    pub is: T,
    pub since: Time,
}

impl<T: Copy> Changing<T> {
    fn at_rest(state: T) -> Self {
        Self { was: state, is: state, since: Time::default() }
    }

    fn set(&mut self, state: T, now: Time) {
        *self = Self { was: self.is, is: state, since: now };
    }
}

/// The trains and the equipment along the track. What the signals show is in the indications.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Outdoors {
    pub time: Time,
    /// The trains on the track and those that wait to come on to it, in the order in which they were first seen.
    pub trains: Vec<SeenTrain>,
    pub blades: Table<PointsId, Changing<Blades>>,
    /// Whether the booms are down.
    pub booms: Table<LevelCrossingId, Changing<bool>>,
    pub roads: Table<LevelCrossingId, RoadSight>,
    pub dark_dwarfs: Table<DwarfId, bool>,
    /// The tracks that a gang wants or has.
    pub worksites: BTreeMap<SectionId, WorksStage>,
    /// The sections under a speed restriction.
    pub restricted: BTreeSet<SectionId>,
}

impl Outdoors {
    /// An empty station.
    pub fn at_rest(layout: &Layout, time: Time) -> Self {
        Self {
            time,
            trains: Vec::new(),
            blades: layout.points.iter().map(|points| Changing::at_rest(Blades::At(points.normal))).collect(),
            booms: table_like(&layout.level_crossings, Changing::at_rest(false)),
            roads: table_like(&layout.level_crossings, RoadSight::default()),
            dark_dwarfs: table_like(&layout.dwarfs, false),
            worksites: BTreeMap::new(),
            restricted: BTreeSet::new(),
        }
    }

    pub fn train(&self, id: &TrainId) -> Option<&SeenTrain> {
        self.trains.iter().find(|train| train.id == *id)
    }

    /// Lets the trains go on by dead reckoning.
    pub fn advance_to(&mut self, layout: &Layout, time: Time) {
        for train in &mut self.trains {
            train.reckon(layout, time, |points| self.blades[points].is.lie());
        }
        self.time = time;
    }

    /// Takes up a change that was seen at `now`. Of the changes of one moment, the trains' runs must come first.
    pub fn apply(&mut self, layout: &Layout, now: Time, change: &OutdoorChange) {
        if !matches!(change, OutdoorChange::Run(..)) {
            self.advance_to(layout, now);
        }
        match change {
            OutdoorChange::Put(id, formation, place) => self.put(id, *formation, place.clone()),
            OutdoorChange::Run(id, step, stride, gain) => {
                if let Some(train) = find(&mut self.trains, id) {
                    train.run(layout, now, (*step).into(), |points| self.blades[points].is.lie());
                    train.set_pace((*stride).into(), (*gain).into());
                }
            }
            OutdoorChange::Does(id, doing, progress) => {
                let Some(train) = find(&mut self.trains, id) else { return };
                if train.progress != *progress {
                    train.progress_since = now;
                }
                train.doing = *doing;
                train.progress = *progress;
                // An engine runs round before its train leaves the other way. A local train is pushed instead.
                let is_leaving = matches!(doing, Doing::AtPlatform | Doing::WaitingForDeparture(_))
                    || *progress == CallProgress::Ready;
                if is_leaving && train.stock != Class::Local {
                    train.engine_end = train.place.direction;
                }
                if *doing == Doing::AtPlatform {
                    let mut sections = train.place.nodes.iter().rev().map(|node| layout.nodes[*node].section);
                    train.platform = sections.find(|section| layout.sections[*section].has_platform);
                }
            }
            OutdoorChange::State(id, state) => {
                if let Some(train) = find(&mut self.trains, id) {
                    train.state = *state;
                }
            }
            OutdoorChange::Gone(id) => self.trains.retain(|train| train.id != *id),
            OutdoorChange::Blades(points, blades) => self.blades[*points].set(*blades, now),
            OutdoorChange::Booms(switch, is_down) => {
                if let Some(barrier) = layout.level_crossings.position(|barrier| barrier.key == *switch) {
                    self.booms[barrier].set(*is_down, now);
                }
            }
            OutdoorChange::Road(crossing, sight) => self.roads[*crossing] = *sight,
            OutdoorChange::Dark(dwarf, is_dark) => self.dark_dwarfs[*dwarf] = *is_dark,
            OutdoorChange::Works(track, stage) => {
                self.worksites.remove(track);
                self.worksites.extend(stage.map(|stage| (*track, stage)));
            }
            OutdoorChange::Restricted(section, is_restricted) => {
                self.restricted.remove(section);
                self.restricted.extend(is_restricted.then_some(*section));
            }
            OutdoorChange::Afresh => *self = Self::at_rest(layout, now),
        }
    }

    fn put(&mut self, id: &TrainId, formation: Formation, place: Place) {
        if let Some(train) = find(&mut self.trains, id) {
            train.put(formation, place);
            return;
        }
        let mut train = SeenTrain::new(id.clone(), formation, place, self.time);
        // The vehicles that train 4711 leaves behind are called 4711-2.
        let parent = id.name().rsplit_once('-').and_then(|(name, _)| self.train(&TrainId::new(name)));
        if let Some(parent) = parent
            && !formation.engine
        {
            train.stock = parent.stock;
        }
        self.trains.push(train);
    }
}

fn find<'a>(trains: &'a mut [SeenTrain], id: &TrainId) -> Option<&'a mut SeenTrain> {
    trains.iter_mut().find(|train| train.id == *id)
}
