//! The sound thread. It plays what the window asks for, and looks for a device whenever it has none that works.

use std::collections::HashMap;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::SoundRequest;
use super::mixer::{Cue, Mixer};

/// How often the device is checked, or a missing one is looked for.
const CHECK_INTERVAL: Duration = Duration::from_secs(3);

/// Opens a device that fetches from this mixer, if there is one.
type OpenDevice<Device> = Box<dyn FnMut(Arc<Mutex<Mixer>>) -> Option<Device>>;

pub struct SoundOutput<Device> {
    open: OpenDevice<Device>,
    device: Option<Device>,
    mixer: Arc<Mutex<Mixer>>,
    /// Making a sound takes a while, so it is done once.
    samples_of: HashMap<Cue, Arc<[f32]>>,
}

impl<Device> SoundOutput<Device> {
    pub fn new(open: impl FnMut(Arc<Mutex<Mixer>>) -> Option<Device> + 'static) -> Self {
        Self { open: Box::new(open), device: None, mixer: Arc::default(), samples_of: HashMap::new() }
    }

    /// Plays what is asked for until the speaker is dropped.
    pub(super) fn serve(mut self, inbox: &Receiver<SoundRequest>) {
        let mut next_check = Instant::now();
        loop {
            if Instant::now() >= next_check {
                self.check_device();
                next_check = Instant::now() + CHECK_INTERVAL;
            }
            match inbox.recv_timeout(next_check.saturating_duration_since(Instant::now())) {
                Ok(request) => self.take(request),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    /// A device that has fetched nothing since the last check has been unplugged.
    fn check_device(&mut self) {
        let has_fetched = self.mixer().take_was_fetched();
        if self.device.is_some() && has_fetched {
            return;
        }
        if self.device.take().is_some() {
            log::info!("the sound device has gone");
        }
        self.mixer().drop_blows();
        self.device = (self.open)(self.mixer.clone());
        if self.device.is_some() {
            log::info!("a sound device is open");
        }
    }

    /// A bell is started even without a device, so that it is heard as soon as there is one.
    fn take(&mut self, request: SoundRequest) {
        match request {
            SoundRequest::Play(sound) if self.device.is_some() => self.start(Cue::Once(sound)),
            SoundRequest::Play(_) => {}
            SoundRequest::SetAmbience(ambience) => {
                self.mixer().volume = ambience.volume;
                self.mixer().rumble.wanted = ambience.rumble;
                self.mixer().stop_ringing_except(&ambience.ringing);
                for ringing in ambience.ringing {
                    self.start(Cue::Looped(ringing));
                }
            }
        }
    }

    fn start(&mut self, cue: Cue) {
        // The samples are made while the device is free to use the mixer.
        let samples = self.samples_of.entry(cue).or_insert_with(|| cue.make_samples()).clone();
        self.mixer().start(cue, samples);
    }

    fn mixer(&self) -> MutexGuard<'_, Mixer> {
        self.mixer.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::rc::Rc;

    use super::*;
    use crate::app::sound::{Ambience, Ringing};
    use crate::railway::indications::Sound;

    /// An output whose device can be plugged in and out.
    fn output_with_socket() -> (SoundOutput<()>, Rc<Cell<bool>>) {
        let is_plugged_in = Rc::new(Cell::new(false));
        let socket = is_plugged_in.clone();
        (SoundOutput::new(move |_| socket.get().then_some(())), is_plugged_in)
    }

    /// Fetches a tenth of a second, as a device does.
    fn is_heard(output: &SoundOutput<()>) -> bool {
        let mut samples = [0.0; 4800];
        output.mixer().fill(&mut samples);
        output.device.is_some() && samples.iter().any(|sample| *sample != 0.0)
    }

    fn ringing(ringing: Vec<Ringing>) -> SoundRequest {
        SoundRequest::SetAmbience(Ambience { ringing, volume: 1.0, ..Ambience::default() })
    }

    #[test]
    fn a_bell_that_still_rings_is_heard_once_a_device_is_plugged_in() {
        let (mut output, is_plugged_in) = output_with_socket();
        output.check_device();
        output.take(ringing(vec![Ringing::Alarm]));
        assert!(!is_heard(&output));

        is_plugged_in.set(true);
        output.check_device();
        assert!(is_heard(&output));
    }

    #[test]
    fn a_device_that_stops_fetching_is_replaced_and_what_it_missed_is_not_made_up_for() {
        let (mut output, is_plugged_in) = output_with_socket();
        is_plugged_in.set(true);
        output.check_device();
        output.take(ringing(Vec::new()));

        is_plugged_in.set(false);
        output.take(SoundRequest::Play(Sound::Gong));
        output.check_device();
        assert!(output.device.is_none());

        is_plugged_in.set(true);
        output.check_device();
        assert!(!is_heard(&output));
        output.take(SoundRequest::Play(Sound::Gong));
        assert!(is_heard(&output));
    }
}
