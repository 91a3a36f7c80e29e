//! The way that the plan has in mind for each train, for the window to show.

use std::collections::BTreeMap;

use super::Signaller;
use super::plan::{Closures, Stand};
use super::traffic::Traffic;
use super::view::StationView;
use super::workability::EmptyStation;
use crate::layout::{Layout, LineId, NodeId, SectionId};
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
        Self { track: first_platform(layout, train.nodes.iter().chain(&path)), path }
    }
}

fn first_platform<'a>(layout: &Layout, nodes: impl Iterator<Item = &'a NodeId>) -> Option<SectionId> {
    nodes.map(|node| layout.nodes[*node].section).find(|section| layout.sections[*section].has_platform)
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

    /// The platform tracks that a train can have on the empty station, the cheapest first.
    pub fn tracks_alone(
        &self,
        layout: &Layout,
        closed: &[SectionId],
        one_way: &[LineId],
        service: &Service,
    ) -> Vec<SectionId> {
        let closures = Closures::new(closed, one_way);
        let station = EmptyStation { layout, planner: &self.planner_without_vehicles, closures: &closures };
        let mut tracks = Vec::new();
        for position in station.first_positions(service) {
            for choice in &position.choices {
                let track = first_platform(layout, position.stand.nodes.iter().chain(&choice.path()));
                tracks.extend(track.filter(|track| !tracks.contains(track)));
            }
        }
        tracks
    }
}

fn path_alone(station: &EmptyStation<'_>, service: &Service) -> Vec<NodeId> {
    // A feeder is shown the way of its whole working, and a train that is yet to be formed its own way from there.
    let working = service.working.as_ref().filter(|working| !working.goes_by_sidings);
    if let Some(position) = working.and_then(|working| station.position_of_working(working, working.track())) {
        let path = position.choices.first().map(|cheapest| cheapest.path()).unwrap_or_default();
        if service.from.is_some() {
            return path;
        }
        let track = first_platform(station.layout, path.iter());
        return track.and_then(|track| path_from_platform(station, service, track)).unwrap_or_default();
    }
    for position in station.first_positions(service) {
        if let Some(cheapest) = position.choices.first() {
            return [position.stand.nodes.clone(), cheapest.path()].concat();
        }
    }
    Vec::new()
}

fn path_from_platform(station: &EmptyStation<'_>, service: &Service, track: SectionId) -> Option<Vec<NodeId>> {
    let alone = Service { working: None, ..service.clone() };
    let stand = Stand::made_ready(station.layout, &alone, track);
    let position = station.planner.position(station.layout, station.closures, &alone, stand);
    Some([position.stand.nodes.clone(), position.choices.first()?.path()].concat())
}
