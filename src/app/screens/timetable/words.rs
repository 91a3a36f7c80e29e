//! The words and colours that several parts of the editor share.

use std::path::Path;
use std::time::Duration;

use egui::Color32;

use super::document::Document;
use crate::app::widgets::Remark;
use crate::base::Language;
use crate::layout::Layout;
use crate::shift::planning::{DelayCause, TrialResult, Weight};
use crate::views::charts::LATE;
use crate::views::style::{AMBER, GOOD, QUIET, TEXT, TROUBLE};

pub fn weight_colour(weight: Weight) -> Color32 {
    match weight {
        Weight::Mistake => TROUBLE,
        Weight::Clash => AMBER,
        Weight::Note => QUIET,
    }
}

pub fn result_colour(result: &TrialResult) -> Color32 {
    match result.cause {
        _ if !result.is_completed => TROUBLE,
        Some(_) if result.delay > LATE => AMBER,
        Some(_) => TEXT,
        None if result.other_track.is_some() => TEXT,
        None => GOOD,
    }
}

/// Minutes and seconds, as `2:05`.
pub fn delay_text(delay: Duration) -> String {
    format!("{}:{:02}", delay.as_secs() / 60, delay.as_secs() % 60)
}

/// How a train has fared in the trial run, in a word. Another track than the booked one matters more than being on time.
pub fn brief_result(result: &TrialResult, layout: &Layout, language: Language) -> String {
    match result.other_track {
        Some(track) if result.cause.is_none() => {
            language.text_with("trial-track", &[("track", &layout.name_of(track))])
        }
        _ => verdict(result, language),
    }
}

fn verdict(result: &TrialResult, language: Language) -> String {
    match result.cause {
        _ if !result.is_completed => language.text("trial-stuck"),
        Some(_) => format!("+{}", delay_text(result.delay)),
        None => language.text("trial-on-time"),
    }
}

/// How it has fared in full: "+2:05 · waited for 1712".
pub fn result_text(result: &TrialResult, layout: &Layout, language: Language) -> String {
    let mut parts = vec![verdict(result, language)];
    parts.extend(result.cause.as_ref().map(|cause| cause_text(cause, language)));
    if let Some(track) = result.other_track {
        parts.push(language.text_with("trial-other-track", &[("track", &layout.name_of(track))]));
    }
    parts.join(" · ")
}

fn cause_text(cause: &DelayCause, language: Language) -> String {
    match cause {
        DelayCause::HandedOverLate => language.text("trial-handed-over-late"),
        DelayCause::Feeder(train) => language.text_with("trial-feeder", &[("train", train)]),
        DelayCause::Train(train) => language.text_with("trial-train", &[("train", train)]),
        DelayCause::Fault => language.text("trial-fault"),
        DelayCause::Closure => language.text("trial-closure"),
        DelayCause::Line => language.text("trial-line"),
        DelayCause::Routes => language.text("trial-routes"),
        DelayCause::Running => language.text("trial-running"),
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Says where the plan now is, and warns where it cannot be worked as it stands.
pub fn saved(document: &Document, language: Language) -> Remark {
    let files = &document.files;
    let mut text = match (files.timetable_path(), files.scenario_path()) {
        (Some(timetable), Some(scenario)) => language.text_with(
            "timetable-saved-both",
            &[("file", &timetable.display().to_string()), ("scenario", &file_name(scenario))],
        ),
        _ => {
            let file = files.main_path().map(|path| path.display().to_string()).unwrap_or_default();
            language.text_with("save-done", &[("file", &file)])
        }
    };
    if document.survey.scenario.is_some() {
        return Remark::Answer(text);
    }
    text += " · ";
    Remark::Trouble(text + &language.text("timetable-saved-with-mistakes"))
}
