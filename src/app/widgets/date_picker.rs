//! A month's calendar, in which a day is chosen.
//!
//! The days together are one stop for the Tab key. The arrow keys then move the choice.

use std::ops::RangeInclusive;

use chrono::{Datelike, Days, Months, NaiveDate};
use egui::accesskit::Role;
use egui::{
    Align2, Button, Color32, EventFilter, FontId, Key, Modifiers, Rect, Response, Sense, Stroke, StrokeKind, Ui, Vec2,
    WidgetInfo, vec2,
};

use crate::base::Language;
use crate::views::style::{ACCENT, QUIET, TEXT, size};

/// In points.
const CELL: Vec2 = vec2(40.0, 31.0);
pub const WIDTH: f32 = 7.0 * CELL.x;
const RADIUS: f32 = 6.0;
/// No month reaches into more weeks.
const WEEKS: usize = 6;
/// How much of its colour a day keeps that cannot be chosen.
const FADED: f32 = 0.35;

pub struct DatePicker<'a> {
    pub date: &'a mut NaiveDate,
    /// The days that can be chosen.
    pub period: &'a RangeInclusive<NaiveDate>,
    pub language: Language,
}

impl DatePicker<'_> {
    /// Returns whether another day has been chosen.
    pub fn ui(mut self, ui: &mut Ui) -> bool {
        let before = *self.date;
        self.month_ui(ui);
        self.weekdays_ui(ui);
        let (area, days) =
            ui.allocate_exact_size(vec2(WIDTH, WEEKS as f32 * CELL.y), Sense::focusable_noninteractive());
        days.widget_info(|| WidgetInfo::labeled(Role::DateInput, true, self.spoken_name()));
        if days.has_focus() {
            self.follow_keys(ui, &days);
        }
        self.days_ui(ui, area, &days);
        *self.date != before
    }

    fn spoken_name(&self) -> String {
        format!("{}. {}", long_date(*self.date, self.language), self.language.text("calendar-keys"))
    }

    /// Takes the nearest day that can be chosen.
    fn choose(&mut self, date: Option<NaiveDate>) {
        *self.date = date.unwrap_or(*self.date).clamp(*self.period.start(), *self.period.end());
    }

    fn month_ui(&mut self, ui: &mut Ui) {
        let (row, _) = ui.allocate_exact_size(vec2(WIDTH, CELL.y), Sense::hover());
        let shown = first_of_month(*self.date);
        let title = format!("{} {}", month_name(shown, self.language), shown.year());
        ui.painter().text(row.center(), Align2::CENTER_CENTER, title, FontId::proportional(size::BODY), Color32::WHITE);

        let left = Rect::from_min_size(row.min, CELL);
        if self.turning_button(ui, left, "‹", "calendar-previous", shown > *self.period.start()) {
            self.choose(self.date.checked_sub_months(Months::new(1)));
        }
        let right = left.translate(vec2(WIDTH - CELL.x, 0.0));
        if self.turning_button(ui, right, "›", "calendar-next", shown < first_of_month(*self.period.end())) {
            self.choose(self.date.checked_add_months(Months::new(1)));
        }
    }

    fn turning_button(&self, ui: &mut Ui, place: Rect, arrow: &str, name: &str, is_enabled: bool) -> bool {
        let button = |ui: &mut Ui| ui.add_enabled(is_enabled, Button::new(arrow));
        let response = ui.place(place.shrink(2.0), button);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, is_enabled, self.language.text(name)));
        response.clicked()
    }

    fn weekdays_ui(&self, ui: &mut Ui) {
        let (row, _) = ui.allocate_exact_size(vec2(WIDTH, size::HEADING), Sense::hover());
        for (column, name) in self.language.text("calendar-weekdays").split(' ').enumerate() {
            let centre = row.left_center() + vec2((column as f32 + 0.5) * CELL.x, 0.0);
            let short: String = name.chars().take(2).collect();
            ui.painter().text(centre, Align2::CENTER_CENTER, short, FontId::proportional(size::SMALL), QUIET);
        }
    }

    fn follow_keys(&mut self, ui: &Ui, days: &Response) {
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(days.id, arrows));

        let date = *self.date;
        let moves = [
            (Key::ArrowLeft, date.checked_sub_days(Days::new(1))),
            (Key::ArrowRight, date.checked_add_days(Days::new(1))),
            (Key::ArrowUp, date.checked_sub_days(Days::new(7))),
            (Key::ArrowDown, date.checked_add_days(Days::new(7))),
            (Key::PageUp, date.checked_sub_months(Months::new(1))),
            (Key::PageDown, date.checked_add_months(Months::new(1))),
            (Key::Home, Some(*self.period.start())),
            (Key::End, Some(*self.period.end())),
        ];
        for (key, target) in moves {
            if ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)) {
                self.choose(target);
            }
        }
    }

    fn days_ui(&mut self, ui: &Ui, area: Rect, days: &Response) {
        let first = first_of_month(*self.date);
        let first_column = first.weekday().num_days_from_monday();
        for date in first.iter_days().take_while(|date| date.month() == first.month()) {
            let index = first_column + date.day0();
            let corner = area.min + vec2((index % 7) as f32, (index / 7) as f32) * CELL;
            if self.day_ui(ui, Rect::from_min_size(corner, CELL).shrink(1.5), date, days).clicked() {
                self.choose(Some(date));
                days.request_focus();
            }
        }
    }

    fn day_ui(&self, ui: &Ui, cell: Rect, date: NaiveDate, days: &Response) -> Response {
        let is_offered = self.period.contains(&date);
        let is_chosen = date == *self.date;
        let sense = if is_offered { Sense::CLICK } else { Sense::hover() };
        let response = ui.interact(cell, days.id.with(date.day()), sense);
        response
            .widget_info(|| WidgetInfo::selected(Role::Button, is_offered, is_chosen, long_date(date, self.language)));

        let painter = ui.painter();
        if is_chosen {
            painter.rect_filled(cell, RADIUS, ACCENT);
        } else if is_offered && response.hovered() {
            painter.rect_filled(cell, RADIUS, ui.visuals().widgets.hovered.bg_fill);
        }
        if is_chosen && days.has_focus() {
            painter.rect_stroke(cell, RADIUS, Stroke::new(1.5, Color32::WHITE), StrokeKind::Inside);
        }
        let colour = if is_offered { TEXT } else { QUIET.gamma_multiply(FADED) };
        painter.text(cell.center(), Align2::CENTER_CENTER, date.day(), FontId::proportional(size::BODY), colour);
        response
    }
}

fn first_of_month(date: NaiveDate) -> NaiveDate {
    date - Days::new(date.day0().into())
}

fn month_name(date: NaiveDate, language: Language) -> String {
    nth_name("calendar-months", date.month0(), language)
}

fn nth_name(list: &str, index: u32, language: Language) -> String {
    language.text(list).split(' ').nth(index as usize).unwrap_or_default().to_owned()
}

/// As in "Wednesday, 16 June 2021".
pub fn long_date(date: NaiveDate, language: Language) -> String {
    let weekday = nth_name("calendar-weekdays", date.weekday().num_days_from_monday(), language);
    let month = month_name(date, language);
    let year = date.year().to_string();
    language.text_with(
        "calendar-long-date",
        &[("weekday", &weekday), ("day", &date.day()), ("month", &month), ("year", &year)],
    )
}

pub fn short_date(date: NaiveDate, language: Language) -> String {
    date.format(&language.text("calendar-short-date")).to_string()
}
