//! The safety logic. It sees keys and track circuits, never trains.
//!
//! A route that is asked for waits in the *store* until nothing is in its way. It then becomes a *claim*
//! on its sections and points. Once its points have run it is *locked*, and its signal clears while every
//! condition holds. The train gives the claim up behind it, section by section.
//!
//! Each input changes a little state. [`Interlocking::settle`] then works out all that follows, as the
//! relays would.

mod advice;
mod alarms;
mod astride;
mod automatic;
mod auxiliary;
mod block;
mod claims;
mod consent;
mod departure;
mod describer;
mod frame;
mod key_locks;
mod keys;
mod lead_in;
mod operations;
mod points;
mod printer;
mod release;
mod returns;
mod show;
mod shunting;
mod signals;
mod store;
mod supply;
mod through;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::Time;
use crate::layout::{Apparatus, DwarfId, Layout, LineId, SectionId, SignalId, Table, table_like};
use crate::railway::indications::{Print, Refusal, Sound};
use crate::railway::wiring::{Controls, Defect, Report};

/// Whether an operation was carried out.
type Outcome = Result<(), Refusal>;

/// Something that the interlocking has done, beyond its lamps and controls.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Effect {
    Operated(Outcome),
    Sound(Sound),
    Printed(Print),
    CounterReset(LineId),
    BlockReset(LineId),
}

/// Parts of the station that the apparatus does not yet allow to be used.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Restrictions {
    /// No route can be set over these.
    pub barred: Vec<SectionId>,
    /// These keep their usual direction.
    pub one_way: Vec<LineId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Interlocking {
    layout: Arc<Layout>,
    restrictions: Restrictions,
    now: Time,
    controls: Controls,
    effects: Vec<Effect>,

    occupied: Table<SectionId, bool>,
    traces: astride::Traces,
    bulbs_out: Table<SectionId, bool>,
    signal_defects: Table<SignalId, Option<Defect>>,
    dwarf_defects: Table<DwarfId, Option<Defect>>,

    keyboard: keys::Keyboard,
    printer: printer::Printer,
    points: points::Supervision,
    store: store::Store,
    returns: Vec<returns::StoredReturn>,
    claims: Vec<claims::Claim>,
    time_locks: Vec<claims::TimeLock>,
    blocks: Table<LineId, block::Block>,
    latches: Table<SignalId, signals::Latches>,
    requests: consent::Requests,
    loans: Vec<key_locks::Loan>,
    keys_away: key_locks::KeysAway,
    describer: describer::Describer,
    supply: supply::Supply,
    alarms: alarms::Alarms,
    frame: frame::FrameState,
}

impl Interlocking {
    pub fn new(layout: Arc<Layout>, restrictions: Restrictions, now: Time) -> Self {
        let mut interlocking = Self {
            restrictions,
            now,
            controls: Controls::at_rest(&layout),
            effects: Vec::new(),
            occupied: table_like(&layout.sections, false),
            traces: astride::Traces::new(),
            bulbs_out: table_like(&layout.sections, false),
            signal_defects: table_like(&layout.signals, None),
            dwarf_defects: table_like(&layout.dwarfs, None),
            keyboard: keys::Keyboard::new(&layout),
            printer: printer::Printer::default(),
            points: points::Supervision::new(&layout),
            store: store::Store::default(),
            returns: Vec::new(),
            claims: Vec::new(),
            time_locks: Vec::new(),
            blocks: layout.lines.iter().map(block::Block::new).collect(),
            latches: table_like(&layout.signals, signals::Latches::default()),
            requests: consent::Requests::default(),
            loans: Vec::new(),
            keys_away: key_locks::KeysAway::default(),
            describer: describer::Describer::new(&layout),
            supply: supply::Supply::new(layout.rules.reserve_charger),
            alarms: alarms::Alarms::default(),
            frame: frame::FrameState::default(),
            layout,
        };
        interlocking.settle();
        interlocking
    }

    pub fn controls(&self) -> &Controls {
        &self.controls
    }

    /// All that bears on routes, points and signals, leaving out the time and the keys that are down.
    pub fn situation(&self) -> impl std::hash::Hash {
        let field = (&self.occupied, &self.signal_defects, &self.dwarf_defects, self.points.situation(self.now));
        // The order of claims, and what only lights an alarm or steps a number, make no difference.
        let mut claims: Vec<_> = self.claims.iter().map(claims::Claim::situation).collect();
        claims.sort_by_key(|(route, _)| *route);
        let routes = (claims, &self.store.waiting, &self.returns, self.time_locks.len(), &self.traces);
        let aspects: Vec<_> = self.controls.signals.iter().map(|signal| signal.aspect).collect();
        let controls = (&self.controls.points, aspects, &self.controls.dwarfs);
        let levers = self.layout.frame.controls.keys().copied().filter(|key| self.is_turned(*key));
        let turned: Vec<_> = self.keyboard.turned().chain(levers).collect();
        (controls, field, routes, &self.blocks, &self.latches, turned, &self.frame)
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// The next moment at which something changes without any input.
    pub fn next_timer(&self) -> Option<Time> {
        let timers = [self.printer.next_timer(), self.supply.next_timer(self.now)].into_iter().flatten();
        let timers = timers.chain(self.store.timers()).chain(self.points.timers()).chain(self.alarms.timers());
        let timers = timers.chain(self.frame.timers());
        timers.chain(self.time_locks.iter().map(|lock| lock.until)).filter(|time| *time > self.now).min()
    }

    /// Moves the clock for the inputs that follow. Call [`Self::settle`] where a timer is due.
    pub fn set_time(&mut self, now: Time) {
        self.now = now;
    }

    /// Takes note of one change in the field. Call [`Self::settle`] after the last.
    pub fn sense(&mut self, report: Report) {
        match report {
            Report::Occupied(section, occupied) if self.layout.sections[section].contact => {
                self.frame.note_contact(section, occupied);
            }
            Report::Occupied(section, occupied) => {
                self.occupied[section] = occupied;
                if self.layout.apparatus == Apparatus::Frame {
                    self.follow_axles(section);
                } else {
                    self.follow_movements(section);
                    self.trace_movement(section);
                    self.lead_in_newcomer(section);
                }
                self.watch_line(section);
                self.step_numbers_on_line(section);
            }
            Report::Detected(points, lie) => self.points.detect(points, lie),
            Report::SignalDefect(signal, defect) => self.signal_defects[signal] = defect,
            Report::DwarfDefect(dwarf, defect) => self.dwarf_defects[dwarf] = defect,
            Report::BulbOut(section, out) => self.bulbs_out[section] = out,
            Report::FarEnd(line, far) => self.blocks[line].far = far,
            Report::Sent(line, number) => self.announce(line, number),
            Report::Request(route, request) => self.requests.note(route, request),
            Report::KeyWanted(points, wanted) => self.note_key_wish(points, wanted),
            Report::KeyAway(points, away) => self.keys_away.note(points, away),
            Report::Ready(signal) => self.latches[signal].ready = true,
            Report::GuardDeparts(signal) => self.latches[signal].departure |= self.may_depart(signal).is_ok(),
            Report::Equipment(equipment) => self.supply.change(equipment, self.now),
            Report::Boom(switch, boom) => self.frame.note_boom(switch, boom),
            Report::Daylight(daylight) => self.supply.follow_daylight(daylight),
        }
    }

    /// Works out everything that follows from the present state.
    pub fn settle(&mut self) {
        let now = self.now;
        self.time_locks.retain(|lock| lock.until > now);
        self.finish_printing();
        self.retry_held_keys();
        self.renew_through_routes();
        self.lock_claims();
        self.call_automatic_routes();
        self.call_neighbours_routes();
        self.turn_directions();
        self.run_store();
        self.set_stored_returns();
        self.restore_points();
        self.lock_claims();
        self.lend_keys();
        self.stop_failed_dwarfs();
        self.settle_frame();
        self.light_signals();
        self.light_frame();
        self.tell_neighbours();
        self.raise_alarms();
    }

    fn sound(&mut self, sound: Sound) {
        self.effects.push(Effect::Sound(sound));
    }
}

/// The first refusal among many checks.
fn all<T>(items: impl IntoIterator<Item = T>, check: impl FnMut(T) -> Outcome) -> Outcome {
    items.into_iter().try_for_each(check)
}

fn require(condition: bool, refusal: impl FnOnce() -> Refusal) -> Outcome {
    if condition { Ok(()) } else { Err(refusal()) }
}
