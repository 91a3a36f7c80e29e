use egui::Color32;

use super::palette::{DIM, RED, WHITE};
use super::plan::{Footprint, Plan, window_rect};
use super::*;
use crate::layout::{Layout, PointsId};
use crate::railway::indications::{Aspect, Detection};

fn plan_of(layout: &Layout) -> Plan {
    let ctx = Context::default();
    install_font(&ctx);
    let mut plan = None;
    ctx.run_ui(egui::RawInput::default(), |ui| plan = Some(Plan::new(ui.ctx(), layout))).textures_delta.clear();
    plan.expect("the frame has run")
}

fn stations() -> impl Iterator<Item = Station> {
    Station::built_in().map(|name| Station::load(name).expect("a built-in station"))
}

#[test]
fn no_label_lamp_or_window_overlaps_anything() {
    for Station(layout) in stations() {
        let plan = plan_of(&layout);
        let mut things: Vec<(String, Rect)> = plan.lettering.iter().map(|it| (it.text.clone(), it.rect)).collect();
        things.extend(
            layout
                .windows
                .iter()
                .filter(|window| window.is_lettered())
                .map(|window| (window.name.clone(), window_rect(window))),
        );
        things.extend(plan.lock_lamps.iter().map(|at| ("lock lamp".into(), Rect::from_pos(*at).expand(0.08))));
        things.extend(plan.space.taken.iter().filter_map(|(footprint, target)| match target {
            Some(target @ (Target::Arrows(_) | Target::Instrument(_))) => Some((format!("{target:?}"), footprint.core)),
            _ => None,
        }));
        things.retain(|(_, rect)| {
            let touched = plan.space.taken.iter().filter(|(other, _)| other.gap_to(Footprint::from(*rect)) < 0.0);
            // Each of them has taken its own room.
            touched.count() != 1 || !plan.space.desk.contains_rect(*rect)
        });
        assert!(things.is_empty(), "{}: {things:#?}", layout.name);
        for (window, size) in layout.windows.iter().zip(&plan.window_lettering) {
            assert!(*size > 0.38, "{}: the label of {} had to shrink to {size}", layout.name, window.name);
        }
    }
}

#[test]
fn the_arrow_keys_reach_every_key_and_track_from_anywhere() {
    for Station(layout) in stations() {
        let stops = cursor::stops(&layout, &plan_of(&layout));
        let next: Vec<Vec<usize>> = (stops.iter())
            .map(|(_, from)| {
                let step = |way| cursor::next_towards(stops.iter().copied(), from.center(), way);
                cursor::ARROWS
                    .iter()
                    .filter_map(|(_, way)| step(*way))
                    .filter_map(|to| stops.iter().position(|stop| *stop == to))
                    .collect()
            })
            .collect();
        for start in 0..stops.len() {
            let (mut reached, mut open) = (vec![false; stops.len()], vec![start]);
            while let Some(stop) = open.pop() {
                if !std::mem::replace(&mut reached[stop], true) {
                    open.extend(&next[stop]);
                }
            }
            let missed: Vec<_> = stops
                .iter()
                .zip(reached)
                .filter(|((target, _), reached)| !reached && matches!(target, Target::Key(_) | Target::Track(_)))
                .collect();
            assert!(missed.is_empty(), "{}: {missed:?}", layout.name);
        }
    }
}

#[test]
fn a_vehicle_on_any_track_circuit_lights_a_slit_however_the_points_lie() {
    for Station(layout) in stations() {
        let plan = plan_of(&layout);
        for thrown in [false, true] {
            let mut shown = Indications::at_rest(&layout);
            shown.sections.iter_mut().for_each(|section| section.occupied = true);
            shown.points.iter_mut().filter(|_| thrown).for_each(|points| points.lie = points.lie.other());
            let lights = lamps::slit_lights(&layout, &plan, &shown, true);
            for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.circuit) {
                let red = plan.slits.iter().zip(&lights).any(|(slit, light)| slit.section == id && *light == Some(RED));
                assert!(red, "{}: {}", layout.name, section.name);
            }
        }
    }
}

#[test]
fn points_light_only_the_leg_that_they_lie_for() {
    let Station(layout) = Station::load("oerlikon").expect("built in");
    let (plan, points) = (plan_of(&layout), layout.find::<PointsId>("W1").expect("W1"));
    let mut shown = Indications::at_rest(&layout);
    let legs = |shown: &Indications, flash| -> Vec<Option<Color32>> {
        let lights = plan.slits.iter().zip(lamps::slit_lights(&layout, &plan, shown, flash));
        lights.filter(|(slit, _)| slit.leg_of == Some(points)).map(|(_, light)| light).collect()
    };
    assert_eq!(legs(&shown, true), [None, Some(DIM)]);
    shown.sections[layout.points[points].section].locked = true;
    assert_eq!(legs(&shown, false), [None, Some(WHITE)]);
    shown.points[points].lie = shown.points[points].lie.other();
    shown.points[points].detection = Detection::Moving;
    assert_eq!(legs(&shown, true), [Some(WHITE), None]);
    assert_eq!(legs(&shown, false), [None, None]);
}

#[test]
fn the_driver_sees_the_lights_of_system_l() {
    let burning = |lamps: &[bool], names: &[&'static str]| -> Vec<&str> {
        names.iter().zip(lamps).filter(|(_, lit)| **lit).map(|(name, _)| *name).collect()
    };
    let main = |aspect| burning(&pictures::main_lamps(aspect), &["green", "red", "orange", "green", "orange"]);
    assert_eq!(main(Aspect::Two), ["green", "orange"]);
    assert_eq!(main(Aspect::Three), ["green", "green"]);
    assert_eq!(main(Aspect::Six), ["orange", "orange"]);
    assert_eq!(main(Aspect::Auxiliary), ["red"]);
    let distant = |aspect| burning(&pictures::distant_lamps(aspect), &["orange", "orange", "green", "green"]);
    assert_eq!(distant(Aspect::Stop), ["orange", "orange"]);
    assert_eq!(distant(Aspect::Three), ["orange", "green", "green"]);
}

/// The pixels that a drawing covers, whatever its colours.
fn outlines(colour_blind: bool, draw: impl Fn(&mut Canvas)) -> Vec<bool> {
    let (ctx, area) = (Context::default(), Rect::from_center_size(Pos2::ZERO, Vec2::splat(80.0)));
    set_colour_blind(&ctx, colour_blind);
    let mut canvas = Canvas::new(&ctx, TSTransform::from_scaling(40.0));
    draw(&mut canvas);
    let image = raster::rasterise(&canvas.finish(&ctx, area).mesh, area, 1.0);
    image.pixels.iter().map(|pixel| pixel.is_opaque()).collect()
}

#[test]
fn for_the_colour_blind_red_has_a_shape_of_its_own() {
    let lamps: [fn(&mut Canvas, Color32); 3] = [
        |canvas, colour| canvas.slit([Pos2::new(-0.17, 0.0), Pos2::new(0.17, 0.0)], sizes::SLIT_RADIUS, Some(colour)),
        |canvas, colour| canvas.jewel(Pos2::ZERO, sizes::LOCK_LAMP_RADIUS, Some(colour)),
        |canvas, colour| signals::arrow(canvas, Pos2::ZERO, crate::layout::Direction::East, Some(colour)),
    ];
    for lamp in lamps {
        let differs =
            |blind| outlines(blind, |canvas| lamp(canvas, RED)) != outlines(blind, |canvas| lamp(canvas, WHITE));
        assert!(differs(true) && !differs(false));
    }
}
