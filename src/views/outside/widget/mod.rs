//! The outside view as a widget.
//!
//! | module | holds |
//! | --- | --- |
//! | [`painting`] | the picture as one mesh |
//! | [`overlay`], [`close_up`] | signs, rings and labels; a signal from near by |
//! | [`controls`], [`pointing`] | steering the camera; finding and naming what the user points at |

mod close_up;
mod controls;
mod overlay;
mod painting;
mod pointing;

use std::sync::Arc;
use std::time::Duration;

use close_up::Meaning;
use controls::Buttons;
use egui::{Id, Painter, Rangef, Rect, Sense, Ui, pos2, vec2};
use painting::{Lens, Meshes};
use pointing::{Chosen, Pointing};

use super::camera::{Camera, Shot};
use super::light::Light;
use super::pen::Look;
use super::scenery::{Post, PostKind, Scenery};
use super::stage::{PlacedTrain, Signalling, Stage, Staging, Subject};
use crate::base::{Language, Time};
use crate::layout::{Element, Station};
use crate::railway::field::TrainId;
use crate::railway::indications::Indications;
use crate::simulation::outdoors::Outdoors;
use crate::training::Sight;

/// The real time between two frames while something in view moves.
const FRAME: Duration = Duration::from_millis(16);
/// A train is heard from this many metres away.
const EARSHOT: f32 = 320.0;
/// The signal ahead of a followed train is shown close up from this many metres before it.
const SIGHTING_DISTANCE: f32 = 420.0;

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
    /// What has just been clicked.
    #[allow(dead_code, reason = "for the exhibition")]
    pub clicked: Option<Subject>,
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
    pub camera: Camera,
    /// The camera has buttons, and can be dragged and zoomed.
    pub is_steerable: bool,
    station: Station,
    /// Made in the first frame, so that a view which is never shown costs nothing.
    scenery: Option<Arc<Scenery>>,
    meshes: Meshes,
    chosen: Option<Chosen>,
    /// The scale and the simulated time of the latest frame.
    latest: Option<(f32, Time)>,
}

/// The id of the view's own widget, which takes the keyboard's focus.
fn outside_id() -> Id {
    Id::unique("outside")
}

impl OutsideView {
    pub fn new(station: Station) -> Self {
        Self {
            camera: Camera::default(),
            is_steerable: true,
            station,
            scenery: None,
            meshes: Meshes::default(),
            chosen: None,
            latest: None,
        }
    }

    /// Fills `ui` with the view. It asks for further frames only while the clock goes on and something in view moves.
    pub fn show(&mut self, ui: &mut Ui, outlook: Outlook<'_>) -> OutsideReport {
        let (_, screen) = ui.allocate_space(ui.available_size());
        let response = ui.interact(screen, outside_id(), Sense::click_and_drag());
        if screen.size().min_elem() < 1.0 {
            return OutsideReport::default();
        }
        let station = self.station.clone();
        let layout = station.layout();
        let scenery = self.scenery.get_or_insert_with(|| Arc::new(Scenery::of(layout))).clone();

        let mut choosing = None;
        if let Some((scale, _)) = self.latest.filter(|_| self.is_steerable) {
            controls::read_pointer(ui, &response, scale, &mut self.camera);
            choosing = controls::read_keyboard(ui, &response, scale, &mut self.camera);
        }

        let reach = outlook
            .sight
            .metres
            .map_or(Rangef::EVERYTHING, |metres| Rangef::point(scenery.middle).expand(metres as f32));
        let trains = trains_within(reach, &station, &scenery, outlook);
        let shot =
            Shot { layout, scenery: &scenery, trains: &trains, screen, reach, now: ui.input(|input| input.time) };
        let screen_from_metres = self.camera.shoot(shot);
        let light = Light::at(outlook.outdoors.time);
        let look = Look { scale: screen_from_metres.scaling, pixels_per_point: ui.pixels_per_point(), light };
        let lens = Lens { screen, screen_from_metres, look, sight: outlook.sight, reach };

        let ctx = ui.ctx().clone();
        let signalling = Signalling { ctx: &ctx, layout, shown: outlook.shown, outdoors: outlook.outdoors };
        let view = lens.view().x_range().intersection(reach);
        let staging = Staging { scenery: &scenery, signalling, trains: &trains, view, has_fog: outlook.sight.has_fog };
        let stage = Stage::set(staging);

        let painter = ui.painter_at(screen);
        painter.add(self.meshes.paint(&scenery, &stage, lens));
        for sign in &stage.signs {
            overlay::paint_sign(&painter, lens, sign);
        }

        let pointing = Pointing { stage: &stage, staging, lens, outlook };
        let aim_before = (self.camera.aim.clone(), self.camera.zoom);
        let pointed =
            pointing.read(ui, &response, choosing, &mut self.chosen, self.is_steerable.then_some(&mut self.camera));
        let buttons = self.is_steerable.then(|| self.buttons_ui(ui, screen, &trains, outlook.language));
        for subject in outlook.ringed {
            pointing.ring(&painter, subject, None);
        }
        if outlook.explains {
            self.explain(&painter, pointing, pointed.as_ref(), buttons);
        }
        if outlook.sight.has_fog {
            let at = pos2(screen.center().x, screen.bottom());
            overlay::paint_label(&painter, screen.shrink(6.0), at, outlook.language.text("outside-fog"));
        }

        let has_time_passed = self.latest.is_some_and(|(_, time)| time != outlook.outdoors.time);
        let is_steered = self.camera.is_gliding() || aim_before != (self.camera.aim.clone(), self.camera.zoom);
        if is_steered || (stage.is_moving && has_time_passed) {
            ui.ctx().request_repaint_after(FRAME);
        }
        self.latest = Some((look.scale, outlook.outdoors.time));
        OutsideReport {
            clicked: response
                .interact_pointer_pos()
                .filter(|_| response.clicked())
                .and_then(|at| Some(pointing.at(at)?.subject)),
            pointed: pointed.map(|pointed| pointed.subject),
            passing: loudest(&trains, lens.view().center().x),
        }
    }

    /// Paints a signal or a dwarf as large as it fits into `area`. Any other element has no picture.
    #[allow(dead_code, reason = "for the exhibition")]
    pub fn paint_signal(&self, painter: &Painter, area: Rect, element: Element, outlook: Outlook<'_>) {
        let post = match element {
            Element::Signal(signal) => PostKind::Main(signal),
            Element::Dwarf(dwarf) => PostKind::Dwarf(dwarf),
            _ => return,
        };
        let Outlook { shown, outdoors, .. } = outlook;
        let signalling = Signalling { ctx: painter.ctx(), layout: self.station.layout(), shown, outdoors };
        close_up::paint_picture(painter, area, signalling.model_of(post));
    }

    fn buttons_ui(&mut self, ui: &mut Ui, screen: Rect, trains: &[PlacedTrain<'_>], language: Language) -> Rect {
        let with_engines = trains.iter().filter(|train| train.seen.formation.engine);
        let trains: Vec<TrainId> = with_engines.map(|train| train.seen.id.clone()).collect();
        let buttons = Buttons { language, has_platforms: self.station.layout().has_platforms(), trains: &trains };
        buttons.show(ui, screen, &mut self.camera)
    }

    /// Rings and names what is pointed at, and shows a signal close up.
    fn explain(&self, painter: &Painter, pointing: Pointing<'_>, pointed: Option<&Chosen>, buttons: Option<Rect>) {
        let Pointing { stage, staging, lens, outlook } = pointing;
        if let Some(pointed) = pointed {
            pointing.ring(painter, &pointed.subject, pointed.post);
        }

        let below_buttons = buttons.map_or(lens.screen.top(), |buttons| buttons.bottom());
        let room = lens.screen.with_min_y(below_buttons).shrink(4.0);
        let followed = self.camera.followed().and_then(|id| staging.trains.iter().find(|train| train.seen.id == *id));
        if let Some(train) = followed
            .filter(|train| pointed.is_none_or(|pointed| pointed.subject != Subject::Train(train.seen.id.clone())))
        {
            let over_engine = train.head() - vec2(train.seen.place.direction.sign() as f32 * 14.0, 7.2);
            let text = pointing.name_of(&Subject::Train(train.seen.id.clone()), None);
            overlay::paint_label(painter, room, lens.screen_from_metres * over_engine, text);
        }
        if let Some(pointed) = pointed.filter(|pointed| pointed.post.is_none()) {
            let area = overlay::area_of(stage, lens, &pointed.subject);
            let at = painter.ctx().pointer_hover_pos().filter(|at| lens.screen.contains(*at));
            let at = at
                .map(|at| pos2(at.x, area.map_or(at.y - 14.0, |area| overlay::above(area).y)))
                .or(area.map(overlay::above));
            if let Some(at) = at {
                overlay::paint_label(painter, room, at, pointing.name_of(&pointed.subject, None));
            }
        }

        let ringed_post = outlook.ringed.iter().find_map(|subject| match subject {
            Subject::Element(element) => staging.scenery.post_of(*element),
            Subject::Train(_) => None,
        });
        let post =
            pointed.and_then(|pointed| pointed.post).or(ringed_post).or_else(|| signal_ahead_of(followed?, staging));
        if let Some(post) = post.filter(|post| pointing.can_see(*post)) {
            let model = staging.signalling.model_of(post.kind);
            let meaning = Meaning::of(post.kind, staging.signalling, outlook.language);
            let own_area = lens.screen_from_metres * model.face().translate(post.foot.to_vec2());
            let has_room_beside_buttons = buttons.is_none_or(|buttons| lens.screen.right() - buttons.right() > 330.0);
            let room = if has_room_beside_buttons { lens.screen } else { room };
            let keep_clear = pointed.map(|_| own_area);
            close_up::paint(
                painter,
                room,
                keep_clear,
                model,
                meaning,
                outlook.language.text("outside-as-the-driver-sees-it"),
            );
        }
    }
}

/// In fog, vehicles without an engine have no lamp to be seen by.
fn trains_within<'a>(
    reach: Rangef,
    station: &Station,
    scenery: &Scenery,
    outlook: Outlook<'a>,
) -> Vec<PlacedTrain<'a>> {
    let lit = outlook.outdoors.trains.iter().filter(|train| train.formation.engine || !outlook.sight.has_fog);
    let placed = lit.filter_map(|train| PlacedTrain::new(train, station.layout(), &scenery.survey, outlook.outdoors));
    placed.filter(|train| train.span.intersects(reach)).collect()
}

/// The next main signal on a train's way, once its driver can see it.
fn signal_ahead_of(train: &PlacedTrain<'_>, staging: Staging<'_>) -> Option<Post> {
    let Signalling { layout, outdoors, .. } = staging.signalling;
    let place = &train.seen.place;
    let mut way = layout.nodes_from(*place.nodes.last()?, place.direction, |points| outdoors.blades[points].is.lie());
    let signal = way.find_map(|node| layout.nodes[node].signal[place.direction])?;
    let post = staging.scenery.post_of(Element::Signal(signal))?;
    let is_in_sight = (post.foot.x - train.head().x).abs() < SIGHTING_DISTANCE;
    (is_in_sight && !train.seen.state.shunting && matches!(post.kind, PostKind::Main(_))).then_some(post)
}

fn loudest(trains: &[PlacedTrain<'_>], listener: f32) -> Option<PassingTrain> {
    let passing = trains.iter().map(|train| {
        let distance = (train.span.clamp(listener) - listener).abs();
        PassingTrain { nearness: 1.0 - distance / EARSHOT, kmh: train.seen.kmh() }
    });
    let audible = passing.filter(|train| train.nearness > 0.0 && train.kmh > 0);
    audible
        .max_by(|first, second| (first.nearness * first.kmh as f32).total_cmp(&(second.nearness * second.kmh as f32)))
}
