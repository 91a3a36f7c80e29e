//! The widget that shows a desk while it is being edited. It is the same picture as in a shift, but its keys are dead.

use std::mem;

use egui::emath::TSTransform;
use egui::{Context, Id, Pos2, Rect, Response, Sense, Ui, Vec2};

use super::layers::{self, DeskLayers};
use super::steering::Steering;
use super::view::{Camera, Viewport};
use crate::layout::{Station, Tile};
use crate::railway::indications::Indications;
use crate::views::desk::apparatus;
use crate::views::desk::fitting::Overlay;
use crate::views::desk::geometry::desk_rect;
use crate::views::desk::marks::Marks;
use crate::views::desk::paint::Lens;
use crate::views::desk::parts::DeskScene;
use crate::views::desk::plan::Plan;
use crate::views::desk::target::Target;

/// The room that is left round the desk, in tiles. Whatever is drawn there makes the mosaic grow.
const MARGIN: f32 = 1.0;

/// A desk whose layout changes, while the view of it stays.
pub struct MosaicView {
    pub camera: Camera,
    station: Station,
    /// Made when it is first needed, since that takes the typeface.
    plan: Option<Plan>,
    steering: Steering,
    layers: DeskLayers,
    /// The room that the mosaic had in the last frame, in points.
    room: Vec2,
    /// Tiles that are to be brought into sight in the next frame.
    wanted: Option<Rect>,
}

/// Where the mosaic is on the screen in one frame, and what is done to it.
pub struct MosaicPlace {
    pub response: Response,
    pub screen_from_tile: TSTransform,
}

impl MosaicView {
    pub fn new(station: Station) -> Self {
        Self {
            camera: Camera::default(),
            plan: None,
            steering: Steering::leaving_the_left_button(),
            layers: DeskLayers::new(station.layout()),
            room: Vec2::ZERO,
            wanted: None,
            station,
        }
    }

    /// The widget that has the focus while the keyboard works the mosaic.
    pub fn id() -> Id {
        Id::unique("mosaic")
    }

    #[cfg(test)]
    pub fn screen_from_tile(&self) -> TSTransform {
        self.camera.place.unwrap_or_default()
    }

    pub fn set_station(&mut self, station: Station) {
        self.layers = DeskLayers::new(station.layout());
        self.plan = None;
        self.station = station;
    }

    /// Has the view pan as far as it takes to show these tiles.
    pub fn reveal(&mut self, area: Rect) {
        self.wanted = Some(area);
    }

    /// The tile of the signal or dwarf whose repeater is drawn at this place, which is in tiles.
    pub fn owner_of_repeater_at(&mut self, ctx: &Context, at: Pos2) -> Option<Tile> {
        let layout = self.station.layout();
        let node = match plan_of(&mut self.plan, &self.station, ctx).space.target_at(at)? {
            Target::Signal(signal) => layout.signals[signal].node,
            Target::Dwarf(dwarf) => layout.dwarfs[dwarf].node,
            _ => return None,
        };
        Some(layout.nodes[node].tile)
    }

    /// Takes all of `ui`, and zooms and pans. The gestures are read between this and [`Self::paint`].
    pub fn take_place(&mut self, ui: &mut Ui) -> MosaicPlace {
        let (_, screen) = ui.allocate_space(ui.available_size());
        let response = ui.interact(screen, Self::id(), Sense::click_and_drag());
        let viewport = Viewport { desk: desk_rect(self.station.layout()).expand(MARGIN), screen };
        // Only the user opens a pane here, so the desk need not wait for the pointer to leave before it makes way.
        if mem::replace(&mut self.room, screen.size()) != screen.size() {
            self.camera.lead_to(self.camera.aim());
        }
        self.steering.steer(&response, &mut self.camera, viewport, false);
        if let Some(area) = self.wanted.take() {
            self.steering.reveal(&mut self.camera, area, viewport);
        }
        MosaicPlace { response, screen_from_tile: self.camera.screen_from_tile(viewport) }
    }

    pub fn paint(&mut self, ui: &Ui, place: &MosaicPlace, shown: &Indications, marks: &Marks, overlay: &Overlay) {
        let ctx = ui.ctx();
        let lens = Lens::new(ctx, place.response.rect, place.screen_from_tile);
        let painter = ui.painter_at(lens.screen);
        let plan = plan_of(&mut self.plan, &self.station, ctx);
        let flash = layers::keep_flashing(ctx, shown);
        let scene = DeskScene { layout: self.station.layout(), plan, shown, flash };
        self.layers.paint(&painter, lens, scene, marks, &[]);
        overlay.paint(&painter, lens);
    }
}

fn plan_of<'a>(plan: &'a mut Option<Plan>, station: &Station, ctx: &Context) -> &'a Plan {
    plan.get_or_insert_with(|| apparatus::make_plan(ctx, station.layout()))
}
