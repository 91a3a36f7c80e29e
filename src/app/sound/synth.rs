//! The signal box's sounds, made from decaying sine waves.
//!
//! Every sound is a number of *blows* on a bell or on something hard. A blow is a few sine waves, its *partials*, that
//! die away. Even the horn and the buzzer are blows, in very quick succession. All times are in seconds.

use std::f32::consts::TAU;

use super::Ringing;
use crate::railway::indications::{Peal, Sound};

pub const SAMPLES_PER_SECOND: f32 = 48_000.0;
/// A blow is cut off after this many times its decay, when it can no longer be heard.
const AUDIBLE_DECAYS: f32 = 6.0;

/// One sine wave of a blow. Each figure is a multiple of the blow's own.
struct Partial {
    pitch: f32,
    strength: f32,
    decay: f32,
}

const BELL: [Partial; 4] = [
    Partial { pitch: 1.0, strength: 1.0, decay: 1.0 },
    Partial { pitch: 2.02, strength: 0.45, decay: 0.7 },
    Partial { pitch: 2.76, strength: 0.4, decay: 0.5 },
    Partial { pitch: 5.4, strength: 0.15, decay: 0.25 },
];

/// A knock on metal or Bakelite.
const KNOCK: [Partial; 4] = [
    Partial { pitch: 1.0, strength: 1.0, decay: 1.0 },
    Partial { pitch: 1.71, strength: 0.8, decay: 0.8 },
    Partial { pitch: 3.13, strength: 0.7, decay: 0.5 },
    Partial { pitch: 0.23, strength: 0.6, decay: 2.0 },
];

#[derive(Clone, Copy)]
struct Blow {
    partials: &'static [Partial],
    hertz: f32,
    /// The time in which it fades to 1/e.
    decay: f32,
    gain: f32,
}

const KEY_DOWN: Blow = Blow { partials: &KNOCK, hertz: 1500.0, decay: 0.004, gain: 0.14 };
const KEY_UP: Blow = Blow { partials: &KNOCK, hertz: 2100.0, decay: 0.003, gain: 0.08 };
const SEAL_WIRE: Blow = Blow { partials: &KNOCK, hertz: 3300.0, decay: 0.008, gain: 0.16 };
const RELAY: Blow = Blow { partials: &KNOCK, hertz: 720.0, decay: 0.006, gain: 0.05 };
const LEVER_CATCH: Blow = Blow { partials: &KNOCK, hertz: 1100.0, decay: 0.006, gain: 0.1 };
const LEVER_HOME: Blow = Blow { partials: &KNOCK, hertz: 310.0, decay: 0.02, gain: 0.2 };
const PRINTER_HAMMER: Blow = Blow { partials: &KNOCK, hertz: 900.0, decay: 0.008, gain: 0.1 };
const HORN: Blow = Blow { partials: &KNOCK, hertz: 440.0, decay: 0.003, gain: 0.07 };
const BUZZER: Blow = Blow { partials: &KNOCK, hertz: 620.0, decay: 0.004, gain: 0.06 };

const GONG: Blow = Blow { partials: &BELL, hertz: 392.0, decay: 0.5, gain: 0.3 };
const BLOCK_BELL: Blow = Blow { partials: &BELL, hertz: 1760.0, decay: 0.14, gain: 0.07 };
const HIGH_LINE_BELL: Blow = Blow { partials: &BELL, hertz: 698.0, decay: 0.35, gain: 0.16 };
const LOW_LINE_BELL: Blow = Blow { hertz: 554.0, ..HIGH_LINE_BELL };
const LONE_LINE_BELL: Blow = Blow { gain: 0.2, ..HIGH_LINE_BELL };
const ALARM_BELL: Blow = Blow { partials: &BELL, hertz: 1320.0, decay: 0.09, gain: 0.09 };
const POINTS_BELL: Blow = Blow { partials: &BELL, hertz: 990.0, decay: 0.12, gain: 0.09 };
const APPROACH_BELL: Blow = Blow { partials: &BELL, hertz: 2350.0, decay: 0.08, gain: 0.07 };
const TELEPHONE_BELL: Blow = Blow { partials: &BELL, hertz: 1760.0, decay: 0.06, gain: 0.07 };

/// The low line bell is struck this share of the way from one high blow to the next.
const LOW_BELL_LAG: f32 = 0.4;
/// The time that a peal is given to die away.
const PEAL_TAIL: f32 = 2.1;

impl Blow {
    fn samples(self) -> Vec<f32> {
        let count = sample_count(self.decay * AUDIBLE_DECAYS);
        (0..count).map(|index| self.sample_at(index as f32 / SAMPLES_PER_SECOND)).collect()
    }

    fn sample_at(self, time: f32) -> f32 {
        let wave = |partial: &Partial| {
            let fading = (-time / (self.decay * partial.decay)).exp();
            partial.strength * fading * (TAU * self.hertz * partial.pitch * time).sin()
        };
        self.gain * self.partials.iter().map(wave).sum::<f32>()
    }
}

fn sample_count(seconds: f32) -> usize {
    (seconds * SAMPLES_PER_SECOND) as usize
}

/// A stretch of sound that blows are added to.
struct Tape {
    samples: Vec<f32>,
}

impl Tape {
    fn of_seconds(length: f32) -> Self {
        Self { samples: vec![0.0; sample_count(length)] }
    }

    /// Adds the blow at each of these times. What outlasts the tape wraps round, so that a loop has no seam.
    fn strike_at(mut self, blow: Blow, times: &[f32]) -> Self {
        let blow = blow.samples();
        let length = self.samples.len();
        for time in times {
            let start = sample_count(*time);
            for (offset, sample) in blow.iter().enumerate() {
                self.samples[(start + offset) % length] += sample;
            }
        }
        self
    }

    /// Adds the blow `count` times from the start, one every `period`.
    fn strike_every(self, blow: Blow, period: f32, count: u8) -> Self {
        self.strike_at(blow, &regular_times(period, count))
    }
}

fn regular_times(period: f32, count: u8) -> Vec<f32> {
    (0..count).map(|index| f32::from(index) * period).collect()
}

/// The samples of a sound that is over by itself.
pub fn once(sound: Sound) -> Vec<f32> {
    let tape = match sound {
        Sound::KeyDown => Tape::of_seconds(0.05).strike_at(KEY_DOWN, &[0.0]),
        Sound::KeyUp => Tape::of_seconds(0.05).strike_at(KEY_UP, &[0.0]),
        Sound::Seal => Tape::of_seconds(0.2).strike_at(SEAL_WIRE, &[0.0, 0.07]),
        Sound::Relay => Tape::of_seconds(0.3).strike_at(RELAY, &[0.0, 0.035, 0.11, 0.135, 0.22]),
        Sound::BlockBell => Tape::of_seconds(1.3).strike_every(BLOCK_BELL, 0.055, 8),
        Sound::Lever => Tape::of_seconds(0.7).strike_at(LEVER_CATCH, &[0.0]).strike_at(LEVER_HOME, &[0.4]),
        Sound::Horn => Tape::of_seconds(1.0).strike_every(HORN, 0.0035, 220),
        Sound::Gong => Tape::of_seconds(3.2).strike_at(PRINTER_HAMMER, &[0.0, 0.06]).strike_at(GONG, &[0.12]),
        Sound::LineBell(Peal::Single) => Tape::of_seconds(2.2).strike_at(LONE_LINE_BELL, &[0.0]),
        Sound::LineBell(Peal::Train) => two_tone_peal(0.8, 3),
        Sound::LineBell(Peal::Alarm) => two_tone_peal(0.45, 10),
    };
    tape.samples
}

/// So many pairs of a high and a low blow on the line bell, one pair every `period`.
fn two_tone_peal(period: f32, pairs: u8) -> Tape {
    let high_times = regular_times(period, pairs);
    let low_times: Vec<f32> = high_times.iter().map(|time| time + period * LOW_BELL_LAG).collect();
    Tape::of_seconds(period * f32::from(pairs) + PEAL_TAIL)
        .strike_at(HIGH_LINE_BELL, &high_times)
        .strike_at(LOW_LINE_BELL, &low_times)
}

/// The samples of one turn of a sound that goes on. The telephone and the buzzer pause for the rest of their turn.
pub fn looped(ringing: Ringing) -> Vec<f32> {
    let tape = match ringing {
        Ringing::Alarm => Tape::of_seconds(1.0).strike_every(ALARM_BELL, 0.05, 20),
        Ringing::Points => Tape::of_seconds(1.0).strike_every(POINTS_BELL, 0.125, 8),
        Ringing::Approach => Tape::of_seconds(1.0).strike_every(APPROACH_BELL, 0.0625, 16),
        Ringing::Telephone => Tape::of_seconds(4.0).strike_every(TELEPHONE_BELL, 0.04, 25),
        Ringing::Buzzer => Tape::of_seconds(2.0).strike_every(BUZZER, 0.01, 50),
    };
    tape.samples
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::*;

    const AUDIBLE_AND_UNCLIPPED: Range<f32> = 0.03..1.0;
    const INAUDIBLE: f32 = 0.005;

    fn peak(samples: &[f32]) -> f32 {
        samples.iter().map(|sample| sample.abs()).fold(0.0, f32::max)
    }

    #[test]
    fn every_sound_is_audible_does_not_clip_and_dies_away() {
        let knocks = [Sound::KeyDown, Sound::KeyUp, Sound::Seal, Sound::Relay, Sound::Lever, Sound::Horn];
        let bells = [Sound::BlockBell, Sound::Gong];
        let peals = [Peal::Single, Peal::Train, Peal::Alarm].map(Sound::LineBell);
        for sound in knocks.into_iter().chain(bells).chain(peals) {
            let samples = once(sound);
            let ending = &samples[samples.len() - 100..];
            assert!(AUDIBLE_AND_UNCLIPPED.contains(&peak(&samples)), "{sound:?}");
            assert!(peak(ending) < INAUDIBLE, "{sound:?}");
        }
    }

    #[test]
    fn every_ringing_is_audible_and_does_not_clip() {
        for ringing in [Ringing::Alarm, Ringing::Points, Ringing::Approach, Ringing::Buzzer, Ringing::Telephone] {
            assert!(AUDIBLE_AND_UNCLIPPED.contains(&peak(&looped(ringing))), "{ringing:?}");
        }
    }
}
