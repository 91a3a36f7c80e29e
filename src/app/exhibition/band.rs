//! The band below the desk: the caption in large type, and the few buttons that a visitor has.

use egui::{Align2, Button, FontId, Frame, Panel, Rect, RichText, Sense, Ui, WidgetInfo, pos2, vec2};

use super::Exhibition;
use super::director::{Act, Director};
use crate::app::style::{self, AMBER, QUIET, SURROUND, TEXT};
use crate::base::Language;

/// The band's height, in the units that all its sizes are given in.
const HEIGHT: f32 = 176.0;
const BUTTONS: f32 = 390.0;

/// A button's message, and what it does.
type Choice = (&'static str, fn(&mut Director));

impl Exhibition {
    pub(super) fn band_ui(&mut self, ui: &mut Ui) {
        // One unit is a pixel at 1920 by 1080.
        let unit = (ui.max_rect().size() / vec2(1920.0, 1080.0)).min_elem();
        let band = Panel::bottom("band").frame(Frame::new().fill(SURROUND)).show_separator_line(false);
        band.exact_size((HEIGHT * unit).round()).show(ui, |ui| {
            let inner = ui.max_rect().shrink2(vec2(36.0, 12.0) * unit);
            let (words, buttons) = inner.split_left_right_at_x(inner.right() - BUTTONS * unit);
            self.caption_ui(ui, words.with_max_x(words.right() - 36.0 * unit), unit);
            self.buttons_ui(ui, buttons, unit);
        });
    }

    fn caption_ui(&self, ui: &Ui, area: Rect, unit: f32) {
        let caption = self.director.caption();
        let (heading, text) = area.split_top_bottom_at_y(area.top() + 60.0 * unit);
        for (words, area, largest, colour) in [(&caption.what, heading, 46.0, AMBER), (&caption.why, text, 33.0, TEXT)]
        {
            let words = words.get(self.language);
            let set = |size: f32| {
                ui.painter().layout(
                    words.to_owned(),
                    FontId::proportional((size * unit).round().max(1.0)),
                    colour,
                    area.width(),
                )
            };
            let fitting =
                [1.0, 0.88, 0.76].into_iter().map(|part| set(largest * part)).find(|it| it.size().y <= area.height());
            ui.painter().galley(area.min, fitting.unwrap_or_else(|| set(largest * 0.6)), colour);
            let label = ui.interact(area, ui.scope_id().with(largest as u32), Sense::hover());
            label.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, words));
        }
    }

    fn buttons_ui(&mut self, ui: &mut Ui, area: Rect, unit: f32) {
        let mut button = |column: f32, top: f32, height: f32, text: String, lit: bool| {
            let size = vec2((BUTTONS - 12.0) / 2.0, height) * unit;
            let rect = Rect::from_min_size(area.min + vec2(column * (size.x + 12.0 * unit), top * unit), size);
            let words =
                RichText::new(text).size((25.0 * unit).round().max(1.0)).color(if lit { SURROUND } else { TEXT });
            let button = Button::new(words).corner_radius(8.0 * unit).wrap_mode(egui::TextWrapMode::Extend);
            ui.put(rect, if lit { button.fill(AMBER) } else { button }).clicked()
        };
        let choices: [Choice; 2] = match self.director.act {
            Act::Watching => [("demo-tour", Director::tour_on), ("demo-try", Director::welcome)],
            Act::Touring(_) => [("demo-watch", Director::watch), ("demo-next", Director::tour_on)],
            Act::Visited(_) => [("demo-watch", Director::watch), ("demo-another", Director::welcome)],
        };
        for (column, (id, act)) in [0.0, 1.0].into_iter().zip(choices) {
            if button(column, 36.0, 60.0, self.language.text(id), id == "demo-try") {
                act(&mut self.director);
            }
        }
        for (column, language, name) in [(0.0, Language::GERMAN, "Deutsch"), (1.0, Language::ENGLISH, "English")] {
            let mark = if language == self.language { "• " } else { "" };
            if button(column, 106.0, 46.0, format!("{mark}{name}"), false) {
                self.language = language;
            }
        }
        let font = FontId::proportional((23.0 * unit).round().max(1.0));
        let (middle, time) = (area.top() + 14.0 * unit, self.director.live().simulation().now());
        ui.painter().text(pos2(area.right(), middle), Align2::RIGHT_CENTER, time.short(), font.clone(), AMBER);
        ui.painter().text(pos2(area.left(), middle), Align2::LEFT_CENTER, self.status(), font, QUIET);
    }

    fn status(&self) -> String {
        let (language, speed) = (self.language, self.director.speed());
        if let Act::Touring(index) = self.director.act {
            let (number, count) = ((index + 1).to_string(), self.director.tour.stops.len().to_string());
            language.text_with("demo-stop", &[("number", &number), ("count", &count)])
        } else if speed > 1.0 {
            language.text_with("demo-faster", &[("times", &speed.to_string())])
        } else if speed < 1.0 {
            language.text("demo-slower")
        } else {
            String::new()
        }
    }

    /// For an exhibition that was begun from the start screen: whether it is to end.
    pub(in crate::app) fn leave_ui(&self, ctx: &egui::Context) -> bool {
        let corner = egui::Area::new(egui::Id::unique("leave")).anchor(Align2::RIGHT_TOP, vec2(-6.0, 6.0));
        let button = corner
            .show(ctx, |ui| style::bar().corner_radius(4).show(ui, |ui| ui.button(self.language.text("demo-leave"))));
        button.inner.inner.clicked() || ctx.input(|input| input.key_pressed(egui::Key::Escape))
    }
}
