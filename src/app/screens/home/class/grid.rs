//! The table of a class. Each lesson has a row, and each trainee a column.

use std::ops::Range;

use egui::{Align2, Color32, FontId, Id, Rangef, Rect, Stroke, Ui, vec2};

use crate::app::env::Env;
use crate::app::screens::home::cards::{self, Lettering};
use crate::training::class::{AttemptResult, Class, ClassRow, name_in};
use crate::views::style::{self, AMBER, GOOD, QUIET, TEXT, size};
use crate::views::symbols::CheckMark;

/// Lengths in points.
const TITLE_WIDTHS: Rangef = Rangef { min: 150.0, max: 300.0 };
const COLUMN_WIDTHS: Rangef = Rangef { min: 84.0, max: 150.0 };
const HEAD_HEIGHT: f32 = 42.0;
const ROW_HEIGHT: f32 = 34.0;
const CELL_GAP: f32 = 2.0;
const CELL_PADDING: f32 = 8.0;
const MARK_RADIUS: f32 = 10.0;
/// The lessons' share of the width, as far as its limits allow.
const TITLE_SHARE: f32 = 0.26;

/// The indices of a trainee and of a lesson.
type Cell = (usize, usize);

struct ClassGrid<'a> {
    env: Env<'a>,
    class: &'a Class,
    title_width: f32,
    column_width: f32,
}

/// Trainees who do not fit beside each other get a further table below. Returns the cell that is clicked.
pub fn show(ui: &mut Ui, env: Env<'_>, class: &Class) -> Option<Cell> {
    let title_width = TITLE_WIDTHS.clamp(ui.available_width() * TITLE_SHARE);
    let room = ui.available_width() - title_width;
    let count = class.trainees.len();
    let tables = count.div_ceil(((room / COLUMN_WIDTHS.min) as usize).max(1));
    let columns = count.div_ceil(tables);
    let grid = ClassGrid { env, class, title_width, column_width: COLUMN_WIDTHS.clamp(room / columns as f32) };

    let mut clicked = None;
    for first in (0..count).step_by(columns) {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            clicked = grid.table_ui(ui, first..count.min(first + columns)).or(clicked);
        });
    }
    ui.label(egui::RichText::new(env.text("class-key")).small().weak());
    clicked
}

impl ClassGrid<'_> {
    fn table_ui(&self, ui: &mut Ui, trainees: Range<usize>) -> Option<Cell> {
        let mut clicked = None;
        let mut station = None;
        for (index, lesson) in self.class.lessons.iter().enumerate() {
            if station.replace(&lesson.station) != Some(&lesson.station) {
                self.head_ui(ui, &lesson.station, trainees.clone());
            }
            let (_, row) = ui.allocate_space(vec2(ui.available_width(), ROW_HEIGHT));
            let title = row.with_max_x(row.left() + self.title_width - CELL_PADDING).shrink2(vec2(0.0, 7.0));
            Lettering::within(ui, title).rows(lesson.title.get(self.env.language), size::BODY, TEXT, 1);
            for (column, trainee) in trainees.clone().enumerate() {
                if self.is_cell_clicked(ui, self.place_of(row, column), (trainee, index)) {
                    clicked = Some((trainee, index));
                }
            }
        }
        clicked
    }

    /// Each station's lessons begin with its name, and with the names of the trainees.
    fn head_ui(&self, ui: &mut Ui, station: &str, trainees: Range<usize>) {
        ui.add_space(CELL_PADDING);
        let (_, head) = ui.allocate_space(vec2(ui.available_width(), HEAD_HEIGHT));
        let title = head.with_max_x(head.left() + self.title_width - CELL_PADDING);
        Lettering::within(ui, title.shrink2(vec2(0.0, CELL_PADDING))).heading(station);

        for (column, trainee) in trainees.enumerate() {
            let mut lettering = Lettering::within(ui, self.place_of(head, column).shrink2(vec2(CELL_GAP, 0.0)));
            lettering.rows(&name_in(self.env.language, &self.class.trainees[trainee]), size::BODY, Color32::WHITE, 1);
            let passed = self.class.passed_by(trainee).filter(|row| row.lesson.station == station).count();
            lettering.caption(&self.env.text_with("class-passed-count", &[("count", &passed)]), QUIET);
        }
    }

    fn place_of(&self, row: Rect, column: usize) -> Rect {
        let left = row.left() + self.title_width + column as f32 * self.column_width;
        Rect::from_x_y_ranges(left..=left + self.column_width, row.y_range()).shrink(CELL_GAP)
    }

    fn is_cell_clicked(&self, ui: &Ui, place: Rect, (trainee, lesson): Cell) -> bool {
        let Some(row) = self.class.row(trainee, lesson) else {
            ui.painter().rect_filled(place, style::CARD_RADIUS, style::CARD.gamma_multiply(0.35));
            return false;
        };
        let language = self.env.language;
        let title = row.lesson.title.get(language);
        let name = format!("{}, {title}: {}", name_in(language, row.trainee), row.standing(language));
        let button = cards::button(ui, place, Id::unique(("class cell", trainee, lesson)), &name);
        paint_standing(ui, place, &row);
        button.on_hover_text(name).clicked()
    }
}

fn paint_standing(ui: &Ui, place: Rect, row: &ClassRow<'_>) {
    let painter = ui.painter();
    let centre = place.left_center() + vec2(CELL_PADDING + MARK_RADIUS, 0.0);
    if row.is_passed() {
        painter.rect_filled(place, style::CARD_RADIUS, GOOD.gamma_multiply(0.12));
    }
    mark_of(row.best()).paint(painter, centre);
    if row.best() == AttemptResult::Examined {
        painter.circle_stroke(centre, MARK_RADIUS + 1.0, Stroke::new(1.5, Color32::WHITE));
    }
    let font = FontId::proportional(size::BODY);
    let count = format!("{}×", row.attempts.len());
    let after = painter.text(centre + vec2(MARK_RADIUS + CELL_PADDING, 0.0), Align2::LEFT_CENTER, count, font, TEXT);
    if row.interrupted() > 0 {
        let font = FontId::proportional(size::HEADING);
        painter.text(after.right_center() + vec2(CELL_PADDING, 0.0), Align2::LEFT_CENTER, "!", font, AMBER);
    }
}

pub fn mark_of(result: AttemptResult) -> CheckMark {
    match result {
        AttemptResult::Passed | AttemptResult::Examined => CheckMark::Tick,
        AttemptResult::Failed | AttemptResult::Helped => CheckMark::Cross,
        AttemptResult::Unfinished => CheckMark::Ring,
    }
}
