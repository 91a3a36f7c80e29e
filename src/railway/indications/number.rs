use std::fmt;

use serde::{Deserialize, Serialize};

/// What a train number field shows: one to six digits, of which the first steers automatic working.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) struct TrainNumber {
    digits: [u8; Self::MAX_DIGITS],
    len: u8,
}

impl TrainNumber {
    pub const MAX_DIGITS: usize = 6;

    /// None for no digits, or too many.
    pub fn from_digits(digits: impl IntoIterator<Item = u8>) -> Option<Self> {
        let mut number = Self { digits: [0; Self::MAX_DIGITS], len: 0 };
        for digit in digits {
            *number.digits.get_mut(usize::from(number.len))? = digit;
            number.len += 1;
        }
        (number.len > 0).then_some(number)
    }

    /// Earlier digits drop out where there are too many, and none at all make 0.
    pub fn from_last_digits(digits: impl IntoIterator<Item = u8>) -> Self {
        let digits: Vec<u8> = digits.into_iter().collect();
        let last = digits[digits.len().saturating_sub(Self::MAX_DIGITS)..].iter().copied();
        Self::from_digits(last).unwrap_or(Self { digits: [0; Self::MAX_DIGITS], len: 1 })
    }

    pub fn digits(&self) -> &[u8] {
        &self.digits[..self.len.into()]
    }

    pub fn first_digit(self) -> u8 {
        self.digits[0]
    }

    pub fn with_first_digit(mut self, digit: u8) -> Self {
        self.digits[0] = digit;
        self
    }
}

impl fmt::Display for TrainNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.digits().iter().try_for_each(|digit| write!(f, "{digit}"))
    }
}

impl From<TrainNumber> for String {
    fn from(number: TrainNumber) -> Self {
        number.to_string()
    }
}

impl TryFrom<String> for TrainNumber {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits = text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.bytes().map(|byte| byte - b'0'));
        let number = digits.and_then(Self::from_digits);
        number.ok_or_else(|| format!("a train number has 1 to {} digits", Self::MAX_DIGITS))
    }
}
