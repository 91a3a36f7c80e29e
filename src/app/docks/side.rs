//! The dock on one side of the desk.

use egui::{Frame, Id, Panel, Rangef, Rect, Ui};

use super::dragging::DockedGroup;
use super::splitter::{Axis, Splitter};
use super::{PaneContents, group, title};
use crate::app::arrangement::{DockCommand, Group, Side};
use crate::app::env::Env;
use crate::views::words::message_id;

/// The usual and the least width of the right dock, in points.
const USUAL_WIDTH: f32 = 320.0;
const LEAST_WIDTH: f32 = 250.0;
/// The usual heights of the other docks, as shares of the window's.
const USUAL_TOP_SHARE: f32 = 0.34;
const USUAL_BOTTOM_SHARE: f32 = 0.3;
/// The same for each of the two while both are open.
const USUAL_SHARE_OF_BOTH: f32 = 0.22;
/// In points.
const LEAST_HEIGHT: f32 = 120.0;
/// A dock takes no more than this share of the room that it finds.
const LARGEST_SHARE: f32 = 0.7;
/// The docks above and below the desk leave it this height in points, which is enough for its group keys too. In a low
/// window they leave it this share of the room.
const LEAST_DESK_HEIGHT: f32 = 270.0;
const LEAST_DESK_SHARE: f32 = 0.64;

/// Returns where the dock's groups are. A dock without any takes no room.
pub fn show<'a>(ui: &mut Ui, env: Env<'a>, side: Side, contents: &mut dyn PaneContents) -> Vec<DockedGroup<'a>> {
    let groups: Vec<&Group> = env.docks.groups_at(side).collect();
    if groups.is_empty() {
        return Vec::new();
    }
    let limits = depth_limits(env, side, ui.available_rect_before_wrap());
    let depth = limits.clamp(env.docks.depth(side).unwrap_or_else(|| usual_depth(env, side))).round();
    let panel = match side {
        Side::Right => Panel::right("right dock"),
        Side::Bottom => Panel::bottom("bottom dock"),
        Side::Top => Panel::top("top dock"),
    };
    let panel = panel.frame(Frame::NONE).exact_size(depth).resizable(false).show_separator_line(false);
    let shown = panel.show(ui, |ui| {
        let inside = edge_ui(ui, env, side, limits);
        groups_ui(ui, env, &groups, inside, stacking_axis(side), contents)
    });
    shown.inner
}

fn stacking_axis(side: Side) -> Axis {
    if side == Side::Right { Axis::Y } else { Axis::X }
}

fn usual_depth(env: Env<'_>, side: Side) -> f32 {
    let window_height = env.ctx.content_rect().height();
    let is_open = |side| env.docks.groups_at(side).next().is_some();
    match side {
        Side::Right => USUAL_WIDTH,
        _ if is_open(Side::Top) && is_open(Side::Bottom) => window_height * USUAL_SHARE_OF_BOTH,
        Side::Bottom => window_height * USUAL_BOTTOM_SHARE,
        Side::Top => window_height * USUAL_TOP_SHARE,
    }
}

/// In a small window it is the dock that gives way, so some of the desk always stays.
fn depth_limits(env: Env<'_>, side: Side, room: Rect) -> Rangef {
    let has_bottom_dock = env.docks.groups_at(Side::Bottom).next().is_some();
    let spare_height = room.height() - LEAST_DESK_HEIGHT.min(room.height() * LEAST_DESK_SHARE);
    let most = match side {
        Side::Right => room.width() * LARGEST_SHARE,
        Side::Top if has_bottom_dock => spare_height / 2.0,
        Side::Top | Side::Bottom => spare_height.min(room.height() * LARGEST_SHARE),
    };
    let most = most.max(Splitter::THICKNESS);
    let least = if side == Side::Right { LEAST_WIDTH } else { LEAST_HEIGHT };
    Rangef::new(least.min(most), most)
}

/// The splitter between the dock and the desk. Returns the rest of the dock.
fn edge_ui(ui: &mut Ui, env: Env<'_>, side: Side, limits: Rangef) -> Rect {
    let dock = ui.max_rect();
    let axis = stacking_axis(side).other();
    let span = axis.range_of(dock);
    let edge = if side == Side::Top { span.max - Splitter::THICKNESS } else { span.min };

    let name = env.text(&message_id("dock-edge", side));
    let splitter = Splitter { id: Id::unique(("dock edge", side)), axis, within: dock, at: edge, name };
    if let Some(moved_to) = splitter.ui(ui) {
        let growth = if side == Side::Top { moved_to - edge } else { edge - moved_to };
        env.send(DockCommand::Resize(side, limits.clamp(span.span() + growth)));
    }

    let rest = if side == Side::Top { span.min..=edge } else { edge + Splitter::THICKNESS..=span.max };
    axis.slice(dock, rest.into())
}

/// Stacks the groups along `axis`, with a splitter between each two.
fn groups_ui<'a>(
    ui: &mut Ui,
    env: Env<'_>,
    groups: &[&'a Group],
    dock: Rect,
    axis: Axis,
    contents: &mut dyn PaneContents,
) -> Vec<DockedGroup<'a>> {
    let docked = stacked(groups, dock, axis);
    for (index, this) in docked.iter().enumerate() {
        group::show(ui, env, this.group, this.rect, contents);
        if let Some(next) = docked.get(index + 1) {
            divider_ui(ui, env, this, next);
        }
    }
    docked
}

fn stacked<'a>(groups: &[&'a Group], dock: Rect, axis: Axis) -> Vec<DockedGroup<'a>> {
    let span = axis.range_of(dock);
    let room = (span.span() - Splitter::THICKNESS * (groups.len() - 1) as f32).max(0.0);
    let total_weight: f32 = groups.iter().map(|group| group.weight).sum();

    let mut docked = Vec::new();
    let mut start = span.min;
    for group in groups {
        let end = start + room * group.weight / total_weight;
        docked.push(DockedGroup { group, rect: axis.slice(dock, Rangef::new(start.round(), end.round())), axis });
        start = end + Splitter::THICKNESS;
    }
    docked
}

fn divider_ui(ui: &mut Ui, env: Env<'_>, first: &DockedGroup<'_>, second: &DockedGroup<'_>) {
    let axis = first.axis;
    let both = first.rect.union(second.rect);
    let first_title = title(env, first.group.front);
    let name = env.text_with("dock-divider", &[("first", &first_title), ("second", &title(env, second.group.front))]);
    let id = Id::unique(("dock divider", first.group.number));
    let splitter = Splitter { id, axis, within: both, at: axis.range_of(first.rect).max, name };

    if let Some(moved_to) = splitter.ui(ui) {
        let span = axis.range_of(both);
        let share = (moved_to - span.min) / (span.span() - Splitter::THICKNESS).max(1.0);
        env.send(DockCommand::Divide(first.group.front, second.group.front, share));
    }
}
