//! The search box, with its list of results.

use egui::accesskit::Live;
use egui::{
    Align, Align2, Area, Button, Frame, Id, Key, Margin, Modifiers, Order, Rect, Response, RichText, TextEdit, Ui, vec2,
};

use super::catalogue::{Catalogue, Found, Hit};
use super::strip;
use super::trains::Sighting;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::layout::Layout;
use crate::views::style::{CARD, QUIET};

const MOST_LISTED: usize = 8;
const LONGEST_QUERY: usize = 60;
// In points.
pub const FIELD_WIDTH: f32 = 92.0;
const LIST_WIDTH: f32 = 330.0;

#[derive(Default)]
pub struct SearchBox {
    typed: String,
    /// The index of the result that Enter takes.
    selected: usize,
    /// Where the results were shown in the last frame.
    list: Option<Rect>,
    /// Made for the first search.
    catalogue: Option<Catalogue>,
}

impl SearchBox {
    /// Returns what the user has chosen.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout, trains: &[Sighting<'_>]) -> Option<Found> {
        let id = Id::unique("search");
        let steps = if ui.memory(|memory| memory.has_focus(id)) { steps_by_arrows(env) } else { 0 };
        let field = self.field_ui(ui, env, id);
        let is_entered = focus::was_entered(&field);

        // A click on a result takes the focus from the field before it counts.
        let is_pointer_on_list =
            self.list.zip(env.ctx.pointer_latest_pos()).is_some_and(|(list, at)| list.contains(at));
        let is_in_use = field.has_focus() || is_entered || (is_pointer_on_list && !focus::escape_pressed(env.ctx));
        if !is_in_use {
            self.close();
        }
        if self.typed.trim().is_empty() {
            self.list = None;
            return None;
        }

        self.catalogue.take_if(|catalogue| catalogue.language != env.language);
        let catalogue = self.catalogue.get_or_insert_with(|| Catalogue::new(env.language, layout));
        let hits = catalogue.search(&self.typed, trains);
        self.selected = self.selected.saturating_add_signed(steps).min(hits.len().clamp(1, MOST_LISTED) - 1);

        let clicked = self.list_ui(env, &field, &hits);
        let entered = hits.get(self.selected).filter(|hit| is_entered && hit.absence.is_none());
        let chosen = clicked.or(entered).map(|hit| hit.found.clone());
        if chosen.is_some() {
            self.close();
            env.ctx.request_repaint();
        } else if is_entered {
            field.request_focus();
        }
        chosen
    }

    fn field_ui(&mut self, ui: &mut Ui, env: Env<'_>, id: Id) -> Response {
        let field = TextEdit::singleline(&mut self.typed)
            .id(id)
            .hint_text(RichText::new(env.text("navigation-search-hint")).color(QUIET))
            .background_color(CARD)
            .margin(Margin::symmetric(7, 4))
            .char_limit(LONGEST_QUERY)
            .desired_width(FIELD_WIDTH);
        let field = ui.add(field).accessible_name(env.text("navigation-search"));
        if field.changed() {
            self.selected = 0;
        }
        // The focus comes after the field has had its turn, or the slash would be typed into it.
        if is_asked_for(env) {
            field.request_focus();
            env.ctx.request_repaint();
        }
        field
    }

    fn close(&mut self) {
        self.typed.clear();
        self.list = None;
    }

    /// Returns the result that has been clicked.
    fn list_ui<'a>(&mut self, env: Env<'_>, field: &Response, hits: &'a [Hit]) -> Option<&'a Hit> {
        let area = Area::new(field.id.with("results")).order(Order::Foreground).pivot(Align2::RIGHT_TOP);
        let list = area.fixed_pos(field.rect.right_bottom() + vec2(0.0, 4.0)).show(env.ctx, |ui| {
            let frame = Frame::menu(ui.style()).show(ui, |ui| {
                ui.set_width(LIST_WIDTH);
                ui.with_layout(egui::Layout::top_down_justified(Align::Min), |ui| self.hits_ui(ui, env, hits)).inner
            });
            frame.inner
        });
        self.list = Some(list.response.rect);
        list.inner
    }

    fn hits_ui<'a>(&self, ui: &mut Ui, env: Env<'_>, hits: &'a [Hit]) -> Option<&'a Hit> {
        let mut clicked = None;
        for (index, hit) in hits.iter().take(MOST_LISTED).enumerate() {
            let is_selected = index == self.selected;
            let row = match hit.absence {
                Some(why) => {
                    ui.add_enabled(false, Button::selectable(is_selected, &hit.title).right_text(env.text(why)))
                }
                None => ui.add(Button::selectable(is_selected, &hit.title).truncate()),
            };
            if is_selected {
                // The focus stays in the field, so a screen reader would not say this otherwise.
                env.ctx.accesskit_node_builder(row.id, |node| node.set_live(Live::Polite));
            }
            if row.clicked() {
                clicked = Some(hit);
            }
        }
        if hits.is_empty() {
            ui.weak(env.text("navigation-nothing-found"));
        } else if hits.len() > MOST_LISTED {
            let more = env.text_with("navigation-more-found", &[("count", &(hits.len() - MOST_LISTED))]);
            ui.label(RichText::new(more).small().weak());
        }
        clicked
    }
}

fn is_asked_for(env: Env<'_>) -> bool {
    let is_pressed = |modifiers: Modifiers, key: Key| env.ctx.input_mut(|input| input.consume_key(modifiers, key));
    let is_behind_dialog = focus::is_modal_open(env.ctx) || env.clock_is_held;
    let by_control_f = !is_behind_dialog && is_pressed(Modifiers::COMMAND, Key::F);
    by_control_f || (strip::desk_has_keyboard(env) && is_pressed(Modifiers::NONE, Key::Slash))
}

/// How many lines down the list the arrow keys have gone.
fn steps_by_arrows(env: Env<'_>) -> isize {
    let count = |key: Key| env.ctx.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)) as isize;
    count(Key::ArrowDown) - count(Key::ArrowUp)
}
