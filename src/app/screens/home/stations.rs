//! The row of stations at the head of a page, each with its picture. The choice holds for all pages.

use std::path::PathBuf;
use std::time::Duration;

use egui::{Color32, Id, Rect, Ui, vec2};

use super::cards::{self, CardGrid, Lettering, PICTURE_INSET, PICTURE_RADIUS};
use crate::app::apparatus::Introduction;
use crate::app::course::{self, Tally};
use crate::app::env::Env;
use crate::app::workplace::stations::{BUILT_IN, StationChoice};
use crate::layout::{KeyId, Station};
use crate::simulation::{Input, Scenario, Simulation};
use crate::views::portrait::{self, Framing, Subject};
use crate::views::style::{CARD, GOOD, QUIET, TEXT};

/// The lengths of a station's card, in points.
const LEAST_WIDTH: f32 = 118.0;
const LETTERING_HEIGHT: f32 = 62.0;
const LETTERING_INSET: f32 = 10.0;
const PROGRESS_HEIGHT: f32 = 3.0;
/// A card that is narrower than this has no room for the count of lessons.
const LEAST_WIDTH_FOR_TALLY: f32 = 190.0;
/// A picture's width over its height.
const PICTURE_SHAPE: f32 = 2.0;
/// A station is pictured after the automatic signaller has worked it for this long, so that routes are lit.
const WORK_BEFORE_PORTRAIT: Duration = Duration::from_secs(150);

pub struct StationRow {
    /// The user's own stations. They follow the built-in ones.
    own: Vec<StationChoice>,
    /// An index into both together.
    chosen: usize,
}

/// What a page wants the stations for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StationUse {
    /// Only the built-in stations have a course. Their cards show the trainee's progress.
    Course,
    Traffic,
}

impl StationRow {
    /// The built-in stations, those among the `recent` files, and the `chosen` one.
    pub fn new(chosen: &Station, recent: &[PathBuf]) -> Self {
        let mut row = Self { own: Vec::new(), chosen: 0 };
        row.chosen = row.include(chosen);
        let layout_files = recent.iter().filter(|path| path.extension().is_some_and(|ending| ending == "ron"));
        for station in layout_files.filter_map(|path| Station::from_file(path).ok()) {
            row.include(&station);
        }
        row
    }

    pub fn read_again(&mut self, recent: &[PathBuf]) {
        let chosen = self.chosen().station.clone();
        let as_saved = chosen.layout().file.as_deref().and_then(|file| Station::from_file(file).ok());
        *self = Self::new(as_saved.as_ref().unwrap_or(&chosen), recent);
    }

    pub fn own(&self) -> &[StationChoice] {
        &self.own
    }

    /// Returns the station's index.
    fn include(&mut self, station: &Station) -> usize {
        let known = self.all().position(|choice| choice.is(station));
        known.unwrap_or_else(|| {
            self.own.push(StationChoice::own(station.clone()));
            self.all().count() - 1
        })
    }

    fn all(&self) -> impl Iterator<Item = &StationChoice> {
        BUILT_IN.iter().chain(&self.own)
    }

    pub fn chosen(&self) -> &StationChoice {
        BUILT_IN.get(self.chosen).unwrap_or_else(|| &self.own[self.chosen - BUILT_IN.len()])
    }

    /// The same choice by name alone, for a page that needs its room.
    pub fn names_ui(&mut self, ui: &mut Ui) {
        let mut chosen = self.chosen;
        for (index, choice) in self.all().enumerate() {
            if ui.selectable_value(&mut chosen, index, choice.name()).changed() {
                ui.ctx().request_repaint();
            }
        }
        self.chosen = chosen;
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, purpose: StationUse) {
        let count = if purpose == StationUse::Course { BUILT_IN.len() } else { self.all().count() };
        if self.chosen >= count {
            self.chosen = 0;
        }
        let grid = CardGrid::fitting(ui, LEAST_WIDTH, count.max(1));
        let places = grid.allocate(ui, count, grid.card_width / PICTURE_SHAPE + LETTERING_HEIGHT);

        let mut chosen = self.chosen;
        for (index, (choice, rect)) in self.all().zip(places).enumerate() {
            let tally = (purpose == StationUse::Course)
                .then(|| env.course.tally(&env.settings.trainee, course::lessons_at(&choice.station)));
            let card = StationCard { choice, tally, is_chosen: index == self.chosen };
            if card.is_clicked(ui, env, rect, Id::unique(("station", index))) {
                chosen = index;
                env.ctx.request_repaint();
            }
        }
        self.chosen = chosen;
    }
}

struct StationCard<'a> {
    choice: &'a StationChoice,
    tally: Option<Tally>,
    is_chosen: bool,
}

impl StationCard<'_> {
    fn is_clicked(&self, ui: &Ui, env: Env<'_>, rect: Rect, id: Id) -> bool {
        let year = self.choice.year.map(|year| year.to_string()).unwrap_or_default();
        let about = cards::dotted([&year, &env.text(Introduction::to(self.choice.station.layout()).kind)]);
        let tally = self.tally.map(|tally| tally.text(env.language)).unwrap_or_default();
        let name = cards::dotted([self.choice.name(), &about, &tally]);
        let response = cards::choice(ui, rect, id, &name, self.is_chosen, CARD);

        let (picture, below) = rect.split_top_bottom_at_y(rect.bottom() - LETTERING_HEIGHT);
        paint_portrait(ui, picture.shrink(PICTURE_INSET).with_max_y(picture.bottom()), self.choice);

        let below = below.shrink2(vec2(LETTERING_INSET, 0.0));
        let mut lettering = Lettering::centred_in(ui, below);
        lettering.heading(self.choice.name());
        let caption = if rect.width() < LEAST_WIDTH_FOR_TALLY { about } else { cards::dotted([&about, &tally]) };
        lettering.caption(&caption, if self.is_chosen { Color32::WHITE } else { QUIET });
        self.paint_progress(ui, below);
        response.clicked()
    }

    /// A thin bar along the foot of `area`, once a lesson is passed.
    fn paint_progress(&self, ui: &Ui, area: Rect) {
        let Some(tally) = self.tally.filter(|tally| tally.passed > 0) else { return };
        let bottom = area.bottom() - PICTURE_INSET;
        let bar = area.with_min_y(bottom - PROGRESS_HEIGHT).with_max_y(bottom);
        let (done, _) = bar.split_left_right_at_fraction(tally.passed as f32 / tally.lessons as f32);
        ui.painter().rect_filled(bar, PROGRESS_HEIGHT, Color32::from_black_alpha(70));
        ui.painter().rect_filled(done, PROGRESS_HEIGHT, if self.is_chosen { TEXT } else { GOOD });
    }
}

/// The whole desk at work.
pub fn paint_portrait(ui: &Ui, rect: Rect, choice: &StationChoice) {
    let station = choice.station.clone();
    let subject = move || Subject { simulation: at_work(station), framing: Framing::WholeDesk };
    portrait::paint(ui, rect, PICTURE_RADIUS, choice.id.with("whole"), subject);
}

/// The part of the desk at work that has most of the routes that are set.
pub fn paint_close_up(ui: &Ui, rect: Rect, choice: &StationChoice) {
    let station = choice.station.clone();
    let subject = move || {
        let simulation = at_work(station);
        let layout = simulation.layout();
        let routes = simulation.indications().routes.into_iter().map(|shown| &layout.routes[shown.route]);
        let keys: Vec<KeyId> = routes.filter_map(|route| layout.end_key(route)).collect();
        Subject { simulation, framing: Framing::CloseUp(keys) }
    };
    portrait::paint(ui, rect, PICTURE_RADIUS, choice.id.with("close-up"), subject);
}

fn at_work(station: Station) -> Simulation {
    let mut simulation = Simulation::start(Scenario::with_usual_traffic(station));
    simulation.input(Input::SwitchSignaller(true));
    simulation.advance(WORK_BEFORE_PORTRAIT);
    simulation
}
