//! From the mouse, fingers and the keyboard to what is done to the desk's keys.
//!
//! `pointers` follows the mouse and the fingers. `cursor` is the keyboard's place on the desk, which moves between the
//! `stops`. Both report [`Gesture`]s.

mod cursor;
mod pointers;
pub mod stops;

pub use cursor::{Cursor, is_arrow_pressed};
pub use pointers::{LongPress, Pointers};

use crate::layout::KeyId;

/// What a hand does to a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    /// `more_to_follow` says that Shift is held, so further keys are to follow.
    Press { key: KeyId, more_to_follow: bool },
    /// The pointer that pressed `key` has let go. It may have been dragged `onto` another key first.
    Lift { key: KeyId, onto: Option<KeyId> },
}

impl Gesture {
    /// A key is pressed and let go at once.
    pub fn click(key: KeyId, more_to_follow: bool) -> [Self; 2] {
        [Self::Press { key, more_to_follow }, Self::Lift { key, onto: None }]
    }
}
