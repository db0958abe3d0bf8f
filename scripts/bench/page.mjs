// What a reader waits for in Chromium, and what they download. docs/performance.md has the method.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { drop, withApp } from "./browser.mjs";
import { attFile, FAMILIES } from "./families.mjs";
import { engine, median, randomDfa, rounded, seeded } from "./support.mjs";

async function firstDiagram(slowdown) {
  const times = [];
  for (let run = 0; run < 7; run++) times.push(await withApp((_, shownAt) => shownAt, slowdown));
  return median(times);
}

/** From setting the step until the page is updated and laid out: forwards through a fresh lesson, or at random. */
function stepTimes(file, algorithm, isAtRandom) {
  return withApp(async (page) => {
    await drop(page, "bench.json", file);
    const lesson = page.locator("nerode-lesson");
    await page.getByRole("button", { name: algorithm, exact: true }).click();
    const count = await lesson.evaluate((element) => element.ready.then(() => element.stepCount));
    const below = seeded(5);
    const steps = Array.from({ length: isAtRandom ? 100 : Math.min(count - 1, 300) }, (_, index) =>
      isAtRandom ? below(count) : index + 1,
    );
    return lesson.evaluate(async (element, steps) => {
      const times = [];
      for (const step of steps) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const begun = performance.now();
        element.step = step;
        await element.ready;
        element.getBoundingClientRect();
        times.push(performance.now() - begun);
      }
      return times;
    }, steps);
  });
}

async function stepping(size) {
  const [file, times] = [JSON.stringify(randomDfa(size, 7)), []];
  for (const algorithm of ["Table filling", "Moore", "Hopcroft"])
    for (const isAtRandom of [false, true]) times.push(...(await stepTimes(file, algorithm, isAtRandom)));
  times.sort((a, b) => a - b);
  return rounded({
    "median, ms": median(times),
    "95th percentile, ms": times[Math.floor(times.length * 0.95)],
    "slowest, ms": times.at(-1),
  });
}

function dropping(name) {
  const file = readFileSync(attFile(name, FAMILIES[name](100_000)));
  const states = new engine.OpenAutomaton(file, { format: "att" }).minimize();
  return withApp(async (page) => {
    const { ms, longestTask } = await drop(page, "large.att", file);
    assert.match(await page.locator(".panel-head").innerText(), new RegExp(`of ${states.toLocaleString("en")} states`));
    return rounded({ "result, ms": ms, "longest task, ms": longestTask });
  });
}

console.log(
  `nerode.js: ${Math.round(gzipSync(readFileSync("www/dist/nerode.js"), { level: 9 }).length / 1000)} KB gzipped`,
);
console.table({
  "first diagram, ms": rounded({ "as it is": await firstDiagram(1), "slowed 4×": await firstDiagram(4) }),
});
const [steps, drops] = [{}, {}];
for (const name of Object.keys(FAMILIES)) drops[name] = await dropping(name);
console.table(drops);
for (const size of [5, 10, 25, 50, 1000]) steps[`${size} states`] = await stepping(size);
console.table(steps);
