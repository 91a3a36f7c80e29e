//! When and how a neighbour sends a train, and when it takes one.

use super::offers::{Offer, OfferIndex, running_time};
use crate::layout::{Element, Flow, Layout, Route, SectionId, WayIn};
use crate::railway::field::Field;
use crate::railway::field::faults::{Fault, FaultKind};
use crate::railway::field::incident_report::IncidentReport;
use crate::railway::field::news::{Happening, Reply};
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{Body, CallStage, Service, Train, TrainIndex};
use crate::railway::field::units::Speed;
use crate::railway::wiring::{Controls, FieldReport};

/// An offer that has its turn and its welcome, or that needs a consent instead of a welcome.
#[derive(Clone, Copy, Debug)]
pub(super) struct ReadyToSend {
    pub offer: OfferIndex,
    pub way: WayIn,
}

/// Sending a train.
impl Field {
    pub(super) fn ready_to_send(&self) -> Vec<ReadyToSend> {
        let mut ready = Vec::new();
        let may_be_ready =
            |offer: &Offer| offer.welcome_on.is_some() || offer.ways.iter().any(|way| way.consent.is_some());
        if !self.offers.due.iter().any(may_be_ready) && self.incidents.breakdowns.is_empty() {
            return ready;
        }
        for in_turn in self.offers_in_turn() {
            let Some(way) = in_turn.way else { continue };
            if way.consent.is_some() || self.offers.due[in_turn.offer].is_welcome_by(way) {
                ready.push(ReadyToSend { offer: in_turn.offer, way });
            }
        }
        ready
    }

    /// Sends every train that may go. Each one changes whose turn it is, so that is asked afresh.
    pub(super) fn send_trains(&mut self, controls: &Controls) {
        while let Some(ready) = self.ready_to_send().into_iter().find(|ready| self.may_send(*ready, controls)) {
            self.send(ready);
        }
    }

    fn may_send(&self, ReadyToSend { offer, way }: ReadyToSend, controls: &Controls) -> bool {
        let line = way.line;
        let outward = self.layout.lines[line].outward;
        let has_oncoming_train =
            self.trains_on_line(line).any(|train| train.has_engine && train.body.direction == outward);
        if has_oncoming_train || self.is_promised_to_station(line) {
            return false;
        }
        // The station's word stands in for the block and for a consent.
        if self.is_promised_to_neighbour(line) && (self.is_line_empty(line) || self.train_to_follow(offer).is_some()) {
            return !self.is_train_bound_for(line, controls);
        }

        let is_allowed = match way.consent {
            Some(route) => self.is_consent_in_use(route),
            None => controls.may_send[line] && self.shows_first_block_free(line),
        };
        is_allowed && !self.first_block(line).any(|section| self.circuits.has_vehicles(section))
    }

    /// The failed train that an offer is the helper of, where nothing but that train is on the line.
    pub(super) fn train_to_follow(&self, offer: OfferIndex) -> Option<&TrainId> {
        self.train_alone_before(&self.offers.due[offer].service.id)
    }

    pub(super) fn send(&mut self, ready: ReadyToSend) {
        let ReadyToSend { offer, way } = ready;
        let service = self.offers.remove(offer).service;
        let neighbour = &self.layout.neighbours[self.layout.lines[way.line].neighbour];
        let number = if neighbour.hands_over_numbers { service.number } else { None };

        let mut train = train_entering(&self.layout, service, way);
        self.brief_helper(&mut train, way.line);
        self.give_neighbours_speed_orders(&mut train);
        self.slow_for_roads(&mut train);
        let index = self.add_train(train);
        self.announce(index, Happening::Entered(way.line));

        let time_to_platform = running_time(&self.layout, way.distance);
        let gives_up_direction_at = self.neighbours.draw_ready_time(self.now, time_to_platform);
        let end = &mut self.neighbours.ends[way.line];
        end.holds_direction_until = gives_up_direction_at;
        end.last_train_runs_past = way.bypasses_station;

        self.end_promise(way.line);
        self.report_far_ends();
        self.reports.push(FieldReport::TrainSent(way.line, number));
    }
}

/// A train whose head is just at the far end of its line.
fn train_entering(layout: &Layout, service: Service, way: WayIn) -> Train {
    let line = &layout.lines[way.line];
    let inward = line.outward.opposite();
    let body = Body::along(layout, line.far_end.as_slice(), inward, -service.length(), service.length());
    let call = if way.bypasses_station {
        CallStage::Done
    } else if service.makes_a_stop(layout) {
        CallStage::Approaching
    } else {
        CallStage::Passing
    };

    let line_speed = Speed::from_kmh(layout.speed_on(way.line, Flow::In));
    let mut train = Train::from_neighbour(layout, service, body, call, line_speed);
    // A neighbour that needs consent is close by, and its train is only just starting.
    if way.consent.is_some() {
        train.speed = line_speed.halved();
    }
    train
}

/// Asking for the line, where a train cannot be sent.
impl Field {
    /// A neighbour telephones for a line that is clear, where a fault or its own word keeps it from sending.
    pub(super) fn ask_for_lines(&mut self, controls: &Controls) {
        let mut asking = Vec::new();
        for ReadyToSend { offer, way } in self.ready_to_send() {
            let request = if let Some(failed) = self.train_to_follow(offer) {
                Reply::Incident(IncidentReport::HelperWaits(failed.clone(), way.line))
            } else if self.has_cause_to_ask_for(offer, way, controls) {
                Reply::AsksForLine(way.line)
            } else {
                continue;
            };
            asking.push(offer);
            let has_asked_already = self.offers.due[offer].asks_for_line;
            if !has_asked_already {
                self.reply(request);
            }
        }
        for (index, offer) in self.offers.due.iter_mut_enumerated() {
            offer.asks_for_line = asking.contains(&index);
        }
    }

    fn has_cause_to_ask_for(&self, offer: OfferIndex, way: WayIn, controls: &Controls) -> bool {
        // No route can be set towards a failed train, so for its helper the word stands in for a consent.
        let is_helper = self.incidents.breakdown_helped_by(&self.offers.due[offer].service.id).is_some();
        let is_kept_from_sending = if self.is_promised_to_station(way.line) {
            self.is_promise_overdue(way.line)
        } else {
            self.has_line_fault(way.line)
                || (is_helper && self.layout.needs_consent_on(way.line))
                || way.consent.is_some_and(|route| self.has_fault_on(&self.layout.routes[route]))
        };
        is_kept_from_sending && self.is_line_empty(way.line) && !self.is_train_bound_for(way.line, controls)
    }

    /// Whether a fault of its track, its points or its block keeps a route from being set.
    fn has_fault_on(&self, route: &Route) -> bool {
        let hinders = |fault: Fault| match fault.on {
            Some(Element::Section(section)) => fault.kind == FaultKind::Track && route.uses(section),
            Some(Element::Points(points)) => route.locked_points().any(|(own, _)| own == points),
            Some(Element::Line(line)) => self.layout.blocking_lines_of(route).any(|own| own == line),
            _ => false,
        };
        self.faults.iter().filter(|fault| !fault.kind.is_incident()).any(hinders)
    }
}

/// Taking a train.
impl Field {
    /// A train's head has reached a section. In the last one of a line, the neighbour decides when to let it in.
    pub(in crate::railway::field) fn note_train_on_line(&mut self, index: TrainIndex, section: SectionId) {
        let Some(line) = self.layout.sections[section].line else { return };
        self.use_promise(index, section);

        let line = &self.layout.lines[line];
        let train = &mut self.trains[index];
        let is_nearing_neighbour = line.sections.last() == Some(&section) && line.outward == train.body.direction;
        if is_nearing_neighbour {
            let time_to_neighbour = running_time(&self.layout, self.layout.sections[section].length);
            train.neighbour_ready_at = self.neighbours.draw_ready_time(self.now, time_to_neighbour);
        }
    }
}
