//! Adds the neighbours, and the lines that lead to them.

use super::places::places_of;
use super::problems::definition_of;
use super::{Builder, Flaw};
use crate::layout::written::LineDef;
use crate::layout::{
    Connection, Direction, KeyRole, Layout, Line, LineId, Neighbour, NeighbourId, NodeId, SectionId, SectionKind,
    SignalId, SignalKind, Spot, Tile,
};

impl Builder<'_> {
    pub(super) fn add_neighbours(&mut self) {
        for def in &self.file.neighbours {
            let neighbour = Neighbour {
                name: def.name.clone(),
                bell: def.bell,
                hands_over_numbers: def.numbers,
                places: places_of(def),
            };
            let id = self.layout.neighbours.push(neighbour);
            self.register_name(&def.name, id);
        }
        self.check_places();
    }

    pub(super) fn add_lines(&mut self) {
        for def in &self.file.lines {
            match self.checked_line(def) {
                Some(line) => self.add_line(def, line),
                None => self.has_fatal_problem = true,
            }
        }
    }

    /// The line that `def` describes, without its key.
    fn checked_line(&mut self, def: &LineDef) -> Option<Line> {
        let node = self.plain_node(&def.name, def.at)?;
        // The proofreading has reported any unknown section or neighbour.
        let sections: Vec<SectionId> = def.sections.iter().map(|name| self.layout.get(name)).collect::<Option<_>>()?;

        let layout = &self.layout;
        let has_its_tile = sections.contains(&layout.nodes[node].section);
        let is_in_order = sections.array_windows().all(|&[inner, outer]| adjoins(layout, inner, outer, def.outward));
        if !has_its_tile || !is_in_order {
            self.report_fatal(&["lines:", &definition_of(&def.name)], Flaw::LineOutOfOrder { name: def.name.clone() });
            return None;
        }

        let neighbour: NeighbourId = layout.get(&def.to)?;
        let far_end = end_of_track(layout, *sections.last()?, def.outward);
        let first_signal = far_end.and_then(|end| first_signal_from(layout, end, def.outward.opposite()));
        Some(Line {
            name: def.name.clone(),
            neighbour,
            node: block_signal_before(layout, &sections, node, def.outward).unwrap_or(node),
            key: None,
            outward: def.outward,
            sections,
            far_end,
            first_signal,
            usual_flow: def.usual,
            two_way: def.two_way,
            direction_goes_with_route: def.by_route,
            detection: def.counting,
            announces: def.announces,
            arrows: def.arrows.map(Spot::from),
        })
    }

    fn add_line(&mut self, def: &LineDef, mut line: Line) {
        let id: LineId = self.layout.lines.next_idx();
        for &section in &line.sections {
            // A section that lines share belongs to the first of them.
            self.layout.sections[section].line.get_or_insert(id);
        }
        if def.key {
            line.key = Some(self.add_key(&def.name, KeyRole::Line(id), Tile::from(def.at)));
        }
        self.layout.lines.push(line);
        self.register_name(&def.name, id);
    }

    /// A rail contact protects nothing, so the block must cover its place.
    pub(super) fn check_rail_contacts(&mut self) {
        for id in self.layout.sections.indices() {
            let section = &self.layout.sections[id];
            if !section.is_rail_contact {
                continue;
            }
            let is_amid_line = self.layout.lines.iter().any(|line| lies_amid(line, id));
            if !is_amid_line || !self.practices().allows_rail_contacts {
                let name = section.name.clone();
                self.report_fatal_on(&name, Flaw::MisplacedContact { name: name.clone() });
            }
        }
    }
}

/// Whether the track leads from one section straight into another in this direction.
fn adjoins(layout: &Layout, from: SectionId, to: SectionId, direction: Direction) -> bool {
    let mut arms = layout.sections[from].nodes.iter().flat_map(|node| layout.nodes[*node].arms(direction));
    from != to && arms.any(|arm| layout.nodes[arm.to].section == to)
}

/// The node of a section beyond which there is no track in this direction.
fn end_of_track(layout: &Layout, section: SectionId, direction: Direction) -> Option<NodeId> {
    let mut nodes = layout.sections[section].nodes.iter().copied();
    nodes.find(|node| layout.nodes[*node].connections[direction] == Connection::EndOfTrack)
}

/// The node of the first block signal that a leaving train meets on plain track before the line's key. Its exit route
/// ends there, and must count as leaving by the line wherever the key has been put.
fn block_signal_before(layout: &Layout, sections: &[SectionId], key: NodeId, outward: Direction) -> Option<NodeId> {
    let is_plain_before_key =
        |id: &&SectionId| **id != layout.nodes[key].section && layout.sections[**id].kind != SectionKind::Junction;
    let has_block_signal = |node: &NodeId| {
        layout.nodes[*node].signal[outward].is_some_and(|signal| layout.signals[signal].kind == SignalKind::Block)
    };
    let before_key = sections.iter().take_while(is_plain_before_key);
    before_key.filter_map(|section| layout.last_node_of(*section, outward)).find(has_block_signal)
}

fn first_signal_from(layout: &Layout, start: NodeId, direction: Direction) -> Option<SignalId> {
    layout.straight_way_from(start, direction).find_map(|node| layout.nodes[node].signal[direction])
}

/// Whether a section is one of a line's, but neither its first nor its last.
fn lies_amid(line: &Line, section: SectionId) -> bool {
    let is_at_an_end = line.sections.first() == Some(&section) || line.sections.last() == Some(&section);
    line.sections.contains(&section) && !is_at_an_end
}
