import { readFileSync } from "node:fs";
import { expect, fixture, test } from "./support.mjs";

const TABLE = "\n      a  b\n  ->A B  A\n   *B C  A\n   *C B  A\n";

/** Opens a lecturer's page. Nothing reaches the network: the routes answer for it. */
async function course(page, body, headers = {}) {
  const files = {
    "/": `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="nerode.js"></script>${body}`,
    "/nerode.js": readFileSync(new URL("../../www/dist/nerode.js", import.meta.url)),
    "/homework.jff": fixture("homework.jff"),
  };
  await page.route("http://course.test/**", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({
      body: files[pathname],
      headers,
      contentType: pathname === "/" ? "text/html" : "text/javascript",
    });
  });
  await page.goto("http://course.test/");
  return page.locator("nerode-lesson");
}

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
  await expect(page.locator(".summary")).toContainText(["u = ab, x = b and v = b", "a homomorphism", "no proof"]);
});

test("where workers are forbidden, the engine runs on the main thread", async ({ page, faults }) => {
  await course(page, `<nerode-lesson>${TABLE}</nerode-lesson>`, { "content-security-policy": "worker-src 'none'" });
  await expect(page.locator("g.state")).toHaveCount(3);
  expect(faults.splice(0)).toEqual([expect.stringContaining("worker-src")]);
});

test("more lessons than the engine keeps open all go on working", async ({ page }) => {
  const lessons = await course(page, `<nerode-lesson>${TABLE}</nerode-lesson>`.repeat(20));
  await expect(page.locator("g.state")).toHaveCount(60);
  await lessons.first().getByRole("button", { name: "Result" }).click();
  await expect(lessons.first().locator("g.state")).toHaveCount(2);
  expect(page.workers()).toHaveLength(1);
});
