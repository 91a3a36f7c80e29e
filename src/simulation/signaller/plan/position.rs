//! The tree of a train's possible futures.

use std::sync::Arc;

use super::movement::Movement;
use super::resources::Resources;
use super::stand::Stand;
use crate::layout::{Direction, Layout, SectionId};

/// A stand, with the movements by which the train could get away from there on an empty station.
#[derive(Clone, Debug)]
pub(crate) struct Position {
    pub stand: Stand,
    /// What the train keeps from others while it stands here.
    pub blocks: Resources,
    /// The cheapest first.
    pub choices: Vec<Choice>,
    /// The train has ended at a station without sidings, and is taken away where it stands. Or it
    /// has brought its vehicles to where they wait for another train.
    pub(super) is_final: bool,
}

/// One movement from a position, after which the train can still get away.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub movement: Movement,
    /// What the movement runs over. It is kept, since a waiting train asks for it at every glance.
    pub uses: Resources,
    /// What no other train may block for the movement to be made.
    pub needs: Resources,
    /// The position after the movement. None where the train is then gone.
    pub then: Option<Arc<Position>>,
    /// The [cost](super::cost) of this movement and of the cheapest ones after it.
    pub cost: i64,
}

impl Position {
    /// Vehicles that block this, and have no way to go.
    pub(super) fn hopeless(layout: &Layout, blocks: Resources) -> Self {
        Self {
            stand: Stand::on(layout, Vec::new(), Direction::East, |_| None),
            blocks,
            choices: Vec::new(),
            is_final: false,
        }
    }

    /// Whether the train could get away on an empty station.
    pub fn is_workable(&self) -> bool {
        self.is_final || !self.choices.is_empty()
    }

    /// Whether the train could get away by way of this track, on an empty station.
    pub fn leads_over(&self, track: SectionId) -> bool {
        let is_there = self.is_workable() && self.blocks.has_section(track);
        is_there || self.choices.iter().any(|choice| choice.leads_over(track))
    }

    /// Whether the train could get away while other trains block these resources throughout.
    pub(super) fn can_get_away(&self, blocked: &Resources) -> bool {
        self.is_final || self.choices.iter().any(|choice| choice.leads_away(blocked))
    }
}

impl Choice {
    /// The nodes that the train runs on to by this movement, and by the cheapest ones after it.
    #[cfg(feature = "window")]
    pub fn path(&self) -> Vec<crate::layout::NodeId> {
        let mut path = self.movement.nodes[self.movement.start + 1..].to_vec();
        if let Some(next) = self.then.as_ref().and_then(|position| position.choices.first()) {
            path.extend(next.path());
        }
        path
    }

    fn leads_over(&self, track: SectionId) -> bool {
        self.needs.has_section(track) || self.then.as_ref().is_some_and(|next| next.leads_over(track))
    }

    fn leads_away(&self, blocked: &Resources) -> bool {
        !self.needs.meets(blocked) && self.then.as_ref().is_none_or(|next| next.can_get_away(blocked))
    }
}
