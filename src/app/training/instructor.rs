//! The instructor's desk: a window of its own, with the truth about vehicles and faults, and the means to change it.

use std::time::Duration;

use egui::{
    CentralPanel, ComboBox, Context, DragValue, Frame, Label, RichText, ScrollArea, TextEdit, Ui, ViewportBuilder,
    ViewportId,
};

use super::telephone::natural;
use crate::app::style::{self, AMBER, TROUBLE};
use crate::app::tooltips::capitalised;
use crate::app::{App, trains};
use crate::base::Time;
use crate::layout::{Element, Layout, NeighbourId};
use crate::railway::field::{Doing, Fault, FaultKind, Instruction, Order, TrainId, TrainView};
use crate::railway::indications::Refusal;
use crate::simulation::{Event, Input};
use crate::views::desk::{Gesture, Marks, Panel, Target};

const DELAY: Duration = Duration::from_secs(120);
const MAX_LISTED: usize = 12;

#[derive(Default)]
pub struct Instructor {
    pub open: bool,
    /// The latest input was the instructor's, so a refusal is no news for the trainee.
    pub acted_last: bool,
    panel: Option<Panel>,
    /// What the faults on offer are for; none for the installation as a whole.
    selected: Option<Element>,
    /// In how many seconds a fault or repair is to happen.
    seconds: u32,
    rate: (u8, Option<FaultKind>),
    /// The next train to add: its number, and its neighbours by their place in the layout.
    extra: (String, usize, usize),
    planned: Vec<(Time, Order)>,
    refusal: Option<Refusal>,
}

impl Instructor {
    pub fn begin(&mut self) {
        *self = Self { open: self.open, ..Self::default() };
    }

    pub fn note(&mut self, time: Time, event: &Event) {
        match event {
            Event::Input(_, Input::Order(Order::After(span, order))) => {
                self.planned.push((time + *span, (**order).clone()))
            }
            Event::Input(_, Input::Order(Order::FaultRate { per_hour, kind })) => self.rate = (*per_hour, *kind),
            Event::Refused(refusal) if self.acted_last => self.refusal = Some(refusal.clone()),
            _ => {}
        }
    }
}

impl App {
    pub(super) fn instructor_ui(&mut self, ctx: &Context) {
        if !self.training.instructor.open {
            return;
        }
        let title = format!("{} – {}", self.text("instructor"), self.live.layout().name);
        let window = ViewportBuilder::default()
            .with_title(title)
            .with_inner_size([1280.0, 720.0])
            .with_min_inner_size([760.0, 420.0]);
        ctx.show_viewport_immediate(ViewportId::from_hash_of("instructor"), window, |ui, _| {
            let mut orders = Vec::new();
            let frame = style::bar().inner_margin(egui::Margin::same(10));
            egui::Panel::right("faults").frame(frame).exact_size(290.0).resizable(false).show(ui, |ui| {
                ScrollArea::vertical().show(ui, |ui| self.instructor_faults_ui(ui, &mut orders));
            });
            egui::Panel::bottom("trains")
                .frame(frame)
                .exact_size(200.0)
                .show(ui, |ui| self.instructor_trains_ui(ui, &mut orders));
            CentralPanel::default().frame(Frame::new().fill(style::SURROUND)).show(ui, |ui| self.truth_ui(ui));
            for order in orders.into_iter().filter(|_| !self.training.is_showing()).collect::<Vec<_>>() {
                self.training.instructor.refusal = None;
                self.live.input(Input::Order(order));
                ctx.request_repaint_of(ViewportId::ROOT);
            }
            self.training.instructor.open &= !ui.input(|input| input.viewport().close_requested());
        });
    }

    /// The desk with every vehicle and fault marked. A click selects; it presses no key.
    fn truth_ui(&mut self, ui: &mut Ui) {
        let (simulation, instructor) = (self.live.simulation(), &mut self.training.instructor);
        let layout = simulation.layout();
        let marks = Marks {
            vehicles: simulation.trains().into_iter().flat_map(|train| train.nodes).collect(),
            obstacles: simulation.faults().into_iter().filter_map(|fault| fault.on).collect(),
            ..Marks::default()
        };
        let panel = instructor.panel.get_or_insert_with(|| Panel::second(simulation.station().clone()));
        let report = panel.show(ui, &self.live.shown, &marks, |key| layout.name_of(key).to_owned());
        let pressed = report
            .gestures
            .iter()
            .find_map(|gesture| if let Gesture::Press { key, .. } = gesture { Some(Target::Key(*key)) } else { None });
        let clicked = report.hovered.filter(|_| report.clicked_beside).or(report.asked_about).map(|(target, _)| target);
        if pressed.is_some() || clicked.is_some() || report.clicked_beside {
            instructor.selected = pressed
                .or(clicked)
                .and_then(|target| target.element(layout))
                .filter(|on| !matches!(on, Element::Key(_)));
        }
    }

    fn instructor_faults_ui(&mut self, ui: &mut Ui, orders: &mut Vec<Order>) {
        let (language, simulation, instructor) =
            (self.settings.language, self.live.simulation(), &mut self.training.instructor);
        let (layout, present) = (simulation.layout(), simulation.faults());
        ui.horizontal(|ui| {
            ui.selectable_value(&mut instructor.seconds, 0, language.text("instructor-now"));
            ui.selectable_value(&mut instructor.seconds, 30, "+ 30 s");
            let label = ui.label(language.text("instructor-when"));
            ui.add(DragValue::new(&mut instructor.seconds).range(0..=3600).suffix(" s")).labelled_by(label.id);
        });
        let span = Duration::from_secs(instructor.seconds.into());
        let timed = |order| if span.is_zero() { order } else { Order::After(span, Box::new(order)) };
        ui.separator();
        let name = instructor
            .selected
            .map_or(language.text("telephone-installation"), |on| capitalised(&language.element(layout, on)));
        ui.label(RichText::new(name).heading().color(AMBER));
        ui.weak(language.text("instructor-select"));
        for fault in faults_of(layout, instructor.selected).filter(|fault| !present.contains(fault)) {
            orders.extend(ui.button(language.fault_kind(fault.kind)).clicked().then(|| timed(Order::Fault(fault))));
        }
        if let Some(Element::Section(section)) = instructor.selected {
            for (id, order) in
                [("instructor-occupy", Order::Occupy(section)), ("instructor-clear", Order::Clear(section))]
            {
                orders.extend(ui.button(language.text(id)).clicked().then_some(order));
            }
        }
        ui.separator();
        ui.weak(language.text("instructor-rate"));
        ui.horizontal(|ui| {
            let (mut per_hour, mut kind) = instructor.rate;
            ComboBox::from_id_salt("rate").width(44.0).selected_text(per_hour.to_string()).show_ui(ui, |ui| {
                [0, 1, 2, 4, 6, 12, 30, 60].map(|rate| ui.selectable_value(&mut per_hour, rate, rate.to_string()))
            });
            let name = |kind: Option<FaultKind>| {
                kind.map_or(language.text("instructor-any"), |kind| language.fault_kind(kind))
            };
            ComboBox::from_id_salt("kind").width(200.0).truncate().selected_text(name(kind)).show_ui(ui, |ui| {
                for each in [None].into_iter().chain(FaultKind::ALL.map(|(kind, ..)| Some(kind))) {
                    ui.selectable_value(&mut kind, each, name(each));
                }
            });
            orders.extend(((per_hour, kind) != instructor.rate).then_some(Order::FaultRate { per_hour, kind }));
        });
        ui.separator();
        for fault in present {
            ui.horizontal_top(|ui| {
                let repair = Order::Repair(fault.part(layout));
                orders.extend(ui.button(language.text("instructor-repair")).clicked().then(|| timed(repair)));
                ui.add(Label::new(RichText::new(language.fault(layout, fault)).color(TROUBLE)).wrap());
            });
        }
        instructor.planned.retain(|(time, _)| *time > simulation.now());
        for (time, order) in &instructor.planned {
            let words = match order {
                Order::Fault(fault) => language.fault(layout, *fault),
                Order::Repair(part) => language.text_with("order-repair", &[("fault", &language.part(layout, *part))]),
                _ => continue,
            };
            ui.weak(format!("{time}  {words}"));
        }
        for finding in self.training.sitting.iter().flat_map(|sitting| sitting.attempt.findings()) {
            ui.separator();
            ui.colored_label(AMBER, format!("{}  {}", finding.time, finding.text.get(language)));
        }
    }

    fn instructor_trains_ui(&mut self, ui: &mut Ui, orders: &mut Vec<Order>) {
        ui.horizontal(|ui| self.extra_train_ui(ui, orders));
        ui.separator();
        let trains = self.live.simulation().trains();
        let listed = trains.iter().enumerate().filter(|(place, train)| *place < MAX_LISTED || !train.nodes.is_empty());
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            egui::Grid::new("real trains").striped(true).spacing([14.0, 4.0]).show(ui, |ui| {
                listed.for_each(|(_, train)| self.real_train_ui(ui, train, orders));
            })
        });
    }

    fn extra_train_ui(&mut self, ui: &mut Ui, orders: &mut Vec<Order>) {
        let (language, layout, instructor) =
            (self.settings.language, self.live.layout(), &mut self.training.instructor);
        let Some(last) = layout.neighbours.len().checked_sub(1) else { return };
        let (name, from, to) = &mut instructor.extra;
        if name.is_empty() && !ui.ctx().egui_wants_keyboard_input() {
            (*name, *to) = ("901".to_owned(), if from == to { last } else { *to });
        }
        let label = ui.label(language.text("instructor-extra"));
        ui.add(TextEdit::singleline(name).char_limit(6).desired_width(60.0)).labelled_by(label.id);
        name.retain(|c| c.is_ascii_digit());
        for (id, place) in [("instructor-from", &mut *from), ("instructor-to", &mut *to)] {
            ui.label(language.text(id));
            ComboBox::from_id_salt(id)
                .show_index(ui, place, last + 1, |place| layout.name_of(NeighbourId::from(place)));
        }
        if ui.add_enabled(!name.is_empty(), egui::Button::new(language.text("instructor-send"))).clicked() {
            orders.push(Order::Train { id: TrainId::new(name), from: (*from).into(), to: (*to).into() });
            *name = (natural(name).1 + 2).to_string();
        }
        instructor
            .refusal
            .iter()
            .for_each(|refusal| drop(ui.colored_label(TROUBLE, language.refusal(layout, refusal))));
    }

    fn real_train_ui(&self, ui: &mut Ui, train: &TrainView, orders: &mut Vec<Order>) {
        let (language, layout, name) = (self.settings.language, self.live.layout(), || train.id.clone());
        let mut sections: Vec<&str> = train.nodes.iter().map(|node| layout.section_of(*node).name.as_str()).collect();
        sections.dedup();
        ui.label(self.train_title(train));
        ui.label(self.journey(train));
        match train.service.as_ref().filter(|service| sections.is_empty() && service.due() > Time::default()) {
            Some(service) => ui.weak(service.due().short()),
            None => ui.label(sections.join(", ")),
        };
        let doing =
            if train.detained { language.text("instructor-detained") } else { language.doing(layout, train.doing) };
        ui.colored_label(
            trains::colour_of(train),
            if train.kmh > 0 { format!("{doing}, {} km/h", train.kmh) } else { doing },
        );
        let offers = [
            (
                train.engine,
                if train.detained { "instructor-resume" } else { "instructor-detain" },
                Order::Detain(name(), !train.detained),
            ),
            (train.nodes.is_empty(), "instructor-delay", Order::Delay(name(), DELAY)),
            (train.doing != Doing::Due, "order-remove", Order::Tell(name(), Instruction::Remove)),
        ];
        ui.horizontal(|ui| {
            for (_, id, order) in offers.into_iter().filter(|(is_possible, ..)| *is_possible) {
                orders.extend(ui.button(language.text(id)).clicked().then_some(order));
            }
        });
        ui.end_row();
    }
}

/// The faults of an element, or of the whole installation. Those of points include their track circuit's.
fn faults_of(layout: &Layout, on: Option<Element>) -> impl Iterator<Item = Fault> {
    let circuit =
        if let Some(Element::Points(points)) = on { Some(layout.points[points].section.into()) } else { None };
    let all = FaultKind::ALL.into_iter().flat_map(|(kind, ..)| Fault::all_of(kind, layout));
    all.filter(move |fault| fault.on == on || (circuit.is_some() && fault.on == circuit))
}
