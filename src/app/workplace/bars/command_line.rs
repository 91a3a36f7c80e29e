//! The field in the status bar that takes the lines of a drill.

use egui::{Context, Id, Margin, TextEdit, Ui};

use crate::app::command::{DeskCommand, TypedLine};
use crate::app::env::Env;
use crate::app::widgets::{bar, focus};
use crate::layout::Layout;

const MARGIN: Margin = Margin::symmetric(8, 3);

#[derive(Default)]
pub struct CommandField {
    text: String,
}

impl CommandField {
    fn id() -> Id {
        Id::unique("command line")
    }

    pub fn request_focus(ctx: &Context) {
        ctx.memory_mut(|memory| memory.request_focus(Self::id()));
    }

    pub fn clear(&mut self) {
        self.text.clear();
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout, width: f32) {
        let accessible_name = env.text("command");
        let hint = env.text("command-hint");
        let has_room_for_hint = bar::text_width(ui, &hint) + MARGIN.sum().x <= width;
        let hint = if has_room_for_hint { hint } else { accessible_name.clone() };

        let field = TextEdit::singleline(&mut self.text).id(Self::id()).hint_text(hint);
        let field = ui.add(field.desired_width(width).margin(MARGIN));
        env.ctx.accesskit_node_builder(field.id, |node| node.set_label(accessible_name));

        if focus::was_entered(&field) && !self.text.trim().is_empty() {
            env.send(DeskCommand::RunLine(TypedLine::new(layout, &self.text)));
            field.request_focus();
        }
    }
}
