//! A *beacon* is something that wants the signaller's attention and is out of sight.
//!
//! Beacons come from the lamps, the rings and the trains that the user is shown, so they give nothing away.

use egui::{Color32, Rect, pos2};

use super::Situation;
use super::catalogue::{short_name, title_of};
use crate::app::env::Env;
use crate::layout::{Element, KeyId, Layout};
use crate::railway::field::TrainId;
use crate::views::desk::{self, Aim, DeskView, KeyPlaces};
use crate::views::style::{AMBER, TEXT, TROUBLE};
use crate::views::words::element_phrase;

/// Goes with the blue rings on the desk.
const RINGED: Color32 = Color32::from_rgb(130, 186, 255);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BeaconKind {
    Hint,
    Waiting,
    Flashing,
    Destination,
    /// Keys that a dock has just taken from the view of the whole desk.
    CutOff,
}

impl BeaconKind {
    pub fn colour(self) -> Color32 {
        match self {
            Self::Hint | Self::Destination => RINGED,
            Self::Waiting => AMBER,
            Self::Flashing => TROUBLE,
            Self::CutOff => TEXT,
        }
    }
}

pub struct Beacon {
    pub kind: BeaconKind,
    /// In tiles.
    pub place: Rect,
    /// For its marker.
    pub short_name: String,
    /// For its tooltip, and for a screen reader.
    pub sentence: String,
}

/// Something that wants attention, in sight or not.
struct Call<'a> {
    kind: BeaconKind,
    element: Element,
    /// The train that waits at the element.
    train: Option<&'a TrainId>,
}

/// The most urgent come first.
pub fn out_of_sight(
    env: Env<'_>,
    layout: &Layout,
    view: &mut DeskView,
    situation: Situation<'_>,
    desk: &KeyPlaces,
) -> Vec<Beacon> {
    let in_sight = desk.in_sight();
    let mut beacons = Vec::new();
    for call in calls(layout, situation) {
        let is_on_shelf = matches!(call.element, Element::Key(key) if desk.place_on_shelf(key).is_some());
        let places = view.places_of(env.ctx, call.element);
        let is_seen = is_on_shelf || places.iter().any(|place| in_sight.contains(place.center()));
        if !is_seen && let Some(place) = places.first() {
            beacons.push(call.into_beacon(env, layout, *place));
        }
    }
    if view.camera.aim() == Aim::Whole && !view.is_gliding() {
        beacons.extend(cut_off_keys(env, layout, in_sight));
    }
    beacons
}

/// The whole desk keeps its size while the pointer is on it, even where some of it no longer has room.
fn cut_off_keys(env: Env<'_>, layout: &Layout, in_sight: Rect) -> Option<Beacon> {
    let hidden = layout.keys.iter().map(|key| pos2(key.at.x, key.at.y)).find(|at| !in_sight.contains(*at))?;
    Some(Beacon {
        kind: BeaconKind::CutOff,
        place: Rect::from_pos(hidden),
        short_name: env.text("navigation-cut-off"),
        sentence: env.text("navigation-cut-off-help"),
    })
}

fn calls<'a>(layout: &Layout, situation: Situation<'a>) -> Vec<Call<'a>> {
    let Situation { shown, marks, trains } = situation;
    let call = |kind: BeaconKind, element: Element| Call { kind, element, train: None };
    let is_no_hint = |key: &&KeyId| !marks.hints.contains(key);

    let mut calls: Vec<Call<'a>> = marks.hints.iter().map(|key| call(BeaconKind::Hint, (*key).into())).collect();
    for train in trains {
        calls.extend(train.waits_at.map(|element| Call { kind: BeaconKind::Waiting, element, train: Some(train.id) }));
    }
    calls.extend(desk::flashing_elements(layout, shown).into_iter().map(|element| call(BeaconKind::Flashing, element)));
    calls.extend(marks.destinations.iter().filter(is_no_hint).map(|key| call(BeaconKind::Destination, (*key).into())));
    calls
}

impl Call<'_> {
    fn into_beacon(self, env: Env<'_>, layout: &Layout, place: Rect) -> Beacon {
        let Self { kind, element, train } = self;
        if let Some(train) = train {
            let signal = element_phrase(env.language, layout, element);
            let sentence = env.text_with("navigation-waits", &[("train", &train.name()), ("signal", &signal)]);
            return Beacon { kind, place, short_name: train.to_string(), sentence };
        }
        let message = match kind {
            BeaconKind::Hint => "navigation-hinted",
            BeaconKind::Destination => "navigation-destination",
            _ => "navigation-flashes",
        };
        let sentence = env.text_with(message, &[("thing", &title_of(env.language, layout, element))]);
        Beacon { kind, place, short_name: short_name(env.language, layout, element), sentence }
    }
}
