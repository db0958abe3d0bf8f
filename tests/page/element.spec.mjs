import { readFileSync } from "node:fs";
import { course, expect, test } from "./support.mjs";

const TABLE = "\n      a  b\n  ->A B  A\n   *B C  A\n   *C B  A\n";

test("the element has ready, stepCount and step, and an open shadow root", async ({ page }) => {
  const lesson = await course(page, `<nerode-lesson lesson="minimize" algorithm="moore">${TABLE}</nerode-lesson>`);
  const seen = await lesson.evaluate(async (lesson) => {
    const count = (selector) => lesson.shadowRoot.querySelectorAll(selector).length;
    await lesson.ready;
    const atFirst = [lesson.step, count("g.state"), count("g.edge"), count("g.edge path"), count("g.edge text")];
    lesson.step = 1e9;
    await lesson.ready;
    return [...atFirst, lesson.step, lesson.stepCount, count("g.state")];
  });
  expect(seen).toEqual([0, 3, 6, 6, 6, 13, 14, 2]);
});

test("input comes from text or an address, and ready follows each change", async ({ page }) => {
  const lesson = await course(
    page,
    `<nerode-lesson lesson="compare" src="homework.jff" second-src="homework.jff"></nerode-lesson>`,
  );
  const summaries = await lesson.evaluate(async (lesson, table) => {
    const summary = () =>
      lesson.ready.then(
        () => lesson.shadowRoot.querySelector(".summary").textContent,
        (error) => error.message,
      );
    const seen = [await summary()];
    lesson.removeAttribute("second-src");
    lesson.setAttribute("first-state", "q0");
    lesson.setAttribute("second-state", "q_3");
    seen.push(await summary());
    lesson.removeAttribute("src");
    lesson.setAttribute("lesson", "minimize");
    lesson.textContent = table;
    seen.push(await summary());
    lesson.textContent = "a b\n->A B";
    seen.push(await summary());
    return seen;
  }, TABLE);
  expect(summaries).toEqual([
    "The two are equivalent: they accept the same words.",
    expect.stringContaining("ε is accepted from q3 but not from q0"),
    "3 states become 2: B and C are equivalent.",
    expect.stringContaining("line 2: row A has 1 target"),
  ]);
});

test("input can be regular expressions", async ({ page }) => {
  await course(page, `<nerode-lesson lesson="compare" regex="ab" second-regex="ab?"></nerode-lesson>`);
  await expect(page.locator(".summary")).toContainText("a is accepted by the second but not by the first");
});

test("the theory lessons take their words and languages from the page", async ({ page }) => {
  await course(
    page,
    `<nerode-lesson lesson="pump" regex="ab*" word="abbb" times="0"></nerode-lesson>
    <nerode-lesson lesson="morphism">${TABLE}</nerode-lesson>
    <nerode-lesson lesson="not-regular">a^i b^j where i &lt; j</nerode-lesson>`,
  );
  await page.locator("nerode-lesson").evaluateAll((lessons) => Promise.all(lessons.map(({ ready }) => ready)));
  await expect(page.locator(".summary")).toContainText(["u = ab, x = b and v = b", "a homomorphism", "no proof"]);
});

test("where workers are forbidden, the engine runs on the main thread", async ({ page, faults }) => {
  await course(page, `<nerode-lesson>${TABLE}</nerode-lesson>`, { "content-security-policy": "worker-src 'none'" });
  await expect(page.locator("g.state")).toHaveCount(3);
  expect(faults.splice(0)).toEqual([expect.stringContaining("worker-src")]);
});

const HOSTILE = `<style>
  * { color: red !important; font: italic 40px/3 cursive !important; letter-spacing: 9px !important; text-transform: uppercase !important;
      text-align: right !important; white-space: pre !important; direction: rtl; fill: red; stroke: red; stroke-width: 9px; cursor: wait }
  svg, button, table, .state, .lesson { display: none !important } :root { --ink: red; --accent: red; --paper: red }</style>`;

/** How every part of a lesson looks. */
const looks = (lesson) =>
  lesson.evaluate(async (lesson) => {
    await lesson.ready;
    await document.fonts.ready;
    const names = [
      "color",
      "font",
      "letterSpacing",
      "textTransform",
      "textAlign",
      "direction",
      "fill",
      "stroke",
      "strokeWidth",
      "display",
      "backgroundColor",
    ];
    return [...lesson.shadowRoot.querySelectorAll(".lesson *")].map((part) =>
      names.map((name) => getComputedStyle(part)[name]).join(),
    );
  });

test("twenty elements share one engine, start when scrolled to, and take none of the page's styles", async ({
  page,
}) => {
  const twenty = `<nerode-lesson>${TABLE}</nerode-lesson>`.repeat(20);
  const plain = await looks((await course(page, twenty)).first());
  const lessons = await course(page, HOSTILE + twenty);
  expect(await looks(lessons.first())).toEqual(plain);
  expect(await lessons.last().evaluate((lesson) => lesson.stepCount)).toBe(0);
  for (const lesson of await lessons.all()) {
    await lesson.scrollIntoViewIfNeeded();
    await expect(lesson.locator("g.state")).toHaveCount(3);
  }
  // By now the engine has closed the first, which must open itself again.
  await lessons.first().getByRole("button", { name: "Result" }).click();
  await expect(lessons.first().locator("g.state")).toHaveCount(2);
  expect(page.workers()).toHaveLength(1);
});

test("the page keeps its keys and its scrolling, and hears of steps and the end", async ({ page }) => {
  const lesson = await course(
    page,
    `<nerode-lesson>${TABLE}</nerode-lesson><div style="height: 300vh"></div>
    <script>heard = []; for (const type of ["keydown", "nerode-step", "nerode-complete"]) addEventListener(type, (event) => heard.push(event.key ?? type + event.detail.step));</script>`,
  );
  await expect(lesson.locator("g.state")).toHaveCount(3);
  await page.keyboard.press("ArrowRight");
  await lesson.locator("svg.diagram").click();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.evaluate(() => heard)).toEqual(["nerode-step0", "ArrowRight", "nerode-step1"]);
  await page.keyboard.press("End");
  const last = await lesson.evaluate((lesson) => lesson.stepCount - 1);
  await expect
    .poll(() => page.evaluate(() => heard.slice(3)))
    .toEqual([`nerode-step${last}`, `nerode-complete${last}`]);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test("a static diagram has no player, and follows its attributes, its theme and the page's properties", async ({
  page,
}) => {
  const lesson = await course(page, `<nerode-lesson static>${TABLE}</nerode-lesson>`);
  const background = () =>
    lesson.evaluate((lesson) => getComputedStyle(lesson.shadowRoot.querySelector(".lesson")).backgroundColor);
  await expect(lesson.locator("g.state")).toHaveCount(3);
  await expect(lesson.getByRole("button")).toHaveCount(0);
  await lesson.evaluate((lesson) => lesson.setAttribute("lesson", "minimize"));
  await expect(lesson.locator("g.state text")).toHaveText(["A", "{B,C}"]);
  const light = await background();
  await lesson.evaluate((lesson) => lesson.setAttribute("theme", "dark"));
  await expect.poll(background).not.toBe(light);
  await page.addStyleTag({ content: "body { --nerode-background: rgb(1, 2, 3) }" });
  await expect.poll(background).toBe("rgb(1, 2, 3)");
});

test("the Content-Security-Policy in the manual is enough", async ({ page }) => {
  const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const policy = `default-src 'none'; img-src data:; ${/^ +(script-src .*)$/m.exec(manual)[1]}`;
  const lesson = await course(
    page,
    `<nerode-lesson step="result" algorithm="moore" src="homework.jff"></nerode-lesson>`,
    { "content-security-policy": policy },
  );
  await expect(lesson.locator("g.state")).toHaveCount(3);
  await lesson.getByRole("button", { name: "Table filling" }).click();
  for (const step of [6, 12, 14]) await lesson.evaluate((lesson, step) => Object.assign(lesson, { step }).ready, step);
  expect(page.workers()).toHaveLength(1);
});

test("every figure of the example course page opens", async ({ page }) => {
  await page.goto("course.html");
  const counts = await page
    .locator("nerode-lesson")
    .evaluateAll((lessons) =>
      Promise.all(
        lessons.map((lesson) => lesson.ready.then(() => lesson.shadowRoot.querySelectorAll("g.state").length > 0)),
      ),
    );
  expect(counts).toEqual([true, true, true, true]);
});
