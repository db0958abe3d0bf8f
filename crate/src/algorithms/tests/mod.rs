mod constructions;
mod properties;
mod worked;
