//! Loads an open layout again whenever its file is saved.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, SystemTime};

use egui::{Align2, Context, Label, RichText, ScrollArea, vec2};

use super::messages::Message;
use super::{App, style};
use crate::base::Error;
use crate::layout::Station;
use crate::simulation::Scenario;

/// How often the file is looked at. Unlike the system's notices, this works for network drives, and for editors
/// that save by renaming.
const POLL: Duration = Duration::from_millis(250);

pub struct Watch {
    /// The shift as it was opened, so that its traffic returns once the layout fits it again.
    opened: Scenario,
    saved: Receiver<Result<Station, Error>>,
    /// The message that heads a problem, and its cause.
    problem: Option<(&'static str, Error)>,
    /// The thread ends once this is dropped.
    _alive: Arc<()>,
}

impl Watch {
    /// None for a station that was not read from a file.
    pub fn over(ctx: &Context, scenario: &Scenario) -> Option<Self> {
        let (path, ctx): (PathBuf, _) = (scenario.station.0.file.clone()?, ctx.clone());
        let ((send, saved), alive) = (mpsc::channel(), Arc::new(()));
        let (watched, mut loaded) = (Arc::downgrade(&alive), stamp(&path));
        let watch = move || {
            let mut last = loaded;
            while watched.strong_count() > 0 {
                std::thread::sleep(POLL);
                // A file that is still changing may be half written.
                let now = stamp(&path);
                if std::mem::replace(&mut last, now) == now && std::mem::replace(&mut loaded, now) != now {
                    send.send(Station::from_file(&path)).ok();
                    ctx.request_repaint();
                }
            }
        };
        std::thread::Builder::new().name("watch".into()).spawn(watch).ok()?;
        Some(Self { opened: scenario.clone(), saved, problem: None, _alive: alive })
    }
}

fn stamp(path: &Path) -> Option<(u64, Option<SystemTime>)> {
    path.metadata().ok().map(|file| (file.len(), file.modified().ok()))
}

impl App {
    pub(super) fn reload_ui(&mut self, ctx: &Context) {
        let Some(mut watch) = self.watch.take().filter(|_| !self.training.is_in_lesson()) else { return };
        match watch.saved.try_iter().last() {
            Some(Ok(station)) if station.0.source == self.live.layout().source => {
                watch.problem.take_if(|(id, _)| *id == "reload-failed");
            }
            Some(Ok(station)) => {
                watch.problem = self.reload(ctx, station, &watch.opened).map(|it| ("reload-no-traffic", it))
            }
            Some(Err(error)) => watch.problem = Some(("reload-failed", error)),
            None => {}
        }
        let mut open = true;
        if let Some((id, error)) = &watch.problem {
            let window = style::window("reload", self.text(id)).anchor(Align2::CENTER_BOTTOM, vec2(0.0, -44.0));
            window.open(&mut open).show(ctx, |ui| {
                ui.set_width(820.0);
                let text =
                    Label::new(RichText::new(error.to_string()).monospace().color(style::TROUBLE)).selectable(true);
                ScrollArea::both().max_height(180.0).show(ui, |ui| ui.add(text.extend()));
            });
        }
        watch.problem.take_if(|_| !open);
        self.watch = Some(watch);
    }

    /// Begins the shift again, in the same view. Returns why its traffic no longer fits, if so.
    fn reload(&mut self, ctx: &Context, station: Station, opened: &Scenario) -> Option<Error> {
        let usual = Scenario::usual(opened.station.clone());
        let with_traffic = match (&usual.file, &usual.timetable) == (&opened.file, &opened.timetable) {
            true => Ok(Scenario::usual(station.clone())),
            false => Scenario::from_sources(station.clone(), opened.file.clone(), opened.timetable.clone()),
        };
        let (view, paused, speed) = (self.panel.view, self.clock.paused, self.clock.speed);
        self.start(ctx, with_traffic.clone().unwrap_or_else(|_| Scenario::empty(station)));
        (self.panel.view, self.clock.paused, self.clock.speed) = (view, paused, speed);
        self.messages.tell(self.live.simulation().now(), Message::Answer(self.text("reload-done")));
        ctx.request_repaint();
        with_traffic.err()
    }
}
