//! The signal box's sounds, made from decaying sine waves.

use std::f32::consts::TAU;

use crate::railway::indications::{Peal, Sound};

pub const SAMPLE_RATE: u32 = 48_000;

/// A sound that goes on for as long as its cause lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ringing {
    Alarm,
    Points,
    Approach,
    Buzzer,
    Telephone,
}

/// The partials of a struck bell: pitch, strength and length, each against the lowest.
const BELL: &[(f32, f32, f32)] = &[(1.0, 1.0, 1.0), (2.02, 0.45, 0.7), (2.76, 0.4, 0.5), (5.4, 0.15, 0.25)];
/// The same for a knock on metal or Bakelite.
const KNOCK: &[(f32, f32, f32)] = &[(1.0, 1.0, 1.0), (1.71, 0.8, 0.8), (3.13, 0.7, 0.5), (0.23, 0.6, 2.0)];

struct Tape(Vec<f32>);

impl Tape {
    fn of(seconds: f32) -> Self {
        Self(vec![0.0; (seconds * SAMPLE_RATE as f32) as usize])
    }

    /// Adds a blow at each of `times`, which fades to 1/e in `decay` seconds. What outlasts the tape
    /// wraps round, so that a loop has no seam.
    fn strike(mut self, body: &[(f32, f32, f32)], hertz: f32, decay: f32, gain: f32, times: &[f32]) -> Self {
        let rate = SAMPLE_RATE as f32;
        let partials = |time: f32| {
            let each = body.iter().map(|(pitch, strength, length)| {
                strength * (-time / (decay * length)).exp() * (TAU * hertz * pitch * time).sin()
            });
            gain * each.sum::<f32>()
        };
        let blow: Vec<f32> = (0..(decay * 6.0 * rate) as usize).map(|index| partials(index as f32 / rate)).collect();
        let length = self.0.len();
        for time in times {
            for (index, sample) in blow.iter().enumerate() {
                self.0[((time * rate) as usize + index) % length] += sample;
            }
        }
        self
    }
}

fn every(period: f32, count: u8) -> Vec<f32> {
    (0..count).map(|blow| f32::from(blow) * period).collect()
}

pub fn once(sound: Sound) -> Vec<f32> {
    let line_bell = |period: f32, pairs: u8| {
        let high = every(period, pairs);
        let low: Vec<f32> = high.iter().map(|time| time + period * 0.4).collect();
        let tape = Tape::of(period * f32::from(pairs) + 2.1);
        tape.strike(BELL, 698.0, 0.35, 0.16, &high).strike(BELL, 554.0, 0.35, 0.16, &low)
    };
    let tape = match sound {
        Sound::KeyDown => Tape::of(0.05).strike(KNOCK, 1500.0, 0.004, 0.14, &[0.0]),
        Sound::KeyUp => Tape::of(0.05).strike(KNOCK, 2100.0, 0.003, 0.08, &[0.0]),
        Sound::Seal => Tape::of(0.2).strike(KNOCK, 3300.0, 0.008, 0.16, &[0.0, 0.07]),
        Sound::Relay => Tape::of(0.3).strike(KNOCK, 720.0, 0.006, 0.05, &[0.0, 0.035, 0.11, 0.135, 0.22]),
        Sound::BlockBell => Tape::of(1.3).strike(BELL, 1760.0, 0.14, 0.07, &every(0.055, 8)),
        Sound::Lever => Tape::of(0.7).strike(KNOCK, 1100.0, 0.006, 0.1, &[0.0]).strike(KNOCK, 310.0, 0.02, 0.2, &[0.4]),
        Sound::Horn => Tape::of(1.0).strike(KNOCK, 440.0, 0.003, 0.07, &every(0.0035, 220)),
        Sound::Gong => {
            Tape::of(3.2).strike(KNOCK, 900.0, 0.008, 0.1, &[0.0, 0.06]).strike(BELL, 392.0, 0.5, 0.3, &[0.12])
        }
        Sound::LineBell(Peal::Single) => Tape::of(2.2).strike(BELL, 698.0, 0.35, 0.2, &[0.0]),
        Sound::LineBell(Peal::Train) => line_bell(0.8, 3),
        Sound::LineBell(Peal::Alarm) => line_bell(0.45, 10),
    };
    tape.0
}

/// One turn of a loop.
pub fn looped(ringing: Ringing) -> Vec<f32> {
    let tape = match ringing {
        Ringing::Alarm => Tape::of(1.0).strike(BELL, 1320.0, 0.09, 0.09, &every(0.05, 20)),
        Ringing::Points => Tape::of(1.0).strike(BELL, 990.0, 0.12, 0.09, &every(0.125, 8)),
        Ringing::Approach => Tape::of(1.0).strike(BELL, 2350.0, 0.08, 0.07, &every(0.0625, 16)),
        Ringing::Telephone => Tape::of(4.0).strike(BELL, 1760.0, 0.06, 0.07, &every(0.04, 25)),
        Ringing::Buzzer => Tape::of(2.0).strike(KNOCK, 620.0, 0.004, 0.06, &every(0.01, 50)),
    };
    tape.0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn peak(samples: &[f32]) -> f32 {
        samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak))
    }

    #[test]
    fn every_sound_is_audible_does_not_clip_and_dies_away() {
        let plain = [Sound::KeyDown, Sound::KeyUp, Sound::Seal, Sound::Relay, Sound::BlockBell, Sound::Gong];
        for sound in plain
            .into_iter()
            .chain([Sound::Lever, Sound::Horn])
            .chain([Peal::Single, Peal::Train, Peal::Alarm].map(Sound::LineBell))
        {
            let samples = once(sound);
            assert!((0.03..1.0).contains(&peak(&samples)), "{sound:?}");
            assert!(peak(&samples[samples.len() - 100..]) < 0.005, "{sound:?}");
        }
        for ringing in [Ringing::Alarm, Ringing::Points, Ringing::Approach, Ringing::Buzzer, Ringing::Telephone] {
            assert!((0.03..1.0).contains(&peak(&looped(ringing))), "{ringing:?}");
        }
    }
}
