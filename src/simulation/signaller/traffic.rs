//! The trains as the plan sees them.

use std::cell::OnceCell;
use std::sync::Arc;

use super::View;
use super::duty::Duties;
use super::notes::Notes;
use super::plan::{Closures, Ending, Planner, Position, Resources, Stand, stranded};
use super::view::service_of;
use crate::layout::Layout;
use crate::railway::field::{Service, TrainView};

pub(super) struct Traffic<'a> {
    pub view: &'a View<'a>,
    pub layout: &'a Layout,
    pub duties: &'a Duties,
    planner: &'a Planner,
    pub notes: &'a Notes,
    closures: OnceCell<Closures>,
    places: OnceCell<Vec<Place>>,
}

/// One of the view's trains.
pub(super) struct Place {
    /// Where it will be once its duty is done. None where it is then gone, or has not been let in.
    pub position: Option<Arc<Position>>,
    /// What it covers or has been promised now.
    pub reserves: Resources,
}

impl<'a> Traffic<'a> {
    pub fn new(view: &'a View<'a>, planner: &'a Planner, duties: &'a Duties, notes: &'a Notes) -> Self {
        Self { view, layout: view.layout, duties, planner, notes, closures: OnceCell::new(), places: OnceCell::new() }
    }

    /// The position of the train with this index, even where it has yet to be let in.
    pub fn position_of(&self, index: usize, service: &Service) -> Option<Arc<Position>> {
        self.places()[index].position.clone().or_else(|| self.next_position(&self.view.trains[index], service))
    }

    /// Where a train will be once its duty is done.
    pub fn next_position(&self, train: &TrainView, service: &Service) -> Option<Arc<Position>> {
        let stand = match self.duties.of(train).map(|duty| &duty.ending) {
            Some(Ending::Gone) => return None,
            Some(Ending::Stands(stand)) => stand.clone(),
            None if self.view.is_leaving(train) => return None,
            None => self.view.body_of(train),
        };
        let position = self.position(service, stand);
        // A train that has been sent past its track goes on without its call.
        let has_missed_call = !position.is_workable() && !position.stand.has_called && service.to.is_some();
        let is_inside = position.stand.nodes.last().is_some_and(|head| self.layout.section_of(*head).line.is_none());
        if has_missed_call && is_inside && service.from.is_some() {
            return Some(self.position(service, Stand { has_called: true, ..position.stand.clone() }));
        }
        Some(position)
    }

    fn closures(&self) -> &Closures {
        self.closures.get_or_init(|| self.view.closures())
    }

    pub fn position(&self, service: &Service, stand: Stand) -> Arc<Position> {
        self.planner.position(self.layout, self.closures(), service, stand)
    }

    /// One for each of the view's trains.
    pub fn places(&self) -> &[Place] {
        self.places.get_or_init(|| {
            let mut places: Vec<Place> = self.view.trains.iter().map(|train| self.place_of(train)).collect();
            let positions = places.iter().enumerate().filter_map(|(index, it)| Some((index, it.position.as_deref()?)));
            // A person, or a driver who stopped elsewhere than foreseen, may have left trains shut in.
            for index in stranded(positions) {
                let known = places[index].position.take().zip(service_of(&self.view.trains[index]));
                places[index].position = known.map(|(position, service)| {
                    self.planner.widened(self.layout, self.closures(), service, position.stand.clone())
                });
            }
            places
        })
    }

    fn place_of(&self, train: &TrainView) -> Place {
        let duty = self.duties.of(train);
        let awaits_consent = self.view.offer_of(train).is_some_and(|offer| !offer.is_welcome);
        if awaits_consent && duty.is_none() {
            return Place { position: None, reserves: Resources::default() };
        }
        let mut reserves = self.view.body_of(train).blocks(self.layout);
        match duty {
            Some(duty) => reserves.add_all(&duty.reserves(self.layout)),
            None if train.kmh > 0 || train.may_pass() => reserves.add_all(&self.reserves_of_open_way(train)),
            None => {}
        }
        Place { position: service_of(train).and_then(|service| self.next_position(train, service)), reserves }
    }

    fn reserves_of_open_way(&self, train: &TrainView) -> Resources {
        let lie_of = |points| Some(self.view.desk.lie_of(points));
        Stand::on(self.layout, self.view.open_way_of(train), train.direction, lie_of).blocks(self.layout)
    }

    /// A train that could no longer get away if the one with this index were at `position`, or itself.
    pub fn shut_in_by(&self, index: usize, position: Option<&Position>) -> Option<usize> {
        let after = self.stranded_with(index, position);
        let first = *after.first()?;
        if after.contains(&index) {
            return after.iter().copied().find(|other| *other != index).or(Some(index));
        }
        let own = self.places().get(index).and_then(|place| place.position.as_deref());
        (after.len() > self.stranded_with(index, own).len()).then_some(first)
    }

    pub fn stranded_with(&self, index: usize, position: Option<&Position>) -> Vec<usize> {
        let others = self.places().iter().enumerate().filter(|(other, _)| *other != index);
        let others = others.filter_map(|(other, place)| Some((other, place.position.as_deref()?)));
        stranded(others.chain(position.map(|position| (index, position))))
    }
}
