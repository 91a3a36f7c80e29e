//! The page from which the layout editor is begun: with nothing, a template, a built-in station, a file or a draft.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use chrono::{DateTime, Local};
use egui::{Button, Id, Rect, RichText, Ui, vec2};

use super::cards::{self, CardGrid, Feature, Lettering, PADDING, PICTURE_INSET, PICTURE_RADIUS};
use super::stations::{self, StationRow};
use crate::app::command::{FileCommand, LayoutSource, ScreenCommand};
use crate::app::env::Env;
use crate::app::widgets::{focus, roomy};
use crate::app::workplace::stations::{BUILT_IN, StationChoice};
use crate::layout::Station;
use crate::layout::editing::{Document, Template};
use crate::simulation::Simulation;
use crate::views::portrait::{self, Framing, Subject};
use crate::views::style::{self, AMBER, QUIET, TROUBLE, size};

/// The lengths of the cards, in points.
const LEAST_WIDTH: f32 = 150.0;
const LETTERING_HEIGHT: f32 = 40.0;
const ABOUT_ROW_HEIGHT: f32 = 17.0;
const FILE_HEIGHT: f32 = 66.0;
/// A picture's width over its height.
const PICTURE_SHAPE: f32 = 2.0;
const COLUMNS: usize = 5;
/// How many lines of a template's description its card has room for.
const ABOUT_ROWS: usize = 3;

#[derive(Default)]
pub struct OwnStationPage {
    /// What is in the editor that has been set aside.
    pub waiting: Option<WaitingLayout>,
    drafts: Vec<DraftCard>,
    /// The draft whose card asks whether it is really to be thrown away.
    doomed: Option<SystemTime>,
}

pub struct WaitingLayout {
    pub title: String,
    pub is_modified: bool,
}

/// What is said of the work of a program that was stopped. The draft itself is not held, so other copies may take it.
struct DraftCard {
    title: String,
    path: Option<PathBuf>,
    changed: SystemTime,
}

impl OwnStationPage {
    pub fn look_into(&mut self, data_folder: Option<&Path>) {
        self.drafts.clear();
        for draft in data_folder.map(Document::abandoned_drafts).unwrap_or_default() {
            let path = draft.path().map(Path::to_owned);
            self.drafts.push(DraftCard { title: draft.title().to_owned(), path, changed: draft.changed() });
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, env: Env<'_>, stations: &StationRow) {
        if let Err(denial) = env.permissions.check(&ScreenCommand::BackToLayout.into()) {
            return cards::notice(ui, &env.text(denial.message_id()));
        }
        for draft in &self.drafts {
            draft.ui(ui, env, &mut self.doomed);
        }
        if let Some(waiting) = &self.waiting {
            waiting.ui(ui, env);
        }
        let grid = CardGrid::fitting(ui, LEAST_WIDTH, COLUMNS);
        templates_ui(ui, env, grid);
        built_in_ui(ui, env, grid);
        files_ui(ui, env, grid, stations.own());
    }
}

impl WaitingLayout {
    fn ui(&self, ui: &mut Ui, env: Env<'_>) {
        let text = env.text(if self.is_modified { "editor-waiting-changed" } else { "editor-waiting" });
        Feature { overline: env.text("editor-waiting-overline"), title: &self.title, text: &text }.ui(ui, |ui| {
            focus::take_if_free(&env.add(ui, style::main_button(env.text("editor-back")), ScreenCommand::BackToLayout));
        });
    }
}

impl DraftCard {
    fn ui(&self, ui: &mut Ui, env: Env<'_>, doomed: &mut Option<SystemTime>) {
        let date = DateTime::<Local>::from(self.changed).format(&env.text("language-date-format")).to_string();
        let path = self.path.as_deref().map(Path::to_string_lossy).unwrap_or_default();
        style::card().inner_margin(PADDING).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 4.0;
            ui.label(RichText::new(env.text("editor-draft")).color(AMBER));
            ui.label(cards::heading(cards::dotted([&self.title, &date, &path])));
            roomy::row(ui, |ui| self.buttons_ui(ui, env, doomed));
        });
    }

    fn buttons_ui(&self, ui: &mut Ui, env: Env<'_>, doomed: &mut Option<SystemTime>) {
        let restore = ScreenCommand::EditLayout(LayoutSource::Draft(self.changed));
        env.add(ui, style::main_button(env.text("editor-draft-restore")), restore);
        if *doomed != Some(self.changed) {
            if ui.button(env.text("editor-draft-discard")).clicked() {
                *doomed = Some(self.changed);
            }
            return;
        }
        if ui.button(env.text("editor-draft-keep")).clicked() {
            *doomed = None;
        }
        let discard = Button::new(RichText::new(env.text("editor-draft-discard-now")).color(TROUBLE));
        env.add(ui, discard, FileCommand::DiscardLayoutDraft(self.changed));
    }
}

/// A card with a picture above its words.
struct PictureCard<'a> {
    title: &'a str,
    about: &'a str,
    source: LayoutSource,
}

impl PictureCard<'_> {
    fn height(grid: CardGrid, about_rows: usize) -> f32 {
        grid.card_width / PICTURE_SHAPE + LETTERING_HEIGHT + about_rows as f32 * ABOUT_ROW_HEIGHT
    }

    /// Returns the place for its picture.
    fn ui(self, ui: &Ui, env: Env<'_>, rect: Rect, id: Id) -> Rect {
        if cards::button(ui, rect, id, &cards::dotted([self.title, self.about])).clicked() {
            env.send(ScreenCommand::EditLayout(self.source));
        }
        let (picture, below) = rect.split_top_bottom_at_y(rect.top() + rect.width() / PICTURE_SHAPE);
        let mut lettering = Lettering::within(ui, below.shrink2(vec2(cards::GAP, cards::GAP / 2.0)));
        lettering.heading(self.title);
        lettering.rows(self.about, size::SMALL, QUIET, ABOUT_ROWS);
        picture.shrink(PICTURE_INSET).with_max_y(picture.bottom())
    }
}

fn templates_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid) {
    cards::group_heading(ui, &env.text("editor-templates"), &env.text("editor-templates-help"));
    let places = grid.allocate(ui, Template::ALL.len(), PictureCard::height(grid, ABOUT_ROWS));
    for (index, (template, rect)) in Template::ALL.into_iter().zip(places).enumerate() {
        let language = env.language;
        let id = Id::unique(("template", index));
        let title = template.title(language);
        let about = template.description(language);
        let card = PictureCard { title: &title, about: &about, source: LayoutSource::Template(template) };
        let subject = move || {
            let simulation = Simulation::new(Document::from_template(template, language).station());
            Subject { simulation, framing: Framing::WholeDesk }
        };
        portrait::paint(ui, card.ui(ui, env, rect, id), PICTURE_RADIUS, id.with(language.tag()), subject);
    }
}

fn built_in_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid) {
    cards::group_heading(ui, &env.text("editor-built-in"), &env.text("editor-built-in-help"));
    let places = grid.allocate(ui, BUILT_IN.len(), PictureCard::height(grid, 0));
    for ((choice, name), rect) in BUILT_IN.iter().zip(Station::built_in()).zip(places) {
        let card = PictureCard { title: choice.name(), about: "", source: LayoutSource::BuiltIn(name) };
        stations::paint_portrait(ui, card.ui(ui, env, rect, Id::unique(("copy of", name))), choice);
    }
}

fn files_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid, own: &[StationChoice]) {
    cards::group_heading(ui, &env.text("home-files"), "");
    let files: Vec<(&StationChoice, &Path)> =
        own.iter().filter_map(|choice| Some((choice, choice.station.layout().file.as_deref()?))).collect();
    let places =
        if files.is_empty() { Vec::new() } else { grid.allocate(ui, files.len(), PictureCard::height(grid, 1)) };
    for ((choice, path), rect) in files.into_iter().zip(places) {
        let about = path.file_name().unwrap_or_default().to_string_lossy();
        let card = PictureCard { title: choice.name(), about: &about, source: LayoutSource::File(path.to_owned()) };
        stations::paint_portrait(ui, card.ui(ui, env, rect, Id::unique(("own layout", path))), choice);
    }

    let ways = [
        ("home-browse", "editor-browse-about", FileCommand::Browse),
        ("home-path", "editor-path-about", FileCommand::AskForPath),
    ];
    let places = grid.allocate(ui, ways.len(), FILE_HEIGHT);
    for ((title, about, command), rect) in ways.into_iter().zip(places) {
        let title = env.text(title);
        let about = env.text(about);
        if cards::button(ui, rect, Id::unique(("way to a layout", &title)), &format!("{title}: {about}")).clicked() {
            env.send(command);
        }
        let mut lettering = Lettering::centred_in(ui, rect.shrink(PADDING));
        lettering.heading(&title);
        lettering.caption(&about, QUIET);
    }
}
