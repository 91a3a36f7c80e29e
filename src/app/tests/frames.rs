//! How often the desk is drawn, and what that costs.

use std::time::{Duration, Instant};

use egui::epaint::Primitive;
use egui::{Context, Pos2, RawInput, Rect, ViewportId, vec2};

use super::{TestWindow, station};
use crate::app::command::{DeskCommand, LayoutCommand, LayoutSource, ScreenCommand};
use crate::app::screens::{FreeShift, Screen, ScreenStack};
use crate::app::settings::Settings;
use crate::app::sound::Speaker;
use crate::app::workplace::Workplace;
use crate::app::{App, UserFiles};
use crate::layout::Seat;
use crate::layout::editing::typical_edits;
use crate::simulation::Scenario;
use crate::views::desk::Camera;
use crate::views::style;

impl TestWindow {
    /// How soon the latest frame has asked for the next.
    pub(super) fn repaint_delay(&self) -> Duration {
        self.harness.output().viewport_output[&ViewportId::ROOT].repaint_delay
    }
}

#[test]
fn a_paused_desk_asks_for_no_frames_and_an_idle_one_for_few() {
    let mut window = TestWindow::empty();
    window.harness.run_steps(8);
    assert_eq!(window.repaint_delay(), Duration::MAX);

    window.send(DeskCommand::RunAt(60));
    window.harness.run_steps(5);
    assert!(window.repaint_delay() >= Duration::from_millis(250));
}

#[test]
fn a_flashing_desk_asks_for_two_frames_a_second() {
    let mut window = TestWindow::empty();
    window.workplace_mut().live.run_line("fault lamp A32").expect("a command");
    window.wait(1.0);
    let mut longest = Duration::ZERO;
    for _ in 0..50 {
        window.harness.step();
        longest = longest.max(window.repaint_delay());
    }
    assert!((450..=600).contains(&longest.as_millis()), "{longest:?}");
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FrameCost {
    time: Duration,
    /// The corners of triangles that go to the graphics card.
    corners: usize,
}

/// Oerlikon at 1920 by 1080, without the test harness and its bookkeeping for screen readers.
struct BareWindow {
    ctx: Context,
    app: App,
}

impl BareWindow {
    fn new() -> Self {
        let ctx = Context::default();
        style::install(&ctx);
        let shift = FreeShift::begin(&ctx, Scenario::with_usual_traffic(station("oerlikon")));
        let screens = ScreenStack::new(Screen::FreeShift(Box::new(shift)));
        let app = App::new(&ctx, screens, Settings::default(), UserFiles::default(), Speaker::default());
        Self { ctx, app }
    }

    /// Draws a frame at this zoom, with this number on the desk's counter.
    fn frame(&mut self, zoom: f32, counter: u16) -> FrameCost {
        let began = Instant::now();
        let camera = &mut workplace_of(&mut self.app).desk.view.camera;
        *camera = Camera::default();
        camera.zoom_by(zoom);
        self.draw(began, |app| workplace_of(app).live.shown.desk.counter = counter)
    }

    /// Carries out a command of the layout editor, and draws the frame that shows it.
    fn frame_after(&mut self, command: LayoutCommand) -> FrameCost {
        let began = Instant::now();
        self.app.carry_out(Seat::Signaller, command.into());
        self.draw(began, |_| {})
    }

    /// `change` is made once time has passed.
    fn draw(&mut self, began: Instant, change: impl Fn(&mut App)) -> FrameCost {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
        let input = RawInput { screen_rect, max_texture_side: Some(8192), ..Default::default() };
        let mut output = self.ctx.run_ui(input, |ui| {
            self.app.pass_time();
            change(&mut self.app);
            self.app.ui(ui);
        });
        output.textures_delta.clear();

        let mut corners = 0;
        for clipped in self.ctx.tessellate(output.shapes, 1.0) {
            if let Primitive::Mesh(mesh) = clipped.primitive {
                corners += mesh.vertices.len();
            }
        }
        FrameCost { time: began.elapsed(), corners }
    }

    /// Stands a long train at each of the six platforms, and at each of the six tracks before them.
    fn fill_with_trains(&mut self) {
        let live = &mut workplace_of(&mut self.app).live;
        for track in ["1", "2", "3", "4", "5", "6", "11", "12", "13", "14", "15", "16"] {
            let metres = if track == "15" { 240 } else { 310 };
            live.run_line(&format!("engine T{track} on {track} {metres}")).expect("a command");
        }
        assert!(live.outdoors().trains.iter().filter(|train| train.is_on_track()).count() >= 12);
    }

    /// Draws a frame in which all that is outside has moved, as when the camera follows a train through the platforms.
    fn frame_while_panning(&mut self) -> FrameCost {
        workplace_of(&mut self.app).outside.view.camera.pan(vec2(-0.3, 0.0));
        self.frame(1.0, 0)
    }

    fn has_desk_texture(&self) -> bool {
        self.ctx.tex_manager().read().allocated().any(|(_, texture)| texture.name == "desk")
    }
}

fn workplace_of(app: &mut App) -> &mut Workplace {
    app.screens.current_mut().workplace_mut().expect("it is a free shift")
}

fn print_median(what: &str, mut frames: Vec<FrameCost>) {
    frames.sort();
    let FrameCost { time, corners } = frames[frames.len() / 2];
    println!("{what}: median {time:.2?}, {corners} corners");
}

/// Prints what a frame costs, with tessellation: `cargo test --release --lib frame_cost -- --ignored --nocapture`.
#[test]
#[ignore = "a measurement, not a check"]
fn frame_cost() {
    let began = Instant::now();
    let mut window = BareWindow::new();
    println!("loading: {:.2?}", began.elapsed());

    print_median("first frame", vec![window.frame(1.0, 0)]);
    print_median("while zooming", (1..=50_u8).map(|step| window.frame(1.0 + f32::from(step) / 500.0, 0)).collect());

    for _ in 0..10_000 {
        window.frame(1.0, 0);
        if window.has_desk_texture() {
            break;
        }
    }
    assert!(window.has_desk_texture(), "the surface becomes a texture");
    print_median("nothing changes", (0..300).map(|_| window.frame(1.0, 0)).collect());
    print_median("a lamp changes", (1..=300).map(|counter| window.frame(1.0, counter)).collect());

    window.fill_with_trains();
    print_median("twelve trains outside", (0..300).map(|_| window.frame_while_panning()).collect());
}

/// Prints the time from an edit at Oerlikon to the triangles of the frame that shows it:
/// `cargo test --release --lib edit_redraw_cost -- --ignored --nocapture`.
#[test]
#[ignore = "a measurement, not a check"]
fn edit_redraw_cost() {
    const ROUNDS: usize = 15;
    let mut window = BareWindow::new();
    window.app.carry_out(Seat::Signaller, ScreenCommand::EditLayout(LayoutSource::BuiltIn("oerlikon")).into());
    print_median("nothing changes", (0..ROUNDS).map(|_| window.draw(Instant::now(), |_| {})).collect());

    for (what, edit) in typical_edits() {
        let mut edits = Vec::new();
        let mut undoings = Vec::new();
        for _ in 0..ROUNDS {
            edits.push(window.frame_after(LayoutCommand::Edit(Box::new(edit.clone()))));
            let editor = window.app.screens.current().layout_editor().expect("it is open");
            assert!(editor.document().is_modified(), "{what} is refused");
            undoings.push(window.frame_after(LayoutCommand::Undo));
        }
        print_median(what, edits);
        print_median("  undoing it", undoings);
    }
}
