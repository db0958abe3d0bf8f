//! SplitMix64. It is ours so that a seed means the same on every platform and in every release.

#[derive(Clone)]
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((mixed >> 32) * bound as u64) >> 32) as usize
    }

    /// Exponentially distributed, with mean 1: how much worse a step of annealing may make things.
    pub fn tolerance(&mut self) -> f64 {
        -libm::log((self.below(1 << 20) + 1) as f64 / f64::from(1 << 20))
    }
}
