//! Goes on live from a moment of a recording. Getting there is simulated by another thread.

use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread::JoinHandle;
use std::time::Duration;

use egui::{Context, Id, Modal, ProgressBar, Ui};

use crate::app::live::Live;
use crate::app::messages::Message;
use crate::app::{App, style};
use crate::base::Time;
use crate::shift::{Parting, Recorder, Recording};
use crate::simulation::{Input, Simulation};

type Outcome = Option<Result<(Simulation, Recorder), Parting>>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    /// A person takes the desk, from the automatic signaller too.
    Relieve,
    /// Everything goes on as it was.
    Resume,
}

pub struct TakingOver {
    recording: Arc<Recording>,
    time: Time,
    purpose: Purpose,
    /// The millisecond that the thread has got to. It gives up once nobody else holds this.
    reached: Arc<AtomicU64>,
    thread: Option<JoinHandle<Outcome>>,
    parting: Option<Parting>,
}

impl App {
    pub(super) fn take_over_here(&mut self, ctx: &Context) {
        let Some(player) = &mut self.shifts.player else { return };
        let (recording, time) = (player.recording.clone(), player.head.time());
        player.jump(time);
        self.take_over(ctx, recording, time, Purpose::Relieve);
    }

    /// From the end of a recorded shift.
    pub(super) fn go_on_with(&mut self, ctx: &Context, path: &Path) {
        match Recording::open(path) {
            Ok(recording) => {
                let end = recording.end();
                self.take_over(ctx, Arc::new(recording), end, Purpose::Resume);
            }
            // That fails in the same way, and says why.
            Err(_) => self.open_path(ctx, path),
        }
    }

    fn take_over(&mut self, ctx: &Context, recording: Arc<Recording>, time: Time, purpose: Purpose) {
        let (reached, language) = (Arc::new(AtomicU64::new(0)), self.settings.language);
        let (shift, watched) = (recording.clone(), Arc::downgrade(&reached));
        let thread = std::thread::spawn(move || {
            shift.take_over(time, language, |time| {
                let told = watched.upgrade().map(|reached| reached.store(time.millis(), Ordering::Relaxed));
                told.map_or(ControlFlow::Break(()), ControlFlow::Continue)
            })
        });
        self.shifts.taking_over =
            Some(TakingOver { recording, time, purpose, reached, thread: Some(thread), parting: None });
        ctx.request_repaint();
    }

    pub(super) fn taking_over_ui(&mut self, ctx: &Context) {
        let Some(mut taking) = self.shifts.taking_over.take() else { return };
        match taking.thread.take_if(|thread| thread.is_finished()).map(|thread| thread.join().ok().flatten()) {
            Some(Some(Ok((simulation, recorder)))) => {
                return self.go_live(ctx, Live::of(simulation, Some(recorder)), &taking);
            }
            Some(Some(Err(parting))) => taking.parting = Some(parting),
            Some(None) => return,
            None => {}
        }
        let modal =
            Modal::new(Id::unique("take over")).frame(style::dialog(ctx)).show(ctx, |ui| self.taking_ui(ui, &taking));
        if let Some(time) = modal.inner {
            self.take_over(ctx, taking.recording, time, taking.purpose);
        } else if !modal.should_close() {
            self.shifts.taking_over = Some(taking);
        } else {
            ctx.request_repaint();
        }
    }

    /// Returns the earlier time to take over at, where the user chooses one.
    fn taking_ui(&self, ui: &mut Ui, taking: &TakingOver) -> Option<Time> {
        let (language, start) = (self.settings.language, taking.recording.start());
        let at = |id, time: Time| language.text_with(id, &[("time", &time.to_string())]);
        ui.set_width(480.0);
        if let Some(parting) = &taking.parting {
            ui.heading(language.text("parting-title"));
            ui.label(parting.text(language));
            ui.weak(language.text("parting-help"));
        } else {
            ui.label(at("take-over-running", taking.time));
            let done = Time::from_millis(taking.reached.load(Ordering::Relaxed)) - start;
            ui.add(
                ProgressBar::new(done.as_secs_f32() / (taking.time - start).as_secs_f32().max(1.0)).desired_height(6.0),
            );
            ui.ctx().request_repaint_after(Duration::from_millis(50));
        }
        let before = taking
            .parting
            .as_ref()
            .filter(|parting| parting.at > start)
            .map(|parting| parting.at - Duration::from_millis(1));
        let buttons = ui.horizontal(|ui| {
            let earlier = before.filter(|time| ui.button(at("parting-earlier", *time)).clicked());
            if ui.button(language.text("replay-cancel")).clicked() {
                ui.close();
            }
            earlier
        });
        buttons.inner
    }

    fn go_live(&mut self, ctx: &Context, mut live: Live, taking: &TakingOver) {
        // Nobody's hand is on these keys any more.
        taking.recording.keys_held_at(taking.time).into_iter().for_each(|key| live.input(Input::Up(key)));
        if taking.purpose == Purpose::Relieve && live.simulation().has_signaller() {
            live.input(Input::Signaller(false));
        }
        self.begin(ctx, live);
        // The first steps are written for a shift that is just beginning.
        self.settings.welcome = false;
        let words = self.settings.language.text_with("taken-over", &[("time", &taking.time.to_string())]);
        self.catch_up(ctx);
        self.messages.tell(taking.time, Message::Answer(words));
        let recording = &taking.recording;
        if let Some(flaw) = recording.flaw.filter(|flaw| flaw.hides_records() && taking.time == recording.end()) {
            self.messages.tell(taking.time, Message::Mistake(flaw.text(self.settings.language, taking.time)));
        }
        ctx.request_repaint();
    }
}
