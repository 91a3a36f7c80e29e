//! The lower part of the side: the layout's problems with their fixes, and beside them the tab of the routes.

use egui::{Button, Color32, CursorIcon, Label, RichText, ScrollArea, Sense, Ui};

use super::LayoutEditor;
use super::hand::send_edit;
use super::routes::RouteList;
use super::selected::point;
use crate::app::env::Env;
use crate::app::widgets::{Remark, bar};
use crate::base::Language;
use crate::layout::editing::{Document, Fix, Problem, Selection, Severity};
use crate::layout::{RouteId, Tile};
use crate::views::style::{self, AMBER, GOOD, TROUBLE};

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
    routes: RouteList,
}

pub fn colour_of(problem: &Problem) -> Color32 {
    if problem.severity == Severity::Error { TROUBLE } else { AMBER }
}

impl Lists {
    /// Call it first in a frame.
    pub fn refresh(&mut self, document: &Document, language: Language) {
        self.pointed_tile = None;
        self.routes.refresh(document, language);
    }

    pub fn note_change(&mut self) {
        self.problem_at_hand = None;
    }

    pub fn lit_route(&self) -> Option<RouteId> {
        self.routes.lit().filter(|_| self.tab == Tab::Routes)
    }

    pub fn go_to_routes(&mut self) {
        self.tab = Tab::Routes;
        self.routes.wants_focus = true;
    }

    fn tabs_ui(&mut self, ui: &mut Ui, env: Env<'_>, problems: &[Problem]) {
        let problems_title = RichText::new(env.text_with("editor-problems", &[("count", &problems.len())]));
        let problems_title = match problems.first() {
            Some(gravest) => problems_title.color(colour_of(gravest)),
            None => problems_title,
        };
        let routes_title = RichText::new(env.text_with("editor-routes", &[("count", &self.routes.count())]));
        ui.horizontal(|ui| {
            for (tab, title) in [(Tab::Problems, problems_title), (Tab::Routes, routes_title)] {
                if bar::select_quietly(ui, |ui| ui.add(Button::selectable(self.tab == tab, title))).clicked() {
                    self.tab = tab;
                }
            }
        });
    }
}

impl LayoutEditor {
    pub(super) fn lists_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.lists.tabs_ui(ui, env, self.document.problems());
        match self.lists.tab {
            Tab::Routes => self.lists.routes.ui(ui, env, &self.document),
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
