//! The outside view as a widget.
//!
//! | module | holds |
//! | --- | --- |
//! | [`painting`] | the picture |
//! | [`plots`], [`sprites`], [`placing`] | the ground and the models as they are kept, and putting them in their places |
//! | [`overlay`], [`close_up`] | signs, rings and labels; a signal from near by |
//! | [`controls`], [`pointing`] | steering the camera; finding and naming what the user points at |
//! | [`explaining`] | choosing which help lies over the picture |

mod close_up;
mod controls;
mod explaining;
mod overlay;
mod painting;
mod placing;
mod plots;
mod pointing;
mod sprites;

use std::sync::Arc;
use std::time::Duration;

use controls::{Buttons, Choosing};
use egui::{Id, Painter, Rangef, Rect, Response, Sense, Ui};
use explaining::Explaining;
use painting::{Lens, Painting};
use pointing::{Chosen, Pointing};

use super::camera::{Camera, Shot};
use super::light::Light;
use super::pen::Look;
use super::scenery::Scenery;
use super::stage::{PlacedTrain, Signalling, Stage, Staging, Subject};
use crate::base::{Language, Time};
use crate::layout::{Layout, Station};
use crate::railway::field::TrainId;
use crate::railway::indications::Indications;
use crate::simulation::outdoors::Outdoors;
use crate::training::Sight;

/// The real time between two frames while something in view moves.
const FRAME: Duration = Duration::from_millis(16);
/// The same while nothing moves but flashing lights.
const FLASHING_FRAME: Duration = Duration::from_millis(150);
/// A train is heard from this many metres away.
const EARSHOT: f32 = 320.0;

/// What there is to see in one frame. It is the same for a running shift and for a recorded one.
#[derive(Clone, Copy)]
pub struct Outlook<'a> {
    pub outdoors: &'a Outdoors,
    /// What the signals show.
    pub shown: &'a Indications,
    pub sight: Sight,
    /// What is to be ringed. The first signal among these is also shown close up.
    pub ringed: &'a [Subject],
    /// The view names what is pointed at, and shows signals close up.
    pub explains: bool,
    pub language: Language,
}

/// What happened in the view in one frame.
#[derive(Default)]
pub struct OutsideReport {
    /// What the mouse is on, or what has been chosen with a click or with the keyboard.
    pub pointed: Option<Subject>,
    /// The train that is heard loudest from where the camera is.
    pub passing: Option<PassingTrain>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PassingTrain {
    /// From 0 at the limit of earshot to 1 in the middle of the view.
    pub nearness: f32,
    pub kmh: u32,
}

/// The view from the signal box of one station, with all that it keeps from one frame to the next.
pub struct OutsideView {
    /// Two views on one screen need different ones.
    pub id: Id,
    pub camera: Camera,
    /// The camera has buttons, and can be dragged and zoomed.
    pub is_steerable: bool,
    station: Station,
    /// Made in the first frame, so that a view which is never shown costs nothing.
    scenery: Option<Arc<Scenery>>,
    painting: Painting,
    chosen: Option<Chosen>,
    latest: Option<LatestFrame>,
}

#[derive(Clone, Copy)]
struct LatestFrame {
    /// Points to the metre.
    scale: f32,
    time: Time,
}

impl OutsideView {
    pub fn new(station: Station) -> Self {
        Self {
            id: Id::unique("outside"),
            camera: Camera::default(),
            is_steerable: true,
            station,
            scenery: None,
            painting: Painting::default(),
            chosen: None,
            latest: None,
        }
    }

    /// Fills `ui` with the view. It asks for further frames only while the clock goes on and something in view moves.
    pub fn show(&mut self, ui: &mut Ui, outlook: Outlook<'_>) -> OutsideReport {
        let (_, screen) = ui.allocate_space(ui.available_size());
        let response = ui.interact(screen, self.id, Sense::click_and_drag());
        if screen.size().min_elem() < 1.0 {
            return OutsideReport::default();
        }
        let station = self.station.clone();
        let layout = station.layout();
        let scenery = &*self.scenery.get_or_insert_with(|| Arc::new(Scenery::of(layout))).clone();

        // The input is read before the camera moves, since it was aimed at the latest picture.
        let choosing = self.steer(ui, &response);
        let reach = reach_of(outlook.sight, scenery);
        let trains = &trains_within(reach, layout, scenery, outlook);
        let now = ui.input(|input| input.time);
        let screen_from_metres = self.camera.shoot(Shot { layout, scenery, trains, screen, reach, now });
        let light = Light::at(outlook.outdoors.time);
        let look = Look { scale: screen_from_metres.scaling, pixels_per_point: ui.pixels_per_point(), light };
        let lens = Lens { screen, screen_from_metres, look, sight: outlook.sight, reach };

        let ctx = &ui.ctx().clone();
        let signalling = Signalling { ctx: Some(ctx), layout, shown: outlook.shown, outdoors: outlook.outdoors };
        let view = lens.view().x_range().intersection(reach);
        let staging = Staging { scenery, signalling, trains, view, has_fog: outlook.sight.has_fog };
        let stage = &Stage::set(staging);
        let pointing = Pointing { stage, staging, lens, outlook };
        self.paint_picture(&ui.painter_at(screen), pointing);
        let pointed = self.interact(ui, &response, pointing, choosing);

        let time = outlook.outdoors.time;
        let has_time_passed = self.latest.is_some_and(|latest| latest.time != time);
        if self.camera.is_on_its_way() || (stage.is_moving && has_time_passed) {
            ctx.request_repaint_after(FRAME);
        } else if stage.is_flashing && has_time_passed {
            ctx.request_repaint_after(FLASHING_FRAME);
        }
        self.latest = Some(LatestFrame { scale: look.scale, time });

        OutsideReport {
            pointed: pointed.map(|pointed| pointed.subject),
            passing: loudest(trains, lens.view().center().x),
        }
    }

    fn buttons_ui(&mut self, ui: &mut Ui, screen: Rect, trains: &[PlacedTrain<'_>], language: Language) -> Rect {
        let with_engines = trains.iter().filter(|train| train.seen.formation.engine);
        let trains: Vec<TrainId> = with_engines.map(|train| train.seen.id.clone()).collect();
        let buttons = Buttons { language, has_platforms: self.station.layout().has_platforms(), trains: &trains };
        buttons.show(ui, screen, &mut self.camera)
    }

    fn steer(&mut self, ui: &Ui, view: &Response) -> Option<Choosing> {
        let scale = self.latest.filter(|_| self.is_steerable)?.scale;
        controls::read_pointer(ui, view, scale, &mut self.camera);
        controls::read_keyboard(ui, view, scale, &mut self.camera)
    }

    fn paint_picture(&mut self, painter: &Painter, pointing: Pointing<'_>) {
        let Pointing { stage, staging, lens, outlook } = pointing;
        self.painting.paint(painter, staging.scenery, stage, lens);
        for sign in &stage.signs {
            overlay::paint_sign(painter, lens, sign);
        }
        for subject in outlook.ringed {
            pointing.ring(painter, subject, None);
        }
        if outlook.sight.has_fog {
            let words = outlook.language.text("outside-fog");
            overlay::paint_label(painter, lens.screen.shrink(6.0), lens.screen.center_bottom(), words);
        }
    }

    /// Adds the buttons and the help. Returns what is pointed at.
    fn interact(
        &mut self,
        ui: &mut Ui,
        view: &Response,
        pointing: Pointing<'_>,
        choosing: Option<Choosing>,
    ) -> Option<Chosen> {
        let Pointing { staging, outlook, .. } = pointing;
        let camera = self.is_steerable.then_some(&mut self.camera);
        let pointed = pointing.read(ui, view, choosing, &mut self.chosen, camera);
        let buttons = self.is_steerable.then(|| self.buttons_ui(ui, view.rect, staging.trains, outlook.language));
        if outlook.explains {
            let followed = staging.trains.iter().find(|train| Some(&train.seen.id) == self.camera.followed());
            Explaining { painter: &ui.painter_at(view.rect), pointing, pointed: pointed.as_ref(), followed, buttons }
                .paint();
        }
        pointed
    }
}

/// The stretch that is within sight.
fn reach_of(sight: Sight, scenery: &Scenery) -> Rangef {
    sight.metres.map_or(Rangef::EVERYTHING, |metres| Rangef::point(scenery.middle).expand(metres as f32))
}

/// In fog, vehicles without an engine have no lamp to be seen by.
fn trains_within<'a>(reach: Rangef, layout: &Layout, scenery: &Scenery, outlook: Outlook<'a>) -> Vec<PlacedTrain<'a>> {
    let lit = outlook.outdoors.trains.iter().filter(|train| train.formation.engine || !outlook.sight.has_fog);
    let placed = lit.filter_map(|train| PlacedTrain::new(train, layout, &scenery.survey, outlook.outdoors));
    placed.filter(|train| train.span.intersects(reach)).collect()
}

fn loudest(trains: &[PlacedTrain<'_>], listener: f32) -> Option<PassingTrain> {
    let passing = trains.iter().map(|train| {
        let distance = (train.span.clamp(listener) - listener).abs();
        PassingTrain { nearness: 1.0 - distance / EARSHOT, kmh: train.seen.kmh() }
    });
    let loudness = |train: &PassingTrain| train.nearness * train.kmh as f32;
    passing.filter(|train| loudness(train) > 0.0).max_by(|first, second| loudness(first).total_cmp(&loudness(second)))
}
