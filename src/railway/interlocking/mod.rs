//! The safety logic. It sees keys and track circuits, never trains.
//!
//! An interlocking lets a signal show proceed only while the way beyond it is safe. That way is a *route*. A route
//! that is set has a *claim* on its sections of track and on its points. Once the points are detected in the right
//! position the claim is *locked*, and the signal is *clear* for as long as every condition holds. When one is lost
//! the signal *falls* to stop. At last the route is *released*, which gives its track and points back.
//!
//! There are three parts. The two sides work the core. Neither sees the other, and the core sees neither.
//!
//! | part | what it holds |
//! | --- | --- |
//! | [`core`] | what every signal box has: claims, points, aspects, the line block, the power supply |
//! | [`desk`] | the rules of a desk, where two keys set a route and the train releases it |
//! | [`frame`] | the rules of a frame, where points, route and signal each have their own lever |
//!
//! The files beside this one join the parts.
//!
//! | file | job |
//! | --- | --- |
//! | [`apparatus`] | chooses between the two sides; no other file asks which kind of box this is |
//! | [`keys`] | takes each key or lever from the signaller to the side that it belongs to |
//! | [`direction`] | decides which end of each line may send trains |
//! | [`lamps`] | turns the state into [`Indications`](super::indications::Indications) |
//! | [`advice`] | answers the questions of the automatic signaller |
//! | [`saved`] | the state as it is saved; each part has a file of that name too |
//! | [`retracing`] | following a recording that was made under other rules |
//!
//! An input changes only a little state, whether it is a key or a [`FieldReport`] from the field.
//! [`Interlocking::settle`] then works out all that follows, as the relays would. Two keys at a desk, for example, only
//! put a route into the store. The next `settle` claims it and starts its points. When the field reports that those
//! have arrived, another `settle` locks the claim and clears the signal.
//!
//! A rule is a function named `check_…` that returns an [`Outcome`]. The first check that fails gives the refusal, so
//! their order matters. A bare § is a paragraph of Z 9/69, the circular on Oerlikon's desk. DV 899 is the regulation
//! for the frame at Altdorf, and DV 665b that for Zug.

mod advice;
mod apparatus;
mod core;
mod desk;
mod direction;
mod frame;
mod keys;
mod lamps;
mod retracing;
mod saved;

use std::hash::Hash;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub(crate) use saved::SavedInterlocking;

use self::core::Core;
use self::desk::DeskLogic;
use self::frame::FrameLogic;
use crate::base::Time;
use crate::layout::{Layout, LineId, SectionId};
use crate::railway::indications::{Refusal, Sound, StripLine};
use crate::railway::wiring::{Controls, FieldReport};

/// Whether an operation was carried out or a check was passed, and if not, why.
type Outcome = Result<(), Refusal>;

/// One condition of a rule. The refusal is built only if the condition fails, since that allocates.
fn require(condition: bool, refusal: impl FnOnce() -> Refusal) -> Outcome {
    if condition { Ok(()) } else { Err(refusal()) }
}

/// Something that the interlocking has done, beyond changing its lamps and controls.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Effect {
    /// An operation of the signaller has been carried out or refused.
    Operated(Outcome),
    Sound(Sound),
    /// The use of an emergency key has been put on record.
    Printed(StripLine),
    /// The field is to set the axle counter of this line to zero.
    CounterReset(LineId),
    /// The field is to put the neighbour's end of this line's block back to rest.
    BlockReset(LineId),
}

/// Parts of the station that the apparatus does not yet allow to be used.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Restrictions {
    /// No route can be set over these sections.
    pub barred: Vec<SectionId>,
    /// These lines keep their usual direction.
    pub one_way: Vec<LineId>,
}

/// The safety logic of one station. Searches and rehearsals clone it very often, so its state is kept small.
///
/// Both sides are always there, because a box with a frame can also have keys of the desk's kind, such as those for
/// bells. A side without any keys or levers stays at rest.
#[derive(Clone, Debug)]
pub(crate) struct Interlocking {
    core: Core,
    desk: DeskLogic,
    frame: FrameLogic,
}

impl Interlocking {
    pub fn new(layout: Arc<Layout>, restrictions: Restrictions, now: Time) -> Self {
        let desk = DeskLogic::new(&layout);
        let core = Core::new(layout, restrictions, now);
        let mut interlocking = Self { core, desk, frame: FrameLogic::default() };
        interlocking.settle();
        interlocking
    }

    /// What the interlocking sends out to the field.
    pub fn controls(&self) -> &Controls {
        &self.core.controls
    }

    /// All that bears on routes, points and signals, leaving out the time and the keys that are down.
    ///
    /// `verify` takes two states with the same situation for one. State that a rule depends on must be part of it.
    pub fn situation(&self) -> impl Hash {
        (self.core.situation(), self.desk.situation(), &self.frame)
    }

    /// What has happened since the last call, in order.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.core.effects)
    }

    /// The next moment at which something changes without any input.
    pub fn next_timer(&self) -> Option<Time> {
        let timers = self.core.timers().chain(self.desk.timers()).chain(self.frame.timers());
        timers.filter(|time| *time > self.core.now).min()
    }

    /// Moves the clock for the inputs that follow. Call [`Self::settle`] where a timer is due.
    pub fn set_time(&mut self, now: Time) {
        self.core.now = now;
    }

    /// Takes note of one change in the field. Call [`Self::settle`] after the last.
    pub fn sense(&mut self, report: FieldReport) {
        let core = &mut self.core;
        match report {
            FieldReport::Occupied(section, is_occupied) => self.sense_occupation(section, is_occupied),
            FieldReport::Detected(points, lie) => core.points.note_detection(points, lie),
            FieldReport::SignalDefect(signal, defect) => core.signal_defects[signal] = defect,
            FieldReport::DwarfDefect(dwarf, defect) => core.dwarf_defects[dwarf] = defect,
            FieldReport::BulbOut(section, is_out) => core.bulbs_out[section] = is_out,
            FieldReport::FarEnd(line, far_end) => core.blocks[line].far_end = far_end,
            FieldReport::TrainSent(line, number) => core.announce_train(line, number),
            FieldReport::ConsentRequest(route, request) => self.desk.note_request(route, request),
            FieldReport::KeyWanted(points, true) => self.desk.note_key_wanted(core, points),
            FieldReport::KeyWanted(points, false) => self.desk.note_key_put_back(core, points),
            FieldReport::KeyAway(points, is_away) => core.points.note_key_away(points, is_away),
            FieldReport::TrainReady(signal) => core.latches[signal].ready = true,
            FieldReport::GuardGivesDeparture(signal) => self.desk.note_guards_departure(core, signal),
            FieldReport::Equipment(equipment) => core.supply.note_equipment(equipment, core.now),
            FieldReport::Boom(switch, boom) => self.frame.note_boom(switch, boom),
            FieldReport::Barriers(crossing, report) => core.crossings[crossing].note_report(report),
            FieldReport::LineSearched(line) => self.frame.note_line_searched(line),
            FieldReport::Daylight(is_day) => core.supply.follow_daylight(is_day),
        }
    }

    fn sense_occupation(&mut self, section: SectionId, is_occupied: bool) {
        if self.core.layout.sections[section].is_rail_contact {
            self.frame.note_rail_contact(section, is_occupied);
            return;
        }
        self.core.occupied[section] = is_occupied;
        self.follow_vehicles(section);
        self.core.spend_block_signal_bypasses(section);
        self.core.step_numbers_on_line(section);
    }

    /// Works out everything that follows from the present state. Each step sees what those before it have done.
    pub fn settle(&mut self) {
        // Whatever was waiting for time to pass.
        self.desk.expire_time_locks(self.core.now);
        self.desk.finish_printing(&mut self.core);
        self.desk.retry_waiting_keys(&mut self.core);
        self.desk.renew_through_routes(&mut self.core);
        self.core.lock_claims();

        // Routes that are asked for without a key, and the directions that they need.
        self.desk.call_automatic_routes(&mut self.core);
        self.desk.call_neighbours_routes(&mut self.core);
        self.turn_directions();

        // Waiting routes and points whose way has become free.
        self.desk.run_store(&mut self.core);
        self.desk.set_stored_return(&mut self.core);
        self.desk.restore_points(&mut self.core);
        self.core.lock_claims();
        self.desk.lend_keys(&mut self.core);

        // What drivers, neighbours and the signaller get to see.
        self.work_signals();
        self.grant_lines();
        self.desk.tell_consents(&mut self.core);
        self.core.raise_alarms();
    }
}
