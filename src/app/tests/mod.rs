//! These tests work the real widgets, which they find by their accessible names. The clock is paused, and each test
//! lets simulated time pass itself. This file has the [`TestWindow`] that they all use.

mod answers;
mod bars;
mod book;
mod class;
mod debrief;
mod docks;
mod feed;
mod frames;
mod going_back;
mod hidden_faults;
mod home;
mod import;
mod keys;
mod layout_editor;
mod lessons;
mod lock;
mod navigation;
mod outside;
mod progress;
mod questions;
mod reaching;
mod replay;
mod restoring;
mod searching;
mod telephone;
mod timetables;
mod trains;
mod wording;

use std::time::Duration;

use egui::{Context, Event, Key, Modifiers, PointerButton, Pos2, Ui, UiBuilder, Vec2, vec2};
use egui_kittest::kittest::{Queryable, by};
use egui_kittest::{Harness, Node};

use super::arrangement::{Arrangement, Arrangements, DockCommand, Workspace};
use super::command::{Command, CourseCommand, DeskCommand, LessonCommand, ScreenCommand, Zoom};
use super::live::Live;
use super::screens::{FreeShift, Screen, ScreenStack};
use super::settings::Settings;
use super::sound::Speaker;
use super::workplace::Workplace;
use super::{App, UserFiles};
use crate::base::Language;
use crate::layout::{ElementId, KeyId, Seat, SectionId, SignalId, Station};
use crate::railway::indications::{Aspect, Indications, KeyShown};
use crate::simulation::Scenario;
use crate::training::Lesson;
use crate::views::desk::Marks;
use crate::views::style;
use crate::views::words::key_title;

pub fn station(name: &str) -> Station {
    Station::load(name).expect("it is built in")
}

/// The settings of someone who has been here before, and has closed all docks.
pub fn english() -> Settings {
    let mut docks = Arrangements::default();
    for workspace in [Workspace::Live, Workspace::Replay] {
        let mut arrangement = Arrangement::default().completed(workspace, vec2(1920.0, 1080.0));
        arrangement.apply(DockCommand::CloseAll);
        docks.set(workspace, arrangement);
    }
    Settings { language: Language::ENGLISH, welcome: false, docks, ..Settings::default() }
}

fn free_shift(ctx: &Context, scenario: Scenario) -> ScreenStack {
    let mut shift = FreeShift::begin(ctx, scenario);
    shift.workplace.clock.paused = true;
    ScreenStack::new(Screen::FreeShift(Box::new(shift)))
}

/// The app without a system's window round it.
pub struct TestWindow {
    /// The app is made in the first frame, since it needs the harness's context.
    pub harness: Harness<'static, Option<App>>,
}

/// Setting up.
impl TestWindow {
    /// `frame_time` is in seconds.
    pub fn new(size: Vec2, frame_time: f32, make_app: impl FnOnce(&Context) -> App + 'static) -> Self {
        let mut make_app = Some(make_app);
        let frame = move |ui: &mut Ui, app: &mut Option<App>| {
            let app = app.get_or_insert_with(|| make_app.take().expect("it is made once")(ui.ctx()));
            app.pass_time();
            // The harness leaves a margin round its `ui`, which a real window does not have.
            app.ui(&mut ui.new_child(UiBuilder::new().max_rect(ui.ctx().content_rect())));
        };
        let builder = Harness::builder().with_size(size).with_step_dt(frame_time).with_context_setup(style::install);
        let mut window = Self { harness: builder.build_ui_state(frame, None) };
        window.settle();
        window
    }

    fn of_shift(scenario: Scenario, settings: Settings, files: UserFiles) -> Self {
        Self::new(vec2(1920.0, 1080.0), 0.02, |ctx| {
            App::new(ctx, free_shift(ctx, scenario), settings, files, Speaker::default())
        })
    }

    fn with(scenario: Scenario) -> Self {
        Self::of_shift(scenario, english(), UserFiles::default())
    }

    fn for_newcomer(scenario: Scenario) -> Self {
        Self::of_shift(scenario, Settings { welcome: true, ..english() }, UserFiles::default())
    }

    /// Oerlikon without traffic.
    fn empty() -> Self {
        Self::keeping(UserFiles::default())
    }

    fn keeping(files: UserFiles) -> Self {
        Self::of_shift(Scenario::empty(station("oerlikon")), english(), files)
    }

    /// At the desk of Oerlikon's lesson with this name, after the briefing.
    fn in_lesson(name: &str) -> Self {
        let mut window = Self::empty();
        window.take_lesson(name);
        window
    }

    fn in_examination(name: &str) -> Self {
        let mut window = Self::empty();
        window.send(CourseCommand::SetExamination(true));
        window.take_lesson(name);
        window
    }

    fn take_lesson(&mut self, name: &str) {
        let lesson = Lesson::load(format!("oerlikon-{name}")).expect("it is built in");
        self.app_mut().carry_out(Seat::Signaller, ScreenCommand::BeginLesson(lesson).into());
        self.pause();
        self.send(LessonCommand::CloseSheet);
        // The briefing has brought its own keys into view, and a test may want others.
        self.send(DeskCommand::Zoom(Zoom::Whole));
        self.let_glide();
    }
}

/// Acting.
impl TestWindow {
    /// Runs the frames that it takes for an action to show.
    pub fn settle(&mut self) {
        self.harness.run_steps(3);
    }

    fn send(&mut self, command: impl Into<Command>) {
        self.app_mut().carry_out(Seat::Signaller, command.into());
        self.settle();
    }

    fn pause(&mut self) {
        self.workplace_mut().clock.paused = true;
        self.settle();
    }

    /// Gives the current screen this much real time in one frame.
    pub fn pass_real_time(&mut self, real: Duration) {
        self.app_mut().with_env(|parts, env| parts.screens.current_mut().pass_time(real, env, parts.speaker));
    }

    /// Lets the clock run for this many seconds, and pauses it again.
    fn wait(&mut self, seconds: f32) {
        self.workplace_mut().clock.paused = false;
        self.pass_real_time(Duration::from_secs_f32(seconds));
        self.pause();
    }

    /// Clicks the desk's keys with these names, one after the other.
    fn click(&mut self, keys: &str) {
        for name in keys.split(' ') {
            self.key(name).click();
            self.settle();
        }
    }

    /// Clicks with the mouse on the one widget whose label contains these words.
    fn choose(&mut self, words: &str) {
        self.harness.get_by_label_contains(words).click();
        self.settle();
    }

    fn choose_in_turn(&mut self, entries: &[&str]) {
        for words in entries {
            self.choose(words);
        }
    }

    /// Activates the widget with exactly this label, as a screen reader does. It need not be in sight.
    fn activate(&mut self, label: &str) {
        self.harness.get_by_label(label).click_accesskit();
        self.settle();
    }

    fn hand_in(&mut self) {
        self.activate("Hand in");
        self.activate("Hand in now");
    }

    fn mouse_button(&mut self, pos: Pos2, button: PointerButton, pressed: bool) {
        self.harness.event(Event::PointerMoved(pos));
        self.harness.event(Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE });
        self.settle();
    }

    fn right_click(&mut self, pos: Pos2) {
        self.mouse_button(pos, PointerButton::Secondary, true);
        self.mouse_button(pos, PointerButton::Secondary, false);
    }

    /// Rests the pointer for long enough to bring a tooltip.
    fn hover(&mut self, pos: Pos2) {
        self.harness.hover_at(pos);
        self.harness.run_steps(30);
    }

    /// Presses keys of the keyboard, one after the other.
    fn press(&mut self, keys: &[Key]) {
        for key in keys {
            self.harness.key_press(*key);
            self.settle();
        }
    }

    /// Types into the field that has the focus, and presses Enter.
    fn enter(&mut self, text: &str) {
        self.harness.event(Event::Text(text.to_owned()));
        self.press(&[Key::Enter]);
    }

    /// Types a line into the command line.
    fn run_line(&mut self, line: &str) {
        self.harness.get_by_label("Command").focus();
        self.settle();
        self.enter(line);
    }
}

/// Looking.
impl TestWindow {
    pub fn app(&self) -> &App {
        self.harness.state().as_ref().expect("the first frame has run")
    }

    fn app_mut(&mut self) -> &mut App {
        self.harness.state_mut().as_mut().expect("the first frame has run")
    }

    fn workplace(&self) -> &Workplace {
        self.app().screens.current().workplace().expect("the screen has a workplace")
    }

    fn workplace_mut(&mut self) -> &mut Workplace {
        self.app_mut().screens.current_mut().workplace_mut().expect("the screen has a workplace")
    }

    fn is_replaying(&self) -> bool {
        matches!(self.app().screens.current(), Screen::Replay(_))
    }

    fn live(&self) -> &Live {
        &self.workplace().live
    }

    fn shown(&self) -> &Indications {
        &self.live().shown
    }

    fn marks(&self) -> &Marks {
        &self.workplace().desk.marks
    }

    fn id<Id: ElementId>(&self, name: &str) -> Id {
        self.live().layout().find(name).expect("a known name")
    }

    fn key(&self, name: &str) -> Node<'_> {
        let title = key_title(self.app().settings.language, self.live().layout(), self.id(name));
        self.harness.get(by().predicate(move |node| node.label().as_ref() == Some(&title)))
    }

    fn place_of(&self, key: &str) -> Pos2 {
        self.key(key).rect().center()
    }

    /// A place on Oerlikon's siding 7, which has no track circuit.
    fn siding(&self) -> Pos2 {
        self.place_of("7").lerp(self.place_of("7B"), 0.5)
    }

    fn key_shown(&self, name: &str) -> &KeyShown {
        &self.shown().keys[self.id::<KeyId>(name)]
    }

    fn aspect(&self, signal: &str) -> Aspect {
        self.shown().signals[self.id::<SignalId>(signal)].aspect
    }

    fn is_locked(&self, section: &str) -> bool {
        self.shown().sections[self.id::<SectionId>(section)].locked
    }

    fn keys_down(&self) -> Vec<&str> {
        let keys = self.live().layout().keys.iter().zip(&self.shown().keys);
        keys.filter(|(_, shown)| shown.down).map(|(key, _)| key.name.as_str()).collect()
    }

    fn hinted_keys(&self) -> Vec<&str> {
        self.marks().hints.iter().map(|key| self.live().layout().name_of(*key)).collect()
    }

    /// Whether any widget's label contains these words.
    pub fn says(&self, words: &str) -> bool {
        self.harness.query_all_by_label_contains(words).next().is_some()
    }
}
