//! What every signal box has, whether it is worked from a desk or from a frame.
//!
//! The core holds the state that both sides work on, and the rules that are the same for both. It knows nothing of
//! either side.
//!
//! | file | what it holds |
//! | --- | --- |
//! | [`claims`] | the routes that are set, and the track and points that they hold |
//! | [`points`] | driving points, and proving how they lie |
//! | [`signals`] | what is remembered for each main signal, and the defects of signals |
//! | [`aspects`] | what main signals and their distants show |
//! | [`block`] | the line block, which keeps trains apart between stations |
//! | [`block_signals`] | the signals out on a line, which the block clears by itself |
//! | [`level_crossings`] | what the relays know of each level crossing, and what a signal asks of it |
//! | [`describer`] | the train numbers |
//! | [`keyboard`] | which keys are down, turned or sealed |
//! | [`supply`] | power and lighting |
//! | [`alarms`], [`line_bells`] | what rings |
//! | [`saved`] | the state as it is saved |
//! | [`retracing`] | following a recording that was made under other rules |

mod alarms;
mod aspects;
mod block;
mod block_signals;
mod claims;
mod describer;
mod keyboard;
mod level_crossings;
mod line_bells;
mod points;
mod retracing;
mod saved;
mod signals;
mod supply;

use std::hash::Hash;
use std::sync::Arc;

pub(super) use alarms::AlarmBell;
pub(super) use block::Priority;
pub(super) use claims::{Claim, ClaimPurpose, Entrance, SignalStage, WaivedChecks};
pub(super) use describer::Description;
pub(super) use saved::SavedCore;

use super::{Effect, Outcome, Restrictions};
use crate::base::Time;
use crate::layout::{DwarfId, KeyId, Layout, LevelCrossingId, LineId, SectionId, SignalId, Table, table_like};
use crate::railway::indications::{Sound, StripLine};
use crate::railway::wiring::{Controls, SignalDefect};

/// The state that the desk's rules and the frame's rules both work on.
#[derive(Clone, Debug)]
pub(crate) struct Core {
    pub layout: Arc<Layout>,
    pub restrictions: Restrictions,
    pub now: Time,

    // What goes out.
    pub controls: Controls,
    pub effects: Vec<Effect>,
    /// The record of emergency keys, oldest line first. Without a printer it stands for the signaller's book.
    pub strip: Vec<StripLine>,

    // What the field has reported.
    pub occupied: Table<SectionId, bool>,
    pub bulbs_out: Table<SectionId, bool>,
    pub signal_defects: Table<SignalId, Option<SignalDefect>>,
    pub dwarf_defects: Table<DwarfId, Option<SignalDefect>>,

    // What the relays remember.
    pub keyboard: keyboard::Keyboard,
    /// The routes that are set, oldest first.
    pub claims: Vec<Claim>,
    pub points: points::PointsSupervision,
    pub latches: Table<SignalId, signals::Latches>,
    pub blocks: Table<LineId, block::LineBlock>,
    /// Empty at a frame, where no signal depends on a barrier.
    pub crossings: Table<LevelCrossingId, level_crossings::CrossingRelays>,
    pub describer: describer::Describer,
    pub supply: supply::Supply,
    pub alarms: alarms::Alarms,
    pub line_bells: line_bells::LineBells,
}

impl Core {
    pub fn new(layout: Arc<Layout>, restrictions: Restrictions, now: Time) -> Self {
        Self {
            restrictions,
            now,
            controls: Controls::at_rest(&layout),
            effects: Vec::new(),
            strip: Vec::new(),
            occupied: table_like(&layout.sections, false),
            bulbs_out: table_like(&layout.sections, false),
            signal_defects: table_like(&layout.signals, None),
            dwarf_defects: table_like(&layout.dwarfs, None),
            keyboard: keyboard::Keyboard::new(&layout),
            claims: Vec::new(),
            points: points::PointsSupervision::new(&layout),
            latches: table_like(&layout.signals, signals::Latches::default()),
            blocks: layout.lines.iter().map(block::LineBlock::new).collect(),
            crossings: layout.automatic_crossings().map(|_| level_crossings::CrossingRelays::default()).collect(),
            describer: describer::Describer::new(&layout),
            supply: supply::Supply::new(layout.rules.reserve_charger),
            alarms: alarms::Alarms::default(),
            line_bells: line_bells::LineBells::default(),
            layout,
        }
    }

    /// The core's share of the interlocking's situation. What only lights an alarm or steps a number is left out.
    pub fn situation(&self) -> impl Hash {
        let aspects: Vec<_> = self.controls.signals.iter().map(|signal| signal.aspect).collect();
        let sent = (&self.controls.points, aspects, &self.controls.dwarfs);
        let reported = (&self.occupied, &self.signal_defects, &self.dwarf_defects, self.points.situation(self.now));
        let crossings: Vec<_> = self.crossings.iter().map(level_crossings::CrossingRelays::situation).collect();
        (sent, reported, self.situation_of_claims(), crossings, &self.blocks, &self.latches, self.situation_of_keys())
    }

    /// The moments at which something in the core changes by itself. Some may be past.
    pub fn timers(&self) -> impl Iterator<Item = Time> {
        let crossings = self.crossings.iter().filter_map(|relays| relays.time_lock);
        self.points.timers().chain(crossings).chain(self.line_bells.timers()).chain(self.supply.next_timer(self.now))
    }

    /// Tells how an operation of the signaller has ended.
    pub fn conclude(&mut self, outcome: Outcome) {
        self.effects.push(Effect::Operated(outcome));
    }

    pub fn sound(&mut self, sound: Sound) {
        self.effects.push(Effect::Sound(sound));
    }

    /// Puts the use of an emergency key on record, with the element of the key that it was used with.
    pub fn print(&mut self, key: KeyId, used_with: Option<KeyId>) {
        let element = used_with.map(|other| self.layout.element_of(other));
        let print = StripLine { time: self.now, key, element };
        self.strip.push(print);
        self.effects.push(Effect::Printed(print));
    }
}
