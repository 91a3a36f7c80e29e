//! Home: the one screen that leads to the course, a free shift, the recordings, the rule book and the exhibition.
//!
//! It is the first screen, and later covers whatever is running, which then *waits*.
//!
//! | module | holds |
//! | --- | --- |
//! | [`cards`] | the pieces that the pages are made of |
//! | [`stations`] | the row of stations at the head of a page |
//! | [`course`], [`practice`], [`free_shift`], [`timetables`], [`recordings`], [`class`], [`rule_book`], [`own_station`], [`exhibition`] | the pages |
//! | [`sidebar`] | the way from page to page, the settings, and who is at the desk |

mod cards;
mod class;
mod course;
mod exhibition;
mod free_shift;
mod own_station;
mod practice;
mod recordings;
mod rule_book;
mod sidebar;
mod stations;
mod timetables;

use std::path::Path;
use std::sync::Arc;

use egui::{CentralPanel, Margin, Panel, Popup, ScrollArea, Ui, UiBuilder, vec2};

use class::ClassView;
use own_station::OwnStationPage;
pub use own_station::WaitingLayout;
use practice::PracticePage;
pub use recordings::RecordingList;
use stations::StationRow;

use crate::app::arrangement::Pane;
use crate::app::command::{BookCommand, ScreenCommand};
use crate::app::dialogs::BrokenOffShift;
use crate::app::dialogs::TraineeQuestion;
use crate::app::env::Env;
use crate::app::permissions::{Behind, Mode};
use crate::app::settings::Settings;
use crate::app::widgets::{Remark, focus, menus};
use crate::base::editing::Draft;
use crate::layout::Station;
use crate::shift::Archive;
use crate::shift::planning::DRAFT_KIND;
use crate::training::Lesson;
use crate::training::practice::PracticeTopic;
use crate::views::style;

/// A page is no wider than this, in points. In a wider window it stands in the middle.
const WIDEST_PAGE: f32 = 1640.0;
const PAGE_MARGIN: i8 = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum HomePage {
    Course,
    Practice,
    FreeShift,
    Timetables,
    Recordings,
    Class,
    RuleBook,
    Exhibition,
    OwnStation,
}

/// What home knows of the screen that waits beneath it.
pub struct WaitingScreen {
    pub mode: Mode,
    /// The lesson that is being taken there, or whose solution is being shown.
    pub lesson: Option<Arc<Lesson>>,
    pub station: Station,
}

impl WaitingScreen {
    /// The page from which such a screen is begun.
    fn page(&self) -> HomePage {
        match self.mode {
            Mode::FreeShift => HomePage::FreeShift,
            Mode::Replay => HomePage::Recordings,
            _ if self.lesson.as_ref().is_some_and(|lesson| PracticeTopic::of_id(&lesson.id).is_some()) => {
                HomePage::Practice
            }
            _ => HomePage::Course,
        }
    }

    /// The lesson, unless it is over.
    fn lesson_under_way(&self) -> Option<&Arc<Lesson>> {
        self.lesson.as_ref().filter(|_| self.mode != Mode::LessonOver)
    }
}

pub struct Home {
    page: HomePage,
    waiting: Option<WaitingScreen>,
    stations: StationRow,
    pub recordings: RecordingList,
    pub class: ClassView,
    pub own_station: OwnStationPage,
    practice: PracticePage,
    broken_off: Option<BrokenOffShift>,
    /// The title of the timetable that an earlier run of the program has left unsaved.
    timetable_draft: Option<String>,
    trainee_question: Option<TraineeQuestion>,
    remark: Option<Remark>,
}

impl Home {
    /// Home with nothing behind it, at the course of `station`.
    pub fn at_start(station: &Station, settings: &Settings) -> Self {
        Self {
            page: HomePage::Course,
            waiting: None,
            stations: StationRow::new(station, &settings.recent),
            recordings: RecordingList::default(),
            class: ClassView::default(),
            own_station: OwnStationPage::default(),
            practice: PracticePage::default(),
            broken_off: None,
            timetable_draft: None,
            trainee_question: None,
            remark: None,
        }
    }

    pub fn over(waiting: WaitingScreen, settings: &Settings) -> Self {
        let home = Self::at_start(&waiting.station, settings);
        Self { page: waiting.page(), waiting: Some(waiting), ..home }
    }

    /// Looks at the recordings afresh. They may have changed while another screen was in front.
    pub fn look_into(&mut self, archive: Option<&Archive>) {
        self.broken_off = archive.and_then(BrokenOffShift::find);
        self.recordings.begin_again(archive);
        self.class.look_into(archive);
        self.practice.look_into(archive);
    }

    pub fn look_for_draft(&mut self, data_folder: Option<&Path>) {
        let mut drafts = data_folder.into_iter().flat_map(|folder| Draft::abandoned(folder, DRAFT_KIND));
        self.timetable_draft = drafts.next().map(|draft| draft.title().to_owned());
        // The program was stopped in the middle of that work, so it is what is most likely wanted.
        if self.timetable_draft.is_some() && self.waiting.is_none() && self.page == HomePage::Course {
            self.page = HomePage::Timetables;
        }
    }

    pub fn page(&self) -> HomePage {
        self.page
    }

    /// Reads the user's own stations afresh, since the editor may have saved one.
    pub fn find_own_stations(&mut self, settings: &Settings) {
        self.stations.read_again(&settings.recent);
    }

    pub fn turn_to(&mut self, page: HomePage) {
        self.page = page;
        self.remark = None;
    }

    pub fn mode(&self) -> Mode {
        Mode::Home(self.waiting.as_ref().map_or(Behind::NothingHidden, |waiting| Behind::of(waiting.mode)))
    }

    /// The station that is chosen.
    pub fn station(&self) -> &Station {
        &self.stations.chosen().station
    }

    pub fn tell(&mut self, remark: Remark) {
        self.remark = Some(remark);
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.shortcuts(env);
        self.sidebar_ui(ui, env);
        if let Some(remark) = &self.remark {
            let panel = Panel::bottom("home remark").frame(style::side_panel()).resizable(false);
            panel.show(ui, |ui| ui.colored_label(remark.colour(), remark.text()));
        }
        CentralPanel::default().frame(style::surround()).show(ui, |ui| {
            if self.page == HomePage::RuleBook {
                return rule_book::show(ui, env, &mut self.stations);
            }
            let spare_width = (ui.available_width() - WIDEST_PAGE).max(0.0);
            let scroll = ScrollArea::vertical().id_salt(self.page).auto_shrink(false).animated(false);
            scroll.content_margin(Margin::same(PAGE_MARGIN)).show(ui, |ui| {
                let page = ui.available_rect_before_wrap().shrink2(vec2(spare_width / 2.0, 0.0));
                ui.scope_builder(UiBuilder::new().max_rect(page), |ui| self.page_ui(ui, env));
            });
        });
        self.trainee_question.take_if(|question| question.ui(env).is_closed());
    }

    fn shortcuts(&self, env: Env<'_>) {
        menus::window_shortcuts(env);
        if let Some(key) = Pane::RuleBook.facts().key {
            env.plain_shortcut(key, BookCommand::Open);
        }
        // Escape closes a question or a menu first.
        let is_covered = focus::is_modal_open(env.ctx) || Popup::is_any_open(env.ctx);
        if self.waiting.is_some() && !is_covered && focus::escape_pressed(env.ctx) {
            env.send(ScreenCommand::GoBack);
        }
    }

    fn page_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.spacing_mut().item_spacing.y = cards::GAP;
        let offers_to_go_on = match self.page {
            HomePage::Course => self.waiting.is_none(),
            HomePage::FreeShift => true,
            _ => false,
        };
        if offers_to_go_on && let Some(broken_off) = &self.broken_off {
            broken_off.card_ui(ui, env);
        }
        match self.page {
            HomePage::Course => course::show(ui, env, &mut self.stations, self.waiting.as_ref()),
            HomePage::FreeShift => free_shift::show(ui, env, &mut self.stations),
            HomePage::Timetables => timetables::show(ui, env, &mut self.stations, self.timetable_draft.as_deref()),
            HomePage::Recordings => self.recordings.ui(ui, env),
            HomePage::Practice => self.practice.ui(ui, env, &mut self.stations),
            HomePage::OwnStation => self.own_station.ui(ui, env, &self.stations),
            HomePage::Class => self.class.ui(ui, env),
            // It is not drawn within the scrolling page.
            HomePage::RuleBook => {}
            HomePage::Exhibition => exhibition::show(ui, env, &mut self.stations),
        }
    }
}
