//! The controls of the inspector, one for each field of a thing.

use egui::{
    Align, Checkbox, ComboBox, Id, Key, KeyboardShortcut, Label, Layout, Modifiers, PopupCloseBehavior, Rect, Response,
    RichText, TextEdit, Ui, vec2,
};

use super::hand::send_edit;
use crate::app::env::Env;
use crate::app::widgets::{bar, focus};
use crate::layout::Spot;
use crate::layout::editing::{Choice, Edit, Field, Input, Thing, Value};
use crate::views::style::{QUIET, TROUBLE};

/// The share of a row that the label takes.
const LABEL_SHARE: f32 = 0.52;
/// In points.
const ROW_HEIGHT: f32 = 24.0;
const LIST_HEIGHT: f32 = 320.0;

/// What is being typed into the fields, and what was wrong with the last value.
#[derive(Default)]
pub struct Form {
    typing: Option<Typing>,
    /// The key of a field, and the words that stand below it.
    pub complaint: Option<(&'static str, String)>,
}

/// A text that becomes an edit once its field is left.
struct Typing {
    thing: Thing,
    field: Field,
    text: String,
    place: Rect,
}

fn id_of(thing: Thing, field: &Field) -> Id {
    Id::unique(("field", thing.kind as usize, thing.index, field.key))
}

fn set(env: Env<'_>, thing: Thing, field: &Field, value: Value) {
    send_edit(env, Edit::Set { thing, field: field.key, value });
}

impl Form {
    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    /// Call it first in a frame, so that the value is set before whatever the click elsewhere does.
    pub fn finish_if_left(&mut self, env: Env<'_>) {
        let Some(typing) = &self.typing else { return };
        let has_focus = env.ctx.memory(|memory| memory.has_focus(id_of(typing.thing, &typing.field)));
        let pressed_at = env.ctx.input(|input| input.pointer.interact_pos().filter(|_| input.pointer.any_pressed()));
        if focus::escape_pressed(env.ctx) {
            self.typing = None;
            env.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
        } else if !has_focus || pressed_at.is_some_and(|at| !typing.place.contains(at)) {
            self.finish(env);
        }
    }

    pub fn finish(&mut self, env: Env<'_>) {
        let Some(Typing { thing, field, text, .. }) = self.typing.take() else { return };
        env.ctx.memory_mut(|memory| memory.surrender_focus(id_of(thing, &field)));
        if text == as_text(&field.value) {
            return;
        }
        match parse(&field, &text) {
            Some(value) => set(env, thing, &field, value),
            None => self.complaint = Some((field.key, what_is_wanted(env, &field.input))),
        }
    }

    /// Returns the control.
    pub fn field_ui(&mut self, ui: &mut Ui, env: Env<'_>, thing: Thing, field: &Field) -> Response {
        let control = match &field.input {
            Input::Flag => flag_ui(ui, env, thing, field),
            Input::OneOf(choices) => row_ui(ui, env, field, |ui| one_of_ui(ui, env, thing, field, choices)),
            Input::SomeOf(choices) => row_ui(ui, env, field, |ui| some_of_ui(ui, env, thing, field, choices)),
            _ => row_ui(ui, env, field, |ui| self.text_ui(ui, env, thing, field)),
        };
        if let Some((_, words)) = self.complaint.as_ref().filter(|(key, _)| *key == field.key) {
            ui.label(RichText::new(words).small().color(TROUBLE));
        }
        kept_in_sight(control)
    }

    fn text_ui(&mut self, ui: &mut Ui, env: Env<'_>, thing: Thing, field: &Field) -> Response {
        let id = id_of(thing, field);
        let typing = self.typing.as_ref().filter(|typing| id_of(typing.thing, &typing.field) == id);
        let mut text = typing.map_or_else(|| as_text(&field.value), |typing| typing.text.clone());
        let is_new = typing.is_none();

        let edit = if matches!(field.input, Input::Text) {
            let line_break = KeyboardShortcut::new(Modifiers::SHIFT, Key::Enter);
            TextEdit::multiline(&mut text).desired_rows(1).return_key(line_break)
        } else {
            TextEdit::singleline(&mut text).return_key(None)
        };
        let hint = match field.input {
            Input::Names => env.text("editor-names"),
            _ if field.is_optional => env.text("editor-unset"),
            _ => String::new(),
        };
        let unit = RichText::new(field.unit()).color(QUIET);
        let response = ui.add(edit.id(id).desired_width(ui.available_width()).hint_text(hint).suffix(unit));

        if response.has_focus() {
            if is_new {
                self.finish(env);
                focus::select_all(env.ctx, id, &text);
            }
            self.typing = Some(Typing { thing, field: field.clone(), text, place: response.rect });
            if ui.input(|input| input.key_pressed(Key::Enter) && !input.modifiers.shift) {
                self.finish(env);
            }
        }
        response
    }
}

/// Scrolls to a control as the keyboard comes to it.
pub fn kept_in_sight(control: Response) -> Response {
    if control.gained_focus() {
        control.scroll_to_me(None);
    }
    control
}

fn explained(label: Response, env: Env<'_>, field: &Field) -> Response {
    label.on_hover_ui(|ui| _ = ui.label(field.help(env.language)))
}

/// The label at the left, and the control at the right.
fn row_ui(ui: &mut Ui, env: Env<'_>, field: &Field, control_ui: impl FnOnce(&mut Ui) -> Response) -> Response {
    let label_size = vec2(ui.available_width() * LABEL_SHARE, ROW_HEIGHT);
    let row = ui.horizontal(|ui| {
        let label = ui.allocate_ui_with_layout(label_size, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(label_size);
            explained(ui.add(Label::new(fitted(ui, field.label(env.language), label_size.x)).wrap()), env, field)
        });
        control_ui(ui).labelled_by(label.inner.id)
    });
    row.inner
}

/// A label is set smaller where one of its words would be broken.
fn fitted(ui: &Ui, label: String, width: f32) -> RichText {
    let has_long_word = label.split(' ').any(|word| bar::text_width(ui, word) > width);
    if has_long_word { RichText::new(label).small() } else { RichText::new(label) }
}

fn flag_ui(ui: &mut Ui, env: Env<'_>, thing: Thing, field: &Field) -> Response {
    let mut is_on = field.value == Value::Flag(true);
    let response = explained(ui.add(Checkbox::new(&mut is_on, field.label(env.language))), env, field);
    if response.changed() {
        set(env, thing, field, Value::Flag(is_on));
    }
    response
}

fn list(ui: &Ui, thing: Thing, field: &Field, shown: String) -> ComboBox<'static> {
    let list = ComboBox::from_id_salt(id_of(thing, field)).width(ui.available_width()).height(LIST_HEIGHT);
    list.truncate().selected_text(shown)
}

fn label_of(env: Env<'_>, choices: &[Choice], value: &str) -> String {
    let choice = choices.iter().find(|choice| choice.value == value);
    choice.map_or_else(|| value.to_owned(), |choice| choice.label(env.language))
}

fn unset_entry_ui(ui: &mut Ui, env: Env<'_>, thing: Thing, field: &Field) {
    if field.is_optional && ui.selectable_label(field.value == Value::Unset, env.text("editor-unset")).clicked() {
        set(env, thing, field, Value::Unset);
    }
}

fn one_of_ui(ui: &mut Ui, env: Env<'_>, thing: Thing, field: &Field, choices: &[Choice]) -> Response {
    let shown = match &field.value {
        Value::Text(value) => label_of(env, choices, value),
        _ => env.text("editor-unset"),
    };
    let list = list(ui, thing, field, shown).show_ui(ui, |ui| {
        unset_entry_ui(ui, env, thing, field);
        for choice in choices {
            let value = Value::Text(choice.value.clone());
            if ui.selectable_label(field.value == value, choice.label(env.language)).clicked() {
                set(env, thing, field, value);
            }
        }
    });
    list.response
}

/// A distant's list holds the aspects at which it is dark, so an empty list is not the lack of a distant.
fn none_picked(env: Env<'_>, field: &Field) -> String {
    env.text(if field.key == "distant" { "editor-never-dark" } else { "editor-none-picked" })
}

fn some_of_ui(ui: &mut Ui, env: Env<'_>, thing: Thing, field: &Field, choices: &[Choice]) -> Response {
    let picked = if let Value::Texts(values) = &field.value { values.as_slice() } else { &[] };
    let shown = match (&field.value, picked) {
        (Value::Unset, _) => env.text("editor-unset"),
        (_, []) => none_picked(env, field),
        _ => picked.iter().map(|value| label_of(env, choices, value)).collect::<Vec<_>>().join(", "),
    };
    let list = list(ui, thing, field, shown).close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    let list = list.show_ui(ui, |ui| {
        unset_entry_ui(ui, env, thing, field);
        let nothing = Value::Texts(Vec::new());
        if ui.selectable_label(field.value == nothing, none_picked(env, field)).clicked() {
            set(env, thing, field, nothing);
        }
        for choice in choices {
            let mut is_picked = picked.contains(&choice.value);
            if ui.checkbox(&mut is_picked, choice.label(env.language)).changed() {
                let others = picked.iter().filter(|value| **value != choice.value);
                set(
                    env,
                    thing,
                    field,
                    Value::Texts(others.chain(is_picked.then_some(&choice.value)).cloned().collect()),
                );
            }
        }
    });
    list.response
}

fn as_text(value: &Value) -> String {
    match value {
        // The file's decimals have single precision.
        Value::Number(number) if number.fract() != 0.0 => (*number as f32).to_string(),
        Value::Number(number) => number.to_string(),
        Value::Text(text) => text.clone(),
        Value::Place(place) => format!("{}, {}", place.x, place.y),
        Value::Texts(names) => names.join("; "),
        Value::Unset | Value::Flag(_) => String::new(),
    }
}

/// None for a text that is not of the field's kind. Whether the value suits the layout is the document's business.
fn parse(field: &Field, text: &str) -> Option<Value> {
    let text = text.trim();
    if text.is_empty() && field.is_optional {
        return Some(Value::Unset);
    }
    match &field.input {
        Input::Whole(range) => {
            let number: u32 = text.replace(['\'', '’', ' '], "").parse().ok()?;
            range.contains(&number).then_some(Value::Number(number.into()))
        }
        Input::Decimal(range) => {
            let number: f64 = text.replace(',', ".").parse().ok()?;
            range.contains(&(number as f32)).then_some(Value::Number(number))
        }
        Input::Tile => parse_place(text).filter(|at| at.x.fract() == 0.0 && at.y.fract() == 0.0).map(Value::Place),
        Input::Names => {
            let names = text.split(';').map(str::trim).filter(|name| !name.is_empty());
            Some(Value::Texts(names.map(str::to_owned).collect()))
        }
        Input::Spot => parse_place(text).map(Value::Place),
        _ => Some(Value::Text(text.to_owned())),
    }
}

fn parse_place(text: &str) -> Option<Spot> {
    let parts = text.split([',', ';', ' ', 'x', '×', '(', ')']).filter(|part| !part.is_empty());
    let numbers: Vec<f32> = parts.map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let [x, y] = numbers[..] else { return None };
    (x.is_finite() && y.is_finite()).then_some(Spot { x, y })
}

fn what_is_wanted(env: Env<'_>, input: &Input) -> String {
    match input {
        Input::Whole(range) => env.text_with("editor-wants-whole", &[("least", range.start()), ("most", range.end())]),
        Input::Decimal(range) => {
            let least = range.start().to_string();
            env.text_with("editor-wants-number", &[("least", &least), ("most", &range.end().to_string())])
        }
        _ => env.text("editor-wants-place"),
    }
}
