//! The desk in the middle of the editor, with all that is laid over it.

use egui::{Popup, Role, Ui, WidgetInfo};

use super::LayoutEditor;
use super::actions::Action;
use super::lighting::Lighting;
use super::selected::{point, tile_at};
use crate::app::env::Env;
use crate::app::widgets::bar;
use crate::layout::Tile;
use crate::layout::editing::{Kind, Problem, Severity};
use crate::views::desk::{Overlay, TileMark};

const CONTEXT_MENU: [&[Action]; 3] = [
    &[Action::Cut, Action::Copy, Action::Paste, Action::Delete],
    &[Action::Mirror, Action::Flip],
    &[Action::InsertColumn, Action::InsertRow, Action::RemoveColumn, Action::RemoveRow],
];

impl LayoutEditor {
    pub(super) fn mosaic_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let place = self.view.take_place(ui);
        let aim_before = self.hand.aim().map(tile_at);
        self.read_pointer(ui, env, &place);
        if self.hand.aim().map(tile_at) != aim_before {
            // The lower bar, which tells of that tile, has been drawn already.
            env.ctx.request_repaint();
        }

        let lighting = self.lighting();
        // The entries of a menu act on the cursor's tile.
        let overlay = self.overlay(&lighting, place.response.has_focus() || Popup::is_any_open(env.ctx));
        self.view.paint(ui, &place, &lighting.shown, &lighting.marks, &overlay);

        let name = || env.text_with("editor-mosaic", &[("tile", &self.describe_tile(env, self.hand.cursor))]);
        place.response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, name()));
        place.response.context_menu(|ui| bar::menu_contents(ui, |ui| self.menu_ui(ui, env, &CONTEXT_MENU)));
    }

    /// A violation that is being played goes before a route that is pointed at.
    pub(in crate::app) fn lighting(&self) -> Lighting {
        let layout = self.station().layout();
        let played = self.verification.as_ref().and_then(|verification| verification.lighting());
        let route = || Some(Lighting::of_route(layout, self.lists.lit_route()?));
        played.or_else(route).unwrap_or_else(|| Lighting::at_rest(layout))
    }

    fn overlay(&self, lighting: &Lighting, is_cursor_in_use: bool) -> Overlay {
        let shows_cursor = self.hand.is_on_keyboard || (is_cursor_in_use && self.hand.pointer.is_none());
        let ghost = self.ghost();
        Overlay {
            marks: self.tile_marks(),
            tangles: self.document.undrawn_track().to_vec(),
            flank: lighting.flank.clone(),
            selection: self.selected.outline.clone(),
            pointed: self.hand.pointer.filter(|_| !shows_cursor).map(tile_at).or(self.lists.pointed_tile),
            cursor: shows_cursor.then_some(self.hand.cursor),
            ghost,
        }
    }

    /// The gravest come last, so that they lie on top.
    fn tile_marks(&self) -> Vec<(Tile, TileMark)> {
        let mut marks = Vec::new();
        for (kind, mark) in [(Kind::Scenery, TileMark::Scenery), (Kind::Joint, TileMark::Joint)] {
            let places = self.document.things(kind).into_iter().filter_map(|thing| self.document.place_of(thing));
            marks.extend(places.map(|place| (tile_at(point(place)), mark)));
        }
        for problem in self.document.problems().iter().rev() {
            let mark = if problem.severity == Severity::Error { TileMark::Problem } else { TileMark::Doubt };
            marks.extend(problem.tiles.iter().map(|tile| (*tile, mark)));
        }
        marks.extend(self.refused_at.iter().map(|tile| (*tile, TileMark::Problem)));
        marks
    }

    pub(super) fn problem_on(&self, tile: Tile) -> Option<&Problem> {
        self.document.problems().iter().find(|problem| problem.tiles.contains(&tile))
    }

    /// "Column 4, row 7 · Signal A · Track 10".
    pub(super) fn name_tile(&self, env: Env<'_>, tile: Tile) -> String {
        let mut parts = vec![env.text_with("editor-tile", &[("column", &tile.x), ("row", &tile.y)])];
        let things = self.document.things_at(tile.into());
        parts.extend(things.into_iter().map(|thing| self.document.title_of(thing, env.language)));
        parts.join(" · ")
    }

    /// The same with the tile's problem, for a screen reader.
    fn describe_tile(&self, env: Env<'_>, tile: Tile) -> String {
        let name = self.name_tile(env, tile);
        match self.problem_on(tile) {
            Some(problem) => format!("{name}. {}", problem.text(env.language)),
            None => name,
        }
    }
}
