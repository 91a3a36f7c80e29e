//! Random edits, mostly where they make some sense, and random slips in a layout's text.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::layout::Spot;

const ODD_TEXTS: [&str; 8] = ["A", "1", "W1", "W4a", "Zürich HB", "a\"b\\ // c\n", "", "ZN"];

pub(super) fn seeded(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// Makes up edits for a document.
pub(super) struct Monkey<'a> {
    pub document: &'a Document,
    pub random: &'a mut ChaCha8Rng,
}

impl Monkey<'_> {
    pub fn edit(&mut self) -> Edit {
        let at = self.tile();
        match self.random.random_range(0..24) {
            0..=3 => {
                let bend = places::shifted(at, self.offset(6), self.offset(2));
                let end = places::shifted(bend, self.offset(8), self.offset(2));
                Edit::Draw(self.document.track_along(&[at, bend, end].map(Spot::from)))
            }
            4 => Edit::Erase(places::Area::between(at, places::shifted(at, self.offset(2), 0)).tiles().collect()),
            5..=8 => Edit::Place(self.any(&Piece::all()[..10]), at),
            9 => Edit::Place(self.any(&Piece::all()), at),
            10..=13 => self.setting(),
            14 | 15 => Edit::Move { selection: self.selection(), by: tile(self.offset(3), self.offset(1)) },
            16 => Edit::Mirror(self.selection(), self.any(&[Flip::LeftRight, Flip::UpDown])),
            17 | 18 => Edit::Delete(self.selection()),
            19 => self.document.copy(&self.selection()).map_or(Edit::Complete, |clip| Edit::Paste(clip, at)),
            20 | 21 => self.any(&[
                Edit::InsertColumn(at.x),
                Edit::RemoveColumn(at.x),
                Edit::InsertRow(at.y),
                Edit::RemoveRow(at.y),
            ]),
            22 => Edit::Add(self.any(&[Kind::Neighbour, Kind::Route, Kind::Return, Kind::Automatic])),
            _ => Edit::Link { from: self.end_of_track(), to: self.end_of_track() },
        }
    }

    /// The text with one number or name changed, or one line dropped or doubled, as a person might leave it.
    pub fn slip(&mut self) -> String {
        let mut lines: Vec<String> = self.document.text().lines().map(str::to_owned).collect();
        let index = self.random.random_range(0..lines.len());
        let mut words: Vec<String> =
            lines[index].split_inclusive(|it: char| !it.is_alphanumeric()).map(str::to_owned).collect();
        words.push(String::new());
        let word =
            &mut words[self.random.random_range(0..=lines[index].matches(|it: char| !it.is_alphanumeric()).count())];
        let (letters, rest) = word.split_at(word.find(|it: char| !it.is_alphanumeric()).unwrap_or(word.len()));
        *word = match letters.parse::<i32>() {
            Ok(number) => format!("{}{rest}", self.any(&[number + 1, (number - 1).abs(), number + 2, 0, 99, 3000])),
            Err(_) if rest == "\"" => format!("{}{rest}", self.any(&["A", "1", "W1", "x y", &format!("{letters}x")])),
            Err(_) => word.replace("East", "West").replace("true", "false"),
        };
        lines[index] = match self.random.random_range(0..6) {
            0 => String::new(),
            1 => format!("{0}\n{0}", lines[index]),
            _ => words.concat(),
        };
        lines.join("\n")
    }

    fn any<T: Clone>(&mut self, choices: &[T]) -> T {
        choices.choose(self.random).expect("there is a choice").clone()
    }

    fn offset(&mut self, most: i32) -> i32 {
        self.random.random_range(-most..=most)
    }

    fn tile(&mut self) -> Tile {
        let size = self.document.sheet().size();
        let track: Vec<Tile> = self.document.reading.surveyed.survey.mosaic.tiles().collect();
        if track.is_empty() || self.random.random_ratio(1, 6) {
            return tile(self.random.random_range(-2..size.x + 2), self.random.random_range(-2..size.y + 2));
        }
        self.any(&track)
    }

    fn end_of_track(&mut self) -> Tile {
        let mosaic = &self.document.reading.surveyed.survey.mosaic;
        let ends = mosaic.tiles().filter(|tile| mosaic.neighbours(*tile).count() == 1);
        self.any(&ends.chain([tile(0, 0)]).collect::<Vec<_>>())
    }

    fn thing(&mut self) -> Thing {
        let mut kinds = Kind::LISTED.to_vec();
        kinds.retain(|kind| !self.document.things(*kind).is_empty());
        kinds.extend([Kind::Station, Kind::Rules]);
        let kind = self.any(&kinds);
        self.any(&self.document.things(kind))
    }

    fn selection(&mut self) -> Selection {
        let corner = self.tile();
        match self.random.random_range(0..9) {
            0 => self.document.select_all(),
            1..=4 => Selection::of(self.thing()),
            _ => self.document.select_area(corner, places::shifted(corner, self.offset(9), self.offset(3))),
        }
    }

    fn setting(&mut self) -> Edit {
        let thing = self.thing();
        let field = self.any(&self.document.fields(thing));
        let names = |choices: Vec<Choice>| {
            choices.into_iter().map(|choice| choice.value).chain([String::new()]).collect::<Vec<_>>()
        };
        let value = match field.input {
            _ if self.random.random_ratio(1, 8) => Value::Unset,
            Input::Flag => Value::Flag(field.value != Value::Flag(true)),
            Input::Whole(range) => self.any(&[*range.start(), *range.end(), range.end() + 1, 50]).into(),
            Input::Decimal(range) => Value::Number(self.any(&[*range.start(), *range.end(), f32::NAN]).into()),
            Input::Name | Input::Text => self.any(&ODD_TEXTS).into(),
            Input::Names => Value::Texts(vec![self.any(&ODD_TEXTS).into(), self.any(&ODD_TEXTS).into()]),
            Input::OneOf(choices) => self.any(&names(choices)).into(),
            Input::SomeOf(choices) => Value::Texts(vec![self.any(&names(choices))]),
            Input::Tile | Input::Spot => self.tile().into(),
        };
        Edit::Set { thing, field: field.key, value }
    }
}
