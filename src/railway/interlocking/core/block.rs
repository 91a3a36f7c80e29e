//! The line block: one direction of traffic on each line, and one train in each block (Z 9/69 §40 to §46).
//!
//! A *line* is one track to a neighbouring station. Only the end that *has the direction* may send trains on to it.
//! [`Flow::Out`] means that this station has it, and [`Flow::In`] that the neighbour has. At a junction out on the
//! line, one line leads on to another.

use super::Core;
use super::claims::{Claim, SignalStage, WaivedChecks};
use crate::layout::{Announcement, Flow, Line, LineId, Route, SetBy};
use crate::railway::indications::Reason;
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::FarEnd;

/// The block of one line.
#[derive(Clone, Copy, Debug, Hash)]
pub(crate) struct LineBlock {
    pub flow: Flow,
    pub far_end: FarEnd,
    /// The signaller keeps the direction from the neighbour.
    pub(super) is_held: bool,
    /// The signaller has asked for the direction with its key.
    pub(super) is_asked: bool,
}

impl LineBlock {
    pub fn new(line: &Line) -> Self {
        Self { flow: line.usual_flow, far_end: FarEnd::default(), is_held: false, is_asked: false }
    }

    pub fn is_asked(&self) -> bool {
        self.is_asked
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    /// Sets the direction. The signaller's request ends once it has been met.
    pub fn turn_to(&mut self, flow: Flow) {
        self.flow = flow;
        if flow == Flow::Out {
            self.is_asked = false;
        }
    }
}

/// How strong the station's wish for the direction of a line is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Priority {
    /// The neighbour keeps the direction for as long as it has use for it.
    Ordinary,
    /// A train is on its way to the junction signal of the line, and so must have the line next.
    TrainCommitted,
}

/// The conditions of a route.
impl Core {
    /// Checks the block conditions of a route, apart from its own track circuits.
    pub fn check_block(&self, route: &Route, waivers: WaivedChecks) -> Outcome {
        for line in self.layout.lines.indices() {
            if self.comes_in_over(route, line) {
                self.check_block_works(line)?;
            }
        }

        let Some(line) = route.exit_line else { return Ok(()) };
        self.check_may_leave_by(line)?;
        if waivers.block {
            // Even the bypass sends no train towards one that is known to be coming.
            let is_opposed = self.blocks[line].flow == Flow::In && self.is_train_coming(line);
            return require(!is_opposed, || Reason::NoDirection.on(line));
        }
        self.check_block_works(line)?;
        self.check_has_direction(line)?;
        // A neighbour who was given the line by telephone sends its train without having the direction.
        require(!self.is_train_coming(line), || Reason::NoDirection.on(line))?;
        self.check_block_at_junction(route)
    }

    fn check_block_at_junction(&self, route: &Route) -> Outcome {
        // §56.8 g: a signal at the junction depends on the block that leads up to it, too.
        if route.set_by == SetBy::Following
            && let Some(line_before) = self.layout.sections[route.approach].line
        {
            self.check_block_works(line_before)?;
        }

        // §55.4: nothing may stand at the junction against a train that is coming to this station.
        if let Some(line_beyond) = self.line_beyond_junction(route) {
            let has_train_bound_past =
                self.blocks[line_beyond].far_end.train_runs_past_station && !self.is_line_clear(line_beyond);
            if !has_train_bound_past {
                self.check_has_direction(line_beyond)?;
            }
        }
        Ok(())
    }

    /// Checks that the station has the direction of a line, or could ever get it.
    pub fn check_may_leave_by(&self, line: LineId) -> Outcome {
        require(self.blocks[line].flow == Flow::Out || self.is_two_way(line), || Reason::OneWay.on(line))
    }

    pub fn check_block_works(&self, line: LineId) -> Outcome {
        require(!self.blocks[line].far_end.is_disturbed, || Reason::BlockDisturbed.on(line))
    }

    pub fn check_has_direction(&self, line: LineId) -> Outcome {
        require(self.blocks[line].flow == Flow::Out, || Reason::NoDirection.on(line))
    }
}

/// Lines, and the routes and trains on them.
impl Core {
    pub fn is_line_clear(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.occupied[*section])
    }

    pub fn is_two_way(&self, line: LineId) -> bool {
        self.layout.lines[line].two_way && !self.restrictions.one_way.contains(&line)
    }

    /// Whether a route brings a train in over a line whose direction goes with the routes.
    pub fn comes_in_over(&self, route: &Route, line: LineId) -> bool {
        let line = &self.layout.lines[line];
        line.direction_goes_with_route
            && route.direction != line.outward
            && route.uses(self.layout.nodes[line.node].section)
    }

    fn is_route_set_in_over(&self, line: LineId) -> bool {
        self.claims.iter().any(|claim| self.comes_in_over(self.route_of(claim), line))
    }

    /// Whether a train has been announced as coming in on a line, or a route is set for one.
    pub fn is_train_coming(&self, id: LineId) -> bool {
        let line = &self.layout.lines[id];
        let inward = line.outward.opposite();
        let is_announced = line.sections.iter().any(|section| self.describer.heading_in(*section) == Some(inward));
        is_announced || self.is_route_set_in_over(id)
    }

    /// The line that a train goes on to at the junction where this route ends.
    fn line_beyond_junction(&self, route: &Route) -> Option<LineId> {
        let following = self.layout.following_route(route)?;
        self.layout.routes[following].exit_line
    }

    /// The line that a route leaves by, and the one beyond the junction that it leads to.
    pub fn lines_left_by(&self, route: &Route) -> impl Iterator<Item = LineId> + use<> {
        [route.exit_line, self.line_beyond_junction(route)].into_iter().flatten()
    }

    /// Whether a route is an exit that leaves by this line, at once or at the junction that it leads to.
    pub fn leaves_by(&self, route: &Route, line: LineId) -> bool {
        match route.exit_line {
            Some(own_line) => own_line == line || self.line_beyond_junction(route) == Some(line),
            None => false,
        }
    }

    /// Whether the arrow of a line is red: a train is announced or on the line, or the block has failed.
    pub fn is_arrow_red(&self, line: LineId) -> bool {
        let block = &self.blocks[line];
        let is_taken = match block.flow {
            // Outwards the arrow turns white again as soon as the next train may follow.
            Flow::Out => self.occupied[self.layout.nodes[self.layout.lines[line].node].section],
            Flow::In => !self.is_line_clear(line),
        };
        is_taken || block.far_end.is_disturbed || self.claims.iter().any(|claim| self.announces_train(claim, line))
    }

    fn announces_train(&self, claim: &Claim, line: LineId) -> bool {
        let route = self.route_of(claim);
        let is_exit = route.exit_line == Some(line);
        if !is_exit && !self.comes_in_over(route, line) {
            return false;
        }
        let counts_from_signal = !is_exit || self.layout.lines[line].announces == Announcement::WithSignal;
        let is_signalled = matches!(claim.stage, SignalStage::Clear | SignalStage::Auxiliary);
        claim.is_entered() || (counts_from_signal && is_signalled)
    }
}

/// Turning the direction.
impl Core {
    /// Whether the signaller's request, a set exit or a key that is out needs the direction of a line.
    pub fn needs_direction(&self, line: LineId) -> bool {
        self.blocks[line].is_asked
            || self.claims.iter().any(|claim| self.leaves_by(self.route_of(claim), line))
            || self.controls.keys_out.iter().any(|points| self.line_of_points(*points) == Some(line))
    }

    /// Whether the station could take the direction now.
    pub fn can_turn_out(&self, line: LineId, priority: Priority) -> bool {
        self.neighbour_yields(line, priority) && !self.blocks[line].far_end.is_disturbed && self.is_line_clear(line)
    }

    /// Whether the neighbour would give up the direction of a clear line.
    pub fn neighbour_yields(&self, line: LineId, priority: Priority) -> bool {
        let far_end = self.blocks[line].far_end;
        let has_use_for_it = far_end.holds_direction || far_end.wants_direction;
        let gives_way = !has_use_for_it || priority == Priority::TrainCommitted;
        gives_way && !self.layout.lines[line].direction_goes_with_route && self.is_two_way(line)
    }

    /// Whether the neighbour asks for the direction, and could have it if the station has no use for it.
    pub fn can_turn_in(&self, line: LineId) -> bool {
        let block = &self.blocks[line];
        block.far_end.wants_direction
            && !block.is_held
            && !block.far_end.is_disturbed
            && self.is_two_way(line)
            && self.is_line_clear(line)
    }

    /// The direction of a line that has no keys for it: inwards from when a route is set until its train is in.
    pub fn flow_by_routes(&self, line: LineId) -> Flow {
        let is_train_still_coming = self.blocks[line].flow == Flow::In && !self.is_line_clear(line);
        if is_train_still_coming || self.is_route_set_in_over(line) { Flow::In } else { Flow::Out }
    }

    /// Fahrrichtung anfordern: asks for the direction, or withdraws the request. It also ends a hold.
    pub fn request_direction(&mut self, line: LineId) -> Outcome {
        require(self.is_two_way(line) && !self.layout.lines[line].direction_goes_with_route, || {
            Reason::OneWay.on(line)
        })?;
        self.check_block_works(line)?;
        let block = &mut self.blocks[line];
        block.is_held = false;
        block.is_asked = block.flow == Flow::In && !block.is_asked;
        Ok(())
    }

    /// Fahrrichtung festhalten: keeps the direction from the neighbour, or lets it go again.
    pub fn hold_direction(&mut self, line: LineId) -> Outcome {
        require(!self.layout.lines[line].direction_goes_with_route, || Reason::OneWay.on(line))?;
        self.check_has_direction(line)?;
        let block = &mut self.blocks[line];
        block.is_held = !block.is_held;
        Ok(())
    }
}
