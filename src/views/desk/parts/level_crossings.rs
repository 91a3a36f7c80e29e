//! A level crossing on a desk: the road, a slit across it on either side of the track, and two lamps at its key.

use egui::{Color32, Pos2, Rect, Vec2, vec2};

use super::FlashPhase;
use crate::railway::indications::{BarrierPosition, CrossingShown};
use crate::views::desk::geometry::{line_about, sizes};
use crate::views::desk::paint::palette::{BLACK, RED, ROAD, WHITE, YELLOW};
use crate::views::desk::paint::{Canvas, lit_if};
use crate::views::desk::plan::CrossingPlaces;

const KERB_WIDTH: f32 = 0.035;
const BOOM_BAR: Vec2 = vec2(0.9, 0.2);
const BOOM_HALF_LENGTH: f32 = 0.28;
const BOOM_RADIUS: f32 = 0.05;

/// The road is open at both ends. It has a black line along each side, and a black bar across it for each barrier.
pub fn draw_road(canvas: &mut Canvas, places: &CrossingPlaces) {
    let road = places.road;
    canvas.plate(road, 0.0, ROAD);
    for x in [road.left(), road.right()] {
        let kerb = Rect::from_center_size(Pos2::new(x, road.center().y), vec2(KERB_WIDTH, road.height()));
        canvas.plate(kerb, 0.0, BLACK);
    }
    for boom in places.booms {
        canvas.plate(Rect::from_center_size(boom, BOOM_BAR), 0.04, BLACK);
    }
}

/// The slits flash while the barriers move, and burn once they are closed.
pub fn draw_lamps(canvas: &mut Canvas, places: &CrossingPlaces, shown: CrossingShown, flash: FlashPhase) {
    let is_lit = shown.barriers == BarrierPosition::Closed || (shown.barriers.is_moving() && flash.is_on());
    for boom in places.booms {
        canvas.slit(line_about(boom, Vec2::X * BOOM_HALF_LENGTH), BOOM_RADIUS, lit_if(is_lit, WHITE));
    }
    canvas.jewel(places.lock_lamp, sizes::LOCK_LAMP_RADIUS, lock_light(shown));
    canvas.jewel(places.fault_lamp, sizes::LOCK_LAMP_RADIUS, lit_if(shown.disturbed && flash.is_on(), RED));
}

/// White while the barriers are locked, and yellow while only the signaller's key keeps them closed.
fn lock_light(shown: CrossingShown) -> Option<Color32> {
    if shown.locked { Some(WHITE) } else { lit_if(shown.by_hand, YELLOW) }
}
