//! Adds up the sounds that are playing, for the device to fetch.

use std::sync::Arc;

use super::rumble::RumbleVoice;
use super::{Ringing, synth};
use crate::railway::indications::Sound;

/// Anything that can be played.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cue {
    Once(Sound),
    Looped(Ringing),
}

impl Cue {
    pub fn make_samples(self) -> Arc<[f32]> {
        match self {
            Self::Once(sound) => synth::once(sound).into(),
            Self::Looped(ringing) => synth::looped(ringing).into(),
        }
    }
}

/// A cue that is being played.
struct Voice {
    cue: Cue,
    samples: Arc<[f32]>,
    /// The index of the next sample.
    position: usize,
}

impl Voice {
    fn is_looped(&self) -> bool {
        matches!(self.cue, Cue::Looped(_))
    }

    fn has_ended(&self) -> bool {
        self.position == self.samples.len()
    }

    /// A sound can be played again once half of it is over. A bell that rings is never started a second time.
    fn allows_another(&self) -> bool {
        !self.is_looped() && self.position >= self.samples.len() / 2
    }

    fn add_to(&mut self, output: &mut [f32]) {
        for sample in output {
            if self.has_ended() {
                return;
            }
            *sample += self.samples[self.position];
            self.position += 1;
            if self.is_looped() {
                self.position %= self.samples.len();
            }
        }
    }
}

#[derive(Default)]
pub struct Mixer {
    /// From 0 to 1.
    pub volume: f32,
    pub rumble: RumbleVoice,
    voices: Vec<Voice>,
    was_fetched: bool,
}

impl Mixer {
    /// Starts a cue, unless it has only just been started. So it does not pile up, however fast the clock runs.
    pub fn start(&mut self, cue: Cue, samples: Arc<[f32]>) {
        let mut same_cue = self.voices.iter().filter(|voice| voice.cue == cue);
        if same_cue.all(Voice::allows_another) {
            self.voices.push(Voice { cue, samples, position: 0 });
        }
    }

    pub fn stop_ringing_except(&mut self, kept: &[Ringing]) {
        self.voices.retain(|voice| match voice.cue {
            Cue::Once(_) => true,
            Cue::Looped(ringing) => kept.contains(&ringing),
        });
    }

    /// Drops the sounds that end by themselves. Their moment has passed if no device has played them.
    pub fn drop_blows(&mut self) {
        self.voices.retain(Voice::is_looped);
    }

    /// Whether a device has fetched samples since this was last asked.
    pub fn take_was_fetched(&mut self) -> bool {
        std::mem::take(&mut self.was_fetched)
    }

    /// Writes the next samples.
    pub fn fill(&mut self, output: &mut [f32]) {
        self.was_fetched = true;
        output.fill(0.0);
        for voice in &mut self.voices {
            voice.add_to(output);
        }
        self.voices.retain(|voice| !voice.has_ended());
        self.rumble.add_to(output);

        // The volume is squared to suit the ear. `tanh` keeps many sounds at once from clipping.
        for sample in output {
            *sample = (*sample * self.volume * self.volume).tanh();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For each of the next four samples, whether there is any sound in it.
    fn heard(mixer: &mut Mixer) -> [bool; 4] {
        let mut output = [9.0; 4];
        mixer.fill(&mut output);
        output.map(|sample| sample != 0.0)
    }

    #[test]
    fn a_blow_ends_by_itself_and_a_bell_rings_until_it_is_stopped() {
        let mut mixer = Mixer { volume: 1.0, ..Mixer::default() };
        mixer.start(Cue::Once(Sound::Gong), [0.5; 3].into());
        assert_eq!(heard(&mut mixer), [true, true, true, false]);

        mixer.start(Cue::Looped(Ringing::Alarm), [0.5; 3].into());
        mixer.stop_ringing_except(&[Ringing::Alarm]);
        assert_eq!(heard(&mut mixer), [true; 4]);

        mixer.volume = 0.0;
        assert_eq!(heard(&mut mixer), [false; 4]);

        mixer.volume = 1.0;
        mixer.stop_ringing_except(&[]);
        assert_eq!(heard(&mut mixer), [false; 4]);
    }
}
