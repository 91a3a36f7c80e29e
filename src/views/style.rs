//! The look of all that is round the desk: dark and quiet, with one accent colour and one type scale.

use egui::style::{WidgetVisuals, Widgets};
use egui::{
    Button, Color32, Context, CornerRadius, FontId, Frame, Id, Margin, Modal, Panel, RichText, Stroke, Style,
    TextStyle, Theme, Ui, Visuals, Window, vec2,
};

use super::desk;

/// The background round the desk, and the lettering on amber.
pub const SURROUND: Color32 = Color32::from_rgb(24, 28, 27);
pub const TEXT: Color32 = Color32::from_rgb(220, 227, 220);
/// For text of lesser importance.
pub const QUIET: Color32 = Color32::from_rgb(150, 163, 154);
/// The accent: for what is chosen, and for the button that is most likely wanted. White text is legible on it.
pub const ACCENT: Color32 = Color32::from_rgb(62, 126, 84);
/// For the clock, and for whatever waits for the user.
pub const AMBER: Color32 = Color32::from_rgb(255, 192, 84);
/// For what has gone well, and for the accent where it is text.
pub const GOOD: Color32 = Color32::from_rgb(140, 220, 150);
/// Goes with the marks round obstacles on the desk.
pub const TROUBLE: Color32 = Color32::from_rgb(255, 140, 190);

const BAR: Color32 = Color32::from_rgb(32, 37, 36);
/// The fill of a card.
pub const CARD: Color32 = Color32::from_rgb(40, 47, 45);
/// The fill of a button.
pub const RAISED: Color32 = Color32::from_rgb(50, 57, 55);
const EDGE: Color32 = Color32::from_rgb(70, 80, 76);

/// The type scale, in points.
pub mod size {
    /// Captions, and the second line of a card.
    pub const SMALL: f32 = 13.5;
    pub const BODY: f32 = 15.5;
    /// The first line of a card, and the heading of a group of cards.
    pub const HEADING: f32 = 18.0;
    /// The one title of a page.
    pub const TITLE: f32 = 28.0;
}

/// The rounding of a card's corners.
pub const CARD_RADIUS: u8 = 8;

const TOOL_BAR_HEIGHT: f32 = 40.0;

/// Sets the typeface and the theme. Call it before the first frame.
pub fn install(ctx: &Context) {
    desk::install_font(ctx);
    ctx.set_theme(Theme::Dark);
    ctx.style_mut_of(Theme::Dark, |style| {
        style.interaction.selectable_labels = false;
        style.animation_time = 0.0;
        set_sizes(style);
        set_colours(&mut style.visuals);
        set_widget_colours(&mut style.visuals.widgets);
    });
}

fn set_sizes(style: &mut Style) {
    style.text_styles.insert(TextStyle::Body, FontId::proportional(size::BODY));
    style.text_styles.insert(TextStyle::Button, FontId::proportional(size::BODY));
    style.text_styles.insert(TextStyle::Small, FontId::proportional(size::SMALL));
    style.text_styles.insert(TextStyle::Heading, FontId::proportional(size::HEADING));

    style.spacing.item_spacing = vec2(8.0, 5.0);
    style.spacing.button_padding = vec2(10.0, 3.0);
    style.spacing.window_margin = Margin::same(12);
    style.spacing.menu_margin = Margin::same(8);
    style.spacing.tooltip_width = 340.0;
}

fn set_colours(visuals: &mut Visuals) {
    visuals.panel_fill = BAR;
    visuals.window_fill = BAR;
    visuals.window_stroke = Stroke::new(1.0, EDGE);
    visuals.window_highlight_topmost = false;
    visuals.extreme_bg_color = SURROUND;
    visuals.faint_bg_color = Color32::from_white_alpha(6);
    visuals.weak_text_color = Some(QUIET);
    visuals.slider_trailing_fill = true;
    visuals.text_cursor.blink = false;
    visuals.selection.bg_fill = ACCENT;
    visuals.selection.stroke = Stroke::new(1.0, Color32::WHITE);
}

fn set_widget_colours(widgets: &mut Widgets) {
    colour_widget(&mut widgets.noninteractive, BAR, TEXT);
    colour_widget(&mut widgets.inactive, RAISED, TEXT);
    colour_widget(&mut widgets.open, RAISED, Color32::WHITE);
    colour_widget(&mut widgets.hovered, EDGE, Color32::WHITE);
    colour_widget(&mut widgets.active, EDGE, Color32::WHITE);
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, RAISED);
    widgets.inactive.bg_fill = EDGE;
}

fn colour_widget(widget: &mut WidgetVisuals, fill: Color32, text: Color32) {
    widget.bg_fill = fill;
    widget.weak_bg_fill = fill;
    widget.fg_stroke.color = text;
    widget.corner_radius = CornerRadius::same(6);
    widget.expansion = 0.0;
}

/// The frame of a slim bar along an edge of the window.
pub fn bar() -> Frame {
    Frame::new().fill(BAR).inner_margin(Margin::symmetric(10, 3))
}

/// The frame of a panel beside the desk.
pub fn side_panel() -> Frame {
    bar().inner_margin(Margin::same(10))
}

/// The frame of a card: one thing among several of its kind, such as a lesson or a train.
pub fn card() -> Frame {
    Frame::new().fill(CARD).corner_radius(CARD_RADIUS).inner_margin(Margin::symmetric(12, 8))
}

/// The frame behind the desk itself.
pub fn surround() -> Frame {
    Frame::new().fill(SURROUND)
}

/// The frame of a question, or of a sheet that lies over the desk.
pub fn dialog(ctx: &Context) -> Frame {
    Frame::popup(&ctx.style_of(Theme::Dark)).corner_radius(CARD_RADIUS).inner_margin(Margin::same(16))
}

/// Shows `panel` as one row of flat buttons.
pub fn tool_bar(ui: &mut Ui, panel: Panel, contents: impl FnOnce(&mut Ui)) {
    panel.frame(bar()).exact_size(TOOL_BAR_HEIGHT).show_separator_line(false).show(ui, |ui| {
        ui.horizontal_centered(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            ui.visuals_mut().widgets.inactive.weak_bg_fill = Color32::TRANSPARENT;
            contents(ui);
        });
    });
}

/// A window that keeps its place when the language changes its title.
pub fn window<'a>(id: &str, title: String) -> Window<'a> {
    Window::new(title).id(Id::unique(id)).collapsible(false).resizable(false)
}

/// A question that must be answered before anything else can be done.
pub fn modal(ctx: &Context, id: &str) -> Modal {
    Modal::new(Id::unique(id)).frame(dialog(ctx))
}

/// The title of a page.
pub fn title(text: impl Into<String>) -> RichText {
    RichText::new(text).size(size::TITLE).color(Color32::WHITE)
}

/// The small line in capitals above a title, which says where the user is.
pub fn overline(text: &str) -> RichText {
    RichText::new(text.to_uppercase()).size(size::SMALL).color(GOOD)
}

/// The button that is most likely wanted.
pub fn main_button(text: String) -> Button<'static> {
    Button::new(RichText::new(text).color(Color32::WHITE)).fill(ACCENT)
}

/// A button that someone is waiting on.
pub fn lit_button(text: String) -> Button<'static> {
    Button::new(RichText::new(text).color(SURROUND)).fill(AMBER)
}
