//! A signal as its driver sees it, and what it means.

use std::sync::Arc;

use egui::{Align2, Color32, FontId, Galley, Painter, Rect, Vec2, pos2, vec2};

use crate::base::Language;
use crate::layout::{DwarfId, Layout};
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::views::outside::face::SignalFace;
use crate::views::outside::models::SignalModel;
use crate::views::outside::scenery::PostKind;
use crate::views::outside::stage::Signalling;
use crate::views::style::{AMBER, CARD, CARD_RADIUS, GOOD, QUIET, TEXT, size};
use crate::views::words::{element_title, message_id};

// In points.
const LINE_GAP: f32 = 3.0;
const LARGEST_SCALE: f32 = 27.0;
const LARGE: Format = Format {
    margin: 10.0,
    padding: 12.0,
    text_width: 176.0,
    picture: vec2(84.0, 150.0),
    title_size: size::HEADING,
    aspect_size: size::BODY,
    most_lines: usize::MAX,
};
const SMALL: Format = Format {
    margin: 6.0,
    padding: 7.0,
    text_width: 134.0,
    picture: vec2(42.0, 66.0),
    title_size: size::BODY,
    aspect_size: size::SMALL,
    most_lines: 3,
};
/// The large card may hide this share of the view.
const MOST_HIDDEN: f32 = 0.125;
/// The area of a usual large card, in square points.
const LARGE_AREA: f32 = 290.0 * 150.0;
const STOP: Color32 = Color32::from_rgb(255, 120, 104);

/// The measures of a card, in points.
#[derive(Clone, Copy)]
struct Format {
    margin: f32,
    padding: f32,
    text_width: f32,
    picture: Vec2,
    title_size: f32,
    aspect_size: f32,
    most_lines: usize,
}

/// The words for one post.
pub struct Meaning {
    pub title: String,
    /// What it shows, in a few words.
    pub aspect: String,
    colour: Color32,
    /// What the driver has to do, and what the other lights on the mast add to that.
    details: Vec<String>,
}

impl Meaning {
    pub fn of(post: PostKind, signalling: Signalling<'_>, language: Language) -> Self {
        // A screen reader asks for these words while the context is locked.
        let signalling = Signalling { ctx: None, ..signalling };
        let layout = signalling.layout;
        match (post, signalling.model_of(post)) {
            (PostKind::Main(signal), model) => {
                let shown = signalling.shown.signals[signal];
                let mut details = vec![language.text(&message_id("outside-means", shown.aspect))];
                let distant = if let SignalModel::Main(main) = model { main.distant } else { shown.distant };
                let announced = distant.filter(|aspect| *aspect != Aspect::Dark);
                details.extend(announced.map(|aspect| language.text(&message_id("distant", aspect.announced()))));
                details.extend(shown.occupied_track.then(|| language.text("signal-occupied-track")));
                details.extend(shown.departure.then(|| language.text("signal-departure")));
                Self {
                    title: element_title(language, layout, signal),
                    aspect: language.text(&message_id("lights", shown.aspect)),
                    colour: colour_of(shown.aspect),
                    details,
                }
            }
            (PostKind::Dwarf(dwarf), model) => Self::of_dwarf(dwarf, model, signalling, language),
            (_, SignalModel::Distant(aspect)) => Self::of_distant(post, aspect, layout, language),
            (_, _) => Self::of_distant(post, Aspect::Dark, layout, language),
        }
    }

    fn of_distant(post: PostKind, aspect: Aspect, layout: &Layout, language: Language) -> Self {
        let aspect = if aspect == Aspect::Dark { aspect } else { aspect.announced() };
        Self {
            title: language.text_with("outside-distant", &[("name", &layout.name_of(post.element()))]),
            aspect: language.text(&message_id("distant", aspect)),
            colour: if aspect == Aspect::Stop { AMBER } else { colour_of(aspect) },
            details: vec![language.text(&message_id("outside-announces", aspect))],
        }
    }

    fn of_dwarf(dwarf: DwarfId, model: SignalModel, signalling: Signalling<'_>, language: Language) -> Self {
        let title = element_title(language, signalling.layout, dwarf);
        let is_dark = matches!(model, SignalModel::Dwarf(None) | SignalModel::Shunting(None));
        if is_dark {
            let details = vec![language.text("outside-means-dark")];
            return Self { title, aspect: language.text("lights-dark"), colour: QUIET, details };
        }

        let aspect = signalling.shown.dwarfs[dwarf].aspect;
        let colour = if aspect == DwarfAspect::Stop { STOP } else { GOOD };
        match signalling.layout.frame.shunting_signals.get(dwarf) {
            Some(kind) => {
                let aspect = language.text(&message_id(&message_id("shunting", kind), aspect));
                Self { title, aspect, colour, details: vec![language.text("outside-only-for-shunting")] }
            }
            None => {
                let details = vec![language.text(&message_id("outside-dwarf", aspect))];
                Self { title, aspect: language.text(&message_id("dwarf-lights", aspect)), colour, details }
            }
        }
    }
}

fn colour_of(aspect: Aspect) -> Color32 {
    match aspect {
        Aspect::Stop => STOP,
        Aspect::One | Aspect::Three => GOOD,
        Aspect::Two | Aspect::Six | Aspect::Auxiliary => AMBER,
        Aspect::Dark => QUIET,
    }
}

/// The card with a signal's picture and its meaning.
pub struct CloseUp {
    pub model: SignalModel,
    pub meaning: Meaning,
    pub footer: String,
    /// An area of the screen that the card must not cover.
    pub keep_clear: Option<Rect>,
    /// The user points at this very signal, and so gets all its words even in a small view.
    pub is_asked_for: bool,
}

impl CloseUp {
    /// Paints it in the top right corner of `room`, or else in the bottom left. A tiny room goes without it.
    pub fn paint(self, painter: &Painter, room: Rect) {
        let has_room = LARGE_AREA <= MOST_HIDDEN * painter.clip_rect().area();
        let format = if has_room || self.is_asked_for { LARGE } else { SMALL };
        let padding = format.padding;
        let room = room.shrink(format.margin);
        let most_height = room.height() - 2.0 * padding;
        let lines = self.lines(painter, format, most_height);
        let text_width = lines.iter().map(|line| line.size().x).fold(0.0, f32::max);
        let face = self.model.face().size();
        let largest_picture = vec2(format.picture.x, format.picture.y.min(most_height));
        let picture = face * (largest_picture / face).min_elem().min(LARGEST_SCALE);
        let size = vec2(picture.x + text_width + 3.0 * padding, height_of(&lines).max(picture.y) + 2.0 * padding);
        if size.x > room.width() || size.y > room.height() + 1.0 {
            return;
        }

        let mut card = Align2::RIGHT_TOP.align_size_within_rect(size, room);
        if self.keep_clear.is_some_and(|area| area.intersects(card)) {
            card = Align2::LEFT_BOTTOM.align_size_within_rect(size, room);
        }
        painter.rect_filled(card, CARD_RADIUS, CARD);
        let frame = Align2::LEFT_CENTER.align_size_within_rect(picture, card.shrink(padding));
        SignalFace(self.model).paint(&painter.with_clip_rect(card), frame, LARGEST_SCALE);

        let mut at = pos2(frame.right() + padding, card.top() + padding);
        for line in lines {
            let height = line.size().y;
            painter.galley(at, line, TEXT);
            at.y += height + LINE_GAP;
        }
    }

    /// A low view goes without the last lines.
    fn lines(&self, painter: &Painter, format: Format, most_height: f32) -> Vec<Arc<Galley>> {
        let line = |text: &str, size, colour| {
            painter.layout(text.to_owned(), FontId::proportional(size), colour, format.text_width)
        };
        let Meaning { title, aspect, colour, details } = &self.meaning;
        let mut lines = vec![line(title, format.title_size, Color32::WHITE), line(aspect, format.aspect_size, *colour)];
        lines.extend(details.iter().map(|detail| line(detail, size::SMALL, TEXT)));
        lines.push(line(&self.footer, size::SMALL, QUIET));
        lines.truncate(format.most_lines);
        while lines.len() > 2 && height_of(&lines) > most_height {
            lines.pop();
        }
        lines
    }
}

fn height_of(lines: &[Arc<Galley>]) -> f32 {
    lines.iter().map(|line| line.size().y + LINE_GAP).sum()
}
