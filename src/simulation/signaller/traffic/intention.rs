//! The way that a train is to take among the trains that are there now.

use super::Traffic;
use crate::layout::NodeId;
use crate::railway::field::Service;
use crate::simulation::signaller::plan::TrainRef;
use crate::simulation::signaller::view::service_of;

impl Traffic<'_> {
    /// What the train has been promised, and the best way on from there. None for a train that is not in view yet.
    pub fn intended_path(&self, service: &Service) -> Option<Vec<NodeId>> {
        let index =
            self.view.trains.iter().position(|train| train.service.as_ref().is_some_and(|it| it.is_row(service)))?;
        let train = &self.view.trains[index];
        let mut path = match self.duties.of(train) {
            Some(duty) => duty.movement.nodes[duty.head + 1..].to_vec(),
            None if self.view.is_leaving(train) => self.view.open_way_of(train),
            None => Vec::new(),
        };
        path.extend(self.way_on(index).unwrap_or_default());
        Some(path)
    }

    /// A train waits for its booked track. One that has none takes the best that is free.
    fn way_on(&self, index: TrainRef) -> Option<Vec<NodeId>> {
        let service = service_of(&self.view.trains[index])?;
        let position = self.position_of(index, service)?;
        let cheapest = position.choices.first()?;
        let choice = match service.track {
            Some(_) => cheapest,
            None => position.choices.iter().find(|choice| self.obstacle(index, choice).is_none()).unwrap_or(cheapest),
        };
        Some(choice.path())
    }
}
