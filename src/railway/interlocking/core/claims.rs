//! Claims: the routes that are set, and the track and points that they hold.
//!
//! A route is a row of *steps*, each one section of track with its points. A claim counts how many of them the
//! movement has reached, and how many have been released behind it. Whether points are locked is never stored. It is
//! worked out from the claims each time, so no lock can be forgotten.

use std::hash::Hash;

use serde::{Deserialize, Serialize};

use super::Core;
use crate::base::is_default;
use crate::layout::{DwarfId, Layout, PointsId, Route, RouteId, RouteStep, SectionId, SignalId};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::{Outcome, require};

/// A route that holds its sections and points.
#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub route: RouteId,
    pub purpose: ClaimPurpose,
    /// All the route's points have arrived.
    pub is_locked: bool,
    pub stage: SignalStage,
    /// How a movement ran into the route; none until one has.
    pub entrance: Option<Entrance>,

    // The remaining fields are used only at a desk.
    /// How many steps, from the start, are free again.
    pub released_steps: usize,
    /// How many steps, from the start, the head of the movement has reached.
    pub reached_steps: usize,
    /// The route's dwarfs that the signaller or a fault has thrown to stop.
    pub stopped_dwarfs: Vec<DwarfId>,
    /// The section that holds the description of the train in this route.
    pub description_in: Option<SectionId>,
    /// The train has gone, and the claim only waits to be released by hand.
    pub is_spent: bool,
    /// The start of a return movement that has been stored against this route.
    pub return_from: Option<DwarfId>,
    /// The shunting route up to the signal that was set together with this route.
    pub lead_in: Option<RouteId>,
    /// The signal is clear for a train that waits behind a dwarf, and falls with the way from there.
    pub is_led_in: bool,
    /// Points that an earlier release had locked for this route, which was set when its recording was taken over.
    pub inherited_locks: Vec<PointsId>,
}

/// What a claim is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ClaimPurpose {
    /// A train route, with the checks that were set aside for it.
    Train(WaivedChecks),
    /// One of the shunting routes that were set together from the dwarf `origin`.
    Shunting { origin: DwarfId },
    /// The way of a train under an auxiliary signal. It holds only what the shunting routes along it leave open.
    Auxiliary,
}

/// The checks that emergency keys have set aside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct WaivedChecks {
    /// The line block, and the track circuits of the line.
    #[serde(skip_serializing_if = "is_default")]
    pub block: bool,
    /// The track circuit of the *berth*, which is the track where the train will stand.
    #[serde(skip_serializing_if = "is_default")]
    pub berth: bool,
    /// All track circuits, but no axle counter.
    #[serde(skip_serializing_if = "is_default")]
    pub track: bool,
}

impl WaivedChecks {
    pub const NONE: Self = Self { block: false, berth: false, track: false };

    pub fn any(self) -> bool {
        self != Self::NONE
    }
}

/// How far the signal of a train route has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum SignalStage {
    /// The signal is at stop, and clears as soon as it may.
    #[default]
    Waiting,
    Clear,
    /// The signal is at stop with its auxiliary signal lit.
    Auxiliary,
    /// The signal is back at stop, and only the signaller can clear it again.
    Fallen,
    /// The signal has fallen through a fault, and its lamp on the desk flashes.
    Failed,
}

impl SignalStage {
    /// Whether the signal has gone back to stop, for whatever reason.
    pub fn has_fallen(self) -> bool {
        matches!(self, Self::Fallen | Self::Failed)
    }
}

/// How a movement ran into a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Entrance {
    /// Something stood before the start, so this is more than a flickering track circuit.
    pub from_approach: bool,
    pub on_clear_signal: bool,
}

impl Claim {
    pub fn new(route: RouteId, purpose: ClaimPurpose) -> Self {
        Self {
            route,
            purpose,
            is_locked: false,
            stage: SignalStage::Waiting,
            entrance: None,
            released_steps: 0,
            reached_steps: 0,
            stopped_dwarfs: Vec::new(),
            description_in: None,
            is_spent: false,
            return_from: None,
            lead_in: None,
            is_led_in: false,
            inherited_locks: Vec::new(),
        }
    }

    pub fn is_shunting(&self) -> bool {
        matches!(self.purpose, ClaimPurpose::Shunting { .. })
    }

    /// Whether a movement has been seen to run into the route.
    pub fn is_entered(&self) -> bool {
        self.entrance.is_some()
    }

    pub fn was_entered_on_clear_signal(&self) -> bool {
        self.entrance.is_some_and(|entrance| entrance.on_clear_signal)
    }

    /// Notes that a movement has run into the route, unless one had before.
    pub fn enter(&mut self, from_approach: bool) {
        if self.entrance.is_none() {
            self.entrance = Some(Entrance { from_approach, on_clear_signal: self.stage == SignalStage::Clear });
        }
    }

    pub fn waivers(&self) -> WaivedChecks {
        match self.purpose {
            ClaimPurpose::Train(waivers) => waivers,
            ClaimPurpose::Shunting { .. } | ClaimPurpose::Auxiliary => WaivedChecks::NONE,
        }
    }

    /// The steps that the claim still keeps other routes out of.
    pub fn held_steps<'a>(&self, layout: &'a Layout) -> impl Iterator<Item = &'a RouteStep> + use<'a> {
        let route = &layout.routes[self.route];
        let is_released_as_a_whole = layout.rules.release_by_hand && route.is_train_route();
        let first_held = if is_released_as_a_whole { 0 } else { self.released_steps };

        let legs = self.supporting_legs(layout);
        route.steps[first_held..].iter().filter(move |step| !any_route_uses(layout, legs, step.section))
    }

    /// The shunting routes that hold the way in place of this claim. Only that of an auxiliary signal has any.
    pub fn supporting_legs<'a>(&self, layout: &'a Layout) -> &'a [RouteId] {
        if self.purpose == ClaimPurpose::Auxiliary { &layout.routes[self.route].legs } else { &[] }
    }

    pub fn holds(&self, layout: &Layout, section: SectionId) -> bool {
        self.held_steps(layout).any(|step| step.section == section)
    }

    fn holds_points(&self, layout: &Layout, points: PointsId) -> bool {
        self.held_steps(layout).flat_map(RouteStep::locked_points).any(|(held, _)| held == points)
            || self.inherited_locks.contains(&points)
    }

    /// The claim's share of the interlocking's situation.
    fn situation(&self) -> impl Hash {
        // A failed signal differs from a fallen one only in its alarm.
        let stage = if self.stage.has_fallen() { SignalStage::Fallen } else { self.stage };
        let from_approach = self.entrance.map(|entrance| entrance.from_approach);
        let progress =
            if self.is_spent { None } else { Some((from_approach, self.released_steps, self.reached_steps)) };
        let signals = (stage, &self.stopped_dwarfs, self.is_led_in);
        (self.purpose, self.is_locked, progress, signals, self.return_from, self.lead_in)
    }
}

fn any_route_uses(layout: &Layout, routes: &[RouteId], section: SectionId) -> bool {
    routes.iter().any(|route| layout.routes[*route].uses(section))
}

impl Core {
    pub fn route_of(&self, claim: &Claim) -> &Route {
        &self.layout.routes[claim.route]
    }

    /// The steps of a claim's route that no movement has released yet.
    pub fn unreleased_steps(&self, claim: &Claim) -> &[RouteStep] {
        &self.route_of(claim).steps[claim.released_steps..]
    }

    /// The index of the oldest claim on a route.
    pub fn claim_on(&self, route: RouteId) -> Option<usize> {
        self.claims.iter().position(|claim| claim.route == route)
    }

    /// The index of the newest claim on a route. An older one may still be releasing behind its train.
    pub fn newest_claim_on(&self, route: RouteId) -> Option<usize> {
        self.claims.iter().rposition(|claim| claim.route == route)
    }

    /// The index of the newest claim that starts at a main signal.
    pub fn claim_from(&self, signal: SignalId) -> Option<usize> {
        self.claims.iter().rposition(|claim| self.route_of(claim).start_signal() == Some(signal))
    }

    pub fn is_claimed(&self, route: RouteId) -> bool {
        self.claim_on(route).is_some()
    }

    /// The claim on a route that nothing has run into yet.
    pub fn unused_claim(&self, route: RouteId) -> Option<&Claim> {
        self.claims.iter().find(|claim| claim.route == route && !claim.is_entered())
    }

    /// Gives up the claims on the routes that are `unwanted`, apart from those that a movement has run into.
    pub fn drop_unused_claims(&mut self, unwanted: impl Fn(RouteId) -> bool) {
        self.claims.retain(|claim| claim.is_entered() || !unwanted(claim.route));
    }

    /// The route whose claim holds these points, on its path or on its flank.
    pub fn holder_of(&self, points: PointsId) -> Option<RouteId> {
        let holder = self.claims.iter().find(|claim| claim.holds_points(&self.layout, points))?;
        Some(holder.route)
    }

    /// Checks that no claim holds these points.
    pub fn check_not_held(&self, points: PointsId) -> Outcome {
        match self.holder_of(points) {
            Some(route) => Err(Reason::PointsLocked.on_both(points, route)),
            None => Ok(()),
        }
    }

    /// Locks each claim whose points have all arrived.
    pub fn lock_claims(&mut self) {
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            if !claim.is_locked && self.check_detected(&self.route_of(claim).steps).is_ok() {
                self.claims[index].is_locked = true;
                self.sound(Sound::Relay);
            }
        }
    }

    /// Checks that a route runs over no section that the scenario has closed.
    pub fn check_not_barred(&self, route: &Route) -> Outcome {
        for &section in &self.restrictions.barred {
            require(!route.uses(section), || Reason::SectionClosed.on(section))?;
        }
        Ok(())
    }

    /// Checks that the track circuit of a section shows no vehicle.
    pub fn check_vacant(&self, section: SectionId) -> Outcome {
        require(!self.occupied[section], || Reason::Occupied.on(section))
    }

    /// Whether a vehicle may be in a section: its track circuit shows one, or it has no circuit.
    pub fn may_be_occupied(&self, section: SectionId) -> bool {
        self.occupied[section] || !self.layout.sections[section].has_circuit
    }

    /// The claims by route, since the order in which they were made changes nothing.
    pub(super) fn situation_of_claims(&self) -> impl Hash {
        let mut by_route: Vec<_> = self.claims.iter().map(|claim| (claim.route, claim.situation())).collect();
        by_route.sort_by_key(|(route, _)| *route);
        by_route
    }
}
