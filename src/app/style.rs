//! The look of the controls round the desk: dark, slim and quiet.

use egui::{Color32, Context, CornerRadius, FontId, Frame, Margin, Stroke, TextStyle, Theme, Window, vec2};

pub const SURROUND: Color32 = Color32::from_rgb(24, 28, 27);
const BAR: Color32 = Color32::from_rgb(32, 37, 36);
const RAISED: Color32 = Color32::from_rgb(50, 57, 55);
const EDGE: Color32 = Color32::from_rgb(70, 80, 76);
pub const TEXT: Color32 = Color32::from_rgb(220, 227, 220);
pub const QUIET: Color32 = Color32::from_rgb(150, 163, 154);
pub const AMBER: Color32 = Color32::from_rgb(255, 192, 84);
/// Goes with the marks round obstacles on the desk.
pub const TROUBLE: Color32 = Color32::from_rgb(255, 140, 190);

pub fn install(ctx: &Context) {
    crate::views::desk::install_font(ctx);
    ctx.set_theme(Theme::Dark);
    ctx.style_mut_of(Theme::Dark, |style| {
        let sizes =
            [(TextStyle::Body, 15.5), (TextStyle::Button, 15.5), (TextStyle::Small, 13.5), (TextStyle::Heading, 18.0)];
        style.text_styles.extend(sizes.map(|(kind, size)| (kind, FontId::proportional(size))));
        style.interaction.selectable_labels = false;
        style.animation_time = 0.0;
        let spacing = &mut style.spacing;
        (spacing.item_spacing, spacing.button_padding) = (vec2(8.0, 5.0), vec2(8.0, 2.0));
        (spacing.window_margin, spacing.menu_margin) = (Margin::same(12), Margin::same(8));
        spacing.tooltip_width = 340.0;
        let visuals = &mut style.visuals;
        (visuals.panel_fill, visuals.window_fill, visuals.extreme_bg_color) = (BAR, BAR, SURROUND);
        (visuals.window_stroke, visuals.weak_text_color) = (Stroke::new(1.0, EDGE), Some(QUIET));
        (visuals.window_highlight_topmost, visuals.slider_trailing_fill) = (false, true);
        visuals.faint_bg_color = Color32::from_white_alpha(6);
        visuals.text_cursor.blink = false;
        visuals.selection.bg_fill = Color32::from_rgb(70, 98, 80);
        visuals.selection.stroke = Stroke::new(1.0, Color32::WHITE);
        let widgets = &mut visuals.widgets;
        widgets.noninteractive.bg_stroke = Stroke::new(1.0, RAISED);
        for (widget, fill, text) in [
            (&mut widgets.noninteractive, BAR, TEXT),
            (&mut widgets.inactive, RAISED, TEXT),
            (&mut widgets.open, RAISED, Color32::WHITE),
            (&mut widgets.hovered, EDGE, Color32::WHITE),
            (&mut widgets.active, EDGE, Color32::WHITE),
        ] {
            (widget.bg_fill, widget.weak_bg_fill, widget.fg_stroke.color) = (fill, fill, text);
            (widget.corner_radius, widget.expansion) = (CornerRadius::same(4), 0.0);
        }
        widgets.inactive.bg_fill = EDGE;
    });
}

pub fn bar() -> Frame {
    Frame::new().fill(BAR).inner_margin(Margin::symmetric(10, 3))
}

/// A window that keeps its place when the language changes its title.
pub fn window<'a>(id: &str, title: String) -> Window<'a> {
    Window::new(title).id(egui::Id::unique(id)).collapsible(false).resizable(false)
}

/// The frame of a question that must be answered first.
pub fn dialog(ctx: &Context) -> Frame {
    Frame::popup(&ctx.style_of(Theme::Dark)).inner_margin(Margin::same(16))
}

/// Gives the keyboard to the next widget that is added.
pub fn focus_next_widget(ui: &egui::Ui) {
    ui.memory_mut(|memory| {
        memory.focused().into_iter().for_each(|id| memory.surrender_focus(id));
        memory.move_focus(egui::FocusDirection::Next);
    });
}
