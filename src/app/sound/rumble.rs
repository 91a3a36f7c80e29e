//! The sound of a passing train: the roar of its wheels, and their beat on the joints of the rails.
//!
//! It follows the train's speed and distance, so it is made as it is played.

use std::f32::consts::TAU;

use super::synth::SAMPLES_PER_SECOND;

/// The speed in km/h from which a train gets no louder.
const LOUDEST_KMH: f32 = 90.0;
/// Loudness is told in so many steps, which spares the sound thread a message in every frame.
const LOUDNESS_STEPS: f32 = 40.0;
/// The seconds in which the sound follows a change.
const SMOOTHING: f32 = 0.2;
const SILENCE: f32 = 1e-4;
/// The length of a coach, and the places of its axles, in metres.
const COACH: f32 = 23.7;
const AXLES: [f32; 4] = [2.0, 4.7, 19.0, 21.7];
const KNOCK_HERTZ: f32 = 95.0;
/// The seconds in which the knock of an axle fades to 1/e.
const KNOCK_DECAY: f32 = 0.022;

/// How a train sounds just now. The default is silence.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rumble {
    /// From 0 to 1.
    loudness: f32,
    metres_per_second: f32,
}

impl Rumble {
    /// `nearness` goes from 0 at the limit of earshot to 1.
    pub fn of(nearness: f32, kmh: u32) -> Self {
        let loudness = nearness * nearness * (kmh as f32 / LOUDEST_KMH).min(1.0).sqrt();
        Self { loudness: (loudness * LOUDNESS_STEPS).round() / LOUDNESS_STEPS, metres_per_second: kmh as f32 / 3.6 }
    }
}

#[derive(Default)]
pub struct RumbleVoice {
    pub wanted: Rumble,
    /// It follows `wanted` gradually, since a jump would click.
    loudness: f32,
    noise: u32,
    /// The noise after each of two low-pass filters.
    filtered: [f32; 2],
    /// How far the coach that is on the joint has run over it, in metres.
    travelled: f32,
    seconds_since_knock: f32,
}

impl RumbleVoice {
    pub fn add_to(&mut self, output: &mut [f32]) {
        if self.wanted.loudness == 0.0 && self.loudness < SILENCE {
            return;
        }
        for sample in output {
            self.loudness += (self.wanted.loudness - self.loudness) / (SMOOTHING * SAMPLES_PER_SECOND);
            *sample += self.loudness * (self.roar() + self.knock());
        }
    }

    /// Noise without its high notes. A faster train keeps more of them.
    fn roar(&mut self) -> f32 {
        self.noise = self.noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let mut level = self.noise as i32 as f32 / i32::MAX as f32;
        let hertz = 140.0 + 16.0 * self.wanted.metres_per_second.min(40.0);
        for filtered in &mut self.filtered {
            *filtered += (level - *filtered) * TAU * hertz / SAMPLES_PER_SECOND;
            level = *filtered;
        }
        0.7 * level
    }

    fn knock(&mut self) -> f32 {
        let before = self.travelled;
        let after = before + self.wanted.metres_per_second / SAMPLES_PER_SECOND;
        self.travelled = after % COACH;
        self.seconds_since_knock += 1.0 / SAMPLES_PER_SECOND;
        if AXLES.iter().any(|axle| (before..after).contains(axle)) {
            self.seconds_since_knock = 0.0;
        }
        let time = self.seconds_since_knock;
        0.14 * (-time / KNOCK_DECAY).exp()
            * ((TAU * KNOCK_HERTZ * time).sin() + 0.4 * (TAU * 3.7 * KNOCK_HERTZ * time).sin())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The loudest sample in the last of three seconds.
    fn peak_with(voice: &mut RumbleVoice, rumble: Rumble) -> f32 {
        voice.wanted = rumble;
        let mut samples = vec![0.0; 3 * SAMPLES_PER_SECOND as usize];
        voice.add_to(&mut samples);
        samples[2 * SAMPLES_PER_SECOND as usize..].iter().fold(0.0, |peak, sample| sample.abs().max(peak))
    }

    #[test]
    fn a_train_is_louder_when_it_is_near_and_fast_and_dies_away() {
        let voice = &mut RumbleVoice::default();
        let far = peak_with(voice, Rumble::of(0.4, 80));
        let slow = peak_with(voice, Rumble::of(1.0, 20));
        let near_and_fast = peak_with(voice, Rumble::of(1.0, 80));
        assert!(0.0 < far && far < slow && slow < near_and_fast && near_and_fast < 0.6);
        assert!(peak_with(voice, Rumble::default()) < 1e-3);
    }
}
