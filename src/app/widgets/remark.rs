//! A sentence of the window's own, as opposed to news from the railway.

use egui::Color32;

use crate::views::style::{TEXT, TROUBLE};

/// What the window has to say about a command. Each screen has a place for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    Answer(String),
    Trouble(String),
}

impl Remark {
    pub fn text(&self) -> &str {
        match self {
            Self::Answer(text) | Self::Trouble(text) => text,
        }
    }

    pub fn colour(&self) -> Color32 {
        match self {
            Self::Answer(_) => TEXT,
            Self::Trouble(_) => TROUBLE,
        }
    }
}
