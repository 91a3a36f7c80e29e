//! Watches the field, and notes where it strays from dead reckoning. All lengths are in millimetres.

use std::collections::BTreeMap;

use super::change::{Formation, OutdoorChange, TrainState};
use super::place::Place;
use super::scene::Outdoors;
use super::train::{SeenTrain, just_before, tick_at};
use crate::base::Time;
use crate::layout::{Layout, PointsId};
use crate::railway::field::{Field, Incidents, TrainId, TrainSighting};

/// How far a reckoned train may be from the real one. Its head and its tail are always in the right sections.
const PLACE_TOLERANCE: i64 = 400;
/// By how much a reckoned stride may be wrong. It is half a km/h.
const STRIDE_TOLERANCE: i64 = 70;

/// Keeps an [`Outdoors`] in step with a field.
#[derive(Clone, Debug)]
pub(in crate::simulation) struct Watcher {
    outdoors: Outdoors,
    /// The real stride of each train when it was last looked at.
    strides: BTreeMap<TrainId, i64>,
    /// The changes of the look that is under way.
    changes: Vec<OutdoorChange>,
}

/// A train as it really is.
struct RealTrain {
    sighting: TrainSighting,
    place: Place,
    /// By how much its stride has grown since the last look.
    gain: i64,
}

impl RealTrain {
    fn id(&self) -> TrainId {
        self.sighting.view.id.clone()
    }

    fn run(&self, step: i64) -> OutdoorChange {
        let stride = self.sighting.stride;
        let gain = if stride == 0 { 0 } else { self.gain };
        OutdoorChange::Run(self.id(), step as i32, stride as i32, gain as i32)
    }

    fn is_near(&self, reckoned: &Place, layout: &Layout) -> bool {
        if reckoned.direction != self.place.direction {
            return false;
        }
        let is_near = |lead: i64| lead.abs() <= PLACE_TOLERANCE && reckoned.is_in_sections_of(&self.place, layout);
        *reckoned == self.place || reckoned.lead_of(&self.place, layout).is_some_and(is_near)
    }

    fn keeps_pace_with(&self, reckoned: &SeenTrain) -> bool {
        let stride = self.sighting.stride;
        (stride - reckoned.stride).abs() <= STRIDE_TOLERANCE && (stride == 0) == (reckoned.stride == 0)
    }
}

impl Watcher {
    pub fn new(layout: &Layout, now: Time) -> Self {
        Self { outdoors: Outdoors::at_rest(layout, now), strides: BTreeMap::new(), changes: Vec::new() }
    }

    /// As it was at the latest look.
    #[cfg(feature = "window")]
    pub fn outdoors(&self) -> &Outdoors {
        &self.outdoors
    }

    /// Returns what has changed. It must be called after every step of the simulation.
    pub fn look(&mut self, layout: &Layout, field: &Field, now: Time) -> Vec<OutdoorChange> {
        let trains = self.real_trains(field);
        for train in &trains {
            if let Some(run) = self.correction_for(train, layout, now) {
                self.note(layout, now, run);
            }
        }
        self.outdoors.advance_to(layout, now);

        for train in &trains {
            self.look_at_train(train, layout, now);
        }
        let seen = self.outdoors.trains.iter().map(|train| &train.id);
        let gone: Vec<TrainId> = seen.filter(|id| !self.strides.contains_key(id)).cloned().collect();
        for id in gone {
            self.note(layout, now, OutdoorChange::Gone(id));
        }

        self.look_at_equipment(layout, field, now);
        self.look_at_incidents(layout, field.incidents(), now);
        std::mem::take(&mut self.changes)
    }

    /// Of two trains with one name, only the first counts.
    fn real_trains(&mut self, field: &Field) -> Vec<RealTrain> {
        let earlier_strides = std::mem::take(&mut self.strides);
        let mut trains = Vec::new();
        for mut sighting in field.sight_trains() {
            if self.strides.contains_key(&sighting.view.id) {
                continue;
            }
            self.strides.insert(sighting.view.id.clone(), sighting.stride);
            let gain = earlier_strides.get(&sighting.view.id).map_or(0, |earlier| sighting.stride - earlier);
            let nodes = std::mem::take(&mut sighting.view.nodes);
            let direction = sighting.view.direction;
            let place = Place { direction, nodes, tail: sighting.tail_offset, head: sighting.head_offset };
            trains.push(RealTrain { sighting, place, gain });
        }
        trains
    }

    /// The run that brings a reckoned train back to the real one. None where there is no need, or no run would.
    fn correction_for(&self, real: &RealTrain, layout: &Layout, now: Time) -> Option<OutdoorChange> {
        let lie_of = |points: PointsId| self.outdoors.blades[points].is.lie();
        let mut before = self.outdoors.train(&real.sighting.view.id)?.clone();
        if !before.is_on_track() || before.place.direction != real.place.direction {
            return None;
        }
        if tick_at(now) > tick_at(self.outdoors.time) {
            before.reckon(layout, just_before(now), lie_of);
        }

        let mut reckoned = before.clone();
        reckoned.reckon(layout, now, lie_of);
        if real.is_near(&reckoned.place, layout) && real.keeps_pace_with(&reckoned) {
            return None;
        }
        // A short train can leave all the nodes that it was on within one tick.
        let by_way_of_reckoned = || Some(reckoned.step + reckoned.place.lead_of(&real.place, layout)?);
        let step = before.place.lead_of(&real.place, layout).or_else(by_way_of_reckoned)?;
        Some(real.run(step.max(0)))
    }

    fn look_at_train(&mut self, real: &RealTrain, layout: &Layout, now: Time) {
        let view = &real.sighting.view;
        let formation = Formation::of(view);
        let is_right = |seen: &SeenTrain| seen.formation == formation && real.is_near(&seen.place, layout);
        if !self.outdoors.train(&view.id).is_some_and(is_right) {
            self.note(layout, now, OutdoorChange::Put(real.id(), formation, real.place.clone()));
            if real.sighting.stride > 0 {
                self.note(layout, now, OutdoorChange::Run(real.id(), 0, real.sighting.stride as i32, 0));
            }
        }

        let Some(seen) = self.outdoors.train(&view.id) else { return };
        let state = TrainState::of(view);
        let has_new_state = seen.state != state;
        if seen.doing != view.doing || seen.progress != view.progress {
            self.note(layout, now, OutdoorChange::Does(real.id(), view.doing, view.progress));
        }
        if has_new_state {
            self.note(layout, now, OutdoorChange::State(real.id(), state));
        }
    }

    fn look_at_equipment(&mut self, layout: &Layout, field: &Field, now: Time) {
        for points in layout.points.indices() {
            let blades = field.sight_blades(points);
            if blades != self.outdoors.blades[points].is {
                self.note(layout, now, OutdoorChange::Blades(points, blades));
            }
        }
        for (id, crossing) in layout.level_crossings.iter_enumerated() {
            let is_down = field.sight_booms(id);
            if is_down != self.outdoors.booms[id].is {
                self.note(layout, now, OutdoorChange::Booms(crossing.key, is_down));
            }
            let sight = field.sight_road(id);
            if sight != self.outdoors.roads[id] {
                self.note(layout, now, OutdoorChange::Road(id, sight));
            }
        }
        for dwarf in layout.dwarfs.indices() {
            let is_dark = field.is_dwarf_dark(dwarf);
            if is_dark != self.outdoors.dark_dwarfs[dwarf] {
                self.note(layout, now, OutdoorChange::Dark(dwarf, is_dark));
            }
        }
    }

    fn look_at_incidents(&mut self, layout: &Layout, incidents: &Incidents, now: Time) {
        let seen = &self.outdoors;
        let reopened = seen.worksites.keys().filter(|track| incidents.worksite(**track).is_none());
        let advanced = incidents.worksites.iter().filter(|site| seen.worksites.get(&site.track) != Some(&site.stage));
        let lifted = seen.restricted.iter().filter(|section| incidents.restriction_on(**section).is_none());
        let imposed = incidents.restrictions.iter().filter(|each| !seen.restricted.contains(&each.section));

        let mut changes: Vec<OutdoorChange> = reopened.map(|track| OutdoorChange::Works(*track, None)).collect();
        changes.extend(advanced.map(|site| OutdoorChange::Works(site.track, Some(site.stage))));
        changes.extend(lifted.map(|section| OutdoorChange::Restricted(*section, false)));
        changes.extend(imposed.map(|each| OutdoorChange::Restricted(each.section, true)));
        for change in changes {
            self.note(layout, now, change);
        }
    }

    fn note(&mut self, layout: &Layout, now: Time, change: OutdoorChange) {
        self.outdoors.apply(layout, now, &change);
        self.changes.push(change);
    }
}
