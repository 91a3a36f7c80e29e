//! What the screen asks of a document: what is where, and what a gesture would do.

use super::document::Document;
use super::edits::{Clip, Edit};
use super::fields::{self, Field};
use super::following::Surveyed;
use super::pieces::{Piece, message_for_word};
use super::places::{Area, shifted, tile_under};
use super::problems::Problem;
use super::sheet::Value;
use super::stroke;
use super::survey::Survey;
use super::things::{Kind, Selection, Thing};
use crate::base::Language;
use crate::layout::{Direction, Instrument, RouteId, Spot, Tile};

/// What lies on top comes first.
const TOPMOST_FIRST: [Kind; 13] = [
    Kind::Key,
    Kind::Signal,
    Kind::Dwarf,
    Kind::Points,
    Kind::Crossing,
    Kind::Line,
    Kind::LevelCrossing,
    Kind::Link,
    Kind::Window,
    Kind::Label,
    Kind::Instrument,
    Kind::Joint,
    Kind::Scenery,
];
/// The width of an engraved letter, as a share of its height.
const LETTER_WIDTH: f32 = 0.55;

impl Document {
    fn survey(&self) -> &Survey {
        &self.reading.surveyed.survey
    }

    /// The pieces of track that the desk cannot show, since nothing can be built for them.
    pub fn undrawn_track(&self) -> &[[Tile; 2]] {
        &self.reading.undrawn_track
    }

    pub fn things(&self, kind: Kind) -> Vec<Thing> {
        self.sheet().things(kind)
    }

    /// The topmost first, and last the section of the track there.
    pub fn things_at(&self, spot: Spot) -> Vec<Thing> {
        let tile = tile_under(spot);
        let surveyed = &self.reading.surveyed;
        let mut things = self.sheet().things_of(TOPMOST_FIRST);
        things.retain(|thing| tiles_of(surveyed, *thing).contains(&tile));
        // A section's own tile finds it even where that is bare.
        let sections = self.survey().stretch_at(tile).map(|stretch| stretch.sections.clone());
        things.extend(sections.unwrap_or_else(|| Vec::from_iter(self.sheet().find_on(Kind::SECTIONS, tile))));
        things
    }

    pub fn place_of(&self, thing: Thing) -> Option<Spot> {
        self.sheet().spot(thing)
    }

    /// The tiles that a thing covers. A section covers all its track.
    pub fn tiles_of(&self, thing: Thing) -> Vec<Tile> {
        tiles_of(&self.reading.surveyed, thing)
    }

    /// Its kind and what tells it from the others, such as "Signal A".
    pub fn title_of(&self, thing: Thing, language: Language) -> String {
        let sheet = self.sheet();
        let text = |key| sheet.text(thing, key).unwrap_or_default();
        let word = |key| match sheet.value(thing, key) {
            Value::Text(word) => language.text(&message_for_word(key, &word)),
            _ => String::new(),
        };
        let own = match thing.kind {
            Kind::Link => text("mark"),
            Kind::Route | Kind::Return if sheet.node(thing, "from").is_some() => {
                format!("{}–{}", text("from"), text("to"))
            }
            Kind::Return => text("dwarf"),
            Kind::Automatic => sheet.texts(thing, "path").join("–"),
            Kind::Label => text("text").replace('\n', " "),
            Kind::Key => word("does"),
            Kind::Window => word("shows"),
            Kind::Instrument => return word("instrument"),
            Kind::Scenery => return word("landmark"),
            _ => sheet.name(thing),
        };
        format!("{} {own}", thing.kind.title(language)).trim_end().to_owned()
    }

    /// There are none for a thing that is no longer there.
    pub fn fields(&self, thing: Thing) -> Vec<Field> {
        fields::of(self.sheet(), self.station().layout(), thing)
    }

    /// The line of the text on which a thing is written, counted from 1.
    pub fn line_of_thing(&self, thing: Thing) -> Option<usize> {
        let item = Some(thing.index).filter(|_| Kind::LISTED.contains(&thing.kind));
        self.sheet().line_of(thing.kind.field(), item)
    }

    /// The line of the text at which to begin mending a problem.
    pub fn line_of(&self, problem: &Problem) -> Option<usize> {
        match problem.thing.filter(|_| !problem.is_in_frame()) {
            Some(thing) => self.line_of_thing(thing),
            None if problem.is_in_frame() => self.line_of_frame(),
            None => self.sheet().line_of("track", None),
        }
    }

    /// None at a desk.
    pub fn line_of_frame(&self) -> Option<usize> {
        self.sheet().line_of("frame", None)
    }

    /// The track between two corners, and the things that lie wholly there.
    pub fn select_area(&self, first: Tile, second: Tile) -> Selection {
        let area = Area::between(first, second);
        let sheet = self.sheet();
        let is_inside = |thing: &Thing| {
            let other_end = sheet.tile_in(*thing, "to").filter(|_| thing.kind == Kind::Link);
            sheet.tile(*thing).is_some_and(|tile| area.contains(tile))
                && other_end.is_none_or(|tile| area.contains(tile))
        };
        let tiles = self.survey().mosaic.tiles().filter(|tile| area.contains(*tile)).collect();
        Selection { tiles, things: sheet.things_of(Kind::LISTED).into_iter().filter(is_inside).collect() }
    }

    /// At a frame this is the diagram, since what is on the cases belongs with the levers.
    pub fn select_all(&self) -> Selection {
        match self.sheet().board().or_else(|| self.sheet().extent()) {
            Some(area) => self.select_area(area.top_left, area.bottom_right),
            None => Selection::default(),
        }
    }

    /// None where nothing that has a place is selected.
    pub fn copy(&self, selection: &Selection) -> Option<Clip> {
        Clip::of(self.sheet(), selection)
    }

    /// The track that a drag along this trail lays.
    pub fn track_along(&self, trail: &[Spot]) -> Vec<Tile> {
        stroke::track_along(trail, &self.survey().mosaic)
    }

    /// The way that a signal or dwarf would face on a tile, or that a line would lead. None for any other piece.
    pub fn facing_of(&self, piece: Piece, tile: Tile) -> Option<Direction> {
        let survey = self.survey();
        match piece {
            _ if !survey.mosaic.is_plain(tile) => None,
            Piece::Signal(facing) | Piece::Dwarf(facing) => Some(facing.unwrap_or_else(|| survey.facing_at(tile))),
            Piece::Line => survey.way_out(self.sheet(), tile),
            _ => None,
        }
    }

    /// The edit that leads to the entry for one route. A detour is told from the others by the sections it runs over.
    pub fn amendment_of(&self, route: RouteId) -> Edit {
        let layout = self.station().layout();
        let route = &layout.routes[route];
        let from = layout.start_name(route);
        let to = layout.end_name(route);
        let mut rivals: Vec<_> = layout.routes.iter().filter(|other| other.start == route.start).collect();
        rivals.retain(|other| layout.end_name(other) == to && other.name != route.name);

        let mut via = Vec::new();
        for section in route.sections() {
            if rivals.iter().any(|rival| !rival.uses(section)) {
                rivals.retain(|rival| rival.uses(section));
                via.push(layout.name_of(section).to_owned());
            }
        }
        Edit::AmendRoute { from: from.to_owned(), to: to.to_owned(), via }
    }
}

fn tiles_of(surveyed: &Surveyed, thing: Thing) -> Vec<Tile> {
    let sheet = &surveyed.sheet;
    let Some(spot) = sheet.spot(thing) else { return Vec::new() };
    let tile = tile_under(spot);
    let number = |key| match sheet.value(thing, key) {
        Value::Number(number) => number as f32,
        _ => 0.0,
    };
    match thing.kind {
        Kind::Track | Kind::Section => {
            surveyed.survey.stretch_at(tile).map_or(vec![tile], |stretch| stretch.tiles.clone())
        }
        Kind::Link => sheet.spots(thing).into_iter().map(tile_under).collect(),
        Kind::LevelCrossing => {
            let to = sheet.tile_in(thing, "to").filter(|to| to.x == tile.x).unwrap_or(tile);
            Area::between(tile, to).tiles().collect()
        }
        Kind::Window => tiles_across(spot, number("width")),
        Kind::Label => {
            let letters = sheet.text(thing, "text").unwrap_or_default().lines().map(|line| line.chars().count()).max();
            tiles_across(spot, letters.unwrap_or(0) as f32 * number("size") * LETTER_WIDTH)
        }
        Kind::Instrument if sheet.word(thing, "instrument") == Some(Instrument::Keypad) => {
            Area::between(shifted(tile, -2, 0), shifted(tile, 2, 2)).tiles().collect()
        }
        Kind::Instrument => Area::between(shifted(tile, -1, -1), shifted(tile, 1, 1)).tiles().collect(),
        _ => vec![tile],
    }
}

/// The tiles of a row whose middles a lettering of this width covers, and at least that of its centre.
fn tiles_across(centre: Spot, width: f32) -> Vec<Tile> {
    const MAX_REACH_TILES: f32 = 40.0;

    let reach = (width / 2.0 - 0.5).clamp(0.0, MAX_REACH_TILES);
    Area::between(tile_under(centre.shifted(-reach, 0.0)), tile_under(centre.shifted(reach, 0.0))).tiles().collect()
}
