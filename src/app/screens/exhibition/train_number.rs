//! Explains why the desk shows 21712 for the train that a caption calls 1712.

use super::caption::Caption;
use crate::app::live::Live;
use crate::base::Language;
use crate::railway::indications::TrainNumber;

/// A train whose number is on the desk with one more digit before it, which steers automatic working.
pub struct RoutingDigit {
    own: TrainNumber,
    shown: TrainNumber,
}

impl RoutingDigit {
    /// None where the caption is about no train, or no field shows that train's number with such a digit.
    pub fn of_caption(live: &Live, caption: &Caption) -> Option<Self> {
        let id = caption.train.as_ref()?;
        let services = &live.simulation().scenario().services;
        let own = services.iter().find(|service| service.id == *id)?.number_from_name();
        let mut numbers = live.shown.sections.iter().filter_map(|section| section.number);
        let shown = numbers.find(|shown| shown.digits()[1..] == *own.digits())?;
        Some(Self { own, shown })
    }

    pub fn text(&self, language: Language) -> String {
        let train = self.own.to_string();
        let shown = self.shown.to_string();
        let digit = self.shown.first_digit();
        language.text_with("demo-routing-digit", &[("train", &train), ("shown", &shown), ("digit", &digit)])
    }
}
