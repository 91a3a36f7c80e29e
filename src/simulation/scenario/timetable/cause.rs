//! What can be wrong with a timetable, and what is worth a remark.

use super::column::Column;
use super::message::Message;
use crate::base::{Language, Offer, Time, quoted};

/// A string in a cause is the text as the file has it, unless its name says otherwise.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Cause {
    /// The timetable cannot be run.
    Error(Mistake),
    /// It can, but its author should know how it was read.
    Remark(Doubt),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mistake {
    NoHeader,
    MissingColumn(Column),
    ColumnTwice(Column),
    NoTrains,
    /// These sheets each hold a timetable, and need not belong together.
    SeveralSheets(Vec<String>),
    MoreCells,
    FewerCells,
    SpreadsheetError(String),
    /// A name such as `#1712`, whose row may have been meant as a comment.
    CommentOrTrain(String),
    NoTrain,
    BadTrainName {
        most_characters: usize,
    },
    UnknownPlace(String, Offer),
    UnknownTrack(String, Offer),
    UnknownClass(String, Offer),
    NotATime(String),
    NoSuchTime {
        written: String,
        nearest: String,
    },
    /// A time with a date, which is neither the timetable's first day nor the one after.
    OtherDay(String),
    NotALength(String),
    LengthOutOfRange {
        least: u32,
        most: u32,
        nearest: u32,
    },
    NoTime,
    LeavesBeforeArrival(Time),
    NoPlace,
    NoWay {
        from: String,
    },
    /// What a check outside the reader has found.
    Other(Message),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Doubt {
    IgnoredSheet(String),
    JoinedSheets(Vec<String>),
    /// The file has whole runs. So many of its trains do not come to this station.
    OnlyCallsHere {
        elsewhere: usize,
    },
    IgnoredColumn(String),
    ColumnWithoutHeader,
    IgnoredRow(String),
    StrayQuote,
    Ditto,
    DittoInFirstRow,
    OneTime,
    /// A spreadsheet has taken a time for a number, and dropped its zeros.
    LostZeros {
        written: String,
        read: Time,
    },
    /// The cell has a word such as `NaN`, and is taken for empty.
    NoValue(String),
    /// A train has such a word for its name.
    OddName(String),
    IgnoredMark(String),
    IgnoredSector {
        written: String,
        track: String,
    },
    EndsHere,
    StartsHere,
    Duplicate {
        train: String,
    },
    SameName {
        train: String,
    },
    /// The timetable is taken to run over midnight, and to begin at this time.
    OverMidnight(Time),
    /// It could have been meant to run over midnight, and is not taken so.
    OneDay,
    /// The time could be this one in the afternoon, and is not taken so.
    MaybeAfternoon(Time),
    /// The train stands for so many whole hours that one of its times may be a slip.
    LongStand {
        hours: u64,
    },
    /// The cell is in a column that may mean something else, and is passed over.
    UnusedCell(Mistake),
    /// The user has had the row left out.
    LeftOut(Mistake),
    AnsweredColumns,
    Answered {
        written: String,
        meant: String,
    },
    AnsweredAsEmpty(String),
    /// What a check outside the reader has found.
    Other(Message),
}

impl Cause {
    pub fn is_error(&self) -> bool {
        matches!(self, Self::Error(_))
    }

    /// Whether it tells of something that the user has said.
    pub fn is_answer(&self) -> bool {
        use Doubt::{Answered, AnsweredAsEmpty, AnsweredColumns, LeftOut};
        matches!(self, Self::Remark(Answered { .. } | AnsweredAsEmpty(_) | AnsweredColumns | LeftOut(_)))
    }

    pub fn text(&self, language: Language) -> String {
        match self {
            Self::Error(mistake) => mistake.text(language),
            Self::Remark(doubt) => doubt.text(language),
        }
    }
}

impl From<Mistake> for Cause {
    fn from(mistake: Mistake) -> Self {
        Self::Error(mistake)
    }
}

impl From<Doubt> for Cause {
    fn from(doubt: Doubt) -> Self {
        Self::Remark(doubt)
    }
}

impl Mistake {
    pub fn text(&self, language: Language) -> String {
        let unknown = |id, written: &str, offer| about(id, written).with("offer", offer_text(offer, language));
        let message = match self {
            Self::NoHeader => Message::new("reading-no-header"),
            Self::MissingColumn(column) => Message::new("reading-missing-column")
                .with("english", column.english())
                .with("german", column.title(Language::GERMAN)),
            Self::ColumnTwice(column) => Message::new("reading-column-twice").with("column", column.title(language)),
            Self::NoTrains => Message::new("reading-no-trains"),
            Self::SeveralSheets(sheets) => Message::new("reading-several-sheets")
                .with("sheets", in_quotes(sheets, language))
                .with("first", sheets.first().map_or("", String::as_str)),
            Self::MoreCells => Message::new("reading-more-cells"),
            Self::FewerCells => Message::new("reading-fewer-cells"),
            Self::SpreadsheetError(written) => about("reading-spreadsheet-error", written),
            Self::CommentOrTrain(written) => about("reading-comment-or-train", written),
            Self::NoTrain => Message::new("reading-no-train"),
            Self::BadTrainName { most_characters } => Message::new("reading-bad-name").with("most", most_characters),
            Self::UnknownPlace(written, offer) => unknown("reading-unknown-place", written, offer),
            Self::UnknownTrack(written, offer) => unknown("reading-unknown-track", written, offer),
            Self::UnknownClass(written, offer) => unknown("reading-unknown-class", written, offer),
            Self::NotATime(written) => about("reading-not-a-time", written),
            Self::NoSuchTime { written, nearest } => about("reading-no-such-time", written).with("nearest", nearest),
            Self::OtherDay(written) => about("reading-other-day", written),
            Self::NotALength(written) => about("reading-not-a-length", written),
            Self::LengthOutOfRange { least, most, nearest } => {
                Message::new("reading-length-range").with("least", least).with("most", most).with("nearest", nearest)
            }
            Self::NoTime => Message::new("reading-no-time"),
            Self::LeavesBeforeArrival(arrival) => Message::new("reading-leaves-early").with("time", arrival.short()),
            Self::NoPlace => Message::new("reading-no-place"),
            Self::NoWay { from } => Message::new("reading-no-way").with("from", from),
            Self::Other(message) => return message.text(language),
        };
        message.text(language)
    }
}

impl Doubt {
    pub fn text(&self, language: Language) -> String {
        let message = match self {
            Self::IgnoredSheet(name) => about("reading-ignored-sheet", name),
            Self::JoinedSheets(names) => Message::new("reading-joined").with("sheets", in_quotes(names, language)),
            Self::OnlyCallsHere { elsewhere } => {
                return language.text_with("reading-only-calls-here", &[("count", elsewhere)]);
            }
            Self::IgnoredColumn(header) => about("reading-ignored-column", header),
            Self::ColumnWithoutHeader => Message::new("reading-column-without-header"),
            Self::IgnoredRow(written) => about("reading-ignored-row", written),
            Self::StrayQuote => Message::new("reading-stray-quote"),
            Self::Ditto => Message::new("reading-ditto"),
            Self::DittoInFirstRow => Message::new("reading-ditto-in-first-row"),
            Self::OneTime => Message::new("reading-one-time"),
            Self::LostZeros { written, read } => about("reading-lost-zeros", written).with("time", read.short()),
            Self::NoValue(written) => about("reading-no-value", written),
            Self::OddName(written) => about("reading-odd-name", written),
            Self::IgnoredMark(mark) => about("reading-ignored-mark", mark),
            Self::IgnoredSector { written, track } => about("reading-ignored-sector", written).with("track", track),
            Self::EndsHere => Message::new("reading-ends-here"),
            Self::StartsHere => Message::new("reading-starts-here"),
            Self::Duplicate { train } => Message::new("reading-duplicate").with("train", train),
            Self::SameName { train } => Message::new("reading-same-name").with("train", train),
            Self::OverMidnight(start) => Message::new("reading-over-midnight").with("time", start.short()),
            Self::OneDay => Message::new("reading-one-day"),
            Self::MaybeAfternoon(time) => Message::new("reading-maybe-afternoon").with("time", time.short()),
            Self::LongStand { hours } => Message::new("reading-long-stand").with("hours", hours),
            Self::UnusedCell(mistake) => Message::new("reading-unused-cell").with("cause", mistake.text(language)),
            Self::LeftOut(mistake) => Message::new("reading-left-out").with("cause", mistake.text(language)),
            Self::AnsweredColumns => Message::new("reading-answered-columns"),
            Self::Answered { written, meant } => about("reading-answered", written).with("meant", meant),
            Self::AnsweredAsEmpty(written) => about("reading-answered-as-empty", written),
            Self::Other(message) => return message.text(language),
        };
        message.text(language)
    }
}

/// A message that quotes the file.
fn about(id: &'static str, written: &str) -> Message {
    Message::new(id).with("written", quoted(written))
}

fn in_quotes(names: &[String], language: Language) -> String {
    let names = names.iter().map(|name| about("reading-quoted", name).text(language));
    Vec::from_iter(names).join(", ")
}

fn offer_text(offer: &Offer, language: Language) -> String {
    match offer {
        Offer::Nearest(name) => about("reading-offer-nearest", name).text(language),
        Offer::All(names) => Message::new("reading-offer-all").with("names", names.join(", ")).text(language),
        Offer::Nothing => String::new(),
    }
}
