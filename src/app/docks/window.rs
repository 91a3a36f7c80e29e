//! A group in a window of its own, such as on a second monitor.

use egui::{CentralPanel, Frame, Vec2, ViewportBuilder, ViewportClass, vec2};

use super::{PaneContents, first_window_size, group, relay, title, window_id};
use crate::app::arrangement::{DockCommand, Group, WindowPlace};
use crate::app::env::Env;
use crate::app::settings::APP_ID;

/// In points.
const LEAST_SIZE: Vec2 = vec2(250.0, 180.0);

/// `place` is where the window last was.
pub fn show(env: Env<'_>, group: &Group, place: Option<WindowPlace>, contents: &mut dyn PaneContents) {
    // The main window appears after its first frame, and would lie over one that is there already.
    if env.ctx.cumulative_frame_nr() == 0 {
        return env.ctx.request_repaint();
    }
    let id = window_id(env, group);
    let mut builder = ViewportBuilder::default().with_app_id(APP_ID).with_min_inner_size(LEAST_SIZE);
    builder = builder.with_title(format!("{} – Stelltisch", title(env, group.front)));
    // Once the window is there, it is the user who places it.
    if !env.ctx.input(|input| input.raw.viewports.contains_key(&id)) {
        builder = placed(builder, env, place);
    }

    env.ctx.show_viewport_immediate(id, builder, |ui, class| {
        CentralPanel::default().frame(Frame::NONE).show(ui, |ui| group::show(ui, env, group, ui.max_rect(), contents));
        if class != ViewportClass::EmbeddedWindow {
            relay::collect(env.ctx);
            follow_system(env, group, place);
        }
    });
}

/// A window opens whole on its monitor. The system places one whose corner is not known.
fn placed(builder: ViewportBuilder, env: Env<'_>, place: Option<WindowPlace>) -> ViewportBuilder {
    let Some(place) = place else { return builder.with_inner_size(first_window_size(env.ctx)) };
    let pixels_per_point = env.ctx.pixels_per_point();
    match place.area() {
        Some(area) => {
            let window = env.monitors.bring_into_sight(area) / pixels_per_point;
            builder.with_position(window.min).with_inner_size(window.size().max(LEAST_SIZE))
        }
        None => builder.with_inner_size((place.pixels() / pixels_per_point).max(LEAST_SIZE)),
    }
}

/// Takes note when the window is closed, moved or resized.
fn follow_system(env: Env<'_>, group: &Group, noted: Option<WindowPlace>) {
    let viewport = env.ctx.input(|input| input.viewport().clone());
    if viewport.close_requested() {
        for pane in group.panes() {
            env.send(DockCommand::Close(pane));
        }
    }
    let pixels_per_point = env.ctx.pixels_per_point();
    let corner = viewport.outer_rect.map(|frame| frame.min * pixels_per_point);
    let place = WindowPlace::new(corner, env.ctx.viewport_rect().size() * pixels_per_point);
    if Some(place) != noted && viewport.minimized != Some(true) {
        env.send(DockCommand::NoteWindow(group.front, place));
    }
}
