//! Draws the panes round the desk, as the [`Arrangement`](super::arrangement::Arrangement) has them.
//!
//! A dock takes its room from the desk and never lies over it. A screen says what is in its panes by implementing
//! [`PaneContents`], and calls [`show`] just before it draws its desk.
//!
//! | module | holds |
//! | --- | --- |
//! | [`side`] | the dock on one side of the desk, whose groups are parted by [`splitter`]s |
//! | [`window`] | a group in a window of its own, whose key presses the [`relay`] takes to the main window |
//! | [`group`] | a group's tabs, and the pane in front |
//! | [`menu`], [`dragging`] | moving a pane by its menu, and by its tab |
//! | [`switches`] | the entries, buttons and keys that open and close panes |

mod dragging;
mod group;
mod menu;
pub mod relay;
mod side;
mod splitter;
pub mod switches;
mod window;

use egui::{Context, Id, Ui, Vec2, ViewportId};

use super::arrangement::{Group, Pane, Place, Side};
use super::env::Env;

/// Sizes in points.
const TAB_HEIGHT: f32 = 32.0;
const FIRST_WINDOW_SIZE: Vec2 = Vec2::splat(560.0);

/// What a screen has in its panes.
pub trait PaneContents {
    /// Fills `ui`, which may have any size and does not scroll.
    fn pane_ui(&mut self, ui: &mut Ui, env: Env<'_>, pane: Pane);

    /// Whether the pane's tab is marked, because someone is waiting there.
    fn is_calling(&self, _pane: Pane) -> bool {
        false
    }

    /// Adds the panels that are as wide as the bottom dock, and lie below it.
    fn below_docks_ui(&mut self, _ui: &mut Ui, _env: Env<'_>) {}
}

/// Shows the docks along the edges of `ui`, and the windows of the other groups. The rest of `ui` is for the desk.
pub fn show(ui: &mut Ui, env: Env<'_>, contents: &mut dyn PaneContents) {
    group::pass_focus_on_f6(env);

    let mut docked = side::show(ui, env, Side::Right, contents);
    contents.below_docks_ui(ui, env);
    docked.extend(side::show(ui, env, Side::Top, contents));
    docked.extend(side::show(ui, env, Side::Bottom, contents));
    dragging::follow(env, &docked, ui.available_rect_before_wrap());

    for group in env.docks.groups() {
        if let Place::Window(place) = group.place {
            window::show(env, group, place, contents);
        }
    }
}

fn title(env: Env<'_>, pane: Pane) -> String {
    env.text(pane.facts().title)
}

/// The tab of a pane keeps its id wherever it is moved.
fn tab_id(pane: Pane) -> Id {
    Id::unique(("tab", pane))
}

fn window_id(env: Env<'_>, group: &Group) -> ViewportId {
    ViewportId::from_hash_of(("dock", env.permissions.workspace(), group.number))
}

fn first_window_size(ctx: &Context) -> Vec2 {
    FIRST_WINDOW_SIZE.min(ctx.content_rect().size())
}
