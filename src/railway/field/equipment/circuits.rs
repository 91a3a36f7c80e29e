//! Track circuits and axle counters: what the interlocking learns of where the vehicles are.
//!
//! A *track circuit* shows whether one section is occupied. An *axle counter* shows the same for all sections of a
//! line together, as far as the next block signal. A *rail contact* only notices the vehicles that run over it. Some
//! sections have none of these.

use serde::{Deserialize, Serialize};

use crate::layout::{Layout, LineDetection, LineId, NodeId, SectionId, Table, table_like};
use crate::railway::field::faults::{FaultKind, FaultSet};
use crate::railway::field::trains::{Body, DrivingMode, Train};
use crate::railway::wiring::FieldReport;

/// Where vehicles really are, and what the interlocking has been told of that.
#[derive(Clone, Debug)]
pub(in crate::railway::field) struct Circuits {
    /// How many trains cover each node.
    pub(super) trains_on_node: Table<NodeId, u16>,
    /// The sum of those counts over the nodes of each section.
    pub(super) covered_nodes: Table<SectionId, u32>,
    /// Whether each section was last reported occupied.
    pub(super) reported: Table<SectionId, bool>,
    /// The sections that may have changed since the last report, in the order in which they did.
    pub(super) to_recheck: Vec<SectionId>,
    /// The holds that are in force.
    pub(super) block_holds: Vec<BlockHold>,
    /// For each rail contact on a line, the hold that vehicles on it bring about.
    pub(super) contacts: Vec<BlockHold>,
}

/// Vehicles in a section where no track circuit sees them keep the block of the line ahead occupied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct BlockHold {
    /// Where the vehicles are.
    section: SectionId,
    /// The first section of the line, which counts as taken for them.
    block: SectionId,
}

impl Circuits {
    pub fn new(layout: &Layout) -> Self {
        let mut contacts = Vec::new();
        for (id, section) in layout.sections.iter_enumerated() {
            if section.is_rail_contact
                && let Some(line) = section.line
            {
                contacts.push(BlockHold { section: id, block: layout.lines[line].sections[0] });
            }
        }
        Self {
            trains_on_node: table_like(&layout.nodes, 0),
            covered_nodes: table_like(&layout.sections, 0),
            reported: table_like(&layout.sections, false),
            to_recheck: Vec::new(),
            block_holds: Vec::new(),
            contacts,
        }
    }

    pub fn trains_on(&self, node: NodeId) -> u16 {
        self.trains_on_node[node]
    }

    /// Whether vehicles really are in a section, whatever its circuit shows.
    pub fn has_vehicles(&self, section: SectionId) -> bool {
        self.covered_nodes[section] > 0
    }

    /// Whether the block or a track circuit takes the section to be occupied. A rail contact is neither.
    pub fn shows_occupied(&self, section: SectionId) -> bool {
        self.reported[section] && self.contacts.iter().all(|contact| contact.section != section)
    }

    /// The head of a train has come on to a node.
    pub fn enter(&mut self, layout: &Layout, node: NodeId) {
        let section = layout.nodes[node].section;
        self.trains_on_node[node] += 1;
        self.covered_nodes[section] += 1;
        if self.covered_nodes[section] == 1 {
            self.recheck(layout, section);
        }
    }

    /// The tail of a train has left a node.
    pub fn leave(&mut self, layout: &Layout, node: NodeId) {
        let section = layout.nodes[node].section;
        self.trains_on_node[node] -= 1;
        self.covered_nodes[section] -= 1;
        if self.covered_nodes[section] == 0 {
            self.recheck(layout, section);
        }
    }

    /// Vehicles have been put on the track.
    pub fn add_vehicles(&mut self, layout: &Layout, body: &Body) {
        for &node in &body.nodes {
            self.enter(layout, node);
        }
    }

    /// Vehicles have been taken off the track.
    pub fn remove_vehicles(&mut self, layout: &Layout, body: &Body) {
        for &node in &body.nodes {
            self.leave(layout, node);
        }
    }

    /// Has the next report look at a section, and at all that share an axle counter with it.
    pub(super) fn recheck(&mut self, layout: &Layout, section: SectionId) {
        match axle_counted_line(layout, section) {
            Some(line) => self.to_recheck.extend(&layout.lines[line].sections),
            None => self.to_recheck.push(section),
        }
    }

    /// A train takes the block from the last track circuit on, so that it is never unknown to both.
    /// It keeps the block until none of its vehicles is left there, whatever it is told meanwhile.
    pub fn update_block_holds<'a>(&mut self, layout: &Layout, trains: impl Iterator<Item = &'a Train>) {
        let is_vacated = |hold: &mut BlockHold| self.covered_nodes[hold.section] == 0;
        let ended: Vec<BlockHold> = self.block_holds.extract_if(.., is_vacated).collect();
        for hold in ended {
            self.recheck(layout, hold.block);
        }

        let by_trains = trains.filter_map(|train| block_hold_of(layout, train));
        let by_contacts = self.contacts.iter().copied().filter(|contact| self.has_vehicles(contact.section));
        let needed: Vec<BlockHold> = by_trains.chain(by_contacts).collect();
        for hold in needed {
            if !self.block_holds.contains(&hold) {
                self.block_holds.push(hold);
                self.recheck(layout, hold.block);
            }
        }
    }

    /// Reports what has changed, the newly occupied first, since a train reaches a section before it leaves one.
    pub fn report_changes(&mut self, layout: &Layout, faults: &FaultSet, reports: &mut Vec<FieldReport>) {
        for occupied in [true, false] {
            for &section in &self.to_recheck {
                if self.reported[section] != occupied && self.reads_occupied(layout, faults, section) == occupied {
                    self.reported[section] = occupied;
                    reports.push(FieldReport::Occupied(section, occupied));
                }
            }
        }
        self.to_recheck.clear();
    }

    /// What the equipment of a section, if it has any, would tell the interlocking at this moment.
    pub fn reads_occupied(&self, layout: &Layout, faults: &FaultSet, id: SectionId) -> bool {
        if let Some(line) = axle_counted_line(layout, id) {
            let is_any_taken = layout.block_around(line, id).iter().any(|section| self.is_taken(faults, *section));
            return is_any_taken || faults.has(FaultKind::Counter, line);
        }
        // On a line without a track circuit, the block's messages tell the same.
        let section = &layout.sections[id];
        let is_watched = section.has_circuit || section.line.is_some();
        is_watched && self.is_taken(faults, id)
    }

    /// Whether vehicles, a hold or a fault keep a section from being clear.
    fn is_taken(&self, faults: &FaultSet, section: SectionId) -> bool {
        self.has_vehicles(section)
            || self.block_holds.iter().any(|hold| hold.block == section)
            || faults.has(FaultKind::Track, section)
    }
}

/// The line whose axle counter covers this section together with its others.
fn axle_counted_line(layout: &Layout, section: SectionId) -> Option<LineId> {
    layout.sections[section].line.filter(|line| layout.lines[*line].detection == LineDetection::Axles)
}

/// The hold of a train whose head has passed the last track circuit on its way out to a line.
fn block_hold_of(layout: &Layout, train: &Train) -> Option<BlockHold> {
    let may_leave_station = match train.mode {
        DrivingMode::Train => true,
        DrivingMode::Shunt => false,
        DrivingMode::Halted(_) => train.service.is_some() || !train.on_sight,
    };
    let head = train.body.head_node();
    let is_watched = layout.section_of(head).has_circuit || layout.section_of(head).line.is_some();
    if !may_leave_station || is_watched {
        return None;
    }

    let direction = train.body.direction;
    for node in layout.nodes_from(head, direction, |points| layout.points[points].normal) {
        let node = &layout.nodes[node];
        let section = &layout.sections[node.section];
        if let Some(line) = section.line {
            if layout.lines[line].outward != direction {
                return None;
            }
            return Some(BlockHold { section: layout.nodes[head].section, block: node.section });
        }
        let is_still_in_station = section.has_circuit || node.points().is_some() || node.signal[direction].is_some();
        if is_still_in_station {
            return None;
        }
    }
    None
}
