//! Setting the core to what the lamps of a recording show.

use super::Core;
use super::claims::{Claim, ClaimPurpose, SignalStage, WaivedChecks};
use super::supply::Brightness;
use crate::base::listed;
use crate::layout::{ControlKind, GroupFunction, KeyId, KeyRole, PointsId, RouteId, RouteStart};
use crate::railway::indications::{Aspect, Detection, DwarfAspect, Indications, RouteState};

impl Core {
    /// `earlier` is this core after the moment before.
    pub fn conform_to(&mut self, shown: &Indications, earlier: &Self) {
        self.conform_keys(shown);
        self.conform_points(shown);
        self.conform_claims(shown, &earlier.claims);
        self.conform_signals(shown, earlier);
        self.conform_instruments(shown);
        for (block, line) in self.blocks.iter_mut().zip(&shown.lines) {
            block.turn_to(line.flow);
            block.is_held &= line.held;
        }
        for (id, section) in self.layout.sections.iter_enumerated() {
            if section.number_field_key.is_some() {
                self.describer.descriptions[id].number = shown.sections[id].number;
            }
        }
    }

    fn conform_keys(&mut self, shown: &Indications) {
        for (id, key) in shown.keys.iter_enumerated() {
            if key.turned != self.is_turned(id) {
                self.keyboard.turn_key(id);
                self.follow_key_lock(id);
            }
            match (key.down, self.is_down(id)) {
                (true, false) => self.keyboard.press(id, self.now),
                (false, true) => self.keyboard.lift(id),
                _ => {}
            }
            self.keyboard.keys[id].sealed = key.sealed;
            self.keyboard.set_cap(id, key.capped);
        }
    }

    /// The key of hand points is out exactly while its lock is turned.
    fn follow_key_lock(&mut self, lock: KeyId) {
        let key = &self.layout.keys[lock];
        if !matches!(key.role, KeyRole::Group(GroupFunction::KeyLock) | KeyRole::Frame(ControlKind::KeyLock, _)) {
            return;
        }
        for points in key.targets_of_kind::<PointsId>() {
            self.controls.keys_out.retain(|out| *out != points);
            if self.keyboard.is_turned(lock) {
                self.controls.keys_out.push(points);
            }
        }
    }

    fn conform_points(&mut self, shown: &Indications) {
        for (id, points) in shown.points.iter_enumerated() {
            if !self.layout.points[id].by_hand {
                self.drive(id, points.lie);
            }
            self.points.note_detection(id, (points.detection == Detection::Home).then_some(points.lie));
        }
    }

    /// Keeps a claim for each route that is listed as set, and no other but those of auxiliary signals.
    fn conform_claims(&mut self, shown: &Indications, earlier: &[Claim]) {
        let mut present = std::mem::take(&mut self.claims);
        // A route may be listed twice. Its older claim is the first to end, so they are matched from the newest.
        for listed in shown.routes.iter().rev().filter(|listed| listed.state != RouteState::Stored) {
            let is_meant = |claim: &Claim| claim.route == listed.route && claim.purpose != ClaimPurpose::Auxiliary;
            let mut claim = match present.iter().rposition(is_meant) {
                Some(index) => present.remove(index),
                None if self.claims.iter().any(is_meant) => self.new_claim(listed.route),
                None => earlier
                    .iter()
                    .rfind(|claim| is_meant(claim))
                    .cloned()
                    .unwrap_or_else(|| self.new_claim(listed.route)),
            };
            claim.is_locked = listed.state == RouteState::Locked;
            self.release_as_shown(&mut claim, shown);
            self.claims.insert(0, claim);
        }
        self.claims.extend(present.into_iter().filter(|claim| claim.purpose == ClaimPurpose::Auxiliary));
    }

    fn new_claim(&self, route: RouteId) -> Claim {
        let purpose = match self.layout.routes[route].start {
            RouteStart::Signal(_) => ClaimPurpose::Train(WaivedChecks::NONE),
            RouteStart::Dwarf(origin) => ClaimPurpose::Shunting { origin },
        };
        Claim::new(route, purpose)
    }

    /// Gives up the sections that are no longer lit, and opens the dwarfs that are shown open.
    fn release_as_shown(&self, claim: &mut Claim, shown: &Indications) {
        claim.stopped_dwarfs.retain(|dwarf| shown.dwarfs[*dwarf].aspect == DwarfAspect::Stop);
        while claim.is_locked
            && let [first, _, ..] = self.unreleased_steps(claim)
            && !shown.sections[first.section].locked
        {
            claim.enter(true);
            claim.released_steps += 1;
            claim.reached_steps = claim.reached_steps.max(claim.released_steps);
        }
    }

    /// Keeps the points locked that are shown so, although no route needs them today. They go with the newest route.
    pub fn inherit_locks(&mut self, shown: &Indications, earlier: &Self) {
        for claim in &mut self.claims {
            claim.inherited_locks.retain(|points| shown.points[*points].locked);
        }
        let has_just_locked =
            |claim: &Claim| !earlier.claims.iter().any(|old| old.route == claim.route && old.is_locked);
        let locked = self.claims.iter().enumerate().filter(|(_, claim)| claim.is_locked);
        let Some((heir, _)) = locked.max_by_key(|(_, claim)| has_just_locked(claim)) else { return };
        for points in listed(&shown.points, |points| points.locked) {
            if self.holder_of(points).is_none() {
                self.claims[heir].inherited_locks.push(points);
            }
        }
    }

    fn conform_signals(&mut self, shown: &Indications, earlier: &Self) {
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            let Some(signal) = self.route_of(claim).start_signal() else { continue };
            let aspect =
                if self.claim_from(signal) == Some(index) { shown.signals[signal].aspect } else { Aspect::Stop };
            let earlier_stage = earlier.newest_claim_on(claim.route).map(|index| earlier.claims[index].stage);
            let was_open = matches!(earlier_stage, Some(SignalStage::Clear | SignalStage::Auxiliary));
            self.claims[index].stage = match claim.stage {
                _ if aspect.is_clear() => SignalStage::Clear,
                _ if aspect == Aspect::Auxiliary => SignalStage::Auxiliary,
                _ if !claim.is_locked => SignalStage::Waiting,
                SignalStage::Clear | SignalStage::Auxiliary if was_open || claim.is_entered() => SignalStage::Fallen,
                SignalStage::Clear | SignalStage::Auxiliary => SignalStage::Waiting,
                SignalStage::Failed if !shown.signals[signal].disturbed => SignalStage::Fallen,
                unchanged => unchanged,
            };
        }
        for (latches, signal) in self.latches.iter_mut().zip(&shown.signals) {
            latches.automatic = signal.automatic;
            latches.ready = signal.ready;
            latches.departure &= signal.departure;
        }
    }

    fn conform_instruments(&mut self, shown: &Indications) {
        self.strip.clone_from(&shown.printer);
        self.describer.control_field = shown.desk.control;
        self.supply.lamp_brightness = Brightness::at(shown.desk.lamp_brightness);
        self.supply.number_brightness = Brightness::at(shown.desk.number_brightness);
        if !shown.desk.alarm_bell && !shown.desk.points_bell {
            self.alarms.silence();
        }
    }

    pub fn stop_signals_not_shown_clear(&mut self, shown: &Indications) {
        for claim in self.claims.iter_mut().filter(|claim| claim.stage == SignalStage::Clear) {
            let signal = self.layout.routes[claim.route].start_signal();
            if signal.is_some_and(|signal| !shown.signals[signal].aspect.is_clear()) {
                claim.stage = SignalStage::Fallen;
            }
        }
    }
}
