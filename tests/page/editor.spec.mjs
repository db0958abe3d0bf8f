import { expect, fixture, test } from "./support.mjs";

const DRAWN = "a b / ->q0 q1 q2 / *q1 q1 - / *q2 q1 -";

test.beforeEach(async ({ app, page }) => {
  await app.button("Draw").click();
  await expect(page.getByRole("application")).toBeFocused();
});

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

const spotOf = (page, state) => middleOf(page.locator("g.state .rim").nth(state));

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await page.mouse.up();
}

async function answer(page, text) {
  await expect(page.locator(".prompt input")).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
  await expect(page.locator(".prompt")).toHaveCount(0);
}

async function startAgain(app) {
  await app.button("New").click();
  await expect(app.button("State")).toHaveAttribute("aria-pressed", "true");
}

test("an automaton drawn by pointer is minimized", async ({ app, page }) => {
  await startAgain(app);
  const [x, y] = await spotOf(page, 0);
  for (const [index, offset] of [-100, 100].entries()) {
    await page.mouse.click(x + 170, y + offset);
    await expect(app.states).toHaveCount(index + 2);
    await app.button("Accepting").click();
    await expect(page.locator("g.state .ring")).toHaveCount(index + 1);
  }
  await app.button("Edge").click();
  for (const [from, symbol, to] of [
    [0, "a", 1],
    [0, "b", 2],
    [2, "a", 1],
  ]) {
    await drag(page, await spotOf(page, from), await spotOf(page, to));
    await answer(page, symbol);
  }
  await page.mouse.click(...(await spotOf(page, 1)), { clickCount: 2 });
  await answer(page, "a");
  await app.expectTable(DRAWN);
  await expect(page.locator(".editor-status")).toContainText("Partial DFA, 3 states. No move from q1 on b, q2 on b.");
  await app.button("Minimize it").click();
  await expect(app.summary).toContainText("3 states become 2: q1 and q2 are equivalent.");
});

test("an automaton drawn by keyboard alone is minimized", async ({ app, page }) => {
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const tabTo = async (name, key) => {
    for (let turn = 0; turn < 12 && !(await app.button(name).evaluate((button) => button.matches(":focus"))); turn++)
      await press(key);
    await press("Enter");
  };
  await tabTo("New", "Shift+Tab");
  await expect(app.states).toHaveCount(1);
  for (const [keys, symbol] of [
    ["n a n a Shift+ArrowDown Shift+ArrowDown e ArrowLeft Enter", "a"],
    ["e Enter", "a"],
    ["ArrowLeft e ArrowRight Enter", "a"],
    ["ArrowUp e ArrowLeft Enter", "b"],
  ]) {
    await press(keys);
    await answer(page, symbol);
  }
  await app.expectTable(DRAWN);
  await tabTo("Minimize it", "Tab");
  await expect(app.button("Play")).toBeFocused();
  await press("r");
  await expect(app.names).toHaveText(["q0", "{q1,q2}"]);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("taps add a state and an empty move", async ({ app, page }) => {
    await startAgain(app);
    const [x, y] = await spotOf(page, 0);
    await page.touchscreen.tap(x + 170, y);
    await app.button("Add edge").tap();
    await page.touchscreen.tap(x, y);
    await app.button("Add an empty move").tap();
    await app.button("OK").tap();
    await app.expectTable("ε / ->q0 - / q1 q0");
    await expect(page.locator(".editor-status")).toContainText("NFA, 2 states. An empty move from q1 to q0.");
    await expect(page.locator("g.edge.tone-second")).toHaveCount(1);
  });

  test("two fingers zoom", async ({ page }) => {
    const [session, [x, y]] = [await page.context().newCDPSession(page), await spotOf(page, 1)];
    const size = async () => (await page.locator("g.state .rim").first().boundingBox()).width;
    const before = await size();
    for (const [type, gap] of [
      ["touchStart", 50],
      ["touchMove", 75],
      ["touchMove", 100],
    ]) {
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [
          { x: x - gap, y, id: 0 },
          { x: x + gap, y, id: 1 },
        ],
      });
    }
    await expect.poll(async () => (await size()) / before).toBeCloseTo(2, 1);
  });
});

test("several states move together and snap, and each change can be undone and redone", async ({ app, page }) => {
  const before = await app.centers();
  const [a, d] = [await spotOf(page, 0), await spotOf(page, 1)];
  await page.mouse.click(...a);
  await page.keyboard.down("Shift");
  await page.mouse.click(...d);
  await page.keyboard.up("Shift");
  await drag(page, a, [a[0] + 3, a[1] - 60]);
  const moved = before.map(([x, y], state) => [x, state < 2 ? y - 44 : y]);
  await expect.poll(() => app.centers()).toEqual(moved);
  await page.keyboard.press("Delete");
  await expect(app.names).toHaveText(["C", "D", "E"]);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect.poll(() => app.centers()).toEqual(before);
  await page.keyboard.press("Control+y");
  await expect.poll(() => app.centers()).toEqual(moved);
  await app.button("Tidy").click();
  await expect.poll(() => app.centers()).toEqual(before);
});

test("a box selects states, and the wheel and the buttons pan, zoom and fit", async ({ app, page }) => {
  const canvas = page.getByRole("application");
  const [{ x, y, width, height }, fitted] = [await canvas.boundingBox(), await canvas.getAttribute("viewBox")];
  await drag(page, [x + 5, y + 5], [x + width - 5, y + height - 60]);
  await expect(page.locator(".chosen-box")).toHaveCount(5);
  await page.mouse.wheel(80, 0);
  await expect(canvas).not.toHaveAttribute("viewBox", fitted);
  await app.button("Zoom in").click();
  await app.button("Fit the drawing").click();
  await expect(canvas).toHaveAttribute("viewBox", fitted);
});

test("states are renamed, and edges bent, relabelled and deleted", async ({ app, page }) => {
  await page.mouse.dblclick(...(await spotOf(page, 0)));
  await page.locator(".prompt input").fill("B");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("There is a state B already");
  await page.locator(".prompt input").fill("");
  await answer(page, "q_0");

  const path = page.locator('g.edge[data-edge="0>1"] path');
  const [x, y] = await middleOf(path);
  await drag(page, [x, y], [x, y - 45]);
  await expect.poll(async () => (await path.boundingBox()).height).toBeGreaterThan(15);
  await app.button("Change symbols").click();
  await answer(page, "a, c");
  await app.expectTable("a b c / ->q0 B C B / B B D - / C B C - / D B E - / *E B C -");
  await app.button("Delete").click();
  await app.expectTable("a b / ->q0 - C / B B D / C B C / D B E / *E B C");
});

test("typing in the table redraws, and leaves the other states where they were", async ({ app }) => {
  await app.open("homework.jff", fixture("homework.jff"));
  await expect(app.states).toHaveCount(4);
  const before = await app.centers();
  await app.table.fill(`${await app.table.inputValue()}q4 q3 q4`);
  await expect(app.states).toHaveCount(5);
  expect((await app.centers()).slice(0, 4)).toEqual(before);
});

test("clicking away keeps what was typed, and drawing never overwrites an unfinished table", async ({ app, page }) => {
  await app.table.fill("# my notes\n  a\n->A B\n*B A");
  await expect(app.states).toHaveCount(2);
  const [x, y] = await spotOf(page, 1);
  await page.mouse.dblclick(x, y);
  await expect(page.locator(".prompt input")).toBeFocused();
  await page.keyboard.type("odd");
  await page.mouse.click(x, y - 150);
  await app.expectTable("a / ->A odd / *odd A / # my notes");

  await app.table.fill("a\n->A A A");
  await expect(page.locator("mark.error")).toBeVisible();
  await page.getByRole("application").press("n");
  await expect(page.locator(".editor-status")).toContainText("drawing would overwrite it");
  await expect(app.table).toHaveValue("a\n->A A A");
});
