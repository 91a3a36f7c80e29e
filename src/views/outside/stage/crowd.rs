//! The people on the platforms. Where each is follows from the time alone, so they also walk backwards in a replay.

use egui::{Pos2, Rangef, Rect, pos2, vec2};

use super::trains::PlacedTrain;
use crate::base::Time;
use crate::railway::field::CallProgress;
use crate::views::outside::chance::Dice;
use crate::views::outside::models::{Figure, Fitting};
use crate::views::outside::scenery::Platform;

/// Metres to the second.
const WALKING_SPEED: f32 = 1.6;
/// One traveller waits for each track in so many metres of platform, by day.
const METRES_PER_TRAVELLER: f32 = 17.0;
const MOST_TRAVELLERS: f32 = 60.0;
/// Nobody walks further than this to a door. The others wait for another train.
const LONGEST_WALK: f32 = 22.0;
/// The seconds that someone who has got off stays in view.
const LEAVING_TIME: f32 = 13.0;
const VARIANTS: u8 = 24;

/// The people at one edge of a platform.
struct Crowd<'a> {
    surface: Rect,
    edge: f32,
    view: Rangef,
    figures: &'a mut Vec<Figure>,
    is_moving: bool,
}

/// Adds the people of a platform that are within `view`. Returns whether any of them is on the move.
pub fn add(
    platform: &Platform,
    trains: &[PlacedTrain<'_>],
    now: Time,
    is_night: bool,
    view: Rangef,
    figures: &mut Vec<Figure>,
) -> bool {
    let mut is_moving = false;
    for edge in &platform.edges {
        let mut crowd = Crowd { surface: platform.surface, edge: edge.depth, view, figures, is_moving: false };
        // Of the trains that have called here, the latest counts.
        let callers = trains.iter().filter(|train| train.seen.platform == Some(edge.section));
        let caller =
            callers.max_by_key(|train| (train.seen.progress != CallProgress::Going, train.seen.progress_since));
        let call = caller.map(|train| Call::of(train, now));

        let share_about = if is_night { 0.4 } else { 1.0 };
        let travellers = (platform.surface.width() / METRES_PER_TRAVELLER).min(MOST_TRAVELLERS) * share_about;
        for index in 0..travellers as i64 {
            crowd.add_traveller(&mut Dice::new(edge.section.index() as i64 * 100 + index), call.as_ref());
        }
        if let Some(Call::Boarding { doors, seconds }) = &call {
            for (index, door) in doors.iter().enumerate() {
                crowd.add_arrival(&mut Dice::new(index as i64), *door, *seconds);
            }
        }
        is_moving |= crowd.is_moving;
    }
    is_moving
}

/// What a train means to the people on its platform.
enum Call {
    /// Its doors have been open for so many seconds.
    Boarding { doors: Vec<f32>, seconds: f32 },
    /// All are aboard.
    Closed { doors: Vec<f32> },
    /// It left so many seconds ago, and people come for the next one.
    Left { seconds: f32 },
}

impl Call {
    fn of(train: &PlacedTrain<'_>, now: Time) -> Self {
        let seconds = (now - train.seen.progress_since).as_secs_f32();
        match train.seen.progress {
            CallProgress::Calling { .. } => Self::Boarding { doors: train.doors(), seconds },
            CallProgress::Going | CallProgress::Empty if !train.doors().is_empty() => Self::Left { seconds },
            _ => Self::Closed { doors: train.doors() },
        }
    }
}

impl Crowd<'_> {
    fn add_traveller(&mut self, dice: &mut Dice, call: Option<&Call>) {
        let variant = dice.below(VARIANTS);
        let along = self.surface.x_range().shrink(4.0);
        let depths = self.surface.y_range().shrink(0.8);
        let spot = pos2(dice.between(along.min, along.max), dice.between(depths.min, depths.max));
        let hesitation = dice.between(2.0, 7.0);
        let door_among = |doors: &[f32]| {
            let nearest =
                doors.iter().min_by(|first, second| (*first - spot.x).abs().total_cmp(&(*second - spot.x).abs()));
            nearest.map(|door| pos2(*door, self.edge)).filter(|door| door.distance(spot) < LONGEST_WALK)
        };

        match call {
            Some(Call::Boarding { doors, seconds }) if let Some(door) = door_among(doors) => {
                let walked = (seconds - hesitation).max(0.0) * WALKING_SPEED;
                let way = door.distance(spot).max(0.1);
                let opacity = 1.0 - (walked - way).max(0.0);
                self.is_moving |= opacity > 0.0 && self.view.contains(spot.x);
                self.add_person(variant, spot.lerp(door, (walked / way).min(1.0)), walked, opacity);
            }
            Some(Call::Closed { doors }) if door_among(doors).is_some() => {}
            Some(Call::Left { seconds }) => {
                let to_walk = (hesitation * 6.0 + 6.0 - seconds).max(0.0) * WALKING_SPEED;
                let from_middle = (spot.x - along.center()).signum();
                let at = pos2(along.clamp(spot.x - from_middle * to_walk), spot.y);
                self.is_moving |= to_walk > 0.0 && self.view.contains(spot.x);
                self.add_person(variant, at, to_walk, 6.0 - to_walk / WALKING_SPEED);
            }
            _ => self.add_person(variant, spot, 0.0, 1.0),
        }
    }

    /// Someone who gets off at a door, and walks towards the middle of the platform.
    fn add_arrival(&mut self, dice: &mut Dice, door: f32, since_arrival: f32) {
        let seconds = since_arrival - dice.between(0.5, 3.0);
        if !(0.0..LEAVING_TIME).contains(&seconds) || !self.surface.x_range().contains(door) {
            return;
        }
        let walked = seconds * WALKING_SPEED;
        let to_middle = self.surface.center() - pos2(door, self.edge);
        let at = pos2(door, self.edge) + vec2(to_middle.x.signum() * walked, to_middle.y * (seconds / 2.0).min(1.0));
        self.is_moving |= self.view.contains(door);
        self.add_person(dice.below(VARIANTS), at, walked, (seconds * 2.0).min((LEAVING_TIME - seconds) / 2.0));
    }

    /// `walked` is in metres, and moves the legs.
    fn add_person(&mut self, variant: u8, at: Pos2, walked: f32, opacity: f32) {
        const STRIDES: [u8; 4] = [0, 1, 2, 1];
        if opacity > 0.0 && self.view.contains(at.x) {
            let stride = STRIDES[(walked * 4.0) as usize % STRIDES.len()];
            self.figures.push(Figure { opacity: opacity.min(1.0), ..Fitting::Person(variant, stride).at(at) });
        }
    }
}
