//! The lower part of the side: the layout's problems with their fixes, and the routes that it gives.

use egui::{
    Align2, Button, Color32, CursorIcon, FontId, Id, Label, Response, RichText, Role, ScrollArea, Sense, Stroke,
    StrokeKind, TextEdit, Ui, WidgetInfo, vec2,
};

use super::LayoutEditor;
use super::hand::send_edit;
use super::lighting::flank_guards;
use super::selected::point;
use crate::app::env::Env;
use crate::app::widgets::{Remark, bar};
use crate::base::Language;
use crate::layout::editing::{Document, Fix, Problem, Selection, Severity};
use crate::layout::{Layout, NodeId, Route, RouteId, Tile};
use crate::views::style::{self, ACCENT, AMBER, CARD, GOOD, QUIET, TEXT, TROUBLE, size};

/// In points.
const ROUTE_HEIGHT: f32 = 26.0;
const ROUTE_PADDING: f32 = 8.0;
const ROUTE_RADIUS: f32 = 6.0;
const ROUTE_FOOT_HEIGHT: f32 = 64.0;
/// A list with more routes than this has a field to search it.
const MOST_ROUTES_WITHOUT_SEARCH: usize = 12;
/// No more problems than this are listed. The others come up as these are mended.
const MOST_PROBLEMS_LISTED: usize = 50;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Tab {
    #[default]
    Problems,
    Routes,
}

#[derive(Default)]
pub struct Lists {
    tab: Tab,
    /// The tile of the problem that the mouse is on.
    pub pointed_tile: Option<Tile>,
    /// The index of the problem that was last gone to.
    problem_at_hand: Option<usize>,
    /// The route that the mouse or the keyboard is on.
    pointed_route: Option<RouteId>,
    /// The name of the route that was clicked. It stays lit while the layout is changed.
    pinned_route: Option<String>,
    search: String,
    wants_focus: bool,
    rows: Vec<RouteRow>,
    /// The revision of the document that the rows were made from, and their language.
    rows_of: Option<(u64, Language)>,
}

struct RouteRow {
    id: RouteId,
    name: String,
    /// Its kind and speed.
    facts: String,
}

pub fn colour_of(problem: &Problem) -> Color32 {
    if problem.severity == Severity::Error { TROUBLE } else { AMBER }
}

impl RouteRow {
    fn of(id: RouteId, route: &Route, language: Language) -> Self {
        let message = match (route.is_train_route(), route.is_preferred) {
            (true, true) => "editor-route-train",
            (true, false) => "editor-route-train-detour",
            (false, true) => "editor-route-shunting",
            (false, false) => "editor-route-shunting-detour",
        };
        Self { id, name: route.name.clone(), facts: language.text_with(message, &[("speed", &route.speed)]) }
    }

    fn ui(&self, ui: &mut Ui, is_pinned: bool) -> Response {
        let (_, rect) = ui.allocate_space(vec2(ui.available_width(), ROUTE_HEIGHT));
        let response = ui.interact(rect, Id::unique(("route", self.id)), Sense::click());
        response.widget_info(|| {
            WidgetInfo::selected(Role::Button, true, is_pinned, format!("{}, {}", self.name, self.facts))
        });
        if response.gained_focus() {
            // The rows on either side must be there for the arrow keys to reach them.
            ui.scroll_to_rect(rect.expand2(vec2(0.0, ROUTE_HEIGHT)), None);
        }

        let painter = ui.painter();
        if is_pinned || response.hovered() {
            painter.rect_filled(rect, ROUTE_RADIUS, if is_pinned { ACCENT } else { CARD });
        }
        if response.has_focus() {
            painter.rect_stroke(rect, ROUTE_RADIUS, Stroke::new(1.5, Color32::WHITE), StrokeKind::Inside);
        }
        let inner = rect.shrink2(vec2(ROUTE_PADDING, 0.0));
        let quiet = if is_pinned { Color32::WHITE } else { QUIET };
        let small = FontId::proportional(size::SMALL);
        let facts = painter.text(inner.right_center(), Align2::RIGHT_CENTER, &self.facts, small, quiet);
        let painter = painter.with_clip_rect(inner.with_max_x(facts.left() - ROUTE_PADDING));
        painter.text(inner.left_center(), Align2::LEFT_CENTER, &self.name, FontId::proportional(size::BODY), TEXT);
        response.on_hover_cursor(CursorIcon::PointingHand)
    }
}

impl Lists {
    /// Call it first in a frame.
    pub fn refresh(&mut self, document: &Document, language: Language) {
        self.pointed_tile = None;
        self.pointed_route = None;
        let wanted = Some((document.revision(), language));
        if self.rows_of != wanted {
            self.rows_of = wanted;
            self.problem_at_hand = None;
            let layout = document.station().layout();
            self.rows = layout.routes.iter_enumerated().map(|(id, route)| RouteRow::of(id, route, language)).collect();
            self.rows.sort_by_key(|row| !layout.routes[row.id].is_train_route());
        }
    }

    pub fn lit_route(&self) -> Option<RouteId> {
        let pinned = || self.rows.iter().find(|row| self.pinned_route.as_ref() == Some(&row.name));
        self.pointed_route.or_else(|| Some(pinned()?.id)).filter(|_| self.tab == Tab::Routes)
    }

    pub fn go_to_routes(&mut self) {
        self.tab = Tab::Routes;
        self.wants_focus = true;
    }

    fn tabs_ui(&mut self, ui: &mut Ui, env: Env<'_>, problems: &[Problem]) {
        let problems_title = RichText::new(env.text_with("editor-problems", &[("count", &problems.len())]));
        let problems_title = match problems.first() {
            Some(gravest) => problems_title.color(colour_of(gravest)),
            None => problems_title,
        };
        let routes_title = RichText::new(env.text_with("editor-routes", &[("count", &self.rows.len())]));
        ui.horizontal(|ui| {
            for (tab, title) in [(Tab::Problems, problems_title), (Tab::Routes, routes_title)] {
                if bar::select_quietly(ui, |ui| ui.add(Button::selectable(self.tab == tab, title))).clicked() {
                    self.tab = tab;
                }
            }
        });
    }

    fn routes_ui(&mut self, ui: &mut Ui, env: Env<'_>, document: &Document) {
        if self.rows.is_empty() {
            ui.weak(env.text("editor-no-routes"));
            return;
        }
        if self.rows.len() > MOST_ROUTES_WITHOUT_SEARCH || !self.search.is_empty() {
            let field = TextEdit::singleline(&mut self.search).hint_text(env.text("editor-route-search"));
            ui.add(field.desired_width(f32::INFINITY)).accessible_name(env.text("editor-route-search"));
        }
        self.route_rows_ui(ui);

        let Some(id) = self.lit_route() else {
            ui.label(RichText::new(env.text("editor-routes-help")).small().weak());
            return;
        };
        let layout = document.station().layout();
        let flank = flank_in_words(env, layout, &layout.routes[id]);
        ui.add(Label::new(RichText::new(flank).small().color(AMBER)).truncate());
        if self.pinned_route.as_ref() == Some(&layout.routes[id].name) {
            let amend = ui.button(env.text("editor-amend-route")).on_hover_text(env.text("editor-amend-route-help"));
            if amend.clicked() {
                send_edit(env, document.amendment_of(id));
            }
        }
    }

    fn route_rows_ui(&mut self, ui: &mut Ui) {
        let search = self.search.trim().to_lowercase();
        let is_found = |row: &&RouteRow| search.is_empty() || row.name.to_lowercase().contains(&search);
        let rows: Vec<&RouteRow> = self.rows.iter().filter(is_found).collect();
        let height = (ui.available_height() - ROUTE_FOOT_HEIGHT).max(ROUTE_HEIGHT);
        let scroll = ScrollArea::vertical().id_salt("routes").auto_shrink(false).min_scrolled_height(0.0);
        let gap = std::mem::take(&mut ui.spacing_mut().item_spacing.y);
        scroll.max_height(height).animated(false).show_rows(ui, ROUTE_HEIGHT, rows.len(), |ui, range| {
            for row in &rows[range] {
                let is_pinned = self.pinned_route.as_ref() == Some(&row.name);
                let response = row.ui(ui, is_pinned);
                if std::mem::take(&mut self.wants_focus) {
                    response.request_focus();
                }
                if response.hovered() || (response.has_focus() && self.pointed_route.is_none()) {
                    self.pointed_route = Some(row.id);
                }
                if response.clicked() {
                    self.pinned_route = (!is_pinned).then(|| row.name.clone());
                }
            }
        });
        ui.add_space(gap);
        ui.spacing_mut().item_spacing.y = gap;
    }
}

fn flank_in_words(env: Env<'_>, layout: &Layout, route: &Route) -> String {
    let name_of_guard = |id: NodeId| {
        let node = &layout.nodes[id];
        let points = node.points().map(|points| layout.name_of(points));
        let signal = node.signal.iter().flatten().next().map(|signal| layout.name_of(*signal));
        let dwarf = node.dwarf.iter().flatten().next().map(|dwarf| layout.name_of(*dwarf));
        points.or(signal).or(dwarf)
    };
    let names: Vec<&str> = flank_guards(layout, route).into_iter().filter_map(name_of_guard).collect();
    if names.is_empty() {
        return env.text("editor-no-flank");
    }
    env.text_with("editor-flank", &[("names", &names.join(", "))])
}

impl LayoutEditor {
    pub(super) fn lists_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.lists.tabs_ui(ui, env, self.document.problems());
        match self.lists.tab {
            Tab::Routes => self.lists.routes_ui(ui, env, &self.document),
            Tab::Problems => {
                let scroll = ScrollArea::vertical().id_salt("problems").auto_shrink(false).min_scrolled_height(0.0);
                scroll.show(ui, |ui| self.problems_ui(ui, env));
            }
        }
    }

    fn problems_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let count = self.document.problems().len();
        if let Some(error) = self.document.syntax_error() {
            ui.colored_label(TROUBLE, error.text(env.language));
            return;
        }
        if count == 0 {
            ui.colored_label(GOOD, env.text("editor-no-problems"));
        }
        for index in 0..count.min(MOST_PROBLEMS_LISTED) {
            let card = style::card().show(ui, |ui| self.problem_ui(ui, env, index));
            if card.inner {
                self.go_to_problem(index);
                env.ctx.request_repaint();
            }
            if card.response.contains_pointer() {
                self.lists.pointed_tile = self.document.problems()[index].tiles.first().copied();
            }
        }
        if count > MOST_PROBLEMS_LISTED {
            ui.weak(env.text_with("editor-more-problems", &[("count", &(count - MOST_PROBLEMS_LISTED))]));
        }
    }

    /// Returns whether its words were clicked.
    fn problem_ui(&self, ui: &mut Ui, env: Env<'_>, index: usize) -> bool {
        let problem = &self.document.problems()[index];
        ui.set_width(ui.available_width());
        let words = RichText::new(problem.text(env.language)).color(colour_of(problem));
        let words = ui.add(Label::new(words).wrap().sense(Sense::click())).on_hover_cursor(CursorIcon::PointingHand);
        if words.gained_focus() {
            words.scroll_to_me(None);
        }
        if let Some(fix) = &problem.fix
            && ui.add(Button::new(fix.text(env.language)).wrap()).clicked()
        {
            send_edit(env, fix.edit.clone());
        }
        words.clicked()
    }

    /// Selects what a problem is about, and brings it into sight. One among a frame's levers is shown in the text.
    pub(super) fn go_to_problem(&mut self, index: usize) {
        self.lists.tab = Tab::Problems;
        if let Some(error) = self.document.syntax_error() {
            return self.text_pane.open_at(Some(error.line));
        }
        let Some(problem) = self.document.problems().get(index) else { return };
        let tile = problem.tiles.first().copied();
        let thing = problem.thing;
        if problem.is_in_frame() || self.text_pane.is_open() {
            let line = self.document.line_of(problem);
            if line.is_some() {
                self.text_pane.open_at(line);
            }
        }
        self.lists.problem_at_hand = Some(index);
        self.select(thing.map(Selection::of).unwrap_or_default());
        if let Some(tile) = tile {
            self.put_cursor_on(tile);
            self.hand.is_on_keyboard = true;
        }
    }

    pub(super) fn go_to_next_problem(&mut self, env: Env<'_>) {
        let problems = self.document.problems();
        let next = self.lists.problem_at_hand.map_or(0, |index| index + 1) % problems.len().max(1);
        let words = problems.get(next).map(|problem| problem.text(env.language));
        self.go_to_problem(next);
        self.focus_mosaic(env);
        if let Some(words) = words {
            self.tell(Remark::Trouble(words));
        }
    }

    /// The fix of the problem on the tile at hand, or else of the one that was last gone to.
    pub(super) fn fix_at_hand(&self) -> Option<&Fix> {
        let gone_to = self.lists.problem_at_hand.and_then(|index| self.document.problems().get(index));
        let is_pointed_at = |problem: &&Problem| problem.tiles.iter().any(|tile| Some(point(*tile)) == self.hand.aim());
        gone_to.filter(is_pointed_at).or_else(|| self.problem_on(self.tile_at_hand())).or(gone_to)?.fix.as_ref()
    }
}
