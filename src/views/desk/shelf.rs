//! The *shelf* repeats the group keys beside a desk that is zoomed in, with their lamps and their counter.
//!
//! Each thing on it is a *cell*: a piece of the desk, drawn by the desk's own code but shifted to another place. The
//! cells run in lines like words. Lines that do not fit go on further pages.

use egui::emath::TSTransform;
use egui::{Context, Painter, Pos2, Rect, Vec2, vec2};

use super::geometry::{key_footprint, point, sizes, window_rect};
use super::marks::Marks;
use super::paint::palette::{BLACK, TILE};
use super::paint::{Cached, Canvas, Lens, measure};
use super::parts::{DeskScene, FlashPhase, furniture, keys};
use super::plan::letter_size;
use super::target::Target;
use crate::layout::{Element, GroupFunction, Instrument, KeyId, KeyRole, Layout, Notice};
use crate::railway::indications::{KeyShown, Lamp};

// In tiles.
const LINE_HEIGHT: f32 = 2.05;
/// From the top of a line down to the middle of its keys, and to that of its lamps.
const KEY_DEPTH: f32 = 1.42;
const LAMP_DEPTH: f32 = 1.1;
/// From the middle of a key up to the foot of its label, and the height that the label has.
const LABEL_RISE: f32 = 0.54;
const LABEL_HEIGHT: f32 = 0.8;
const NARROWEST_KEY_CELL: f32 = 1.4;
const CELL_GAP: f32 = 0.36;
/// How far beside a key the pointer still counts as on it.
const POINTER_REACH: f32 = 0.2;

/// The sizes of a tile that are tried, in points. The last is used where none fits all cells on one page.
const TILE_SIZES: [f32; 8] = [28.0, 26.0, 25.0, 24.0, 23.0, 22.0, 21.0, 20.0];
const CORNER_RADIUS: f32 = 4.0;

#[derive(Clone, Copy)]
struct Cell {
    target: Target,
    /// The middle of the thing on the desk.
    at: Pos2,
    width: f32,
}

#[derive(Clone, Copy)]
struct PlacedCell {
    cell: Cell,
    /// From the thing's place on the desk to its place on the shelf, in tiles.
    shift: Vec2,
}

/// The cells of one page, in some room on the screen.
struct Arrangement {
    room: Rect,
    screen_from_shelf: TSTransform,
    page_count: usize,
    cells: Vec<PlacedCell>,
}

/// All that the picture of a page depends on.
#[derive(Clone, PartialEq)]
struct ShelfState {
    keys: Vec<KeyShown>,
    lamps: Vec<Lamp>,
    counter: u16,
    brightness: u8,
    flash: FlashPhase,
    marks: Marks,
}

pub struct Shelf {
    cells: Vec<Cell>,
    page: usize,
    arrangement: Option<Arrangement>,
    picture: Cached<ShelfState>,
}

/// Whether a key is needed while the eye is on the track: it is pressed with a key there, or it silences the bell.
pub fn is_for_shelf(role: KeyRole) -> bool {
    let KeyRole::Group(function) = role else { return false };
    function.needs_second_key() || matches!(function, GroupFunction::PrinterBypass | GroupFunction::Silence)
}

impl Shelf {
    pub fn new(ctx: &Context, layout: &Layout) -> Self {
        Self { cells: cells_of(ctx, layout), page: 0, arrangement: None, picture: Cached::default() }
    }

    pub fn page_count(&self) -> usize {
        self.arrangement.as_ref().map_or(1, |arrangement| arrangement.page_count)
    }

    pub fn turn_page(&mut self) {
        self.page = (self.page + 1) % self.page_count();
        let room = self.arrangement.take().map(|arrangement| arrangement.room);
        self.put_in(room);
    }

    /// Gives the shelf its room on the screen, or puts it away.
    pub fn put_in(&mut self, room: Option<Rect>) {
        if room != self.room() {
            self.arrangement = room.map(|room| arrange(&self.cells, room, self.page));
            self.picture.clear();
        }
    }

    pub fn room(&self) -> Option<Rect> {
        self.arrangement.as_ref().map(|arrangement| arrangement.room)
    }

    /// Each thing on the page, with its place on the screen.
    fn places<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = (Target, Rect)> + 'a {
        self.arrangement.iter().flat_map(move |arrangement| {
            arrangement.cells.iter().map(move |placed| {
                let bounds = bounds_on_desk(layout, placed.cell).translate(placed.shift);
                (placed.cell.target, arrangement.screen_from_shelf * bounds)
            })
        })
    }

    pub fn key_places(&self, layout: &Layout) -> Vec<(KeyId, Rect)> {
        self.places(layout).filter_map(|(target, place)| Some((target.as_key()?, place))).collect()
    }

    /// The thing at this place on the screen.
    pub fn target_at(&self, layout: &Layout, at: Pos2) -> Option<Target> {
        let reach = POINTER_REACH * self.arrangement.as_ref()?.screen_from_shelf.scaling;
        self.places(layout).find(|(_, place)| place.expand(reach).contains(at)).map(|(target, _)| target)
    }

    pub fn paint(&mut self, painter: &Painter, scene: DeskScene<'_>, marks: &Marks) {
        let Some(arrangement) = &self.arrangement else { return };
        let ctx = painter.ctx();
        let lens = Lens::new(ctx, arrangement.room, arrangement.screen_from_shelf);
        let draw = |canvas: &mut Canvas| {
            for placed in &arrangement.cells {
                canvas.shifted(placed.shift, |canvas| draw_cell(ctx, canvas, scene, marks, placed.cell));
            }
        };
        let state = state_of(&arrangement.cells, scene, marks);
        let painter = painter.with_clip_rect(arrangement.room);
        painter.rect_filled(arrangement.room, CORNER_RADIUS, TILE);
        self.picture.get_or_draw(lens, &state, || lens.draw(ctx, draw)).paint(&painter);
    }
}

/// The keys in the layout's order, and after them the lamps and the counter that answer to them.
fn cells_of(ctx: &Context, layout: &Layout) -> Vec<Cell> {
    let mut cells = Vec::new();
    for (id, key) in layout.keys.iter_enumerated().filter(|(_, key)| is_for_shelf(key.role)) {
        let width = measure(ctx, &key.label, letter_size::KEY).x.max(NARROWEST_KEY_CELL);
        cells.push(Cell { target: Target::Key(id), at: point(key.at), width });
    }
    for (id, window) in layout.windows.iter_enumerated() {
        if matches!(window.shows, Notice::Printer | Notice::Auxiliary) {
            cells.push(Cell { target: Target::Window(id), at: point(window.at), width: window.width });
        }
    }
    for counter in layout.instruments.iter().filter(|fitted| fitted.kind == Instrument::Counter) {
        let width = sizes::of_instrument(counter.kind).unwrap_or_default().x;
        cells.push(Cell { target: Target::Instrument(counter.kind), at: point(counter.at), width });
    }
    cells
}

fn bounds_on_desk(layout: &Layout, cell: Cell) -> Rect {
    match cell.target {
        Target::Key(key) => key_footprint(&layout.keys[key]).bounds(),
        Target::Window(window) => window_rect(&layout.windows[window]),
        _ => Rect::from_center_size(cell.at, vec2(cell.width, sizes::WINDOW_HEIGHT)),
    }
}

fn arrange(cells: &[Cell], room: Rect, page: usize) -> Arrangement {
    let lines_per_page = |tile: f32| (room.height() / tile / LINE_HEIGHT) as usize;
    let fits_one_page = |tile: &f32| break_into_lines(cells, room.width() / tile).len() <= lines_per_page(*tile);
    let tile = TILE_SIZES.into_iter().find(fits_one_page).unwrap_or(TILE_SIZES[TILE_SIZES.len() - 1]);

    let size = room.size() / tile;
    let lines = even_lines(cells, size.x);
    let pages: Vec<&[&[Cell]]> = lines.chunks(lines_per_page(tile).max(1)).collect();
    let lines_shown = pages.get(page).or(pages.first()).copied().unwrap_or_default();

    let mut placed = Vec::new();
    let mut top = (size.y - lines_shown.len() as f32 * LINE_HEIGHT) / 2.0;
    for line in lines_shown {
        placed.extend(place_line(line, Pos2::new(size.x / 2.0, top)));
        top += LINE_HEIGHT;
    }
    let screen_from_shelf = TSTransform::new(room.min.to_vec2(), tile);
    Arrangement { room, screen_from_shelf, page_count: pages.len().max(1), cells: placed }
}

/// As few lines as fit the width, but of about the same length.
fn even_lines(cells: &[Cell], width: f32) -> Vec<&[Cell]> {
    let mut lines = break_into_lines(cells, width);
    for narrowing in 1..width as u16 {
        let shorter = break_into_lines(cells, width - f32::from(narrowing));
        if shorter.len() > lines.len() {
            break;
        }
        lines = shorter;
    }
    lines
}

fn break_into_lines(cells: &[Cell], width: f32) -> Vec<&[Cell]> {
    let mut lines = Vec::new();
    let mut rest = cells;
    while !rest.is_empty() {
        let count = (1..=rest.len()).take_while(|count| width_of(&rest[..*count]) <= width).last().unwrap_or(1);
        lines.push(&rest[..count]);
        rest = &rest[count..];
    }
    lines
}

fn width_of(line: &[Cell]) -> f32 {
    line.iter().map(|cell| cell.width + CELL_GAP).sum()
}

fn place_line(line: &[Cell], top_centre: Pos2) -> Vec<PlacedCell> {
    let mut placed = Vec::new();
    let mut left = top_centre.x - width_of(line) / 2.0;
    for &cell in line {
        let depth = if cell.target.as_key().is_some() { KEY_DEPTH } else { LAMP_DEPTH };
        let middle = Pos2::new(left + (cell.width + CELL_GAP) / 2.0, top_centre.y + depth);
        placed.push(PlacedCell { cell, shift: middle - cell.at });
        left += cell.width + CELL_GAP;
    }
    placed
}

fn state_of(cells: &[PlacedCell], scene: DeskScene<'_>, marks: &Marks) -> ShelfState {
    let DeskScene { shown, flash, .. } = scene;
    let mut keys = Vec::new();
    let mut lamps = Vec::new();
    for placed in cells {
        match placed.cell.target {
            Target::Key(key) => keys.push(shown.keys[key]),
            Target::Window(window) => lamps.push(shown.windows[window]),
            _ => {}
        }
    }
    let marks = rings_round(marks, |key| is_for_shelf(scene.layout.keys[key].role));
    ShelfState { keys, lamps, counter: shown.desk.counter, brightness: shown.desk.lamp_brightness, flash, marks }
}

/// Only the rings round the keys that are wanted.
fn rings_round(marks: &Marks, is_wanted: impl Fn(KeyId) -> bool) -> Marks {
    let wanted = |keys: &[KeyId]| keys.iter().copied().filter(|key| is_wanted(*key)).collect();
    let is_wanted_obstacle = |element: &Element| matches!(element, Element::Key(key) if is_wanted(*key));
    Marks {
        held: wanted(&marks.held),
        destinations: wanted(&marks.destinations),
        hints: wanted(&marks.hints),
        obstacles: marks.obstacles.iter().copied().filter(is_wanted_obstacle).collect(),
        ..Marks::default()
    }
}

fn draw_cell(ctx: &Context, canvas: &mut Canvas, scene: DeskScene<'_>, marks: &Marks, cell: Cell) {
    if let Target::Key(id) = cell.target {
        let key = &scene.layout.keys[id];
        keys::draw_at_rest(canvas, key);
        rings_round(marks, |marked| marked == id).draw(canvas, scene.layout, scene.plan);

        // A label of more than two lines is set smaller.
        let height = measure(ctx, &key.label, letter_size::KEY).y;
        let shrinking = (LABEL_HEIGHT / height).min(1.0);
        let label_at = cell.at + Vec2::UP * (LABEL_RISE + height * shrinking / 2.0);
        canvas.text(label_at, letter_size::KEY * shrinking, &key.label, BLACK);
    }
    furniture::draw_one(canvas, scene, cell.target);
}
