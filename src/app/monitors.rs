//! The monitors that are connected, and how a window is kept in sight on them. All is in pixels.

use egui::{Rect, pos2, vec2};

/// The default knows of none.
#[derive(Debug, Default)]
pub struct Monitors {
    areas: Vec<Rect>,
}

impl Monitors {
    pub fn new(areas: Vec<Rect>) -> Self {
        Self { areas }
    }

    pub fn connected(frame: &eframe::Frame) -> Self {
        let Some(window) = frame.winit_window() else { return Self::default() };
        let areas = window.available_monitors().map(|monitor| {
            let corner = monitor.position();
            let size = monitor.size();
            Rect::from_min_size(pos2(corner.x as f32, corner.y as f32), vec2(size.width as f32, size.height as f32))
        });
        Self::new(areas.collect())
    }

    /// The monitor that shows the most of a window, if any shows some.
    fn showing(&self, window: Rect) -> Option<Rect> {
        let shown = |monitor: &Rect| monitor.intersect(window).size().max(egui::Vec2::ZERO);
        let area_shown = |monitor: &Rect| shown(monitor).x * shown(monitor).y;
        let showing_some = self.areas.iter().copied().filter(|monitor| area_shown(monitor) > 0.0);
        showing_some.max_by(|first, second| area_shown(first).total_cmp(&area_shown(second)))
    }

    /// The window, shrunk and moved no more than it takes to have all of it on its monitor. None if it is on none.
    pub fn fit(&self, window: Rect) -> Option<Rect> {
        let monitor = self.showing(window)?;
        let size = window.size().min(monitor.size());
        Some(Rect::from_min_size(window.min.clamp(monitor.min, monitor.max - size), size))
    }

    /// Whether a window is known to be out of sight.
    pub fn have_lost(&self, window: Rect) -> bool {
        !self.areas.is_empty() && self.showing(window).is_none()
    }
}
