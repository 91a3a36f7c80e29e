//! The way that the plan has in mind for each train, for the window to show.

use std::collections::BTreeMap;

use super::Signaller;
use super::traffic::Traffic;
use super::view::StationView;
use super::workability::EmptyStation;
use crate::layout::{Layout, NodeId, SectionId};
use crate::railway::field::{Service, TrainId, TrainView};

/// The way that a train is to take from where it is. It is advice, and binds nobody.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Intention {
    /// In running order, as far as its line or siding.
    pub path: Vec<NodeId>,
    /// The platform track that it is on, or comes to first.
    pub track: Option<SectionId>,
}

impl Intention {
    fn new(layout: &Layout, train: &TrainView, path: Vec<NodeId>) -> Self {
        let mut sections = train.nodes.iter().chain(&path).map(|node| layout.nodes[*node].section);
        Self { track: sections.find(|section| layout.sections[*section].has_platform), path }
    }
}

impl Signaller {
    /// A train that has yet to set off is planned on the empty station. Of two with one name, the first counts.
    pub fn intentions(&self, view: &StationView<'_>, trains: &[TrainView]) -> BTreeMap<TrainId, Intention> {
        let duties = self.reviewed_duties(view);
        let traffic = Traffic::new(view, &self.planner, &duties, &self.notes);
        let closures = view.planned_closures();
        let empty = EmptyStation { layout: view.layout, planner: &self.planner_without_vehicles, closures: &closures };

        let mut intentions = BTreeMap::new();
        for train in trains {
            let Some(service) = &train.service else { continue };
            let path = traffic.intended_path(service).unwrap_or_else(|| path_alone(&empty, service));
            intentions.entry(train.id.clone()).or_insert_with(|| Intention::new(view.layout, train, path));
        }
        intentions
    }
}

fn path_alone(station: &EmptyStation<'_>, service: &Service) -> Vec<NodeId> {
    for position in station.first_positions(service) {
        if let Some(cheapest) = position.choices.first() {
            return [position.stand.nodes.clone(), cheapest.path()].concat();
        }
    }
    Vec::new()
}
