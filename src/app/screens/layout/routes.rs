//! The list of the routes that the layout gives. The one that is pointed at is lit on the desk.

use egui::{
    Align2, Color32, CursorIcon, FocusDirection, FontId, Id, Key, Label, Modifiers, Rect, Response, RichText, Role,
    ScrollArea, Sense, Stroke, StrokeKind, TextEdit, Ui, WidgetInfo, vec2,
};

use super::hand::send_edit;
use super::lighting::flank_guards;
use crate::app::env::Env;
use crate::base::Language;
use crate::layout::editing::Document;
use crate::layout::{Layout, NodeId, Route, RouteId};
use crate::views::style::{ACCENT, AMBER, CARD, QUIET, TEXT, size};

/// In points.
const ROUTE_HEIGHT: f32 = 26.0;
const ROUTE_PADDING: f32 = 8.0;
const ROUTE_RADIUS: f32 = 6.0;
const ROUTE_FOOT_HEIGHT: f32 = 64.0;
/// A list with more routes than this has a field to search it.
const MOST_ROUTES_WITHOUT_SEARCH: usize = 12;

#[derive(Default)]
pub struct RouteList {
    /// The first row is to have the keyboard.
    pub wants_focus: bool,
    /// The route that the mouse or the keyboard is on.
    pointed: Option<RouteId>,
    /// The name of the route that was clicked. It stays lit while the layout is changed.
    pinned: Option<String>,
    search: String,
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

    fn widget_id(&self) -> Id {
        Id::unique(("route", self.id))
    }

    fn ui(&self, ui: &mut Ui, is_pinned: bool) -> Response {
        let (_, rect) = ui.allocate_space(vec2(ui.available_width(), ROUTE_HEIGHT));
        let response = ui.interact(rect, self.widget_id(), Sense::click());
        response.widget_info(|| {
            WidgetInfo::selected(Role::Button, true, is_pinned, format!("{}, {}", self.name, self.facts))
        });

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

impl RouteList {
    /// Call it first in a frame.
    pub fn refresh(&mut self, document: &Document, language: Language) {
        self.pointed = None;
        let wanted = Some((document.revision(), language));
        if self.rows_of != wanted {
            self.rows_of = wanted;
            let layout = document.station().layout();
            self.rows = layout.routes.iter_enumerated().map(|(id, route)| RouteRow::of(id, route, language)).collect();
            self.rows.sort_by_key(|row| !layout.routes[row.id].is_train_route());
        }
    }

    pub fn count(&self) -> usize {
        self.rows.len()
    }

    pub fn lit(&self) -> Option<RouteId> {
        let pinned = || self.rows.iter().find(|row| self.pinned.as_ref() == Some(&row.name));
        self.pointed.or_else(|| Some(pinned()?.id))
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, document: &Document) {
        if self.rows.is_empty() {
            self.wants_focus = false;
            ui.weak(env.text("editor-no-routes"));
            return;
        }
        if self.rows.len() > MOST_ROUTES_WITHOUT_SEARCH || !self.search.is_empty() {
            let field = TextEdit::singleline(&mut self.search).hint_text(env.text("editor-route-search"));
            ui.add(field.desired_width(f32::INFINITY)).accessible_name(env.text("editor-route-search"));
        }
        self.rows_ui(ui);

        let Some(id) = self.lit() else {
            ui.label(RichText::new(env.text("editor-routes-help")).small().weak());
            return;
        };
        let layout = document.station().layout();
        let flank = flank_in_words(env, layout, &layout.routes[id]);
        ui.add(Label::new(RichText::new(flank).small().color(AMBER)).truncate());
        if self.pinned.as_ref() == Some(&layout.routes[id].name) {
            let amend = ui.button(env.text("editor-amend-route")).on_hover_text(env.text("editor-amend-route-help"));
            if amend.clicked() {
                send_edit(env, document.amendment_of(id));
            }
        }
    }

    fn rows_ui(&mut self, ui: &mut Ui) {
        let search = self.search.trim().to_lowercase();
        let is_found = |row: &&RouteRow| search.is_empty() || row.name.to_lowercase().contains(&search);
        let rows: Vec<&RouteRow> = self.rows.iter().filter(is_found).collect();
        let wanted = if std::mem::take(&mut self.wants_focus) { Some(0) } else { row_by_arrows(ui, &rows) };

        let height = (ui.available_height() - ROUTE_FOOT_HEIGHT).max(ROUTE_HEIGHT);
        let scroll = ScrollArea::vertical().id_salt("routes").auto_shrink(false).min_scrolled_height(0.0);
        let gap = std::mem::take(&mut ui.spacing_mut().item_spacing.y);
        scroll.max_height(height).animated(false).show_rows(ui, ROUTE_HEIGHT, rows.len(), |ui, range| {
            if let Some(index) = wanted.filter(|index| *index < rows.len()) {
                let top = ui.cursor().top() + (index as f32 - range.start as f32) * ROUTE_HEIGHT;
                ui.scroll_to_rect(Rect::from_x_y_ranges(ui.max_rect().x_range(), top..=top + ROUTE_HEIGHT), None);
                ui.memory_mut(|memory| memory.request_focus(rows[index].widget_id()));
            }
            for row in &rows[range] {
                let is_pinned = self.pinned.as_ref() == Some(&row.name);
                let response = row.ui(ui, is_pinned);
                if response.has_focus() || (response.hovered() && self.pointed.is_none()) {
                    self.pointed = Some(row.id);
                }
                if response.clicked() {
                    self.pinned = (!is_pinned).then(|| row.name.clone());
                }
            }
        });
        ui.add_space(gap);
        ui.spacing_mut().item_spacing.y = gap;
    }
}

/// The row that the arrow keys lead to from the one that has the keyboard. egui would take the nearest widget, which
/// may be one that has scrolled out of the inspector.
fn row_by_arrows(ui: &Ui, rows: &[&RouteRow]) -> Option<usize> {
    let focused = ui.memory(|memory| memory.focused())?;
    let current = rows.iter().position(|row| row.widget_id() == focused)?;
    let count = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    let down = count(Key::ArrowDown);
    let up = count(Key::ArrowUp);
    if down + up == 0 {
        return None;
    }
    ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
    Some((current + down).saturating_sub(up).min(rows.len() - 1))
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
