use egui::{Key, Modifiers, ViewportCommand, ViewportEvent, ViewportId};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::director::{PATIENCE, WATCHING};
use super::*;
use crate::base::Language;
use crate::layout::Station;

const TICK: Duration = Duration::from_millis(250);

fn station(name: &str) -> Station {
    Station::load(name).expect("built in")
}

fn exhibition(scenario: Scenario) -> Exhibition {
    let tour = Tour::built_in(&scenario.station.0).expect("a tour");
    Exhibition::new(scenario, tour, Settings { language: Language::ENGLISH, ..Settings::default() })
}

fn director(name: &str) -> Director {
    exhibition(Scenario::usual(station(name))).director
}

/// The captions of the next seconds, each with the number of ticks that it stayed for.
fn watch(director: &mut Director, span: Duration) -> Vec<(caption::Caption, u32)> {
    let mut captions: Vec<(caption::Caption, u32)> = Vec::new();
    for _ in 0..span.div_duration_f64(TICK) as u32 {
        director.run(TICK);
        match captions.last_mut() {
            Some((last, ticks)) if last.what == director.caption().what => *ticks += 1,
            _ => captions.push((director.caption(), 1)),
        }
    }
    captions
}

fn visit(director: &mut Director) -> &mut visit::Visit {
    let Act::Visited(visit) = &mut director.act else { panic!("no visitor") };
    visit
}

fn click(director: &mut Director, key: KeyId) {
    Gesture::click(key, false).into_iter().for_each(|gesture| visit(director).gesture(gesture));
    director.stir();
}

#[test]
fn the_first_train_is_told_from_its_route_to_its_leaving() {
    let captions = watch(&mut director("oerlikon"), WATCHING - TICK);
    let mut told = captions
        .iter()
        .map(|(caption, _)| format!("{} {}", caption.what.get(Language::ENGLISH), caption.why.get(Language::ENGLISH)));
    for words in [
        "Keys A32 and E2: a route into track 2 Train 1712",
        "A32 shows proceed",
        "A32 is back at stop",
        "1712 has arrived",
        "out towards Wallisellen",
        "1712 has reached",
    ] {
        assert!(told.any(|text| text.contains(words)), "{words}: {captions:#?}");
    }
}

#[test]
fn the_keys_of_a_caption_are_ringed_while_it_is_read() {
    let mut director = director("oerlikon");
    let ringed = (0..400).filter(|_| {
        director.run(TICK);
        let names: Vec<&str> =
            director.show.ringed().iter().map(|key| director.live().layout().name_of(*key)).collect();
        names == ["A32", "E2"] && director.caption().what.get(Language::ENGLISH).starts_with("Keys A32 and E2")
    });
    assert!(TICK * ringed.count() as u32 >= Duration::from_secs(5));
}

#[test]
fn every_station_shows_trains_and_each_caption_stays_to_be_read() {
    for name in Station::built_in() {
        let captions = watch(&mut director(name), WATCHING - TICK);
        assert!(
            captions.iter().any(|(caption, _)| caption.what.get(Language::ENGLISH).contains("has reached")),
            "{name}: {captions:#?}"
        );
        for (caption, ticks) in &captions[..captions.len() - 1] {
            assert!(TICK * *ticks >= Duration::from_secs(5), "{name}: {caption:?}");
            let texts = [
                caption.what.get(Language::GERMAN),
                caption.what.get(Language::ENGLISH),
                caption.why.get(Language::GERMAN),
                caption.why.get(Language::ENGLISH),
            ];
            assert!(texts.iter().all(|text| text.contains(' ') && !text.contains('$')), "{name}: {caption:?}");
        }
    }
}

#[test]
fn tour_and_demonstration_take_turns() {
    let mut director = director("oerlikon");
    let span = WATCHING + director.tour.lasts() + Duration::from_secs(30);
    let titles: Vec<_> = watch(&mut director, span).into_iter().map(|(caption, _)| caption.what).collect();
    let stops: Vec<_> = director.tour.stops.iter().map(|stop| stop.title.clone()).collect();
    assert!(titles.windows(stops.len()).any(|run| run == stops) && matches!(director.act, Act::Watching));
}

#[test]
fn every_task_is_done_by_its_marked_keys_and_by_no_others() {
    for name in Station::built_in() {
        let (mut director, tasks) = (director(name), task::find(&station(name)));
        assert!(!tasks.is_empty(), "{name}");
        for _ in &tasks {
            director.welcome();
            let task = visit(&mut director).task.clone().expect("a task");
            let wrong = director.live().layout().keys.indices().find(|key| !task.keys.contains(key));
            click(&mut director, wrong.expect("another key"));
            watch(&mut director, Duration::from_secs(20));
            assert!(
                director.caption().why.get(Language::ENGLISH).contains("another key")
                    && director.live().hand().keys().is_empty()
            );
            // As quickly as they are offered.
            for key in &task.keys {
                while visit(&mut director).next_key().is_none() {
                    director.run(TICK);
                }
                assert_eq!(visit(&mut director).next_key(), Some(*key));
                click(&mut director, *key);
            }
            let captions = watch(&mut director, Duration::from_secs(40));
            assert!(
                captions.iter().any(|(caption, _)| caption.what.get(Language::ENGLISH).starts_with("Well done")),
                "{name}: {captions:#?}"
            );
        }
    }
}

#[test]
fn after_a_minute_the_demonstration_goes_on_untouched_by_the_visitor() {
    let mut director = director("oerlikon");
    watch(&mut director, Duration::from_secs(40));
    let before = director.live().simulation().digest();
    director.welcome();
    visit(&mut director).task = None;
    for key in director.live().layout().keys.indices().collect::<Vec<_>>() {
        click(&mut director, key);
        director.run(TICK);
    }
    assert!(
        director.live().shown.keys.iter().zip(&director.live().layout().keys).all(|(it, key)| it.sealed == key.sealed)
    );
    watch(&mut director, PATIENCE - TICK * 2);
    assert!(matches!(director.act, Act::Visited(_)));
    director.run(TICK);
    assert!(matches!(director.act, Act::Watching));
    assert_eq!(director.live().simulation().digest(), before);
}

#[test]
fn a_shift_that_is_stuck_or_over_begins_anew() {
    let gexi = station("gexi");
    let one_train = Scenario::invented(&gexi, &gexi.0.journeys(), 1).expect("a train");
    for signaller in [true, false] {
        let mut show = show::Show::start(Scenario { signaller, ..one_train.clone() });
        let mut times = (0..2400).map(|_| {
            show.run(TICK, &mut Vec::new());
            show.live.simulation().now()
        });
        assert!(!times.by_ref().is_sorted(), "signaller: {signaller}");
    }
}

fn kiosk() -> Harness<'static, Kiosk> {
    let mut harness = Harness::builder().with_size([1366.0, 768.0]).with_step_dt(0.1).build_eframe(|creation| {
        style::install(&creation.egui_ctx);
        Kiosk::new(exhibition(Scenario::usual(station("oerlikon"))), Speaker::default())
    });
    harness.run_steps(3);
    harness
}

#[test]
fn a_touch_brings_a_task_in_the_visitors_language() {
    let mut kiosk = kiosk();
    for label in ["Deutsch", "Weichentaste W47"] {
        kiosk.get_by_label(label).click();
        kiosk.run_steps(3);
    }
    kiosk.get_by_label_contains("Ihre Aufgabe");
    kiosk.get_by_label_contains("Drücken Sie zuerst A32");
    kiosk.run_steps(20);
    kiosk.get_by_label("Streckentaste 32").click();
    kiosk.run_steps(3);
    kiosk.get_by_label_contains("Gut. Drücken Sie jetzt");
    kiosk.state_mut().exhibition.run(LANGUAGE_LASTS + TICK, &mut Speaker::default());
    assert_eq!(kiosk.state().exhibition.language, Language::ENGLISH);
}

#[test]
fn only_the_staff_keys_end_it() {
    let mut kiosk = kiosk();
    let commands = |kiosk: &mut Harness<'_, Kiosk>, steps| -> Vec<ViewportCommand> {
        let step = |_| {
            kiosk.step();
            kiosk.output().viewport_output[&ViewportId::ROOT].commands.clone()
        };
        (0..steps).flat_map(step).collect()
    };
    kiosk.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
    assert!(commands(&mut kiosk, 1).contains(&ViewportCommand::CancelClose));
    assert!(kiosk.ctx.options(|options| options.quit_shortcuts.is_empty()));
    kiosk.key_down_modifiers(Modifiers::COMMAND | Modifiers::SHIFT, Key::Q);
    kiosk.event(Event::ModifiersChanged(Modifiers::COMMAND | Modifiers::SHIFT));
    assert!(!commands(&mut kiosk, 20).contains(&ViewportCommand::Close));
    assert!(commands(&mut kiosk, 20).contains(&ViewportCommand::Close));
}

/// Prints the memory after each day of a week, with a visitor every half hour and a frame drawn every five
/// minutes: `cargo test --lib exhibition_week -- --ignored --nocapture`.
#[test]
#[ignore = "a measurement, for Linux"]
fn exhibition_week() {
    const STEP: Duration = Duration::from_secs(2);
    let resident = || {
        let status = std::fs::read_to_string("/proc/self/status").expect("Linux");
        status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.split_whitespace().next()?.parse::<u64>().ok())
    };
    let (ctx, mut speaker) = (Context::default(), Speaker::default());
    style::install(&ctx);
    let (mut exhibition, mut simulated) = (exhibition(Scenario::usual(station("oerlikon"))), Duration::ZERO);
    let (screen_rect, mut kilobytes) = (Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0))), Vec::new());
    for second in (1..=7 * 43_200_u32).map(|step| step * 2) {
        let before = exhibition.director.show.live.simulation().now();
        exhibition.run(STEP, &mut speaker);
        simulated += exhibition.director.show.live.simulation().now() - before;
        match second % 1800 {
            2 => exhibition.director.welcome(),
            10 | 12 => visit(&mut exhibition.director)
                .next_key()
                .into_iter()
                .for_each(|key| click(&mut exhibition.director, key)),
            _ => {}
        }
        if second % 300 == 20 {
            for frame in [0.0, 2.0, 2.5] {
                let input = egui::RawInput { screen_rect, time: Some(f64::from(second) + frame), ..Default::default() };
                ctx.run_ui(input, |ui| exhibition.ui(ui)).textures_delta.clear();
            }
        }
        if second % 86_400 == 0 {
            kilobytes.extend(resident());
            let (day, hours) = (second / 86_400, simulated.as_secs() / 3600);
            println!("day {day}: {:?} kB resident, {hours} hours of traffic", kilobytes.last());
        }
    }
    assert!(kilobytes[6] < kilobytes[0] + 20_000, "{kilobytes:?}");
}
