//! What the pointer is on, in words.

use std::fmt::Debug;

use egui::{Id, Pos2, Rect, RichText, Tooltip, Ui, Vec2};

use super::App;
use super::style::{AMBER, TROUBLE};
use crate::base::Language;
use crate::layout::{DwarfId, Element, Flow, KeyId, Layout, LineId, Notice, PointsId, Role, SectionId, SignalId};
use crate::railway::indications::Detection;
use crate::views::desk::{self, Target};

/// How long the pointer must rest, in seconds.
const DELAY: f32 = 0.35;

/// The id of the message about a variant: `does-emergency-stop` for `EmergencyStop`.
pub fn message_id(prefix: &str, variant: impl Debug) -> String {
    let mut id = prefix.to_owned();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        id.extend(letter.is_uppercase().then_some('-'));
        id.push(letter.to_ascii_lowercase());
    }
    id
}

/// A key's accessible name. It holds the name by which commands know the key.
pub fn key_title(language: Language, layout: &Layout, id: KeyId) -> String {
    let key = &layout.keys[id];
    let id = match key.role {
        Role::Signal(_) => "key-signal",
        Role::Repeat(_) => "key-repeat",
        Role::Dwarf(_) => "key-dwarf",
        Role::Points(_) => "key-points",
        Role::Buffer(_) => "key-buffer",
        Role::Line(_) => "key-line",
        Role::Field(_) | Role::ControlField => "key-field",
        Role::Digit(_) | Role::Group(_) => "key-other",
        Role::Frame(..) => return capitalised(&language.element(layout, id.into())),
    };
    language.text_with(id, &[("name", &key.name)])
}

impl App {
    pub(super) fn tooltip_ui(&mut self, ui: &Ui, target: Target, at: Pos2) {
        let rested =
            ui.input(|input| input.pointer.time_since_last_movement().min(input.pointer.time_since_last_click()));
        if rested < DELAY {
            return ui.ctx().request_repaint_after_secs(DELAY - rested + 0.03);
        }
        let anchor = Rect::from_center_size(at, Vec2::splat(30.0));
        let mut tooltip =
            Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), Id::unique(format!("{target:?}")), anchor);
        tooltip.popup = tooltip.popup.interactable(false);
        tooltip.show(|ui| self.describe(ui, target));
        if let Target::Track(node) = target {
            let section = self.live.layout().nodes[node].section;
            let vehicles: Vec<_> = self.trains_on(section).flat_map(|train| train.nodes.clone()).collect();
            self.point_out(ui.ctx(), vehicles);
        }
    }

    fn describe(&self, ui: &mut Ui, target: Target) {
        let layout = self.live.layout();
        match target {
            Target::Key(key) => self.describe_key(ui, key),
            Target::Signal(signal) => self.describe_signal(ui, signal),
            Target::Dwarf(dwarf) => self.describe_dwarf(ui, dwarf),
            Target::Track(node) => self.describe_section(ui, layout.nodes[node].section),
            Target::Arrows(line) => self.describe_line(ui, line),
            Target::Points(points) => self.describe_points(ui, points),
            Target::Window(window) if let Notice::Frame(tell) = layout.windows[window].shows => {
                self.say(ui, &[(true, &message_id("tells", tell))]);
            }
            Target::TimeLock(_) => self.say(ui, &[(true, "legend-time-lock")]),
            Target::Window(window) => self.say(ui, &[(true, &message_id("shows", layout.windows[window].shows))]),
            Target::Instrument(instrument) => self.say(ui, &[(true, &message_id("instrument", instrument))]),
        }
    }

    /// The element's kind and name, and its faults.
    fn heading(&self, ui: &mut Ui, element: impl Into<Element>) {
        let (language, layout, element) = (self.settings.language, self.live.layout(), element.into());
        ui.heading(capitalised(&language.element(layout, element)));
        let faults = self.live.simulation().faults().into_iter().filter(|_| !self.training.conceals());
        for fault in faults.filter(|fault| fault.on == Some(element)) {
            ui.colored_label(TROUBLE, language.fault(layout, fault));
        }
    }

    /// Says each of the messages whose condition holds.
    fn say(&self, ui: &mut Ui, messages: &[(bool, &str)]) {
        for (_, id) in messages.iter().filter(|(holds, _)| *holds) {
            ui.label(self.text(id));
        }
    }

    fn describe_key(&self, ui: &mut Ui, id: KeyId) {
        let key = &self.live.layout().keys[id];
        match key.role {
            Role::Signal(signal) | Role::Repeat(signal) => self.describe_signal(ui, signal),
            Role::Dwarf(dwarf) => self.describe_dwarf(ui, dwarf),
            Role::Points(points) => self.describe_points(ui, points),
            Role::Buffer(section) => self.describe_section(ui, section),
            Role::Line(line) => self.describe_line(ui, line),
            Role::Field(_) | Role::ControlField | Role::Digit(_) | Role::Group(_) | Role::Frame(..) => {
                ui.heading(key_title(self.settings.language, self.live.layout(), id));
            }
        }
        ui.weak(self.text(&match key.role {
            Role::Group(function) => message_id("does", function),
            Role::Frame(part, _) => message_id("part", part),
            role => message_id("use", role),
        }));
        self.say(ui, &[(self.live.shown.keys[id].sealed, "use-sealed")]);
    }

    fn describe_signal(&self, ui: &mut Ui, id: SignalId) {
        let (layout, shown) = (self.live.layout(), self.live.shown.signals[id]);
        ui.horizontal_top(|ui| {
            if layout.frame.mechanical {
                desk::semaphore(ui, shown)
            } else {
                desk::signal_lights(ui, shown)
            }
            ui.vertical(|ui| {
                self.heading(ui, id);
                ui.label(self.text(&message_id("lights", shown.aspect)));
                if let Some(distant) = shown.distant {
                    ui.label(self.text(&message_id("distant", distant)));
                }
                self.say(
                    ui,
                    &[
                        (shown.occupied_track, "signal-occupied-track"),
                        (shown.automatic, "signal-automatic"),
                        (shown.ready, "signal-ready"),
                        (shown.departure, "signal-departure"),
                    ],
                );
                let own = self.live.shown.routes.iter().filter(|route| layout.routes[route.route].signal() == Some(id));
                for waiting in own.filter_map(|route| self.waiting_text(route)) {
                    ui.colored_label(AMBER, waiting);
                }
            });
        });
        if let Some(millimetres) = layout.signals[id].warned_at {
            ui.horizontal_top(|ui| {
                let announced = shown.announcement(layout, id);
                desk::distant_lights(ui, announced);
                ui.vertical(|ui| {
                    let values: &crate::base::Arguments<'_> =
                        &[("name", &layout.name_of(id)), ("metres", &(millimetres / 1000))];
                    ui.label(self.settings.language.text_with("distant-own-mast", values));
                    ui.label(self.text(&message_id("distant", announced)));
                });
            });
        }
    }

    fn describe_dwarf(&self, ui: &mut Ui, id: DwarfId) {
        let aspect = self.live.shown.dwarfs[id].aspect;
        if let Some(kind) = self.live.layout().frame.shunting.get(id) {
            self.heading(ui, id);
            return self.say(ui, &[(true, &message_id(&message_id("shunting", kind), aspect))]);
        }
        ui.horizontal_top(|ui| {
            desk::dwarf_lights(ui, aspect);
            ui.vertical(|ui| {
                self.heading(ui, id);
                ui.label(self.text(&message_id("dwarf-lights", aspect)));
            });
        });
    }

    fn describe_points(&self, ui: &mut Ui, id: PointsId) {
        let (layout, shown) = (self.live.layout(), self.live.shown.points[id]);
        self.heading(ui, id);
        ui.label(match shown.detection {
            Detection::Home => self.text(&message_id("points-lie", shown.lie)),
            detection => self.text(&message_id("points-are", detection)),
        });
        let secured = layout.key_with(Role::Points(id)).is_some_and(|key| self.live.shown.keys[key].turned);
        self.say(ui, &[(shown.locked, "track-locked"), (secured, "points-are-secured")]);
        self.trains_on(layout.points[id].section).for_each(|train| self.train_ui(ui, train));
    }

    fn describe_section(&self, ui: &mut Ui, id: SectionId) {
        let (section, shown) = (&self.live.layout().sections[id], self.live.shown.sections[id]);
        self.heading(ui, id);
        ui.label(RichText::new(format!("{} m", section.length / 1000)).weak());
        let facts = [
            (!section.circuit, "track-no-circuit"),
            (shown.occupied, "track-occupied"),
            (shown.locked, "track-locked"),
            (shown.time_lock, "track-time-lock"),
        ];
        self.say(ui, &facts);
        self.trains_on(id).for_each(|train| self.train_ui(ui, train));
    }

    fn describe_line(&self, ui: &mut Ui, id: LineId) {
        let (layout, shown) = (self.live.layout(), self.live.shown.lines[id]);
        self.heading(ui, id);
        let flow = if shown.flow == Flow::Out { "block-out" } else { "block-in" };
        ui.label(self.settings.language.text_with(flow, &[("place", &layout.name_of(layout.lines[id].neighbour))]));
        self.say(ui, &[(shown.blocked, "block-taken"), (shown.held, "block-held"), (shown.asked, "block-asked")]);
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
