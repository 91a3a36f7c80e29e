//! The exhibition's desk. Its view glides to whatever the caption names, and rings it. A touch brings the tasks.

use egui::{Context, Pos2, Rect, Ui, Vec2, vec2};

use super::director::{Act, Director};
use super::visit::{Phase, Visit};
use crate::app::command::VisitorCommand;
use crate::app::env::Env;
use crate::layout::{Element, Instrument, KeyId, KeyRole, Layout, Station};
use crate::railway::field::TrainView;
use crate::training::tour::Sight;
use crate::views::desk::{self, DeskReport, DeskView, Gesture, Marks, Target};
use crate::views::spotlight::{self, RingUse};
use crate::views::words::key_title;

/// The view shows at least this many tiles.
const CLOSEST_VIEW: Vec2 = vec2(24.0, 11.0);
/// The tiles that the view shows round what it is about.
const VIEW_MARGIN: f32 = 2.5;
/// The tiles that the spotlight takes in round what it is about.
const SPOTLIGHT_MARGIN: Vec2 = vec2(1.1, 1.3);
/// A stop that points out more things than this has only its spotlight.
const MOST_RINGS_OF_A_STOP: usize = 4;
/// A tile that is smaller than this, in points, makes a key too small for a finger.
const SMALLEST_TILE: f32 = 22.0;
/// The size of a tile, in points, where a visitor looks closer.
const MAGNIFIED_TILE: f32 = 40.0;

pub struct Desk {
    view: DeskView,
    /// The tiles that the view is on. None for the whole desk.
    framed: Option<Rect>,
    /// The place at which a visitor in free play has chosen to look closer.
    magnified: Option<Pos2>,
    /// The latest touch began within the yellow ring, and has counted as its key.
    is_touch_in_ring: bool,
}

/// What is ringed in one frame, in tiles.
struct Rings {
    /// The keys that are being pressed, or are to be.
    keys: Vec<KeyId>,
    named: Vec<Rect>,
    trains: Vec<Rect>,
}

impl Desk {
    pub fn new(station: Station) -> Self {
        Self { view: DeskView::new(station), framed: None, magnified: None, is_touch_in_ring: false }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director) {
        let layout = director.station().layout();
        let screen = ui.max_rect();
        let rings = self.rings(env.ctx, director);
        let lit = director.stop().and_then(|stop| self.bounds_of_sights(env.ctx, layout, &stop.sights));
        self.aim(director, &rings, lit, screen);
        self.view.guide_to(env.ctx, self.framed);

        let marks = marks(director);
        let report = self.view.show(ui, director.shown(), &marks, |key| key_title(env.language, layout, key));

        let painter = ui.painter_at(screen);
        if let Some(lit) = lit {
            spotlight::dim_around(&painter, report.screen_from_tile * lit.expand2(SPOTLIGHT_MARGIN));
        }
        let places = if rings.named.is_empty() { &rings.trains } else { &rings.named };
        let mut painted = Vec::new();
        for place in places.iter().filter(|place| !is_within_a_ring(layout, &rings.keys, **place)) {
            let ring = spotlight::place_ring(*place);
            spotlight::paint_ring(&painter, ring, RingUse::Look, report.screen_from_tile);
            painted.push(ring);
        }
        let ring_use = if director.visit().is_some_and(|visit| visit.wanted_key().is_none()) {
            RingUse::Look
        } else {
            RingUse::Press
        };
        for key in &rings.keys {
            let ring = spotlight::key_ring(layout, *key);
            spotlight::paint_ring(&painter, ring, ring_use, report.screen_from_tile);
            painted.push(ring);
        }
        let is_covered = |name: Rect| painted.iter().any(|ring| spotlight::is_under_ring(*ring, name));
        self.view.paint_names_again(&painter, report.screen_from_tile, is_covered);

        self.magnify(ui, director, &report);
        match director.visit() {
            Some(visit) => self.pass_on_gestures(ui, env, visit, screen, report),
            None if is_touched(&report) => env.send(VisitorCommand::BeginVisit),
            None => {}
        }
    }

    fn pass_on_gestures(&mut self, ui: &Ui, env: Env<'_>, visit: &Visit, screen: Rect, report: DeskReport) {
        let mut gestures = report.gestures;
        if ui.input(|input| input.pointer.primary_pressed()) {
            // A finger need not be exact: anywhere within the ring is the task's key.
            let touch = ui.input(|input| input.pointer.interact_pos()).filter(|touch| screen.contains(*touch));
            let place = touch.map(|touch| report.screen_from_tile.inverse() * touch);
            let is_touched =
                |key: &KeyId| place.is_some_and(|at| spotlight::is_in_ring(visit.live().layout(), *key, at));
            let key = visit.wanted_key().filter(is_touched);
            self.is_touch_in_ring = key.is_some();
            if let Some(key) = key {
                gestures = Gesture::click(key, false).to_vec();
            }
        }
        for gesture in gestures {
            env.send(VisitorCommand::Gesture(gesture));
        }
        if report.clicked_beside && !self.is_touch_in_ring {
            env.send(VisitorCommand::LetGo);
        }
    }

    /// In free play, a touch beside the keys looks closer or back again, unless it lets go of a key.
    fn magnify(&mut self, ui: &Ui, director: &Director, report: &DeskReport) {
        if !director.visit().is_some_and(|visit| matches!(visit.phase, Phase::Free(_))) {
            self.magnified = None;
        } else if report.clicked_beside && director.live().hand().keys().is_empty() {
            let touch = ui.input(|input| input.pointer.interact_pos()).filter(|_| self.magnified.is_none());
            self.magnified = touch.map(|touch| report.screen_from_tile.inverse() * touch);
        }
    }

    fn rings(&mut self, ctx: &Context, director: &Director) -> Rings {
        let caption = director.caption();
        let live = director.live();
        let mut keys = caption.keys.clone();
        let mut named = caption.named.as_slice();
        match &director.act {
            Act::Visited(visit) => keys.extend(visit.wanted_key()),
            Act::Touring(halt) if let Some(showcase) = &halt.showcase => {
                keys.extend(showcase.key_at_work());
                named = &[];
            }
            Act::Touring(_) if named.len() > MOST_RINGS_OF_A_STOP => named = &[],
            Act::Touring(_) | Act::Watching => {}
        }
        let trains = trains_told_of(director);
        Rings {
            keys,
            named: named
                .iter()
                .filter(|element| !is_route(element))
                .flat_map(|element| self.view.places_of(ctx, *element))
                .collect(),
            trains: trains.iter().flat_map(|train| desk::places_of_track(live.layout(), &train.nodes)).collect(),
        }
    }

    /// Chooses the tiles that the view is to be on. `lit` is what a stop of the tour points out.
    fn aim(&mut self, director: &Director, rings: &Rings, lit: Option<Rect>, screen: Rect) {
        let layout = director.station().layout();
        if director.stop().is_some() {
            self.framed = lit.map(view_round);
            return;
        }
        let mut keys = rings.keys.clone();
        match director.visit().map(|visit| &visit.phase) {
            Some(Phase::Free(_)) => {
                self.framed =
                    self.magnified.map(|middle| Rect::from_center_size(middle, screen.size() / MAGNIFIED_TILE));
                return;
            }
            // While no finger has to find a key, the desk may be as small as it takes to show both trains.
            Some(Phase::Task(_)) if keys.is_empty() && director.visit().and_then(Visit::opponents).is_some() => {
                self.framed = rings.trains.iter().chain(&rings.named).copied().reduce(Rect::union).map(view_round);
                return;
            }
            // Both keys of a route are in view from the first, so that nothing moves between the two.
            Some(Phase::Task(performance)) if performance.turn().is_some() => {
                keys.extend(performance.cue().map(|cue| cue.keys()).unwrap_or_default());
            }
            _ => {}
        }
        let places = keys.iter().map(|key| spotlight::key_ring(layout, *key));
        let wanted = as_many_as_fit(places.chain(rings.named.iter().chain(&rings.trains).copied()), screen);
        let is_in_view =
            |wanted: Rect| self.framed.is_some_and(|framed| in_sight(framed, screen).contains_rect(wanted));
        self.framed = match wanted {
            Some(wanted) if is_in_view(wanted) => self.framed,
            Some(wanted) => Some(view_round(wanted)),
            None if director.visit().is_some() => self.framed,
            None => None,
        };
    }

    fn bounds_of_sights(&mut self, ctx: &Context, layout: &Layout, sights: &[Sight]) -> Option<Rect> {
        let is_on_keypad = |key: &KeyId| matches!(layout.keys[*key].role, KeyRole::Digit(_) | KeyRole::KeypadField);
        let places = sights.iter().flat_map(|sight| match *sight {
            Sight::Element(element) => self.view.places_of(ctx, element),
            Sight::Instrument(Instrument::Keypad) => {
                Vec::from_iter(self.view.bounds_of(ctx, layout.keys.indices().filter(is_on_keypad).map(Target::Key)))
            }
            Sight::Instrument(instrument) => Vec::from_iter(self.view.bounds_of(ctx, [Target::Instrument(instrument)])),
        });
        places.reduce(Rect::union)
    }
}

fn view_round(bounds: Rect) -> Rect {
    Rect::from_center_size(bounds.center(), bounds.expand(VIEW_MARGIN).size().max(CLOSEST_VIEW))
}

/// The tiles that the screen shows when the view is on `framed`. Its shape is seldom that of the screen.
fn in_sight(framed: Rect, screen: Rect) -> Rect {
    let tile = (screen.size() / framed.size()).min_elem();
    Rect::from_center_size(framed.center(), screen.size() / tile)
}

/// The bounds of the first place, and of those after it that can be shown with it and stay large enough.
fn as_many_as_fit(places: impl Iterator<Item = Rect>, screen: Rect) -> Option<Rect> {
    places.reduce(|so_far, place| {
        let both = so_far.union(place);
        let tile = (screen.size() / view_round(both).size()).min_elem();
        if tile >= SMALLEST_TILE { both } else { so_far }
    })
}

fn is_within_a_ring(layout: &Layout, keys: &[KeyId], place: Rect) -> bool {
    keys.iter().any(|key| spotlight::key_ring(layout, *key).contains_rect(place))
}

fn trains_told_of(director: &Director) -> Vec<&TrainView> {
    if let Some(opponents) = director.visit().and_then(Visit::opponents) {
        return opponents.to_vec();
    }
    director.live().trains.iter().filter(|train| Some(&train.id) == director.caption().train.as_ref()).collect()
}

fn marks(director: &Director) -> Marks {
    let shown = director.shown();
    let held = shown.keys.indices().filter(|key| shown.keys[*key].down).collect();
    let vehicles = trains_told_of(director).into_iter().flat_map(|train| train.nodes.iter().copied()).collect();
    let mut marks = Marks { held, vehicles, ..Marks::default() };
    if let Some(visit) = director.visit() {
        marks.hints.extend(visit.wanted_key());
        if let Phase::Free(free_play) = &visit.phase {
            marks.destinations = free_play.destinations();
        }
    }
    marks.obstacles.extend(director.caption().named.iter().filter(|element| is_route(element)));
    marks
}

/// A route is too long for a ring, and is outlined instead.
fn is_route(element: &Element) -> bool {
    matches!(element, Element::Route(_))
}

fn is_touched(report: &DeskReport) -> bool {
    !report.gestures.is_empty() || report.clicked_beside || report.asked_about.is_some()
}
