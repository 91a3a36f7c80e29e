//! The monitors that are connected, and how a window is kept in sight on them. All is in pixels.

use egui::{Rect, Vec2, pos2, vec2};
use winit::window::Window;

/// The default knows of none.
#[derive(Debug, Default)]
pub struct Monitors {
    areas: Vec<Rect>,
}

impl Monitors {
    pub fn new(areas: Vec<Rect>) -> Self {
        Self { areas }
    }

    pub fn connected(window: &Window) -> Self {
        let areas = window.available_monitors().map(|monitor| {
            let corner = monitor.position();
            let size = monitor.size();
            Rect::from_min_size(pos2(corner.x as f32, corner.y as f32), vec2(size.width as f32, size.height as f32))
        });
        Self::new(areas.collect())
    }

    /// The monitor that shows the most of a window, if any shows some.
    fn showing(&self, window: Rect) -> Option<Rect> {
        let shown = |monitor: &Rect| monitor.intersect(window).size().max(Vec2::ZERO);
        let area_shown = |monitor: &Rect| shown(monitor).x * shown(monitor).y;
        let showing_some = self.areas.iter().copied().filter(|monitor| area_shown(monitor) > 0.0);
        showing_some.max_by(|first, second| area_shown(first).total_cmp(&area_shown(second)))
    }

    /// The window, shrunk and moved no more than it takes to have all of it on its monitor. One that is on no monitor
    /// goes to the first.
    pub fn bring_into_sight(&self, window: Rect) -> Rect {
        self.showing(window).or(self.areas.first().copied()).map_or(window, |monitor| within(monitor, window))
    }

    /// Whether a window is known to be out of sight.
    pub fn have_lost(&self, window: Rect) -> bool {
        !self.areas.is_empty() && self.showing(window).is_none()
    }
}

fn within(monitor: Rect, window: Rect) -> Rect {
    let size = window.size().min(monitor.size());
    Rect::from_min_size(window.min.clamp(monitor.min, monitor.max - size), size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_window_is_brought_whole_on_to_a_monitor_and_one_that_is_there_stays() {
        let laptop = Rect::from_min_size(pos2(0.0, 0.0), vec2(1366.0, 768.0));
        let monitors = Monitors::new(vec![laptop]);
        for corner in [pos2(0.0, 0.0), pos2(300.0, 100.0), pos2(-900.0, 700.0), pos2(4000.0, 0.0)] {
            for size in [vec2(800.0, 600.0), vec2(1920.0, 1080.0)] {
                let window = Rect::from_min_size(corner, size);
                let fitted = monitors.bring_into_sight(window);
                assert!(laptop.contains_rect(fitted));
                assert_eq!(fitted == window, laptop.contains_rect(window));
            }
        }
    }
}
