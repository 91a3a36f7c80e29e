//! The picture of the desk, in layers that are each kept until they change. From the bottom they are:
//!
//! 1. the *surface*, with all that never changes;
//! 2. the *marks* and the names of sections, which lie under the lamps so that they never hide an indication;
//! 3. the *lamps*, with all else that the indications decide;
//! 4. at a frame, the *handles*.

use std::time::Duration;

use egui::{Context, Painter};

use crate::layout::Layout;
use crate::railway::indications::Indications;
use crate::views::desk::apparatus;
use crate::views::desk::frame::Handles;
use crate::views::desk::geometry::sizes;
use crate::views::desk::input::Gesture;
use crate::views::desk::marks::Marks;
use crate::views::desk::paint::palette::{GUIDE, darker};
use crate::views::desk::paint::{Backdrop, Cached, Canvas, Lens};
use crate::views::desk::parts::{DeskScene, FlashPhase, any_flashing, draw_housings};
use crate::views::desk::plan::section_names::SectionName;

/// How long a flashing lamp burns, and how long it is out.
const FLASH_SECONDS: f64 = 0.5;
/// egui wakes one frame early, which would find the lamps unchanged. So it is asked to wake this many frames late.
const FRAMES_LATE: f64 = 1.5;
/// The line from a section's name to its track, in tiles.
const LEADER_WIDTH: f32 = 0.04;
const REACH_WITHOUT_LEADER: f32 = 0.35;

pub struct DeskLayers {
    /// It depends on nothing but the lens.
    surface: Cached<(), Backdrop>,
    marks: Cached<Marks>,
    section_names: Cached<()>,
    lamps: Cached<Indications>,
    /// The phase in which the lamps were drawn.
    flash: FlashPhase,
    handles: Option<Handles>,
}

impl DeskLayers {
    pub fn new(layout: &Layout) -> Self {
        Self {
            surface: Cached::default(),
            marks: Cached::default(),
            section_names: Cached::default(),
            lamps: Cached::default(),
            flash: FlashPhase::default(),
            handles: apparatus::moving_handles(layout),
        }
    }

    /// Lets a handle that is tried be seen to give.
    pub fn note_gestures(&mut self, ctx: &Context, gestures: &[Gesture]) {
        if let Some(handles) = &mut self.handles {
            handles.note_gestures(ctx, gestures);
        }
    }

    pub fn paint(&mut self, painter: &Painter, lens: Lens, scene: DeskScene<'_>, marks: &Marks, names: &[SectionName]) {
        self.paint_surface(painter, lens, scene);
        self.paint_marks(painter, lens, scene, marks);
        if !names.is_empty() {
            let draw = || lens.draw(painter.ctx(), |canvas| draw_section_names(canvas, names));
            self.section_names.get_or_draw(lens, &(), draw).paint(painter);
        }
        self.paint_lamps(painter, lens, scene);
        if let Some(handles) = &mut self.handles {
            handles.paint(painter, lens, scene.layout, scene.shown);
        }
    }

    fn paint_surface(&mut self, painter: &Painter, lens: Lens, scene: DeskScene<'_>) {
        let ctx = painter.ctx();
        let backdrop = self.surface.get_or_draw(lens, &(), || {
            let layer = lens.draw(ctx, |canvas| apparatus::draw_surface(canvas, scene.layout, scene.plan));
            Backdrop::new(layer, ctx.input(|input| input.time))
        });
        backdrop.paint(painter);
    }

    fn paint_marks(&mut self, painter: &Painter, lens: Lens, scene: DeskScene<'_>, marks: &Marks) {
        let draw = |canvas: &mut Canvas| {
            marks.draw(canvas, scene.layout, scene.plan);
            // A dark lamp is an indication too, so the housings that a mark has covered are drawn again.
            draw_housings(canvas, scene.layout, scene.plan, apparatus::draw_lamps);
        };
        self.marks.get_or_draw(lens, marks, || lens.draw(painter.ctx(), draw)).paint(painter);
    }

    fn paint_lamps(&mut self, painter: &Painter, lens: Lens, scene: DeskScene<'_>) {
        if self.flash != scene.flash {
            self.flash = scene.flash;
            self.lamps.clear();
        }
        let draw = |canvas: &mut Canvas| canvas.without_housings(|canvas| apparatus::draw_lamps(canvas, scene));
        self.lamps.get_or_draw(lens, scene.shown, || lens.draw(painter.ctx(), draw)).paint(painter);
    }
}

/// The names are blue, as no engraving is, and a line joins one that stands further off to its track.
fn draw_section_names(canvas: &mut Canvas, names: &[SectionName]) {
    let ink = darker(GUIDE, 0.3);
    for SectionName { lettering, track } in names {
        let foot = lettering.rect.expand(LEADER_WIDTH).clamp(*track);
        if foot.distance(*track) > REACH_WITHOUT_LEADER {
            let edge_of_track = *track + (foot - *track).normalized() * sizes::TRACK_WIDTH / 2.0;
            canvas.path([edge_of_track, foot], LEADER_WIDTH, ink);
        }
        canvas.text(lettering.rect.center(), lettering.letter_size, &lettering.text, ink);
    }
}

/// Returns the phase that flashing lamps are in, and asks for a frame when it changes.
pub fn keep_flashing(ctx: &Context, shown: &Indications) -> FlashPhase {
    if !any_flashing(shown) {
        return FlashPhase::On;
    }
    let phases_so_far = ctx.input(|input| input.time) / FLASH_SECONDS;
    let seconds_left = (1.0 - phases_so_far.fract()) * FLASH_SECONDS;
    let frame_seconds = f64::from(ctx.input(|input| input.predicted_dt));
    ctx.request_repaint_after(Duration::from_secs_f64(seconds_left + FRAMES_LATE * frame_seconds));

    if (phases_so_far as u64).is_multiple_of(2) { FlashPhase::On } else { FlashPhase::Off }
}
