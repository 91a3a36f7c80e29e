//! A sheet below the desk, such as a briefing. It takes its room from the desk, so it covers no key.

use egui::{Id, Margin, Panel, ScrollArea, Ui};

use super::roomy;
use crate::views::style;

/// The desk keeps the rest of the height between the bars.
const GREATEST_SHARE: f32 = 0.6;
const MARGIN: Margin = Margin::symmetric(24, 14);
const GAP_ABOVE_BUTTONS: f32 = 12.0;

/// The heights that a sheet's parts had in the last pass, in points.
#[derive(Clone, Copy, Default, PartialEq)]
struct SheetHeights {
    body: f32,
    buttons: f32,
}

/// The sheet is as high as its contents. Where that would leave the desk too little, its body scrolls.
pub fn below_desk(ui: &mut Ui, id: &str, body_ui: impl FnOnce(&mut Ui), buttons_ui: impl FnOnce(&mut Ui)) {
    let memory = Id::unique(("sheet", id));
    let expected: SheetHeights = ui.data(|data| data.get_temp(memory)).unwrap_or_default();
    let round_body = expected.buttons + GAP_ABOVE_BUTTONS + MARGIN.sum().y;
    let height = (expected.body + round_body).min(ui.available_height() * GREATEST_SHARE).ceil();

    let frame = style::bar().fill(style::CARD).inner_margin(MARGIN);
    let panel = Panel::bottom(id).frame(frame).exact_size(height).resizable(false).show_separator_line(false);
    let found = panel.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = GAP_ABOVE_BUTTONS;
        let room = (height - round_body).max(0.0);
        let scroll = ScrollArea::vertical().min_scrolled_height(room).max_height(room).auto_shrink(false);
        let body = scroll.animated(false).show(ui, body_ui).content_size.y;
        SheetHeights { body, buttons: roomy::row(ui, buttons_ui).rect.height() }
    });
    if found.inner != expected {
        ui.data_mut(|data| data.insert_temp(memory, found.inner));
        ui.ctx().request_discard("a sheet has found its height");
        ui.ctx().request_repaint();
    }
}
