//! Planning a shift: all of the timetable editor but its screen. `docs/timetable-editor.md` is its manual.
//!
//! A [`ShiftPlan`] is what is being edited: a [`Sheet`] of trains and the scenario's circumstances, both as text. It may
//! have any mistake. A [`Survey`] reads it, and has a [`Doubt`] about each thing that is wrong or that clashes.
//!
//! | module | holds |
//! | --- | --- |
//! | [`sheet`] | the plan, its rows, and the edits of cells and rows |
//! | [`typing`] | what a typed time is taken for |
//! | [`clipboard`], [`sorting`], [`repeat`] | the edits of many rows at once |
//! | [`doubt`] | what can be said against a cell or a setting |
//! | [`closures`], [`tracks`], [`lines`] | the clashes with closed track, on a track and on a line |
//! | [`survey`] | all of these together, and the scenario that the plan makes |
//! | [`trial`] | the automatic signaller's run, with each train's delay and its cause |
//! | [`filing`], [`opening`] | saving the timetable with its scenario, and opening them |

mod clipboard;
mod closures;
mod doubt;
mod filing;
mod lines;
mod opening;
mod repeat;
mod sheet;
mod sorting;
mod survey;
#[cfg(test)]
mod tests;
mod tracks;
mod trial;
mod typing;

pub(crate) use doubt::{Doubt, Place, Weight};
pub(crate) use filing::{Hindrance, PlanFiles, TableFormat};
pub(crate) use opening::{DRAFT_KIND, OpenedPlan, station_in_draft};
pub(crate) use repeat::{Copies, Repetition};
pub(crate) use sheet::{Block, Cell, MAX_ROWS, Sheet, ShiftPlan, TooManyRows};
pub(crate) use sorting::SortOrder;
pub(crate) use survey::Survey;
pub(crate) use trial::{DelayCause, Trial, TrialResult};
pub(crate) use typing::tidy_time;
