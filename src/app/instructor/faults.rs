//! The instructor's panel of faults: causing them now, later or by chance, calling them off, and repairing them.

use std::time::Duration;

use egui::{Button, ComboBox, DragValue, Label, RichText, Ui};

use super::give;
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::app::workplace::{FaultRate, Interventions};
use crate::layout::{Element, Layout, SectionKind};
use crate::railway::field::{Fault, FaultKind, Order};
use crate::simulation::Simulation;
use crate::views::style::{AMBER, TROUBLE};
use crate::views::words::element_title;
use crate::views::words::{fault_text, part_text};

const MAX_DELAY_SECONDS: u32 = 3600;
/// Later faults and repairs are listed once these have happened.
const MAX_PLANNED_LISTED: usize = 12;
/// For how long a foreman asks for a track.
const WORKS_MINUTES: u16 = 10;
const RATES_PER_HOUR: [u8; 8] = [0, 1, 2, 4, 6, 12, 30, 60];

#[derive(Default)]
pub struct FaultPanel {
    /// The element whose faults are on offer; none for the installation as a whole.
    pub selected: Option<Element>,
    /// In how many seconds a fault or a repair is to happen.
    delay_seconds: u32,
}

impl FaultPanel {
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, simulation: &Simulation, interventions: &Interventions) {
        let layout = simulation.layout();
        let present = simulation.faults();
        self.delay_ui(ui, env);
        ui.separator();
        self.selection_ui(ui, env, layout, &present);
        ui.separator();
        rate_ui(ui, env, layout, interventions.fault_rate);
        ui.separator();
        self.present_ui(ui, env, layout, &present);
        planned_ui(ui, env, simulation);
    }

    /// The command that gives an order after the chosen delay.
    fn give_delayed(&self, order: Order) -> DeskCommand {
        match self.delay_seconds {
            0 => give(order),
            seconds => give(Order::After(Duration::from_secs(seconds.into()), Box::new(order))),
        }
    }

    fn delay_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.delay_seconds, 0, env.text("instructor-now"));
            ui.selectable_value(&mut self.delay_seconds, 30, "+ 30 s");
            let label = ui.label(env.text("instructor-when"));
            let seconds = DragValue::new(&mut self.delay_seconds).range(0..=MAX_DELAY_SECONDS).suffix(" s");
            ui.add(seconds).labelled_by(label.id);
        });
    }

    fn selection_ui(&self, ui: &mut Ui, env: Env<'_>, layout: &Layout, present: &[Fault]) {
        let title = match self.selected {
            Some(element) => element_title(env.language, layout, element),
            None => env.text("telephone-installation"),
        };
        ui.label(RichText::new(title).heading().color(AMBER));
        ui.weak(env.text("instructor-select"));

        for fault in possible_faults(layout, self.selected) {
            if !present.contains(&fault) {
                env.add(ui, Button::new(env.language.fault_kind(fault.kind)), self.give_delayed(Order::Fault(fault)));
            }
        }
        if let Some(Element::Section(section)) = self.selected {
            env.button(ui, "instructor-occupy", give(Order::Occupy(section)));
            env.button(ui, "instructor-clear", give(Order::Clear(section)));
            if layout.sections[section].kind == SectionKind::Track {
                env.button(ui, "order-works", give(Order::Works(section, WORKS_MINUTES)));
            }
        }
    }

    fn present_ui(&self, ui: &mut Ui, env: Env<'_>, layout: &Layout, present: &[Fault]) {
        for fault in present {
            ui.horizontal_top(|ui| {
                env.button(ui, "instructor-repair", self.give_delayed(Order::Repair(fault.part(layout))));
                ui.add(Label::new(RichText::new(fault_text(env.language, layout, *fault)).color(TROUBLE)).wrap());
            });
        }
    }
}

/// The faults of an element, or of the installation as a whole. Those of points include their track circuit's.
fn possible_faults(layout: &Layout, element: Option<Element>) -> Vec<Fault> {
    let mut places = vec![element];
    if let Some(Element::Points(points)) = element {
        places.push(Some(layout.points[points].section.into()));
    }
    let all = FaultKind::ALL.into_iter().flat_map(|kind| Fault::all_of(kind, layout));
    all.filter(|fault| places.contains(&fault.on)).collect()
}

fn rate_ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, current: FaultRate) {
    let kind_name = |kind: Option<FaultKind>| match kind {
        Some(kind) => env.language.fault_kind(kind),
        None => env.text("instructor-any"),
    };
    let mut chosen = current;

    ui.weak(env.text("instructor-rate"));
    ui.horizontal(|ui| {
        ComboBox::from_id_salt("rate").width(44.0).selected_text(current.per_hour.to_string()).show_ui(ui, |ui| {
            for per_hour in RATES_PER_HOUR {
                ui.selectable_value(&mut chosen.per_hour, per_hour, per_hour.to_string());
            }
        });
        ComboBox::from_id_salt("kind").width(200.0).truncate().selected_text(kind_name(current.kind)).show_ui(
            ui,
            |ui| {
                ui.selectable_value(&mut chosen.kind, None, kind_name(None));
                for kind in FaultKind::ALL.into_iter().filter(|kind| Fault::all_of(*kind, layout).next().is_some()) {
                    ui.selectable_value(&mut chosen.kind, Some(kind), kind_name(Some(kind)));
                }
            },
        );
    });
    if chosen != current {
        env.send(give(Order::FaultRate { per_hour: chosen.per_hour, kind: chosen.kind }));
    }
}

fn planned_ui(ui: &mut Ui, env: Env<'_>, simulation: &Simulation) {
    let layout = simulation.layout();
    let planned = simulation.planned_orders();
    if !planned.is_empty() {
        ui.weak(env.text("instructor-planned"));
    }
    for (time, order) in planned.into_iter().take(MAX_PLANNED_LISTED) {
        let words = match *order {
            Order::Fault(fault) => fault_text(env.language, layout, fault),
            Order::Repair(part) => env.text_with("order-repair", &[("fault", &part_text(env.language, layout, part))]),
            _ => continue,
        };
        ui.horizontal_top(|ui| {
            env.button(ui, "instructor-cancel", give(Order::Cancel(Box::new(order.clone()))));
            ui.add(Label::new(format!("{time}  {words}")).wrap());
        });
    }
}
