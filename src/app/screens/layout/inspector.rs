//! The upper part of the side: the properties of the one thing that is selected, or else those of the station.

use std::rc::Rc;

use egui::{Align, Button, Color32, Label, Layout, RichText, ScrollArea, TextWrapMode, Ui};

use super::LayoutEditor;
use super::actions::Action;
use super::fields::{Form, kept_in_sight};
use super::hand::send_edit;
use crate::app::command::LayoutCommand;
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::layout::editing::{Document, Edit, Field, Kind, Selection, Thing, Value};
use crate::views::style::{self, size};

/// The kinds that have no place on the desk, and so are reached from the station's page.
const PLACELESS: [Kind; 4] = [Kind::Neighbour, Kind::Route, Kind::Return, Kind::Automatic];
/// Between two parts of a page, in points.
const GAP: f32 = 8.0;

#[derive(Default)]
pub struct Inspector {
    /// The first field is to have the keyboard.
    pub wants_focus: bool,
    form: Form,
    /// Made when it is first shown.
    page: Option<Rc<[Part]>>,
}

/// The fields of one thing. A page has those of what is selected, and those of what goes with it.
struct Part {
    thing: Thing,
    fields: Vec<Field>,
}

impl Inspector {
    pub fn is_typing(&self) -> bool {
        self.form.is_typing()
    }

    pub fn finish_typing(&mut self, env: Env<'_>) {
        self.form.finish(env);
    }

    pub fn finish_typing_if_left(&mut self, env: Env<'_>) {
        self.form.finish_if_left(env);
    }

    pub fn complain_about(&mut self, field: &'static str, words: String) {
        self.form.complaint = Some((field, words));
    }

    /// The selection or the layout has changed.
    pub fn forget_page(&mut self) {
        self.page = None;
        self.form.complaint = None;
    }
}

fn is_whole_station(thing: Thing) -> bool {
    thing == Thing::STATION || thing == Thing::RULES
}

fn page_of(document: &Document, thing: Thing) -> Rc<[Part]> {
    let part = |thing| Part { thing, fields: document.fields(thing) };
    if is_whole_station(thing) {
        return [part(Thing::STATION), part(Thing::RULES)].into();
    }
    let own = part(thing);
    let neighbour = value_of(&own, "to").filter(|_| thing.kind == Kind::Line).and_then(|name| {
        document.things(Kind::Neighbour).into_iter().map(part).find(|other| value_of(other, "name") == Some(name))
    });
    [own].into_iter().chain(neighbour).collect()
}

fn value_of<'a>(part: &'a Part, key: &str) -> Option<&'a Value> {
    part.fields.iter().find(|field| field.key == key).map(|field| &field.value)
}

fn heading(text: String) -> Label {
    Label::new(RichText::new(text).size(size::HEADING).color(Color32::WHITE)).truncate()
}

impl LayoutEditor {
    pub(super) fn inspector_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let selection = &self.selected.selection;
        let thing = if selection.is_empty() { Some(Thing::STATION) } else { self.selected.lone_thing };
        let title = match thing {
            Some(thing) if is_whole_station(thing) => self.station().name().to_owned(),
            Some(thing) => self.document.title_of(thing, env.language),
            None => env.text("editor-selection"),
        };
        title_ui(ui, env, title, thing.is_some_and(is_whole_station));

        let page_id = thing.filter(|thing| !is_whole_station(*thing)).map(|thing| (thing.kind as usize, thing.index));
        ScrollArea::vertical().id_salt(page_id).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
            ui.style_mut().wrap_mode = Some(TextWrapMode::Wrap);
            ui.set_width(ui.available_width() - GAP);
            match thing {
                _ if self.document.syntax_error().is_some() => _ = ui.weak(env.text("editor-mend-text")),
                Some(thing) => self.thing_ui(ui, env, thing),
                None => self.several_ui(ui, env),
            }
        });
        self.inspector.wants_focus = false;
    }

    fn thing_ui(&mut self, ui: &mut Ui, env: Env<'_>, thing: Thing) {
        let page = self.inspector.page.get_or_insert_with(|| page_of(&self.document, thing)).clone();
        for (index, part) in page.iter().enumerate() {
            if index > 0 {
                ui.add_space(GAP);
                ui.label(style::overline(&part.thing.kind.title(env.language)));
            }
            for field in &part.fields {
                let control = self.inspector.form.field_ui(ui, env, part.thing, field);
                if std::mem::take(&mut self.inspector.wants_focus) {
                    control.request_focus();
                    env.ctx.request_repaint();
                }
            }
            if index == 0 && is_whole_station(thing) && self.document.line_of_frame().is_some() {
                self.levers_ui(ui, env);
            }
        }

        ui.add_space(GAP);
        if is_whole_station(thing) {
            for kind in PLACELESS {
                self.placeless_ui(ui, env, kind);
            }
        } else if matches!(thing.kind, Kind::Signal | Kind::Dwarf) {
            self.buttons_ui(ui, env, &[Action::Mirror, Action::Delete]);
        } else {
            self.buttons_ui(ui, env, &[Action::Delete]);
        }
    }

    fn levers_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        if ui.button(env.text("editor-levers")).on_hover_text(env.text("editor-levers-help")).clicked() {
            self.text_pane.open_at(self.document.line_of_frame());
        }
    }

    fn placeless_ui(&self, ui: &mut Ui, env: Env<'_>, kind: Kind) {
        let title = kind.title(env.language);
        ui.label(style::overline(&title));
        ui.horizontal_wrapped(|ui| {
            ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
            for thing in self.document.things(kind) {
                let name = self.document.title_of(thing, env.language);
                let name = name.strip_prefix(&title).filter(|rest| !rest.is_empty()).unwrap_or(&name).trim();
                if kept_in_sight(ui.add(Button::new(name))).clicked() {
                    env.send(LayoutCommand::Select(Selection::of(thing)));
                }
            }
            let add = kept_in_sight(ui.add(roomy::quiet_button(env.text("editor-add"))));
            if add.accessible_name(env.text_with("editor-add-kind", &[("kind", &title)])).clicked() {
                send_edit(env, Edit::Add(kind));
            }
        });
        ui.add_space(GAP);
    }

    fn several_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let Selection { tiles, things } = &self.selected.selection;
        ui.label(env.text_with("editor-selection-count", &[("tiles", &tiles.len()), ("things", &things.len())]));
        ui.weak(env.text("editor-selection-help"));
        ui.add_space(GAP);
        self.buttons_ui(ui, env, &[Action::Copy, Action::Cut, Action::Delete, Action::Mirror, Action::Flip]);
    }

    fn buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>, actions: &[Action]) {
        ui.horizontal_wrapped(|ui| {
            ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
            for action in actions {
                kept_in_sight(self.action_button_ui(ui, env, *action));
            }
        });
    }
}

/// The title, and on any page but the station's own a way to that.
fn title_ui(ui: &mut Ui, env: Env<'_>, title: String, is_station: bool) {
    ui.horizontal(|ui| {
        ui.set_min_height(roomy::BUTTON_HEIGHT - GAP);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if !is_station && ui.add(roomy::quiet_button(env.text("editor-to-station"))).clicked() {
                env.send(LayoutCommand::Select(Selection::default()));
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(heading(title)));
        });
    });
}
