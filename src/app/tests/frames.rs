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

/// Prints what a frame of Oerlikon costs at 1920 by 1080, with tessellation:
/// `cargo test --release --lib frame_cost -- --ignored --nocapture`.
#[test]
#[ignore = "a measurement, not a check"]
fn frame_cost() {
    use std::time::Instant;

    use eframe::App as _;
    let (ctx, began) = (Context::default(), Instant::now());
    let scenario = Scenario::usual(Station::load("oerlikon").expect("built in"));
    let mut app = App::new(&ctx, scenario, Settings::default(), Speaker::default());
    println!("loading: {:.2?}", began.elapsed());
    let screen_rect = Some(egui::Rect::from_min_size(Pos2::ZERO, egui::vec2(1920.0, 1080.0)));
    // Returns the time, the corners that go to the graphics card, and whether the desk's texture goes with them.
    let mut frame = |zoom: f32, counter: u16| {
        let began = Instant::now();
        app.panel.view = Default::default();
        app.panel.view.zoom_by(zoom);
        let input = egui::RawInput { screen_rect, max_texture_side: Some(8192), ..Default::default() };
        let mut output = ctx.run_ui(input, |ui| {
            let mut frame = eframe::Frame::_new_kittest();
            app.logic(ui.ctx(), &mut frame);
            app.live.shown.desk.counter = counter;
            app.ui(ui, &mut frame);
        });
        output.textures_delta.clear();
        let primitives = ctx.tessellate(output.shapes, 1.0);
        let corners = primitives.iter().map(|clipped| match &clipped.primitive {
            egui::epaint::Primitive::Mesh(mesh) => mesh.vertices.len(),
            egui::epaint::Primitive::Callback(_) => 0,
        });
        (began.elapsed(), corners.sum::<usize>(), ctx.tex_manager().read().num_allocated() > 1)
    };
    let report = |what: &str, mut frames: Vec<(Duration, usize, bool)>| {
        frames.sort();
        let (time, corners, _) = frames[frames.len() / 2];
        println!("{what}: median {time:.2?}, {corners} corners");
    };
    report("first frame", vec![frame(1.0, 0)]);
    report("while zooming", (1..=50_u8).map(|step| frame(1.0 + f32::from(step) / 500.0, 0)).collect());
    assert!((0..10_000).any(|_| frame(1.0, 0).2), "the surface becomes a texture");
    report("nothing changes", (0..300).map(|_| frame(1.0, 0)).collect());
    report("a lamp changes", (1..=300).map(|counter| frame(1.0, counter)).collect());
}
