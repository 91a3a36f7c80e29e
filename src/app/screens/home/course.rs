//! The page of the course: what comes next, and all lessons of a station with what the trainee has passed.

use std::sync::Arc;

use egui::{Align2, Color32, FontId, Id, Key, Popup, Pos2, Rect, Stroke, Ui, vec2};

use super::WaitingScreen;
use super::cards::{self, CardGrid, Feature, Lettering, PADDING, PICTURE_RADIUS};
use super::stations::{self, StationRow, StationUse};
use crate::app::command::{CourseCommand, FileCommand, PinPurpose, ScreenCommand};
use crate::app::course;
use crate::app::env::Env;
use crate::app::widgets::{focus, progress_notice, roomy};
use crate::app::workplace::stations::StationChoice;
use crate::simulation::Simulation;
use crate::training::{Lesson, LessonRecord};
use crate::views::portrait::{self, Framing, Subject};
use crate::views::style::{self, ACCENT, AMBER, QUIET, TEXT, TROUBLE, size};

/// The lengths of a lesson's card, in points.
const LEAST_WIDTH: f32 = 255.0;
const HEIGHT: f32 = 66.0;
const BADGE_RADIUS: f32 = 16.0;
const MOST_COLUMNS: usize = 5;
/// In a lower window the stations would push the main button out of sight, so they come after it.
const LEAST_HEIGHT_FOR_STATIONS_FIRST: f32 = 480.0;

pub fn show(ui: &mut Ui, env: Env<'_>, stations: &mut StationRow, waiting: Option<&WaitingScreen>) {
    let has_stations_first = env.ctx.content_rect().height() >= LEAST_HEIGHT_FOR_STATIONS_FIRST;
    if has_stations_first {
        stations.ui(ui, env, StationUse::Course);
    }
    progress_notice::show(ui, env);
    if let Err(error) = course::lessons() {
        ui.colored_label(TROUBLE, error.to_string());
    }

    let choice = stations.chosen();
    let page = CoursePage {
        env,
        lessons: course::lessons_at(&choice.station),
        under_way: waiting.and_then(WaitingScreen::lesson_under_way),
    };
    let is_newcomer = env.settings.welcome && waiting.is_none() && !page.is_begun();
    if is_newcomer {
        page.first_steps_ui(ui, choice);
    } else if let Some(next) = page.next() {
        page.next_lesson_ui(ui, next);
    }
    if !has_stations_first {
        stations.ui(ui, env, StationUse::Course);
    }
    roomy::row(ui, |ui| options_ui(ui, env));
    for part in page.lessons.chunk_by(|lesson, next| lesson.part == next.part) {
        page.part_ui(ui, part);
    }
}

fn options_ui(ui: &mut Ui, env: Env<'_>) {
    env.checkbox(ui, env.text("course-examination-mode"), env.course.examination, CourseCommand::SetExamination)
        .on_hover_text(env.text("briefing-examination"));
    lock_button(ui, env);
    env.add(ui, roomy::quiet_button(env.text("course-own")), FileCommand::Browse);
}

fn lock_button(ui: &mut Ui, env: Env<'_>) {
    if env.course.is_locked() {
        env.button(ui, "pin-unlock", CourseCommand::AskForPin(PinPurpose::Unlock));
    } else if env.course.lock().is_some() {
        env.add(ui, roomy::quiet_button(env.text("pin-lock")), CourseCommand::AskForPin(PinPurpose::Lock));
    }
}

struct CoursePage<'a> {
    env: Env<'a>,
    /// Those of the chosen station.
    lessons: &'static [Arc<Lesson>],
    /// The lesson that waits behind home.
    under_way: Option<&'a Arc<Lesson>>,
}

impl CoursePage<'_> {
    fn record(&self, lesson: &Lesson) -> LessonRecord {
        self.env.course.record(&self.env.settings.trainee, lesson)
    }

    fn is_begun(&self) -> bool {
        self.lessons.iter().any(|lesson| self.record(lesson).attempts > 0)
    }

    fn is_under_way(&self, lesson: &Lesson) -> bool {
        self.under_way.is_some_and(|under_way| under_way.id == lesson.id)
    }

    /// The lesson that is under way, or else the first that is not passed. After a whole course it is the last.
    fn next(&self) -> Option<&'static Arc<Lesson>> {
        let under_way = self.lessons.iter().find(|lesson| self.is_under_way(lesson));
        let not_passed = || self.lessons.iter().find(|lesson| !self.record(lesson).passed);
        under_way.or_else(not_passed).or(self.lessons.last())
    }

    fn way_into(&self, lesson: &Arc<Lesson>) -> ScreenCommand {
        if self.is_under_way(lesson) { ScreenCommand::GoBack } else { ScreenCommand::BeginLesson(lesson.clone()) }
    }

    fn first_steps_ui(&self, ui: &mut Ui, choice: &StationChoice) {
        let env = self.env;
        let feature = Feature {
            overline: env.text("home-newcomer"),
            title: &env.text("welcome-title"),
            text: &env.text("home-newcomer-text"),
        };
        let picture = feature.ui(ui, |ui| {
            if is_main_button_pressed(ui, env, "home-first-train") {
                env.send(ScreenCommand::BeginShift(Box::new(choice.usual_traffic())));
            }
            if let Some(first) = self.lessons.first() {
                env.button(ui, "home-first-lesson", self.way_into(first));
            }
        });
        if let Some(rect) = picture {
            stations::paint_close_up(ui, rect, choice);
        }
    }

    fn next_lesson_ui(&self, ui: &mut Ui, lesson: &Arc<Lesson>) {
        let env = self.env;
        let record = self.record(lesson);
        let (overline, button) = if self.is_under_way(lesson) {
            ("home-under-way", "home-continue")
        } else if record.passed {
            ("home-course-passed", "home-take-again")
        } else {
            ("home-next", if self.is_begun() { "home-continue" } else { "home-begin" })
        };
        let number = course::number_of(lesson).unwrap_or_default();
        let minutes = (lesson.deadline - lesson.handover).as_secs() / 60;
        let feature = Feature {
            overline: env.text_with(overline, &[("number", &number), ("minutes", &minutes)]),
            title: lesson.title().get(env.language),
            text: lesson.briefing.get(env.language).lines().next().unwrap_or_default(),
        };
        let picture = feature.ui(ui, |ui| {
            if is_main_button_pressed(ui, env, button) {
                env.send(self.way_into(lesson));
            }
        });
        if let Some(rect) = picture {
            paint_portrait(ui, rect, lesson.clone());
        }
    }

    fn part_ui(&self, ui: &mut Ui, lessons: &[Arc<Lesson>]) {
        let env = self.env;
        let title = env.text(&format!("course-{}", lessons[0].part.word()));
        cards::group_heading(ui, &title, &env.course.tally(&env.settings.trainee, lessons).text(env.language));
        let places = CardGrid::fitting(ui, LEAST_WIDTH, MOST_COLUMNS).allocate(ui, lessons.len(), HEIGHT);
        for (lesson, rect) in lessons.iter().zip(places) {
            self.lesson_ui(ui, rect, lesson);
        }
    }

    fn lesson_ui(&self, ui: &Ui, rect: Rect, lesson: &Arc<Lesson>) {
        let env = self.env;
        let record = self.record(lesson);
        let standing = Standing::of(record, self.is_under_way(lesson));
        let caption = env.text_with(standing.message_id(), &[("count", &record.attempts)]);
        let number = course::number_of(lesson).unwrap_or_default();
        let title = lesson.title().get(env.language);

        let name = format!("{number}. {title}: {caption}");
        if cards::button(ui, rect, Id::unique(("lesson", &lesson.id)), &name).clicked() {
            env.send(self.way_into(lesson));
        }
        let badge = rect.left_center() + vec2(PADDING + BADGE_RADIUS, 0.0);
        standing.paint_badge(ui, badge, number);
        let mut lettering =
            Lettering::centred_in(ui, rect.shrink(PADDING).with_min_x(badge.x + BADGE_RADIUS + PADDING));
        lettering.heading(title);
        lettering.caption(&caption, QUIET);
    }
}

/// Adds the page's main button. Enter presses it while no widget has the keyboard.
fn is_main_button_pressed(ui: &mut Ui, env: Env<'_>, id: &str) -> bool {
    let is_free = focus::nothing_is_focused(env.ctx) && !focus::is_modal_open(env.ctx) && !Popup::is_any_open(env.ctx);
    let is_entered = is_free && ui.input(|input| input.key_pressed(Key::Enter));
    ui.add(style::main_button(env.text(id))).clicked() || is_entered
}

/// The part of the desk that the lesson's hints point at, as the trainee takes it over.
fn paint_portrait(ui: &Ui, rect: Rect, lesson: Arc<Lesson>) {
    portrait::paint(ui, rect, PICTURE_RADIUS, Id::unique(("lesson portrait", &lesson.id)), move || {
        let mut simulation = Simulation::start(lesson.scenario.clone());
        simulation.advance(lesson.handover - simulation.now());
        let hints = lesson.goals.iter().flat_map(|goal| &goal.hints);
        Subject { simulation, framing: Framing::CloseUp(hints.flat_map(|hint| hint.keys.clone()).collect()) }
    });
}

/// How far a trainee has got with one lesson.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    NotBegun,
    UnderWay,
    Tried,
    Passed,
    Examined,
}

impl Standing {
    fn of(record: LessonRecord, is_under_way: bool) -> Self {
        match record {
            _ if is_under_way => Self::UnderWay,
            LessonRecord { examined: true, .. } => Self::Examined,
            LessonRecord { passed: true, .. } => Self::Passed,
            LessonRecord { attempts: 0, .. } => Self::NotBegun,
            _ => Self::Tried,
        }
    }

    fn message_id(self) -> &'static str {
        match self {
            Self::NotBegun => "standing-not-begun",
            Self::UnderWay => "standing-under-way",
            Self::Tried => "standing-tried",
            Self::Passed => "standing-passed",
            Self::Examined => "standing-examined",
        }
    }

    /// A tick once the lesson is passed, and until then its number in a ring.
    fn paint_badge(self, ui: &Ui, centre: Pos2, number: usize) {
        let painter = ui.painter();
        if matches!(self, Self::Passed | Self::Examined) {
            painter.circle_filled(centre, BADGE_RADIUS, ACCENT);
            let tick = [vec2(-7.5, 0.5), vec2(-2.5, 6.0), vec2(7.5, -6.0)].map(|corner| centre + corner);
            painter.line(tick.to_vec(), Stroke::new(2.6, Color32::WHITE));
        } else {
            painter.text(centre, Align2::CENTER_CENTER, number, FontId::proportional(size::BODY), TEXT);
        }
        let ring = match self {
            Self::NotBegun => QUIET.gamma_multiply(0.4),
            Self::UnderWay | Self::Tried => AMBER,
            Self::Passed => ACCENT,
            Self::Examined => Color32::WHITE,
        };
        painter.circle_stroke(centre, BADGE_RADIUS - 1.0, Stroke::new(2.0, ring));
    }
}
