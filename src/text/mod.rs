//! The program's words in German and English. The messages are Fluent files in `assets/text`.

mod phrases;

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use serde::{Deserialize, Serialize};

/// Each file in German and English.
macro_rules! files {
    ($($name:literal),* $(,)?) => {
        &[$([
            include_str!(concat!("../../assets/text/de/", $name, ".ftl")),
            include_str!(concat!("../../assets/text/en/", $name, ".ftl")),
        ]),*]
    };
}

const FILES: &[[&str; 2]] = files!["exhibition", "frames", "railway", "shift", "training", "window",];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Language {
    German,
    #[default]
    English,
}

static BUNDLES: [LazyLock<FluentBundle<FluentResource>>; 2] =
    [LazyLock::new(|| Language::German.bundle()), LazyLock::new(|| Language::English.bundle())];

impl Language {
    /// The message with this id, or the id itself where there is none.
    pub fn text(self, id: &str) -> String {
        self.text_with(id, &[])
    }

    /// The message with its `{ $name }` places filled in.
    pub fn text_with(self, id: &str, values: &[(&str, &str)]) -> String {
        let bundle = &*BUNDLES[self as usize];
        let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else { return id.to_owned() };
        let values: FluentArgs<'_> = values.iter().copied().collect();
        bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned()
    }

    fn bundle(self) -> FluentBundle<FluentResource> {
        let tag = if self == Self::German { "de-CH" } else { "en-GB" };
        let mut bundle = FluentBundle::new_concurrent(tag.parse().into_iter().collect());
        bundle.set_use_isolating(false);
        for file in FILES {
            let parsed = FluentResource::try_new(file[self as usize].to_owned());
            bundle.add_resource_overriding(parsed.unwrap_or_else(|(sound_part, _)| sound_part));
        }
        bundle
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn both_languages_have_the_same_messages_once() {
        let ids = |language: Language| {
            let lines = FILES.iter().flat_map(|file| file[language as usize].lines());
            let messages = lines.filter(|line| line.starts_with(|c: char| c.is_ascii_lowercase()));
            let ids: Vec<&str> = messages.filter_map(|line| Some(line.split_once('=')?.0.trim())).collect();
            let distinct: BTreeSet<&str> = ids.iter().copied().collect();
            assert_eq!(ids.len(), distinct.len(), "a message is defined twice");
            distinct
        };
        let odd: Vec<_> = ids(Language::German).symmetric_difference(&ids(Language::English)).copied().collect();
        assert!(odd.is_empty(), "{odd:?}");
    }

    #[test]
    fn every_file_parses() {
        for text in FILES.iter().flatten() {
            let errors = FluentResource::try_new((*text).to_owned()).err().map(|(_, errors)| errors);
            assert_eq!(errors, None);
        }
    }
}
