//! The telephone: drivers, neighbours, track checks and repairs. It opens beside the desk, and hides none of it.

use std::collections::VecDeque;
use std::time::Duration;

use egui::{Button, Label, Panel, RichText, ScrollArea, Ui};

use crate::app::App;
use crate::app::style::{self, AMBER, QUIET, TEXT};
use crate::app::tooltips::capitalised;
use crate::base::Time;
use crate::layout::{Element, LineId, SectionId, SignalKind};
use crate::railway::field::{Doing, FaultKind, Happening, Helper, Order, Part, Reply, TrainId, TrainView};
use crate::railway::indications::Detection;
use crate::simulation::{Event, Input, Simulation};

const MAX_KEPT: usize = 12;
/// After this the bell stops, and only the button stays lit.
const RINGS_FOR: Duration = Duration::from_secs(12);
const WIDTH: f32 = 310.0;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Page {
    #[default]
    Drivers,
    Neighbours,
    Check,
    Report,
}

#[derive(Clone, PartialEq, Eq)]
enum Caller {
    /// The driver of this train, who is held at a signal.
    Driver(TrainId),
    /// The neighbour who asks for this line.
    Neighbour(LineId),
}

#[derive(Default)]
pub struct Telephone {
    open: bool,
    page: Page,
    /// Who is ringing, and since when.
    callers: Vec<(Caller, Time)>,
    /// What has been said, the latest first.
    heard: VecDeque<(Time, Event)>,
    /// The part that is to be reported.
    part: Option<Part>,
}

impl Telephone {
    fn caller(&self) -> Option<&Caller> {
        self.callers.first().map(|(caller, _)| caller)
    }

    pub fn is_sounding(&self, now: Time) -> bool {
        self.callers.iter().any(|(_, since)| now < *since + RINGS_FOR)
    }

    pub fn note(&mut self, time: Time, event: &Event) {
        match event {
            Event::Train(name, Happening::RangIn(_)) => self.callers.push((Caller::Driver(name.clone()), time)),
            Event::Replied(Reply::AsksForLine(line)) => self.callers.push((Caller::Neighbour(*line), time)),
            Event::Answered(..) | Event::Replied(_) => {}
            _ => return,
        }
        self.heard.push_front((time, event.clone()));
        self.heard.truncate(MAX_KEPT);
    }

    /// Callers hang up once they have their signal or their line, and are heard at once where the telephone is open.
    pub fn keep_up(&mut self, trains: &[TrainView], simulation: &Simulation) {
        let waits = |caller: &Caller| match caller {
            Caller::Driver(name) => trains.iter().any(|it| it.id == *name && matches!(it.doing, Doing::AtSignal(_))),
            Caller::Neighbour(line) => simulation.is_asked_for(*line),
        };
        self.callers.retain(|(caller, _)| waits(caller) && !self.open);
    }
}

impl App {
    pub(in crate::app) fn telephone_button(&mut self, ui: &mut Ui) {
        let language = self.settings.language;
        let layout = self.live.layout();
        let telephone = &mut self.training.telephone;
        let call = telephone.caller().map(|caller| match caller {
            Caller::Driver(train) => (train.name(), Page::Drivers),
            Caller::Neighbour(line) => (layout.name_of(layout.lines[*line].neighbour), Page::Neighbours),
        });
        let button = match call {
            Some((name, _)) => lit_button(language.text_with("telephone-rings", &[("name", &name)])),
            None => Button::selectable(telephone.open, language.text("telephone")),
        };
        if ui.add(button).clicked() {
            telephone.page = call.map_or(telephone.page, |(_, page)| page);
            telephone.open ^= true;
        }
    }

    pub(super) fn telephone_ui(&mut self, ui: &mut Ui) {
        if !self.training.telephone.open {
            return;
        }
        let frame = style::bar().inner_margin(egui::Margin::same(10));
        Panel::right("telephone").frame(frame).exact_size(WIDTH).resizable(false).show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.heading(self.text("telephone"));
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    self.training.telephone.open = !ui.button(self.text("telephone-hang-up")).clicked();
                });
            });
            let pages = [
                (Page::Drivers, "telephone-drivers"),
                (Page::Neighbours, "telephone-neighbours"),
                (Page::Check, "telephone-check"),
                (Page::Report, "telephone-report"),
            ];
            for pair in pages.chunks(2) {
                ui.columns(2, |columns| {
                    for (ui, (page, id)) in columns.iter_mut().zip(pair) {
                        let button = Button::new(self.text(id)).selected(self.training.telephone.page == *page);
                        if ui.add(button).clicked() {
                            self.training.telephone.page = *page;
                        }
                    }
                });
            }
            ui.separator();
            let (page, room) = (self.training.telephone.page, ui.available_height() * 0.62);
            ScrollArea::vertical().id_salt(page as u8).max_height(room).auto_shrink(false).show(ui, |ui| match page {
                Page::Drivers => self.drivers_ui(ui),
                Page::Neighbours => self.neighbours_ui(ui),
                Page::Check => self.check_ui(ui),
                Page::Report => self.report_ui(ui),
            });
            ui.separator();
            ScrollArea::vertical().id_salt("heard").auto_shrink(false).show(ui, |ui| self.heard_ui(ui));
        });
    }

    fn call(&mut self, ui: &Ui, order: Order) {
        let input = Input::Order(order);
        self.training.close_briefing();
        if self.training.allows(&input) {
            self.live.input(input);
            ui.ctx().request_repaint();
        }
    }

    fn heard_ui(&self, ui: &mut Ui) {
        for (place, (time, event)) in self.training.telephone.heard.iter().enumerate() {
            let words = self.settings.language.event(self.live.layout(), event).unwrap_or_default();
            ui.colored_label(if place == 0 { AMBER } else { QUIET }, format!("{time}  {words}"));
        }
    }

    fn drivers_ui(&mut self, ui: &mut Ui) {
        let trains = self.live.simulation().trains().into_iter();
        let trains: Vec<TrainView> = trains.filter(|train| train.engine && !train.nodes.is_empty()).collect();
        ui.weak(self.text(if trains.is_empty() { "telephone-nobody" } else { "telephone-drivers-help" }));
        for train in trains {
            ui.horizontal_top(|ui| {
                let button = ui.button(self.train_title(&train));
                ui.add(Label::new(self.settings.language.doing(self.live.layout(), train.doing)).wrap());
                self.offer_orders(&button, &train);
            });
        }
    }

    fn neighbours_ui(&mut self, ui: &mut Ui) {
        ui.weak(self.text("telephone-neighbours-help"));
        let layout = self.live.simulation().station().0.clone();
        for (id, line) in layout.lines.iter_enumerated() {
            let words = format!("{}, {}", layout.name_of(line.neighbour), layout.name_of(id));
            let row = egui::Layout::right_to_left(egui::Align::Center);
            ui.allocate_ui_with_layout(egui::vec2(ui.available_width(), ui.spacing().interact_size.y), row, |ui| {
                let grant = self.text("telephone-grant");
                let grant =
                    if self.live.simulation().is_asked_for(id) { lit_button(grant) } else { Button::new(grant) };
                if ui.add_visible(layout.can_come_by(id, &[]), grant).clicked() {
                    self.call(ui, Order::Grant(id));
                }
                if ui.button(self.text("telephone-enquire")).clicked() {
                    self.call(ui, Order::Enquire(id));
                }
                ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                    ui.add(Label::new(RichText::new(words).color(TEXT)).truncate());
                });
            });
        }
    }

    /// What the lamps of the desk draw attention to. In an examination the trainee must find it unaided.
    fn conspicuous(&self) -> Vec<Element> {
        let (layout, shown) = (self.live.layout(), &self.live.shown);
        let signals = layout.signals.indices().filter(|id| shown.signals[*id].disturbed).map(Element::from);
        let dwarfs = layout.dwarfs.indices().filter(|id| shown.dwarfs[*id].disturbed).map(Element::from);
        let points =
            layout.points.indices().filter(|id| shown.points[*id].detection == Detection::Lost).map(Element::from);
        let lines = layout.lines.indices().filter(|id| shown.lines[*id].disturbed).map(Element::from);
        let is_unexplained = |id: &SectionId| shown.sections[*id].occupied && self.trains_on(*id).next().is_none();
        let sections = layout.sections.indices().filter(is_unexplained).map(Element::from);
        signals
            .chain(dwarfs)
            .chain(points)
            .chain(lines)
            .chain(sections)
            .filter(|_| !self.training.is_silent())
            .collect()
    }

    /// A heading with a button for each element. Returns the one that is clicked.
    fn pick_ui(&self, ui: &mut Ui, id: &str, elements: impl IntoIterator<Item = Element>) -> Option<Element> {
        let (language, layout) = (self.settings.language, self.live.layout());
        let mut elements: Vec<Element> = elements.into_iter().collect();
        elements.sort_by_key(|element| natural(layout.name_of(*element)));
        let is_urgent = id == "telephone-conspicuous";
        let buttons = |ui: &mut Ui| {
            let buttons = ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing = egui::Vec2::splat(4.0);
                let name = |element| match element {
                    Element::Signal(id) if is_urgent && self.training.telephone.page == Page::Check => {
                        language.text_with("telephone-way-from", &[("name", &layout.name_of(id))])
                    }
                    _ if is_urgent => capitalised(&language.element(layout, element)),
                    _ => layout.name_of(element).to_owned(),
                };
                elements
                    .iter()
                    .fold(None, |picked, element| picked.or(ui.button(name(*element)).clicked().then_some(*element)))
            });
            buttons.inner
        };
        match (elements.is_empty(), is_urgent) {
            (true, _) => None,
            (_, true) => buttons(ui),
            _ => egui::CollapsingHeader::new(language.text(id)).id_salt(id).show(ui, buttons).body_returned.flatten(),
        }
    }

    fn check_ui(&mut self, ui: &mut Ui) {
        ui.weak(self.text("telephone-check-help"));
        let layout = self.live.layout();
        let urgent =
            self.conspicuous().into_iter().filter(|place| matches!(place, Element::Signal(_) | Element::Section(_)));
        let signals = layout.signals.indices().filter(|id| layout.signals[*id].kind == SignalKind::Main);
        let picks = [
            self.pick_ui(ui, "telephone-conspicuous", urgent),
            self.pick_ui(ui, "telephone-ways", signals.map(Element::from)),
            self.pick_ui(ui, "telephone-sections", layout.sections.indices().map(Element::from)),
        ];
        picks.into_iter().flatten().for_each(|place| self.call(ui, Order::Inspect(place)));
    }

    fn report_ui(&mut self, ui: &mut Ui) {
        if let Some(part) = self.training.telephone.part {
            let question = self
                .settings
                .language
                .text_with("telephone-whom", &[("part", &self.settings.language.part(self.live.layout(), part))]);
            ui.colored_label(TEXT, question);
            for (helper, id) in [
                (Some(Helper::Staff), "telephone-staff"),
                (Some(Helper::Technician), "telephone-technician"),
                (None, "telephone-back"),
            ] {
                if ui.button(self.text(id)).clicked() {
                    helper.into_iter().for_each(|helper| self.call(ui, Order::Send(helper, part)));
                    self.training.telephone.part = None;
                }
            }
            return;
        }
        ui.weak(self.text("telephone-report-help"));
        let layout = self.live.layout();
        let picks = [
            self.pick_ui(ui, "telephone-conspicuous", self.conspicuous()),
            self.pick_ui(ui, "telephone-signals", layout.signals.indices().map(Element::from)),
            self.pick_ui(ui, "telephone-dwarfs", layout.dwarfs.indices().map(Element::from)),
            self.pick_ui(ui, "telephone-sections", layout.sections.indices().map(Element::from)),
            self.pick_ui(ui, "telephone-lines", layout.lines.indices().map(Element::from)),
        ];
        let mut part = picks.into_iter().flatten().next().map(|element| Part::of(layout, element));
        egui::CollapsingHeader::new(self.text("telephone-installation")).id_salt("installation").show(ui, |ui| {
            for (kind, ..) in FaultKind::ALL.into_iter().filter(|(.., befalls)| befalls.is_empty()) {
                if ui.button(capitalised(&self.settings.language.part(layout, Part::Equipment(kind)))).clicked() {
                    part = Some(Part::Equipment(kind));
                }
            }
        });
        self.training.telephone.part = part;
    }

    /// A telephone call, as the entry that makes it.
    pub(super) fn order_text(&self, order: &Order) -> String {
        let (language, layout) = (self.settings.language, self.live.layout());
        let (id, what) = match order {
            Order::Tell(train, instruction) => return format!("{train}, {}", self.instruction_text(*instruction)),
            Order::Enquire(line) => ("order-enquire", language.element(layout, (*line).into())),
            Order::Grant(line) => ("order-grant", language.element(layout, (*line).into())),
            Order::Inspect(Element::Signal(signal)) => {
                ("telephone-check", language.text_with("telephone-way-from", &[("name", &layout.name_of(*signal))]))
            }
            Order::Inspect(place) => ("telephone-check", language.element(layout, *place)),
            Order::Send(Helper::Staff, part) => ("telephone-staff", language.part(layout, *part)),
            Order::Send(Helper::Technician, part) => ("telephone-technician", language.part(layout, *part)),
            Order::Throw(points) => ("order-throw", language.element(layout, (*points).into())),
            other => return Input::Order(other.clone()).to_line(layout),
        };
        format!("{}, {what}", language.text(id))
    }
}

/// A button that someone is waiting on.
fn lit_button(words: String) -> Button<'static> {
    Button::new(RichText::new(words).color(style::SURROUND)).fill(AMBER)
}

/// The order in which people count: W9 before W11.
pub fn natural(name: &str) -> (String, u32, String) {
    let (letters, rest) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let (digits, tail) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    (letters.to_owned(), digits.parse().unwrap_or(0), tail.to_owned())
}
