//! Puts the level crossings on the stage: booms, flashing lights, a car that waits, and a guard.

use std::time::Duration;

use egui::{Pos2, Rangef, Rect, pos2};

use super::{Stage, Staging};
use crate::base::Time;
use crate::layout::LevelCrossing;
use crate::railway::field::RoadSight;
use crate::simulation::outdoors::{Changing, Outdoors};
use crate::views::outside::models::{BOOM_STEPS, Figure, Fitting, Flashers, ROAD_WIDTH, WIDEST_REACH};
use crate::views::outside::scenery::Road;

/// How long the booms of a frame's barrier take.
const WINCH_TIME: Duration = Duration::from_secs(10);
/// Each of a pair of flashing lights burns for this many milliseconds, and then the other does.
const FLASH_MILLIS: u64 = 600;
/// From the middle of the road to the post of a boom, and on to that of the lights.
const BOOM_ASIDE: f32 = ROAD_WIDTH / 2.0 + 0.8;
const LIGHTS_ASIDE: f32 = BOOM_ASIDE + 2.6;
/// From the outermost tracks to the booms.
const BOOM_SETBACK: f32 = 4.0;

impl Stage {
    pub(super) fn add_level_crossings(&mut self, Staging { scenery, signalling, view, .. }: Staging<'_>) {
        let layout = signalling.layout;
        for ((id, crossing), road) in layout.level_crossings.iter_enumerated().zip(&scenery.roads) {
            if !view.expand(WIDEST_REACH).contains(road.x) {
                continue;
            }
            let outdoors = signalling.outdoors;
            let sight = outdoors.roads[id];
            self.add_booms(outdoors, crossing, road, outdoors.booms[id], sight);
            if crossing.is_automatic() {
                self.add_flashers(road, sight, outdoors.time);
            }
            if sight.is_guarded {
                self.figures.push(Fitting::Guard.at(pos2(road.x + ROAD_WIDTH / 3.0, rear_of(road) + 0.5)));
            }
            let area =
                Rect::from_x_y_ranges(Rangef::point(road.x).expand(BOOM_ASIDE), road.tracks.expand(BOOM_SETBACK));
            self.add_thing(layout.element_of(crossing.key), area, None);
        }
    }

    fn add_booms(
        &mut self,
        outdoors: &Outdoors,
        crossing: &LevelCrossing,
        road: &Road,
        booms: Changing<bool>,
        sight: RoadSight,
    ) {
        let moving_time = crossing.automatic.map_or(WINCH_TIME, |times| times.lowering);
        let progress = (outdoors.time - booms.since).div_duration_f32(moving_time).min(1.0);
        let lowered = egui::lerp(f32::from(booms.was)..=f32::from(booms.is), progress);
        self.is_moving |= progress < 1.0 && booms.was != booms.is;

        let steps = (lowered * f32::from(BOOM_STEPS)).round() as u8;
        let rear_boom = if sight.is_broken { Fitting::BrokenBoom(steps) } else { Fitting::Boom(steps) };
        self.figures.push(rear_boom.at(pos2(road.x - BOOM_ASIDE, rear_of(road))));
        self.figures
            .push(Figure { stretch: -1.0, ..Fitting::Boom(steps).at(pos2(road.x + BOOM_ASIDE, front_of(road))) });
        if booms.is {
            let car = Fitting::Car.at(pos2(road.x - ROAD_WIDTH / 4.0, rear_of(road) - 1.5));
            self.figures.push(Figure { opacity: lowered, ..car });
        }
    }

    /// A pair of lights stands beside each boom.
    fn add_flashers(&mut self, road: &Road, sight: RoadSight, now: Time) {
        let flashers = if !sight.is_flashing {
            Flashers::Dark
        } else if (now.millis() / FLASH_MILLIS).is_multiple_of(2) {
            Flashers::Left
        } else {
            Flashers::Right
        };
        let feet: [Pos2; 2] = [pos2(road.x - LIGHTS_ASIDE, rear_of(road)), pos2(road.x + LIGHTS_ASIDE, front_of(road))];
        self.figures.extend(feet.map(|foot| Fitting::Flashers(flashers).at(foot)));
        self.is_flashing |= sight.is_flashing;
    }
}

/// The depth of the boom behind the tracks.
fn rear_of(road: &Road) -> f32 {
    road.tracks.min - BOOM_SETBACK
}

fn front_of(road: &Road) -> f32 {
    road.tracks.max + BOOM_SETBACK + 1.0
}
