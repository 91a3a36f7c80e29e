//! What every widget is given: the language, the permissions, and a way to send commands.

use egui::{Button, Checkbox, Context, Key, Modifiers, Response, Ui, Widget, WidgetText};

use super::arrangement::Arrangement;
use super::command::{Command, CommandQueue};
use super::course::TrainingCourse;
use super::monitors::Monitors;
use super::permissions::{Denial, Permissions};
use super::reading::Reading;
use super::settings::Settings;
use crate::base::{Arguments, Language};
use crate::layout::{Seat, Station};

/// A widget's environment for one frame. Nothing can be changed through it but by sending a command.
#[derive(Clone, Copy)]
pub struct Env<'a> {
    pub ctx: &'a Context,
    pub language: Language,
    pub permissions: Permissions,
    pub settings: &'a Settings,
    pub course: &'a TrainingCourse,
    /// The station on the screen, or the one that is chosen at home.
    pub station: &'a Station,
    pub reading: &'a Reading,
    /// The panes that are on the screen, and where.
    pub docks: &'a Arrangement,
    pub monitors: &'a Monitors,
    /// A dialog or a sheet stands over the desk, so the shift waits.
    pub clock_is_held: bool,
    /// The timetable editor has been set aside, and can be gone back to.
    pub timetable_waits: bool,
    /// The same for the layout editor.
    pub layout_waits: bool,
    pub queue: &'a CommandQueue,
}

impl Env<'_> {
    /// The environment for the widgets of another seat.
    pub fn at_seat(self, seat: Seat) -> Self {
        Self { permissions: Permissions { seat, ..self.permissions }, ..self }
    }

    /// The message with this id, in the user's language.
    pub fn text(self, id: &str) -> String {
        self.language.text(id)
    }

    pub fn text_with(self, id: &str, arguments: &Arguments<'_>) -> String {
        self.language.text_with(id, arguments)
    }

    /// Has a command carried out at the end of the frame. If it is not permitted then, the user is told why.
    pub fn send(self, command: impl Into<Command>) {
        self.queue.push(self.permissions.seat, command.into());
    }

    pub fn allows(self, command: impl Into<Command>) -> bool {
        self.permissions.check(&command.into()).is_ok()
    }

    /// Adds a widget that sends `command` when it is clicked. Where the command is not permitted, the widget is
    /// disabled and its tooltip says why.
    pub fn add(self, ui: &mut Ui, widget: impl Widget, command: impl Into<Command>) -> Response {
        let command = command.into();
        if let Err(denial) = self.permissions.check(&command)
            && denial != Denial::NeedsPin
        {
            return ui.add_enabled(false, widget).on_disabled_hover_text(self.text(denial.message_id()));
        }
        let response = ui.add(widget);
        if response.clicked() {
            self.send(command);
        }
        response
    }

    /// A button with the message `id`.
    pub fn button(self, ui: &mut Ui, id: &str, command: impl Into<Command>) -> Response {
        self.add(ui, Button::new(self.text(id)), command)
    }

    /// The same, but left out where its command is not permitted.
    pub fn button_if_allowed(self, ui: &mut Ui, id: &str, command: impl Into<Command>) {
        let command = command.into();
        if self.permissions.check(&command).is_ok() {
            self.button(ui, id, command);
        }
    }

    /// An entry of a menu that names its keyboard shortcut.
    pub fn menu_entry(self, ui: &mut Ui, id: &str, shortcut: &str, command: impl Into<Command>) -> Response {
        self.add(ui, Button::new(self.text(id)).shortcut_text(shortcut), command)
    }

    /// A button that is lit while `is_on`.
    pub fn toggle(self, ui: &mut Ui, id: &str, is_on: bool, command: impl Into<Command>) -> Response {
        self.add(ui, Button::selectable(is_on, self.text(id)), command)
    }

    /// A checkbox. `set` makes the command that gives it a new value.
    pub fn checkbox<C: Into<Command>>(
        self,
        ui: &mut Ui,
        text: impl Into<WidgetText>,
        mut is_on: bool,
        set: impl FnOnce(bool) -> C,
    ) -> Response {
        let command = set(!is_on);
        self.add(ui, Checkbox::new(&mut is_on, text.into()), command)
    }

    /// Sends `command` if this key has been pressed, and keeps the key from all widgets that come later.
    pub fn shortcut(self, modifiers: Modifiers, key: Key, command: impl Into<Command>) {
        let is_pressed = self.ctx.input_mut(|input| input.consume_key(modifiers, key));
        if is_pressed {
            self.send(command);
        }
    }

    /// A [`Self::shortcut`] without modifiers.
    pub fn plain_shortcut(self, key: Key, command: impl Into<Command>) {
        self.shortcut(Modifiers::NONE, key, command);
    }
}
