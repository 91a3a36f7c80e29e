//! The rules of a frame: levers, cranks, switches and block fields.
//!
//! A frame is another way of working the same claims, points, signals and block. Its handles and keys are *controls*.
//! A handle lies *normal* until it is *reversed*, and is then *put back*.
//!
//! No route sets its own points here. The signaller puts the points levers right, and a route lever or switch then
//! makes a *setting*, which locks those levers until it is put back. A setting has a claim in the core for as long as
//! the route is locked against the signaller, and the claim's stage is the state of its signal.
//!
//! | file | what it holds |
//! | --- | --- |
//! | [`controls`] | what each control does, and the locking between the controls themselves |
//! | [`points`] | throwing a points lever, and what locks it |
//! | [`levers`] | which route the points levers lie for |
//! | [`routes`] | route levers and switches, which make settings |
//! | [`sequence_lock`] | keeping a second train out of a track |
//! | [`signals`] | cranks, and when signals clear and fall |
//! | [`release`] | how a train or a key frees a route again |
//! | [`block`] | block fields, which are worked by hand behind each train |
//! | [`sidings`] | the key of a siding out on the line |
//! | [`posts`] | releases and consents between the several posts of one station |
//! | [`shunting`] | shunting signals |
//! | [`platforms`] | the brake-test and departure signals |
//! | [`barriers`] | level crossings |
//! | [`lamps`] | what only a frame shows |
//! | [`saved`] | the state as it is saved |
//! | [`retracing`] | following a recording that was made under other rules |
//!
//! Every rule takes the [`Core`] that it works on. In a rule, `core` is what all boxes have, and `self` is what only a
//! frame remembers.

mod barriers;
mod block;
mod controls;
mod lamps;
mod levers;
mod platforms;
mod points;
mod posts;
mod release;
mod retracing;
mod routes;
mod saved;
mod sequence_lock;
mod shunting;
mod sidings;
mod signals;

use std::collections::{BTreeMap, BTreeSet};

pub(super) use levers::lever_lie;
pub(super) use posts::{is_staffed, is_switched_out, lever_in_service};
pub(super) use release::awaits_release;
pub(super) use saved::SavedFrame;

use self::block::BlockField;
use self::platforms::PlatformSignals;
use self::points::LeverThrow;
use super::core::Core;
use crate::base::Time;
use crate::layout::{DwarfId, KeyId, LineId, PointsId, RouteId, SectionId};
use crate::railway::wiring::Boom;

/// What a frame remembers beyond the core. All of it is part of the interlocking's situation.
#[derive(Clone, Debug, Default, Hash)]
pub(crate) struct FrameLogic {
    settings: Vec<RouteSetting>,
    /// The routes that one post has given another leave to set.
    releases: BTreeSet<RouteId>,
    /// Each consent switch that is reversed, with the route that it consents to.
    consents: BTreeMap<KeyId, RouteId>,
    /// The crank locks and overrides that have been pressed, and wait for their lever.
    armed: BTreeSet<KeyId>,
    throws: Vec<LeverThrow>,
    /// The tracks that the sequence lock takes to be occupied.
    marked_tracks: BTreeSet<SectionId>,
    /// The block fields that are not at rest.
    block_fields: BTreeMap<LineId, BlockField>,
    /// The hand points whose key is out, or may be taken out.
    freed_keys: BTreeSet<PointsId>,
    /// The advance signals that are lit. Those without a track circuit go out at the time given.
    advancing: BTreeMap<DwarfId, Option<Time>>,
    platforms: BTreeMap<SectionId, PlatformSignals>,
    /// For each call key, until when its call is shown or the keeper holds the barrier down.
    calls: BTreeMap<KeyId, Time>,
    /// Where the booms are of each barrier that has moved, by its switch.
    booms: BTreeMap<KeyId, Boom>,
    /// The rail contacts that are closed. They ring bells, and have no part in routes or the block.
    closed_contacts: BTreeSet<SectionId>,
}

/// A route that is locked, or whose lever has yet to be put back.
#[derive(Clone, Copy, Debug, Hash)]
pub(crate) struct RouteSetting {
    pub route: RouteId,
    /// The route lever or route switch that made the setting.
    lever: KeyId,
    /// The route's signal has shown proceed.
    has_cleared: bool,
    /// A train has run into the route.
    pub is_used: bool,
    /// The train has worked the contact that releases the route.
    pub has_passed_contact: bool,
}

impl FrameLogic {
    /// The settings, oldest first.
    pub fn settings(&self) -> &[RouteSetting] {
        &self.settings
    }

    /// The moments at which something at the frame changes by itself.
    pub fn timers(&self) -> impl Iterator<Item = Time> {
        let advance_signals = self.advancing.values().flatten().copied();
        let calls = self.calls.values().copied();
        let block_fields = self.block_fields.values().filter_map(BlockField::timer);
        advance_signals.chain(calls).chain(block_fields)
    }

    /// Whether nothing waits to be set or put back.
    pub fn is_at_rest(&self) -> bool {
        self.settings.is_empty() && self.releases.is_empty() && self.consents.is_empty() && self.block_fields.is_empty()
    }

    pub fn note_rail_contact(&mut self, contact: SectionId, is_closed: bool) {
        if is_closed {
            self.closed_contacts.insert(contact);
        } else {
            self.closed_contacts.remove(&contact);
        }
    }

    /// Whether a section's track circuit is occupied, or its rail contact closed.
    pub fn senses_vehicle(&self, core: &Core, section: SectionId) -> bool {
        core.occupied[section] || self.closed_contacts.contains(&section)
    }

    /// The first axle has run on to a section, or the last has left it.
    pub fn follow_axles(&mut self, core: &mut Core, changed: SectionId) {
        self.work_route_contacts(core, changed);
        self.work_block_contacts(core, changed);
        self.end_advance_at(core, changed);
    }

    /// Works out what follows for the frame, up to the stage of each signal.
    pub fn settle(&mut self, core: &mut Core) {
        self.calls.retain(|_, until| *until > core.now);
        self.advancing.retain(|_, until| until.is_none_or(|until| until > core.now));
        self.run_coupled_points(core);
        self.await_neighbours_fields(core);
        self.step_signals(core);
    }

    /// Lights what a frame has in addition to the core's main signals, or shows differently. It also tells the
    /// field which hand points are free, and who works the barriers.
    pub fn light_signals(&mut self, core: &mut Core) {
        self.amend_main_signals(core);
        self.light_shunting_signals(core);
        self.light_platforms(core);
        self.free_hand_points(core);
        self.order_barriers(core);
    }
}
