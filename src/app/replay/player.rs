//! A recording that is being watched.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use egui::{CentralPanel, Context, Frame, Ui};

use super::axis::Axis;
use super::charts::{Chart, Pictures};
use super::events::EventList;
use super::playhead::{Motion, Playhead};
use crate::app::tooltips::{capitalised, key_title};
use crate::app::{App, sound, style};
use crate::base::Time;
use crate::layout::{Element, Layout};
use crate::railway::indications::Indications;
use crate::shift::{self, Note, Recording};
use crate::simulation::Event;
use crate::views::desk::{Gesture, Marks, Panel, Target};

const FRAME: Duration = Duration::from_millis(33);
/// A longer gap between frames is not made up for.
const LONGEST_GAP: Duration = Duration::from_millis(500);

/// Where a recording's notes go.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    File(PathBuf),
    Running,
}

pub struct Player {
    pub recording: Arc<Recording>,
    pub origin: Origin,
    pub head: Playhead,
    pub axis: Axis,
    pub panel: Panel,
    pub events: EventList,
    pub chart: Option<Chart>,
    /// Made when a chart is first shown.
    pub pictures: Option<Pictures>,
    /// The bookmark that is being written.
    pub draft: Option<(Time, String)>,
    /// Notes that its file would not take.
    pub unsaved: Vec<Note>,
    /// What the player has to say until the playhead moves, and whether it is trouble.
    pub notice: Option<(String, bool)>,
    /// The desk, and the time that it is of.
    pub shown: (Time, Indications),
    read_at: Instant,
}

impl Player {
    pub fn new(recording: Recording, origin: Origin, time: Time) -> Self {
        let mut head = Playhead::new(recording.start(), recording.end());
        head.seek(time);
        Self {
            axis: Axis::whole(&head),
            panel: Panel::new(recording.scenario.station.clone()),
            events: EventList::default(),
            chart: None,
            pictures: None,
            draft: None,
            unsaved: Vec::new(),
            notice: None,
            shown: (head.time(), recording.shown_at(head.time())),
            read_at: Instant::now(),
            recording: Arc::new(recording),
            origin,
            head,
        }
    }

    /// Stops there.
    pub fn jump(&mut self, time: Time) {
        self.head.seek(time);
        self.head.motion = Motion::Still;
    }

    /// Brings the desk and the axis to where the playhead is.
    pub fn catch_up(&mut self) {
        let time = self.head.time();
        if time != self.shown.0 {
            (self.shown, self.notice) = ((time, self.recording.shown_at(time)), None);
            self.axis.follow(&self.head);
        }
    }

    pub fn begin_bookmark(&mut self) {
        let time = self.head.time();
        self.jump(time);
        self.draft = Some((time, self.recording.bookmarks.get(&time).cloned().unwrap_or_default()));
    }
}

/// What a place on the desk stands for.
fn element_at(layout: &Layout, target: Target) -> Option<Element> {
    Some(match target {
        Target::Key(key) => layout.element_of(key),
        Target::Signal(signal) => signal.into(),
        Target::Dwarf(dwarf) => dwarf.into(),
        Target::Track(node) => layout.nodes[node].section.into(),
        Target::Arrows(line) => line.into(),
        _ => return None,
    })
}

impl App {
    /// Lets the film run, with its sounds.
    pub(in crate::app) fn run_player(&mut self, ctx: &Context) {
        let mut ringing = Vec::new();
        if let Some(player) = &mut self.shifts.player {
            let (before, now) = (player.head.time(), Instant::now());
            let (real, audible) = (now - std::mem::replace(&mut player.read_at, now), player.head.is_audible());
            player.head.pass(real.min(LONGEST_GAP));
            if audible {
                for event in player.recording.events_between(before, player.head.time()) {
                    if let Event::Sound(sound) = event {
                        self.speaker.play(*sound);
                    }
                }
            }
            if player.head.is_audible() {
                ringing = sound::ringing(&player.shown.1.desk);
            }
            if player.head.motion != Motion::Still {
                ctx.request_repaint_after(FRAME);
            }
        }
        self.speaker.keep(ringing, self.settings.loudness());
    }

    pub(in crate::app) fn player_ui(&mut self, ui: &mut Ui) {
        let (language, ctx) = (self.settings.language, ui.ctx().clone());
        self.player_shortcuts(&ctx);
        self.player_bar_ui(ui);
        let Some(player) = &mut self.shifts.player else { return };
        let motion = player.head.motion;
        player.events.refresh(&player.recording, language);
        player.catch_up();
        player.transport_ui(ui, language);
        let mut notes = Vec::from_iter(player.events_ui(ui, language));
        player.timeline_ui(ui, language);
        player.chart_ui(ui, language);
        CentralPanel::default().frame(Frame::new().fill(style::SURROUND)).show(ui, |ui| {
            let (layout, shown) = (player.recording.layout(), &player.shown.1);
            let marks = Marks {
                held: shown.keys.indices().filter(|key| shown.keys[*key].down).collect(),
                obstacles: player
                    .events
                    .latest(player.shown.0)
                    .map(|entry| entry.obstacles.clone())
                    .unwrap_or_default(),
                ..Marks::default()
            };
            let report = player.panel.show(ui, shown, &marks, |key| key_title(language, layout, key));
            let hovered = report.hovered.and_then(|(target, _)| element_at(layout, target));
            let pressed = report.gestures.iter().find_map(|gesture| match gesture {
                Gesture::Press { key, .. } => Some(layout.element_of(*key)),
                Gesture::Lift { .. } => None,
            });
            if let Some(element) = hovered {
                egui::Tooltip::always_open(
                    ctx.clone(),
                    ui.layer_id(),
                    egui::Id::unique("replayed"),
                    egui::PopupAnchor::Pointer,
                )
                .gap(18.0)
                .show(|ui| {
                    ui.add(egui::Label::new(capitalised(&language.element(layout, element))).extend());
                    ui.add(
                        egui::Label::new(egui::RichText::new(language.text("player-click-filters")).weak()).extend(),
                    );
                });
            }
            if let Some(element) = pressed.or(hovered.filter(|_| report.clicked_beside)) {
                player.events.look_for(layout.name_of(element));
                ctx.request_repaint();
            }
        });
        notes.extend(player.bookmark_ui(&ctx, language));
        if player.head.time() != player.shown.0 || player.head.motion != motion {
            ctx.request_repaint();
        }
        notes.into_iter().for_each(|note| self.keep_note(note));
    }

    fn keep_note(&mut self, note: Note) {
        let Some(player) = &mut self.shifts.player else { return };
        Arc::make_mut(&mut player.recording).note(note.clone());
        match &player.origin {
            Origin::Running => self.live.recorder.iter_mut().for_each(|recorder| recorder.note(&note)),
            Origin::File(path) => {
                player.unsaved.push(note);
                match shift::annotate(path, &player.unsaved) {
                    Ok(()) => player.unsaved.clear(),
                    Err(_) => player.notice = Some((self.settings.language.text("bookmark-unsaved"), true)),
                }
            }
        }
    }
}
