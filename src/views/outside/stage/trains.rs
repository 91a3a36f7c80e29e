//! Puts a train on its track.

use egui::{Pos2, Rangef, Rect, pos2, vec2};

use super::consist;
use crate::layout::{Direction, Layout, NodeId, PointsId};
use crate::railway::field::{CallProgress, Doing};
use crate::simulation::outdoors::{Outdoors, SeenTrain};
use crate::views::outside::ground::HALF_GAUGE;
use crate::views::outside::models::{DOOR_INSET, Figure, Fitting, Model, VEHICLE_HEIGHT, Vehicle};
use crate::views::outside::survey::{Curve, Survey, metres};

/// So many nodes beyond each end of a train are enough to know the curve under it.
const NODES_BEYOND: usize = 4;
/// Where the track of the layout ends, vehicles fade away over this many metres.
const FADING_LENGTH: f32 = 12.0;
/// How far the leading vehicles of a wreck stand beside the rails, in metres of depth, and how askew.
const WRECKED: [(f32, f32); 2] = [(1.7, 0.11), (0.6, -0.06)];

/// A train in the picture, at one instant.
pub struct PlacedTrain<'a> {
    pub seen: &'a SeenTrain,
    track: Curve,
    /// From its west end to its east end.
    pub span: Rangef,
    /// The stretch of the nodes that it is on. What is outside this has yet to come, or has gone.
    on_track: Rangef,
}

impl<'a> PlacedTrain<'a> {
    /// None for a train that is not on the track.
    pub fn new(seen: &'a SeenTrain, layout: &Layout, survey: &Survey, outdoors: &Outdoors) -> Option<Self> {
        let place = &seen.place;
        let lie_of = |points: PointsId| outdoors.blades[points].is.lie();
        let beyond = |node: NodeId, direction| layout.nodes_from(node, direction, lie_of).skip(1).take(NODES_BEYOND);
        let mut nodes: Vec<NodeId> = beyond(*place.nodes.first()?, place.direction.opposite()).collect();
        nodes.reverse();
        let tail_index = nodes.len();
        nodes.extend(&place.nodes);
        let head_index = nodes.len() - 1;
        nodes.extend(beyond(nodes[head_index], place.direction));

        let mut from_the_west = nodes.clone();
        if place.direction == Direction::West {
            from_the_west.reverse();
        }
        let (track, mut spans) = survey.way_over(layout, &from_the_west);
        if place.direction == Direction::West {
            spans.reverse();
        }

        let way = Way { layout, nodes: &nodes, spans: &spans, sign: place.direction.sign() as f32 };
        let lag = seen.lag_at(outdoors.time);
        let head = way.x_of(head_index, metres(place.head.saturating_sub(lag)));
        let mut tail = way.x_of(tail_index, metres(place.tail.saturating_sub(lag)));
        // On a ring of track, the picture is cut open between head and tail.
        if (head - tail) * way.sign <= 0.0 {
            tail = head - way.sign * seen.formation.metres.max(1) as f32;
        }
        let on_track = track.span();
        Some(Self { seen, track, span: Rangef::new(head.min(tail), head.max(tail)), on_track })
    }

    fn end(&self, side: Direction) -> f32 {
        if side == Direction::West { self.span.min } else { self.span.max }
    }

    /// The place on the rails at the train's head.
    pub fn head(&self) -> Pos2 {
        self.track.at(self.end(self.seen.place.direction))
    }

    pub fn on_rails_at(&self, x: f32) -> Pos2 {
        self.track.at(x)
    }

    /// Each vehicle with the stretch that it takes up, from the engine's end.
    pub fn vehicles(&self) -> impl Iterator<Item = (Vehicle, Rangef)> + use<> {
        let mut reached = self.end(self.seen.engine_end);
        let length = self.span.span() * -self.seen.engine_end.sign() as f32;
        consist::vehicles_of(self.seen).into_iter().map(move |(vehicle, share)| {
            let from = reached;
            reached += share * length;
            (vehicle, Rangef::new(from.min(reached), from.max(reached)))
        })
    }

    /// Where passengers get on and off.
    pub fn doors(&self) -> Vec<f32> {
        let coaches = self.vehicles().filter(|(vehicle, _)| vehicle.takes_passengers());
        coaches.flat_map(|(_, span)| [span.min + DOOR_INSET, span.max - DOOR_INSET]).collect()
    }

    /// Adds the vehicles that are within `view`, and returns the area that each covers.
    pub fn add_figures(&self, view: Rangef, figures: &mut Vec<Figure>) -> Vec<Rect> {
        let mut areas = Vec::new();
        let facing = self.seen.engine_end.sign() as f32;
        let has_open_doors = matches!(self.seen.progress, CallProgress::Calling { .. });
        for (kind, span) in self.vehicles().filter(|(_, span)| span.intersects(view)) {
            let turned = if kind == Vehicle::DrivingTrailer { -facing } else { facing };
            let model = Model::Vehicle { kind, has_open_doors: has_open_doors && kind.takes_passengers() };
            let vehicle = Figure { stretch: turned * span.span() / kind.length(), ..self.on_bogies(model, span) };
            if vehicle.opacity <= 0.0 {
                continue;
            }
            figures.push(vehicle);
            areas.push(Rect::from_x_y_ranges(span, vehicle.foot.y - VEHICLE_HEIGHT..=vehicle.foot.y));
            self.add_lamps(&vehicle, span, figures);
        }
        if self.seen.doing == Doing::Wrecked {
            figures.push(Fitting::Flag.at(self.head() + vec2(self.seen.place.direction.sign() as f32 * 5.0, 2.8)));
        }
        areas
    }

    /// A vehicle rests on the rails near its ends, so it cuts across a bend.
    fn on_bogies(&self, model: Model, span: Rangef) -> Figure {
        let bogies = span.shrink(span.span() * 0.15);
        let west = self.track.at(bogies.min);
        let east = self.track.at(bogies.max);
        let mut figure = model.at(west.lerp(east, 0.5) + vec2(0.0, HALF_GAUGE));
        figure.slope = (east.y - west.y) / bogies.span().max(f32::EPSILON);

        let beyond_track = (self.on_track.min - span.center()).max(span.center() - self.on_track.max);
        figure.opacity = (0.5 - beyond_track / FADING_LENGTH).clamp(0.0, 1.0);
        if self.on_track.min <= span.min + 0.5 && span.max - 0.5 <= self.on_track.max {
            figure.opacity = 1.0;
        }

        let vehicles_from_head = ((span.center() - self.head().x).abs() / span.span()) as usize;
        if let Some((aside, askew)) = WRECKED.get(vehicles_from_head).filter(|_| self.seen.doing == Doing::Wrecked) {
            figure.foot.y += aside;
            figure.slope += askew * self.seen.place.direction.sign() as f32;
        }
        figure
    }

    /// A shunting movement has lamps only on its engine. Wagons on their own show nothing.
    fn add_lamps(&self, vehicle: &Figure, span: Rangef, figures: &mut Vec<Figure>) {
        if !self.seen.formation.engine || self.seen.doing == Doing::Wrecked {
            return;
        }
        for side in Direction::BOTH {
            let x = self.end(side);
            if !span.expand(0.1).contains(x) {
                continue;
            }
            let model = match (self.seen.state.shunting, side == self.seen.place.direction) {
                (true, _) if side != self.seen.engine_end => continue,
                (true, _) | (false, true) => Model::HeadLamps,
                (false, false) if self.seen.state.condition.lacks_tail_lamp => continue,
                (false, false) => Model::TailLamp,
            };
            let foot = pos2(x, vehicle.foot.y + vehicle.slope * (x - vehicle.foot.x));
            figures.push(Figure { model, foot, depth: vehicle.depth + 0.01, stretch: side.sign() as f32, ..*vehicle });
        }
    }
}

/// A row of nodes in the direction of a train, with the stretch that each takes up in the picture.
struct Way<'a> {
    layout: &'a Layout,
    nodes: &'a [NodeId],
    spans: &'a [Rangef],
    sign: f32,
}

impl Way<'_> {
    /// The place that lies `offset` metres into a node. That may be before the node, or beyond the end of the track.
    fn x_of(&self, mut index: usize, mut offset: f32) -> f32 {
        let length_of = |index: usize| metres(self.layout.nodes[self.nodes[index]].length);
        while offset < 0.0 && index > 0 {
            index -= 1;
            offset += length_of(index);
        }
        let span = self.spans[index];
        let within = offset.clamp(0.0, length_of(index));
        span.center() + self.sign * ((within / length_of(index) - 0.5) * span.span() + offset - within)
    }
}
