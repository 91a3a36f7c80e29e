//! A group on the screen: its tabs, its two buttons, and the pane in front.

use egui::{
    Align, Align2, Button, Color32, FontId, Id, Key, Layout, Modifiers, Popup, Rect, Response, Role, Sense, Stroke,
    StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo, pos2, vec2,
};

use super::{PaneContents, TAB_HEIGHT, dragging, menu, tab_id, title};
use crate::app::arrangement::{DockCommand, Group, Pane, Place, Side};
use crate::app::env::Env;
use crate::app::widgets::{bar, focus};
use crate::views::style::{AMBER, CARD, GOOD, QUIET, SURROUND, TEXT, size};

const FILL: Color32 = Color32::from_rgb(28, 32, 31);
/// Sizes in points. The margin is that of the bars, so a chart lines up with the timeline below it.
const MARGIN: f32 = 10.0;
const GAP: f32 = 6.0;
/// Between the tabs and the edges of the group.
const HEADER_MARGIN: Vec2 = vec2(MARGIN - TAB_PADDING, 2.0);
const TAB_PADDING: f32 = 6.0;
const BUTTON_SIZE: Vec2 = vec2(22.0, 24.0);

/// Fills `rect` with the group.
pub fn show(ui: &mut Ui, env: Env<'_>, group: &Group, rect: Rect, contents: &mut dyn PaneContents) {
    ui.painter().rect_filled(rect, 0.0, FILL);
    let tabs_end = header_ui(ui, env, group, rect, contents);

    let margin = if group.front.is_picture() { Vec2::ZERO } else { vec2(MARGIN, GAP) };
    let corner = pos2(rect.left(), tabs_end) + margin;
    let body = Rect::from_min_max(corner, (rect.max - margin).max(corner));
    // The id follows the pane, so that it keeps its place in a list when it is moved.
    let builder = UiBuilder::new().scope_id(Id::unique(("pane", group.front))).max_rect(body);
    let mut pane_ui = ui.new_child(builder.accessibility_role(Role::TabPanel).layout(Layout::top_down(Align::Min)));
    pane_ui.shrink_clip_rect(body.expand(2.0).intersect(rect));
    pane_ui.visuals_mut().text_edit_bg_color = Some(CARD);
    contents.pane_ui(&mut pane_ui, env, group.front);
}

/// Tabs that have no room go on in a second row. Returns where the last row ends.
fn header_ui(ui: &mut Ui, env: Env<'_>, group: &Group, rect: Rect, contents: &dyn PaneContents) -> f32 {
    let buttons_begin = (rect.right() - HEADER_MARGIN.x - 2.0 * BUTTON_SIZE.x).max(rect.left());
    let row =
        Rect::from_min_max(rect.min + HEADER_MARGIN, pos2(buttons_begin, rect.top() + HEADER_MARGIN.y + TAB_HEIGHT));
    let builder = UiBuilder::new().scope_id(Id::unique(("tabs", group.number))).max_rect(rect);
    let mut ui = ui.new_child(builder.accessibility_role(Role::TabList));
    ui.shrink_clip_rect(rect);

    let mut corner = row.min;
    for pane in group.panes() {
        let tab = TabButton { pane, title: title(env, pane), group, is_calling: contents.is_calling(pane) };
        let width = bar::text_width(&ui, &tab.title) + 2.0 * TAB_PADDING;
        if corner.x > row.left() && corner.x + width > row.right() {
            corner = pos2(row.left(), corner.y + TAB_HEIGHT);
        }
        tab.ui(&ui, env, Rect::from_min_size(corner, vec2(width, TAB_HEIGHT)));
        corner.x += width;
    }

    let first_button = Rect::from_center_size(row.right_center() + vec2(BUTTON_SIZE.x / 2.0, 0.0), BUTTON_SIZE);
    buttons_ui(&mut ui, env, group, first_button);
    corner.y + TAB_HEIGHT
}

struct TabButton<'a> {
    pane: Pane,
    title: String,
    group: &'a Group,
    is_calling: bool,
}

impl TabButton<'_> {
    fn ui(&self, ui: &Ui, env: Env<'_>, rect: Rect) {
        let is_docked = matches!(self.group.place, Place::Dock(_));
        let sense = if is_docked { Sense::click_and_drag() } else { Sense::click() };
        let response = ui.interact(rect, tab_id(self.pane), sense);
        let name = if self.is_calling { &env.text_with("dock-calling", &[("pane", &self.title)]) } else { &self.title };
        response.widget_info(|| WidgetInfo::labeled(Role::Tab, true, name));
        env.ctx.accesskit_node_builder(response.id, |node| node.set_selected(self.is_in_front()));
        self.paint(ui, &response);

        if response.clicked() {
            env.send(DockCommand::Show(self.pane));
        }
        if response.middle_clicked() {
            env.send(DockCommand::Close(self.pane));
        }
        if response.drag_started() {
            dragging::begin(env.ctx, self.pane);
        }
        Popup::context_menu(&response).show(|ui| menu::entries_ui(ui, env, self.group, self.pane));
    }

    fn is_in_front(&self) -> bool {
        self.group.front == self.pane
    }

    fn paint(&self, ui: &Ui, response: &Response) {
        let painter = ui.painter();
        let rect = response.rect;
        let face = rect.shrink2(vec2(1.0, 4.0));
        let colour = if self.is_calling {
            painter.rect_filled(face, 6.0, AMBER);
            SURROUND
        } else if self.is_in_front() || response.hovered() {
            Color32::WHITE
        } else {
            QUIET
        };
        let font = FontId::proportional(size::BODY);
        let text = painter.text(rect.center(), Align2::CENTER_CENTER, &self.title, font, colour);

        let has_rivals = self.group.panes().count() > 1;
        if self.is_in_front() && has_rivals {
            painter.hline(text.x_range(), rect.bottom() - 2.0, Stroke::new(2.0, GOOD));
        }
        if response.has_focus() {
            painter.rect_stroke(face, 6.0, Stroke::new(1.0, TEXT), StrokeKind::Inside);
        }
    }
}

/// The button with the menu, in `first`, and beside it the one that closes the pane in front.
fn buttons_ui(ui: &mut Ui, env: Env<'_>, group: &Group, first: Rect) {
    let pane = group.front;
    let name = |id| env.text_with(id, &[("pane", &title(env, pane))]);

    let menu_button = blank_button(ui, first, name("dock-arrange"));
    for offset in [-5.0, 0.0, 5.0] {
        ui.painter().circle_filled(first.center() + vec2(offset, 0.0), 1.4, QUIET);
    }
    Popup::menu(&menu_button).show(|ui| menu::entries_ui(ui, env, group, pane));

    let second = first.translate(vec2(first.width(), 0.0));
    if blank_button(ui, second, name("dock-close")).clicked() {
        env.send(DockCommand::Close(pane));
    }
    for arm in [vec2(4.0, 4.0), vec2(4.0, -4.0)] {
        ui.painter().line_segment([second.center() - arm, second.center() + arm], Stroke::new(1.4, QUIET));
    }
}

/// A button that is to have a picture painted on it.
fn blank_button(ui: &mut Ui, rect: Rect, name: String) -> Response {
    ui.spacing_mut().button_padding = Vec2::ZERO;
    ui.visuals_mut().widgets.inactive.weak_bg_fill = Color32::TRANSPARENT;
    let response = ui.put(rect, Button::new(""));
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
    response.on_hover_text(name)
}

/// F6 takes the keyboard to the front tab of each docked group in turn, and then lets go of it.
pub fn pass_focus_on_f6(env: Env<'_>) {
    if focus::is_modal_open(env.ctx) || !env.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::F6)) {
        return;
    }
    let groups = Side::ALL.into_iter().flat_map(|side| env.docks.groups_at(side));
    let tabs: Vec<Id> = groups.map(|group| tab_id(group.front)).collect();
    env.ctx.memory_mut(|memory| {
        let current = tabs.iter().position(|tab| memory.has_focus(*tab));
        match (tabs.get(current.map_or(0, |index| index + 1)), current) {
            (Some(next), _) => memory.request_focus(*next),
            (None, Some(last)) => memory.surrender_focus(tabs[last]),
            (None, None) => {}
        }
    });
}
