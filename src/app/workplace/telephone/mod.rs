//! The telephone's pane: what has been said, and below it the card on which the next message is put together.
//!
//! A call goes in steps: whom to ring, what to say, and what about. No step knows anything that the signaller does not,
//! so wrong calls are as easy to make as right ones.
//!
//! | module | holds |
//! | --- | --- |
//! | [`utterance`], [`speech`] | what is said as values, and its words |
//! | [`log`], [`book`] | the log of calls that a shift's events make, and the order book that follows from it |
//! | [`bubbles`], [`forms`], [`record`] | showing the calls and the order book, in a replay too |
//! | [`topics`], [`pieces`] | the table of all that can be said, and what it is built from |
//! | [`dialogue`], [`choices`] | the steps of a call, and what each offers |
//! | [`picker`], [`composer`] | the widgets for those steps |

mod book;
mod bubbles;
mod choices;
mod composer;
mod dialogue;
mod forms;
mod log;
mod picker;
mod pieces;
mod record;
mod speech;
mod topics;
mod utterance;

use std::time::Duration;

use book::OrderStatus;
use composer::Composer;
use dialogue::Dialogue;
use egui::{Align, Key, Modifiers, Rect, Ui, UiBuilder};
use log::IncomingCall;
pub use record::CallRecord;
use record::RecordPage;
use speech::Voice;
use utterance::HeardWords;

use super::visible_shift::VisibleShift;
use crate::app::arrangement::Pane;
use crate::app::command::DeskCommand;
use crate::app::docks::switches;
use crate::app::env::Env;
use crate::app::live::Live;
use crate::app::widgets::focus;
use crate::base::{Language, Time};
use crate::layout::{Element, Layout};
use crate::railway::field::{Call, Doing, Order, OrderNumber, Party, Reply};
use crate::shift::Recording;
use crate::simulation::{Event, Input};
use crate::views::style;

/// Picks the receiver up.
const SHORTCUT: Key = Key::F5;
/// After this the bell stops, and only the button stays lit.
const RINGS_FOR: Duration = Duration::from_secs(12);

/// Sizes in points. From this width on, the card stands beside what has been said.
const WIDTH_FOR_TWO_COLUMNS: f32 = 600.0;
const GAP: f32 = 6.0;
/// In one column, the card takes this share of the height, but keeps within these heights if there is room.
const CARD_SHARE: f32 = 0.55;
const LEAST_CARD_HEIGHT: f32 = 236.0;
const GREATEST_CARD_HEIGHT: f32 = 330.0;
/// This much is always left for what has been said.
const LEAST_RECORD_HEIGHT: f32 = 90.0;

#[derive(Default)]
pub struct Telephone {
    record: CallRecord,
    composer: Composer,
    /// The calls whose callers are still waiting, the earliest first.
    ringing: Vec<IncomingCall>,
    /// The numbers of the written orders that can be withdrawn.
    open_orders: Vec<OrderNumber>,
}

/// Following the shift.
impl Telephone {
    /// Begins with all that was said in a recorded shift up to the time at which it is taken over.
    pub fn recall(&mut self, recording: &Recording, time: Time) {
        self.record = CallRecord::of(recording, time);
    }

    pub fn note(&mut self, layout: &Layout, time: Time, event: &Event) {
        self.record.log.note(layout, time, event);
    }

    /// Call it once the events have been noted.
    pub fn catch_up(&mut self, live: &Live) {
        let standing = live.simulation().order_standing();
        self.record.log.catch_up(live.now(), &standing);
        self.open_orders = standing.unconfirmed.iter().chain(&standing.in_force).map(|order| order.number).collect();
        self.ringing = self.record.log.incoming().iter().filter(|call| is_waiting(call, live)).cloned().collect();
    }

    pub fn is_bell_ringing(&self, now: Time) -> bool {
        self.ringing.iter().any(|call| now < call.since + RINGS_FOR)
    }

    /// Whoever has been waiting longest to be answered.
    pub fn caller(&self) -> Option<&Party> {
        self.ringing.first().map(|call| &call.caller)
    }

    pub fn callers_name(&self, language: Language, layout: &Layout) -> Option<String> {
        Some(Voice { language, layout }.short_title(self.caller()?))
    }
}

/// Whether the caller still lacks the signal or the line.
fn is_waiting(call: &IncomingCall, live: &Live) -> bool {
    match (&call.caller, &call.words) {
        (Party::Driver(id), HeardWords::WaitsAt(_)) => {
            live.trains.iter().any(|train| train.id == *id && matches!(train.doing, Doing::AtSignal(_)))
        }
        (_, HeardWords::Replies(Reply::AsksForLine(line))) => live.simulation().neighbour_asks_for(*line),
        _ => true,
    }
}

/// Beginning a call.
impl Telephone {
    /// Turns to a party, and returns the input that rings them, or answers them if they are ringing.
    pub fn turn_to(&mut self, party: Party) -> Input {
        self.record.page = RecordPage::Calls;
        self.composer.dialogue.turn_to(party.clone());
        let is_ringing = self.ringing.iter().any(|call| call.caller.is(&party));
        Input::Order(Order::Call(if is_ringing { Call::Answer(party) } else { Call::Ring(party) }))
    }

    /// Asks whom to ring about an element of the desk.
    pub fn begin_call_about(&mut self, subject: Element) {
        self.record.page = RecordPage::Calls;
        self.composer.dialogue = Dialogue::about(subject);
    }

    /// The shortcut shows the telephone, gives it the keyboard, and answers whoever is ringing.
    pub fn shortcut(&mut self, env: Env<'_>) {
        let is_pressed =
            !focus::is_modal_open(env.ctx) && env.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, SHORTCUT));
        if !is_pressed {
            return;
        }
        switches::bring_forward(env, Pane::Telephone);
        self.record.page = RecordPage::Calls;
        if env.permissions.works_keys() {
            picker::ask_for_keyboard(env.ctx);
            if self.caller().is_some() {
                env.send(DeskCommand::AnswerTelephone);
            }
        }
    }
}

/// Shows the telephone, and begins a call with `command` if the signaller may. Menus and cards lead there by this.
pub fn begin_call(env: Env<'_>, command: DeskCommand) {
    switches::bring_forward(env, Pane::Telephone);
    if env.permissions.works_keys() {
        env.send(command);
        picker::follow_keyboard(env.ctx);
    }
}

/// Drawing.
impl Telephone {
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
        let can_speak = env.permissions.works_keys();
        let has_card = can_speak && self.record.page == RecordPage::Calls;
        let areas = TelephoneAreas::within(ui.max_rect(), has_card);

        let mut record_area = areas.record;
        if has_card && let Some((text, command)) = self.waiting_button(env, visible) {
            let button_top = (record_area.bottom() - ui.spacing().interact_size.y - GAP).max(record_area.top());
            part_ui(ui, "waiting", record_area.with_min_y(button_top), |ui| {
                if ui.add_sized(ui.available_size(), style::lit_button(text).truncate()).clicked() {
                    begin_call(env, command);
                }
            });
            record_area.set_bottom((button_top - GAP).max(record_area.top()));
        }
        let open_orders: &[OrderNumber] = if can_speak { &self.open_orders } else { &[] };
        part_ui(ui, "record", record_area, |ui| self.record.ui(ui, env, visible.layout, visible.now, open_orders));
        if has_card {
            let next_number = self.record.log.next_number();
            let book = self.record.entries_at(visible.now);
            part_ui(ui, "card", areas.card, |ui| self.composer.ui(ui, env, visible, book, next_number));
        }
    }

    /// The button for someone who is ringing, or else for a driver who was left after his read-back.
    fn waiting_button(&mut self, env: Env<'_>, visible: VisibleShift<'_>) -> Option<(String, DeskCommand)> {
        if let Some(name) = self.callers_name(env.language, visible.layout) {
            return Some((env.text_with("telephone-answer", &[("name", &name)]), DeskCommand::AnswerTelephone));
        }
        let on_the_line = self.composer.dialogue.party.as_ref();
        let unconfirmed =
            self.record.entries_at(visible.now).iter().filter(|entry| entry.status == OrderStatus::Unconfirmed);
        for entry in unconfirmed {
            let driver = Party::Driver(entry.order.driver().clone());
            if !on_the_line.is_some_and(|party| party.is(&driver)) {
                let text = env.text_with("telephone-unconfirmed", &[("number", &entry.order.number)]);
                return Some((text, DeskCommand::Ring(driver)));
            }
        }
        None
    }
}

/// How the pane is divided. The card keeps its place and size through all steps.
struct TelephoneAreas {
    record: Rect,
    card: Rect,
}

impl TelephoneAreas {
    fn within(pane: Rect, has_card: bool) -> Self {
        if !has_card {
            return Self { record: pane, card: Rect::NOTHING };
        }
        if pane.width() >= WIDTH_FOR_TWO_COLUMNS {
            let middle = pane.center().x;
            return Self { record: pane.with_max_x(middle - GAP), card: pane.with_min_x(middle) };
        }
        let wanted = (pane.height() * CARD_SHARE).clamp(LEAST_CARD_HEIGHT, GREATEST_CARD_HEIGHT);
        let room = (pane.height() - LEAST_RECORD_HEIGHT).max(pane.height() * CARD_SHARE);
        let card = pane.with_min_y(pane.bottom() - wanted.min(room));
        Self { record: pane.with_max_y((card.top() - GAP).max(pane.top())), card }
    }
}

fn part_ui(ui: &mut Ui, name: &str, area: Rect, contents: impl FnOnce(&mut Ui)) {
    let mut ui = ui.new_child(UiBuilder::new().id_salt(name).max_rect(area).layout(egui::Layout::top_down(Align::Min)));
    ui.shrink_clip_rect(area.expand(1.0));
    contents(&mut ui);
}
