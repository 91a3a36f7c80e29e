//! The layout editor: the real desk, with tools to change it. `docs/editor.md` tells how it is used.
//!
//! The [`Document`] holds the layout and knows what each edit comes to. This screen turns gestures into its edits, which
//! it sends as [`LayoutCommand`]s, and shows what has been built.
//!
//! | module | holds |
//! | --- | --- |
//! | [`tools`], [`palette`] | the tools, and the row in which they are chosen |
//! | [`selected`] | what is selected, with its outline |
//! | [`actions`] | all that has an entry in a menu or a shortcut |
//! | [`hand`], [`pointer`], [`keyboard`] | what a tool does on the mosaic, and the two ways to work it |
//! | [`mosaic`] | the desk with all that is laid over it |
//! | [`bars`] | the bars above and below |
//! | [`inspector`], [`fields`] | the properties of what is selected |
//! | [`lists`], [`routes`], [`lighting`] | the problems and the routes, and how a route is shown on the desk |
//! | [`text_pane`] | the file's own text |
//! | [`verification`] | the search for unsafe states, and playing one |
//! | [`opening`], [`saving`] | the file that the command line names, and the questions that saving raises |

mod actions;
mod bars;
mod fields;
mod hand;
mod inspector;
mod keyboard;
mod lighting;
mod lists;
mod mosaic;
mod opening;
mod palette;
mod pointer;
mod routes;
mod saving;
mod selected;
mod text_pane;
mod tools;
mod verification;

use std::path::Path;
use std::time::Duration;

use egui::{CentralPanel, Context, Panel, Ui, vec2};

use hand::Hand;
use inspector::Inspector;
use lists::Lists;
use saving::Saving;
use selected::Selected;
use text_pane::TextPane;
use tools::Toolbox;
use verification::Verification;

use crate::app::command::LayoutCommand;
use crate::app::env::Env;
use crate::app::sound::Speaker;
use crate::app::widgets::Remark;
use crate::base::Language;
use crate::layout::editing::{Applied, Document, Edit, Selection};
use crate::layout::{Station, Tile};
use crate::views::desk::MosaicView;
use crate::views::style;

/// The share of the window's width that the side takes at first, and its limits in points.
const SIDE_SHARE: f32 = 0.24;
const SIDE_LEAST_WIDTH: f32 = 220.0;
const SIDE_GREATEST_WIDTH: f32 = 400.0;
/// The share of the side's height that the lists take.
const LISTS_SHARE: f32 = 0.46;

pub struct LayoutEditor {
    document: Document,
    view: MosaicView,
    toolbox: Toolbox,
    selected: Selected,
    hand: Hand,
    inspector: Inspector,
    lists: Lists,
    text_pane: TextPane,
    verification: Option<Verification>,
    saving: Saving,
    /// What the lower bar says, until the next edit.
    remark: Option<Remark>,
    /// The tiles that were in the way of the edit that the remark is about.
    refused_at: Vec<Tile>,
}

impl LayoutEditor {
    pub fn new(document: Document) -> Self {
        let layout = document.station().layout();
        Self {
            view: MosaicView::new(document.station().clone()),
            toolbox: Toolbox::for_desk(layout),
            selected: Selected::default(),
            hand: Hand::at(Tile { x: 0, y: (layout.size.y - 1) / 2 }),
            inspector: Inspector::default(),
            lists: Lists::default(),
            text_pane: TextPane::for_document(&document),
            verification: None,
            saving: Saving::default(),
            remark: None,
            refused_at: Vec::new(),
            document,
        }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// As much of it as can be built.
    pub fn station(&self) -> &Station {
        self.document.station()
    }

    /// Where the mosaic was in the last frame.
    #[cfg(test)]
    pub fn screen_from_tile(&self) -> egui::emath::TSTransform {
        self.view.screen_from_tile()
    }

    pub fn tell(&mut self, remark: Remark) {
        self.remark = Some(remark);
        self.refused_at.clear();
    }

    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        speaker.set_ringing(Vec::new(), env.settings.loudness());
        if let Some(verification) = &mut self.verification {
            verification.pass_time(real, env.ctx);
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.inspector.finish_typing_if_left(env);
        self.lists.refresh(&self.document, env.language);
        self.shortcuts(env);

        self.top_bar_ui(ui, env);
        palette::show(ui, env, &mut self.toolbox);
        self.status_bar_ui(ui, env);
        self.side_ui(ui, env);
        self.text_pane.ui(ui, env, &self.document);
        if !self.text_pane.had_focus() {
            self.document.end_typing();
        }
        if self.verification.as_mut().is_some_and(|verification| verification.ui(ui, env).is_closed()) {
            self.verification = None;
            env.ctx.request_repaint();
        }
        CentralPanel::default().frame(style::surround()).show(ui, |ui| self.mosaic_ui(ui, env));
        self.saving_ui(env);
    }

    fn side_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let width = (ui.available_width() * SIDE_SHARE).clamp(SIDE_LEAST_WIDTH, SIDE_GREATEST_WIDTH);
        let panel = Panel::right("editor side").frame(style::side_panel()).exact_size(width.round()).resizable(false);
        panel.show_separator_line(false).show(ui, |ui| {
            let height = ui.available_height();
            let lists_height = (height * LISTS_SHARE).round();
            let size = vec2(ui.available_width(), height - lists_height);
            ui.allocate_ui(size, |ui| self.inspector_ui(ui, env));
            ui.separator();
            self.lists_ui(ui, env);
        });
    }
}

/// Carrying out commands.
impl LayoutEditor {
    pub fn carry_out(&mut self, ctx: &Context, command: LayoutCommand, language: Language) {
        match command {
            LayoutCommand::Edit(edit) => self.apply(*edit, language),
            LayoutCommand::Select(selection) => self.select(selection),
            LayoutCommand::Undo => self.go_through_history(Document::undo),
            LayoutCommand::Redo => self.go_through_history(Document::redo),
            LayoutCommand::Save(overwrite) => self.save(overwrite, language),
            LayoutCommand::SaveAs => self.saving.ask_where(),
            LayoutCommand::SaveAt(path) => self.save_at(&path, language),
            LayoutCommand::Reload => self.reload(language),
            LayoutCommand::Verify => {
                self.verification = self.sound_station(language).map(|station| Verification::begin(ctx, station));
            }
            // The app does these, since they lead to its dialogs and to another screen.
            LayoutCommand::Try | LayoutCommand::Print(_) => {}
        }
    }

    /// The station, if it can be worked. Otherwise the user is led to the first problem.
    pub fn sound_station(&mut self, language: Language) -> Option<Station> {
        let station = self.document.sound_station().cloned();
        if station.is_none() {
            self.go_to_problem(0);
            self.tell(Remark::Trouble(language.text("editor-mend-first")));
        }
        station
    }

    /// The name of its file, or else that of the station.
    pub fn title(&self) -> String {
        let file_name = self.document.path().and_then(Path::file_name);
        file_name.map_or_else(|| self.station().name().to_owned(), |name| name.to_string_lossy().into_owned())
    }

    fn apply(&mut self, edit: Edit, language: Language) {
        let field = if let Edit::Set { field, .. } = edit { Some(field) } else { None };
        let revision = self.document.revision();
        match self.document.apply(edit) {
            Ok(Applied { selection, shift }) => {
                if self.document.revision() != revision {
                    self.note_change();
                }
                self.hand.shift_by(shift);
                self.select(selection);
            }
            Err(refusal) => {
                let text = refusal.text(language);
                if let Some(field) = field {
                    self.inspector.complain_about(field, text.clone());
                }
                self.tell(Remark::Trouble(text));
                self.refused_at = refusal.tiles;
            }
        }
    }

    fn select(&mut self, selection: Selection) {
        self.selected = Selected::new(&self.document, selection);
        self.inspector.forget_page();
    }

    fn go_through_history(&mut self, step: fn(&mut Document) -> bool) {
        if step(&mut self.document) {
            self.note_change();
            self.select(Selection::default());
        }
    }

    /// Drops all that was true of the layout as it was before.
    fn note_change(&mut self) {
        self.view.set_station(self.document.station().clone());
        self.text_pane.follow(&self.document);
        self.lists.note_change();
        self.guard_work_again();
        self.verification = None;
        self.remark = None;
        self.refused_at.clear();
    }
}
