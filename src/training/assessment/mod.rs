//! Notices what the apparatus allows but the rules forbid.
//!
//! An interlocking keeps the signaller from most mistakes. When it fails, though, the signaller may set it aside with
//! sealed *emergency keys*, and must then make sure by other means: by a *track check*, in which someone goes to look,
//! or by an *enquiry*, in which the neighbouring station gives its word that a line is clear. The [`Examiner`] watches
//! for that, and for the other duties that no apparatus enforces.
//!
//! It compares the *scene* before each step of the simulation with the scene after it, and so knows nothing of how
//! an apparatus is worked beyond what its keys are for. "Z 9/69" is the regulation for the Oerlikon signal box.
//!
//! | module | holds |
//! | --- | --- |
//! | `scene` | the desk and the track at one moment |
//! | `recorded` | the same as a recording shows it |
//! | `faults` | which faults stand or have only just gone, and which routes they hinder |
//! | `watched_step` | one step of the simulation: the scenes before and after it, and its events |
//! | `assurances` | the track checks and the neighbours' words that still hold |
//! | `rules` | one file for each group of rules |
//! | `examiner` | following a simulation, and showing each step to the rules |

mod assurances;
mod examiner;
mod faults;
mod recorded;
mod rules;
mod scene;
mod watched_step;

pub(crate) use examiner::Examiner;
pub(super) use recorded::RecordedScene;
pub(super) use scene::Scene;
