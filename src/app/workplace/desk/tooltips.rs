//! What the pointer is on, in words.

use egui::{Id, Pos2, Rect, RichText, Tooltip, Ui, Vec2};

use crate::app::env::Env;
use crate::app::workplace::trains::{self, TrainHighlight};
use crate::app::workplace::visible_shift::VisibleShift;
use crate::layout::{
    DwarfId, Element, Flow, KeyId, KeyRole, LevelCrossingId, LineId, NodeId, Notice, PointsId, SectionId, SignalId,
};
use crate::railway::field::RESTRICTED_KMH;
use crate::railway::indications::Detection;
use crate::views::desk::{self, Target};
use crate::views::style::{AMBER, TROUBLE};
use crate::views::words::{element_title, fault_text, key_purpose_id, key_title, message_id};

/// How long the pointer must rest before a tooltip opens, in seconds.
const DELAY: f32 = 0.35;
const MILLIMETRES_PER_METRE: i64 = 1000;

/// Explains `target` beside the place `at`, once the pointer has rested there.
pub fn show(
    ui: &Ui,
    env: Env<'_>,
    visible: VisibleShift<'_>,
    highlight: &mut TrainHighlight,
    target: Target,
    at: Pos2,
) {
    let rested = ui.input(|input| input.pointer.time_since_last_movement().min(input.pointer.time_since_last_click()));
    if rested < DELAY {
        env.ctx.request_repaint_after_secs(DELAY - rested + 0.03);
        return;
    }
    let anchor = Rect::from_center_size(at, Vec2::splat(30.0));
    let mut tooltip = Tooltip::always_open(env.ctx.clone(), ui.layer_id(), Id::unique(format!("{target:?}")), anchor);
    tooltip.popup = tooltip.popup.interactable(false);
    tooltip.show(|ui| Explainer { env, visible }.target(ui, target));

    if let Target::Track(node) = target {
        let trains = visible.trains_on(visible.layout.nodes[node].section);
        let vehicles: Vec<NodeId> = trains.flat_map(|train| &train.nodes).copied().collect();
        highlight.point_out(env.ctx, &vehicles);
    }
}

/// Writes the contents of a tooltip. It has a method for each kind of thing on the desk.
#[derive(Clone, Copy)]
struct Explainer<'a> {
    env: Env<'a>,
    visible: VisibleShift<'a>,
}

impl Explainer<'_> {
    fn target(self, ui: &mut Ui, target: Target) {
        let layout = self.visible.layout;
        match target {
            Target::Key(key) => self.key(ui, key),
            Target::Signal(signal) => self.signal(ui, signal),
            Target::Dwarf(dwarf) => self.dwarf(ui, dwarf),
            Target::Track(node) => self.section(ui, layout.nodes[node].section),
            Target::Arrows(line) => self.line(ui, line),
            Target::Points(points) => self.points(ui, points),
            Target::TimeLock(_) => self.say(ui, "legend-time-lock"),
            Target::Instrument(instrument) => self.say(ui, &message_id("instrument", instrument)),
            Target::Window(window) => match layout.windows[window].shows {
                Notice::Frame(tell) => self.say(ui, &message_id("tells", tell)),
                notice => self.say(ui, &message_id("shows", notice)),
            },
        }
    }

    fn say(self, ui: &mut Ui, id: &str) {
        ui.label(self.env.text(id));
    }

    fn say_if(self, ui: &mut Ui, is_true: bool, id: &str) {
        if is_true {
            self.say(ui, id);
        }
    }

    /// The element's kind and name, and its faults where they may be known.
    fn heading(self, ui: &mut Ui, element: impl Into<Element>) {
        let element = element.into();
        ui.heading(element_title(self.env.language, self.visible.layout, element));
        for fault in self.visible.faults() {
            if fault.on == Some(element) {
                ui.colored_label(TROUBLE, fault_text(self.env.language, self.visible.layout, fault));
            }
        }
    }

    fn key(self, ui: &mut Ui, key: KeyId) {
        let role = self.visible.layout.keys[key].role;
        match role {
            KeyRole::Signal(signal) | KeyRole::SignalRepeat(signal) => self.signal(ui, signal),
            KeyRole::Dwarf(dwarf) => self.dwarf(ui, dwarf),
            KeyRole::Points(points) => self.points(ui, points),
            KeyRole::BufferStop(section) => self.section(ui, section),
            KeyRole::Line(line) => self.line(ui, line),
            KeyRole::LevelCrossing(crossing) => self.level_crossing(ui, crossing),
            KeyRole::NumberField(_)
            | KeyRole::KeypadField
            | KeyRole::Digit(_)
            | KeyRole::Group(_)
            | KeyRole::Frame(..) => {
                ui.heading(key_title(self.env.language, self.visible.layout, key));
            }
        }
        ui.weak(self.env.text(&key_purpose_id(role)));
        self.say_if(ui, self.visible.shown.keys[key].sealed, "use-sealed");
        self.say_if(ui, self.visible.shown.keys[key].capped, "use-capped");
    }

    /// The signal as its driver sees it, and what the desk says of it.
    fn signal(self, ui: &mut Ui, signal: SignalId) {
        let shown = self.visible.shown.signals[signal];
        ui.horizontal_top(|ui| {
            if self.visible.layout.frame.is_mechanical {
                desk::semaphore(ui, shown);
            } else {
                desk::signal_lights(ui, shown);
            }
            ui.vertical(|ui| self.signal_state(ui, signal));
        });
        self.distant_on_own_mast(ui, signal);
    }

    fn signal_state(self, ui: &mut Ui, signal: SignalId) {
        let shown = self.visible.shown.signals[signal];
        self.heading(ui, signal);
        self.say(ui, &message_id("lights", shown.aspect));
        if let Some(distant) = shown.distant {
            self.say(ui, &message_id("distant", distant));
        }
        self.say_if(ui, shown.occupied_track, "signal-occupied-track");
        self.say_if(ui, shown.automatic, "signal-automatic");
        self.say_if(ui, shown.ready, "signal-ready");
        self.say_if(ui, shown.departure, "signal-departure");

        for route in &self.visible.shown.routes {
            if self.visible.layout.routes[route.route].start_signal() == Some(signal)
                && let Some(why) = self.visible.why_waiting(route, self.env.language)
            {
                ui.colored_label(AMBER, why);
            }
        }
    }

    /// The distant that announces this signal, where it does not stand on the mast of the signal before.
    fn distant_on_own_mast(self, ui: &mut Ui, signal: SignalId) {
        let layout = self.visible.layout;
        let Some(millimetres) = layout.signals[signal].warning_distance else { return };
        let metres = millimetres / MILLIMETRES_PER_METRE;
        let announced = self.visible.shown.signals[signal].announcement(layout, signal);
        ui.horizontal_top(|ui| {
            desk::distant_lights(ui, announced);
            ui.vertical(|ui| {
                let name = layout.name_of(signal);
                ui.label(self.env.text_with("distant-own-mast", &[("name", &name), ("metres", &metres)]));
                self.say(ui, &message_id("distant", announced));
            });
        });
    }

    fn dwarf(self, ui: &mut Ui, dwarf: DwarfId) {
        let aspect = self.visible.shown.dwarfs[dwarf].aspect;
        // The shunting signals of a frame are of older kinds, which have words but no picture.
        if let Some(kind) = self.visible.layout.frame.shunting_signals.get(dwarf) {
            self.heading(ui, dwarf);
            self.say(ui, &message_id(&message_id("shunting", kind), aspect));
            return;
        }
        ui.horizontal_top(|ui| {
            desk::dwarf_lights(ui, aspect);
            ui.vertical(|ui| {
                self.heading(ui, dwarf);
                self.say(ui, &message_id("dwarf-lights", aspect));
            });
        });
    }

    fn points(self, ui: &mut Ui, points: PointsId) {
        let layout = self.visible.layout;
        let shown = self.visible.shown.points[points];
        let key = layout.key_with_role(KeyRole::Points(points));
        let is_secured = key.is_some_and(|key| self.visible.shown.keys[key].turned);

        self.heading(ui, points);
        match shown.detection {
            Detection::Home => self.say(ui, &message_id("points-lie", shown.lie)),
            detection => self.say(ui, &message_id("points-are", detection)),
        }
        self.say_if(ui, shown.locked, "track-locked");
        self.say_if(ui, is_secured, "points-are-secured");
        self.trains_on(ui, layout.points[points].section);
    }

    fn section(self, ui: &mut Ui, id: SectionId) {
        let section = &self.visible.layout.sections[id];
        let shown = self.visible.shown.sections[id];
        self.heading(ui, id);
        ui.label(RichText::new(format!("{} m", section.length / MILLIMETRES_PER_METRE)).weak());
        self.say_if(ui, !section.has_circuit, "track-no-circuit");
        self.say_if(ui, shown.occupied, "track-occupied");
        self.say_if(ui, shown.locked, "track-locked");
        self.say_if(ui, shown.time_lock, "track-time-lock");
        let incidents = self.visible.incidents();
        if let Some(site) = incidents.worksite(id) {
            ui.colored_label(AMBER, self.env.text(&message_id("track-is", site.stage)));
        }
        if incidents.restriction_on(id).is_some() {
            ui.colored_label(AMBER, self.env.text_with("track-is-restricted", &[("kmh", &RESTRICTED_KMH)]));
        }
        self.trains_on(ui, id);
    }

    fn level_crossing(self, ui: &mut Ui, crossing: LevelCrossingId) {
        let shown = self.visible.shown.crossings[crossing];
        self.heading(ui, crossing);
        self.say(ui, &format!("barriers-{}", shown.barriers.word()));
        self.say_if(ui, shown.locked, "barriers-are-locked");
        self.say_if(ui, shown.by_hand, "barriers-are-closed-by-hand");
        self.say_if(ui, shown.disturbed, "barriers-are-disturbed");
        self.say_if(ui, self.visible.incidents().is_guarded(crossing), "barriers-are-guarded");
    }

    fn trains_on(self, ui: &mut Ui, section: SectionId) {
        for train in self.visible.trains_on(section) {
            trains::details_ui(ui, self.env, self.visible.layout, train);
        }
    }

    fn line(self, ui: &mut Ui, line: LineId) {
        let layout = self.visible.layout;
        let shown = self.visible.shown.lines[line];
        let direction = if shown.flow == Flow::Out { "block-out" } else { "block-in" };
        self.heading(ui, line);
        ui.label(self.env.text_with(direction, &[("place", &layout.name_of(layout.lines[line].neighbour))]));
        self.say_if(ui, shown.blocked, "block-taken");
        self.say_if(ui, shown.held, "block-held");
        self.say_if(ui, shown.asked, "block-asked");
    }
}
