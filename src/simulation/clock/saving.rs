//! Saving a simulation's state, and going on from one that was saved.

use std::sync::Arc;

use super::Simulation;
use super::queue::InputQueue;
use crate::base::Misfit;
use crate::railway::field::Field;
use crate::railway::interlocking::Interlocking;
use crate::simulation::saved::{SavedClock, SavedState, WaitingInput};
use crate::simulation::scenario::Scenario;
use crate::simulation::signaller::Signaller;

impl Simulation {
    /// All that bears on how the shift goes on.
    pub(crate) fn save(&self) -> SavedState {
        let Self {
            now,
            interlocking,
            field,
            queue,
            signaller,
            next_glance,
            serving,
            signallers_inputs,
            refusal,
            // Whoever keeps the state keeps its scenario beside it.
            scenario: _,
            // These tell of the past, and change nothing.
            events: _,
            digest: _,
            revision: _,
            journal: _,
            watcher: _,
        } = self;
        let inputs = queue.iter().map(|(key, input)| WaitingInput {
            at: key.time,
            by: key.operator,
            input: input.clone(),
            is_signallers: signallers_inputs.contains(&key.serial),
        });
        SavedState {
            now: *now,
            clock: SavedClock {
                inputs: inputs.collect(),
                next_glance: *next_glance,
                serving: serving.clone(),
                refusal: refusal.clone(),
            },
            interlocking: interlocking.save(),
            field: field.save(),
            signaller: signaller.save(),
        }
    }

    /// The shift of `scenario`, as it was when `state` was saved. Its digest begins anew.
    pub(crate) fn restore(scenario: Scenario, state: SavedState) -> Result<Self, Misfit> {
        let SavedState { now, clock, interlocking, field, signaller } = state;
        let SavedClock { inputs, next_glance, serving, refusal } = clock;
        let layout = scenario.station.shared_layout();
        let interlocking = Interlocking::restore(layout.clone(), interlocking, now)?;
        let field = Field::restore(layout, field, now, interlocking.controls())?;

        // The signaller's inputs go in last, so that their serial numbers form a range.
        let mut queue = InputQueue::default();
        for waiting in inputs.iter().filter(|waiting| !waiting.is_signallers) {
            queue.push(waiting.at.max(now), waiting.by, waiting.input.clone());
        }
        let first_serial = queue.next_serial();
        for waiting in inputs.iter().filter(|waiting| waiting.is_signallers) {
            queue.push(waiting.at.max(now), waiting.by, waiting.input.clone());
        }

        Ok(Self {
            scenario: Arc::new(scenario),
            now,
            interlocking,
            field,
            signallers_inputs: first_serial..queue.next_serial(),
            queue,
            signaller: Signaller::restore(signaller)?,
            next_glance,
            serving,
            refusal,
            events: Vec::new(),
            digest: 0,
            revision: 0,
            journal: None,
            watcher: None,
        })
    }
}

impl Scenario {
    /// This scenario, begun in mid-shift. The state brings its own time, trains, closures and script.
    pub(crate) fn opening_with(self, state: SavedState) -> Result<Self, Misfit> {
        let scenario = Self {
            start: state.now,
            services: state.field.services().cloned().chain(state.field.unformed()).collect(),
            conditions: state.field.conditions().clone(),
            restrictions: state.interlocking.restrictions().clone(),
            starts_with_signaller: state.clock.next_glance.is_some(),
            script: state.clock.inputs.iter().map(|waiting| (waiting.at, waiting.input.clone())).collect(),
            opening: Some(Arc::new(state.clone())),
            ..self
        };
        Simulation::restore(scenario.clone(), state)?;
        Ok(scenario)
    }
}
