//! How often the desk is drawn, and what that costs.

use super::*;

#[test]
fn a_paused_desk_asks_for_no_frames_and_an_idle_one_for_few() {
    let mut desk = Desk::empty();
    let mut delay = |paused, speed| {
        let clock = &mut desk.0.state_mut().clock;
        (clock.paused, clock.speed) = (paused, speed);
        desk.0.run_steps(8);
        desk.0.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay
    };
    assert_eq!(delay(true, 1), Duration::MAX);
    assert!(delay(false, 60) >= Duration::from_millis(250));
}

#[test]
fn a_flashing_desk_asks_for_two_frames_a_second() {
    let mut desk = Desk::empty();
    desk.0.state_mut().live.command("fault lamp A32").expect("a command");
    desk.wait(1.0);
    let delays = (0..50).map(|_| {
        desk.0.step();
        desk.0.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay
    });
    let longest = delays.max().expect("fifty frames");
    assert!((450..=600).contains(&longest.as_millis()), "{longest:?}");
}

/// Prints what a frame costs: `cargo test --release --lib frame_cost -- --ignored --nocapture`.
#[test]
#[ignore = "a measurement, not a check"]
fn frame_cost() {
    use eframe::App as _;
    const FRAMES: u32 = 300;
    let ctx = Context::default();
    let scenario = Scenario::usual(Station::load("oerlikon").expect("built in"));
    let mut app = App::new(&ctx, scenario, Settings::default(), Speaker::default());
    let screen_rect = Some(egui::Rect::from_min_size(Pos2::ZERO, egui::vec2(1920.0, 1080.0)));
    let max_texture_side = Some(8192);
    for what in ["first", "zooming", "settling", "steady", "changing"] {
        let (frames, changing) = (if what == "first" { 1 } else { FRAMES }, what == "changing");
        let began = std::time::Instant::now();
        for count in 0..frames {
            app.panel.view = Default::default();
            app.panel.view.zoom_by(if what == "zooming" { 1.0 + count as f32 / 1000.0 } else { 1.0 });
            let mut output = ctx.run_ui(egui::RawInput { screen_rect, max_texture_side, ..Default::default() }, |ui| {
                let mut frame = eframe::Frame::_new_kittest();
                app.logic(ui.ctx(), &mut frame);
                app.live.shown.desk.counter = if changing { count as u16 } else { 0 };
                app.ui(ui, &mut frame);
            });
            output.textures_delta.clear();
            assert!(!ctx.tessellate(output.shapes, 1.0).is_empty());
        }
        println!("{what}: {:.2?} a frame", began.elapsed() / frames);
    }
}
