//! One step of a task, and who takes it.

use crate::base::Time;
use crate::layout::{ControlKind, GroupFunction, KeyId, KeyRole, PointsId, RouteId};
use crate::railway::field::{Fault, TrainId};
use crate::railway::indications::Refusal;
use crate::simulation::{Input, Simulation};

#[derive(Clone, Debug)]
pub struct Cue {
    pub at: Time,
    /// One input, or the keys that go down together.
    pub inputs: Vec<Input>,
    pub actor: Actor,
    /// The train that the step is taken for.
    pub train: Option<TrainId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Actor {
    Visitor,
    /// The visitor, on the way to an accident.
    Saboteur(Danger),
    /// An unseen colleague, who spares the visitor the routine.
    Colleague(Chore),
    /// The step has no inputs. The visitor reads why the interlocking has refused.
    Interlocking(Danger, Refusal),
    /// Something fails before the visitor's eyes.
    Mishap(Fault),
    /// The step happens unremarked, as when a key comes up.
    Nobody,
}

/// What a visitor is invited to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Danger {
    /// Setting this route, which leads into another train's way.
    Collision(RouteId),
    /// Moving these points before a train.
    Derailment(PointsId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chore {
    Number,
    Bell,
    /// Putting back and releasing, behind a train.
    Tidy,
    /// Laying and securing the rest of a way piece by piece, once the visitor has done one piece.
    Secure,
    /// Taking the route that the visitor has tried out of the store.
    Cancel,
}

impl Cue {
    pub fn keys(&self) -> Vec<KeyId> {
        self.inputs.iter().filter_map(key_of).collect()
    }

    /// The key that the input with this index takes. None for a telephone call.
    pub fn key(&self, index: usize) -> Option<KeyId> {
        key_of(self.inputs.get(index)?)
    }
}

fn key_of(input: &Input) -> Option<KeyId> {
    match *input {
        Input::KeyDown(key) | Input::Turn(key) | Input::Unseal(key) => Some(key),
        Input::KeyUp(_) | Input::Cap(..) | Input::Order(_) | Input::SwitchSignaller(_) | Input::Choose(_) => None,
    }
}

impl Actor {
    /// Who is to give an input that the automatic signaller would give in this situation.
    pub(super) fn for_input(simulation: &Simulation, input: &Input) -> Self {
        let chore = match *input {
            Input::KeyUp(_) | Input::Cap(..) | Input::SwitchSignaller(_) | Input::Choose(_) => return Self::Nobody,
            Input::KeyDown(key) => chore_of_key(simulation.layout().keys[key].role),
            Input::Turn(key) if is_put_back(simulation, key) => Some(Chore::Tidy),
            Input::Turn(_) | Input::Unseal(_) | Input::Order(_) => None,
        };
        chore.map_or(Self::Visitor, Self::Colleague)
    }

    /// Whether the task waits for the visitor at this step.
    pub fn is_visitor(&self) -> bool {
        matches!(self, Self::Visitor | Self::Saboteur(_) | Self::Interlocking(..))
    }
}

fn chore_of_key(role: KeyRole) -> Option<Chore> {
    use ControlKind::{EndField, ReleaseUsed, StartField};
    use GroupFunction::{Bell, EraseNumber, Release};
    match role {
        KeyRole::Digit(_) | KeyRole::KeypadField | KeyRole::Group(EraseNumber) => Some(Chore::Number),
        KeyRole::Group(Bell) => Some(Chore::Bell),
        KeyRole::Group(Release) | KeyRole::Frame(StartField | EndField | ReleaseUsed, _) => Some(Chore::Tidy),
        _ => None,
    }
}

/// A points lever is not put back. Either way it lays a route.
fn is_put_back(simulation: &Simulation, key: KeyId) -> bool {
    let works_points = matches!(simulation.layout().keys[key].role, KeyRole::Frame(ControlKind::Points, _));
    !works_points && simulation.indications().keys[key].turned
}
