//! The screen on which a recorded shift is watched like a film.
//!
//! | module | holds |
//! | --- | --- |
//! | [`player`] | the screen itself |
//! | [`playhead`] | the time that is shown, and how it moves |
//! | [`bars`], [`shortcuts`] | the buttons above and below the desk, and the keys for the same commands |
//! | [`desk`] | the recorded desk, on which a click looks for an element's events |
//! | [`events`], [`bookmarks`] | two of the panes round the desk, whose lines are [`row`]s |
//! | [`debrief`] | the findings, and the sheet with the debrief |
//! | [`wording`] | the words in which the events are told |

mod bars;
mod bookmarks;
mod debrief;
mod desk;
mod events;
mod player;
mod playhead;
mod row;
mod shortcuts;
mod wording;

use std::time::Duration;

pub use player::Player;
#[cfg(test)]
pub use wording::DeskWording;

/// For how long after its time an event or a bookmark is still told of.
const LINGERS: Duration = Duration::from_secs(8);
