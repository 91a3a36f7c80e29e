//! Charts of a shift over time. They stand one above the other and share one [`TimeAxis`].
//!
//! - The [`Timeline`] has a mark for each train event, refusal and fault.
//! - The time–distance graph draws each train as a line: time runs to the right, and the way from west to east runs
//!   downwards. A flat piece of line is a train that stands.
//! - The platform chart has a row for each track, with a bar for as long as a train stands there.
//!
//! The last two are the kinds of [`TrainChart`]. Both set the timetable against what happened, and both are drawn on a
//! [`plot::Plot`]. The timetable editor shows them too, with its [`ChartMarks`].

mod axis;
mod marks;
mod platforms;
mod plot;
mod time_distance;
mod timeline;
mod train_chart;
mod way_lanes;

pub(crate) use axis::TimeAxis;
pub(crate) use marks::ChartMarks;
pub(crate) use platforms::LATE;
pub(crate) use plot::ChartScope;
pub(crate) use timeline::{Timeline, TimelineFlag, TimelineGesture, topic_colour};
pub(crate) use train_chart::{ChartGestures, TrafficChart, TrainChart};
pub use way_lanes::{WayLanes, step_colour};
