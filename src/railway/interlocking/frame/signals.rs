//! Cranks, and when a frame's signals clear and fall (DV 899 §17, §20, §30, §31; DV 665b §19, §20, §23).
//!
//! A *crank* pulls a semaphore's wire. It is held by an electric *crank lock*, whose key frees it only while the points
//! are detected and the track is clear. An *inner* signal stands between a track and an *outer* signal.

use std::sync::Arc;

use super::{FrameLogic, RouteSetting};
use crate::layout::{ControlKind, InnerSignal, KeyId, Route, RouteId, SignalId};
use crate::railway::indications::{Aspect, Reason, Refusal};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, SignalStage, WaivedChecks};
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::{ClearSignal, SignalDefect};

/// A route that a crank may clear.
struct Clearable {
    route: RouteId,
    /// The checks that the crank's override has set aside.
    waivers: WaivedChecks,
}

/// The conditions of a signal.
impl FrameLogic {
    /// Checks every condition of a proceed aspect.
    pub(super) fn check_clearable(&self, core: &Core, id: RouteId, waivers: WaivedChecks) -> Outcome {
        let route = &core.layout.routes[id];
        core.check_detected(&route.steps)?;
        self.check_line_for(core, route, waivers)?;
        if !waivers.track {
            // Only the block knows of trains on the line, and no key but its own sets it aside.
            for section in route.sections().filter(|section| core.layout.sections[*section].line.is_none()) {
                core.check_vacant(section)?;
            }
        }
        check_lamps(core, route)
    }

    /// Whether a route's signal has fallen before its train, and has all its conditions again.
    pub fn can_clear_again(&self, core: &Core, route: RouteId) -> bool {
        let mut fallen = core.claims.iter().filter(|claim| claim.route == route && claim.stage.has_fallen());
        fallen.any(|claim| !claim.is_entered() && self.check_clearable(core, route, claim.waivers()).is_ok())
    }

    /// Moves each signal to the stage that its control and its conditions allow.
    pub(super) fn step_signals(&mut self, core: &mut Core) {
        // Outer signals go first, since inner ones depend on them.
        for index in 0..self.settings.len() {
            if !is_inner(core, &self.settings[index]) {
                self.step_signal(core, index);
            }
        }
        for index in 0..self.settings.len() {
            if is_inner(core, &self.settings[index]) {
                self.step_signal(core, index);
            }
        }
    }

    fn step_signal(&mut self, core: &mut Core, setting_index: usize) {
        let setting = self.settings[setting_index];
        let Some(claim_index) = core.claim_on(setting.route) else { return };
        let stage = self.next_stage(core, &setting, &core.claims[claim_index]);
        core.claims[claim_index].stage = stage;

        if stage == SignalStage::Clear && !setting.has_cleared {
            self.settings[setting_index].has_cleared = true;
            self.mark_track_of(core, setting.route);
        }
    }

    /// A signal that has fallen clears again only after its control has been back.
    fn next_stage(&self, core: &Core, setting: &RouteSetting, claim: &Claim) -> SignalStage {
        if !core.is_turned(signal_control(core, setting)) {
            return SignalStage::Waiting;
        }
        let frame = &core.layout.frame;
        // An arm without an electric coupling stays where its wire holds it.
        let is_held_by_wire = frame.is_mechanical && frame.route_rules[claim.route].signal_falls_at.is_none();
        match claim.stage {
            SignalStage::Waiting if setting.is_used => SignalStage::Fallen,
            SignalStage::Clear if is_held_by_wire => SignalStage::Clear,
            SignalStage::Waiting | SignalStage::Clear => {
                if self.check_may_stay_clear(core, setting, claim).is_err() {
                    SignalStage::Failed
                } else if waits_for_outer_signal(core, setting) {
                    SignalStage::Waiting
                } else {
                    SignalStage::Clear
                }
            }
            unchanged => unchanged,
        }
    }

    /// Once its own train is in the route, a signal depends only on its points and its lamps, and on no train coming
    /// against it.
    fn check_may_stay_clear(&self, core: &Core, setting: &RouteSetting, claim: &Claim) -> Outcome {
        if !setting.is_used {
            return self.check_clearable(core, claim.route, claim.waivers());
        }
        let route = core.route_of(claim);
        core.check_detected(&route.steps)?;
        if let Some(line) = route.exit_line {
            require(!core.is_train_coming(line), || Reason::NoDirection.on(line))?;
        }
        check_lamps(core, route)
    }
}

/// DV 899 §30, §32: a semaphore depends on no lamp, and its distant only follows it. A light signal needs its lamps,
/// apart from the red one, which has a reserve.
fn check_lamps(core: &Core, route: &Route) -> Outcome {
    if core.layout.frame.is_mechanical {
        return Ok(());
    }
    core.check_power()?;
    let Some(signal) = route.start_signal() else { return Ok(()) };
    require(matches!(core.signal_defects[signal], None | Some(SignalDefect::RedLamp)), || {
        Reason::SignalFault.on(signal)
    })
}

fn is_inner(core: &Core, setting: &RouteSetting) -> bool {
    core.layout.frame.route_rules[setting.route].inner.is_some()
}

/// An inner exit signal clears only together with the outer one.
/// An outer signal stays clear while its train passes, but does not count for the next train.
fn waits_for_outer_signal(core: &Core, setting: &RouteSetting) -> bool {
    if core.layout.frame.route_rules[setting.route].inner != Some(InnerSignal::Exit) || setting.is_used {
        return false;
    }
    let outer_signal = core.layout.routes[setting.route].end_signal();
    let mut outer_claims = core.claims.iter().filter(|claim| core.route_of(claim).start_signal() == outer_signal);
    !outer_claims.any(|claim| claim.stage == SignalStage::Clear && !claim.is_entered())
}

/// The control that clears the signal of a set route: its crank, or else its route switch.
fn signal_control(core: &Core, setting: &RouteSetting) -> KeyId {
    core.layout.chain_to_crank(setting.lever).pop().unwrap_or(setting.lever)
}

/// Cranks.
impl FrameLogic {
    /// The route that the signal of a crank or crank lock would clear for, if it may.
    fn clearable_route(&self, core: &Core, key: KeyId) -> Result<Clearable, Refusal> {
        let layout = &*core.layout;
        let Some(signal) = layout.target_of::<SignalId>(key) else { return Err(Reason::NotApplicable.on(key)) };
        let Some(setting) =
            self.settings.iter().find(|setting| layout.routes[setting.route].start_signal() == Some(signal))
        else {
            return Err(Reason::NothingSet.on(signal));
        };
        require(!setting.is_used, || Reason::RouteUsed.on(setting.route))?;

        let waivers =
            WaivedChecks { track: self.is_overridden(core, signal_control(core, setting)), ..WaivedChecks::NONE };
        self.check_clearable(core, setting.route, waivers)?;
        Ok(Clearable { route: setting.route, waivers })
    }

    /// The key of a crank lock is pressed. It frees the cranks of its signal for one use.
    pub(super) fn free_cranks(&mut self, core: &Core, crank_lock: KeyId) -> Outcome {
        self.clearable_route(core, crank_lock)?;
        self.armed.insert(crank_lock);
        Ok(())
    }

    pub(super) fn are_cranks_free(&self, core: &Core, crank_lock: KeyId) -> bool {
        self.armed.contains(&crank_lock) && self.clearable_route(core, crank_lock).is_ok()
    }

    pub(super) fn wind_crank(&mut self, core: &mut Core, crank: KeyId) -> Outcome {
        let Clearable { route, waivers } = self.clearable_route(core, crank)?;
        if let Some(signal) = core.layout.routes[route].start_signal()
            && let Some(crank_lock) = core.layout.control_for(ControlKind::CrankLock, signal)
        {
            require(self.armed.contains(&crank_lock), || Reason::PressFirst.on(crank_lock))?;
            self.armed.remove(&crank_lock);
        }
        if let Some(index) = core.claim_on(route) {
            core.claims[index].purpose = ClaimPurpose::Train(waivers);
        }
        Ok(())
    }
}

/// Aspects.
impl FrameLogic {
    /// Amends what the core has lit, for semaphores and for the distants on the masts of entry signals.
    pub(super) fn amend_main_signals(&self, core: &mut Core) {
        let layout = Arc::clone(&core.layout);
        let clear_claims = core.claims.iter().filter(|claim| claim.stage == SignalStage::Clear);
        let clear_routes: Vec<&Route> = clear_claims.map(|claim| &layout.routes[claim.route]).collect();
        core.controls.frame.clear_signals = clear_routes
            .iter()
            .filter_map(|route| Some(ClearSignal { signal: route.start_signal()?, track: route.approach }))
            .collect();

        for signal in layout.signals.indices() {
            // An arm is seen without any lamp.
            if layout.frame.is_mechanical && core.controls.signals[signal].aspect == Aspect::Dark {
                core.controls.signals[signal].aspect = Aspect::Stop;
            }
            if core.controls.signals[signal].distant.is_some() {
                core.controls.signals[signal].distant = Some(distant_aspect(core, signal, &clear_routes));
            }
        }
    }
}

/// The distant on a signal's mast announces the signal that is clear from the track which its own route leads into.
/// Where the distant has a lever of its own, that must be pulled too.
fn distant_aspect(core: &Core, signal: SignalId, clear_routes: &[&Route]) -> Aspect {
    if core.controls.signals[signal].aspect == Aspect::Dark {
        return Aspect::Dark;
    }
    let is_pulled = core.layout.control_for(ControlKind::Through, signal).is_none_or(|lever| core.is_turned(lever));
    match next_clear_signal(core, signal, clear_routes) {
        Some(next) if is_pulled => core.controls.signals[next].aspect.announced_for(&core.layout, next),
        _ => Aspect::Stop,
    }
}

fn next_clear_signal(core: &Core, signal: SignalId, clear_routes: &[&Route]) -> Option<SignalId> {
    let own_route = clear_routes.iter().find(|route| route.start_signal() == Some(signal))?;
    let track = own_route.sections().last()?;
    let direction = core.layout.signals[signal].facing;
    let next_route = clear_routes.iter().find(|route| route.approach == track && route.direction == direction)?;
    next_route.start_signal()
}
