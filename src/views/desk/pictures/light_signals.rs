//! Light signals of the Swiss system L, as the driver sees them.

use egui::{Color32, Pos2, Rect, Ui, Vec2, pos2, vec2};

use super::{MAST_WIDTH, SIGNAL_SCALE, add_picture};
use crate::railway::indications::{Aspect, DwarfAspect, SignalShown};
use crate::views::desk::paint::palette::{GREEN, LEAD, METAL, ORANGE, RED, WHITE};
use crate::views::desk::paint::{Canvas, lit_if};

const PICTURE_WIDTH: f32 = 2.0;
const LAMP_RADIUS: f32 = 0.21;

// The heads of a main signal stand one above the other. Each takes a little more room than its own height.
const MAIN_HEAD: Vec2 = vec2(1.0, 3.4);
const ROOM_FOR_MAIN_HEAD: f32 = 3.5;
const LESSER_HEAD: Vec2 = Vec2::splat(1.2);
const ROOM_FOR_LESSER_HEAD: f32 = 1.3;
const DISTANT_HEAD: Vec2 = Vec2::splat(1.9);
const ROOM_FOR_DISTANT_HEAD: f32 = 2.0;
/// The height of the picture of a main head alone, and of a distant alone, each on a stump of its mast.
const MAIN_PICTURE_HEIGHT: f32 = 3.8;
const DISTANT_PICTURE_HEIGHT: f32 = 2.4;

/// From the top of the main head to its first lamp, and from each lamp to the next.
const FIRST_LAMP_DROP: f32 = 0.5;
const LAMP_SPACING: f32 = 0.6;

/// The lesser head has a row of five small lamps: level for an occupied track, and sloping for the auxiliary signal.
const OCCUPIED_TRACK_STEP: Vec2 = vec2(0.17, 0.0);
const AUXILIARY_STEP: Vec2 = vec2(0.15, -0.15);
const SMALL_LAMP_RADIUS: f32 = 0.08;

const DWARF_OUTLINE: [Pos2; 5] = [pos2(-0.9, -0.9), pos2(0.0, -0.9), pos2(0.9, 0.0), pos2(0.9, 0.9), pos2(-0.9, 0.9)];
/// The metal edge of a dwarf is its outline, this much enlarged.
const DWARF_EDGE: f32 = 1.07;
const DWARF_LAMP_RADIUS: f32 = 0.22;

/// A lamp of a main signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MainLamp {
    UpperGreen,
    Red,
    UpperOrange,
    LowerGreen,
    LowerOrange,
}

impl MainLamp {
    const FROM_THE_TOP: [Self; 5] =
        [Self::UpperGreen, Self::Red, Self::UpperOrange, Self::LowerGreen, Self::LowerOrange];

    /// The lamps that show an aspect, from the top.
    pub fn burning_for(aspect: Aspect) -> &'static [Self] {
        match aspect {
            Aspect::Stop | Aspect::Auxiliary => &[Self::Red],
            Aspect::One => &[Self::UpperGreen],
            Aspect::Two => &[Self::UpperGreen, Self::UpperOrange],
            Aspect::Three => &[Self::UpperGreen, Self::LowerGreen],
            Aspect::Six => &[Self::UpperOrange, Self::LowerOrange],
            Aspect::Dark => &[],
        }
    }

    pub fn colour(self) -> Color32 {
        match self {
            Self::UpperGreen | Self::LowerGreen => GREEN,
            Self::Red => RED,
            Self::UpperOrange | Self::LowerOrange => ORANGE,
        }
    }
}

/// A lamp of a distant signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DistantLamp {
    LeftOrange,
    RightOrange,
    RightGreen,
    LeftGreen,
}

impl DistantLamp {
    const ALL: [Self; 4] = [Self::LeftOrange, Self::RightOrange, Self::RightGreen, Self::LeftGreen];

    /// The lamps that announce an aspect.
    pub fn burning_for(aspect: Aspect) -> &'static [Self] {
        match aspect {
            Aspect::Stop | Aspect::Auxiliary => &[Self::LeftOrange, Self::RightOrange],
            Aspect::One => &[Self::RightGreen, Self::LeftGreen],
            Aspect::Two | Aspect::Six => &[Self::LeftOrange, Self::RightGreen],
            Aspect::Three => &[Self::LeftOrange, Self::RightGreen, Self::LeftGreen],
            Aspect::Dark => &[],
        }
    }

    pub fn colour(self) -> Color32 {
        match self {
            Self::LeftOrange | Self::RightOrange => ORANGE,
            Self::RightGreen | Self::LeftGreen => GREEN,
        }
    }

    /// From the middle of the head's top edge.
    fn offset(self) -> Vec2 {
        match self {
            Self::LeftOrange => vec2(-0.48, 0.42),
            Self::RightOrange => vec2(0.48, 0.42),
            Self::RightGreen => vec2(0.48, 0.98),
            Self::LeftGreen => vec2(-0.48, 1.46),
        }
    }
}

/// Adds a main signal, with its lesser lights where they burn, and with the distant on its mast if it has one.
pub fn signal_lights(ui: &mut Ui, shown: SignalShown) {
    let has_lesser_head = shown.aspect == Aspect::Auxiliary || shown.occupied_track;
    let mut height = MAIN_PICTURE_HEIGHT;
    if shown.distant.is_some() {
        height += ROOM_FOR_DISTANT_HEAD;
    }
    if has_lesser_head {
        height += ROOM_FOR_LESSER_HEAD;
    }

    add_picture(ui, vec2(PICTURE_WIDTH, height), SIGNAL_SCALE, |canvas| {
        draw_mast(canvas, height);
        let mut top = pos2(0.0, -height / 2.0);
        draw_main_head(canvas, top, shown.aspect);
        top.y += ROOM_FOR_MAIN_HEAD;
        if has_lesser_head {
            draw_lesser_head(canvas, top, if shown.occupied_track { OCCUPIED_TRACK_STEP } else { AUXILIARY_STEP });
            top.y += ROOM_FOR_LESSER_HEAD;
        }
        if let Some(announced) = shown.distant {
            draw_distant_head(canvas, top, announced);
        }
    });
}

/// Adds a distant on a mast of its own.
pub fn distant_lights(ui: &mut Ui, aspect: Aspect) {
    add_picture(ui, vec2(PICTURE_WIDTH, DISTANT_PICTURE_HEIGHT), SIGNAL_SCALE, |canvas| {
        draw_mast(canvas, DISTANT_PICTURE_HEIGHT);
        draw_distant_head(canvas, pos2(0.0, -DISTANT_PICTURE_HEIGHT / 2.0), aspect);
    });
}

/// Adds a dwarf. Two of its three lamps burn: level for stop, sloping for caution, and upright for proceed.
pub fn dwarf_lights(ui: &mut Ui, aspect: DwarfAspect) {
    add_picture(ui, Vec2::splat(PICTURE_WIDTH), SIGNAL_SCALE, |canvas| {
        canvas.polygon(DWARF_OUTLINE.map(|corner| corner * DWARF_EDGE), METAL);
        canvas.polygon(DWARF_OUTLINE, Color32::BLACK);

        let upper_left = pos2(-0.42, -0.42);
        let lower_left = pos2(-0.42, 0.42);
        let lower_right = pos2(0.42, 0.42);
        canvas.lamp(upper_left, DWARF_LAMP_RADIUS, lit_if(aspect != DwarfAspect::Stop, WHITE));
        canvas.lamp(lower_left, DWARF_LAMP_RADIUS, lit_if(aspect != DwarfAspect::Caution, WHITE));
        canvas.lamp(lower_right, DWARF_LAMP_RADIUS, lit_if(aspect != DwarfAspect::Proceed, WHITE));
    });
}

/// From the middle of the picture to its foot.
fn draw_mast(canvas: &mut Canvas, picture_height: f32) {
    canvas.path([Pos2::ZERO, pos2(0.0, picture_height / 2.0)], MAST_WIDTH, LEAD);
}

/// Draws a black board in a metal edge that hangs down from `top`, and returns its middle.
fn draw_backboard(canvas: &mut Canvas, top: Pos2, size: Vec2) -> Pos2 {
    let middle = top + Vec2::DOWN * size.y / 2.0;
    let rect = Rect::from_center_size(middle, size);
    let corner_radius = 0.3;
    canvas.plate(rect, corner_radius, Color32::BLACK);
    canvas.border(rect, corner_radius, 0.06, METAL);
    middle
}

fn draw_main_head(canvas: &mut Canvas, top: Pos2, aspect: Aspect) {
    draw_backboard(canvas, top, MAIN_HEAD);
    let burning = MainLamp::burning_for(aspect);
    for (row, lamp) in MainLamp::FROM_THE_TOP.into_iter().enumerate() {
        let at = top + Vec2::DOWN * (FIRST_LAMP_DROP + row as f32 * LAMP_SPACING);
        canvas.lamp(at, LAMP_RADIUS, lit_if(burning.contains(&lamp), lamp.colour()));
    }
}

/// `step` leads from each of its lamps to the next.
fn draw_lesser_head(canvas: &mut Canvas, top: Pos2, step: Vec2) {
    let middle = draw_backboard(canvas, top, LESSER_HEAD);
    for steps_from_middle in -2_i8..=2 {
        canvas.lamp(middle + step * f32::from(steps_from_middle), SMALL_LAMP_RADIUS, Some(ORANGE));
    }
}

fn draw_distant_head(canvas: &mut Canvas, top: Pos2, aspect: Aspect) {
    draw_backboard(canvas, top, DISTANT_HEAD);
    let burning = DistantLamp::burning_for(aspect);
    for lamp in DistantLamp::ALL {
        canvas.lamp(top + lamp.offset(), LAMP_RADIUS, lit_if(burning.contains(&lamp), lamp.colour()));
    }
}
