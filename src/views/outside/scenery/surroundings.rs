//! Furnishes the platforms, and builds a town behind the tracks that thins out into fields.

use egui::{Pos2, Rangef, pos2, vec2};

use super::{Scenery, Sign, SignKind};
use crate::layout::{Connection, Direction, Landmark, Layout};
use crate::views::outside::chance::Dice;
use crate::views::outside::models::{Figure, Fitting, MAST_SETBACK, Model, NAME_HEIGHT, ROAD_WIDTH, width_of};
use crate::views::outside::survey::Curve;

// In metres.
const MAST_SPACING: f32 = 56.0;
const LAMP_SPACING: f32 = 44.0;
/// From the rearmost track to the houses.
const BUILDING_LINE: f32 = 5.5;
/// Each platform track makes the town reach this much further from the station.
const TOWN_PER_PLATFORM: f32 = 130.0;
/// However long a station is, no more than this many things stand in one row along it.
const MOST_IN_A_ROW: f32 = 4000.0;
const VARIANTS: u8 = 12;

const TOWN: [Landmark; 12] = {
    use Landmark::{Factory, Fir, House, Tree};
    [House, House, House, House, Tree, Tree, Tree, Tree, Tree, Tree, Fir, Factory]
};
const COUNTRY: [Landmark; 12] = {
    use Landmark::{Farm, Fir, Tree};
    [Tree, Tree, Tree, Tree, Tree, Tree, Fir, Fir, Fir, Fir, Fir, Farm]
};

impl Scenery {
    pub(super) fn furnish(&mut self, layout: &Layout) {
        self.add_buffer_stops(layout);
        self.add_overhead_line();
        self.furnish_platforms(layout);
        self.add_signposts(layout);

        let dice = &mut Dice::named(&layout.name);
        let mut taken: Vec<Rangef> = self.roads.iter().map(|road| Rangef::point(road.x).expand(ROAD_WIDTH)).collect();
        self.add_landmarks(layout, &mut taken);
        self.add_town(layout, &taken, dice);
        self.add_meadow(dice);
        self.props.sort_by(|first, second| first.foot.x.total_cmp(&second.foot.x));
    }

    fn add_buffer_stops(&mut self, layout: &Layout) {
        for (id, node) in layout.nodes.iter_enumerated() {
            for side in Direction::BOTH {
                let goes_on = layout.lines.iter().any(|line| line.far_end == Some(id) && line.outward == side);
                if node.connections[side] == Connection::EndOfTrack && !goes_on {
                    let stop = Fitting::BufferStop.at(self.survey.edge(layout, id, side, None));
                    self.props.push(Figure { stretch: -side.sign() as f32, ..stop });
                }
            }
        }
    }

    /// Only the rearmost track has its masts and its wire drawn. More would hide the trains.
    fn add_overhead_line(&mut self) {
        let spacing = MAST_SPACING.max(self.extent.span() / MOST_IN_A_ROW);
        let mut wire = Vec::new();
        for index in 0..=(self.extent.span() / spacing).ceil() as usize {
            let x = self.extent.min + index as f32 * spacing;
            let rail = pos2(x, self.outline.about(x, 0.0).min);
            wire.push(rail);
            let is_in_the_way = self.posts.iter().any(|post| post.foot.distance(rail) < 9.0)
                || self.roads.iter().any(|road| (road.x - x).abs() < ROAD_WIDTH)
                || (x - self.middle).abs() < width_of(Landmark::Station) / 4.0;
            if !is_in_the_way {
                self.props.push(Fitting::CatenaryMast.at(rail - vec2(2.2, MAST_SETBACK)));
            }
        }
        self.wired_track = Curve(wire);
    }

    fn furnish_platforms(&mut self, layout: &Layout) {
        for platform in &self.platforms {
            let surface = platform.surface;
            let bays = (surface.width() / LAMP_SPACING).round().clamp(1.0, MOST_IN_A_ROW);
            let along = |bay: f32| pos2(surface.left() + bay * surface.width() / bays, surface.center().y);
            for bay in 0..bays as u16 {
                self.props.push(Fitting::PlatformLamp.at(along(f32::from(bay) + 0.5)));
                self.props.push(Fitting::Bench.at(along(f32::from(bay) + 0.58)));
            }

            let mut names: Vec<&str> = platform.edges.iter().map(|edge| layout.name_of(edge.section)).collect();
            names.sort_unstable();
            for bay in (0..bays as u16).step_by(3) {
                let foot = along(f32::from(bay) + 0.85);
                if self.posts.iter().any(|post| post.foot.distance(foot) < 10.0) {
                    continue;
                }
                self.props.push(Fitting::SignPost.at(foot));
                self.signs.push(Sign::new(SignKind::Blue, foot, 4.2, names.join(" · ")));
            }
        }
    }

    /// At each line, a sign with the name of the station that it leads to.
    fn add_signposts(&mut self, layout: &Layout) {
        for (neighbour, named) in layout.neighbours.iter_enumerated() {
            let lines = layout.lines.iter().filter(|line| line.neighbour == neighbour);
            let beside = lines.map(|line| {
                let first_nodes = layout.nodes_along(line.sections[0], line.outward);
                (self.survey.beyond(layout, first_nodes[0], line.outward.opposite(), -60.0), line.outward)
            });
            let Some((rail, outward)) = beside.max_by(|first, second| first.0.y.total_cmp(&second.0.y)) else {
                continue;
            };
            let foot = rail + vec2(0.0, 5.0);
            let text =
                if outward == Direction::West { format!("‹ {}", named.name) } else { format!("{} ›", named.name) };
            self.props.push(Figure { depth: foot.y, ..Fitting::SignPost.at(foot + vec2(0.0, 1.5)) });
            self.signs.push(Sign::new(SignKind::Blue, foot, 2.2, text));
        }
    }

    /// What the layout asks for, and a station building, a church and a goods shed unless it has placed them itself.
    fn add_landmarks(&mut self, layout: &Layout, taken: &mut Vec<Rangef>) {
        let mut wanted = Vec::new();
        for &(landmark, tile) in &layout.scenery {
            let nearest = layout.nodes.indices().min_by_key(|node| {
                let other = layout.nodes[*node].tile;
                other.x.abs_diff(tile.x) + other.y.abs_diff(tile.y)
            });
            wanted.extend(nearest.map(|node| (landmark, self.survey.centres[node].x)));
        }
        let usual: &[(Landmark, f32)] = if layout.has_platforms() {
            &[(Landmark::Station, 0.0), (Landmark::GoodsShed, -98.0), (Landmark::Church, 125.0)]
        } else {
            &[(Landmark::SignalBox, 0.0)]
        };
        for &(landmark, from_middle) in usual {
            let room = Rangef::point(self.middle + from_middle).expand(width_of(landmark) / 2.0);
            let is_displaced = |&(other, x): &(Landmark, f32)| other == landmark || room.contains(x);
            if !wanted.iter().any(is_displaced) && !taken.iter().any(|other| other.intersects(room)) {
                wanted.push((landmark, room.center()));
            }
        }

        for (landmark, x) in wanted {
            let foot = self.building_site(landmark, x);
            taken.push(Rangef::point(x).expand(width_of(landmark) / 2.0));
            self.props.push(Model::Landmark(landmark, 0).at(foot));
            match landmark {
                Landmark::Station => {
                    self.signs.push(Sign::new(SignKind::Name, foot, NAME_HEIGHT, layout.name.clone()));
                    self.station_buildings.push(foot);
                }
                Landmark::SignalBox => self.signs.push(Sign::new(SignKind::Blue, foot, 3.9, layout.name.clone())),
                _ => {}
            }
        }
    }

    fn building_site(&self, landmark: Landmark, x: f32) -> Pos2 {
        pos2(x, self.outline.about(x, width_of(landmark)).min - BUILDING_LINE)
    }

    fn add_town(&mut self, layout: &Layout, taken: &[Rangef], dice: &mut Dice) {
        let platforms = layout.sections.iter().filter(|section| section.has_platform).count();
        let town = Rangef::point(self.middle).expand(platforms as f32 * TOWN_PER_PLATFORM);
        let least_step = self.extent.span() / MOST_IN_A_ROW;
        let mut west = self.extent.min;
        while west < self.extent.max {
            let mut landmark = dice.pick(if town.contains(west) { &TOWN } else { &COUNTRY });
            let room_for = |landmark| Rangef::new(west, west + width_of(landmark));
            let is_free = |landmark| !taken.iter().any(|other| other.intersects(room_for(landmark)));
            if !is_free(landmark) {
                landmark = Landmark::Tree;
            }
            if is_free(landmark) {
                let site = self.building_site(landmark, room_for(landmark).center());
                let foot = site - vec2(0.0, dice.between(0.0, 1.5));
                self.props.push(Model::Landmark(landmark, dice.below(VARIANTS)).at(foot));
            }
            let gap = if town.contains(west) { dice.between(0.0, 3.0) } else { dice.pick(&[0.0, 0.0, 1.0, 9.0, 34.0]) };
            west += (width_of(landmark) + gap).max(least_step);
        }
    }

    /// Bushes and cows in front of the tracks, which are too low to hide them.
    fn add_meadow(&mut self, dice: &mut Dice) {
        let least_step = self.extent.span() / MOST_IN_A_ROW;
        let mut x = self.extent.min;
        while x < self.extent.max {
            x += dice.between(5.0, 30.0).max(least_step);
            let foot = pos2(x, self.outline.about(x, 12.0).max + dice.between(8.0, 26.0));
            let is_in_country = !self.station.expand(-100.0).contains(x) || self.platforms.len() < 3;
            let variant = dice.below(VARIANTS);
            let thing =
                if is_in_country && dice.below(3) == 0 { Fitting::Cow(variant) } else { Fitting::Bush(variant) };
            if self.roads.iter().all(|road| (road.x - x).abs() > ROAD_WIDTH) {
                self.props.push(Figure { stretch: dice.pick(&[-1.0, 1.0]), ..thing.at(foot) });
            }
        }
    }
}
