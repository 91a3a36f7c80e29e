//! Divides a large desk into *named views*, each of which can be read on a small screen. Together they show every key.
//!
//! A layout says nothing of them, so they follow from what it has:
//!
//! 1. The track that hangs together on the desk with the most tiles is the *station*. It gives the two ends and the
//!    platforms.
//! 2. Track that goes on elsewhere on the desk gives a view for each group of its pieces, named by where it leads.
//! 3. At a frame, each post gives a view.
//! 4. The keys that are still in no view give the last ones.

use egui::{Pos2, Rangef, Rect, Vec2, vec2};

use super::geometry::{centre, clusters, desk_rect, key_footprint, point, rect_of, sizes, window_rect};
use crate::layout::{Direction, Key, KeyRole, Layout, Line, NeighbourId, NodeId, PostId, Seat, table_like};

// In tiles.
/// What can be read at 1366 by 768 points beside a dock.
const LARGEST_VIEW: Vec2 = vec2(42.0, 22.0);
/// A desk of up to this size can be read whole.
const LARGEST_SMALL_DESK: Vec2 = vec2(44.0, 26.0);
/// The width of the views of the station's ends and of its platforms.
const STATION_VIEW_WIDTH: f32 = 38.0;
/// Neighbouring views share this much, which is more than any lever takes.
const OVERLAP: f32 = 6.0;
/// The room round track for its signals and names, and round a key for its label.
const TRACK_MARGIN: Vec2 = vec2(0.6, 1.5);
const KEY_MARGIN: Vec2 = vec2(1.2, 1.2);
/// The room above and below outlying track for the captions that say where it is.
const CAPTION_MARGIN: Vec2 = vec2(0.0, 0.8);
/// Things that are no further apart than this belong together.
const NEAR: f32 = 3.0;

#[derive(Clone, Debug, PartialEq)]
pub enum ViewName {
    /// One end of the station.
    End(Direction),
    Platforms,
    /// All of a station's own track, or the middle of one that has no platforms.
    Tracks,
    /// A junction outside the station, at which trains can also pass from one line to the other.
    Triangle,
    LinesTo(Vec<NeighbourId>),
    /// With the title that is engraved on it.
    Post(String),
    GroupKeys,
    EmergencyKeys,
    /// The controls of a frame without posts, or those on one side of it.
    Levers(Option<Direction>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct NamedView {
    pub name: ViewName,
    /// In tiles.
    pub area: Rect,
}

/// None for a desk that can be read whole.
pub fn named_views(layout: &Layout) -> Vec<NamedView> {
    let desk = desk_rect(layout);
    let mut pieces = track_pieces(layout);
    pieces.sort_by_key(|piece| piece.nodes.len());
    let Some(station) = pieces.pop().filter(|_| !fits(desk, LARGEST_SMALL_DESK)) else { return Vec::new() };

    let mut views = station_views(layout, station.area);
    pieces.retain(|piece| !station.area.expand(1.0).contains_rect(piece.area));
    for area in clusters(pieces.iter().map(|piece| piece.area), NEAR) {
        let name = name_of_outlying_track(layout, area);
        let with_captions = with_keys_nearby(layout, area, &views).expand2(CAPTION_MARGIN).intersect(desk);
        views.extend(views_of(&name, with_captions));
    }
    views.extend(post_views(layout));
    views.extend(views_of_remaining_keys(layout, &views));

    for view in &mut views {
        view.area = view.area.intersect(desk);
    }
    views
}

/// The view to begin with: of those with keys, the one that is nearest to the middle of the desk.
pub fn first_view<'a>(layout: &Layout, views: &'a [NamedView]) -> Option<&'a NamedView> {
    let remoteness = |view: &NamedView| view.area.center().distance(desk_rect(layout).center());
    let with_keys = views.iter().filter(|view| keys_in(layout, view.area).next().is_some());
    with_keys.min_by(|one, other| remoteness(one).total_cmp(&remoteness(other)))
}

/// Track that hangs together on the desk.
struct TrackPiece {
    nodes: Vec<NodeId>,
    area: Rect,
}

fn track_pieces(layout: &Layout) -> Vec<TrackPiece> {
    let place = |node: NodeId| centre(layout.nodes[node].tile);
    let mut is_taken = table_like(&layout.nodes, false);
    let mut pieces = Vec::new();
    for first in layout.nodes.indices() {
        let mut nodes = Vec::new();
        let mut unvisited = vec![first];
        while let Some(id) = unvisited.pop() {
            if std::mem::replace(&mut is_taken[id], true) {
                continue;
            }
            nodes.push(id);
            let node = &layout.nodes[id];
            let joined = Direction::BOTH.into_iter().flat_map(|side| node.arms(side)).map(|arm| arm.to);
            unvisited.extend(joined.chain(node.twin).filter(|next| place(*next).distance(place(id)) < 2.0));
        }
        if !nodes.is_empty() {
            let places: Vec<Pos2> = nodes.iter().map(|node| place(*node)).collect();
            pieces.push(TrackPiece { nodes, area: Rect::from_points(&places).expand2(TRACK_MARGIN) });
        }
    }
    pieces
}

fn station_views(layout: &Layout, station: Rect) -> Vec<NamedView> {
    if station.width() <= LARGEST_VIEW.x {
        return views_of(&ViewName::Tracks, station);
    }
    let platforms = layout.sections.iter().filter(|section| section.has_platform);
    let platform_places: Vec<Pos2> = platforms.map(|section| centre(section.at)).collect();
    let has_platforms = !platform_places.is_empty();
    let middle_name = if has_platforms { ViewName::Platforms } else { ViewName::Tracks };
    let middle = if has_platforms { Rect::from_points(&platform_places).center() } else { station.center() };

    let half_width = STATION_VIEW_WIDTH / 2.0;
    let middle_x = station.x_range().shrink(half_width).clamp(middle.x);
    let middle = Rect::from_x_y_ranges(Rangef::point(middle_x).expand(half_width), station.y_range());
    let west = station.with_max_x((station.left() + STATION_VIEW_WIDTH).max(middle.left() + OVERLAP));
    let east = station.with_min_x((station.right() - STATION_VIEW_WIDTH).min(middle.right() - OVERLAP));

    // Platforms at one end of the desk leave no view for that end.
    let mut views = Vec::new();
    if middle.left() > station.left() {
        views.extend(views_of(&ViewName::End(Direction::West), west));
    }
    views.extend(views_of(&middle_name, middle));
    if middle.right() < station.right() {
        views.extend(views_of(&ViewName::End(Direction::East), east));
    }
    views
}

fn name_of_outlying_track(layout: &Layout, area: Rect) -> ViewName {
    let runs_here = |line: &&Line| {
        let mut nodes = line.sections.iter().flat_map(|section| &layout.sections[*section].nodes);
        nodes.any(|node| area.contains(centre(layout.nodes[*node].tile)))
    };
    let lines: Vec<&Line> = layout.lines.iter().filter(runs_here).collect();

    // Only a triangle leads to the same neighbour in both directions.
    let is_opposite = |one: &Line, other: &Line| one.neighbour == other.neighbour && one.outward != other.outward;
    if lines.iter().any(|one| lines.iter().any(|other| is_opposite(one, other))) {
        return ViewName::Triangle;
    }
    let mut neighbours: Vec<NeighbourId> = lines.iter().map(|line| line.neighbour).collect();
    neighbours.sort();
    neighbours.dedup();
    if neighbours.is_empty() { ViewName::Tracks } else { ViewName::LinesTo(neighbours) }
}

/// The area, grown by the keys near it that are in none of the `views`, as far as it still makes one view.
fn with_keys_nearby(layout: &Layout, area: Rect, views: &[NamedView]) -> Rect {
    let mut grown = area;
    for key in layout.keys.iter().filter(|key| !is_in_a_view(key, views)) {
        let with_key = grown.union(room_for(key));
        if area.expand(NEAR).intersects(room_for(key)) && fits(with_key.expand2(CAPTION_MARGIN), LARGEST_VIEW) {
            grown = with_key;
        }
    }
    grown
}

fn post_views(layout: &Layout) -> Vec<NamedView> {
    let frame = &layout.frame;
    let mut views = Vec::new();
    // A post is numbered after the first of its cases.
    for (index, first_case) in frame.cases.iter().enumerate() {
        let post = Seat::Post(PostId::new(index));
        let has_control_of_post = |case: &Rect| {
            frame.controls.values().any(|control| control.seat == post && case.contains(point(control.pivot)))
        };
        let cases = frame.cases.iter().map(|case| rect_of(case.corners)).filter(has_control_of_post);
        if let Some(area) = cases.reduce(Rect::union).filter(|_| !first_case.title.is_empty()) {
            views.extend(views_of(&ViewName::Post(first_case.title.clone()), area.expand(0.2)));
        }
    }
    views
}

/// Each view takes in the cases, windows and instruments that stand by its keys.
fn views_of_remaining_keys(layout: &Layout, views: &[NamedView]) -> Vec<NamedView> {
    let remaining: Vec<&Key> = layout.keys.iter().filter(|key| !is_in_a_view(key, views)).collect();
    let mut things: Vec<Rect> = remaining.iter().map(|key| room_for(key)).collect();
    things.extend(fittings(layout).filter(|fitting| !views.iter().any(|view| view.area.intersects(*fitting))));

    let mut further = Vec::new();
    for group in clusters(things, NEAR) {
        for area in split(group) {
            let keys: Vec<&Key> = remaining.iter().copied().filter(|key| area.contains(point(key.at))).collect();
            if !keys.is_empty() {
                further.push(NamedView { name: name_of_keys(&keys, area, group), area });
            }
        }
    }
    further
}

fn fittings(layout: &Layout) -> impl Iterator<Item = Rect> + '_ {
    let cases = layout.frame.cases.iter().map(|case| rect_of(case.corners));
    let windows = layout.windows.iter().filter(|window| window.is_lettered()).map(window_rect);
    let instruments = layout.instruments.iter().filter_map(|fitted| {
        let size = sizes::of_instrument(fitted.kind)?;
        Some(Rect::from_center_size(point(fitted.at), size))
    });
    cases.chain(windows).chain(instruments)
}

/// The name for the `keys` in `area`, which is all or a part of `group`.
fn name_of_keys(keys: &[&Key], area: Rect, group: Rect) -> ViewName {
    let is_part = area.width() < group.width();
    if keys.iter().any(|key| matches!(key.role, KeyRole::Frame(..))) {
        let side = if area.center().x < group.center().x { Direction::West } else { Direction::East };
        return ViewName::Levers(is_part.then_some(side));
    }
    let sealed_count = keys.iter().filter(|key| key.sealed).count();
    if is_part && 3 * sealed_count >= keys.len() { ViewName::EmergencyKeys } else { ViewName::GroupKeys }
}

fn views_of(name: &ViewName, area: Rect) -> Vec<NamedView> {
    split(area).into_iter().map(|area| NamedView { name: name.clone(), area }).collect()
}

/// As few overlapping parts of equal size as it takes for each to make one view.
fn split(area: Rect) -> Vec<Rect> {
    let mut parts = Vec::new();
    for rows in split_range(area.y_range(), LARGEST_VIEW.y) {
        for columns in split_range(area.x_range(), LARGEST_VIEW.x) {
            parts.push(Rect::from_x_y_ranges(columns, rows));
        }
    }
    parts
}

fn split_range(range: Rangef, longest: f32) -> Vec<Rangef> {
    if range.span() <= longest {
        return vec![range];
    }
    let count = ((range.span() - OVERLAP) / (longest - OVERLAP)).ceil();
    let step = (range.span() - OVERLAP) / count;
    let starts = (0..count as usize).map(|index| range.min + index as f32 * step);
    starts.map(|start| Rangef::new(start, start + step + OVERLAP)).collect()
}

fn fits(area: Rect, size: Vec2) -> bool {
    area.width() <= size.x && area.height() <= size.y
}

fn room_for(key: &Key) -> Rect {
    key_footprint(key).bounds().expand2(KEY_MARGIN)
}

fn is_in_a_view(key: &Key, views: &[NamedView]) -> bool {
    // A group key is of no use without its label.
    let needed = if matches!(key.role, KeyRole::Group(_)) { room_for(key) } else { key_footprint(key).bounds() };
    views.iter().any(|view| view.area.contains_rect(needed))
}

fn keys_in(layout: &Layout, area: Rect) -> impl Iterator<Item = &Key> {
    layout.keys.iter().filter(move |key| area.contains(point(key.at)))
}
