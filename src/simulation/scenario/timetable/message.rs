//! A sentence that has not yet been put into a language.

use std::fmt::Display;

use crate::base::{Argument, Language};

/// The id of a message, with what fills its places.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Message {
    id: &'static str,
    arguments: Vec<(&'static str, String)>,
}

impl Message {
    pub fn new(id: &'static str) -> Self {
        Self { id, arguments: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Display) -> Self {
        self.arguments.push((name, value.to_string()));
        self
    }

    pub fn text(&self, language: Language) -> String {
        let arguments = self.arguments.iter().map(|(name, value)| (*name, value as &dyn Argument));
        language.text_with(self.id, &Vec::from_iter(arguments))
    }
}
