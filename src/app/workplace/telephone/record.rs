//! The telephone's record up to some time, on two pages: the calls and the order book. A replay shows only this.

use egui::{Button, Ui};

use super::book::{BookEntry, book_entries};
use super::bubbles::Bubbles;
use super::forms::BookPage;
use super::log::CallLog;
use super::speech::Voice;
use crate::app::env::Env;
use crate::app::widgets::bar;
use crate::base::Time;
use crate::layout::Layout;
use crate::railway::field::OrderNumber;
use crate::shift::Recording;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum RecordPage {
    #[default]
    Calls,
    Orders,
}

#[derive(Default)]
pub struct CallRecord {
    pub(super) log: CallLog,
    pub(super) page: RecordPage,
    bubbles: Bubbles,
    book: BookPage,
    entries: Vec<BookEntry>,
    /// How many utterances the `entries` have been made from.
    entries_made_from: usize,
}

impl CallRecord {
    /// All that was said in a recorded shift up to and at `time`.
    pub fn of(recording: &Recording, time: Time) -> Self {
        let mut record = Self::default();
        for (at, event) in recording.events().take_while(|(at, _)| *at <= time) {
            record.log.note(recording.layout(), at, event);
        }
        record
    }

    /// The order book as it stood at `time`.
    pub(super) fn entries_at(&mut self, time: Time) -> &[BookEntry] {
        let utterances = self.log.until(time);
        if self.entries_made_from != utterances.len() {
            self.entries_made_from = utterances.len();
            self.entries = book_entries(utterances);
        }
        &self.entries
    }

    /// The orders whose numbers are in `open` can be withdrawn.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout, time: Time, open: &[OrderNumber]) {
        let order_count = self.entries_at(time).len();
        ui.horizontal(|ui| {
            self.tab_ui(ui, RecordPage::Calls, env.text("telephone-calls"));
            self.tab_ui(ui, RecordPage::Orders, env.text_with("telephone-order-book", &[("count", &order_count)]));
        });
        let voice = Voice { language: env.language, layout };
        ui.push_id(self.page == RecordPage::Calls, |ui| match self.page {
            RecordPage::Calls => self.bubbles.ui(ui, env, voice, self.log.until(time)),
            RecordPage::Orders => self.book.ui(ui, env, voice, &self.entries, open),
        });
    }

    fn tab_ui(&mut self, ui: &mut Ui, page: RecordPage, text: String) {
        let tab = Button::selectable(self.page == page, text);
        if bar::select_quietly(ui, |ui| ui.add(tab)).clicked() {
            self.page = page;
            ui.ctx().request_repaint();
        }
    }
}
