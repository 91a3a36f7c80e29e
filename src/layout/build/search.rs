//! Finds every path from a signal or dwarf to the next.

use super::flank;
use crate::layout::{Apparatus, Direction, End, Layout, NodeId, Role, Route, Start, Step, Working};

/// The search gives up on a station with more paths than this.
pub(super) const MAX_ROUTES: usize = 20_000;
/// Nodes that the whole search may visit, so that a maze of crossovers is refused quickly.
const MAX_VISITS: usize = 2_000_000;

pub(super) struct TooManyPaths;

pub(super) struct Search<'a> {
    layout: &'a Layout,
    pub found: Vec<Route>,
    visits: usize,
}

enum Verdict {
    GoOn,
    Arrived(End),
    DeadEnd,
}

impl<'a> Search<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self { layout, found: Vec::new(), visits: 0 }
    }

    /// Walks depth first from the end of `origin`.
    pub fn explore(&mut self, start: Start, origin: NodeId, direction: Direction) -> Result<(), TooManyPaths> {
        let nodes = &self.layout.nodes;
        let mut path = Vec::new();
        let mut open: Vec<(usize, NodeId)> = nodes[origin].arms(direction).iter().map(|arm| (0, arm.to)).collect();
        while let Some((depth, node)) = open.pop() {
            path.truncate(depth);
            path.push(node);
            self.visits += 1;
            match self.judge(start, &path, direction) {
                Verdict::GoOn => open.extend(nodes[node].arms(direction).iter().map(|arm| (depth + 1, arm.to))),
                Verdict::Arrived(end) => {
                    self.visits += path.len();
                    self.found.extend(self.route(start, end, origin, &path, direction));
                }
                Verdict::DeadEnd => {}
            }
            if self.visits > MAX_VISITS || self.found.len() > MAX_ROUTES {
                return Err(TooManyPaths);
            }
        }
        Ok(())
    }

    fn judge(&self, start: Start, path: &[NodeId], direction: Direction) -> Verdict {
        let layout = self.layout;
        let id = path[path.len() - 1];
        let node = &layout.nodes[id];
        let arms = node.arms(direction);
        let end = match start {
            Start::Signal(_) => match node.signal[direction] {
                Some(signal) => Some(End::Signal(signal)),
                None if arms.is_empty() => layout.lines.position(|line| line.end == Some(id)).map(End::Open),
                None => return Verdict::GoOn,
            },
            Start::Dwarf(_) => {
                let limit = arms
                    .iter()
                    .map(|arm| layout.nodes[arm.to].section)
                    .find(|next| layout.sections[*next].line.is_some());
                match (node.dwarf[direction], limit) {
                    (Some(dwarf), _) => Some(End::Dwarf(dwarf)),
                    _ if node.signal[direction].is_some() => None,
                    (_, Some(section)) => Some(End::Limit(section)),
                    _ if arms.is_empty() => {
                        layout.key_with(Role::Buffer(node.section)).map(|_| End::Buffer(node.section))
                    }
                    _ => return Verdict::GoOn,
                }
            }
        };
        end.map_or(Verdict::DeadEnd, Verdict::Arrived)
    }

    /// The route over `path`, unless it needs hand-worked points reversed, which only a frame allows.
    pub fn route(
        &self,
        start: Start,
        end: End,
        origin: NodeId,
        path: &[NodeId],
        direction: Direction,
    ) -> Option<Route> {
        let layout = self.layout;
        let mut steps: Vec<Step> = Vec::new();
        let (mut speed, mut turns, mut length) = (layout.rules.speed, 0, 0);
        for (index, &id) in path.iter().enumerate() {
            let node = &layout.nodes[id];
            let previous = index.checked_sub(1).map_or(origin, |index| path[index]);
            if steps.last().is_none_or(|step| step.section != node.section) {
                let dwarf = layout.nodes[previous].dwarf[direction];
                steps.push(Step { section: node.section, points: Vec::new(), flank: Vec::new(), dwarf });
            }
            length += node.length;
            let facing = || path.get(index + 1).and_then(|next| node.lie_towards(direction, *next));
            if let Some((id, lie)) = node.lie_towards(direction.opposite(), previous).or_else(facing) {
                let points = &layout.points[id];
                if lie != points.normal {
                    if points.by_hand && layout.apparatus == Apparatus::Desk {
                        return None;
                    }
                    speed = speed.min(points.diverging_speed);
                    turns += 1;
                }
                steps.last_mut()?.points.push((id, lie));
            }
        }
        flank::protect(layout, path, &mut steps);
        let is_train = matches!(start, Start::Signal(_));
        let line = layout.lines.position(|line| is_train && line.outward == direction && path.contains(&line.node));
        let destination = if let End::Signal(signal) = end { Some(&layout.signals[signal]) } else { None };
        let overlap = destination
            .filter(|signal| signal.short_overlap)
            .and_then(|signal| layout.nodes[signal.node].arms(direction).first());
        let within_station = steps.iter().all(|step| layout.sections[step.section].line.is_none());
        Some(Route {
            id: String::new(),
            name: None,
            start,
            end,
            direction,
            preferred: false,
            working: Working::Keys,
            approach: layout.nodes[origin].section,
            nodes: path.to_vec(),
            speed,
            turns,
            short: destination.is_some() && within_station && length < i64::from(layout.rules.braking_distance) * 1000,
            steps,
            line,
            legs: Vec::new(),
            overlap: overlap.map(|arm| layout.nodes[arm.to].section),
        })
    }
}
