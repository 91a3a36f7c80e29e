//! Variety without randomness: the same seed always gives the same house, wagon or passenger.

/// A row of numbers that look random.
#[derive(Clone, Copy)]
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: i64) -> Self {
        Self(seed as u64)
    }

    pub fn named(name: &str) -> Self {
        Self(crc32fast::hash(name.as_bytes()).into())
    }

    /// The steps of SplitMix64.
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, limit: u8) -> u8 {
        (self.next() % u64::from(limit)) as u8
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        egui::lerp(low..=high, f32::from(self.next() as u16) / f32::from(u16::MAX))
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(self.below(choices.len() as u8))]
    }
}
