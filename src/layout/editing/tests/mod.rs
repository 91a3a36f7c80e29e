//! Tests of the layout editor, through the calls that its screen makes.
//!
//! | file | tests |
//! | --- | --- |
//! | [`building`] | stations that are built from nothing, and what follows by itself |
//! | [`changing`] | each kind of edit at a station that exists |
//! | [`saving`] | files and drafts |
//! | [`words`] | that everything has its words, and each documented field its line in the inspector |
//! | [`properties`] | what holds for any [`random`] edits |

mod building;
mod changing;
mod properties;
mod random;
mod saving;
mod words;

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::*;
use crate::base::{Language, Source};
use crate::layout::{Layout, Station, Tile};
use crate::railway::locking_table::Row;
use crate::safety::verify::{SearchDepth, verify};
use crate::simulation::{Scenario, Simulation};

fn tile(x: i32, y: i32) -> Tile {
    Tile { x, y }
}

fn template(template: Template) -> Document {
    Document::from_template(template, Language::ENGLISH)
}

fn built_in(name: &str) -> Document {
    Document::from_built_in(name).expect("it is built in")
}

fn with_text(text: &str) -> Document {
    let mut document = template(Template::Empty);
    document.make(Edit::Text(text.to_owned()));
    document
}

fn all_starts() -> Vec<Document> {
    Template::ALL.into_iter().map(template).chain(Station::built_in().map(built_in)).collect()
}

/// The locking table, with the words of each cell in a fixed order.
fn locking_table(layout: &Layout) -> BTreeSet<Vec<BTreeSet<String>>> {
    let words = |cell: String| cell.split(' ').map(str::to_owned).collect();
    layout.routes.iter().map(|route| Row::of(layout, route).cells().map(words).into()).collect()
}

impl Document {
    #[track_caller]
    fn make(&mut self, edit: Edit) -> Selection {
        match self.apply(edit.clone()) {
            Ok(applied) => applied.selection,
            Err(refusal) => panic!("{edit:?}: {}\n{}", refusal.text(Language::ENGLISH), self.text()),
        }
    }

    #[track_caller]
    fn refusal_of(&mut self, edit: Edit) -> String {
        let before = self.text().to_owned();
        let refusal = self.apply(edit).expect_err("it is refused");
        assert_eq!(self.text(), before);
        refusal.text(Language::ENGLISH)
    }

    #[track_caller]
    fn drag(&mut self, corners: &[(i32, i32)]) {
        let trail: Vec<_> = corners.iter().map(|&(x, y)| tile(x, y).into()).collect();
        self.make(Edit::Draw(self.track_along(&trail)));
    }

    #[track_caller]
    fn drop_on(&mut self, piece: Piece, tiles: &[(i32, i32)]) {
        for &(x, y) in tiles {
            self.make(Edit::Place(piece, tile(x, y)));
        }
    }

    #[track_caller]
    fn named(&self, kind: Kind, name: &str) -> Thing {
        self.sheet().find([kind], name).unwrap_or_else(|| panic!("no {kind:?} {name} in\n{}", self.text()))
    }

    #[track_caller]
    fn set(&mut self, kind: Kind, name: &str, field: &'static str, value: impl Into<Value>) {
        self.make(Edit::Set { thing: self.named(kind, name), field, value: value.into() });
    }

    fn problem_texts(&self) -> Vec<String> {
        self.problems().iter().map(|problem| problem.text(Language::ENGLISH)).collect()
    }

    fn route_names(&self) -> String {
        self.station().layout().routes.iter().map(|route| route.name.as_str()).collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    fn assert_has(&self, snippet: &str) {
        assert!(self.text().contains(snippet), "no {snippet} in\n{}", self.text());
    }

    /// `check` accepts the text, `verify` finds the station safe, and all of its made-up trains get through.
    #[track_caller]
    fn assert_works(&self) {
        let text = self.text();
        assert_eq!(self.problem_texts(), [""; 0], "{text}");
        let station = Station::from_source(Source::new("layout", text)).expect("it is accepted");
        let report = verify(&station, SearchDepth::Pairs, &|_| ControlFlow::Continue(())).expect("it is not cancelled");
        assert_eq!(report.counter_example.map(|example| example.violation.describe(station.layout())), None, "{text}");

        let scenario = Scenario::with_usual_traffic(station);
        assert!(!scenario.services.is_empty() && scenario.check_workable().is_ok(), "{text}");
        let mut simulation = Simulation::start(Scenario { starts_with_signaller: true, ..scenario });
        let limit = simulation.now() + Duration::from_secs(24 * 3600);
        while !simulation.is_finished() && simulation.step(limit) {}
        assert!(simulation.is_finished(), "{text}");
    }
}

/// Times an edit at Oerlikon, from the gesture to the built station with its routes and problems.
#[test]
#[ignore = "a benchmark; see docs/performance.md"]
fn edit_cost() {
    const RUNS: usize = 41;

    let mut document = built_in("oerlikon");
    for (name, edit) in typical_edits() {
        let mut times = Vec::new();
        for _ in 0..RUNS {
            let began = Instant::now();
            document.make(edit.clone());
            times.push(began.elapsed());
            assert!(document.undo());
        }
        times.sort();
        println!("{name}: median {:.1?}, best {:.1?}", times[RUNS / 2], times[0]);
    }
}
