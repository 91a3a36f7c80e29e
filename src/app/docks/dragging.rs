//! Moving a pane by its tab. While it is dragged, a tinted area shows where it would land.

use egui::{
    Align2, Color32, Context, DragAndDrop, FontId, Id, LayerId, Order, Pos2, Rangef, Rect, Stroke, StrokeKind, vec2,
};

use super::splitter::Axis;
use super::{TAB_HEIGHT, first_window_size, title};
use crate::app::arrangement::{Destination, DockCommand, Group, Pane, Side, WindowPlace};
use crate::app::env::Env;
use crate::views::style::{ACCENT, CARD_RADIUS, GOOD, size};

/// Within this share of an edge of the desk or of a group, a pane lands at that edge.
const EDGE_SHARE: f32 = 0.28;

/// A group in a dock, and where it is on the screen.
pub struct DockedGroup<'a> {
    pub group: &'a Group,
    pub rect: Rect,
    /// The axis along which its dock stacks groups.
    pub axis: Axis,
}

/// What letting go would do, and the area that shows it.
struct Landing {
    destination: Destination,
    area: Rect,
}

pub fn begin(ctx: &Context, pane: Pane) {
    DragAndDrop::set_payload(ctx, pane);
}

/// Follows the tab that is being dragged, if there is one.
pub fn follow(env: Env<'_>, docked: &[DockedGroup<'_>], desk: Rect) {
    let Some(pane) = DragAndDrop::payload::<Pane>(env.ctx).map(|pane| *pane) else { return };
    let Some(pointer) = env.ctx.pointer_interact_pos() else { return };

    let landing = if !env.ctx.content_rect().contains(pointer) {
        Some(Landing { destination: Destination::Window, area: Rect::NOTHING })
    } else if let Some(target) = docked.iter().find(|target| target.rect.contains(pointer)) {
        landing_at_group(target, pointer, pane)
    } else {
        landing_at_desk(desk, pointer)
    };
    paint(env, pane, pointer, landing.as_ref());

    if let Some(landing) = landing
        && env.ctx.input(|input| input.pointer.any_released())
    {
        env.send(DockCommand::Move(pane, landing.destination));
        if landing.destination == Destination::Window {
            env.send(DockCommand::NoteWindow(pane, new_window_at(env.ctx, pointer)));
        }
    }
}

/// The place of a new window whose corner is at this point of the main window.
fn new_window_at(ctx: &Context, corner: Pos2) -> WindowPlace {
    let main_window = ctx.input(|input| input.viewport().inner_rect);
    let corner = main_window.map(|main_window| (main_window.min + corner.to_vec2()) * ctx.pixels_per_point());
    WindowPlace::new(corner, first_window_size(ctx) * ctx.pixels_per_point())
}

fn landing_at_group(target: &DockedGroup<'_>, pointer: Pos2, pane: Pane) -> Option<Landing> {
    let DockedGroup { group, rect, axis } = *target;
    if group.panes().all(|other| other == pane) {
        return None;
    }
    let span = axis.range_of(rect);
    let share = (axis.of(pointer) - span.min) / span.span();
    let is_on_tabs = pointer.y < rect.top() + TAB_HEIGHT;
    let half = |from, to| axis.slice(rect, Rangef::new(from, to));

    let landing = if is_on_tabs || (EDGE_SHARE..1.0 - EDGE_SHARE).contains(&share) {
        Landing { destination: Destination::TabWith(group.front), area: rect }
    } else if share < EDGE_SHARE {
        Landing { destination: Destination::Before(group.front), area: half(span.min, span.center()) }
    } else {
        Landing { destination: Destination::After(group.front), area: half(span.center(), span.max) }
    };
    Some(landing)
}

/// In the middle of the desk a pane lands nowhere, since it would cover keys.
fn landing_at_desk(desk: Rect, pointer: Pos2) -> Option<Landing> {
    let reach = desk.size() * EDGE_SHARE;
    let edges = [
        (Side::Top, desk.with_max_y(desk.top() + reach.y)),
        (Side::Bottom, desk.with_min_y(desk.bottom() - reach.y)),
        (Side::Right, desk.with_min_x(desk.right() - reach.x)),
    ];
    let (side, area) = edges.into_iter().find(|(_, area)| area.contains(pointer))?;
    Some(Landing { destination: Destination::Dock(side), area })
}

fn paint(env: Env<'_>, pane: Pane, pointer: Pos2, landing: Option<&Landing>) {
    let painter = env.ctx.layer_painter(LayerId::new(Order::Tooltip, Id::unique("dragged tab")));
    if let Some(Landing { area, .. }) = landing
        && area.is_positive()
    {
        let tint = ACCENT.gamma_multiply(0.45);
        painter.rect(area.shrink(3.0), CARD_RADIUS, tint, Stroke::new(2.0, GOOD), StrokeKind::Inside);
    }
    let text = painter.layout_no_wrap(title(env, pane), FontId::proportional(size::BODY), Color32::WHITE);
    let label = Align2::CENTER_BOTTOM.anchor_size(pointer - vec2(0.0, 12.0), text.size());
    painter.rect_filled(label.expand2(vec2(10.0, 5.0)), CARD_RADIUS, ACCENT);
    painter.galley(label.min, text, Color32::WHITE);
}
