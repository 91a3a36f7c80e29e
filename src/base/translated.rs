//! A text that a file gives in several languages.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{self, MapAccess, Visitor};
use serde::ser::{self, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Language;

/// One text by language tag, written as `(de: "Einfahrt", en: "Entry")`.
///
/// Any ISO 639-1 tag may be given, also one that the program has no words of its own in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Translated(TextsByTag);

impl Translated {
    /// A text that reads the same in every language, such as a name.
    pub fn same(text: &str) -> Self {
        Self::by(|_| text.to_owned())
    }

    /// What `write` makes of each of the program's languages.
    pub fn by(write: impl Fn(Language) -> String) -> Self {
        Self(Language::all().map(|language| (language.tag().to_owned(), write(language))).collect())
    }

    /// The text in that language, or else in English, or else in any language that has one.
    pub fn get(&self, language: Language) -> &str {
        let preferred = [language, Language::ENGLISH].into_iter().filter_map(|language| self.0.get(language.tag()));
        let mut candidates = preferred.chain(self.0.values());
        candidates.find(|text| !text.is_empty()).map_or("", String::as_str)
    }

    /// The text in each language that it was given in.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(String::as_str)
    }

    /// Each language tag with its text.
    #[cfg(feature = "window")]
    pub fn by_tag(&self) -> impl Iterator<Item = (&String, &String)> {
        self.0.iter()
    }

    /// The text in just that language. Empty where another stands in for it.
    #[cfg(feature = "window")]
    pub fn own_text(&self, language: Language) -> &str {
        self.0.get(language.tag()).map_or("", String::as_str)
    }

    /// An empty text takes the language out.
    #[cfg(feature = "window")]
    pub fn set(&mut self, language: Language, text: String) {
        if text.is_empty() {
            self.0.remove(language.tag());
        } else {
            self.0.insert(language.tag().to_owned(), text);
        }
    }

    /// Whether a field's name is a language tag.
    pub fn is_tag(field: &str) -> bool {
        known_tag(field).is_some()
    }
}

/// The tag as the list of ISO 639-1 has it.
fn known_tag(tag: &str) -> Option<&'static str> {
    isolang::Language::from_639_1(tag)?.to_639_1()
}

impl FromIterator<(String, String)> for Translated {
    fn from_iter<I: IntoIterator<Item = (String, String)>>(texts_by_tag: I) -> Self {
        Self(texts_by_tag.into_iter().collect())
    }
}

/// The name that a RON file may write before the bracket.
const STRUCT_NAME: &str = "Title";

/// A struct and not a map, so that it is written as it is read.
impl Serialize for Translated {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut fields = to.serialize_struct(STRUCT_NAME, self.0.len())?;
        for (tag, text) in &self.0 {
            let field = known_tag(tag).ok_or_else(|| ser::Error::custom(format!("`{tag}` is no language tag")))?;
            fields.serialize_field(field, text)?;
        }
        fields.end()
    }
}

impl<'de> Deserialize<'de> for Translated {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_struct(STRUCT_NAME, USUAL_TAGS, TextsVisitor)
    }
}

/// The tags that an error offers in place of an unknown one.
const USUAL_TAGS: &[&str] = &["de", "en"];

/// The name of a field, whichever it is. RON writes it without quotes, so it cannot be read as a plain string.
#[derive(Deserialize)]
#[serde(field_identifier)]
pub(crate) enum FieldName {
    Any(String),
}

/// Texts as they are written, each under its language tag.
pub(crate) type TextsByTag = BTreeMap<String, String>;

/// Adds the value of the field `tag`, whose name has just been read, to `texts`. A tag may be given only once.
pub(crate) fn read_tagged_text<'de, A: MapAccess<'de>>(
    fields: &mut A,
    tag: String,
    texts: &mut TextsByTag,
) -> Result<(), A::Error> {
    if texts.contains_key(&tag) {
        return Err(de::Error::custom(format!("the text for `{tag}` is given twice")));
    }
    texts.insert(tag, fields.next_value()?);
    Ok(())
}

struct TextsVisitor;

impl<'de> Visitor<'de> for TextsVisitor {
    type Value = Translated;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a text for each language, such as (de: \"…\", en: \"…\")")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Translated, A::Error> {
        let mut texts = TextsByTag::new();
        while let Some(FieldName::Any(tag)) = fields.next_key()? {
            if !Translated::is_tag(&tag) {
                return Err(de::Error::unknown_field(&tag, USUAL_TAGS));
            }
            read_tagged_text(&mut fields, tag, &mut texts)?;
        }
        Ok(Translated(texts))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_language_falls_back_on_english_and_then_on_any() -> Result<(), ron::error::SpannedError> {
        let text: Translated = ron::from_str(r#"(fr: "Entrée", en: "Entry", de: "")"#)?;
        assert_eq!(text.get(Language::GERMAN), "Entry");
        let text: Translated = ron::from_str(r#"Title(it: "Entrata")"#)?;
        assert_eq!(text.get(Language::GERMAN), "Entrata");
        Ok(())
    }

    #[test]
    fn a_text_is_written_as_it_is_read() -> Result<(), ron::Error> {
        for written in [r#"(de:"Einfahrt",fr:"Entrée")"#, "()"] {
            let text: Translated = ron::from_str(written)?;
            assert_eq!(ron::to_string(&text)?, written);
        }
        Ok(())
    }

    #[test]
    fn a_mistyped_or_doubled_tag_is_refused() {
        for text in [r#"(ed: "Einfahrt")"#, r#"(english: "Entry")"#, r#"(en: "Entry", en: "Exit")"#] {
            assert!(ron::from_str::<Translated>(text).is_err(), "{text}");
        }
    }
}
