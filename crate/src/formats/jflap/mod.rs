//! JFLAP's `.jff` files.

mod read;
mod version_8;
mod write;

pub(super) use read::read;
pub use write::write;
