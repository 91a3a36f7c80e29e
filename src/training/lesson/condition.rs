//! What a goal waits for, or what a lesson forbids.

use std::sync::Arc;

use super::question::Question;
use crate::layout::{KeyId, SectionId, SignalId};
use crate::railway::field::TrainId;
use crate::simulation::Input;
use crate::simulation::drill::Expectation;

/// A statement about an attempt that comes true at some time, or never.
#[derive(Clone, Debug)]
pub(crate) enum Condition {
    /// The train has made its stop, on this track or on any.
    Arrives(TrainId, Option<SectionId>),
    /// The train's head has reached this section.
    Reaches(TrainId, SectionId),
    /// The train's head has passed this main signal.
    Passes(TrainId, SignalId),
    /// The whole train has run over this section and left it.
    Clears(TrainId, SectionId),
    /// The train has reached the neighbour that it is bound for, or has been put away.
    Completes(TrainId),
    /// The train has completed its run, and no signal has held it.
    RunsThrough(TrainId),
    /// The vehicles stand wholly on this track now.
    Stands(TrainId, SectionId),
    /// The signal lets a train pass now, and its route runs into this section.
    OpenTo(SignalId, SectionId),
    /// The key is turned now, or the lever lies reversed.
    Turned(KeyId),
    /// The driver is now under orders to keep to this many km/h, or fewer.
    Slowed(TrainId, u16),
    /// The line bell has announced the train to its neighbour.
    RungOut(TrainId),
    /// The train has its own number in the train describer.
    Numbered(TrainId),
    /// The desk shows this now.
    Shows(Expectation),
    /// The trainee has these keys down now.
    Presses(Vec<KeyId>),
    /// The trainee has given this order, turned this key or broken this seal.
    Gives(Input),
    /// The trainee has given the right answer to this goal's question, which is put while `given` holds.
    Answers {
        goal: usize,
        given: Box<Self>,
        question: Arc<Question>,
    },
    All(Vec<Self>),
    Any(Vec<Self>),
    Not(Box<Self>),
}
