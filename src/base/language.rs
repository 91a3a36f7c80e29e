//! The program's own words. Each language is a folder of Fluent files in `assets/text`, named by its tag.
//!
//! Some languages have only the messages that a visitor to the exhibition can meet. Nothing else offers those.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use serde::{Deserialize, Serialize};

use super::Time;

/// The message files of one language.
struct Catalogue {
    tag: &'static str,
    files: &'static [&'static str],
}

/// Every folder in `assets/text`, as `build.rs` lists them.
const CATALOGUES: &[Catalogue] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

/// The message by which a language says that it serves only the exhibition.
const ONLY_FOR_VISITORS: &str = "language-is-only-for-visitors";

/// The parsed messages, in the order of [`CATALOGUES`].
static BUNDLES: LazyLock<Vec<FluentBundle<FluentResource>>> =
    LazyLock::new(|| CATALOGUES.iter().map(Catalogue::parse).collect());

impl Catalogue {
    fn parse(&self) -> FluentBundle<FluentResource> {
        // The locale picks the plural rules.
        let locales = self.tag.parse().into_iter().collect();
        let mut bundle = FluentBundle::new_concurrent(locales);
        bundle.set_use_isolating(false);
        bundle.add_function("DE", french_de).expect("a new bundle has no functions");
        for file in self.files {
            let parsed = FluentResource::try_new((*file).to_owned());
            bundle.add_resource_overriding(parsed.unwrap_or_else(|(sound_part, _)| sound_part));
        }
        bundle
    }
}

/// `DE($place)` in a message gives "de Bürglen", but "d’Erlen". The H of a Swiss name is sounded, and is not elided.
fn french_de<'a>(arguments: &[FluentValue<'a>], _named: &FluentArgs<'_>) -> FluentValue<'a> {
    const VOWELS: &str = "aàâäeéèêiîoôöuü";
    let [FluentValue::String(name)] = arguments else { return FluentValue::Error };
    let begins_with_vowel = name.to_lowercase().starts_with(|letter| VOWELS.contains(letter));
    if begins_with_vowel { format!("d’{name}") } else { format!("de {name}") }.into()
}

/// A language that the program has words in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(into = "StoredLanguage")]
pub(crate) struct Language {
    tag: &'static str,
}

impl Language {
    pub const GERMAN: Self = Self { tag: "de" };
    /// Stands in wherever another language lacks a message.
    pub const ENGLISH: Self = Self { tag: "en" };

    /// Every language that the whole program has words in, in the order of the tags.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::for_visitors().filter(|language| !language.is_only_for_visitors())
    }

    /// Those, and the languages that only the exhibition has words in.
    pub fn for_visitors() -> impl Iterator<Item = Self> {
        CATALOGUES.iter().map(|catalogue| Self { tag: catalogue.tag })
    }

    fn is_only_for_visitors(self) -> bool {
        self.format(ONLY_FOR_VISITORS, &FluentArgs::new()).is_some()
    }

    /// The language of a tag or a locale, such as `de`, `de-CH` or `de_CH.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_', '.']).next()?;
        Self::all().find(|language| language.tag.eq_ignore_ascii_case(primary))
    }

    /// Its two letters, such as `de`.
    pub fn tag(self) -> &'static str {
        self.tag
    }

    /// The message with this id, or the id itself where there is none.
    pub fn text(self, id: &str) -> String {
        self.text_with(id, &[])
    }

    /// The message with its `{ $name }` places filled in.
    pub fn text_with(self, id: &str, arguments: &Arguments<'_>) -> String {
        let values: FluentArgs<'_> = arguments.iter().map(|(name, argument)| (*name, argument.value())).collect();
        let own = self.format(id, &values);
        // Every test of the exhibition thus holds that its visitors meet no English in place of their language.
        #[cfg(test)]
        assert!(own.is_some() || !self.is_only_for_visitors(), "`{}` lacks `{id}`", self.tag);
        own.or_else(|| Self::ENGLISH.format(id, &values)).unwrap_or_else(|| id.to_owned())
    }

    fn format(self, id: &str, values: &FluentArgs<'_>) -> Option<String> {
        let index = CATALOGUES.iter().position(|catalogue| catalogue.tag == self.tag)?;
        let bundle = &BUNDLES[index];
        let pattern = bundle.get_message(id)?.value()?;
        Some(bundle.format_pattern(pattern, Some(values), &mut Vec::new()).into_owned())
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::ENGLISH
    }
}

/// A language as the settings file has it. The first two are written as words, and any other by its tag.
#[derive(Serialize, Deserialize)]
enum StoredLanguage {
    German,
    English,
    Tag(String),
}

impl From<Language> for StoredLanguage {
    fn from(language: Language) -> Self {
        match language {
            Language::GERMAN => Self::German,
            Language::ENGLISH => Self::English,
            other => Self::Tag(other.tag.to_owned()),
        }
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Ok(match StoredLanguage::deserialize(from)? {
            StoredLanguage::German => Self::GERMAN,
            StoredLanguage::English => Self::ENGLISH,
            StoredLanguage::Tag(tag) => Self::from_tag(&tag).unwrap_or_default(),
        })
    }
}

/// What fills the places of a message, each under its name.
pub(crate) type Arguments<'a> = [(&'a str, &'a dyn Argument)];

/// A value for a place in a message. A number stays a number, so that the message can choose its plural.
pub(crate) trait Argument {
    fn value(&self) -> FluentValue<'_>;
}

impl Argument for &str {
    fn value(&self) -> FluentValue<'_> {
        (*self).into()
    }
}

impl Argument for String {
    fn value(&self) -> FluentValue<'_> {
        self.as_str().into()
    }
}

impl Argument for Time {
    fn value(&self) -> FluentValue<'_> {
        self.to_string().into()
    }
}

macro_rules! number_arguments {
    ($($number:ty),*) => {$(
        impl Argument for $number {
            fn value(&self) -> FluentValue<'_> {
                (*self).into()
            }
        }
    )*};
}

number_arguments!(u8, u16, u32, u64, usize, i32, i64);

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn message_ids(catalogue: &Catalogue) -> Vec<&'static str> {
        let lines = catalogue.files.iter().flat_map(|file| file.lines());
        let messages = lines.filter(|line| line.starts_with(|letter: char| letter.is_ascii_lowercase()));
        messages.filter_map(|line| Some(line.split_once('=')?.0.trim())).collect()
    }

    /// A language for visitors needs all messages that begin like this, and any that another such language has.
    const VISITORS_MEET: [&str; 4] = ["demo-", "refusal-", "element-", "engraved"];

    fn catalogues(are_only_for_visitors: bool) -> impl Iterator<Item = &'static Catalogue> {
        let is_wanted = move |tag| Language { tag }.is_only_for_visitors() == are_only_for_visitors;
        CATALOGUES.iter().filter(move |catalogue| is_wanted(catalogue.tag))
    }

    fn assert_has_each_once(catalogue: &Catalogue, scope: &BTreeSet<&str>) {
        let ids = message_ids(catalogue);
        let missing: Vec<_> = scope.iter().filter(|id| !ids.contains(id)).collect();
        assert!(missing.is_empty(), "`{}` lacks {missing:?}", catalogue.tag);
        assert_eq!(ids.len(), scope.len(), "`{}` defines a message twice", catalogue.tag);
    }

    #[test]
    fn every_language_has_every_message_of_its_scope_once() {
        let all: BTreeSet<&str> = catalogues(false).flat_map(message_ids).collect();
        for catalogue in catalogues(false) {
            assert_has_each_once(catalogue, &all);
        }

        let mut for_visitors: BTreeSet<&str> = catalogues(true).flat_map(message_ids).collect();
        assert_eq!(Vec::from_iter(for_visitors.difference(&all)), [&ONLY_FOR_VISITORS]);
        for_visitors.extend(all.iter().filter(|id| VISITORS_MEET.iter().any(|start| id.starts_with(start))));
        for catalogue in catalogues(true) {
            assert_has_each_once(catalogue, &for_visitors);
        }
    }

    #[test]
    fn only_visitors_are_offered_a_language_that_is_partly_there() {
        assert_eq!(Vec::from_iter(Language::all()), [Language::GERMAN, Language::ENGLISH]);
        assert_eq!(Vec::from_iter(Language::for_visitors().map(Language::tag)), ["de", "en", "fr", "it"]);
        assert_eq!(Language::from_tag("fr_CH"), None);
    }

    #[test]
    fn every_file_parses() {
        for text in CATALOGUES.iter().flat_map(|catalogue| catalogue.files) {
            let errors = FluentResource::try_new((*text).to_owned()).err().map(|(_, errors)| errors);
            assert_eq!(errors, None);
        }
    }

    #[test]
    fn a_locale_finds_its_language() {
        assert_eq!(Language::from_tag("de_CH.UTF-8"), Some(Language::GERMAN));
        assert_eq!(Language::from_tag("EN-gb"), Some(Language::ENGLISH));
        assert_eq!(Language::from_tag("xx"), None);
    }
}
