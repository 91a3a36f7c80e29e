//! `stelltisch routes`

use std::io::Write;
use std::path::PathBuf;

use serde_json::{Map, Value, json};

use super::Failure;
use crate::layout::{Layout, Lie, PointsId, Route, RouteId, SectionKind, Station};
use crate::railway::indications::Aspect;
use crate::simulation::drill::set_by;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// Prints an array with one object for each route
    #[arg(long)]
    json: bool,
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let layout = &*Station::load(&self.station)?.0;
        let routes = layout.routes.indices().filter(|id| layout.is_keyed(&layout.routes[*id]));
        if self.json {
            let lines: Vec<String> = routes.map(|id| to_json(layout, id).to_string()).collect();
            return Ok(writeln!(out, "[\n{}\n]", lines.join(",\n"))?);
        }
        writeln!(out, "{}: + is the right leg seen from the toe, - the left", layout.name)?;
        let (train, shunting): (Vec<_>, Vec<_>) =
            routes.map(|id| &layout.routes[id]).partition(|route| route.is_train());
        for (title, routes) in [("Train routes", train), ("Shunting routes", shunting)] {
            if !routes.is_empty() {
                writeln!(out, "\n{title}\n")?;
                write_table(out, routes.into_iter().map(|route| to_row(layout, route)))?;
            }
        }
        Ok(())
    }
}

fn flank(route: &Route) -> Vec<(PointsId, Lie)> {
    let mut flank: Vec<_> = route.steps.iter().flat_map(|step| step.flank.iter().copied()).collect();
    flank.sort_unstable();
    flank.dedup();
    flank
}

/// The numbered tracks from the one before the start.
fn tracks<'a>(layout: &'a Layout, route: &Route) -> Vec<&'a str> {
    let sections = [route.approach].into_iter().chain(route.sections()).map(|section| &layout.sections[section]);
    sections.filter(|section| section.kind == SectionKind::Track).map(|section| section.name.as_str()).collect()
}

fn circuits<'a>(layout: &'a Layout, route: &Route) -> Vec<&'a str> {
    route
        .sections()
        .filter(|section| layout.sections[*section].circuit)
        .map(|section| layout.name_of(section))
        .collect()
}

fn to_json(layout: &Layout, id: RouteId) -> Value {
    let route = &layout.routes[id];
    let lies = |points: Vec<(PointsId, Lie)>| -> Map<String, Value> {
        points.into_iter().map(|(id, lie)| (layout.name_of(id).to_owned(), lie.word().into())).collect()
    };
    json!({
        "id": route.id,
        "name": route.name,
        "kind": if route.is_train() { "train" } else { "shunt" },
        "preferred": route.preferred,
        "from": layout.start_name(route),
        "to": layout.end_name(route),
        "keys": layout.key_names(route),
        "tracks": tracks(layout, route),
        "sections": circuits(layout, route),
        "points": lies(route.points().collect()),
        "flank": lies(flank(route)),
        "set_by": set_by(layout, id),
        "aspect": route.is_train().then(|| Aspect::for_speed(route.speed, layout.rules.speed).word()),
        "short": route.is_train() && route.short,
        "usable_m": route.end_signal().and_then(|signal| layout.signals[signal].usable).map(|length| length / 1000),
    })
}

fn to_row(layout: &Layout, route: &Route) -> [String; 6] {
    let lies = |points: Vec<(PointsId, Lie)>| {
        let each = points
            .into_iter()
            .map(|(id, lie)| format!("{}{}", layout.name_of(id), if lie == Lie::Right { '+' } else { '-' }));
        each.collect::<Vec<_>>().join(" ")
    };
    let aspect = Aspect::for_speed(route.speed, layout.rules.speed).word();
    let aspect = match (route.is_train(), route.short) {
        (false, _) => String::new(),
        (true, true) => format!("6/{aspect}"),
        (true, false) => aspect.to_owned(),
    };
    let name = route
        .name
        .as_ref()
        .filter(|name| **name != route.id)
        .map_or(route.id.clone(), |name| format!("{} ({name})", route.id));
    [
        name,
        aspect,
        tracks(layout, route).join("-"),
        lies(route.points().collect()),
        lies(flank(route)),
        circuits(layout, route).join(" "),
    ]
}

fn write_table(out: &mut impl Write, rows: impl Iterator<Item = [String; 6]>) -> std::io::Result<()> {
    let header = ["route", "aspect", "tracks", "points", "flank protection", "track circuits"].map(str::to_owned);
    let rows: Vec<[String; 6]> = [header].into_iter().chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: [usize; 6] = std::array::from_fn(width);
    rows.iter().try_for_each(|row| {
        let cells: Vec<String> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        writeln!(out, "{}", cells.join("  ").trim_end())
    })
}
