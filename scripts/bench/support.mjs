// What the benchmarks share.
import { readFileSync } from "node:fs";
import * as engine from "../../www/pkg/nerode.js";

engine.initSync({ module: readFileSync(new URL("../../www/pkg/nerode_bg.wasm", import.meta.url)) });

export { engine };

/** A whole number below the bound, from a 32-bit linear congruential generator. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state = Math.imul(state, 1664525) + 1013904223;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** Complete, on a and b, with uniform targets and about half the states accepting. */
export function randomDfa(size, seed) {
  const below = seeded(seed);
  const states = Array.from({ length: size }, (_, index) => ({
    name: `q${index}`,
    start: index === 0,
    accepting: below(2) === 0,
  }));
  const transitions = states.flatMap((_, from) => ["a", "b"].map((symbol) => ({ from, symbol, to: below(size) })));
  return { format: "nerode", version: 1, alphabet: ["a", "b"], states, transitions };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function medianMs(work, runs = 3) {
  const time = () => {
    const begun = performance.now();
    work();
    return performance.now() - begun;
  };
  return median(Array.from({ length: runs }, time));
}

/** A row of a table, with its fractions cut to three digits. */
export function rounded(row) {
  const round = (value) => (Number.isInteger(value) ? value : Number(value.toPrecision(3)));
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [key, round(value)]));
}
