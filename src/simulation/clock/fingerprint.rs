//! A quick hash that is the same on every machine. It tells states and shifts apart, and is not cryptographic.

use std::hash::{Hash, Hasher};

/// The fingerprint of `next` after all that `so_far` stands for.
pub(super) fn fingerprint(so_far: u64, next: &impl Hash) -> u64 {
    let mut hasher = Fingerprint { state: so_far };
    next.hash(&mut hasher);
    hasher.finish()
}

/// Takes every integer as one 64-bit word, where the usual hashers go by the machine's sizes and byte order.
struct Fingerprint {
    state: u64,
}

impl Hasher for Fingerprint {
    fn finish(&self) -> u64 {
        self.state
    }

    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.write_u8(byte);
        }
    }

    fn write_u64(&mut self, word: u64) {
        // The odd number nearest to 2⁶⁴ over the golden ratio spreads each bit over the whole product.
        const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
        let product = (self.state ^ word).wrapping_add(SPREAD).wrapping_mul(SPREAD);
        self.state = product ^ (product >> 29);
    }

    fn write_u8(&mut self, word: u8) {
        self.write_u64(word.into());
    }

    fn write_u16(&mut self, word: u16) {
        self.write_u64(word.into());
    }

    fn write_u32(&mut self, word: u32) {
        self.write_u64(word.into());
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }
}
