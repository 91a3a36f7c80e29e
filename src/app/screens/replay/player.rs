//! A recording that is being watched.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use egui::{CentralPanel, Panel, RichText, Ui};

use super::bookmarks::{self, BookmarkDraft};
use super::debrief::RecordedDebrief;
use super::desk::RecordedDesk;
use super::events::EventList;
use super::playhead::Playhead;
use super::{LINGERS, bars, shortcuts};
use crate::app::arrangement::Pane;
use crate::app::book::{self, BookPlace};
use crate::app::command::{Notch, PlayerCommand, TimeDirection, Zoom};
use crate::app::debrief::findings;
use crate::app::docks::{self, PaneContents};
use crate::app::env::Env;
use crate::app::outside::{OutsidePane, Pointed};
use crate::app::sound::{self, Speaker};
use crate::app::widgets::Remark;
use crate::app::workplace::trains::{RecordedList, TrainHighlight};
use crate::app::workplace::{CallRecord, legend};
use crate::base::{Error, Language, Time};
use crate::shift::{self, Note, Recording, TrafficLog};
use crate::simulation::Event;
use crate::training::Debrief;
use crate::views::charts::{
    ChartScope, TimeAxis, Timeline, TimelineFlag, TimelineGesture, TrafficChart, TrainChart, topic_colour,
};
use crate::views::desk::Marks;
use crate::views::style::{self, AMBER, TROUBLE};

const FRAME: Duration = Duration::from_millis(33);
/// A longer gap between two frames is not made up for.
const LONGEST_GAP: Duration = Duration::from_millis(500);
/// A chart opens on no more than this, since trains would be too thin to follow.
const CHART_SPAN: Duration = Duration::from_secs(3600);
const TIMELINE_HEIGHT: f32 = 78.0;

/// Where the recording has come from, and so where its notes go.
enum RecordingOrigin {
    RunningShift,
    /// A shift that has ended without reaching the disk, with the contents that its file would have.
    Unfiled {
        bytes: Vec<u8>,
        notes: Vec<Note>,
    },
    File {
        path: PathBuf,
        /// The notes that the file would not take.
        unsaved: Vec<Note>,
    },
}

pub struct Player {
    recording: Arc<Recording>,
    origin: RecordingOrigin,
    pub head: Playhead,
    pub desk: RecordedDesk,
    pub outside: OutsidePane,
    axis: TimeAxis,
    events: EventList,
    debrief: RecordedDebrief,
    was_chart_in_view: bool,
    highlight: TrainHighlight,
    /// Made when a chart or the train list is first shown.
    pub traffic: Option<TrafficLog>,
    /// Made when the telephone is first shown.
    calls: Option<CallRecord>,
    bookmark_draft: Option<BookmarkDraft>,
    /// It is shown until the playhead moves.
    remark: Option<Remark>,
}

impl Player {
    pub fn of_file(recording: Recording) -> Self {
        let origin = RecordingOrigin::File { path: recording.name.clone().into(), unsaved: Vec::new() };
        let start = recording.start();
        let gives_examination_away = recording.logbook.is_unfinished_examination() && !recording.was_replayed;
        let mut player = Self::new(recording, origin, start);
        if gives_examination_away && let Err(cause) = player.keep_note(&Note::Replayed) {
            log::warn!("{} cannot be told that it is replayed: {cause}", player.recording.name);
        }
        player
    }

    pub fn of_unfiled(recording: Recording, bytes: Vec<u8>) -> Self {
        let start = recording.start();
        Self::new(recording, RecordingOrigin::Unfiled { bytes, notes: Vec::new() }, start)
    }

    pub fn of_running_shift(recording: Recording, time: Time) -> Self {
        Self::new(recording, RecordingOrigin::RunningShift, time)
    }

    fn new(recording: Recording, origin: RecordingOrigin, time: Time) -> Self {
        log::info!("a shift at {} is replayed: {}", recording.header.station, recording.name);
        let mut head = Playhead::new(recording.start(), recording.end());
        head.seek(time);
        Self {
            desk: RecordedDesk::new(&recording, head.time()),
            outside: OutsidePane::new(recording.scenario.station.clone()),
            axis: TimeAxis::new(recording.start(), recording.end()),
            recording: Arc::new(recording),
            origin,
            head,
            events: EventList::default(),
            debrief: RecordedDebrief::default(),
            was_chart_in_view: false,
            highlight: TrainHighlight::default(),
            traffic: None,
            calls: None,
            bookmark_draft: None,
            remark: None,
        }
    }

    pub fn recording(&self) -> &Arc<Recording> {
        &self.recording
    }

    /// None while the recording is still being assessed.
    pub fn debrief(&self) -> Option<&Debrief> {
        self.debrief.get()
    }

    pub fn shows_running_shift(&self) -> bool {
        matches!(self.origin, RecordingOrigin::RunningShift)
    }

    pub fn tell(&mut self, remark: Remark) {
        self.remark = Some(remark);
    }

    /// Stops where the playhead is, and returns that time.
    pub fn stop(&mut self) -> Time {
        let time = self.head.time();
        self.head.stop_at(time);
        time
    }

    pub fn carry_out(&mut self, command: PlayerCommand) {
        match command {
            PlayerCommand::TogglePlaying(direction) => self.head.toggle(direction),
            PlayerCommand::Seek(time) => self.head.seek(time),
            PlayerCommand::StopAt(time) => self.head.stop_at(time),
            PlayerCommand::StepToEvent(direction) => self.step_to_event(direction),
            PlayerCommand::SetSpeed(speed) => self.head.speed = speed,
            PlayerCommand::ChangeSpeed(notch) => self.head.change_speed(notch),
            PlayerCommand::ZoomTime(Notch::Up) => self.axis.zoom(2.0, self.head.time()),
            PlayerCommand::ZoomTime(Notch::Down) => self.axis.zoom(0.5, self.head.time()),
            PlayerCommand::ZoomDesk(zoom) => {
                zoom.apply_to(&mut self.desk.view.camera);
                if zoom == Zoom::Whole {
                    self.axis = self.axis.whole();
                }
            }
            PlayerCommand::LookFor(name) => self.events.look_for(name, self.recording.layout()),
            PlayerCommand::ShowDebrief(is_open) => self.debrief.is_sheet_open = is_open,
            PlayerCommand::WriteBookmark => {
                let time = self.stop();
                self.bookmark_draft = Some(BookmarkDraft::at(time, &self.recording));
            }
        }
    }

    fn step_to_event(&mut self, direction: TimeDirection) {
        let limit = match direction {
            TimeDirection::Forward => self.head.end,
            TimeDirection::Backward => self.head.start,
        };
        self.head.stop_at(self.events.nearest(self.head.time(), direction).unwrap_or(limit));
    }

    /// Lets the film run, with its sounds.
    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        let before = self.head.time();
        let was_audible = self.head.is_audible();
        self.head.pass(real.min(LONGEST_GAP));
        self.follow_playhead();

        if was_audible {
            for event in self.recording.events_between(before, self.head.time()) {
                if let Event::Sound(sound) = event {
                    speaker.play(*sound);
                }
            }
        }
        let ringing = if self.head.is_audible() { sound::ringing_on(&self.desk.shown.desk) } else { Vec::new() };
        self.outside.sound(speaker, self.head.is_audible());
        speaker.set_ringing(ringing, env.settings.loudness());

        if self.head.playing.is_some() {
            env.ctx.request_repaint_after(FRAME);
        }
    }

    /// Brings the desk and the axis to where the playhead is.
    fn follow_playhead(&mut self) {
        let time = self.head.time();
        if time == self.desk.time {
            return;
        }
        self.desk.go_to(&self.recording, time);
        self.remark = None;
        // Most of the axis lies ahead of the playhead.
        let share_of_width = match self.head.playing {
            Some(TimeDirection::Forward) => 0.1,
            None => 0.5,
            Some(TimeDirection::Backward) => 0.9,
        };
        self.axis.reveal(time, share_of_width);
    }
}

/// Notes and copies.
impl Player {
    /// Adds a note to the recording that is shown, and to its file if it has come from one.
    pub fn add_note(&mut self, note: &Note, language: Language) {
        if let Err(cause) = self.keep_note(note) {
            log::warn!("{} takes no bookmark: {cause}", self.recording.name);
            self.tell(Remark::Trouble(language.text("bookmark-unsaved")));
        }
    }

    fn keep_note(&mut self, note: &Note) -> std::io::Result<()> {
        Arc::make_mut(&mut self.recording).apply_note(note.clone());
        match &mut self.origin {
            RecordingOrigin::RunningShift => {}
            RecordingOrigin::Unfiled { notes, .. } => notes.push(note.clone()),
            RecordingOrigin::File { path, unsaved } => {
                unsaved.push(note.clone());
                shift::append_notes(path, unsaved)?;
                unsaved.clear();
            }
        }
        Ok(())
    }

    /// The file that is shown, with the notes that it would not take. None for the running shift.
    pub fn copy_of_file(&self) -> Result<Option<Vec<u8>>, Error> {
        match &self.origin {
            RecordingOrigin::File { path, unsaved } => shift::bytes_with_notes(path, unsaved).map(Some),
            RecordingOrigin::Unfiled { bytes, notes } => {
                shift::with_notes(bytes.clone(), notes).map(Some).map_err(|cause| Error::plain(cause.to_string()))
            }
            RecordingOrigin::RunningShift => Ok(None),
        }
    }

    /// Further notes go to the copy where the original would not take them.
    pub fn note_copy_saved(&mut self, copy: &Path) {
        if let RecordingOrigin::File { path, unsaved } = &mut self.origin
            && !unsaved.is_empty()
        {
            unsaved.clear();
            *path = copy.to_owned();
        }
    }
}

/// Drawing.
impl Player {
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.events.refresh(&self.recording, env.language);
        if self.debrief.refresh(&self.recording, env)
            && let Some(debrief) = self.debrief.get()
        {
            self.events.set_findings(&debrief.findings);
        }
        self.follow_docks(env);
        let refused = self.events.latest(self.head.time()).and_then(|entry| Some(entry.refusal.as_ref()?.reason));
        shortcuts::shortcuts(env, &self.head, refused);

        let top_bar =
            bars::ReplayTopBar { recording: &self.recording, shows_running_shift: self.shows_running_shift() };
        top_bar.ui(ui, env);
        bars::transport_bar(ui, env, &self.head, self.headline(env.language), refused);
        docks::show(ui, env, self);

        let latest = self.events.latest(self.desk.time);
        let obstacles = latest.and_then(|entry| Some(entry.refusal.as_ref()?.elements.clone())).unwrap_or_default();
        let mut marks = Marks { obstacles, vehicles: self.highlight.take().vehicles, ..Marks::default() };
        self.outside.mark_on_desk(&mut marks);
        let desk = CentralPanel::default().frame(style::surround());
        let element = desk.show(ui, |ui| self.desk.ui(ui, env, self.recording.layout(), marks)).inner;
        self.outside.point_out(env, Pointed { element, vehicles: Vec::new() });

        if let Some(draft) = &mut self.bookmark_draft {
            let stays_open = draft.ui(env);
            if !stays_open {
                self.bookmark_draft = None;
                env.ctx.request_repaint();
            }
        }
    }

    fn follow_docks(&mut self, env: Env<'_>) {
        self.events.follow_docks(env);
        let is_chart_in_view = env.docks.is_in_view(Pane::Graph) || env.docks.is_in_view(Pane::Platforms);
        if is_chart_in_view && !self.was_chart_in_view {
            self.axis.narrow_to(CHART_SPAN, self.head.time());
        }
        self.was_chart_in_view = is_chart_in_view;
    }

    /// The one thing that is most worth saying at the playhead. The candidates follow in the order of their importance.
    fn headline(&self, language: Language) -> RichText {
        let time = self.head.time();
        if let Some(remark) = &self.remark {
            return RichText::new(remark.text()).color(remark.colour());
        }
        if time == self.head.start || time == self.head.end {
            let warnings = self.recording.warnings_in(language);
            if !warnings.is_empty() {
                return RichText::new(warnings.join(" ")).color(TROUBLE);
            }
        }
        if let Some((_, note)) = self.recording.bookmarks.range(time - LINGERS..=time).next_back()
            && !note.is_empty()
        {
            return RichText::new(note.replace('\n', " ")).color(AMBER);
        }
        match self.events.latest(time) {
            Some(entry) => RichText::new(&entry.text).color(topic_colour(entry.topic)),
            None => RichText::default(),
        }
    }

    fn timeline_panel(&mut self, ui: &mut Ui, env: Env<'_>) {
        let flags = self.flags(env.language);
        let timeline =
            Timeline { entries: self.events.entries(), flags: &flags, now: self.head.time(), language: env.language };
        let panel = Panel::bottom("timeline").frame(style::bar()).exact_size(TIMELINE_HEIGHT);
        panel.show_separator_line(false).show(ui, |ui| match timeline.show(ui, &mut self.axis) {
            Some(TimelineGesture::Seek(time)) => env.send(PlayerCommand::Seek(time)),
            Some(TimelineGesture::Pick(time)) => env.send(PlayerCommand::StopAt(time)),
            None => {}
        });
    }

    /// The bookmarks, and where the shift was taken over.
    fn flags(&self, language: Language) -> Vec<TimelineFlag> {
        let mut flags = Vec::new();
        for (at, note) in &self.recording.bookmarks {
            flags.push(TimelineFlag { at: *at, text: note.clone(), is_bookmark: true });
        }
        if let Some(take_over) = &self.recording.taken_over {
            let at = take_over.at;
            let text = language.text_with("taken-over-from", &[("file", &take_over.from_file)]);
            flags.push(TimelineFlag { at, text, is_bookmark: self.recording.bookmarks.contains_key(&at) });
        }
        flags
    }

    fn trains_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let recording = &self.recording;
        let traffic = self.traffic.get_or_insert_with(|| recording.traffic_until(recording.end()));
        RecordedList { recording, traffic, time: self.desk.time }.ui(ui, env, &mut self.highlight);
    }

    fn calls_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let recording = &self.recording;
        let calls = self.calls.get_or_insert_with(|| CallRecord::of(recording, recording.end()));
        calls.ui(ui, env, recording.layout(), self.desk.time, &[]);
    }

    fn chart_ui(&mut self, ui: &mut Ui, env: Env<'_>, chart: TrainChart) {
        let recording = &self.recording;
        let traffic = self.traffic.get_or_insert_with(|| recording.traffic_until(recording.end()));
        let scope = ChartScope::Until(recording.end());
        let chart = TrafficChart {
            kind: chart,
            traffic,
            intentions: &BTreeMap::new(),
            scope,
            axis: self.axis,
            now: self.head.time(),
        };
        let gestures = chart.show(ui, env.language);
        if let Some(zoom) = gestures.zoom {
            self.axis.zoom(zoom.factor, zoom.fixed);
        }
        if let Some(time) = gestures.sought {
            env.send(PlayerCommand::Seek(time));
        }
        if let Some(train) = gestures.pointed_at
            && gestures.is_double_click
        {
            env.send(PlayerCommand::LookFor(train.to_string()));
        }
    }
}

impl PaneContents for Player {
    fn pane_ui(&mut self, ui: &mut Ui, env: Env<'_>, pane: Pane) {
        match pane {
            Pane::Outside => self.outside.ui(ui, env, &self.recording.outdoors_at(self.desk.time), &self.desk.shown),
            Pane::Trains => self.trains_ui(ui, env),
            Pane::Events => self.events.ui(ui, env, self.head.time()),
            Pane::Bookmarks => bookmarks::list_ui(ui, env, &self.recording, self.head.time()),
            Pane::Findings => findings::recorded_pane_ui(ui, env, self.debrief.get()),
            Pane::Graph => self.chart_ui(ui, env, TrainChart::TimeDistance),
            Pane::Platforms => self.chart_ui(ui, env, TrainChart::Platforms),
            Pane::RuleBook => book::ui(ui, env, BookPlace::Pane),
            Pane::Legend => legend::ui(ui, env),
            Pane::Telephone => self.calls_ui(ui, env),
            // A replay does not offer it.
            Pane::Messages => {}
        }
    }

    fn below_docks_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.timeline_panel(ui, env);
        self.debrief.sheet_ui(ui, env);
    }
}
