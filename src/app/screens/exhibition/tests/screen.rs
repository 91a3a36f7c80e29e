//! The exhibition on a screen, worked through its widgets.

use std::fs;
use std::path::Path;
use std::time::Duration;

use egui::{Event, Key, Modifiers, Vec2, ViewportCommand, ViewportEvent, ViewportId, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

use super::{TICK, all_stations, director_of, follow_rings, kiosk_app, tour_of};
use crate::app::screens::exhibition::LANGUAGE_LASTS;
use crate::app::screens::exhibition::director::Director;
use crate::app::screens::exhibition::turnstile::BETWEEN_VISITS;
use crate::app::screens::exhibition::visit::{Phase, Turn, Visit};
use crate::app::tests::{TestWindow, station};
use crate::base::Language;
use crate::training::tour::{Attendance, Tour};
use crate::views::words::key_title;

const LAPTOP: Vec2 = vec2(1366.0, 768.0);

fn kiosk_with(name: &str, tour: Option<Tour>, attendance: Option<Attendance>) -> TestWindow {
    let station = station(name);
    let tour = tour.unwrap_or_else(|| tour_of(&station));
    TestWindow::new(LAPTOP, 0.5, |ctx| kiosk_app(ctx, station, tour, attendance))
}

fn kiosk() -> TestWindow {
    let station = station("oerlikon");
    let tour = tour_of(&station);
    TestWindow::new(LAPTOP, 0.1, |ctx| kiosk_app(ctx, station, tour, None))
}

fn director(kiosk: &mut TestWindow) -> &mut Director {
    director_of(kiosk.harness.state_mut().as_mut().expect("the app is made"))
}

fn choose(kiosk: &mut TestWindow, label: &str) {
    kiosk.harness.get_by_label(label).click();
    kiosk.settle();
}

/// Lets time pass until the task wants something, and the view has got there.
fn await_turn(kiosk: &mut TestWindow) -> Turn {
    loop {
        kiosk.pass_real_time(TICK);
        if let Some(turn) = director(kiosk).visit().expect("a visitor is there").turn() {
            kiosk.harness.run_steps(5);
            return turn;
        }
    }
}

/// Touches each ringed key where it is on the screen, and each yellow button, up to the result.
fn work_all_tasks(kiosk: &mut TestWindow, language: Language) {
    while director(kiosk).visit().is_some_and(|visit| matches!(visit.phase, Phase::Task(_))) {
        let turn = await_turn(kiosk);
        let visit = director(kiosk).visit().expect("a visitor is there");
        let label = match turn {
            Turn::Key(key) => key_title(language, visit.live().layout(), key),
            Turn::Telephone => language.text("demo-telephone"),
            Turn::Read => language.text("demo-next"),
            Turn::Done if visit.task_number() < visit.task_count() => language.text("demo-next-task"),
            Turn::Done => language.text("demo-to-result"),
        };
        if let Some(trains) = visit.opponents().filter(|_| turn == Turn::Done) {
            for id in trains.map(|train| train.id.clone()) {
                assert!(kiosk.says(&format!("{id} · ")), "train {id} is not to be seen");
            }
        }
        let visit = director(kiosk).visit().expect("a visitor is there");
        let progress = |visit: &Visit| (visit.turn(), visit.live().simulation().digest());
        let before = progress(visit);
        kiosk.harness.get_by_label(&label).click();
        kiosk.harness.step();
        assert_ne!(director(kiosk).visit().map(progress), Some(before), "{label} is out of reach");
    }
    kiosk.settle();
}

#[test]
fn a_visitor_touches_the_way_to_the_certificate_at_every_station() {
    let languages = Language::for_visitors().filter(|language| !Language::all().any(|whole| whole == *language));
    for (name, language) in all_stations().zip(Vec::from_iter(languages).into_iter().cycle()) {
        let mut kiosk = kiosk_with(name, None, None);
        choose(&mut kiosk, &language.text("language-name"));
        choose(&mut kiosk, &language.text("demo-try"));
        work_all_tasks(&mut kiosk, language);
        assert!(kiosk.says(&language.text("demo-certificate").to_uppercase()), "{name}");
        assert!(kiosk.says(&language.text_with("demo-figure-trains", &[("count", &4)])), "{name}");

        choose(&mut kiosk, &language.text("demo-play"));
        assert!(kiosk.says(&language.text("demo-free")), "{name}");
    }
}

#[test]
fn a_touch_brings_a_task_in_the_visitors_language() {
    let mut kiosk = kiosk_with("oerlikon", None, None);
    choose(&mut kiosk, "Deutsch");
    choose(&mut kiosk, "Weichentaste W47");
    assert!(kiosk.says("AUFGABE 1 VON 4") && kiosk.says("Da kommt Ihr Zug"));
    await_turn(&mut kiosk);
    assert!(kiosk.says("Drücken Sie Taste A32"));

    // This key is not the task's, but lies within its ring.
    choose(&mut kiosk, "Streckentaste 32");
    assert!(kiosk.says("Drücken Sie jetzt dazu") && !kiosk.says("keine Taste"));

    kiosk.pass_real_time(LANGUAGE_LASTS + TICK);
    kiosk.settle();
    assert!(kiosk.says("Try it yourself"));
    assert_eq!(kiosk.harness.get_by_label("English").accesskit_node().toggled(), Some(true.into()));
    assert_eq!(kiosk.app().settings.language, Language::ENGLISH);
}

#[test]
fn a_double_touch_counts_once_and_the_certificate_has_no_button_where_tasks_are_skipped() {
    let station = station("gexi");
    let tour = tour_of(&station);
    let mut kiosk = TestWindow::new(LAPTOP, 0.1, |ctx| kiosk_app(ctx, station, tour, None));
    choose(&mut kiosk, "Try it yourself");
    choose(&mut kiosk, "Skip task");
    assert!(kiosk.says("TASK 1 OF 4"));

    let skip = kiosk.harness.get_by_label("Skip task").rect();
    while director(&mut kiosk).visit().is_some_and(|visit| matches!(visit.phase, Phase::Task(_))) {
        follow_rings(director(&mut kiosk));
        director(&mut kiosk).run(4 * TICK);
    }
    kiosk.settle();
    for button in ["Start again", "Free play"] {
        assert!(!kiosk.harness.get_by_label(button).rect().intersects(skip), "{button}");
    }
}

#[test]
fn the_tour_goes_back_and_shows_a_curators_pictures() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/tour-2.ron");
    let tour = Tour::load(&path, station("gexi").layout()).expect("the sample reads");
    let mut kiosk = kiosk_with("gexi", Some(tour), None);
    choose(&mut kiosk, "Guided tour");
    assert!(kiosk.says("Archiv Müller") && !kiosk.says("Back"));
    choose(&mut kiosk, "Next");
    assert!(kiosk.says("STOP 2 OF 3") && kiosk.says("is a reconstruction") && !kiosk.says("Archiv Müller"));
    choose(&mut kiosk, "Next");
    assert!(kiosk.says("The lines part here") && kiosk.says("Points key W1"));
    choose(&mut kiosk, "Back");
    choose(&mut kiosk, "Back");
    assert!(kiosk.says("STOP 1 OF 3") && kiosk.says("Archiv Müller"));
}

#[test]
fn visits_and_tasks_are_counted() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("visits.csv");
    let mut kiosk = kiosk_with("gexi", None, Some(Attendance::open(&path).expect("it is made")));
    kiosk.pass_real_time(Duration::from_secs(30));
    assert_eq!(fs::read_to_string(&path).expect("it is there"), "day,visits,tasks\n");

    choose(&mut kiosk, "Try it yourself");
    work_all_tasks(&mut kiosk, Language::ENGLISH);
    kiosk.pass_real_time(BETWEEN_VISITS);
    choose(&mut kiosk, "Italiano");

    // Midnight may have come meanwhile.
    let text = fs::read_to_string(&path).expect("it is there");
    let cell = |row: &str, column| row.split(',').nth(column)?.parse::<u32>().ok();
    let sum = |column| text.lines().filter_map(|row| cell(row, column)).sum::<u32>();
    assert_eq!([sum(1), sum(2)], [2, 4], "{text}");
}

/// What the next frames ask of the system's window.
fn window_commands(kiosk: &mut TestWindow, frames: usize) -> Vec<ViewportCommand> {
    let mut commands = Vec::new();
    for _ in 0..frames {
        kiosk.harness.step();
        commands.extend_from_slice(&kiosk.harness.output().viewport_output[&ViewportId::ROOT].commands);
    }
    commands
}

#[test]
fn only_the_staff_keys_end_it() {
    let mut kiosk = kiosk();
    kiosk.harness.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
    assert!(window_commands(&mut kiosk, 1).contains(&ViewportCommand::CancelClose));
    assert!(kiosk.harness.ctx.options(|options| options.quit_shortcuts.is_empty()));
    assert!(!kiosk.says("Leave"));

    let modifiers = Modifiers::COMMAND | Modifiers::SHIFT;
    kiosk.harness.key_down_modifiers(modifiers, Key::Q);
    kiosk.harness.event(Event::ModifiersChanged(modifiers));
    assert!(!window_commands(&mut kiosk, 20).contains(&ViewportCommand::Close));
    assert!(window_commands(&mut kiosk, 20).contains(&ViewportCommand::Close));
}
