//! Fitting the workings of a timetable to one shift, which may begin in the middle of some and close tracks to others.

use std::collections::HashMap;
use std::sync::Arc;

use super::Scenario;
use crate::railway::field::{Service, Working};
use crate::simulation::signaller::{Signaller, WorkingPlace};

impl Scenario {
    /// Ties the trains that this shift has into workings anew. A train that is left alone is an ordinary one.
    pub(super) fn fit_workings(&self, signaller: &Signaller, services: &mut [Service]) {
        let mut members: HashMap<Arc<Working>, Vec<usize>> = HashMap::new();
        for (index, service) in services.iter_mut().enumerate() {
            if let Some(working) = service.working.take() {
                members.entry(working).or_default().push(index);
            }
        }

        for (booked, mut indices) in members {
            let Some(working) = self.fitted(signaller, &booked, indices.iter().map(|index| &services[*index])) else {
                continue;
            };
            let working = Arc::new(working);
            indices.retain(|index| working.trains().any(|train| train.is_row(&services[*index])));
            for index in indices {
                let service = &mut services[index];
                service.track = working.trains().find(|train| train.is_row(service)).and_then(|train| train.track);
                service.working = Some(working.clone());
            }
        }
    }

    /// The vehicles of a feeder that has come before the shift are in the sidings.
    fn fitted<'a>(
        &self,
        signaller: &Signaller,
        booked: &Working,
        present: impl Iterator<Item = &'a Service> + Clone,
    ) -> Option<Working> {
        let as_present = |train: &Service| Some(present.clone().find(|it| it.is_row(train))?.without_row());
        let mut working = Working { feeders: booked.feeders.iter().filter_map(as_present).collect(), ..booked.clone() };
        working.formed = booked.formed.iter().filter_map(as_present).collect();
        if working.feeders.is_empty() || working.formed.is_empty() {
            return None;
        }
        if working.feeders.len() < booked.feeders.len() {
            let metres = |trains: &[Service]| trains.iter().map(|train| train.metres).sum::<u32>();
            working.stabled_metres = metres(&working.formed).saturating_sub(metres(&working.feeders));
            working.goes_by_sidings = true;
        }

        let layout = self.station.layout();
        match signaller.place_of(layout, &self.conditions.closed, &self.restrictions.one_way, &working) {
            WorkingPlace::BookedTrack => working.book_for(working.track()),
            WorkingPlace::OtherTrack => working.book_for(None),
            WorkingPlace::Sidings => working.goes_by_sidings = true,
        }
        Some(working)
    }
}
