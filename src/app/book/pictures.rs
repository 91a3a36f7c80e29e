//! The pictures in an article: a part of a desk, and a row of signals.

use egui::{
    Align, CornerRadius, Id, Layout, Pos2, Rect, RichText, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, pos2,
    vec2,
};

use crate::app::env::Env;
use crate::app::widgets::signal_card;
use crate::layout::{self, Element, ElementId, KeyId, Station};
use crate::simulation::Simulation;
use crate::training::rule_book::{DeskPicture, Prose, SignalPicture};
use crate::views::desk::{self, Marks};
use crate::views::outside::SignalFace;
use crate::views::portrait::{self, Framing, Subject};
use crate::views::style::{CARD, CARD_RADIUS};

/// The room round the keys and windows that a picture is about, in tiles.
const TILES_ROUND_SUBJECT: Vec2 = vec2(2.2, 1.9);
/// A picture shows at least this many tiles from side to side.
const LEAST_TILES: f32 = 13.0;
/// Lengths in points.
const LEAST_CARD_WIDTH: f32 = 128.0;
const WIDEST_CARD: f32 = 200.0;
const FACE_HEIGHT: f32 = 132.0;
const GAP: f32 = 8.0;

/// `place` is the id of the article, and the index of the picture's block in it.
pub fn desk_ui(ui: &mut Ui, env: Env<'_>, place: (&str, usize), picture: &'static DeskPicture, caption: &Prose) {
    ui.spacing_mut().item_spacing.y = 4.0;
    let width = ui.available_width();
    let (rect, response) = ui.allocate_exact_size(vec2(width, width / picture.shape()), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, env.text("book-desk-picture")));
    if ui.is_rect_visible(rect) {
        let station = env.station.clone();
        let id = Id::unique(("book picture", place));
        portrait::paint(ui, rect, CornerRadius::same(CARD_RADIUS), id, move || subject_of(picture, &station));
        // The rim shows where the picture will be while it is still being drawn.
        ui.painter().rect_stroke(rect, CARD_RADIUS, Stroke::new(1.0, CARD), StrokeKind::Outside);
    }
    ui.label(RichText::new(caption.get(env.language)).small().weak());
}

/// The desk of `stand_in` takes the place of a picture that cannot be prepared.
fn subject_of(picture: &DeskPicture, stand_in: &Station) -> Subject {
    match picture.prepare() {
        Ok(prepared) => {
            let tiles = tiles_round(prepared.simulation.layout(), &prepared.shown, picture.shape());
            let hints = prepared.ringed.into_iter().filter_map(KeyId::from_element).collect();
            let framing = Framing::Detail(tiles, Box::new(Marks { hints, ..Marks::default() }));
            Subject { simulation: prepared.simulation, framing }
        }
        Err(error) => {
            log::error!("a picture of the rule book cannot be prepared: {error}");
            Subject { simulation: Simulation::new(stand_in), framing: Framing::WholeDesk }
        }
    }
}

/// The part of the desk that has this shape and shows all these keys and windows. It stays on the desk if it can.
fn tiles_round(layout: &layout::Layout, shown: &[Element], shape: f32) -> Rect {
    let places: Vec<Pos2> = shown.iter().filter_map(|element| place_of(layout, *element)).collect();
    let whole = desk::desk_rect(layout);
    let subject = if places.is_empty() { whole } else { Rect::from_points(&places).expand2(TILES_ROUND_SUBJECT) };
    let width = subject.width().max(subject.height() * shape).max(LEAST_TILES);
    let size = vec2(width, width / shape);
    let leeway = Rect::from_center_size(whole.center(), (whole.size() - size).max(Vec2::ZERO));
    Rect::from_center_size(leeway.clamp(subject.center()), size)
}

fn place_of(layout: &layout::Layout, element: Element) -> Option<Pos2> {
    let spot = match element {
        Element::Key(key) => layout.keys[key].at,
        Element::Window(window) => layout.windows[window].at,
        _ => return None,
    };
    Some(pos2(spot.x, spot.y))
}

/// A card for each signal, in rows of equal length.
pub fn signals_ui(ui: &mut Ui, env: Env<'_>, signals: &[(SignalPicture, Prose)]) {
    let fitting = (((ui.available_width() + GAP) / (LEAST_CARD_WIDTH + GAP)) as usize).max(1);
    let per_row = signals.len().div_ceil(signals.len().div_ceil(fitting).max(1)).max(1);
    ui.set_max_width(ui.available_width().min(per_row as f32 * (WIDEST_CARD + GAP)));
    ui.spacing_mut().item_spacing = Vec2::splat(GAP);
    for row in signals.chunks(per_row) {
        ui.columns(per_row, |columns| {
            for (ui, (picture, caption)) in columns.iter_mut().zip(row) {
                ui.with_layout(Layout::top_down(Align::Center), |ui| signal_ui(ui, env, (*picture).into(), caption));
            }
        });
    }
}

fn signal_ui(ui: &mut Ui, env: Env<'_>, face: SignalFace, caption: &Prose) {
    ui.spacing_mut().item_spacing.y = 2.0;
    signal_card::show(ui, env, face, vec2(ui.available_width(), FACE_HEIGHT));
    ui.label(caption.get(env.language));
    ui.label(RichText::new(face.describe(env.language)).small().weak());
}
