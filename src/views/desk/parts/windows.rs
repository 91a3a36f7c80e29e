//! What is lit from behind: transparents, and the fields that show train numbers.

use egui::{Color32, Pos2, Rect, Vec2, vec2};

use crate::layout::WindowColour;
use crate::railway::indications::TrainNumber;
use crate::views::desk::geometry::line_about;
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, BLUE, METAL, ORANGE, PALE_RED, WHITE, YELLOW, darker, lighter};

const UNLIT_GLASS: Color32 = Color32::from_rgb(112, 122, 114);
const TRANSPARENT_CORNER_RADIUS: f32 = 0.07;
const TRANSPARENT_RIM: f32 = 0.05;

const FIELD_BACKGROUND: Color32 = Color32::from_rgb(26, 17, 13);
const FIELD_CORNER_RADIUS: f32 = 0.08;
const FIELD_RIM: f32 = 0.035;
const TUBE_GLASS: Color32 = Color32::from_rgb(38, 27, 22);
const TUBE_GLOW: Color32 = Color32::from_rgb(255, 90, 0);
const TUBE_SPACING: f32 = 0.295;
const TUBE_RADIUS: f32 = 0.125;
/// Half the length of a tube's straight part.
const TUBE_HALF_LENGTH: f32 = 0.11;
const TUBE_GLOW_REACH: f32 = 0.26;
const TUBE_LETTER_SIZE: f32 = 0.58;

/// A lettered window that lights up.
#[derive(Clone, Copy)]
pub struct Transparent<'a> {
    pub rect: Rect,
    pub label: &'a str,
    pub letter_size: f32,
    /// The colour that it burns in.
    pub colour: Color32,
    pub burns: bool,
}

impl Transparent<'_> {
    /// An unlit white one without lettering, as a time lock has.
    pub fn blank(rect: Rect) -> Self {
        Self { rect, label: "", letter_size: 0.0, colour: WHITE, burns: false }
    }

    pub fn draw(self, canvas: &mut Canvas) {
        let dark_glass = UNLIT_GLASS.lerp_to_gamma(self.colour, 0.1);
        canvas.housing(|canvas| {
            self.draw_pane(canvas, lighter(dark_glass, 0.06), darker(dark_glass, 0.06));
            canvas.text(self.rect.center(), self.letter_size, self.label, darker(dark_glass, 0.68));
        });
        if !self.burns {
            return;
        }

        let rect = self.rect;
        let inset = vec2(rect.height() / 2.0, 0.0);
        canvas.glow_along([rect.left_center() + inset, rect.right_center() - inset], rect.height() * 0.95, self.colour);
        if canvas.colour_blind {
            // A white rim within a black one shows that it burns, whatever its colour.
            canvas.plate(rect.expand(0.14), 0.14, BLACK);
            canvas.plate(rect.expand(0.08), 0.1, Color32::WHITE);
        }
        let lit_glass = dark_glass.lerp_to_gamma(self.colour, canvas.brightness);
        self.draw_pane(canvas, lighter(lit_glass, 0.25), darker(lit_glass, 0.06));
        canvas.text(rect.center(), self.letter_size, self.label, BLACK);
    }

    fn draw_pane(self, canvas: &mut Canvas, top: Color32, bottom: Color32) {
        canvas.plate(self.rect, TRANSPARENT_CORNER_RADIUS, BLACK);
        canvas.shaded(self.rect.shrink(canvas.whole_pixels(TRANSPARENT_RIM)), top, bottom);
    }
}

/// The light of a window to which the layout gives this colour.
pub fn light_of(colour: WindowColour) -> Color32 {
    match colour {
        WindowColour::White => WHITE,
        WindowColour::Yellow => YELLOW,
        WindowColour::Red => PALE_RED,
        WindowColour::Blue => BLUE,
    }
}

/// Six glow tubes with a digit each. The first is the one that steers automatic working.
pub fn draw_number_field(canvas: &mut Canvas, rect: Rect, number: Option<TrainNumber>) {
    let tube_ends = |middle: Pos2| line_about(middle, Vec2::Y * TUBE_HALF_LENGTH);
    canvas.housing(|canvas| {
        canvas.plate(rect, FIELD_CORNER_RADIUS, FIELD_BACKGROUND);
        canvas.border(rect, FIELD_CORNER_RADIUS, FIELD_RIM, darker(METAL, 0.1));
        for index in 0..TrainNumber::MAX_DIGITS {
            canvas.capsule(tube_ends(tube_middle(rect, index)), TUBE_RADIUS, TUBE_GLASS);
        }
    });

    let Some(number) = number else { return };
    let halo = TUBE_GLOW.gamma_multiply(0.42 * canvas.brightness);
    let ink = canvas.burning(lighter(ORANGE, 0.2));
    for (index, digit) in number.digits().iter().enumerate() {
        let middle = tube_middle(rect, index);
        canvas.glow_along(tube_ends(middle), TUBE_GLOW_REACH, halo);
        canvas.text(middle, TUBE_LETTER_SIZE, &digit.to_string(), ink);
    }
}

fn tube_middle(field: Rect, index: usize) -> Pos2 {
    let middle_index = (TrainNumber::MAX_DIGITS - 1) as f32 / 2.0;
    field.center() + vec2((index as f32 - middle_index) * TUBE_SPACING, 0.0)
}
