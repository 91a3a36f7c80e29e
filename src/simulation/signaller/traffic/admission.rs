//! *Admission*: which offered trains the station can take.
//!
//! When a train's time has come, its neighbour *offers* it, and sends it only once it is *welcome*. The shunters do the
//! same with a train that starts here.
//!
//! A train on a single line, or one that is made ready on a track, is as good as let in: nothing sends it back. So it
//! is not welcome while it would jam the station, whoever is at the desk. A train on a line of its own direction is
//! always welcome, since it can wait at the entry signal and be in nobody's way, unless vehicles at the
//! station wait for a feeder that would have to follow it.

use super::Traffic;
use crate::layout::{LineId, RouteId, SectionId, WayIn};
use crate::railway::field::{CallProgress, OfferedTrain, Service, TrainId, TrainView, Welcome};
use crate::simulation::input::Operator;
use crate::simulation::practices::Practices;
use crate::simulation::signaller::plan::{Planner, Resources, Stand, starting_tracks};
use crate::simulation::signaller::view::is_halted;
use crate::simulation::signaller::wait::WaitReason;

impl Traffic<'_> {
    /// The first offered train that can be let in. `planner` picks the tracks on which trains are made ready.
    pub fn welcome(&self, planner: &Planner, in_charge: Operator) -> Option<Welcome> {
        let mut waiting = self.view.offers.iter().filter(|offer| offer.awaits_welcome);
        waiting.find_map(|offer| self.welcome_for(offer, planner, in_charge))
    }

    fn welcome_for(&self, offer: &OfferedTrain, planner: &Planner, in_charge: Operator) -> Option<Welcome> {
        let service = offer.train.service.as_ref()?;
        let Some(way) = offer.way else {
            let tracks = starting_tracks(self.layout, planner, &self.view.planned_closures(), service);
            let track = tracks.into_iter().find(|track| self.check_making_ready(*track, service).is_ok())?;
            return Some(Welcome { train: service.id.clone(), track: Some(track) });
        };

        // A person settles for themselves whose turn it is, by holding the line's direction.
        if in_charge == Operator::Automatic && self.is_kept_for_our_train(way.line, service) {
            return None;
        }
        self.check_sending(way, service).ok()?;
        Some(Welcome { train: service.id.clone(), track: None })
    }

    /// Why a train that is not yet on the track is kept back. None where nothing here keeps it.
    pub(super) fn wait_of_offer(&self, id: &TrainId) -> Option<WaitReason> {
        let Some(offer) = self.view.offers.iter().find(|offer| offer.train.id == *id) else {
            return self.wait_of_unformed(id).or(Some(WaitReason::NotItsTurn));
        };
        let service = offer.train.service.as_ref()?;
        if let Some(way) = offer.way {
            return self.check_sending(way, service).err();
        }
        let tracks = starting_tracks(self.layout, &Planner::default(), &self.view.planned_closures(), service);
        match tracks.first() {
            Some(track) => self.check_making_ready(*track, service).err(),
            None => Some(WaitReason::NoWay),
        }
    }

    /// Whether a neighbour may send a train by this way.
    fn check_sending(&self, way: WayIn, service: &Service) -> Result<(), WaitReason> {
        let layout = self.layout;
        if !layout.lines[way.line].two_way && !self.may_part_feeders(service) {
            return Ok(());
        }
        // Until its exit signal is clear, a train that has been promised the line does not hold the direction.
        for duty in self.duties.iter() {
            let routes = duty.routes_ahead(layout).map(|route| &layout.routes[route]);
            let mut exits = routes.filter(|route| route.exit_line == Some(way.line));
            if exits.any(|exit| !self.view.is_open(exit.start)) {
                return Err(WaitReason::TrainInTheWay(duty.train.clone()));
            }
        }
        self.check_witness(service, Stand::sent_by(layout, way))
    }

    /// Whether a train may be made ready on this track.
    fn check_making_ready(&self, track: SectionId, service: &Service) -> Result<(), WaitReason> {
        let layout = self.layout;
        for (train, prospect) in self.view.trains.iter().zip(self.prospects()) {
            let could_shunt_in =
                train.is_shunting && Resources::under(layout, &self.view.open_way_of(train)).has_section(track);
            if prospect.reserves.has_section(track) || could_shunt_in {
                return Err(WaitReason::TrainInTheWay(train.id.clone()));
            }
        }
        if let Some(route) = self.route_concerning(track) {
            return Err(WaitReason::RouteInTheWay(route));
        }
        self.check_witness(service, Stand::made_ready(layout, service, track))
    }

    /// A route that leads over a track, or one from it whose signal may linger and so invite the new train out.
    fn route_concerning(&self, track: SectionId) -> Option<RouteId> {
        let signals_linger = Practices::of(self.layout).signals_linger;
        let interlocking = self.view.interlocking;
        interlocking.standing_routes().find(|id| {
            let route = &self.layout.routes[*id];
            // While a movement is in the first section, its dwarf takes anything behind it for the rest of it.
            let dwarf_lingers =
                || !route.is_train_route() && interlocking.first_unreleased_section(*id) == route.sections().next();
            route.uses(track) || (route.approach == track && (signals_linger || dwarf_lingers()))
        })
    }

    /// Whether a newcomer at this stand shuts in no other train. It is taken even if it has no way itself, unless
    /// an incident may be the cause: nobody can then tell whom it would shut in afterwards.
    fn check_witness(&self, service: &Service, stand: Stand) -> Result<(), WaitReason> {
        let newcomer = self.view.trains.len();
        let (position, replaced) = self.newcomers_position(service, stand);
        let is_helper = self.view.incidents.breakdown_helped_by(&service.id).is_some();
        if !position.is_workable() && self.view.has_passing_closure() && !is_helper {
            return Err(WaitReason::NoWay);
        }
        let mut others_stranded = self.stranded_with(newcomer, Some(&position), |other| replaced.contains(&other));
        // A feeder's position is that of the vehicles which wait for it too.
        if let Some(&partner) = replaced.first()
            && others_stranded.contains(&newcomer)
            && !self.stranded_trains().iter().any(|train| replaced.contains(train))
        {
            return Err(WaitReason::WouldJam(self.view.trains[partner].id.clone()));
        }
        others_stranded.retain(|train| *train != newcomer);
        let Some(&first) = others_stranded.first() else { return Ok(()) };

        let stranded_anyway = self.stranded_trains();
        if others_stranded.len() > stranded_anyway.len() {
            return Err(WaitReason::WouldJam(self.view.trains[first].id.clone()));
        }
        Ok(())
    }

    /// On a single line, a train that has been promised it has its turn first, and so has one that was due first.
    fn is_kept_for_our_train(&self, line: LineId, offered: &Service) -> bool {
        if self.duties.is_promised(self.layout, line) {
            return true;
        }
        self.view.trains.iter().zip(self.prospects()).any(|(train, prospect)| {
            let cheapest = prospect.position.as_ref().and_then(|position| position.choices.first());
            let Some(choice) = cheapest else { return false };
            waits_and_was_due_before(train, offered) && choice.movement.lines(self.layout).any(|own| own == line)
        })
    }
}

/// Whether a train stands ready to go on, and should have left before the offered one is due.
fn waits_and_was_due_before(train: &TrainView, offered: &Service) -> bool {
    let Some(service) = &train.service else { return false };
    let is_ready = matches!(train.progress, CallProgress::Ready | CallProgress::Coming | CallProgress::Going);
    let departure = service.departure.unwrap_or(service.first_booked_time());
    is_ready && train.kmh == 0 && !is_halted(train) && departure < offered.first_booked_time()
}
