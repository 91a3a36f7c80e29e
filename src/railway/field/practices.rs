//! What differs, outside the signal box, between a station with a desk and one with a frame.
//!
//! No other module of the field asks which [`Apparatus`] a station has. Which signals a movement obeys differs too,
//! and is told by [`Apparatus::heeded`].

use crate::layout::{Apparatus, Layout};

/// How the people along the track work, and what they call things.
#[derive(Clone, Copy, Debug)]
pub(in crate::railway) struct FieldPractices {
    /// A guard can work the departure signal from a box on the platform. Otherwise its keys are the signaller's.
    pub guards_have_key_boxes: bool,
    /// All hand-worked points are locked with a key. Otherwise only those are that have a key lock in the signal box.
    pub all_hand_points_have_keys: bool,
    /// A route is called by its two ends, as in "A32–E2". Otherwise it has a name of its own, as in "a3".
    pub routes_are_named_by_their_ends: bool,
    /// The low signals hold for shunting only, and are called shunting signals instead of dwarfs.
    pub dwarfs_are_shunting_signals: bool,
}

impl FieldPractices {
    pub fn of(layout: &Layout) -> Self {
        match layout.apparatus {
            Apparatus::Desk => Self {
                guards_have_key_boxes: true,
                all_hand_points_have_keys: true,
                routes_are_named_by_their_ends: true,
                dwarfs_are_shunting_signals: false,
            },
            Apparatus::Frame => Self {
                guards_have_key_boxes: false,
                all_hand_points_have_keys: false,
                routes_are_named_by_their_ends: false,
                dwarfs_are_shunting_signals: true,
            },
        }
    }
}
