//! The sounds of the signal box. Without a sound device the program stays silent until one is plugged in.
//!
//! A [`Sound`] is over by itself, like the click of a key. A [`Ringing`] goes on for as long as its cause lasts. The
//! window hands both to a [`Speaker`], which passes them to a thread of its own.
//!
//! | module | holds |
//! | --- | --- |
//! | `synth` | how each sound is made |
//! | `rumble` | the sound of a passing train |
//! | `mixer` | adding up the sounds that are playing |
//! | `output` | the thread, which finds and keeps a device |
//! | `device` | all that knows the sound library |

mod device;
mod mixer;
mod output;
mod rumble;
mod synth;

use std::sync::mpsc::{self, Sender};
use std::thread;

use device::SoundDevice;
use output::SoundOutput;
pub use rumble::Rumble;

use crate::railway::indications::{DeskShown, Sound};

/// A sound that goes on for as long as its cause lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ringing {
    /// The fault bell.
    Alarm,
    /// The bell for trouble with points.
    Points,
    /// A vehicle is running over the rail contact on a line.
    Approach,
    /// A neighbour is waiting for an answer.
    Buzzer,
    Telephone,
}

/// What rings on the desk at this moment.
pub fn ringing_on(desk: &DeskShown) -> Vec<Ringing> {
    let bells = [
        (Ringing::Alarm, desk.alarm_bell),
        (Ringing::Points, desk.points_bell),
        (Ringing::Approach, desk.approach_bell),
        (Ringing::Buzzer, desk.buzzer),
    ];
    bells.into_iter().filter(|(_, rings)| *rings).map(|(bell, _)| bell).collect()
}

/// What lasts until it is changed.
#[derive(Clone, Default, PartialEq)]
struct Ambience {
    ringing: Vec<Ringing>,
    rumble: Rumble,
    /// Of all sounds, from 0 to 1.
    volume: f32,
}

/// What the window asks of the sound thread.
enum SoundRequest {
    Play(Sound),
    SetAmbience(Ambience),
}

/// The window's end of the sound thread. The default is a speaker that is not plugged in.
#[derive(Default)]
pub struct Speaker {
    requests: Option<Sender<SoundRequest>>,
    /// As the thread was last told.
    ambience: Ambience,
    /// The train that is to be heard from the next [`Speaker::set_ringing`] until the one after it.
    passing: Rumble,
}

impl Speaker {
    /// Opens the device on a thread of its own, so that the window never waits for it.
    pub fn plug_in() -> Self {
        let (requests, inbox) = mpsc::channel();
        let serve = move || SoundOutput::new(SoundDevice::open).serve(&inbox);
        match thread::Builder::new().name("sound".into()).spawn(serve) {
            Ok(_) => Self { requests: Some(requests), ..Self::default() },
            Err(_) => Self::default(),
        }
    }

    pub fn play(&mut self, sound: Sound) {
        self.send(SoundRequest::Play(sound));
    }

    /// Call it in every frame for as long as the train is to be heard, before [`Self::set_ringing`].
    pub fn hear_train(&mut self, rumble: Rumble) {
        self.passing = rumble;
    }

    /// Sets what goes on ringing, and the volume from 0 to 1. It may be called in every frame.
    pub fn set_ringing(&mut self, ringing: Vec<Ringing>, volume: f32) {
        let ambience = Ambience { ringing, rumble: std::mem::take(&mut self.passing), volume };
        if ambience != self.ambience {
            self.ambience = ambience.clone();
            self.send(SoundRequest::SetAmbience(ambience));
        }
    }

    fn send(&mut self, request: SoundRequest) {
        let Some(requests) = &self.requests else { return };
        if requests.send(request).is_err() {
            // The thread has panicked. The shift goes on in silence.
            self.requests = None;
        }
    }
}
