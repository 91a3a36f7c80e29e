//! Steering the camera: by its buttons, by dragging, and with the keyboard.

use egui::{
    Align, Button, Color32, EventFilter, Key, Layout, Modifiers, Rect, Response, RichText, Role, Ui, UiBuilder,
    WidgetInfo, vec2,
};

use super::overlay::glass;
use crate::base::Language;
use crate::layout::Direction;
use crate::railway::field::TrainId;
use crate::views::outside::camera::{Aim, Camera};
use crate::views::style::{ACCENT, size};

const ZOOM_STEP: f32 = 1.3;
/// An arrow key moves the view by this share of its width.
const PAN_STEP: f32 = 0.2;
/// A narrower view than this, in points, has no room for the buttons of both ends.
const WIDTH_FOR_ALL_BUTTONS: f32 = 520.0;

/// The buttons in the top left corner.
pub struct Buttons<'a> {
    pub language: Language,
    pub has_platforms: bool,
    /// The trains that can be followed.
    pub trains: &'a [TrainId],
}

impl Buttons<'_> {
    /// Returns the area that they take up.
    pub fn show(&self, ui: &mut Ui, screen: Rect, camera: &mut Camera) -> Rect {
        let builder = UiBuilder::new().max_rect(screen.shrink(10.0)).layout(Layout::left_to_right(Align::Min));
        let ui = &mut ui.new_child(builder);
        ui.set_clip_rect(screen.intersect(ui.clip_rect()));
        ui.spacing_mut().item_spacing.x = 5.0;
        ui.spacing_mut().button_padding = vec2(10.0, 4.0);

        let is_following = matches!(camera.aim, Aim::Traffic | Aim::Train(_));
        let text = match camera.followed() {
            Some(train) => self.language.text_with("outside-follow-train", &[("train", train)]),
            None => self.language.text("outside-follow"),
        };
        if button(ui, text, is_following).on_hover_text(self.language.text("outside-follow-hint")).clicked() {
            follow_next(camera, self.trains);
        }

        let middle = if self.has_platforms { "outside-platforms" } else { "outside-junction" };
        let places = [
            ("outside-west", Aim::End(Direction::West)),
            (middle, Aim::Middle),
            ("outside-east", Aim::End(Direction::East)),
        ];
        for (id, aim) in places {
            if aim != Aim::Middle && screen.width() < WIDTH_FOR_ALL_BUTTONS {
                continue;
            }
            let place = self.language.text(id);
            let response = button(ui, place.clone(), camera.aim == aim);
            let name = || self.language.text_with("outside-look-at", &[("place", &place)]);
            response.widget_info(|| WidgetInfo::selected(Role::Button, true, camera.aim == aim, name()));
            if response.clicked() {
                camera.aim = aim;
            }
        }
        for (symbol, id, factor) in [("–", "outside-zoom-out", 1.0 / ZOOM_STEP), ("+", "outside-zoom-in", ZOOM_STEP)]
        {
            let response = button(ui, symbol.to_owned(), false).on_hover_text(self.language.text(id));
            response.widget_info(|| WidgetInfo::labeled(Role::Button, true, self.language.text(id)));
            if response.clicked() {
                camera.zoom_by(factor);
                ui.ctx().request_repaint();
            }
        }
        ui.min_rect()
    }
}

fn button(ui: &mut Ui, text: String, is_lit: bool) -> Response {
    let text = RichText::new(text).size(size::SMALL + 1.0).color(Color32::WHITE);
    ui.add(Button::new(text).selected(is_lit).fill(if is_lit { ACCENT } else { glass() }))
}

/// Begins to follow the traffic. If a train is being followed already, goes on to the next.
fn follow_next(camera: &mut Camera, trains: &[TrainId]) {
    let next = match (&camera.aim, camera.followed()) {
        (Aim::Traffic | Aim::Train(_), Some(followed)) => {
            trains.iter().cycle().take(2 * trains.len()).skip_while(|train| *train != followed).nth(1)
        }
        (Aim::Traffic | Aim::Train(_), None) => trains.first(),
        _ => None,
    };
    camera.aim = next.cloned().map_or(Aim::Traffic, Aim::Train);
}

/// Dragging pans, and the wheel or a pinch zooms. `scale` is that of the picture that the user is looking at.
pub fn read_pointer(ui: &Ui, view: &Response, scale: f32, camera: &mut Camera) {
    let mut drag = view.drag_delta();
    if view.contains_pointer() {
        let wheel = ui.input(|input| input.smooth_scroll_delta());
        drag.x += wheel.x;
        camera.zoom_by(ui.input(|input| input.zoom_delta()) * (wheel.y / 400.0).exp());
    }
    if drag != egui::Vec2::ZERO {
        camera.pan(-drag / scale);
    }
    if view.double_clicked() {
        camera.zoom = 1.0;
    }
}

/// What the keyboard asks of the things in view.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Choosing {
    Next,
    Previous,
    Confirm,
}

/// Reads the keys while the view has the focus.
pub fn read_keyboard(ui: &Ui, view: &Response, scale: f32, camera: &mut Camera) -> Option<Choosing> {
    if !view.has_focus() {
        return None;
    }
    let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(view.id, filter));
    let is_pressed = |modifiers, key| ui.input_mut(|input| input.consume_key(modifiers, key));

    let step = view.rect.size() * PAN_STEP / scale;
    let pans = [
        (Modifiers::NONE, Key::ArrowLeft, vec2(-step.x, 0.0)),
        (Modifiers::NONE, Key::ArrowRight, vec2(step.x, 0.0)),
        (Modifiers::SHIFT, Key::ArrowUp, vec2(0.0, -step.y)),
        (Modifiers::SHIFT, Key::ArrowDown, vec2(0.0, step.y)),
    ];
    for (modifiers, key, by) in pans {
        if is_pressed(modifiers, key) {
            camera.pan(by);
        }
    }
    let choices =
        [(Key::ArrowDown, Choosing::Next), (Key::ArrowUp, Choosing::Previous), (Key::Enter, Choosing::Confirm)];
    choices.into_iter().find(|(key, _)| is_pressed(Modifiers::NONE, *key)).map(|(_, choosing)| choosing)
}
