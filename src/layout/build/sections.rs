//! Divides the track into sections. A section ends at a signal, a dwarf, a joint or points.

use std::collections::{BTreeSet, VecDeque};

use super::Builder;
use crate::layout::file::SectionDef;
use crate::layout::{Direction, NodeId, Role, Section, SectionId, SectionKind, Spot, Table, Tile, table_like};

/// Millimetres of a points or crossing tile, and of each further tile in its section.
const JUNCTION_LENGTH: i64 = 30_000;
const FILLER_LENGTH: i64 = 8_000;

struct Division {
    owner: Table<NodeId, Option<SectionId>>,
    /// Tiles with a joint on their east side.
    joints: BTreeSet<Tile>,
}

impl Builder<'_> {
    pub(super) fn divide_into_sections(&mut self) {
        let file = self.file;
        let joints: BTreeSet<Tile> = file.joints.iter().map(|at| Tile::from(*at)).collect();
        for joint in &joints {
            if !self.node_at.contains_key(joint) {
                self.report(&["joints:", &joint.to_string()], format!("there is no track at {joint}"));
            }
        }
        let mut division = Division { owner: table_like(&self.layout.nodes, None), joints };
        let points = file.points.iter().map(|def| (&def.name, def.at, def.circuit));
        for (name, at, circuit) in points.chain(file.crossings.iter().map(|def| (&def.name, def.at, def.circuit))) {
            self.add_junction(&mut division, name, at.into(), circuit);
        }
        for (defs, kind) in [(&file.tracks, SectionKind::Track), (&file.sections, SectionKind::Plain)] {
            for def in defs {
                self.add_plain(&mut division, def, kind);
            }
        }
        self.give_rest_to_junctions(&mut division);
        for (def, metres) in file.points.iter().filter_map(|def| Some((def, def.length?))) {
            self.stretch(self.node_at[&def.at.into()], &division, i64::from(metres) * 1000);
        }
        for (id, owner) in division.owner.iter_enumerated() {
            let node = &mut self.layout.nodes[id];
            let (tile, first_of_stretch) =
                (node.tile, node.arms(Direction::West).iter().all(|arm| division.owner[arm.to].is_some()));
            match owner {
                Some(section) => node.section = *section,
                None if first_of_stretch => {
                    let cause =
                        format!("the track at {tile} belongs to no section; name it under `tracks` or `sections`");
                    self.report(&["tracks:"], cause);
                }
                None => {}
            }
        }
        for points in &mut self.layout.points {
            points.section = self.layout.nodes[points.node].section;
        }
    }

    fn new_section(&mut self, name: &str, kind: SectionKind, at: Tile, circuit: bool) -> SectionId {
        let id = self.layout.sections.push(Section {
            name: name.to_owned(),
            kind,
            nodes: Vec::new(),
            at,
            length: 0,
            circuit,
            contact: false,
            platform: false,
            field: None,
            occupied_entry: false,
            on_request: false,
            stabling: false,
            line: None,
        });
        self.register(name, id);
        id
    }

    fn claim(&mut self, division: &mut Division, node: NodeId, section: SectionId, length: i64) {
        division.owner[node] = Some(section);
        self.layout.nodes[node].length = length;
        let section = &mut self.layout.sections[section];
        section.nodes.push(node);
        section.length += length;
    }

    fn add_junction(&mut self, division: &mut Division, name: &str, at: Tile, circuit: bool) {
        let section = self.new_section(name, SectionKind::Junction, at, circuit);
        let first = self.node_at[&at];
        let node = &self.layout.nodes[first];
        let slip = node.twin.is_some() && node.points().is_some();
        for node in [Some(first), node.twin].into_iter().flatten() {
            self.claim(division, node, section, if slip { JUNCTION_LENGTH / 2 } else { JUNCTION_LENGTH });
        }
    }

    /// The nodes beyond `from` on one side that no signal, dwarf or joint parts from it.
    fn joined(&self, division: &Division, from: NodeId, side: Direction) -> Vec<NodeId> {
        let nodes = &self.layout.nodes;
        let parted = |to: NodeId| {
            let west = if side == Direction::East { from } else { to };
            nodes[from].is_guarded(side)
                || nodes[to].is_guarded(side.opposite())
                || division.joints.contains(&nodes[west].tile)
        };
        nodes[from].arms(side).iter().map(|arm| arm.to).filter(|to| !parted(*to)).collect()
    }

    fn add_plain(&mut self, division: &mut Division, def: &SectionDef, kind: SectionKind) {
        let Some(seed) = self.plain_node(&def.name, def.at) else { return };
        if let Some(other) = division.owner[seed] {
            let cause =
                format!("`{}` overlaps section `{}`; part them with a joint", def.name, self.layout.name_of(other));
            return self.report_on(&def.name, cause);
        }
        let id = self.new_section(&def.name, kind, def.at.into(), def.circuit);
        let mut nodes = VecDeque::from([seed]);
        division.owner[seed] = Some(id);
        for side in Direction::BOTH {
            let mut last = seed;
            while let Some(&next) =
                self.joined(division, last, side).first().filter(|next| division.owner[**next].is_none())
            {
                division.owner[next] = Some(id);
                match side {
                    Direction::West => nodes.push_front(next),
                    Direction::East => nodes.push_back(next),
                }
                last = next;
            }
        }
        let (total, count) = (i64::from(def.length) * 1000, nodes.len() as i64);
        for (index, node) in (0..).zip(nodes) {
            self.claim(division, node, id, (total * (index + 1) / count - total * index / count).max(1));
        }
        let key_at = Spot::from(Tile::from(def.at)).shifted(1.27, 0.0);
        let field = def.field.then(|| self.add_key(&format!("ZN{}", def.name), Role::Field(id), key_at));
        let section = &mut self.layout.sections[id];
        section.field = field;
        section.contact = def.contact;
        section.platform = def.platform;
        section.occupied_entry = def.occupied_entry;
        section.on_request = def.on_request;
        section.stabling = def.stabling;
    }

    /// Shares out a junction's length over the plain tiles in its section.
    fn stretch(&mut self, junction: NodeId, division: &Division, length: i64) {
        let Some(section) = division.owner[junction].map(|id| &mut self.layout.sections[id]) else { return };
        let nodes = &mut self.layout.nodes;
        let plain: Vec<NodeId> = section.nodes.iter().copied().filter(|node| nodes[*node].tile != section.at).collect();
        for &node in &plain {
            nodes[node].length = ((length - JUNCTION_LENGTH) / plain.len() as i64).max(FILLER_LENGTH);
        }
        section.length = section.nodes.iter().map(|node| nodes[*node].length).sum();
    }

    /// Track that the layout does not name belongs to the nearest points.
    fn give_rest_to_junctions(&mut self, division: &mut Division) {
        let junctions =
            self.layout.sections.iter_enumerated().filter(|(_, section)| section.kind == SectionKind::Junction);
        let mut open: VecDeque<(NodeId, SectionId)> =
            junctions.flat_map(|(id, section)| section.nodes.iter().map(move |node| (*node, id))).collect();
        while let Some((node, section)) = open.pop_front() {
            for side in Direction::BOTH {
                for next in self.joined(division, node, side) {
                    if division.owner[next].is_none() {
                        self.claim(division, next, section, FILLER_LENGTH);
                        open.push_back((next, section));
                    }
                }
            }
        }
    }
}
