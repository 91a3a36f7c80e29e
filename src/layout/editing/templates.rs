//! The stations that a new layout can start from. Their files are in `assets/templates`.

use crate::base::Language;

/// A small station to start from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Template {
    Empty,
    Halt,
    PassingLoop,
    Junction,
    Terminus,
}

impl Template {
    pub const ALL: [Self; 5] = [Self::Empty, Self::Halt, Self::PassingLoop, Self::Junction, Self::Terminus];

    pub fn title(self, language: Language) -> String {
        language.text(&format!("mosaic-template-{self:?}"))
    }

    pub fn description(self, language: Language) -> String {
        language.text(&format!("mosaic-template-{self:?}-description"))
    }

    /// The file, with its comments in the user's language. Each of them is written as `// {message}`.
    pub(super) fn text(self, language: Language) -> String {
        let translated = |line: &str| match line.split_once("// {") {
            Some((code, message)) => format!("{code}// {}\n", language.text(message.trim_end_matches('}'))),
            None => format!("{line}\n"),
        };
        self.file().lines().map(translated).collect()
    }

    fn file(self) -> &'static str {
        match self {
            Self::Empty => include_str!("../../../assets/templates/empty.ron"),
            Self::Halt => include_str!("../../../assets/templates/halt.ron"),
            Self::PassingLoop => include_str!("../../../assets/templates/passing-loop.ron"),
            Self::Junction => include_str!("../../../assets/templates/junction.ron"),
            Self::Terminus => include_str!("../../../assets/templates/terminus.ron"),
        }
    }
}
