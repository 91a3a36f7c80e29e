//! Claims on track and points, and what stands in the way of a new one.

use super::{Interlocking, Outcome, all, require};
use crate::base::Time;
use crate::layout::{Counting, DwarfId, Layout, PointsId, Route, RouteId, SectionId, SignalId, Step};
use crate::railway::indications::{Reason, Sound};

/// A route that holds its sections and points.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Claim {
    pub route: RouteId,
    pub purpose: Purpose,
    /// All its points have arrived.
    pub locked: bool,
    pub stage: Stage,
    /// A movement has been seen to run into it.
    pub entered: Option<Entry>,
    /// The steps before this one are free again.
    pub released: usize,
    /// The head of the movement has reached the steps before this one.
    pub reached: usize,
    /// Its dwarfs that the signaller has thrown to stop.
    pub stopped: Vec<DwarfId>,
    /// Where the train's description is.
    pub described: Option<SectionId>,
    /// The train has gone, and the claim only waits to be released by hand.
    pub spent: bool,
    /// The start of a return movement that has been stored against it.
    pub returning: Option<DwarfId>,
    /// The shunting route up to its signal that it has taken along.
    pub lead_in: Option<RouteId>,
    /// Its signal is clear for a train that waits behind a dwarf, and falls with the way from there.
    pub led_in: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Purpose {
    Train(Waivers),
    /// One of the shunting routes that were set together from the dwarf `origin`.
    Shunt {
        origin: DwarfId,
    },
    /// Under an auxiliary signal, it holds what the shunting routes leave open.
    Cover,
}

/// The checks that emergency keys have set aside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Waivers {
    /// The line block, and the track circuits of the line.
    pub block: bool,
    /// The track circuit of the platform.
    pub berth: bool,
    /// All track circuits, but no axle counter.
    pub track: bool,
}

impl Waivers {
    pub fn any(self) -> bool {
        self != Self::default()
    }
}

/// How far a train route's signal has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Stage {
    /// It clears as soon as it may.
    Waiting,
    Clear,
    Auxiliary,
    /// It is back at stop, and only the signaller can clear it again.
    Fallen,
    /// The same, through a fault.
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Entry {
    /// Something stood before the start, so this is more than a flickering track circuit.
    pub from_approach: bool,
    pub on_clear_signal: bool,
}

/// Keeps other trains out of the section beyond a signal, while a train that is to stop there slows down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct TimeLock {
    pub route: RouteId,
    pub until: Time,
}

impl Claim {
    pub fn new(route: RouteId, purpose: Purpose) -> Self {
        Self {
            route,
            purpose,
            locked: false,
            stage: Stage::Waiting,
            entered: None,
            released: 0,
            reached: 0,
            stopped: Vec::new(),
            described: None,
            spent: false,
            returning: None,
            lead_in: None,
            led_in: false,
        }
    }

    pub fn situation(&self) -> (RouteId, impl std::hash::Hash) {
        let stage = if self.stage == Stage::Failed { Stage::Fallen } else { self.stage };
        let progress = (self.entered.map(|entry| entry.from_approach), self.released, self.reached);
        let progress = Some(progress).filter(|_| !self.spent);
        let lead_in = (self.lead_in, self.led_in);
        (self.route, (self.purpose, self.locked, stage, progress, &self.stopped, self.returning, lead_in))
    }

    pub fn is_shunt(&self) -> bool {
        matches!(self.purpose, Purpose::Shunt { .. })
    }

    pub fn waivers(&self) -> Waivers {
        if let Purpose::Train(waivers) = self.purpose { waivers } else { Waivers::default() }
    }

    /// The steps that it still holds.
    pub fn steps<'a>(&self, layout: &'a Layout) -> impl Iterator<Item = &'a Step> + use<'a> {
        let route = &layout.routes[self.route];
        let legs = if self.purpose == Purpose::Cover { &route.legs[..] } else { &[] };
        let open = move |step: &&Step| !legs.iter().any(|leg| layout.routes[*leg].uses(step.section));
        let first = if layout.rules.release_by_hand && route.is_train() { 0 } else { self.released };
        route.steps[first..].iter().filter(open)
    }

    pub fn holds(&self, layout: &Layout, section: SectionId) -> bool {
        self.steps(layout).any(|step| step.section == section)
    }
}

impl Interlocking {
    pub(super) fn route_of(&self, claim: &Claim) -> &Route {
        &self.layout.routes[claim.route]
    }

    /// The newest claim that starts at a main signal. An older one may still be releasing behind its train.
    pub(super) fn claim_from(&self, signal: SignalId) -> Option<usize> {
        self.claims.iter().rposition(|claim| self.route_of(claim).signal() == Some(signal))
    }

    /// The claim on this route that nothing has run into yet.
    pub(super) fn unused_claim(&self, route: RouteId) -> Option<&Claim> {
        self.claims.iter().find(|claim| claim.route == route && claim.entered.is_none())
    }

    pub(super) fn holder_of(&self, points: PointsId) -> Option<RouteId> {
        let holds = |claim: &&Claim| claim.steps(&self.layout).flat_map(Step::all_points).any(|(id, _)| id == points);
        self.claims.iter().find(holds).map(|claim| claim.route)
    }

    /// Checks that the route's sections and points can be had. Claims on the routes in `own` do not count.
    pub(super) fn check_claimable(&self, id: RouteId, own: &[RouteId]) -> Outcome {
        let route = &self.layout.routes[id];
        self.check_unopposed(id, own)?;
        all(route.all_points(), |(points, lie)| self.check_attainable(points, lie, route.working))
    }

    /// Checks a route against closures, time locks and the other claims.
    pub(super) fn check_unopposed(&self, id: RouteId, own: &[RouteId]) -> Outcome {
        let route = &self.layout.routes[id];
        all(&self.restrictions.barred, |barred| require(!route.uses(*barred), || Reason::SectionClosed.on(*barred)))?;
        for claim in self.claims.iter().filter(|claim| claim.entered.is_some() || !own.contains(&claim.route)) {
            for step in claim.steps(&self.layout) {
                require(!route.uses(step.section), || Reason::Conflict.on_both(claim.route, step.section))?;
                all(step.all_points(), |(points, lie)| {
                    let opposed = route.all_points().any(|need| need == (points, lie.other()));
                    require(!opposed, || Reason::Conflict.on_both(claim.route, points))
                })?;
            }
        }
        if route.is_train() { self.check_overlaps(route) } else { Ok(()) }
    }

    /// Z 9/69 §30: no train may cross the way that another would take if it slid past its signal.
    fn check_overlaps(&self, route: &Route) -> Outcome {
        let layout = &*self.layout;
        let crosses = |guarded: &Route| guarded.overlap.is_some_and(|overlap| guarded.is_crossed_at(overlap, route));
        for claim in self.claims.iter().filter(|claim| !claim.is_shunt()) {
            let other = self.route_of(claim);
            let in_ours = route.overlap.filter(|at| route.is_crossed_at(*at, other) && claim.holds(layout, *at));
            if let Some(section) = in_ours.or(other.overlap.filter(|_| crosses(other))) {
                return Err(Reason::Conflict.on_both(claim.route, section));
            }
        }
        all(&self.time_locks, |lock| {
            require(!crosses(&layout.routes[lock.route]), || Reason::TimeLock.on(layout.berth_of(lock.route)))
        })
    }

    /// Checks that a train route's track is clear, apart from the train that it is for.
    pub(super) fn check_clear(&self, id: RouteId, waivers: Waivers) -> Outcome {
        let layout = &*self.layout;
        let route = &layout.routes[id];
        let ahead = route.sections().skip(self.steps_under_train(route));
        all(ahead.filter(|section| self.occupied[*section]), |section| {
            let line = layout.sections[section].line;
            let is_counted = line.is_some_and(|line| layout.lines[line].counting == Counting::Axles);
            let waived = (waivers.track && !is_counted)
                || (waivers.block && line.is_some())
                || (waivers.berth && section == layout.berth_of(id));
            require(waived, || Reason::Occupied.on(section))
        })
    }

    /// Claims a route and starts its points.
    pub(super) fn claim(&mut self, route: RouteId, purpose: Purpose) {
        let layout = self.layout.clone();
        for (points, lie) in layout.routes[route].all_points() {
            self.drive(points, lie);
        }
        self.claims.push(Claim::new(route, purpose));
        self.call_following(route);
        self.sound(Sound::Relay);
    }

    pub(super) fn lock_claims(&mut self) {
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            if !claim.locked && self.check_detected(&self.route_of(claim).steps).is_ok() {
                self.claims[index].locked = true;
                self.sound(Sound::Relay);
            }
        }
    }

    pub(super) fn check_detected(&self, steps: &[Step]) -> Outcome {
        all(steps.iter().flat_map(Step::all_points), |(points, lie)| {
            require(self.points.detected(points) == Some(lie), || Reason::PointsLost.on(points))
        })
    }

    /// Gives up a claim by hand, with the routes that the apparatus had added to it for the same train.
    pub(super) fn cancel_claim(&mut self, index: usize) {
        let claim = self.claims.remove(index);
        if claim.entered.is_none() {
            self.cancel_following(claim.route);
            self.claims.retain(|other| other.entered.is_some() || Some(other.route) != claim.lead_in);
        }
        self.sound(Sound::Relay);
    }
}
