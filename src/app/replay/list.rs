//! The list of recorded shifts.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};

use egui::{Align2, Context, Grid, Label, RichText, ScrollArea, TextEdit, Ui, Vec2};

use crate::app::App;
use crate::app::style::{self, AMBER, QUIET, TROUBLE};
use crate::base::Language;
use crate::shift::{self, Archive, State, Summary};

/// Older shifts are opened from the folder.
const MAX_LISTED: usize = 300;
const MAX_TRAINEE: usize = 60;

type Row = (PathBuf, Result<Summary, String>);

pub struct List {
    rows: Vec<Row>,
    /// The files are read by another thread, the newest first.
    coming: Receiver<Row>,
    /// The name while it is being typed.
    trainee: String,
    problem: Option<String>,
}

enum Choice {
    Watch(PathBuf),
    GoOn(PathBuf),
}

/// A recording's date and time to the minute, as they are written in that language.
pub fn date(language: Language, recorded: &str) -> String {
    let parsed = chrono::NaiveDateTime::parse_from_str(recorded, "%F %T");
    let format = &language.text("language-date-format");
    parsed.map_or_else(|_| recorded.to_owned(), |date| date.format(format).to_string())
}

impl App {
    pub(in crate::app) fn list_shifts(&mut self, ctx: &Context) {
        let (rows, coming) = mpsc::channel();
        let (archive, ctx) = (self.shifts.archive.clone(), ctx.clone());
        std::thread::spawn(move || {
            for path in archive.iter().flat_map(Archive::files).take(MAX_LISTED) {
                if rows.send((path.clone(), Summary::read(&path))).is_err() {
                    break;
                }
                ctx.request_repaint();
            }
        });
        self.shifts.list =
            Some(List { rows: Vec::new(), coming, trainee: self.settings.trainee.clone(), problem: None });
    }

    pub(super) fn list_window(&mut self, ctx: &Context) {
        let (language, Some(list)) = (self.settings.language, &mut self.shifts.list) else { return };
        for row in list.coming.try_iter() {
            // A file that was copied here can have any name.
            let date = |(_, summary): &Row| summary.as_ref().ok().map(|summary| summary.about.recorded.clone());
            list.rows.insert(list.rows.partition_point(|other| date(other) >= date(&row)), row);
        }
        let (mut open, mut choice) = (!ctx.input(|input| input.key_pressed(egui::Key::Escape)), None);
        let window = style::window("shifts", language.text("list-title")).pivot(Align2::CENTER_TOP);
        let mut is_typing = false;
        window.default_pos(ctx.content_rect().center_top() + Vec2::Y * 90.0).open(&mut open).show(ctx, |ui| {
            ui.set_width(820.0);
            ui.horizontal(|ui| {
                let label = ui.label(language.text("list-trainee-now"));
                let name = TextEdit::singleline(&mut list.trainee).char_limit(MAX_TRAINEE);
                is_typing = ui.add(name.hint_text(language.text("list-trainee"))).labelled_by(label.id).has_focus();
            });
            ui.separator();
            if list.rows.is_empty() {
                ui.weak(language.text("list-none"));
            } else {
                ScrollArea::vertical().max_height(360.0).auto_shrink([false, true]).show(ui, |ui| {
                    let grid = Grid::new("shifts").striped(true).spacing([18.0, 5.0]);
                    choice = grid.show(ui, |ui| rows_ui(ui, &list.rows, language)).inner;
                });
            }
            ui.separator();
            ui.horizontal(|ui| {
                if ui.button(language.text("replay-demonstration")).clicked() {
                    choice = Some(Choice::Watch(shift::DEMONSTRATION.into()));
                }
                let Some(archive) = &self.shifts.archive else { return };
                if ui.button(language.text("list-folder")).clicked() {
                    list.problem = open::that_detached(&archive.folder).err().map(|_| language.text("list-no-browser"));
                }
                ui.add(
                    Label::new(RichText::new(archive.folder.to_string_lossy()).small().weak()).selectable(true).wrap(),
                );
            });
            list.problem.iter().for_each(|problem| drop(ui.colored_label(TROUBLE, problem)));
        });
        if !is_typing || !open || choice.is_some() {
            list.trainee.trim().clone_into(&mut self.settings.trainee);
        }
        self.shifts.list.take_if(|_| !open);
        match choice {
            Some(Choice::Watch(path)) => self.open_path(ctx, &path),
            Some(Choice::GoOn(path)) => self.go_on_with(ctx, &path),
            None => {}
        }
    }
}

fn rows_ui(ui: &mut Ui, rows: &[Row], language: Language) -> Option<Choice> {
    for id in ["list-date", "list-station", "list-scenario", "list-trainee", "list-length"] {
        ui.weak(language.text(id));
    }
    ui.end_row();
    let short = |text: &str| match text.char_indices().nth(22) {
        Some((place, _)) => format!("{}…", &text[..place]),
        None => text.to_owned(),
    };
    let mut choice = None;
    for (path, summary) in rows {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        match summary {
            Err(cause) => {
                ui.weak(short(&name)).on_hover_text(name);
                ui.colored_label(TROUBLE, language.text("list-unreadable")).on_hover_text(cause);
            }
            Ok(Summary { about, trainee, end, state }) => {
                ui.label(date(language, &about.recorded)).on_hover_text(name);
                for text in [&about.station, about.title.get(language), trainee] {
                    ui.label(short(text));
                }
                ui.label(shift::length(about.start, *end));
                ui.horizontal(|ui| {
                    if ui.button(language.text("offer-watch")).clicked() {
                        choice = Some(Choice::Watch(path.clone()));
                    }
                    if *state == State::Running {
                        ui.colored_label(QUIET, language.text("list-running"));
                    } else if ui.button(language.text("offer-go-on")).clicked() {
                        choice = Some(Choice::GoOn(path.clone()));
                    }
                    if *state == State::BrokenOff {
                        ui.colored_label(AMBER, language.text("list-broken-off"));
                    }
                });
            }
        }
        ui.end_row();
    }
    choice
}
