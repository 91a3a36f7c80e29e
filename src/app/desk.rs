//! Joins the panel to the running shift.

use egui::{Align2, Context, Id, Order, Pos2, RichText, Ui, vec2};

use super::{App, style};
use crate::layout::{ControlKind, KeyId, NodeId, Role};
use crate::simulation::Input;
use crate::views::desk::{self, Gesture, Marks, Target};

#[derive(Default)]
pub struct DeskState {
    /// What the context menu is open for, and where.
    pub menu: Option<(Target, Pos2)>,
    /// The keyboard opened the menu, so the focus goes into it and afterwards back to the desk.
    pub menu_by_keyboard: bool,
    /// Where the train is that the pointer is on in a list.
    pub pointed_out: Vec<NodeId>,
    /// The same, as the desk last showed it.
    pub marked_out: Vec<NodeId>,
    /// The destinations of a start key, which take a search to find.
    destinations: Option<(KeyId, Vec<KeyId>)>,
}

impl App {
    pub(super) fn desk_ui(&mut self, ui: &mut Ui) {
        let (marks, area) = (self.marks(), ui.max_rect());
        let (language, layout) = (self.settings.language, self.live.layout());
        let name_of = |key| super::tooltips::key_title(language, layout, key);
        let report = self.panel.show(ui, &self.live.shown, &marks, name_of);
        let ctx = ui.ctx();
        self.context_menu_ui(ui);
        let had_menu = self.desk.menu.is_some();
        self.desk.menu = report.asked_about.or(self.desk.menu);
        if report.clicked_beside && !self.live.hand().begun().is_empty() {
            self.live.let_go();
        }
        for gesture in report.gestures {
            self.make(gesture, |key| report.screen_from_tile * key);
            ctx.request_repaint();
        }
        // The last key of an operation may be held on purpose.
        if let Some((key, at)) = report.long_press.filter(|(key, _)| self.live.hand().begun() == [*key]) {
            self.live.let_go();
            self.desk.menu = Some((Target::Key(key), at));
        }
        if self.desk.menu.is_some() && !had_menu {
            self.desk.menu_by_keyboard = ctx.memory(|memory| memory.has_focus(desk::desk_id()));
            ctx.request_repaint();
        }
        if let Some((target, at)) = report.hovered.filter(|_| self.desk.menu.is_none() && !self.training.is_silent()) {
            self.tooltip_ui(ui, target, at);
        }
        if self.clock.paused {
            self.paused_banner(ctx, area.center_top());
        }
        match self.open.start {
            _ if self.shifts.holds_clock() || self.training.holds_clock() => {}
            Some(page) => self.start_card(ctx, area, page),
            None => self.welcome_card(ctx, area),
        }
    }

    /// A sealed key does not go down; its menu opens instead, where the seal can be broken.
    fn make(&mut self, gesture: Gesture, on_screen: impl Fn(Pos2) -> Pos2) {
        self.training.close_briefing();
        match gesture {
            _ if !self.training.takes_keys() => {}
            Gesture::Press { key, .. } if self.live.shown.keys[key].sealed => {}
            Gesture::Lift { key, .. } if self.live.shown.keys[key].sealed => {
                let at = self.live.layout().keys[key].at.shifted(0.4, 0.4);
                self.desk.menu = Some((Target::Key(key), on_screen(Pos2::new(at.x, at.y))));
            }
            // Whoever takes one post wants the others worked.
            Gesture::Press { key, .. } if self.takes_a_post(key) => {
                self.live.gesture(gesture);
                self.live.input(Input::Signaller(true));
            }
            _ => self.live.gesture(gesture),
        }
    }

    fn takes_a_post(&self, key: KeyId) -> bool {
        let is_plate = matches!(self.live.layout().keys[key].role, Role::Frame(ControlKind::Staff, _));
        is_plate && !self.live.shown.keys[key].turned && !self.training.is_in_lesson()
    }

    pub(super) fn marks(&mut self) -> Marks {
        let is_wanted = self.settings.mark_destinations && !self.training.is_silent();
        let start = self.live.hand().begun().first().copied().filter(|_| is_wanted);
        if self.desk.destinations.as_ref().map(|(key, _)| *key) != start {
            self.desk.destinations = start.map(|key| (key, self.live.simulation().destinations(key)));
        }
        self.desk.marked_out = std::mem::take(&mut self.desk.pointed_out);
        Marks {
            held: self.live.hand().keys(),
            destinations: self.desk.destinations.iter().flat_map(|(_, keys)| keys).copied().collect(),
            hints: self
                .first_key()
                .filter(|_| self.live.hand().keys().is_empty())
                .into_iter()
                .chain(self.lesson_keys())
                .collect(),
            obstacles: self.messages.obstacles().to_vec(),
            vehicles: self.desk.marked_out.clone(),
        }
    }

    fn paused_banner(&self, ctx: &Context, top: Pos2) {
        let area = egui::Area::new(Id::unique("paused")).order(Order::Middle).interactable(false);
        area.pivot(Align2::CENTER_TOP).fixed_pos(top + vec2(0.0, 4.0)).show(ctx, |ui| {
            egui::Frame::popup(ui.style()).fill(style::AMBER).show(ui, |ui| {
                let words = RichText::new(self.text("paused-banner")).color(style::SURROUND).size(17.0);
                ui.add(egui::Label::new(words).extend());
            });
        });
    }
}
