//! The screen on which a trainee takes a lesson, from its briefing to its debrief.

use std::sync::Arc;
use std::time::Duration;

use egui::{Key, Popup, RichText, Ui};

use super::goals::GoalWords;
use super::quiz::Quiz;
use super::sitting::Sitting;
use super::{HURRIED_FRAME, HURRY, briefing, debrief, hand_in, named_keys};
use crate::app::command::{CourseCommand, DeskCommand, LessonCommand, ScreenCommand};
use crate::app::course::LessonResult;
use crate::app::debrief::DebriefView;
use crate::app::env::Env;
use crate::app::live::{Clock, Live};
use crate::app::permissions::Mode;
use crate::app::sound::Speaker;
use crate::app::widgets::strip::{self, ButtonLook, StripButton, StripSize};
use crate::app::widgets::{Remark, cited, focus};
use crate::app::workplace::Workplace;
use crate::base::{Error, Language, Time};
use crate::layout::{KeyId, Seat};
use crate::railway::field::Happening;
use crate::shift::{Logbook, Recording};
use crate::simulation::{Event, Operator};
use crate::training::{Attempt, AttemptEnding, AttemptMode, Debrief, Lesson};
use crate::views::desk::{self, Gesture};
use crate::views::style::{AMBER, QUIET};

/// Skipping goes no further than this in one frame, so that it stops soon after whatever it waits for.
const LONGEST_SKIP: Duration = Duration::from_secs(3);

/// What takes the place of the strip below the desk. The clock stands meanwhile.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LessonSheet {
    Briefing,
    Debrief,
    HandInQuestion,
}

pub struct LessonScreen {
    pub workplace: Workplace,
    sitting: Sitting,
    sheet: Option<LessonSheet>,
    quiz: Quiz,
    /// The keys that are ringed while the briefing is open.
    briefed_keys: Vec<KeyId>,
    /// Time hurries until something happens.
    is_skipping: bool,
    /// The end of the attempt has been noticed, and its result passed on.
    is_concluded: bool,
    /// None until the attempt is over.
    debrief: Option<DebriefView>,
    /// What is said below the debrief.
    remark: Option<Remark>,
}

impl LessonScreen {
    /// Sets the desk up, and shows the briefing.
    pub fn begin(lesson: Arc<Lesson>) -> Self {
        log::info!("the lesson {} begins", lesson.id);
        let mut live = Live::recorded(lesson.scenario.clone());
        live.skip_to(lesson.handover);
        Self::new(live, Sitting::begin(lesson))
    }

    /// Goes on with an attempt that has been restored from its recording. The briefing holds the clock at first.
    pub fn go_on(live: Live, attempt: Attempt) -> Self {
        let sitting = Sitting::go_on(attempt, &live.logbook);
        Self::new(live, sitting)
    }

    /// The lesson as it was just before the wrong move. None where there has been no such move.
    ///
    /// A recording cannot be unwritten, so the inputs up to there are given again to a new shift with its own recording.
    pub fn before_wrong_move(&self, language: Language) -> Option<Self> {
        let way_back = self.sitting.dead_end()?.way_back;
        let attempt = self.attempt().rewound(way_back);
        let mut live = Live::recorded(self.lesson().scenario.clone());
        live.logbook = self.workplace.live.logbook.sitters_until(way_back.time);
        for (time, input) in attempt.inputs() {
            live.skip_to(*time);
            live.input(input.clone());
        }
        live.skip_to(way_back.time);

        let so_far = live.copy_recording().and_then(|bytes| Recording::from_bytes("", &bytes));
        let mut screen = Self::new(live, self.sitting.gone_back(attempt));
        if let Ok(recording) = so_far {
            screen.workplace.telephone.recall(&recording, way_back.time);
        }
        screen.sheet = None;
        screen.workplace.clock.paused = self.workplace.clock.paused;
        screen.workplace.desk.view.camera = self.workplace.desk.view.camera;
        screen.tell(Remark::Answer(language.text_with("lesson-gone-back", &[("time", &way_back.time)])));
        Some(screen)
    }

    fn new(live: Live, sitting: Sitting) -> Self {
        let lesson = sitting.attempt.lesson();
        let mut workplace = Workplace::new(live);
        workplace.outside.sight = lesson.sight;
        Self {
            workplace,
            briefed_keys: named_keys::in_briefing(lesson),
            sitting,
            debrief: None,
            sheet: Some(LessonSheet::Briefing),
            quiz: Quiz::default(),
            is_skipping: false,
            is_concluded: false,
            remark: None,
        }
    }

    /// Has an ordinary lesson taken like an examination.
    pub fn withhold_help(&mut self) {
        self.sitting.is_examination = true;
    }

    pub fn attempt(&self) -> &Attempt {
        &self.sitting.attempt
    }

    pub fn lesson(&self) -> &Arc<Lesson> {
        self.attempt().lesson()
    }

    pub fn mode(&self) -> Mode {
        if self.sitting.is_over() {
            Mode::LessonOver
        } else if self.sitting.is_examination {
            Mode::Examination
        } else {
            Mode::Lesson
        }
    }

    pub fn debrief(&self) -> Option<&Debrief> {
        self.debrief.as_ref().map(|view| &view.debrief)
    }

    /// The debrief is made from the recording, so that it is the one that the replay will show.
    fn refresh_debrief(&mut self, language: Language) {
        if !self.is_concluded || self.debrief().is_some_and(|debrief| debrief.language == language) {
            return;
        }
        let live = &mut self.workplace.live;
        let debrief = match live.copy_recording().and_then(|bytes| Recording::from_bytes("", &bytes)) {
            Ok(recording) if recording.logbook == live.logbook => Debrief::of_recording(&recording, language),
            _ => Debrief::of_attempt(&self.sitting.attempt, &live.logbook, language),
        };
        self.debrief = Some(DebriefView::new(debrief));
    }

    pub fn tell(&mut self, remark: Remark) {
        if self.sheet == Some(LessonSheet::Debrief) {
            self.remark = Some(remark);
        } else {
            self.workplace.tell(remark);
        }
    }

    /// The trainee comes back from the solution to a desk that runs at its usual pace.
    pub(super) fn wait_for_solution(&mut self) {
        self.sitting.has_seen_solution = true;
        self.sheet = None;
        self.is_skipping = false;
        self.workplace.clock = Clock::default();
    }

    pub fn work_desk(&mut self, seat: Seat, command: DeskCommand) -> Result<(), Error> {
        // A trainee who reaches for a key or the telephone has read enough. The desk grows as the sheet closes, so that
        // waits until the key is let go.
        let is_work = matches!(
            command,
            DeskCommand::Gesture(Gesture::Lift { .. })
                | DeskCommand::Input(_)
                | DeskCommand::Ring(_)
                | DeskCommand::RunLine(_)
        );
        if is_work && seat != Seat::Instructor && !self.sitting.is_over() {
            self.sheet = None;
        }
        self.workplace.carry_out(command)
    }

    pub fn carry_out(&mut self, command: LessonCommand) {
        match command {
            LessonCommand::Hint => self.sitting.give_hint(),
            LessonCommand::PickGoal(goal) => self.sitting.picked_goal = Some(goal),
            LessonCommand::ToggleSkipping => {
                self.is_skipping = !self.is_skipping;
                self.workplace.clock.paused = false;
            }
            LessonCommand::ShowBriefing => self.sheet = Some(LessonSheet::Briefing),
            LessonCommand::ShowDebrief => self.sheet = Some(LessonSheet::Debrief),
            LessonCommand::AskToHandIn => self.sheet = Some(LessonSheet::HandInQuestion),
            LessonCommand::CloseSheet if self.is_explaining() => self.quiz.close_explanation(),
            LessonCommand::CloseSheet => self.sheet = None,
            LessonCommand::HandIn => self.sitting.attempt.end(AttemptEnding::HandedIn),
        }
    }

    /// The explanation of an answer goes before every other sheet, even the debrief that the last answer brings.
    fn is_explaining(&self) -> bool {
        self.quiz.explanation(self.attempt()).is_some()
    }

    /// The same environment, but the clock is also held by a sheet, and for good once the lesson is over.
    fn with_own_hold<'a>(&self, env: Env<'a>) -> Env<'a> {
        let has_sheet = self.sheet.is_some() || self.quiz.open(self.attempt()).is_some();
        Env { clock_is_held: env.clock_is_held || has_sheet || self.sitting.is_over(), ..env }
    }

    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        if !self.with_own_hold(env).clock_is_held {
            let span = self.workplace.clock.simulated(real);
            self.workplace.live.advance(if self.is_skipping { (span * HURRY).min(LONGEST_SKIP) } else { span });
        }
        let events = self.workplace.live.look();
        self.follow(&events);
        self.sitting.write_to(&mut self.workplace.live.logbook);
        self.workplace.live.record();
        if self.sitting.is_over() && !self.is_concluded {
            self.conclude(env);
        }
        self.refresh_debrief(env.language);
        if self.is_skipping {
            env.ctx.request_repaint_after(HURRIED_FRAME);
        }
        self.workplace.take_in(events, self.with_own_hold(env), speaker);
    }

    fn follow(&mut self, events: &[(Time, Event)]) {
        let goal_before = self.sitting.goal_in_hand();
        let was_in_dead_end = self.sitting.dead_end().is_some();
        // An examination does not say whether an answer was right.
        if !self.sitting.is_examination && !self.is_explaining() {
            self.quiz.expect_answer(&self.sitting.attempt);
        }
        self.sitting.attempt.follow(events, self.workplace.live.now());
        self.sitting.look_for_dead_end();
        let has_news =
            self.sitting.goal_in_hand() != goal_before || self.sitting.dead_end().is_some() != was_in_dead_end;
        if has_news || events.iter().any(|(_, event)| ends_skipping(event)) {
            self.is_skipping = false;
        }
    }

    fn conclude(&mut self, env: Env<'_>) {
        self.is_concluded = true;
        self.is_skipping = false;
        self.sheet = Some(LessonSheet::Debrief);
        self.workplace.live.let_go();
        let logbook = &self.workplace.live.logbook;
        env.send(CourseCommand::Credit(Box::new(LessonResult {
            trainee: logbook.trainee().to_owned(),
            attempt: self.sitting.attempt.clone(),
            mode: mode_of(logbook),
        })));
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.enter_shortcut(env);
        self.workplace.bars_ui(ui, env);
        let attempt = &self.sitting.attempt;
        let question = self.quiz.open(attempt).filter(|_| self.sheet.is_none() || self.is_explaining());
        self.quiz.ui(ui, env, question, attempt, &mut self.workplace);
        match self.sheet {
            _ if question.is_some() => {}
            Some(LessonSheet::Briefing) => briefing::show(ui, env, &self.sitting),
            Some(LessonSheet::Debrief) => {
                if let Some(view) = &mut self.debrief {
                    debrief::show(ui, env, &self.sitting, view, self.remark.as_ref());
                }
            }
            Some(LessonSheet::HandInQuestion) => hand_in::show(ui, env, self.strip_size()),
            None => self.strip_ui(ui, env),
        }
        self.workplace.desk_ui(ui, env, self.ringed_keys(env));
    }

    fn ringed_keys(&self, env: Env<'_>) -> Vec<KeyId> {
        if self.sheet == Some(LessonSheet::Briefing) && env.permissions.gets_help() {
            self.briefed_keys.clone()
        } else {
            self.sitting.hinted_keys()
        }
    }

    /// Enter presses a sheet's lit button, unless another widget than the desk has the keyboard. This comes before the
    /// workplace's shortcuts, which would take Enter to the command line.
    fn enter_shortcut(&self, env: Env<'_>) {
        let focused = env.ctx.memory(|memory| memory.focused());
        let is_for_a_widget = focused.is_some_and(|id| id != desk::desk_id());
        if is_for_a_widget || focus::is_modal_open(env.ctx) || Popup::is_any_open(env.ctx) {
            return;
        }
        match self.sheet {
            _ if self.is_explaining() => env.plain_shortcut(Key::Enter, LessonCommand::CloseSheet),
            Some(LessonSheet::Briefing) => env.plain_shortcut(Key::Enter, LessonCommand::CloseSheet),
            Some(LessonSheet::Debrief) => env.plain_shortcut(Key::Enter, debrief::way_on(&self.sitting)),
            Some(LessonSheet::HandInQuestion) | None => {}
        }
    }

    fn strip_size(&self) -> StripSize {
        if self.sitting.is_examination { StripSize::Slim } else { StripSize::Full }
    }

    fn strip_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let words = GoalWords {
            attempt: self.attempt(),
            goal_in_hand: self.sitting.goal_in_hand(),
            dead_end: self.sitting.dead_end(),
            standing: self.standing(env),
            last_words: "lesson-over",
        };
        let size = self.strip_size();
        strip::show(ui, env, size, self.strip_buttons(), |ui| match size {
            StripSize::Slim => words.slim_ui(ui, env),
            StripSize::Full => words.ui(ui, env, |ui| self.hints_ui(ui, env)),
        });
    }

    fn hints_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let hints = self.sitting.hint_texts(env.language);
        // The latest hint comes first, so that it is in sight without scrolling.
        ui.horizontal_wrapped(|ui| {
            for (age, hint) in hints.into_iter().rev().enumerate() {
                cited::label(ui, env, RichText::new(hint).color(if age == 0 { AMBER } else { QUIET }));
            }
        });
    }

    /// The time that is left, or the result.
    fn standing(&self, env: Env<'_>) -> String {
        if !self.sitting.is_over() {
            env.text_with("lesson-until", &[("time", &self.lesson().deadline.short())])
        } else if self.attempt().is_passed() {
            env.text("debrief-passed")
        } else {
            env.text("debrief-failed")
        }
    }

    /// Every button that a lesson has. The strip leaves out those that are not permitted just now.
    fn strip_buttons(&self) -> Vec<StripButton> {
        let hint = if self.sitting.hints_given() == 0 { "lesson-hint" } else { "lesson-next-hint" };
        let skipping = if self.is_skipping { ButtonLook::Lit } else { ButtonLook::Plain };
        let help = match self.sitting.dead_end() {
            Some(_) if self.sitting.is_over() => {
                StripButton::new("lesson-go-back", ButtonLook::Plain, ScreenCommand::UndoWrongMove)
            }
            Some(_) => StripButton::new("lesson-go-back", ButtonLook::Main, ScreenCommand::UndoWrongMove).with_help(),
            None => {
                StripButton::new(hint, ButtonLook::Main, LessonCommand::Hint).enabled(self.sitting.has_further_hint())
            }
        };
        vec![
            StripButton::new("lesson-briefing", ButtonLook::Quiet, LessonCommand::ShowBriefing),
            StripButton::new("lesson-repeat", ButtonLook::Quiet, ScreenCommand::RepeatLesson),
            help,
            StripButton::new("lesson-show", ButtonLook::Plain, ScreenCommand::ShowSolution).with_help(),
            StripButton::new("lesson-skip", skipping, LessonCommand::ToggleSkipping).with_help(),
            StripButton::new("lesson-finish", ButtonLook::Plain, LessonCommand::AskToHandIn).with_help(),
            StripButton::new("debrief", ButtonLook::Main, LessonCommand::ShowDebrief),
        ]
    }
}

/// How an attempt counts in the trainee's progress.
fn mode_of(logbook: &Logbook) -> AttemptMode {
    if logbook.is_shared() {
        AttemptMode::Shared
    } else if logbook.is_examination() && !logbook.has_hindsight() {
        AttemptMode::Examination
    } else {
        AttemptMode::Practice
    }
}

/// Whether an event is worth the trainee's attention. A train that merely runs on is not.
fn ends_skipping(event: &Event) -> bool {
    match event {
        Event::Train(_, Happening::Reached(_) | Happening::Warned(_)) | Event::Sound(_) => false,
        Event::Input(operator, _) => *operator == Operator::Person,
        _ => true,
    }
}
