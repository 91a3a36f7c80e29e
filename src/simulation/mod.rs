//! A station at work: the clock that joins the interlocking to the field, and all that sets the scene for it.
//!
//! A [`Simulation`] starts from a [`Scenario`]: a station with a timetable, faults and closures. One run of it is a
//! *shift*. From then on it changes in only two ways. Time passes, or somebody gives it an [`Input`], such as a key
//! that goes down or an order to a driver. What comes of that is told as [`Event`]s, and shown by the lamps.
//!
//! The same scenario and the same inputs at the same times always give the same shift. Recordings, lessons and tests
//! all rely on that.
//!
//! Each module uses only those above it in this table.
//!
//! | module | holds |
//! | --- | --- |
//! | [`practices`] | all that differs between working a desk and working a lever frame |
//! | [`input`], [`keying`] | what goes into a simulation, singly and as timed sequences |
//! | [`event`], [`phrases`], [`tally`] | what comes out, the sentences for it, and the punctuality that it adds up to |
//! | [`protection`] | whether caps and points keep movements off a closed track |
//! | [`state`] | the lamps as JSON |
//! | [`outdoors`] | the trains in motion, as they are seen from outside and as they are recorded |
//! | [`train_name`] | which names a train may have |
//! | [`drill`] | the small language in which scripts and tests write inputs down |
//! | [`signaller`] | the automatic signaller, and the plan that keeps trains from jamming |
//! | [`saved`] | the whole state, in the form in which files hold it |
//! | [`scenario`] | scenarios and timetables, and reading them from files |
//! | [`gtfs`] | making a timetable of a railway's published feed |
//! | [`clock`] | [`Simulation`] itself |
//! | [`commands`] | running the commands of a drill on a simulation |

mod clock;
mod commands;
pub(crate) mod drill;
mod event;
pub(crate) mod gtfs;
mod input;
mod keying;
pub(crate) mod outdoors;
mod phrases;
mod practices;
pub(crate) mod protection;
mod saved;
mod scenario;
pub(crate) mod signaller;
pub(crate) mod state;
mod tally;
mod train_name;

pub use clock::Simulation;
pub(crate) use clock::{Advice, Adviser, Moment};
pub(crate) use commands::BegunCommand;
pub(crate) use event::Event;
pub(crate) use input::{AnswerChoice, Input, Operator};
pub(crate) use keying::Keying;
pub(crate) use saved::{SavedState, SavedText};
#[cfg(feature = "window")]
pub(crate) use scenario::{Appraiser, Circumstances, FileLinks, PlannedFault, PlannedWorks, Setting, VehiclesDef};
pub(crate) use scenario::{Delays, DocumentKind, Scenario, open, timetable};
#[cfg(feature = "window")]
pub(crate) use scenario::{Document, TimetableFile, find};
pub(crate) use tally::{RunOutcome, Tally, TrainRun};
