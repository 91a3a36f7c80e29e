//! The menu of a thing on the desk: seals and caps, orders to the people outside, and faults.

use egui::{Id, Popup, PopupKind, Ui};

use super::tooltips::{capitalised, key_title, message_id};
use super::{App, style};
use crate::layout::{Direction, Element, KeyId, Lie, PointsId, Role, SectionId, SectionKind, Working};
use crate::railway::field::{Class, Fault, FaultKind, Instruction, Order, TrainId, TrainView};
use crate::simulation::Input;
use crate::views::desk::{Target, desk_id};

/// The lengths of what can be stood on a track, in metres.
const ENGINE: u32 = 15;
const WAGONS: u32 = 60;
/// What any driver can be told. The two speeds are those of Z 9/69 §56.9.
const DRIVEN: [Instruction; 11] = {
    use Instruction::*;
    let [west, east] = [Shunt(Direction::West), Shunt(Direction::East)];
    [west, east, Halt, Couple, Uncouple(None), Reverse, SetBack, Pass, Slow(40), Slow(10), Dispatch]
};
/// The most lengths that are offered for uncoupling.
const MAX_CUTS: u32 = 10;

/// The entries of a menu, of which at most one is chosen.
pub struct Choice<'a> {
    app: &'a App,
    pub chosen: Option<Input>,
}

impl App {
    pub(super) fn context_menu_ui(&mut self, ui: &Ui) {
        let Some((target, at)) = self.desk.menu else { return };
        let mut open = true;
        let popup = Popup::new(Id::unique(format!("menu {target:?}")), ui.ctx().clone(), at, ui.layer_id())
            .kind(PopupKind::Menu)
            .layout(egui::Layout::top_down_justified(egui::Align::Min))
            .style(egui::containers::menu::menu_style)
            .open_bool(&mut open);
        let by_keyboard = self.desk.menu_by_keyboard;
        let entries = |choice: &mut Choice<'_>, ui: &mut Ui| {
            let takes_focus = by_keyboard && ui.memory(|memory| memory.focused().is_none_or(|id| id == desk_id()));
            if takes_focus {
                style::focus_next_widget(ui);
            }
            choice.target_ui(ui, target);
            if takes_focus {
                // While the menu is being measured no entry takes it, and nothing beyond the menu should.
                ui.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
            }
        };
        self.choose(ui.ctx(), |choice| drop(popup.show(|ui| entries(choice, ui))));
        if self.desk.menu.take_if(|_| !open).is_some() && by_keyboard {
            ui.memory_mut(|memory| memory.request_focus(desk_id()));
        }
    }

    pub(super) fn instruction_text(&self, instruction: Instruction) -> String {
        let language = self.settings.language;
        language.text(match instruction {
            Instruction::Shunt(Direction::West) => "order-shunt-west",
            Instruction::Shunt(Direction::East) => "order-shunt-east",
            Instruction::Uncouple(_) => "order-uncouple",
            Instruction::Slow(kmh) => return language.text_with("order-slow", &[("kmh", &kmh.to_string())]),
            Instruction::Kick(track) => {
                return language.text_with("order-kick-to", &[("track", &self.live.layout().name_of(track))]);
            }
            other => return language.text(&message_id("order", other)),
        })
    }

    /// Shows entries, and gives the input of the one that is chosen.
    pub(super) fn choose(&mut self, ctx: &egui::Context, entries: impl FnOnce(&mut Choice<'_>)) {
        let mut choice = Choice { app: self, chosen: None };
        entries(&mut choice);
        if let Some(input) = choice.chosen {
            self.live.input(input);
            ctx.request_repaint();
        }
    }
}

impl Choice<'_> {
    fn offer(&mut self, ui: &mut Ui, text: String, input: Input) {
        if self.app.training.allows(&input) && ui.button(text).clicked() {
            self.chosen = Some(input);
            ui.close();
        }
    }

    fn order(&mut self, ui: &mut Ui, id: &str, order: Order) {
        self.offer(ui, self.app.text(id), Input::Order(order));
    }

    fn target_ui(&mut self, ui: &mut Ui, target: Target) {
        let (language, layout) = (self.app.settings.language, self.app.live.layout());
        let Some(element) = target.element(layout) else { return self.faults_ui(ui, None) };
        if let Element::Key(key) = element {
            return self.key_ui(ui, key);
        }
        ui.weak(capitalised(&language.element(layout, element)));
        match element {
            Element::Points(id) => self.points_ui(ui, id),
            Element::Line(id) => {
                self.order(ui, "order-enquire", Order::Enquire(id));
                if layout.can_come_by(id, &[]) {
                    self.order(ui, "order-grant", Order::Grant(id));
                }
            }
            Element::Section(id) => self.section_ui(ui, id),
            _ => {}
        }
        if !self.app.training.conceals() {
            ui.menu_button(self.app.text("menu-faults"), |ui| self.faults_ui(ui, Some(element)));
        }
    }

    fn points_ui(&mut self, ui: &mut Ui, id: PointsId) {
        let app = self.app;
        let layout = app.live.layout();
        if layout.points[id].by_hand {
            self.order(ui, "order-throw", Order::Throw(id));
            if layout.route_over(id, Working::Consent).is_some() {
                self.order(ui, "order-borrow", Order::Borrow(id, true));
                self.order(ui, "order-return", Order::Borrow(id, false));
            }
        } else if let Some(key) = layout.key_with(Role::Points(id)) {
            let entry = if app.live.shown.keys[key].turned { "order-free" } else { "order-secure" };
            self.offer(ui, app.text(entry), Input::Turn(key));
        }
        ui.menu_button(app.text("menu-wedge"), |ui| {
            self.order(ui, "order-wedge-left", Order::Wedge(id, Some(Lie::Left)));
            self.order(ui, "order-wedge-right", Order::Wedge(id, Some(Lie::Right)));
            self.order(ui, "order-unwedge", Order::Wedge(id, None));
        });
    }

    fn key_ui(&mut self, ui: &mut Ui, key: KeyId) {
        let live = &self.app.live;
        ui.weak(key_title(self.app.settings.language, live.layout(), key));
        if live.shown.keys[key].sealed {
            self.offer(ui, self.app.text("order-unseal"), Input::Unseal(key));
        }
        if live.layout().keys[key].role.is_turned() {
            self.offer(ui, self.app.text("order-turn"), Input::Turn(key));
        }
    }

    fn section_ui(&mut self, ui: &mut Ui, track: SectionId) {
        let app = self.app;
        for train in app.trains_on(track) {
            ui.menu_button(app.train_title(train), |ui| self.train_ui(ui, train));
        }
        if app.trains_on(track).next().is_none() && app.live.layout().sections[track].kind == SectionKind::Track {
            let kinds = [
                ("order-place-engine", "Lok", ENGINE, true),
                ("order-place-wagons", "Wagen", WAGONS, false),
                ("order-place-both", "Manöver", ENGINE + WAGONS, true),
            ];
            for (id, stem, metres, engine) in kinds {
                let mut names = (1..).map(|number| format!("{stem}{number}"));
                let name = names.find(|name| app.live.trains.iter().all(|train| train.id != *name));
                self.order(ui, id, Order::Place { id: TrainId::new(&name.unwrap_or_default()), track, metres, engine });
            }
        }
    }

    pub fn train_ui(&mut self, ui: &mut Ui, train: &TrainView) {
        let app = self.app;
        for instruction in DRIVEN.into_iter().filter(|_| train.engine) {
            match instruction {
                Instruction::Uncouple(_) => self.uncouple_ui(ui, train),
                _ => self.tell(ui, train, app.instruction_text(instruction), instruction),
            }
        }
        if train.engine && train.service.is_none() {
            ui.menu_button(app.text("order-kick"), |ui| {
                let sections = app.live.layout().sections.iter_enumerated();
                let tracks = sections.filter(|(_, track)| track.kind == SectionKind::Track && track.line.is_none());
                egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                    tracks.for_each(|(id, track)| self.tell(ui, train, track.name.clone(), Instruction::Kick(id)));
                });
            });
        }
        self.tell(ui, train, app.instruction_text(Instruction::Remove), Instruction::Remove);
    }

    fn tell(&mut self, ui: &mut Ui, train: &TrainView, text: String, instruction: Instruction) {
        self.offer(ui, text, Input::Order(Order::Tell(train.id.clone(), instruction)));
    }

    /// All that is behind the engine, or a round length from the rear.
    fn uncouple_ui(&mut self, ui: &mut Ui, train: &TrainView) {
        let (language, wagons) =
            (self.app.settings.language, train.metres.saturating_sub(Class::Engine.usual_metres()));
        if wagons == 0 {
            return;
        }
        ui.menu_button(language.text("order-uncouple"), |ui| {
            let step = wagons.div_ceil(MAX_CUTS).next_multiple_of(10);
            for metres in [None].into_iter().chain((step..wagons).step_by(step as usize).map(Some)) {
                let id = if metres.is_some() { "order-uncouple-rear" } else { "order-uncouple-all" };
                let text = language.text_with(id, &[("metres", &metres.unwrap_or(wagons).to_string())]);
                self.tell(ui, train, text, Instruction::Uncouple(metres));
            }
        });
    }

    /// The faults that can befall an element, or the whole installation, and the repair of those that have.
    pub fn faults_ui(&mut self, ui: &mut Ui, on: Option<Element>) {
        let (language, layout) = (self.app.settings.language, self.app.live.layout());
        let present = self.app.live.simulation().faults();
        for (kind, ..) in FaultKind::ALL {
            let fault = Fault { kind, on };
            let fits = on.map_or(kind.befalls().is_empty(), |on| kind.befalls().contains(&on.kind()));
            if fits && !present.contains(&fault) {
                self.offer(ui, capitalised(&language.fault_kind(kind)), Input::Order(Order::Fault(fault)));
            }
        }
        for (index, fault) in present.into_iter().filter(|fault| on.is_none() || fault.on == on).enumerate() {
            if index == 0 && !self.app.training.conceals() {
                ui.separator();
            }
            let text = language.text_with("order-repair", &[("fault", &language.fault(layout, fault))]);
            self.offer(ui, text, Input::Order(Order::Repair(fault.part(layout))));
        }
    }
}
