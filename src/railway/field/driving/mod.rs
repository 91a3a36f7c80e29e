//! What a driver sees and does.
//!
//! A driver knows nothing of routes, and goes by the signals beside the track. These are the words for that:
//!
//! - A *main signal* lets a train go as far as the next one, and its aspect gives the speed. A *distant* announces it.
//! - A *dwarf* is the low signal that lets a *shunting movement* go, which is slow and keeps within the station.
//! - A *post* is a main signal, a dwarf, or a signal with the dwarf at its foot. It is known by the node at whose end
//!   it stands. It is *open* if the train may pass it, and otherwise *closed*.
//! - The *limit* of the station is where a line begins. It counts as a closed post for whatever no main signal has
//!   let out.
//! - A train stands *astride* a post if its head is beyond that post and its tail is not.
//! - To run *on sight* is to run slowly enough to stop short of anything.
//!
//! At each tick, [`speed`] takes every train through the same steps: may it start ([`calls`]), what lies ahead
//! ([`lookout`]), how fast may it go, and what does it pass as it moves ([`motion`]).
//!
//! | module | holds |
//! | --- | --- |
//! | [`posts`] | which posts are ahead of a train or under it, and whether they are open |
//! | [`authority`] | whether a standing train may move at all |
//! | [`lookout`], [`outlook`] | looking along the way ahead, and what comes of that |
//! | [`speed`] | one tick of one train |
//! | [`motion`] | moving a train along the track, and off its end |
//! | [`passing`] | what happens as the head passes a post |
//! | [`roads`] | how a level crossing of a desk is taken |
//! | [`calls`], [`departure`] | stopping at the station, and leaving it |
//! | [`shunting`] | empty stock and fly shunts, which move without being told |
//! | [`instructions`], [`named_posts`] | what the signaller tells a driver, and which signal an order is for |
//! | [`retracing`] | following a recording that was made under other rules |

mod authority;
mod calls;
mod departure;
mod instructions;
mod lookout;
mod motion;
mod named_posts;
mod outlook;
mod passing;
mod posts;
mod retracing;
mod roads;
mod shunting;
mod speed;

pub(crate) use lookout::{SIGNAL_MARGIN, VEHICLE_MARGIN};

use super::Field;
use super::trains::{Train, TrainIndex};
use crate::layout::{Layout, NodeId};
use crate::railway::wiring::Controls;

/// The field as it is seen from one train's cab. It answers questions, and changes nothing.
#[derive(Clone, Copy)]
pub(super) struct Driver<'a> {
    field: &'a Field,
    layout: &'a Layout,
    train: &'a Train,
    /// What the signals show.
    controls: &'a Controls,
}

impl<'a> Driver<'a> {
    /// The train need not be one of the field's: a changed copy shows what its driver would see then.
    pub fn new(field: &'a Field, train: &'a Train, controls: &'a Controls) -> Self {
        Self { field, layout: &field.layout, train, controls }
    }

    fn way_ahead(&self) -> impl Iterator<Item = NodeId> + use<'a> {
        self.field.way_ahead(self.train)
    }
}

impl Field {
    fn driver<'a>(&'a self, index: TrainIndex, controls: &'a Controls) -> Driver<'a> {
        Driver::new(self, &self.trains[index], controls)
    }
}
