//! The equipment along the track as it is saved. It lists only what is not at rest.

use std::collections::BTreeMap;

use super::barriers::BarrierState;
use super::circuits::{BlockHold, Circuits};
use super::failed_posts::{FailedPosts, PostState};
use super::motors::{Motor, Motors};
use crate::base::{Time, is_default, listed, saved, sparse};
use crate::layout::{DwarfId, KeyId, Lie, PointsId, SignalId};
use crate::railway::field::Field;
use crate::railway::field::faults::Fault;
use crate::railway::wiring::Controls;

saved! {
    pub(crate) struct SavedEquipment {} with defaults {
        night: bool,
        faults: Vec<Fault>,
        motors: BTreeMap<PointsId, SavedMotor>,
        block_holds: Vec<BlockHold>,
        /// By their switches or keys.
        barriers: BTreeMap<KeyId, BarrierState>,
        /// The signals that a fault has closed.
        failed_signals: Vec<SignalId>,
        failed_dwarfs: Vec<DwarfId>,
    }
}

impl Field {
    pub(in crate::railway::field) fn save_equipment(&self) -> SavedEquipment {
        // All that is left out follows from the rest, from the trains and from the controls.
        let Motors { states, next_arrival: _ } = &self.motors;
        let Circuits { block_holds, trains_on_node: _, covered_nodes: _, reported: _, to_recheck: _, contacts: _ } =
            &self.circuits;
        let FailedPosts { signals, dwarfs, settled_faults: _ } = &self.failed_posts;

        let is_at_rest = |points: PointsId, motor: &Motor| *motor == Motor::at_rest(self.layout.points[points].normal);
        let switches = self.layout.level_crossings.iter().map(|barrier| barrier.key);
        SavedEquipment {
            night: !self.is_daylight,
            faults: self.faults.iter().collect(),
            motors: sparse(states, |points, motor| (!is_at_rest(points, motor)).then(|| motor.save())),
            block_holds: block_holds.clone(),
            barriers: switches.zip(self.barriers.iter().copied()).filter(|(_, state)| !is_default(state)).collect(),
            failed_signals: listed(signals, |state| *state == PostState::Failed),
            failed_dwarfs: listed(dwarfs, |state| *state == PostState::Failed),
        }
    }

    /// The trains must be on the track already.
    pub(in crate::railway::field) fn restore_equipment(&mut self, saved: SavedEquipment, controls: &Controls) {
        let SavedEquipment { night, faults, motors, block_holds, barriers, failed_signals, failed_dwarfs } = saved;
        self.is_daylight = !night;
        for fault in faults {
            self.faults.insert(fault);
        }
        for (points, motor) in motors {
            self.motors.states[points] = Motor::restore(motor);
        }
        self.motors.next_arrival = self.motors.states.iter().filter_map(|motor| motor.arrival).min();
        for (barrier, state) in self.layout.level_crossings.iter().zip(&mut self.barriers) {
            *state = barriers.get(&barrier.key).copied().unwrap_or_default();
        }

        self.circuits.block_holds = block_holds;
        self.circuits.to_recheck = self.layout.sections.indices().collect();
        // The interlocking knows what the circuits show, so nothing is sent.
        self.circuits.report_changes(&self.layout, &self.faults, &mut Vec::new());

        self.failed_posts.settle(&self.faults);
        for signal in failed_signals {
            self.failed_posts.signals[signal] = PostState::Failed;
        }
        for dwarf in failed_dwarfs {
            self.failed_posts.dwarfs[dwarf] = PostState::Failed;
        }
        self.failed_posts.watch(controls, &self.faults);
    }
}

saved! {
    struct SavedMotor {
        lie: Lie,
    } with defaults {
        /// The interlocking has commanded the other lie.
        against_command: bool,
        arrival: Option<Time>,
        obstructed: Option<Lie>,
        wedged: Option<Lie>,
        held_back: bool,
    }
}

impl Motor {
    fn save(self) -> SavedMotor {
        let Self { lie, commanded, arrival, obstructed_end, wedged_end, is_held_back } = self;
        SavedMotor {
            lie,
            against_command: commanded != lie,
            arrival,
            obstructed: obstructed_end,
            wedged: wedged_end,
            held_back: is_held_back,
        }
    }

    fn restore(saved: SavedMotor) -> Self {
        Self {
            lie: saved.lie,
            commanded: if saved.against_command { saved.lie.other() } else { saved.lie },
            arrival: saved.arrival,
            obstructed_end: saved.obstructed,
            wedged_end: saved.wedged,
            is_held_back: saved.held_back,
        }
    }
}
