//! What is remembered from one start to the next.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::base::Language;

/// The name under which they are stored carries the format's version.
const KEY: &str = "settings-1";
const MAX_RECENT: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub language: Language,
    /// From 0 to 1.
    pub volume: f32,
    pub muted: bool,
    pub mark_destinations: bool,
    /// Lamps differ by shape as well as by colour.
    pub colour_blind: bool,
    /// The start screen is shown where no station or file is named.
    pub start_screen: bool,
    /// The first-run hint is still to be shown.
    pub welcome: bool,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    /// Who is at the desk.
    pub trainee: String,
}

impl Default for Settings {
    fn default() -> Self {
        let german = sys_locale::get_locale().is_some_and(|tag| tag.starts_with("de") || tag.starts_with("gsw"));
        let language = if german { Language::GERMAN } else { Language::ENGLISH };
        Self {
            language,
            volume: 0.7,
            muted: false,
            mark_destinations: true,
            colour_blind: false,
            start_screen: true,
            welcome: true,
            recent: Vec::new(),
            trainee: String::new(),
        }
    }
}

impl Settings {
    pub fn load(storage: Option<&dyn eframe::Storage>) -> Self {
        storage.and_then(|storage| eframe::get_value(storage, KEY)).unwrap_or_default()
    }

    pub fn save(&self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, KEY, self);
    }

    pub fn loudness(&self) -> f32 {
        if self.muted { 0.0 } else { self.volume.clamp(0.0, 1.0) }
    }

    pub fn remember(&mut self, path: PathBuf) {
        self.recent.retain(|other| *other != path);
        self.recent.insert(0, path);
        self.recent.truncate(MAX_RECENT);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Default)]
    struct Shelf(std::collections::HashMap<String, String>);

    impl eframe::Storage for Shelf {
        fn get_string(&self, key: &str) -> Option<String> {
            self.0.get(key).cloned()
        }

        fn set_string(&mut self, key: &str, value: String) {
            self.0.insert(key.to_owned(), value);
        }

        fn remove_string(&mut self, key: &str) {
            self.0.remove(key);
        }

        fn flush(&mut self) {}
    }

    #[test]
    fn what_is_saved_is_there_at_the_next_start() {
        let (mut shelf, language) = (Shelf::default(), Language::GERMAN);
        let settings = Settings { language, colour_blind: true, start_screen: false, ..Settings::default() };
        settings.save(&mut shelf);
        assert_eq!(Settings::load(Some(&shelf)), settings);
    }

    #[test]
    fn the_first_version_still_reads() {
        let stored: Settings = ron::from_str(include_str!("../../tests/samples/settings-1.ron")).expect("it parses");
        assert_eq!((stored.language, stored.loudness(), stored.welcome), (Language::GERMAN, 0.0, false));
    }
}
