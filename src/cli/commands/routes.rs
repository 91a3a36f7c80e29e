//! `stelltisch routes`: the table of a station's routes, with all that each of them locks.

use std::path::PathBuf;

use serde_json::{Map, Value, json};

use crate::base::Error;
use crate::cli::Status;
use crate::cli::console::Console;
use crate::layout::{Layout, Lie, PointsId, Route, RouteId, Station};
use crate::railway::locking_table::{
    COLUMNS, Row, column_count, flank_protection, level_crossings, speed_aspect, track_circuits, tracks,
};
use crate::simulation::drill::drill_that_sets;

const HEADINGS: [&str; COLUMNS] =
    ["route", "aspect", "tracks", "points", "flank protection", "track circuits", "level crossings"];
const MILLIMETRES_PER_METRE: i64 = 1000;

#[derive(Debug, clap::Args)]
pub(super) struct RoutesArgs {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// Prints an array with one object for each route
    #[arg(long)]
    json: bool,
}

impl RoutesArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let station = Station::load(&self.station)?;
        let layout = station.layout();
        // The routes of block signals and of neighbours have no keys, and are left out.
        let keyed = layout.routes.indices().filter(|id| layout.is_set_by_signaller(&layout.routes[*id]));

        if self.json {
            let lines: Vec<String> = keyed.map(|id| to_json(layout, id).to_string()).collect();
            console.print_line(format!("[\n{}\n]", lines.join(",\n")));
        } else {
            let routes = keyed.map(|id| &layout.routes[id]);
            let (train_routes, shunting_routes): (Vec<_>, Vec<_>) = routes.partition(|route| route.is_train_route());
            console.print_line(format!("{}: + is the right leg seen from the toe, - the left", layout.name));
            print_table("Train routes", layout, &train_routes, console);
            print_table("Shunting routes", layout, &shunting_routes, console);
        }
        Ok(Status::Done)
    }
}

fn to_json(layout: &Layout, id: RouteId) -> Value {
    let route = &layout.routes[id];
    let usable_length = route.end_signal().and_then(|signal| layout.signals[signal].usable_length);
    json!({
        "id": route.name,
        "name": route.official_name,
        "kind": if route.is_train_route() { "train" } else { "shunt" },
        "preferred": route.is_preferred,
        "from": layout.start_name(route),
        "to": layout.end_name(route),
        "keys": layout.key_names(route),
        "tracks": tracks(layout, route),
        "sections": track_circuits(layout, route),
        "points": lies_to_json(layout, route.points()),
        "flank": lies_to_json(layout, flank_protection(route)),
        "level_crossings": level_crossings(layout, route),
        "set_by": drill_that_sets(layout, id),
        "aspect": speed_aspect(layout, route),
        "short": route.is_train_route() && route.is_short_entry,
        "usable_m": usable_length.map(|millimetres| millimetres / MILLIMETRES_PER_METRE),
    })
}

fn lies_to_json(layout: &Layout, lies: impl IntoIterator<Item = (PointsId, Lie)>) -> Map<String, Value> {
    lies.into_iter().map(|(points, lie)| (layout.name_of(points).to_owned(), lie.word().into())).collect()
}

/// Prints routes in columns as wide as their longest cell, and nothing where there are none.
fn print_table(title: &str, layout: &Layout, routes: &[&Route], console: &mut Console) {
    if routes.is_empty() {
        return;
    }
    let mut rows = vec![HEADINGS.map(str::to_owned)];
    rows.extend(routes.iter().map(|route| Row::of(layout, route).cells()));

    let mut widths = [0; COLUMNS];
    for row in &rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
        }
    }

    console.print_line(format!("\n{title}\n"));
    for row in &rows {
        let cells: Vec<String> =
            row[..column_count(layout)].iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        console.print_line(cells.join("  ").trim_end());
    }
}
