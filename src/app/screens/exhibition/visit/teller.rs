//! Gives each caption of a visit time to be read.

use std::time::Duration;

use crate::app::live::Live;
use crate::app::screens::exhibition::caption::Caption;

/// How long news is shown before other news may take its place.
const NEWS_LASTS: Duration = Duration::from_secs(4);
/// The same for the news that a signal is at stop again. The train is not lost from sight meanwhile.
const RETRACTION_LASTS: Duration = Duration::from_secs(3);

pub(super) struct Teller {
    pub caption: Caption,
    /// The real time for which news has to wait.
    reading_left: Duration,
    /// Only the latest news waits, since older news would no longer be true.
    news: Option<Caption>,
}

impl Teller {
    pub fn new(caption: Caption, reading_time: Duration) -> Self {
        Self { caption, reading_left: reading_time, news: None }
    }

    /// Shows a caption at once.
    pub fn say(&mut self, caption: Caption, reading_time: Duration) {
        *self = Self::new(caption, reading_time);
    }

    /// Shows a caption once the present one has been read.
    pub fn report(&mut self, news: Caption) {
        self.news = Some(news);
    }

    /// Whether the caption has had its time, and no news waits.
    pub fn is_idle(&self) -> bool {
        !self.is_being_read() && self.news.is_none()
    }

    /// Takes back whatever is no longer true.
    pub fn keep_true(&mut self, live: &Live) {
        self.news.take_if(|news| news.retraction(live.layout(), &live.shown).is_some());
        if let Some(retraction) = self.caption.retraction(live.layout(), &live.shown) {
            self.caption = retraction;
            self.reading_left = RETRACTION_LASTS;
        }
    }

    pub fn is_being_read(&self) -> bool {
        !self.reading_left.is_zero()
    }

    pub fn pass_time(&mut self, real: Duration) {
        self.reading_left = self.reading_left.saturating_sub(real);
        if self.reading_left.is_zero()
            && let Some(news) = self.news.take()
        {
            self.say(news, NEWS_LASTS);
        }
    }
}
