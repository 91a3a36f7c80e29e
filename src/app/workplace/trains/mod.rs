//! What is said of a train.
//!
//! | module | holds |
//! | --- | --- |
//! | [`list`], [`card`] | the list of trains, and one train in it |
//! | [`lateness`] | how a train stands against its timetable |
//! | [`working`] | the trains that it becomes, or is formed of |
//! | [`highlight`] | marking a train on the desk while the pointer is on it |
//! | [`chart`] | the charts of a running shift |

mod card;
mod chart;
mod highlight;
mod lateness;
mod list;
mod working;

use egui::{Color32, RichText, Ui};

pub use chart::LiveChart;
pub use highlight::{PointedTrain, TrainHighlight};
pub use list::{RecordedList, list_ui};

use crate::app::env::Env;
use crate::base::Language;
use crate::layout::{Layout, NeighbourId};
use crate::railway::field::{Doing, TrainView};
use crate::views::style::{AMBER, QUIET, TEXT, TROUBLE};
use crate::views::words::capitalised;

/// Amber for a train that waits for the signaller.
pub fn colour(train: &TrainView) -> Color32 {
    match train.doing {
        Doing::Due => QUIET,
        Doing::AtSignal(_)
        | Doing::AtDwarf(_)
        | Doing::AtCrossing(_)
        | Doing::WaitingForDeparture(_)
        | Doing::WaitingForLine(_) => AMBER,
        Doing::Overran(_) | Doing::Wrecked | Doing::BrokenDown => TROUBLE,
        _ => TEXT,
    }
}

/// The train's name, after its class if it is a train of the timetable.
pub fn title(train: &TrainView, language: Language) -> String {
    match train.service {
        Some(_) => format!("{} {}", capitalised(&language.class(train.class)), train.id),
        None => train.id.to_string(),
    }
}

/// Where the train comes from, and where it is bound.
pub fn journey(train: &TrainView, layout: &Layout) -> String {
    let Some(service) = &train.service else { return String::new() };
    format!("{} – {}", place_name(layout, service.from), place_name(layout, service.to))
}

/// A journey that has no neighbour at one end begins or ends at the station itself.
fn place_name(layout: &Layout, neighbour: Option<NeighbourId>) -> &str {
    match neighbour {
        Some(neighbour) => layout.name_of(neighbour),
        None => &layout.name,
    }
}

fn times(train: &TrainView, language: Language) -> String {
    let Some(service) = &train.service else { return String::new() };
    if !service.stops {
        return language.text_with("train-passes", &[("time", &service.first_booked_time().short())]);
    }
    let mut parts = Vec::new();
    if let Some(arrival) = service.arrival {
        parts.push(language.text_with("train-arrives", &[("time", &arrival.short())]));
    }
    if let Some(departure) = service.departure {
        parts.push(language.text_with("train-departs", &[("time", &departure.short())]));
    }
    parts.join(", ")
}

fn planned_track<'a>(train: &TrainView, layout: &'a Layout) -> Option<&'a str> {
    Some(layout.name_of(train.service.as_ref()?.track?))
}

fn doing(train: &TrainView, env: Env<'_>, layout: &Layout) -> RichText {
    let words = if env.permissions.gets_help() { env.language.doing(layout, train.doing) } else { String::new() };
    RichText::new(words).color(colour(train))
}

/// All about a train, for a tooltip.
pub fn details_ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, train: &TrainView) {
    ui.add_space(2.0);
    ui.heading(title(train, env.language));
    if train.service.is_some() {
        ui.label(journey(train, layout));
        let times = times(train, env.language);
        match planned_track(train, layout) {
            Some(track) => ui.label(format!("{times}, {} {track}", env.text("trains-track"))),
            None => ui.label(times),
        };
    }
    if let Some(working) = train.service.as_ref().and_then(|service| working::working_text(service, env.language)) {
        ui.label(working);
    }
    ui.label(doing(train, env, layout));
    ui.weak(format!("{} m, {} km/h", train.metres, train.kmh));
}
