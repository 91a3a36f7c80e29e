//! What the incidents that have been telephoned in keep from the trains.

use super::StationView;
use crate::layout::{LineId, NodeId, SectionId};
use crate::railway::field::{Assistance, TrainView};
use crate::simulation::signaller::plan::Resources;

/// Vehicles can be coupled to those on the same node, or on the next.
const NODES_WITHIN_REACH: usize = 2;

/// A helper engine on the track, with the train that it is for.
#[derive(Clone, Copy)]
pub(crate) struct Rescue<'a> {
    pub helper: &'a TrainView,
    pub failed: &'a TrainView,
}

impl StationView<'_> {
    /// The sections that are closed, and those of the lines that are in doubt.
    pub(super) fn sections_out_of_use(&self) -> Vec<SectionId> {
        let in_doubt = self.incidents.known_doubts().flat_map(|doubt| &self.layout.lines[doubt.line].sections);
        self.incidents.closed_sections().chain(in_doubt.copied()).collect()
    }

    /// Whether an incident keeps track from the trains for a while. A train that has no way now has one afterwards.
    pub fn has_passing_closure(&self) -> bool {
        let incidents = self.incidents;
        !incidents.breakdowns.is_empty()
            || incidents.known_doubts().next().is_some()
            || incidents.worksites.iter().any(|site| site.was_asked_for && site.is_closed())
    }

    /// Whether a line is empty, and the last train off it had its tail lamp or is known to be complete.
    pub fn is_known_clear(&self, line: LineId) -> bool {
        self.is_line_empty(line) && self.incidents.doubt_on(self.layout, line).is_none()
    }

    pub fn rescues(&self) -> impl Iterator<Item = Rescue<'_>> {
        let helpers = self.trains.iter().filter(|train| train.condition.assistance == Assistance::Coming);
        helpers.filter(|helper| self.offer_of(helper).is_none()).filter_map(|helper| {
            let failed = self.train(&self.incidents.breakdown_helped_by(&helper.id)?.train)?;
            Some(Rescue { helper, failed })
        })
    }

    /// The nodes from a helper's head to the failed train's tail. None while other vehicles or closures bar all ways.
    pub fn way_to_rescue(&self, Rescue { helper, failed }: Rescue<'_>) -> Option<Vec<NodeId>> {
        let others = self.trains.iter().filter(|train| train.id != helper.id && train.id != failed.id);
        let mut barred = Resources::of_sections(self.sections_out_of_use());
        for other in others.filter(|other| self.offer_of(other).is_none()) {
            barred.add_all(&Resources::under(self.layout, &other.nodes));
        }
        let is_open = |section| !barred.has_section(section);
        self.layout.way_between(*helper.nodes.last()?, helper.direction, *failed.nodes.first()?, is_open)
    }

    /// Whether a helper's head is right behind the failed train.
    pub fn has_reached(&self, Rescue { helper, failed }: Rescue<'_>) -> bool {
        self.way_of(helper).take(NODES_WITHIN_REACH).any(|node| failed.nodes.contains(&node))
    }

    /// The track and the lies of points that are kept for the helpers on their way.
    pub(super) fn kept_for_helpers(&self) -> Resources {
        let mut kept = Resources::default();
        for rescue in self.rescues() {
            let Some(way) = self.way_to_rescue(rescue) else { continue };
            kept.add_all(&Resources::under(self.layout, &way));
            for (points, lie) in self.layout.settings_along(&way, rescue.helper.direction) {
                for (coupled, lie) in self.layout.with_coupled_points((points, lie)) {
                    kept.add_lie(coupled, lie.other());
                }
            }
        }
        kept
    }
}
