//! The words of the event list: those that the window has used during the shift.

use crate::base::Language;
use crate::layout::{KeyId, KeyRole, Layout};
use crate::railway::field::Order;
use crate::shift::Wording;
use crate::simulation::Event;
use crate::training::spoken::order_text;
use crate::views::words::{bare_name, event_text, key_title};

/// Calls keys and lines by what is engraved on the desk.
pub struct DeskWording<'a> {
    pub language: Language,
    pub layout: &'a Layout,
}

impl Wording for DeskWording<'_> {
    fn key(&self, key: KeyId) -> String {
        bare_name(self.language, self.layout, key.into())
    }

    /// What is turned at a frame is a lever, a crank or a switch.
    fn turning(&self, key: KeyId) -> String {
        match self.layout.keys[key].role {
            KeyRole::Frame(..) => {
                self.language.text_with("said-worked", &[("what", &key_title(self.language, self.layout, key))])
            }
            _ => self.language.text_with("chronicle-turned", &[("what", &self.key(key))]),
        }
    }

    fn order(&self, order: &Order) -> String {
        order_text(self.language, self.layout, order)
    }

    fn event(&self, event: &Event) -> Option<String> {
        event_text(self.language, self.layout, event)
    }
}
