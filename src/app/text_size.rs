//! How large text and controls are, in all windows.

use egui::{Context, Vec2, vec2};
use serde::{Deserialize, Deserializer, Serialize};

/// The least room that the screens are laid out for, in points. It fits 1366 × 768 pixels at scale 2.
pub const LEAST_WINDOW: Vec2 = vec2(640.0, 340.0);

/// In per cent of the usual size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(transparent)]
pub struct TextSize(u16);

impl Default for TextSize {
    fn default() -> Self {
        Self(100)
    }
}

/// Whatever is not one of the sizes reads as the usual one, so it costs no other setting.
impl<'de> Deserialize<'de> for TextSize {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let percent = ron::Value::deserialize(deserializer)?.into_rust().ok();
        Ok(percent.map(Self).filter(|size| Self::ALL.contains(size)).unwrap_or_default())
    }
}

impl TextSize {
    pub const ALL: [Self; 8] = [Self(80), Self(90), Self(100), Self(110), Self(125), Self(150), Self(175), Self(200)];

    pub fn percent(self) -> u16 {
        self.0
    }

    fn factor(self) -> f32 {
        f32::from(self.0) / 100.0
    }

    /// The largest size that leaves the main window room for its bars and menus.
    pub fn largest_that_fits(ctx: &Context) -> Self {
        let window = (ctx.content_rect().size() * ctx.zoom_factor()).round();
        let largest_factor = (window / LEAST_WINDOW).min_elem().max(1.0);
        Self::ALL.into_iter().rfind(|size| size.factor() <= largest_factor).unwrap_or_default()
    }

    /// This size, or a smaller one for as long as the window is too small for it.
    pub fn fitted(self, ctx: &Context) -> Self {
        self.min(Self::largest_that_fits(ctx))
    }

    /// It takes effect in the next frame.
    pub fn apply(self, ctx: &Context) {
        // egui's own shortcuts for this would go past the settings.
        ctx.options_mut(|options| options.zoom_with_keyboard = false);
        ctx.set_zoom_factor(self.fitted(ctx).factor());
    }
}
