//! The telephone's pane: what has been said, and below it the people who can be rung.
//!
//! [`calls`] keeps who is ringing and what has been said, and [`bubbles`] shows that. Each of the four [`pages`] reaches
//! one kind of people, and [`picker`] has the buttons with which a place is named to them.

mod bubbles;
mod calls;
mod pages;
mod picker;

use egui::{Align, Button, Rect, ScrollArea, Ui, UiBuilder, vec2};

use calls::{Caller, Calls};

use super::visible_shift::VisibleShift;
use crate::app::env::Env;
use crate::layout::Layout;
use crate::railway::field::Part;
use crate::views::style;

/// Sizes in points. From this width on, the pages stand beside what has been said.
const WIDTH_FOR_TWO_COLUMNS: f32 = 600.0;
const PAGE_BUTTON_HEIGHT: f32 = 28.0;
const GAP: f32 = 6.0;
/// In one column, an open page takes this share of the height above its buttons.
const PAGE_SHARE: f32 = 0.6;
/// In a low pane it takes more, up to this many points, and the status bar tells the answers.
const LEAST_PAGE_HEIGHT: f32 = 130.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum TelephonePage {
    Drivers,
    Neighbours,
    TrackCheck,
    ReportFault,
}

impl TelephonePage {
    /// As their buttons are arranged.
    const ROWS: [[Self; 2]; 2] = [[Self::Drivers, Self::Neighbours], [Self::TrackCheck, Self::ReportFault]];

    fn message_id(self) -> &'static str {
        match self {
            Self::Drivers => "telephone-drivers",
            Self::Neighbours => "telephone-neighbours",
            Self::TrackCheck => "telephone-check",
            Self::ReportFault => "telephone-report",
        }
    }
}

#[derive(Default)]
pub struct Telephone {
    pub calls: Calls,
    /// None while all pages are folded away.
    page: Option<TelephonePage>,
    /// The part that is being reported, while it is still to be chosen who is sent there.
    reported_part: Option<Part>,
}

impl Telephone {
    /// Stops the ringing, and opens the caller's page.
    pub fn answer(&mut self) {
        match self.calls.first_caller() {
            Some(Caller::Driver(_)) => self.page = Some(TelephonePage::Drivers),
            Some(Caller::Neighbour(_)) => self.page = Some(TelephonePage::Neighbours),
            None => {}
        }
        self.calls.answer_all();
    }

    /// The name of whoever is waiting to be answered.
    pub fn caller<'a>(&'a self, layout: &'a Layout) -> Option<&'a str> {
        Some(self.calls.first_caller()?.name(layout))
    }

    /// The buttons are at the foot, where neither a call nor an opening page moves them.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
        let areas = TelephoneAreas::within(ui.max_rect(), self.page.is_some());
        part_ui(ui, "said", areas.said, |ui| bubbles::ui(ui, env, visible.layout, &mut self.calls));
        part_ui(ui, "buttons", areas.buttons, |ui| self.page_buttons_ui(ui, env));
        if let Some(page) = self.page {
            part_ui(ui, "page", areas.page, |ui| self.page_card_ui(ui, env, visible, page));
        }
    }

    /// A second click on a page's button folds the page away.
    fn page_buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.spacing_mut().item_spacing = vec2(GAP, GAP);
        let size = vec2(((ui.available_width() - GAP) / 2.0).max(0.0), PAGE_BUTTON_HEIGHT);
        for row in TelephonePage::ROWS {
            ui.horizontal(|ui| {
                for page in row {
                    let is_open = self.page == Some(page);
                    let button = Button::new(env.text(page.message_id())).selected(is_open).truncate();
                    if ui.add_sized(size, button).clicked() {
                        self.page = if is_open { None } else { Some(page) };
                        env.ctx.request_repaint();
                    }
                }
            });
        }
    }

    fn page_card_ui(&mut self, ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, page: TelephonePage) {
        style::card().show(ui, |ui| {
            // The usual fill of a button hardly shows on a card.
            let buttons = &mut ui.visuals_mut().widgets.inactive;
            buttons.weak_bg_fill = buttons.bg_fill;
            let area = ScrollArea::vertical().id_salt(page).auto_shrink(false).min_scrolled_height(0.0);
            area.show(ui, |ui| match page {
                TelephonePage::Drivers => pages::drivers(ui, env, visible),
                TelephonePage::Neighbours => pages::neighbours(ui, env, visible),
                TelephonePage::TrackCheck => pages::track_check(ui, env, visible),
                TelephonePage::ReportFault => pages::report_fault(ui, env, visible, &mut self.reported_part),
            });
        });
    }
}

/// How the pane is divided.
struct TelephoneAreas {
    said: Rect,
    page: Rect,
    buttons: Rect,
}

impl TelephoneAreas {
    fn within(pane: Rect, is_page_open: bool) -> Self {
        let buttons_top = (pane.bottom() - 2.0 * PAGE_BUTTON_HEIGHT - GAP).max(pane.top());
        let above_buttons = pane.with_max_y((buttons_top - GAP).max(pane.top()));
        let buttons = pane.with_min_y(buttons_top);
        if pane.width() >= WIDTH_FOR_TWO_COLUMNS {
            let middle = pane.center().x;
            let said = pane.with_max_x(middle - GAP);
            return Self { said, page: above_buttons.with_min_x(middle), buttons: buttons.with_min_x(middle) };
        }
        let room = above_buttons.height();
        let page_height = if is_page_open { (room * PAGE_SHARE).max(LEAST_PAGE_HEIGHT).min(room) } else { 0.0 };
        let page = above_buttons.with_min_y(above_buttons.bottom() - page_height);
        Self { said: above_buttons.with_max_y((page.top() - GAP).max(pane.top())), page, buttons }
    }
}

fn part_ui(ui: &mut Ui, name: &str, area: Rect, contents: impl FnOnce(&mut Ui)) {
    let mut ui = ui.new_child(UiBuilder::new().id_salt(name).max_rect(area).layout(egui::Layout::top_down(Align::Min)));
    ui.shrink_clip_rect(area.expand(1.0));
    contents(&mut ui);
}
