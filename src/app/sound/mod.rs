//! Plays the sounds. Only this file knows the sound library, and without a device it stays silent.

mod synth;

use std::collections::HashMap;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};

use maudio::audio::sample_rate::SampleRate;
use maudio::backend::Backend;
use maudio::context::{Context, ContextBuilder};
use maudio::device::device_builder::{DeviceBuilder, DeviceBuilderOps};

pub use synth::Ringing;

use crate::railway::indications::{DeskShown, Sound};

/// What rings on the desk at this moment.
pub fn ringing(desk: &DeskShown) -> Vec<Ringing> {
    let all = [
        (desk.alarm_bell, Ringing::Alarm),
        (desk.points_bell, Ringing::Points),
        (desk.approach_bell, Ringing::Approach),
        (desk.buzzer, Ringing::Buzzer),
    ];
    all.into_iter().filter(|(rings, _)| *rings).map(|(_, which)| which).collect()
}

enum Request {
    Play(Sound),
    Keep(Vec<Ringing>, f32),
}

/// The default is a speaker that is not plugged in.
#[derive(Default)]
pub struct Speaker {
    requests: Option<Sender<Request>>,
    kept: (Vec<Ringing>, f32),
}

impl Speaker {
    /// Opens the device on a thread of its own, so that the window never waits for it.
    pub fn plug_in() -> Self {
        let (requests, inbox) = mpsc::channel();
        let thread = std::thread::Builder::new().name("sound".into()).spawn(move || serve(&inbox));
        Self { requests: thread.is_ok().then_some(requests), ..Self::default() }
    }

    pub fn play(&mut self, sound: Sound) {
        self.send(Request::Play(sound));
    }

    /// Sets what goes on ringing, and the volume from 0 to 1.
    pub fn keep(&mut self, ringing: Vec<Ringing>, volume: f32) {
        if (&ringing, volume) != (&self.kept.0, self.kept.1) {
            self.kept = (ringing.clone(), volume);
            self.send(Request::Keep(ringing, volume));
        }
    }

    fn send(&mut self, request: Request) {
        // The thread has ended where it found no device.
        self.requests.take_if(|requests| requests.send(request).is_err());
    }
}

/// Without a sound card only a sound server can play, and ALSA would fill the terminal with complaints.
fn context() -> Option<Context> {
    let mut builder = ContextBuilder::new();
    if cfg!(target_os = "linux") && !std::path::Path::new("/dev/snd").exists() {
        builder.preferred_backends([Backend::PulseAudio]);
    }
    builder.build().ok()
}

fn serve(inbox: &Receiver<Request>) -> Option<()> {
    let mixer = Arc::new(Mutex::new(Mixer::default()));
    let source = mixer.clone();
    let context = context()?;
    let mut device = DeviceBuilder::playback()
        .f32()
        .context(&context)
        .playback_channels(1)
        .sample_rate(SampleRate::Sr48000)
        .with_callback(move |_, output| match source.lock() {
            Ok(mut mixer) => mixer.fill(output),
            Err(_) => output.fill(0.0),
        })
        .ok()?;
    device.device_start().ok()?;
    let mut made: HashMap<Cue, Arc<[f32]>> = HashMap::new();
    let mut start = |cue: Cue| {
        let samples = made.entry(cue).or_insert_with(|| cue.samples()).clone();
        mixer.lock().ok().map(|mut mixer| mixer.start(cue, samples))
    };
    for request in inbox {
        match request {
            Request::Play(sound) => start(Cue::Once(sound))?,
            Request::Keep(ringing, volume) => {
                mixer.lock().ok()?.keep(&ringing, volume);
                ringing.into_iter().try_for_each(|which| start(Cue::Looped(which)))?;
            }
        }
    }
    Some(())
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cue {
    Once(Sound),
    Looped(Ringing),
}

impl Cue {
    fn samples(self) -> Arc<[f32]> {
        match self {
            Self::Once(sound) => synth::once(sound).into(),
            Self::Looped(ringing) => synth::looped(ringing).into(),
        }
    }
}

struct Voice {
    cue: Cue,
    samples: Arc<[f32]>,
    played: usize,
}

#[derive(Default)]
struct Mixer {
    voices: Vec<Voice>,
    volume: f32,
}

impl Mixer {
    /// A sound does not pile up on itself, however fast the clock runs.
    fn start(&mut self, cue: Cue, samples: Arc<[f32]>) {
        let is_fresh = |voice: &Voice| matches!(cue, Cue::Looped(_)) || voice.played < samples.len() / 2;
        if !self.voices.iter().any(|voice| voice.cue == cue && is_fresh(voice)) {
            self.voices.push(Voice { cue, samples, played: 0 });
        }
    }

    fn keep(&mut self, ringing: &[Ringing], volume: f32) {
        self.volume = volume;
        self.voices.retain(|voice| !matches!(voice.cue, Cue::Looped(which) if !ringing.contains(&which)));
    }

    fn fill(&mut self, output: &mut [f32]) {
        output.fill(0.0);
        self.voices.retain_mut(|voice| {
            let loops = matches!(voice.cue, Cue::Looped(_));
            let left = if loops { output.len() } else { voice.samples.len() - voice.played };
            for sample in output.iter_mut().take(left) {
                *sample += voice.samples[voice.played];
                voice.played = (voice.played + 1) % voice.samples.len();
            }
            loops || left > output.len()
        });
        for sample in output {
            *sample = (*sample * self.volume * self.volume).tanh();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_blow_ends_by_itself_and_a_bell_rings_until_it_is_stopped() {
        let mut mixer = Mixer { volume: 1.0, ..Mixer::default() };
        let heard = |mixer: &mut Mixer| {
            let mut output = [9.0; 4];
            mixer.fill(&mut output);
            output.map(|sample| sample != 0.0)
        };
        mixer.start(Cue::Once(Sound::Gong), [0.5; 3].into());
        assert_eq!(heard(&mut mixer), [true, true, true, false]);
        mixer.start(Cue::Looped(Ringing::Alarm), [0.5; 3].into());
        assert_eq!(heard(&mut mixer), [true; 4]);
        mixer.keep(&[Ringing::Alarm], 0.0);
        assert_eq!(heard(&mut mixer), [false; 4]);
        mixer.keep(&[], 1.0);
        assert_eq!(heard(&mut mixer), [false; 4]);
    }
}
