//! Makes the part of a [`Plan`] that a desk and a frame have in common, and finds room for names.

use egui::{Context, Pos2, Rect, Vec2, vec2};

use super::space::Space;
use super::{Lettering, Plan, slits};
use crate::layout::{
    DwarfId, FittedInstrument, Key, KeyId, KeyRole, Layout, NodeId, Section, SectionId, SignalId, Table,
};
use crate::views::desk::geometry::{
    Footprint, ahead_of, centre, desk_rect, half_tracks, key_footprint, left_of, number_field_rect, point,
    signal_bounds, sizes, window_rect,
};
use crate::views::desk::paint::measure;
use crate::views::desk::target::Target;

/// The letter sizes of the names on the desk, in tiles.
pub mod letter_size {
    pub const SIGNAL: f32 = 0.5;
    pub const DWARF: f32 = 0.41;
    pub const POINTS: f32 = 0.41;
    pub const TRACK: f32 = 0.6;
    pub const KEY: f32 = 0.43;
    pub const WINDOW: f32 = 0.41;
}

/// The sides of a thing on which room is looked for.
pub mod sides {
    use egui::{Vec2, vec2};

    pub const ABOVE: Vec2 = Vec2::UP;
    pub const BELOW: Vec2 = Vec2::DOWN;
    pub const LEFT: Vec2 = Vec2::LEFT;
    pub const RIGHT: Vec2 = Vec2::RIGHT;

    /// These sides, and after them the four corners, the lower ones first.
    pub fn then_corners(sides: &[Vec2]) -> Vec<Vec2> {
        let corners = [vec2(-1.0, 1.0), vec2(1.0, 1.0), vec2(-1.0, -1.0), vec2(1.0, -1.0)];
        [sides, &corners].concat()
    }
}

/// Sloping track takes its room as a row of discs, at these shares of the way to the edge of the tile.
const DISCS_ON_SLOPE: [f32; 4] = [0.125, 0.375, 0.625, 0.875];
/// From the middle of a track down to the middle of its platform.
const PLATFORM_OFFSET: f32 = 0.53;
/// How far a platform reaches beyond the middles of its first and last tile, and half its width.
const PLATFORM_MARGIN: Vec2 = vec2(0.3, 0.11);
/// Between a key and the label above it.
const KEY_LABEL_GAP: f32 = 0.2;
/// The width of a window that its label must leave free, both ends together.
const WINDOW_PADDING: f32 = 0.24;

/// A plan in the making.
pub struct DeskPlanner<'a> {
    pub layout: &'a Layout,
    pub plan: Plan,
    /// For measuring text.
    ctx: &'a Context,
}

impl<'a> DeskPlanner<'a> {
    /// Reserves room for all that has a fixed place. `dwarfs` has the middle of each dwarf's repeater.
    pub fn new(ctx: &'a Context, layout: &'a Layout, dwarfs: Table<DwarfId, Pos2>) -> Self {
        let plan = Plan {
            space: Space::empty(desk_rect(layout)),
            slits: slits::cut(layout),
            dwarfs,
            platforms: Vec::new(),
            lettering: Vec::new(),
            window_letter_sizes: Vec::new(),
            lock_lamps: Table::new(),
            time_locks: Vec::new(),
            level_crossings: Table::new(),
            name_plates: Vec::new(),
        };

        let mut planner = Self { layout, plan, ctx };
        planner.reserve_track();
        planner.reserve_repeaters();
        planner.reserve_platforms();
        for (id, key) in layout.keys.iter_enumerated() {
            planner.reserve_key(id, key);
        }
        planner.reserve_windows();
        planner.reserve_arrows_and_instruments();
        planner.engrave_labels();
        planner
    }

    /// The room that a text takes.
    pub fn measure(&self, text: &str, letter_size: f32) -> Vec2 {
        measure(self.ctx, text, letter_size)
    }

    /// The room that a dwarf's repeater takes.
    pub fn dwarf_bounds(&self, dwarf: DwarfId) -> Rect {
        Rect::from_center_size(self.plan.dwarfs[dwarf], sizes::DWARF)
    }

    /// Writes a name in the nearest free place beside `anchor`. Of the `sides`, the earlier are preferred.
    pub fn name(&mut self, name: &str, letter_size: f32, anchor: impl Into<Footprint>, sides: &[Vec2]) {
        let size = self.measure(name, letter_size);
        let rect = self.plan.space.reserve_beside(anchor.into(), size, sides, None);
        self.plan.lettering.push(Lettering { text: name.to_owned(), rect, letter_size });
    }

    pub fn name_signal(&mut self, id: SignalId) {
        let signal = &self.layout.signals[id];
        let outside = left_of(signal.facing);
        let ahead = ahead_of(signal.facing);
        let sides = [outside, ahead, -ahead, outside + ahead];
        self.name(&signal.name, letter_size::SIGNAL, signal_bounds(self.layout, id), &sides);
    }

    fn reserve_track(&mut self) {
        let radius = sizes::TRACK_WIDTH / 2.0;
        let space = &mut self.plan.space;
        for (id, node) in self.layout.nodes.iter_enumerated() {
            let target = Some(Target::Track(id));
            for [from, to] in half_tracks(node) {
                if from.y == to.y {
                    space.reserve(Footprint { core: Rect::from_two_pos(from, to), radius }, target);
                    continue;
                }
                for share in DISCS_ON_SLOPE {
                    space.reserve(Footprint::disc(from.lerp(to, share), radius), target);
                }
            }
        }
        for link in &self.layout.link_marks {
            space.reserve(Footprint::disc(point(link.at), sizes::LINK_RADIUS), None);
        }
    }

    fn reserve_repeaters(&mut self) {
        for signal in self.layout.signals.indices() {
            self.plan.space.reserve(signal_bounds(self.layout, signal), Some(Target::Signal(signal)));
        }
        for dwarf in self.layout.dwarfs.indices() {
            let bounds = self.dwarf_bounds(dwarf);
            self.plan.space.reserve(bounds, Some(Target::Dwarf(dwarf)));
        }
    }

    fn reserve_platforms(&mut self) {
        for section in self.layout.sections.iter().filter(|section| section.has_platform) {
            if let Some(platform) = platform_rect(self.layout, section) {
                self.plan.space.reserve(platform, None);
                self.plan.platforms.push(platform);
            }
        }
    }

    /// A key, with its number field and its label where it has them.
    fn reserve_key(&mut self, id: KeyId, key: &Key) {
        let footprint = key_footprint(key);
        self.plan.space.reserve(footprint, Some(Target::Key(id)));

        match key.role {
            KeyRole::NumberField(section) => {
                let hidden_track = node_under_number_field(self.layout, section, key);
                self.plan.space.reserve(number_field_rect(key), hidden_track.map(Target::Track));
            }
            KeyRole::KeypadField => self.plan.space.reserve(number_field_rect(key), None),
            _ => {}
        }

        // A frame's control has its label on a name plate.
        let is_control = matches!(key.role, KeyRole::Frame(..));
        if !key.label.is_empty() && !is_control {
            let height = self.measure(&key.label, letter_size::KEY).y;
            let at = footprint.bounds().center_top() + Vec2::UP * (KEY_LABEL_GAP + height / 2.0);
            self.engrave(&key.label, at, letter_size::KEY);
        }
    }

    fn reserve_windows(&mut self) {
        for (id, window) in self.layout.windows.iter_enumerated().filter(|(_, window)| window.is_lettered()) {
            self.plan.space.reserve(window_rect(window), Some(Target::Window(id)));

            let width_per_letter_size = self.measure(&window.label, 1.0).x;
            let largest_that_fits = (window.width - WINDOW_PADDING) / width_per_letter_size;
            self.plan.window_letter_sizes.push(letter_size::WINDOW.min(largest_that_fits));
        }
    }

    fn reserve_arrows_and_instruments(&mut self) {
        let space = &mut self.plan.space;
        for (id, line) in self.layout.lines.iter_enumerated() {
            if let Some(at) = line.arrows {
                space.reserve(Rect::from_center_size(point(at), sizes::ARROWS), Some(Target::Arrows(id)));
            }
        }
        for &FittedInstrument { kind: instrument, at } in &self.layout.instruments {
            if let Some(size) = sizes::of_instrument(instrument) {
                space.reserve(Rect::from_center_size(point(at), size), Some(Target::Instrument(instrument)));
            }
        }
    }

    fn engrave_labels(&mut self) {
        for label in &self.layout.labels {
            self.engrave(&label.text, point(label.at), label.size);
        }
    }

    /// Writes a text whose place is given.
    fn engrave(&mut self, text: &str, at: Pos2, letter_size: f32) {
        let rect = Rect::from_center_size(at, self.measure(text, letter_size));
        self.plan.space.reserve(rect, None);
        self.plan.lettering.push(Lettering { text: text.to_owned(), rect, letter_size });
    }
}

/// A platform runs below the level part of its track, between the keys. None where that leaves no tile.
fn platform_rect(layout: &Layout, section: &Section) -> Option<Rect> {
    let row = centre(section.at).y;
    let has_key = |at: Pos2| layout.keys.iter().any(|key| point(key.at) == at);
    let tiles = section.nodes.iter().map(|node| centre(layout.nodes[*node].tile));
    let free_tiles: Vec<Pos2> = tiles.filter(|at| at.y == row && !has_key(*at)).collect();
    if free_tiles.is_empty() {
        return None;
    }
    Some(Rect::from_points(&free_tiles).translate(Vec2::DOWN * PLATFORM_OFFSET).expand2(PLATFORM_MARGIN))
}

/// The node of a section that is nearest to the middle of its number field, one tile to the left of the key.
fn node_under_number_field(layout: &Layout, section: SectionId, key: &Key) -> Option<NodeId> {
    let column = key.at.x as i32 - 1;
    let nodes = layout.sections[section].nodes.iter().copied();
    nodes.min_by_key(|node| (layout.nodes[*node].tile.x - column).abs())
}
