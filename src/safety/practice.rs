//! What differs between a desk and a lever frame, as far as safety is judged.
//!
//! These are facts from the regulations. They are stated here afresh, and not taken from the interlocking, since the
//! interlocking is what they judge.

use crate::layout::{Apparatus, Layout};

/// What one kind of signal box does for safety by itself, and what it leaves to the signaller.
#[derive(Clone, Copy, Debug)]
pub(super) struct SafetyPractice {
    /// An open dwarf stands for a shunting route whose points are locked. Without such routes, a shunting signal only
    /// gives leave to move and locks nothing.
    pub has_shunting_routes: bool,
    /// Hand-worked points count as locked while their key is in the desk.
    pub keeps_keys_of_hand_points: bool,
    /// A train route may end with a track that has no signal at its far end.
    pub has_routes_without_end_signal: bool,
    /// Points must protect a route's flank even where a numbered track lies between them and the route.
    pub protects_flanks_across_tracks: bool,
    /// A movement may be ordered over points only while they are locked, secured or wedged (Z 9/69 §56.9). Otherwise
    /// it is enough that they lie right.
    pub orders_need_held_points: bool,
    /// The signaller clears each signal with a control of its own, and must first look at the track, since not all of
    /// it has a track circuit. Such a signal may stay open while its train passes.
    pub works_signals_by_hand: bool,
    /// The operations that set a route depend on where earlier ones have left the levers.
    pub setting_depends_on_levers: bool,
}

impl SafetyPractice {
    const DESK: Self = Self {
        has_shunting_routes: true,
        keeps_keys_of_hand_points: true,
        has_routes_without_end_signal: false,
        protects_flanks_across_tracks: true,
        orders_need_held_points: true,
        works_signals_by_hand: false,
        setting_depends_on_levers: false,
    };

    const FRAME: Self = Self {
        has_shunting_routes: false,
        keeps_keys_of_hand_points: false,
        has_routes_without_end_signal: true,
        protects_flanks_across_tracks: false,
        orders_need_held_points: false,
        works_signals_by_hand: true,
        setting_depends_on_levers: true,
    };

    pub fn of(layout: &Layout) -> Self {
        match layout.apparatus {
            Apparatus::Desk => Self::DESK,
            Apparatus::Frame => Self::FRAME,
        }
    }
}
