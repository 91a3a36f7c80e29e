//! Written orders as paper forms, singly and as the order book.

use egui::{Align, Button, Color32, Label, Margin, RichText, ScrollArea, Ui, vec2};

use super::book::{BookEntry, OrderStatus};
use super::speech::Voice;
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::railway::field::{CROSSING_KMH, Call, Order, OrderContent, OrderForm, OrderNumber, Post};
use crate::simulation::Input;
use crate::views::style::{self, AMBER, QUIET, TROUBLE};
use crate::views::words::capitalised;

const PAPER: Color32 = Color32::from_rgb(232, 225, 200);
/// For what is printed on the form, and for what is written into it.
const PRINT: Color32 = Color32::from_rgb(96, 86, 64);
const INK: Color32 = Color32::from_rgb(24, 40, 92);
/// In points.
const CAPTION_WIDTH: f32 = 46.0;
/// So many of the latest orders are shown at first, and so many more each time that earlier ones are asked for.
const PAGE: usize = 20;

/// The signaller's copy of an order.
pub fn form_ui(ui: &mut Ui, voice: Voice<'_>, number: OrderNumber, form: &OrderForm) {
    let Voice { language, layout } = voice;
    let place = match form.content {
        OrderContent::Pass(post) => capitalised(&language.post(layout, post)),
        OrderContent::Cross(crossing) => capitalised(&language.element(layout, crossing.into())),
        OrderContent::Slow(_) | OrderContent::SetBack => language.text("form-from-here"),
    };
    let content = match form.content {
        OrderContent::Pass(Post::Limit) => language.text("form-leave"),
        OrderContent::Pass(_) => language.text("form-pass"),
        OrderContent::Slow(kmh) => language.text_with("order-slow", &[("kmh", &kmh)]),
        OrderContent::Cross(_) => language.text_with("form-cross", &[("kmh", &CROSSING_KMH)]),
        OrderContent::SetBack => language.text("order-set-back"),
    };

    style::card().fill(PAPER).corner_radius(3).inner_margin(Margin::symmetric(10, 5)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().interact_size.y = 0.0;
        let heading = language.text_with("form-heading", &[("number", &number), ("station", &layout.name)]);
        ui.add(Label::new(RichText::new(heading).small().color(PRINT)).truncate());
        for (caption, value) in
            [("form-train", form.train.to_string()), ("form-place", place), ("form-content", content)]
        {
            field_ui(ui, language.text(caption), value);
        }
    });
}

fn field_ui(ui: &mut Ui, caption: String, value: String) {
    ui.horizontal_top(|ui| {
        let caption = ui.allocate_ui(vec2(CAPTION_WIDTH, 0.0), |ui| {
            ui.set_width(CAPTION_WIDTH);
            ui.label(RichText::new(caption).color(PRINT))
        });
        ui.add(Label::new(RichText::new(value).color(INK)).wrap()).labelled_by(caption.inner.id);
    });
}

/// The page with the order book.
#[derive(Default)]
pub struct BookPage {
    earlier_pages: usize,
}

impl BookPage {
    /// The latest order is at the top. Those whose numbers are in `open` can be withdrawn.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, voice: Voice<'_>, entries: &[BookEntry], open: &[OrderNumber]) {
        if entries.is_empty() {
            ui.weak(env.text("telephone-no-orders"));
            return;
        }
        ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
            let shown = PAGE * (1 + self.earlier_pages);
            for entry in entries.iter().rev().take(shown) {
                form_ui(ui, voice, entry.order.number, &entry.order.dictated);
                status_ui(ui, env, entry, open.contains(&entry.order.number));
                // To point a wrong read-back out would be help, and before it is confirmed it would be the answer.
                let is_confirmed = matches!(entry.status, OrderStatus::Confirmed(_));
                if is_confirmed && entry.order.is_misheard() && env.permissions.gets_help() {
                    let text = voice.language.about_order(voice.layout, "form-misheard", &entry.order);
                    ui.label(RichText::new(text).small().color(TROUBLE));
                }
                ui.add_space(6.0);
            }
            if entries.len() > shown && ui.small_button(env.text("telephone-earlier")).clicked() {
                self.earlier_pages += 1;
            }
        });
    }
}

fn status_ui(ui: &mut Ui, env: Env<'_>, entry: &BookEntry, is_open: bool) {
    let status = match entry.status {
        OrderStatus::Unconfirmed => {
            RichText::new(env.text_with("form-unconfirmed", &[("time", &entry.at)])).color(AMBER)
        }
        OrderStatus::Confirmed(at) => RichText::new(env.text_with("form-confirmed", &[("time", &at)])).color(QUIET),
        OrderStatus::Withdrawn(at) => RichText::new(env.text_with("form-withdrawn", &[("time", &at)])).color(QUIET),
    };
    let number = entry.order.number;
    ui.horizontal(|ui| {
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            if is_open {
                let withdraw = DeskCommand::Input(Input::Order(Order::Call(Call::Withdraw(number))));
                let button = env.add(ui, Button::new(env.text("form-withdraw")), withdraw);
                button.accessible_name(env.text_with("form-withdraw-number", &[("number", &number)]));
            }
            let from_the_left = egui::Layout::left_to_right(Align::Center);
            ui.with_layout(from_the_left, |ui| ui.add(Label::new(status.small()).truncate()));
        });
    });
}
