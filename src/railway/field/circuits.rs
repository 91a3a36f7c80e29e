//! Track circuits and axle counters: what the interlocking learns of where the vehicles are.

use std::collections::BTreeSet;

use super::body::Body;
use super::driver::{Mode, Train};
use super::{Fault, FaultKind};
use crate::layout::{Counting, Element, Layout, LineId, NodeId, Section, SectionId, Table, table_like};
use crate::railway::wiring::Report;

#[derive(Clone, Debug)]
pub(super) struct Circuits {
    /// How many trains cover each node, and how many such nodes each section has.
    on_node: Table<NodeId, u16>,
    on_section: Table<SectionId, u32>,
    reported: Table<SectionId, bool>,
    /// Sections that may have changed, in the order in which they were touched.
    touched: Vec<SectionId>,
    /// The gaps whose vehicles hold a block.
    gaps: Vec<Gap>,
    contacts: Vec<Gap>,
}

/// A section in which neither a track circuit nor the block would see a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Gap {
    section: SectionId,
    /// The first section of the line, which counts as taken instead.
    block: SectionId,
}

impl Circuits {
    pub fn new(layout: &Layout) -> Self {
        let contacts = layout.sections.iter_enumerated().filter_map(|(id, section)| {
            let line = section.line.filter(|_| section.contact)?;
            Some(Gap { section: id, block: layout.lines[line].sections[0] })
        });
        Self {
            on_node: table_like(&layout.nodes, 0),
            on_section: table_like(&layout.sections, 0),
            reported: table_like(&layout.sections, false),
            touched: Vec::new(),
            gaps: Vec::new(),
            contacts: contacts.collect(),
        }
    }

    pub fn trains_on(&self, node: NodeId) -> u16 {
        self.on_node[node]
    }

    pub fn has_vehicles(&self, section: SectionId) -> bool {
        self.on_section[section] > 0
    }

    /// Whether the block or a track circuit takes the section to be occupied. A rail contact is neither.
    pub fn shows_occupied(&self, section: SectionId) -> bool {
        self.reported[section] && self.contacts.iter().all(|contact| contact.section != section)
    }

    pub fn enter(&mut self, layout: &Layout, node: NodeId) {
        let section = layout.nodes[node].section;
        self.on_node[node] += 1;
        self.on_section[section] += 1;
        if self.on_section[section] == 1 {
            self.touch(layout, section);
        }
    }

    pub fn leave(&mut self, layout: &Layout, node: NodeId) {
        let section = layout.nodes[node].section;
        self.on_node[node] -= 1;
        self.on_section[section] -= 1;
        if self.on_section[section] == 0 {
            self.touch(layout, section);
        }
    }

    pub fn lay(&mut self, layout: &Layout, body: &Body) {
        body.nodes.iter().for_each(|node| self.enter(layout, *node));
    }

    pub fn lift(&mut self, layout: &Layout, body: &Body) {
        body.nodes.iter().for_each(|node| self.leave(layout, *node));
    }

    pub fn touch(&mut self, layout: &Layout, section: SectionId) {
        match counted_line(layout, section) {
            Some(line) => self.touched.extend(&layout.lines[line].sections),
            None => self.touched.push(section),
        }
    }

    /// A train takes the block from the last track circuit on, so that it is never unknown to both.
    /// It keeps the block until none of its vehicles is left there, whatever it is told meanwhile.
    pub fn block_ahead_of(&mut self, layout: &Layout, trains: &[Train]) {
        let left: Vec<Gap> = self.gaps.extract_if(.., |gap| self.on_section[gap.section] == 0).collect();
        for gap in left {
            self.touch(layout, gap.block);
        }
        let contacts = self.contacts.iter().copied().filter(|contact| self.has_vehicles(contact.section));
        let taken: Vec<Gap> = trains.iter().filter_map(|train| gap_under(layout, train)).chain(contacts).collect();
        for gap in taken {
            if !self.gaps.contains(&gap) {
                self.gaps.push(gap);
                self.touch(layout, gap.block);
            }
        }
    }

    /// Reports what has changed, the newly occupied first, since a train reaches a section before it leaves one.
    pub fn report(&mut self, layout: &Layout, faults: &BTreeSet<Fault>, reports: &mut Vec<Report>) {
        let has = |kind, on: Element| faults.contains(&Fault { kind, on: Some(on) });
        for wanted in [true, false] {
            for &section in &self.touched {
                let taken = |section: &SectionId| {
                    self.on_section[*section] > 0
                        || self.gaps.iter().any(|gap| gap.block == *section)
                        || has(FaultKind::Track, (*section).into())
                };
                let occupied = match counted_line(layout, section) {
                    Some(line) => layout.lines[line].sections.iter().any(taken) || has(FaultKind::Counter, line.into()),
                    // On a line without a track circuit, the block's messages tell the same.
                    None => {
                        (layout.sections[section].circuit || layout.sections[section].line.is_some()) && taken(&section)
                    }
                };
                if occupied == wanted && std::mem::replace(&mut self.reported[section], occupied) != occupied {
                    reports.push(Report::Occupied(section, occupied));
                }
            }
        }
        self.touched.clear();
    }
}

/// The line whose axle counter covers this section together with its others.
fn counted_line(layout: &Layout, section: SectionId) -> Option<LineId> {
    layout.sections[section].line.filter(|line| layout.lines[*line].counting == Counting::Axles)
}

/// The gap that the head of a train is in on its way out to a line. A shunting movement stays in the station.
fn gap_under(layout: &Layout, train: &Train) -> Option<Gap> {
    let head = train.body.head_node();
    let direction = train.body.direction;
    let is_unwatched = |section: &Section| !section.circuit && section.line.is_none();
    let is_train = match train.mode {
        Mode::Train => true,
        Mode::Shunt => false,
        Mode::Halted(_) => train.service.is_some() || !train.on_sight,
    };
    if !is_train || !is_unwatched(layout.section_of(head)) {
        return None;
    }
    for node in layout.way_from(head, direction, |points| layout.points[points].normal) {
        let node = &layout.nodes[node];
        let section = &layout.sections[node.section];
        if let Some(line) = section.line {
            let gap = Gap { section: layout.nodes[head].section, block: node.section };
            return (layout.lines[line].outward == direction).then_some(gap);
        }
        if section.circuit || node.points().is_some() || node.signal[direction].is_some() {
            break;
        }
    }
    None
}
