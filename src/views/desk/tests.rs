//! Tests of the plans and the lamps of the built-in stations.

use std::collections::BTreeSet;

use egui::emath::TSTransform;
use egui::{Color32, Context, Pos2, RawInput, Rect, Vec2};

use super::geometry::{Footprint, Symbol, line_about, sizes, window_rect};
use super::input::stops::{self, CursorStop};
use super::paint::palette::{DIM, GREEN, ORANGE, RED, WHITE};
use super::paint::{Canvas, rasterise};
use super::parts::{DeskScene, FlashPhase, instruments, repeaters, track};
use super::pictures::light_signals::{DistantLamp, MainLamp};
use super::plan::{Plan, section_names};
use super::{Target, apparatus, install_font, set_colour_blind};
use crate::layout::{Direction, KeyRole, Layout, PointsId, Station};
use crate::railway::indications::{Aspect, Detection, Indications};

/// Text can be measured only within a frame.
fn in_a_frame<T>(work: impl Fn(&Context) -> T) -> T {
    let ctx = Context::default();
    install_font(&ctx);
    let mut result = None;
    let mut output = ctx.run_ui(RawInput::default(), |ui| result = Some(work(ui.ctx())));
    output.textures_delta.clear();
    result.expect("the frame has run")
}

fn plan_of(layout: &Layout) -> Plan {
    in_a_frame(|ctx| apparatus::make_plan(ctx, layout))
}

fn stations() -> impl Iterator<Item = Station> {
    Station::built_in().map(|name| Station::load(name).expect("it is built in"))
}

/// All that must stand free, each with a name for the message.
fn free_standing_things(layout: &Layout, plan: &Plan) -> Vec<(String, Rect)> {
    let mut things = Vec::new();
    for lettering in &plan.lettering {
        things.push((lettering.text.clone(), lettering.rect));
    }
    for window in layout.windows.iter().filter(|window| window.is_lettered()) {
        things.push((window.name.clone(), window_rect(window)));
    }
    for lamp in &plan.lock_lamps {
        things.push(("lock lamp".to_owned(), Rect::from_pos(*lamp).expand(0.08)));
    }
    for reservation in &plan.space.reservations {
        if let Some(target @ (Target::Arrows(_) | Target::Instrument(_))) = reservation.target {
            things.push((format!("{target:?}"), reservation.footprint.core));
        }
    }
    things
}

/// Whether a thing lies on the desk, and touches nothing but the room that was reserved for it.
fn stands_free(plan: &Plan, rect: Rect) -> bool {
    let reservations = plan.space.reservations.iter();
    let touched = reservations.filter(|reservation| reservation.footprint.gap_to(Footprint::from(rect)) < 0.0);
    touched.count() == 1 && plan.space.desk.contains_rect(rect)
}

#[test]
fn no_label_lamp_or_window_overlaps_anything() {
    for station in stations() {
        let layout = station.layout();
        let plan = plan_of(layout);

        let mut crowded = free_standing_things(layout, &plan);
        crowded.retain(|(_, rect)| !stands_free(&plan, *rect));
        assert!(crowded.is_empty(), "{}: {crowded:#?}", layout.name);

        for (window, size) in layout.windows.iter().zip(&plan.window_letter_sizes) {
            assert!(*size > 0.38, "{}: the label of {} had to shrink to {size}", layout.name, window.name);
        }
    }
}

#[test]
fn every_unnamed_section_gets_a_name_that_covers_nothing() {
    for station in stations() {
        let layout = station.layout();
        let mut plan = plan_of(layout);
        let names = in_a_frame(|ctx| section_names::place(ctx, layout, &plan.space));
        for name in &names {
            plan.space.reserve(name.lettering.rect, None);
        }
        for section in layout.sections.indices().filter(|section| section_names::needs_name(layout, *section)) {
            let name = names.iter().find(|name| name.lettering.text == layout.name_of(section));
            let is_placed = name.is_some_and(|name| stands_free(&plan, name.lettering.rect));
            assert!(is_placed, "{}: {}", layout.name, layout.name_of(section));
        }
    }
}

#[test]
fn the_printer_calls_a_key_by_its_label() {
    for station in stations() {
        let layout = station.layout();
        for (id, key) in layout.keys.iter_enumerated().filter(|(_, key)| matches!(key.role, KeyRole::Group(_))) {
            assert_eq!(instruments::printed_name(layout, id.into()), key.label_on_one_line());
        }
    }
}

/// The indices of the stops that one arrow key leads to from `from`.
fn one_arrow_away(all_stops: &[CursorStop], from: CursorStop) -> Vec<usize> {
    let mut indices = Vec::new();
    for (_, direction) in stops::ARROWS {
        if let Some(next) = stops::next_towards(all_stops.iter().copied(), from.area.center(), direction) {
            indices.push(all_stops.iter().position(|stop| *stop == next).expect("it is one of them"));
        }
    }
    indices
}

fn reachable_from(start: usize, neighbours: &[Vec<usize>]) -> BTreeSet<usize> {
    let mut reached = BTreeSet::new();
    let mut unvisited = vec![start];
    while let Some(stop) = unvisited.pop() {
        let is_new = reached.insert(stop);
        if is_new {
            unvisited.extend(&neighbours[stop]);
        }
    }
    reached
}

#[test]
fn the_arrow_keys_reach_every_key_and_track_from_anywhere() {
    for station in stations() {
        let layout = station.layout();
        let all_stops = stops::all(layout, &plan_of(layout));
        let neighbours: Vec<Vec<usize>> = all_stops.iter().map(|stop| one_arrow_away(&all_stops, *stop)).collect();

        for start in 0..all_stops.len() {
            let reached = reachable_from(start, &neighbours);
            for (index, stop) in all_stops.iter().enumerate() {
                let must_be_reached = matches!(stop.target, Target::Key(_) | Target::Track(_));
                assert!(!must_be_reached || reached.contains(&index), "{}: {stop:?}", layout.name);
            }
        }
    }
}

fn assert_every_track_circuit_shows_red(layout: &Layout, plan: &Plan, shown: &Indications) {
    let lights = track::slit_lights(DeskScene { layout, plan, shown, flash: FlashPhase::On });
    for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.has_circuit) {
        let shows_red = plan.slits.iter().zip(&lights).any(|(slit, light)| slit.section == id && *light == Some(RED));
        assert!(shows_red, "{}: {}", layout.name, section.name);
    }
}

#[test]
fn a_vehicle_on_any_track_circuit_lights_a_slit_however_the_points_lie() {
    for station in stations() {
        let layout = station.layout();
        let plan = plan_of(layout);
        let mut shown = Indications::at_rest(layout);
        for section in &mut shown.sections {
            section.occupied = true;
        }
        assert_every_track_circuit_shows_red(layout, &plan, &shown);

        for points in &mut shown.points {
            points.lie = points.lie.other();
        }
        assert_every_track_circuit_shows_red(layout, &plan, &shown);
    }
}

#[test]
fn points_light_only_the_leg_that_they_lie_for() {
    let station = Station::load("oerlikon").expect("it is built in");
    let layout = station.layout();
    let plan = &plan_of(layout);
    let points = layout.find::<PointsId>("W1").expect("there are points W1");
    let legs = |shown: &Indications, flash: FlashPhase| -> Vec<Option<Color32>> {
        let lights = plan.slits.iter().zip(track::slit_lights(DeskScene { layout, plan, shown, flash }));
        lights.filter(|(slit, _)| slit.leg_of == Some(points)).map(|(_, light)| light).collect()
    };

    let mut shown = Indications::at_rest(layout);
    assert_eq!(legs(&shown, FlashPhase::On), [None, Some(DIM)]);

    shown.sections[layout.points[points].section].locked = true;
    assert_eq!(legs(&shown, FlashPhase::Off), [None, Some(WHITE)]);

    shown.points[points].lie = shown.points[points].lie.other();
    shown.points[points].detection = Detection::Moving;
    assert_eq!(legs(&shown, FlashPhase::On), [Some(WHITE), None]);
    assert_eq!(legs(&shown, FlashPhase::Off), [None, None]);
}

#[test]
fn the_driver_sees_the_lights_of_system_l() {
    let main = |aspect| Vec::from_iter(MainLamp::burning_for(aspect).iter().map(|lamp| lamp.colour()));
    assert_eq!(main(Aspect::Two), [GREEN, ORANGE]);
    assert_eq!(main(Aspect::Three), [GREEN, GREEN]);
    assert_eq!(main(Aspect::Six), [ORANGE, ORANGE]);
    assert_eq!(main(Aspect::Auxiliary), [RED]);

    let distant = |aspect| Vec::from_iter(DistantLamp::burning_for(aspect).iter().map(|lamp| lamp.colour()));
    assert_eq!(distant(Aspect::Stop), [ORANGE, ORANGE]);
    assert_eq!(distant(Aspect::Three), [ORANGE, GREEN, GREEN]);
}

/// Draws a lamp at the origin that burns in a colour.
type DrawLamp = fn(&mut Canvas, Color32);

/// For each pixel, whether the lamp covers it.
fn silhouette(ctx: &Context, draw: DrawLamp, colour: Color32) -> Vec<bool> {
    let area = Rect::from_center_size(Pos2::ZERO, Vec2::splat(80.0));
    let mut canvas = Canvas::new(ctx, TSTransform::from_scaling(40.0));
    draw(&mut canvas, colour);
    let image = rasterise(&canvas.finish(ctx, area).mesh, area, 1.0);
    image.pixels.iter().map(Color32::is_opaque).collect()
}

#[test]
fn for_the_colour_blind_red_has_a_shape_of_its_own() {
    let slit: DrawLamp = |canvas, colour| {
        canvas.slit(line_about(Pos2::ZERO, Vec2::X * sizes::SLIT_HALF_LENGTH), sizes::SLIT_RADIUS, Some(colour));
    };
    let jewel: DrawLamp = |canvas, colour| canvas.jewel(Pos2::ZERO, sizes::LOCK_LAMP_RADIUS, Some(colour));
    let arrow: DrawLamp = |canvas, colour| {
        repeaters::draw_arrow(canvas, Symbol { at: Pos2::ZERO, facing: Direction::East }, Some(colour));
    };

    let ctx = Context::default();
    for colour_blind in [false, true] {
        set_colour_blind(&ctx, colour_blind);
        for lamp in [slit, jewel, arrow] {
            let shapes_differ = silhouette(&ctx, lamp, RED) != silhouette(&ctx, lamp, WHITE);
            assert_eq!(shapes_differ, colour_blind);
        }
    }
}
