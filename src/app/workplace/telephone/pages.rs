//! The four pages of the telephone.

use egui::{Align, Button, CollapsingHeader, Label, RichText, Ui, vec2};

use super::picker::{ElementPicker, conspicuous};
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::app::workplace::{orders, trains};
use crate::layout::{Element, Layout, LineId, SignalKind};
use crate::railway::field::{FaultKind, Helper, Order, Part};
use crate::simulation::Input;
use crate::views::style::{self, TEXT};
use crate::views::words::{bare_name, capitalised, element_title, part_text};

fn call(env: Env<'_>, order: Order) {
    env.send(DeskCommand::Input(Input::Order(order)));
}

fn help_ui(ui: &mut Ui, env: Env<'_>, id: &str) {
    ui.label(RichText::new(env.text(id)).small().weak());
}

pub fn drivers(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    let drivers = visible.drivers();
    help_ui(ui, env, if drivers.is_empty() { "telephone-nobody" } else { "telephone-drivers-help" });
    for train in &drivers {
        ui.horizontal(|ui| {
            let button = ui.button(trains::title(train, env.language));
            ui.add(Label::new(RichText::new(env.language.doing(visible.layout, train.doing)).small()).wrap());
            orders::attach_to(&button, env, visible.layout, train);
        });
    }
}

/// When the block of a line has failed, the two signallers agree on each train by word of mouth.
pub fn neighbours(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    help_ui(ui, env, "telephone-neighbours-help");
    for line in visible.layout.lines.indices() {
        let row_size = vec2(ui.available_width(), ui.spacing().interact_size.y);
        let from_the_right = egui::Layout::right_to_left(Align::Center);
        ui.allocate_ui_with_layout(row_size, from_the_right, |ui| line_row(ui, env, visible, line));
    }
}

fn line_row(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, line: LineId) {
    let layout = visible.layout;
    let grant = env.text("telephone-grant");
    let grant = if visible.is_asked_for(line) { style::lit_button(grant) } else { Button::new(grant) };
    if ui.add_visible(layout.neighbour_can_send_on(line, &[]), grant).clicked() {
        call(env, Order::Grant(line));
    }
    if ui.button(env.text("telephone-enquire")).clicked() {
        call(env, Order::Enquire(line));
    }
    ui.with_layout(egui::Layout::left_to_right(Align::Center), |ui| {
        let line_name = bare_name(env.language, layout, line.into());
        let name = format!("{}, {line_name}", layout.name_of(layout.lines[line].neighbour));
        ui.add(Label::new(RichText::new(name).color(TEXT)).truncate());
    });
}

/// Someone walks out and looks whether a track, or the way from a signal, is clear.
pub fn track_check(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    let layout = visible.layout;
    help_ui(ui, env, "telephone-check-help");

    let mut likely = conspicuous(env, visible);
    likely.retain(|element| matches!(element, Element::Signal(_) | Element::Section(_)));
    let main_signals = layout.signals.indices().filter(|id| layout.signals[*id].kind == SignalKind::Main);

    let mut picker = ElementPicker::new(env, layout);
    picker.buttons(ui, likely, |element| match element {
        Element::Signal(signal) => env.text_with("telephone-way-from", &[("name", &layout.name_of(signal))]),
        _ => element_title(env.language, layout, element),
    });
    picker.group(ui, "telephone-ways", main_signals);
    picker.group(ui, "telephone-sections", layout.sections.indices());
    if let Some(place) = picker.picked {
        call(env, Order::Inspect(place));
    }
}

/// A fault is reported in two steps: first the part, which is kept in `reported`, and then who is to see to it.
pub fn report_fault(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, reported: &mut Option<Part>) {
    let Some(part) = *reported else {
        *reported = pick_part(ui, env, visible);
        return;
    };
    ui.colored_label(
        TEXT,
        env.text_with("telephone-whom", &[("part", &part_text(env.language, visible.layout, part))]),
    );
    for (id, helper) in [("telephone-staff", Helper::Staff), ("telephone-technician", Helper::Technician)] {
        if ui.button(env.text(id)).clicked() {
            call(env, Order::SendHelper(helper, part));
            *reported = None;
        }
    }
    if ui.button(env.text("telephone-back")).clicked() {
        *reported = None;
    }
}

fn pick_part(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) -> Option<Part> {
    let layout = visible.layout;
    help_ui(ui, env, "telephone-report-help");

    let mut picker = ElementPicker::new(env, layout);
    picker.buttons(ui, conspicuous(env, visible), |element| element_title(env.language, layout, element));
    picker.group(ui, "telephone-signals", layout.signals.indices());
    picker.group(ui, "telephone-dwarfs", layout.dwarfs.indices());
    picker.group(ui, "telephone-sections", layout.sections.indices());
    picker.group(ui, "telephone-lines", layout.lines.indices());
    let equipment = pick_equipment(ui, env, layout);

    equipment.or(picker.picked.map(|element| Part::of(layout, element)))
}

/// The parts that a station has once, such as the printer.
fn pick_equipment(ui: &mut Ui, env: Env<'_>, layout: &Layout) -> Option<Part> {
    let mut picked = None;
    CollapsingHeader::new(env.text("telephone-installation")).id_salt("installation").show(ui, |ui| {
        for kind in FaultKind::ALL {
            let part = Part::Equipment(kind);
            if kind.element_kinds().is_empty() && ui.button(capitalised(&env.language.part(layout, part))).clicked() {
                picked = Some(part);
            }
        }
    });
    picked
}
