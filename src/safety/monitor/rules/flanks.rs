//! Whether points keep other movements out of the side of an open way.
//!
//! Each junction on a way has a leg that the way does not use. Where no signal guards that leg, the nearest points
//! on it must be locked so that a vehicle would run elsewhere. That is *flank protection*.

use std::collections::BTreeSet;

use crate::layout::{Direction, Layout, Lie, NodeId, PointsId, SectionKind};
use crate::railway::indications::Detection;
use crate::safety::monitor::evidence::{Observation, Way};
use crate::safety::monitor::violation::Violation;
use crate::safety::practice::SafetyPractice;

/// Points beside a way, with the lie in which they lead away from it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct PointsBeside {
    id: PointsId,
    protecting_lie: Lie,
}

/// One step of the search that leads outwards from a way.
#[derive(Clone, Copy)]
struct OutwardStep {
    from: NodeId,
    to: NodeId,
    direction: Direction,
}

/// Motor points whose straight leg leads away from the way are locked so, unless the way needs them in both lies.
pub(super) fn check_flank_protection(seen: &Observation, way: &Way, found: &mut Vec<Violation>) {
    let beside = points_beside(seen.layout, way);
    for &PointsBeside { id, protecting_lie } in &beside {
        let points = &seen.layout.points[id];
        let is_needed_both_ways = beside.contains(&PointsBeside { id, protecting_lie: protecting_lie.other() });
        let must_protect = !points.by_hand && protecting_lie == points.normal && !is_needed_both_ways;

        let shown = seen.now.shown.points[id];
        let protects = shown.lie == protecting_lie && shown.locked && shown.detection == Detection::Home;
        if must_protect && !protects {
            found.push(Violation::FlankOpen { signal: way.signal, points: id });
        }
    }
}

/// The nearest points that could send a vehicle into the way past no signal.
fn points_beside(layout: &Layout, way: &Way) -> BTreeSet<PointsBeside> {
    let mut pending = Vec::new();
    for points in way.points(layout) {
        for direction in Direction::BOTH {
            pending.extend(steps_from(layout, layout.points[points.id].node, direction));
        }
    }

    let mut taken = BTreeSet::new();
    let mut beside = BTreeSet::new();
    while let Some(step) = pending.pop() {
        if ends_search(layout, way, step) {
            continue;
        }
        let is_new = taken.insert((step.from, step.to));
        if !is_new {
            continue;
        }

        // Only points that the search enters by a leg can turn a vehicle away.
        match layout.nodes[step.to].lie_towards(step.direction.opposite(), step.from) {
            Some((id, lie_towards_way)) => {
                beside.insert(PointsBeside { id, protecting_lie: lie_towards_way.other() });
            }
            None => pending.extend(steps_from(layout, step.to, step.direction)),
        }
    }
    beside
}

fn steps_from(layout: &Layout, from: NodeId, direction: Direction) -> impl Iterator<Item = OutwardStep> {
    layout.nodes[from].arms(direction).iter().map(move |arm| OutwardStep { from, to: arm.to, direction })
}

/// Whether a step leads on to the way itself, or to where no points are needed to protect it.
fn ends_search(layout: &Layout, way: &Way, step: OutwardStep) -> bool {
    let section = layout.section_of(step.to);
    let is_on_line = section.line.is_some();
    let is_on_last_track =
        section.kind == SectionKind::Track && !SafetyPractice::of(layout).protects_flanks_across_tracks;
    let is_guarded_by_signal = layout.nodes[step.to].is_guarded(step.direction.opposite());
    is_on_line || is_on_last_track || is_guarded_by_signal || way.touches(step.to)
}
