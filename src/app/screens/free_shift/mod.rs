//! A shift without goals. Beyond the workplace it has a newcomer's [`first_steps`], and for someone who is writing a
//! station the [`reload`] of its layout.

mod first_steps;
mod reload;

use std::time::Duration;

use egui::{Context, Ui};

use first_steps::FirstSteps;
use reload::LayoutWatch;

use crate::app::command::{DeskCommand, RestorePurpose, RestoredShift};
use crate::app::env::Env;
use crate::app::live::Live;
use crate::app::sound::Speaker;
use crate::app::widgets::Remark;
use crate::app::workplace::Workplace;
use crate::base::{Error, Language};
use crate::layout::{ControlKind, KeyRole, Station};
use crate::simulation::{Input, Scenario};
use crate::views::desk::Gesture;

pub struct FreeShift {
    pub workplace: Workplace,
    /// None for a station that was not read from a file.
    watch: Option<LayoutWatch>,
}

impl FreeShift {
    pub fn begin(ctx: &Context, scenario: Scenario) -> Self {
        log::info!("a shift begins at {}: {}", scenario.station.name(), scenario.title.get(Language::ENGLISH));
        Self::new(ctx, Live::recorded(scenario))
    }

    /// Goes on from the moment of a recording that has been restored.
    pub fn go_on(ctx: &Context, restored: RestoredShift, language: Language) -> Self {
        let RestoredShift { simulation, recorder, original, purpose } = restored;
        let time = simulation.now();
        log::info!("{} goes on from {time}", original.name);

        let mut live = Live::new(simulation, Some(recorder));
        live.traffic = original.traffic_until(time);
        // Nobody's hand is on these keys any more.
        for key in original.keys_held_at(time) {
            live.input(Input::KeyUp(key));
        }
        if purpose == RestorePurpose::TakeOver && live.simulation().is_signaller_on() {
            live.input(Input::SwitchSignaller(false));
        }

        let mut shift = Self::new(ctx, live);
        shift.workplace.telephone.recall(&original, time);
        shift.workplace.tell(Remark::Answer(language.text_with("taken-over", &[("time", &time)])));
        // The shift went on for longer than its damaged file tells.
        if let Some(flaw) = original.flaw
            && flaw.hides_records()
            && time == original.end()
        {
            shift.workplace.tell(Remark::Trouble(flaw.text(language, time)));
        }
        shift
    }

    fn new(ctx: &Context, live: Live) -> Self {
        Self { watch: LayoutWatch::over(ctx, live.simulation().scenario()), workplace: Workplace::new(live) }
    }

    /// Begins again at the station as it has just been saved, in the same view and at the same pace.
    pub fn reload(&mut self, station: Station, language: Language) {
        let Some(watch) = &mut self.watch else { return };
        log::info!("the layout of {} is loaded again", station.name());
        let mut workplace = Workplace::new(Live::recorded(watch.scenario_at(station)));
        workplace.desk.view.camera = self.workplace.desk.view.camera;
        workplace.clock = self.workplace.clock;
        workplace.tell(Remark::Answer(language.text("reload-done")));
        self.workplace = workplace;
    }

    pub fn work_desk(&mut self, command: DeskCommand) -> Result<(), Error> {
        let takes_a_post = self.takes_a_post(&command);
        self.workplace.carry_out(command)?;
        // Whoever takes one post of a frame wants the others worked.
        if takes_a_post {
            self.workplace.live.input(Input::SwitchSignaller(true));
        }
        Ok(())
    }

    /// Whether the command turns the plate that says who staffs a post.
    fn takes_a_post(&self, command: &DeskCommand) -> bool {
        let DeskCommand::Gesture(Gesture::Press { key, .. }) = *command else { return false };
        let live = &self.workplace.live;
        let is_plate = matches!(live.layout().keys[key].role, KeyRole::Frame(ControlKind::Staff, _));
        is_plate && !live.shown.keys[key].turned
    }

    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        let workplace = &mut self.workplace;
        if !env.clock_is_held {
            workplace.live.advance(workplace.clock.simulated(real));
        }
        let events = workplace.live.look();
        workplace.take_in(events, env, speaker);
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let first_steps = FirstSteps::for_newcomer(env, self.workplace.visible(env.permissions));
        let hints = first_steps.as_ref().map(FirstSteps::hints).unwrap_or_default();

        self.workplace.bars_ui(ui, env);
        if let Some(first_steps) = first_steps {
            first_steps.strip_ui(ui, env);
        }
        self.workplace.desk_ui(ui, env, hints);
        if let Some(watch) = &mut self.watch {
            watch.ui(env, self.workplace.live.layout());
        }
    }
}
