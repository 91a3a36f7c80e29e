//! Divides the track into sections, and gives each node its length.
//!
//! Points and crossings first get a section each. A named piece of plain track then spreads from its tile both ways,
//! until it meets a signal, a dwarf, a joint or another section. What is left goes to the nearest junction.

use std::collections::{BTreeSet, VecDeque};

use super::{Builder, FIELD_KEY_OFFSET, Flaw, STAND_IN_MARK, millimetres};
use crate::layout::written::SectionDef;
use crate::layout::{
    Direction, KeyRole, Layout, NodeId, Section, SectionId, SectionKind, Spot, Table, Tile, table_like,
};

/// The way over the tile of points, a double slip or a crossing.
const JUNCTION_LENGTH_MM: i64 = 30_000;
/// Each further tile in a junction's section.
const UNNAMED_TILE_LENGTH_MM: i64 = 8_000;

/// How far the dividing has got.
struct Division {
    section_of: Table<NodeId, Option<SectionId>>,
    /// The tiles with a joint on their east side.
    joints: BTreeSet<Tile>,
}

impl Division {
    fn is_free(&self, node: NodeId) -> bool {
        self.section_of[node].is_none()
    }

    /// The nodes next to `from` on one side that no signal, dwarf or joint parts from it.
    fn joined_nodes(&self, layout: &Layout, from: NodeId, side: Direction) -> Vec<NodeId> {
        let adjacent_nodes = layout.nodes[from].arms(side).iter().map(|arm| arm.to);
        adjacent_nodes.filter(|to| !self.has_boundary(layout, from, side, *to)).collect()
    }

    fn has_boundary(&self, layout: &Layout, from: NodeId, side: Direction, to: NodeId) -> bool {
        let west_node = if side == Direction::East { from } else { to };
        let has_joint = self.joints.contains(&layout.nodes[west_node].tile);
        let has_signal = layout.nodes[from].is_guarded(side) || layout.nodes[to].is_guarded(side.opposite());
        has_joint || has_signal
    }

    /// Takes `seed` and the free plain track on both sides of it for a section. Returns the nodes from west to east.
    fn spread_from(&mut self, layout: &Layout, seed: NodeId, section: SectionId) -> VecDeque<NodeId> {
        let mut nodes = VecDeque::from([seed]);
        self.section_of[seed] = Some(section);
        for side in Direction::BOTH {
            let mut outermost = seed;
            while let Some(&next) = self.joined_nodes(layout, outermost, side).first()
                && self.is_free(next)
            {
                self.section_of[next] = Some(section);
                match side {
                    Direction::West => nodes.push_front(next),
                    Direction::East => nodes.push_back(next),
                }
                outermost = next;
            }
        }
        nodes
    }
}

impl Builder<'_> {
    pub(super) fn divide_into_sections(&mut self) {
        let file = self.file;
        let points = self.points.clone();
        let joints = self.checked_joints();
        let mut division = Division { section_of: table_like(&self.layout.nodes, None), joints };

        for def in &points {
            let section = self.add_junction(&mut division, &def.name, def.at.into());
            self.layout.sections[section].has_circuit = def.circuit;
        }
        for def in self.crossings.clone() {
            let section = self.add_junction(&mut division, &def.name, def.at.into());
            self.layout.sections[section].has_circuit = def.circuit;
        }
        for def in &file.tracks {
            self.add_plain_section(&mut division, def, SectionKind::Track);
        }
        for def in &file.sections {
            self.add_plain_section(&mut division, def, SectionKind::Plain);
        }
        self.give_rest_to_junctions(&mut division);
        self.report_track_without_section(&division);
        self.give_rest_to_stand_ins(&mut division);

        for points in &mut self.layout.points {
            points.section = self.layout.nodes[points.node].section;
        }
        for def in &points {
            if let Some(metres) = def.length {
                self.stretch_junction(def.at.into(), millimetres(metres));
            }
        }
    }

    fn checked_joints(&mut self) -> BTreeSet<Tile> {
        let joints: BTreeSet<Tile> = self.file.joints.iter().copied().map(Tile::from).collect();
        for joint in &joints {
            if !self.node_at.contains_key(joint) {
                self.report_fatal(&["joints:", &joint.to_string()], Flaw::JointOffTrack { tile: *joint });
            }
        }
        joints
    }

    fn add_empty_section(&mut self, name: &str, kind: SectionKind, at: Tile) -> SectionId {
        let id = self.layout.sections.push(Section {
            name: name.to_owned(),
            kind,
            nodes: Vec::new(),
            at,
            length: 0,
            has_circuit: true,
            is_rail_contact: false,
            has_platform: false,
            number_field_key: None,
            allows_occupied_entry: false,
            on_request: false,
            is_for_stabling: false,
            dead_end: None,
            line: None,
        });
        self.register_name(name, id);
        id
    }

    fn add_node_to_section(&mut self, division: &mut Division, node: NodeId, section: SectionId, length: i64) {
        division.section_of[node] = Some(section);
        self.layout.nodes[node].section = section;
        self.layout.nodes[node].length = length;
        self.layout.sections[section].nodes.push(node);
        self.layout.sections[section].length += length;
    }

    /// Adds the section of the points, double slip or crossing on a tile.
    fn add_junction(&mut self, division: &mut Division, name: &str, tile: Tile) -> SectionId {
        let section = self.add_empty_section(name, SectionKind::Junction, tile);
        let node = self.node_at[&tile];

        // A movement runs over both nodes of a double slip, but over only one of a crossing.
        let is_double_slip = self.layout.nodes[node].is_double_slip();
        let node_length = if is_double_slip { JUNCTION_LENGTH_MM / 2 } else { JUNCTION_LENGTH_MM };
        self.add_node_to_section(division, node, section, node_length);
        if let Some(twin) = self.layout.nodes[node].twin {
            self.add_node_to_section(division, twin, section, node_length);
        }
        section
    }

    fn add_plain_section(&mut self, division: &mut Division, def: &SectionDef, kind: SectionKind) {
        let name = &def.name;
        let tile = Tile::from(def.at);
        let Some(seed) = self.plain_node(name, tile) else { return };
        if let Some(other) = division.section_of[seed] {
            let other = self.layout.name_of(other).to_owned();
            self.report_fatal_on(name, Flaw::SecondSection { name: name.clone(), other });
            return;
        }

        let id = self.add_empty_section(name, kind, tile);
        let nodes = division.spread_from(&self.layout, seed, id);
        let node_lengths = equal_shares(millimetres(def.length), nodes.len());
        for (node, length) in nodes.into_iter().zip(node_lengths) {
            self.add_node_to_section(division, node, id, length);
        }

        let section = &mut self.layout.sections[id];
        section.has_circuit = def.circuit;
        section.is_rail_contact = def.contact;
        section.has_platform = def.platform;
        section.allows_occupied_entry = def.occupied_entry;
        section.on_request = def.on_request;
        section.is_for_stabling = def.stabling;
        if def.field {
            let key_at = Spot::from(tile).shifted(FIELD_KEY_OFFSET, 0.0);
            let key = self.add_key(&format!("ZN{name}"), KeyRole::NumberField(id), key_at);
            self.layout.sections[id].number_field_key = Some(key);
        }
    }

    /// Gives the track that the layout does not name to the nearest junction, breadth first from all of them.
    fn give_rest_to_junctions(&mut self, division: &mut Division) {
        let mut frontier: VecDeque<NodeId> = VecDeque::new();
        for section in &self.layout.sections {
            if section.kind == SectionKind::Junction {
                frontier.extend(&section.nodes);
            }
        }

        while let Some(node) = frontier.pop_front() {
            let section = self.layout.nodes[node].section;
            for side in Direction::BOTH {
                for next in division.joined_nodes(&self.layout, node, side) {
                    if division.is_free(next) {
                        self.add_node_to_section(division, next, section, UNNAMED_TILE_LENGTH_MM);
                        frontier.push_back(next);
                    }
                }
            }
        }
    }

    /// Reports each stretch of track that no section has reached, at its west end.
    fn report_track_without_section(&mut self, division: &Division) {
        for id in self.layout.nodes.indices() {
            let node = &self.layout.nodes[id];
            let is_free_further_west = node.arms(Direction::West).iter().any(|arm| division.is_free(arm.to));
            if division.is_free(id) && !is_free_further_west {
                self.report_fatal(&["tracks:"], Flaw::NoSection { tile: node.tile });
            }
        }
    }

    fn give_rest_to_stand_ins(&mut self, division: &mut Division) {
        for seed in self.layout.nodes.indices() {
            if !division.is_free(seed) {
                continue;
            }
            let tile = self.layout.nodes[seed].tile;

            let name = format!("{STAND_IN_MARK}{}", self.layout.sections.len());
            let section = self.add_empty_section(&name, SectionKind::Plain, tile);
            for node in division.spread_from(&self.layout, seed, section) {
                self.add_node_to_section(division, node, section, UNNAMED_TILE_LENGTH_MM);
            }
        }
    }

    /// Brings the section of the points on a tile to about `length`, by lengthening its tiles of plain track.
    fn stretch_junction(&mut self, tile: Tile, length: i64) {
        let id = self.layout.nodes[self.node_at[&tile]].section;
        let mut plain_nodes = self.layout.sections[id].nodes.clone();
        plain_nodes.retain(|node| self.layout.nodes[*node].tile != tile);
        if plain_nodes.is_empty() {
            return;
        }

        let share = (length - JUNCTION_LENGTH_MM) / plain_nodes.len() as i64;
        for node in plain_nodes {
            self.layout.nodes[node].length = share.max(UNNAMED_TILE_LENGTH_MM);
        }
        self.layout.sections[id].length = self.layout.length_of_path(&self.layout.sections[id].nodes);
    }
}

/// Parts a length into `count` shares that add up to it, except that no share is 0.
fn equal_shares(length: i64, count: usize) -> impl Iterator<Item = i64> {
    let count = count as i64;
    let start_of = move |index: i64| length * index / count;
    (0..count).map(move |index| (start_of(index + 1) - start_of(index)).max(1))
}
