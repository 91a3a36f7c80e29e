//! Setting what a frame remembers to what the levers and lamps of a recording show.

use super::block::BlockField;
use super::levers::{Levers, nearest_route};
use super::{FrameLogic, RouteSetting};
use crate::layout::{ControlKind, FrameNotice, KeyId, Notice, RouteId, SectionId};
use crate::railway::indications::{Indications, Lamp};
use crate::railway::interlocking::core::{Core, SignalStage};

impl FrameLogic {
    /// The core must have been set already.
    pub fn conform_to(&mut self, core: &Core, shown: &Indications) {
        self.conform_settings(core);
        self.freed_keys.extend(&core.controls.keys_out);
        for (window, lamp) in core.layout.windows.iter().zip(&shown.windows) {
            let is_lit = *lamp == Lamp::Steady;
            match window.shows {
                Notice::Frame(FrameNotice::Control) => {
                    if let Some(control) = window.targets_of_kind().next() {
                        self.conform_control(core, control, is_lit);
                    }
                }
                Notice::Frame(FrameNotice::TrackMarked) => {
                    self.marked_tracks.retain(|track| !window.targets.contains(&(*track).into()));
                    self.marked_tracks.extend(window.targets_of_kind::<SectionId>().filter(|_| is_lit));
                }
                Notice::Frame(FrameNotice::FieldFree) if is_lit => {
                    self.block_fields.extend(window.targets_of_kind().map(|line| (line, BlockField::Arrived)));
                }
                _ => {}
            }
        }
        self.consents.retain(|switch, _| core.is_turned(*switch));
        for switch in core.layout.frame.controls_of_kind(ControlKind::Consent).filter(|switch| core.is_turned(*switch))
        {
            let released = core.layout.keys[switch].targets_of_kind().filter(|route| self.is_released(*route));
            if let Some(route) = nearest_route(core, released, Levers::AtPostOf(switch)) {
                self.consents.entry(switch).or_insert(route);
            }
        }
    }

    /// Each claim has a setting, and a setting without a claim lasts only while its lever is reversed.
    fn conform_settings(&mut self, core: &Core) {
        self.settings.retain(|setting| core.is_claimed(setting.route) || core.is_turned(setting.lever));
        for claim in &core.claims {
            let Some(lever) = lever_for(core, claim.route) else { continue };
            if !self.settings.iter().any(|setting| setting.route == claim.route) {
                self.settings.retain(|setting| setting.lever != lever);
                let is_used = claim.is_entered();
                let route = claim.route;
                self.settings.push(RouteSetting {
                    route,
                    lever,
                    has_cleared: is_used,
                    is_used,
                    has_passed_contact: false,
                });
            }
            for setting in self.settings.iter_mut().filter(|setting| setting.route == claim.route) {
                setting.has_cleared |= claim.stage == SignalStage::Clear;
            }
        }
    }

    fn conform_control(&mut self, core: &Core, key: KeyId, is_lit: bool) {
        let layout = &*core.layout;
        let Some(control) = layout.frame.controls.get(&key) else { return };
        if is_lit == (self.show_control(core, key) == Lamp::Steady) {
            return;
        }
        match (control.kind, layout.target_of(key), layout.target_of(key)) {
            (ControlKind::Release, Some(route), _) if is_lit => {
                self.releases.insert(route);
            }
            (ControlKind::Release, Some(route), _) => {
                self.releases.remove(&route);
            }
            (ControlKind::StartField, _, Some(line)) if is_lit => {
                self.block_fields.insert(line, BlockField::Sent);
            }
            (ControlKind::EndField, _, Some(line)) if is_lit => {
                self.block_fields.insert(line, BlockField::Announced);
            }
            (ControlKind::StartField | ControlKind::EndField, _, Some(line)) => {
                self.block_fields.remove(&line);
            }
            (ControlKind::KeyRelease, ..) if !is_lit => {
                self.freed_keys.retain(|points| !layout.keys[key].targets.contains(&(*points).into()));
            }
            _ => {}
        }
    }
}

/// The route lever or switch that has set a route: one that is reversed, or else its usual one.
fn lever_for(core: &Core, route: RouteId) -> Option<KeyId> {
    let kinds = [ControlKind::Route, ControlKind::RouteSwitch];
    let mut levers = kinds.into_iter().flat_map(|kind| core.layout.controls_for(kind, route));
    levers.find(|lever| core.is_turned(*lever)).or_else(|| core.layout.lever_of_route(route))
}
