//! The user's choices, which are remembered from one start to the next.
//!
//! eframe stores them, together with the window's size and place, in `app.ron` in the data folder.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::arrangement::Arrangements;
use super::text_size::TextSize;
use crate::base::{Language, data_folder};

/// The name by which the system knows the program.
pub const APP_ID: &str = "stelltisch";
const FILE_NAME: &str = "app.ron";
/// The name of the settings within the file. It carries the format's version.
const KEY: &str = "settings-1";
const MAX_RECENT: usize = 6;

/// The file in which the settings are kept. It follows `STELLTISCH_DATA`.
pub fn file() -> Option<PathBuf> {
    Some(data_folder()?.join(FILE_NAME))
}

/// The settings file in the platform's data folder. It is [`file()`] unless `STELLTISCH_DATA` names another folder.
pub fn platform_file() -> Option<PathBuf> {
    Some(eframe::storage_dir(APP_ID)?.join(FILE_NAME))
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub language: Language,
    /// From 0 to 1.
    pub volume: f32,
    pub muted: bool,
    /// While a start key is held, its possible destinations are ringed.
    pub mark_destinations: bool,
    /// Lamps differ by shape as well as by colour.
    pub colour_blind: bool,
    /// The names by which messages call sections are written on the desk.
    pub section_names: bool,
    /// The program starts at home where no station or file is named. Otherwise it starts at the desk.
    pub start_screen: bool,
    /// The newcomer's first steps are still to be shown.
    pub welcome: bool,
    /// The files that were opened last, the latest first.
    pub recent: Vec<PathBuf>,
    /// The name of whoever is at the desk.
    pub trainee: String,
    pub text_size: TextSize,
    /// The folder that was last opened as a class.
    pub class_folder: Option<PathBuf>,
    /// They are stored beside the other settings, under names of their own.
    #[serde(skip)]
    pub docks: Arrangements,
}

/// A new value for one of the [`Settings`].
pub enum SettingChange {
    Language(Language),
    Volume(f32),
    Muted(bool),
    MarkDestinations(bool),
    ColourBlind(bool),
    SectionNames(bool),
    StartScreen(bool),
    Welcome(bool),
    Trainee(String),
    TextSize(TextSize),
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            language: sys_locale::get_locale().and_then(|locale| language_for(&locale)).unwrap_or_default(),
            volume: 0.7,
            muted: false,
            mark_destinations: true,
            colour_blind: false,
            section_names: false,
            start_screen: true,
            welcome: true,
            recent: Vec::new(),
            trainee: String::new(),
            text_size: TextSize::default(),
            class_folder: None,
            docks: Arrangements::default(),
        }
    }
}

/// The program's language for a locale of the system.
fn language_for(locale: &str) -> Option<Language> {
    let is_swiss_german = locale.starts_with("gsw");
    if is_swiss_german { Some(Language::GERMAN) } else { Language::from_tag(locale) }
}

impl Settings {
    /// Reads the settings from `storage`. Where that has none yet, those in the file `fallback` are the starting point,
    /// so that a user who names a new data folder keeps their choices. The fallback is never written.
    pub fn load(storage: Option<&dyn eframe::Storage>, fallback: Option<&Path>) -> Self {
        let stored =
            |key: &str| storage.and_then(|storage| storage.get_string(key)).or_else(|| stored_in(fallback?, key));
        let settings: Self = stored(KEY).map(|text| Self::parse(&text)).unwrap_or_default();
        // The fallback's name is that of whoever last sat at some other desk.
        let has_own = storage.is_some_and(|storage| storage.get_string(KEY).is_some());
        let trainee = if has_own { settings.trainee } else { String::new() };
        Self { docks: Arrangements::load(stored), trainee, ..settings }
    }

    fn parse(text: &str) -> Self {
        ron::from_str(text).unwrap_or_else(|error| {
            log::warn!("the settings cannot be read, so the defaults hold: {error}");
            Self::default()
        })
    }

    pub fn save(&self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, KEY, self);
        self.docks.save(storage);
    }

    pub fn apply(&mut self, change: SettingChange) {
        match change {
            SettingChange::Language(language) => self.language = language,
            SettingChange::Volume(volume) => self.volume = volume,
            SettingChange::Muted(is_on) => self.muted = is_on,
            SettingChange::MarkDestinations(is_on) => self.mark_destinations = is_on,
            SettingChange::ColourBlind(is_on) => self.colour_blind = is_on,
            SettingChange::SectionNames(is_on) => self.section_names = is_on,
            SettingChange::StartScreen(is_on) => self.start_screen = is_on,
            SettingChange::Welcome(is_on) => self.welcome = is_on,
            SettingChange::Trainee(name) => self.trainee = name,
            SettingChange::TextSize(size) => self.text_size = size,
        }
    }

    /// The volume that is heard, from 0 to 1.
    pub fn loudness(&self) -> f32 {
        if self.muted { 0.0 } else { self.volume.clamp(0.0, 1.0) }
    }

    /// Puts a file at the head of the recent ones.
    pub fn remember(&mut self, path: PathBuf) {
        self.recent.retain(|other| *other != path);
        self.recent.insert(0, path);
        self.recent.truncate(MAX_RECENT);
    }
}

/// The text with this name in one of eframe's files, which is a map from names to texts.
fn stored_in(file: &Path, key: &str) -> Option<String> {
    let contents = fs::read_to_string(file).ok()?;
    let mut texts: HashMap<String, String> = ron::from_str(&contents).ok()?;
    texts.remove(key)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST_VERSION: &str = include_str!("../../tests/samples/settings-1.ron");

    #[derive(Default)]
    struct MemoryStorage {
        texts: HashMap<String, String>,
    }

    impl eframe::Storage for MemoryStorage {
        fn get_string(&self, key: &str) -> Option<String> {
            self.texts.get(key).cloned()
        }

        fn set_string(&mut self, key: &str, value: String) {
            self.texts.insert(key.to_owned(), value);
        }

        fn remove_string(&mut self, key: &str) {
            self.texts.remove(key);
        }

        fn flush(&mut self) {}
    }

    #[test]
    fn what_is_saved_is_there_at_the_next_start() {
        let mut storage = MemoryStorage::default();
        let settings =
            Settings { language: Language::GERMAN, colour_blind: true, start_screen: false, ..Settings::default() };
        settings.save(&mut storage);
        assert_eq!(Settings::load(Some(&storage), None), settings);
    }

    #[test]
    fn a_damaged_arrangement_or_text_size_costs_no_other_setting() {
        let size_read_from = |value: &str| {
            let mut storage = MemoryStorage::default();
            storage.texts.insert(KEY.to_owned(), format!("(text_size: {value}, muted: true)"));
            storage.texts.insert("docks-live-1".to_owned(), "(groups: [(".to_owned());
            let settings = Settings::load(Some(&storage), None);
            assert!(settings.muted, "{value}");
            assert_eq!(settings.docks, Arrangements::default());
            settings.text_size.percent()
        };
        assert_eq!(["125", "0", "-3", "1.5", "\"huge\"", "(a: 1)"].map(size_read_from), [125, 100, 100, 100, 100, 100]);
    }

    #[test]
    fn the_first_version_still_reads() {
        let stored: Settings = ron::from_str(FIRST_VERSION).expect("it parses");
        assert_eq!(stored.language, Language::GERMAN);
        assert_eq!(stored.loudness(), 0.0);
        assert!(!stored.welcome);
    }

    #[test]
    fn a_new_data_folder_starts_from_the_platforms_settings_and_then_keeps_its_own() {
        let folder = tempfile::tempdir().expect("a folder");
        let fallback = folder.path().join(FILE_NAME);
        let contents = ron::to_string(&HashMap::from([(KEY, FIRST_VERSION)])).expect("it is RON");
        fs::write(&fallback, contents).expect("written");
        let mut storage = MemoryStorage::default();

        let mut settings = Settings::load(Some(&storage), Some(&fallback));
        assert_eq!(settings.language, Language::GERMAN);
        assert!(settings.muted);

        settings.apply(SettingChange::Muted(false));
        settings.save(&mut storage);
        assert_eq!(Settings::load(Some(&storage), Some(&fallback)), settings);
    }

    #[test]
    fn a_missing_or_damaged_fallback_gives_the_defaults() {
        let folder = tempfile::tempdir().expect("a folder");
        let fallback = folder.path().join(FILE_NAME);
        assert_eq!(Settings::load(None, Some(&fallback)), Settings::default());
        fs::write(&fallback, "{\"settings-1\": \"(volume: loud)\"}").expect("written");
        assert_eq!(Settings::load(None, Some(&fallback)), Settings::default());
    }

    #[test]
    fn the_systems_locale_chooses_the_first_language() {
        assert_eq!(language_for("de-CH"), Some(Language::GERMAN));
        assert_eq!(language_for("gsw-CH"), Some(Language::GERMAN));
        assert_eq!(language_for("en_GB.UTF-8"), Some(Language::ENGLISH));
        assert_eq!(language_for("C"), None);
    }
}
