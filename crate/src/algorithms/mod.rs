//! The algorithms, one a file. They know no names, words or geometry.
//!
//! Each is written once and reports its steps to a [`Recorder`]. With [`Ignore`] the reports compile away, so a
//! lesson runs the very code that a plain result does.

pub mod compare;
pub mod construct;
pub mod express;
pub mod language;
pub mod minimize;
mod partition;
pub mod random;
pub mod reachability;
pub mod run;
#[cfg(test)]
mod tests;
pub mod theory;

pub use partition::Partition;

use crate::automaton::StateId;

pub type Pair = (StateId, StateId);

pub trait Recorder<Event> {
    fn record(&mut self, event: Event);

    /// For an event that costs something to build.
    fn record_with(&mut self, event: impl FnOnce() -> Event) {
        self.record(event());
    }
}

pub struct Ignore;

impl<Event> Recorder<Event> for Ignore {
    #[inline(always)]
    fn record(&mut self, _: Event) {}

    #[inline(always)]
    fn record_with(&mut self, _: impl FnOnce() -> Event) {}
}

impl<Event> Recorder<Event> for Vec<Event> {
    fn record(&mut self, event: Event) {
        self.push(event);
    }
}
