//! The thread that keeps the sound device open. Only this file knows the sound library.

use std::collections::HashMap;
use std::path::Path;
use std::sync::mpsc::Receiver;
use std::sync::{Arc, Mutex};

use maudio::audio::sample_rate::SampleRate;
use maudio::backend::Backend;
use maudio::context::{Context, ContextBuilder};
use maudio::device::device_builder::{DeviceBuilder, DeviceBuilderOps};

use super::SoundRequest;
use super::mixer::{Cue, Mixer};

/// Plays what is asked for until the speaker is dropped. Ends early, with none, if there is no device or it fails.
pub(super) fn serve(inbox: &Receiver<SoundRequest>) -> Option<()> {
    let mixer = Arc::new(Mutex::new(Mixer::default()));
    let mixer_for_device = mixer.clone();
    let context = open_context()?;
    let mut device = DeviceBuilder::playback()
        .f32()
        .context(&context)
        .playback_channels(1)
        // The rate that `synth` makes its samples for.
        .sample_rate(SampleRate::Sr48000)
        .with_callback(move |_, output| match mixer_for_device.lock() {
            Ok(mut mixer) => mixer.fill(output),
            Err(_) => output.fill(0.0),
        })
        .ok()?;
    device.device_start().ok()?;

    let mut samples_of: HashMap<Cue, Arc<[f32]>> = HashMap::new();
    for request in inbox {
        let cues = match request {
            SoundRequest::Play(sound) => vec![Cue::Once(sound)],
            SoundRequest::SetAmbience(ambience) => {
                let mut mixer = mixer.lock().ok()?;
                mixer.volume = ambience.volume;
                mixer.stop_ringing_except(&ambience.ringing);
                ambience.ringing.into_iter().map(Cue::Looped).collect()
            }
        };
        for cue in cues {
            // Making a sound takes a while, so it is done once, and while the device is free to use the mixer.
            let samples = samples_of.entry(cue).or_insert_with(|| cue.make_samples()).clone();
            mixer.lock().ok()?.start(cue, samples);
        }
    }
    Some(())
}

fn open_context() -> Option<Context> {
    let mut builder = ContextBuilder::new();
    // Without a sound card only a sound server can play, and ALSA would fill the terminal with complaints.
    let lacks_sound_card = cfg!(target_os = "linux") && !Path::new("/dev/snd").exists();
    if lacks_sound_card {
        builder.preferred_backends([Backend::PulseAudio]);
    }
    builder.build().ok()
}
