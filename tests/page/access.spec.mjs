import axe from "axe-core";
import { expect, test } from "./support.mjs";

test.use({ reducedMotion: "reduce" });

async function audit(page, where) {
  const violations = await page.evaluate(async () => {
    await Promise.allSettled(
      [...document.querySelector("nerode-app").shadowRoot.getAnimations()].map(({ finished }) => finished),
    );
    // Part way down a narrow page the player lies over whatever scrolls under it, which axe would count as too small.
    scrollTo(0, document.documentElement.scrollHeight);
    const { violations } = await window.axe.run({ rules: { "target-size": { enabled: true } } });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
    );
  });
  expect.soft(violations, where).toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${where} fits the width`)
    .toBe(true);
}

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1366, 360]) {
    test.describe(`${colorScheme}, ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 768 } });
      test.beforeEach(({ app }) => app.page.evaluate(axe.source));

      if ((colorScheme === "dark") === (width === 360))
        test("axe-core finds nothing in theory, practice, grading, sharing and a large automaton", async ({
          app,
          page,
        }) => {
          await app.open("large.txt", "(a|b)*a(a|b){11}");
          await expect(page.locator(".pager")).toBeVisible();
          await audit(page, "a large result");
          for (const name of ["Practice", "Grade", "Theory"]) {
            await app.button(name).click();
            await expect(name === "Grade" ? app.button("A folder…") : app.sentence).toBeVisible();
            await audit(page, name);
          }
          for (const lesson of ["classes", "morphism", "not-regular", "pump"]) {
            await app.choose(lesson);
            await app.seek(3);
            await audit(page, lesson);
          }
          await app.button("Share").click();
          await audit(page, "Share");
        });

      test("axe-core finds nothing in the lessons", async ({ app, page }) => {
        await app.example("Eight states");
        await expect(app.states).toHaveCount(8);
        for (const [choice, steps] of [
          ["Table filling", [0, 6, 22, 999]],
          ["Moore", [12]],
          ["Hopcroft", [12]],
          ["Compare", [7]],
        ]) {
          await app.button(choice).click();
          for (const step of steps) {
            await app.seek(step);
            await audit(page, `${choice}, step ${step}`);
          }
        }
        await app.example("Homework with a slip");
        await expect(app.summary).toContainText("They differ");
        await app.seek(999);
        await audit(page, "a word's run");
        await app.button("Construct").click();
        for (const construction of ["regex-to-nfa", "intersection", "to-regex"]) {
          await page.getByRole("combobox", { name: "Construction" }).selectOption(construction);
          await expect(app.summary).toContainText(
            { "regex-to-nfa": "NFA", intersection: "intersection", "to-regex": "language" }[construction],
          );
          await app.seek(3);
          await audit(page, construction);
        }
        await app.button("Send to another lesson").click();
        await audit(page, "the lessons to send to");
        await app.button("Expression to NFA").click();
        await expect(page.getByRole("navigation", { name: "Trail" })).toBeVisible();
        await app.seek(0);
        await audit(page, "the trail");
      });

      test("axe-core finds nothing in the theory lessons", async ({ app, page }) => {
        // Each figure is audited in one theme at each width.
        await app.button("Theory").click();
        const lessons = {
          light: [
            ["classes", 5],
            ["monoid", 999],
            ["game", 0],
          ],
          dark: [
            ["morphism", 4],
            ["not-regular", 3],
            ["pump", 6],
          ],
        };
        for (const [lesson, step] of lessons[(colorScheme === "light") === width > 900 ? "light" : "dark"]) {
          await app.choose(lesson);
          await app.seek(step);
          await audit(page, lesson);
        }
      });

      test("axe-core finds nothing in the dialogs, the input panel and the editor", async ({ app, page }) => {
        for (const name of ["Examples", "Export", "Help"]) {
          await app.button(name).click();
          await expect(page.getByRole("dialog")).toBeVisible();
          await audit(page, name);
          await page.keyboard.press("Escape");
        }
        if (width < 900) await app.button(/^Edit or open/).click();
        await page.getByText("Options").click();
        for (const [table, notice] of [
          ["a\nA B\n*B A", ".notice.warning"],
          ["a\n->A B C", ".notice.error"],
        ]) {
          await app.table.fill(table);
          await expect(page.locator(notice)).toBeVisible();
          await audit(page, notice);
        }
        await app.button("Draw").click();
        await expect(page.getByRole("application")).toBeFocused();
        for (const key of ["ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
        await expect(page.locator(".prompt")).toBeVisible();
        await audit(page, "the editor");
      });
    });
  }
}

test("a screen reader hears each sentence, and meets the triangle as a table", async ({ app, page }) => {
  await app.seek(16);
  await expect(app.lesson.locator("[aria-live]")).toHaveText(/^On b, D goes to E and B goes to D\./);
  const triangle = page.getByRole("table", { name: "Pairs of states" });
  await expect(triangle.getByRole("columnheader")).toHaveText(["A", "B", "C", "D"]);
  await expect(triangle.getByRole("rowheader")).toHaveText(["B", "C", "D", "E"]);
  await app.button(/^D, A: marked/).focus();
  await page.keyboard.press("ArrowDown");
  await expect(app.button("E, A: marked, with the word ε")).toBeFocused();
});

test("the diagram is walked state by state and edge by edge", async ({ app, page }) => {
  await page.getByRole("group", { name: /state diagram with 5 states/ }).focus();
  for (const [key, heard] of [
    ["Enter", "State A, start, 2 edges out"],
    ["ArrowDown", "From A on a to B"],
    ["ArrowDown", "From A on b to C"],
    ["Enter", "State C, 2 edges out"],
    ["ArrowRight", "State D, 2 edges out"],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole("img", { name: heard })).toBeFocused();
  }
  expect(await app.lesson.evaluate(({ step }) => step)).toBe(0);
});

test("pointing at a cell lights its states in the diagram and the table", async ({ app, page }) => {
  await app.seek(16);
  await app.button(/^E, A: marked/).hover();
  await expect(page.locator("g.state.pointed")).toHaveText(["A", "E"]);
  await expect(page.locator(".stripe.pointed")).toHaveCount(2);
});

test("full screen has larger type", async ({ app }) => {
  const size = () => app.sentence.evaluate((sentence) => Number.parseFloat(getComputedStyle(sentence).fontSize));
  const before = await size();
  await app.button("Full screen").click();
  await expect(app.button("Leave full screen")).toBeVisible();
  expect(await size()).toBeGreaterThan(1.25 * before);
});

test("on a phone the player stays in view", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.seek(16);
  await expect(app.button("Play")).toBeInViewport({ ratio: 1 });
  await page.mouse.wheel(0, 150);
  await expect(app.sentence).toBeInViewport({ ratio: 1 });
});
