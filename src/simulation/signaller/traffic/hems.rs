//! Trains that share a track, as the portions of a split train do.
//!
//! The plan lets a train leave the section that it stands on to either side. Where other vehicles stand there, that way
//! needs their *place*, which they block until they have gone.

use std::sync::Arc;

use super::Traffic;
use super::workings::is_in_party;
use crate::simulation::signaller::plan::{Position, Resources, TrainRef};
use crate::simulation::signaller::view::service_of;

impl Traffic<'_> {
    /// Whether another train on its track is on its way out. They go one at a time, as they share a number field.
    pub(super) fn lets_neighbour_go(&self, index: TrainRef) -> bool {
        let trains = &self.view.trains;
        if !self.view.hems.iter().any(|hem| hem.train == index) {
            return false;
        }
        let own = Resources::under(self.layout, &trains[index].nodes);
        let others = self.view.hems.iter().map(|hem| hem.train).filter(|other| *other != index);
        let mut leaving =
            others.filter(|other| !self.share_party(index, *other) && self.duties.of(&trains[*other]).is_some());
        leaving.any(|other| own.meets(&Resources::under(self.layout, &trains[other].nodes)))
    }

    /// The position of the train at `index`, with what its neighbours on the track change about it.
    pub(super) fn hemmed_in(&self, index: TrainRef, position: Arc<Position>) -> Arc<Position> {
        let mut hems = self.view.hems.iter().filter(|hem| hem.train == index).peekable();
        let has_duty = self.view.trains.get(index).is_some_and(|train| self.duties.of(train).is_some());
        if hems.peek().is_none() || has_duty {
            return position;
        }

        let mut position = Position::clone(&position);
        position.blocks.add_place(index);
        for hem in hems.filter(|hem| !self.share_party(index, hem.by)) {
            let goes_by_itself = service_of(&self.view.trains[hem.by]).is_some_and(|service| !is_in_party(service));
            position.choices.retain(|choice| goes_by_itself || choice.movement.direction != hem.side);
            for choice in position.choices.iter_mut().filter(|choice| choice.movement.direction == hem.side) {
                choice.needs.add_place(hem.by);
            }
        }
        Arc::new(position)
    }
}
