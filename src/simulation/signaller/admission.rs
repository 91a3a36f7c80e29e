//! Which offered trains the station can take.
//!
//! A train on a single line, or one that is made ready on a track, is as good as let in: nothing sends it back. So the
//! neighbours and the shunters keep a train back while it would jam the station, whoever is at the desk.

use super::plan::{Planner, Resources, Stand};
use super::traffic::Traffic;
use super::view::is_halted;
use super::wait::Wait;
use super::workability::starting_tracks;
use crate::layout::{Apparatus, RouteId, SectionId, WayIn};
use crate::railway::field::{Offered, Progress, Service, TrainView, Welcome};

impl Traffic<'_> {
    pub fn welcome(&self, ideal: &Planner, is_on_duty: bool) -> Option<Welcome> {
        let mut waiting = self.view.offers.iter().filter(|offer| offer.awaits_welcome);
        waiting.find_map(|offer| {
            let service = offer.train.service.as_ref()?;
            let track = match offer.way {
                Some(way) if is_on_duty && self.is_kept_for_ours(way, service) => return None,
                Some(way) => self.check_line(way, service).map(|()| None).ok()?,
                None => {
                    let tracks = starting_tracks(self.layout, ideal, &self.view.planned_closures(), service);
                    Some(tracks.into_iter().find(|track| self.check_track(*track, service).is_ok())?)
                }
            };
            Some(Welcome { train: service.id.clone(), track })
        })
    }

    /// Why a train that is not yet on the track is kept back.
    pub fn wait_of_offer(&self, name: &str) -> Option<Wait> {
        let Some(Offered { train, way, .. }) = self.view.offers.iter().find(|offer| offer.train.id == name) else {
            return Some(Wait::Turn);
        };
        let service = train.service.as_ref()?;
        if let Some(way) = way {
            return self.check_line(*way, service).err();
        }
        let tracks = starting_tracks(self.layout, &Planner::default(), &self.view.planned_closures(), service);
        tracks.first().map_or(Some(Wait::NoWay), |track| self.check_track(*track, service).err())
    }

    fn check_line(&self, way: WayIn, service: &Service) -> Result<(), Wait> {
        let layout = self.layout;
        if !layout.lines[way.line].two_way {
            return Ok(());
        }
        // Until its exit is set, a train that has been promised the line does not hold the direction.
        for duty in self.duties.iter() {
            let mut exits = duty.routes_ahead(layout).filter(|route| layout.routes[*route].line == Some(way.line));
            if exits.any(|route| !self.view.is_open(layout.routes[route].start)) {
                return Err(Wait::For(duty.train.clone()));
            }
        }
        self.check_witness(service, Stand::sent_by(layout, way))
    }

    fn check_track(&self, track: SectionId, service: &Service) -> Result<(), Wait> {
        let layout = self.layout;
        let wanted = Resources::of_sections([track]);
        for (train, place) in self.view.trains.iter().zip(self.places()) {
            let is_about_to_run_in =
                train.shunting && wanted.meets(&Resources::under(layout, &self.view.open_way_of(train)));
            if place.reserves.meets(&wanted) || is_about_to_run_in {
                return Err(Wait::For(train.id.clone()));
            }
        }
        // A frame's signal may still be clear behind the train that has just left the track.
        let concerns = |route: &RouteId| {
            let route = &layout.routes[*route];
            route.uses(track) || (layout.apparatus == Apparatus::Frame && route.approach == track)
        };
        match self.view.desk.standing_routes().find(concerns) {
            Some(route) => Err(Wait::Route(route)),
            None => self.check_witness(service, Stand::made_ready(layout, service, track)),
        }
    }

    /// A train that has no way for the moment is taken all the same, as long as it shuts in no other.
    fn check_witness(&self, service: &Service, stand: Stand) -> Result<(), Wait> {
        let newcomer = self.view.trains.len();
        let position = self.position(service, stand);
        let after = self.stranded_with(newcomer, Some(&position));
        let others: Vec<usize> = after.into_iter().filter(|train| *train != newcomer).collect();
        match others.first() {
            Some(other) if others.len() > self.stranded_with(newcomer, None).len() => {
                Err(Wait::WouldJam(self.view.trains[*other].id.clone()))
            }
            _ => Ok(()),
        }
    }

    /// On a single line, a train that has been promised it has its turn first, and so has one that was due first.
    fn is_kept_for_ours(&self, way: WayIn, offered: &Service) -> bool {
        if self.duties.is_promised(self.layout, way.line) {
            return true;
        }
        let is_earlier = |train: &TrainView| {
            let is_ready = matches!(train.progress, Progress::Ready | Progress::Coming | Progress::Going);
            let time = train.service.as_ref().map(|service| service.departure.unwrap_or(service.due()));
            is_ready && train.kmh == 0 && !is_halted(train) && time.is_some_and(|time| time < offered.due())
        };
        let mut places = self.view.trains.iter().zip(self.places());
        places.any(|(train, place)| {
            let choice = place.position.as_ref().and_then(|position| position.choices.first());
            is_earlier(train) && choice.is_some_and(|it| it.movement.lines(self.layout).any(|line| line == way.line))
        })
    }
}
