//! The rules of safe working. Each is a function whose name begins with `check`, and [`Judge::check_all`] calls them
//! all.
//!
//! | file | the rules for |
//! | --- | --- |
//! | `points.rs` | the points on an open way, and points that start to move |
//! | `flanks.rs` | the points beside an open way |
//! | `level_crossings.rs` | the roads across an open way |
//! | `clear_track.rs` | vehicles on the way of a main signal |
//! | `conflicts.rs` | two open ways that meet |
//! | `aspects.rs` | what signals and distants tell a driver |
//! | `reclearing.rs` | a signal that clears a second time |
//! | `lines.rs` | trains on the lines between stations |
//! | `speeds.rs` | the speed of trains over points |
//! | `accidents.rs` | accidents |

mod accidents;
mod aspects;
mod clear_track;
mod conflicts;
mod flanks;
mod level_crossings;
mod lines;
mod points;
mod reclearing;
mod speeds;

use reclearing::ReclearingWatch;
use speeds::SpeedWatch;

use super::allowances::Allowances;
use super::evidence::{Observation, Way};
use super::excuses::Excuses;
use super::violation::Violation;
use crate::layout::Layout;

/// Applies the rules, and holds what two of them must remember from one inspection to the next.
#[derive(Clone, Debug)]
pub(super) struct Judge {
    reclearing: ReclearingWatch,
    pub speeds: SpeedWatch,
}

impl Judge {
    pub fn new(layout: &Layout) -> Self {
        Self { reclearing: ReclearingWatch::new(layout), speeds: SpeedWatch::default() }
    }

    /// All that is wrong in an observation.
    pub fn check_all(&mut self, seen: &Observation, allowances: &Allowances, excuses: &Excuses) -> Vec<Violation> {
        let mut found = Vec::new();
        clear_track::check_lines_clear_for_signals_worked_by_hand(seen, &mut found);
        conflicts::check_advance_signals(seen, &mut found);
        for way in seen.open_ways {
            check_open_way(seen, way, allowances, &mut found);
        }
        aspects::check_distants(seen, &mut found);
        conflicts::check_ways_do_not_meet(seen, &mut found);
        points::check_points_that_start(seen, allowances, excuses, &mut found);
        self.reclearing.check(seen, &mut found);
        lines::check_trains_entering_sections(seen, excuses, &mut found);
        found.extend(self.speeds.check(seen.layout, seen.now, &seen.now.trains, seen.now.time, excuses));
        accidents::check_accidents_are_excused(seen, excuses, &mut found);

        found.retain(|violation| !allowances.levers.allows(seen, violation));
        found
    }
}

/// The rules that hold for as long as a signal is open.
fn check_open_way(seen: &Observation, way: &Way, allowances: &Allowances, found: &mut Vec<Violation>) {
    clear_track::check_automatic_signaller_has_looked(seen, way, allowances, found);
    points::check_points_on_way(seen, way, found);
    level_crossings::check_roads_are_closed(seen, way, found);
    flanks::check_flank_protection(seen, way, found);
    clear_track::check_no_train_is_coming(seen, way, allowances, found);
    clear_track::check_auxiliary_signal_is_recorded(seen, way, allowances, found);
    clear_track::check_track_is_clear(seen, way, allowances, found);
    aspects::check_aspect_suits_points(seen, way, found);
    aspects::check_next_signal_is_announced(seen, way, found);
    aspects::check_dead_end_is_announced(seen, way, found);
}
