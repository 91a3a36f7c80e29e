//! Most of these tests run the director without a screen, so that minutes of the exhibition take a moment.

use std::time::Duration;

use egui::{Context, Event, Key, Modifiers, Pos2, RawInput, Rect, ViewportCommand, ViewportEvent, ViewportId, vec2};
use egui_kittest::kittest::Queryable;

use super::caption::Caption;
use super::demonstration::Demonstration;
use super::director::{Act, Director, PATIENCE, WATCHING_LASTS};
use super::visit::Visit;
use super::{Exhibition, LANGUAGE_LASTS, task};
use crate::app::screens::{Screen, ScreenStack};
use crate::app::sound::Speaker;
use crate::app::tests::{TestWindow, english, station};
use crate::app::{App, UserFiles};
use crate::base::Language;
use crate::layout::{KeyId, Station};
use crate::simulation::Scenario;
use crate::training::tour::Tour;
use crate::views::desk::Gesture;
use crate::views::style;

const TICK: Duration = Duration::from_millis(250);

fn tour_of(station: &Station) -> Tour {
    Tour::built_in(station.layout()).expect("every station has a tour")
}

fn director(name: &str) -> Director {
    let station = station(name);
    let tour = tour_of(&station);
    Director::new(Scenario::with_usual_traffic(station), tour)
}

#[derive(Debug)]
struct SeenCaption {
    caption: Caption,
    stayed_for: Duration,
}

impl SeenCaption {
    fn heading(&self) -> &str {
        self.caption.what.get(Language::ENGLISH)
    }
}

/// Runs for this much real time, and returns the captions that were shown.
fn watch(director: &mut Director, span: Duration) -> Vec<SeenCaption> {
    let mut seen: Vec<SeenCaption> = Vec::new();
    for _ in 0..span.div_duration_f64(TICK) as u32 {
        director.run(TICK);
        let caption = director.caption();
        match seen.last_mut() {
            Some(last) if last.caption.what == caption.what => last.stayed_for += TICK,
            _ => seen.push(SeenCaption { caption, stayed_for: TICK }),
        }
    }
    seen
}

fn visit(director: &mut Director) -> &mut Visit {
    director.visit_mut().expect("a visitor is there")
}

fn click(director: &mut Director, key: KeyId) {
    for gesture in Gesture::click(key, false) {
        visit(director).gesture(gesture);
    }
    director.note_visitor_is_there();
}

#[test]
fn the_first_train_is_told_from_its_route_to_its_leaving() {
    let seen = watch(&mut director("oerlikon"), WATCHING_LASTS - TICK);
    let mut still_to_read =
        seen.iter().map(|seen| format!("{} {}", seen.heading(), seen.caption.why.get(Language::ENGLISH)));
    for words in [
        "Keys A32 and E2: a route into track 2 Train 1712",
        "A32 shows proceed",
        "A32 is back at stop",
        "1712 has arrived",
        "out towards Wallisellen",
        "1712 has reached",
    ] {
        assert!(still_to_read.any(|text| text.contains(words)), "{words}: {seen:#?}");
    }
}

#[test]
fn the_keys_of_a_caption_are_ringed_while_it_is_read() {
    let mut director = director("oerlikon");
    let mut ringed_for = Duration::ZERO;
    for _ in 0..400 {
        director.run(TICK);
        let layout = director.live().layout();
        let ringed: Vec<&str> = director.demonstration.ringed_keys().iter().map(|key| layout.name_of(*key)).collect();
        if ringed == ["A32", "E2"] && director.caption().what.get(Language::ENGLISH).starts_with("Keys A32 and E2") {
            ringed_for += TICK;
        }
    }
    assert!(ringed_for >= Duration::from_secs(5));
}

#[test]
fn every_station_shows_trains_and_each_caption_stays_to_be_read() {
    let is_finished_text = |text: &str| text.contains(' ') && !text.contains('$');
    for name in Station::built_in() {
        let mut seen = watch(&mut director(name), WATCHING_LASTS - TICK);
        assert!(seen.iter().any(|seen| seen.heading().contains("has reached")), "{name}: {seen:#?}");

        // The last one was cut short by the end of the test.
        seen.pop();
        for SeenCaption { caption, stayed_for } in seen {
            assert!(stayed_for >= Duration::from_secs(5), "{name}: {caption:?}");
            assert!(caption.what.texts().chain(caption.why.texts()).all(is_finished_text), "{name}: {caption:?}");
        }
    }
}

#[test]
fn tour_and_demonstration_take_turns() {
    let mut director = director("oerlikon");
    let span = WATCHING_LASTS + director.tour.duration() + Duration::from_secs(30);
    let headings: Vec<_> = watch(&mut director, span).into_iter().map(|seen| seen.caption.what).collect();
    let stops: Vec<_> = director.tour.stops.iter().map(|stop| stop.title.clone()).collect();
    assert!(headings.windows(stops.len()).any(|run| run == stops));
    assert!(matches!(director.act, Act::Watching));
}

#[test]
fn every_task_is_done_by_its_marked_keys_and_by_no_others() {
    for name in Station::built_in() {
        let mut director = director(name);
        let task_count = task::find(&station(name)).len();
        assert!(task_count > 0, "{name}");
        for _ in 0..task_count {
            director.begin_task();
            do_task_after_a_wrong_key(&mut director, name);
        }
    }
}

fn do_task_after_a_wrong_key(director: &mut Director, station: &str) {
    let keys: Vec<KeyId> = visit(director).task.as_ref().expect("a task").keys().collect();
    let wrong_key = director.live().layout().keys.indices().find(|key| !keys.contains(key));
    click(director, wrong_key.expect("another key"));
    watch(director, Duration::from_secs(20));
    assert!(director.caption().why.get(Language::ENGLISH).contains("another key"));
    assert!(director.live().hand().keys().is_empty());

    // As quickly as they are offered.
    for key in keys {
        while visit(director).next_key().is_none() {
            director.run(TICK);
        }
        assert_eq!(visit(director).next_key(), Some(key));
        click(director, key);
    }
    let seen = watch(director, Duration::from_secs(40));
    assert!(seen.iter().any(|seen| seen.heading().starts_with("Well done")), "{station}: {seen:#?}");
}

#[test]
fn after_a_minute_the_demonstration_goes_on_untouched_by_the_visitor() {
    let mut director = director("oerlikon");
    watch(&mut director, Duration::from_secs(40));
    let digest_before = director.live().simulation().digest();

    director.begin_task();
    visit(&mut director).task = None;
    let all_keys: Vec<KeyId> = director.live().layout().keys.indices().collect();
    for key in &all_keys {
        click(&mut director, *key);
        director.run(TICK);
    }
    let live = director.live();
    assert!(all_keys.iter().all(|key| live.shown.keys[*key].sealed == live.layout().keys[*key].sealed));

    watch(&mut director, PATIENCE - TICK * 2);
    assert!(matches!(director.act, Act::Visited(_)));
    director.run(TICK);
    assert!(matches!(director.act, Act::Watching));
    assert_eq!(director.live().simulation().digest(), digest_before);
}

#[test]
fn a_shift_that_is_stuck_or_over_begins_anew() {
    let gexi = station("gexi");
    let one_train = Scenario::invented(&gexi, &gexi.layout().journeys(), 1).expect("a train");
    for signaller in [true, false] {
        let mut demonstration =
            Demonstration::start(Scenario { starts_with_signaller: signaller, ..one_train.clone() });
        let mut times = Vec::new();
        for _ in 0..2400 {
            demonstration.run(TICK, &mut Vec::new());
            times.push(demonstration.live.now());
        }
        assert!(!times.is_sorted(), "signaller: {signaller}");
    }
}

fn kiosk_app(ctx: &Context) -> App {
    let oerlikon = station("oerlikon");
    let tour = tour_of(&oerlikon);
    let screen = Screen::Exhibition(Box::new(Exhibition::in_kiosk(Scenario::with_usual_traffic(oerlikon), tour)));
    App::new(ctx, ScreenStack::new(screen), english(), UserFiles::default(), Speaker::default())
}

fn kiosk() -> TestWindow {
    TestWindow::new(vec2(1366.0, 768.0), 0.1, kiosk_app)
}

#[test]
fn a_touch_brings_a_task_in_the_visitors_language() {
    let mut kiosk = kiosk();
    for label in ["Deutsch", "Weichentaste W47"] {
        kiosk.harness.get_by_label(label).click();
        kiosk.settle();
    }
    assert!(kiosk.says("Ihre Aufgabe") && kiosk.says("Drücken Sie zuerst A32"));

    // This key is not the task's, but lies within its ring.
    kiosk.harness.run_steps(20);
    kiosk.harness.get_by_label("Streckentaste 32").click();
    kiosk.settle();
    assert!(kiosk.says("Gut. Drücken Sie jetzt"));

    kiosk.pass_real_time(LANGUAGE_LASTS + TICK);
    kiosk.settle();
    assert!(kiosk.says("• English"));
    assert_eq!(kiosk.app().settings.language, Language::ENGLISH);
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

fn director_of(app: &mut App) -> &mut Director {
    let Screen::Exhibition(exhibition) = app.screens.current_mut() else { panic!("a kiosk has no other screen") };
    &mut exhibition.director
}

fn resident_kilobytes() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("this is Linux");
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).expect("it is listed");
    line.trim_end_matches("kB").trim().parse().expect("it is a number")
}

/// Draws three frames, far enough apart for the view to come to rest and the desk to become a texture.
fn draw_frames(ctx: &Context, app: &mut App, second: u32) {
    let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
    for offset in [0.0, 2.0, 2.5] {
        let input = RawInput { screen_rect, time: Some(f64::from(second) + offset), ..Default::default() };
        ctx.run_ui(input, |ui| app.ui(ui)).textures_delta.clear();
    }
}

/// Prints the memory after each day of a week, with a visitor every half hour and frames drawn every five minutes:
/// `cargo test --lib exhibition_week -- --ignored --nocapture`.
#[test]
#[ignore = "a measurement, for Linux"]
fn exhibition_week() {
    const STEP_SECONDS: u32 = 2;
    const DAY_SECONDS: u32 = 86_400;
    let ctx = Context::default();
    style::install(&ctx);
    let mut app = kiosk_app(&ctx);
    let mut simulated = Duration::ZERO;
    let mut kilobytes = Vec::new();

    for second in (STEP_SECONDS..=7 * DAY_SECONDS).step_by(STEP_SECONDS as usize) {
        let director = director_of(&mut app);
        let before = director.demonstration.live.now();
        director.run(Duration::from_secs(STEP_SECONDS.into()));
        simulated += director.demonstration.live.now() - before;

        let in_half_hour = second % 1800;
        if in_half_hour == 2 {
            director.begin_task();
        } else if matches!(in_half_hour, 10 | 12)
            && let Some(key) = visit(director).next_key()
        {
            click(director, key);
        }
        if second % 300 == 20 {
            draw_frames(&ctx, &mut app, second);
        }
        if second % DAY_SECONDS == 0 {
            let resident = resident_kilobytes();
            kilobytes.push(resident);
            let hours = simulated.as_secs() / 3600;
            println!("day {}: {resident} kB resident, {hours} hours of traffic", kilobytes.len());
        }
    }
    assert!(kilobytes[6] < kilobytes[0] + 20_000, "{kilobytes:?}");
}
