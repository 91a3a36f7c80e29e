//! Checks that all points and routes of a frame have their levers, and has each route lock whole levers.
//!
//! One lever can work several points, which are then *coupled*. A route locks levers, not points, so with any points it
//! also holds those that are coupled to them.

use std::mem;

use crate::layout::build::Builder;
use crate::layout::build::flaw::FrameFlaw;
use crate::layout::{ControlKind, Layout, PointsId, PointsSetting, RouteId, RouteStep};

impl Builder<'_> {
    pub(super) fn complete_locking(&mut self) {
        for points in self.layout.points.indices() {
            self.check_lever_of_points(points);
        }
        for route in self.layout.routes.indices() {
            self.lock_coupled_points(route);
            self.check_controls_of_route(route);
        }
    }

    fn check_lever_of_points(&mut self, points: PointsId) {
        let layout = &self.layout;
        let levers = layout.controls_for(ControlKind::Points, points);
        let usual_levers = levers.filter(|lever| !layout.frame.controls[lever].is_stand_in).count();
        let needed_levers = if layout.points[points].by_hand { 0 } else { 1 };
        if usual_levers != needed_levers {
            let name = layout.name_of(points).to_owned();
            self.report_fatal(&["cases:"], FrameFlaw::NoLever { name });
        }
    }

    /// Rebuilds the flanks of a route lever by lever, so that they include the coupled points.
    fn lock_coupled_points(&mut self, id: RouteId) {
        let route = &self.layout.routes[id];
        let mut locks = LeverLocks { layout: &self.layout, locked: route.points().collect() };
        let mut steps = route.steps.clone();
        let wanted_flanks: Vec<Vec<PointsSetting>> = steps.iter_mut().map(|step| mem::take(&mut step.flank)).collect();

        // The points on the path come first, and must all be had.
        let mut first_conflict = None;
        for step in &mut steps {
            for setting in step.points.clone() {
                if let Err(points) = locks.lock_lever_for(setting, step) {
                    first_conflict.get_or_insert(points);
                }
            }
        }

        // Flank points whose lever is locked the other way already are done without.
        for (step, wanted_flank) in steps.iter_mut().zip(wanted_flanks) {
            for setting in wanted_flank {
                let _ = locks.lock_lever_for(setting, step);
            }
        }

        self.layout.routes[id].steps = steps;
        if let Some(points) = first_conflict {
            let name = self.listed_name(id);
            let points = self.layout.name_of(points).to_owned();
            self.report_fatal_on(&name, FrameFlaw::LeverBothWays { name: name.clone(), points });
        }
    }

    fn check_controls_of_route(&mut self, route: RouteId) {
        if !can_clear_signal(&self.layout, route) {
            let name = self.listed_name(route);
            self.report_fatal_on(&name, FrameFlaw::UnworkedRoute { name: name.clone() });
        }
    }

    /// The name of the entry in the frame's `routes` that a route comes from.
    fn listed_name(&self, route: RouteId) -> String {
        self.layout.routes[route].official_name.clone().unwrap_or_default()
    }
}

/// The points that one route has locked so far.
struct LeverLocks<'layout> {
    layout: &'layout Layout,
    locked: Vec<PointsSetting>,
}

impl LeverLocks<'_> {
    /// Locks the lever of some points, and adds all that this newly locks to the flank of `step`.
    ///
    /// Where any points of that lever are locked the other way, it locks nothing and returns those points.
    fn lock_lever_for(&mut self, setting: PointsSetting, step: &mut RouteStep) -> Result<(), PointsId> {
        let mut on_lever = self.layout.with_coupled_points(setting);
        for &(points, lie) in &on_lever {
            if self.locked.contains(&(points, lie.other())) {
                return Err(points);
            }
        }

        on_lever.retain(|coupled| !self.locked.contains(coupled));
        step.flank.extend(&on_lever);
        self.locked.extend(on_lever);
        Ok(())
    }
}

/// Whether the controls of a route end in one that clears its signal.
fn can_clear_signal(layout: &Layout, route: RouteId) -> bool {
    let Some(lever) = layout.lever_of_route(route) else { return false };
    let last_control = layout.chain_to_crank(lever).pop().unwrap_or(lever);
    match layout.frame.controls[&last_control].kind {
        ControlKind::RouteSwitch => true,
        ControlKind::Crank => layout.target_of(last_control) == layout.routes[route].start_signal(),
        _ => false,
    }
}
