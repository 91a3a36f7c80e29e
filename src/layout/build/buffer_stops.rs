//! Finds the tracks that end at a buffer stop, and gives them their destination keys.
//!
//! A *dead end* is a track that takes trains although no signal stands at its far end: one of a terminus, or a bay.
//! Mostly its buffer stop comes right after it. There may also be points and stubs in between, over which an engine
//! runs round its train. Train routes keep off those, and end with the track.

use std::collections::BTreeSet;

use super::Builder;
use crate::base::same_name;
use crate::layout::{
    Connection, Direction, KeyId, KeyRole, Layout, NodeId, Section, SectionId, SectionKind, Spot, Tile,
};

/// Two keys whose centres are nearer than this many tiles, both ways, would touch.
const KEY_SPACING: f32 = 0.75;

impl Builder<'_> {
    /// Gives a destination key to each siding that a dwarf leads out of, and to each dead end.
    pub(super) fn add_buffer_keys(&mut self) {
        if !self.practices().has_keys_in_diagram {
            return;
        }
        for id in self.layout.sections.indices() {
            let section = &self.layout.sections[id];
            let dead_end = Direction::BOTH.into_iter().find(|side| is_dead_end(&self.layout, id, *side));
            if let Some(tile) = buffer_stop_of_siding(&self.layout, section) {
                let name = section.name.clone();
                self.add_key(&name, KeyRole::BufferStop(id), tile);
                self.layout.sections[id].dead_end = dead_end;
            } else if let Some(side) = dead_end {
                self.equip_dead_end(id, side);
            }
        }
    }

    /// A track that has no room for its key takes no train routes.
    fn equip_dead_end(&mut self, track: SectionId, side: Direction) {
        let from_far_end = self.layout.nodes_along(track, side.opposite());
        let mut tiles = from_far_end.iter().map(|node| self.layout.nodes[*node].tile);
        let Some(tile) = tiles.find(|tile| self.is_clear_of_keys(*tile)) else { return };

        let name = self.free_key_name(self.layout.name_of(track));
        self.add_key(&name, KeyRole::BufferStop(track), tile);
        self.layout.sections[track].dead_end = Some(side);
    }

    /// The file's group keys count as well, although they are added later.
    fn is_clear_of_keys(&self, tile: Tile) -> bool {
        let wanted = Spot::from(tile);
        let touches = |at: Spot| (at.x - wanted.x).abs() < KEY_SPACING && (at.y - wanted.y).abs() < KEY_SPACING;
        let group_keys = self.file.keys.iter().map(|def| Spot::from(def.at));
        !self.layout.keys.iter().map(|key| key.at).chain(group_keys).any(touches)
    }

    /// The track's own name. Where a line or anything else has a key of that name, `_Z` for Zieltaste is added.
    fn free_key_name(&self, track: &str) -> String {
        let is_taken = |name: &str| {
            self.layout.get::<KeyId>(name).is_some() || self.file.keys.iter().any(|def| same_name(&def.name, name))
        };
        let mut name = track.to_owned();
        while is_taken(&name) {
            name.push_str("_Z");
        }
        name
    }
}

/// The tile of a section's buffer stop, where the section is a numbered track in the station and has a dwarf.
fn buffer_stop_of_siding(layout: &Layout, section: &Section) -> Option<Tile> {
    let nodes = || section.nodes.iter().map(|node| &layout.nodes[*node]);
    let is_station_track = section.kind == SectionKind::Track && section.line.is_none();
    let has_dwarf = nodes().any(|node| node.dwarf.iter().any(Option::is_some));
    if !is_station_track || !has_dwarf {
        return None;
    }
    let buffer_stop = nodes().find(|node| node.connections.iter().any(|exit| *exit == Connection::EndOfTrack))?;
    Some(buffer_stop.tile)
}

/// Whether a track takes trains that run towards `side`, and nothing beyond it does.
fn is_dead_end(layout: &Layout, track: SectionId, side: Direction) -> bool {
    if !takes_trains(layout, track, side) {
        return false;
    }
    let mut open: Vec<NodeId> = layout.last_node_of(track, side).into_iter().collect();
    let mut visited = BTreeSet::new();
    while let Some(id) = open.pop() {
        let node = &layout.nodes[id];
        let is_further_track = node.section != track && takes_trains(layout, node.section, side);
        if node.signal[side].is_some() || layout.is_on_line(node.section) || is_further_track {
            return false;
        }
        open.extend(node.arms(side).iter().map(|arm| arm.to).filter(|next| visited.insert(*next)));
    }
    true
}

/// A track takes trains if it has a platform, or is no siding and has an exit signal for the way back.
fn takes_trains(layout: &Layout, id: SectionId, side: Direction) -> bool {
    let section = &layout.sections[id];
    let exit = layout.last_node_of(id, side.opposite());
    let has_exit_signal = exit.is_some_and(|node| layout.nodes[node].signal[side.opposite()].is_some());
    let is_goods_track = section.kind == SectionKind::Track && !section.is_for_stabling && has_exit_signal;
    section.line.is_none() && (section.has_platform || is_goods_track)
}
