//! The pictures of the editor's tools. Each is a tile of the palette, and the ghost that follows the pointer.

use egui::emath::TSTransform;
use egui::{Color32, Pos2, Rect, Ui, Vec2, vec2};

use crate::layout::Direction;
use crate::railway::indications::{Aspect, DwarfShown, SignalShown};
use crate::views::desk::geometry::{Symbol, ahead_of, left_of, line_about, sizes};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{
    BLACK, GUIDE, JOINT, KEY_BLACK, KEY_GREEN, KEY_GREY, KEY_IVORY, KEY_RED, LEAD, OBSTACLE, PAPER, PLATFORM, TILE,
    WHITE, WOOD, darker,
};
use crate::views::desk::parts::keys::{self, KeyPosition};
use crate::views::desk::parts::repeaters::{self, Fittings};
use crate::views::desk::parts::windows::Transparent;
use crate::views::desk::parts::{FlashPhase, track};

/// The height of the piece of desk that a tile of the palette shows, in tiles.
const ICON_HEIGHT: f32 = 1.45;
const ICON_CORNER_RADIUS: f32 = 0.16;
/// A part that has something beside its track is drawn this far from the middle of its icon.
const ICON_SHIFT: f32 = 0.23;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartPicture {
    Pointer,
    Eraser,
    Track,
    Signal,
    Dwarf,
    Platform,
    Terminus,
    Stabling,
    Line,
    LevelCrossing,
    Crossing,
    Joint,
    Link,
    Key,
    Window,
    Instrument,
    Label,
    Scenery,
}

impl PartPicture {
    /// Fills `rect` with the part on a piece of desk.
    pub fn paint_icon(self, ui: &Ui, rect: Rect) {
        let scale = rect.height() / ICON_HEIGHT;
        let ground = Rect::from_center_size(Pos2::ZERO, rect.size() / scale);
        let mut canvas = Canvas::new(ui.ctx(), TSTransform::new(rect.center().to_vec2(), scale));
        canvas.plate(ground, ICON_CORNER_RADIUS, TILE);

        let at = Pos2::ZERO + Vec2::DOWN * self.shift_in_icon();
        if self.stands_on_track() {
            let ends_here = matches!(self, Self::Link | Self::Terminus);
            let end = if ends_here { at } else { at + Vec2::RIGHT * ground.right() };
            canvas.path([at + Vec2::RIGHT * ground.left(), end], sizes::TRACK_WIDTH, BLACK);
        }
        self.draw(&mut canvas, Symbol { at, facing: Direction::East });
        canvas.finish(ui.ctx(), Rect::EVERYTHING).paint(&ui.painter_at(rect));
    }

    fn shift_in_icon(self) -> f32 {
        match self {
            Self::Signal | Self::Dwarf | Self::Line | Self::Track => ICON_SHIFT,
            Self::Platform | Self::Terminus => -ICON_SHIFT,
            _ => 0.0,
        }
    }

    fn stands_on_track(self) -> bool {
        use PartPicture::*;
        !matches!(self, Pointer | Key | Window | Instrument | Label | Scenery)
    }

    /// Whether it matters which way the part faces.
    pub fn has_a_direction(self) -> bool {
        matches!(self, Self::Signal | Self::Dwarf)
    }

    /// Draws the part without the track that it stands on.
    pub(super) fn draw(self, canvas: &mut Canvas, symbol: Symbol) {
        let at = symbol.at;
        let beside = Symbol { at: at + left_of(symbol.facing) * sizes::REPEATER_OFFSET, ..symbol };
        match self {
            Self::Pointer => draw_pointer(canvas, at),
            Self::Eraser => draw_cross(canvas, at),
            Self::Track => {
                canvas.path([at + vec2(-0.3, 0.0), at + vec2(0.75, -1.05)], sizes::TRACK_WIDTH, BLACK);
                keys::draw_body(canvas, at + vec2(-0.3, 0.0), sizes::POINTS_KEY_RADIUS, KEY_BLACK, KeyPosition::Up);
            }
            Self::Signal => {
                let at_stop = SignalShown { aspect: Aspect::Stop, ..SignalShown::default() };
                draw_key(canvas, at, KEY_RED);
                repeaters::draw_main(canvas, beside, Fittings::default(), at_stop, FlashPhase::On);
            }
            Self::Dwarf => {
                draw_key(canvas, at, KEY_IVORY);
                repeaters::draw_dwarf(canvas, beside, DwarfShown::default(), FlashPhase::On);
            }
            Self::Platform => draw_platform(canvas, at),
            Self::Terminus => {
                draw_platform(canvas, at);
                canvas.path([at, at + Vec2::RIGHT * 0.6], sizes::TRACK_WIDTH, BLACK);
                canvas.path(line_about(at + Vec2::RIGHT * 0.6, Vec2::Y * 0.3), 0.15, BLACK);
            }
            Self::Stabling => {
                for wagon in [at + Vec2::LEFT * 0.42, at + Vec2::RIGHT * 0.42] {
                    canvas.plate(Rect::from_center_size(wagon, vec2(0.74, 0.5)), 0.08, WOOD);
                }
            }
            Self::Line => {
                draw_key(canvas, at, KEY_GREEN);
                repeaters::draw_arrow(canvas, beside, Some(WHITE));
                repeaters::draw_arrow(canvas, Symbol { facing: symbol.facing.opposite(), ..beside }, None);
            }
            Self::LevelCrossing => draw_road(canvas, at),
            Self::Crossing => canvas.path(line_about(at, vec2(0.8, -0.8)), sizes::TRACK_WIDTH, BLACK),
            Self::Joint => draw_joint(canvas, at),
            Self::Link => track::draw_link(canvas, at, "a", at),
            Self::Key => keys::draw_body(canvas, at, sizes::GROUP_KEY_RADIUS * 1.1, KEY_GREY, KeyPosition::Up),
            Self::Window => {
                let rect = Rect::from_center_size(at, vec2(1.4, sizes::WINDOW_HEIGHT));
                Transparent { burns: true, label: "Sp", letter_size: 0.5, ..Transparent::blank(rect) }.draw(canvas);
            }
            Self::Instrument => draw_meter(canvas, at),
            Self::Label => canvas.text(at, 0.95, "Abc", BLACK),
            Self::Scenery => draw_house(canvas, at),
        }
    }
}

/// An arrow on the track ahead of a part, in the direction of the trains that it is for.
pub(super) fn draw_direction(canvas: &mut Canvas, symbol: Symbol) {
    let arrow = Symbol { at: symbol.at + ahead_of(symbol.facing) * 0.8, ..symbol };
    canvas.polygon(arrow.places([vec2(-0.29, -0.38), vec2(0.39, 0.0), vec2(-0.29, 0.38)]), Color32::WHITE);
    canvas.polygon(arrow.places([vec2(-0.22, -0.26), vec2(0.25, 0.0), vec2(-0.22, 0.26)]), GUIDE);
}

/// The boundary between two sections, across the track.
pub(super) fn draw_joint(canvas: &mut Canvas, at: Pos2) {
    canvas.path(line_about(at, Vec2::Y * 0.3), 0.16, Color32::WHITE);
    canvas.path(line_about(at, Vec2::Y * 0.26), 0.08, GUIDE);
}

fn draw_key(canvas: &mut Canvas, at: Pos2, colour: Color32) {
    keys::draw_body(canvas, at, sizes::ROUTE_KEY_RADIUS, colour, KeyPosition::Up);
}

fn draw_platform(canvas: &mut Canvas, at: Pos2) {
    let platform = Rect::from_center_size(at + Vec2::DOWN * 0.55, vec2(1.6, 0.3));
    track::draw_platform(canvas, platform, PLATFORM, darker(JOINT, 0.4));
}

fn draw_pointer(canvas: &mut Canvas, at: Pos2) {
    let head = [vec2(-0.3, -0.55), vec2(0.4, 0.1), vec2(-0.3, 0.4)];
    canvas.polygon(head.map(|corner| at + corner), BLACK);
    canvas.path([at, at + vec2(0.22, 0.52)], 0.17, BLACK);
}

fn draw_cross(canvas: &mut Canvas, at: Pos2) {
    for (radius, colour) in [(0.14, Color32::WHITE), (0.08, OBSTACLE)] {
        canvas.capsule(line_about(at, vec2(0.3, 0.3)), radius, colour);
        canvas.capsule(line_about(at, vec2(0.3, -0.3)), radius, colour);
    }
}

/// A road with a barrier on either side of the track.
fn draw_road(canvas: &mut Canvas, at: Pos2) {
    canvas.plate(Rect::from_center_size(at, vec2(0.7, ICON_HEIGHT)), 0.0, LEAD);
    canvas.path(line_about(at, Vec2::X * 0.4), sizes::TRACK_WIDTH, BLACK);
    for side in [Vec2::UP, Vec2::DOWN] {
        let boom = at + side * 0.42;
        canvas.path(line_about(boom, Vec2::X * 0.55), 0.15, KEY_RED);
        for stripe in [-0.22, 0.22] {
            canvas.path(line_about(boom + Vec2::X * stripe, Vec2::X * 0.11), 0.15, Color32::WHITE);
        }
    }
}

fn draw_meter(canvas: &mut Canvas, at: Pos2) {
    let case = Rect::from_center_size(at, vec2(1.3, 1.05));
    canvas.plate(case, 0.12, BLACK);
    canvas.plate(case.shrink(0.12).with_max_y(at.y + 0.22), 0.05, PAPER);
    canvas.path([at + vec2(0.0, 0.25), at + vec2(0.25, -0.3)], 0.07, BLACK);
}

fn draw_house(canvas: &mut Canvas, at: Pos2) {
    canvas.plate(Rect::from_center_size(at + Vec2::DOWN * 0.2, vec2(0.8, 0.55)), 0.0, PAPER);
    canvas.plate(Rect::from_center_size(at + Vec2::DOWN * 0.3, vec2(0.2, 0.35)), 0.0, WOOD);
    canvas.polygon([vec2(-0.55, -0.05), vec2(0.0, -0.5), vec2(0.55, -0.05)].map(|corner| at + corner), WOOD);
}
