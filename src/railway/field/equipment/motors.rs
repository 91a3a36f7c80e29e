//! Points as they really lie.
//!
//! The interlocking *commands* a lie, the motor *runs* the blades there, and contacts then *detect* them at that end.
//! In between the blades are *open*, and a train would derail on them. Where a motor cannot be trusted, people put the
//! blades right on the spot and *wedge* them. Some points have no motor and are thrown by hand.

use std::time::Duration;

use crate::base::Time;
use crate::layout::{ControlKind, Layout, Lie, NodeId, PointsId, Table};
use crate::railway::field::Field;
use crate::railway::field::faults::FaultKind;
use crate::railway::field::practices::FieldPractices;
use crate::railway::field::trains::Train;
use crate::railway::field::units::{Millimetres, from_metres};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::{Controls, FieldReport};

/// A movement that is this near to points keeps them from running after a repair.
const APPROACH: Millimetres = from_metres(500);

/// The state of all points.
#[derive(Clone, Debug)]
pub(in crate::railway::field) struct Motors {
    pub(super) states: Table<PointsId, Motor>,
    /// No running points arrive before this; none where all are at rest.
    pub(super) next_arrival: Option<Time>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Motor {
    /// Where the blades lie, or are going.
    pub(super) lie: Lie,
    /// The last command from the interlocking.
    pub(super) commanded: Lie,
    /// When the blades reach their end, while they are running.
    pub(super) arrival: Option<Time>,
    /// The end that an obstruction keeps the blades from.
    pub(super) obstructed_end: Option<Lie>,
    /// The end at which the blades have been wedged.
    pub(super) wedged_end: Option<Lie>,
    /// The points have been repaired or freed, and follow their command once no vehicle is on them or coming.
    pub(super) is_held_back: bool,
}

impl Motor {
    pub(super) fn at_rest(lie: Lie) -> Self {
        Self { lie, commanded: lie, arrival: None, obstructed_end: None, wedged_end: None, is_held_back: false }
    }

    fn is_obstructed(&self) -> bool {
        self.obstructed_end == Some(self.lie)
    }

    fn is_open(&self) -> bool {
        match self.wedged_end {
            Some(end) => end != self.lie,
            None => self.arrival.is_some() || self.is_obstructed(),
        }
    }
}

impl Motors {
    pub fn new(layout: &Layout) -> Self {
        let motors = layout.points.iter().map(|points| Motor::at_rest(points.normal));
        Self { states: motors.collect(), next_arrival: None }
    }

    pub fn next_arrival(&self) -> Option<Time> {
        self.next_arrival
    }

    /// Where the blades lie, or are going.
    pub fn lie(&self, points: PointsId) -> Lie {
        self.states[points].lie
    }

    /// Whether the blades are at neither end.
    pub fn is_open(&self, points: PointsId) -> bool {
        self.states[points].is_open()
    }

    pub fn is_wedged(&self, points: PointsId) -> bool {
        self.states[points].wedged_end.is_some()
    }

    /// Puts the blades to an end without the motor, as a crowbar does, or the wheels of a train.
    pub fn force(&mut self, points: PointsId, lie: Lie) {
        self.states[points].lie = lie;
        self.states[points].arrival = None;
    }

    /// Keeps the blades from the end at which they do not lie.
    pub(super) fn obstruct(&mut self, points: PointsId) {
        self.states[points].obstructed_end = Some(self.lie(points).other());
    }

    pub(super) fn clear_obstruction(&mut self, points: PointsId) {
        self.states[points].obstructed_end = None;
    }
}

/// Points under their motor.
impl Field {
    /// Starts the motors whose command has changed.
    pub(in crate::railway::field) fn start_points(&mut self, controls: &Controls) {
        for (points, &commanded) in controls.points.iter_enumerated() {
            let motor = &mut self.motors.states[points];
            if motor.commanded != commanded {
                motor.commanded = commanded;
                self.start_motor(points);
            }
        }
    }

    /// Runs points towards their commanded lie, whatever is on them, unless they are wedged.
    fn start_motor(&mut self, points: PointsId) {
        let motor = &mut self.motors.states[points];
        motor.is_held_back = false;

        if motor.wedged_end.is_none() {
            let arrival = self.now + Duration::from_secs(self.layout.rules.points_time.into());
            motor.lie = motor.commanded;
            motor.arrival = Some(arrival);
            // All points take the same time, so any that are running already arrive first.
            self.motors.next_arrival.get_or_insert(arrival);

            let node = self.layout.points[points].node;
            for train in &mut self.trains {
                if train.body.covers(node) {
                    train.points_moved_under = Some(points);
                }
            }
        }
        self.report_detection(points);
    }

    /// Brings to rest the points whose running time is over.
    pub(in crate::railway::field) fn finish_running_points(&mut self) {
        if self.motors.next_arrival.is_none_or(|arrival| arrival > self.now) {
            return;
        }
        for points in self.motors.states.indices() {
            let motor = &mut self.motors.states[points];
            if motor.arrival.is_some_and(|arrival| arrival <= self.now) {
                motor.arrival = None;
                self.report_detection(points);
            }
        }
        self.motors.next_arrival = self.motors.states.iter().filter_map(|motor| motor.arrival).min();
    }

    /// After a repair the points follow their last command, as soon as that is safe.
    pub(super) fn restore_points(&mut self, points: PointsId) {
        let must_run = self.lies_against_command(points);
        if must_run && !self.are_points_in_use(points) {
            self.start_motor(points);
        } else {
            self.motors.states[points].is_held_back = must_run;
            self.report_detection(points);
        }
    }

    /// Starts the repaired points that have been waiting for vehicles to clear them.
    pub(in crate::railway::field) fn run_held_points(&mut self) {
        for points in self.motors.states.indices() {
            if self.motors.states[points].is_held_back && !self.are_points_in_use(points) {
                self.start_motor(points);
            }
        }
    }

    /// Whether points with a motor lie otherwise than the interlocking has commanded.
    fn lies_against_command(&self, points: PointsId) -> bool {
        let motor = &self.motors.states[points];
        motor.lie != motor.commanded && !self.layout.points[points].by_hand
    }

    /// Whether a vehicle is in the section of these points, or running towards them.
    fn are_points_in_use(&self, points: PointsId) -> bool {
        let points = &self.layout.points[points];
        self.circuits.has_vehicles(points.section)
            || self.trains.iter().any(|train| train.is_moving() && self.is_approaching(train, points.node))
    }

    /// Whether a node lies on a train's way, no further from its head than [`APPROACH`].
    fn is_approaching(&self, train: &Train, target: NodeId) -> bool {
        let mut distance = -train.body.head_offset;
        for node in self.way_ahead(train) {
            if distance > APPROACH {
                return false;
            }
            if node == target {
                return true;
            }
            distance += self.layout.nodes[node].length;
        }
        false
    }

    /// Tells the interlocking at which end points are detected, if at any.
    pub(in crate::railway::field) fn report_detection(&mut self, points: PointsId) {
        let motor = &self.motors.states[points];
        // A wedge holds the blades, but does not bring the drive home.
        let is_wedged_against_drive = motor.wedged_end.is_some() && self.lies_against_command(points);
        let is_lost = motor.is_open()
            || is_wedged_against_drive
            || motor.is_held_back
            || motor.is_obstructed()
            || self.faults.has(FaultKind::Points, points)
            || self.faults.has(FaultKind::Trailed, points);
        let detected = if is_lost { None } else { Some(motor.lie) };
        self.reports.push(FieldReport::Detected(points, detected));
    }
}

/// Points in the hands of people on the spot.
impl Field {
    /// How the blades of all points lie, as someone on the spot would see. The interlocking may drive them otherwise.
    pub fn blades(&self) -> Table<PointsId, Lie> {
        self.motors.states.iter().map(|motor| motor.lie).collect()
    }

    /// The points that are wedged, each with its lie.
    pub fn wedges(&self) -> impl Iterator<Item = (PointsId, Lie)> + '_ {
        self.motors.states.iter_enumerated().filter_map(|(points, motor)| Some((points, motor.wedged_end?)))
    }

    /// Wedges points at an end, or with none takes the wedge out.
    ///
    /// Z 9/69 §56.9 e: wedged points can be run over whatever has failed. Freed, they follow their motor again.
    pub(in crate::railway::field) fn wedge(
        &mut self,
        points: PointsId,
        end: Option<Lie>,
        controls: &Controls,
    ) -> Result<(), Refusal> {
        let motor = self.motors.states[points];
        let by_hand = self.layout.points[points].by_hand;
        let new_lie = match end {
            Some(end) => end,
            None if by_hand => motor.lie,
            None => motor.commanded,
        };
        if new_lie != motor.lie {
            self.check_blades_are_clear(points)?;
            if by_hand {
                self.throw_by_hand(points, controls)?;
            }
        }

        self.motors.states[points].wedged_end = end;
        if let Some(end) = end {
            self.motors.force(points, end);
        }
        self.restore_points(points);
        Ok(())
    }

    pub(in crate::railway::field) fn throw_by_hand(
        &mut self,
        points: PointsId,
        controls: &Controls,
    ) -> Result<(), Refusal> {
        if !self.layout.points[points].by_hand {
            return Err(Reason::NotApplicable.on(points));
        }
        if self.motors.states[points].wedged_end.is_some() {
            return Err(Reason::PointsSecured.on(points));
        }
        let is_unlocked = controls.keys_out.contains(&points) || controls.frame.free_hand_points.contains(&points);
        if !is_unlocked {
            let reason = if self.is_locked_with_key(points) { Reason::HandPoints } else { Reason::PointsSecured };
            return Err(reason.on(points));
        }
        self.check_blades_are_clear(points)?;

        let motor = &mut self.motors.states[points];
        motor.lie = motor.lie.other();
        self.report_detection(points);
        Ok(())
    }

    fn is_locked_with_key(&self, points: PointsId) -> bool {
        FieldPractices::of(&self.layout).all_hand_points_have_keys
            || self.layout.control_for(ControlKind::KeyLock, points).is_some()
    }

    /// Nobody on the spot moves blades that a vehicle stands on.
    fn check_blades_are_clear(&self, points: PointsId) -> Result<(), Refusal> {
        let points = &self.layout.points[points];
        if self.circuits.trains_on(points.node) > 0 {
            return Err(Reason::Occupied.on(points.section));
        }
        Ok(())
    }
}
