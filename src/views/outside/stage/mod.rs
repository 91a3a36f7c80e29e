//! All that is in view at one instant, in metres and before anything is painted.
//!
//! | module | puts on the stage |
//! | --- | --- |
//! | [`consist`], [`trains`] | the vehicles of a train, on the curve of its track |
//! | [`crowd`] | the people on the platforms |
//! | [`incidents`] | gangs, the boards of closures and restrictions, and a failed engine |
//! | [`level_crossings`] | booms, flashing lights and a guard |
//! | [`points`], [`signals`] | blades as they lie, and lamps as they burn |

mod consist;
mod crowd;
mod incidents;
mod level_crossings;
mod points;
mod signals;
mod trains;

use egui::{Pos2, Rangef, Rect, vec2};
pub use points::PlacedPoints;
pub use signals::Signalling;
pub use trains::PlacedTrain;

use super::light::Light;
use super::models::{CLOCK_HEIGHT, Figure, Fitting, Model, WIDEST_REACH};
use super::scenery::{Post, PostKind, Scenery, Sign, SignKind};
use crate::layout::{Direction, Element};
use crate::railway::field::TrainId;

/// A train that is this near to the view may be in it before the next frame that the clock asks for.
const APPROACH: f32 = 30.0;
const PLATE_HEIGHT: f32 = 3.0;

/// Something outside that can be pointed at.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    /// A signal, a dwarf, points, a section or a level crossing, or the switch of a frame's barrier.
    Element(Element),
    Train(TrainId),
}

/// A subject with the area that it takes up. A train has one for each of its vehicles.
#[derive(Clone, Debug)]
pub struct Thing {
    pub subject: Subject,
    pub area: Rect,
    pub post: Option<Post>,
}

#[derive(Default)]
pub struct Stage {
    /// From the back to the front.
    pub figures: Vec<Figure>,
    pub points: Vec<PlacedPoints>,
    pub signs: Vec<Sign>,
    /// Where several overlap, the later one is meant.
    pub things: Vec<Thing>,
    /// Something in view moves as the clock goes on.
    pub is_moving: bool,
    /// Lights in view flash as the clock goes on.
    pub is_flashing: bool,
}

/// What a stage is set from.
#[derive(Clone, Copy)]
pub struct Staging<'a> {
    pub scenery: &'a Scenery,
    pub signalling: Signalling<'a>,
    pub trains: &'a [PlacedTrain<'a>],
    /// The stretch that is on the screen and within sight.
    pub view: Rangef,
    /// Fog hides blades and dwarfs.
    pub has_fog: bool,
}

impl Stage {
    pub fn set(staging: Staging<'_>) -> Self {
        let mut stage = Self::default();
        stage.add_scenery(staging);
        stage.add_points(staging);
        stage.add_level_crossings(staging);
        stage.add_trains(staging);
        stage.add_incidents(staging);
        stage.add_posts(staging);
        stage.figures.sort_by(|first, second| first.depth.total_cmp(&second.depth));

        let vehicles = || stage.things.iter().filter(|thing| matches!(thing.subject, Subject::Train(_)));
        let is_hidden = |sign: &Sign| {
            vehicles().any(|thing| {
                thing.area.bottom() > sign.depth && thing.area.expand2(vec2(2.0, 0.6)).contains(sign.centre)
            })
        };
        stage.signs.retain(|sign| !is_hidden(sign));
        stage
    }

    fn add_thing(&mut self, element: impl Into<Element>, area: Rect, post: Option<Post>) {
        self.things.push(Thing { subject: Subject::Element(element.into()), area, post });
    }

    fn add_scenery(&mut self, Staging { scenery, signalling, trains, view, .. }: Staging<'_>) {
        let reach = view.expand(WIDEST_REACH);
        let first = scenery.props.partition_point(|prop| prop.foot.x < reach.min);
        self.figures.extend(scenery.props[first..].iter().take_while(|prop| prop.foot.x <= reach.max));
        self.signs.extend(scenery.signs.iter().filter(|sign| reach.contains(sign.centre.x)).cloned());

        let now = signalling.outdoors.time;
        let minutes = (now.millis() / 60_000 % (12 * 60)) as u16;
        for foot in scenery.station_buildings.iter().filter(|foot| reach.contains(foot.x)) {
            let clock = Fitting::Clock(minutes).at(*foot - vec2(0.0, CLOCK_HEIGHT));
            self.figures.push(Figure { depth: foot.y + 0.01, ..clock });
        }
        let is_night = Light::at(now).darkness() >= 1.0;
        for platform in scenery.platforms.iter().filter(|platform| platform.surface.x_range().intersects(view)) {
            self.is_moving |= crowd::add(platform, trains, now, is_night, view.expand(2.0), &mut self.figures);
        }
    }

    fn add_points(&mut self, Staging { scenery, signalling, view, has_fog, .. }: Staging<'_>) {
        let layout = signalling.layout;
        let has_lanterns = layout.dwarfs.is_empty() || !layout.frame.shunting_signals.is_empty();
        for (id, points) in layout.points.iter_enumerated() {
            if !view.expand(2.0 * WIDEST_REACH).contains(scenery.survey.centres[points.node].x) {
                continue;
            }
            let placed = PlacedPoints::new(id, layout, &scenery.survey, signalling.outdoors);
            let mut area = placed.area();
            if layout.nodes[points.node].is_double_slip() {
                let has_west_legs = layout.nodes[points.node].arms(Direction::West).len() > 1;
                let (west, east) = area.split_left_right_at_fraction(0.5);
                area = if has_west_legs { west } else { east };
            }
            if !has_fog {
                placed.add_figures(points.normal, has_lanterns, &mut self.figures);
                self.is_moving |= placed.is_running;
            }
            self.add_thing(id, area, None);
            self.points.push(placed);
        }
    }

    fn add_trains(&mut self, Staging { trains, view, .. }: Staging<'_>) {
        for train in trains.iter().filter(|train| train.span.intersects(view.expand(APPROACH))) {
            self.is_moving |= train.seen.is_moving();
            // The beam of its lamps reaches into the view before the train does.
            for area in train.add_figures(view.expand(APPROACH / 2.0), &mut self.figures) {
                self.things.push(Thing { subject: Subject::Train(train.seen.id.clone()), area, post: None });
            }
        }
    }

    fn add_posts(&mut self, Staging { scenery, signalling, view, has_fog, .. }: Staging<'_>) {
        for post in scenery.posts.iter().filter(|post| view.expand(5.0).contains(post.foot.x)) {
            let is_dwarf = matches!(post.kind, PostKind::Dwarf(_));
            if is_dwarf && has_fog {
                continue;
            }
            let model = signalling.model_of(post.kind);
            self.figures.push(Model::Signal(model).at(post.foot));
            let area = model.face().union(Rect::from_pos(Pos2::ZERO)).translate(post.foot.to_vec2());
            self.add_thing(post.kind.element(), area, Some(*post));
            if !is_dwarf {
                let star = if matches!(post.kind, PostKind::Main(_)) { "" } else { "*" };
                let name = signalling.layout.name_of(post.kind.element());
                let text = if post.facing == Direction::West {
                    format!("‹ {name}{star}")
                } else {
                    format!("{name}{star} ›")
                };
                let height = if signalling.layout.frame.is_mechanical { PLATE_HEIGHT - 1.0 } else { PLATE_HEIGHT };
                self.signs.push(Sign::new(SignKind::Plate, post.foot, height, text));
            }
        }
    }
}
