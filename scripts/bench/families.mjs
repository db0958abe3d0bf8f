// The automata that the benchmarks minimize. A machine starts in state 0, and lists its moves state by state.
import { mkdirSync, writeFileSync } from "node:fs";
import { seeded } from "./support.mjs";

const COPIES = 100;

function complete(size, symbols, target, accepts) {
  const moves = [];
  for (let from = 0; from < size; from++)
    for (let symbol = 0; symbol < symbols; symbol++) moves.push([from, symbol, target(from, symbol)]);
  return { size, symbols, moves, accepting: Array.from({ length: size }, (_, state) => accepts(state)) };
}

function random(size, seed = 1) {
  const below = seeded(seed);
  return complete(
    size,
    2,
    () => below(size),
    () => below(2) === 0,
  );
}

function redundant(size) {
  const [core, below] = [random(size / COPIES, 2), seeded(3)];
  return complete(
    size,
    2,
    (from, symbol) => core.moves[2 * (from % core.size) + symbol][2] + core.size * below(COPIES),
    (state) => core.accepting[state % core.size],
  );
}

/** The cycle is the Fibonacci word that is nearest to the size, by ratio. */
function fibonacci(size) {
  let [shorter, word] = ["0", "01"];
  while (word.length * (word.length + shorter.length) < size * size) [shorter, word] = [word, word + shorter];
  return complete(
    word.length,
    1,
    (from) => (from + 1) % word.length,
    (state) => word[state] === "1",
  );
}

function chain(size) {
  const target = (from, symbol) => (symbol === 0 ? Math.min(from + 1, size - 1) : from);
  return complete(size, 2, target, (state) => state === size - 1);
}

/** Two moves a state. One goes on to the next state, so that all are reached. */
export function sparse(size, symbols) {
  const [below, moves] = [seeded(4), []];
  for (let from = 0; from < size; from++) {
    const symbol = from % symbols;
    moves.push([from, symbol, (from + 1) % size], [from, (symbol + 1 + below(symbols - 1)) % symbols, below(size)]);
  }
  return { size, symbols, moves, accepting: Array.from({ length: size }, () => below(2) === 0) };
}

export const FAMILIES = { random, redundant, Fibonacci: fibonacci, chain };

/** Writes AT&T text, and gives the file's name. Labels count from 1, as 0 is the empty move. */
export function attFile(name, { size, moves, accepting }) {
  const lines = moves.map(([from, symbol, to]) => `${from}\t${to}\t${symbol + 1}\n`);
  const file = `target/bench/${name}-${size}.att`;
  mkdirSync("target/bench", { recursive: true });
  writeFileSync(file, lines.join("") + accepting.map((accepts, state) => (accepts ? `${state}\n` : "")).join(""));
  return file;
}
