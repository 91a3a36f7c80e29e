//! The instructor's desk: a window of its own, with the truth about vehicles and faults, and the means to change it.
//!
//! It has the desk with everything marked, the [`clock`] above it, the [`faults`] beside it, and the [`trains`] below it.

mod clock;
mod faults;
mod trains;

use egui::{CentralPanel, ScrollArea, Ui, ViewportBuilder, ViewportId};

use faults::FaultPanel;
use trains::ExtraTrain;

use super::command::{DeskCommand, WindowCommand};
use super::env::Env;
use super::live::Live;
use super::widgets::menus;
use super::workplace::Workplace;
use crate::layout::{Element, Seat};
use crate::railway::field::Order;
use crate::shift::RecordedFinding;
use crate::simulation::Input;
use crate::views::desk::{DeskView, Gesture, Marks, Target};
use crate::views::style::{self, AMBER};
use crate::views::words::key_title;

#[derive(Default)]
pub struct InstructorWindow {
    /// Made when the window is first drawn.
    desk: Option<DeskView>,
    faults: FaultPanel,
    extra_train: ExtraTrain,
}

/// The command that gives an order.
fn give(order: Order) -> DeskCommand {
    DeskCommand::Input(Input::Order(order))
}

impl InstructorWindow {
    /// `env` is that of the instructor's seat.
    pub fn ui(&mut self, env: Env<'_>, workplace: &Workplace) {
        let window = ViewportBuilder::default()
            .with_title(format!("{} – {}", env.text("instructor"), workplace.station().name()))
            .with_inner_size([1280.0, 720.0])
            .with_min_inner_size([760.0, 420.0]);
        env.ctx.show_viewport_immediate(ViewportId::from_hash_of("instructor"), window, |ui, _| {
            menus::text_size_shortcuts(env.at_seat(Seat::Signaller));
            self.contents_ui(ui, env, workplace);
            if ui.input(|input| input.viewport().close_requested()) {
                env.send(WindowCommand::CloseInstructorsDesk);
            }
        });
    }

    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>, workplace: &Workplace) {
        let simulation = workplace.live.simulation();
        let interventions = &workplace.interventions;

        clock::bar(ui, env, workplace);
        egui::Panel::right("faults").frame(style::side_panel()).exact_size(290.0).resizable(false).show(ui, |ui| {
            ScrollArea::vertical().show(ui, |ui| {
                self.faults.ui(ui, env, simulation, interventions);
                findings_ui(ui, env, workplace.live.logbook.found());
            });
        });
        egui::Panel::bottom("trains").frame(style::side_panel()).exact_size(200.0).show(ui, |ui| {
            ui.horizontal(|ui| self.extra_train.ui(ui, env, simulation.layout(), interventions.refusal.as_ref()));
            ui.separator();
            trains::list_ui(ui, env, simulation);
        });
        CentralPanel::default().frame(style::surround()).show(ui, |ui| self.desk_ui(ui, env, &workplace.live));
    }

    /// The desk with every vehicle and fault marked. A click selects an element; it presses no key.
    fn desk_ui(&mut self, ui: &mut Ui, env: Env<'_>, live: &Live) {
        let simulation = live.simulation();
        let layout = live.layout();
        let marks = Marks {
            vehicles: simulation.trains().into_iter().flat_map(|train| train.nodes).collect(),
            obstacles: simulation.faults().into_iter().filter_map(|fault| fault.on).collect(),
            ..Marks::default()
        };
        let desk = self.desk.get_or_insert_with(|| DeskView::second(simulation.station().clone()));
        let report = desk.show(ui, &live.shown, &marks, |key| key_title(env.language, layout, key));

        let pressed = report.gestures.iter().find_map(|gesture| match gesture {
            Gesture::Press { key, .. } => Some(Target::Key(*key)),
            Gesture::Lift { .. } => None,
        });
        let clicked = if report.clicked_beside { report.hovered } else { report.asked_about };
        if let Some(target) = pressed.or(clicked.map(|pointed| pointed.target)) {
            // A key that stands for no other element cannot fail.
            self.faults.selected = target.element(layout).filter(|element| !matches!(element, Element::Key(_)));
        } else if report.clicked_beside {
            self.faults.selected = None;
        }
    }
}

/// The latest first.
fn findings_ui(ui: &mut Ui, env: Env<'_>, findings: &[RecordedFinding]) {
    if !findings.is_empty() {
        ui.separator();
        ui.weak(env.text("debrief-findings"));
    }
    for finding in findings.iter().rev() {
        ui.colored_label(AMBER, format!("{}  {}", finding.time, finding.text.get(env.language)));
    }
}
