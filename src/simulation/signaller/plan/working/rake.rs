//! Where the vehicles of a working stand after each step.
//!
//! A rake is taken to cover the whole of its track. What has no room there *overhangs* the sections next to it.

use crate::layout::{Direction, Layout, NodeId, SectionId, SectionKind};
use crate::railway::field::{Class, SIGNAL_MARGIN, Service, from_metres};
use crate::simulation::signaller::plan::movement::Movement;
use crate::simulation::signaller::plan::programme::Rake;
use crate::simulation::signaller::plan::stand::Stand;

impl Rake {
    /// A feeder that has arrived at this stand.
    pub fn at(layout: &Layout, feeder: &Service, stand: &Stand) -> Self {
        let track = Self::track_under(layout, feeder, &stand.nodes, stand.direction);
        let mut nodes = if stand.direction == Direction::East { stand.nodes.clone() } else { stand.reversed().nodes };
        let is_on_track = |node: &NodeId| layout.nodes[*node].section == track;
        if layout.sections[track].kind == SectionKind::Track
            && let Some(first) = nodes.iter().position(is_on_track)
            && let Some(last) = nodes.iter().rposition(is_on_track)
        {
            nodes.splice(first..=last, layout.nodes_along(track, Direction::East));
        }
        let overhang = overhang_of(layout, track, feeder.metres);
        Self { track, metres: feeder.metres, overhang, stand: stand_on(layout, nodes, stand, None) }
    }

    /// The section under a feeder in which it calls, or else the one under its head.
    pub fn track_under(layout: &Layout, feeder: &Service, nodes: &[NodeId], direction: Direction) -> SectionId {
        let mut sections = nodes.iter().rev().map(|node| layout.nodes[*node].section);
        let under_head = layout.nodes[nodes[nodes.len() - 1]].section;
        sections.find(|section| feeder.calls_at(layout, *section, direction)).unwrap_or(under_head)
    }

    pub(super) fn facing(&self, side: Direction) -> Stand {
        if side == self.stand.direction { self.stand.clone() } else { self.stand.reversed() }
    }

    /// Whether a further feeder would get at least its engine on to the track.
    pub(super) fn has_room(&self, layout: &Layout) -> bool {
        from_metres(self.metres + Class::Engine.usual_metres()) + 2 * SIGNAL_MARGIN
            <= layout.sections[self.track].length
    }

    /// Whether both parts would have one end on the track. One that stood wholly on points would have no signal.
    pub(super) fn can_be_parted(&self, metres: u32) -> bool {
        from_metres(metres.min(self.metres - metres)) >= self.overhang + SIGNAL_MARGIN
    }

    /// The rake with so many metres more, which come by this movement. Without one they are on the track already.
    pub fn joined_by(&self, layout: &Layout, metres: u32, movement: Option<&Movement>) -> Self {
        let metres = self.metres + metres;
        let overhang = overhang_of(layout, self.track, metres);
        let Some(movement) = movement else { return Self { metres, overhang, ..self.clone() } };

        let mut uncovered = overhang;
        let way_in = movement.nodes.iter().take_while(|node| !self.stand.nodes.contains(node)).count();
        let mut nodes = self.facing(movement.direction).nodes;
        for &node in movement.nodes[..way_in].iter().rev() {
            if uncovered <= 0 {
                break;
            }
            nodes.insert(0, node);
            uncovered -= layout.nodes[node].length;
        }
        if movement.direction != Direction::East {
            nodes.reverse();
        }
        Self { track: self.track, metres, overhang, stand: stand_on(layout, nodes, &self.stand, Some(movement)) }
    }

    /// What is left once so many metres have gone from one end, and with them any overhang there.
    pub(super) fn without(&self, layout: &Layout, side: Direction, metres: u32) -> Self {
        let mut nodes = self.facing(side).nodes;
        while nodes.pop_if(|node| layout.nodes[*node].section != self.track).is_some() {}
        let overhangs_behind = nodes.first().is_some_and(|node| layout.nodes[*node].section != self.track);
        let overhang = if overhangs_behind { self.overhang } else { 0 };
        if side != Direction::East {
            nodes.reverse();
        }
        Self {
            track: self.track,
            metres: self.metres - metres,
            overhang,
            stand: stand_on(layout, nodes, &self.stand, None),
        }
    }
}

/// How many millimetres of so many metres have no room on a track.
fn overhang_of(layout: &Layout, track: SectionId, metres: u32) -> i64 {
    (from_metres(metres) + SIGNAL_MARGIN - layout.sections[track].length).max(0)
}

/// Vehicles on these nodes, from west to east. Points lie as they did `before`, or as a movement has needed them.
fn stand_on(layout: &Layout, nodes: Vec<NodeId>, before: &Stand, movement: Option<&Movement>) -> Stand {
    let lie_of = |points| {
        let needs = movement.iter().flat_map(|movement| &movement.points).map(|need| (need.points, need.lie));
        before.lies.iter().copied().chain(needs).find(|(known, _)| *known == points).map(|(_, lie)| lie)
    };
    Stand { has_called: true, ..Stand::on(layout, nodes, Direction::East, lie_of) }
}
