mod properties;
mod worked;
