import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { App, course, expect, fixture, test } from "./support.mjs";

test.use({ reducedMotion: "reduce" });

const ODD_NAME = "</script><b>&amp;";

/** Moore's algorithm part way through a file with positions and a name that looks like markup. */
async function prepare(app) {
  await app.open("homework.jff", fixture("homework.jff").replace('"q1"', '"&lt;/script>&lt;b>&amp;amp;"'));
  await expect(app.states).toHaveCount(4);
  await app.button("Moore").click();
  await app.seek(7);
  const seen = { sentence: await app.sentence.textContent(), centers: await app.centers() };
  await app.button("Share").click();
  return async (other) => {
    await expect(other.sentence).toHaveText(seen.sentence);
    await expect(other.states.nth(1)).toHaveAttribute("aria-label", new RegExp(`^State ${ODD_NAME},`));
    expect(await other.centers()).toEqual(seen.centers);
  };
}

test("a link opens in a fresh profile with its positions, algorithm and step", async ({ app, browser }) => {
  const expectSame = await prepare(app);
  const fresh = await browser.newPage();
  await fresh.goto(await app.shared("Link"));
  await expectSame(new App(fresh));
  await fresh.close();
});

test("a saved page opens from disk", async ({ app, browser }, info) => {
  const expectSame = await prepare(app);
  const { name, bytes } = await app.save("Save as a page");
  writeFileSync(info.outputPath(name), bytes);
  const fresh = await browser.newPage({ offline: true });
  await fresh.goto(pathToFileURL(info.outputPath(name)).href);
  await expectSame(new App(fresh));
  await fresh.close();
});

test("both snippets work on a course site, the frame in its sandbox", async ({ app, page }) => {
  const expectSame = await prepare(app);
  await app.button("Embed").click();
  await page.getByLabel("Nerode’s address").fill("http://course.test/app.html");
  const [element, frame] = [await app.shared("Element"), await app.shared("Frame")];
  await course(page, element);
  await expectSame(app);
  expect(frame).toContain('sandbox="allow-scripts"');
  await course(page, frame);
  const framed = new App(page.frameLocator("iframe"));
  await expectSame(framed);
  await framed.button("Result").click();
  await expect(framed.states).toHaveCount(3);
});

test("Back and Forward lead through what was opened", async ({ app, page }) => {
  await app.seek(4);
  const sentence = await app.sentence.textContent();
  await app.example("Eight states");
  await expect(app.states).toHaveCount(8);
  await app.button("Compare").click();
  await expect(app.summary).toContainText("equivalent: they accept");
  await page.goBack();
  await expect(app.summary).toContainText("8 states become");
  await page.goBack();
  await expect(app.sentence).toHaveText(sentence);
  await expect(app.states).toHaveCount(5);
  await page.goForward();
  await expect(app.states).toHaveCount(8);
  await page.goForward();
  await expect(app.summary).toContainText("equivalent: they accept");
});

test("no link harms the saved work, and one that cannot be used says why", async ({ app, page }) => {
  const link = fixture("stored/link-v1.txt").trim();
  const packed = (text) => `v1.${deflateSync(text).toString("base64url")}`;
  await app.table.fill("a\n->*mine mine");
  await expect(app.names).toHaveText(["mine"]);
  for (const [fragment, message] of [
    [link.slice(0, -3), "cut off"],
    [link.slice(0, 40), "cut off"],
    [link.replace("v1", "v2"), "newer Nerode"],
    [packed('{"preferences": {"page": 7}, "automata": {}}'), "no lesson"],
    [packed(" ".repeat(17 << 20)), "16 MiB"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`index.html#${fragment}`);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(app.names).toHaveText(["mine"]);
  }
  await page.goto(`index.html#${link}`);
  await expect(app.states).toHaveCount(4);
  await app.seek(1);
  await page.goto("index.html");
  await expect(app.names).toHaveText(["mine"]);
});

test("a link of version 1 opens whole", async ({ page }) => {
  const app = new App(page);
  await page.goto(`index.html#${fixture("stored/link-v1.txt").trim()}`);
  await expect(app.button("Moore")).toHaveAttribute("aria-pressed", "true");
  await expect.poll(() => app.lesson.evaluate(({ step }) => step)).toBe(7);
  expect((await app.centers())[1]).toEqual([230, 110]);
});

test("a worked solution is a LaTeX document, or a page that prints without the app", async ({ app, page }) => {
  const { name, bytes } = await app.download("Worked solution", "latex");
  expect(name).toMatch(/\.tex$/);
  expect(`${bytes}`).toMatch(/\\documentclass.*tikzpicture.*Round 1.*\\end\{document\}/s);
  await page.evaluate(() => Object.assign(window, { print() {} }));
  await app.button("Export").click();
  await app.button("Worked solution").click();
  await app.button("Print or save as PDF").click();
  await page.emulateMedia({ media: "print" });
  const paper = page.locator("body > nerode-handout");
  await expect(paper.getByRole("heading", { level: 2 })).toContainText(["Round 0", "Round 1", "Merge"]);
  await expect(paper.locator("table.triangle").first()).toBeVisible();
  await expect(app.lesson).toBeHidden();
});
