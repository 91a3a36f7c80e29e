//! Train numbers, as the number fields of the desk show them.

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

    const ZERO: Self = Self { digits: [0; Self::MAX_DIGITS], len: 1 };

    /// The number with these digits, each from 0 to 9. None for no digits, or too many.
    pub fn from_digits(digits: impl IntoIterator<Item = u8>) -> Option<Self> {
        let mut number = Self { digits: [0; Self::MAX_DIGITS], len: 0 };
        for digit in digits {
            let next_place = number.digits.get_mut(usize::from(number.len))?;
            *next_place = digit;
            number.len += 1;
        }
        if number.len == 0 { None } else { Some(number) }
    }

    /// The number with as many of the last digits as fit. No digits at all make 0.
    pub fn from_last_digits(digits: impl IntoIterator<Item = u8>) -> Self {
        let digits: Vec<u8> = digits.into_iter().collect();
        let surplus = digits.len().saturating_sub(Self::MAX_DIGITS);
        Self::from_digits(digits.into_iter().skip(surplus)).unwrap_or(Self::ZERO)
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
        for digit in self.digits() {
            write!(f, "{digit}")?;
        }
        Ok(())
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
        let problem = || format!("a train number has 1 to {} digits", Self::MAX_DIGITS);
        if !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(problem());
        }
        Self::from_digits(text.bytes().map(|byte| byte - b'0')).ok_or_else(problem)
    }
}
