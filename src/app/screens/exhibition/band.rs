//! The band below the desk: the caption in large type, and the few buttons that a visitor has.
//!
//! The band grows and shrinks with the screen. Its sizes are given in *units*, and a unit is one point on a screen of
//! 1920 by 1080.

use egui::{
    Align2, Button, Color32, FontId, Panel, Rangef, Rect, RichText, Role, Sense, TextWrapMode, Ui, Vec2, WidgetInfo,
    pos2, vec2,
};

use super::director::{Act, Director};
use crate::app::command::VisitorCommand;
use crate::app::env::Env;
use crate::base::Language;
use crate::views::style::{self, AMBER, QUIET, SURROUND, TEXT};

const REFERENCE_SCREEN: Vec2 = vec2(1920.0, 1080.0);
const HEIGHT: f32 = 176.0;
const MARGIN: Vec2 = vec2(36.0, 12.0);
const CONTROLS_WIDTH: f32 = 390.0;
const BUTTON_GAP: f32 = 12.0;
/// Where the two rows of buttons lie, from the top of the controls.
const ACT_ROW: Rangef = Rangef { min: 36.0, max: 96.0 };
const LANGUAGE_ROW: Rangef = Rangef { min: 106.0, max: 152.0 };
/// A text that does not fit is set smaller: at the first of these shares of its size that fits, or else the last.
const SHRINKING: [f32; 4] = [1.0, 0.88, 0.76, 0.6];

pub fn show(ui: &mut Ui, env: Env<'_>, director: &Director) {
    let unit = (ui.max_rect().size() / REFERENCE_SCREEN).min_elem();
    let band = Band { env, director, unit };
    let panel = Panel::bottom("band").frame(style::surround()).show_separator_line(false);
    panel.exact_size((HEIGHT * unit).round()).show(ui, |ui| {
        let inner = ui.max_rect().shrink2(MARGIN * unit);
        let (words, controls) = inner.split_left_right_at_x(inner.right() - CONTROLS_WIDTH * unit);
        band.caption_ui(ui, words.with_max_x(words.right() - MARGIN.x * unit));
        band.act_buttons_ui(ui, controls);
        band.language_buttons_ui(ui, controls);
        band.status_ui(ui, controls);
    });
}

#[derive(Clone, Copy)]
struct Band<'a> {
    env: Env<'a>,
    director: &'a Director,
    /// The size of a unit, in points.
    unit: f32,
}

impl Band<'_> {
    fn font(self, units: f32) -> FontId {
        FontId::proportional((units * self.unit).round().max(1.0))
    }

    fn caption_ui(self, ui: &Ui, area: Rect) {
        let caption = self.director.caption();
        let (heading, text) = area.split_top_bottom_at_y(area.top() + 60.0 * self.unit);
        self.fitted_text_ui(ui, heading, caption.what.get(self.env.language), 46.0, AMBER);
        self.fitted_text_ui(ui, text, caption.why.get(self.env.language), 33.0, TEXT);
    }

    fn fitted_text_ui(self, ui: &Ui, area: Rect, text: &str, largest_size: f32, colour: Color32) {
        let set =
            |share: f32| ui.painter().layout(text.to_owned(), self.font(largest_size * share), colour, area.width());
        let [larger @ .., smallest] = SHRINKING;
        let fitting = larger.into_iter().map(set).find(|galley| galley.size().y <= area.height());
        ui.painter().galley(area.min, fitting.unwrap_or_else(|| set(smallest)), colour);

        let label = ui.interact(area, ui.scope_id().with(largest_size as u32), Sense::hover());
        label.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    }

    /// The place of one of `count` buttons that share a row of the controls.
    fn button_place(self, controls: Rect, row: Rangef, index: usize, count: usize) -> Rect {
        let pitch = (CONTROLS_WIDTH + BUTTON_GAP) / count as f32;
        let corner = vec2(pitch * index as f32, row.min);
        let size = vec2(pitch - BUTTON_GAP, row.span());
        Rect::from_min_size(controls.min + corner * self.unit, size * self.unit)
    }

    fn button(self, text: String, colour: Color32) -> Button<'static> {
        let text = RichText::new(text).size(self.font(25.0).size).color(colour);
        Button::new(text).corner_radius(8.0 * self.unit).wrap_mode(TextWrapMode::Extend)
    }

    fn act_buttons_ui(self, ui: &mut Ui, controls: Rect) {
        let plain = |id| self.button(self.env.text(id), TEXT);
        let buttons = match self.director.act {
            Act::Watching => {
                let invitation = self.button(self.env.text("demo-try"), SURROUND).fill(AMBER);
                [(plain("demo-tour"), VisitorCommand::TourOn), (invitation, VisitorCommand::BeginTask)]
            }
            Act::Touring(_) => {
                [(plain("demo-watch"), VisitorCommand::Watch), (plain("demo-next"), VisitorCommand::TourOn)]
            }
            Act::Visited(_) => {
                [(plain("demo-watch"), VisitorCommand::Watch), (plain("demo-another"), VisitorCommand::BeginTask)]
            }
        };
        let count = buttons.len();
        for (index, (button, command)) in buttons.into_iter().enumerate() {
            if ui.put(self.button_place(controls, ACT_ROW, index, count), button).clicked() {
                self.env.send(command);
            }
        }
    }

    fn language_buttons_ui(self, ui: &mut Ui, controls: Rect) {
        let count = Language::all().count();
        for (index, language) in Language::all().enumerate() {
            let mark = if language == self.env.language { "• " } else { "" };
            let button = self.button(format!("{mark}{}", language.text("language-name")), TEXT);
            if ui.put(self.button_place(controls, LANGUAGE_ROW, index, count), button).clicked() {
                self.env.send(VisitorCommand::ChooseLanguage(language));
            }
        }
    }

    /// The line above the buttons: how far the tour is or how fast time runs, and the clock.
    fn status_ui(self, ui: &Ui, controls: Rect) {
        let y = controls.top() + 14.0 * self.unit;
        let time = self.director.live().now().short();
        ui.painter().text(pos2(controls.right(), y), Align2::RIGHT_CENTER, time, self.font(23.0), AMBER);
        ui.painter().text(pos2(controls.left(), y), Align2::LEFT_CENTER, self.status(), self.font(23.0), QUIET);
    }

    fn status(self) -> String {
        let speed = self.director.speed();
        if let Act::Touring(index) = self.director.act {
            self.env.text_with("demo-stop", &[("number", &(index + 1)), ("count", &self.director.tour.stops.len())])
        } else if speed > 1.0 {
            self.env.text_with("demo-faster", &[("times", &(speed.round() as u32))])
        } else if speed < 1.0 {
            self.env.text("demo-slower")
        } else {
            String::new()
        }
    }
}
