mod constructions;
mod properties;
mod theory;
mod worked;
