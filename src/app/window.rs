//! Opens the system's window, for the desk or for the exhibition.

use egui::ViewportBuilder;

use super::settings::Settings;
use crate::base::Error;
use crate::simulation::Scenario;

pub fn title(scenario: &Scenario) -> String {
    format!("{} – Stelltisch", scenario.station.name())
}

/// Returns once the window is closed. A kiosk's window fills the screen, and its place is not remembered.
pub fn open<A: eframe::App + 'static>(
    title: String,
    kiosk: bool,
    create: impl FnOnce(&egui::Context, Settings) -> A,
) -> Result<(), Error> {
    let mut viewport = ViewportBuilder::default()
        .with_app_id("stelltisch")
        .with_title(title)
        .with_inner_size([1920.0, 1080.0])
        .with_maximized(true)
        .with_fullscreen(kiosk)
        .with_min_inner_size([900.0, 520.0]);
    viewport.icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png")).ok().map(Into::into);
    let options = eframe::NativeOptions { viewport, persist_window: !kiosk, ..Default::default() };
    let create = |creation: &eframe::CreationContext<'_>| {
        // Until now the console may be needed for an error.
        #[cfg(windows)]
        leave_console();
        Ok(Box::new(create(&creation.egui_ctx, Settings::load(creation.storage))) as Box<dyn eframe::App>)
    };
    eframe::run_native("stelltisch", options, Box::new(create)).map_err(|error| {
        let no_display = matches!(error, eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_));
        let advice = Settings::default().language.text(if no_display { "no-display" } else { "no-opengl" });
        // winit begins its message with the place in its own source.
        let cause = error.to_string();
        Error::plain(format!("{advice}\n({})", cause.rsplit(": ").next().unwrap_or(&cause)))
    })
}

/// The program is built for the console, so that shells wait for its commands and get their output and status.
/// A console that was made only for it closes when it leaves; a shell's stays.
#[cfg(windows)]
#[expect(unsafe_code, reason = "the standard library has no call for this")]
fn leave_console() {
    // SAFETY: this is the function's signature, and it may be called at any time.
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn FreeConsole() -> i32;
    }
    FreeConsole();
}
