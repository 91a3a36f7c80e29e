//! The row of tools above the desk, and below it a line that says what the chosen one does.

use egui::{
    Align, Align2, Button, Color32, ComboBox, CursorIcon, FontId, Id, Label, Layout, Margin, Panel, Rect, Response,
    RichText, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2,
};

use super::tools::{PaletteEntry, Tool, Toolbox};
use crate::app::env::Env;
use crate::app::widgets::bar;
use crate::layout::Direction;
use crate::layout::editing::Piece;
use crate::views::style::{self, ACCENT, CARD, CARD_RADIUS, QUIET, TEXT, size};

/// Lengths in points.
const ICON: Vec2 = vec2(48.0, 34.0);
const PADDING: f32 = 5.0;
const CAPTION_HEIGHT: f32 = 17.0;
const HINT_HEIGHT: f32 = 30.0;
const WIDEST_TILE: f32 = 84.0;
const VARIANTS_WIDTH: f32 = 260.0;
const VARIANTS_HEIGHT: f32 = 420.0;
/// In a window lower than this, the tiles go without their captions.
const LEAST_HEIGHT_FOR_CAPTIONS: f32 = 520.0;

pub fn show(ui: &mut Ui, env: Env<'_>, toolbox: &mut Toolbox) {
    let frame = style::bar().inner_margin(Margin::symmetric(10, 0));
    Panel::top("editor palette").frame(frame).resizable(false).show_separator_line(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        tiles_ui(ui, env, toolbox);
        let row = Layout::left_to_right(Align::Center);
        ui.allocate_ui_with_layout(vec2(ui.available_width(), HINT_HEIGHT), row, |ui| hint_ui(ui, env, toolbox));
    });
}

fn caption(env: Env<'_>, entry: PaletteEntry) -> String {
    env.text(&format!("editor-tool-{}", entry.word))
}

fn help(env: Env<'_>, entry: PaletteEntry) -> String {
    env.text(&format!("editor-tool-{}-help", entry.word))
}

/// The width of each tile with its caption. None where the window has no room for captions.
fn captioned_widths(ui: &Ui, env: Env<'_>, entries: &[PaletteEntry]) -> Option<Vec<f32>> {
    let font = FontId::proportional(size::SMALL);
    let text_width = |entry| ui.painter().layout_no_wrap(caption(env, entry), font.clone(), TEXT).size().x;
    let least: Vec<f32> = entries.iter().map(|entry| text_width(*entry).max(ICON.x) + 2.0 * PADDING).collect();
    let spare = (ui.available_width() - least.iter().sum::<f32>()) / entries.len() as f32;
    let fits = spare >= 0.0 && env.ctx.content_rect().height() >= LEAST_HEIGHT_FOR_CAPTIONS;
    fits.then(|| least.into_iter().map(|width| (width + spare).min(WIDEST_TILE.max(width))).collect())
}

fn tiles_ui(ui: &mut Ui, env: Env<'_>, toolbox: &mut Toolbox) {
    let entries = toolbox.entries;
    let captioned = captioned_widths(ui, env, &entries);
    let plain_width = (ui.available_width() / entries.len() as f32).min(ICON.x + 2.0 * PADDING);
    let icon = if captioned.is_some() { ICON } else { ICON * (plain_width - PADDING) / (ICON.x + PADDING) };
    let height = icon.y + PADDING + if captioned.is_some() { CAPTION_HEIGHT + PADDING / 2.0 } else { PADDING };

    let mut corner = ui.allocate_space(vec2(ui.available_width(), height)).1.min;
    for (index, entry) in entries.into_iter().enumerate() {
        let width = captioned.as_ref().map_or(plain_width, |widths| widths[index]);
        let rect = Rect::from_min_size(corner, vec2(width, height));
        corner.x += width;

        let is_chosen = index == toolbox.chosen && toolbox.clip.is_none();
        let response = tile_ui(ui, env, rect, entry, is_chosen);
        entry.picture.paint_icon(ui, Align2::CENTER_TOP.anchor_size(rect.center_top() + Vec2::DOWN * PADDING, icon));
        if captioned.is_some() {
            let colour = if is_chosen { Color32::WHITE } else { TEXT };
            let foot = rect.center_bottom() + Vec2::UP * PADDING / 2.0;
            ui.painter().text(
                foot,
                Align2::CENTER_BOTTOM,
                caption(env, entry),
                FontId::proportional(size::SMALL),
                colour,
            );
        }

        if response.clicked() || response.drag_started() {
            toolbox.choose(index);
            toolbox.is_carrying = response.drag_started();
            env.ctx.request_repaint();
        }
    }
}

fn tile_ui(ui: &Ui, env: Env<'_>, rect: Rect, entry: PaletteEntry, is_chosen: bool) -> Response {
    let response = ui.interact(rect, Id::unique(("tool", entry.word)), Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_chosen, caption(env, entry)));
    if is_chosen || response.hovered() {
        ui.painter().rect_filled(rect, CARD_RADIUS, if is_chosen { ACCENT } else { CARD });
    }
    if response.has_focus() {
        ui.painter().rect_stroke(rect, CARD_RADIUS, Stroke::new(2.0, Color32::WHITE), StrokeKind::Inside);
    }
    response.on_hover_cursor(CursorIcon::PointingHand).on_hover_ui(|ui| {
        ui.strong(format!("{} ({})", caption(env, entry), entry.key.name()));
        ui.label(help(env, entry));
    })
}

fn hint_ui(ui: &mut Ui, env: Env<'_>, toolbox: &mut Toolbox) {
    ui.set_min_height(HINT_HEIGHT);
    ui.spacing_mut().button_padding.y = 1.0;
    ui.add_space(PADDING);
    if let Tool::Place(piece) = toolbox.tool() {
        variants_ui(ui, env, toolbox, piece);
    }
    let hint = if toolbox.clip.is_some() { env.text("editor-paste-help") } else { help(env, toolbox.entry()) };
    ui.add(Label::new(RichText::new(hint).color(QUIET)).truncate());
}

fn variants_ui(ui: &mut Ui, env: Env<'_>, toolbox: &mut Toolbox, current: Piece) {
    let variants = toolbox.variants();
    let mut chosen = current;
    if matches!(current, Piece::Signal(_) | Piece::Dwarf(_)) {
        for piece in variants {
            let button = Button::selectable(piece == current, env.text(facing_message(piece)));
            let button = bar::select_quietly(ui, |ui| ui.add(button));
            if button.on_hover_text(env.text("editor-next-variant")).clicked() {
                chosen = piece;
            }
        }
    } else if !variants.is_empty() {
        let list = ComboBox::from_id_salt("variants").width(VARIANTS_WIDTH).height(VARIANTS_HEIGHT);
        let list = list.selected_text(current.title(env.language)).show_ui(ui, |ui| {
            for piece in variants {
                ui.selectable_value(&mut chosen, piece, piece.title(env.language));
            }
        });
        list.response.accessible_name(env.text("editor-variant")).on_hover_text(env.text("editor-next-variant"));
    }
    if chosen != current {
        toolbox.set_variant(chosen);
        env.ctx.request_repaint();
    }
}

fn facing_message(piece: Piece) -> &'static str {
    match piece {
        Piece::Signal(Some(Direction::West)) | Piece::Dwarf(Some(Direction::West)) => "editor-facing-west",
        Piece::Signal(Some(Direction::East)) | Piece::Dwarf(Some(Direction::East)) => "editor-facing-east",
        _ => "editor-facing-automatic",
    }
}
