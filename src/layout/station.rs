//! The public handle on a layout, and the stations that are compiled in.

use std::path::Path;
use std::sync::Arc;

use super::Layout;
use super::build::build;
use crate::base::{Error, Source, same_name, unknown};

/// A station whose layout file is part of the program.
struct BuiltInStation {
    name: &'static str,
    text: &'static str,
}

const BUILT_IN: &[BuiltInStation] = &[
    BuiltInStation { name: "oerlikon", text: include_str!("../../layouts/oerlikon.ron") },
    BuiltInStation { name: "gexi", text: include_str!("../../layouts/gexi.ron") },
    BuiltInStation { name: "sulgen", text: include_str!("../../layouts/sulgen.ron") },
    BuiltInStation { name: "zug", text: include_str!("../../layouts/zug.ron") },
    BuiltInStation { name: "altdorf", text: include_str!("../../layouts/altdorf.ron") },
];

/// A checked layout with its routes. It is cheap to clone.
///
/// ```
/// let station = stelltisch::Station::load("oerlikon")?;
/// assert_eq!(station.name(), "Zürich Oerlikon");
/// # Ok::<(), stelltisch::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Station(Arc<Layout>);

impl Station {
    /// Loads a built-in station by its name, or else a layout file by its path.
    pub fn load(name_or_path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = name_or_path.as_ref();
        let name = path.to_string_lossy();
        if let Some(station) = BUILT_IN.iter().find(|station| same_name(station.name, &name)) {
            return Self::from_source(Source::new(format!("{}.ron", station.name), station.text));
        }

        // A bare word that is no file is most likely a mistyped station.
        let is_bare_word = path.extension().is_none() && path.components().count() == 1;
        if is_bare_word && !path.exists() {
            return Err(Error::plain(unknown("station", &name, Self::built_in())));
        }
        Self::from_file(path)
    }

    /// The names of the built-in stations.
    pub fn built_in() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|station| station.name)
    }

    /// The name engraved on the desk.
    pub fn name(&self) -> &str {
        &self.layout().name
    }

    /// The name under which this station is built in, be it with another layout by now.
    pub(crate) fn built_in_name(&self) -> Option<&'static str> {
        Self::built_in().find(|name| Self::load(name).is_ok_and(|built_in| built_in.name() == self.name()))
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.0
    }

    /// The layout for whatever keeps it beyond a borrow of the station.
    pub(crate) fn shared_layout(&self) -> Arc<Layout> {
        Arc::clone(&self.0)
    }

    /// The text of a built-in station's file.
    #[cfg(any(feature = "window", test))]
    pub(super) fn built_in_text(name: &str) -> Option<&'static str> {
        BUILT_IN.iter().find(|station| same_name(station.name, name)).map(|station| station.text)
    }

    /// A station whose layout may be unfinished, or one that a test has tampered with.
    #[cfg(any(feature = "window", test))]
    pub(crate) fn from_layout(layout: Layout) -> Self {
        Self(Arc::new(layout))
    }

    pub(crate) fn from_file(path: &Path) -> Result<Self, Error> {
        let mut layout = build(Source::read(path)?)?;
        layout.file = Some(path.to_owned());
        Ok(Self(Arc::new(layout)))
    }

    pub(crate) fn from_source(source: Source) -> Result<Self, Error> {
        Ok(Self(Arc::new(build(source)?)))
    }
}
