//! Answering for the safeguards that an earlier automatic signaller has left out, without its notes.

use std::collections::{BTreeMap, BTreeSet};

use super::Signaller;
use super::notes::PointsWedge;
use super::view::StationView;
use crate::layout::{Lie, PointsId};
use crate::railway::field::TrainId;

/// What an earlier automatic signaller has done and not undone.
#[derive(Debug, Default)]
pub(crate) struct Safeguards {
    pub secured: Vec<PointsId>,
    pub wedged: BTreeMap<PointsId, Lie>,
    /// The trains that it has given a speed order at any time.
    pub slowed: BTreeSet<TrainId>,
}

impl Signaller {
    /// Notes each safeguard for the next train to come to it, so that it is withdrawn behind that train.
    pub fn answer_for(&mut self, view: &StationView<'_>, safeguards: Safeguards) {
        for points in safeguards.secured {
            self.notes.secured.insert(points, next_train_over(view, points));
        }
        for (points, lie) in safeguards.wedged {
            self.notes.wedged.insert(points, PointsWedge { lie, train: next_train_over(view, points) });
        }
        for train in
            view.trains.iter().filter(|train| train.ordered_kmh.is_some() && safeguards.slowed.contains(&train.id))
        {
            let own_wedges = self.notes.wedged.iter().filter(|(_, wedge)| wedge.train == train.id);
            self.notes.slowed.insert(train.id.clone(), own_wedges.map(|(points, _)| *points).collect());
        }
    }
}

/// The nearest train whose way leads over points. Where there is none, it is a name that no train has.
fn next_train_over(view: &StationView<'_>, points: PointsId) -> TrainId {
    let target = view.layout.points[points].node;
    let coming = view.trains.iter().filter_map(|train| {
        let mut way = view.layout.nodes_from(*train.nodes.first()?, train.direction, |id| view.lie_of_blades(id));
        Some((way.position(|node| node == target)?.saturating_sub(train.nodes.len()), &train.id))
    });
    coming.min().map_or_else(|| TrainId::new(""), |(_, train)| train.clone())
}
