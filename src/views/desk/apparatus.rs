//! The one place in the views that tells a push-button desk from a frame.
//!
//! The two share the track, the repeaters and the instruments. They differ in the four things below.

use egui::Context;

use super::frame::{self, Handles};
use super::paint::Canvas;
use super::parts::DeskScene;
use super::plan::Plan;
use super::push_button;
use crate::layout::{Apparatus, Layout};

/// Works out where everything is drawn. The typeface must be installed.
pub fn make_plan(ctx: &Context, layout: &Layout) -> Plan {
    match layout.apparatus {
        Apparatus::Desk => push_button::make_plan(ctx, layout),
        Apparatus::Frame => frame::make_plan(ctx, layout),
    }
}

/// Draws all that never changes.
pub fn draw_surface(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    match layout.apparatus {
        Apparatus::Desk => push_button::draw_surface(canvas, layout, plan),
        Apparatus::Frame => frame::draw_surface(canvas, layout, plan),
    }
}

/// Draws all that changes with the indications.
pub fn draw_lamps(canvas: &mut Canvas, scene: DeskScene<'_>) {
    match scene.layout.apparatus {
        Apparatus::Desk => push_button::draw_lamps(canvas, scene),
        Apparatus::Frame => frame::draw_lamps(canvas, scene),
    }
}

/// The levers and cranks that are seen to move. A key is only ever up or down, so a desk has none.
pub fn moving_handles(layout: &Layout) -> Option<Handles> {
    match layout.apparatus {
        Apparatus::Desk => None,
        Apparatus::Frame => Some(Handles::default()),
    }
}
