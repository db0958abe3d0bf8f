//! Where the reader has chosen to look, in a step that is too large to show whole.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::drawing::Key;

/// A row and a column of a figure.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub type Spot = (usize, usize);

#[derive(Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Look {
    /// States to draw the neighbourhood of. Of those in one automaton, the last counts.
    pub around: Vec<Key>,
    /// Figures by title, each with a spot to show.
    pub turned: Vec<(String, Spot)>,
}

/// The rows or the columns of a figure that are in view.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Extent {
    pub start: usize,
    pub end: usize,
    pub total: usize,
}

impl Extent {
    pub fn new(shown: Range<usize>, total: usize) -> Self {
        Self { start: shown.start, end: shown.end, total }
    }

    pub fn is_whole(&self) -> bool {
        self.end - self.start == self.total
    }
}

/// At most `size` of `total` items, `focus` among them. It turns by pages, so that the figure mostly stands still.
pub fn window(total: usize, size: usize, focus: usize) -> Range<usize> {
    let start = (focus / size * size).min(total.saturating_sub(size));
    start..total.min(start + size)
}
