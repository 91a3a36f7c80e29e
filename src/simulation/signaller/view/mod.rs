//! All that the signaller knows at one glance, and what it can tell from that.
//!
//! Like a person, it reads the lamps, looks out of the window at trains and points, and knows what the keys do. It is
//! never told of a fault, and has to infer each from what it sees.
//!
//! | file | holds |
//! | --- | --- |
//! | [`trains`] | simple questions about one train |
//! | [`ways`] | where trains are heading, as the points and signals stand |
//! | [`faults`] | the faults that show, and what they hinder |
//! | [`incidents`] | what closures, failed engines and lines in doubt keep from the trains |
//! | [`workings`] | the trains that hand their vehicles on |
//! | [`caps`] | what the caps on keys bar |
//! | [`keys`] | which keys to press for something, and rehearsing what they would do |

mod caps;
mod faults;
mod incidents;
mod keys;
mod trains;
mod ways;
mod workings;

pub(super) use incidents::Rescue;
pub(super) use trains::{is_at_its_call, is_halted, is_on, is_on_line, may_be_moving, service_of};
pub(super) use workings::is_rake;

use super::plan::{Closures, Resources, Stand, has_run_in};
use crate::base::Time;
use crate::layout::{Layout, Lie, LineId, PointsId, PointsSetting, SectionId, Table};
use crate::railway::field::{
    CallProgress, Doing, Field, Hem, Incidents, OfferedTrain, OpenWorking, TrainId, TrainView,
};
use crate::railway::interlocking::Interlocking;

/// The station as the signaller sees it at one glance.
pub(crate) struct StationView<'a> {
    pub(super) layout: &'a Layout,
    pub(super) interlocking: &'a Interlocking,
    pub(super) now: Time,
    /// The trains on the track. After them come those that are about to be sent, each as if at the far end of its line.
    pub(super) trains: Vec<TrainView>,
    /// The next train of each line, and those that are to be made ready here.
    pub(super) offers: Vec<OfferedTrain>,
    pub(super) incidents: &'a Incidents,
    /// Further trains queue behind those that are offered.
    pub(super) is_jammed: bool,
    pub(super) workings: &'a [OpenWorking],
    /// The trains that share a track, by their places in `trains`.
    pub(super) hems: Vec<Hem>,
    /// The points that are wedged, each with its lie.
    pub(super) wedges: Vec<PointsSetting>,
    /// The sections that really have vehicles on them.
    occupied: Resources,
    /// How the points really lie.
    blades: Table<PointsId, Lie>,
}

impl<'a> StationView<'a> {
    pub fn new(layout: &'a Layout, interlocking: &'a Interlocking, field: &'a Field, now: Time) -> Self {
        let mut trains: Vec<TrainView> = field.trains_on_track().collect();
        let offers = field.next_offers();
        let nodes = trains.iter().flat_map(|train| &train.nodes);
        let occupied = Resources::of_sections(nodes.map(|node| layout.nodes[*node].section));

        trains.extend(offers.iter().filter_map(|offer| as_if_sent(layout, offer)));
        let mut view = Self {
            workings: field.open_workings(),
            hems: field.hems(),
            layout,
            interlocking,
            now,
            trains,
            offers,
            incidents: field.incidents(),
            is_jammed: field.is_jammed(),
            wedges: field.wedges().collect(),
            occupied,
            blades: field.blades(),
        };
        view.aim_feeders();
        view
    }

    /// A train of the timetable.
    pub(super) fn train(&self, id: &TrainId) -> Option<&TrainView> {
        self.trains.iter().find(|train| train.id == *id && train.service.is_some())
    }

    /// The offer of a train that is still with its neighbour.
    pub(super) fn offer_of(&self, train: &TrainView) -> Option<&OfferedTrain> {
        if !matches!(train.doing, Doing::WaitingForLine(_)) {
            return None;
        }
        self.offers.iter().find(|offer| offer.train.id == train.id)
    }

    /// The trains of the timetable that somebody has told to stop.
    pub fn halted_trains(&self) -> impl Iterator<Item = &TrainId> {
        let halted = self.trains.iter().filter(|train| service_of(train).is_some() && is_halted(train));
        halted.filter(|train| !train.is_detained).map(|train| &train.id)
    }

    /// The vehicles that the signaller cannot move, and that nobody else is moving.
    pub(super) fn vehicles_left_about(&self) -> impl Iterator<Item = &TrainView> {
        self.trains.iter().filter(|train| train.kmh == 0 && service_of(train).is_none())
    }

    /// Whether vehicles really are on a section, whatever its track circuit shows.
    pub(super) fn has_vehicles(&self, section: SectionId) -> bool {
        self.occupied.has_section(section)
    }

    /// The way that points would lead a train. Wedged or trailed points may lie otherwise than the desk shows.
    pub(super) fn lie_of_blades(&self, points: PointsId) -> Lie {
        self.blades[points]
    }

    pub(super) fn is_wedged(&self, points: PointsId) -> bool {
        self.wedges.iter().any(|(wedged, _)| *wedged == points)
    }

    pub(super) fn is_line_empty(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.has_vehicles(*section))
    }

    /// The track that is out of use, whatever vehicles there are.
    pub(super) fn planned_closures(&self) -> Closures {
        Closures::new(&self.sections_out_of_use(), self.interlocking.one_way_lines())
    }

    /// The track that is out of use, kept for a helper engine, or blocked by vehicles which have been left about.
    pub(super) fn closures(&self) -> Closures {
        let mut closures = self.planned_closures();
        closures.blocked.add_all(&self.kept_for_helpers());
        for vehicles in self.vehicles_left_about() {
            closures.blocked.add_all(&self.blocked_by(vehicles));
        }
        closures
    }

    /// A train exactly as it stands, in the plan's terms.
    pub(super) fn stand_of(&self, train: &TrainView) -> Stand {
        let has_come_in = |service| has_run_in(self.layout, service, &train.nodes, train.direction);
        let lie_of = |points| Some(self.lie_of_blades(points));
        Stand {
            has_called: train.has_called() || train.service.as_ref().is_some_and(has_come_in),
            can_reverse: train.is_made_up,
            ..Stand::on(self.layout, train.nodes.clone(), train.direction, lie_of)
        }
    }

    /// What a train keeps from others just by being where it is.
    pub(super) fn blocked_by(&self, train: &TrainView) -> Resources {
        self.stand_of(train).blocks(self.layout)
    }
}

/// An offered train as it will be once its neighbour has sent it.
///
/// None unless the signaller must reckon with it already: it has been welcomed, or it waits for a consent.
fn as_if_sent(layout: &Layout, offer: &OfferedTrain) -> Option<TrainView> {
    let way = offer.way?;
    if !offer.is_welcome && way.consent.is_none() {
        return None;
    }
    let line = &layout.lines[way.line];
    Some(TrainView {
        nodes: line.far_end.as_slice().to_vec(),
        direction: line.outward.opposite(),
        progress: if way.bypasses_station { CallProgress::Going } else { CallProgress::Coming },
        ..offer.train.clone()
    })
}
