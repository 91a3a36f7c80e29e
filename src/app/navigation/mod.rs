//! Finding the way about a desk that is too large for the screen. A live shift and a replay share all of it.
//!
//! ```text
//! ┌ strip: named views, section names, search ┐
//! │ ┌ rails, for markers ───────────────────┐ │
//! │ │ the desk                              │ │
//! │ └───────────────────────────────────────┘ │
//! └ band: group keys and minimap ─────────────┘
//! ```
//!
//! | module | holds |
//! | --- | --- |
//! | [`room`] | how the screen is shared out among these |
//! | [`strip`] | the chips of the named views |
//! | [`band`] | what is below a desk that is zoomed in |
//! | [`beacons`], [`markers`] | what wants attention, and the markers that point to it while it is out of sight |
//! | [`search`], [`catalogue`] | the search box, and all that it can find |
//! | [`framing`] | bringing things into view at a size that can be read |
//! | [`trains`] | where the trains are, as far as the user may know |

mod band;
mod beacons;
mod catalogue;
mod framing;
mod markers;
mod room;
mod search;
mod strip;
mod trains;

use egui::{Color32, Context, Rect, Stroke, StrokeKind, Ui};

use band::{Band, BandContents};
use beacons::BeaconKind;
use catalogue::Found;
use framing::{Framing, HintFollower};
use room::Rooms;
use search::SearchBox;
use strip::ViewChips;
pub use trains::{RecordedTrains, Sighting};

use super::env::Env;
use super::widgets::focus;
use crate::layout::{KeyId, KeyRole, Layout, Station};
use crate::railway::indications::Indications;
use crate::views::desk::{self, Aim, DeskReport, DeskRoom, DeskView, KeyPlaces, LEGIBLE_TILE, Marks};
use crate::views::style::AMBER;
use crate::views::words::key_label;

/// Between a thing that has been found and the ring round it, in tiles.
const FOUND_MARGIN: f32 = 0.35;
/// The ring is an amber line on a wider black one. In points.
const FOUND_RING_WIDTH: f32 = 3.0;
const FOUND_SHADOW_WIDTH: f32 = 6.0;

/// What there is to see at one moment.
#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub shown: &'a Indications,
    pub marks: &'a Marks,
    pub trains: &'a [Sighting<'a>],
}

/// All that stands round one [`DeskView`].
pub struct Navigator {
    station: Station,
    chips: ViewChips,
    band: Band,
    search: SearchBox,
    hints: HintFollower,
    /// The result of the latest search, while it is ringed.
    found: Option<Found>,
}

impl Navigator {
    pub fn new(station: Station) -> Self {
        Self {
            chips: ViewChips::new(station.layout()),
            band: Band::new(station.layout()),
            search: SearchBox::default(),
            hints: HintFollower::default(),
            found: None,
            station,
        }
    }

    /// Fills `ui` with the desk and all round it.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, view: &mut DeskView, situation: Situation<'_>) -> DeskReport {
        let station = self.station.clone();
        let layout = station.layout();
        let (_, all) = ui.allocate_space(ui.available_size());
        let whole = Rooms::share_out(all, None);
        let zoomed_in = Rooms::share_out(all, self.band.height_in(all));

        self.suggest_view(env.ctx, view, whole.desk);
        let chosen = self.strip_ui(ui, env, view, whole.strip, situation);

        let rooms = if self.band.is_out(env.ctx, view, zoomed_in.band) { zoomed_in } else { whole };
        let room = DeskRoom { desk: rooms.desk, shelf: rooms.band.and_then(|band| self.band.shelf_room(view, band)) };
        let aim = view.camera.aim();
        view.shows_section_names = env.settings.section_names;
        let report = view.show_in(ui, room, situation.shown, situation.marks, |key| {
            key_label(env.language, layout, situation.shown, key)
        });

        let framing = Framing { places: &report.places, room_when_zoomed_in: zoomed_in.desk.size() };
        let beacons = beacons::out_of_sight(env, layout, view, situation, &report.places);
        match markers::ui(ui, env, &report.places, &beacons) {
            Some(beacon) if beacon.kind == BeaconKind::CutOff => view.camera.glide_to(Aim::Whole),
            Some(beacon) => framing.go_to(env.ctx, view, &[beacon.place]),
            None => {}
        }
        if let Some(room) = rooms.band {
            let contents = BandContents { room, shown: situation.shown, places: &report.places, beacons: &beacons };
            self.band.ui(ui, env, view, contents);
        }

        if self.hints.are_due(env.ctx, &situation.marks.hints, view) {
            show_hints(env.ctx, layout, view, framing, &situation.marks.hints);
        }
        self.follow_search(ui, view, situation, framing, chosen, &report);

        // The band comes and goes with the aim.
        if view.camera.aim() != aim {
            env.ctx.request_repaint();
        }
        report
    }

    /// Returns the result that has been chosen in the search box.
    fn strip_ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        view: &mut DeskView,
        room: Rect,
        situation: Situation<'_>,
    ) -> Option<Found> {
        let layout = self.station.layout();
        let mut parts = strip::parts(ui, env, room, search::FIELD_WIDTH);
        self.chips.ui(&mut parts.views, env, layout, &mut view.camera);
        strip::section_names_toggle(&mut parts.tools, env);
        self.search.ui(&mut parts.tools, env, layout, situation.trains)
    }

    /// A desk that cannot be read whole opens on one of its named views. Until the user chooses a view, it is shown
    /// whole again as soon as it has the room, as when a briefing is put away.
    fn suggest_view(&self, ctx: &Context, view: &mut DeskView, room: Rect) {
        let tile = (room.size() / desk::desk_rect(self.station.layout()).size()).min_elem();
        let is_under_pointer = view.has_pointer() && !view.is_fitting(ctx);
        if tile >= LEGIBLE_TILE && !is_under_pointer {
            view.camera.suggest(Aim::Whole);
        } else if let Some(first) = self.chips.first_aim()
            && view.is_fitting(ctx)
            && view.camera.aim() == Aim::Whole
        {
            view.camera.suggest(first);
        }
    }

    /// Goes to what has just been `chosen`, and keeps it ringed until the user turns to something else.
    fn follow_search(
        &mut self,
        ui: &Ui,
        view: &mut DeskView,
        situation: Situation<'_>,
        framing: Framing<'_>,
        chosen: Option<Found>,
        report: &DeskReport,
    ) {
        let ctx = ui.ctx();
        let is_new = chosen.is_some();
        if is_new || !report.gestures.is_empty() || report.clicked_beside || focus::escape_pressed(ctx) {
            self.found = chosen;
        }
        let Some(found) = &self.found else { return };
        let places = found.places(ctx, self.station.layout(), view, situation.trains);
        if is_new {
            framing.go_to(ctx, view, &places);
        }
        ring_found(ui, &report.places, &places);
    }
}

/// Group keys come along on their shelf, so the view goes to the other keys, and to where a route from them can end.
fn show_hints(ctx: &Context, layout: &Layout, view: &mut DeskView, framing: Framing<'_>, hints: &[KeyId]) {
    let mut keys = hints.to_vec();
    keys.retain(|key| !desk::is_for_shelf(layout.keys[*key].role));
    if keys.is_empty() {
        keys.extend(hints.iter().filter(|key| framing.places.place_on_shelf(**key).is_none()));
    }
    let related = if let [only_key] = keys[..] { keys_before_and_after(layout, only_key) } else { Vec::new() };

    let mut places_of =
        |keys: &[KeyId]| -> Vec<Rect> { keys.iter().flat_map(|key| view.places_of(ctx, (*key).into())).collect() };
    let needed = places_of(&keys);
    let welcome = places_of(&related);
    if let Some(aim) = framing.aim_for(&needed, &welcome) {
        view.camera.lead_to(aim);
    }
}

/// A signal's repeat key is on the line by which its trains come, so with that key the view shows them coming.
fn keys_before_and_after(layout: &Layout, key: KeyId) -> Vec<KeyId> {
    let mut keys = layout.destination_keys(key);
    if let KeyRole::Signal(signal) = layout.keys[key].role
        && let Some(repeat) = layout.key_with_role(KeyRole::SignalRepeat(signal))
    {
        keys.insert(0, repeat);
    }
    keys
}

fn ring_found(ui: &Ui, desk: &KeyPlaces, places: &[Rect]) {
    let painter = ui.painter_at(desk.screen);
    for place in places {
        let ring = desk.screen_from_tile * place.expand(FOUND_MARGIN);
        let corner_radius = 2.0 * FOUND_MARGIN * desk.screen_from_tile.scaling;
        for stroke in [Stroke::new(FOUND_SHADOW_WIDTH, Color32::BLACK), Stroke::new(FOUND_RING_WIDTH, AMBER)] {
            painter.rect_stroke(ring, corner_radius, stroke, StrokeKind::Middle);
        }
    }
}
