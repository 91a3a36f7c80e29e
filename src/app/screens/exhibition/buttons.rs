//! The few buttons that a visitor has: a row for the act, and a row of languages. Each is large enough for a finger.

use egui::{Align2, Color32, Id, Rect, Role, Sense, StrokeKind, Ui, WidgetInfo};

use super::director::{Act, Director};
use super::scale::{Lettering, Scale, cell};
use super::visit::{Phase, Turn, Visit};
use crate::app::command::VisitorCommand;
use crate::app::env::Env;
use crate::base::Language;
use crate::views::style::{ACCENT, AMBER, CARD, QUIET, SURROUND, TEXT};

// In units.
const GAP: f32 = 10.0;
const ACT_ROW_HEIGHT: f32 = 74.0;
const CORNER_RADIUS: f32 = 10.0;
const PADDING: f32 = 6.0;
const ACT_LETTERS: f32 = 28.0;
const LANGUAGE_LETTERS: f32 = 24.0;
const FOCUS_WIDTH: f32 = 3.0;

/// A second touch within so many seconds is a slip of the finger, and was not meant for what has appeared meanwhile.
const SLIP_SECONDS: f64 = 0.8;

/// How much lighter a button is under the pointer.
const HOVER_LIGHTENING: f32 = 0.1;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Look {
    Plain,
    /// The button that is most likely wanted.
    Main,
    /// A task waits for this button.
    Awaited,
    /// The language that is in use.
    Chosen,
    /// One of the other languages.
    Quiet,
}

/// A button for the act, by the id of its message.
struct Offer(&'static str, Look, VisitorCommand);

const START_AGAIN: Offer = Offer("demo-again", Look::Plain, VisitorCommand::BeginVisit);

pub fn show(ui: &mut Ui, env: Env<'_>, scale: Scale, mut room: Rect, director: &Director) {
    let gap = GAP * scale.unit;
    scale.take_row(&mut room, PADDING);
    let row = scale.take_row(&mut room, ACT_ROW_HEIGHT);
    let offers = offers(director);
    let count = offers.len();
    for (index, offer) in offers.into_iter().enumerate() {
        let Some(Offer(id, look, command)) = offer else { continue };
        // The ids count from the right, so that the keyboard's focus stays on the main button.
        let button = Button { id: Id::unique("act").with(count - index), text: env.text(id), look };
        if button.is_clicked(ui, scale, cell(row, index, count, gap)) && !is_slip(ui, id) {
            env.send(command);
        }
    }

    scale.take_row(&mut room, GAP);
    // The languages of the country come first.
    let mut languages: Vec<Language> = Language::for_visitors().collect();
    languages.sort_by_key(|language| *language == Language::ENGLISH);
    let count = languages.len();
    for (index, language) in languages.into_iter().enumerate() {
        let look = if language == env.language { Look::Chosen } else { Look::Quiet };
        let button = Button { id: Id::unique("language").with(index), text: language.text("language-name"), look };
        if button.is_clicked(ui, scale, cell(room, index, count, gap)) {
            env.send(VisitorCommand::ChooseLanguage(language));
        }
    }
}

/// Takes note of a touch on the button with this message. Only the tour's steps may be touched in quick succession.
fn is_slip(ui: &Ui, message: &'static str) -> bool {
    let id = Id::unique("latest touch");
    let now = ui.input(|input| input.time);
    let latest: Option<(&'static str, f64)> = ui.data(|data| data.get_temp(id));
    let is_stepping = |before: &str| before == message && ["demo-next", "demo-back"].contains(&message);
    if latest.is_some_and(|(before, at)| now - at < SLIP_SECONDS && !is_stepping(before)) {
        return true;
    }
    ui.data_mut(|data| data.insert_temp(id, (message, now)));
    false
}

/// Within an act each button keeps its place. None leaves a gap.
fn offers(director: &Director) -> Vec<Option<Offer>> {
    let watch = Some(Offer("demo-watch", Look::Plain, VisitorCommand::Watch));
    match &director.act {
        Act::Watching => vec![
            Some(Offer("demo-tour", Look::Plain, VisitorCommand::TourOn)),
            Some(Offer("demo-try", Look::Main, VisitorCommand::BeginVisit)),
        ],
        Act::Touring(halt) => {
            let back = (halt.index > 0).then_some(Offer("demo-back", Look::Plain, VisitorCommand::TourBack));
            vec![watch, back, Some(Offer("demo-next", Look::Main, VisitorCommand::TourOn))]
        }
        // The place of "Skip task" stays empty, for a visitor who is still touching that.
        Act::Visited(visit) if matches!(visit.phase, Phase::Result(..)) => {
            vec![Some(START_AGAIN), None, Some(Offer("demo-play", Look::Main, VisitorCommand::GoOn))]
        }
        Act::Visited(visit) => vec![watch, side_offer(visit), main_offer(visit)],
    }
}

fn side_offer(visit: &Visit) -> Option<Offer> {
    match visit.phase {
        Phase::Task(_) if visit.turn() == Some(Turn::Done) => None,
        Phase::Task(_) => Some(Offer("demo-skip", Look::Plain, VisitorCommand::SkipTask)),
        Phase::Free(_) if visit.task_count() == 0 => None,
        Phase::Result(..) | Phase::Free(_) => Some(START_AGAIN),
    }
}

fn main_offer(visit: &Visit) -> Option<Offer> {
    let id = match visit.turn()? {
        Turn::Key(_) => return None,
        Turn::Telephone => "demo-telephone",
        Turn::Read => "demo-next",
        Turn::Done if visit.task_number() == visit.task_count() => "demo-to-result",
        Turn::Done => "demo-next-task",
    };
    Some(Offer(id, Look::Awaited, VisitorCommand::GoOn))
}

struct Button {
    id: Id,
    text: String,
    look: Look,
}

impl Button {
    fn is_clicked(&self, ui: &Ui, scale: Scale, place: Rect) -> bool {
        let response = ui.interact(place, self.id, Sense::click());
        response.widget_info(|| match self.look {
            Look::Chosen | Look::Quiet => {
                WidgetInfo::selected(Role::RadioButton, true, self.look == Look::Chosen, &self.text)
            }
            Look::Plain | Look::Main | Look::Awaited => WidgetInfo::labeled(Role::Button, true, &self.text),
        });

        let lettering = |size, colour| Lettering { size, colour, align: Align2::CENTER_CENTER };
        let raised = ui.visuals().widgets.hovered.bg_fill;
        let (fill, lettering) = match self.look {
            Look::Plain => (raised, lettering(ACT_LETTERS, TEXT)),
            Look::Main => (ACCENT, lettering(ACT_LETTERS, Color32::WHITE)),
            Look::Awaited => (AMBER, lettering(ACT_LETTERS, SURROUND)),
            Look::Chosen => (raised, lettering(LANGUAGE_LETTERS, Color32::WHITE)),
            Look::Quiet => (CARD, lettering(LANGUAGE_LETTERS, QUIET)),
        };
        let fill = if response.hovered() { fill.lerp_to_gamma(Color32::WHITE, HOVER_LIGHTENING) } else { fill };
        let radius = CORNER_RADIUS * scale.unit;
        ui.painter().rect_filled(place, radius, fill);
        if response.has_focus() {
            ui.painter().rect_stroke(place, radius, (FOCUS_WIDTH * scale.unit, Color32::WHITE), StrokeKind::Outside);
        }
        scale.paint_text(ui, place.shrink(PADDING * scale.unit), &self.text, lettering);
        response.clicked()
    }
}
