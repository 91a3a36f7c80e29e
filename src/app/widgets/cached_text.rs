//! A sentence that is put into words once, and not in every frame.

use crate::base::Language;

#[derive(Default)]
pub struct CachedText {
    /// The language that the text is in. None until there is a text.
    language: Option<Language>,
    text: String,
}

impl CachedText {
    /// Calls `write` only if the text is not yet there in this language.
    pub fn get(&mut self, language: Language, write: impl FnOnce() -> String) -> &str {
        if self.language != Some(language) {
            self.language = Some(language);
            self.text = write();
        }
        &self.text
    }
}
