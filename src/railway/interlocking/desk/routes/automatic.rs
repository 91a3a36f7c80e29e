//! Automatic signal working: a train calls its own routes by the first digit of its number (Z 9/69 §28, §39).
//!
//! An *automatic path* is the row of routes for one kind of train. The signaller switches each signal into automatic
//! working singly. A route is called into the store while the next train for its signal is one for its path.

use super::numbers::berth_before;
use crate::layout::{AutomaticPath, Flow, GroupFunction, KeyRole, RouteId, SectionId, SignalId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Core, Description};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

/// A train that is heading for a signal, as the describer knows it.
#[derive(Clone, Copy)]
struct ComingTrain {
    section: SectionId,
    description: Description,
}

/// Pressed afresh, the key also lets a train call again whose call the signaller has cancelled.
pub fn switch_automatic_on(core: &mut Core, signal: SignalId) -> Outcome {
    check_can_be_automatic(core, signal)?;
    core.latches[signal].automatic = true;
    core.latches[signal].cancelled_call = None;
    Ok(())
}

pub fn switch_automatic_off(core: &mut Core, signal: SignalId) -> Outcome {
    check_can_be_automatic(core, signal)?;
    core.latches[signal].automatic = false;
    core.latches[signal].cancelled_call = None;
    Ok(())
}

fn check_can_be_automatic(core: &Core, signal: SignalId) -> Outcome {
    require(core.layout.can_be_automatic(signal), || Reason::NotApplicable.on(signal))
}

/// The first signal that is equipped for automatic working and is not in it.
pub fn first_manual_signal(core: &Core) -> Option<SignalId> {
    let routes = core.layout.automatic_paths.iter().flat_map(|path| &path.routes);
    let mut signals = routes.filter_map(|route| core.layout.routes[*route].start_signal());
    signals.find(|signal| !core.latches[*signal].automatic)
}

impl DeskLogic {
    /// §39: the desk goes dark only while nothing on it needs a signaller.
    pub fn is_lit(&self, core: &Core) -> bool {
        let is_switched_off = core.turned_key(KeyRole::Group(GroupFunction::DeskLight)).is_some();
        !is_switched_off || first_manual_signal(core).is_some()
    }

    /// §24.3, §29: a train calls a signal once, so what the signaller takes back by hand does not return by itself.
    pub fn cancel_call(&self, core: &mut Core, signal: SignalId) {
        if !core.latches[signal].automatic {
            return;
        }
        core.latches[signal].cancelled_call = match next_train_for(core, signal) {
            Some(train) if core.layout.automatic_paths.iter().any(|path| is_near_enough(core, path, train)) => {
                Some(train.description)
            }
            _ => None,
        };
    }

    /// §24.2: at an entry signal in automatic working, a route that the signaller has stored waits for its train.
    pub(super) fn check_train_is_near(&self, core: &Core, signal: SignalId) -> Outcome {
        if !core.latches[signal].automatic {
            return Ok(());
        }
        let layout = &*core.layout;
        let Some(path) =
            layout.automatic_paths.iter().find(|path| layout.routes[path.routes[0]].start_signal() == Some(signal))
        else {
            return Ok(());
        };
        require(path.approach.iter().any(|section| core.occupied[*section]), || Reason::NoTrain.on(signal))
    }

    /// Keeps in the store exactly those routes that approaching trains are calling.
    pub fn call_automatic_routes(&mut self, core: &mut Core) {
        forget_cancelled_calls(core);
        let called = self.called_routes(core);
        self.store.replace_automatic_calls(&called);
    }

    fn called_routes(&self, core: &Core) -> Vec<RouteId> {
        let mut called = Vec::new();
        if !core.latches.iter().any(|latches| latches.automatic) {
            return called;
        }
        for path in &core.layout.automatic_paths {
            for (place, &route) in path.routes.iter().enumerate() {
                if !self.is_called(core, path, route) {
                    continue;
                }
                // A train waits at its platform for a single line, and leaves the throat to the one that is coming.
                let leads_into_throat = place > 0 && place + 1 < path.routes.len();
                if !leads_into_throat || self.has_way_out(core, path) {
                    called.push(route);
                }
            }
        }
        called
    }

    /// Whether the next train for a route's signal calls that route, as a part of this path.
    fn is_called(&self, core: &Core, path: &AutomaticPath, route: RouteId) -> bool {
        let Some(signal) = core.layout.routes[route].start_signal() else { return false };
        let latches = &core.latches[signal];
        if !latches.automatic || latches.cancelled_call.is_some() {
            return false;
        }
        let Some(train) = next_train_for(core, signal) else { return false };
        if !is_for_path(path, train.description) || !is_near_enough(core, path, train) {
            return false;
        }

        let starts_here = |route: RouteId| core.layout.routes[route].start_signal() == Some(signal);
        let has_signaller_chosen = self.store.signallers_routes().any(starts_here);
        let is_route_set = core.claims.iter().any(|claim| starts_here(claim.route) && !claim.is_entered());
        !has_signaller_chosen && !is_route_set
    }

    /// Whether the station has, or could have, the lines that a path leaves by.
    fn has_way_out(&self, core: &Core, path: &AutomaticPath) -> bool {
        let Some(&exit) = path.routes.last() else { return true };
        core.lines_left_by(&core.layout.routes[exit]).all(|line| {
            let block = &core.blocks[line];
            block.flow == Flow::Out
                || block.far_end.train_runs_past_station
                || core.can_turn_out(line, self.priority_on(core, line))
        })
    }
}

/// A cancelled call holds only for as long as the same train is the next for its signal.
fn forget_cancelled_calls(core: &mut Core) {
    for signal in core.layout.signals.indices() {
        let Some(cancelled) = core.latches[signal].cancelled_call else { continue };
        if next_train_for(core, signal).is_none_or(|train| train.description != cancelled) {
            core.latches[signal].cancelled_call = None;
        }
    }
}

/// A path is for the trains with its digit. One without a digit is for all that come from its line.
fn is_for_path(path: &AutomaticPath, train: Description) -> bool {
    match path.digit {
        Some(digit) => train.number.is_some_and(|number| number.first_digit() == digit),
        None => train.origin == Some(path.origin),
    }
}

/// A train calls a path once it is in the path's approach, or in the station.
fn is_near_enough(core: &Core, path: &AutomaticPath, train: ComingTrain) -> bool {
    core.layout.sections[train.section].line.is_none() || path.approach.contains(&train.section)
}

/// The train that will reach a signal next, looking back along the locked routes and the line.
fn next_train_for(core: &Core, mut signal: SignalId) -> Option<ComingTrain> {
    let layout = &*core.layout;
    let heading = Some(layout.signals[signal].facing);
    let train_in = |section: SectionId| {
        let description = core.describer.description_in(section);
        if description.heading == heading { Some(ComingTrain { section, description }) } else { None }
    };

    // Each round goes back by one claim, so the count ends a search round a loop.
    for _ in 0..=core.claims.len() {
        if let Some(line) = layout.sections[layout.approach_of(signal)].line {
            return layout.lines[line].sections.iter().copied().find_map(train_in);
        }
        if let Some(train) = train_in(berth_before(core, signal)) {
            return Some(train);
        }
        let way_up =
            core.claims.iter().find(|claim| claim.is_locked && core.route_of(claim).end_signal() == Some(signal))?;
        if way_up.is_entered() {
            return train_in(way_up.description_in?);
        }
        signal = core.route_of(way_up).start_signal()?;
    }
    None
}
