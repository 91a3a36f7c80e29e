//! A signal as its driver sees it, and what it means.

use egui::{Color32, FontId, Painter, Rect, Vec2, pos2, vec2};

use super::overlay::glass;
use crate::base::Language;
use crate::layout::Layout;
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::views::outside::light::Light;
use crate::views::outside::models::SignalModel;
use crate::views::outside::pen::{Look, Pen};
use crate::views::outside::scenery::PostKind;
use crate::views::outside::stage::Signalling;
use crate::views::style::{AMBER, CARD_RADIUS, GOOD, QUIET, TEXT, size};
use crate::views::words::{element_title, message_id};

// In points.
const MARGIN: f32 = 10.0;
const PADDING: f32 = 12.0;
const TEXT_WIDTH: f32 = 176.0;
const PICTURE: Vec2 = vec2(84.0, 150.0);
const LARGEST_SCALE: f32 = 27.0;
const STOP: Color32 = Color32::from_rgb(255, 120, 104);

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
            (_, SignalModel::Distant(aspect)) => Self::of_distant(post, aspect, layout, language),
            (_, model) => Self::of_dwarf(post, model, signalling, language),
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

    fn of_dwarf(post: PostKind, model: SignalModel, signalling: Signalling<'_>, language: Language) -> Self {
        let title = element_title(language, signalling.layout, post.element());
        let is_dark = matches!(model, SignalModel::Dwarf(None) | SignalModel::Shunting(None));
        let (PostKind::Dwarf(dwarf), false) = (post, is_dark) else {
            let details = vec![language.text("outside-means-dark")];
            return Self { title, aspect: language.text("lights-dark"), colour: QUIET, details };
        };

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

/// Paints the card in the top right corner of `room`, or in the bottom left where it would cover `keep_clear`.
pub fn paint(
    painter: &Painter,
    room: Rect,
    keep_clear: Option<Rect>,
    model: SignalModel,
    meaning: Meaning,
    footer: String,
) {
    let room = room.shrink(MARGIN);
    let line = |text: String, size: f32, colour| painter.layout(text, FontId::proportional(size), colour, TEXT_WIDTH);
    let mut lines =
        vec![line(meaning.title, size::HEADING, Color32::WHITE), line(meaning.aspect, size::BODY, meaning.colour)];
    lines.extend(meaning.details.into_iter().map(|detail| line(detail, size::SMALL, TEXT)));
    lines.push(line(footer, size::SMALL, QUIET));

    // A low view goes without the last lines.
    let height_of = |lines: &[std::sync::Arc<egui::Galley>]| lines.iter().map(|line| line.size().y + 3.0).sum::<f32>();
    let most_height = room.height() - 2.0 * PADDING;
    while lines.len() > 2 && height_of(&lines) > most_height {
        lines.pop();
    }
    let face = model.face();
    let scale = (vec2(PICTURE.x, PICTURE.y.min(most_height)) / face.size()).min_elem().min(LARGEST_SCALE);
    let picture = face.size() * scale;
    let size = vec2(picture.x + TEXT_WIDTH + 3.0 * PADDING, height_of(&lines).max(picture.y) + 2.0 * PADDING);
    if size.x > room.width() || size.y > room.height() + 1.0 {
        return;
    }

    let mut card = Rect::from_min_size(pos2(room.right() - size.x, room.top()), size);
    if keep_clear.is_some_and(|area| area.intersects(card)) {
        card = Rect::from_min_size(pos2(room.left(), room.bottom() - size.y), size);
    }
    painter.rect_filled(card, CARD_RADIUS, glass());

    let frame = Rect::from_center_size(pos2(card.left() + PADDING + picture.x / 2.0, card.center().y), picture);
    paint_picture(painter, frame, model);

    let mut at = pos2(frame.right() + PADDING, card.top() + PADDING);
    for line in lines {
        let height = line.size().y;
        painter.galley(at, line, TEXT);
        at.y += height + 3.0;
    }
}

/// Paints the face of a signal as large as it fits into `area`.
pub fn paint_picture(painter: &Painter, area: Rect, model: SignalModel) {
    let face = model.face();
    let scale = (area.size() / face.size()).min_elem();
    let mut pen = Pen::new(Look { scale, pixels_per_point: painter.pixels_per_point(), light: Light::DAY });
    model.draw(&mut pen);
    pen.mesh.translate(area.center() - face.center() * scale);
    // The lamps glow beyond the face, but the mast ends with it.
    painter
        .with_clip_rect(area.expand(PADDING).with_max_y(area.center().y + face.height() * scale / 2.0))
        .add(pen.mesh);
}
