//! The signaller's workplace: a running shift on its desk, with the bars, menus and telephone round it.
//!
//! A free shift, a lesson and a lesson's model solution each have a [`Workplace`], and add their own parts to it.
//!
//! | module | holds |
//! | --- | --- |
//! | [`visible_shift`] | what the signaller may know of the shift; the widgets read nothing else |
//! | [`desk`] | the desk itself, with its tooltips and context menu |
//! | [`bars`] | the bars above and below the desk, the menus and the shortcuts |
//! | [`panes`] | what is in the docks round it, such as the [`legend`] |
//! | [`telephone`] | the pane for calls and written orders |
//! | [`trains`], [`orders`] | what is said of a train, and the menus' entries for the world outside |
//! | [`answer`] | what is said to keys that have done nothing |
//! | [`messages`] | the news of the shift, and its log |
//! | [`stations`] | the stations that can be chosen, with their scenarios |
//! | [`interventions`] | what the instructor has arranged in this shift |

mod answer;
mod bars;
mod desk;
mod interventions;
pub mod legend;
mod messages;
mod orders;
mod panes;
pub mod stations;
mod telephone;
pub mod trains;
mod visible_shift;

use std::time::Duration;

use egui::{CentralPanel, Ui};

use bars::CommandField;
pub use bars::{pause_button, speeds};
use desk::DeskArea;
pub use interventions::{FaultRate, Interventions};
#[cfg(test)]
pub use legend::SAMPLES;
use messages::Messages;
pub use telephone::CallRecord;
use telephone::Telephone;
use trains::{LiveChart, TrainHighlight};
pub use visible_shift::VisibleShift;

use super::command::{DeskCommand, TypedLine};
use super::debrief::findings::LiveFindings;
use super::docks;
use super::env::Env;
use super::live::{Clock, Live};
use super::outside::{OutsidePane, Pointed};
use super::permissions::Permissions;
use super::sound::{self, Ringing, Speaker};
use super::widgets::Remark;
use crate::base::{Error, Time};
use crate::layout::{Element, KeyId, Station};
use crate::simulation::Event;
use crate::views::style;

/// The real time between two frames while the clock runs fast and only its digits change.
const CLOCK_FRAME: Duration = Duration::from_millis(500);
/// The least real time between two frames that events ask for.
const EVENT_FRAME: Duration = Duration::from_millis(50);
/// At a higher speed of the clock, passing trains would only be noise.
const FASTEST_AUDIBLE_SPEED: u32 = 5;

/// What a lesson's question is about. It is ringed on the desk and outside.
#[derive(Clone, Copy)]
pub struct Spotlight {
    pub element: Element,
    /// Until the question is answered, no tooltip and no close-up says what anything means.
    pub is_explained: bool,
}

pub struct Workplace {
    pub live: Live,
    pub clock: Clock,
    pub desk: DeskArea,
    pub outside: OutsidePane,
    pub messages: Messages,
    pub interventions: Interventions,
    pub spotlight: Option<Spotlight>,
    pub telephone: Telephone,
    findings: LiveFindings,
    chart: LiveChart,
    highlight: TrainHighlight,
    command_line: CommandField,
}

impl Workplace {
    pub fn new(live: Live) -> Self {
        let scenario = live.simulation().scenario();
        Self {
            desk: DeskArea::new(scenario.station.clone()),
            outside: OutsidePane::new(scenario.station.clone()),
            messages: Messages::default(),
            live,
            clock: Clock::default(),
            interventions: Interventions::default(),
            spotlight: None,
            telephone: Telephone::default(),
            findings: LiveFindings::default(),
            chart: LiveChart::default(),
            highlight: TrainHighlight::default(),
            command_line: CommandField::default(),
        }
    }

    pub fn station(&self) -> &Station {
        self.live.simulation().station()
    }

    pub fn visible(&self, permissions: Permissions) -> VisibleShift<'_> {
        VisibleShift::new(&self.live, permissions)
    }

    /// Says something in the status bar.
    pub fn tell(&mut self, remark: Remark) {
        self.messages.tell_later(remark);
    }

    pub fn carry_out(&mut self, command: DeskCommand) -> Result<(), Error> {
        match command {
            DeskCommand::Gesture(gesture) => self.live.gesture(gesture),
            DeskCommand::LetGo => self.live.let_go(),
            DeskCommand::Input(input) => self.live.input(input),
            DeskCommand::RunLine(line) => self.run_line(&line)?,
            DeskCommand::TogglePause => self.clock.paused = !self.clock.paused,
            DeskCommand::RunAt(speed) => {
                self.clock.speed = speed;
                self.clock.paused = false;
            }
            DeskCommand::ChangeSpeed(notch) => self.clock.speed = notch.along(&Clock::SPEEDS, self.clock.speed),
            DeskCommand::Zoom(zoom) => zoom.apply_to(&mut self.desk.view.camera),
            DeskCommand::AnswerTelephone => {
                if let Some(caller) = self.telephone.caller().cloned() {
                    self.live.input(self.telephone.turn_to(caller));
                }
            }
            DeskCommand::Ring(party) => self.live.input(self.telephone.turn_to(party)),
            DeskCommand::RingAbout(subject) => self.telephone.begin_call_about(subject),
        }
        Ok(())
    }

    /// A line with a mistake stays in the command line, to be corrected.
    fn run_line(&mut self, line: &TypedLine) -> Result<(), Error> {
        let answer = self.live.run_line(line.text())?;
        self.command_line.clear();
        if let Some(answer) = answer {
            self.tell(Remark::Answer(answer));
        }
        Ok(())
    }
}

/// Following the shift.
impl Workplace {
    /// Takes in the events that [`Live::look`] has just returned, rings the bells, and asks for the next frame.
    pub fn take_in(&mut self, events: Vec<(Time, Event)>, env: Env<'_>, speaker: &mut Speaker) {
        let permissions = env.permissions;
        if !permissions.sees_faults() {
            self.messages.forget_faults();
        }
        for (time, event) in events {
            if let Event::Sound(sound) = event {
                speaker.play(sound);
            }
            self.interventions.note(&event, permissions);
            self.telephone.note(self.live.layout(), time, &event);
            if permissions.hears_of(&event) && !self.interventions.is_instructors_own(&event) {
                self.messages.note(self.live.layout(), time, event, permissions);
            }
        }
        self.messages.catch_up(self.live.now());
        self.telephone.catch_up(&self.live);
        permissions.censor(&mut self.live.trains);

        let is_running = !self.clock.paused && !env.clock_is_held;
        let ringing = if is_running { self.ringing() } else { Vec::new() };
        self.outside.sound(speaker, is_running && self.clock.speed <= FASTEST_AUDIBLE_SPEED);
        speaker.set_ringing(ringing, env.settings.loudness());

        let next_change = if is_running { Some(self.real_time_to_next_change()) } else { None };
        if let Some(wait) = [next_change, self.messages.time_to_next_fading()].into_iter().flatten().min() {
            // egui wakes one frame early, which would find nothing changed.
            let frame = env.ctx.input(|input| input.predicted_dt);
            env.ctx.request_repaint_after(wait + Duration::from_secs_f32(1.2 * frame));
        }
    }

    fn ringing(&self) -> Vec<Ringing> {
        let mut ringing = sound::ringing_on(&self.live.shown.desk);
        if self.telephone.is_bell_ringing(self.live.now()) {
            ringing.push(Ringing::Telephone);
        }
        ringing
    }

    /// How soon there will be something new to see: an event, or the clock's next second.
    fn real_time_to_next_change(&self) -> Duration {
        let now = self.live.now();
        let next_digit =
            if self.clock.speed == 1 { now.next_multiple(Duration::from_secs(1)) - now } else { CLOCK_FRAME };
        let next_event = (self.live.next_change() - now) / self.clock.speed;
        next_event.max(EVENT_FRAME).min(next_digit)
    }
}

/// Drawing. A screen calls these in their order here, and adds its own panels between the first two.
impl Workplace {
    /// The shortcuts, and the bars above and below the desk.
    pub fn bars_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let visible = VisibleShift::new(&self.live, env.permissions);
        bars::shortcuts(env, bars::reason_at_hand(visible, &self.messages).or_else(|| self.messages.latest_reason()));
        self.telephone.shortcut(env);
        let caller = self.telephone.callers_name(env.language, visible.layout);
        bars::top_bar(ui, env, visible, self.clock, caller.as_deref());
        bars::status_bar(ui, env, visible, self.clock, &self.messages, &mut self.command_line);
    }

    /// Fills the rest of `ui` with the desk and its docks. The keys in `hints` are ringed.
    pub fn desk_ui(&mut self, ui: &mut Ui, env: Env<'_>, mut hints: Vec<KeyId>) {
        let is_asking = self.spotlight.is_some_and(|spotlight| !spotlight.is_explained);
        let asked_about = self.spotlight.map(|spotlight| spotlight.element);
        self.outside.withholds_meanings = is_asking;
        self.desk.withholds_meanings = is_asking;
        docks::show(ui, env, self);

        let visible = VisibleShift::new(&self.live, env.permissions);
        let at_key = self.messages.answer_at_key();
        if let Some(at_key) = at_key {
            hints.extend(at_key.answer.better_keys(visible.layout));
        }
        self.desk.mark(env, visible, hints, self.messages.obstacles(), self.highlight.take());
        let vehicles = self.desk.marks.vehicles.clone();
        self.outside.mark_on_desk(&mut self.desk.marks);
        self.desk.marks.pointed = self.desk.marks.pointed.or(asked_about);
        let desk = CentralPanel::default().frame(style::surround());
        let element = desk.show(ui, |ui| self.desk.ui(ui, env, visible, at_key, &mut self.highlight)).inner;
        self.outside.point_out(env, Pointed { element: element.or(asked_about), vehicles });
    }
}
