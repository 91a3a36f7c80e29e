//! What the window does differently for a desk and for a lever frame. No other module of the window asks which it is.

use egui::Align2;

use crate::layout::{Apparatus, Layout};

/// How a station's apparatus is explained to someone who is new to it.
pub struct Introduction {
    /// The id of the message with the first steps, where one message says it all. A desk has none, since its
    /// newcomer is led from key to key.
    pub first_steps: Option<&'static str>,
    /// Where the card with the first steps covers nothing that they need: a desk's group keys, or a frame's diagram.
    pub card_place: Align2,
    /// Where a caption of the exhibition would not be true here, a message with this ending stands in for it.
    pub caption_suffix: Option<&'static str>,
}

impl Introduction {
    pub fn to(layout: &Layout) -> Self {
        match layout.apparatus {
            Apparatus::Desk => Self { first_steps: None, card_place: Align2::CENTER_BOTTOM, caption_suffix: None },
            Apparatus::Frame => Self {
                first_steps: Some(if layout.frame.is_mechanical { "welcome-levers" } else { "welcome-switches" }),
                card_place: Align2::CENTER_TOP,
                caption_suffix: Some("-frame"),
            },
        }
    }
}
