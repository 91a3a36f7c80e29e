//! What a driver obeys, sees and can brake for.

use super::any_signal::AnySignal;
use super::snapshot::Snapshot;
use super::way::Way;
use crate::layout::{Layout, NodeId};
use crate::railway::field::TrainView;

/// From how far away a driver sees a main signal.
pub(crate) const SIGHT_MM: i64 = 250_000;

/// The distance that service braking takes from one speed to a lower one.
pub(crate) fn braking_distance_mm(layout: &Layout, from_kmh: u32, to_kmh: u32) -> i64 {
    let initial_speed = mm_per_second(from_kmh);
    let final_speed = mm_per_second(to_kmh);
    // The layout gives it in cm/s², and here it is needed in mm/s².
    let deceleration = 10 * i64::from(layout.rules.braking.max(1));
    (initial_speed.pow(2) - final_speed.pow(2)) / (2 * deceleration)
}

fn mm_per_second(kmh: u32) -> i64 {
    i64::from(kmh) * 1_000_000 / 3600
}

/// The node under the front of a train that is on the track.
pub(crate) fn head_of(train: &TrainView) -> NodeId {
    train.nodes[train.nodes.len() - 1]
}

/// Whether this step takes a shunting movement out of the station and on to a line.
pub(crate) fn is_shunting_limit(layout: &Layout, train: &TrainView, from: NodeId, to: NodeId) -> bool {
    train.is_shunting && layout.section_of(from).line.is_none() && layout.section_of(to).line.is_some()
}

/// A signal that a movement has to obey, and where.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HeededSignal {
    pub signal: AnySignal,
    /// The node at whose end the movement would wait for the signal.
    node: NodeId,
}

impl HeededSignal {
    /// Whether the signal is open for this movement. A group signal is open for only one of its tracks.
    pub fn is_open(self, layout: &Layout, snapshot: &Snapshot) -> bool {
        if !self.signal.is_open(&snapshot.shown) {
            return false;
        }
        match self.signal {
            AnySignal::Main(signal) if layout.frame.group_signals.contains(&signal) => {
                Way::of_main_signal(layout, &snapshot.shown, signal).start() == self.node
            }
            _ => true,
        }
    }
}

/// The signals at the end of a node that this movement obeys: the main signal first, and then the dwarf.
pub(crate) fn signals_heeded_at(
    layout: &Layout,
    train: &TrainView,
    node: NodeId,
) -> impl Iterator<Item = HeededSignal> + use<> {
    let heeded = layout.apparatus.heeded(&layout.nodes[node], train.direction, train.is_shunting);
    let signals = [heeded.signal.map(AnySignal::Main), heeded.dwarf.map(AnySignal::Dwarf)];
    signals.into_iter().flatten().map(move |signal| HeededSignal { signal, node })
}

/// The signals that a driver may already rely on.
///
/// These are the ones that are too near to stop at from sight. For a train they are also all up to the next main
/// signal, because that signal's distant may be behind the train.
pub(crate) fn signals_in_reach(layout: &Layout, snapshot: &Snapshot, train: &TrainView) -> Vec<HeededSignal> {
    let reach_mm = SIGHT_MM + braking_distance_mm(layout, train.kmh, 0);
    let head = head_of(train);

    let mut signals: Vec<HeededSignal> = Vec::new();
    // The head may be anywhere on its node, so distances count from the end of that node.
    let mut distance_mm = -layout.nodes[head].length;
    for node in snapshot.nodes_from(layout, head, train.direction) {
        distance_mm += layout.nodes[node].length;
        let has_main_signal = signals.iter().any(|heeded| heeded.signal.is_main());
        if distance_mm > reach_mm && (has_main_signal || train.is_shunting) {
            break;
        }
        signals.extend(signals_heeded_at(layout, train, node));
    }
    signals
}
