// Grades 1,000 JFLAP files with the command and on the page. docs/performance.md has the method.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { drop, withApp } from "./browser.mjs";
import { engine, median, medianMs, randomDfa, rounded } from "./support.mjs";

const REFERENCE = "(a|b)*abb";

function homework(seed) {
  const automaton = randomDfa(4 + (seed % 9), seed);
  // One in four gets a second move on a symbol, and so is an NFA.
  if (seed % 4 === 0) automaton.transitions.push({ from: 0, symbol: "a", to: 0 }, { from: 0, symbol: "a", to: 1 });
  for (const [index, state] of automaton.states.entries()) Object.assign(state, { x: 90 * index, y: 100 });
  return strToU8(engine.write({ json: JSON.stringify(automaton), positions: "file" }, "jff").text);
}

const zip = zipSync(Object.fromEntries(Array.from({ length: 1000 }, (_, seed) => [`${seed}.jff`, homework(seed)])));
mkdirSync("target/bench", { recursive: true });
writeFileSync("target/bench/homework.zip", zip);

const command = () =>
  execFileSync("target/release/nerode", ["grade", `re:${REFERENCE}`, "target/bench/homework.zip", "--json"], {
    stdio: "pipe",
    maxBuffer: 1 << 26,
  });
const expected = JSON.parse(command()).results.map(({ verdict, wrongly_accepted }) => [verdict, wrongly_accepted]);

async function onPage(page) {
  await page.getByRole("button", { name: "Grade", exact: true }).click();
  await page.locator("textarea").first().fill(REFERENCE);
  const target = { input: "[aria-label=Submissions]", selector: ".grade-head", done: "incorrect" };
  const { ms } = await drop(page, "homework.zip", zip, target);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "JSON" }).click(),
  ]);
  const { results } = JSON.parse(readFileSync(await download.path()));
  assert.deepEqual(
    results.map(({ verdict, wrongly_accepted }) => [verdict, wrongly_accepted]),
    expected,
  );
  return ms;
}

const times = [await withApp(onPage), await withApp(onPage), await withApp(onPage)];
console.table({
  [`${expected.length} files`]: rounded({ "command, ms": medianMs(command), "page, ms": median(times) }),
});
