//! Waits while another thread draws an exercise, and then begins it.

use std::sync::Arc;

use egui::Context;

use super::DialogState;
use crate::app::background::{Background, Outcome};
use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::training::Lesson;
use crate::training::practice::{Practice, PracticeTopic};
use crate::views::style;

const WIDTH: f32 = 420.0;

pub struct Drawing {
    topic: PracticeTopic,
    /// It ends without a lesson where none can be drawn.
    lesson: Background<Arc<Lesson>>,
}

impl Drawing {
    pub fn begin(ctx: &Context, practice: Practice) -> Self {
        let topic = practice.topic;
        Self { topic, lesson: Background::begin(ctx, move |_| Some(practice.draw()?.lesson)) }
    }

    pub fn ui(&mut self, env: Env<'_>) -> DialogState {
        let (news, button) = match self.lesson.poll() {
            Outcome::Done(lesson) => {
                env.send(ScreenCommand::BeginLesson(lesson));
                return DialogState::Closed;
            }
            Outcome::UnderWay => ("practice-drawing", "replay-cancel"),
            Outcome::Nothing => ("practice-none", "class-close"),
        };
        let modal = style::modal(env.ctx, "drawing").show(env.ctx, |ui| {
            ui.set_width(WIDTH);
            roomy::space_out(ui);
            ui.label(style::title(self.topic.title(env.language)));
            ui.label(env.text(news));
            if ui.button(env.text(button)).clicked() {
                ui.close();
            }
        });
        DialogState::closed_if(modal.should_close())
    }
}
