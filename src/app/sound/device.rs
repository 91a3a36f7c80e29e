//! The system's sound device. Only this file knows the sound library.

use std::path::Path;
use std::sync::{Arc, Mutex};

use maudio::audio::sample_rate::SampleRate;
use maudio::backend::Backend;
use maudio::context::{Context, ContextBuilder};
use maudio::device::Device;
use maudio::device::device_builder::{DeviceBuilder, DeviceBuilderOps};

use super::mixer::Mixer;

/// The ways to a device on Windows, macOS and Linux. The library's own list ends with one that plays to nothing, which
/// would pass for a device and keep a real one from being looked for.
const BACKENDS: [Backend; 5] =
    [Backend::Wasapi, Backend::DSound, Backend::CoreAudio, Backend::PulseAudio, Backend::Alsa];

/// A device that fetches its samples from the mixer for as long as it is kept.
pub struct SoundDevice {
    device: Device<f32>,
    /// It must outlive the device, and so comes after it.
    _context: Context,
}

impl SoundDevice {
    /// None where the system has no device at present.
    pub fn open(mixer: Arc<Mutex<Mixer>>) -> Option<Self> {
        let context = open_context()?;
        let mut device = DeviceBuilder::playback()
            .f32()
            .context(&context)
            .playback_channels(1)
            // The rate that `synth` makes its samples for.
            .sample_rate(SampleRate::Sr48000)
            .with_callback(move |_, output| match mixer.lock() {
                Ok(mut mixer) => mixer.fill(output),
                Err(_) => output.fill(0.0),
            })
            .ok()?;
        device.device_start().ok()?;
        Some(Self { device, _context: context })
    }
}

impl Drop for SoundDevice {
    /// Only stopping wakes the library's thread where it waits for a sound server that has gone.
    fn drop(&mut self) {
        self.device.device_stop().ok();
    }
}

fn open_context() -> Option<Context> {
    let mut builder = ContextBuilder::new();
    // Without a sound card only a sound server can play, and ALSA would fill the terminal with complaints.
    let lacks_sound_card = cfg!(target_os = "linux") && !Path::new("/dev/snd").exists();
    if lacks_sound_card {
        builder.preferred_backends([Backend::PulseAudio]);
    } else {
        builder.preferred_backends(BACKENDS);
    }
    builder.build().ok()
}
