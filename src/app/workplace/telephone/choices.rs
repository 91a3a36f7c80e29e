//! What can be chosen at each step of a [`Dialogue`].

use super::dialogue::{Dialogue, Pick, Step};
use super::pieces::{KnownTrains, Slot};
use super::speech::Voice;
use super::topics::{Manner, TOPICS, Topic};
use crate::base::fold;
use crate::railway::field::{Call, FormField, NumberedOrder, Order, Party, TrainView};

/// One button.
pub struct Choice {
    /// The id of the heading that it stands under.
    pub heading: &'static str,
    /// Its text there.
    pub label: String,
    /// Its text where it stands without the heading, and for screen readers.
    pub title: String,
    pub pick: Pick,
}

impl Choice {
    fn plain(heading: &'static str, text: String, pick: Pick) -> Self {
        Self { heading, label: text.clone(), title: text, pick }
    }

    /// How well the choice fits what has been typed, the best with the lowest rank. None where it does not.
    pub fn rank_for(&self, typed: &str) -> Option<u8> {
        let typed = fold(typed.trim());
        let texts = [fold(&self.label), fold(&self.title)];
        let words = || texts.iter().flat_map(|text| text.split_whitespace());
        let fits = [
            texts.contains(&typed),
            words().any(|word| word == typed),
            texts.iter().any(|text| text.starts_with(&typed)),
            words().any(|word| word.starts_with(&typed)),
            texts.iter().any(|text| text.contains(&typed)),
        ];
        (0..).zip(fits).find_map(|(rank, does_fit)| does_fit.then_some(rank))
    }
}

/// `drivers` are the trains whose drivers are in the directory, and `listed` is the whole train list.
pub fn choices(
    dialogue: &Dialogue,
    step: &Step,
    voice: Voice<'_>,
    drivers: &[&TrainView],
    listed: &[TrainView],
) -> Vec<Choice> {
    let is_on_the_line =
        |train: &&TrainView| matches!(&dialogue.party, Some(Party::Driver(id)) if train.id.answers_to(id));
    let trains = KnownTrains { all: drivers, listed, on_the_line: drivers.iter().copied().find(is_on_the_line) };
    match step {
        Step::Party => directory(voice, trains),
        Step::Topic => topics(dialogue, voice, trains),
        Step::Piece(slot) => pieces(*slot, voice, trains),
        Step::Form(form) => vec![saying(voice, "telephone-dictate", Call::Dictate(form.clone()))],
        Step::ReadBack(order) => verdicts(voice, order),
    }
}

fn directory(voice: Voice<'_>, trains: KnownTrains<'_>) -> Vec<Choice> {
    let mut parties = vec![Party::Staff, Party::Technician, Party::Foreman, Party::Control];
    parties.extend(voice.layout.neighbours.indices().map(Party::Neighbour));
    parties.extend(trains.names().into_iter().map(Party::Driver));

    let entry = |party: Party| {
        let heading = match party {
            Party::Driver(_) => "heading-drivers",
            Party::Neighbour(_) => "heading-neighbours",
            _ => "heading-station",
        };
        Choice { heading, label: voice.short_title(&party), title: voice.title(&party), pick: Pick::Party(party) }
    };
    parties.into_iter().map(entry).collect()
}

/// Everybody can be asked for everything, but only a driver can be told how to drive.
fn topics(dialogue: &Dialogue, voice: Voice<'_>, trains: KnownTrains<'_>) -> Vec<Choice> {
    let layout = voice.layout;
    let is_driver = matches!(dialogue.party, Some(Party::Driver(_)));
    let is_offered = |topic: &Topic| {
        let can_be_filled = topic.slots.iter().all(|slot| !slot.pieces(layout, trains).is_empty());
        let fits_subject = |subject| topic.slots.iter().any(|slot| slot.takes(layout, subject));
        (is_driver || topic.manner == Manner::Request) && can_be_filled && dialogue.subject.is_none_or(fits_subject)
    };

    let mut choices = Vec::new();
    for (place, topic) in TOPICS.iter().enumerate().filter(|(_, topic)| is_offered(topic)) {
        let heading = match topic.manner {
            Manner::Written => "heading-written",
            Manner::Spoken => "heading-spoken",
            Manner::Request => "heading-other",
        };
        choices.push(Choice::plain(heading, voice.language.text(topic.id), Pick::Topic(place)));
    }
    choices
}

/// Several sections of a line can go by that line's name, which is listed once.
fn pieces(slot: Slot, voice: Voice<'_>, trains: KnownTrains<'_>) -> Vec<Choice> {
    let mut choices: Vec<Choice> = Vec::new();
    for piece in slot.pieces(voice.layout, trains) {
        let title = piece.title(slot, voice);
        choices.retain(|earlier| earlier.title != title);
        choices.push(Choice {
            heading: piece.heading(slot),
            label: piece.label(slot, voice),
            title,
            pick: Pick::Piece(piece),
        });
    }
    choices
}

/// They are the same whether the read-back was right or wrong.
fn verdicts(voice: Voice<'_>, order: &NumberedOrder) -> Vec<Choice> {
    let driver = order.driver();
    let mut choices = vec![saying(voice, "verdict-right", Call::Confirm(driver.clone()))];
    for field in [Some(FormField::Train), order.dictated.content.field()].into_iter().flatten() {
        choices.push(saying(voice, &format!("verdict-{}", field.word()), Call::Correct(driver.clone(), Some(field))));
    }
    choices.push(saying(voice, "form-withdraw", Call::Withdraw(order.number)));
    choices
}

fn saying(voice: Voice<'_>, id: &str, call: Call) -> Choice {
    Choice::plain("heading-other", voice.language.text(id), Pick::Say(Order::Call(call)))
}
