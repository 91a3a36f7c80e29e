//! A group in a window of its own, such as on a second monitor.

use egui::{
    CentralPanel, Context, Frame, Pos2, Rect, Vec2, ViewportBuilder, ViewportClass, ViewportCommand, ViewportId, pos2,
    vec2,
};

use super::{PaneContents, group, relay, title};
use crate::app::arrangement::{DockCommand, Group, WindowPlace};
use crate::app::env::Env;
use crate::app::monitors::Monitors;
use crate::app::settings::APP_ID;

/// In points.
const FIRST_SIZE: Vec2 = vec2(560.0, 560.0);
const LEAST_SIZE: Vec2 = vec2(250.0, 180.0);

/// `place` is where the window last was.
pub fn show(env: Env<'_>, group: &Group, place: Option<WindowPlace>, contents: &mut dyn PaneContents) {
    let id = ViewportId::from_hash_of(("dock", env.permissions.workspace(), group.number));
    let mut builder = ViewportBuilder::default().with_app_id(APP_ID).with_min_inner_size(LEAST_SIZE);
    builder = builder.with_title(format!("{} – Stelltisch", title(env, group.front)));
    // Once the window is there, it is the user who places it.
    if !env.ctx.input(|input| input.raw.viewports.contains_key(&id)) {
        builder = placed(builder, place, env.monitors, env.ctx.pixels_per_point(), env.ctx.content_rect().size());
    }

    env.ctx.show_viewport_immediate(id, builder, |ui, class| {
        CentralPanel::default().frame(Frame::NONE).show(ui, |ui| group::show(ui, env, group, ui.max_rect(), contents));
        if class != ViewportClass::EmbeddedWindow {
            relay::collect(env.ctx);
            follow_system(env, group, place);
        }
    });
}

/// A window whose monitor has gone is placed by the system, like a new one.
fn placed(
    builder: ViewportBuilder,
    place: Option<WindowPlace>,
    monitors: &Monitors,
    pixels_per_point: f32,
    main_window: Vec2,
) -> ViewportBuilder {
    let Some(place) = place else { return builder.with_inner_size(FIRST_SIZE.min(main_window)) };
    let size = vec2(place.size[0].into(), place.size[1].into());
    let in_sight = place.corner.and_then(|[x, y]| monitors.fit(Rect::from_min_size(pos2(x as f32, y as f32), size)));
    match in_sight {
        Some(window) => {
            let window = window / pixels_per_point;
            builder.with_position(window.min).with_inner_size(window.size().max(LEAST_SIZE))
        }
        None => builder.with_inner_size((size / pixels_per_point).min(main_window).max(LEAST_SIZE)),
    }
}

/// Takes note when the window is closed, moved or resized.
fn follow_system(env: Env<'_>, group: &Group, noted: Option<WindowPlace>) {
    if env.ctx.input(|input| input.viewport().close_requested()) {
        for pane in group.panes() {
            env.send(DockCommand::Close(pane));
        }
    }
    let Some(place) = present_place(env.ctx) else { return };
    if Some(place) == noted {
        return;
    }
    env.send(DockCommand::NoteWindow(group.front, place));

    // Between monitors of different scales a window can open far from where it was asked to.
    let frame = env.ctx.input(|input| input.viewport().outer_rect);
    if frame.is_some_and(|frame| env.monitors.have_lost(frame * env.ctx.pixels_per_point())) {
        env.ctx.send_viewport_cmd(ViewportCommand::OuterPosition(Pos2::ZERO));
    }
}

/// None while the window is minimised.
fn present_place(ctx: &Context) -> Option<WindowPlace> {
    let viewport = ctx.input(|input| input.viewport().clone());
    if viewport.minimized == Some(true) {
        return None;
    }
    let size = (ctx.viewport_rect().size() * ctx.pixels_per_point()).round();
    let corner = viewport.outer_rect.map(|frame| (frame.min * ctx.pixels_per_point()).round());
    Some(WindowPlace {
        corner: corner.map(|corner| [corner.x as i32, corner.y as i32]),
        size: [size.x as u16, size.y as u16],
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const LAPTOP: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1366.0, 768.0));
    const SECOND: Rect = Rect::from_min_max(pos2(1366.0, 0.0), pos2(3286.0, 1080.0));
    const ON_SECOND: WindowPlace = WindowPlace { corner: Some([1500, 40]), size: [1600, 900] };

    fn opened_with(monitors: &[Rect]) -> ViewportBuilder {
        placed(ViewportBuilder::default(), Some(ON_SECOND), &Monitors::new(monitors.to_vec()), 1.0, LAPTOP.size())
    }

    #[test]
    fn a_window_opens_where_it_was() {
        let window = opened_with(&[LAPTOP, SECOND]);
        assert_eq!(window.position, Some(pos2(1500.0, 40.0)));
        assert_eq!(window.inner_size, Some(vec2(1600.0, 900.0)));
    }

    #[test]
    fn a_window_whose_monitor_has_gone_opens_on_one_that_is_there() {
        let window = opened_with(&[LAPTOP]);
        assert_eq!(window.position, None);
        assert_eq!(window.inner_size, Some(LAPTOP.size()));
    }
}
