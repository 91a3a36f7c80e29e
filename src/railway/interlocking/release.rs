//! Releasing routes: by the movement, by the release key and in an emergency (Z 9/69 §22.6, §29, §30).
//!
//! A section is given up only when it is the first that its route still holds, and it clears while the
//! next is occupied. One flickering track circuit can therefore release nothing ahead of a train.

use std::time::Duration;

use super::claims::{Claim, Entry, Purpose, Stage, TimeLock};
use super::{Interlocking, Outcome, require};
use crate::layout::{DwarfId, Route, SectionId, SignalId, SignalKind, Step};
use crate::railway::indications::Reason;

impl Interlocking {
    /// A section has become occupied or clear.
    pub(super) fn follow_movements(&mut self, section: SectionId) {
        let layout = self.layout.clone();
        let mut index = 0;
        while let Some(claim) = self.claims.get(index) {
            let route = &layout.routes[claim.route];
            let concerned = claim.locked && !claim.spent && (route.approach == section || route.uses(section));
            if concerned && self.gives_way_to_return(claim, section) {
                self.release_rest_of_chain(index);
                index = 0;
            } else if !concerned || !self.follow(index, route, section) {
                index += 1;
            } else if layout.rules.release_by_hand && route.is_train() {
                self.claims[index].spent = true;
            } else {
                self.claims.remove(index);
            }
        }
    }

    /// Returns whether the claim has nothing left to hold.
    fn follow(&mut self, index: usize, route: &Route, changed: SectionId) -> bool {
        let rose = self.occupied[changed];
        let claim = &self.claims[index];
        let head = self.head_of(claim);
        let under_movement = route.steps[claim.released..head].iter().any(|step| step.section == changed);
        let left_approach = !rose && changed == route.approach && head > 0 && claim.released == 0;
        if (rose && under_movement) || left_approach {
            self.note_entry(index, route, left_approach);
        }
        let claim = &self.claims[index];
        let Some(entry) = claim.entered else { return false };
        if !rose && route.steps[claim.released].section == changed {
            if self.has_moved_on(route, claim.released, entry) {
                self.claims[index].released += 1;
            } else if claim.released == 0 {
                self.forget_entry(index, route);
                return false;
            } else if !claim.is_shunt() && self.has_run(changed, route.steps[claim.released - 1].section) {
                // The train has changed ends and left by another route, so it will never reach the rest.
                return true;
            }
        }
        self.advance_head(index, route);
        self.is_done(index, route, left_approach)
    }

    /// The end of the unbroken run of occupied sections at the start of what a claim still holds.
    fn head_of(&self, claim: &Claim) -> usize {
        let steps = &self.route_of(claim).steps;
        let mut head = claim.released;
        for (index, step) in steps.iter().enumerate().skip(claim.released) {
            if self.occupied[step.section] {
                head = index + 1;
            } else if self.layout.sections[step.section].circuit {
                break;
            }
        }
        head
    }

    fn note_entry(&mut self, index: usize, route: &Route, left_approach: bool) {
        let from_approach =
            left_approach || self.occupied[route.approach] || !self.layout.sections[route.approach].circuit;
        let claim = &mut self.claims[index];
        claim.entered.get_or_insert(Entry { from_approach, on_clear_signal: claim.stage == Stage::Clear });
        if claim.stage != Stage::Failed {
            claim.stage = Stage::Fallen;
        }
        if let Some(signal) = route.signal().filter(|_| claim.reached == 0) {
            (self.latches[signal].ready, self.latches[signal].turned_away) = (false, None);
            self.pick_up_number(index, signal, left_approach);
        }
    }

    /// What entered has gone again without going on.
    fn forget_entry(&mut self, index: usize, route: &Route) {
        if let Some(signal) = route.signal() {
            self.hand_back_number(index, signal);
        }
        let claim = &mut self.claims[index];
        (claim.entered, claim.reached) = (None, 0);
    }

    /// Whether the movement that has cleared a step is now in the next.
    fn has_moved_on(&self, route: &Route, step: usize, entry: Entry) -> bool {
        let layout = &*self.layout;
        let end = route.nodes.last().map(|node| layout.nodes[*node].arms(route.direction)).unwrap_or_default();
        let mut onward = route.sections().skip(step + 1).chain(end.iter().map(|arm| layout.nodes[arm.to].section));
        let next = onward.next().filter(|next| layout.sections[*next].circuit);
        next.map_or(step > 0 || entry.from_approach, |next| self.occupied[next])
    }

    fn advance_head(&mut self, index: usize, route: &Route) {
        let head = self.head_of(&self.claims[index]);
        let claim = &mut self.claims[index];
        let newly_reached = claim.reached..head;
        claim.reached = claim.reached.max(head);
        if !route.is_train() || newly_reached.is_empty() {
            return;
        }
        let (id, entry) = (claim.route, claim.entered);
        if route.overlap.is_some() && newly_reached.contains(&self.layout.berth_step(route)) {
            let until = self.now + Duration::from_secs(self.layout.rules.time_lock.into());
            self.time_locks.push(TimeLock { route: id, until });
        }
        if newly_reached.contains(&(route.steps.len() - 1)) && entry.is_some_and(|entry| entry.on_clear_signal) {
            self.ring_at_exit(route);
        }
        self.carry_number(index);
    }

    /// A route is done once the movement is wholly in its last section, unless that has points.
    fn is_done(&self, index: usize, route: &Route, left_approach: bool) -> bool {
        let (layout, claim) = (&*self.layout, &self.claims[index]);
        let rest = &route.steps[claim.released..];
        // Out on the line the block takes over.
        let is_plain_line = |step: &Step| {
            layout.sections[step.section].line.is_some() && step.points.iter().all(|(id, _)| layout.points[*id].by_hand)
        };
        let in_last = matches!(rest, [last] if last.points.is_empty()) || rest.iter().all(is_plain_line);
        let lane_is_free = claim.purpose == Purpose::Cover && claim.steps(layout).next().is_none();
        let wholly_in = claim.released > 0 || left_approach;
        rest.is_empty() || (wholly_in && (in_last || (lane_is_free && claim.reached == route.steps.len())))
    }

    /// The release key with a main signal's key.
    pub(super) fn release_at_signal(&mut self, signal: SignalId) -> Outcome {
        if self.cancel_stored_from(signal) || std::mem::take(&mut self.latches[signal].stopped) {
            self.cancel_call(signal, true);
            return Ok(());
        }
        let index = self.claim_from(signal).ok_or_else(|| Reason::NothingSet.on(signal))?;
        let claim = &self.claims[index];
        let is_train_route = claim.locked && claim.purpose != Purpose::Cover && !claim.spent;
        require(!is_train_route, || Reason::NeedsEmergencyRelease.on(claim.route))?;
        self.cancel_call(signal, false);
        self.cancel_claim(index);
        Ok(())
    }

    /// The release key with a dwarf's key: a shunting route, or what a train has left of its route.
    pub(super) fn release_at_dwarf(&mut self, dwarf: DwarfId) -> Outcome {
        if self.cancel_return(dwarf) {
            return Ok(());
        }
        let Err(nothing_set) = self.release_shunting_routes(dwarf) else { return Ok(()) };
        let layout = self.layout.clone();
        let beside = layout.nodes[layout.dwarfs[dwarf].node].section;
        let index = self.claims.iter().position(|claim| {
            let steps = &layout.routes[claim.route].steps;
            let last_dwarf = steps.iter().take(claim.released + 1).rev().find_map(|step| step.dwarf);
            let touches = claim.steps(&layout).any(|step| step.dwarf == Some(dwarf) || step.section == beside);
            !claim.is_shunt() && (touches || last_dwarf == Some(dwarf))
        });
        let index = index.ok_or(nothing_set)?;
        let claim = &self.claims[index];
        require(self.is_past_innermost_points(claim), || Reason::NeedsEmergencyRelease.on(claim.route))?;
        self.cancel_claim(index);
        Ok(())
    }

    /// §29: the head of the train has run over the last points before its track. Where the route goes on over points
    /// beyond a platform, it will do that the train has come to the platform.
    pub(super) fn is_past_innermost_points(&self, claim: &Claim) -> bool {
        let route = self.route_of(claim);
        let before_berth = &route.steps[..self.layout.berth_step(route)];
        let is_at_platform =
            route.steps[..claim.reached].iter().any(|step| self.layout.sections[step.section].platform);
        is_at_platform || claim.reached > before_berth.iter().rposition(|step| !step.points.is_empty()).unwrap_or(0)
    }

    pub(super) fn release_in_emergency(&mut self, signal: SignalId) -> Outcome {
        self.check_not_through_working()?;
        let was_stopped =
            self.layout.signals[signal].kind == SignalKind::Main && std::mem::take(&mut self.latches[signal].stopped);
        let claim = self.claim_from(signal);
        let was_stored = claim.is_none() && self.cancel_stored_from(signal);
        self.cancel_call(signal, was_stored);
        match claim {
            Some(index) => self.cancel_claim(index),
            None => require(was_stored || was_stopped, || Reason::NothingSet.on(signal))?,
        }
        Ok(())
    }
}
