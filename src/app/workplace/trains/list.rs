//! The list of trains: those that are here, and then those that are due.

use egui::{ScrollArea, Ui};

use super::card::TrainCard;
use super::highlight::TrainHighlight;
use super::lateness::Lateness;
use crate::app::env::Env;
use crate::app::workplace::orders;
use crate::app::workplace::visible_shift::VisibleShift;

/// The list ends here, however long the timetable is.
const MAX_LISTED: usize = 40;

/// Fills whatever room it is given, and scrolls.
pub fn list_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, highlight: &mut TrainHighlight) {
    if visible.trains.is_empty() {
        ui.weak(env.text("trains-none"));
        return;
    }
    let layout = visible.layout;
    let intentions = visible.intentions();
    ScrollArea::vertical().id_salt("trains").auto_shrink(false).show(ui, |ui| {
        for train in visible.trains.iter().take(MAX_LISTED) {
            let lateness = visible.traffic_so_far().and_then(|traffic| Lateness::of(train, traffic, visible.now));
            let intention = intentions.get(&train.id);
            let suggested_track = intention.and_then(|intention| intention.track);
            let wait = visible.why_train_waits(train, env.language);
            let card = TrainCard { layout, train, suggested_track, lateness, wait };

            // The id follows the train, so that its menu and the focus stay with it when the trains before it leave.
            // A long timetable uses a name again.
            let booked = train.service.as_ref().map(|service| service.first_booked_time());
            let card = ui.push_id((&train.id, booked), |ui| card.ui(ui, env)).inner;

            orders::attach_to(&card, env, layout, train);
            if card.gained_focus() {
                card.scroll_to_me(None);
            }
            if card.contains_pointer() || card.has_focus() {
                highlight.point_out_train(env.ctx, train, intention);
            }
        }
    });
}
