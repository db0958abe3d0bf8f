// The engine's types are generated from the Rust ones.
export type * from "../../pkg/nerode.js";
