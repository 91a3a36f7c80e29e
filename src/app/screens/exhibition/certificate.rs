//! The visitor's result, as a certificate on paper. Every figure on it is counted from what the visitor did.

use std::f32::consts::TAU;

use egui::{Align2, Color32, Mesh, Pos2, Rect, Shadow, Stroke, StrokeKind, Ui, Vec2, vec2};

use super::scale::{Lettering, Scale, cell};
use super::visit::Score;
use crate::app::env::Env;
use crate::views::words::message_id;

const PAPER: Color32 = Color32::from_rgb(242, 235, 214);
const INK: Color32 = Color32::from_rgb(36, 42, 40);
const FAINT_INK: Color32 = Color32::from_rgb(98, 100, 88);
const GREEN_INK: Color32 = Color32::from_rgb(38, 100, 64);
const GOLD: Color32 = Color32::from_rgb(226, 160, 36);

// In units.
const SIZE: Vec2 = vec2(1380.0, 760.0);
const BORDER: f32 = 20.0;
const MARGIN: Vec2 = vec2(70.0, 52.0);
const STAR_RADIUS: f32 = 54.0;
const STAR_COLUMN: f32 = 270.0;
const GAP: f32 = 20.0;
/// How far the notches of a star reach out, as a share of its points.
const STAR_NOTCH: f32 = 0.45;

const fn centred(size: f32, colour: Color32) -> Lettering {
    Lettering { size, colour, align: Align2::CENTER_CENTER }
}

/// Lays the certificate on the middle of `room`.
pub fn show(ui: &Ui, env: Env<'_>, scale: Scale, room: Rect, station: &str, score: &Score) {
    let sheet = Rect::from_center_size(room.center(), SIZE * scale.unit);
    paint_paper(ui, scale, sheet);

    let mut room = sheet.shrink2(MARGIN * scale.unit);
    let mut line = |name: &str, height: f32, text: String, lettering: Lettering| {
        scale.label(ui, name, scale.take_row(&mut room, height), &text, lettering);
    };
    line("kind", 44.0, env.text("demo-certificate").to_uppercase(), centred(30.0, GREEN_INK));
    line("title", 104.0, env.text_with("demo-certificate-title", &[("station", &station)]), centred(72.0, INK));
    line("summary", 48.0, summary(env, score), centred(32.0, FAINT_INK));

    scale.take_row(&mut room, 1.5 * GAP);
    stars_ui(ui, env, scale, scale.take_row(&mut room, 190.0), score);
    ui.painter().hline(room.x_range(), room.top() + GAP * scale.unit, Stroke::new(1.5 * scale.unit, FAINT_INK));
    scale.take_row(&mut room, 2.0 * GAP);
    figures_ui(ui, env, scale, room, score);
}

fn paint_paper(ui: &Ui, scale: Scale, sheet: Rect) {
    let radius = 12.0 * scale.unit;
    let shadow = Shadow { offset: [0, 6], blur: 30, spread: 2, color: Color32::from_black_alpha(140) };
    ui.painter().add(shadow.as_shape(sheet, radius));
    ui.painter().rect_filled(sheet, radius, PAPER);
    for (inset, width) in [(BORDER, 4.0), (BORDER + 9.0, 1.5)] {
        let stroke = Stroke::new(width * scale.unit, GREEN_INK);
        ui.painter().rect_stroke(sheet.shrink(inset * scale.unit), 0.0, stroke, StrokeKind::Middle);
    }
}

fn summary(env: Env<'_>, score: &Score) -> String {
    let date = chrono::Local::now().format(&env.text("demo-date-format")).to_string();
    let seconds = score.time.as_secs();
    env.text_with(
        "demo-certificate-summary",
        &[("date", &date), ("minutes", &(seconds / 60)), ("seconds", &(seconds % 60))],
    )
}

/// One star for each task that was done.
fn stars_ui(ui: &Ui, env: Env<'_>, scale: Scale, row: Rect, score: &Score) {
    let count = score.tasks.len();
    let row = Rect::from_center_size(row.center(), vec2(STAR_COLUMN * scale.unit * count as f32, row.height()));
    for (index, kind) in score.tasks.iter().enumerate() {
        let mut column = cell(row, index, count, GAP * scale.unit);
        let star = scale.take_row(&mut column, 2.0 * STAR_RADIUS + GAP / 2.0);
        paint_star(ui, star.center(), STAR_RADIUS * scale.unit);
        let id = message_id("demo-name", kind);
        scale.label(ui, &id, column, &env.text(&id), Lettering { size: 30.0, colour: INK, align: Align2::CENTER_TOP });
    }
}

fn paint_star(ui: &Ui, centre: Pos2, radius: f32) {
    const CORNERS: u32 = 10;
    let corner = |index: u32| {
        let reach = if index.is_multiple_of(2) { radius } else { radius * STAR_NOTCH };
        centre + Vec2::angled(TAU * (index as f32 / CORNERS as f32 - 0.25)) * reach
    };
    let mut mesh = Mesh::default();
    for index in 0..CORNERS {
        mesh.colored_vertex(corner(index), GOLD);
        mesh.add_triangle(index, (index + 1) % CORNERS, CORNERS);
    }
    mesh.colored_vertex(centre, GOLD.lerp_to_gamma(Color32::WHITE, 0.45));
    ui.painter().add(mesh);
    // The outline smooths the mesh's edges.
    ui.painter().add(egui::Shape::closed_line((0..CORNERS).map(corner).collect(), Stroke::new(1.5, GOLD)));
}

/// A figure of nought is left out.
fn figures_ui(ui: &Ui, env: Env<'_>, scale: Scale, row: Rect, score: &Score) {
    let mut figures = vec![
        ("demo-figure-trains", score.trains),
        ("demo-figure-signals", score.signals),
        ("demo-figure-operations", score.operations),
        ("demo-figure-right", score.right_at_once),
        ("demo-figure-refusals", score.refusals),
    ];
    figures.retain(|(_, count)| *count > 0);
    for (index, (id, count)) in figures.iter().enumerate() {
        let mut column = cell(row, index, figures.len(), GAP * scale.unit);
        let number = scale.take_row(&mut column, 110.0);
        scale.label(ui, &format!("{id}-count"), number, &count.to_string(), centred(88.0, GREEN_INK));
        let lettering = Lettering { size: 29.0, colour: INK, align: Align2::CENTER_TOP };
        scale.label(ui, id, column, &env.text_with(id, &[("count", count)]), lettering);
    }
}
