//! Has a station's tasks rehearsed on another thread, so that no frame waits for them.

use std::sync::{Arc, OnceLock};
use std::thread::{self, JoinHandle};

use super::Repertoire;
use crate::layout::Station;

pub struct Preparation {
    station: Station,
    repertoire: Arc<OnceLock<Repertoire>>,
    worker: Option<JoinHandle<()>>,
}

impl Preparation {
    pub fn of(station: Station) -> Self {
        Self { station, repertoire: Arc::default(), worker: None }
    }

    pub fn begin(&mut self) {
        let station = self.station.clone();
        let repertoire = self.repertoire.clone();
        let rehearse = move || {
            repertoire.get_or_init(|| Repertoire::of(&station));
        };
        self.worker = thread::Builder::new().name("rehearsals".to_owned()).spawn(rehearse).ok();
    }

    pub fn is_under_way(&self) -> bool {
        self.repertoire.get().is_none() && self.worker.as_ref().is_some_and(|worker| !worker.is_finished())
    }

    /// Waits for the other thread. Where there is none, the tasks are rehearsed now.
    pub fn repertoire(&self) -> &Repertoire {
        self.repertoire.get_or_init(|| Repertoire::of(&self.station))
    }
}
