//! Most of these tests run the director without a screen, so that minutes of the exhibition take a moment.
//!
//! Every caption is made in all languages, and a test fails wherever one of them lacks a message.

mod endurance;
mod screen;
mod seeing;
mod tasks;
mod watching;

use std::time::Duration;

use egui::Context;

use super::Exhibition;
use super::caption::Caption;
use super::director::Director;
use super::visit::{Turn, Visit};
use crate::app::screens::{Screen, ScreenStack};
use crate::app::sound::Speaker;
use crate::app::tests::{english, station};
use crate::app::{App, UserFiles};
use crate::base::Language;
use crate::layout::{KeyId, Station};
use crate::simulation::Scenario;
use crate::training::tour::{Attendance, Tour};
use crate::views::desk::Gesture;

/// A station of a user's own.
const PASSING_LOOP: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron");
const LEVEL_CROSSINGS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/level-crossings.ron");

fn all_stations() -> impl Iterator<Item = &'static str> {
    Station::built_in().chain([PASSING_LOOP, LEVEL_CROSSINGS])
}

const TICK: Duration = Duration::from_millis(250);

fn tour_of(station: &Station) -> Tour {
    Tour::built_in(station.layout()).expect("every station has a tour")
}

fn director(name: &str) -> Director {
    let station = station(name);
    let tour = tour_of(&station);
    Director::new(Scenario::with_usual_traffic(station), tour)
}

#[derive(Debug)]
struct SeenCaption {
    caption: Caption,
    stayed_for: Duration,
}

impl SeenCaption {
    fn heading(&self) -> &str {
        self.caption.what.get(Language::ENGLISH)
    }
}

/// Runs for this much real time, and returns the captions that were shown.
fn watch(director: &mut Director, span: Duration) -> Vec<SeenCaption> {
    let mut seen: Vec<SeenCaption> = Vec::new();
    for _ in 0..span.div_duration_f64(TICK) as u32 {
        director.run(TICK);
        let caption = director.caption().clone();
        match seen.last_mut() {
            Some(last) if last.caption.what == caption.what => last.stayed_for += TICK,
            _ => seen.push(SeenCaption { caption, stayed_for: TICK }),
        }
    }
    seen
}

fn visit(director: &mut Director) -> &mut Visit {
    director.visit_mut().expect("a visitor is there")
}

fn click(director: &mut Director, key: KeyId) {
    for gesture in Gesture::click(key, false) {
        visit(director).gesture(gesture);
    }
    director.note_visitor_is_there();
}

/// Does what the rings and the yellow button ask for just now.
fn follow_rings(director: &mut Director) {
    match visit(director).turn() {
        Some(Turn::Key(key)) => click(director, key),
        Some(Turn::Telephone | Turn::Read | Turn::Done) => visit(director).go_on(),
        None => {}
    }
    director.note_visitor_is_there();
}

fn kiosk_app(ctx: &Context, station: Station, tour: Tour, attendance: Option<Attendance>) -> App {
    let exhibition = Exhibition::in_kiosk(Scenario::with_usual_traffic(station), tour, None, attendance);
    exhibition.director.preparation.repertoire();
    let screens = ScreenStack::new(Screen::Exhibition(Box::new(exhibition)));
    App::new(ctx, screens, english(), UserFiles::default(), Speaker::default())
}

fn director_of(app: &mut App) -> &mut Director {
    let Screen::Exhibition(exhibition) = app.screens.current_mut() else { panic!("a kiosk has no other screen") };
    &mut exhibition.director
}
