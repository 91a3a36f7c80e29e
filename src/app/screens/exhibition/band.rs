//! The band below the desk: where the visitor is, the caption in large type, and the [`buttons`].

use egui::{Align2, Color32, Panel, Rect, Ui, Vec2, vec2};

use super::buttons;
use super::director::{Act, Director};
use super::numbering::with_points_as_engraved;
use super::scale::{Lettering, Scale};
use super::train_number::RoutingDigit;
use super::visit::{Phase, Turn, Visit};
use crate::app::env::Env;
use crate::base::Translated;
use crate::views::style::{self, AMBER, GOOD, QUIET, TEXT};
use crate::views::words::message_id;

// In units.
const HEIGHT: f32 = 212.0;
const MARGIN: Vec2 = vec2(36.0, 14.0);
const BUTTONS_WIDTH: f32 = 540.0;
const OVERLINE_HEIGHT: f32 = 34.0;
const HEADING_HEIGHT: f32 = 62.0;
const NOTE_GAP: f32 = 28.0;

const OVERLINE: Lettering = Lettering { size: 23.0, colour: GOOD, align: Align2::LEFT_CENTER };
const NOTE: Lettering = Lettering { size: 24.0, colour: QUIET, align: Align2::LEFT_CENTER };
const ASIDE: Lettering = Lettering { size: 27.0, colour: AMBER, align: Align2::LEFT_CENTER };
const CLOCK: Lettering = Lettering { size: 27.0, colour: AMBER, align: Align2::RIGHT_CENTER };
const HEADING: Lettering = Lettering { size: 48.0, colour: Color32::WHITE, align: Align2::LEFT_CENTER };
const EXPLANATION: Lettering = Lettering { size: 33.0, colour: TEXT, align: Align2::LEFT_TOP };

pub fn show(ui: &mut Ui, env: Env<'_>, scale: Scale, director: &Director) {
    let panel = Panel::bottom("band").frame(style::bar().inner_margin(0)).show_separator_line(false);
    panel.exact_size((HEIGHT * scale.unit).round()).show(ui, |ui| {
        let inner = ui.max_rect().shrink2(MARGIN * scale.unit);
        let (words, mut controls) = inner.split_left_right_at_x(inner.right() - BUTTONS_WIDTH * scale.unit);
        caption_ui(ui, env, scale, words.with_max_x(words.right() - MARGIN.x * scale.unit), director);

        let status = scale.take_row(&mut controls, OVERLINE_HEIGHT);
        scale.paint_text(ui, status, &pace(env, director.speed()), NOTE);
        scale.paint_text(ui, status, &director.live().now().short(), CLOCK);
        buttons::show(ui, env, scale, controls, director);
    });
}

fn caption_ui(ui: &Ui, env: Env<'_>, scale: Scale, mut room: Rect, director: &Director) {
    let caption = director.caption();
    let row = scale.take_row(&mut room, OVERLINE_HEIGHT);
    let overline = scale.label(ui, "overline", row, &overline(env, director).to_uppercase(), OVERLINE);
    let beside = row.with_min_x(overline.right() + NOTE_GAP * scale.unit);
    if let Some(aside) = aside(director) {
        scale.label(ui, "note", beside, &env.text(aside), ASIDE);
    } else if let Some(note) = note(env, director) {
        scale.label(ui, "note", beside, &note, NOTE);
    }

    // A heading that asks for something has the colour of the ring.
    let colour = match director.visit().and_then(Visit::turn) {
        Some(Turn::Key(_) | Turn::Telephone) => AMBER,
        Some(Turn::Done) => GOOD,
        Some(Turn::Read) | None => HEADING.colour,
    };
    let row = scale.take_row(&mut room, HEADING_HEIGHT);
    scale.label(ui, "heading", row, &wording(env, director, &caption.what), Lettering { colour, ..HEADING });
    scale.label(ui, "explanation", room, &wording(env, director, &caption.why), EXPLANATION);
}

/// A tour is shown as it was written.
fn wording(env: Env<'_>, director: &Director, text: &Translated) -> String {
    let text = text.get(env.language);
    match director.act {
        Act::Touring(_) => text.to_owned(),
        Act::Watching | Act::Visited(_) => with_points_as_engraved(env.language, director.station().layout(), text),
    }
}

/// The id of the message that answers a touch out of turn.
fn aside(director: &Director) -> Option<&'static str> {
    let Phase::Task(performance) = &director.visit()?.phase else { return None };
    performance.aside()
}

fn overline(env: Env<'_>, director: &Director) -> String {
    match &director.act {
        Act::Watching => director.station().name().to_owned(),
        Act::Touring(halt) => {
            env.text_with("demo-stop", &[("number", &(halt.index + 1)), ("count", &director.tour.stops.len())])
        }
        Act::Visited(visit) => match &visit.phase {
            Phase::Task(performance) => {
                let name = env.text(&message_id("demo-name", performance.task.kind));
                let number = visit.task_number();
                env.text_with("demo-task", &[("number", &number), ("count", &visit.task_count()), ("name", &name)])
            }
            Phase::Result(..) => director.station().name().to_owned(),
            Phase::Free(_) => env.text("demo-play"),
        },
    }
}

/// The small print beside the overline.
fn note(env: Env<'_>, director: &Director) -> Option<String> {
    match RoutingDigit::of_caption(director.live(), director.caption()) {
        Some(digit) => Some(digit.text(env.language)),
        None if matches!(director.visit()?.phase, Phase::Free(_)) => Some(env.text("demo-zoom")),
        None => None,
    }
}

/// `speed` is in simulated seconds to a real one.
fn pace(env: Env<'_>, speed: f64) -> String {
    if speed > 1.0 {
        env.text_with("demo-faster", &[("times", &(speed.round() as u32))])
    } else if speed == 0.0 {
        env.text("demo-standing")
    } else if speed < 1.0 {
        env.text("demo-slower")
    } else {
        String::new()
    }
}
