//! Gangs on the track, the boards of closures and speed restrictions, and the smoke of a failed engine.

use egui::{Pos2, vec2};

use super::{Stage, Staging};
use crate::layout::{Direction, Layout, SectionId, SectionKind};
use crate::railway::field::{Doing, WorksStage};
use crate::views::outside::models::{Figure, IncidentModel, Pose, VEHICLE_HEIGHT, WIDEST_REACH};
use crate::views::outside::survey::{Curve, Survey};

/// Where each worker stands, in metres from the middle of the track. Those in the east face west.
const GANG: [f32; 5] = [-13.0, -7.5, -2.0, 6.0, 12.5];
/// How far in front of the track's middle a worker stands who is in it, and one who has stepped out.
const DEPTH_IN_TRACK: f32 = 0.5;
const DEPTH_BESIDE_TRACK: f32 = 2.6;
/// The stop boards stand this many metres from the middle of the gang, or else at the ends of the track.
const STOP_BOARD_DISTANCE: f32 = 30.0;
/// A pick is raised for this many milliseconds, and down for as many.
const STROKE_MILLIS: u64 = 900;

impl Stage {
    pub(super) fn add_incidents(&mut self, staging: Staging<'_>) {
        let Staging { scenery, signalling, trains, view, .. } = staging;
        let outdoors = signalling.outdoors;
        let rails_of = |section| rails_of(signalling.layout, &scenery.survey, section);

        let mut figures = Vec::new();
        for (&track, &stage) in &outdoors.worksites {
            let rails = rails_of(track);
            add_gang(&rails, stage, outdoors.time.millis(), &mut figures);
            self.is_moving |= stage == WorksStage::AtWork && view.expand(WIDEST_REACH).contains(rails.span().center());
        }
        for &section in &outdoors.restricted {
            let rails = rails_of(section);
            let ends = [rails.span().min, rails.span().max];
            figures.extend(ends.map(|x| IncidentModel::SlowBoard.at(beside(&rails, x))));
        }
        for train in trains.iter().filter(|train| train.seen.doing == Doing::BrokenDown) {
            let Some((_, engine)) = train.vehicles().next() else { continue };
            let foot = train.on_rails_at(engine.center());
            figures.push(Figure { depth: foot.y, ..IncidentModel::Smoke.at(foot - vec2(0.0, VEHICLE_HEIGHT - 1.5)) });
        }
        figures.retain(|figure| view.expand(WIDEST_REACH).contains(figure.foot.x));
        self.figures.extend(figures);
    }
}

/// The curve of a section. Of points, one tile will do.
fn rails_of(layout: &Layout, survey: &Survey, section: SectionId) -> Curve {
    let mut nodes = layout.nodes_along(section, Direction::East);
    if layout.sections[section].kind == SectionKind::Junction {
        nodes.truncate(1);
    }
    survey.way_over(layout, &nodes).0
}

fn beside(rails: &Curve, x: f32) -> Pos2 {
    rails.at(x) + vec2(0.0, DEPTH_BESIDE_TRACK)
}

/// A gang waits beside its track before and after its work. The boards stand for as long as it is in the track.
fn add_gang(rails: &Curve, stage: WorksStage, millis: u64, figures: &mut Vec<Figure>) {
    let span = rails.span();
    for (index, offset) in (0_u64..).zip(GANG) {
        let x = span.clamp(span.center() + offset);
        let worker = if stage == WorksStage::AtWork {
            let is_raised = (millis / STROKE_MILLIS + index).is_multiple_of(2);
            let pose = if is_raised { Pose::Raised } else { Pose::Striking };
            IncidentModel::Worker(pose).at(rails.at(x) + vec2(0.0, DEPTH_IN_TRACK))
        } else {
            IncidentModel::Worker(Pose::Resting).at(beside(rails, x))
        };
        figures.push(Figure { stretch: -offset.signum(), ..worker });
    }
    if stage == WorksStage::AtWork {
        let places = [-STOP_BOARD_DISTANCE, STOP_BOARD_DISTANCE].map(|offset| span.clamp(span.center() + offset));
        figures.extend(places.map(|x| IncidentModel::StopBoard.at(rails.at(x))));
    }
}
