//! What a train does to a set route, and how the route is freed again (DV 899 §21; DV 665b §15, §17).
//!
//! A frame does not follow a train from section to section. Each route names up to two *contacts*, which are the first
//! axle on a section or the last axle off it. One puts the signal back, and the other releases the whole route.

use super::{FrameLogic, RouteSetting};
use crate::layout::{AxleEvent, KeyId, Route, RouteId, SectionId};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::core::{Core, SignalStage};
use crate::railway::interlocking::{Outcome, require};

/// Whether a route is locked until a train or a key releases it. Other routes are free once their lever is back.
pub fn awaits_release(core: &Core, route: RouteId) -> bool {
    core.is_claimed(route) && core.layout.frame.route_rules[route].released_at.is_some()
}

impl FrameLogic {
    /// What an axle does to the set routes as it runs on to a section, or leaves it.
    pub(super) fn work_route_contacts(&mut self, core: &mut Core, changed: SectionId) {
        let mut released = Vec::new();
        for setting in &mut self.settings {
            let has_worked_release = follow_axle(core, setting, changed);
            if has_worked_release && !core.layout.frame.route_rules[setting.route].needs_release_key {
                released.push(setting.route);
            }
        }
        for route in released {
            self.release_route(core, route);
        }
    }

    /// Betriebsauflösung: releases the routes whose trains have worked their contacts.
    pub(super) fn release_used_routes(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        let used: Vec<RouteSetting> = self.locked_settings(core).filter(|setting| setting.has_passed_contact).collect();
        require(!used.is_empty(), || Reason::NothingToRelease.on(key))?;
        for setting in used {
            self.release_route(core, setting.route);
        }
        Ok(())
    }

    /// Notauflösung: releases the routes whose switches have been put back. Each goes on record.
    pub(super) fn release_unused_routes(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        let put_back: Vec<RouteSetting> =
            self.locked_settings(core).filter(|setting| !core.is_turned(setting.lever)).collect();
        require(!put_back.is_empty(), || Reason::NothingToRelease.on(key))?;
        for setting in put_back {
            self.release_route(core, setting.route);
            core.print(key, Some(setting.lever));
        }
        Ok(())
    }

    /// The settings that await their release.
    pub(super) fn locked_settings(&self, core: &Core) -> impl Iterator<Item = RouteSetting> {
        self.settings.iter().copied().filter(|setting| awaits_release(core, setting.route))
    }

    /// Ends the claim on a route. Its setting lasts, and keeps the points locked, until the lever is back.
    fn release_route(&mut self, core: &mut Core, route: RouteId) {
        core.claims.retain(|claim| claim.route != route);
        self.releases.remove(&route);
        self.settings.retain(|setting| setting.route != route || core.is_turned(setting.lever));
        core.sound(Sound::Relay);
    }
}

/// Applies one axle to one setting. Returns whether it has worked the contact that releases the route.
fn follow_axle(core: &mut Core, setting: &mut RouteSetting, changed: SectionId) -> bool {
    let Some(index) = core.claim_on(setting.route) else { return false };
    let contact = if core.occupied[changed] { AxleEvent::First(changed) } else { AxleEvent::Last(changed) };
    let rules = &core.layout.frame.route_rules[setting.route];
    let works_release = rules.released_at == Some(contact);
    let puts_signal_back = rules.signal_falls_at == Some(contact);

    let train_enters = is_head_of_train(core, &core.layout.routes[setting.route], changed);
    // The release contact, worked by something that was never seen to enter, uses the route up all the same.
    let is_out_of_turn = works_release && !train_enters && !setting.is_used;

    let claim = &mut core.claims[index];
    if train_enters || is_out_of_turn {
        claim.enter(true);
        setting.is_used = true;
    }
    if (puts_signal_back || is_out_of_turn) && claim.stage == SignalStage::Clear {
        claim.stage = SignalStage::Fallen;
    }
    if works_release {
        setting.has_passed_contact = true;
    }
    works_release
}

/// Whether a section has been reached by a train that stretches back to the route's signal.
/// What shows up while the track before the signal is clear is an obstacle, and not the train.
fn is_head_of_train(core: &Core, route: &Route, section: SectionId) -> bool {
    let has_become_occupied = core.occupied[section] && core.layout.sections[section].has_circuit;
    let mut sections_before = route.sections().take_while(|other| *other != section);
    has_become_occupied
        && route.uses(section)
        && core.may_be_occupied(route.approach)
        && sections_before.all(|before| core.may_be_occupied(before))
}
