//! Where everything is drawn. A layout gives tiles; slits, repeaters, lock lamps and names are placed
//! here, once for each layout.

mod frame;
mod slits;
mod space;

use egui::{Context, FontId, Pos2, Rect, Vec2, pos2, vec2};

pub use slits::{Slit, heading};
pub use space::Footprint;
use space::Space;

use super::canvas::{CAP_HEIGHT, LINE_HEIGHT};
use super::{Target, signals, sizes};
use crate::layout::{
    Apparatus, Direction, DwarfId, Key, Layout, Node, PointsId, Role, Section, SectionId, SectionKind, SignalId, Spot,
    Table, Tile, Window,
};

/// Letter sizes.
const SIGNAL_NAME: f32 = 0.5;
const DWARF_NAME: f32 = 0.41;
const POINTS_NAME: f32 = 0.41;
const TRACK_NAME: f32 = 0.6;
const KEY_NAME: f32 = 0.43;
const WINDOW_NAME: f32 = 0.41;

const UP: Vec2 = Vec2::UP;
const DOWN: Vec2 = Vec2::DOWN;
const CORNERS: [Vec2; 4] = [vec2(-1.0, 1.0), vec2(1.0, 1.0), vec2(-1.0, -1.0), vec2(1.0, -1.0)];

pub struct Plan {
    pub space: Space,
    pub slits: Vec<Slit>,
    pub lock_lamps: Table<PointsId, Pos2>,
    pub time_locks: Vec<(SectionId, Rect)>,
    pub platforms: Vec<Rect>,
    pub lettering: Vec<Lettering>,
    /// The size of each window's label, which shrinks where it would not fit.
    pub window_lettering: Vec<f32>,
    /// The name plates of a frame.
    pub plates: Vec<Lettering>,
}

pub struct Lettering {
    pub text: String,
    pub rect: Rect,
    pub size: f32,
}

pub fn point(spot: Spot) -> Pos2 {
    pos2(spot.x, spot.y)
}

pub fn centre(tile: Tile) -> Pos2 {
    point(tile.into())
}

pub fn key_footprint(key: &Key) -> Footprint {
    match key.role {
        Role::Frame(_, look) => super::frame::footprint(point(key.at), look),
        role => Footprint::disc(point(key.at), sizes::key_radius(role)),
    }
}

/// The number field to the left of its key.
pub fn field_window(key: &Key) -> Rect {
    Rect::from_center_size(point(key.at) - vec2(1.27, 0.0), sizes::NUMBER_FIELD)
}

pub fn window_rect(window: &Window) -> Rect {
    Rect::from_center_size(point(window.at), vec2(window.width, sizes::WINDOW_HEIGHT))
}

/// Away from the track, on the left of a movement in that direction.
pub fn left_of(facing: Direction) -> Vec2 {
    UP * facing.sign() as f32
}

pub fn signal_place(layout: &Layout, id: SignalId) -> Pos2 {
    let signal = &layout.signals[id];
    centre(layout.nodes[signal.node].tile) + left_of(signal.facing) * sizes::REPEATER_OFFSET
}

pub fn dwarf_place(layout: &Layout, id: DwarfId) -> Pos2 {
    let dwarf = &layout.dwarfs[id];
    if layout.apparatus == Apparatus::Frame {
        return frame::shunting_signal_place(layout, dwarf);
    }
    point(layout.keys[dwarf.key].at) + left_of(dwarf.facing) * sizes::REPEATER_OFFSET
}

/// The track of a node, as lines from the middle of its tile to the edges.
pub fn half_tracks(node: &Node) -> impl Iterator<Item = [Pos2; 2]> + '_ {
    let middle = centre(node.tile);
    Direction::BOTH.into_iter().flat_map(move |side| {
        let outer = node.arms(side).iter().filter(|arm| Some(arm.to) != node.twin);
        outer.map(move |arm| [middle, middle + heading(side, *arm) / 2.0])
    })
}

/// The room that lettering takes, in tiles.
fn measure(ctx: &Context, text: &str, size: f32) -> Vec2 {
    const EM: f32 = 64.0;
    let font = FontId::proportional(EM);
    let width = ctx.fonts_mut(|fonts| {
        text.lines().map(|line| line.chars().map(|c| fonts.glyph_width(&font, c)).sum()).fold(0.0, f32::max)
    });
    vec2(width / EM, CAP_HEIGHT + LINE_HEIGHT * (text.lines().count().max(1) - 1) as f32) * size
}

impl Plan {
    pub fn new(ctx: &Context, layout: &Layout) -> Self {
        let desk = Rect::from_min_size(pos2(-0.5, -0.5), centre(layout.size).to_vec2());
        let mut plan = Self {
            space: Space { desk, taken: Vec::new() },
            slits: slits::cut(layout),
            lock_lamps: Table::new(),
            time_locks: Vec::new(),
            platforms: Vec::new(),
            lettering: Vec::new(),
            window_lettering: Vec::new(),
            plates: Vec::new(),
        };
        plan.take_track(layout);
        plan.take_furniture(ctx, layout);
        if layout.apparatus == Apparatus::Frame {
            plan.place_frame(ctx, layout);
        } else {
            plan.place_lamps(layout);
            plan.place_names(ctx, layout);
        }
        plan
    }

    fn take_track(&mut self, layout: &Layout) {
        let radius = sizes::TRACK_WIDTH / 2.0;
        for (id, node) in layout.nodes.iter_enumerated() {
            for [from, to] in half_tracks(node) {
                if from.y == to.y {
                    self.space.take(Footprint { core: Rect::from_two_pos(from, to), radius }, Some(Target::Track(id)));
                } else {
                    for part in [0.125, 0.375, 0.625, 0.875] {
                        self.space.take(Footprint::disc(from.lerp(to, part), radius), Some(Target::Track(id)));
                    }
                }
            }
        }
        for link in &layout.links {
            self.space.take(Footprint::disc(point(link.at), sizes::LINK_RADIUS), None);
        }
        for (id, signal) in layout.signals.iter_enumerated() {
            self.space.take(signals::bounds(signal_place(layout, id), signal), Some(Target::Signal(id)));
        }
        for id in layout.dwarfs.indices() {
            self.space.take(Rect::from_center_size(dwarf_place(layout, id), sizes::DWARF), Some(Target::Dwarf(id)));
        }
        for section in layout.sections.iter().filter(|section| section.platform) {
            let has_key = |at: Pos2| layout.keys.iter().any(|key| point(key.at) == at);
            let tiles = section.nodes.iter().map(|node| centre(layout.nodes[*node].tile));
            let free: Vec<Pos2> = tiles.filter(|at| at.y == centre(section.at).y && !has_key(*at)).collect();
            if !free.is_empty() {
                let platform = Rect::from_points(&free).translate(DOWN * 0.53).expand2(vec2(0.3, 0.11));
                self.space.take(platform, None);
                self.platforms.push(platform);
            }
        }
    }

    fn take_furniture(&mut self, ctx: &Context, layout: &Layout) {
        for (id, key) in layout.keys.iter_enumerated() {
            self.space.take(key_footprint(key), Some(Target::Key(id)));
            match key.role {
                Role::Field(section) => {
                    let node = layout.sections[section].nodes.iter().copied();
                    let middle = node.min_by_key(|node| (layout.nodes[*node].tile.x - key.at.x as i32 + 1).abs());
                    self.space.take(field_window(key), middle.map(Target::Track));
                }
                Role::ControlField => self.space.take(field_window(key), None),
                _ => {}
            }
            if !key.label.is_empty() && !matches!(key.role, Role::Frame(..)) {
                let size = measure(ctx, &key.label, KEY_NAME);
                let at = key_footprint(key).bounds().center_top() + UP * (0.2 + size.y / 2.0);
                self.engrave(&key.label, Rect::from_center_size(at, size), KEY_NAME);
            }
        }
        for (id, window) in layout.windows.iter_enumerated().filter(|(_, window)| window.is_lettered()) {
            self.space.take(window_rect(window), Some(Target::Window(id)));
            self.window_lettering.push(WINDOW_NAME.min((window.width - 0.24) / measure(ctx, &window.label, 1.0).x));
        }
        for (id, at) in layout.lines.iter_enumerated().filter_map(|(id, line)| Some((id, line.arrows?))) {
            self.space.take(Rect::from_center_size(point(at), sizes::ARROWS), Some(Target::Arrows(id)));
        }
        for &(instrument, at) in &layout.instruments {
            if let Some(size) = sizes::of_instrument(instrument) {
                self.space.take(Rect::from_center_size(point(at), size), Some(Target::Instrument(instrument)));
            }
        }
        for label in &layout.labels {
            let rect = Rect::from_center_size(point(label.at), measure(ctx, &label.text, label.size));
            self.engrave(&label.text, rect, label.size);
        }
    }

    fn engrave(&mut self, text: &str, rect: Rect, size: f32) {
        self.space.take(rect, None);
        self.lettering.push(Lettering { text: text.to_owned(), rect, size });
    }

    fn place_lamps(&mut self, layout: &Layout) {
        for (id, points) in layout.points.iter_enumerated() {
            let key = layout.key_with(Role::Points(id));
            let middle = Footprint::disc(centre(layout.nodes[points.node].tile), 0.2);
            let anchor = key.map_or(middle, |key| key_footprint(&layout.keys[key]));
            let sides = [[DOWN, UP, Vec2::RIGHT, Vec2::LEFT], CORNERS].concat();
            let lamp = self.space.place(Vec2::splat(2.0 * sizes::LOCK_LAMP_RADIUS), anchor, &sides, None);
            self.lock_lamps.push(lamp.center());
        }
        for (id, _) in layout.routes.iter_enumerated().filter(|(_, route)| route.overlap.is_some()) {
            let section = layout.berth_of(id);
            if self.time_locks.iter().all(|(other, _)| *other != section) {
                let anchor = Footprint::disc(centre(layout.sections[section].at) + vec2(-1.9, 0.0), 0.2);
                let window = self.space.place(sizes::TIME_LOCK, anchor, &[UP, DOWN], Some(Target::TimeLock(section)));
                self.time_locks.push((section, window));
            }
        }
    }

    fn place_names(&mut self, ctx: &Context, layout: &Layout) {
        let mut names: Vec<(&str, f32, Footprint, Vec<Vec2>)> = Vec::new();
        let is_named_by_key = |section: &Section| {
            let is_near = |key: &Key| point(key.at).distance(centre(section.at)) < 3.5;
            layout.keys.iter().any(|key| matches!(key.role, Role::Line(_)) && key.name == section.name && is_near(key))
        };
        for section in layout.sections.iter().filter(|it| it.kind == SectionKind::Track && !is_named_by_key(it)) {
            let descends = if section.name.contains(['g', 'j', 'p', 'q', 'y']) { 0.12 } else { 0.0 };
            let radius = if section.field.is_some() { sizes::NUMBER_FIELD.y / 2.0 } else { sizes::TRACK_WIDTH / 2.0 };
            names.push((
                &section.name,
                TRACK_NAME,
                Footprint::disc(centre(section.at), radius + 0.05 + descends),
                vec![UP, DOWN],
            ));
        }
        for (id, dwarf) in layout.dwarfs.iter_enumerated() {
            let (out, ahead) = (left_of(dwarf.facing), Vec2::RIGHT * dwarf.facing.sign() as f32);
            let repeater = Rect::from_center_size(dwarf_place(layout, id), sizes::DWARF);
            names.push((&dwarf.name, DWARF_NAME, repeater.into(), vec![out, -ahead, ahead, out - ahead]));
        }
        for (id, signal) in layout.signals.iter_enumerated() {
            let (out, ahead) = (left_of(signal.facing), Vec2::RIGHT * signal.facing.sign() as f32);
            let repeater = signals::bounds(signal_place(layout, id), signal);
            names.push((&signal.name, SIGNAL_NAME, repeater.into(), vec![out, ahead, -ahead, out + ahead]));
        }
        for key in &layout.keys {
            let sides = vec![UP, DOWN];
            match key.role {
                Role::Points(id) => {
                    let name = &layout.points[id].name;
                    let number = name.trim_start_matches(|c: char| c.is_alphabetic());
                    let lamp = Footprint::disc(self.lock_lamps[id], sizes::LOCK_LAMP_RADIUS);
                    let sides = [[Vec2::RIGHT, Vec2::LEFT, DOWN, UP], CORNERS].concat();
                    names.push((if number.is_empty() { name } else { number }, POINTS_NAME, lamp, sides));
                }
                Role::Line(id) => names.push((layout.name_of(id), SIGNAL_NAME, key_footprint(key), sides)),
                Role::Repeat(id) => names.push((layout.name_of(id), DWARF_NAME, key_footprint(key), sides)),
                _ => {}
            }
        }
        for (name, size, anchor, sides) in names {
            let rect = self.space.place(measure(ctx, name, size), anchor, &sides, None);
            self.lettering.push(Lettering { text: name.to_owned(), rect, size });
        }
    }
}
