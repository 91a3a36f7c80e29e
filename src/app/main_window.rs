//! Gives the main window the size that it was left with, as far as its monitor has room.
//!
//! eframe restores the window. But it leaves the frame out of the reckoning, goes by the largest monitor, and on X11
//! puts the window on one that has gone. It also stores the size in points, whose size the text size has changed.

use egui::{Context, Pos2, Rect, pos2, vec2};

use super::monitors::Monitors;

/// The name under which the settings file keeps the zoom factor that the window's stored size goes with.
const ZOOM_KEY: &str = "window-zoom";

pub fn save_zoom(storage: &mut dyn eframe::Storage, ctx: &Context) {
    eframe::set_value(storage, ZOOM_KEY, &ctx.zoom_factor());
}

fn stored_zoom(storage: Option<&dyn eframe::Storage>) -> f32 {
    let zoom: Option<f32> = storage.and_then(|storage| eframe::get_value(storage, ZOOM_KEY));
    zoom.filter(|zoom| zoom.is_normal() && *zoom > 0.0).unwrap_or(1.0)
}

/// Call it before the first frame. A window that fills its monitor is the window manager's business.
pub fn fit(creation: &eframe::CreationContext<'_>) {
    let Some(window) = creation.winit_window() else { return };
    if window.is_maximized() || window.fullscreen().is_some() {
        return;
    }
    let mut inner = window.inner_size();
    let outer = window.outer_size();
    let size = vec2(inner.width as f32, inner.height as f32);
    let frame = vec2(outer.width as f32, outer.height as f32) - size;

    // Wayland tells no window where it is, and places all of them in sight.
    let position = window.outer_position().ok();
    let corner = position.map_or(Pos2::ZERO, |position| pos2(position.x as f32, position.y as f32));
    let wanted = Rect::from_min_size(corner, (size * stored_zoom(creation.storage)).round() + frame);
    let fitted = Monitors::connected(window).bring_into_sight(wanted);

    if fitted.size() != size + frame {
        inner.width = (fitted.width() - frame.x) as u32;
        inner.height = (fitted.height() - frame.y) as u32;
        // The answer is the new size, if that is known at once. The first frame learns it either way.
        let _ = window.request_inner_size(inner);
    }
    if let Some(mut position) = position
        && fitted.min != corner
    {
        position.x = fitted.left() as i32;
        position.y = fitted.top() as i32;
        window.set_outer_position(position);
    }
}
