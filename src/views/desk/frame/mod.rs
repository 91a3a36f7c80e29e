//! A frame on screen: its diagram on the wall, and below it the cases with their levers, cranks and switches.

mod handles;
mod indications;
mod room;
mod semaphore;

use egui::{Color32, Pos2, Rect, Vec2, vec2};

pub use handles::Handles;
pub use indications::lamps;
pub use room::surface;
pub use semaphore::semaphore;

use super::palette::{KEY_BLACK, KEY_BLUE, KEY_GREEN, KEY_GREY, KEY_IVORY, KEY_RED, KEY_YELLOW};
use super::plan::{Footprint, point};
use crate::layout::{Control, ControlKind, Look};

const BRASS: Color32 = Color32::from_rgb(206, 168, 84);
const BOARD: Color32 = Color32::from_rgb(232, 225, 202);
const IRON: Color32 = Color32::from_rgb(47, 55, 53);

/// From a lever's pivot to the end of its handle, and to the middle of its lock.
const LEVER: f32 = 2.5;
const LEVER_LOCK: f32 = 3.35;
const CRANK: f32 = 1.15;
const KNOB: f32 = 0.5;
/// From a block field's window up to its plunger.
const PLUNGER: f32 = 2.6;
const NAME_PLATE: Vec2 = vec2(4.4, 0.8);

/// What can be clicked of a control.
pub fn footprint(at: Pos2, look: Look) -> Footprint {
    let upright = |from: f32, to: f32, radius| Footprint {
        core: Rect::from_two_pos(at + Vec2::Y * from, at + Vec2::Y * to),
        radius,
    };
    match look {
        Look::Lever => upright(0.45 - LEVER, LEVER - 0.45, 0.6),
        Look::RouteLever => upright(-0.45, 0.45, 0.55),
        Look::Crank => upright(-0.3, 0.5, 0.75),
        Look::BlockField => upright(-PLUNGER, 0.0, 0.6),
        Look::Switch | Look::Lock => Footprint::disc(at, KNOB),
        Look::Button => Footprint::disc(at, 0.39),
        Look::Plate => Rect::from_center_size(at, NAME_PLATE).into(),
    }
}

/// The middle of a control's name plate.
pub fn plate_place(at: Pos2, control: &Control, height: f32) -> Pos2 {
    let above = |gap: f32| at - Vec2::Y * (gap + height / 2.0);
    match control.look {
        Look::Lever => above(LEVER_LOCK + 0.55),
        Look::RouteLever => at + (at - point(control.pivot)).normalized() * (1.1 + height / 2.0),
        Look::Crank => above(CRANK + 0.3),
        Look::BlockField => at + Vec2::Y * (0.95 + height / 2.0),
        Look::Switch | Look::Lock => above(KNOB + 0.6),
        Look::Button | Look::Plate => above(0.52),
    }
}

/// Blue for points, red for signals, green for routes.
pub fn colour_of(part: ControlKind) -> Color32 {
    use ControlKind::*;
    match part {
        _ if part.is_emergency() => KEY_YELLOW,
        Points | AskDirection | HoldDirection => KEY_BLUE,
        Crank | Through | RouteSwitch | AdvanceCancel => KEY_RED,
        Route | Link | Consent | CrankLock | Depart => KEY_GREEN,
        Release | Advance | Direction | KeyRelease => KEY_IVORY,
        Barrier | Lanterns | SidingLanterns | SwitchOut | Horn => KEY_BLACK,
        _ => KEY_GREY,
    }
}
