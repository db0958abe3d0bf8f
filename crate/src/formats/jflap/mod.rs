//! JFLAP's `.jff` files.

mod read;
mod write;

pub(super) use read::read;
pub use write::write;
