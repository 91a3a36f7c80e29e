//! Lays the roads of a desk's level crossings over the track, and gives each its key.

use std::time::Duration;

use super::Builder;
use super::flaw::{Flaw, Misplacement};
use super::limits::BARRIER_SECONDS;
use super::problems::definition_of;
use crate::layout::written::LevelCrossingDef;
use crate::layout::{BarrierTimes, KeyRole, LevelCrossing, NodeId, Spot, Tile};

const DEFAULT_WARNING_SECONDS: u16 = 8;
const DEFAULT_LOWERING_SECONDS: u16 = 10;
/// How near to the centre of a key's tile another key or a line's arrows may come, in tiles.
const KEY_CLEARANCE: f32 = 0.9;

impl Builder<'_> {
    /// All keys in the track must be there already, so that the roads can keep clear of them.
    pub(super) fn add_level_crossings(&mut self) {
        for def in &self.file.level_crossings {
            if let Err(misplacement) = self.add_level_crossing(def) {
                let flaw = Flaw::LevelCrossing { name: def.name.clone(), misplacement };
                self.report_fatal(&["level_crossings:", &definition_of(&def.name)], flaw);
            }
        }
    }

    fn add_level_crossing(&mut self, def: &LevelCrossingDef) -> Result<(), Misplacement> {
        if !self.practices().has_keys_in_diagram {
            return Err(Misplacement::AtFrame);
        }
        let times = BarrierTimes {
            warning: checked_time("warning", def.warning.unwrap_or(DEFAULT_WARNING_SECONDS))?,
            lowering: checked_time("lowering", def.lowering.unwrap_or(DEFAULT_LOWERING_SECONDS))?,
        };
        let road = Road::of(def)?;
        let nodes = self.track_under(&road)?;
        let key_at = self.tile_for_key(def, &road)?;

        let id = self.layout.level_crossings.next_idx();
        let key = self.add_key(&def.name, KeyRole::LevelCrossing(id), key_at);
        let name = def.name.clone();
        self.layout.level_crossings.push(LevelCrossing {
            name,
            key,
            column: road.column,
            nodes,
            automatic: Some(times),
        });
        self.register_name(&def.name, id);
        Ok(())
    }

    /// The nodes under a road, from the top down. The road begins and ends on track.
    fn track_under(&self, road: &Road) -> Result<Vec<NodeId>, Misplacement> {
        let mut nodes = Vec::new();
        for row in road.top..=road.bottom {
            let tile = road.tile_in(row);
            match self.node_at.get(&tile) {
                Some(&node) => {
                    self.check_takes_road(node)?;
                    nodes.push(node);
                }
                None if row == road.top || row == road.bottom => return Err(Misplacement::NoTrack(tile)),
                None => {}
            }
        }
        Ok(nodes)
    }

    fn check_takes_road(&self, id: NodeId) -> Result<(), Misplacement> {
        let layout = &self.layout;
        let node = &layout.nodes[id];
        if !node.is_plain() {
            return Err(Misplacement::NotPlain(node.tile));
        }
        if let Some(other) = layout.level_crossing_on(id) {
            return Err(Misplacement::SecondRoad(layout.name_of(other).to_owned(), node.tile));
        }
        if let Some(key) = layout.keys.iter().find(|key| key.at == Spot::from(node.tile)) {
            return Err(Misplacement::KeyInRoad(key.name.clone(), node.tile));
        }
        let section = &layout.sections[node.section];
        // On a line, rail contacts take the place of the track circuit.
        if !section.has_circuit && section.line.is_none() {
            return Err(Misplacement::NoCircuit(section.name.clone()));
        }
        Ok(())
    }

    /// Unless the file says where, the key is in the road: below the tracks, above them, or between them.
    fn tile_for_key(&self, def: &LevelCrossingDef, road: &Road) -> Result<Tile, Misplacement> {
        if let Some(tile) = def.key.map(Tile::from) {
            return if self.node_at.contains_key(&tile) { Err(Misplacement::KeyOnTrack(tile)) } else { Ok(tile) };
        }
        let beside = [road.bottom + 1, road.top - 1];
        let between = road.top + 1..road.bottom;
        let further_off = [road.bottom + 2, road.top - 2];
        let mut tiles = beside.into_iter().chain(between).chain(further_off).map(|row| road.tile_in(row));
        tiles.find(|tile| self.has_room_for_key(*tile)).ok_or(Misplacement::NoRoomForKey)
    }

    fn has_room_for_key(&self, tile: Tile) -> bool {
        let centre = Spot::from(tile);
        let is_near = |spot: Spot| (spot.x - centre.x).abs().max((spot.y - centre.y).abs()) < KEY_CLEARANCE;

        let diagram_keys = self.layout.keys.iter().map(|key| key.at);
        let group_keys = self.file.keys.iter().map(|def| Spot::from(def.at));
        let arrows = self.layout.lines.iter().filter_map(|line| line.arrows);
        let is_taken = diagram_keys.chain(group_keys).chain(arrows).any(is_near);
        self.is_on_desk(centre) && !self.node_at.contains_key(&tile) && !is_taken
    }
}

/// The tiles of a road, from its uppermost track to its lowest.
struct Road {
    column: i32,
    top: i32,
    bottom: i32,
}

impl Road {
    fn of(def: &LevelCrossingDef) -> Result<Self, Misplacement> {
        let at = Tile::from(def.at);
        let to = def.to.map_or(at, Tile::from);
        if to.x != at.x {
            return Err(Misplacement::Slanting);
        }
        Ok(Self { column: at.x, top: at.y.min(to.y), bottom: at.y.max(to.y) })
    }

    fn tile_in(&self, row: i32) -> Tile {
        Tile { x: self.column, y: row }
    }
}

fn checked_time(field: &'static str, seconds: u16) -> Result<Duration, Misplacement> {
    if BARRIER_SECONDS.contains(&seconds.into()) {
        Ok(Duration::from_secs(seconds.into()))
    } else {
        Err(Misplacement::Seconds(field))
    }
}

#[cfg(test)]
mod tests {
    use crate::base::{Error, Source};
    use crate::layout::{Spot, Station};

    fn passing_loop_with(crossings: &str) -> Result<Station, Error> {
        let added = format!("level_crossings: [{crossings}], neighbours:");
        let text = include_str!("../../../docs/passing-loop.ron").replacen("neighbours:", &added, 1);
        Station::from_source(Source::new("loop.ron", text))
    }

    #[test]
    fn a_name_and_a_tile_are_enough() -> Result<(), Error> {
        let station = passing_loop_with(r#"(name: "X", at: (4, 6)), (name: "Y", at: (14, 6), to: (14, 4))"#)?;
        let layout = station.layout();
        let names_in = |route: &str| {
            let route = layout.routes.iter().find(|each| each.name == route).expect("it exists");
            Vec::from_iter(layout.level_crossings_of(route).map(|crossing| layout.name_of(crossing)))
        };
        assert_eq!(names_in("A-C2"), ["X", "Y"]);
        assert_eq!(names_in("B1-10"), ["X"]);
        assert_eq!(layout.keys[layout.level_crossings[0].key].at, Spot { x: 4.0, y: 7.0 });
        Ok(())
    }

    #[test]
    fn each_mistake_is_named() {
        let mistakes = [
            (r#"(name: "X", at: (4, 5))"#, "(4, 5), where there is no track"),
            (r#"(name: "X", at: (6, 6))"#, "overlaps the points"),
            (r#"(name: "X", at: (3, 6))"#, "overlaps key `A`"),
            (r#"(name: "X", at: (12, 4), to: (13, 6))"#, "the same column"),
            (r#"(name: "X", at: (4, 6)), (name: "Y", at: (4, 6))"#, "overlaps level crossing `X`"),
            (r#"(name: "X", at: (4, 6), key: (5, 6))"#, "where there is track"),
            (r#"(name: "X", at: (4, 6), warning: 0)"#, "3 to 60 seconds"),
            (r#"(name: "A", at: (4, 6))"#, "used twice"),
            (r#"(name: "X 1", at: (4, 6))"#, "without spaces"),
        ];
        for (crossings, cause) in mistakes {
            let error = passing_loop_with(crossings).expect_err(crossings).to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
