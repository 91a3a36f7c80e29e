//! Tells the trainee that results are not being saved, and offers a way on. The course and the debrief both show it.

use egui::{Label, Margin, RichText, Stroke, Ui};

use super::roomy;
use crate::app::command::CourseCommand;
use crate::app::course::ProgressTrouble;
use crate::app::env::Env;
use crate::views::style::{self, GOOD, TROUBLE};

/// Shows nothing while all is well.
pub fn show(ui: &mut Ui, env: Env<'_>) {
    if let Some(trouble) = env.course.trouble() {
        let frame = style::card().stroke(Stroke::new(1.0, TROUBLE)).inner_margin(Margin::same(14));
        frame.show(ui, |ui| {
            ui.set_width(ui.available_width());
            roomy::space_out(ui);
            trouble_ui(ui, env, trouble);
        });
    } else if let Some(path) = env.course.set_aside_as() {
        ui.colored_label(GOOD, env.text_with("progress-set-aside-done", &[("file", &path.display().to_string())]));
    }
}

fn trouble_ui(ui: &mut Ui, env: Env<'_>, trouble: &ProgressTrouble) {
    ui.label(RichText::new(env.text("progress-not-saved")).heading().color(TROUBLE));
    let explanation = env.text(if trouble.is_damaged { "progress-damaged" } else { "progress-unusable" });
    let waiting = env.text_with("progress-waiting", &[("count", &env.course.waiting_results())]);
    ui.label(format!("{explanation} {waiting}"));

    // The further lines of a cause quote the file, which is of no use to a trainee.
    let cause = trouble.cause.lines().next().unwrap_or_default();
    ui.add(Label::new(RichText::new(cause).small().weak()).selectable(true).truncate());

    ui.horizontal(|ui| {
        if trouble.is_damaged {
            env.add(ui, style::main_button(env.text("progress-set-aside")), CourseCommand::SetDamagedFileAside);
        }
        env.button(ui, "progress-try-again", CourseCommand::TryAgain);
    });
}
