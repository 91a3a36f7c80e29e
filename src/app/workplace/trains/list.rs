//! The list of trains: those that are here, and then those that are due.

use egui::{Response, ScrollArea, Ui, UiBuilder};

use super::card::TrainCard;
use super::highlight::TrainHighlight;
use crate::app::command::PlayerCommand;
use crate::app::env::Env;
use crate::app::workplace::orders;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::base::Time;
use crate::railway::field::TrainView;
use crate::shift::{Recording, TrafficLog};

/// The list ends here, however long the timetable is.
const MAX_LISTED: usize = 40;

/// The trains of a running shift. A click rings a train's driver.
pub fn list_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, highlight: &mut TrainHighlight) {
    let layout = visible.layout;
    let intentions = visible.intentions();
    cards_ui(ui, env, visible.trains, |ui, train| {
        let intention = intentions.get(&train.id);
        let mut card = TrainCard::new(layout, train, visible.traffic_so_far(), visible.now);
        card.suggested_track = intention.and_then(|intention| intention.track);
        card.wait = visible.why_train_waits(train, env.language);
        let card = card.ui(ui, env);
        orders::attach_to(&card, env, train);
        if is_pointed_at(&card) {
            highlight.point_out_train(env.ctx, train, intention);
        }
    });
}

/// The trains of a recording at one time.
pub struct RecordedList<'a> {
    pub recording: &'a Recording,
    /// It may reach beyond that time.
    pub traffic: &'a TrafficLog,
    pub time: Time,
}

impl RecordedList<'_> {
    /// A click lists a train's events.
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>, highlight: &mut TrainHighlight) {
        let layout = self.recording.layout();
        cards_ui(ui, env, &self.recording.trains_at(self.time), |ui, train| {
            let card = TrainCard::new(layout, train, Some(self.traffic), self.time).ui(ui, env);
            if card.clicked() {
                env.send(PlayerCommand::LookFor(train.id.to_string()));
            }
            if is_pointed_at(&card) {
                highlight.point_out(env.ctx, &train.nodes);
            }
        });
    }
}

/// Fills whatever room it is given, and scrolls.
fn cards_ui(ui: &mut Ui, env: Env<'_>, trains: &[TrainView], mut card_ui: impl FnMut(&mut Ui, &TrainView)) {
    if trains.is_empty() {
        ui.weak(env.text("trains-none"));
        return;
    }
    ScrollArea::vertical().id_salt("trains").auto_shrink(false).show(ui, |ui| {
        for train in trains.iter().take(MAX_LISTED) {
            // The id follows the train, so that its menu and the focus stay with it when the trains before it leave.
            // A long timetable uses a name again.
            let booked = train.service.as_ref().map(|service| service.first_booked_time());
            let id = ui.scope_id().with((&train.id, booked));
            ui.scope_builder(UiBuilder::new().scope_id(id), |ui| card_ui(ui, train));
        }
    });
}

fn is_pointed_at(card: &Response) -> bool {
    card.contains_pointer() || card.has_focus()
}
