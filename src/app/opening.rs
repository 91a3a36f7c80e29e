//! Opens layouts, scenarios and timetables: from a dialog, dropped on the window, or by their path.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::{Duration, Instant};

use egui::{Align2, Context, Key, RichText, ScrollArea, TextEdit, Vec2};

use super::stations::{self, Stations};
use super::{App, style};
use crate::base::Language;
use crate::training::Lesson;
use crate::{shift, simulation};

/// A dialog that is cancelled sooner than this never opened, as on Linux without a portal.
pub const TOO_SOON: Duration = Duration::from_millis(700);

enum Picked {
    File(PathBuf),
    NoDialog,
}

#[derive(Default)]
pub struct Opening {
    dialog: Option<Receiver<Picked>>,
    /// The path that is being typed, while that window is open.
    typed: Option<String>,
    problem: Option<String>,
    stations: OnceCell<Stations>,
}

impl Opening {
    pub fn stations(&self) -> &Stations {
        self.stations.get_or_init(stations::load)
    }

    /// Shows the system's dialog from another thread, so that the clock runs on.
    pub fn browse(&mut self, ctx: &Context, language: Language) {
        if self.dialog.is_some() {
            return;
        }
        let (answer, dialog) = mpsc::channel();
        let (ctx, filter) = (ctx.clone(), language.text("open-filter"));
        self.dialog = Some(dialog);
        std::thread::spawn(move || {
            let began = Instant::now();
            let file =
                rfd::FileDialog::new().add_filter(filter, &["ron", "csv", "tsv", "txt", shift::EXTENSION]).pick_file();
            let picked = file.map(Picked::File).or((began.elapsed() < TOO_SOON).then_some(Picked::NoDialog));
            if picked.is_some_and(|picked| answer.send(picked).is_ok()) {
                ctx.request_repaint();
            }
        });
    }

    pub fn ask_for_path(&mut self) {
        (self.typed, self.problem) = (Some(String::new()), None);
    }
}

impl App {
    /// Begins a shift from a file. If the file is bad, the present shift goes on and the window says why.
    pub(super) fn open_path(&mut self, ctx: &Context, path: &Path) {
        let opened = match shift::is_recording(path) {
            true => self.replay_file(ctx, path),
            false if Lesson::is_at(path) => Lesson::load(path).map(|lesson| self.begin_lesson(ctx, lesson)),
            false => simulation::open(path, self.live.simulation().station()).map(|scenario| self.start(ctx, scenario)),
        };
        match opened {
            Ok(()) => {
                path.canonicalize().into_iter().for_each(|file| self.settings.remember(file));
                (self.opening.typed, self.opening.problem) = (None, None);
            }
            Err(error) => {
                self.opening.typed = Some(path.to_string_lossy().into_owned());
                self.opening.problem = Some(error.to_string());
            }
        }
        ctx.request_repaint();
    }

    pub(super) fn opening_ui(&mut self, ctx: &Context) {
        let mut path = ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()));
        let answer = self.opening.dialog.as_ref().map(Receiver::try_recv);
        self.opening.dialog.take_if(|_| !matches!(answer, Some(Err(TryRecvError::Empty))));
        match answer {
            Some(Ok(Picked::File(file))) => path = Some(file),
            Some(Ok(Picked::NoDialog)) => self.opening.ask_for_path(),
            _ => {}
        }
        if let Some(path) = self.path_window(ctx).or(path) {
            self.open_path(ctx, &path);
        }
    }

    fn path_window(&mut self, ctx: &Context) -> Option<PathBuf> {
        let (language, typed) = (self.settings.language, self.opening.typed.as_mut()?);
        let (mut open, mut path) = (!ctx.input(|input| input.key_pressed(Key::Escape)), None);
        let window = style::window("open", language.text("open-title")).anchor(Align2::CENTER_CENTER, Vec2::ZERO);
        window.open(&mut open).show(ctx, |ui| {
            ui.set_width(620.0);
            let label = ui.label(language.text("open-help"));
            ui.horizontal(|ui| {
                let field = ui.add(TextEdit::singleline(typed).desired_width(530.0)).labelled_by(label.id);
                let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
                if (ui.button(language.text("open-button")).clicked() || entered) && !typed.trim().is_empty() {
                    path = Some(PathBuf::from(typed.trim().trim_matches('"')));
                }
                if ui.memory(|memory| memory.focused().is_none()) {
                    field.request_focus();
                }
            });
            if let Some(problem) = &self.opening.problem {
                let text = egui::Label::new(RichText::new(problem).monospace().color(style::TROUBLE)).selectable(true);
                ScrollArea::vertical().max_height(300.0).show(ui, |ui| ui.add(text));
            }
        });
        self.opening.typed.take_if(|_| !open);
        path
    }
}
