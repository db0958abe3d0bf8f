// Minimization alone: the WebAssembly beside refa and the native build. docs/performance.md has the method.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { CharSet, DFA } from "refa";
import { attFile, FAMILIES } from "./families.mjs";
import { engine, median, medianMs, rounded } from "./support.mjs";

function refa({ size, symbols, moves, accepting }) {
  const builder = new DFA.Builder(DFA.nodeFactory);
  const nodes = Array.from({ length: size }, (_, state) => (state === 0 ? builder.initial : builder.createNode()));
  const sets = Array.from({ length: symbols }, (_, symbol) => CharSet.fromCharacter(symbols - 1, symbol));
  for (const [from, symbol, to] of moves) builder.linkNodes(nodes[from], nodes[to], sets[symbol]);
  for (const [state, node] of nodes.entries()) if (accepting[state]) builder.makeFinal(node);
  const dfa = DFA.fromBuilder(builder, { maxCharacter: symbols - 1 });
  return { ms: medianMs(() => dfa.minimize(), 1), states: dfa.countNodes() };
}

const rows = {};
for (const [name, family] of Object.entries(FAMILIES)) {
  const machine = family(100_000);
  const file = attFile(name, machine);
  const automaton = new engine.OpenAutomaton(readFileSync(file), { format: "att" });
  const ms = medianMs(() => automaton.minimize(), 9);
  const printed = execFileSync("target/release/examples/time_minimize", [file], { encoding: "utf8" });
  const [states, nativeMs] = printed.split(" ").map(Number);
  const peer = [1, 2, 3].map(() => refa(machine));
  assert.deepEqual([automaton.minimize(), peer[0].states], [states, states]);
  const peerMs = median(peer.map((run) => run.ms));
  rows[name] = rounded({
    states: machine.size,
    "refa, ms": peerMs,
    "WebAssembly, ms": ms,
    faster: peerMs / ms,
    "native, ms": nativeMs,
    "× native": ms / nativeMs,
  });
  automaton.free();
}
console.table(rows);
