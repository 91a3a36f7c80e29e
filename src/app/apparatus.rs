//! What the window does differently for a desk and for a lever frame. No other module of the window asks which it is.

use crate::layout::{Apparatus, Layout};

/// How a station's apparatus is explained to someone who is new to it.
pub struct Introduction {
    /// The id of the message that says in a word or two what is worked here.
    pub kind: &'static str,
    /// The id of the message with the first steps, where one message says it all. A desk has none, since its
    /// newcomer is led from key to key.
    pub first_steps: Option<&'static str>,
    /// Where a caption of the exhibition would not be true here, a message with this ending stands in for it.
    pub caption_suffix: Option<&'static str>,
}

impl Introduction {
    pub fn to(layout: &Layout) -> Self {
        match layout.apparatus {
            Apparatus::Desk => Self { kind: "apparatus-keys", first_steps: None, caption_suffix: None },
            Apparatus::Frame => Self {
                kind: if layout.frame.is_mechanical { "apparatus-levers" } else { "apparatus-switches" },
                first_steps: Some(if layout.frame.is_mechanical { "welcome-levers" } else { "welcome-switches" }),
                caption_suffix: Some("-frame"),
            },
        }
    }
}
