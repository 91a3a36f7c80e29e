//! The lamps and bells of a frame.

use super::FrameLogic;
use super::block::BlockField;
use super::levers::lever_lie;
use super::platforms::BrakeTest;
use super::posts::is_switched_out;
use crate::layout::{ControlKind, Direction, FrameNotice, KeyId, LineId, Notice, SignalId, Window};
use crate::railway::indications::{Detection, Indications, Lamp};
use crate::railway::interlocking::core::Core;
use crate::railway::wiring::{Boom, SignalDefect};

impl FrameLogic {
    /// The lamp of a window that tells of the frame.
    pub fn show_window(&self, core: &Core, notice: FrameNotice, window: &Window) -> Lamp {
        let is_lit = match notice {
            FrameNotice::Control => {
                return window.targets_of_kind().next().map_or(Lamp::Dark, |key| self.show_control(core, key));
            }
            FrameNotice::PointsSupply => core.has_power(),
            FrameNotice::LampFault => window.targets_of_kind().any(|signal| has_lamp_fault(core, signal)),
            FrameNotice::ReserveRed => window.targets_of_kind().any(|signal| burns_reserve_red(core, signal)),
            FrameNotice::Approach => window.targets_of_kind().any(|section| self.senses_vehicle(core, section)),
            FrameNotice::FieldFree => {
                window.targets_of_kind().any(|line| self.block_fields.get(&line) == Some(&BlockField::Arrived))
            }
            FrameNotice::TrackMarked => window.targets_of_kind().any(|track| self.marked_tracks.contains(&track)),
            FrameNotice::BrakesOn => self.shows_brake_test(window, BrakeTest::Apply),
            FrameNotice::BrakesOff => self.shows_brake_test(window, BrakeTest::Release),
            FrameNotice::BrakesGood => self.shows_brake_test(window, BrakeTest::Good),
            FrameNotice::ClearWest => has_clear_exit(core, window, Direction::West),
            FrameNotice::ClearEast => has_clear_exit(core, window, Direction::East),
        };
        Lamp::from(is_lit)
    }

    fn shows_brake_test(&self, window: &Window, step: BrakeTest) -> bool {
        let mut platforms = window.targets_of_kind().filter_map(|track| self.platforms.get(&track));
        platforms.any(|platform| platform.brake_test == step)
    }

    /// The lamp of a control. It is steady while the control has effect, and flashes to ask for it to be worked.
    pub fn show_control(&self, core: &Core, key: KeyId) -> Lamp {
        let Some(control) = core.layout.frame.controls.get(&key) else { return Lamp::Dark };
        if self.is_lamp_steady(core, key, control.kind) {
            return Lamp::Steady;
        }
        Lamp::flashing_if(self.is_lamp_flashing(core, key, control.kind))
    }

    fn is_lamp_steady(&self, core: &Core, id: KeyId, kind: ControlKind) -> bool {
        let key = &core.layout.keys[id];
        match kind {
            ControlKind::Points => key.targets_of_kind().any(|points| core.detection(points) == Detection::Moving),
            ControlKind::Release => key.targets_of_kind().any(|route| self.is_released(route)),
            ControlKind::RouteSwitch => key.targets_of_kind().any(|route| core.is_claimed(route)),
            ControlKind::CrankLock => self.are_cranks_free(core, id),
            ControlKind::Override => self.armed.contains(&id),

            ControlKind::StartField | ControlKind::EndField => {
                key.targets_of_kind().any(|line| self.is_field_red(line))
            }
            ControlKind::HoldDirection => key.targets_of_kind().any(|line| self.is_direction_held(core, line)),
            ControlKind::AskDirection => key.targets_of_kind().any(|line: LineId| core.blocks[line].is_asked()),
            ControlKind::KeyRelease => key.targets_of_kind().any(|points| self.freed_keys.contains(&points)),

            ControlKind::Advance => key.targets_of_kind().any(|signal| self.advancing.contains_key(&signal)),
            ControlKind::Call | ControlKind::CallKeeper => self.calls.contains_key(&id),
            ControlKind::Horn => core.is_down(id),
            ControlKind::Direction => {
                self.platform_of(core, id).is_some_and(|platform| key.targets.contains(&platform.exit.into()))
            }
            ControlKind::Depart => self.platform_of(core, id).is_some_and(|platform| platform.shows_departure),

            ControlKind::Barrier => self.boom(id) == Boom::Down,
            ControlKind::Lanterns => are_lanterns_lit(core),
            ControlKind::SidingLanterns => are_lanterns_lit(core) && !core.is_turned(id),
            ControlKind::Consent | ControlKind::KeyLock | ControlKind::SwitchOut | ControlKind::Staff => {
                core.is_turned(id)
            }
            _ => false,
        }
    }

    /// Whether the lamp of a control flashes, where it is not steady.
    fn is_lamp_flashing(&self, core: &Core, id: KeyId, kind: ControlKind) -> bool {
        let key = &core.layout.keys[id];
        match kind {
            ControlKind::RouteSwitch => key.targets_of_kind().any(|route| self.is_released(route)),
            ControlKind::Consent => {
                key.targets_of_kind().any(|route| self.is_released(route)) && !is_switched_out(core, id)
            }
            ControlKind::ReleaseUsed => self.locked_settings(core).any(|setting| setting.has_passed_contact),
            ControlKind::KeyLock => key.targets_of_kind().any(|points| self.freed_keys.contains(&points)),
            ControlKind::Barrier => self.boom(id) == Boom::Moving,
            _ => false,
        }
    }

    fn is_direction_held(&self, core: &Core, line: LineId) -> bool {
        core.blocks[line].is_held() || self.is_held_for_siding(core, line)
    }

    /// Adds the locks and bells that a desk does not have.
    pub fn show_locks_and_bells(&self, core: &Core, shown: &mut Indications) {
        for (id, points) in shown.points.iter_mut_enumerated() {
            // Points that have yet to follow their lever are not locked, although the lever is.
            let has_followed_lever = points.detection != Detection::Moving && points.lie == lever_lie(core, id);
            points.locked = has_followed_lever && self.route_locking(core, id).is_some();
        }
        for (id, line) in shown.lines.iter_mut_enumerated() {
            line.blocked |= self.block_fields.contains_key(&id);
            line.held = self.is_direction_held(core, id);
        }
        self.ring_bells(core, shown);
    }

    fn ring_bells(&self, core: &Core, shown: &mut Indications) {
        let layout = &*core.layout;

        // DV 899 §28: the points bell rings for as long as any points are between their ends.
        if layout.frame.is_mechanical && shown.points.iter().any(|points| points.detection != Detection::Home) {
            shown.desk.points_bell = true;
        }

        let mut windows = layout.windows.iter().zip(&shown.windows);
        shown.desk.approach_bell =
            windows.any(|(window, lamp)| window.shows == Notice::Frame(FrameNotice::Approach) && *lamp != Lamp::Dark);

        let mut key_locks = layout.frame.controls_of_kind(ControlKind::KeyLock);
        let is_key_waiting = key_locks.any(|lock| self.show_control(core, lock) == Lamp::Flashing);
        let is_shunter_calling = layout.frame.controls_of_kind(ControlKind::Call).any(|key| core.is_down(key));
        shown.desk.buzzer |= is_key_waiting || is_shunter_calling;
    }
}

/// Whether a lamp of a signal has gone that has no reserve.
fn has_lamp_fault(core: &Core, signal: SignalId) -> bool {
    core.signal_defects[signal].is_some_and(|defect| defect != SignalDefect::RedLamp)
}

fn burns_reserve_red(core: &Core, signal: SignalId) -> bool {
    core.signal_defects[signal] == Some(SignalDefect::RedLamp) && !core.controls.signals[signal].aspect.is_clear()
}

/// Whether a signal is clear in this direction from one of a window's tracks.
fn has_clear_exit(core: &Core, window: &Window, direction: Direction) -> bool {
    let mut cleared = core.controls.frame.clear_signals.iter();
    cleared.any(|clear| {
        core.layout.signals[clear.signal].facing == direction && window.targets.contains(&clear.track.into())
    })
}

/// DV 899 §41, §42: the lanterns of the points burn by night, and by day with their switch reversed.
fn are_lanterns_lit(core: &Core) -> bool {
    let is_switched_on = core.layout.frame.controls_of_kind(ControlKind::Lanterns).any(|switch| core.is_turned(switch));
    (core.supply.lanterns_lit || is_switched_on) && core.has_power()
}
