//! Gives each caption of a visit time to be read.

use std::time::Duration;

use crate::app::screens::exhibition::caption::Caption;

/// How long news is shown before other news may take its place.
const NEWS_LASTS: Duration = Duration::from_secs(4);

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

    pub fn pass_time(&mut self, real: Duration) {
        self.reading_left = self.reading_left.saturating_sub(real);
        if self.reading_left.is_zero()
            && let Some(news) = self.news.take()
        {
            self.say(news, NEWS_LASTS);
        }
    }
}
