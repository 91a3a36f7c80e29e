//! A frame on screen: its diagram on the wall, and below it the cases with their levers, cranks and switches.
//!
//! Each of these is a *control*. It rests in its *normal* position, and is *reversed* by throwing it. A handle that can
//! be thrown both ways is two controls, called *twins*, on one pivot. `docs/frames.md` tells how a frame is worked.
//!
//! | module | holds |
//! | --- | --- |
//! | `planning` | the places of names and name plates |
//! | `metalwork` | bosses, screws and rods, which the other parts are made of |
//! | `room`, `mountings` | what never changes: the wall, the diagram and the cases, and what each handle sits on |
//! | `diagram_lamps`, `control_lamps` | what changes with the indications |
//! | `handles`, `handle_shapes` | the parts that are seen to move: how far they have got, and what they look like |
//! | `collars` | the protective caps, which lie over the handles |

mod collars;
mod control_lamps;
mod diagram_lamps;
mod handle_shapes;
mod handles;
mod metalwork;
mod mountings;
mod planning;
mod room;

pub use handles::Handles;
pub use planning::make_plan;

use super::paint::Canvas;
use super::parts::{DeskScene, brightness, draw_housings, furniture};
use super::plan::Plan;
use crate::layout::{Control, ControlKind, ControlShape, KeyId, Layout};

/// From the middle of a lever's electric lock to the lamp and the sign for each lie of its points.
const LOCK_LAMP_SPACING: f32 = 0.46;
/// How far a route lever's knob moves from the middle of its slot, either way.
const ROUTE_LEVER_TRAVEL: f32 = 1.5;

pub fn draw_surface(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    room::draw(canvas, layout, plan);
    draw_housings(canvas, layout, plan, draw_lamps);
}

pub fn draw_lamps(canvas: &mut Canvas, scene: DeskScene<'_>) {
    canvas.brightness = brightness(scene.shown.desk.lamp_brightness);
    diagram_lamps::draw(canvas, scene);
    control_lamps::draw(canvas, scene);
    furniture::draw(canvas, scene);
}

/// One control for each handle: of twins, only the first.
fn handles_of(layout: &Layout) -> impl Iterator<Item = (KeyId, &Control)> {
    let controls = layout.frame.controls.iter().map(|(id, control)| (*id, control));
    controls.filter(|(id, control)| control.other_throw.is_none_or(|other_throw| other_throw > *id))
}

/// Whether a control is a lever that works its points by a motor. Such a lever has a lock with lamps above it.
fn has_electric_lock(control: &Control) -> bool {
    control.shape == ControlShape::Lever && control.kind == ControlKind::Points && !control.is_wire_worked
}
