//! What an editor has the charts point out.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use egui::Color32;

use crate::base::Time;
use crate::layout::SectionId;
use crate::railway::field::TrainId;

/// The default marks nothing.
#[derive(Clone, Debug, Default)]
pub struct ChartMarks {
    pub selected: BTreeSet<TrainId>,
    /// The trains that something is wrong with, each with its colour.
    pub troubled: BTreeMap<TrainId, Color32>,
    /// The tracks that are out of use, and when.
    pub closed: Vec<(SectionId, Range<Time>)>,
    /// What the tooltip of a train says besides.
    pub remark: Option<(TrainId, String)>,
    /// Nothing has run yet, so the timetable is drawn as boldly as what happened is otherwise.
    pub is_plan_bold: bool,
}

impl ChartMarks {
    pub(super) fn colour_of(&self, train: &TrainId, usual: Color32) -> Color32 {
        self.troubled.get(train).copied().unwrap_or(usual)
    }
}
