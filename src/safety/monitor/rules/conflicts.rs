//! Whether two signals let different movements into one section.

use crate::layout::{SectionId, ShuntingSignal};
use crate::safety::monitor::evidence::{AnySignal, Observation, Way};
use crate::safety::monitor::violation::Violation;
use crate::safety::practice::SafetyPractice;

/// Two open ways share a section only where both are for one movement.
pub(super) fn check_ways_do_not_meet(seen: &Observation, found: &mut Vec<Violation>) {
    let ways: Vec<(&Way, Vec<SectionId>)> = seen.open_ways.iter().map(|way| (way, way.sections(seen.layout))).collect();

    for (index, (first, first_sections)) in ways.iter().enumerate() {
        for (second, second_sections) in &ways[index + 1..] {
            let shared = first_sections.iter().find(|section| second_sections.contains(section));
            if let Some(&section) = shared
                && !is_dwarf_along_train_route(first, second)
            {
                found.push(Violation::Conflict { first: first.signal, second: second.signal, section });
            }
        }
    }
}

/// A train route opens the dwarfs along it. The ways of main signals are listed first, so only `second` can be theirs.
fn is_dwarf_along_train_route(first: &Way, second: &Way) -> bool {
    first.signal.is_main()
        && !second.signal.is_main()
        && first.direction == second.direction
        && second.nodes_beyond().iter().all(|node| first.nodes_beyond().contains(node))
}

/// An advance signal (Vorrücksignal) is not lit into a section that an open way runs through.
///
/// It stands where there are no shunting routes, and so has no way of its own that could be held against the others.
pub(super) fn check_advance_signals(seen: &Observation, found: &mut Vec<Violation>) {
    let layout = seen.layout;
    if SafetyPractice::of(layout).has_shunting_routes {
        return;
    }

    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        let signal = AnySignal::Dwarf(id);
        let is_advance_signal = matches!(layout.frame.shunting_signals[id], ShuntingSignal::Advance { .. });
        if !is_advance_signal || !signal.is_open(&seen.now.shown) {
            continue;
        }

        let Some(onward) = layout.nodes[dwarf.node].arms(dwarf.facing).first() else { continue };
        let section = layout.nodes[onward.to].section;
        for way in seen.open_ways {
            if way.uses_section_of(layout, onward.to) {
                found.push(Violation::Conflict { first: way.signal, second: signal, section });
            }
        }
    }
}
