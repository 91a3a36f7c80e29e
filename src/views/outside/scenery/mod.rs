//! All in the picture that never moves. It follows from the layout alone, and is worked out once.
//!
//! | module | places |
//! | --- | --- |
//! | [`tracks`] | the track |
//! | [`platforms`], [`posts`] | the platforms, and the signals |
//! | [`surroundings`] | buildings, trees, lamps and signs |

mod platforms;
mod posts;
mod surroundings;
mod tracks;

use egui::{Pos2, Rangef, Rect, pos2, vec2};
pub use platforms::Platform;
pub use posts::{Post, PostKind};
pub use tracks::TrackPiece;
use tracks::{Outline, union};

use super::models::{Figure, ROAD_WIDTH, WIDEST_REACH};
use super::survey::{Curve, Survey};
use crate::layout::{Direction, Element, Layout, LevelCrossing, NodeId};

/// From the rearmost track to the horizon, in metres of depth.
const HORIZON_BEHIND: f32 = 7.5;

pub struct Scenery {
    pub survey: Survey,
    pub tracks: Vec<TrackPiece>,
    pub outline: Outline,
    pub platforms: Vec<Platform>,
    /// One for each level crossing of the layout.
    pub roads: Vec<Road>,
    pub posts: Vec<Post>,
    /// What stands about and never changes, from west to east.
    pub props: Vec<Figure>,
    pub signs: Vec<Sign>,
    /// The foot of each station building, which has a clock.
    pub station_buildings: Vec<Pos2>,
    /// The rearmost track, over which the contact wire is drawn.
    pub wired_track: Curve,

    /// All that there is to see, from west to east.
    pub extent: Rangef,
    /// From where the lines in the west begin to where those in the east do.
    pub station: Rangef,
    /// From the first points within that, or a desk's first level crossing, to the last or to a terminus's buffer stops.
    pub throats: Rangef,
    /// The middle of the platforms, or of the points where there are none. The signaller looks out from here.
    pub middle: f32,
}

/// A road that crosses the tracks.
pub struct Road {
    pub x: f32,
    /// The depths of the tracks that it crosses.
    pub tracks: Rangef,
}

/// Lettering on a board.
#[derive(Clone, Debug)]
pub struct Sign {
    pub kind: SignKind,
    pub centre: Pos2,
    /// A vehicle at a greater depth hides it.
    pub depth: f32,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SignKind {
    /// The station's name on its building.
    Name,
    Blue,
    /// The plate on the mast of a signal.
    Plate,
}

impl Sign {
    pub fn new(kind: SignKind, foot: Pos2, height: f32, text: String) -> Self {
        Self { kind, centre: foot - vec2(0.0, height), depth: foot.y, text }
    }
}

impl Scenery {
    pub fn of(layout: &Layout) -> Self {
        let survey = Survey::of(layout);
        let (tracks, extent) = tracks::lay(layout, &survey);
        let mut outline = Outline::of(&tracks, extent);
        let desk_roads: Vec<f32> = layout
            .automatic_crossings()
            .map(|id| place_of_road(&layout.level_crossings[id], layout, &survey))
            .collect();
        let platforms = platforms::lay(layout, &survey, &tracks, &desk_roads);
        for platform in &platforms {
            outline.include(platform.surface.shrink2(vec2(0.0, 1.5)));
        }

        let middle = middle_of(&platforms, layout, &survey).unwrap_or(extent.center());
        let station = Rangef::new(
            limit_of_station(Direction::West, middle, layout, &survey).unwrap_or(extent.min),
            limit_of_station(Direction::East, middle, layout, &survey).unwrap_or(extent.max),
        );
        let points = span_of_points(layout, &survey, |node| station.contains(survey.centres[node].x));
        let station_roads = desk_roads.iter().filter(|x| station.contains(**x)).map(|x| Rangef::point(*x));
        let throats = with_dead_ends(station_roads.fold(points.unwrap_or(station), union), layout, &survey);
        let roads = layout.level_crossings.iter().map(|barrier| road_of(barrier, layout, &survey, &outline));

        let mut scenery = Self {
            roads: roads.collect(),
            posts: posts::set_up(layout, &survey),
            props: Vec::new(),
            signs: Vec::new(),
            station_buildings: Vec::new(),
            wired_track: Curve(Vec::new()),
            middle,
            throats,
            survey,
            tracks,
            outline,
            platforms,
            extent,
            station,
        };
        scenery.furnish(layout);
        scenery
    }

    /// The depth of the horizon for a view of this stretch. It lies just behind the tracks that are in view.
    pub fn horizon_over(&self, view: Rangef) -> f32 {
        self.outline.rear_over(view.expand(WIDEST_REACH * 2.0)) - HORIZON_BEHIND
    }

    /// The first post of a signal or a dwarf.
    pub fn post_of(&self, element: Element) -> Option<Post> {
        self.posts.iter().copied().find(|post| post.kind.element() == element)
    }

    /// Where an element is. None for what is only in the signal box.
    pub fn place_of(&self, layout: &Layout, element: Element) -> Option<Pos2> {
        if let Element::Points(points) = element {
            return Some(self.survey.centres[layout.points[points].node]);
        }
        if let Some(road) = self.road_of(layout, element) {
            return Some(pos2(road.x, road.tracks.center()));
        }
        let middle_of_section = || {
            let nodes = &layout.sections[*layout.sections_of(element).first()?].nodes;
            Some(Rect::from_points(&nodes.iter().map(|node| self.survey.centres[*node]).collect::<Vec<_>>()).center())
        };
        self.post_of(element).map(|post| post.foot).or_else(middle_of_section)
    }

    fn road_of(&self, layout: &Layout, element: Element) -> Option<&Road> {
        self.roads.get(layout.level_crossings.iter().position(|crossing| layout.element_of(crossing.key) == element)?)
    }
}

/// The middle of the longest platform, or else of the points that lie on no line.
fn middle_of(platforms: &[Platform], layout: &Layout, survey: &Survey) -> Option<f32> {
    let spans = platforms.iter().map(|platform| platform.surface.x_range());
    let longest = spans.max_by(|first, second| first.span().total_cmp(&second.span()));
    let points = || span_of_points(layout, survey, |node| layout.section_of(node).line.is_none());
    Some(longest.or_else(points)?.center())
}

/// A span, widened to take in the tracks that end at buffer stops and take trains.
fn with_dead_ends(span: Rangef, layout: &Layout, survey: &Survey) -> Rangef {
    let dead_ends = layout.sections.iter().filter(|section| section.dead_end.is_some());
    let nodes = dead_ends.flat_map(|section| &section.nodes);
    nodes.map(|node| Rangef::point(survey.centres[*node].x)).fold(span, union)
}

fn span_of_points(layout: &Layout, survey: &Survey, counts: impl Fn(NodeId) -> bool) -> Option<Rangef> {
    let nodes = layout.points.iter().map(|points| points.node).filter(|node| counts(*node));
    nodes.map(|node| Rangef::point(survey.centres[node].x)).reduce(union)
}

/// Where the nearest of the lines on one side begins.
fn limit_of_station(side: Direction, middle: f32, layout: &Layout, survey: &Survey) -> Option<f32> {
    let first_nodes = layout.lines.iter().map(|line| layout.nodes_along(line.sections[0], line.outward)[0]);
    let places = first_nodes.map(|node| survey.edge(layout, node, side.opposite(), None).x);
    let on_that_side = places.filter(|x| (x - middle) * side.sign() as f32 > 0.0);
    on_that_side.min_by(|first, second| (first - middle).abs().total_cmp(&(second - middle).abs()))
}

fn road_of(crossing: &LevelCrossing, layout: &Layout, survey: &Survey, outline: &Outline) -> Road {
    let x = place_of_road(crossing, layout, survey);
    Road { x, tracks: outline.about(x, ROAD_WIDTH) }
}

/// The road lies in the shortest of its tiles, which tells its place most closely.
fn place_of_road(crossing: &LevelCrossing, layout: &Layout, survey: &Survey) -> f32 {
    let shortest = crossing.nodes.iter().min_by_key(|node| layout.nodes[**node].length);
    shortest.map_or(0.0, |node| survey.centres[*node].x)
}
