//! Track circuits and axle counters: what the interlocking learns of where the vehicles are.

use std::collections::BTreeSet;

use super::body::Body;
use super::driver::{Mode, Train};
use super::{Fault, FaultKind};
use crate::layout::{Counting, Element, Layout, LineId, NodeId, Section, SectionId, Table, table_like};
use crate::wiring::Report;

#[derive(Clone, Debug)]
pub(super) struct Circuits {
    /// How many trains cover each node, and how many such nodes each section has.
    on_node: Table<NodeId, u16>,
    on_section: Table<SectionId, u32>,
    reported: Table<SectionId, bool>,
    /// Sections that may have changed, in the order in which they were touched.
    touched: Vec<SectionId>,
    /// The first sections of lines that trains are bound for, and have no track circuit left before.
    blocked: Vec<SectionId>,
}

impl Circuits {
    pub fn new(layout: &Layout) -> Self {
        Self {
            on_node: table_like(&layout.nodes, 0),
            on_section: table_like(&layout.sections, 0),
            reported: table_like(&layout.sections, false),
            touched: Vec::new(),
            blocked: Vec::new(),
        }
    }

    pub fn trains_on(&self, node: NodeId) -> u16 {
        self.on_node[node]
    }

    pub fn has_vehicles(&self, section: SectionId) -> bool {
        self.on_section[section] > 0
    }

    pub fn shows_occupied(&self, section: SectionId) -> bool {
        self.reported[section]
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
    pub fn block_ahead_of(&mut self, layout: &Layout, trains: &[Train]) {
        let line_ahead = |train: &Train| {
            let (head, direction) = (train.body.head_node(), train.body.direction);
            let is_unwatched = |section: &Section| !section.circuit && section.line.is_none();
            let is_train = train.mode == Mode::Train || (train.service.is_some() && train.mode != Mode::Shunt);
            if !is_train || !is_unwatched(layout.section_of(head)) {
                return None;
            }
            let way = layout.way_from(head, direction, |points| layout.points[points].normal);
            let plain = way.map(|node| &layout.nodes[node]).take_while(|node| node.points().is_none());
            let next = plain.map(|node| node.section).find(|section| *section != layout.nodes[head].section)?;
            layout.sections[next].line.filter(|line| layout.lines[*line].outward == direction).map(|_| next)
        };
        let blocked: Vec<SectionId> = trains.iter().filter_map(line_ahead).collect();
        if blocked != self.blocked {
            let before = std::mem::replace(&mut self.blocked, blocked.clone());
            before.into_iter().chain(blocked).for_each(|section| self.touch(layout, section));
        }
    }

    /// Reports what has changed, the newly occupied first, since a train reaches a section before it leaves one.
    pub fn report(&mut self, layout: &Layout, faults: &BTreeSet<Fault>, reports: &mut Vec<Report>) {
        let has = |kind, on: Element| faults.contains(&Fault { kind, on: Some(on) });
        for wanted in [true, false] {
            for &section in &self.touched {
                let taken = |section: &SectionId| {
                    self.on_section[*section] > 0
                        || self.blocked.contains(section)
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
