//! The telephone. It opens beside the desk, and hides none of it.
//!
//! [`calls`] keeps who is ringing and what has been said. Each of the four [`pages`] reaches one kind of people, and
//! [`picker`] has the buttons with which a place is named to them.

mod calls;
mod pages;
mod picker;

use egui::{Align, Button, Panel, ScrollArea, Ui};

use calls::{Caller, Calls};

use super::visible_shift::VisibleShift;
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::app::live::Live;
use crate::layout::Layout;
use crate::railway::field::Part;
use crate::views::style::{self, AMBER, QUIET};
use crate::views::words::event_text;

const WIDTH: f32 = 310.0;
/// The share of the panel's height that the page takes. What has been said has the rest.
const PAGE_SHARE: f32 = 0.62;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum TelephonePage {
    #[default]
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
    is_open: bool,
    page: TelephonePage,
    /// The part that is being reported, while it is still to be chosen who is sent there.
    reported_part: Option<Part>,
}

impl Telephone {
    /// Where someone is ringing, the telephone opens on their page.
    pub fn toggle(&mut self) {
        match self.calls.first_caller() {
            Some(Caller::Driver(_)) => self.page = TelephonePage::Drivers,
            Some(Caller::Neighbour(_)) => self.page = TelephonePage::Neighbours,
            None => {}
        }
        self.is_open = !self.is_open;
    }

    /// While the telephone is open, callers are heard at once and need not ring.
    pub fn keep_up(&mut self, live: &Live) {
        if self.is_open {
            self.calls.answer_all();
        } else {
            self.calls.drop_satisfied_callers(live);
        }
    }

    /// The button in the top bar. It lights up while someone is ringing.
    pub fn button_ui(&self, ui: &mut Ui, env: Env<'_>, layout: &Layout) {
        let button = match self.calls.first_caller() {
            Some(caller) => style::lit_button(env.text_with("telephone-rings", &[("name", &caller.name(layout))])),
            None => Button::selectable(self.is_open, env.text("telephone")),
        };
        env.add(ui, button, DeskCommand::ToggleTelephone);
    }

    pub fn panel_ui(&mut self, ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
        if !self.is_open {
            return;
        }
        Panel::right("telephone").frame(style::side_panel()).exact_size(WIDTH).resizable(false).show(ui, |ui| {
            heading_ui(ui, env);
            self.page_buttons_ui(ui, env);
            ui.separator();

            let page_area = ScrollArea::vertical().id_salt(self.page).auto_shrink(false);
            page_area.max_height(ui.available_height() * PAGE_SHARE).show(ui, |ui| self.page_ui(ui, env, visible));
            ui.separator();

            let said_area = ScrollArea::vertical().id_salt("heard").auto_shrink(false);
            said_area.show(ui, |ui| self.said_ui(ui, env, visible.layout));
        });
    }

    fn page_buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        for row in TelephonePage::ROWS {
            ui.columns(row.len(), |columns| {
                for (ui, page) in columns.iter_mut().zip(row) {
                    if ui.add(Button::new(env.text(page.message_id())).selected(self.page == page)).clicked() {
                        self.page = page;
                    }
                }
            });
        }
    }

    fn page_ui(&mut self, ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
        match self.page {
            TelephonePage::Drivers => pages::drivers(ui, env, visible),
            TelephonePage::Neighbours => pages::neighbours(ui, env, visible),
            TelephonePage::TrackCheck => pages::track_check(ui, env, visible),
            TelephonePage::ReportFault => pages::report_fault(ui, env, visible, &mut self.reported_part),
        }
    }

    fn said_ui(&self, ui: &mut Ui, env: Env<'_>, layout: &Layout) {
        for (index, (time, event)) in self.calls.said().enumerate() {
            let words = event_text(env.language, layout, event).unwrap_or_default();
            let is_latest = index == 0;
            ui.colored_label(if is_latest { AMBER } else { QUIET }, format!("{time}  {words}"));
        }
    }
}

fn heading_ui(ui: &mut Ui, env: Env<'_>) {
    ui.horizontal(|ui| {
        ui.heading(env.text("telephone"));
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            env.button(ui, "telephone-hang-up", DeskCommand::ToggleTelephone);
        });
    });
}
