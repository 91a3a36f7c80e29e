//! The menu of a thing on the desk: seals and caps, calls to the people outside, and faults.

use egui::containers::menu::menu_style;
use egui::{Align, Context, FocusDirection, Id, Popup, PopupKind, Pos2, Ui};

use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::app::workplace::orders::{self, input_entry, order_entry};
use crate::app::workplace::visible_shift::VisibleShift;
use crate::layout::{ControlShape, Element, KeyId, KeyRole, Layout, PointsId, SectionId, SectionKind, SetBy};
use crate::railway::field::{Order, TrainId};
use crate::simulation::Input;
use crate::views::desk::{Target, desk_id};
use crate::views::words::{element_title, key_title};

const ENGINE_METRES: u32 = 15;
const WAGON_METRES: u32 = 60;
const MINUTES_OF_WORK: u16 = 10;

/// Vehicles that can be stood on a free track.
struct VehicleChoice {
    message: &'static str,
    /// They are named by this and a number.
    name_stem: &'static str,
    metres: u32,
    has_engine: bool,
}

const VEHICLES: [VehicleChoice; 3] = [
    VehicleChoice { message: "order-place-engine", name_stem: "Lok", metres: ENGINE_METRES, has_engine: true },
    VehicleChoice { message: "order-place-wagons", name_stem: "Wagen", metres: WAGON_METRES, has_engine: false },
    VehicleChoice {
        message: "order-place-both",
        name_stem: "Manöver",
        metres: ENGINE_METRES + WAGON_METRES,
        has_engine: true,
    },
];

pub struct ContextMenu {
    target: Target,
    at: Pos2,
    /// The focus then goes into the menu, and afterwards back to the desk.
    opened_by_keyboard: bool,
}

impl ContextMenu {
    pub fn open(ctx: &Context, target: Target, at: Pos2) -> Self {
        Self { target, at, opened_by_keyboard: ctx.memory(|memory| memory.has_focus(desk_id())) }
    }

    /// Returns whether the menu stays open.
    pub fn ui(&self, ui: &Ui, env: Env<'_>, visible: VisibleShift<'_>) -> bool {
        let mut stays_open = true;
        Popup::new(Id::unique(format!("menu {:?}", self.target)), env.ctx.clone(), self.at, ui.layer_id())
            .kind(PopupKind::Menu)
            .layout(egui::Layout::top_down_justified(Align::Min))
            .style(menu_style)
            .open_bool(&mut stays_open)
            .show(|ui| self.contents_ui(ui, env, visible));
        if !stays_open && self.opened_by_keyboard {
            ui.memory_mut(|memory| memory.request_focus(desk_id()));
        }
        stays_open
    }

    /// The key that the menu is about, or that of its points or its signal.
    fn key(&self, layout: &Layout) -> Option<KeyId> {
        match self.target {
            Target::Key(key) => Some(key),
            Target::Signal(signal) => layout.signals[signal].key,
            Target::Points(points) => layout.lever_of_points(points),
            _ => None,
        }
    }

    fn contents_ui(&self, ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
        let is_focus_outside = ui.memory(|memory| memory.focused().is_none_or(|id| id == desk_id()));
        let takes_focus = self.opened_by_keyboard && is_focus_outside;
        if takes_focus {
            focus::give_to_next_widget(ui);
        }
        match self.target.element(visible.layout) {
            Some(Element::Key(key)) => key_entries(ui, env, visible, key),
            Some(element) => element_entries(ui, env, visible, element, self.key(visible.layout)),
            None => orders::fault_entries(ui, env, visible, None),
        }
        if takes_focus {
            // While the menu is being measured no entry takes the focus, and nothing beyond the menu should.
            ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        }
    }
}

fn key_entries(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, key: KeyId) {
    ui.weak(key_title(env.language, visible.layout, key));
    if visible.shown.keys[key].capped {
        return cap_entry(ui, env, visible, key);
    }
    if visible.shown.keys[key].sealed {
        input_entry(ui, env, env.text("order-unseal"), Input::Unseal(key));
    }
    if visible.layout.keys[key].role.is_turned() {
        input_entry(ui, env, env.text("order-turn"), Input::Turn(key));
    }
    cap_entry(ui, env, visible, key);
}

/// The plate with which a post is taken is no key, and takes no cap.
fn cap_entry(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, key: KeyId) {
    if !matches!(visible.layout.keys[key].role, KeyRole::Frame(_, ControlShape::Plate)) {
        let is_capped = visible.shown.keys[key].capped;
        let id = if is_capped { "order-uncap" } else { "order-cap" };
        input_entry(ui, env, env.text(id), Input::Cap(key, !is_capped));
    }
}

fn element_entries(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, element: Element, key: Option<KeyId>) {
    ui.weak(element_title(env.language, visible.layout, element));
    match element {
        Element::Points(points) => points_entries(ui, env, visible, points),
        Element::Section(section) => section_entries(ui, env, visible, section),
        _ => {}
    }
    orders::call_entry(ui, env, env.text("menu-ring-about"), DeskCommand::RingAbout(element));
    if let Some(key) = key {
        cap_entry(ui, env, visible, key);
    }
    if env.permissions.sees_faults() {
        ui.menu_button(env.text("menu-faults"), |ui| orders::fault_entries(ui, env, visible, Some(element)));
    }
}

fn points_entries(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, points: PointsId) {
    let layout = visible.layout;
    if layout.points[points].by_hand {
        let is_shared_with_neighbour = layout.route_over(points, SetBy::Consent).is_some();
        if is_shared_with_neighbour {
            order_entry(ui, env, "order-borrow", Order::NeighboursKey(points, true));
            order_entry(ui, env, "order-return", Order::NeighboursKey(points, false));
        }
    } else if let Some(key) = layout.key_with_role(KeyRole::Points(points))
        && !visible.shown.keys[key].capped
    {
        let id = if visible.shown.keys[key].turned { "order-free" } else { "order-secure" };
        input_entry(ui, env, env.text(id), Input::Turn(key));
    }
}

fn section_entries(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, section: SectionId) {
    for train in visible.trains_on(section) {
        orders::train_entries(ui, env, train);
    }
    let has_gang = visible.incidents().worksite(section).is_some();
    if !has_gang && visible.layout.sections[section].kind != SectionKind::Junction {
        order_entry(ui, env, "order-works", Order::Works(section, MINUTES_OF_WORK));
    }

    let is_free = visible.trains_on(section).next().is_none();
    if is_free && visible.layout.sections[section].kind == SectionKind::Track {
        for vehicles in &VEHICLES {
            let id = unused_id(visible, vehicles.name_stem);
            let order = Order::Place { id, track: section, metres: vehicles.metres, engine: vehicles.has_engine };
            order_entry(ui, env, vehicles.message, order);
        }
    }
}

/// The first of `Lok1`, `Lok2` and so on that no train has.
fn unused_id(visible: VisibleShift<'_>, stem: &str) -> TrainId {
    let mut number = 1;
    loop {
        let id = TrainId::new(&format!("{stem}{number}"));
        if visible.trains.iter().all(|train| train.id != id) {
            return id;
        }
        number += 1;
    }
}
