//! The lamps and bells of a frame.

use super::block::Field;
use crate::layout::{
    Apparatus, ControlKind, Direction, KeyId, LineId, Notice, PointsId, RouteId, SectionId, SignalId, Tell, Window,
};
use crate::railway::indications::{Detection, Indications, Lamp};
use crate::railway::interlocking::Interlocking;
use crate::railway::wiring::{Boom, Defect};

fn lamp(steady: bool, flashing: bool) -> Lamp {
    if flashing && !steady { Lamp::Flashing } else { steady.into() }
}

impl Interlocking {
    pub(in crate::railway::interlocking) fn show_tell(&self, tell: Tell, window: &Window) -> Lamp {
        let (layout, state) = (&*self.layout, &self.frame);
        let any_track = |holds: &dyn Fn(SectionId) -> bool| window.targets().any(holds);
        let brakes = |stage| any_track(&|track| state.platforms.get(&track).is_some_and(|it| it.brake_test == stage));
        let clear = |direction: Direction| {
            let cleared = self.controls.frame.cleared_from.iter();
            let mut that_way = cleared.filter(|(signal, _)| layout.signals[*signal].facing == direction);
            that_way.any(|(_, track)| window.on.contains(&(*track).into()))
        };
        let defects = || window.targets().filter_map(|signal: SignalId| self.signal_defects[signal]);
        let lit = match tell {
            Tell::Control => return window.targets().next().map_or(Lamp::Dark, |key| self.show_control(key)),
            Tell::PointsSupply => self.supply.equipment.has_power(),
            Tell::LampFault => defects().any(|defect| defect != Defect::Red),
            Tell::ReserveRed => window.targets().any(|signal: SignalId| {
                self.signal_defects[signal] == Some(Defect::Red) && !self.controls.signals[signal].aspect.is_clear()
            }),
            Tell::Approach => any_track(&|contact| self.senses_vehicle(contact)),
            Tell::FieldFree => window.targets().any(|line| state.fields.get(&line) == Some(&Field::Arrived)),
            Tell::TrackMarked => any_track(&|track| state.marked.contains(&track)),
            Tell::BrakesOn => brakes(1),
            Tell::BrakesOff => brakes(2),
            Tell::BrakesGood => brakes(3),
            Tell::ClearWest => clear(Direction::West),
            Tell::ClearEast => clear(Direction::East),
        };
        lit.into()
    }

    /// A flashing lamp asks for its control to be worked.
    pub fn show_control(&self, id: KeyId) -> Lamp {
        let (layout, state) = (&*self.layout, &self.frame);
        let Some(control) = layout.frame.controls.get(&id) else { return Lamp::Dark };
        let key = &layout.keys[id];
        let any_route = |holds: &dyn Fn(RouteId) -> bool| key.targets().any(holds);
        let any_line = |holds: &dyn Fn(LineId) -> bool| key.targets().any(holds);
        let any_points = |holds: &dyn Fn(PointsId) -> bool| key.targets().any(holds);
        let is_released = any_route(&|route| state.releases.contains(&route));
        let is_locked = any_route(&|route| self.claim_on(route).is_some());
        let is_freed = any_points(&|points| state.freed_keys.contains(&points));
        let track = control.sections.first().copied().or(layout.target_of(id));
        let platform = track.and_then(|track| state.platforms.get(&track));
        let lit = match control.part {
            ControlKind::RouteSwitch => return lamp(is_locked, is_released),
            ControlKind::Consent => return lamp(self.is_turned(id), is_released && !self.is_switched_out(id)),
            ControlKind::KeyLock => return lamp(self.is_turned(id), is_freed),
            ControlKind::Barrier => return lamp(self.boom(id) == Boom::Down, self.boom(id) == Boom::Moving),
            ControlKind::ReleaseUsed => {
                return lamp(false, state.settings.iter().any(|it| it.passed && self.is_locked(it.route)));
            }
            ControlKind::Points => any_points(&|points| self.detection(points) == Detection::Moving),
            ControlKind::Release => is_released,
            ControlKind::CrankLock => self.are_cranks_free(id),
            ControlKind::Override => state.armed.contains(&id),
            ControlKind::StartField | ControlKind::EndField => any_line(&|line| self.is_field_red(line)),
            ControlKind::HoldDirection => {
                any_line(&|line| self.blocks[line].is_held() || self.is_held_for_siding(line))
            }
            ControlKind::AskDirection => any_line(&|line| self.blocks[line].is_asked()),
            ControlKind::KeyRelease => is_freed,
            ControlKind::Advance => key.targets().any(|dwarf| state.advancing.contains_key(&dwarf)),
            ControlKind::Direction => platform.is_some_and(|it| key.on.contains(&it.exit.into())),
            ControlKind::Depart => platform.is_some_and(|it| it.departs),
            ControlKind::Call | ControlKind::CallKeeper => state.calls.contains_key(&id),
            ControlKind::Horn => self.is_down(id),
            ControlKind::Lanterns => self.are_lanterns_lit(),
            ControlKind::SidingLanterns => self.are_lanterns_lit() && !self.is_turned(id),
            ControlKind::SwitchOut | ControlKind::Staff => self.is_turned(id),
            _ => false,
        };
        lit.into()
    }

    /// DV 899 §41, §42
    fn are_lanterns_lit(&self) -> bool {
        let bypassed = self.layout.frame.all(ControlKind::Lanterns).any(|switch| self.is_turned(switch));
        (self.supply.lantern || bypassed) && self.supply.equipment.has_power()
    }

    /// Adds the locks and bells that a desk does not have.
    pub(in crate::railway::interlocking) fn show_frame(&self, shown: &mut Indications) {
        let layout = &*self.layout;
        if layout.apparatus == Apparatus::Desk {
            return;
        }
        for (id, points) in shown.points.iter_mut_enumerated() {
            // Points that have yet to follow their lever are not locked, although the lever is.
            let is_set = points.detection != Detection::Moving && points.lie == self.lever_lie(id);
            points.locked = is_set && self.route_locking(id).is_some();
        }
        for (id, line) in shown.lines.iter_mut_enumerated() {
            line.blocked |= self.frame.fields.contains_key(&id);
            line.held |= self.is_held_for_siding(id);
        }
        // DV 899 §28: the bell rings for as long as any points are between their ends.
        let any_astray = shown.points.iter().any(|points| points.detection != Detection::Home);
        shown.desk.points_bell |= layout.frame.mechanical && any_astray;
        let mut lamps = layout.windows.iter().zip(&shown.windows);
        shown.desk.approach_bell =
            lamps.any(|(it, lamp)| it.shows == Notice::Frame(Tell::Approach) && *lamp != Lamp::Dark);
        let asks_for_key = layout.frame.all(ControlKind::KeyLock).any(|key| self.show_control(key) == Lamp::Flashing);
        shown.desk.buzzer |= asks_for_key || layout.frame.all(ControlKind::Call).any(|key| self.is_down(key));
    }
}
