//! Entries of a lesson's file that have a text for each language among their other fields.
//!
//! A hint, for example, is written `(de: "A32 und E3.", en: "A32 and E3.", keys: ["A32", "E3"])`, and any other
//! language tag may stand beside `de` and `en`. Serde's `flatten` could collect those, but it cannot refuse unknown
//! fields, and it loses their place in the file. [`WithText`] therefore takes the texts out as the fields go by, and
//! hands the rest to an ordinary derived `Deserialize`.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::MapAccessDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, IntoDeserializer, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::base::{FieldName, TextsByTag, Translated, read_tagged_text};

/// An entry's texts, and its other fields.
#[derive(Debug)]
pub(super) struct WithText<T> {
    pub texts: TextsByTag,
    pub fields: T,
}

/// The fields of an entry apart from its texts.
pub(super) trait OtherFields: DeserializeOwned {
    /// The name that a file may write before the entry's bracket.
    const ENTRY_NAME: &'static str;
    /// The name of every field, after the usual tags. An error offers the nearest of these for an unknown one.
    const FIELD_NAMES: &'static [&'static str];
}

impl<'de, T: OtherFields> Deserialize<'de> for WithText<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_struct(T::ENTRY_NAME, T::FIELD_NAMES, WithTextVisitor(PhantomData))
    }
}

struct WithTextVisitor<T>(PhantomData<T>);

impl<'de, T: OtherFields> Visitor<'de> for WithTextVisitor<T> {
    type Value = WithText<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "struct {}", T::ENTRY_NAME)
    }

    fn visit_map<A: MapAccess<'de>>(self, all_fields: A) -> Result<Self::Value, A::Error> {
        let mut sieve = TextSieve { all_fields, known_names: T::FIELD_NAMES, texts: TextsByTag::new() };
        let fields = T::deserialize(MapAccessDeserializer::new(&mut sieve))?;
        Ok(WithText { texts: sieve.texts, fields })
    }
}

/// Keeps back the fields that are named by a language tag, and lets the others through.
struct TextSieve<A> {
    all_fields: A,
    known_names: &'static [&'static str],
    texts: TextsByTag,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for TextSieve<A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, A::Error> {
        while let Some(FieldName::Any(name)) = self.all_fields.next_key()? {
            if !Translated::is_tag(&name) {
                if !self.known_names.contains(&name.as_str()) {
                    return Err(de::Error::unknown_field(&name, self.known_names));
                }
                return seed.deserialize(name.into_deserializer()).map(Some);
            }
            read_tagged_text(&mut self.all_fields, name, &mut self.texts)?;
        }
        Ok(None)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.all_fields.next_value_seed(seed)
    }
}
