//! What a step of a lesson points at. One list serves every figure, so a state has one colour everywhere.

use serde::Serialize;

use super::Key;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    First,
    Second,
    /// Stands out, but keeps the colour of its block.
    Focus,
    Accept,
    Reject,
    Faded,
}

/// A block of a partition. Its label repeats what its colour says.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Block {
    pub index: u32,
    pub label: String,
}

impl Block {
    /// Roman numerals, since states are so often named by letters or digits.
    pub fn new(index: u32) -> Self {
        const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
        let number = index as usize + 1;
        let label = if number < 40 { "X".repeat(number / 10) + UNITS[number % 10] } else { format!("#{number}") };
        Self { index, label }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Highlights {
    /// Where a state is listed twice, the later tone holds. So it does for edges.
    pub states: Vec<(Key, Tone)>,
    pub edges: Vec<(Key, Key, Tone)>,
    pub blocks: Vec<(Key, Block)>,
    /// Arrows from a state of one diagram to a state of another. The page draws them, and the blocks say the same.
    pub links: Vec<(Key, Key, Tone)>,
}

/// A line colour and a fill, in hexadecimal. They are the page's light theme.
pub type Colours = (&'static str, &'static str);

pub const INK: &str = "27303f";

#[rustfmt::skip]
const BLOCK_COLOURS: [Colours; 8] = [
    ("1d5fd1", "dce8ff"), ("ad4a00", "ffe3c7"), ("00715a", "cdf0e2"), ("a2327f", "fadcf0"),
    ("756000", "f9efae"), ("5b45c2", "e6e0ff"), ("00688a", "cdeefa"), ("555e6b", "e3e6ea"),
];

impl Tone {
    pub fn colours(self) -> Option<Colours> {
        match self {
            Self::First => Some(BLOCK_COLOURS[0]),
            Self::Second => Some(BLOCK_COLOURS[1]),
            Self::Accept => Some(BLOCK_COLOURS[2]),
            Self::Reject => Some(("b8233a", "ffdfe2")),
            Self::Focus | Self::Faded => None,
        }
    }

    pub fn is_bold(self) -> bool {
        self != Self::Faded
    }
}

impl Highlights {
    pub fn state_tone(&self, state: Key) -> Option<Tone> {
        self.states.iter().rfind(|(key, _)| *key == state).map(|&(_, tone)| tone)
    }

    pub fn block(&self, state: Key) -> Option<&Block> {
        self.blocks.iter().find(|(key, _)| *key == state).map(|(_, block)| block)
    }

    pub fn state_colours(&self, state: Key) -> Option<Colours> {
        let of_block = || self.block(state).map(|block| BLOCK_COLOURS[block.index as usize % BLOCK_COLOURS.len()]);
        self.state_tone(state).and_then(Tone::colours).or_else(of_block)
    }

    /// An edge fades with either of its states.
    pub fn edge_tone(&self, from: Key, to: Key) -> Option<Tone> {
        let own = self.edges.iter().rfind(|edge| (edge.0, edge.1) == (from, to)).map(|edge| edge.2);
        own.or_else(|| [from, to].into_iter().find_map(|end| self.state_tone(end).filter(|&tone| tone == Tone::Faded)))
    }
}
