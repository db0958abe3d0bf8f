// The command beside OpenFst, from AT&T text to AT&T text. docs/performance.md has the method.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { attFile, FAMILIES, sparse } from "./families.mjs";
import { medianMs, rounded } from "./support.mjs";

const OUT = "target/bench";
const shell = (line) => execFileSync("bash", ["-eo", "pipefail", "-c", line], { encoding: "utf8" });
const watched = (command) => `/usr/bin/time -f %M -o ${OUT}/peak ${command}`;

function measure(line) {
  const seconds = medianMs(() => shell(line)) / 1000;
  return { seconds, megabytes: (Number(readFileSync(`${OUT}/peak`, "utf8")) * 1024) / 1e6 };
}

const nerode = (file) => measure(`${watched("target/release/nerode")} minimize ${file} --to att > ${OUT}/nerode.att`);

const openFst = (file) =>
  measure(`fstcompile --acceptor ${file} | ${watched("fstminimize")} | fstprint --acceptor > ${OUT}/openfst.att`);

/** The number of states, once the two results are seen to agree in it and in their language. */
function checkedStates() {
  const [ours, theirs] = ["nerode", "openfst"].map((tool) => {
    shell(`fstcompile --acceptor ${OUT}/${tool}.att ${OUT}/${tool}.fst`);
    return Number(shell(`fstinfo --info_type=long ${OUT}/${tool}.fst`).match(/# of states +(\d+)/)[1]);
  });
  assert.equal(ours, theirs);
  shell(`fstequivalent ${OUT}/nerode.fst ${OUT}/openfst.fst`);
  return ours;
}

function race(name, machine) {
  const file = attFile(name, machine);
  const [ours, theirs] = [nerode(file), openFst(file)];
  const row = {
    states: machine.size,
    result: checkedStates(),
    "OpenFst, s": theirs.seconds,
    "Nerode, s": ours.seconds,
    faster: theirs.seconds / ours.seconds,
    "OpenFst, MB": theirs.megabytes,
    "Nerode, MB": ours.megabytes,
    share: ours.megabytes / theirs.megabytes,
  };
  return { ours, row };
}

const [races, growth] = [{}, {}];
for (const [name, family] of Object.entries(FAMILIES)) {
  const [tenth, whole] = [family(100_000), family(1_000_000)];
  const [small, { ours, row }] = [nerode(attFile(name, tenth)), race(name, whole)];
  races[name] = rounded(row);
  growth[name] = rounded({
    "× states": whole.size / tenth.size,
    "× time": ours.seconds / small.seconds,
    "× memory": ours.megabytes / small.megabytes,
  });
}
races["30,000 symbols"] = rounded(race("sparse", sparse(50_000, 30_000)).row);
console.table(races);
console.table(growth);
