//! A shift without goals. Beyond the workplace it has its scenario's [`briefing`], a newcomer's [`first_steps`], the
//! [`timetable_notes`] on a user's own timetable, and for someone who is writing a station the [`reload`] of its layout.

mod briefing;
mod file_watch;
mod first_steps;
mod reload;
mod timetable_notes;

use std::time::Duration;

use egui::{Context, Ui};

use briefing::Briefing;
use first_steps::FirstSteps;
use reload::LayoutWatch;
use timetable_notes::TimetableNotes;

use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::app::live::Live;
use crate::app::sound::Speaker;
use crate::app::widgets::Remark;
use crate::app::workplace::Workplace;
use crate::base::{Error, Language};
use crate::layout::{ControlKind, KeyRole, Station};
use crate::simulation::{Input, Scenario};
use crate::training::FindingLine;
use crate::views::desk::Gesture;

pub struct FreeShift {
    pub workplace: Workplace,
    briefing: Option<Briefing>,
    /// None for a station that was not read from a file.
    watch: Option<LayoutWatch>,
    /// None unless the timetable is in a file.
    pub timetable_notes: Option<TimetableNotes>,
    /// How many of the findings the trainee has been told of, or is not to be.
    findings_told: usize,
}

impl FreeShift {
    pub fn begin(ctx: &Context, scenario: Scenario) -> Self {
        log::info!("a shift begins at {}: {}", scenario.station.name(), scenario.title.get(Language::ENGLISH));
        let briefing = Briefing::of(&scenario);
        Self { briefing, ..Self::new(ctx, Live::assessed(scenario)) }
    }

    pub fn new(ctx: &Context, live: Live) -> Self {
        Self {
            briefing: None,
            watch: LayoutWatch::over(ctx, live.simulation().scenario()),
            timetable_notes: TimetableNotes::of(ctx, live.simulation().scenario()),
            findings_told: live.logbook.found().len(),
            workplace: workplace_for(live),
        }
    }

    /// Begins again at the station as it has just been saved, in the same view and at the same pace.
    pub fn reload(&mut self, station: Station, language: Language) {
        let Some(watch) = &mut self.watch else { return };
        log::info!("the layout of {} is loaded again", station.name());
        let mut workplace = workplace_for(Live::assessed(watch.scenario_at(station)));
        workplace.desk.view.camera = self.workplace.desk.view.camera;
        workplace.clock = self.workplace.clock;
        workplace.tell(Remark::Answer(language.text("reload-done")));
        self.workplace = workplace;
        self.findings_told = 0;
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
        self.tell_findings(env);
    }

    /// Names each new finding in the status bar. A mere remark stays in the pane.
    fn tell_findings(&mut self, env: Env<'_>) {
        while let Some(finding) = self.workplace.live.logbook.found().get(self.findings_told) {
            self.findings_told += 1;
            if finding.fails && env.permissions.sees_findings() {
                let name = FindingLine::of(finding, env.language).name;
                self.workplace.tell(Remark::Trouble(env.text_with("findings-new", &[("name", &name)])));
                env.ctx.request_repaint();
            }
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let first_steps = FirstSteps::for_newcomer(env, self.workplace.visible(env.permissions));
        let hints = first_steps.as_ref().map(FirstSteps::hints).unwrap_or_default();

        self.workplace.bars_ui(ui, env);
        let has_notes = self.timetable_notes.as_mut().is_some_and(|notes| notes.strip_ui(ui, env));
        if self.briefing.is_some() {
            self.briefing.take_if(|briefing| briefing.is_closed(ui, env));
        } else if let Some(first_steps) = first_steps.filter(|_| !has_notes) {
            first_steps.strip_ui(ui, env);
        }
        self.workplace.desk_ui(ui, env, hints);
        if let Some(watch) = &mut self.watch {
            watch.ui(env, self.workplace.live.layout());
        }
    }
}

/// A free shift begins with all that there is to say of its timetable.
fn workplace_for(live: Live) -> Workplace {
    let mut workplace = Workplace::new(live);
    workplace.messages.tell_of_timetable(workplace.live.simulation().scenario());
    workplace
}
